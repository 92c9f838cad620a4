//! A world, made ready for both halves of the proof.

use keyhollow_motion::Course;
use keyhollow_world::{KeySet, PerAbility, Pos, RoomMap, ThingKind, World};

use crate::error::{DEPTH_LIMIT, ProofError, ROOM_SIDE_LIMIT};

/// A valid world, with what is looked up in it again and again.
pub(crate) struct ProofContext<'a> {
    pub world: &'a World,
    pub course: Course,
    pub rooms: RoomMap,
    pub spawn: Pos,
    pub goal: Pos,
    /// Every key that can be held.
    pub keys: KeySet,
    /// The keys that change how the player moves.
    pub abilities: KeySet,
    /// The same, for each ability.
    pub ability_keys: PerAbility<KeySet>,
}

impl<'a> ProofContext<'a> {
    pub(crate) fn new(world: &'a World) -> Result<Self, ProofError> {
        world.validate()?;
        let (layout, rooms) = (&world.layout, RoomMap::new(world));
        check_limits(world, &rooms)?;
        let goal = world.things.iter().find(|thing| thing.kind == ThingKind::Goal);
        Ok(Self {
            world,
            course: Course::new(world),
            rooms,
            spawn: world.spawn().unwrap_or_default(),
            goal: goal.map(|goal| goal.at).unwrap_or_default(),
            keys: layout.start_keys | layout.placed_keys(),
            abilities: layout.keys.abilities(),
            ability_keys: layout.keys.by_ability(),
        })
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

fn check_limits(world: &World, rooms: &RoomMap) -> Result<(), ProofError> {
    for (id, room) in world.layout.rooms() {
        let size = rooms.bounds(id).size();
        if size.width.max(size.height) > ROOM_SIDE_LIMIT {
            return Err(ProofError::RoomTooLarge(room.label));
        }
    }
    let mut depths = vec![0; world.tiles.bounds().size().width as usize];
    for (y, row) in (0..).zip(world.tiles.rows()) {
        for (depth, &tile) in depths.iter_mut().zip(row) {
            *depth = if tile.is_swimmable() { *depth + 1 } else { 0 };
        }
        if depths.iter().copied().max() > Some(DEPTH_LIMIT) {
            let x = depths.iter().take_while(|&&depth| depth <= DEPTH_LIMIT).count();
            return Err(ProofError::WaterTooDeep(Pos::new(x as i32, y)));
        }
    }
    Ok(())
}
