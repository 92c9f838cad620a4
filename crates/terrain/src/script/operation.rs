//! A word with its arguments read, and what it does to a map.

use rand::rngs::ChaCha8Rng;

use super::quantity::{CellArgument, Quantity};
use crate::automaton::AutomatonRule;
use crate::brush::DiscBrush;
use crate::delaunay::{Delaunay, scatter};
use crate::map::Point;
use crate::random::Ratio;
use crate::tunnels::Tunnels;
use crate::walk::{RandomWalk, WalkStyle};
use crate::{Flag, Map, miners, paint, regions, relief, voronoi, water};

#[derive(Clone, Debug)]
pub(super) enum Operation {
    Fill {
        flag: Flag,
        fraction: Ratio,
    },
    Displace {
        flag: Flag,
        smoothness: Ratio,
    },
    DisplaceFreely {
        flag: Flag,
        smoothness: Ratio,
    },
    Relief {
        flag: Flag,
        smoothness: Ratio,
        sway: Quantity,
        rows: Vec<Quantity>,
    },
    Walk {
        flag: Flag,
        start: CellArgument,
        length: Quantity,
        turn: Ratio,
        brush: Quantity,
        style: WalkStyle,
    },
    Miners {
        flag: Flag,
        target: Flag,
        count: Quantity,
        call: Ratio,
    },
    Pour {
        flag: Flag,
        volume: Quantity,
        rate: Ratio,
        from: PourFrom,
    },
    Flood {
        flag: Flag,
        top: Quantity,
    },
    Surface {
        flag: Flag,
        target: Flag,
        under_sky: bool,
    },
    Noise {
        flag: Flag,
        share: Ratio,
    },
    Border {
        flag: Flag,
        thickness: Quantity,
    },
    Automaton {
        live: Flag,
        dead: Flag,
        rule: AutomatonRule,
        rounds: Quantity,
    },
    Prune {
        flag: Flag,
        target: Flag,
        size: Quantity,
    },
    Voronoi {
        flag: Flag,
        sites: Quantity,
        share: Ratio,
        gap: Quantity,
    },
    // Without sites, the tunnels join the regions that the flag already has.
    Tunnels {
        flag: Flag,
        sites: Option<Quantity>,
        brush: Quantity,
        wander: Ratio,
        loops: Ratio,
    },
}

#[derive(Clone, Debug)]
pub(super) enum PourFrom {
    At(Vec<CellArgument>),
    Sky,
}

impl Operation {
    /// Whether it works little by little, so that it can be stopped part way.
    pub(super) fn is_gradual(&self) -> bool {
        matches!(
            self,
            Self::Walk { .. } | Self::Miners { .. } | Self::Pour { .. } | Self::Automaton { .. }
        )
    }

    /// Roughly the most that it can cost on a map, in visits to a cell.
    pub(super) fn effort(&self, map: &Map) -> u64 {
        /// The cost of a random draw, or of a stamp before its rows.
        const STEP: u64 = 16;
        /// The cost of one site of a triangulation.
        const SITE: u64 = 256;
        /// The cost of starting on one row of a stamp.
        const ROW: u64 = 4;
        /// The cells of a row that are filled for the cost of one visit.
        const FILLED_AT_ONCE: u64 = 32;
        let (area, height) = (map.area(), map.height() as u32);
        let sweep = u64::from(area) + STEP * (map.width() + map.height()) as u64;
        let stamp = |size: u64| STEP + size * (ROW + size / FILLED_AT_ONCE);
        match self {
            Self::Walk { length, brush, style, .. } => {
                let swell = if let WalkStyle::Cave { range } = style { *range as u64 } else { 0 };
                STEP + length.most(area) * stamp(brush.most(height) + swell)
            }
            Self::Automaton { rounds, .. } => (1 + rounds.most(area)) * sweep,
            Self::Relief { rows, .. } => sweep + STEP * rows.len() as u64,
            Self::Pour { from: PourFrom::At(places), .. } => {
                STEP * sweep + places.len() as u64 * (STEP + u64::from(height))
            }
            Self::Voronoi { sites, .. } => STEP * sweep + SITE * sites.most(area),
            Self::Tunnels { sites, brush, .. } => {
                let sites = sites.map_or(u64::from(area) / SITE + 1, |sites| sites.most(area));
                // A generous bound on the length of all the Delaunay edges together.
                let length = 4 * (sites * u64::from(area)).isqrt();
                STEP * sweep + SITE * sites + length * stamp(brush.most(height))
            }
            Self::Miners { .. } | Self::Pour { .. } | Self::Prune { .. } | Self::Noise { .. } => {
                STEP * sweep
            }
            Self::Fill { .. }
            | Self::Displace { .. }
            | Self::DisplaceFreely { .. }
            | Self::Flood { .. }
            | Self::Surface { .. }
            | Self::Border { .. } => sweep,
        }
    }
}

/// How far a gradual operation is taken: `done` parts of `whole`.
#[derive(Clone, Copy)]
pub(super) struct Completion {
    pub done: u64,
    pub whole: u64,
}

impl Completion {
    pub(super) const ALL: Self = Self { done: 1, whole: 1 };

    pub(super) fn of(self, count: u32) -> u32 {
        (u64::from(count) * self.done / self.whole) as u32
    }
}

