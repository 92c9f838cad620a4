//! The sound of each thing that happens.

use std::collections::HashMap;

use bevy::audio::Volume;
use bevy::prelude::*;
use bevy::tasks::futures::check_ready;
use bevy::tasks::{AsyncComputeTaskPool, Task};
use keyhollow_assets::sound::Effect;
use keyhollow_world::TreasureKind;

use super::loudness;
use crate::menu::MenuSound;
use crate::play::{CurrentWorld, EventKind, GameEvent};
use crate::screen::FrameSystems;
use crate::settings::Settings;
use crate::view::View;

/// What happens further than this many pixels outside the view is not heard.
pub(super) const EARSHOT: f32 = 48.0;

/// The pitch of a sound that comes many times a minute wanders by this share, to tire the ear less.
const PITCH_WANDER: f32 = 0.06;
/// An effect that has not begun after so many seconds never will.
const START_TIMEOUT: f64 = 1.0;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<PlayEffect>().add_systems(Startup, start_synthesising).add_systems(
        Update,
        (collect_synthesised, play_effects, clear_unplayed)
            .chain()
            .in_set(FrameSystems::UpdateVisuals),
    );
}

/// The sound of each effect. They are synthesised in the background, so that the game starts at once.
#[derive(Resource)]
struct SoundBank {
    ready: HashMap<Effect, Handle<AudioSource>>,
    coming: Vec<(Effect, Task<Vec<u8>>)>,
}

/// Asks for an effect. Of several alike in one frame, the loudest is played.
#[derive(Message, Clone, Copy)]
pub(super) struct PlayEffect {
    pub effect: Effect,
    /// From 0 to 1.
    pub volume: f32,
}

impl From<Effect> for PlayEffect {
    fn from(effect: Effect) -> Self {
        Self { effect, volume: 1.0 }
    }
}

/// When an effect was asked for, in seconds.
#[derive(Component)]
struct RequestedAt(f64);

fn start_synthesising(mut commands: Commands) {
    let start =
        |&effect: &Effect| (effect, AsyncComputeTaskPool::get().spawn(async move { effect.wav() }));
    commands.insert_resource(SoundBank {
        ready: default(),
        coming: Effect::ALL.iter().map(start).collect(),
    });
}

fn collect_synthesised(bank: ResMut<SoundBank>, mut sources: ResMut<Assets<AudioSource>>) {
    let SoundBank { ready, coming } = bank.into_inner();
    coming.retain_mut(|(effect, task)| {
        let Some(wav) = check_ready(task) else { return true };
        ready.insert(*effect, sources.add(AudioSource { bytes: wav.into() }));
        false
    });
}

