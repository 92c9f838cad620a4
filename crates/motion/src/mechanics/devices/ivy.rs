//! Ivy: it makes the walls in and beside its rectangle fit for the
//! [wall jump](crate::mechanics::abilities::wall_jump), and does nothing else.

use keyhollow_world::{Ability, DeviceKind, Pos, Rect};

use super::{Foothold, PlacedDevice};
use crate::collision::StepContext;
use crate::course::Course;
use crate::manoeuvre::{Stop, StopKind};
use crate::units::TILE;

// The rule

/// Whether it grows on a wall to the right of an open tile, or to the left if `side` is negative.
fn grows_beside(placed: &PlacedDevice, at: Pos, side: i32, course: &Course) -> bool {
    let wall = at.offset(side, 0);
    (placed.tiles.contains(at) || placed.tiles.contains(wall))
        && course.tile(wall).blocks()
        && !course.tile(at).blocks()
}

/// Whether the wall on one side of a tile has ivy on it.
#[inline]
pub(crate) fn is_beside(at: Pos, side: i32, context: &StepContext<'_>) -> bool {
    let mut ivies = context.devices.iter().filter(|it| it.device.kind == DeviceKind::Ivy);
    ivies.any(|placed| grows_beside(placed, at, side, context.course))
}

fn tiles_beside(placed: &PlacedDevice, side: i32, course: &Course) -> Vec<Pos> {
    placed.tiles.grown(1).tiles().filter(|&at| grows_beside(placed, at, side, course)).collect()
}

// The bound

/// A kick can start from anywhere in a tile beside it.
pub(super) fn footholds(placed: &PlacedDevice, course: &Course) -> Vec<Foothold> {
    let tiles = [-1, 1].into_iter().flat_map(|side| tiles_beside(placed, side, course));
    super::footholds(tiles, TILE - 1 + course.jump.height(), Some(Ability::WallJump))
}

// The manoeuvres

/// One stop for each straight stretch of wall.
pub(super) fn stops(placed: &PlacedDevice, course: &Course) -> Vec<Stop> {
    let mut stops = Vec::new();
    for side in [-1, 1] {
        let mut tiles = tiles_beside(placed, side, course);
        tiles.sort_unstable();
        stops.extend(tiles.chunk_by(|a, b| a.offset(0, 1) == *b).map(|wall| {
            let tiles = Rect::spanning(wall[0], wall[wall.len() - 1]);
            Stop::on(placed, StopKind::Ivy { side }, tiles)
        }));
    }
    stops
}
