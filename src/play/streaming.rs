//! Only what is near the hero, or in sight, is an entity, so a tick costs the same in any world.

use bevy::prelude::*;
use keyhollow_world::{Rect, Size, ThingKind};

use super::chunk::{Chunk, Loaded, Sight};
use super::{Hero, Progress, Stage, Staged, Tick, combat, physics, things};

/// Enemies act within this many tiles of the hero, to each side and up or down.
const NEAR: Size = Size::new(17, 10);
/// A chunk is spawned when it comes within this many tiles of what is near or in sight...
const SPAWN_MARGIN: i32 = 4;
/// ...and removed beyond this many, which is further than an enemy strays from its chunk.
const KEEP_MARGIN: i32 = 14;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Sight>().add_systems(FixedUpdate, stream.in_set(Tick::Stream));
}

fn stream(
    hero: Single<&Hero>,
    sight: Res<Sight>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    mut loaded: ResMut<Loaded>,
    members: Query<(Entity, &Chunk), With<Staged>>,
    mut commands: Commands,
) {
    let feet = hero.player().body().feet();
    let near = Rect::spanning(
        feet.offset(-NEAR.width, -NEAR.height),
        feet.offset(NEAR.width, NEAR.height),
    );
    let lively = [Some(near), sight.0];
    if std::mem::replace(&mut loaded.lively, lively) == lively {
        return;
    }

    let is_kept = |chunk: &Chunk| {
        lively.iter().flatten().any(|tiles| tiles.grown(KEEP_MARGIN).overlaps(chunk.tiles()))
    };
    if !loaded.chunks.iter().all(is_kept) {
        loaded.chunks.retain(is_kept);
        for (entity, _) in members.iter().filter(|(_, chunk)| !is_kept(chunk)) {
            commands.entity(entity).despawn();
        }
    }

    for chunk in
        lively.iter().flatten().flat_map(|tiles| Chunk::covering(tiles.grown(SPAWN_MARGIN)))
    {
        if !loaded.chunks.contains(&chunk) {
            loaded.chunks.push(chunk);
            spawn(chunk, &stage, &progress, &mut commands);
        }
    }
}

fn spawn(chunk: Chunk, stage: &Stage, progress: &Progress, commands: &mut Commands) {
    let member = || (chunk, Staged);
    for collider in physics::terrain(&stage.world.tiles, chunk.tiles()) {
        commands.spawn((collider, member()));
    }
    for &index in stage.things_in(chunk) {
        let (thing, is_taken) = (stage.thing(index), progress.taken.contains(&index));
        match thing.kind {
            ThingKind::Spawn => continue,
            ThingKind::Key(_) | ThingKind::Guardian(_) if is_taken => continue,
            ThingKind::Enemy(kind) => commands.spawn((combat::enemy(kind, thing), member())),
            ThingKind::Guardian(_) => commands.spawn((combat::guardian(index, stage), member())),
            ThingKind::Door(_) => commands.spawn((things::gate(index, thing), member())),
            _ => commands.spawn((things::fixture(index, thing), member())),
        };
    }
}
