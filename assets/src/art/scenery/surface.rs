//! The sky, clouds, mountains and woods of the surface.

use super::Backdrop;
use crate::art::canvas::Canvas;
use crate::art::chance::{banded, noise, roll};
use crate::art::palette::{CLEAR, Palette};

const WIDTH: i32 = 480;
const HEIGHT: i32 = 272;

pub(super) fn layers() -> Vec<Backdrop> {
    let palette = Palette::embedded(include_str!("../../../art/sky.palette"));
    let air = Canvas::from_fn(WIDTH, HEIGHT, |x, y| banded(b"01234567", y as f32 / 200.0, x, y));
    [(air, 0.0), (clouds(), 0.04), (mountains(), 0.08), (hills(), 0.16), (woods(), 0.3)]
        .map(|(canvas, parallax)| Backdrop { picture: canvas.paint(&palette), parallax })
        .into()
}

/// A rolling line from 0 to 1.
fn swell(x: i32, grain: i32, salt: i32) -> f32 {
    noise((x, 0), (grain, 1), (WIDTH, 1), salt)
}

fn clouds() -> Canvas {
    let mut canvas = Canvas::new(WIDTH, HEIGHT).wrapping();
    for (left, base, length) in
        [(10, 78, 120), (170, 40, 56), (250, 104, 150), (400, 52, 70), (150, 122, 48)]
    {
        let mut cloud = Canvas::new(length + 40, 60);
        for (ramp, height, salt) in [(&b"bccdd"[..], 5, 0), (b"abbcd", 10, 1)] {
            for x in (0..length).step_by(9) {
                let bulk = 4 * x * (length - x) / length / height;
                let radius = 4 + bulk / 3 + roll(x, left, salt, 4);
                let rise = bulk * (3 + roll(x, left, salt + 2, 4)) / 8;
                cloud.ball((20 + x, 59 - rise), (radius * 3 / 2, radius), ramp);
            }
        }
        canvas.stamp(&cloud, left, base - 60);
    }
    canvas
}

fn mountains() -> Canvas {
    let mut canvas = Canvas::new(WIDTH, HEIGHT).wrapping();
    for (summit, top) in [(150, 124), (400, 116), (60, 98), (300, 108), (220, 140)] {
        canvas.shade((summit - WIDTH / 2, top), (WIDTH, HEIGHT - top), |x, down| {
            let x = x - WIDTH / 2;
            let crag = |grain, salt| {
                (noise((down, 0), (grain, 1), (WIDTH, 1), summit + salt) - 0.5)
                    * down.min(16) as f32
            };
            let slope = down as f32 * 1.25 + crag(12, x.signum());
            let lit = (x as f32) < crag(8, 2) + down as f32 * 0.2;
            let snowy = top as f32 + (down as f32) < 118.0 + 16.0 * swell(x, 5, top);
            let ink = b"efgh"[snowy as usize * 2 + lit as usize];
            if x.abs() as f32 <= slope { ink } else { CLEAR }
        });
    }
    canvas
}

fn hills() -> Canvas {
    let crest = |x| 160 + (34.0 * swell(x, 80, 1) + 6.0 * swell(x, 24, 2)) as i32;
    let ink = |x, y| match y - crest(x) {
        ..0 => CLEAR,
        0..2 => b'k',
        down => banded(b"ji", down as f32 / 40.0, x, y),
    };
    let mut canvas = Canvas::from_fn(WIDTH, HEIGHT, ink).wrapping();
    for x in (0..WIDTH).step_by(5).filter(|&x| swell(x, 40, 3) > 0.5) {
        let foot = crest(x) + 4 + roll(x, 0, 4, 5);
        canvas.stroke((x, foot), (x, foot - 11 - roll(x, 0, 5, 6)), (8, 0), b"i");
    }
    canvas
}

fn woods() -> Canvas {
    let crest = |x| 198 + (30.0 * swell(x, 96, 6)) as i32;
    let ink = |x, y| if y > crest(x) + 6 { b'l' } else { CLEAR };
    let mut canvas = Canvas::from_fn(WIDTH, HEIGHT, ink).wrapping();
    for (row, ramp) in [(0, &b"mmnno"[..]), (1, b"llmmn"), (2, b"lllm")] {
        for x in (0..WIDTH).step_by(12).map(|x| x + roll(x, row, 7, 8)) {
            let (radius, y) = (8 + roll(x, row, 8, 6), crest(x) + row * 13 + roll(x, row, 9, 8));
            canvas.ball((x, y), (radius, radius * 5 / 6), ramp);
        }
    }
    canvas
}
