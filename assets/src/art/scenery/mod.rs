//! What lies behind the tiles: backdrops, the sky, landmarks and the pictures of set pieces.

mod caves;
mod landmarks;
mod set_pieces;
mod sky;

use keyhollow_world::Biome;

pub use self::set_pieces::{SetPiecePicture, set_piece, set_piece_names};
use super::Picture;
use super::tiles::BiomeArt;

/// The [`Backdrop::parallax`] of the three underground layers, from far to near.
const CAVE_PARALLAX: [f32; 3] = [0.1, 0.25, 0.45];

/// A picture that scrolls more slowly than the world.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Backdrop {
    /// What it shows.
    pub picture: Picture,
    /// How it follows the camera: 0 is fixed to the screen, and 1 to the world.
    pub parallax: f32,
}

/// A biome's underground, from far to near. The first is opaque, and all tile both ways.
pub fn backdrops(biome: Biome) -> Vec<Backdrop> {
    let palette = &BiomeArt::of(biome).palette;
    let layers = caves::layers(biome).into_iter().zip(CAVE_PARALLAX);
    layers.map(|(canvas, parallax)| Backdrop { picture: canvas.paint(palette), parallax }).collect()
}

/// The sky and hills of the surface, from far to near, each 480 by 272. The first is opaque. They
/// tile sideways, and their top and bottom rows may be stretched.
pub fn sky() -> Vec<Backdrop> {
    sky::layers()
}

/// A biome's landmark, such as a statue. It stands behind the actors, with the middle of its bottom
/// edge on a floor.
pub fn landmark(biome: Biome) -> Picture {
    landmarks::draw(biome).paint(&BiomeArt::of(biome).palette)
}
