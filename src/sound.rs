//! Effects and music. With no sound device Bevy plays nothing, and the game goes on.

use std::collections::HashMap;
use std::env;
use std::path::Path;
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver};

use bevy::audio::Volume;
use bevy::prelude::*;
use keyhollow_assets::sound::{Effect, Music};
use keyhollow_world::TreasureKind;

use crate::menu::Click;
use crate::play::{Cue, Guardian, Happening, Phase, Stage};
use crate::screen::{Frame, Screen};
use crate::settings::Settings;
use crate::view::View;

const CROSS_FADE_SECONDS: f32 = 1.5;
/// What happens further than this many pixels outside the view is not heard.
const EARSHOT: f32 = 48.0;

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Startup, start_recording).add_systems(
        Update,
        (shelve, play_effects, play_music, clear_unplayed).chain().in_set(Frame::Dress),
    );
}

/// False on a Linux machine with no sound card, sound server or ALSA set-up of the user's own.
/// Merely looking for a device there makes ALSA print a screenful of errors.
pub(crate) fn may_be_heard() -> bool {
    let is_in = |folder: &str, name: &str| {
        env::var_os(folder).is_some_and(|folder| Path::new(&folder).join(name).exists())
    };
    !cfg!(target_os = "linux")
        || Path::new("/dev/snd").exists()
        || ["PULSE_SERVER", "PIPEWIRE_REMOTE", "ALSA_CONFIG_PATH"]
            .iter()
            .any(|name| env::var_os(name).is_some())
        || ["pulse/native", "pipewire-0"].iter().any(|socket| is_in("XDG_RUNTIME_DIR", socket))
        || is_in("HOME", ".asoundrc")
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Sound {
    Effect(Effect),
    Music(Music),
}

/// The sounds that are ready. They are synthesised on a thread, so that the game starts at once.
#[derive(Resource)]
struct Shelf {
    ready: HashMap<Sound, Handle<AudioSource>>,
    coming: Mutex<Receiver<(Sound, Vec<u8>)>>,
}

/// A piece of music that is playing, and how far it has faded in.
#[derive(Component)]
struct Track(Music, f32);

/// An effect, and when it was asked for.
#[derive(Component)]
struct Asked(f64);

fn start_recording(mut commands: Commands) {
    let (sender, coming) = mpsc::channel();
    std::thread::spawn(move || {
        let effects = Effect::ALL.iter().map(|&effect| (Sound::Effect(effect), effect.wav()));

        // Sending fails only once the game has ended.
        effects
            .chain(Music::all().map(|music| (Sound::Music(music), music.wav())))
            .try_for_each(|made| sender.send(made))
            .ok();
    });
    commands.insert_resource(Shelf { ready: HashMap::new(), coming: Mutex::new(coming) });
}

fn shelve(shelf: ResMut<Shelf>, mut sources: ResMut<Assets<AudioSource>>) {
    let Shelf { ready, coming } = shelf.into_inner();
    for (sound, wav) in coming.get_mut().into_iter().flat_map(|coming| coming.try_iter()) {
        ready.insert(sound, sources.add(AudioSource { bytes: wav.into() }));
    }
}

/// The ear hears loudness by ratios, so equal steps of a dial are squared.
fn loudness(tenths: u8) -> f32 {
    (f32::from(tenths) / 10.0).powi(2)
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
        let Some(source) =
            shelf.ready.get(&Sound::Effect(effect)).filter(|_| !played.contains(&effect))
        else {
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

fn play_music(
    guardians: Query<&Guardian>,
    mut tracks: Query<(Entity, &mut Track, Option<&mut AudioSink>)>,
    shelf: Res<Shelf>,
    stage: Res<Stage>,
    view: Res<View>,
    screen: Res<State<Screen>>,
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    mut commands: Commands,
) {
    let is_fight = guardians.iter().any(|guardian| guardian.phase != Phase::Asleep);
    let wanted = if is_fight { Music::Guardian } else { Music::Biome(stage.biome(view.room)) };
    let is_new = tracks.iter().all(|(_, track, _)| track.0 != wanted);
    if let Some(source) = shelf.ready.get(&Sound::Music(wanted)).filter(|_| is_new) {
        let playback = PlaybackSettings::LOOP.with_volume(Volume::SILENT);
        commands.spawn((AudioPlayer::new(source.clone()), playback, Track(wanted, 0.0)));
    }
    let hush = if *screen.get() == Screen::Playing { 1.0 } else { 0.7 };
    for (entity, mut track, sink) in &mut tracks {
        let step = time.delta_secs() / CROSS_FADE_SECONDS;
        track.1 = (track.1 + if track.0 == wanted { step } else { -step }).min(1.0);
        if track.1 < 0.0 {
            commands.entity(entity).despawn();
        } else if let Some(mut sink) = sink {
            sink.set_volume(Volume::Linear(track.1 * hush * loudness(settings.music)));
        }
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
