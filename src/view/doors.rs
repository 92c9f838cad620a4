//! The pictures of doors, which slide into the rock, and of cracked barriers.

use bevy::prelude::*;
use bevy::sprite::Anchor;
use keyhollow_assets::art;
use keyhollow_world::{Dir, Door};

use super::Depth;
use super::darkness::Light;
use super::sprite_cache::{self, Sprites};
use super::things::row_of_badges;
use crate::play::{CurrentWorld, Gate, GateKind, Progress, ThingIndex, coordinates};
use crate::screen::FrameSystems;

const SLIDE_SECONDS: f32 = 0.16;
/// This many pixels of an open door stay in sight, to show that it is there.
const STUB: f32 = 3.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (add_sprites, slide).chain().in_set(FrameSystems::UpdateVisuals));
}

/// The door as it was when its picture was made. Breaking a barrier changes it.
#[derive(Component)]
struct DrawnAs(Door);

/// The part of a door that slides.
#[derive(Component)]
struct SlidingPart {
    size: Vec2,
    is_hatch: bool,
    /// From 0 when closed to 1 when open.
    openness: f32,
}

fn add_sprites(
    gates: Query<(Entity, &ThingIndex, Option<&DrawnAs>), With<Gate>>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    mut sprites: Sprites<'_>,
    mut commands: Commands,
) {
    let keys = &current.world.layout.keys;
    for (entity, &ThingIndex(index), drawn_as) in &gates {
        let Some(door) =
            current.door(index).filter(|&door| drawn_as.is_none_or(|old| old.0 != door))
        else {
            continue;
        };
        let mut entity = commands.entity(entity);
        entity.despawn_children().insert((DrawnAs(door), Visibility::default(), Light(44.0)));
        if progress.has_cleared(index, door) {
            continue;
        }

        let dash = GateKind::barrier_keys(keys);
        let picture = if door.keys().meets(dash) {
            for (badge, x) in row_of_badges(door.keys() - dash, &current, &mut sprites) {
                entity.with_child((badge, Transform::from_xyz(x, 0.0, 0.0)));
            }
            art::barrier(current.biome(current.thing(index).room), door.size())
        } else if let Some(way) = current.shortcut(index) {
            art::shortcut_door(door.size(), way)
        } else {
            let emblems =
                |dir| Some((dir, door.needs(dir)?.iter().map(|key| keys.emblem(key)).collect()));
            let ways: Vec<(Dir, Vec<_>)> = Dir::ALL.into_iter().filter_map(emblems).collect();
            let ways: Vec<_> =
                ways.iter().map(|(dir, emblems)| (*dir, emblems.as_slice())).collect();
            art::door(door.size(), &ways)
        };
        let size = sprite_cache::size_of(&picture);
        let corner =
            coordinates::area(current.thing(index).tiles()).half_size() * Vec2::new(-1.0, 1.0);
        entity.with_child((
            SlidingPart { size, is_hatch: door.is_hatch(), openness: 0.0 },
            (
                Sprite::from_image(sprites.images.add(sprite_cache::to_image(picture))),
                Anchor::TOP_LEFT,
            ),
            Transform::from_translation(corner.extend(Depth::Door.z())),
        ));
    }
}

fn slide(
    time: Res<Time>,
    gates: Query<&Gate>,
    mut parts: Query<(&mut SlidingPart, &mut Sprite, &ChildOf)>,
) {
    for (mut part, mut sprite, door) in &mut parts {
        let is_open = gates.get(door.parent()).is_ok_and(|gate| gate.is_open);
        let step = time.delta_secs() / SLIDE_SECONDS;
        part.openness = (part.openness + if is_open { step } else { -step }).clamp(0.0, 1.0);
        let way = if part.is_hatch { Vec2::X } else { Vec2::Y };
        let hidden = ((part.size - STUB) * way * part.openness).round();
        sprite.rect = Some(Rect::from_corners(hidden, part.size));
    }
}
