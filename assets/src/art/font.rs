//! A proportional pixel font: printable ASCII and four arrows.

use std::sync::LazyLock;

use super::Picture;
use super::canvas::Canvas;
use super::palette::SPRITES;
use super::sheet::Sheet;

/// From the top of one line of text to the top of the next, in pixels.
pub const LINE_HEIGHT: u32 = 11;
/// Seven rows above the baseline and two below.
const GLYPH_HEIGHT: i32 = 9;

/// The glyphs from the space to the tilde, and then the arrows.
static GLYPHS: LazyLock<Vec<Canvas>> = LazyLock::new(|| {
    let sheet = Sheet::embedded(&[include_str!("../../art/font.px")]);
    let frames = sheet.drawings().iter().flat_map(|drawing| &drawing.frames);
    frames.map(|frame| frame.cut((0, 0), (frame.width, GLYPH_HEIGHT))).collect()
});

fn shape(character: char) -> &'static Canvas {
    match character {
        ' '..='~' => &GLYPHS[character as usize - ' ' as usize],
        '←'..='↓' => &GLYPHS[95 + character as usize - '←' as usize],
        _ => shape('?'),
    }
}

/// The width of the picture that [`text`] makes.
pub fn text_width(words: &str) -> u32 {
    let width = |line: &str| line.chars().map(|c| shape(c).width as u32 + 1).sum::<u32>();
    words.lines().map(width).max().unwrap_or(0) + 1
}

/// Lines of text in a colour, set flush left, with a dark outline.
pub fn text(words: &str, colour: [u8; 3]) -> Picture {
    let height = words.lines().count().max(1) as i32 * LINE_HEIGHT as i32;
    let mut canvas = Canvas::new(text_width(words) as i32, height);
    for (line, row) in words.lines().zip(0..) {
        let mut x = 1;
        for shape in line.chars().map(shape) {
            let inked = shape.redrawn(|x, y, ink| if shape.covers(x, y) { b'8' } else { ink });
            canvas.stamp(&inked, x, 1 + row * LINE_HEIGHT as i32);
            x += shape.width + 1;
        }
    }
    canvas.outlined(b'k').paint(&SPRITES.tinted(colour))
}
