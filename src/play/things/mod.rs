//! The things that stand still: a component for each kind, and what touching or using one does.

pub(super) mod devices;
mod doors;
mod gates;
mod goal;
mod keys;
mod levers;
mod shrines;
mod teleporters;
mod touching;
mod treasure;

use bevy::prelude::*;
use keyhollow_world::{Keys, Thing, ThingKind, TreasureKind};

pub use devices::Device;
pub(super) use gates::ShapedGate;
pub use gates::{Gate, GateKind};
pub use goal::Goal;
pub use keys::Key;
pub(super) use keys::gain_key;
pub use levers::Lever;
pub use shrines::Shrine;
pub use teleporters::Teleporter;
pub(crate) use touching::Touching;
pub use treasure::Treasure;

use super::{CurrentWorld, Progress, TickSystems};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<devices::SolidBlocks>().add_systems(
        FixedUpdate,
        (
            touching::find,
            keys::collect,
            treasure::collect,
            goal::win,
            levers::pull,
            shrines::rest,
            shrines::return_on_order,
            teleporters::teleport,
            doors::record_passing,
            doors::open_and_close,
            gates::update_shaped_gates,
            devices::follow_movement,
        )
            .chain_ignore_deferred()
            .in_set(TickSystems::Interact)
            .in_set(ThingSystems),
    );
}

/// The systems that let the hero take and use things.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct ThingSystems;

/// The index in the world's things of a door, a key, a device or another thing that stands still.
/// [`Progress`] and saves know things by this number.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq)]
pub struct ThingIndex(pub usize);

/// Whether a thing has no entity: the spawn never has one, and a pickup loses its own.
pub(super) fn is_absent(index: usize, thing: &Thing, progress: &Progress) -> bool {
    match thing.kind {
        ThingKind::Spawn => true,
        // An opened chest stays.
        ThingKind::Treasure(TreasureKind::Chest) => false,
        ThingKind::Key(_) | ThingKind::Treasure(_) | ThingKind::Guardian(_) => {
            progress.taken.contains(&index)
        }
        _ => false,
    }
}

/// Makes an entity into the thing with an index in the world's things.
pub(super) fn insert_components(
    entity: &mut EntityCommands<'_>,
    index: usize,
    current: &CurrentWorld,
) {
    let (thing, all_keys) = (current.thing(index), &current.world.layout.keys);
    entity.insert(ThingIndex(index));
    match thing.kind {
        ThingKind::Door(_) => doors::insert_components(entity, thing, all_keys),
        _ => insert_touchable(entity, thing, all_keys),
    }
}

/// A thing on one tile, which is taken by touch or used by a button.
fn insert_touchable(entity: &mut EntityCommands<'_>, thing: &Thing, all_keys: &Keys) {
    entity.insert(touching::sensor(thing.at));
    match thing.kind {
        ThingKind::Key(key) => entity.insert(keys::bundle(key, all_keys)),
        ThingKind::Lever(key) => entity.insert(levers::bundle(key, all_keys)),
        ThingKind::Teleporter { to, needs } => entity.insert(teleporters::bundle(to, needs)),
        ThingKind::Treasure(kind) => entity.insert(treasure::bundle(kind)),
        ThingKind::Shrine => entity.insert((Shrine, Name::new("Shrine"))),
        ThingKind::Goal => entity.insert((Goal, Name::new("Goal"))),
        other => entity.insert(Name::new(other.name())),
    };
}
