//! The sky, clouds, mountains and woods of the surface.

use super::Backdrop;
use crate::art::canvas::LetterCanvas;
use crate::art::noise::{dithered, noise, random_below};
use crate::art::palette::{CLEAR, Palette};

const WIDTH: i32 = 480;
const HEIGHT: i32 = 272;

pub(super) fn layers() -> Vec<Backdrop> {
    let palette = Palette::embedded(include_str!("../../../art/sky.palette"));
    let air =
        LetterCanvas::from_fn(WIDTH, HEIGHT, |x, y| dithered(b"01234567", y as f32 / 200.0, x, y));
    [(air, 0.0), (clouds(), 0.04), (mountains(), 0.08), (hills(), 0.16), (woods(), 0.3)]
        .map(|(canvas, parallax)| Backdrop { picture: canvas.paint(&palette), parallax })
        .into()
}

/// A height from 0 to 1 for each column, which rolls smoothly and repeats with the picture.
fn skyline_noise(x: i32, grain: i32, salt: i32) -> f32 {
    noise((x, 0), (grain, 1), (WIDTH, 1), salt)
}

fn clouds() -> LetterCanvas {
    let mut canvas = LetterCanvas::new(WIDTH, HEIGHT).wrapping();
    for (left, base, length) in
        [(10, 78, 120), (170, 40, 56), (250, 104, 150), (400, 52, 70), (150, 122, 48)]
    {
        let mut cloud = LetterCanvas::new(length + 40, 60);
        for (ramp, height, salt) in [(&b"bccdd"[..], 5, 0), (b"abbcd", 10, 1)] {
            for x in (0..length).step_by(9) {
                let bulk = 4 * x * (length - x) / length / height;
                let radius = 4 + bulk / 3 + random_below(x, left, salt, 4);
                let rise = bulk * (3 + random_below(x, left, salt + 2, 4)) / 8;
                cloud.ellipse((20 + x, 59 - rise), (radius * 3 / 2, radius), ramp);
            }
        }
        canvas.stamp(&cloud, left, base - 60);
    }
    canvas
}

fn mountains() -> LetterCanvas {
    let mut canvas = LetterCanvas::new(WIDTH, HEIGHT).wrapping();
    for (summit, top) in [(150, 124), (400, 116), (60, 98), (300, 108), (220, 140)] {
        canvas.fill_with((summit - WIDTH / 2, top), (WIDTH, HEIGHT - top), |x, down| {
            let x = x - WIDTH / 2;
            let crag = |grain, salt| {
                (noise((down, 0), (grain, 1), (WIDTH, 1), summit + salt) - 0.5)
                    * down.min(16) as f32
            };
            let slope = down as f32 * 1.25 + crag(12, x.signum());
            let lit = (x as f32) < crag(8, 2) + down as f32 * 0.2;
            let snowy = top as f32 + (down as f32) < 118.0 + 16.0 * skyline_noise(x, 5, top);
            let ink = b"efgh"[snowy as usize * 2 + lit as usize];
            if x.abs() as f32 <= slope { ink } else { CLEAR }
        });
    }
    canvas
}

fn hills() -> LetterCanvas {
    let crest = |x| 160 + (34.0 * skyline_noise(x, 80, 1) + 6.0 * skyline_noise(x, 24, 2)) as i32;
    let ink = |x, y| match y - crest(x) {
        ..0 => CLEAR,
        0..2 => b'k',
        down => dithered(b"ji", down as f32 / 40.0, x, y),
    };
    let mut canvas = LetterCanvas::from_fn(WIDTH, HEIGHT, ink).wrapping();
    for x in (0..WIDTH).step_by(5).filter(|&x| skyline_noise(x, 40, 3) > 0.5) {
        let foot = crest(x) + 4 + random_below(x, 0, 4, 5);
        canvas.stroke((x, foot), (x, foot - 11 - random_below(x, 0, 5, 6)), (8, 0), b"i");
    }
    canvas
}

fn woods() -> LetterCanvas {
    let crest = |x| 198 + (30.0 * skyline_noise(x, 96, 6)) as i32;
    let ink = |x, y| if y > crest(x) + 6 { b'l' } else { CLEAR };
    let mut canvas = LetterCanvas::from_fn(WIDTH, HEIGHT, ink).wrapping();
    for (row, ramp) in [(0, &b"mmnno"[..]), (1, b"llmmn"), (2, b"lllm")] {
        for x in (0..WIDTH).step_by(12).map(|x| x + random_below(x, row, 7, 8)) {
            let (radius, y) =
                (8 + random_below(x, row, 8, 6), crest(x) + row * 13 + random_below(x, row, 9, 8));
            canvas.ellipse((x, y), (radius, radius * 5 / 6), ramp);
        }
    }
    canvas
}
