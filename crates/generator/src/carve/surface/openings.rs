//! The landscapes that a run can open on.

use serde::Deserialize;

use crate::carve::brush::{Brush, Span, ellipse_half_height};
use crate::carve::script::TerrainScript;
use crate::reader::Count;

/// A room with at least this many rows has space for tunnels under its land.
const DEEP_ROOM: i32 = 30;
/// The columns at either side that the crags cover.
const MARGIN: i32 = 7;
/// The rows of one step, which every jump can climb.
const STEP: i32 = 2;
/// The columns of one step of a stair, and of a gap that is jumped.
const TREAD: i32 = 3;
/// The rows of a way under something.
const HEADROOM: i32 = 3;

/// A way to draw the room that lies open to the sky. Its measures are in tiles.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) enum Opening {
    /// Whatever a terrain script makes of an empty map.
    Land { script: TerrainScript },
    /// A cliff top, and stacks that step down into the sea.
    Cliff { stack: Count<3, 8> },
    /// Two rims round a pool, which has a peak in it.
    Crater { peak: Count<0, 8> },
    /// Round isles in a lake.
    Isles { radius: Count<4, 16> },
    /// Arches over a river, which have fallen at one end.
    Aqueduct { span: Count<4, 12> },
    /// A breached wall with towers.
    Rampart { tower: Count<5, 12> },
    /// A stepped temple between broken columns.
    Temple { tread: Count<2, 8> },
}

impl Opening {
    pub(super) fn draw(&self, brush: &mut Brush<'_>) {
        // The highest ground leaves a jump's worth of sky.
        let (low, high) = if brush.height < DEEP_ROOM {
            (2, brush.height - 7)
        } else {
            (brush.height - 26, brush.height - 12)
        };
        let mut site = Site { brush, low, high };
        match self {
            Self::Land { script } => script.draw(brush),
            Self::Cliff { stack } => site.cliff(stack.get()),
            Self::Crater { peak } => site.crater(peak.get()),
            Self::Isles { radius } => site.isles(radius.get()),
            Self::Aqueduct { span } => site.aqueduct(span.get()),
            Self::Rampart { tower } => site.rampart(tower.get()),
            Self::Temple { tread } => site.temple(tread.get()),
        }
    }

    /// Whether it is built of straight lines, which must not be worn down.
    pub(super) const fn is_built(&self) -> bool {
        matches!(self, Self::Aqueduct { .. } | Self::Rampart { .. } | Self::Temple { .. })
    }
}

/// A brush, and the levels that the ground lies between.
struct Site<'a, 'b> {
    brush: &'a mut Brush<'b>,
    low: i32,
    high: i32,
}

impl Site<'_, '_> {
    /// Clears all that is above the level that `ground` gives for each column.
    fn shape_ground(&mut self, ground: impl Fn(i32) -> i32) {
        for x in 0..self.brush.width {
            self.brush.dig(x..=x, ground(x) + 1..=self.brush.top());
        }
    }

    /// The level of the top row of water.
    const fn sea(&self) -> i32 {
        self.low + 2
    }

    /// The level of the rock under water, which is deep enough to dive under a pier.
    const fn bed(&self) -> i32 {
        self.sea() - HEADROOM - 1
    }

    /// The ground of a shore that rises from the bed, `inland` columns from the water's edge.
    fn shore(&self, inland: i32) -> i32 {
        let rise = if inland < 0 { inland } else { inland / (2 * TREAD) * STEP };
        (self.sea() + rise).clamp(self.bed(), self.high)
    }

    fn flood(&mut self, columns: Span) {
        self.brush.flood(columns, self.bed()..=self.sea());
    }

    /// Plans piers that step down to the sea within some columns. Returns the level that they can
    /// come down from, and the columns that they take with the water beyond them.
    fn plan_piers(&self, width: i32, space: i32) -> (i32, i32) {
        let most = (self.high - self.sea() - 1) / STEP;
        let count = ((space - TREAD) / (TREAD + width)).clamp(0, most.max(0));
        (self.sea() + 1 + count * STEP, count * (TREAD + width) + TREAD)
    }

