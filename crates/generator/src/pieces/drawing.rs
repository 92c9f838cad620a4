//! A piece at one stretch, as tiles and things.

use keyhollow_world::{
    Ability, Cell, DeviceKind, Dir, Door, Grid, HazardRule, KeySet, Keys, Layout, Movement, Pos,
    Rect, Room, Thing, ThingKind, Tile, World,
};

use super::marks;
use super::piece::{Piece, PieceKind};

/// The rows of air at a piece's way in and way out, and over every walk between pieces.
pub(crate) const WALK_ROWS: i32 = 3;
/// How far the walks to a piece are drawn when it stands alone.
const APPROACH: i32 = 3;

/// A tile that the composer may put something on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slot {
    Prize,
    Gem,
    Enemy,
    /// It is drawn, and measured, as a hazard.
    Chance,
}

/// The tiles of a piece from `[0, 0]`, and all that stands in them. Round them lies rock.
#[derive(Clone, Debug)]
pub(crate) struct Drawing {
    pub tiles: Grid<Tile>,
    /// Doors and devices, each with its top left tile.
    pub things: Vec<(ThingKind, Pos)>,
    /// The way in and the way out; for a chamber, the way in and its ability's place.
    pub ends: [Pos; 2],
    pub slots: Vec<(Slot, Pos)>,
    pub false_walls: Vec<Rect>,
    pub landmark: Option<Rect>,
}

impl Drawing {
    /// An error ends a sentence that begins with the piece's name.
    pub(super) fn of(piece: &Piece, stretch: usize) -> Result<Self, String> {
        let panels = piece.stretched(stretch);
        let marked = |mark: char| -> Vec<Pos> {
            let in_panel = |panel: &'_ Grid<char>| -> Vec<Pos> {
                panel.bounds().tiles().filter(|&at| panel[at] == mark).collect()
            };
            panels.iter().flat_map(in_panel).collect()
        };
        let only = |mark: char| match marked(mark)[..] {
            [at] => Ok(at),
            ref all => Err(format!("has {} of the mark {mark}, and needs just one", all.len())),
        };
        let blocks = |mark: char| panels.iter().flat_map(move |panel| blocks_of(panel, mark));

