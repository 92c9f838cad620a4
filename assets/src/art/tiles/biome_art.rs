//! Each biome's palette, decorations and kind of stone.

use std::sync::LazyLock;

use keyhollow_world::Biome;

use super::decorations::Decorations;
use super::masonry::Masonry;
use crate::art::palette::Palette;
use crate::art::sheet::DrawingSheet;

/// All that one biome's tiles and scenery are drawn from. It is read on first use.
pub(in crate::art) struct BiomeArt {
    /// The name of its files.
    pub(in crate::art) name: &'static str,
    pub(in crate::art) palette: Palette,
    pub(in crate::art) sheet: DrawingSheet,
    pub(super) masonry: Masonry,
    pub(super) decorations: Decorations,
}

impl BiomeArt {
    pub(in crate::art) fn of(biome: Biome) -> &'static Self {
        macro_rules! biome_art {
            ($name:literal, $masonry:ident) => {{
                static ART: LazyLock<BiomeArt> = LazyLock::new(|| {
                    let palette = include_str!(concat!("../../../art/biomes/", $name, ".palette"));
                    let sheet = DrawingSheet::embedded(&[
                        include_str!("../../../art/biomes/common.px"),
                        include_str!("../../../art/biomes/hazards.px"),
                        include_str!(concat!("../../../art/biomes/", $name, ".px")),
                    ]);
                    let palette = Palette::embedded(palette);
                    let decorations = Decorations::of(&sheet);
                    let masonry = Masonry::$masonry;
                    BiomeArt { name: $name, palette, sheet, masonry, decorations }
                });
                &ART
            }};
        }
        match biome {
            Biome::Ruins => biome_art!("ruins", Blocks),
            Biome::Crystal => biome_art!("crystal", Facets),
            Biome::Cistern => biome_art!("cistern", Bricks),
            Biome::Ember => biome_art!("ember", Basalt),
            _ => biome_art!("meadow", Clods),
        }
    }
}

/// The colour of a biome's rooms on the map.
pub fn map_colour(biome: Biome) -> [u8; 3] {
    BiomeArt::of(biome).palette.rgb(b'M')
}

/// The colour of the specks that drift in a biome's air.
pub fn mote_colour(biome: Biome) -> [u8; 3] {
    BiomeArt::of(biome).palette.rgb(b'N')
}
