//! Lays cards of any size out on sheets, in rows.

use keyhollow_world::{Pos, Rect, Size};

use super::canvas::RgbCanvas;
use super::card_grid::GAP;
use super::palette::{BACKGROUND, DIM_TEXT};
use crate::png;

/// The most pixels along a side of a sheet, unless one card needs more.
const SIDE_LIMIT: i32 = 2000;

/// A [`CloseUp`](super::CloseUp) that has been drawn.
pub struct Card(pub(super) RgbCanvas);

impl Card {
    fn size(&self) -> Size {
        Size::new(self.0.0.width() as i32, self.0.0.height() as i32)
    }
}

/// The bytes of one PNG file with all the cards on it, about 2000 pixels wide.
pub fn card_sheet(cards: &[Card]) -> Vec<u8> {
    draw(&pack(cards, i32::MAX).pop().unwrap_or_default())
}

/// The bytes of as many PNG files as it takes to keep each within 2000 pixels a side. A card that
/// is larger than that has a sheet to fit it.
pub fn card_sheets(cards: &[Card]) -> Vec<Vec<u8>> {
    pack(cards, SIDE_LIMIT).iter().map(|sheet| draw(sheet)).collect()
}

/// Gives each card, in turn, the highest free place on the first sheet that has one.
fn pack(cards: &[Card], height_limit: i32) -> Vec<Vec<(Rect, &Card)>> {
    let mut sheets: Vec<Vec<(Rect, &Card)>> = Vec::new();
    let first = Pos::new(GAP, GAP);
    for card in cards {
        let free_place = |sheet: &[(Rect, &Card)]| {
            let beside = sheet.iter().map(|(it, _)| Pos::new(it.max.x + 1 + GAP, it.min.y));
            let below = (sheet.iter().map(|(it, _)| Pos::new(it.min.x, it.max.y + 1 + GAP)))
                .flat_map(|at| [at, Pos::new(GAP, at.y)]);
            (beside.chain(below).map(|corner| Rect::new(corner, card.size())))
                .filter(|it| it.min.x == GAP || it.max.x + GAP < SIDE_LIMIT)
                .filter(|it| it.max.y + GAP < height_limit)
                .filter(|it| sheet.iter().all(|(other, _)| !other.grown(GAP).overlaps(*it)))
                .min_by_key(|it| (it.min.y, it.min.x))
        };
        match sheets.iter_mut().find_map(|sheet| Some((free_place(sheet)?, sheet))) {
            Some((place, sheet)) => sheet.push((place, card)),
            None => sheets.push(vec![(Rect::new(first, card.size()), card)]),
        }
    }
    sheets
}

fn draw(sheet: &[(Rect, &Card)]) -> Vec<u8> {
    let all = sheet.iter().map(|&(place, _)| place).fold(Rect::default(), Rect::union);
    let mut canvas = RgbCanvas::new(all.max.x + 1 + GAP, all.max.y + 1 + GAP, BACKGROUND);
    for &(place, card) in sheet {
        canvas.blend(place.grown(1), DIM_TEXT, 60);
        canvas.paste(&card.0, place.min);
    }
    png(&canvas.0)
}
