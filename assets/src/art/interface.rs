//! The panel behind menus, the ribbon behind a biome's name, and the game's logo.

use super::Picture;
use super::canvas::LetterCanvas;
use super::palette::{CLEAR, SPRITES};
use super::sheet::SPRITE_SHEET;

/// The width of the part of [`panel`] that must not be stretched, on every side.
pub const PANEL_BORDER: u32 = 6;

/// A dark panel with a gilt frame, to be cut in nine and stretched.
pub fn panel() -> Picture {
    SPRITE_SHEET.still("panel").paint(&SPRITES)
}

/// The game's name in gold, over a long key.
pub fn logo() -> Picture {
    let letters = doubled(SPRITE_SHEET.still("logo_word")).padded(1);
    let gilt = letters.redrawn(|x, y, ink| match ink {
        CLEAR if (1..=3).any(|up| letters.covers(x, y - up)) => b'R',
        CLEAR => CLEAR,
        _ if !letters.covers(x, y - 1) => b'w',
        _ if !letters.covers(x, y + 1) || !letters.covers(x + 1, y) => b'O',
        _ if !letters.covers(x - 1, y) => b'Y',
        _ => b"YYyyyoo"[((y + (x + y) % 2) as usize / 5).min(6)],
    });
    let mut canvas = LetterCanvas::new(gilt.width + 4, gilt.height + 18);
    let (bow, bit, top) =
        (SPRITE_SHEET.still("logo_bow"), SPRITE_SHEET.still("logo_bit"), gilt.height + 1);
    canvas.fill_with((30, top + 5), (gilt.width - 48, 3), |_, y| b"CcT"[y as usize]);
    canvas.stamp(bow, 14, top);
    canvas.stamp(bit, gilt.width - 18 - bit.width, top + 7);
    canvas.stamp(&gilt, 2, 2);
    canvas.outlined(b'k').outlined(b'k').paint(&SPRITES)
}

/// Twice the size, with the steps of diagonals smoothed as by Scale2x.
fn doubled(small: &LetterCanvas) -> LetterCanvas {
    LetterCanvas::from_fn(small.width * 2, small.height * 2, |x, y| {
        // Which corner of which small pixel this is.
        let (dx, dy) = (x % 2 * 2 - 1, y % 2 * 2 - 1);
        let (x, y) = (x / 2, y / 2);
        let corner = small.get(x + dx, y);
        let is_diagonal = corner == small.get(x, y + dy)
            && corner != small.get(x - dx, y)
            && corner != small.get(x, y - dy);
        if is_diagonal { corner } else { small.get(x, y) }
    })
}

/// The width of the part of [`ribbon`] that must not be stretched, at each end.
pub const RIBBON_END: u32 = 52;

/// A dark band between two gold lines, which fades out at both ends. It is stretched behind words.
pub fn ribbon() -> Picture {
    const MOST_ALPHA: i32 = 210;
    let width = 2 * RIBBON_END as i32 + 1;
    Picture::from_fn(width as u32, 3, |x, y| {
        let [red, green, blue, _] = SPRITES.rgba(if y == 1 { b'k' } else { b'y' });
        [red, green, blue, (x.min(width - 1 - x) * MOST_ALPHA / RIBBON_END as i32) as u8]
    })
}
