//! Which things the hero is touching.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow_world::{Pos, Thing, ThingKind};

use super::ThingIndex;
use crate::play::coordinates::{self, TILE};
use crate::play::physics::CollisionLayer;
use crate::play::{CurrentWorld, Hero, Progress};

/// The things that the hero touches in this tick, by index and entity, in the order of the indices.
#[derive(Resource, Default)]
pub(crate) struct Touching(Vec<(usize, Entity)>);

impl Touching {
    /// For `Query::iter_many`, which picks those of one kind.
    pub(crate) fn entities(&self) -> impl Iterator<Item = Entity> {
        self.0.iter().map(|&(_, entity)| entity)
    }
}

/// What lets Rapier tell that the hero is at a thing on a tile.
pub(super) fn sensor(at: Pos) -> impl Bundle {
    // A little more than its tile, so that rounding never hides a touch from the exact test.
    const HALF_SIDE: f32 = TILE / 2.0 + 2.0;
    (
        Transform::from_translation(coordinates::middle(at).extend(0.0)),
        (Collider::cuboid(HALF_SIDE, HALF_SIDE), Sensor, CollisionLayer::Thing.groups()),
    )
}

/// Rapier's sensors find the candidates. The proof's own test, in whole tiles, then decides, so
/// nothing is ever taken through a wall or from another room.
pub(super) fn find(
    hero: Single<(&Hero, &CollidingEntities)>,
    things: Query<(Entity, &ThingIndex)>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    mut touching: ResMut<Touching>,
) {
    let (hero, candidates) = *hero;
    touching.0.clear();
    if progress.health == 0 {
        return;
    }
    for (entity, &ThingIndex(index)) in things.iter_many(candidates.iter()) {
        if touches(hero, current.thing(index), &current) {
            touching.0.push((index, entity));
        }
    }
    touching.0.sort_unstable();
}

fn touches(hero: &Hero, thing: &Thing, current: &CurrentWorld) -> bool {
    let (player, body) = (hero.player(), hero.player().body());
    let overlaps =
        current.rooms.room_at(body.feet()) == Some(thing.room) && body.tiles().contains(thing.at);
    let stands_at_it = player.is_grounded() && body.feet().y == thing.at.y;
    // The hero is later put back on a shrine or a waystone, which must not gain anything.
    let is_returned_to =
        matches!(thing.kind, ThingKind::Shrine | ThingKind::Teleporter { to: None, .. });
    overlaps
        && (stands_at_it || !thing.kind.is_used())
        && (!is_returned_to || player.may_come_back_to(thing.at, &current.course))
}
