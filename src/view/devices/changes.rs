//! What devices near the hero do by themselves, and the dust and sparks that go with it.

use bevy::prelude::*;
use keyhollow_assets::art::{self, DeviceLook, Sprite as Art};
use keyhollow_motion::{DeviceStage, DeviceState};
use keyhollow_world::{Device as Settings, DeviceKind, Rect as Tiles};

use crate::play::{CurrentWorld, Device, Hero, ThingIndex, coordinates};
use crate::view::Depth;
use crate::view::animation::AnimatedSprite;
use crate::view::effects::{AQUA, DUST, GOLD};
use crate::view::particles::{Particles, Spray};
use crate::view::sprite_cache::SpriteId;

/// A thrown switch ticks once in so many ticks, and faster while it warns.
const SLOW_TICKING: i32 = 30;
const FAST_TICKING: i32 = 10;
const GRIT: Spray = Spray { count: 3, speed: 30.0, gravity: 300.0 };
const GLINTS: Spray = Spray { count: 2, speed: 30.0, gravity: -30.0 };
/// Specks come from at most so many tiles of one device.
const MOST_TILES: usize = 24;

/// A device near the hero has changed.
#[derive(Message, Clone, Copy, Debug)]
pub(crate) struct DeviceChange {
    /// Its index in the world's things.
    pub thing: usize,
    pub what: Change,
    /// The pixels that it takes up.
    pub area: Rect,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    LedgeFell,
    LedgeCameBack,
    MoverStarted,
    MoverStopped,
    JetWarned,
    JetLit,
    RefillCameBack,
    SwitchThrown,
    SwitchTicked,
    SwitchWarned,
    SwitchRanOut,
}

/// A device as it was in the last frame.
#[derive(Component, Clone, Copy)]
pub(super) struct LastSeen {
    state: DeviceState,
    is_moving: bool,
}

impl LastSeen {
    pub(super) fn new(settings: Settings, tiles: Tiles, state: DeviceState) -> Self {
        Self { state, is_moving: is_under_way(settings, tiles, state) }
    }
}

/// Whether it is a mover between the ends of its track. A slow one does not move in every tick.
pub(super) fn is_under_way(settings: Settings, tiles: Tiles, state: DeviceState) -> bool {
    let all = coordinates::area(tiles);
    let platform = Vec2::new(settings.width as f32, 1.0) * coordinates::TILE;
    let from_middle = (coordinates::of_area(state.area).center() - all.center()).abs();
    settings.kind == DeviceKind::Mover && from_middle.cmplt((all.size() - platform) / 2.0).any()
}

fn change(kind: DeviceKind, before: LastSeen, now: LastSeen) -> Option<Change> {
    use DeviceKind::{Crumble, Jet, Mover, Refill, Switch};
    let (was, is) = (before.state, now.state);
    let has_become = |stage| is.stage == stage && was.stage != stage;
    let warns = matches!(is.stage, DeviceStage::Warning | DeviceStage::Returning);
    let beat = |state: DeviceState| {
        let ticks = if warns { FAST_TICKING } else { SLOW_TICKING };
        state.ticks_left.map(|left| (left - 1) / ticks)
    };
    Some(match kind {
        Crumble if was.is_there() && !is.is_there() => Change::LedgeFell,
        Crumble if !was.is_there() && is.is_there() => Change::LedgeCameBack,
        Mover if now.is_moving && !before.is_moving => Change::MoverStarted,
        Mover if before.is_moving && !now.is_moving => Change::MoverStopped,
        Jet if has_become(DeviceStage::Warning) => Change::JetWarned,
        Jet if has_become(DeviceStage::Active) => Change::JetLit,
        Refill if has_become(DeviceStage::Ready) => Change::RefillCameBack,
        Switch if is.is_thrown && !was.is_thrown => Change::SwitchThrown,
        Switch if was.is_thrown && !is.is_thrown => Change::SwitchRanOut,
        Switch if warns && beat(is) != beat(was) => Change::SwitchWarned,
        Switch if beat(is) < beat(was) => Change::SwitchTicked,
        _ => return None,
    })
}

