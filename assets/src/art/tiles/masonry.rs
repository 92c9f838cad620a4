//! How a biome's rock divides into stones.

use crate::art::chance::{hash, roll};

/// The pattern of stones repeats after this many pixels, both ways.
pub(super) const PERIOD: i32 = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Masonry {
    Clods,
    Blocks,
    Facets,
    Bricks,
    Basalt,
}

/// A stone, known by its middle.
pub(super) type Stone = (i32, i32);

/// Where a pixel lies on its stone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Face {
    Joint,
    Lit,
    Plain,
    Shaded,
}

/// Chance that is the same for a stone wherever the pattern repeats it.
pub(super) fn luck((x, y): Stone, salt: i32, sides: i32) -> i32 {
    roll(x.rem_euclid(PERIOD), y.rem_euclid(PERIOD), salt, sides)
}

/// One period of a masonry: each pixel's stone and face.
pub(super) struct Stonework(Vec<(Stone, Face)>);

impl Stonework {
    pub(super) fn of(masonry: Masonry) -> Self {
        let pixels = (0..PERIOD * PERIOD).map(|n| (n % PERIOD, n / PERIOD));
        Self(pixels.map(|(x, y)| (masonry.stone(x, y), masonry.face(x, y))).collect())
    }

    pub(super) fn at(&self, x: i32, y: i32) -> (Stone, Face) {
        let (column, row) = (x.rem_euclid(PERIOD), y.rem_euclid(PERIOD));
        let (stone, face) = self.0[(row * PERIOD + column) as usize];
        ((stone.0 + x - column, stone.1 + y - row), face)
    }
}

impl Masonry {
    pub(super) fn is_built(self) -> bool {
        matches!(self, Self::Blocks | Self::Bricks)
    }

    fn stone(self, x: i32, y: i32) -> Stone {
        match self {
            Self::Blocks => coursed(
                x,
                y,
                &[0, 8, 16, 24, 32],
                &[&[0, 13, 22, 32], &[6, 22, 38], &[3, 12, 25, 35], &[8, 19, 29, 40]],
            ),
            Self::Bricks => {
                coursed(x, y, &[0, 6, 11, 16, 22, 27, 32], &[&[0, 11, 21, 32], &[5, 16, 27, 37]])
            }
            Self::Clods => nearest(x, y, (4, 4), |dx, dy| 2 * dx * dx + 3 * dy * dy),
            Self::Facets => {
                nearest(x, y, (3, 4), |dx, dy| 2 * (dx + dy).abs() + 3 * (dx - dy).abs())
            }
            Self::Basalt => {
                let (y, x) = coursed(
                    y,
                    x,
                    &[0, 6, 11, 16, 22, 27, 32],
                    &[&[0, 10, 21, 32], &[5, 14, 26, 37], &[2, 11, 19, 34]],
                );
                (x, y)
            }
        }
    }

    fn face(self, x: i32, y: i32) -> Face {
        let stone = self.stone(x, y);
        let other = |dx, dy| self.stone(x + dx, y + dy) != stone;
        let rounded = matches!(self, Self::Clods | Self::Blocks)
            && (other(-1, 0) || other(2, 0))
            && (other(0, -1) || other(0, 2));
        if other(1, 0) || other(0, 1) || rounded {
            Face::Joint
        } else if self == Self::Facets {
            let slant = x - stone.0 + y - stone.1;
            [Face::Lit, Face::Plain, Face::Shaded][(slant > -4) as usize + (slant > 0) as usize]
        } else if other(0, -1) || (other(-1, 0) && y < stone.1) {
            Face::Lit
        } else if other(0, 2) || other(2, 0) || (self == Self::Clods && other(1, 2)) {
            Face::Shaded
        } else {
            Face::Plain
        }
    }
}

/// Stones in courses that begin at `rows`, with upright joints at `joints`, taken in turn.
fn coursed(x: i32, y: i32, rows: &[i32], joints: &[&[i32]]) -> Stone {
    let span = |at: i32, edges: &[i32]| {
        let within = (at - edges[0]).rem_euclid(PERIOD) + edges[0];
        let index = edges.partition_point(|&edge| edge <= within) - 1;
        (index, at - within + (edges[index] + edges[index + 1] - 1) / 2)
    };
    let (course, middle) = span(y, rows);
    (span(x, joints[course % joints.len()]).1, middle)
}

/// The nearest of some staggered, jostled points, `counts` of them to a period.
fn nearest(x: i32, y: i32, counts: (i32, i32), distance: fn(i32, i32) -> i32) -> Stone {
    let (column, row) = ((x * counts.0).div_euclid(PERIOD), (y * counts.1).div_euclid(PERIOD));
    let point = |column: i32, row: i32| {
        let bits = hash(column.rem_euclid(counts.0), row.rem_euclid(counts.1), 3) as i32;
        let x = ((2 * column + (row & 1)) * PERIOD).div_euclid(2 * counts.0);
        (x + (bits & 0xff) % 5, (row * PERIOD).div_euclid(counts.1) + 1 + (bits >> 8 & 0xff) % 6)
    };
    let around = (-1..=1).flat_map(|dy| (-2..=2).map(move |dx| point(column + dx, row + dy)));
    around.min_by_key(|point| distance(point.0 - x, point.1 - y)).unwrap_or((x, y))
}