        let tiles = panels[0].map(|&mark| match piece.devices.get(&mark) {
            Some(device) if device.kind == DeviceKind::Current => Tile::Water,
            _ if mark == marks::CHANCE => Tile::Hazard,
            _ => marks::tile_of(mark).unwrap_or(Tile::Air),
        });
        let is_tile =
            |mark| mark != '.' && (mark == marks::CHANCE || marks::tile_of(mark).is_some());
        if panels[1..].iter().flat_map(Grid::rows).flatten().any(|&mark| is_tile(mark)) {
            return Err("has a tile in a later panel; tiles belong in the first".to_owned());
        }
        let mut things = Vec::new();
        for (&mark, device) in &piece.devices {
            for block in blocks(mark) {
                let button = device.button.map(only).transpose()?;
                let button = button.map(|at| at.offset(-block.min.x, -block.min.y));
                things.push((ThingKind::Device(device.device(block.size(), button)), block.min));
            }
        }
        for (mark, dir) in marks::DOORS {
            let door = |block: Rect| Door::shut(block.size()).with(dir, Some(KeySet::EMPTY));
            things.extend(blocks(mark).map(|block| (ThingKind::Door(door(block)), block.min)));
        }
        let slot_marks = [
            (Slot::Prize, marks::PRIZE),
            (Slot::Gem, marks::GEM),
            (Slot::Enemy, marks::ENEMY),
            (Slot::Chance, marks::CHANCE),
        ];
        let slots = |(slot, mark)| marked(mark).into_iter().map(move |at| (slot, at));
        let (end, no_end) = match piece.kind {
            PieceKind::Chamber => (marks::KEY, marks::WAY_OUT),
            _ => (marks::WAY_OUT, marks::KEY),
        };
        if !marked(no_end).is_empty() {
            return Err(format!("is a {}, so it has no mark {no_end}", piece.kind.name()));
        }
        let landmark = blocks(marks::LANDMARK).reduce(Rect::union);
        if landmark.is_some() == piece.landmark.is_empty() {
            return Err("needs both a \"landmark\" line and L marks at its corners".to_owned());
        }
        let drawing = Self {
            tiles,
            things,
            ends: [only(marks::WAY_IN)?, only(end)?],
            slots: slot_marks.into_iter().flat_map(slots).collect(),
            false_walls: panels.iter().flat_map(|it| strips_of(it, marks::FALSE_WALL)).collect(),
            landmark,
        };
        drawing.check(piece.kind)?;
        Ok(drawing)
    }

    fn check(&self, kind: PieceKind) -> Result<(), String> {
        let tile = |at| self.tiles.tile(at);
        let stands = |at: Pos| tile(at) == Tile::Air && tile(at.step(Dir::South)).is_floor();
        let ports = if kind == PieceKind::Chamber { &self.ends[..1] } else { &self.ends[..] };
        for &at in ports {
            if self.side_of(at) == 0 {
                return Err(format!(
                    "has an end at {at}, which is not in its first or last column"
                ));
            }
            if !stands(at) || (1..WALK_ROWS).any(|up| tile(at.offset(0, -up)) != Tile::Air) {
                return Err(format!(
                    "needs a floor and {WALK_ROWS} rows of air at its end at {at}"
                ));
            }
        }
        let slots = self.slots.iter().filter(|it| it.0 != Slot::Chance).map(|it| it.1);
        if let Some(at) =
            slots.chain([self.ends[1]]).find(|&at| !tile(at.step(Dir::South)).is_floor())
        {
            return Err(format!("has no floor under the mark at {at}"));
        }
        let leaks = |&at: &Pos| {
            let walls = [Dir::East, Dir::West, Dir::South].map(|dir| tile(at.step(dir)));
            tile(at) == Tile::Water
                && walls.iter().any(|it| matches!(it, Tile::Air | Tile::Platform))
        };
        if let Some(at) = self.tiles.bounds().tiles().find(leaks) {
            return Err(format!("has water at {at} with air beside or under it"));
        }
        let world = self.alone(kind, Movement::default());
        world.validate().map_err(|error| format!("cannot be built: {error}"))
    }

    /// -1 for a tile of its first column, 1 for one of its last, and 0 for the rest.
    pub(crate) fn side_of(&self, at: Pos) -> i32 {
        i32::from(at.x == self.tiles.bounds().max.x) - i32::from(at.x == 0)
    }

    /// Its two ends in the world in which it stands [alone](Self::alone).
    pub(crate) fn ends_alone(&self, kind: PieceKind) -> [Pos; 2] {
        let outside = |at: Pos| Self::inset(at).offset(APPROACH * self.side_of(at), 0);
        let [way_in, far] = self.ends;
        [outside(way_in), if kind == PieceKind::Chamber { Self::inset(far) } else { outside(far) }]
    }

    /// Where one of its tiles lies in that world.
    pub(crate) const fn inset(at: Pos) -> Pos {
        at.offset(APPROACH + 1, 1)
    }

    /// A world of one room that holds just this, with a short walk to each end. It knows every
    /// ability, and its goal is walled in.
    pub(crate) fn alone(&self, kind: PieceKind, movement: Movement) -> World {
        let goal = Pos::new(1, Self::inset(self.tiles.bounds().max).y + 3);
        let right = Self::inset(self.tiles.bounds().max).x + APPROACH + 1;
        let bounds = Rect::spanning(Pos::default(), Pos::new(right, goal.y + 1));
        let mut tiles = Grid::filled(bounds, Tile::Solid);
        self.tiles.bounds().tiles().for_each(|at| tiles[Self::inset(at)] = self.tiles[at]);
        let ends = self.ends_alone(kind);
        for (inner, outer) in self.ends.map(Self::inset).into_iter().zip(ends) {
            let walk = Rect::spanning(inner, outer.offset(0, 1 - WALK_ROWS));
            walk.tiles().filter(|at| at.x != inner.x).for_each(|at| tiles[at] = Tile::Air);
        }
        tiles[goal] = Tile::Air;

        let mut layout = Layout::new(ability_keys());
        let room = layout.add_room(Room::new(0, vec![Cell::new(0, 0)], KeySet::EMPTY));
        let mut world = World::new(layout, bounds.size(), tiles);
        (world.movement, world.hazard_rule) = (movement, HazardRule::AsDrawn);
        let own = self.things.iter().map(|&(kind, at)| (kind, Self::inset(at)));
        let things = [(ThingKind::Spawn, ends[0]), (ThingKind::Goal, goal)].into_iter().chain(own);
        world.things = things.map(|(kind, at)| Thing::new(kind, room, at)).collect();
        world
    }

    /// The kinds of device in it, each once.
    pub(crate) fn device_kinds(&self) -> Vec<DeviceKind> {
        let has = |kind: &DeviceKind| {
            self.things.iter().any(|it| matches!(it.0, ThingKind::Device(it) if it.kind == *kind))
        };
        DeviceKind::ALL.into_iter().filter(has).collect()
    }

    /// Whether it has a one-way door.
    pub(crate) fn has_door(&self) -> bool {
        self.things.iter().any(|it| matches!(it.0, ThingKind::Door(_)))
    }

    /// Whether anything in it hurts.
    pub(crate) fn hurts(&self) -> bool {
        self.tiles.rows().flatten().any(|tile| tile.hurts())
            || self.device_kinds().iter().any(|it| matches!(it, DeviceKind::Jet | DeviceKind::Saw))
    }
}

/// A key for each ability, in their order.
pub(super) fn ability_keys() -> Keys {
    let mut keys = Keys::default();
    for ability in Ability::ALL {
        keys.add(ability.name(), ability.kind()).expect("the abilities are few, and differ");
    }
    keys
}

/// For each patch of a mark, the smallest block that holds it.
fn blocks_of(panel: &Grid<char>, mark: char) -> Vec<Rect> {
    if !panel.rows().any(|row| row.contains(&mark)) {
        return Vec::new();
    }
    let (mut is_left, mut blocks) = (panel.map(|&it| it == mark), Vec::new());
    for start in panel.bounds().tiles() {
        let (mut block, mut open) = (None, vec![start]);
        while let Some(at) = open.pop() {
            if is_left.get_mut(at).is_some_and(std::mem::take) {
                let own = Rect::spanning(at, at);
                block = Some(block.map_or(own, |block: Rect| block.union(own)));
                open.extend(at.neighbours());
            }
        }
        blocks.extend(block);
    }
    blocks
}

/// The tiles of a mark, as stretches of rows.
fn strips_of(panel: &Grid<char>, mark: char) -> Vec<Rect> {
    let mut strips: Vec<Rect> = Vec::new();
    for at in panel.bounds().tiles().filter(|&at| panel[at] == mark) {
        match strips.last_mut().filter(|strip| strip.max.step(Dir::East) == at) {
            Some(strip) => strip.max = at,
            None => strips.push(Rect::spanning(at, at)),
        }
    }
    strips
}
