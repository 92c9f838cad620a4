//! Random walks that drag a brush.

use rand::rngs::ChaCha8Rng;

use crate::Map;
use crate::brush::DiscBrush;
use crate::map::Point;
use crate::random::{RandomDraws, Ratio};

/// The eight directions, each an eighth of a turn from the one before.
const COMPASS: [(i32, i32); 8] =
    [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)];

const HEADINGS: u32 = COMPASS.len() as u32;
/// A cave's brush may change size at one step in this many. At every step, the walls would be ragged.
const STEPS_PER_RESIZE: u32 = 3;

/// How a walker moves.
#[derive(Clone, Copy, Debug)]
pub(crate) enum WalkStyle {
    /// Along rows and columns.
    Four,
    /// Diagonally too.
    Eight,
    /// In curves, off the map's edges, under a brush that swells and shrinks by up to `range`.
    Cave { range: i32 },
}

/// A walk of `length` marks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RandomWalk {
    pub style: WalkStyle,
    pub brush: DiscBrush,
    pub length: u32,
    /// The probability of turning before a step.
    pub turn: Ratio,
}

impl RandomWalk {
    pub(crate) fn take(self, map: &mut Map, rng: &mut ChaCha8Rng, start: Point) {
        match self.style {
            WalkStyle::Four => self.walk_in_lines(map, rng, start, &Point::SIDES),
            WalkStyle::Eight => self.walk_in_lines(map, rng, start, &COMPASS),
            WalkStyle::Cave { range } => self.walk_in_curves(map, rng, start, range),
        }
    }

    /// Goes straight until it turns, to any other of the `ways`.
    fn walk_in_lines(
        self,
        map: &mut Map,
        rng: &mut ChaCha8Rng,
        mut at: Point,
        ways: &[(i32, i32)],
    ) {
        let count = ways.len() as u32;
        let mut heading = rng.below(count);
        for _ in 0..self.length {
            self.brush.stamp(map, at);
            if rng.chance(self.turn) {
                heading = (heading + 1 + rng.below(count - 1)) % count;
            }
            let ahead = at.offset(ways[heading as usize]);
            if map.index(ahead).is_some() {
                at = ahead;
            } else {
                heading = rng.below(count);
            }
        }
    }

    /// Turns by only an eighth at a time, which makes curves.
    fn walk_in_curves(self, map: &mut Map, rng: &mut ChaCha8Rng, start: Point, range: i32) {
        let (thinnest, thickest) = ((self.brush.size - range).max(1), self.brush.size + range);
        let widest = DiscBrush { size: thickest, ..self.brush };
        let mut brush = self.brush;
        let mut at = widest.inside(map, start);
        let mut heading = rng.below(HEADINGS);
        if self.length > 0 {
            brush.stamp(map, at);
        }
        for _ in 1..self.length {
            if rng.chance(self.turn) {
                let left_or_right = if rng.below(2) == 0 { HEADINGS - 1 } else { 1 };
                heading = (heading + left_or_right) % HEADINGS;
            }
            if rng.below(STEPS_PER_RESIZE) == 0 {
                brush.size = (brush.size + rng.between(-1, 1)).clamp(thinnest, thickest);
            }
            let ahead = at.offset(COMPASS[heading as usize]);
            if widest.inside(map, ahead) == ahead {
                brush.stroke(map, at, ahead);
                at = ahead;
            } else {
                heading = rng.below(HEADINGS);
            }
        }
    }
}
