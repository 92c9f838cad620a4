//! Keys and abilities as they lie in the world, in the colour and with the symbol of their emblem.

use keyhollow_world::Emblem;

use super::Animation;
use super::palette::SPRITES;
use super::sheet::SPRITE_SHEET;
use super::symbol::emblem_shape;

/// The letter that marks where in a drawing the top left of the symbol goes.
const SYMBOL_CORNER: u8 = b'*';

/// A key with the emblem in its bow.
pub fn key(emblem: Emblem) -> Animation {
    with_emblem("key", emblem, b'k', b'9')
}

/// An ability: a winged orb with the emblem inside.
pub fn orb(emblem: Emblem) -> Animation {
    with_emblem("orb", emblem, b'6', b'w')
}

/// A drawing in an emblem's colour, with its symbol in `symbol_ink`. `background_ink` replaces the
/// [`SYMBOL_CORNER`].
fn with_emblem(name: &str, emblem: Emblem, background_ink: u8, symbol_ink: u8) -> Animation {
    let drawing = SPRITE_SHEET.drawing(name);
    let palette = SPRITES.tinted(emblem.colour());
    let frames = drawing.frames.iter().map(|frame| {
        let mut marked = frame.clone();
        for (x, y) in (0..frame.height).flat_map(|y| (0..frame.width).map(move |x| (x, y))) {
            if frame.get(x, y) == SYMBOL_CORNER {
                marked.set(x, y, background_ink);
                marked.stamp(&emblem_shape(emblem, symbol_ink), x, y);
            }
        }
        marked.paint(&palette)
    });
    Animation { frames: frames.collect(), ..drawing.animation(&palette) }
}
