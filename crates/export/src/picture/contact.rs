//! Many worlds side by side, each too small for more than its shape and its keys.

use image::imageops;
use keyhollow_world::file::Contents;
use keyhollow_world::text::clip;
use keyhollow_world::{Pos, Rect, Size};

use super::canvas::Canvas;
use super::cards::{self, GAP};
use super::painting::Painting;
use super::palette::{FAINT, NIGHT};
use super::sign::Sign;
use super::view::View;
use crate::ExportError;

/// The most pixels of one world, and those of the line above it.
const MAP: Size = Size::new(560, 400);
const CAPTION: i32 = 32;

/// A small picture of a world or a bare layout, for a [`contact_sheet`].
pub struct Thumbnail(Canvas);

impl Thumbnail {
    /// Draws one, with a few words above it.
    pub fn of(contents: &Contents, caption: &str) -> Result<Self, ExportError> {
        let Painting { chart, ground } = Painting::of(contents)?;
        let Size { width, height } = chart.size;
        // The map is drawn at least as large as it is shown, so that shrinking smooths it.
        let view = View::fitting(chart.size, (MAP.width / width).min(MAP.height / height) + 1);
        let drawn = view.block(Rect::new(Pos::default(), chart.size)).size();
        let mut map = Canvas::new(drawn.width, drawn.height, NIGHT);
        ground(&mut map, view);

        let (pixels, tiles) = if MAP.width * height < MAP.height * width {
            (MAP.width, width)
        } else {
            (MAP.height, height)
        };
        let [across, down] = [width, height].map(|side| (side * pixels / tiles).max(1));
        let mut card = Canvas::new(MAP.width + 2 * GAP, CAPTION + down + 2 * GAP, NIGHT);
        let origin = Pos::new(GAP + (MAP.width - across) / 2, GAP + CAPTION);
        card.paste(&Canvas(imageops::thumbnail(&map.0, across as u32, down as u32)), origin);
        for mark in chart
            .marks
            .iter()
            .filter(|it| matches!(it.sign, Sign::Key(_) | Sign::Start | Sign::Goal))
        {
            let at = origin.offset(mark.at.x * pixels / tiles, mark.at.y * pixels / tiles);
            mark.sign.draw(&mut card, at, 1, &contents.layout().keys);
        }
        card.text(Pos::new(GAP, GAP / 2), &clip(caption), 2, FAINT);
        Ok(Self(card))
    }
}

/// The bytes of a PNG file with thumbnails in rows, under a caption.
pub fn contact_sheet(caption: &str, thumbnails: &[Thumbnail]) -> Vec<u8> {
    cards::sheet(caption, &Vec::from_iter(thumbnails.iter().map(|it| &it.0)))
}