fn effect_of(what: EventKind, current: &CurrentWorld) -> Option<Effect> {
    Some(match what {
        EventKind::Stepped => Effect::Step,
        EventKind::Jumped => Effect::Jump,
        EventKind::EnemyLeapt => Effect::EnemyLeap,
        EventKind::ShotSpent => Effect::ShotSpent,
        EventKind::AirJumped => Effect::AirJump,
        EventKind::Dashed => Effect::Dash,
        EventKind::Landed => Effect::Land,
        EventKind::Splashed => Effect::Splash,
        EventKind::Shrank => Effect::Shrink,
        EventKind::Grew => Effect::Grow,
        EventKind::Hurt => Effect::Hurt,
        EventKind::Died => Effect::Death,
        EventKind::Fired => Effect::Shoot,
        EventKind::EnemyFired => Effect::EnemyShoot,
        EventKind::EnemyHit => Effect::Hit,
        EventKind::EnemySlain => Effect::EnemyDeath,
        EventKind::GuardianWoke => Effect::GuardianRoar,
        EventKind::GuardianWarned => Effect::GuardianAttack,
        EventKind::GuardianStomped => Effect::GuardianStomp,
        EventKind::Smashed => Effect::Barrier,
        EventKind::GuardianSlain => Effect::GuardianDefeat,
        EventKind::Gained(key) if current.world.layout.keys[key].kind.is_ability() => {
            Effect::Ability
        }
        EventKind::Gained(_) => Effect::Key,
        EventKind::Found(TreasureKind::Chest) => Effect::Chest,
        EventKind::Found(TreasureKind::Heart) | EventKind::Bought => Effect::Heart,
        EventKind::Found(_) => Effect::Gem,
        EventKind::CoinCaught => Effect::Coin,
        EventKind::DoorOpened | EventKind::DoorClosed => Effect::Door,
        EventKind::StoppedBy(_) | EventKind::TeleporterAsleep(_) => Effect::Locked,
        EventKind::LeverPulled => Effect::Lever,
        EventKind::Rested | EventKind::StopFound => Effect::Shrine,
        EventKind::Teleported | EventKind::Revived => Effect::Teleport,
        EventKind::Won => Effect::Victory,
        EventKind::Missed => Effect::Hurt,
        EventKind::FalseWallFound(_) => Effect::Secret,
        EventKind::Clung => Effect::Cling,
        EventKind::WallJumped => Effect::WallKick,
        EventKind::GlideBegan => Effect::GlideOpen,
        EventKind::TookLadder | EventKind::Climbed => Effect::Rung,
        EventKind::Grappled(_) => Effect::GrappleThrow,
        EventKind::Flung(_) => Effect::GrappleRelease,
        EventKind::Sprung(_) => Effect::Spring,
        EventKind::Cracked(_) => Effect::LedgeShake,
        EventKind::Refilled(_) => Effect::Refill,
        EventKind::Switched(_) => Effect::SwitchPress,
        // What a device does by itself fades with distance, which `devices.rs` sees to.
        EventKind::DeviceChanged(..) | EventKind::ShrineUsed | EventKind::StopUsed => return None,
    })
}

fn play_effects(
    mut events: MessageReader<GameEvent>,
    mut sounds: MessageReader<MenuSound>,
    mut requests: MessageReader<PlayEffect>,
    bank: Res<SoundBank>,
    current: Res<CurrentWorld>,
    view: Res<View>,
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    mut commands: Commands,
) {
    let is_heard = |event: &&GameEvent| {
        matches!(event.what, EventKind::Teleported | EventKind::Revived)
            || view.area().inflate(EARSHOT).contains(event.at)
    };
    let sounds = sounds.read().map(|click| match click {
        MenuSound::Moved => Effect::MenuMove,
        MenuSound::Chose => Effect::MenuAccept,
        MenuSound::Refused => Effect::Locked,
    });
    let of_events = events.read().filter(is_heard).filter_map(|it| effect_of(it.what, &current));
    let mut wanted: Vec<_> = of_events.chain(sounds).map(PlayEffect::from).collect();
    wanted.extend(requests.read().copied());
    wanted.sort_by(|a, b| b.volume.total_cmp(&a.volume));
    let mut played = Vec::new();
    for PlayEffect { effect, volume } in wanted {
        let Some(source) = bank.ready.get(&effect).filter(|_| !played.contains(&effect)) else {
            continue;
        };
        played.push(effect);
        let wanders = matches!(
            effect,
            Effect::Step
                | Effect::Jump
                | Effect::Land
                | Effect::Shoot
                | Effect::Hit
                | Effect::Coin
                | Effect::WallKick
                | Effect::Slide
                | Effect::Rung
                | Effect::GlideWind
                | Effect::Current
        );
        // So fast a wave is as good as chance.
        let chance = (time.elapsed_secs_wrapped() * 997.0).sin();
        let speed = if wanders { 1.0 + PITCH_WANDER * chance } else { 1.0 };
        let playback = PlaybackSettings::DESPAWN
            .with_volume(Volume::Linear(volume * loudness(settings.effects)))
            .with_speed(speed);
        commands.spawn((
            AudioPlayer::new(source.clone()),
            playback,
            RequestedAt(time.elapsed_secs_f64()),
        ));
    }
}

/// Without a sound device no effect ever starts or ends, and they would pile up.
fn clear_unplayed(
    effects: Query<(Entity, &RequestedAt), Without<AudioSink>>,
    time: Res<Time<Real>>,
    mut commands: Commands,
) {
    for (entity, _) in
        effects.iter().filter(|(_, asked)| time.elapsed_secs_f64() - asked.0 > START_TIMEOUT)
    {
        commands.entity(entity).despawn();
    }
}
