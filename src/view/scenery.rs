//! What makes a place more than its tiles: a landmark in each region, and motes in the air.

use std::collections::{BTreeSet, HashMap};

use bevy::prelude::*;
use bevy::sprite::Anchor;
use keyhollow_assets::art;
use keyhollow_world::{AreaKind, Biome, KeyKind, Pos, Rect, RoomId, Size, Tile};

use super::darkness::Light;
use super::devices::tiles_kept_clear;
use super::{Depth, View, colour, sprite_cache};
use crate::play::coordinates::{self, TILE};
use crate::play::{CurrentWorld, RoomEntities, RunStarted};
use crate::screen::FrameSystems;

const MOTES: usize = 36;
/// A mote sways by so many pixels and twinkles, at so many radians a second.
const SWAY_PIXELS: f32 = 7.0;
const SWAY_RATES: Vec2 = Vec2::new(0.7, 0.5);
const TWINKLE_RATE: f32 = 1.3;
/// A mote's opacity at its brightest.
const MOTE_ALPHA: f32 = 0.6;
/// How much of the wind's speed the motes take, by turns.
const WIND_SHARES: [f32; 5] = [0.6, 0.8, 1.0, 1.2, 1.4];
/// At most one in so many of the tiles in front of a landmark may be rock.
const TILES_PER_ROCK: i32 = 8;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(spawn_landmarks)
        .add_systems(Startup, spawn_motes)
        .add_systems(Update, drift.in_set(FrameSystems::UpdateVisuals));
}

fn spawn_landmarks(
    _: On<RunStarted>,
    current: Res<CurrentWorld>,
    rooms: Res<RoomEntities>,
    mut images: ResMut<Assets<Image>>,
    mut pictures: Local<HashMap<Biome, (Handle<Image>, Size)>>,
    mut commands: Commands,
) {
    let mut marked = BTreeSet::new();
    let guardians = current.world.layout.keys.of_kind(KeyKind::Guardian);
    for (id, room) in current.world.layout.rooms() {
        // A landmark would upstage a guardian or a set piece.
        let has_picture = current.areas(id, AreaKind::Landmark).next().is_some();
        if marked.contains(&(room.region, room.biome)) || room.keys.meets(guardians) || has_picture
        {
            continue;
        }
        let (image, size) = pictures.entry(room.biome).or_insert_with(|| {
            let picture = art::landmark(room.biome);
            let tiles = (sprite_cache::size_of(&picture) / TILE).ceil().as_ivec2();
            (images.add(sprite_cache::to_image(picture)), Size::new(tiles.x, tiles.y))
        });
        if let Some(site) = find_site(&current, id, *size) {
            marked.insert((room.region, room.biome));
            let area = coordinates::area(site);
            commands.spawn((
                (Sprite::from_image(image.clone()), Anchor::BOTTOM_CENTER),
                (Name::new("Landmark"), ChildOf(rooms[id])),
                Transform::from_xyz(area.center().x, area.min.y, Depth::Landmark.z()),
                children![(
                    Light(area.height()),
                    Transform::from_xyz(0.0, area.height() / 2.0, 0.0)
                )],
            ));
        }
    }
}

/// The most open block of a room that stands on level rock, if any is open enough. It holds no
/// hazard, device or phrase, which would be hard to make out in front of a landmark.
fn find_site(current: &CurrentWorld, room: RoomId, size: Size) -> Option<Rect> {
    let (tiles, bounds) = (current.shown_tiles(), current.rooms.bounds(room));
    let is_level = |at: Pos| {
        tiles.tile(at) == Tile::Air
            && tiles.tile(at.offset(0, 1)) == Tile::Solid
            && current.rooms.room_at(at) == Some(room)
    };
    let devices = tiles_kept_clear(bounds, current);
    let is_clear = |site: &Rect| {
        !devices.iter().any(|it| it.overlaps(*site))
            && !site.tiles().any(|at| tiles.tile(at).hurts() || current.phrase_at(at).is_some())
    };
    // Its corners may reach over an edge or behind a slope.
    let overhang = size.width / 4;
    (bounds.tiles())
        .filter(|&at| (overhang..size.width - overhang).all(|x| is_level(at.offset(x, 0))))
        .map(|at| Rect::new(at.offset(0, 1 - size.height), size))
        .filter(is_clear)
        .map(|site| (site.tiles().filter(|&at| tiles.tile(at) == Tile::Solid).count() as i32, site))
        .filter(|&(rock, _)| rock * TILES_PER_ROCK <= size.width * size.height)
        .min_by_key(|&(rock, site)| (rock, site.centre().distance(bounds.centre())))
        .map(|(_, site)| site)
}

/// A speck in the air. Its number decides where it is and how it drifts.
#[derive(Component)]
struct Mote(f32);

fn spawn_motes(mut commands: Commands) {
    commands.spawn_batch((0..MOTES).map(|index| {
        (
            Mote(index as f32),
            Sprite::from_color(Color::NONE, Vec2::splat(if index % 6 == 0 { 2.0 } else { 1.0 })),
        )
    }));
}

fn drift(
    view: Res<View>,
    current: Res<CurrentWorld>,
    time: Res<Time>,
    mut motes: Query<(&Mote, &mut Sprite, &mut Transform)>,
) {
    let (biome, seconds) = (current.biome(view.room), time.elapsed_secs_wrapped());
    // In pixels a second.
    let wind = match biome {
        Biome::Ember => Vec2::new(3.0, 16.0),
        Biome::Cistern => Vec2::new(0.0, -9.0),
        Biome::Meadow => Vec2::new(9.0, -2.0),
        _ => Vec2::new(2.0, -3.0),
    };
    for (&Mote(number), mut sprite, mut transform) in &mut motes {
        // Steps of these two irrational lengths spread points evenly over a square.
        let home = (Vec2::new(0.754_877_7, 0.569_840_3) * number).fract() * view.size;
        // Each mote's number sets its phases and its speed, so that no two move alike.
        let phases = SWAY_RATES * seconds + Vec2::new(number, 2.0 * number);
        let sway = Vec2::new(phases.x.sin(), phases.y.cos()) * SWAY_PIXELS;
        let speed = WIND_SHARES[number as usize % WIND_SHARES.len()];
        let wander = home + sway + wind * seconds * speed;
        let corner = view.area().min;
        transform.translation =
            (corner + (wander - corner).rem_euclid(view.size)).extend(Depth::Halo.z());
        let twinkle = (1.0 + (seconds * TWINKLE_RATE + 3.0 * number).sin()) / 2.0;
        sprite.color = colour(art::mote_colour(biome)).with_alpha(twinkle * MOTE_ALPHA);
    }
}
