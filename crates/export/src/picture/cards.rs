//! Lays pictures of one width out in rows, under a title.

use keyhollow_world::{Pos, Rect, Size};

use super::canvas::Canvas;
use super::legend::{self, LINE};
use super::palette::{NIGHT, PANEL};
use super::{MARGIN, NARROWEST};
use crate::png;

/// The space between two cards, and inside the edge of each.
pub(super) const GAP: i32 = 12;

/// The bytes of a PNG file, in which a row is as tall as its tallest card.
pub(super) fn sheet(caption: &str, cards: &[&Canvas]) -> Vec<u8> {
    let width = cards.first().map_or(0, |card| card.0.width() as i32);
    let columns = cards.len().saturating_sub(1).isqrt() + 1;
    let height = |row: &[&Canvas]| row.iter().map(|it| it.0.height() as i32).max().unwrap_or(0);
    let mut top = LINE + MARGIN / 2;
    let across = (columns as i32 * (width + GAP) + GAP).max(NARROWEST);
    let down: i32 = cards.chunks(columns).map(|row| height(row) + GAP).sum();
    let mut sheet = Canvas::new(across, top + down, PANEL);
    legend::title(&mut sheet, Pos::new(2 * GAP, MARGIN / 4), caption);
    for row in cards.chunks(columns) {
        for (column, card) in (0..).zip(row) {
            let corner = Pos::new(GAP + column * (width + GAP), top);
            sheet.fill(Rect::new(corner, Size::new(width, height(row))), NIGHT);
            sheet.paste(card, corner);
        }
        top += height(row) + GAP;
    }
    png(&sheet.0)
}
