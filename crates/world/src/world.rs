//! A whole world, and what makes one well formed.

use std::collections::BTreeSet;

use crate::{
    Area, Device, Difficulty, Door, Grid, HazardRule, KeySet, Layout, Movement, Pos, Rect,
    RoomDesign, RoomId, Seed, Size, Thing, ThingKind, Tile,
};

/// All that the game needs to spawn a world, and all that the proof judges.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct World {
    /// The seed that it grew from; empty for a world that was drawn.
    pub seed: Seed,
    /// Its rooms, passages and keys.
    pub layout: Layout,
    /// The tiles of one screen. Cell `[0, 0]` starts at tile `[0, 0]`.
    pub cell_size: Size,
    /// How its player runs, jumps and dashes.
    pub movement: Movement,
    /// Where in their tiles its hazards hurt.
    pub hazard_rule: HazardRule,
    /// Every tile, from `[0, 0]`.
    pub tiles: Grid<Tile>,
    /// Everything else.
    pub things: Vec<Thing>,
    /// How hard it was made.
    pub difficulty: Difficulty,
    /// What its rooms were made to be, in the order of their ids. A drawn world has none.
    pub designs: Vec<RoomDesign>,
}

/// Why a world's parts do not fit together. The proof judges only worlds whose parts do.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct WorldError(String);

/// Returns a [`WorldError`] with a message unless a condition holds.
macro_rules! require {
    ($holds:expr, $($message:tt)+) => {
        if !$holds {
            return Err(WorldError(format!($($message)+)));
        }
    };
}

impl World {
    /// The most tiles that a world can have.
    pub const TILE_LIMIT: usize = 200_000_000;
    /// The most tiles along one side of a world.
    pub const SIDE_LIMIT: i32 = 500_000;

    /// A world with the default movement, the hazards of format 1, and no seed or things yet.
    pub fn new(layout: Layout, cell_size: Size, tiles: Grid<Tile>) -> Self {
        let (seed, movement) = (Seed::default(), Movement::default());
        Self {
            seed,
            layout,
            cell_size,
            movement,
            hazard_rule: HazardRule::LowerHalf,
            tiles,
            things: Vec::new(),
            difficulty: Difficulty::default(),
            designs: Vec::new(),
        }
    }

    /// What a room was made to be, if that is known.
    pub fn design(&self, room: RoomId) -> Option<&RoomDesign> {
        self.designs.binary_search_by_key(&room, |it| it.room).ok().map(|it| &self.designs[it])
    }

    /// The areas of a room.
    pub fn areas(&self, room: RoomId) -> &[Area] {
        self.design(room).map_or(&[], |design| &design.areas)
    }

    /// The room whose cells hold a tile. [`crate::RoomMap`] knows chambers too.
    pub(crate) fn room_at(&self, at: Pos) -> Option<RoomId> {
        self.layout.room_at(at.cell(self.cell_size))
    }

    /// Whether a room lies open to the sky: some of it is air in the world's top row.
    pub fn is_open_to_sky(&self, room: RoomId) -> bool {
        let top = self.layout[room].cells.iter().filter(|cell| cell.y == 0);
        top.flat_map(|cell| cell.tiles(self.cell_size).tiles().take_while(|at| at.y == 0))
            .any(|at| self.tiles.tile(at) == Tile::Air)
    }

    /// The tile where the player begins. Every [valid](Self::validate) world has one.
    pub fn spawn(&self) -> Option<Pos> {
        self.things.iter().find(|thing| thing.kind == ThingKind::Spawn).map(|thing| thing.at)
    }

