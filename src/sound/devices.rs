//! The sounds that devices make by themselves, and those that go on while the hero uses one.

use bevy::prelude::*;
use keyhollow_assets::sound::Effect;
use keyhollow_world::DeviceKind;

use super::effects::{EARSHOT, PlayEffect};
use crate::play::{CurrentWorld, Device, Hero, Progress};
use crate::screen::{FrameSystems, Screen};
use crate::view::{Change, DeviceChange, View, is_due, marked_hook};

/// A device is heard in full within the first many pixels of the hero, and at [`FAINTEST`] beyond
/// the second. A saw, which never stops, is not heard beyond the third.
const NEAR: f32 = 48.0;
const FAR: f32 = 240.0;
const SAW_RANGE: f32 = 128.0;
const FAINTEST: f32 = 0.2;

/// Seconds from one to the next of each sound that is played over and over.
const SLIDE_PERIOD: f64 = 0.15;
const FLOW_PERIOD: f64 = 0.4;
const SAW_PERIOD: f64 = 0.18;

pub(super) fn plugin(app: &mut App) {
    let while_playing = (play_hero, play_saws).run_if(in_state(Screen::Playing));
    app.add_systems(Update, (play_changes, while_playing).in_set(FrameSystems::UpdateVisuals));
}

/// How many pixels a device is from the hero, unless it is too far outside the view to be heard.
fn distance(area: Rect, hero: &Hero, view: &View) -> Option<f32> {
    let is_heard = !view.area().inflate(EARSHOT).intersect(area).is_empty();
    is_heard.then(|| hero.middle().clamp(area.min, area.max).distance(hero.middle()))
}

fn play_changes(
    mut changes: MessageReader<DeviceChange>,
    hero: Single<&Hero>,
    view: Res<View>,
    mut effects: MessageWriter<PlayEffect>,
) {
    for &DeviceChange { what, area, .. } in changes.read() {
        let Some(distance) = distance(area, &hero, &view) else { continue };
        let fading = 1.0.lerp(FAINTEST, f32::inverse_lerp(NEAR, FAR, distance).clamp(0.0, 1.0));
        let (effect, volume) = match what {
            Change::LedgeFell => (Effect::LedgeFall, fading),
            Change::LedgeCameBack => (Effect::LedgeBack, fading),
            Change::MoverStarted => (Effect::MoverStart, fading),
            Change::MoverStopped => (Effect::MoverStop, fading),
            Change::JetWarned => (Effect::JetWarning, fading),
            Change::JetLit => (Effect::JetBurn, fading),
            Change::RefillCameBack => (Effect::RefillBack, fading),
            // A switch's time matters wherever the hero is.
            Change::SwitchTicked => (Effect::SwitchWarning, 0.4),
            Change::SwitchWarned => (Effect::SwitchWarning, 1.0),
            Change::SwitchRanOut => (Effect::SwitchBack, 1.0),
            // The press of its button has a sound already.
            Change::SwitchThrown => continue,
        };
        effects.write(PlayEffect { effect, volume });
    }
}

/// The nearest saw whines, and louder as it comes closer.
fn play_saws(
    hero: Single<&Hero>,
    devices: Query<&Device>,
    view: Res<View>,
    time: Res<Time>,
    mut effects: MessageWriter<PlayEffect>,
) {
    if !is_due(&time, SAW_PERIOD) {
        return;
    }
    let saws = devices.iter().filter(|it| it.settings.kind == DeviceKind::Saw);
    let nearest = saws.filter_map(|saw| distance(saw.area(), &hero, &view)).reduce(f32::min);
    if let Some(distance) = nearest.filter(|&distance| distance < SAW_RANGE) {
        effects.write(PlayEffect { effect: Effect::Saw, volume: 1.0 - distance / SAW_RANGE });
    }
}

fn play_hero(
    hero: Single<&Hero>,
    current: Res<CurrentWorld>,
    devices: Query<&Device>,
    progress: Res<Progress>,
    time: Res<Time>,
    mut last_hook: Local<Option<usize>>,
    mut effects: MessageWriter<PlayEffect>,
) {
    if hero.dead_ticks > 0 {
        return;
    }
    let (player, course) = (hero.player(), &current.course);
    let is_in = |kind| {
        let feet = player.body().feet();
        devices.iter().any(|it| it.settings.kind == kind && it.tiles.contains(feet))
    };
    let lasting = if player.is_clinging() {
        Some((Effect::Slide, SLIDE_PERIOD))
    } else if player.is_gliding() {
        let wind = if is_in(DeviceKind::Updraft) { Effect::Updraft } else { Effect::GlideWind };
        Some((wind, FLOW_PERIOD))
    } else if player.is_swimming(course) && is_in(DeviceKind::Current) {
        Some((Effect::Current, FLOW_PERIOD))
    } else {
        None
    };
    if let Some((effect, _)) = lasting.filter(|&(_, period)| is_due(&time, period)) {
        effects.write(effect.into());
    }

    let hook = marked_hook(&hero, &current, &progress);
    if std::mem::replace(&mut *last_hook, hook) != hook && hook.is_some() {
        effects.write(Effect::HookInReach.into());
    }
}
