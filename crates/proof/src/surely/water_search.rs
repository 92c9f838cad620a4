//! Searches the water beside a run for ways to swim, where the bed cannot be walked.

use std::collections::BTreeSet;

use keyhollow_motion::manoeuvre::{Manoeuvre, Takeoff, Turn};
use keyhollow_motion::mechanics::swim::{LEAP_COLUMNS, Swim};
use keyhollow_world::{Dir, KeySet, Pos};

use super::clear_path::ClearPath;
use super::floor_runs::{FloorRun, FloorRuns};
use crate::context::ProofContext;

/// The most tiles of water that are searched from one run.
const WATER_LIMIT: usize = 2048;

/// A tile of water, and how the search came to it.
#[derive(Clone, Copy)]
struct WaterTile<'a> {
    path: ClearPath<'a>,
    /// The tile of the run that the way to it starts on.
    start: Pos,
    /// The number of the tile of water before it.
    before: Option<usize>,
}

/// The water that can be swum in from one run, nearest first.
pub(super) struct WaterSearch<'a> {
    context: &'a ProofContext<'a>,
    tiles: Vec<WaterTile<'a>>,
}

impl<'a> WaterSearch<'a> {
    pub(super) fn new(context: &'a ProofContext<'a>, run: &FloorRun) -> Self {
        let is_wet = |path: &ClearPath<'_>| context.course.tile(path.at).is_swimmable();
        let (mut tiles, mut seen) = (Vec::new(), BTreeSet::new());
        let mut add = |tiles: &mut Vec<_>, path: ClearPath<'a>, from, before| {
            if seen.insert(path.at) {
                tiles.push(WaterTile { path, start: from, before });
            }
        };
        for (from, dir) in [(run.end(-1), Dir::West), (run.end(1), Dir::East)] {
            let here = ClearPath::new(context, from, false);
            let mut fall = std::iter::successors(here.step(dir), |path| path.sink());
            if let Some(path) = Some(here).filter(is_wet).or_else(|| fall.find(is_wet)) {
                add(&mut tiles, path, from, None);
            }
        }
        let mut done = 0;
        while let Some(&WaterTile { path, start, .. }) =
            tiles.get(done).filter(|_| tiles.len() < WATER_LIMIT)
        {
            let next =
                [path.step(Dir::East), path.step(Dir::West), path.step(Dir::North), path.sink()];
            for next in next.into_iter().flatten().filter(is_wet) {
                add(&mut tiles, next, start, Some(done));
            }
            done += 1;
        }
        Self { context, tiles }
    }

    /// Each way out of the water: the tile that it leaves, the run that it ends on, and its plan.
    pub(super) fn exits(&self, runs: &FloorRuns, rise: i32) -> Vec<(usize, usize, Manoeuvre)> {
        let mut exits = Vec::new();
        for (number, &WaterTile { path, .. }) in self.tiles.iter().enumerate() {
            let at = path.at;
            exits.extend(runs.at(at).map(|run| (number, run, Manoeuvre::walk(at, at))));
            if self.context.course.tile(at.step(Dir::North)).is_swimmable() {
                continue;
            }
            let columns = |y| runs.within(y, at.x - LEAP_COLUMNS, at.x + LEAP_COLUMNS);
            for run in (at.y - 1 - rise..at.y).flat_map(columns) {
                let to = runs[run].nearest(at.x);
                if let Some((_, top_row)) = path.arch(to, rise) {
                    let (takeoff, turn) = (Takeoff::Jump, Turn::BesideRock);
                    exits.push((
                        number,
                        run,
                        Manoeuvre { takeoff, turn, top_row, ..Manoeuvre::walk(at, to) },
                    ));
                }
            }
        }
        exits.retain(|&(_, run, _)| !runs[run].is_low());
        exits
    }

    /// The keys of the doors on the way to a tile.
    pub(super) fn needs(&self, tile: usize) -> KeySet {
        self.tiles[tile].path.needs
    }

    /// The swim to one of the [`WaterSearch::exits`].
    pub(super) fn swim(&self, tile: usize, exit: Manoeuvre) -> Swim {
        let mut corners: Vec<Pos> = Vec::new();
        for tile in std::iter::successors(Some(tile), |&tile| self.tiles[tile].before) {
            let at = self.tiles[tile].path.at;
            // A tile in line with the last two is no corner.
            if matches!(corners[..], [.., before, _] if before.x == at.x || before.y == at.y) {
                corners.pop();
            }
            corners.push(at);
        }
        corners.reverse();
        Swim { from: self.tiles[tile].start, corners, exit }
    }
}
