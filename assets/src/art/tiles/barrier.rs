//! Cracked barriers, which the dash breaks.

use keyhollow_world::{Biome, Size};

use super::BiomeArt;
use super::masonry::{Masonry, StoneFace, StonePattern};
use crate::art::canvas::LetterCanvas;
use crate::art::doors::door_pixels;
use crate::art::noise::random_below;
use crate::art::{Picture, TILE};

/// The pixels along a crack from one bend to the next.
const BEND_SPACING: i32 = 6;

/// Pale rubble split by glowing cracks, in the dash's colour. Sides are kept within 1 to 256 tiles.
pub fn barrier(biome: Biome, size: Size) -> Picture {
    let (width, height) = door_pixels(size);
    let stones = StonePattern::of(Masonry::Facets);
    let mut canvas = LetterCanvas::from_fn(width, height, |x, y| {
        let edge = x.min(y).min(width - 1 - x).min(height - 1 - y);
        match stones.at(x, y).1 {
            _ if edge == 0 => b'0',
            StoneFace::Joint => b'1',
            StoneFace::Lit => b'5',
            StoneFace::Plain => b'4',
            StoneFace::Shaded => b'3',
        }
    });
    let upright = height >= width;
    let (thickness, length) = if upright { (width, height) } else { (height, width) };
    // A crack zigzags along each tile's width, with a branch at every bend. It is drawn wide and
    // dark, and then thin and glowing.
    for (widths, ink) in [((3, 3), b"0"), ((1, 1), b"D")] {
        for lane in (TILE / 2..thickness).step_by(TILE as usize) {
            let bend = |n: i32| {
                let across = lane + (n % 2 * 2 - 1) * (1 + random_below(n, lane, 0, 3));
                if upright { (across, n * BEND_SPACING) } else { (n * BEND_SPACING, across) }
            };
            for n in 0..=length / BEND_SPACING {
                let (from, side) = (bend(n), n % 2 * 2 - 1);
                let (outward, along) = (4 * side, random_below(n, lane, 1, 9) - 4);
                let (dx, dy) = if upright { (outward, along) } else { (along, outward) };
                canvas.stroke(from, bend(n + 1), (widths.0 + n % 2, widths.1 + 1), ink);
                canvas.stroke(from, (from.0 + dx, from.1 + dy), widths, ink);
            }
        }
    }
    canvas.paint(&BiomeArt::of(biome).palette)
}
