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

/// What a kind of tile does to the player: one row of the table in [`Tile::properties`].
#[derive(Clone, Copy)]
struct Properties {
    /// No body can enter it.
    blocks: bool,
    /// A body that comes down on it stands on its top.
    carries: bool,
    /// Feet that are in it swim.
    swimmable: bool,
    /// A touch sends the player back to safe footing.
    hurts: bool,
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

    /// The table of what tiles do. The movement, the proof and the carver all read it, through the
    /// methods below.
    #[inline]
    #[rustfmt::skip]
    const fn properties(self) -> Properties {
        use Properties as Row;
        match self {
            Self::Solid    => Row { blocks: true,  carries: true,  swimmable: false, hurts: false },
            Self::Air      => Row { blocks: false, carries: false, swimmable: false, hurts: false },
            Self::Platform => Row { blocks: false, carries: true,  swimmable: false, hurts: false },
            Self::Water    => Row { blocks: false, carries: false, swimmable: true,  hurts: false },
            Self::Hazard   => Row { blocks: false, carries: false, swimmable: false, hurts: true },
        }
    }

    /// Whether the player can stand on top of it.
    #[inline]
    pub const fn is_floor(self) -> bool {
        self.properties().carries
    }

    /// Whether it stops a body from every side.
    #[doc(hidden)]
    #[inline]
    pub const fn blocks(self) -> bool {
        self.properties().blocks
    }

    /// Whether a player whose feet are in it swims.
    #[doc(hidden)]
    #[inline]
    pub const fn is_swimmable(self) -> bool {
        self.properties().swimmable
    }

    /// Whether touching it hurts.
    #[doc(hidden)]
    #[inline]
    pub const fn hurts(self) -> bool {
        self.properties().hurts
    }

    /// Whether a body can be in it unharmed.
    #[doc(hidden)]
    #[inline]
    pub const fn is_passable(self) -> bool {
        !self.blocks() && !self.hurts()
    }

    /// Whether it is a floor that can be jumped through from below, and dropped through.
    #[doc(hidden)]
    #[inline]
    pub const fn is_one_way(self) -> bool {
        self.is_floor() && !self.blocks()
    }
}

impl Grid<Tile> {
    /// The tile at a place. All that lies outside the grid is solid.
    #[inline]
    pub fn tile(&self, at: Pos) -> Tile {
        self.get(at).copied().unwrap_or(Tile::Solid)
    }
}
