//! The pictures of keys, treasure, shrines, levers, teleporters and the goal.

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;
use keyhollow_world::{KeySet, ThingKind, TreasureKind};

use super::animation::AnimatedSprite;
use super::darkness::Light;
use super::sprite_cache::{SpriteId, Sprites};
use super::{Depth, colour};
use crate::play::coordinates::TILE;
use crate::play::{CurrentWorld, Gate, Progress, ThingIndex};
use crate::screen::FrameSystems;

/// What hovers does so at so many pixels, and bobs by so many at so many radians a second.
const HOVER_HEIGHT: f32 = 3.0;
const BOB_PIXELS: f32 = 1.6;
const BOB_RATE: f32 = 2.6;
const HALO_ALPHA: f32 = 0.16;
const KEY_HALO_ALPHA: f32 = 0.34;
/// Pixels from one key's badge to the next.
const BADGE_PITCH: f32 = 10.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (add_sprites, update_sprites).chain().in_set(FrameSystems::UpdateVisuals),
    );
}

/// The picture that a thing has now, if it has one.
fn sprite_of(index: usize, current: &CurrentWorld, progress: &Progress) -> Option<SpriteId> {
    let (thing, keys, is_taken) =
        (current.thing(index), &current.world.layout.keys, progress.taken.contains(&index));
    let either = |is_on, on: Art, off: Art| Some(if is_on { on } else { off }.into());
    match thing.kind {
        ThingKind::Key(key) if keys[key].kind.is_ability() => Some(SpriteId::Orb(keys.emblem(key))),
        ThingKind::Key(key) => Some(SpriteId::Key(keys.emblem(key))),
        ThingKind::Treasure(TreasureKind::Chest) => {
            either(is_taken, Art::ChestOpen, Art::ChestShut)
        }
        ThingKind::Treasure(kind) => either(kind == TreasureKind::Heart, Art::Heart, Art::Gem),
        ThingKind::Shrine => either(progress.haven == thing.at, Art::ShrineLit, Art::ShrineUnlit),
        ThingKind::Lever(_) => either(is_taken, Art::LeverOn, Art::LeverOff),
        ThingKind::Teleporter { to: Some(_), needs } => {
            either(progress.keys.covers(needs), Art::TeleporterAwake, Art::TeleporterAsleep)
        }
        ThingKind::Teleporter { to: None, needs } => either(
            progress.keys.covers(needs) && progress.stops.contains(&index),
            Art::StopAwake,
            Art::StopAsleep,
        ),
        ThingKind::Goal => Some(Art::Goal.into()),
        _ => None,
    }
}

const fn hovers(kind: ThingKind) -> bool {
    matches!(kind, ThingKind::Key(_) | ThingKind::Treasure(TreasureKind::Gem | TreasureKind::Heart))
}

fn add_sprites(
    newcomers: Query<(Entity, &ThingIndex), (Added<ThingIndex>, Without<Gate>)>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    mut sprites: Sprites<'_>,
    mut commands: Commands,
) {
    let keys = &current.world.layout.keys;
    for (entity, &ThingIndex(index)) in &newcomers {
        let Some(animation) = sprite_of(index, &current, &progress).map(|id| sprites.animation(id))
        else {
            continue;
        };
        let (thing, height) = (current.thing(index), animation.size.y);
        let mut animated = if hovers(thing.kind) {
            AnimatedSprite::centred(animation, Depth::Thing)
        } else {
            AnimatedSprite::standing(animation, Depth::Thing, TILE / 2.0)
        };
        // Neighbours start at different points of their animations.
        animated.age = thing.at.x as f32 * 0.37 % 4.0;
        let (halo_radius, halo_colour, badges) = match thing.kind {
            ThingKind::Key(key) => (44, keys.emblem(key).colour(), KeySet::EMPTY),
            ThingKind::Lever(key) => (28, keys.emblem(key).colour(), key.into()),
            ThingKind::Teleporter { needs, .. } => (40, [150, 200, 255], needs),
            ThingKind::Shrine => (56, [255, 214, 140], KeySet::EMPTY),
            ThingKind::Goal => (80, [255, 240, 190], KeySet::EMPTY),
            _ => (16, [255, 230, 160], KeySet::EMPTY),
        };
        let halo = sprites.halo(
            halo_radius,
            colour(halo_colour).with_alpha(if thing.key().is_some() {
                KEY_HALO_ALPHA
            } else {
                HALO_ALPHA
            }),
        );
        let halo_height = if hovers(thing.kind) { HOVER_HEIGHT } else { (height - TILE) / 2.0 };
        let mut entity = commands.entity(entity);
        entity.insert((animated, Light(halo_radius as f32 * 2.0)));
        entity.with_child((halo, Transform::from_xyz(0.0, halo_height.round(), Depth::Halo.z())));
        for (badge, place) in row_of_badges(badges, &current, &mut sprites) {
            entity.with_child((badge, Transform::from_xyz(place, height - 1.0, 0.0)));
        }
    }
}

/// The emblems of some keys side by side, each with its x from their middle.
pub(super) fn row_of_badges(
    keys: KeySet,
    current: &CurrentWorld,
    sprites: &mut Sprites<'_>,
) -> Vec<(AnimatedSprite, f32)> {
    let badges = keys.iter().enumerate().map(|(index, key)| {
        let animation = sprites.animation(SpriteId::Badge(current.world.layout.keys.emblem(key)));
        (
            AnimatedSprite::centred(animation, Depth::Enemy),
            (index as f32 - (keys.len() - 1) as f32 / 2.0) * BADGE_PITCH,
        )
    });
    badges.collect()
}

fn update_sprites(
    mut things: Query<(&ThingIndex, &mut AnimatedSprite)>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    mut sprites: Sprites<'_>,
) {
    for (&ThingIndex(index), mut animated) in &mut things {
        if let Some(id) = sprite_of(index, &current, &progress) {
            animated.play(sprites.animation(id));
        }
        if hovers(current.thing(index).kind) {
            animated.offset.y = HOVER_HEIGHT + (animated.age * BOB_RATE).sin() * BOB_PIXELS;
        }
    }
}
