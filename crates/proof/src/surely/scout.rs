//! Finds the edges that leave one batch of runs.

use std::ops::ControlFlow;

use keyhollow_world::{Dir, KeySet, Pos, Tile};

use super::known::Known;
use super::lane::Lane;
use super::plans::{Gait, Planner, gap};
use super::runs::{Run, Runs};
use super::swim::{Pool, Swimmer};
use super::trial::{attempt, attempt_with};
use super::{Edge, Effort, Way};
use crate::site::Site;

/// The widest gap that is tried at the least effort: over a pit three wide.
const NEAR_GAP: i32 = 4;
/// The widest gap over which a quicker way is sought where a slower one is known.
const SHORTCUT_GAP: i32 = 7;
/// The deepest fall that is steered. A straight one may be of any depth.
const FAR_DROP: i32 = 24;
/// The most swims that are tried from one run to another.
const SWIM_TRIES: usize = 4;

/// A slot of the batch, and a run that might be reached from it.
type Pair = (usize, usize);

pub(super) struct Scout<'a> {
    site: &'a Site<'a>,
    runs: &'a Runs,
    batch: &'a [usize],
    edges: Vec<Edge>,
}

impl<'a> Scout<'a> {
    /// Every edge that is found at some effort. `batch` is in rising order.
    pub(super) fn edges(
        site: &'a Site<'a>,
        runs: &'a Runs,
        batch: &'a [usize],
        effort: Effort,
    ) -> Vec<Edge> {
        let mut scout = Self { site, runs, batch, edges: Vec::new() };
        let best = Gait::all(site).last().unwrap_or_default();
        let mut known = Known::new(batch);
        scout.join(&mut known, scout.pairs(NEAR_GAP, Gait::default().rise(site) + 1), false);
        if effort == Effort::Far {
            scout.join(&mut known, scout.pairs(best.reach(site, FAR_DROP), FAR_DROP), true);
            scout.swim(&mut known);
        }
        scout.edges
    }

    /// A direct edge for each pair of runs that `is_wanted` and that has one.
    pub(super) fn shortcuts(
        site: &'a Site<'a>,
        runs: &'a Runs,
        batch: &'a [usize],
        is_wanted: impl Fn(usize, usize) -> bool,
    ) -> Vec<Edge> {
        let mut scout = Self { site, runs, batch, edges: Vec::new() };
        for (slot, to) in scout.pairs(SHORTCUT_GAP, FAR_DROP / 2) {
            if is_wanted(batch[slot], to) {
                let mut gaits = Gait::all(site).filter(|gait| !gait.shrink && !gait.dash);
                gaits.find_map(|gait| {
                    scout.try_pair(&Planner { site, gait, inventive: false }, (slot, to), |_| false)
                });
            }
        }
        scout.edges
    }

    /// Tries the pairs that are not yet joined, first with no ability and then with more.
    fn join(&mut self, known: &mut Known<'a>, mut pairs: Vec<Pair>, inventive: bool) {
        let site = self.site;
        for gait in Gait::all(site) {
            let planner = Planner { site, gait, inventive };
            let mut in_gait =
                (gait != Gait::default()).then(|| known.clone().holding(gait.keys(site)));
            for &(slot, to) in &pairs {
                let so_far = in_gait.as_ref().unwrap_or(known);
                if let Some(needs) =
                    self.try_pair(&planner, (slot, to), |doors| so_far.joins(slot, to, doors))
                {
                    in_gait
                        .iter_mut()
                        .chain([&mut *known])
                        .for_each(|known| known.add(slot, to, needs));
                }
            }
            if in_gait.is_none() {
                pairs.retain(|&(slot, to)| !known.joins(slot, to, KeySet::EMPTY));
            }
        }
    }

