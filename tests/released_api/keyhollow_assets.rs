//! The public API of `keyhollow_assets` 0.1.0.
//! Written by `scripts/record_api.py`. Do not edit.

use keyhollow_assets::art as _;
use keyhollow_assets::data as _;
use keyhollow_assets::sound as _;

use crate::has_type;

fn art_Animation_fields(it: keyhollow_assets::art::Animation) {
    let keyhollow_assets::art::Animation { frames, fps, looping, .. } = it;
    has_type::<Vec<keyhollow_assets::art::Picture>>(frames);
    has_type::<u32>(fps);
    has_type::<bool>(looping);
}

fn art_Animation_strip(it: &keyhollow_assets::art::Animation) -> keyhollow_assets::art::Picture {
    let _: fn(&keyhollow_assets::art::Animation) -> keyhollow_assets::art::Picture =
        keyhollow_assets::art::Animation::strip;
    it.strip()
}

fn art_Animation_traits(
    it: keyhollow_assets::art::Animation,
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

fn art_Backdrop_fields(it: keyhollow_assets::art::Backdrop) {
    let keyhollow_assets::art::Backdrop { picture, parallax, .. } = it;
    has_type::<keyhollow_assets::art::Picture>(picture);
    has_type::<f32>(parallax);
}

fn art_Backdrop_traits(
    it: keyhollow_assets::art::Backdrop,
) -> impl Clone
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn art_Cycle_fields(it: keyhollow_assets::art::Cycle) {
    let keyhollow_assets::art::Cycle { frames, per_second, .. } = it;
    has_type::<u32>(frames);
    has_type::<f32>(per_second);
}

fn art_Cycle_traits(
    it: keyhollow_assets::art::Cycle,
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

fn art_Glow_fields(it: keyhollow_assets::art::Glow) {
    let keyhollow_assets::art::Glow { colour, radius, .. } = it;
    has_type::<[u8; 3]>(colour);
    has_type::<u32>(radius);
}

fn art_Glow_traits(
    it: keyhollow_assets::art::Glow,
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

const _: () = has_type::<u32>(keyhollow_assets::art::LINE_HEIGHT);

fn art_Layer_variants(it: keyhollow_assets::art::Layer) {
    match it {
        keyhollow_assets::art::Layer::Back => {}
        keyhollow_assets::art::Layer::Decor => {}
        keyhollow_assets::art::Layer::Terrain => {}
        keyhollow_assets::art::Layer::Fringe => {}
        keyhollow_assets::art::Layer::Water => {}
    }
}

const _: () = {
    assert!(keyhollow_assets::art::Layer::Back as isize == 0);
    assert!(keyhollow_assets::art::Layer::Decor as isize == 1);
    assert!(keyhollow_assets::art::Layer::Terrain as isize == 2);
    assert!(keyhollow_assets::art::Layer::Fringe as isize == 3);
    assert!(keyhollow_assets::art::Layer::Water as isize == 4);
};

fn art_Layer_ALL() {
    const { has_type::<[keyhollow_assets::art::Layer; 5]>(keyhollow_assets::art::Layer::ALL) }
}

fn art_Layer_traits(
    it: keyhollow_assets::art::Layer,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

const _: () = has_type::<u32>(keyhollow_assets::art::PANEL_BORDER);

fn art_Picture_from_fn(
    arg_0: u32,
    arg_1: u32,
    arg_2: impl FnMut(i32, i32) -> [u8; 4],
) -> keyhollow_assets::art::Picture {
    keyhollow_assets::art::Picture::from_fn(arg_0, arg_1, arg_2)
}

fn art_Picture_clear(arg_0: u32, arg_1: u32) -> keyhollow_assets::art::Picture {
    let _: fn(u32, u32) -> keyhollow_assets::art::Picture = keyhollow_assets::art::Picture::clear;
    keyhollow_assets::art::Picture::clear(arg_0, arg_1)
}

fn art_Picture_width(it: &keyhollow_assets::art::Picture) -> u32 {
    let _: fn(&keyhollow_assets::art::Picture) -> u32 = keyhollow_assets::art::Picture::width;
    it.width()
}

fn art_Picture_height(it: &keyhollow_assets::art::Picture) -> u32 {
    let _: fn(&keyhollow_assets::art::Picture) -> u32 = keyhollow_assets::art::Picture::height;
    it.height()
}

fn art_Picture_rgba<'this>(it: &'this keyhollow_assets::art::Picture) -> &'this [u8] {
    let _: fn(&'this keyhollow_assets::art::Picture) -> &'this [u8] =
        keyhollow_assets::art::Picture::rgba;
    it.rgba()
}

fn art_Picture_into_rgba(it: keyhollow_assets::art::Picture) -> Vec<u8> {
    let _: fn(keyhollow_assets::art::Picture) -> Vec<u8> =
        keyhollow_assets::art::Picture::into_rgba;
    it.into_rgba()
}

fn art_Picture_pixel(it: &keyhollow_assets::art::Picture, arg_1: i32, arg_2: i32) -> [u8; 4] {
    let _: fn(&keyhollow_assets::art::Picture, i32, i32) -> [u8; 4] =
        keyhollow_assets::art::Picture::pixel;
    it.pixel(arg_1, arg_2)
}

fn art_Picture_draw(
    it: &mut keyhollow_assets::art::Picture,
    arg_1: &keyhollow_assets::art::Picture,
    arg_2: i32,
    arg_3: i32,
) {
    let _: fn(&mut keyhollow_assets::art::Picture, &keyhollow_assets::art::Picture, i32, i32) =
        keyhollow_assets::art::Picture::draw;
    it.draw(arg_1, arg_2, arg_3)
}

fn art_Picture_traits(
    it: keyhollow_assets::art::Picture,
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

fn art_Sprite_variants(it: keyhollow_assets::art::Sprite) {
    match it {
        keyhollow_assets::art::Sprite::HeroIdle => {}
        keyhollow_assets::art::Sprite::HeroRun => {}
        keyhollow_assets::art::Sprite::HeroRise => {}
        keyhollow_assets::art::Sprite::HeroFall => {}
        keyhollow_assets::art::Sprite::HeroShrunk => {}
        keyhollow_assets::art::Sprite::HeroCrawl => {}
        keyhollow_assets::art::Sprite::HeroDash => {}
        keyhollow_assets::art::Sprite::HeroHurt => {}
        keyhollow_assets::art::Sprite::HeroSwim => {}
        keyhollow_assets::art::Sprite::HeroShoot => {}
        keyhollow_assets::art::Sprite::WalkerWalk => {}
        keyhollow_assets::art::Sprite::FlyerFly => {}
        keyhollow_assets::art::Sprite::FlyerChase => {}
        keyhollow_assets::art::Sprite::ShooterIdle => {}
        keyhollow_assets::art::Sprite::ShooterWindUp => {}
        keyhollow_assets::art::Sprite::ShooterFire => {}
        keyhollow_assets::art::Sprite::LeaperIdle => {}
        keyhollow_assets::art::Sprite::LeaperWindUp => {}
        keyhollow_assets::art::Sprite::LeaperLeap => {}
        keyhollow_assets::art::Sprite::GuardianIdle => {}
        keyhollow_assets::art::Sprite::GuardianTelegraph => {}
        keyhollow_assets::art::Sprite::GuardianAttack => {}
        keyhollow_assets::art::Sprite::GuardianHurt => {}
        keyhollow_assets::art::Sprite::HeroShot => {}
        keyhollow_assets::art::Sprite::EnemyShot => {}
        keyhollow_assets::art::Sprite::GuardianShot => {}
        keyhollow_assets::art::Sprite::Coin => {}
        keyhollow_assets::art::Sprite::Gem => {}
        keyhollow_assets::art::Sprite::ChestShut => {}
        keyhollow_assets::art::Sprite::ChestOpen => {}
        keyhollow_assets::art::Sprite::Heart => {}
        keyhollow_assets::art::Sprite::ShrineUnlit => {}
        keyhollow_assets::art::Sprite::ShrineLit => {}
        keyhollow_assets::art::Sprite::TeleporterAsleep => {}
        keyhollow_assets::art::Sprite::StopAsleep => {}
        keyhollow_assets::art::Sprite::StopAwake => {}
        keyhollow_assets::art::Sprite::LeverOff => {}
        keyhollow_assets::art::Sprite::LeverOn => {}
        keyhollow_assets::art::Sprite::Spark => {}
        keyhollow_assets::art::Sprite::Bubble => {}
        keyhollow_assets::art::Sprite::HudHeartFull => {}
        keyhollow_assets::art::Sprite::HudHeartEmpty => {}
        keyhollow_assets::art::Sprite::HudLantern => {}
        keyhollow_assets::art::Sprite::MapPlayer => {}
        keyhollow_assets::art::Sprite::MapShrine => {}
        keyhollow_assets::art::Sprite::MapTeleporter => {}
        keyhollow_assets::art::Sprite::MapItem => {}
        keyhollow_assets::art::Sprite::MapGuardian => {}
        keyhollow_assets::art::Sprite::MapLever => {}
        keyhollow_assets::art::Sprite::MapGoal => {}
        keyhollow_assets::art::Sprite::Cursor => {}
        keyhollow_assets::art::Sprite::TeleporterAwake => {}
        keyhollow_assets::art::Sprite::Goal => {}
        keyhollow_assets::art::Sprite::Dust => {}
        keyhollow_assets::art::Sprite::Splash => {}
        keyhollow_assets::art::Sprite::Burst => {}
        keyhollow_assets::art::Sprite::Ring => {}
        _ => {}
    }
}

fn art_Sprite_ALL() {
    const { has_type::<&[keyhollow_assets::art::Sprite]>(keyhollow_assets::art::Sprite::ALL) }
}

fn art_Sprite_animation(it: keyhollow_assets::art::Sprite) -> keyhollow_assets::art::Animation {
    let _: fn(keyhollow_assets::art::Sprite) -> keyhollow_assets::art::Animation =
        keyhollow_assets::art::Sprite::animation;
    it.animation()
}

fn art_Sprite_coated(
    it: keyhollow_assets::art::Sprite,
    arg_1: keyhollow_world::Biome,
) -> keyhollow_assets::art::Animation {
    let _: fn(
        keyhollow_assets::art::Sprite,
        keyhollow_world::Biome,
    ) -> keyhollow_assets::art::Animation = keyhollow_assets::art::Sprite::coated;
    it.coated(arg_1)
}

fn art_Sprite_traits(
    it: keyhollow_assets::art::Sprite,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

const _: () = has_type::<i32>(keyhollow_assets::art::TILE);

fn art_backdrops(arg_0: keyhollow_world::Biome) -> Vec<keyhollow_assets::art::Backdrop> {
    let _: fn(keyhollow_world::Biome) -> Vec<keyhollow_assets::art::Backdrop> =
        keyhollow_assets::art::backdrops;
    keyhollow_assets::art::backdrops(arg_0)
}

fn art_badge(arg_0: keyhollow_world::Emblem) -> keyhollow_assets::art::Picture {
    let _: fn(keyhollow_world::Emblem) -> keyhollow_assets::art::Picture =
        keyhollow_assets::art::badge;
    keyhollow_assets::art::badge(arg_0)
}

fn art_barrier(
    arg_0: keyhollow_world::Biome,
    arg_1: keyhollow_world::Size,
) -> keyhollow_assets::art::Picture {
    let _: fn(keyhollow_world::Biome, keyhollow_world::Size) -> keyhollow_assets::art::Picture =
        keyhollow_assets::art::barrier;
    keyhollow_assets::art::barrier(arg_0, arg_1)
}

fn art_cell(
    arg_0: keyhollow_world::Biome,
    arg_1: keyhollow_assets::art::Layer,
    arg_2: &keyhollow_world::Grid<keyhollow_world::Tile>,
    arg_3: keyhollow_world::Pos,
) -> Option<u8> {
    let _: fn(
        keyhollow_world::Biome,
        keyhollow_assets::art::Layer,
        &keyhollow_world::Grid<keyhollow_world::Tile>,
        keyhollow_world::Pos,
    ) -> Option<u8> = keyhollow_assets::art::cell;
    keyhollow_assets::art::cell(arg_0, arg_1, arg_2, arg_3)
}

fn art_cycle(
    arg_0: keyhollow_world::Biome,
    arg_1: keyhollow_assets::art::Layer,
    arg_2: u8,
) -> Option<keyhollow_assets::art::Cycle> {
    let _: fn(
        keyhollow_world::Biome,
        keyhollow_assets::art::Layer,
        u8,
    ) -> Option<keyhollow_assets::art::Cycle> = keyhollow_assets::art::cycle;
    keyhollow_assets::art::cycle(arg_0, arg_1, arg_2)
}

fn art_door(
    arg_0: keyhollow_world::Size,
    arg_1: &[(keyhollow_world::Dir, &[keyhollow_world::Emblem])],
) -> keyhollow_assets::art::Picture {
    let _: fn(
        keyhollow_world::Size,
        &[(keyhollow_world::Dir, &[keyhollow_world::Emblem])],
    ) -> keyhollow_assets::art::Picture = keyhollow_assets::art::door;
    keyhollow_assets::art::door(arg_0, arg_1)
}

fn art_earth(
    arg_0: &keyhollow_world::Grid<keyhollow_world::Tile>,
    arg_1: keyhollow_world::Pos,
) -> Option<u8> {
    let _: fn(&keyhollow_world::Grid<keyhollow_world::Tile>, keyhollow_world::Pos) -> Option<u8> =
        keyhollow_assets::art::earth;
    keyhollow_assets::art::earth(arg_0, arg_1)
}

fn art_glow(
    arg_0: keyhollow_world::Biome,
    arg_1: &keyhollow_world::Grid<keyhollow_world::Tile>,
    arg_2: keyhollow_world::Pos,
) -> Option<keyhollow_assets::art::Glow> {
    let _: fn(
        keyhollow_world::Biome,
        &keyhollow_world::Grid<keyhollow_world::Tile>,
        keyhollow_world::Pos,
    ) -> Option<keyhollow_assets::art::Glow> = keyhollow_assets::art::glow;
    keyhollow_assets::art::glow(arg_0, arg_1, arg_2)
}

fn art_key(arg_0: keyhollow_world::Emblem) -> keyhollow_assets::art::Animation {
    let _: fn(keyhollow_world::Emblem) -> keyhollow_assets::art::Animation =
        keyhollow_assets::art::key;
    keyhollow_assets::art::key(arg_0)
}

fn art_landmark(arg_0: keyhollow_world::Biome) -> keyhollow_assets::art::Picture {
    let _: fn(keyhollow_world::Biome) -> keyhollow_assets::art::Picture =
        keyhollow_assets::art::landmark;
    keyhollow_assets::art::landmark(arg_0)
}

fn art_light_mask(arg_0: u32) -> keyhollow_assets::art::Picture {
    let _: fn(u32) -> keyhollow_assets::art::Picture = keyhollow_assets::art::light_mask;
    keyhollow_assets::art::light_mask(arg_0)
}

fn art_logo() -> keyhollow_assets::art::Picture {
    let _: fn() -> keyhollow_assets::art::Picture = keyhollow_assets::art::logo;
    keyhollow_assets::art::logo()
}

fn art_map_colour(arg_0: keyhollow_world::Biome) -> [u8; 3] {
    let _: fn(keyhollow_world::Biome) -> [u8; 3] = keyhollow_assets::art::map_colour;
    keyhollow_assets::art::map_colour(arg_0)
}

fn art_mote_colour(arg_0: keyhollow_world::Biome) -> [u8; 3] {
    let _: fn(keyhollow_world::Biome) -> [u8; 3] = keyhollow_assets::art::mote_colour;
    keyhollow_assets::art::mote_colour(arg_0)
}

fn art_orb(arg_0: keyhollow_world::Emblem) -> keyhollow_assets::art::Animation {
    let _: fn(keyhollow_world::Emblem) -> keyhollow_assets::art::Animation =
        keyhollow_assets::art::orb;
    keyhollow_assets::art::orb(arg_0)
}

fn art_panel() -> keyhollow_assets::art::Picture {
    let _: fn() -> keyhollow_assets::art::Picture = keyhollow_assets::art::panel;
    keyhollow_assets::art::panel()
}

fn art_sky() -> Vec<keyhollow_assets::art::Backdrop> {
    let _: fn() -> Vec<keyhollow_assets::art::Backdrop> = keyhollow_assets::art::sky;
    keyhollow_assets::art::sky()
}

const fn art_terrain_kind(arg_0: u8) -> keyhollow_world::Tile {
    let _: fn(u8) -> keyhollow_world::Tile = keyhollow_assets::art::terrain_kind;
    keyhollow_assets::art::terrain_kind(arg_0)
}

fn art_text(arg_0: &str, arg_1: [u8; 3]) -> keyhollow_assets::art::Picture {
    let _: fn(&str, [u8; 3]) -> keyhollow_assets::art::Picture = keyhollow_assets::art::text;
    keyhollow_assets::art::text(arg_0, arg_1)
}

fn art_text_width(arg_0: &str) -> u32 {
    let _: fn(&str) -> u32 = keyhollow_assets::art::text_width;
    keyhollow_assets::art::text_width(arg_0)
}

fn art_tileset(
    arg_0: keyhollow_world::Biome,
    arg_1: keyhollow_assets::art::Layer,
) -> keyhollow_assets::art::Picture {
    let _: fn(
        keyhollow_world::Biome,
        keyhollow_assets::art::Layer,
    ) -> keyhollow_assets::art::Picture = keyhollow_assets::art::tileset;
    keyhollow_assets::art::tileset(arg_0, arg_1)
}

fn data_Folder_variants(it: keyhollow_assets::data::Folder) {
    match it {
        keyhollow_assets::data::Folder::Presets => {}
        keyhollow_assets::data::Folder::Rooms => {}
        keyhollow_assets::data::Folder::Grammar => {}
        keyhollow_assets::data::Folder::Terrain => {}
        keyhollow_assets::data::Folder::Biomes => {}
        _ => {}
    }
}

fn data_Folder_names(it: keyhollow_assets::data::Folder) -> impl Iterator<Item = &'static str> {
    it.names()
}

fn data_Folder_text(it: keyhollow_assets::data::Folder, arg_1: &str) -> Option<&'static str> {
    let _: fn(keyhollow_assets::data::Folder, &str) -> Option<&'static str> =
        keyhollow_assets::data::Folder::text;
    it.text(arg_1)
}

fn data_Folder_traits(
    it: keyhollow_assets::data::Folder,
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

fn sound_Effect_variants(it: keyhollow_assets::sound::Effect) {
    match it {
        keyhollow_assets::sound::Effect::Step => {}
        keyhollow_assets::sound::Effect::Jump => {}
        keyhollow_assets::sound::Effect::AirJump => {}
        keyhollow_assets::sound::Effect::Dash => {}
        keyhollow_assets::sound::Effect::Land => {}
        keyhollow_assets::sound::Effect::Splash => {}
        keyhollow_assets::sound::Effect::Shrink => {}
        keyhollow_assets::sound::Effect::Grow => {}
        keyhollow_assets::sound::Effect::Hurt => {}
        keyhollow_assets::sound::Effect::Death => {}
        keyhollow_assets::sound::Effect::Shoot => {}
        keyhollow_assets::sound::Effect::ShotSpent => {}
        keyhollow_assets::sound::Effect::Hit => {}
        keyhollow_assets::sound::Effect::EnemyShoot => {}
        keyhollow_assets::sound::Effect::EnemyLeap => {}
        keyhollow_assets::sound::Effect::EnemyDeath => {}
        keyhollow_assets::sound::Effect::GuardianRoar => {}
        keyhollow_assets::sound::Effect::GuardianAttack => {}
        keyhollow_assets::sound::Effect::GuardianStomp => {}
        keyhollow_assets::sound::Effect::GuardianDefeat => {}
        keyhollow_assets::sound::Effect::Coin => {}
        keyhollow_assets::sound::Effect::Gem => {}
        keyhollow_assets::sound::Effect::Chest => {}
        keyhollow_assets::sound::Effect::Heart => {}
        keyhollow_assets::sound::Effect::Key => {}
        keyhollow_assets::sound::Effect::Ability => {}
        keyhollow_assets::sound::Effect::Door => {}
        keyhollow_assets::sound::Effect::Locked => {}
        keyhollow_assets::sound::Effect::Barrier => {}
        keyhollow_assets::sound::Effect::Lever => {}
        keyhollow_assets::sound::Effect::Shrine => {}
        keyhollow_assets::sound::Effect::Teleport => {}
        keyhollow_assets::sound::Effect::Victory => {}
        keyhollow_assets::sound::Effect::MenuMove => {}
        keyhollow_assets::sound::Effect::MenuAccept => {}
        _ => {}
    }
}

fn sound_Effect_ALL() {
    const { has_type::<&[keyhollow_assets::sound::Effect]>(keyhollow_assets::sound::Effect::ALL) }
}

fn sound_Effect_wav(it: keyhollow_assets::sound::Effect) -> Vec<u8> {
    let _: fn(keyhollow_assets::sound::Effect) -> Vec<u8> = keyhollow_assets::sound::Effect::wav;
    it.wav()
}

fn sound_Effect_traits(
    it: keyhollow_assets::sound::Effect,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn sound_Music_variants(it: keyhollow_assets::sound::Music) {
    match it {
        keyhollow_assets::sound::Music::Biome(field_0) => {
            has_type::<keyhollow_world::Biome>(field_0);
        }
        keyhollow_assets::sound::Music::Guardian => {}
        _ => {}
    }
}

fn sound_Music_all() -> impl Iterator<Item = keyhollow_assets::sound::Music> {
    keyhollow_assets::sound::Music::all()
}

fn sound_Music_wav(it: keyhollow_assets::sound::Music) -> Vec<u8> {
    let _: fn(keyhollow_assets::sound::Music) -> Vec<u8> = keyhollow_assets::sound::Music::wav;
    it.wav()
}

fn sound_Music_samples(it: keyhollow_assets::sound::Music) -> Vec<i16> {
    let _: fn(keyhollow_assets::sound::Music) -> Vec<i16> = keyhollow_assets::sound::Music::samples;
    it.samples()
}

fn sound_Music_endless(it: keyhollow_assets::sound::Music) -> impl Iterator<Item = i16> + Send {
    it.endless()
}

fn sound_Music_traits(
    it: keyhollow_assets::sound::Music,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

const _: () = has_type::<u32>(keyhollow_assets::sound::RATE);
