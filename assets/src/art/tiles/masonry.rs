//! How a biome's rock divides into stones.

use crate::art::noise::{hash, random_below};

/// The pattern of stones repeats after this many pixels, both ways.
pub(super) const PERIOD: i32 = 32;

/// The shape of a biome's stones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Masonry {
    Clods,
    Blocks,
    Facets,
    Bricks,
    Basalt,
}

/// A stone is identified by the pixel at its middle.
pub(super) type Stone = (i32, i32);

/// Where a pixel lies on its stone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum StoneFace {
    Joint,
    Lit,
    Plain,
    Shaded,
}

/// A random number below `limit` that is the same wherever the pattern repeats a stone.
pub(super) fn random_for_stone((x, y): Stone, salt: i32, limit: i32) -> i32 {
    random_below(x.rem_euclid(PERIOD), y.rem_euclid(PERIOD), salt, limit)
}

/// One period of a masonry: each pixel's stone and face.
pub(super) struct StonePattern(Vec<(Stone, StoneFace)>);

impl StonePattern {
    pub(super) fn of(masonry: Masonry) -> Self {
        let pixels = (0..PERIOD * PERIOD).map(|n| (n % PERIOD, n / PERIOD));
        Self(pixels.map(|(x, y)| (masonry.stone(x, y), masonry.face(x, y))).collect())
    }

    pub(super) fn at(&self, x: i32, y: i32) -> (Stone, StoneFace) {
        let (column, row) = (x.rem_euclid(PERIOD), y.rem_euclid(PERIOD));
        let (stone, face) = self.0[(row * PERIOD + column) as usize];
        ((stone.0 + x - column, stone.1 + y - row), face)
    }
}

impl Masonry {
    /// Whether it was laid by masons, and so has square corners.
    pub(super) fn is_built(self) -> bool {
        matches!(self, Self::Blocks | Self::Bricks)
    }

    /// The stone that a pixel belongs to.
    fn stone(self, x: i32, y: i32) -> Stone {
        match self {
            Self::Blocks => stone_in_rows(
                x,
                y,
                &[0, 8, 16, 24, 32],
                &[&[0, 13, 22, 32], &[6, 22, 38], &[3, 12, 25, 35], &[8, 19, 29, 40]],
            ),
            Self::Bricks => stone_in_rows(
                x,
                y,
                &[0, 6, 11, 16, 22, 27, 32],
                &[&[0, 11, 21, 32], &[5, 16, 27, 37]],
            ),
            Self::Clods => nearest_stone(x, y, (4, 4), |dx, dy| 2 * dx * dx + 3 * dy * dy),
            Self::Facets => {
                nearest_stone(x, y, (3, 4), |dx, dy| 2 * (dx + dy).abs() + 3 * (dx - dy).abs())
            }
            Self::Basalt => {
                let (y, x) = stone_in_rows(
                    y,
                    x,
                    &[0, 6, 11, 16, 22, 27, 32],
                    &[&[0, 10, 21, 32], &[5, 14, 26, 37], &[2, 11, 19, 34]],
                );
                (x, y)
            }
        }
    }

    fn face(self, x: i32, y: i32) -> StoneFace {
        let stone = self.stone(x, y);
        let is_other_stone = |dx, dy| self.stone(x + dx, y + dy) != stone;
        let rounded = matches!(self, Self::Clods | Self::Blocks)
            && (is_other_stone(-1, 0) || is_other_stone(2, 0))
            && (is_other_stone(0, -1) || is_other_stone(0, 2));
        if is_other_stone(1, 0) || is_other_stone(0, 1) || rounded {
            StoneFace::Joint
        } else if self == Self::Facets {
            let slant = x - stone.0 + y - stone.1;
            match slant {
                ..=-4 => StoneFace::Lit,
                -3..=0 => StoneFace::Plain,
                1.. => StoneFace::Shaded,
            }
        } else if is_other_stone(0, -1) || (is_other_stone(-1, 0) && y < stone.1) {
            StoneFace::Lit
        } else if is_other_stone(0, 2)
            || is_other_stone(2, 0)
            || (self == Self::Clods && is_other_stone(1, 2))
        {
            StoneFace::Shaded
        } else {
            StoneFace::Plain
        }
    }
}

/// A pixel's stone in a wall of level rows, like brickwork. The rows begin at `rows`. Each takes
/// the next list of `joints`, which says where its stones begin.
fn stone_in_rows(x: i32, y: i32, rows: &[i32], joints: &[&[i32]]) -> Stone {
    let span = |at: i32, edges: &[i32]| {
        let within = (at - edges[0]).rem_euclid(PERIOD) + edges[0];
        let index = edges.partition_point(|&edge| edge <= within) - 1;
        (index, at - within + (edges[index] + edges[index + 1] - 1) / 2)
    };
    let (course, middle) = span(y, rows);
    (span(x, joints[course % joints.len()]).1, middle)
}

/// A pixel's stone in a Voronoi pattern: the nearest point of a staggered grid whose points are
/// moved a little at random. A period has `counts` of them across and down.
fn nearest_stone(x: i32, y: i32, counts: (i32, i32), distance: fn(i32, i32) -> i32) -> Stone {
    let (column, row) = ((x * counts.0).div_euclid(PERIOD), (y * counts.1).div_euclid(PERIOD));
    let point = |column: i32, row: i32| {
        let bits = hash(column.rem_euclid(counts.0), row.rem_euclid(counts.1), 3) as i32;
        let x = ((2 * column + (row & 1)) * PERIOD).div_euclid(2 * counts.0);
        (x + (bits & 0xff) % 5, (row * PERIOD).div_euclid(counts.1) + 1 + (bits >> 8 & 0xff) % 6)
    };
    let around = (-1..=1).flat_map(|dy| (-2..=2).map(move |dx| point(column + dx, row + dy)));
    around.min_by_key(|point| distance(point.0 - x, point.1 - y)).unwrap_or((x, y))
}
