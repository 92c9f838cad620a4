//! The room that lies open to the sky.

use keyhollow_world::{Pos, Rect, Tile};

use super::brush::Brush;
use super::canvas::Canvas;
use super::relief;
use super::scale::Scale;
use super::script::TerrainScript;
use crate::dice::Dice;
use crate::watch::Watch;

/// Runs the biome's surface script, and closes the land in with a crag at either end.
pub(super) fn draw(
    canvas: &mut Canvas,
    script: &TerrainScript,
    scale: Scale,
    dice: &mut Dice,
    watch: Watch<'_>,
) {
    let Rect { min, max } = canvas.bounds();
    let area = Rect { min: min.offset(1, 0), max: max.offset(-1, -2) };
    let mut brush = Brush::new(canvas, area, scale.rise, dice, watch);
    script.draw(&mut brush);
    for side in [0, brush.right()] {
        let mut width = brush.dice.within(5..=7);
        for level in 0..brush.height {
            brush.fill(side - width..=side + width, level..=level);
            if level > brush.height / 3 && brush.dice.percent(25) {
                width = (width - 1).max(0);
            }
        }
    }
    relief::terrace(canvas, area);
}

/// Takes the roof off a room that was drawn as a cavity.
pub(super) fn open_roof(canvas: &mut Canvas) {
    let Rect { min, max } = canvas.bounds();
    for x in min.x + 2..max.x - 1 {
        let roof = (min.y..min.y + 6).map(|y| Pos::new(x, y));
        roof.for_each(|at| canvas.paint(at, Tile::Air));
    }
}
