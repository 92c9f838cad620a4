//! The pictures of doors, which slide into the rock, and of cracked barriers.

use bevy::prelude::*;
use bevy::sprite::Anchor;
use keyhollow_assets::art;
use keyhollow_world::{Dir, Door, KeyKind};

use super::Depth;
use super::darkness::Lamp;
use super::fixtures::row_of_badges;
use super::gallery::{self, Studio};
use crate::play::{Fixture, Gate, Progress, Stage, space};
use crate::screen::Frame;

const SLIDE_SECONDS: f32 = 0.16;
/// This many pixels of an open door stay in sight, to show that it is there.
const STUB: f32 = 3.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (dress, slide).chain().in_set(Frame::Dress));
}

/// The door as it was when its picture was made. Breaking a barrier changes it.
#[derive(Component)]
struct Dressed(Door);

/// The part of a door that slides.
#[derive(Component)]
struct Leaf {
    size: Vec2,
    is_hatch: bool,
    /// From 0 when closed to 1 when open.
    openness: f32,
}

fn dress(
    gates: Query<(Entity, &Fixture, Option<&Dressed>), With<Gate>>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    mut studio: Studio<'_>,
    mut commands: Commands,
) {
    let keys = &stage.world.layout.keys;
    for (entity, &Fixture(index), dressed) in &gates {
        let Some(door) = stage.door(index).filter(|&door| dressed.is_none_or(|old| old.0 != door))
        else {
            continue;
        };
        let mut entity = commands.entity(entity);
        entity.despawn_children().insert((Dressed(door), Visibility::default(), Lamp(44.0)));
        if progress.has_cleared(index, door) {
            continue;
        }

        let dash = keys.of_kind(KeyKind::Dash);
        let picture = if door.keys().meets(dash) {
            for (badge, x) in row_of_badges(door.keys() - dash, &stage, &mut studio) {
                entity.with_child((badge, Transform::from_xyz(x, 0.0, 0.0)));
            }
            art::barrier(stage.biome(stage.thing(index).room), door.size())
        } else {
            let emblems =
                |dir| Some((dir, door.needs(dir)?.iter().map(|key| keys.emblem(key)).collect()));
            let ways: Vec<(Dir, Vec<_>)> = Dir::ALL.into_iter().filter_map(emblems).collect();
            let ways: Vec<_> =
                ways.iter().map(|(dir, emblems)| (*dir, emblems.as_slice())).collect();
            art::door(door.size(), &ways)
        };
        let size = gallery::size_of(&picture);
        let corner = space::area(stage.thing(index).tiles()).half_size() * Vec2::new(-1.0, 1.0);
        entity.with_child((
            Leaf { size, is_hatch: door.is_hatch(), openness: 0.0 },
            (Sprite::from_image(studio.images.add(gallery::image(picture))), Anchor::TOP_LEFT),
            Transform::from_translation(corner.extend(Depth::Door.z())),
        ));
    }
}

fn slide(
    time: Res<Time>,
    gates: Query<&Gate>,
    mut leaves: Query<(&mut Leaf, &mut Sprite, &ChildOf)>,
) {
    for (mut leaf, mut sprite, door) in &mut leaves {
        let is_open = gates.get(door.parent()).is_ok_and(|gate| gate.is_open);
        let step = time.delta_secs() / SLIDE_SECONDS;
        leaf.openness = (leaf.openness + if is_open { step } else { -step }).clamp(0.0, 1.0);
        let way = if leaf.is_hatch { Vec2::X } else { Vec2::Y };
        let hidden = ((leaf.size - STUB) * way * leaf.openness).round();
        sprite.rect = Some(Rect::from_corners(hidden, leaf.size));
    }
}
