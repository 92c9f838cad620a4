//! Turns the tiles of a map into the pixels of its picture.

use keyhollow_world::{Pos, Rect, Size};

/// The most pixels that a map takes up, and the most along one side.
const PIXEL_LIMIT: i64 = 40_000_000;
const SIDE_LIMIT: i64 = 16_000;

#[derive(Clone, Copy)]
pub(super) struct Projection {
    /// The pixel of tile `[0, 0]`.
    pub origin: Pos,
    /// `pixels` pixels show `tiles` tiles. At least one of the two is 1.
    pub pixels: i32,
    pub tiles: i32,
}

impl Projection {
    /// The one with `scale` pixels a tile, or else the largest that keeps a map within the limits.
    pub(super) fn fitting(size: Size, scale: i32) -> Self {
        let fits = |pixels: i32, tiles: i32| {
            let side = |length: i32| i64::from(length) * i64::from(pixels) / i64::from(tiles);
            let (width, height) = (side(size.width), side(size.height));
            width.max(height) <= SIDE_LIMIT && width * height <= PIXEL_LIMIT
        };
        let (mut pixels, mut tiles) = (scale, 1);
        while !fits(pixels, tiles) {
            if pixels > 1 {
                pixels -= 1;
            } else {
                tiles += 1;
            }
        }
        Self { origin: Pos::default(), pixels, tiles }
    }

    /// How many times badges are enlarged.
    pub(super) fn zoom(self) -> i32 {
        if self.pixels < 3 { 1 } else { 2 }
    }

    /// The pixels of a block of tiles; at least one.
    pub(super) fn block(self, tiles: Rect) -> Rect {
        let (min, end) = (self.corner(tiles.min), self.corner(tiles.max.offset(1, 1)));
        Rect { min, max: Pos::new(min.x.max(end.x - 1), min.y.max(end.y - 1)) }
    }

    pub(super) fn tile(self, at: Pos) -> Rect {
        self.block(Rect::spanning(at, at))
    }

    fn corner(self, at: Pos) -> Pos {
        self.origin.offset(at.x * self.pixels / self.tiles, at.y * self.pixels / self.tiles)
    }
}
