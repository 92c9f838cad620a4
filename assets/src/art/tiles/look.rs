//! Each biome's palette, decorations and kind of stone.

use std::sync::LazyLock;

use keyhollow_world::Biome;

use super::masonry::Masonry;
use super::props::Props;
use crate::art::palette::Palette;
use crate::art::sheet::Sheet;

pub(in crate::art) struct Look {
    pub(in crate::art) palette: Palette,
    pub(in crate::art) sheet: Sheet,
    pub(super) masonry: Masonry,
    pub(super) props: Props,
}

impl Look {
    pub(in crate::art) fn of(biome: Biome) -> &'static Self {
        macro_rules! look {
            ($name:literal, $masonry:ident) => {{
                static LOOK: LazyLock<Look> = LazyLock::new(|| {
                    let palette = include_str!(concat!("../../../art/biomes/", $name, ".palette"));
                    let sheet = Sheet::embedded(&[
                        include_str!("../../../art/biomes/common.px"),
                        include_str!(concat!("../../../art/biomes/", $name, ".px")),
                    ]);
                    let (palette, props) = (Palette::embedded(palette), Props::of(&sheet));
                    Look { palette, sheet, masonry: Masonry::$masonry, props }
                });
                &LOOK
            }};
        }
        match biome {
            Biome::Ruins => look!("ruins", Blocks),
            Biome::Crystal => look!("crystal", Facets),
            Biome::Cistern => look!("cistern", Bricks),
            Biome::Ember => look!("ember", Basalt),
            _ => look!("meadow", Clods),
        }
    }
}

/// The colour of a biome's rooms on the map.
pub fn map_colour(biome: Biome) -> [u8; 3] {
    Look::of(biome).palette.rgb(b'M')
}

/// The colour of the specks that drift in a biome's air.
pub fn mote_colour(biome: Biome) -> [u8; 3] {
    Look::of(biome).palette.rgb(b'N')
}