pub(super) fn announce(
    mut devices: Query<(&Device, &ThingIndex, &mut LastSeen)>,
    hero: Single<&Hero>,
    current: Res<CurrentWorld>,
    mut changes: MessageWriter<DeviceChange>,
) {
    for (device, &ThingIndex(thing), mut seen) in &mut devices {
        let kind = device.settings.kind;
        let now = LastSeen::new(device.settings, device.tiles, device.state);
        // The clock of a room that was left goes back to its start in silence.
        let is_running = !kind.has_clock() || current.thing(thing).room == hero.room();
        if let Some(what) = change(kind, *seen, now).filter(|_| is_running) {
            changes.write(DeviceChange { thing, what, area: device.area() });
        }
        *seen = now;
    }
}

pub(super) fn show(
    mut changes: MessageReader<DeviceChange>,
    current: Res<CurrentWorld>,
    mut particles: Particles<'_, '_>,
) {
    for &DeviceChange { thing, what, area } in changes.read() {
        let Some(placed) = current.course.device(thing) else { continue };
        let (biome, middle) = (current.biome(placed.room), area.center());
        let tiles = placed.tiles.tiles().take(MOST_TILES).map(coordinates::middle);
        match what {
            Change::LedgeFell => {
                let id = SpriteId::Device(DeviceLook::LedgeFalling, biome, placed.tiles.size());
                let stones = particles.sprites.animation(id);
                let seconds = stones.seconds();
                let stones = AnimatedSprite::centred(stones, Depth::Thing);
                particles.show(stones, middle, Vec2::ZERO, seconds);
                tiles.for_each(|at| particles.spray(GRIT, at, art::map_colour(biome)));
            }
            Change::LedgeCameBack => {
                tiles
                    .for_each(|at| particles.puff(Art::Dust, at + Vec2::Y * 6.0, Vec2::ZERO, DUST));
            }
            Change::RefillCameBack => particles.sparkle(middle, AQUA, 3),
            Change::SwitchThrown | Change::SwitchRanOut => {
                tiles.for_each(|at| particles.spray(GLINTS, at, GOLD));
            }
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use keyhollow_motion::{Course, Input, Player};
    use keyhollow_world::KeySet;
    use keyhollow_world::sketch::Sketch;

    use super::Change::*;
    use super::*;

    /// What the device `d` does in some ticks, while the player walks right for the first few.
    fn changes(drawing: &str, name: &str, walked: u32, ticks: u32) -> Vec<Change> {
        let sketch = Sketch::of_format_2(drawing).device('d', name);
        let course = Course::new(&sketch.world());
        let (placed, mut player) =
            (&course.devices()[0], Player::standing(sketch.find('S'), &course));
        let look = |player: &Player| {
            let state = player.device_state(placed.thing, &course).unwrap();
            LastSeen::new(placed.device, placed.tiles, state)
        };
        let mut seen = look(&player);
        let step = |tick| {
            let mut input = Input::default();
            input.steer = i8::from(tick < walked);
            player.step(input, KeySet::EMPTY, &course);
            let now = look(&player);
            change(placed.device.kind, std::mem::replace(&mut seen, now), now)
        };
        (0..ticks).filter_map(step).collect()
    }

    #[test]
    fn each_change_is_told_once_and_a_warning_comes_first() {
        let flat = "........ ....dddd S....... ########";
        assert_eq!(changes(flat, "jet", 0, 200), [JetWarned, JetLit]);
        assert_eq!(changes(flat, "mover", 0, 70), [MoverStarted, MoverStopped]);
        let ledge = ".... S... #ddd .... .... .... ####";
        assert_eq!(changes(ledge, "crumble", 12, 200), [LedgeFell, LedgeCameBack]);

        let switch = changes("......d..# S.....d..# ##########", "switch", 28, 300);
        assert_eq!(switch[..2], [SwitchThrown, SwitchTicked]);
        assert!(switch.ends_with(&[SwitchWarned, SwitchWarned, SwitchWarned, SwitchRanOut]));
    }
}
