//! Keyhollow worlds for other eyes and programs: a [`Picture`] and a [`dot`] graph.
//!
//! Everything here makes bytes, and touches no file.

mod dot;
mod picture;
pub mod terrain;

use image::codecs::png::PngEncoder;
use image::{ImageBuffer, PixelWithColorType};

pub use dot::dot;
pub use picture::Picture;

/// Why something cannot be exported.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    /// A bare layout's cells are spread too far to be drawn.
    #[error(
        "only a layout whose cells lie within {} of [0, 0] can be drawn",
        keyhollow_world::World::SIDE_LIMIT
    )]
    TooFarApart,
}

fn png<P: PixelWithColorType<Subpixel = u8>>(picture: &ImageBuffer<P, Vec<u8>>) -> Vec<u8> {
    let mut file = Vec::new();
    (picture.write_with_encoder(PngEncoder::new(&mut file)))
        .expect("a picture is never empty, and writing to memory cannot fail");
    file
}
