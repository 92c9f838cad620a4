//! The colours of a picture.

use keyhollow_assets::art;
use keyhollow_world::Biome;

use super::canvas::{Colour, mix};

pub(super) const BACKGROUND: Colour = [0x0e, 0x0f, 0x17];
pub(super) const PANEL: Colour = [0x17, 0x19, 0x25];
pub(super) const FOREGROUND: Colour = [0xee, 0xec, 0xe4];
pub(super) const DIM_TEXT: Colour = [0x9a, 0x9e, 0xb4];
pub(super) const SKY_TOP: Colour = [0x3c, 0x68, 0xa8];
pub(super) const SKY_BOTTOM: Colour = [0xa4, 0xd0, 0xe4];
pub(super) const WATER: Colour = [0x2c, 0x74, 0xd8];
pub(super) const PLATFORM: Colour = [0xf0, 0xd8, 0xa4];
pub(super) const DANGER: Colour = [0xff, 0x44, 0x50];
pub(super) const GOLD: Colour = [0xff, 0xd0, 0x48];
pub(super) const CYAN: Colour = [0x60, 0xf4, 0xe0];

/// The colours of one biome, from dark to light.
#[derive(Clone, Copy)]
pub(super) struct BiomeColours {
    pub rock: Colour,
    /// Rock beside an open tile.
    pub wall: Colour,
    pub air: Colour,
    /// The top of rock that has air above it.
    pub floor: Colour,
}

impl BiomeColours {
    pub(super) fn of(biome: Biome) -> Self {
        let colour = art::map_colour(biome);
        Self {
            rock: mix(BACKGROUND, colour, 11),
            wall: mix(BACKGROUND, colour, 22),
            air: mix(BACKGROUND, colour, 56),
            floor: mix(colour, FOREGROUND, 35),
        }
    }
}
