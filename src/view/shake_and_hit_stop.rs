//! What gives a blow its weight: a shake of the screen, and a hit stop, in which the game stands still.

use bevy::prelude::*;

use super::View;
use crate::ability_pause::{self, AbilityPause};
use crate::play::{EventKind, GameEvent};
use crate::screen::FrameSystems;
use crate::settings::Settings;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<HitStop>()
        .add_plugins(ability_pause::plugin)
        .add_systems(Update, (start, set_game_speed).chain().in_set(FrameSystems::UpdateVisuals));
}

/// Seconds for which the game has yet to stand still.
#[derive(Resource, Default)]
struct HitStop(f32);

fn start(mut events: MessageReader<GameEvent>, mut view: ResMut<View>, mut stop: ResMut<HitStop>) {
    for event in events.read() {
        let (shake_pixels, stop_seconds) = match event.what {
            EventKind::GuardianSlain => (7.0, 0.3),
            EventKind::Hurt => (4.0, 0.1),
            EventKind::Missed => (2.5, 0.08),
            EventKind::Smashed => (4.0, 0.05),
            EventKind::GuardianWoke => (6.0, 0.0),
            EventKind::GuardianStomped => (3.5, 0.0),
            EventKind::EnemySlain => (2.0, 0.04),
            EventKind::Gained(_) => (2.0, 0.12),
            _ => continue,
        };
        view.shake = view.shake.max(shake_pixels);
        stop.0 = stop.0.max(stop_seconds);
    }
}

/// A hit stop and the speed assist only change how soon the next tick comes, never what it does.
fn set_game_speed(
    real: Res<Time<Real>>,
    settings: Res<Settings>,
    pause: Option<Res<AbilityPause>>,
    mut stop: ResMut<HitStop>,
    mut time: ResMut<Time<Virtual>>,
) {
    let is_still = stop.0 > 0.0 || pause.is_some();
    time.set_relative_speed(if is_still { 0.0 } else { f32::from(settings.speed) / 10.0 });
    stop.0 = (stop.0 - real.delta_secs()).max(0.0);
}
