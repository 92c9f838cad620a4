//! Spawns what is near the hero and despawns what is far, so a tick costs the same in any world.

use std::collections::{BTreeSet, HashMap};

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use keyhollow_world::{RoomId, ThingKind};

use super::active_area::{self, ActiveArea};
use super::things::{self, ShapedGate, devices};
use super::{
    Chunk, CurrentWorld, Device, Hero, PartOfWorld, Progress, RoomEntities, RunStarted, ThingIndex,
    TickSystems, combat, physics,
};

/// A chunk is spawned when it comes within this many tiles of the active area...
const SPAWN_MARGIN: i32 = 4;
/// ...and despawned beyond this many, which is further than an enemy strays from its chunk.
const DESPAWN_MARGIN: i32 = 14;

pub(super) fn plugin(app: &mut App) {
    let stream = (
        despawn_far_chunks,
        spawn_near_chunks,
        stream_devices.run_if(resource_changed::<SpawnedChunks>),
    )
        .chain_ignore_deferred()
        .run_if(resource_changed::<ActiveArea>);
    app.add_observer(sort_into_chunks)
        .add_systems(FixedUpdate, (active_area::update, stream).chain().in_set(TickSystems::Spawn));
}

/// The chunks whose contents are entities now.
#[derive(Resource, Default)]
pub(super) struct SpawnedChunks(Vec<Chunk>);

/// What there is to spawn in each chunk, besides its terrain.
#[derive(Resource, Default)]
struct ChunkIndex(HashMap<Chunk, ChunkContents>);

#[derive(Default)]
struct ChunkContents {
    /// Indices in the world's things.
    things: Vec<usize>,
    shaped_gates: Vec<ShapedGate>,
    /// The devices that reach into it. One may be longer than a chunk, and so belong to several.
    devices: Vec<usize>,
}

fn sort_into_chunks(_: On<RunStarted>, current: Res<CurrentWorld>, mut commands: Commands) {
    let mut chunks = HashMap::<_, ChunkContents>::new();
    for (index, thing) in current.world.things.iter().enumerate() {
        if matches!(thing.kind, ThingKind::Device(_)) {
            for chunk in Chunk::covering(devices::extent(thing)) {
                chunks.entry(chunk).or_default().devices.push(index);
            }
        } else {
            chunks.entry(Chunk::holding(thing.at)).or_default().things.push(index);
        }
    }
    for gate in ShapedGate::find_all(&current) {
        chunks.entry(Chunk::holding(gate.at)).or_default().shaped_gates.push(gate);
    }
    commands.insert_resource(ChunkIndex(chunks));
}

fn despawn_far_chunks(
    area: Res<ActiveArea>,
    mut spawned: ResMut<SpawnedChunks>,
    entities: Query<(Entity, &Chunk)>,
    mut commands: Commands,
) {
    let is_near = |chunk: &Chunk| {
        area.blocks().any(|block| block.grown(DESPAWN_MARGIN).overlaps(chunk.tiles()))
    };
    if spawned.0.iter().all(is_near) {
        return;
    }
    spawned.0.retain(is_near);
    for (entity, _) in entities.iter().filter(|(_, chunk)| !is_near(chunk)) {
        commands.entity(entity).despawn();
    }
}

fn spawn_near_chunks(
    area: Res<ActiveArea>,
    mut spawned: ResMut<SpawnedChunks>,
    spawner: ChunkSpawner<'_>,
    mut commands: Commands,
) {
    for chunk in area.blocks().flat_map(|block| Chunk::covering(block.grown(SPAWN_MARGIN))) {
        if !spawned.0.contains(&chunk) {
            spawned.0.push(chunk);
            spawner.spawn(chunk, &mut commands);
        }
    }
}

/// A device is an entity while any of its chunks is spawned.
fn stream_devices(
    hero: Single<&Hero>,
    spawned: Res<SpawnedChunks>,
    spawner: ChunkSpawner<'_>,
    present: Query<(Entity, &ThingIndex), With<Device>>,
    mut commands: Commands,
) {
    let contents = spawned.0.iter().filter_map(|chunk| spawner.index.0.get(chunk));
    let mut wanted: BTreeSet<_> = contents.flat_map(|it| it.devices.iter().copied()).collect();
    for (entity, ThingIndex(index)) in &present {
        if !wanted.remove(index) {
            commands.entity(entity).despawn();
        }
    }
    for index in wanted {
        let room = spawner.rooms[spawner.current.thing(index).room];
        let mut entity = commands.spawn((PartOfWorld, ChildOf(room)));
        devices::insert_components(&mut entity, index, &hero, &spawner.current);
    }
}

#[derive(SystemParam)]
struct ChunkSpawner<'w> {
    current: Res<'w, CurrentWorld>,
    progress: Res<'w, Progress>,
    rooms: Res<'w, RoomEntities>,
    index: Res<'w, ChunkIndex>,
}

impl ChunkSpawner<'_> {
    fn spawn(&self, chunk: Chunk, commands: &mut Commands) {
        let current = &*self.current;
        let in_room = |room: RoomId| (chunk, PartOfWorld, ChildOf(self.rooms[room]));

        let owners: BTreeSet<_> = chunk.tiles().tiles().map(|at| current.owner_of(at)).collect();
        for room in owners {
            for collider in physics::terrain_colliders(current, chunk.tiles(), room) {
                commands.spawn((collider, in_room(room)));
            }
        }

        let Some(contents) = self.index.0.get(&chunk) else { return };
        for gate in &contents.shaped_gates {
            commands.spawn((gate.bundle(current), in_room(gate.room)));
        }
        for &index in &contents.things {
            let thing = current.thing(index);
            if things::is_absent(index, thing, &self.progress) {
                continue;
            }
            let mut entity = commands.spawn(in_room(thing.room));
            match thing.kind {
                ThingKind::Enemy(kind) => {
                    entity.insert(combat::enemy(kind, thing));
                }
                ThingKind::Guardian(_) => {
                    entity.insert(combat::guardian(index, current));
                }
                _ => things::insert_components(&mut entity, index, current),
            }
        }
    }
}
