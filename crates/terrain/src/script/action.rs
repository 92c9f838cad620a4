//! A word with its arguments read, and what it does to a map.

use rand::rngs::ChaCha8Rng;

use super::amount::{Amount, Place};
use crate::automaton::Rule;
use crate::brush::Brush;
use crate::chance::Ratio;
use crate::map::Point;
use crate::sites::{Sites, scatter};
use crate::tunnels::Tunnels;
use crate::walk::{Gait, Walk};
use crate::{Flag, Map, miners, paint, regions, relief, voronoi, water};

#[derive(Clone, Debug)]
pub(super) enum Action {
    Fill { flag: Flag, fraction: Ratio },
    Displace { flag: Flag, smoothness: Ratio },
    DisplaceFreely { flag: Flag, smoothness: Ratio },
    Relief { flag: Flag, smoothness: Ratio, sway: Amount, rows: Vec<Amount> },
    Walk { flag: Flag, start: Place, length: Amount, turn: Ratio, brush: Amount, gait: Gait },
    Miners { flag: Flag, target: Flag, count: Amount, call: Ratio },
    Pour { flag: Flag, volume: Amount, rate: Ratio, from: Springs },
    Flood { flag: Flag, top: Amount },
    Surface { flag: Flag, target: Flag, under_sky: bool },
    Noise { flag: Flag, share: Ratio },
    Border { flag: Flag, thickness: Amount },
    Automaton { live: Flag, dead: Flag, rule: Rule, rounds: Amount },
    Prune { flag: Flag, target: Flag, size: Amount },
    Voronoi { flag: Flag, sites: Amount, share: Ratio, gap: Amount },
    // Without sites, the tunnels join the regions that the flag already has.
    Tunnels { flag: Flag, sites: Option<Amount>, brush: Amount, wander: Ratio, loops: Ratio },
}

#[derive(Clone, Debug)]
pub(super) enum Springs {
    At(Vec<Place>),
    Sky,
}

impl Action {
    /// Whether it works little by little, so that it can be stopped part way.
    pub(super) fn is_gradual(&self) -> bool {
        matches!(
            self,
            Self::Walk { .. } | Self::Miners { .. } | Self::Pour { .. } | Self::Automaton { .. }
        )
    }