    /// Stands piers in the water beyond an edge, each a step lower, until they reach the sea.
    fn descending_piers(&mut self, edge: i32, top: i32, width: i32) {
        for step in 1..=(top - self.sea() - 1) / STEP {
            let end = edge + step * (TREAD + width);
            self.brush.fill(end - width..=end - 1, self.sea()..=top - step * STEP);
        }
    }

    fn cliff(&mut self, stack: i32) {
        /// The fewest columns of the cliff top.
        const TOP: i32 = 12;
        let beach = self.brush.right() - MARGIN - self.brush.width / 16;
        let (high, length) = self.plan_piers(stack, beach - MARGIN - TOP);
        let edge = beach - length;
        let knolls = self.brush.wave(9, 3);
        let shore: Vec<_> = (0..self.brush.width).map(|x| self.shore(x - beach)).collect();
        // The top is level near its edge, and rolls further inland.
        let top = |x: i32| high - knolls(x).min((edge - x) / 8);
        self.shape_ground(|x| if x < edge { top(x) } else { shore[x as usize] });
        // The sea has eaten a cave under the edge.
        let rows = (high - self.sea() - 2).max(1);
        for depth in 1..=7 {
            let roof = self.sea() + ellipse_half_height(depth, 7, rows);
            self.brush.dig(edge - depth..=edge - depth, self.bed() + 1 + depth / 3..=roof);
        }
        self.descending_piers(edge, high, stack);
        self.flood(edge - 8..=beach);
    }

    fn crater(&mut self, peak: i32) {
        let middle = self.brush.width / 2 + self.brush.dice.within(-3..=3);
        let radius = ((self.brush.width / 2 - MARGIN) * 2 / 3).max(1);
        let (bed, sea, high, rough) = (self.bed(), self.sea(), self.high, self.brush.wave(5, 1));
        self.shape_ground(|x| {
            let away = (x - middle).abs();
            let level = if away < peak {
                (sea + 2).min(bed + 2 * (peak - away))
            } else if away < radius {
                bed + (high - bed) * away * away / (radius * radius)
            } else {
                // The rim is level for long enough to stand on.
                high - (away - radius - 4).max(0) * 2 / 3
            };
            if away > radius + 4 { (level - rough(x)).max(sea) } else { level }
        });
        self.flood(middle - radius..=middle + radius);
    }

    fn isles(&mut self, radius: i32) {
        let (sea, mut ground) = (self.sea(), vec![self.bed(); self.brush.width as usize]);
        let (mut left, mut is_large) = (MARGIN - radius, self.brush.dice.percent(50));
        while left < self.brush.width {
            // Large isles and skerries take turns.
            let radius = self.brush.about(if is_large { radius } else { radius / 2 }).max(2);
            let rise = if is_large { (self.high - sea).min(radius * 2 / 3) } else { 1 };
            // A large isle has a level top, to begin on.
            let level_part = if is_large { 3 } else { 0 };
            let middle = left + radius;
            for (x, level) in (0..).zip(&mut ground) {
                let away = i32::abs(x - middle).max(level_part);
                let dome =
                    sea + (rise * (radius * radius - away * away) + radius) / (radius * radius);
                let slope = sea - 2 * (away - radius);
                *level = (*level).max(if away <= radius { dome } else { slope });
            }
            (left, is_large) = (middle + radius + self.brush.dice.within(8..=13), !is_large);
        }
        self.shape_ground(|x| ground[x as usize]);
        self.flood(0..=self.brush.right());
    }

