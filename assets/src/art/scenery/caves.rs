//! The three backdrops of each biome. They keep to the inks `r` to `w`, and so stay dim.

use std::f32::consts::TAU;

use keyhollow_world::Biome;

use crate::art::canvas::{CLEAR, Canvas};
use crate::art::chance::{banded, noise, roll};

const WIDTH: i32 = 512;
const HEIGHT: i32 = 320;

pub(super) fn layers(biome: Biome) -> [Canvas; 3] {
    match biome {
        Biome::Ruins => {
            [haze(b"tuuv", 1), arcade(64, 160, b"ttu"), overgrown(arcade(256, 320, b"sst"))]
        }
        Biome::Crystal => [
            haze(b"stuv", 2),
            studded(cavern(2, b"sst"), 26, b"tuv"),
            studded(cavern(7, b"rrs"), 44, b"stu"),
        ],
        Biome::Cistern => [falls(haze(b"tuuv", 3)), arcade(64, 80, b"sst"), pipes()],
        Biome::Ember => [falls(haze(b"stuv", 4)), basalt(8, 4, b"sst"), basalt(16, 9, b"rrs")],
        _ => [haze(b"tuuv", 5), cavern(5, b"sst"), roots()],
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

/// Shelves of rock, hung with stalactites. `inks` are shadow, body and light.
fn cavern(salt: i32, inks: &[u8; 3]) -> Canvas {
    let rock = |x, y| {
        0.7 * field(x, y, (128, 64), salt)
            + 0.24 * field(x, y, (32, 20), salt)
            + 0.06 * field(x, y, (8, 8), salt)
            > 0.6
    };
    let shelves = layer(|x, y| if rock(x, y) { inks[1] } else { CLEAR });
    let mut canvas = shelves.clone();
    for x in (0..WIDTH).step_by(7) {
        for y in (0..HEIGHT).filter(|&y| shelves.covers(x, y) && !shelves.covers(x, y + 1)) {
            let length = 6 + roll(x, y, salt, 8).pow(2);
            if shelves.covers(x - 5, y - 6) && shelves.covers(x + 5, y - 6) {
                canvas.stroke((x, y - 6), (x, y + length), (7 + length / 6, 0), &inks[..2]);
            }
        }
    }
    rim_lit(&canvas, inks[2])
}

/// Grows clusters of crystals up to `size` long on top of the rock.
fn studded(rock: Canvas, size: i32, facets: &[u8]) -> Canvas {
    let mut canvas = layer(|_, _| CLEAR);
    for x in (0..WIDTH).step_by(size as usize) {
        let is_top =
            |&y: &i32| !rock.covers(x, y - 1) && [0, 12].iter().all(|dy| rock.covers(x, y + dy));
        for y in (0..HEIGHT).filter(is_top) {
            for lean in [-2, 2, 0] {
                let length = size * (4 + roll(x, y, lean, 5)) / (7 + 2 * lean.abs());
                let tip = (x + lean * length / 4 + roll(x, y, 9, 9) - 4, y - length);
                canvas.shard((x + lean, y + 8), tip, size / 4, facets);
            }
        }
    }
    canvas.stamp(&rock, 0, 0);
    canvas
}

/// Storeys of round arches, `span` apart. `inks` are joints, stone and light.
fn arcade(span: i32, storey: i32, inks: &[u8; 3]) -> Canvas {
    let pier = 5 + span / 20;
    let radius = span / 2 - pier;
    let spring = radius + pier + 8;
    let wall = layer(|x, y| {
        let (across, down) = ((x + y / storey * span / 2) % span - span / 2, y % storey);
        let from_opening =
            (across as f32 + 0.5).hypot((spring - down).max(0) as f32) as i32 - radius;
        let course = y / 8;
        let brick = (x + course % 2 * 8) / 16;
        let joint = y % 8 == 0 || (x + course % 2 * 8) % 16 == 0;
        match from_opening {
            -2.. if (spring..spring + 5).contains(&down) => inks[1 + (down == spring) as usize],
            ..0 => CLEAR,
            _ if down == 4 => inks[2],
            4 if down < spring => inks[2],
            _ if !joint && roll(brick % (WIDTH / 16), course, span, 7) == 0 => inks[2],
            _ => inks[1 - joint as usize],
        }
    });
    rim_lit(&wall, inks[2])
}

/// Hangs ivy from every overhang.
fn overgrown(wall: Canvas) -> Canvas {
    let mut canvas = wall.clone();
    for x in (0..WIDTH).step_by(4).filter(|&x| field(x, 0, (32, 32), 1) > 0.42) {
        for y in (0..HEIGHT).filter(|&y| wall.covers(x, y) && !wall.covers(x, y + 1)) {
            let length = 6 + roll(x, y, 0, 9).pow(2);
            canvas.block((x, y), (1, length), b's');
            for leaf in 0..length / 4 {
                canvas.block((x - leaf % 2 * 2, y + leaf * 4), (3, 2), b's');
            }
        }
    }
    canvas
}

/// Adds distant falls of water or of lava.
fn falls(mut canvas: Canvas) -> Canvas {
    for (left, width) in [(52, 14), (84, 4), (236, 22), (404, 9)] {
        canvas.shade((left - 4, 0), (width + 8, HEIGHT), |x, y| {
            let edge = x.min(width + 7 - x) as f32;
            match edge.min(5.0) / 10.0 + 0.5 * field(left + x, y, (2, 40), 7) {
                0.78.. => b'w',
                0.5.. => b'v',
                _ => CLEAR,
            }
        });
    }
    canvas
}

fn pipes() -> Canvas {
    let mut canvas = layer(|_, _| CLEAR);
    let mut pipe = |from: (i32, i32), length: i32, bore: i32, upright: bool| {
        let size = if upright { (bore + 4, length) } else { (length, bore + 4) };
        canvas.shade(from, size, |x, y| {
            let (across, along) = if upright { (x, y) } else { (y, x) };
            match along % 64 {
                0..5 => b"stuttssr"[(across * 8 / (bore + 4)) as usize],
                _ if !(2..bore + 2).contains(&across) => CLEAR,
                5 => b'r',
                _ => b"rstssrrr"[((across - 2) * 8 / bore) as usize],
            }
        });
    };
    pipe((110, 90), 256, 8, false);
    pipe((370, 250), 250, 12, false);
    pipe((96, 0), HEIGHT, 20, true);
    pipe((124, 20), HEIGHT, 8, true);
    pipe((356, 40), HEIGHT, 16, true);
    canvas
}

/// Stepped columns of one width.
fn basalt(width: i32, salt: i32, inks: &[u8; 3]) -> Canvas {
    let columns = layer(|x, y| {
        let (column, left) = (x / width, x - x % width);
        let y = y + roll(column, 0, salt, 3 * width);
        let stands = field(left, y, (64, 160), salt) > 0.58;
        let seam = x == left && field(x, y, (width, 32), salt) > 0.4;
        if stands { inks[1 + seam as usize] } else { CLEAR }
    });
    rim_lit(&columns, inks[2])
}

/// Great roots that wind down through the hollow, and the rootlets that hang from them.
fn roots() -> Canvas {
    let mut canvas = layer(|_, _| CLEAR);
    for (middle, girth, sway) in
        [(70, 22, 26.0), (96, 8, -30.0), (270, 12, 34.0), (410, 17, -22.0), (420, 6, 24.0)]
    {
        let path = |y: i32| {
            let turn = TAU * (y + middle) as f32 / HEIGHT as f32;
            middle + (sway * turn.sin() + 5.0 * (3.0 * turn).sin()) as i32
        };
        for y in (0..HEIGHT).step_by(40) {
            let (side, x) = (roll(middle, y, 1, 2) * 2 - 1, path(y) + girth / 2);
            let knee = (x + side * (18 + roll(middle, y, 2, 14)), y + 22);
            canvas.stroke((x, y), knee, (girth / 3 + 2, 3), b"s");
            canvas.stroke(knee, (knee.0 + side * 6, y + 60), (3, 1), b"s");
        }
        for y in 0..HEIGHT {
            canvas.shade((path(y), y), (girth, 1), |x, _| {
                let grain =
                    field(x, y, (2, 32), middle) * 0.5 + 0.5 - x as f32 / girth as f32 * 0.6;
                banded(b"rsst", grain, 0, 0)
            });
        }
    }
    canvas
}
