//! The sound of each thing that happens.

use std::collections::HashMap;
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver};

use bevy::audio::Volume;
use bevy::prelude::*;
use keyhollow_assets::sound::Effect;
use keyhollow_world::TreasureKind;

use super::loudness;
use crate::menu::Click;
use crate::play::{Cue, Happening, Stage};
use crate::screen::Frame;
use crate::settings::Settings;
use crate::view::View;

/// What happens further than this many pixels outside the view is not heard.
const EARSHOT: f32 = 48.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, start_recording)
        .add_systems(Update, (shelve, play_effects, clear_unplayed).chain().in_set(Frame::Dress));
}

/// The sounds that are ready. They are synthesised on a thread, so that the game starts at once.
#[derive(Resource)]
struct Shelf {
    ready: HashMap<Effect, Handle<AudioSource>>,
    coming: Mutex<Receiver<(Effect, Vec<u8>)>>,
}

/// An effect, and when it was asked for.
#[derive(Component)]
struct Asked(f64);

fn start_recording(mut commands: Commands) {
    let (sender, coming) = mpsc::channel();
    std::thread::spawn(move || {
        // Sending fails only once the game has ended.
        Effect::ALL.iter().try_for_each(|&effect| sender.send((effect, effect.wav()))).ok();
    });
    commands.insert_resource(Shelf { ready: HashMap::new(), coming: Mutex::new(coming) });
}

fn shelve(shelf: ResMut<Shelf>, mut sources: ResMut<Assets<AudioSource>>) {
    let Shelf { ready, coming } = shelf.into_inner();
    for (sound, wav) in coming.get_mut().into_iter().flat_map(|coming| coming.try_iter()) {
        ready.insert(sound, sources.add(AudioSource { bytes: wav.into() }));
    }
}

fn effect_of(what: Happening, stage: &Stage) -> Option<Effect> {
    Some(match what {
        Happening::Stepped => Effect::Step,
        Happening::Jumped => Effect::Jump,
        Happening::EnemyLeapt => Effect::EnemyLeap,
        Happening::ShotSpent => Effect::ShotSpent,
        Happening::AirJumped => Effect::AirJump,
        Happening::Dashed => Effect::Dash,
        Happening::Landed => Effect::Land,
        Happening::Splashed => Effect::Splash,
        Happening::Shrank => Effect::Shrink,
        Happening::Grew => Effect::Grow,
        Happening::Hurt => Effect::Hurt,
        Happening::Died => Effect::Death,
        Happening::Fired => Effect::Shoot,
        Happening::EnemyFired => Effect::EnemyShoot,
        Happening::EnemyHit => Effect::Hit,
        Happening::EnemySlain => Effect::EnemyDeath,
        Happening::GuardianWoke => Effect::GuardianRoar,
        Happening::GuardianWarned => Effect::GuardianAttack,
        Happening::GuardianStomped => Effect::GuardianStomp,
        Happening::Smashed => Effect::Barrier,
        Happening::GuardianSlain => Effect::GuardianDefeat,
        Happening::Gained(key) if stage.world.layout.keys[key].kind.is_ability() => Effect::Ability,
        Happening::Gained(_) => Effect::Key,
        Happening::Found(TreasureKind::Chest) => Effect::Chest,
        Happening::Found(TreasureKind::Heart) | Happening::Bought => Effect::Heart,
        Happening::Found(_) => Effect::Gem,
        Happening::CoinCaught => Effect::Coin,
        Happening::DoorOpened | Happening::DoorClosed => Effect::Door,
        Happening::StoppedBy(_) | Happening::TeleporterAsleep(_) => Effect::Locked,
        Happening::LeverPulled => Effect::Lever,
        Happening::Rested | Happening::StopFound => Effect::Shrine,
        Happening::Teleported | Happening::Revived => Effect::Teleport,
        Happening::Won => Effect::Victory,
        Happening::ShrineUsed | Happening::StopUsed => return None,
    })
}

fn play_effects(
    mut cues: MessageReader<Cue>,
    mut clicks: MessageReader<Click>,
    shelf: Res<Shelf>,
    stage: Res<Stage>,
    view: Res<View>,
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    mut commands: Commands,
) {
    let is_heard = |cue: &&Cue| {
        matches!(cue.what, Happening::Teleported | Happening::Revived)
            || view.area().inflate(EARSHOT).contains(cue.at)
    };
    let clicks = clicks.read().map(|click| match click {
        Click::Moved => Effect::MenuMove,
        Click::Chose => Effect::MenuAccept,
        Click::Refused => Effect::Locked,
    });
    let mut played = Vec::new();
    for effect in
        cues.read().filter(is_heard).filter_map(|cue| effect_of(cue.what, &stage)).chain(clicks)
    {
        let Some(source) = shelf.ready.get(&effect).filter(|_| !played.contains(&effect)) else {
            continue;
        };
        played.push(effect);
        // A sound that comes many times a minute tires the ear less when its pitch wanders.
        let wanders = matches!(
            effect,
            Effect::Step | Effect::Jump | Effect::Land | Effect::Shoot | Effect::Hit | Effect::Coin
        );
        let speed = 1.0 + f32::from(wanders) * 0.06 * (time.elapsed_secs_wrapped() * 997.0).sin();
        let playback = PlaybackSettings::DESPAWN
            .with_volume(Volume::Linear(loudness(settings.effects)))
            .with_speed(speed);
        commands.spawn((
            AudioPlayer::new(source.clone()),
            playback,
            Asked(time.elapsed_secs_f64()),
        ));
    }
}

/// Without a sound device no effect ever starts or ends, and they would pile up.
fn clear_unplayed(
    effects: Query<(Entity, &Asked), Without<AudioSink>>,
    time: Res<Time<Real>>,
    mut commands: Commands,
) {
    for (entity, _) in effects.iter().filter(|(_, asked)| time.elapsed_secs_f64() - asked.0 > 1.0) {
        commands.entity(entity).despawn();
    }
}
