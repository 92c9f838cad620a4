//! Lays cards out in rows, under a title. A card is a thumbnail or a chart; all have one width.

use keyhollow_world::{Pos, Rect, Size};

use super::canvas::RgbCanvas;
use super::legend;
use super::palette::{BACKGROUND, PANEL};
use super::{LEAST_WIDTH, MARGIN, TITLE_HEIGHT};
use crate::png;

/// The space between two cards, and inside the edge of each.
pub(super) const GAP: i32 = 12;

/// The bytes of a PNG file, in which a row is as tall as its tallest card.
pub(super) fn png_of_cards(caption: &str, cards: &[&RgbCanvas]) -> Vec<u8> {
    let width = cards.first().map_or(0, |card| card.0.width() as i32);
    // The square root, rounded up.
    let columns = cards.len().saturating_sub(1).isqrt() + 1;
    let height = |row: &[&RgbCanvas]| row.iter().map(|it| it.0.height() as i32).max().unwrap_or(0);
    let mut top = TITLE_HEIGHT;
    let across = (columns as i32 * (width + GAP) + GAP).max(LEAST_WIDTH);
    let down: i32 = cards.chunks(columns).map(|row| height(row) + GAP).sum();
    let mut canvas = RgbCanvas::new(across, top + down, PANEL);
    legend::title(&mut canvas, Pos::new(2 * GAP, MARGIN / 4), caption);
    for row in cards.chunks(columns) {
        for (column, card) in (0..).zip(row) {
            let corner = Pos::new(GAP + column * (width + GAP), top);
            canvas.fill(Rect::new(corner, Size::new(width, height(row))), BACKGROUND);
            canvas.paste(card, corner);
        }
        top += height(row) + GAP;
    }
    png(&canvas.0)
}
