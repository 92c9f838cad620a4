//! Devices as entities.
//!
//! What a device does to the hero is for `keyhollow_motion` alone to say. Here it only keeps up with
//! that, and stands in the way of enemies, shots and coins.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow_motion::{DeviceStage, DeviceState};
use keyhollow_world::{DeviceKind, Pos, Rect as Tiles, Thing, ThingKind};

use super::ThingIndex;
use crate::play::physics::{CollisionLayer, PLATFORM_DEPTH};
use crate::play::{CurrentWorld, EventKind, GameEvent, Hero, coordinates};

/// A spring, a moving platform, a ladder or the like. Its entity stands still, in the middle of its
/// tiles.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Device {
    /// Its kind and its settings.
    pub settings: keyhollow_world::Device,
    /// Its rectangle. For one that moves, that is all that it sweeps.
    pub tiles: Tiles,
    /// Where it is and what it does in this tick.
    pub state: DeviceState,
}

impl Device {
    /// A mover's platform, a saw's blade or a jet's flame, in pixels; for any other kind, its tiles.
    pub fn area(&self) -> Rect {
        coordinates::of_area(self.state.area)
    }

    /// The tile of its button, if it is a switch.
    pub fn button(&self) -> Option<Pos> {
        button_of(self.settings, self.tiles)
    }

    /// Whether it is a switch whose blocks are there.
    fn is_solid(&self) -> bool {
        self.settings.kind == DeviceKind::Switch && self.state.is_there()
    }

    /// What enemies, shots and coins meet of it, if it is there.
    fn collider(&self) -> Option<(Collider, CollisionGroups)> {
        use DeviceKind::*;
        let mut area = self.area();
        let layer = match self.settings.kind {
            Switch => CollisionLayer::Wall,
            Crumble | Mover => {
                area.min.y = area.max.y - PLATFORM_DEPTH;
                CollisionLayer::Ledge
            }
            Spring | Updraft | Ladder | Ivy | Hook | Jet | Saw | Refill | Current => return None,
        };
        let (offset, half) =
            (area.center() - coordinates::area(self.tiles).center(), area.half_size());
        let shape = Collider::compound(vec![(offset, 0.0, Collider::cuboid(half.x, half.y))]);
        Some((shape, layer.groups()))
    }
}

/// The tile of a switch's button.
pub(crate) fn button_of(device: keyhollow_world::Device, tiles: Tiles) -> Option<Pos> {
    (device.kind == DeviceKind::Switch).then(|| tiles.min.offset(device.button.x, device.button.y))
}

/// All that is to be seen of a thing: its tiles, and a switch's button.
pub(in crate::play) fn extent(thing: &Thing) -> Tiles {
    let tiles = thing.tiles();
    let ThingKind::Device(device) = thing.kind else { return tiles };
    button_of(device, tiles).map_or(tiles, |button| tiles.union(Tiles::spanning(button, button)))
}

/// The switches' blocks that are there in this tick, near the hero.
#[derive(Resource, Default)]
pub(in crate::play) struct SolidBlocks(Vec<Tiles>);

impl SolidBlocks {
    pub(in crate::play) fn cover(&self, at: Pos) -> bool {
        self.0.iter().any(|tiles| tiles.contains(at))
    }
}

fn state_of(index: usize, hero: &Hero, current: &CurrentWorld) -> Option<DeviceState> {
    // After a miss, what caused it stays for one tick more, so that the player can see it.
    let player = hero.before_miss.as_ref().unwrap_or(hero.player());
    let (mut state, thing) = (player.device_state(index, &current.course)?, current.thing(index));
    let is_switch = matches!(thing.kind, ThingKind::Device(it) if it.kind == DeviceKind::Switch);
    // Blocks wait for a hero who is inside them.
    if is_switch && state.is_there() && thing.tiles().overlaps(player.body().tiles()) {
        state.stage = DeviceStage::Returning;
    }
    Some(state)
}

/// Makes an entity into the device with an index in the world's things.
pub(in crate::play) fn insert_components(
    entity: &mut EntityCommands<'_>,
    index: usize,
    hero: &Hero,
    current: &CurrentWorld,
) {
    let thing = current.thing(index);
    let (ThingKind::Device(settings), Some(state)) = (thing.kind, state_of(index, hero, current))
    else {
        return;
    };
    let device = Device { settings, tiles: thing.tiles(), state };
    let place = Transform::from_translation(coordinates::area(device.tiles).center().extend(0.0));
    entity.insert((device, ThingIndex(index), Name::new(format!("{:?}", settings.kind)), place));
    if let Some(collider) = device.collider() {
        entity.insert(collider).insert_if(ColliderDisabled, || !state.is_there());
    }
}

pub(super) fn follow_movement(
    hero: Single<&Hero>,
    current: Res<CurrentWorld>,
    mut devices: Query<(Entity, &ThingIndex, &mut Device, Option<&mut Collider>)>,
    mut blocks: ResMut<SolidBlocks>,
    mut events: MessageWriter<GameEvent>,
    mut commands: Commands,
) {
    blocks.0.clear();
    for (entity, &ThingIndex(index), mut device, collider) in &mut devices {
        let Some(now) = state_of(index, &hero, &current) else { continue };
        let before = device.state;
        device.set_if_neq(Device { state: now, ..*device });
        blocks.0.extend(device.is_solid().then_some(device.tiles));
        if now.stage != before.stage {
            events.write(EventKind::DeviceChanged(index, now.stage).at(device.area().center()));
        }
        let Some(mut collider) = collider else { continue };
        if now.area != before.area
            && let Some((moved, _)) = device.collider()
        {
            *collider = moved;
        }
        if now.is_there() && !before.is_there() {
            commands.entity(entity).remove::<ColliderDisabled>();
        } else if before.is_there() && !now.is_there() {
            commands.entity(entity).insert(ColliderDisabled);
        }
    }
}
