//! Draws a hazard in its shape: a spike that points away from what it grows on, or a thicket.

use keyhollow_world::{HazardShape, Pos, Rect};

use super::canvas::RgbCanvas;
use super::palette::DANGER;

/// Fills a square of pixels with one hazard.
pub(super) fn draw(canvas: &mut RgbCanvas, block: Rect, shape: HazardShape) {
    let (Rect { min, max }, side) = (block, block.size().width);
    // The pixel that lies `along` the spike's base, and `out` from it.
    let pixel = |along: i32, out: i32| match shape {
        HazardShape::Ceiling => min.offset(along, out),
        HazardShape::WestWall => min.offset(out, along),
        HazardShape::EastWall => Pos::new(max.x - out, min.y + along),
        _ => Pos::new(min.x + along, max.y - out),
    };
    if shape == HazardShape::Whole {
        canvas.blend(block, DANGER, 55);
    }
    for out in 0..side {
        let inset = out / 2;
        canvas.fill(Rect::spanning(pixel(inset, out), pixel(side - 1 - inset, out)), DANGER);
    }
}
