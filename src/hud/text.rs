//! Text in the pixel font, with its dark rim.

use bevy::prelude::*;
use bevy::text::{FontSmoothing, LineHeight};
use keyhollow_assets::art;

use super::font;
use super::tint::{Tint, palette};

/// The height of a line of text, in pixels.
pub(super) const LINE: f32 = art::LINE_HEIGHT as f32;

/// One line.
pub(super) fn label(words: impl Into<String>, colour: Color) -> impl Bundle {
    rimmed(words.into(), colour, 1.0, TextLayout::no_wrap())
}

/// One line at twice the size.
pub(super) fn heading(words: impl Into<String>, colour: Color) -> impl Bundle {
    rimmed(words.into(), colour, 2.0, TextLayout::no_wrap())
}

/// Centred lines, as wide as the parent allows.
pub(super) fn paragraph(words: impl Into<String>, colour: Color) -> impl Bundle {
    rimmed(words.into(), colour, 1.0, TextLayout::new(Justify::Center, LineBreak::WordOrCharacter))
}

/// The same text twice: the rims take up the space, and the letters lie over them.
fn rimmed(words: String, colour: Color, size: f32, layout: TextLayout) -> impl Bundle {
    // A seed or a file's name may hold a line break.
    let words = words.replace(char::is_control, " ");
    let layer = |font: Handle<Font>, colour: Color, node: Node| {
        let font = TextFont::from(font).with_font_size(font::SIZE * size);
        (
            (Text::new(words.clone()), layout, LineHeight::Px(LINE * size)),
            (font.with_font_smoothing(FontSmoothing::None), Tint::new(colour), node),
        )
    };
    let under = Node { flex_grow: 1.0, ..default() };
    let over = Node { position_type: PositionType::Absolute, width: percent(100), ..default() };
    (
        Node::default(),
        children![layer(font::RIMS, palette::RIM, under), layer(font::LETTERS, colour, over)],
    )
}

pub(super) fn width_of(words: &str) -> f32 {
    art::text_width(words) as f32
}

/// A text cut short with "...", if need be, to fit a width. Bevy's text cannot do that itself.
pub(super) fn shorten(words: &str, width: f32) -> String {
    const DOTS: &str = "...";
    // No letter is narrower than two pixels, so no more than this many can fit.
    let mut kept: String = words.chars().take(width as usize / 2 + 1).collect();
    if width_of(&kept) <= width {
        return kept;
    }
    while width_of(&kept) + width_of(DOTS) > width && kept.pop().is_some() {}
    kept + DOTS
}
