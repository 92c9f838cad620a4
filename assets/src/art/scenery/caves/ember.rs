//! The fires behind the ember depths.

use super::{HEIGHT, WIDTH, falls, field, layer, rim_lit};
use crate::art::canvas::Canvas;
use crate::art::chance::{banded, roll};
use crate::art::palette::CLEAR;

/// Stepped columns of one width.
pub(super) fn basalt(width: i32, salt: i32, inks: &[u8; 3]) -> Canvas {
    let columns = layer(|x, y| {
        let (column, left) = (x / width, x - x % width);
        let y = y + roll(column, 0, salt, 3 * width);
        let stands = field(left, y, (64, 160), salt) > 0.65;
        let seam = x == left && field(x, y, (width, 32), salt) > 0.4;
        if stands { inks[1 + seam as usize] } else { CLEAR }
    });
    rim_lit(&columns, inks[2])
}

/// Glowing lakes among spires. The near bank of each is the roof of the next cavern down.
pub(super) fn lava_lakes() -> Canvas {
    const STOREY: i32 = HEIGHT / 2;
    const SHORE: i32 = 124;
    let glow = layer(|x, y| {
        let level = (y % STOREY) as f32 / SHORE as f32 * 0.85 + 0.25 * field(x, y, (64, 16), 4);
        banded(b"tuuvvw", level, x, y)
    });
    let mut canvas = falls(glow, b"wA");
    for top in [0, STOREY] {
        let shore = top + SHORE;
        for (ink, tallest) in [(b"v", 70), (b"u", 36)] {
            for x in (0..WIDTH).step_by(11) {
                let height = (field(x, top, (32, 32), tallest).powi(2) * tallest as f32) as i32;
                canvas.stroke(
                    (x, shore),
                    (x, shore - height - roll(x, top, tallest, 12)),
                    (20, 2),
                    ink,
                );
            }
        }
        canvas.shade((0, shore), (WIDTH, STOREY - SHORE), |x, y| {
            let bank = 6.0 + 24.0 * field(x - x % 4, top, (32, 32), 6);
            let heat = 0.7 * field(x, top + y, (16, 1), 8) + 0.42 - y as f32 / 26.0;
            if (y as f32) < bank { banded(b"vwAB", heat, 0, 0) } else { b't' }
        });
        for x in (0..WIDTH).step_by(9) {
            canvas.stroke((x, top - 4), (x, top + 8 + roll(x, top, 7, 7).pow(2)), (16, 0), b"t");
        }
    }
    canvas
}

/// Adds great chains, which hang from top to bottom.
pub(super) fn chained(mut canvas: Canvas) -> Canvas {
    for left in [70, 300, 332] {
        canvas.shade((left, 0), (10, HEIGHT), |x, y| {
            let (across, along) = (x.min(9 - x), (y + left) % 20);
            let from_end = along.min(14 - along);
            let is_ring = from_end >= 0 && across + from_end > 1 && across.min(from_end) < 3;
            match () {
                () if across == 4 && from_end < 5 => b"tr"[x as usize - 4],
                () if is_ring => {
                    if x == 0 || along == 0 {
                        b'u'
                    } else {
                        b's'
                    }
                }
                () => CLEAR,
            }
        });
    }
    canvas
}
