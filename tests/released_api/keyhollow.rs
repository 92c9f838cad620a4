//! The public API of `keyhollow` 0.1.0.
//! Written by `scripts/record_api.py`. Do not edit.

use keyhollow::play as _;

use crate::has_type;

fn Chart_signs(
    it: &keyhollow::Chart,
    arg_1: keyhollow_world::Rect,
    arg_2: &keyhollow::play::Stage,
    arg_3: &keyhollow::play::Progress,
) -> Vec<(keyhollow_world::Rect, keyhollow::Sign)> {
    let _: fn(
        &keyhollow::Chart,
        keyhollow_world::Rect,
        &keyhollow::play::Stage,
        &keyhollow::play::Progress,
    ) -> Vec<(keyhollow_world::Rect, keyhollow::Sign)> = keyhollow::Chart::signs;
    it.signs(arg_1, arg_2, arg_3)
}

fn Chart_traits(
    it: keyhollow::Chart,
) -> impl Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe {
    it
}

fn Chart_traits_2(
    it: keyhollow::Chart,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
+ bevy::ecs::resource::Resource
where
    keyhollow::Chart: Send + Sync + 'static,
{
    it
}

fn DataFolder_new(arg_0: impl Into<std::path::PathBuf>) -> keyhollow::DataFolder {
    keyhollow::DataFolder::new(arg_0)
}

fn DataFolder_runs(it: &keyhollow::DataFolder) -> Vec<std::path::PathBuf> {
    let _: fn(&keyhollow::DataFolder) -> Vec<std::path::PathBuf> = keyhollow::DataFolder::runs;
    it.runs()
}

fn DataFolder_traits(
    it: keyhollow::DataFolder,
) -> impl Clone
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn DataFolder_traits_2(
    it: keyhollow::DataFolder,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
+ bevy::ecs::resource::Resource
where
    keyhollow::DataFolder: Send + Sync + 'static,
{
    it
}

fn Game_headless(it: keyhollow::Game) -> bevy::app::App {
    let _: fn(keyhollow::Game) -> bevy::app::App = keyhollow::Game::headless;
    it.headless()
}

fn Game_play_out(
    it: keyhollow::Game,
) -> bevy::ecs::error::Result<keyhollow::play::Progress, String> {
    let _: fn(keyhollow::Game) -> bevy::ecs::error::Result<keyhollow::play::Progress, String> =
        keyhollow::Game::play_out;
    it.play_out()
}

fn Game_new(arg_0: keyhollow_world::World) -> keyhollow::Game {
    let _: fn(keyhollow_world::World) -> keyhollow::Game = keyhollow::Game::new;
    keyhollow::Game::new(arg_0)
}

fn Game_from_config(
    arg_0: &std::path::Path,
    arg_1: keyhollow_world::Seed,
) -> bevy::ecs::error::Result<keyhollow::Game, keyhollow_generator::ConfigError> {
    let _: fn(
        &std::path::Path,
        keyhollow_world::Seed,
    ) -> bevy::ecs::error::Result<keyhollow::Game, keyhollow_generator::ConfigError> =
        keyhollow::Game::from_config;
    keyhollow::Game::from_config(arg_0, arg_1)
}

fn Game_with_folder(it: keyhollow::Game, arg_1: keyhollow::DataFolder) -> keyhollow::Game {
    let _: fn(keyhollow::Game, keyhollow::DataFolder) -> keyhollow::Game =
        keyhollow::Game::with_folder;
    it.with_folder(arg_1)
}

fn Game_with_autoplay(it: keyhollow::Game) -> keyhollow::Game {
    let _: fn(keyhollow::Game) -> keyhollow::Game = keyhollow::Game::with_autoplay;
    it.with_autoplay()
}

fn Game_with_exploring(it: keyhollow::Game) -> keyhollow::Game {
    let _: fn(keyhollow::Game) -> keyhollow::Game = keyhollow::Game::with_exploring;
    it.with_exploring()
}

fn Game_traits(
    it: keyhollow::Game,
) -> impl Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe {
    it
}

fn Lock_variants(it: keyhollow::Lock) {
    match it {
        keyhollow::Lock::Shut => {}
        keyhollow::Lock::Ready => {}
        keyhollow::Lock::Passed => {}
        _ => {}
    }
}

fn Lock_traits(
    it: keyhollow::Lock,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Menu_selected<'this>(it: &'this keyhollow::Menu) -> Option<&'this str> {
    let _: fn(&'this keyhollow::Menu) -> Option<&'this str> = keyhollow::Menu::selected;
    it.selected()
}

fn Menu_traits(it: keyhollow::Menu) -> impl Default + Send + Sync + Unpin {
    it
}

fn Menu_traits_2(
    it: keyhollow::Menu,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
+ bevy::ecs::resource::Resource
where
    keyhollow::Menu: Send + Sync + 'static,
{
    it
}

fn Notices_current<'this>(it: &'this keyhollow::Notices) -> Option<&'this str> {
    let _: fn(&'this keyhollow::Notices) -> Option<&'this str> = keyhollow::Notices::current;
    it.current()
}

fn Notices_traits(
    it: keyhollow::Notices,
) -> impl Default
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Notices_traits_2(
    it: keyhollow::Notices,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
+ bevy::ecs::resource::Resource
where
    keyhollow::Notices: Send + Sync + 'static,
{
    it
}

fn Pilot_fault<'this>(it: &'this keyhollow::Pilot) -> Option<&'this str> {
    let _: fn(&'this keyhollow::Pilot) -> Option<&'this str> = keyhollow::Pilot::fault;
    it.fault()
}

fn Pilot_traits(
    it: keyhollow::Pilot,
) -> impl Default + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe {
    it
}

fn Pilot_traits_2(
    it: keyhollow::Pilot,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
+ bevy::ecs::resource::Resource
where
    keyhollow::Pilot: Send + Sync + 'static,
{
    it
}

fn SaveError_variants(it: keyhollow::SaveError) {
    match it {
        keyhollow::SaveError::Unreadable(field_0) => {
            has_type::<std::io::Error>(field_0);
        }
        keyhollow::SaveError::Damaged(field_0) => {
            has_type::<String>(field_0);
        }
        keyhollow::SaveError::Newer(field_0) => {
            has_type::<u32>(field_0);
        }
        _ => {}
    }
}

fn SaveError_traits(
    it: keyhollow::SaveError,
) -> impl From<std::io::Error>
+ Send
+ Sync
+ Unpin
+ std::error::Error
+ std::fmt::Debug
+ std::fmt::Display {
    it
}

fn SavedRun_fields(it: keyhollow::SavedRun) {
    let keyhollow::SavedRun { world, progress, .. } = it;
    has_type::<keyhollow_world::World>(world);
    has_type::<keyhollow::play::Progress>(progress);
}

fn SavedRun_read(arg_0: &std::path::Path) -> Result<keyhollow::SavedRun, keyhollow::SaveError> {
    let _: fn(&std::path::Path) -> Result<keyhollow::SavedRun, keyhollow::SaveError> =
        keyhollow::SavedRun::read;
    keyhollow::SavedRun::read(arg_0)
}

fn SavedRun_traits(
    it: keyhollow::SavedRun,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Screen_variants(it: keyhollow::Screen) {
    match it {
        keyhollow::Screen::Playing => {}
        keyhollow::Screen::Menu => {}
        keyhollow::Screen::Map => {}
        keyhollow::Screen::Travel => {}
        keyhollow::Screen::Carving => {}
        _ => {}
    }
}

fn Screen_traits(
    it: keyhollow::Screen,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ bevy::state::state::FreelyMutableState
+ bevy::state::state::States
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Settings_fields(it: keyhollow::Settings) {
    let keyhollow::Settings {
        music,
        effects,
        screen_shake,
        full_screen,
        minimap,
        controls_line,
        hints,
        speed,
        assists,
        ..
    } = it;
    has_type::<u8>(music);
    has_type::<u8>(effects);
    has_type::<bool>(screen_shake);
    has_type::<bool>(full_screen);
    has_type::<bool>(minimap);
    has_type::<bool>(controls_line);
    has_type::<bool>(hints);
    has_type::<u8>(speed);
    has_type::<keyhollow::play::Assists>(assists);
}

fn Settings_traits(
    it: keyhollow::Settings,
) -> impl Clone
+ Default
+ PartialEq
+ Send
+ Sync
+ Unpin
+ serde::Serialize
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Settings_traits_2(
    it: keyhollow::Settings,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
+ bevy::ecs::resource::Resource
where
    keyhollow::Settings: Send + Sync + 'static,
{
    it
}

fn Settings_traits_3<'de>(it: keyhollow::Settings) -> impl serde::Deserialize<'de>
where
    keyhollow::Settings: Default,
{
    it
}

fn Sign_variants(it: keyhollow::Sign) {
    match it {
        keyhollow::Sign::Gate(field_0, field_1, field_2) => {
            has_type::<keyhollow_world::KeySet>(field_0);
            has_type::<Option<keyhollow_world::Dir>>(field_1);
            has_type::<keyhollow::Lock>(field_2);
        }
        keyhollow::Sign::Key(field_0, field_1) => {
            has_type::<keyhollow_world::KeyId>(field_0);
            has_type::<bool>(field_1);
        }
        keyhollow::Sign::Lever(field_0, field_1) => {
            has_type::<keyhollow_world::KeyId>(field_0);
            has_type::<bool>(field_1);
        }
        keyhollow::Sign::Guardian(field_0) => {
            has_type::<bool>(field_0);
        }
        keyhollow::Sign::Treasure(field_0) => {
            has_type::<bool>(field_0);
        }
        keyhollow::Sign::Shrine(field_0) => {
            has_type::<bool>(field_0);
        }
        keyhollow::Sign::Teleporter(field_0, field_1) => {
            has_type::<keyhollow_world::KeySet>(field_0);
            has_type::<Option<keyhollow_world::Pos>>(field_1);
        }
        keyhollow::Sign::Onward => {}
        keyhollow::Sign::Goal => {}
        _ => {}
    }
}

fn Sign_traits(
    it: keyhollow::Sign,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Workbench_trouble<'this>(it: &'this keyhollow::Workbench) -> Option<&'this str> {
    let _: fn(&'this keyhollow::Workbench) -> Option<&'this str> = keyhollow::Workbench::trouble;
    it.trouble()
}

const fn Workbench_is_busy(it: &keyhollow::Workbench) -> bool {
    let _: fn(&keyhollow::Workbench) -> bool = keyhollow::Workbench::is_busy;
    it.is_busy()
}

fn Workbench_traits(it: keyhollow::Workbench) -> impl Default + Send + Sync + Unpin {
    it
}

fn Workbench_traits_2(
    it: keyhollow::Workbench,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
+ bevy::ecs::resource::Resource
where
    keyhollow::Workbench: Send + Sync + 'static,
{
    it
}

fn play_Assists_fields(it: keyhollow::play::Assists) {
    let keyhollow::play::Assists { harmless_enemies, harmless_spikes, endless_lantern, .. } = it;
    has_type::<bool>(harmless_enemies);
    has_type::<bool>(harmless_spikes);
    has_type::<bool>(endless_lantern);
}

fn play_Assists_traits(
    it: keyhollow::play::Assists,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ serde::Serialize
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn play_Assists_traits_2(
    it: keyhollow::play::Assists,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
+ bevy::ecs::resource::Resource
where
    keyhollow::play::Assists: Send + Sync + 'static,
{
    it
}

fn play_Assists_traits_3<'de>(it: keyhollow::play::Assists) -> impl serde::Deserialize<'de>
where
    keyhollow::play::Assists: Default,
{
    it
}

fn play_Attack_variants(it: keyhollow::play::Attack) {
    match it {
        keyhollow::play::Attack::Charge => {}
        keyhollow::play::Attack::Volley => {}
        keyhollow::play::Attack::Leap => {}
        _ => {}
    }
}

fn play_Attack_traits(
    it: keyhollow::play::Attack,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn play_Cue_fields(it: keyhollow::play::Cue) {
    let keyhollow::play::Cue { what, at, .. } = it;
    has_type::<keyhollow::play::Happening>(what);
    has_type::<bevy::math::Vec2>(at);
}

fn play_Cue_traits(
    it: keyhollow::play::Cue,
) -> impl Clone
+ Copy
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn play_Cue_traits_2(it: keyhollow::play::Cue) -> impl bevy::ecs::message::Message
where
    keyhollow::play::Cue: Send + Sync + 'static,
{
    it
}

fn play_Enemy_fields(it: keyhollow::play::Enemy) {
    let keyhollow::play::Enemy { kind, mood, facing, .. } = it;
    has_type::<keyhollow_world::EnemyKind>(kind);
    has_type::<keyhollow::play::Mood>(mood);
    has_type::<f32>(facing);
}

fn play_Enemy_traits(
    it: keyhollow::play::Enemy,
) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe
{
    it
}

fn play_Enemy_traits_2(
    it: keyhollow::play::Enemy,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
where
    keyhollow::play::Enemy: Send + Sync + 'static,
{
    it
}

fn play_Fixture_fields(it: keyhollow::play::Fixture) {
    let keyhollow::play::Fixture(field_0) = it;
    has_type::<usize>(field_0);
}

fn play_Fixture_traits(
    it: keyhollow::play::Fixture,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn play_Fixture_traits_2(
    it: keyhollow::play::Fixture,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
where
    keyhollow::play::Fixture: Send + Sync + 'static,
{
    it
}

fn play_Gate_fields(it: keyhollow::play::Gate) {
    let keyhollow::play::Gate { is_open, .. } = it;
    has_type::<bool>(is_open);
}

fn play_Gate_traits(
    it: keyhollow::play::Gate,
) -> impl Default
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn play_Gate_traits_2(
    it: keyhollow::play::Gate,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
where
    keyhollow::play::Gate: Send + Sync + 'static,
{
    it
}

fn play_Guardian_fields(it: keyhollow::play::Guardian) {
    let keyhollow::play::Guardian { phase, facing, .. } = it;
    has_type::<keyhollow::play::Phase>(phase);
    has_type::<f32>(facing);
}

fn play_Guardian_traits(
    it: keyhollow::play::Guardian,
) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe
{
    it
}

fn play_Guardian_traits_2(
    it: keyhollow::play::Guardian,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
where
    keyhollow::play::Guardian: Send + Sync + 'static,
{
    it
}

fn play_Happening_variants(it: keyhollow::play::Happening) {
    match it {
        keyhollow::play::Happening::Stepped => {}
        keyhollow::play::Happening::Jumped => {}
        keyhollow::play::Happening::AirJumped => {}
        keyhollow::play::Happening::Dashed => {}
        keyhollow::play::Happening::Landed => {}
        keyhollow::play::Happening::Splashed => {}
        keyhollow::play::Happening::Shrank => {}
        keyhollow::play::Happening::Grew => {}
        keyhollow::play::Happening::Hurt => {}
        keyhollow::play::Happening::Died => {}
        keyhollow::play::Happening::Revived => {}
        keyhollow::play::Happening::Fired => {}
        keyhollow::play::Happening::ShotSpent => {}
        keyhollow::play::Happening::EnemyFired => {}
        keyhollow::play::Happening::EnemyLeapt => {}
        keyhollow::play::Happening::EnemyHit => {}
        keyhollow::play::Happening::EnemySlain => {}
        keyhollow::play::Happening::GuardianWoke => {}
        keyhollow::play::Happening::GuardianWarned => {}
        keyhollow::play::Happening::GuardianStomped => {}
        keyhollow::play::Happening::GuardianSlain => {}
        keyhollow::play::Happening::Gained(field_0) => {
            has_type::<keyhollow_world::KeyId>(field_0);
        }
        keyhollow::play::Happening::Found(field_0) => {
            has_type::<keyhollow_world::TreasureKind>(field_0);
        }
        keyhollow::play::Happening::CoinCaught => {}
        keyhollow::play::Happening::DoorOpened => {}
        keyhollow::play::Happening::DoorClosed => {}
        keyhollow::play::Happening::StoppedBy(field_0) => {
            has_type::<usize>(field_0);
        }
        keyhollow::play::Happening::Smashed => {}
        keyhollow::play::Happening::LeverPulled => {}
        keyhollow::play::Happening::Rested => {}
        keyhollow::play::Happening::ShrineUsed => {}
        keyhollow::play::Happening::Bought => {}
        keyhollow::play::Happening::StopFound => {}
        keyhollow::play::Happening::StopUsed => {}
        keyhollow::play::Happening::TeleporterAsleep(field_0) => {
            has_type::<usize>(field_0);
        }
        keyhollow::play::Happening::Teleported => {}
        keyhollow::play::Happening::Won => {}
        _ => {}
    }
}

fn play_Happening_traits(
    it: keyhollow::play::Happening,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

const fn play_Hero_player<'this>(
    it: &'this keyhollow::play::Hero,
) -> &'this keyhollow_motion::Player {
    let _: fn(&'this keyhollow::play::Hero) -> &'this keyhollow_motion::Player =
        keyhollow::play::Hero::player;
    it.player()
}

const fn play_Hero_room(it: &keyhollow::play::Hero) -> keyhollow_world::RoomId {
    let _: fn(&keyhollow::play::Hero) -> keyhollow_world::RoomId = keyhollow::play::Hero::room;
    it.room()
}

fn play_Hero_middle(it: &keyhollow::play::Hero) -> bevy::math::Vec2 {
    let _: fn(&keyhollow::play::Hero) -> bevy::math::Vec2 = keyhollow::play::Hero::middle;
    it.middle()
}

fn play_Hero_traits(
    it: keyhollow::play::Hero,
) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe
{
    it
}

fn play_Hero_traits_2(
    it: keyhollow::play::Hero,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
where
    keyhollow::play::Hero: Send + Sync + 'static,
{
    it
}

fn play_Intent_fields(it: keyhollow::play::Intent) {
    let keyhollow::play::Intent { motion, shoot, up, order, .. } = it;
    has_type::<keyhollow_motion::Input>(motion);
    has_type::<bool>(shoot);
    has_type::<bool>(up);
    has_type::<Option<keyhollow::play::Order>>(order);
}

fn play_Intent_traits(
    it: keyhollow::play::Intent,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn play_Intent_traits_2(
    it: keyhollow::play::Intent,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
+ bevy::ecs::resource::Resource
where
    keyhollow::play::Intent: Send + Sync + 'static,
{
    it
}

fn play_Mood_variants(it: keyhollow::play::Mood) {
    match it {
        keyhollow::play::Mood::Calm => {}
        keyhollow::play::Mood::Tense => {}
        keyhollow::play::Mood::Attacking => {}
        _ => {}
    }
}

fn play_Mood_traits(
    it: keyhollow::play::Mood,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn play_Order_variants(it: keyhollow::play::Order) {
    match it {
        keyhollow::play::Order::ReturnToShrine => {}
        keyhollow::play::Order::TravelTo(field_0) => {
            has_type::<usize>(field_0);
        }
        keyhollow::play::Order::Buy(field_0) => {
            has_type::<keyhollow::play::Ware>(field_0);
        }
        _ => {}
    }
}

fn play_Order_traits(
    it: keyhollow::play::Order,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn play_Phase_variants(it: keyhollow::play::Phase) {
    match it {
        keyhollow::play::Phase::Asleep => {}
        keyhollow::play::Phase::Waking => {}
        keyhollow::play::Phase::Resting => {}
        keyhollow::play::Phase::Warning(field_0) => {
            has_type::<keyhollow::play::Attack>(field_0);
        }
        keyhollow::play::Phase::Attacking(field_0) => {
            has_type::<keyhollow::play::Attack>(field_0);
        }
        _ => {}
    }
}

fn play_Phase_traits(
    it: keyhollow::play::Phase,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn play_Progress_fields(it: keyhollow::play::Progress) {
    let keyhollow::play::Progress {
        keys,
        ticks,
        health,
        hearts,
        lantern,
        coins,
        deaths,
        won,
        place,
        haven,
        taken,
        passed,
        shattered,
        stops,
        rooms,
        bought,
        ..
    } = it;
    has_type::<keyhollow_world::KeySet>(keys);
    has_type::<u64>(ticks);
    has_type::<u32>(health);
    has_type::<u32>(hearts);
    has_type::<u32>(lantern);
    has_type::<u32>(coins);
    has_type::<u32>(deaths);
    has_type::<bool>(won);
    has_type::<keyhollow_world::Pos>(place);
    has_type::<keyhollow_world::Pos>(haven);
    has_type::<std::collections::BTreeSet<usize>>(taken);
    has_type::<std::collections::BTreeSet<usize>>(passed);
    has_type::<std::collections::BTreeSet<usize>>(shattered);
    has_type::<std::collections::BTreeSet<usize>>(stops);
    has_type::<std::collections::BTreeSet<usize>>(rooms);
    has_type::<std::collections::BTreeMap<keyhollow::play::Ware, u32>>(bought);
}

fn play_Progress_new(arg_0: &keyhollow_world::World) -> keyhollow::play::Progress {
    let _: fn(&keyhollow_world::World) -> keyhollow::play::Progress =
        keyhollow::play::Progress::new;
    keyhollow::play::Progress::new(arg_0)
}

fn play_Progress_treasure(
    it: &keyhollow::play::Progress,
    arg_1: &keyhollow_world::World,
) -> (usize, usize) {
    let _: fn(&keyhollow::play::Progress, &keyhollow_world::World) -> (usize, usize) =
        keyhollow::play::Progress::treasure;
    it.treasure(arg_1)
}

fn play_Progress_explored(it: &keyhollow::play::Progress, arg_1: &keyhollow_world::World) -> usize {
    let _: fn(&keyhollow::play::Progress, &keyhollow_world::World) -> usize =
        keyhollow::play::Progress::explored;
    it.explored(arg_1)
}

fn play_Progress_traits(
    it: keyhollow::play::Progress,
) -> impl Clone
+ Default
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ serde::Serialize
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn play_Progress_traits_2(
    it: keyhollow::play::Progress,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
+ bevy::ecs::resource::Resource
where
    keyhollow::play::Progress: Send + Sync + 'static,
{
    it
}

fn play_Progress_traits_3<'de>(it: keyhollow::play::Progress) -> impl serde::Deserialize<'de> {
    it
}

fn play_Shot_fields(it: keyhollow::play::Shot) {
    let keyhollow::play::Shot { kind, velocity, .. } = it;
    has_type::<keyhollow::play::ShotKind>(kind);
    has_type::<bevy::math::Vec2>(velocity);
}

fn play_Shot_traits(
    it: keyhollow::play::Shot,
) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe
{
    it
}

fn play_Shot_traits_2(
    it: keyhollow::play::Shot,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
where
    keyhollow::play::Shot: Send + Sync + 'static,
{
    it
}

fn play_ShotKind_variants(it: keyhollow::play::ShotKind) {
    match it {
        keyhollow::play::ShotKind::Spark => {}
        keyhollow::play::ShotKind::Bolt => {}
        keyhollow::play::ShotKind::Wave => {}
        _ => {}
    }
}

fn play_ShotKind_traits(
    it: keyhollow::play::ShotKind,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

const fn play_Spotlight_door(it: &keyhollow::play::Spotlight) -> Option<usize> {
    let _: fn(&keyhollow::play::Spotlight) -> Option<usize> = keyhollow::play::Spotlight::door;
    it.door()
}

fn play_Spotlight_traits(
    it: keyhollow::play::Spotlight,
) -> impl Default + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe {
    it
}

fn play_Spotlight_traits_2(
    it: keyhollow::play::Spotlight,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
+ bevy::ecs::resource::Resource
where
    keyhollow::play::Spotlight: Send + Sync + 'static,
{
    it
}

fn play_Stage_fields(it: keyhollow::play::Stage) {
    let keyhollow::play::Stage { world, course, rooms, .. } = it;
    has_type::<keyhollow_world::World>(world);
    has_type::<keyhollow_motion::Course>(course);
    has_type::<keyhollow_world::RoomMap>(rooms);
}

fn play_Stage_traits(
    it: keyhollow::play::Stage,
) -> impl Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe {
    it
}

fn play_Stage_traits_2(
    it: keyhollow::play::Stage,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
+ bevy::ecs::resource::Resource
where
    keyhollow::play::Stage: Send + Sync + 'static,
{
    it
}

fn play_Staged_fields(it: keyhollow::play::Staged) {
    let keyhollow::play::Staged = it;
}

fn play_Staged_traits(
    it: keyhollow::play::Staged,
) -> impl Default + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe {
    it
}

fn play_Staged_traits_2(
    it: keyhollow::play::Staged,
) -> impl bevy::ecs::component::Component<Mutability = bevy::ecs::component::Mutable>
where
    keyhollow::play::Staged: Send + Sync + 'static,
{
    it
}

fn play_Ware_variants(it: keyhollow::play::Ware) {
    match it {
        keyhollow::play::Ware::Heart => {}
        keyhollow::play::Ware::Spark => {}
        keyhollow::play::Ware::Oil => {}
        keyhollow::play::Ware::Atlas => {}
        _ => {}
    }
}

fn play_Ware_traits(
    it: keyhollow::play::Ware,
) -> impl Clone
+ Copy
+ Eq
+ Ord
+ PartialEq
+ PartialOrd
+ Send
+ Sync
+ Unpin
+ serde::Serialize
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn play_Ware_traits_2<'de>(it: keyhollow::play::Ware) -> impl serde::Deserialize<'de> {
    it
}

fn play_begin(
    arg_0: &mut bevy::ecs::world::World,
    arg_1: keyhollow_world::World,
    arg_2: keyhollow::play::Progress,
) {
    let _: fn(&mut bevy::ecs::world::World, keyhollow_world::World, keyhollow::play::Progress) =
        keyhollow::play::begin;
    keyhollow::play::begin(arg_0, arg_1, arg_2)
}

fn run() -> std::process::ExitCode {
    let _: fn() -> std::process::ExitCode = keyhollow::run;
    keyhollow::run()
}
