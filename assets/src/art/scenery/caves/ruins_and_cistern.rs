//! The arches, windows and pipes behind the ruins and the cistern.

use super::{HEIGHT, WIDTH, backdrop_canvas, tiling_noise, with_lit_edges};
use crate::art::canvas::LetterCanvas;
use crate::art::effects::polar;
use crate::art::noise::random_below;
use crate::art::palette::CLEAR;

/// Storeys of round arches, `span` apart. `inks` are joints, stone and light.
pub(super) fn arcade(span: i32, storey: i32, inks: &[u8; 3]) -> LetterCanvas {
    let pier = 5 + span / 20;
    let radius = span / 2 - pier;
    let spring = radius + pier + 8;
    let wall = backdrop_canvas(|x, y| {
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
            _ if !joint && random_below(brick % (WIDTH / 16), course, span, 7) == 0 => inks[2],
            _ => inks[1 - joint as usize],
        }
    });
    with_lit_edges(&wall, inks[2])
}

/// Hangs ivy from every overhang.
pub(super) fn with_ivy(wall: LetterCanvas) -> LetterCanvas {
    let mut canvas = wall.clone();
    for x in (0..WIDTH).step_by(4).filter(|&x| tiling_noise(x, 0, (32, 32), 1) > 0.42) {
        for y in (0..HEIGHT).filter(|&y| wall.covers(x, y) && !wall.covers(x, y + 1)) {
            let length = 6 + random_below(x, y, 0, 9).pow(2);
            canvas.fill((x, y), (1, length), b's');
            for leaf in 0..length / 4 {
                canvas.fill((x - leaf % 2 * 2, y + leaf * 4), (3, 2), b's');
            }
        }
    }
    canvas
}

pub(super) fn pipes() -> LetterCanvas {
    let mut canvas = backdrop_canvas(|_, _| CLEAR);
    let mut pipe = |from: (i32, i32), length: i32, bore: i32, upright: bool| {
        let size = if upright { (bore + 4, length) } else { (length, bore + 4) };
        canvas.fill_with(from, size, |x, y| {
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

/// Fills some arches of an arcade of span 64 and storey 160 with leaded glass.
pub(super) fn with_stained_glass(arcade: LetterCanvas) -> LetterCanvas {
    let mut canvas = backdrop_canvas(|_, _| CLEAR);
    for corner in [(8, 16), (200, 16), (392, 16), (104, 176), (296, 176)] {
        canvas.fill_with(corner, (48, 144), |x, y| {
            let (distance, angle) = polar(x, y, 24);
            let (across, down) = (x % 16, y - 50);
            let is_lead = (across + down) % 8 == 0 || (across - down) % 8 == 0;
            match distance as i32 {
                ..4 => b'B',
                4 | 5 | 13 | 21..24 => b't',
                6..21 if (angle * 12.0).fract() * distance < 2.4 => b't',
                6..13 => b'A',
                14..21 => b"BC"[(angle * 12.0) as usize % 2],
                _ if down < (across - 8).pow(2) / 6 || !(2..15).contains(&across) => b't',
                // The lowest panes are long gone.
                _ if down > 36 + random_below(x / 4, corner.0, 0, 28) => CLEAR,
                _ if is_lead => b'u',
                _ => b"ABCCw"[random_below((x + down) / 8, (x - down + 160) / 8, 1, 5) as usize],
            }
        });
    }
    canvas.stamp(&arcade, 0, 0);
    canvas
}
