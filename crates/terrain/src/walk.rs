//! Random walks that drag a brush.

use rand::rngs::ChaCha8Rng;

use crate::Map;
use crate::brush::Brush;
use crate::chance::{Draw, Ratio};
use crate::map::Point;

/// The eight directions, each an eighth of a turn from the one before.
const COMPASS: [(i32, i32); 8] =
    [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)];

/// How a walker moves.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Gait {
    /// Along rows and columns.
    Four,
    /// Diagonally too.
    Eight,
    /// In curves, off the map's edges, under a brush that swells and shrinks by up to `range`.
    Cave { range: i32 },
}

/// A walk of `length` marks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Walk {
    pub gait: Gait,
    pub brush: Brush,
    pub length: u32,
    /// The probability of turning before a step.
    pub turn: Ratio,
}

impl Walk {
    pub(crate) fn take(self, map: &mut Map, rng: &mut ChaCha8Rng, start: Point) {
        match self.gait {
            Gait::Four => self.stagger(map, rng, start, &Point::SIDES),
            Gait::Eight => self.stagger(map, rng, start, &COMPASS),
            Gait::Cave { range } => self.burrow(map, rng, start, range),
        }
    }

    fn stagger(self, map: &mut Map, rng: &mut ChaCha8Rng, mut at: Point, ways: &[(i32, i32)]) {
        let count = ways.len() as u32;
        let mut heading = rng.below(count);
        for _ in 0..self.length {
            self.brush.stamp(map, at);
            if rng.chance(self.turn) {
                heading = (heading + 1 + rng.below(count - 1)) % count;
            }
            let ahead = at.offset(ways[heading as usize]);
            if map.slot(ahead).is_some() {
                at = ahead;
            } else {
                heading = rng.below(count);
            }
        }
    }

    fn burrow(self, map: &mut Map, rng: &mut ChaCha8Rng, start: Point, range: i32) {
        let (thinnest, thickest) = ((self.brush.size - range).max(1), self.brush.size + range);
        let widest = Brush { size: thickest, ..self.brush };
        let mut brush = self.brush;
        let mut at = widest.inside(map, start);
        let mut heading = rng.below(8);
        if self.length > 0 {
            brush.stamp(map, at);
        }
        for _ in 1..self.length {
            if rng.chance(self.turn) {
                heading = (heading + 7 + 2 * rng.below(2)) % 8;
            }
            // One step in three, or the walls would be ragged instead of swelling.
            if rng.below(3) == 0 {
                brush.size = (brush.size + rng.between(-1, 1)).clamp(thinnest, thickest);
            }
            let ahead = at.offset(COMPASS[heading as usize]);
            if widest.inside(map, ahead) == ahead {
                brush.stroke(map, at, ahead);
                at = ahead;
            } else {
                heading = rng.below(8);
            }
        }
    }
}