    /// Roughly the most that it can cost on a map, in visits to a cell.
    pub(super) fn effort(&self, map: &Map) -> u64 {
        // What a draw and a stamp, or a site of a triangulation, cost beside a visit.
        const STEP: u64 = 16;
        const SITE: u64 = 256;
        let (area, height) = (map.area(), map.height() as u32);
        let sweep = u64::from(area) + STEP * (map.width() + map.height()) as u64;
        let stamp = |size: u64| STEP + size * (4 + size / 32);
        match self {
            Self::Walk { length, brush, gait, .. } => {
                let swell = if let Gait::Cave { range } = gait { *range as u64 } else { 0 };
                STEP + length.most(area) * stamp(brush.most(height) + swell)
            }
            Self::Automaton { rounds, .. } => (1 + rounds.most(area)) * sweep,
            Self::Relief { rows, .. } => sweep + STEP * rows.len() as u64,
            Self::Pour { from: Springs::At(places), .. } => {
                STEP * sweep + places.len() as u64 * (STEP + u64::from(height))
            }
            Self::Voronoi { sites, .. } => STEP * sweep + SITE * sites.most(area),
            Self::Tunnels { sites, brush, .. } => {
                let sites = sites.map_or(u64::from(area) / SITE + 1, |sites| sites.most(area));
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

/// How far some work is taken.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub done: u64,
    pub whole: u64,
}

impl Part {
    pub(super) const ALL: Self = Self { done: 1, whole: 1 };

    pub(super) fn of(self, count: u32) -> u32 {
        (u64::from(count) * self.done / self.whole) as u32
    }
}

/// A map being worked on.
pub(super) struct Workpiece<'a> {
    pub map: &'a mut Map,
    pub rng: &'a mut ChaCha8Rng,
    /// What could not be done as it was written.
    pub remarks: Vec<String>,
}

impl Workpiece<'_> {
    /// Does an action; a [gradual](Action::is_gradual) one only as far as `part`.
    pub(super) fn perform(&mut self, action: &Action, part: Part) {
        match *action {
            Action::Fill { flag, fraction } => paint::fill(self.map, flag, fraction),
            Action::Displace { flag, smoothness } => {
                relief::from_edges(self.map, self.rng, flag, smoothness);
            }
            Action::DisplaceFreely { flag, smoothness } => {
                relief::from_random_edges(self.map, self.rng, flag, smoothness);
            }
            Action::Relief { flag, smoothness, sway, ref rows } => {
                let sway = self.thickness(sway);
                let rows: Vec<_> = rows.iter().map(|&row| self.row(row)).collect();
                relief::through(self.map, self.rng, flag, smoothness, sway, &rows);
            }
            Action::Walk { flag, start, length, turn, brush, gait } => {
                let (start, length) = (self.point(start), part.of(self.count(length)));
                let brush = Brush { flag, size: self.thickness(brush) };
                Walk { gait, brush, length, turn }.take(self.map, self.rng, start);
            }
            Action::Miners { flag, target, count, call } => {
                let count = part.of(self.count(count));
                miners::dig(self.map, self.rng, flag, target, count, call);
            }
            Action::Pour { flag, volume, rate, ref from } => {
                self.pour(flag, volume, rate, from, part);
            }
            Action::Flood { flag, top } => {
                let top = self.row(top);
                paint::flood(self.map, flag, top);
            }
            Action::Surface { flag, target, under_sky } => {
                paint::replace_surface(self.map, flag, target, under_sky);
            }
            Action::Noise { flag, share } => paint::noise(self.map, self.rng, flag, share),
            Action::Border { flag, thickness } => {
                let thickness = self.thickness(thickness);
                paint::border(self.map, flag, thickness);
            }
            Action::Automaton { live, dead, rule, rounds } => {
                let rounds = part.of(self.count(rounds));
                rule.run(self.map, live, dead, rounds);
            }
            Action::Prune { flag, target, size } => {
                let size = self.count(size);
                regions::prune(self.map, flag, target, size);
            }
            Action::Voronoi { flag, sites, share, gap } => {
                let (count, gap) = (self.count(sites), self.thickness(gap));
                let sites = Sites::new(scatter(self.map, self.rng, count));
                voronoi::paint(self.map, self.rng, &sites, flag, share, gap);
            }
            Action::Tunnels { flag, sites, brush, wander, loops } => {
                let brush = Brush { flag, size: self.thickness(brush) };
                let points = match sites.map(|sites| self.count(sites)) {
                    Some(count) => {
                        let points = scatter(self.map, self.rng, count).into_iter();
                        points.map(|at| brush.inside(self.map, at)).collect()
                    }
                    None => regions::hearts(self.map, flag),
                };
                Tunnels { brush, wander, loops }.join(self.map, self.rng, points);
            }
        }
    }

    fn pour(&mut self, flag: Flag, volume: Amount, rate: Ratio, from: &Springs, part: Part) {
        if rate == Ratio::ZERO {
            return self.remarks.push("at a RATE of 0 no drop ever falls".into());
        }
        let volume = part.of(self.count(volume));
        let springs: Vec<_> = match from {
            Springs::At(places) => places.iter().map(|&place| self.point(place)).collect(),
            Springs::Sky => (0..self.map.width()).map(|x| Point::new(x, 0)).collect(),
        };
        let shortfall = water::pour(self.map, self.rng, flag, volume, rate, &springs);
        if shortfall.buried > 0 && matches!(from, Springs::At(_)) {
            self.remarks.push("a spring lies inside something solid and gives nothing".into());
        }
        if shortfall.unpoured > 0 {
            self.remarks.push(format!("{} of {volume} cells found no room", shortfall.unpoured));
        }
    }

    /// A percentage here is of the map's area.
    pub(super) fn count(&mut self, amount: Amount) -> u32 {
        amount.draw(self.map.area(), self.rng)
    }

    /// A percentage here is of the map's height.
    fn thickness(&mut self, amount: Amount) -> i32 {
        amount.draw(self.map.height() as u32, self.rng) as i32
    }

    /// A row, or the one just under the map for any that is lower still.
    fn row(&mut self, amount: Amount) -> i32 {
        self.thickness(amount).min(self.map.height())
    }

    /// 100% is the last row or column, so that every percentage is on the map.
    fn point(&mut self, place: Place) -> Point {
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
