//! The pictures of keys, treasure, shrines, levers, teleporters and the goal.

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;
use keyhollow_world::{KeySet, ThingKind, TreasureKind};

use super::darkness::Lamp;
use super::figure::Figure;
use super::gallery::{Studio, Subject};
use super::{Depth, colour};
use crate::play::space::TILE;
use crate::play::{Fixture, Gate, Progress, Stage};
use crate::screen::Frame;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (dress, pose).chain().in_set(Frame::Dress));
}

/// The picture that a thing has now, or `None` if it is gone.
fn subject(index: usize, stage: &Stage, progress: &Progress) -> Option<Subject> {
    let (thing, keys, is_taken) =
        (stage.thing(index), &stage.world.layout.keys, progress.taken.contains(&index));
    let either = |is_on, on: Art, off: Art| Some(if is_on { on } else { off }.into());
    match thing.kind {
        ThingKind::Key(key) if keys[key].kind.is_ability() => Some(Subject::Orb(keys.emblem(key))),
        ThingKind::Key(key) => Some(Subject::Key(keys.emblem(key))),
        ThingKind::Treasure(TreasureKind::Chest) => {
            either(is_taken, Art::ChestOpen, Art::ChestShut)
        }
        ThingKind::Treasure(_) if is_taken => None,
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

fn dress(
    newcomers: Query<(Entity, &Fixture), (Added<Fixture>, Without<Gate>)>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    mut studio: Studio<'_>,
    mut commands: Commands,
) {
    let keys = &stage.world.layout.keys;
    for (entity, &Fixture(index)) in &newcomers {
        let Some(reel) = subject(index, &stage, &progress).map(|subject| studio.reel(subject))
        else {
            continue;
        };
        let (thing, height) = (stage.thing(index), reel.size.y);
        let mut figure = if hovers(thing.kind) {
            Figure::centred(reel, Depth::Fixture)
        } else {
            Figure::standing(reel, Depth::Fixture, TILE / 2.0)
        };
        figure.age = thing.at.x as f32 * 0.37 % 4.0;
        let (radius, glow, badges) = match thing.kind {
            ThingKind::Key(key) => (44, keys.emblem(key).colour(), KeySet::EMPTY),
            ThingKind::Lever(key) => (28, keys.emblem(key).colour(), key.into()),
            ThingKind::Teleporter { needs, .. } => (40, [150, 200, 255], needs),
            ThingKind::Shrine => (56, [255, 214, 140], KeySet::EMPTY),
            ThingKind::Goal => (80, [255, 240, 190], KeySet::EMPTY),
            _ => (16, [255, 230, 160], KeySet::EMPTY),
        };
        let halo = studio
            .halo(radius, colour(glow).with_alpha(if thing.key().is_some() { 0.34 } else { 0.16 }));
        let halo_height = if hovers(thing.kind) { 3.0 } else { (height - TILE) / 2.0 };
        let mut entity = commands.entity(entity);
        entity.insert((figure, Lamp(radius as f32 * 2.0)));
        entity.with_child((halo, Transform::from_xyz(0.0, halo_height.round(), Depth::Halo.z())));
        for (badge, place) in row_of_badges(badges, &stage, &mut studio) {
            entity.with_child((badge, Transform::from_xyz(place, height - 1.0, 0.0)));
        }
    }
}

/// The emblems of some keys side by side, each with its x from their middle.
pub(super) fn row_of_badges(
    keys: KeySet,
    stage: &Stage,
    studio: &mut Studio<'_>,
) -> Vec<(Figure, f32)> {
    let badges = keys.iter().enumerate().map(|(index, key)| {
        let reel = studio.reel(Subject::Badge(stage.world.layout.keys.emblem(key)));
        (Figure::centred(reel, Depth::Enemy), index as f32 * 10.0 - (keys.len() - 1) as f32 * 5.0)
    });
    badges.collect()
}

fn pose(
    mut fixtures: Query<(Entity, &Fixture, &mut Figure)>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    mut studio: Studio<'_>,
    mut commands: Commands,
) {
    for (entity, &Fixture(index), mut figure) in &mut fixtures {
        match subject(index, &stage, &progress) {
            Some(subject) => figure.play(studio.reel(subject)),
            None => drop(commands.entity(entity).despawn_children().remove::<(Figure, Lamp)>()),
        }
        if hovers(stage.thing(index).kind) {
            figure.offset.y = 3.0 + (figure.age * 2.6).sin() * 1.6;
        }
    }
}
