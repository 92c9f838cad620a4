//! The box that the player takes up.

use keyhollow_world::{Pos, Rect};

use crate::mechanics::abilities::shrink;
use crate::units::{PIXEL, TILE, tile_of};

pub(crate) const HALF_WIDTH: i32 = 5 * PIXEL;
/// The height of a body that is not shrunk.
pub(crate) const FULL_HEIGHT: i32 = 22 * PIXEL;

/// The box that the player takes up, in units of which [`TILE`] make a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Body {
    /// Its middle, from the world's left edge.
    pub x: i32,
    /// Its soles, from the world's top edge.
    pub y: i32,
    /// Whether it is shrunk.
    pub small: bool,
}

impl Body {
    /// Its width: under one tile.
    pub const WIDTH: i32 = 2 * HALF_WIDTH;

    /// The x of the middle of a column of tiles.
    #[inline]
    pub const fn middle_of(column: i32) -> i32 {
        column * TILE + TILE / 2
    }

    /// Its height: between one tile and two, or under one when shrunk.
    #[inline]
    pub const fn height(self) -> i32 {
        if self.small { shrink::HEIGHT } else { FULL_HEIGHT }
    }

    /// The tile that the middle of its feet is in. It decides which room the player is in.
    #[inline]
    pub fn feet(self) -> Pos {
        Pos::new(tile_of(self.x), tile_of(self.y - 1))
    }

    /// The tiles that it overlaps.
    #[inline]
    pub fn tiles(self) -> Rect {
        Rect {
            min: Pos::new(tile_of(self.x - HALF_WIDTH), tile_of(self.y - self.height())),
            max: Pos::new(tile_of(self.x + HALF_WIDTH - 1), tile_of(self.y - 1)),
        }
    }
}