    /// Joins what only a swim does.
    fn swim(&mut self, known: &mut Known<'a>) {
        let (site, runs) = (self.site, self.runs);
        for (slot, &from) in self.batch.iter().enumerate() {
            if runs[from].is_low() || runs[from].kind.wins {
                continue;
            }
            let pool = Pool::new(site, &runs[from]);
            let mut tried = Vec::new();
            for (tile, to, exit) in pool.exits(runs, Gait::default().rise(site)) {
                let tries = tried.iter().filter(|&&run| run == to).count();
                if tries >= SWIM_TRIES || known.joins(slot, to, pool.needs(tile)) {
                    continue;
                }
                tried.push(to);
                let swim = pool.swim(tile, exit);
                let pilot = |slack| Swimmer::new(&swim, slack);
                if let Some(arrival) =
                    attempt_with(site, site.keys, (swim.from, 1), &runs[to], swim.length(), pilot)
                {
                    known.add(slot, to, arrival.needs);
                    self.edges.push(Edge::new((from, to), Way::Swim(Box::new(swim)), arrival));
                }
            }
        }
    }

    /// Adds the first sure edge of a pair, unless `is_joined` with the keys of its doors.
    fn try_pair(
        &mut self,
        planner: &Planner<'_>,
        (slot, to): Pair,
        is_joined: impl Fn(KeySet) -> bool,
    ) -> Option<KeySet> {
        let (from, target) = (self.batch[slot], &self.runs[to]);
        if !planner.suits(&self.runs[from], target) || is_joined(KeySet::EMPTY) {
            return None;
        }
        let mut found = None;
        let _ = planner.offer((&self.runs[from], target), &mut |plan, doors| {
            if !doors.is_empty() && is_joined(doors) {
                return ControlFlow::Continue(());
            }
            found = attempt(self.site, plan, target, doors).map(|arrival| (plan, arrival));
            if found.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        let (plan, arrival) = found?;
        let needs = arrival.needs;
        self.edges.push(Edge::new((from, to), Way::Manoeuvre(plan), arrival));
        Some(needs)
    }

    /// The pairs within some columns and some rows of fall, and the straight falls, nearest first.
    fn pairs(&self, columns: i32, drop: i32) -> Vec<Pair> {
        let rise = Gait::all(self.site).last().unwrap_or_default().rise(self.site);
        let mut pairs = Vec::new();
        for (slot, &from) in self.batch.iter().enumerate() {
            let run = &self.runs[from];
            if run.kind.wins {
                continue;
            }
            let rows = self.surface(run) - rise..=run.y + drop;
            let near = rows.flat_map(|y| self.runs.within(y, run.min - columns, run.max + columns));
            let deep = self.falls(run).filter(|&to| self.runs[to].y > run.y + drop);
            pairs.extend(near.chain(deep).filter(|&to| to != from).map(|to| {
                let distance = 2 * gap(run, &self.runs[to]) + (run.y - self.runs[to].y).abs();
                (distance as u32, slot as u32, to as u32)
            }));
        }
        pairs.sort_unstable();
        pairs.dedup();
        pairs.into_iter().map(|(_, slot, to)| (slot as usize, to as usize)).collect()
    }

    /// The row of a run, or the highest that a swimmer can leap from above it.
    fn surface(&self, run: &Run) -> i32 {
        let is_water = |&at: &_| self.site.course.tile(at) == Tile::Water;
        let depth = |at: Pos| (0..).map(|up| at.offset(0, -up)).take_while(is_water).count();
        run.y - run.tiles().map(depth).max().unwrap_or(0) as i32
    }

    /// The runs that are landed on by stepping off a run's ends or dropping through it.
    fn falls(&self, run: &Run) -> impl Iterator<Item = usize> {
        let small = self.site.keys.meets(self.site.shrink);
        let lane = move |at| Lane::new(self.site, at, small);
        let off = [lane(run.end(-1)).step(Dir::West), lane(run.end(1)).step(Dir::East)];
        let through = run.tiles().map(move |at| lane(at).step(Dir::South));
        (off.into_iter().chain(through))
            .filter_map(|lane| std::iter::successors(lane, |lane| lane.sink()).last())
            .filter_map(|lane| self.runs.at(lane.at))
    }
}