    /// Every door, with its index in [`World::things`] and its tiles.
    pub fn doors(&self) -> impl Iterator<Item = (usize, Rect, Door)> + '_ {
        self.things.iter().enumerate().filter_map(|(index, thing)| match thing.kind {
            ThingKind::Door(door) => Some((index, thing.tiles(), door)),
            _ => None,
        })
    }

    /// Every device, with its index in [`World::things`] and its tiles.
    pub fn devices(&self) -> impl Iterator<Item = (usize, Rect, Device)> + '_ {
        self.things.iter().enumerate().filter_map(|(index, thing)| match thing.kind {
            ThingKind::Device(device) => Some((index, thing.tiles(), device)),
            _ => None,
        })
    }

    /// Checks that rooms, tiles and things describe the same world.
    pub fn validate(&self) -> Result<(), WorldError> {
        self.validate_rooms()?;
        self.things.iter().try_for_each(|thing| self.validate_thing(thing))?;
        self.validate_doors()?;
        self.validate_usable_things()?;
        self.validate_keys()?;
        self.validate_designs()?;
        self.validate_single(ThingKind::Spawn, self.layout.start)?;
        self.validate_single(ThingKind::Goal, self.layout.goal)
    }

    fn validate_rooms(&self) -> Result<(), WorldError> {
        let (Size { width, height }, size) = (self.cell_size, self.tiles.bounds().size());
        let sides = 1..=Self::SIDE_LIMIT;
        require!(
            sides.contains(&width) && sides.contains(&height),
            "cell_size is [{width}, {height}]; each side must be from 1 to {}",
            sides.end()
        );
        for (id, room) in self.layout.rooms() {
            for &cell in &room.cells {
                require!(
                    (0..=(size.width - 1) / width).contains(&cell.x)
                        && (0..=(size.height - 1) / height).contains(&cell.y),
                    "cell {cell} of room {} lies outside the tiles",
                    room.label
                );
                let owner = self.layout.room_at(cell).unwrap_or(id);
                require!(
                    owner == id,
                    "rooms {} and {} both cover cell {cell}",
                    self.layout[owner].label,
                    room.label
                );
            }
        }
        Ok(())
    }

    fn validate_thing(&self, thing: &Thing) -> Result<(), WorldError> {
        let (kind, at, bounds) = (thing.kind.name(), thing.at, self.tiles.bounds());
        require!(bounds.contains(at), "the {kind} at {at} lies outside the tiles");
        require!(
            thing.room.index() < self.layout.room_count(),
            "the {kind} at {at} is in no room of this world"
        );
        let room = &self.layout[thing.room];
        match thing.kind {
            ThingKind::Door(door) => {
                let (Size { width, height }, rest) =
                    (door.size(), Rect { min: at, ..bounds }.size());
                require!(
                    (1..=rest.width).contains(&width) && (1..=rest.height).contains(&height),
                    "the door at {at} has the size [{width}, {height}], which does not fit the tiles"
                );
                // A door stands on a border, so either room may claim it.
                return Ok(());
            }
            ThingKind::Device(device) => {
                let checked = device.check(at, bounds);
                checked.map_err(|wrong| WorldError(format!("the {kind} at {at} {wrong}")))?;
            }
            ThingKind::Teleporter { to: Some(to), .. } => {
                require!(
                    bounds.contains(to),
                    "the teleporter at {at} leads outside the tiles, to {to}"
                );
            }
            _ => {}
        }
        require!(
            self.room_at(at).map_or(room.cells.is_empty(), |there| there == thing.room),
            "the {kind} at {at} is said to be in room {}, whose cells do not hold that tile",
            room.label
        );
        Ok(())
    }

    fn validate_doors(&self) -> Result<(), WorldError> {
        let mut covered = BTreeSet::new();
        for at in self.doors().flat_map(|(_, tiles, _)| tiles.tiles()) {
            require!(covered.insert(at), "two doors cover the tile {at}");
        }
        Ok(())
    }

    /// One button works shrines, levers and teleporters, so no two of them may share a tile.
    fn validate_usable_things(&self) -> Result<(), WorldError> {
        let mut taken = BTreeSet::new();
        for thing in self.things.iter().filter(|thing| thing.kind.is_used()) {
            let (kind, at) = (thing.kind.name(), thing.at);
            require!(
                taken.insert(at),
                "the {kind} at {at} shares its tile with a shrine, a lever or a teleporter"
            );
        }
        Ok(())
    }

    /// Each room lists exactly the keys that its things give.
    fn validate_keys(&self) -> Result<(), WorldError> {
        let mut given = vec![KeySet::EMPTY; self.layout.room_count()];
        for thing in &self.things {
            given[thing.room.index()] |= thing.key().into_iter().collect();
        }
        for ((_, room), given) in self.layout.rooms().zip(given) {
            require!(
                room.keys == given,
                "room {} lists {}, but its things give {}",
                room.label,
                self.layout.keys.describe(room.keys),
                self.layout.keys.describe(given)
            );
        }
        Ok(())
    }

    /// Each design is of another room, in order, and its areas lie within the tiles.
    fn validate_designs(&self) -> Result<(), WorldError> {
        let (bounds, mut last) = (self.tiles.bounds(), None);
        for RoomDesign { room, areas, .. } in &self.designs {
            require!(
                room.index() < self.layout.room_count(),
                "a design is of no room of this world"
            );
            let label = self.layout[*room].label;
            require!(last != Some(room), "room {label} has two designs");
            require!(last < Some(room), "the design of room {label} is out of the rooms' order");
            last = Some(room);
            for Area { kind, tiles: Rect { min, max }, ends, .. } in areas {
                let what = || format!("the {} area at {min} of room {label}", kind.name());
                require!(min.x <= max.x && min.y <= max.y, "{} covers no tile", what());
                require!(
                    bounds.contains(*min) && bounds.contains(*max),
                    "{} reaches outside the tiles",
                    what()
                );
                for end in ends.iter().flatten() {
                    require!(
                        bounds.contains(*end),
                        "{} has an end outside the tiles, at {end}",
                        what()
                    );
                }
            }
        }
        Ok(())
    }

    /// There is exactly one thing of this kind, and it stands in this room.
    fn validate_single(&self, kind: ThingKind, room: RoomId) -> Result<(), WorldError> {
        let found: Vec<_> = self.things.iter().filter(|thing| thing.kind == kind).collect();
        let name = kind.name();
        require!(found.len() == 1, "a world has one {name}, and this one has {}", found.len());
        require!(
            found[0].room == room,
            "the {name} at {} must stand in room {}",
            found[0].at,
            self.layout[room].label
        );
        Ok(())
    }
}
