//! A world, made ready for both halves of the proof.

use keyhollow_motion::Course;
use keyhollow_world::{KeyKind, KeySet, Pos, RoomMap, ThingKind, World, WorldError};

/// A valid world, with what is looked up in it again and again.
pub(crate) struct Site<'a> {
    pub world: &'a World,
    pub course: Course,
    pub rooms: RoomMap,
    pub spawn: Pos,
    pub goal: Pos,
    /// Every key that can be held.
    pub keys: KeySet,
    pub double_jump: KeySet,
    pub shrink: KeySet,
    pub dash: KeySet,
}

impl<'a> Site<'a> {
    pub(crate) fn new(world: &'a World) -> Result<Self, WorldError> {
        world.validate()?;
        let layout = &world.layout;
        let goal = world.things.iter().find(|thing| thing.kind == ThingKind::Goal);
        Ok(Self {
            world,
            course: Course::new(world),
            rooms: RoomMap::new(world),
            spawn: world.spawn().unwrap_or_default(),
            goal: goal.map(|goal| goal.at).unwrap_or_default(),
            keys: layout.start_keys | layout.placed_keys(),
            double_jump: layout.keys.of_kind(KeyKind::DoubleJump),
            shrink: layout.keys.of_kind(KeyKind::Shrink),
            dash: layout.keys.of_kind(KeyKind::Dash),
        })
    }

    /// The keys that change how the player moves.
    #[inline]
    pub(crate) fn abilities(&self) -> KeySet {
        self.double_jump | self.shrink | self.dash
    }

    /// The index in [`World::things`] of the door that covers a tile.
    #[inline]
    pub(crate) fn door_at(&self, at: Pos) -> Option<usize> {
        self.course.door(at).map(|(thing, _)| thing)
    }

    /// Each teleporter that leads somewhere: its index in [`World::things`], its end, its needs.
    pub(crate) fn teleporters(&self) -> impl Iterator<Item = (usize, Pos, KeySet)> + '_ {
        self.world.things.iter().enumerate().filter_map(|(index, thing)| match thing.kind {
            ThingKind::Teleporter { to: Some(to), needs } => Some((index, to, needs)),
            _ => None,
        })
    }
}
