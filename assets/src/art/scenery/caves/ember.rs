//! The fires behind the ember depths.

use super::{HEIGHT, WIDTH, falls, field, layer, rim_lit};
use crate::art::canvas::{CLEAR, Canvas};
use crate::art::chance::{banded, roll};

/// Stepped columns of one width.
pub(super) fn basalt(width: i32, salt: i32, inks: &[u8; 3]) -> Canvas {
    let columns = layer(|x, y| {
        let (column, left) = (x / width, x - x % width);
        let y = y + roll(column, 0, salt, 3 * width);
        let stands = field(left, y, (32 + 32 * (width / 16), 160), salt) > 0.64;
        let seam = x == left && field(x, y, (width, 32), salt) > 0.4;
        if stands { inks[1 + seam as usize] } else { CLEAR }
    });
    rim_lit(&columns, inks[2])
}

/// A glowing lake among spires. Its near bank is the roof of the next cavern down.
pub(super) fn lava_lake() -> Canvas {
    const SHORE: i32 = 236;
    let glow = layer(|x, y| {
        let level = y as f32 / SHORE as f32 * 0.85 + 0.25 * field(x, y, (64, 16), 4) - 0.05;
        banded(b"tuuvvw", level, x, y)
    });
    let mut canvas = falls(glow, b"wA");
    for (ink, tallest) in [(b"v", 90), (b"u", 46)] {
        for x in (0..WIDTH).step_by(11) {
            let height = (field(x, 0, (32, 32), tallest).powi(2) * tallest as f32) as i32;
            let tip = SHORE - height - roll(x, 0, tallest, 14);
            canvas.stroke((x, SHORE), (x, tip), (20, 2), ink);
        }
    }
    canvas.shade((0, SHORE), (WIDTH, HEIGHT - SHORE), |x, y| {
        let bank = 18.0 + 30.0 * field(x - x % 4, 0, (32, 32), 6);
        let heat = 0.8 * field(x, y, (16, 2), 8) + 0.4 - y as f32 / 60.0;
        if (y as f32) < bank { banded(b"vwAB", heat, 0, 0) } else { b't' }
    });
    for x in (0..WIDTH).step_by(9) {
        canvas.stroke((x, -4), (x, 20 + roll(x, 0, 7, 9).pow(2)), (16, 0), b"t");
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
