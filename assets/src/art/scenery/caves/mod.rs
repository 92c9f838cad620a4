//! The three underground backdrops of each biome.
//!
//! They keep to the dim inks `r` to `w`, and to `ABC` for far lights.

mod crystal;
mod ember;
mod meadow;
mod ruins_and_cistern;

use keyhollow_world::Biome;

use self::crystal::{cavern, crystal_columns, with_crystals, with_sparkles};
use self::ember::{basalt, lava_lakes, with_chains};
use self::meadow::{grove, roots};
use self::ruins_and_cistern::{arcade, pipes, with_ivy, with_stained_glass};
use crate::art::canvas::LetterCanvas;
use crate::art::noise::{dithered, noise};
use crate::art::palette::CLEAR;

const WIDTH: i32 = 512;
const HEIGHT: i32 = 320;

/// A biome's backdrops, from far to near.
pub(super) fn layers(biome: Biome) -> [LetterCanvas; 3] {
    match biome {
        Biome::Ruins => [
            sunbeams(b"tuuvw", 1),
            with_stained_glass(arcade(64, 160, b"ttu")),
            with_ivy(arcade(256, 320, b"sst")),
        ],
        Biome::Crystal => [
            with_sparkles(haze(b"tuuvw", 2)),
            with_crystals(cavern(2, b"ttu"), 30, b"uvwA"),
            crystal_columns(),
        ],
        Biome::Cistern => [with_falls(haze(b"tuuv", 3), b"vw"), arcade(64, 80, b"sst"), pipes()],
        Biome::Ember => [lava_lakes(), basalt(8, 4, b"sst"), with_chains(basalt(16, 9, b"rrs"))],
        _ => [sunbeams(b"uuvvw", 5), grove(), roots()],
    }
}

/// Noise that repeats with the backdrop.
fn tiling_noise(x: i32, y: i32, grain: (i32, i32), salt: i32) -> f32 {
    noise((x, y), grain, (WIDTH, HEIGHT), salt)
}

/// A canvas of a backdrop's size, on which drawing wraps round the edges.
fn backdrop_canvas(ink: impl FnMut(i32, i32) -> u8) -> LetterCanvas {
    LetterCanvas::from_fn(WIDTH, HEIGHT, ink).wrapping()
}

/// Far light in soft bands.
fn haze(ramp: &[u8], salt: i32) -> LetterCanvas {
    backdrop_canvas(|x, y| {
        let level =
            0.8 * tiling_noise(x, y, (128, 80), salt) + 0.2 * tiling_noise(x, y, (16, 40), salt);
        dithered(ramp, level, x, y)
    })
}

/// Lights the upper left edges of a silhouette.
fn with_lit_edges(shape: &LetterCanvas, light: u8) -> LetterCanvas {
    shape.redrawn(|x, y, ink| {
        let edge = ink != CLEAR && !(shape.covers(x, y - 2) && shape.covers(x - 1, y));
        if edge { light } else { ink }
    })
}

/// Adds distant falls of water or of lava.
fn with_falls(mut canvas: LetterCanvas, inks: &[u8; 2]) -> LetterCanvas {
    for (left, width) in [(52, 14), (84, 4), (236, 22), (404, 9)] {
        canvas.fill_with((left - 4, 0), (width + 8, HEIGHT), |x, y| {
            let edge = x.min(width + 7 - x) as f32;
            match edge.min(5.0) / 10.0 + 0.5 * tiling_noise(left + x, y, (2, 40), 7) {
                0.78.. => inks[1],
                0.5.. => inks[0],
                _ => CLEAR,
            }
        });
    }
    canvas
}

/// Daylight that slants down from cracks far above.
fn sunbeams(ramp: &[u8], salt: i32) -> LetterCanvas {
    backdrop_canvas(|x, y| {
        // One height down, a beam has moved by the whole period of its noise.
        let across = (x + y * 2 / 5, 0);
        let beam = 0.7 * noise(across, (32, 1), (128, 1), salt)
            + 0.3 * noise(across, (8, 1), (128, 1), salt);
        dithered(ramp, 0.7 * beam + 0.55 * tiling_noise(x, y, (128, 160), salt) - 0.1, x, y)
    })
}
