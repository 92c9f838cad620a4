//! The round mark that walks and tunnels leave.

use crate::map::Point;
use crate::{Flag, Map};

/// A disc that is `size` cells across.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DiscBrush {
    pub flag: Flag,
    pub size: i32,
}

impl DiscBrush {
    /// Paints the disc with its middle on a cell.
    pub(crate) fn stamp(self, map: &mut Map, at: Point) {
        let corner = at.offset((-(self.size - 1) / 2, -(self.size - 1) / 2));
        for line in (-corner.y).max(0)..self.size.min(map.height() - corner.y) {
            // In half cells, so that even and odd sizes are both symmetric.
            let rise = 2 * line + 1 - self.size;
            let inset = (self.size - (self.size * self.size - rise * rise).isqrt()) / 2;
            let left = (corner.x + inset).clamp(0, map.width());
            let end = (corner.x + self.size - inset).clamp(left, map.width());
            map.row_mut(corner.y + line)[left as usize..end as usize].fill(self.flag);
        }
    }

    /// Stamps every cell of a line after `from`, moving one axis at a time so that even the
    /// thinnest line can be walked along.
    pub(crate) fn stroke(self, map: &mut Map, from: Point, to: Point) {
        let (wide, high) = (i64::from(to.x - from.x).abs(), i64::from(to.y - from.y).abs());
        let (mut at, mut across, mut down) = (from, 0, 0);
        while at != to {
            if (2 * across + 1) * high < (2 * down + 1) * wide {
                at.x += (to.x - from.x).signum();
                across += 1;
            } else {
                at.y += (to.y - from.y).signum();
                down += 1;
            }
            self.stamp(map, at);
        }
    }

    /// The nearest place at which a stamp leaves the map's outermost cells alone, or the middle
    /// of a map that is too small for that.
    pub(crate) fn inside(self, map: &Map, at: Point) -> Point {
        let keep = |value: i32, side: i32| {
            let (low, high) = (1 + (self.size - 1) / 2, side - 2 - self.size / 2);
            if low <= high { value.clamp(low, high) } else { (side - 1) / 2 }
        };
        Point::new(keep(at.x, map.width()), keep(at.y, map.height()))
    }
}
