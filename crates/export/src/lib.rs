//! Keyhollow worlds as pictures, and in the formats of other programs.
//!
//! - One world becomes a [`MapPicture`], a Graphviz graph with [`dot()`], or a Tiled map with
//!   [`tmx()`]. [`open()`] reads a Tiled map or a world file.
//! - One room becomes a [`CloseUp`], and [`card_sheets`] lays many of those out.
//! - Many worlds are shown by a [`Plot`] of their measures, or by a [`contact_sheet`].
//!
//! Everything here makes or takes bytes, and touches no file.

mod dot;
mod open;
mod picture;
pub mod terrain;
mod tmx;

use image::codecs::png::PngEncoder;
use image::{ImageBuffer, PixelWithColorType};
use keyhollow_world::{Layout, Pos, Rect, World};

pub use dot::dot;
pub use open::{OpenError, open};
pub use picture::{
    Card, CloseUp, MapPicture, Plot, Thumbnail, card_sheet, card_sheets, contact_sheet,
};
pub use tmx::tmx;

/// The former name of [`MapPicture`].
#[deprecated(note = "renamed to `MapPicture`")]
pub type Picture<'a> = MapPicture<'a>;

/// Why something cannot be exported.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    /// A bare layout's cells are spread too far to be drawn.
    #[error("only a layout whose cells lie within {} of [0, 0] can be drawn", World::SIDE_LIMIT)]
    TooFarApart,
    /// A world is too large to be a Tiled map.
    #[error("a Tiled map may have at most {} tiles", tmx::TILE_LIMIT)]
    TooManyTiles,
}

/// The block of screens that a bare layout covers, if any.
fn cell_bounds(layout: &Layout) -> Result<Option<Rect>, ExportError> {
    let cells = layout.rooms().flat_map(|(_, room)| &room.cells);
    let spots = cells.map(|cell| Pos::new(cell.x, cell.y));
    let bounds = spots.map(|at| Rect::spanning(at, at)).reduce(Rect::union);
    let allowed = Rect::default().grown(World::SIDE_LIMIT);
    if bounds.is_some_and(|bounds| !allowed.contains(bounds.min) || !allowed.contains(bounds.max)) {
        return Err(ExportError::TooFarApart);
    }
    Ok(bounds)
}

/// The bytes of a PNG file.
fn png<P: PixelWithColorType<Subpixel = u8>>(picture: &ImageBuffer<P, Vec<u8>>) -> Vec<u8> {
    let mut file = Vec::new();
    (picture.write_with_encoder(PngEncoder::new(&mut file)))
        .expect("a picture is never empty, and writing to memory cannot fail");
    file
}
