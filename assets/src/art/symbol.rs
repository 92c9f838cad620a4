//! The symbols that keys and doors carry: emblems, arrows and a plus sign.

use keyhollow_world::{Dir, Emblem};

use super::Picture;
use super::canvas::LetterCanvas;
use super::palette::{CLEAR, SPRITES};
use super::sheet::SPRITE_SHEET;

/// The side of a symbol, in pixels.
pub(super) const SYMBOL_SIDE: i32 = Emblem::SIDE as i32;
/// The side of the drawing `medallion`.
pub(super) const MEDALLION_SIDE: i32 = 22;
/// The colour of what belongs to no key.
pub(super) const IRON: [u8; 3] = [0x9a, 0xa0, 0xbc];
/// The drawing `signs` has an arrow for each of [`Dir::ALL`], and then a plus sign.
const PLUS_FRAME: usize = Dir::ALL.len();

/// The symbol in its colour on a dark plate of 9 by 9 pixels.
pub fn badge(emblem: Emblem) -> Picture {
    ColouredSymbol::emblem(emblem).plate()
}

/// An emblem's symbol in one ink.
pub(super) fn emblem_shape(emblem: Emblem, ink: u8) -> LetterCanvas {
    let covers = |x, y| emblem.covers(x as usize, y as usize);
    LetterCanvas::from_fn(SYMBOL_SIDE, SYMBOL_SIDE, |x, y| if covers(x, y) { ink } else { CLEAR })
}

pub(super) struct ColouredSymbol {
    shape: LetterCanvas,
    colour: [u8; 3],
}

impl ColouredSymbol {
    pub(super) fn emblem(emblem: Emblem) -> Self {
        Self { shape: emblem_shape(emblem, b'8'), colour: emblem.colour() }
    }

    pub(super) fn arrow(dir: Dir) -> Self {
        Self::sign(dir as usize)
    }

    pub(super) fn plus() -> Self {
        Self::sign(PLUS_FRAME)
    }

    fn sign(frame: usize) -> Self {
        Self { shape: SPRITE_SHEET.drawing("signs").frames[frame].clone(), colour: IRON }
    }

    /// The same shape, all in one colour.
    pub(super) fn coloured(self, colour: [u8; 3]) -> Self {
        let shape = self.shape.redrawn(|_, _, ink| if ink == CLEAR { ink } else { b'8' });
        Self { shape, colour }
    }

    /// On a small dark plate.
    pub(super) fn plate(&self) -> Picture {
        self.centred_on("plate", &self.shape)
    }

    /// On a medallion, twice as large and lit from above.
    pub(super) fn medallion(&self) -> Picture {
        let side = 2 * SYMBOL_SIDE;
        let large = LetterCanvas::from_fn(side, side, |x, y| self.shape.get(x / 2, y / 2));
        let lit = large.redrawn(|x, y, ink| match ink {
            b'8' if !large.covers(x, y - 1) => b'9',
            b'8' if !large.covers(x, y + 1) => b'7',
            _ => ink,
        });
        self.centred_on("medallion", &lit)
    }

    fn centred_on(&self, drawing: &str, shape: &LetterCanvas) -> Picture {
        let mut background = SPRITE_SHEET.still(drawing).clone();
        let margin = (background.width - shape.width) / 2;
        background.stamp(shape, margin, margin);
        background.paint(&SPRITES.tinted(self.colour))
    }
}
