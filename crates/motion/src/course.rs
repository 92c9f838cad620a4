//! A world as movement sees it: tiles, doors, devices, and which keys are abilities.

use std::collections::BTreeMap;

use keyhollow_world::{
    DeviceKind, Dir, Door, Grid, HazardShape, KeySet, Movement, PerAbility, Pos, Tile, World,
};

use crate::mechanics::abilities::{double_jump, grapple};
use crate::mechanics::devices::map::DeviceMap;
use crate::mechanics::devices::{PlacedDevice, ladder};
use crate::mechanics::door::{self, PlacedDoor};
use crate::mechanics::hazard;
use crate::mechanics::jump::{self, Gravity, Launch};

/// A tile, with flags that spare the step a closer look at most tiles.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FlaggedTile {
    pub tile: Tile,
    pub has_door: bool,
    /// Whether a body with its feet here could overlap a hazard.
    pub is_near_hazard: bool,
}

impl FlaggedTile {
    const fn of(tile: Tile) -> Self {
        Self { tile, has_door: false, is_near_hazard: false }
    }
}

/// All of a world that bears on movement.
#[derive(Clone, Debug)]
pub struct Course {
    pub(crate) tiles: Grid<FlaggedTile>,
    /// For each tile of a door, that door.
    pub(crate) doors: BTreeMap<Pos, PlacedDoor>,
    /// The shape of each hazard that is not on a floor.
    pub(crate) hazard_shapes: BTreeMap<Pos, HazardShape>,
    pub(crate) devices: DeviceMap,
    pub(crate) movement: Movement,
    pub(crate) gravity: Gravity,
    pub(crate) hook_throw: Launch,
    pub(crate) jump: Launch,
    pub(crate) double_jump: Launch,
    pub(crate) ability_keys: PerAbility<KeySet>,
}

impl Course {
    /// The course of a world, with every barrier whole.
    pub fn new(world: &World) -> Self {
        let gravity = Gravity::of(world.movement);
        let mut course = Self {
            tiles: world.tiles.map(|&tile| FlaggedTile::of(tile)),
            doors: BTreeMap::new(),
            hazard_shapes: BTreeMap::new(),
            devices: DeviceMap::default(),
            movement: world.movement,
            gravity,
            hook_throw: Launch::rising(grapple::THROW_HUNDREDTHS, gravity),
            jump: jump::launch(world.movement),
            double_jump: double_jump::launch(world.movement),
            ability_keys: world.layout.keys.by_ability(),
        };
        hazard::place_all(&mut course, world);
        for (index, thing) in world.things.iter().enumerate() {
            door::place(&mut course, index, thing);
        }
        ladder::lay_tops(&mut course, world);
        course.devices = DeviceMap::new(world, &course);
        course
    }

    /// Breaks a barrier for good: the door at this index of [`World::things`] stops needing a dash.
    pub fn shatter(&mut self, thing: usize) {
        for PlacedDoor { door, .. } in self.doors.values_mut().filter(|door| door.thing == thing) {
            for dir in Dir::ALL {
                *door = door.with(dir, door.needs(dir).map(|needs| needs - self.ability_keys.dash));
            }
        }
    }

    /// The tile at a place. All that lies outside the world is solid, and the top of a ladder is
    /// a platform.
    #[inline]
    pub fn tile(&self, at: Pos) -> Tile {
        self.flagged_tile(at).tile
    }

    /// The door that covers a tile, with its index in [`World::things`].
    #[inline]
    pub fn door(&self, at: Pos) -> Option<(usize, Door)> {
        self.placed_door(at).map(|placed| (placed.thing, placed.door))
    }

    /// Whether the player can stand with feet in this tile, if need be shrunk, and touch no hazard.
    ///
    /// The top of a door carries the player as a platform does, whatever keys are held.
    #[inline]
    pub fn is_footing(&self, at: Pos) -> bool {
        self.tile(at).is_passable() && self.has_floor(at)
    }

    /// Whether it is [footing](Self::is_footing) that no device ever disturbs, so that a player can
    /// wait there at any phase.
    #[inline]
    pub fn is_safe_footing(&self, at: Pos) -> bool {
        self.is_footing(at) && !self.is_disturbed(at)
    }

    /// Whether a device may sooner or later move, hurt or shut in a player who stands in a tile.
    #[inline]
    pub fn is_disturbed(&self, at: Pos) -> bool {
        self.devices.near(at).iter().any(|placed| placed.disturbs(at, self))
    }

    /// Whether a tile ever stops a body: rock, a door, or a switch's blocks.
    #[doc(hidden)]
    pub fn may_block(&self, at: Pos) -> bool {
        let is_block =
            |it: &PlacedDevice| it.device.kind == DeviceKind::Switch && it.tiles.contains(at);
        let flagged = self.flagged_tile(at);
        flagged.tile.blocks() || flagged.has_door || self.devices.near(at).iter().any(is_block)
    }

    /// Every device, in the order of the world's things.
    #[doc(hidden)]
    pub fn devices(&self) -> &[PlacedDevice] {
        self.devices.all()
    }

    /// The device with this index in [`World::things`].
    #[doc(hidden)]
    pub fn device(&self, thing: usize) -> Option<&PlacedDevice> {
        self.devices.get(thing)
    }

    /// The ticks after which the clock of a tile's room repeats; 1 if it has none.
    pub fn round_at(&self, at: Pos) -> u16 {
        self.devices.clock_at(at).map_or(1, |(_, round)| round)
    }

    /// Whether a player who stands in this tile has room to be tall.
    #[inline]
    pub fn has_headroom(&self, at: Pos) -> bool {
        let head = at.step(Dir::North);
        self.tile(head).is_passable()
            && self.placed_door(head).is_none_or(|placed| placed.tiles.contains(at))
    }

    /// Whether something under this tile carries the player.
    #[inline]
    pub fn has_floor(&self, at: Pos) -> bool {
        let below = at.step(Dir::South);
        self.tile(below).is_floor()
            || self.placed_door(below).is_some_and(|placed| !placed.tiles.contains(at))
    }

    /// For each ability, whether one of `keys` gives it.
    #[inline]
    pub(crate) fn abilities_held(&self, keys: KeySet) -> PerAbility<bool> {
        PerAbility::from_fn(|ability| keys.meets(self.ability_keys[ability]))
    }

    #[inline]
    pub(crate) fn flagged_tile(&self, at: Pos) -> FlaggedTile {
        self.tiles.get(at).copied().unwrap_or(const { FlaggedTile::of(Tile::Solid) })
    }

    #[inline]
    pub(crate) fn placed_door(&self, at: Pos) -> Option<&PlacedDoor> {
        if self.flagged_tile(at).has_door { self.look_up_door(at) } else { None }
    }

    /// Few tiles are a door's, so this is kept out of the callers' loops.
    #[cold]
    #[inline(never)]
    fn look_up_door(&self, at: Pos) -> Option<&PlacedDoor> {
        self.doors.get(&at)
    }
}
