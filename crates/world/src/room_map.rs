//! Which room each tile belongs to.

use std::collections::VecDeque;

use crate::{Cell, Grid, Pos, Rect, RoomId, Size, World};

/// The room of every tile of one world.
///
/// A room with cells owns the tiles of those cells. A chamber of a shared cave has no cells: it
/// owns the open tiles that are nearest to its things. Where a door lies between two chambers, they
/// meet at the door.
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
        let chambers = bounds.contains(&None).then(|| flood_chambers(world, &mut bounds));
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

/// The chamber of each open tile outside all cells, found by a flood from every chamber's things at
/// once. Each chamber's `bounds` grow to hold its tiles.
fn flood_chambers(world: &World, bounds: &mut [Option<Rect>]) -> Grid<Option<RoomId>> {
    let mut is_door = world.tiles.map(|_| false);
    for at in world.doors().flat_map(|(_, tiles, _)| tiles.tiles()) {
        is_door[at] = true;
    }
    let mut owners = world.tiles.map(|_| None);
    let mut open_tiles: VecDeque<_> = (world.things.iter())
        .filter(|thing| world.layout[thing.room].cells.is_empty() && !thing.kind.has_size())
        .map(|thing| (thing.at, thing.room))
        .collect();
    // The flood enters doors only when it has nowhere else to go.
    let mut door_tiles = VecDeque::new();
    while let Some((at, room)) = open_tiles.pop_front().or_else(|| door_tiles.pop_front()) {
        if world.tiles.tile(at).blocks() || owners[at].is_some() || world.room_at(at).is_some() {
            continue;
        }
        owners[at] = Some(room);
        let here = Rect::spanning(at, at);
        bounds[room.index()] = Some(bounds[room.index()].map_or(here, |known| known.union(here)));
        for next in at.neighbours() {
            let queue =
                if is_door.get(next) == Some(&true) { &mut door_tiles } else { &mut open_tiles };
            queue.push_back((next, room));
        }
    }
    owners
}
