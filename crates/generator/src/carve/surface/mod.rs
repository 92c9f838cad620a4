//! The room that lies open to the sky.

mod openings;

use std::ops::RangeInclusive;

use keyhollow_world::{Pos, Rect, Tile};

use super::brush::Brush;
use super::canvas::RoomCanvas;
use super::dimensions::Dimensions;
use super::floor_shaping;
use super::style::Style;
use crate::dice::Dice;
use crate::observer::Observer;
pub(crate) use openings::Opening;

/// The width of a crag at its foot.
const CRAG_WIDTH: RangeInclusive<i32> = 5..=7;
/// How often a row above the lowest third of a crag is narrower than the one under it.
const TAPER_PERCENT: i32 = 25;
/// The rows that are cleared to take a roof off.
const ROOF_ROWS: i32 = 6;

/// One of a biome's openings, if it has any.
pub(super) fn choose(style: &Style, dice: &mut Dice) -> Option<Opening> {
    if let Some(script) = style.surface.clone() {
        return Some(Opening::Land { script });
    }
    let drawn = dice.weighted(&style.openings, |(weight, _)| weight.get() as u32);
    drawn.map(|(_, opening)| opening.clone())
}

/// Draws an opening, and closes the land in with a crag at either end.
pub(super) fn draw(
    canvas: &mut RoomCanvas,
    opening: &Opening,
    dimensions: Dimensions,
    dice: &mut Dice,
    observer: Observer<'_>,
) {
    let Rect { min, max } = canvas.bounds();
    let area = Rect { min: min.offset(1, 0), max: max.offset(-1, -2) };
    let mut brush = Brush::new(canvas, area, dimensions.sure_moves.rise, dice, observer);
    opening.draw(&mut brush);
    for side in [0, brush.right()] {
        let mut width = brush.dice.within(CRAG_WIDTH);
        for level in 0..brush.height {
            brush.fill(side - width..=side + width, level..=level);
            if level > brush.height / 3 && brush.dice.percent(TAPER_PERCENT) {
                width = (width - 1).max(0);
            }
        }
    }
    if !opening.is_built() {
        floor_shaping::terrace(canvas, area);
    }
}

/// Takes the roof off a room that was drawn as a cavity.
pub(super) fn open_roof(canvas: &mut RoomCanvas) {
    let Rect { min, max } = canvas.bounds();
    for x in min.x + 2..max.x - 1 {
        let roof = (min.y..min.y + ROOF_ROWS).map(|y| Pos::new(x, y));
        roof.for_each(|at| canvas.paint(at, Tile::Air));
    }
}
