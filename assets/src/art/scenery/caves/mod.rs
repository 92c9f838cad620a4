//! The three backdrops of each biome. They keep to the dim inks `r` to `w`, and `ABC` for far lights.

mod built;
mod crystal;
mod ember;
mod meadow;

use keyhollow_world::Biome;

use self::built::{arcade, glazed, overgrown, pipes};
use self::crystal::{beams, cavern, glittering, studded};
use self::ember::{basalt, chained, lava_lakes};
use self::meadow::{grove, roots};
use crate::art::canvas::Canvas;
use crate::art::chance::{banded, noise};
use crate::art::palette::CLEAR;

const WIDTH: i32 = 512;
const HEIGHT: i32 = 320;

pub(super) fn layers(biome: Biome) -> [Canvas; 3] {
    match biome {
        Biome::Ruins => [
            sunbeams(b"tuuvw", 1),
            glazed(arcade(64, 160, b"ttu")),
            overgrown(arcade(256, 320, b"sst")),
        ],
        Biome::Crystal => {
            [glittering(haze(b"tuuvw", 2)), studded(cavern(2, b"ttu"), 30, b"uvwA"), beams()]
        }
        Biome::Cistern => [falls(haze(b"tuuv", 3), b"vw"), arcade(64, 80, b"sst"), pipes()],
        Biome::Ember => [lava_lakes(), basalt(8, 4, b"sst"), chained(basalt(16, 9, b"rrs"))],
        _ => [sunbeams(b"uuvvw", 5), grove(), roots()],
    }
}

fn field(x: i32, y: i32, grain: (i32, i32), salt: i32) -> f32 {
    noise((x, y), grain, (WIDTH, HEIGHT), salt)
}

fn layer(ink: impl FnMut(i32, i32) -> u8) -> Canvas {
    Canvas::from_fn(WIDTH, HEIGHT, ink).wrapping()
}

/// Far light in soft bands.
fn haze(ramp: &[u8], salt: i32) -> Canvas {
    layer(|x, y| {
        let level = 0.8 * field(x, y, (128, 80), salt) + 0.2 * field(x, y, (16, 40), salt);
        banded(ramp, level, x, y)
    })
}

/// Lights the upper left edges of a silhouette.
fn rim_lit(shape: &Canvas, light: u8) -> Canvas {
    shape.redrawn(|x, y, ink| {
        let edge = ink != CLEAR && !(shape.covers(x, y - 2) && shape.covers(x - 1, y));
        if edge { light } else { ink }
    })
}

/// Adds distant falls of water or of lava.
fn falls(mut canvas: Canvas, inks: &[u8; 2]) -> Canvas {
    for (left, width) in [(52, 14), (84, 4), (236, 22), (404, 9)] {
        canvas.shade((left - 4, 0), (width + 8, HEIGHT), |x, y| {
            let edge = x.min(width + 7 - x) as f32;
            match edge.min(5.0) / 10.0 + 0.5 * field(left + x, y, (2, 40), 7) {
                0.78.. => inks[1],
                0.5.. => inks[0],
                _ => CLEAR,
            }
        });
    }
    canvas
}

/// Daylight that slants down from cracks far above.
fn sunbeams(ramp: &[u8], salt: i32) -> Canvas {
    layer(|x, y| {
        // One height down, a beam has moved by the whole period of its noise.
        let across = (x + y * 2 / 5, 0);
        let beam = 0.7 * noise(across, (32, 1), (128, 1), salt)
            + 0.3 * noise(across, (8, 1), (128, 1), salt);
        banded(ramp, 0.7 * beam + 0.55 * field(x, y, (128, 160), salt) - 0.1, x, y)
    })
}
