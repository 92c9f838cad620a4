//! What a tile is made of.

use serde::{Deserialize, Serialize};

use crate::{Grid, Pos};

/// What a tile is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Tile {
    /// Rock or wall.
    Solid,
    /// Nothing.
    Air,
    /// Carries the player on its top. Passed from below, and from above with down and jump.
    Platform,
    /// Can be swum in.
    Water,
    /// Spikes, which fill the lower half of the tile.
    Hazard,
}

impl Tile {
    /// Every kind of tile.
    pub const ALL: [Self; 5] = [Self::Solid, Self::Air, Self::Platform, Self::Water, Self::Hazard];

    /// The character that stands for it in the files that Keyhollow writes.
    #[inline]
    pub const fn symbol(self) -> char {
        match self {
            Self::Solid => '#',
            Self::Air => '.',
            Self::Platform => '=',
            Self::Water => '~',
            Self::Hazard => '^',
        }
    }

    /// Whether the player can stand on top of it.
    #[inline]
    pub const fn is_floor(self) -> bool {
        matches!(self, Self::Solid | Self::Platform)
    }
}

impl Grid<Tile> {
    /// The tile at a place. All that lies outside the grid is solid.
    #[inline]
    pub fn tile(&self, at: Pos) -> Tile {
        self.get(at).copied().unwrap_or(Tile::Solid)
    }
}
