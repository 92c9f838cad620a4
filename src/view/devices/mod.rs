//! The pictures of devices. Each follows the state in its [`Device`].

mod changes;
mod parts;

use bevy::prelude::*;
use keyhollow_assets::art::DeviceLook;
use keyhollow_motion::DeviceStage;
use keyhollow_world::{Pos, Rect as Tiles};

pub(crate) use self::changes::{Change, DeviceChange};
use self::parts::Part;
pub(super) use self::parts::tiles_kept_clear;
use super::animation::AnimatedSprite;
use super::darkness::Glimmer;
use super::particles::Particles;
use super::sprite_cache::{SpriteId, Sprites};
use crate::play::{CurrentWorld, Device, Hero, ThingIndex, coordinates};
use crate::screen::FrameSystems;

/// No mover or saw goes this many pixels in a tick, unless its room's clock has started again.
const SNAP_PIXELS: f32 = 4.0;
/// Then it fades out where it was, and in where it is, over so many seconds.
const FADE_OUT_SECONDS: f32 = 0.35;
const FADE_IN_SECONDS: f32 = 0.25;
/// A flame dies away over so many seconds.
const FLAME_OUT_SECONDS: f32 = 0.1;
/// The `speed` of a current that flows as fast as its drawing does.
const DRAWN_CURRENT_SPEED: f32 = 550.0;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<DeviceChange>().add_systems(FixedLast, follow_tick).add_systems(
        Update,
        (add_sprites, changes::announce, changes::show, pose)
            .chain()
            .in_set(FrameSystems::UpdateVisuals),
    );
}

/// What the pictures of a device, which are its children, remember of the last ticks.
#[derive(Component)]
#[require(Visibility)]
struct DrawnDevice {
    /// Where the middle of its area was a tick ago, and where it is.
    before: Vec2,
    middle: Vec2,
    /// Whether it has jumped to another place since the last frame.
    has_snapped: bool,
    /// Whether it is a spring that has thrown the hero since the last frame.
    has_fired: bool,
    /// From 0 just after such a jump, to 1.
    opacity: f32,
}

fn add_sprites(
    newcomers: Query<(Entity, &Device, &ThingIndex), Without<DrawnDevice>>,
    current: Res<CurrentWorld>,
    mut sprites: Sprites<'_>,
    mut commands: Commands,
) {
    for (entity, device, &ThingIndex(index)) in &newcomers {
        let (middle, mut entity) = (device.area().center(), commands.entity(entity));
        entity.insert((
            DrawnDevice {
                before: middle,
                middle,
                has_snapped: false,
                has_fired: false,
                opacity: 1.0,
            },
            changes::LastSeen::new(device.settings, device.tiles, device.state),
        ));
        for part in Part::all_of(device.settings, device.tiles, &current.world.tiles) {
            let (look, biome) = (part.look(device), current.biome(current.thing(index).room));
            let animation = sprites.animation(SpriteId::Device(look, biome, part.tiles.size()));
            let animated = AnimatedSprite::centred(animation, parts::depth(look));
            entity.with_child((part, animated, Glimmer::default()));
        }
    }
}

fn follow_tick(mut devices: Query<(&Device, &ThingIndex, &mut DrawnDevice)>, hero: Single<&Hero>) {
    for (device, &ThingIndex(index), mut drawn) in &mut devices {
        (drawn.before, drawn.middle) = (drawn.middle, device.area().center());
        if (drawn.middle - drawn.before).abs().max_element() > SNAP_PIXELS {
            (drawn.before, drawn.has_snapped) = (drawn.middle, true);
        }
        drawn.has_fired |= hero.moved.sprung == Some(index);
    }
}

fn pose(
    mut devices: Query<(&Device, &ThingIndex, &mut DrawnDevice, &Children)>,
    mut parts: Query<(&mut Part, &mut AnimatedSprite, &mut Transform, &mut Glimmer), Without<Hero>>,
    hero: Single<(&Hero, &AnimatedSprite)>,
    current: Res<CurrentWorld>,
    time: Res<Time>,
    tick: Res<Time<Fixed>>,
    mut particles: Particles<'_, '_>,
) {
    let (body, soles) = (hero.0.player().body(), hero.1.place());
    let risen_lava = devices.iter().map(|it| it.0).filter(|it| parts::is_lava(it.settings));
    let risen_lava: Vec<_> =
        risen_lava.filter(|it| it.state.stage != DeviceStage::Ready).map(|it| it.tiles).collect();
    // Lava has no surface where more lies on it from end to end.
    let is_under_lava = |tiles: Tiles| {
        let ends = [tiles.min.x, tiles.max.x].map(|x| Pos::new(x, tiles.min.y - 1));
        ends.iter().all(|&at| risen_lava.iter().any(|it| it.contains(at)))
    };
    for (device, &ThingIndex(index), mut drawn, children) in &mut devices {
        let biome = current.biome(current.thing(index).room);
        let origin = coordinates::area(device.tiles).center();
        let (has_snapped, has_fired) = (drawn.has_snapped, drawn.has_fired);
        (drawn.has_snapped, drawn.has_fired) = (false, false);
        let opacity = (drawn.opacity + time.delta_secs() / FADE_IN_SECONDS).min(1.0);
        drawn.opacity = if has_snapped { 0.0 } else { opacity };
        let mut middle = drawn.before.lerp(drawn.middle, tick.overstep_fraction());
        if body.y == device.state.area.top {
            // A mover is rounded to whole pixels with its rider, or the two would jitter apart.
            middle = soles.round() + (middle - soles + 0.25).floor();
        }

        let mut parts = parts.iter_many_mut(children);
        while let Some((mut part, mut animated, mut transform, mut glimmer)) = parts.fetch_next() {
            let look = match (part.look(device), part.shown) {
                (DeviceLook::Spring, _) if has_fired => DeviceLook::SpringFiring,
                (DeviceLook::Spring, Some(DeviceLook::SpringFiring)) if !animated.has_ended() => {
                    DeviceLook::SpringFiring
                }
                (DeviceLook::Lava, _) if is_under_lava(part.tiles) => DeviceLook::LavaDeep,
                (look, _) => look,
            };
            let was_at = origin + transform.translation.xy();
            if has_snapped && part.moves() {
                particles.fade_out(&animated, was_at, FADE_OUT_SECONDS);
            } else if matches!(part.shown, Some(DeviceLook::Flame(_))) && part.shown != Some(look) {
                particles.fade_out(&animated, was_at, FLAME_OUT_SECONDS);
            } else if look == DeviceLook::LavaDrained && part.shown.is_some_and(|it| it != look) {
                particles.fade_out(&animated, was_at, FADE_OUT_SECONDS);
            }
            part.shown = Some(look);

            let id = SpriteId::Device(look, biome, part.tiles.size());
            animated.play(particles.sprites.animation(id));
            let area = coordinates::area(part.tiles);
            *glimmer = parts::glimmer(look, area.half_size());
            let place = if part.moves() { middle } else { area.center() };
            transform.translation = (place - origin).extend(0.0);
            match look {
                DeviceLook::SpringFiring if has_fired => animated.age = 0.0,
                DeviceLook::Current(_) => {
                    animated.pace = device.settings.speed as f32 / DRAWN_CURRENT_SPEED
                }
                DeviceLook::Mover => {
                    animated.pace = f32::from(changes::is_under_way(
                        device.settings,
                        device.tiles,
                        device.state,
                    ))
                }
                _ => {}
            }
            if part.moves() {
                animated.tint = Color::WHITE.with_alpha(drawn.opacity);
            }
        }
    }
}
