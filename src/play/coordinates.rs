//! From the world's tiles (y down) to Bevy's and Rapier's pixels (y up), and back.

use bevy::math::Vec2;
use keyhollow_motion::{Area, Body};
use keyhollow_world::{Pos, Rect};

/// Pixels along a tile's side.
pub(crate) const TILE: f32 = 16.0;

const PIXELS_PER_UNIT: f32 = TILE / keyhollow_motion::TILE as f32;

pub(crate) fn top_left(at: Pos) -> Vec2 {
    Vec2::new(at.x as f32, -at.y as f32) * TILE
}

pub(crate) fn middle(at: Pos) -> Vec2 {
    top_left(at) + Vec2::new(TILE, -TILE) / 2.0
}

/// The middle of a tile's lower edge, where things stand.
pub(crate) fn floor(at: Pos) -> Vec2 {
    top_left(at) + Vec2::new(TILE / 2.0, -TILE)
}

pub(crate) fn area(tiles: Rect) -> bevy::math::Rect {
    bevy::math::Rect::from_corners(top_left(tiles.min), top_left(tiles.max.offset(1, 1)))
}

pub(crate) fn of_area(area: Area) -> bevy::math::Rect {
    let corner = |x: i32, y: i32| Vec2::new(x as f32, -y as f32) * PIXELS_PER_UNIT;
    bevy::math::Rect::from_corners(corner(area.left, area.top), corner(area.right, area.bottom))
}

/// How far a velocity of the hero's goes in one tick.
pub(crate) fn of_velocity((across, down): (i32, i32)) -> Vec2 {
    Vec2::new(across as f32, -down as f32) * PIXELS_PER_UNIT
}

pub(crate) fn tile_at(point: Vec2) -> Pos {
    Pos::new((point.x / TILE).floor() as i32, (-point.y / TILE).floor() as i32)
}

/// The tiles on the straight line between two points, some of them twice.
pub(crate) fn tiles_between(from: Vec2, to: Vec2) -> impl Iterator<Item = Pos> {
    let steps = (from.distance(to) / (TILE / 2.0)).ceil();
    (1..steps as u32).map(move |step| tile_at(from.lerp(to, step as f32 / steps)))
}

pub(crate) fn soles(body: Body) -> Vec2 {
    Vec2::new(body.x as f32, -body.y as f32) * PIXELS_PER_UNIT
}

pub(crate) fn size(body: Body) -> Vec2 {
    Vec2::new(Body::WIDTH as f32, body.height() as f32) * PIXELS_PER_UNIT
}
