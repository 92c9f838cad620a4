//! A contact sheet: thumbnails of many worlds side by side, each with only its shape and its keys.

use image::imageops;
use keyhollow_world::file::Contents;
use keyhollow_world::text::clip;
use keyhollow_world::{Pos, Rect, Size};

use super::badge::Badge;
use super::base_map::BaseMap;
use super::canvas::RgbCanvas;
use super::card_grid::{self, GAP};
use super::palette::{BACKGROUND, DIM_TEXT};
use super::projection::Projection;
use crate::ExportError;

/// The most pixels that a thumbnail's map takes.
const MAP_SIZE: Size = Size::new(560, 400);
/// The pixels of the line of text above it.
const CAPTION_HEIGHT: i32 = 32;

/// A small picture of a world or a bare layout, for a [`contact_sheet`].
pub struct Thumbnail(RgbCanvas);

impl Thumbnail {
    /// Draws one, with a few words above it.
    pub fn of(contents: &Contents, caption: &str) -> Result<Self, ExportError> {
        let base_map = BaseMap::of(contents)?;
        let overlay = base_map.overlay();
        let Size { width, height } = overlay.size;
        // The map is drawn at least as large as it is shown, so that shrinking smooths it.
        let projection = Projection::fitting(
            overlay.size,
            (MAP_SIZE.width / width).min(MAP_SIZE.height / height) + 1,
        );
        let drawn = projection.block(Rect::new(Pos::default(), overlay.size)).size();
        let mut map = RgbCanvas::new(drawn.width, drawn.height, BACKGROUND);
        base_map.paint(&mut map, projection);

        // The scale, from whichever side fills its space first.
        let (pixels, tiles) = if MAP_SIZE.width * height < MAP_SIZE.height * width {
            (MAP_SIZE.width, width)
        } else {
            (MAP_SIZE.height, height)
        };
        let [across, down] = [width, height].map(|side| (side * pixels / tiles).max(1));
        let mut card =
            RgbCanvas::new(MAP_SIZE.width + 2 * GAP, CAPTION_HEIGHT + down + 2 * GAP, BACKGROUND);
        let origin = Pos::new(GAP + (MAP_SIZE.width - across) / 2, GAP + CAPTION_HEIGHT);
        card.paste(&RgbCanvas(imageops::thumbnail(&map.0, across as u32, down as u32)), origin);
        let is_shown = |badge| matches!(badge, Badge::Key(_) | Badge::Start | Badge::Goal);
        for marker in overlay.markers.iter().filter(|marker| is_shown(marker.badge)) {
            let at = origin.offset(marker.at.x * pixels / tiles, marker.at.y * pixels / tiles);
            marker.badge.draw(&mut card, at, 1, &contents.layout().keys);
        }
        card.text(Pos::new(GAP, GAP / 2), &clip(caption), 2, DIM_TEXT);
        Ok(Self(card))
    }
}

/// The bytes of a PNG file with thumbnails in rows, under a caption.
pub fn contact_sheet(caption: &str, thumbnails: &[Thumbnail]) -> Vec<u8> {
    card_grid::png_of_cards(caption, &Vec::from_iter(thumbnails.iter().map(|it| &it.0)))
}
