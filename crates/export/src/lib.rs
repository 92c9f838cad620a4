//! Keyhollow worlds for other eyes and programs: a [`Picture`], a [`dot`] graph and a [`tmx`] map,
//! which [`open`] reads back; and for many worlds, a [`Plot`] and a [`contact_sheet`].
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
pub use picture::{Picture, Plot, Thumbnail, contact_sheet};
pub use tmx::tmx;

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
    let reach = Rect::default().grown(World::SIDE_LIMIT);
    match spots.map(|at| Rect::spanning(at, at)).reduce(Rect::union) {
        Some(it) if !reach.contains(it.min) || !reach.contains(it.max) => {
            Err(ExportError::TooFarApart)
        }
        bounds => Ok(bounds),
    }
}

fn png<P: PixelWithColorType<Subpixel = u8>>(picture: &ImageBuffer<P, Vec<u8>>) -> Vec<u8> {
    let mut file = Vec::new();
    (picture.write_with_encoder(PngEncoder::new(&mut file)))
        .expect("a picture is never empty, and writing to memory cannot fail");
    file
}