    fn aqueduct(&mut self, span: i32) {
        const PIER: i32 = 2;
        let (bank, beach) = (MARGIN + 2, self.brush.right() - MARGIN - 2);
        let (deck, length) = self.plan_piers(TREAD, (beach - bank) * 5 / 9);
        let end = bank + ((beach - bank - length) / (span + PIER)).max(1) * (span + PIER);
        let shore: Vec<_> = (0..self.brush.width).map(|x| self.shore(x - beach)).collect();
        self.shape_ground(|x| if x < end { deck } else { shore[x as usize] });
        self.brush.dig(bank..=end, self.bed() + 1..=self.sea() - 1);
        for x in bank..end {
            let along = (x - bank) % (span + PIER);
            if along < span {
                let curve = ellipse_half_height(2 * along - (span - 1), span - 1, span / 2);
                self.brush.dig(x..=x, self.sea()..=deck - 2 - span / 2 + curve);
            }
        }
        self.descending_piers(end, deck, TREAD);
        self.flood(bank..=beach);
    }

    fn rampart(&mut self, tower: i32) {
        let (width, low) = (self.brush.width, self.low);
        let walk = low + (self.high - low - 4) / STEP * STEP;
        let breach = width / 2 + self.brush.dice.within(-2..=2);
        // Rubble lies in steps at the wall's fallen end, and in its breach.
        let foot = width - MARGIN - 2;
        let steps = |columns: i32| columns.max(0) / TREAD * STEP;
        let floor_of_breach = walk - 2 * STEP;
        self.shape_ground(|x| {
            walk.min(low + steps(foot - x + 2)).min(floor_of_breach + steps((x - breach).abs() + 1))
        });
        let level_end = foot + 2 - (walk - low) / STEP * TREAD;
        let left = (MARGIN + 7..=breach - 6 - tower).rev().step_by((tower + 9) as usize);
        let right = (breach + 7..=level_end - tower + 1).step_by((tower + 9) as usize);
        let towers: Vec<_> = left.chain(right).collect();
        // Battlements stand in pairs of columns, clear of the towers and the breach.
        for x in (MARGIN + 1..level_end - 1).step_by(4) {
            let is_near = |&at: &i32| (at - 3..=at + tower + 1).contains(&x);
            if (x - breach).abs() > 12 && !towers.iter().any(is_near) {
                self.brush.fill(x..=x + 1, walk + 1..=walk + 1);
            }
        }
        for x in towers {
            let top = (walk + HEADROOM + self.brush.dice.within(3..=6)).min(self.brush.top() - 5);
            self.brush.fill(x..=x + tower - 1, walk + HEADROOM + 1..=top);
            self.brush.fill(x - 1..=x + tower, top - 1..=top);
            for merlon in [x - 1, x + tower / 2 - 1, x + tower - 1] {
                self.brush.fill(merlon..=merlon + 1, top + 1..=top + 1);
            }
        }
    }

    fn temple(&mut self, tread: i32) {
        const HALF_TOP: i32 = 6;
        let (middle, low) = (self.brush.width / 2 + self.brush.dice.within(-4..=4), self.low);
        let space = self.brush.width / 2 - MARGIN - HALF_TOP - 4;
        let steps = ((self.high - low - 4) / STEP).min(space / tread + 1).max(1);
        let top = low + steps * STEP;
        self.shape_ground(|x| {
            let out = ((x - middle).abs() - HALF_TOP + tread - 1).max(0);
            (top - out / tread * STEP).max(low)
        });
        // A gabled roof, over a hall that is open at both ends.
        for row in 0..3 {
            let (half, level) = (HALF_TOP - 1 - 2 * row, top + HEADROOM + 2 + row);
            self.brush.fill(middle - half..=middle + half, level..=level);
        }
        let first = HALF_TOP + (steps - 1) * tread + 5;
        for side in [-1, 1] {
            for away in (first..self.brush.width / 2).step_by(6) {
                let (x, height) =
                    (middle + side * away, self.brush.dice.within(2..=self.brush.rise));
                self.brush.fill(x - 1..=x, low..=low + height);
            }
        }
    }
}
