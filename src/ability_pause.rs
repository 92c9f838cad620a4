//! The moment for which the game stands still when the hero takes an ability.
//!
//! Like a hit stop, it only delays the next tick. So it is no part of a run: autoplay's route goes
//! on where it was, and a save has the ability from the start of the pause.

use bevy::prelude::*;
use keyhollow_world::KeyId;

use crate::play::{CurrentWorld, EventKind, GameEvent, RunStarted};
use crate::screen::{FrameSystems, Screen, frame_seconds};

pub(crate) fn plugin(app: &mut App) {
    let count = count.run_if(resource_exists::<AbilityPause>).run_if(in_state(Screen::Playing));
    app.add_observer(|_: On<RunStarted>, mut it: Commands| it.remove_resource::<AbilityPause>())
        .add_systems(Update, (count, start).chain().in_set(FrameSystems::HandleInput));
}

/// It is there while the pause lasts.
#[derive(Resource)]
pub(crate) struct AbilityPause {
    pub key: KeyId,
    /// In real seconds.
    pub age: f32,
}

impl AbilityPause {
    /// It ends on the last chord of the ability's fanfare.
    pub(crate) const SECONDS: f32 = 1.4;
}

fn start(mut events: MessageReader<GameEvent>, current: Res<CurrentWorld>, mut commands: Commands) {
    for event in events.read() {
        if let EventKind::Gained(key) = event.what
            && current.world.layout.keys[key].kind.is_ability()
        {
            commands.insert_resource(AbilityPause { key, age: 0.0 });
        }
    }
}

fn count(time: Res<Time<Real>>, mut pause: ResMut<AbilityPause>, mut commands: Commands) {
    pause.age += frame_seconds(&time);
    if pause.age >= AbilityPause::SECONDS {
        commands.remove_resource::<AbilityPause>();
    }
}
