//! The fires behind the ember depths.

use super::{HEIGHT, WIDTH, backdrop_canvas, tiling_noise, with_falls, with_lit_edges};
use crate::art::canvas::LetterCanvas;
use crate::art::noise::{dithered, random_below};
use crate::art::palette::CLEAR;

/// Stepped columns of one width.
pub(super) fn basalt(width: i32, salt: i32, inks: &[u8; 3]) -> LetterCanvas {
    let columns = backdrop_canvas(|x, y| {
        let (column, left) = (x / width, x - x % width);
        let y = y + random_below(column, 0, salt, 3 * width);
        let stands = tiling_noise(left, y, (64, 160), salt) > 0.65;
        let seam = x == left && tiling_noise(x, y, (width, 32), salt) > 0.4;
        if stands { inks[1 + seam as usize] } else { CLEAR }
    });
    with_lit_edges(&columns, inks[2])
}

/// Glowing lakes among spires. The near bank of each is the roof of the next cavern down.
pub(super) fn lava_lakes() -> LetterCanvas {
    const STOREY: i32 = HEIGHT / 2;
    const SHORE: i32 = 124;
    let glow = backdrop_canvas(|x, y| {
        let level =
            (y % STOREY) as f32 / SHORE as f32 * 0.85 + 0.25 * tiling_noise(x, y, (64, 16), 4);
        dithered(b"tuuvvw", level, x, y)
    });
    let mut canvas = with_falls(glow, b"wA");
    for top in [0, STOREY] {
        let shore = top + SHORE;
        for (ink, tallest) in [(b"v", 70), (b"u", 36)] {
            for x in (0..WIDTH).step_by(11) {
                let height =
                    (tiling_noise(x, top, (32, 32), tallest).powi(2) * tallest as f32) as i32;
                canvas.stroke(
                    (x, shore),
                    (x, shore - height - random_below(x, top, tallest, 12)),
                    (20, 2),
                    ink,
                );
            }
        }
        canvas.fill_with((0, shore), (WIDTH, STOREY - SHORE), |x, y| {
            let bank = 6.0 + 24.0 * tiling_noise(x - x % 4, top, (32, 32), 6);
            let heat = 0.7 * tiling_noise(x, top + y, (16, 1), 8) + 0.42 - y as f32 / 26.0;
            if (y as f32) < bank { dithered(b"vwAB", heat, 0, 0) } else { b't' }
        });
        for x in (0..WIDTH).step_by(9) {
            canvas.stroke(
                (x, top - 4),
                (x, top + 8 + random_below(x, top, 7, 7).pow(2)),
                (16, 0),
                b"t",
            );
        }
    }
    canvas
}

/// Adds great chains, which hang from top to bottom.
pub(super) fn with_chains(mut canvas: LetterCanvas) -> LetterCanvas {
    for left in [70, 300, 332] {
        canvas.fill_with((left, 0), (10, HEIGHT), |x, y| {
            let (across, along) = (x.min(9 - x), (y + left) % 20);
            let from_end = along.min(14 - along);
            let is_ring = from_end >= 0 && across + from_end > 1 && across.min(from_end) < 3;
            // Links are seen from the side and from the front by turns.
            if across == 4 && from_end < 5 {
                b"tr"[x as usize - 4]
            } else if !is_ring {
                CLEAR
            } else if x == 0 || along == 0 {
                b'u'
            } else {
                b's'
            }
        });
    }
    canvas
}
