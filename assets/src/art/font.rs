//! A proportional pixel font: ASCII, four arrows, and Latin letters with accents.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;

use super::Picture;
use super::canvas::LetterCanvas;
use super::palette::SPRITES;
use super::sheet::DrawingSheet;

/// From the top of one line of text to the top of the next, in pixels.
pub const LINE_HEIGHT: u32 = 11;

/// What `font.px` draws after ASCII, in its order. The accents are Unicode's combining marks.
const FURTHER_GLYPHS: &str = "←↑→↓ßæÆœŒøØđĐłŁı¡¿–…";
const ACCENTS_ABOVE: &str =
    "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30a}\u{30b}\u{30c}";
const ACCENTS_BELOW: &str = "\u{323}\u{326}\u{327}\u{328}";
/// The first row of small letters such as `x`. The dots of `i` and `j` lie above it.
const SMALL_LETTER_TOP: i32 = 2;

/// The shape of one character.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Glyph {
    /// Its columns, without the gap to the next.
    pub width: i32,
    /// The column and row of each inked pixel. Row 0 is the top of a capital letter.
    pub pixels: Vec<(i32, i32)>,
}

impl Glyph {
    /// The rows from the top of a capital letter to the baseline.
    pub const CAPITAL_HEIGHT: i32 = 7;

    fn of(drawing: &LetterCanvas) -> Self {
        let all = (0..drawing.height).flat_map(|y| (0..drawing.width).map(move |x| (x, y)));
        Self { width: drawing.width, pixels: all.filter(|&(x, y)| drawing.covers(x, y)).collect() }
    }

    fn rows(&self) -> impl Iterator<Item = i32> {
        self.pixels.iter().map(|&(_, y)| y)
    }

    /// This glyph with an accent centred over it, a row apart, or hanging under it.
    fn with_accent(&self, accent: &Self, is_above: bool) -> Option<Self> {
        let drop = if is_above {
            self.rows().min()? - 2 - accent.rows().max()?
        } else {
            self.rows().max()? + 1
        };
        let width = self.width.max(accent.width);
        let centred = |glyph: &Self, drop: i32| -> Vec<_> {
            let left = (width - glyph.width + 1) / 2;
            glyph.pixels.iter().map(|&(x, y)| (x + left, y + drop)).collect()
        };
        Some(Self { width, pixels: [centred(self, 0), centred(accent, drop)].concat() })
    }
}

static GLYPHS: LazyLock<BTreeMap<char, Glyph>> = LazyLock::new(|| {
    let sheet = DrawingSheet::embedded(&[include_str!("../../art/font.px")]);
    let mut drawn = sheet.drawings().iter().flat_map(|drawing| &drawing.frames).map(Glyph::of);
    let letters = (' '..='~').chain(FURTHER_GLYPHS.chars());
    let mut glyphs: BTreeMap<_, _> = letters.zip(&mut drawn).collect();
    let accents = ACCENTS_ABOVE.chars().chain(ACCENTS_BELOW.chars()).zip(drawn).collect();
    // Unicode's blocks of accented Latin letters.
    for letter in ('\u{c0}'..='\u{24f}').chain('\u{1e00}'..='\u{1eff}') {
        if let Some(glyph) = compose(letter, &glyphs, &accents) {
            glyphs.insert(letter, glyph);
        }
    }
    glyphs
});

/// A letter such as `ç`, from the plain letter and the accents that Unicode says it is made of.
fn compose(
    letter: char,
    glyphs: &BTreeMap<char, Glyph>,
    accents: &BTreeMap<char, Glyph>,
) -> Option<Glyph> {
    let mut parts = [letter].into_iter().nfd();
    let plain = parts.next()?;
    let mut glyph = glyphs.get(&plain)?.clone();
    let marks: Vec<_> = parts.collect();
    if matches!(plain, 'i' | 'j') && marks.iter().any(|&mark| ACCENTS_ABOVE.contains(mark)) {
        glyph.pixels.retain(|&(_, y)| y >= SMALL_LETTER_TOP);
    }
    for mark in marks {
        glyph = glyph.with_accent(accents.get(&mark)?, ACCENTS_ABOVE.contains(mark))?;
    }
    Some(glyph)
}

/// Every character that the font has, with its shape.
pub fn glyphs() -> impl Iterator<Item = (char, &'static Glyph)> {
    GLYPHS.iter().map(|(&character, glyph)| (character, glyph))
}

fn glyph(character: char) -> &'static Glyph {
    GLYPHS.get(&character).unwrap_or_else(|| &GLYPHS[&'?'])
}

/// The width of the picture that [`text`] makes.
pub fn text_width(words: &str) -> u32 {
    let width = |line: &str| line.nfc().map(|it| glyph(it).width as u32 + 1).sum::<u32>();
    words.lines().map(width).max().unwrap_or(0) + 1
}

/// Lines of text in a colour, set flush left, with a dark outline. A character that the font
/// lacks is a `?`, and an accent over a capital in the first line is cut off.
pub fn text(words: &str, colour: [u8; 3]) -> Picture {
    let height = words.lines().count().max(1) as i32 * LINE_HEIGHT as i32;
    let mut canvas = LetterCanvas::new(text_width(words) as i32, height);
    for (line, row) in words.lines().zip(0..) {
        let (mut left, top) = (1, 1 + row * LINE_HEIGHT as i32);
        for glyph in line.nfc().map(glyph) {
            glyph.pixels.iter().for_each(|&(x, y)| canvas.set(left + x, top + y, b'8'));
            left += glyph.width + 1;
        }
    }
    canvas.outlined(b'k').paint(&SPRITES.tinted(colour))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn accented_letters_have_shapes_of_their_own_however_they_are_spelt() {
        let letters = "?acinoACEçãáàâäåñíîïõöőøéêëèěÇÃÉßłšžůășệ";
        let mut shapes: Vec<_> = letters.chars().map(|letter| &glyph(letter).pixels).collect();
        shapes.sort();
        shapes.dedup();
        assert_eq!(shapes.len(), letters.chars().count());
        assert_eq!(text("corac\u{327}a\u{303}o", [255; 3]), text("coração", [255; 3]));
    }
}
