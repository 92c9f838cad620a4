//! The large pictures that stand behind set pieces. Each is drawn anew for the size of its place.

mod cistern;
mod crystal;
mod ember;
mod figure;
mod meadow;
mod ruins;

use keyhollow_world::{Biome, Size};

use self::figure::Figure;
use crate::art::canvas::LetterCanvas;
use crate::art::tiles::BiomeArt;
use crate::art::{Picture, TILE};

/// The least and the most tiles along a side of a picture.
const SIDES: (i32, i32) = (4, 64);
/// Each colour is mixed with the biome's distance, and keeps this many percent of its own.
const STRENGTH_PERCENT: u32 = 52;
/// The ink of that distance.
const HAZE: u8 = b's';

type Draw = fn(&mut Figure);

/// Each picture's name, the biome whose colours it has, and what draws it.
const PICTURES: [(&str, Biome, Draw); 15] = [
    ("tree", Biome::Meadow, meadow::tree),
    ("windmill", Biome::Meadow, meadow::windmill),
    ("mushrooms", Biome::Meadow, meadow::mushrooms),
    ("statue", Biome::Ruins, ruins::statue),
    ("bell", Biome::Ruins, ruins::bell),
    ("aqueduct", Biome::Ruins, ruins::aqueduct),
    ("geode", Biome::Crystal, crystal::geode),
    ("chandelier", Biome::Crystal, crystal::chandelier),
    ("mine", Biome::Crystal, crystal::mine),
    ("wheel", Biome::Cistern, cistern::wheel),
    ("sluice", Biome::Cistern, cistern::sluice),
    ("fountain", Biome::Cistern, cistern::fountain),
    ("forge", Biome::Ember, ember::forge),
    ("volcano", Biome::Ember, ember::volcano),
    ("bellows", Biome::Ember, ember::bellows),
];

/// What stands behind a set piece. It is dim, so that footing and hazards stand out against it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SetPiecePicture {
    /// All that stands still.
    pub still: Picture,
    /// A wheel or sails in front of that, and the pixel of it about which their middle turns.
    pub turning: Option<(Picture, (i32, i32))>,
}

/// The names that [`set_piece`] knows, each with its biome.
pub fn set_piece_names() -> impl Iterator<Item = (&'static str, Biome)> {
    PICTURES.into_iter().map(|(name, biome, _)| (name, biome))
}

/// The picture with a name, if there is one, to fill so many tiles. Sides are kept within 4 and 64.
pub fn set_piece(name: &str, size: Size) -> Option<SetPiecePicture> {
    let (_, biome, draw) = PICTURES.into_iter().find(|it| it.0 == name)?;
    let pixels = |tiles: i32| tiles.clamp(SIDES.0, SIDES.1) * TILE;
    let mut figure = Figure::new(pixels(size.width), pixels(size.height));
    draw(&mut figure);
    Some(SetPiecePicture {
        still: dimmed(&figure.canvas, biome),
        turning: figure.turning.map(|(canvas, hub)| (dimmed(&canvas, biome), hub)),
    })
}

fn dimmed(canvas: &LetterCanvas, biome: Biome) -> Picture {
    let palette = &BiomeArt::of(biome).palette;
    canvas.outlined(b'0').paint(&palette.mixed(palette.rgb(HAZE), 100 - STRENGTH_PERCENT))
}
