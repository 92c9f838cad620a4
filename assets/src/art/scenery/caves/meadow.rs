//! The sunken wood under the meadow.

use std::f32::consts::TAU;

use super::{HEIGHT, backdrop_canvas, tiling_noise};
use crate::art::canvas::LetterCanvas;
use crate::art::noise::{dithered, random_below};
use crate::art::palette::CLEAR;

/// Great roots that wind down through the hollow, and the rootlets that hang from them.
pub(super) fn roots() -> LetterCanvas {
    let mut canvas = backdrop_canvas(|_, _| CLEAR);
    for (middle, girth, sway) in [(70, 22, 26.0), (410, 17, -22.0), (420, 6, 24.0)] {
        let path = |y: i32| {
            let turn = TAU * (y + middle) as f32 / HEIGHT as f32;
            middle + (sway * turn.sin() + 5.0 * (3.0 * turn).sin()) as i32
        };
        for y in (0..HEIGHT).step_by(40) {
            let (side, x) = (random_below(middle, y, 1, 2) * 2 - 1, path(y) + girth / 2);
            let knee = (x + side * (18 + random_below(middle, y, 2, 14)), y + 22);
            canvas.stroke((x, y), knee, (girth / 3 + 2, 3), b"s");
            canvas.stroke(knee, (knee.0 + side * 6, y + 60), (3, 1), b"s");
        }
        for y in 0..HEIGHT {
            canvas.fill_with((path(y), y), (girth, 1), |x, _| {
                let grain =
                    tiling_noise(x, y, (2, 32), middle) * 0.5 + 0.5 - x as f32 / girth as f32 * 0.6;
                dithered(b"sstt", grain, 0, 0)
            });
        }
    }
    canvas
}

/// Tall trunks, with boughs in leaf and bracket fungi.
pub(super) fn grove() -> LetterCanvas {
    let mut canvas = backdrop_canvas(|_, _| CLEAR);
    for (left, girth) in [(20, 9), (138, 18), (204, 6), (290, 24), (372, 8), (458, 13)] {
        canvas.fill_with((left - 4, 0), (girth + 8, HEIGHT), |x, y| {
            let across = x - (8.0 * tiling_noise(left, y, (8, 80), 1)) as i32;
            let is_lit = across > girth - 3 || tiling_noise(left + x, y, (2, 20), 2) > 0.8;
            if (0..girth).contains(&across) { b"tu"[is_lit as usize] } else { CLEAR }
        });
        for storey in 0..3 {
            let (x, y) = (left + girth / 2, storey * 107 + random_below(left, storey, 1, 70));
            let side = (storey + left / 2) % 2 * 2 - 1;
            let crown = (x + side * (24 + girth + random_below(left, storey, 2, 14)), y - 30);
            canvas.stroke((x, y), crown, (girth / 3 + 3, 2), b"t");
            foliage(&mut canvas, crown, 14 + girth);
            for (down, radius) in [(34, 4 + girth / 4), (42, 2 + girth / 5)] {
                let mut cap = LetterCanvas::new(2 * radius, radius * 2 / 3);
                cap.ellipse((radius, cap.height), (radius, cap.height), b"uvA");
                canvas.stamp(&cap, x - side * girth / 2 - radius, y + down);
            }
        }
    }
    canvas
}

/// A mass of leaves that is lit from above and trails creepers.
pub(super) fn foliage(canvas: &mut LetterCanvas, (x, y): (i32, i32), reach: i32) {
    for dx in (-reach..reach).step_by(5) {
        canvas.fill((x + dx, y), (1, 8 + random_below(x, dx, 3, 7).pow(2)), b't');
    }
    for (ink, lift, count) in [(b"t", 0, 9), (b"u", 5, 5), (b"v", 9, 1)] {
        for leaf in 0..count * reach / 2 {
            let dx = random_below(leaf, x, lift, 2 * (reach - lift)) - reach + lift;
            let depth = 3 + (reach * reach - dx * dx) / (reach * (2 + lift / 4));
            let dy = 5 - lift - random_below(leaf, y, lift, depth);
            canvas.ellipse((x + dx, y + dy), (4 - lift / 4, 3 - lift / 4), ink);
        }
    }
}
