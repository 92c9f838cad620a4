//! Which room each tile belongs to.

use std::collections::VecDeque;

use crate::{Cell, Grid, Pos, Rect, RoomId, Size, ThingKind, Tile, World};

/// The room of every tile of one world.
///
/// A room with cells owns their tiles. A chamber, which has none, owns the open tiles that are
/// joined to its things and nearer to them than to another chamber's, where a door counts as far.
#[derive(Clone, Debug)]
pub struct RoomMap {
    cell_size: Size,
    cells: Grid<Option<RoomId>>,
    chambers: Option<Grid<Option<RoomId>>>,
    bounds: Vec<Rect>,
}

impl RoomMap {
    /// The map of a [valid](World::validate) world.
    pub fn new(world: &World) -> Self {
        let last = world.tiles.bounds().max.cell(world.cell_size);
        let mut cells =
            Grid::filled(Rect::spanning(Pos::default(), Pos::new(last.x, last.y)), None);
        for at in cells.bounds().tiles() {
            cells[at] = world.layout.room_at(Cell::new(at.x, at.y));
        }
        let mut bounds: Vec<_> = (world.layout.rooms())
            .map(|(_, room)| {
                room.cells.iter().map(|cell| cell.tiles(world.cell_size)).reduce(Rect::union)
            })
            .collect();
        let chambers = bounds.contains(&None).then(|| chambers(world, &mut bounds));
        let bounds = bounds.into_iter().map(Option::unwrap_or_default).collect();
        Self { cell_size: world.cell_size, cells, chambers, bounds }
    }

    /// The room that a tile belongs to.
    #[inline]
    pub fn room_at(&self, at: Pos) -> Option<RoomId> {
        let cell = at.cell(self.cell_size);
        let chamber = || *self.chambers.as_ref()?.get(at)?;
        (*self.cells.get(Pos::new(cell.x, cell.y))?).or_else(chamber)
    }

    /// The smallest block that holds all of a room's tiles.
    pub fn bounds(&self, room: RoomId) -> Rect {
        self.bounds[room.index()]
    }
}

fn chambers(world: &World, bounds: &mut [Option<Rect>]) -> Grid<Option<RoomId>> {
    let mut is_door = world.tiles.map(|_| false);
    world.doors().flat_map(|(_, tiles, _)| tiles.tiles()).for_each(|at| is_door[at] = true);
    let mut owners = world.tiles.map(|_| None);
    let mut near: VecDeque<_> = (world.things.iter())
        .filter(|thing| {
            world.layout[thing.room].cells.is_empty() && !matches!(thing.kind, ThingKind::Door(_))
        })
        .map(|thing| (thing.at, thing.room))
        .collect();
    let mut far = VecDeque::new();
    while let Some((at, room)) = near.pop_front().or_else(|| far.pop_front()) {
        if world.tiles.tile(at) == Tile::Solid
            || owners[at].is_some()
            || world.room_at(at).is_some()
        {
            continue;
        }
        owners[at] = Some(room);
        let here = Rect::spanning(at, at);
        bounds[room.index()] = Some(bounds[room.index()].map_or(here, |known| known.union(here)));
        for next in at.neighbours() {
            let queue = if is_door.get(next) == Some(&true) { &mut far } else { &mut near };
            queue.push_back((next, room));
        }
    }
    owners
}