/// Performs operations on a map, and draws their arguments for it.
pub(super) struct OperationRunner<'a> {
    pub map: &'a mut Map,
    pub rng: &'a mut ChaCha8Rng,
    /// What could not be done as it was written.
    pub remarks: Vec<String>,
}

impl OperationRunner<'_> {
    /// Performs an operation; a [gradual](Operation::is_gradual) one only as far as `completion`.
    pub(super) fn perform(&mut self, operation: &Operation, completion: Completion) {
        match *operation {
            Operation::Fill { flag, fraction } => paint::fill(self.map, flag, fraction),
            Operation::Displace { flag, smoothness } => {
                relief::from_edges(self.map, self.rng, flag, smoothness);
            }
            Operation::DisplaceFreely { flag, smoothness } => {
                relief::from_random_edges(self.map, self.rng, flag, smoothness);
            }
            Operation::Relief { flag, smoothness, sway, ref rows } => {
                let sway = self.thickness(sway);
                let rows: Vec<_> = rows.iter().map(|&row| self.row(row)).collect();
                relief::through(self.map, self.rng, flag, smoothness, sway, &rows);
            }
            Operation::Walk { flag, start, length, turn, brush, style } => {
                let (start, length) = (self.point(start), completion.of(self.count(length)));
                let brush = DiscBrush { flag, size: self.thickness(brush) };
                RandomWalk { style, brush, length, turn }.take(self.map, self.rng, start);
            }
            Operation::Miners { flag, target, count, call } => {
                let count = completion.of(self.count(count));
                miners::dig(self.map, self.rng, flag, target, count, call);
            }
            Operation::Pour { flag, volume, rate, ref from } => {
                self.pour(flag, volume, rate, from, completion);
            }
            Operation::Flood { flag, top } => {
                let top = self.row(top);
                paint::flood(self.map, flag, top);
            }
            Operation::Surface { flag, target, under_sky } => {
                paint::replace_surface(self.map, flag, target, under_sky);
            }
            Operation::Noise { flag, share } => paint::noise(self.map, self.rng, flag, share),
            Operation::Border { flag, thickness } => {
                let thickness = self.thickness(thickness);
                paint::border(self.map, flag, thickness);
            }
            Operation::Automaton { live, dead, rule, rounds } => {
                let rounds = completion.of(self.count(rounds));
                rule.run(self.map, live, dead, rounds);
            }
            Operation::Prune { flag, target, size } => {
                let size = self.count(size);
                regions::prune(self.map, flag, target, size);
            }
            Operation::Voronoi { flag, sites, share, gap } => {
                let (count, gap) = (self.count(sites), self.thickness(gap));
                let sites = Delaunay::new(scatter(self.map, self.rng, count));
                voronoi::paint(self.map, self.rng, &sites, flag, share, gap);
            }
            Operation::Tunnels { flag, sites, brush, wander, loops } => {
                let brush = DiscBrush { flag, size: self.thickness(brush) };
                let points = match sites.map(|sites| self.count(sites)) {
                    Some(count) => {
                        let points = scatter(self.map, self.rng, count).into_iter();
                        points.map(|at| brush.inside(self.map, at)).collect()
                    }
                    None => regions::centres(self.map, flag),
                };
                Tunnels { brush, wander, loops }.join(self.map, self.rng, points);
            }
        }
    }

    fn pour(
        &mut self,
        flag: Flag,
        volume: Quantity,
        rate: Ratio,
        from: &PourFrom,
        completion: Completion,
    ) {
        if rate == Ratio::ZERO {
            return self.remarks.push("at a RATE of 0 no drop ever falls".into());
        }
        let volume = completion.of(self.count(volume));
        let springs: Vec<_> = match from {
            PourFrom::At(places) => places.iter().map(|&place| self.point(place)).collect(),
            PourFrom::Sky => (0..self.map.width()).map(|x| Point::new(x, 0)).collect(),
        };
        let shortfall = water::pour(self.map, self.rng, flag, volume, rate, &springs);
        if shortfall.buried > 0 && matches!(from, PourFrom::At(_)) {
            self.remarks.push("a spring lies inside something solid and gives nothing".into());
        }
        if shortfall.unpoured > 0 {
            self.remarks.push(format!("{} of {volume} cells found no room", shortfall.unpoured));
        }
    }

    /// A percentage here is of the map's area.
    pub(super) fn count(&mut self, quantity: Quantity) -> u32 {
        quantity.draw(self.map.area(), self.rng)
    }

    /// A percentage here is of the map's height.
    fn thickness(&mut self, quantity: Quantity) -> i32 {
        quantity.draw(self.map.height() as u32, self.rng) as i32
    }

    /// A row, or the one just under the map for any that is lower still.
    fn row(&mut self, quantity: Quantity) -> i32 {
        self.thickness(quantity).min(self.map.height())
    }

    /// 100% is the last row or column, so that every percentage is on the map.
    fn point(&mut self, place: CellArgument) -> Point {
        let y = place.row.draw(self.map.height() as u32 - 1, self.rng) as i32;
        let x = place.column.draw(self.map.width() as u32 - 1, self.rng) as i32;
        let nearest = self.map.nearest(Point::new(x, y));
        if nearest != Point::new(x, y) {
            self.remarks
                .push(format!("row {y}, column {x} is off the map; the nearest cell is used"));
        }
        nearest
    }
}
