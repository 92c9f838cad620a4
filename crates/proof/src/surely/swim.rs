//! Swims: ways through water whose bed cannot be walked, found by a search and then tried.

use std::collections::BTreeSet;

use keyhollow_motion::{Body, Course, Input, Player};
use keyhollow_world::{Dir, KeySet, Pos, Tile};

use super::lane::Lane;
use super::pilot::{AIM_SLACK, Flier, Manoeuvre, PIXEL, Pilot, Slack, Takeoff, Turn, strokes};
use super::runs::{Run, Runs};
use crate::site::Site;

/// The most tiles of water that are searched from one run.
const WATER_LIMIT: usize = 2048;
/// The most columns that a leap out of the water covers.
const LEAP_COLUMNS: i32 = 3;

/// A plan to go from rest on a tile, through water, to rest on another.
#[derive(Clone, Debug)]
pub(crate) struct Swim {
    pub from: Pos,
    /// The tiles at which the way turns, from the first in the water to the last.
    corners: Vec<Pos>,
    /// The leap or the sinking that ends it.
    pub exit: Manoeuvre,
}

impl Swim {
    /// The tiles from end to end.
    pub(crate) fn length(&self) -> i32 {
        let swum: i32 = self.corners.windows(2).map(|pair| pair[0].distance(pair[1])).sum();
        self.from.distance(self.corners[0]) + swum + self.exit.length()
    }
}

/// The water that can be swum in from one run, nearest first.
pub(super) struct Pool<'a> {
    site: &'a Site<'a>,
    /// Each tile, with the tile of the run that its way starts on and the tile before it.
    tiles: Vec<(Lane<'a>, Pos, Option<usize>)>,
}

impl<'a> Pool<'a> {
    pub(super) fn new(site: &'a Site<'a>, run: &Run) -> Self {
        let is_wet = |lane: &Lane<'_>| site.course.tile(lane.at) == Tile::Water;
        let (mut tiles, mut seen) = (Vec::new(), BTreeSet::new());
        let mut add = |tiles: &mut Vec<_>, lane: Lane<'a>, from, before| {
            if seen.insert(lane.at) {
                tiles.push((lane, from, before));
            }
        };
        for (from, dir) in [(run.end(-1), Dir::West), (run.end(1), Dir::East)] {
            let here = Lane::new(site, from, false);
            let mut fall = std::iter::successors(here.step(dir), |lane| lane.sink());
            if let Some(lane) = Some(here).filter(is_wet).or_else(|| fall.find(is_wet)) {
                add(&mut tiles, lane, from, None);
            }
        }
        let mut done = 0;
        while let Some(&(lane, from, _)) = tiles.get(done).filter(|_| tiles.len() < WATER_LIMIT) {
            let next =
                [lane.step(Dir::East), lane.step(Dir::West), lane.step(Dir::North), lane.sink()];
            for next in next.into_iter().flatten().filter(is_wet) {
                add(&mut tiles, next, from, Some(done));
            }
            done += 1;
        }
        Self { site, tiles }
    }

    /// Each way out of the water: the tile that it leaves, the run that it ends on, and its plan.
    pub(super) fn exits(&self, runs: &Runs, rise: i32) -> Vec<(usize, usize, Manoeuvre)> {
        let mut exits = Vec::new();
        for (number, &(lane, ..)) in self.tiles.iter().enumerate() {
            let at = lane.at;
            exits.extend(runs.at(at).map(|run| (number, run, Manoeuvre::walk(at, at))));
            if self.site.course.tile(at.step(Dir::North)) == Tile::Water {
                continue;
            }
            let columns = |y| runs.within(y, at.x - LEAP_COLUMNS, at.x + LEAP_COLUMNS);
            for run in (at.y - 1 - rise..at.y).flat_map(columns) {
                let to = runs[run].nearest(at.x);
                if let Some((_, cruise)) = lane.arch(to, rise) {
                    let (takeoff, turn) = (Takeoff::Jump, Turn::Beside);
                    exits.push((
                        number,
                        run,
                        Manoeuvre { takeoff, turn, cruise, ..Manoeuvre::walk(at, to) },
                    ));
                }
            }
        }
        exits.retain(|&(_, run, _)| !runs[run].is_low());
        exits
    }

    /// The keys of the doors on the way to a tile.
    pub(super) fn needs(&self, tile: usize) -> KeySet {
        self.tiles[tile].0.needs
    }

    /// The swim to one of the [`Pool::exits`].
    pub(super) fn swim(&self, tile: usize, exit: Manoeuvre) -> Swim {
        let mut corners: Vec<Pos> = Vec::new();
        for tile in std::iter::successors(Some(tile), |&tile| self.tiles[tile].2) {
            let at = self.tiles[tile].0.at;
            if matches!(corners[..], [.., before, _] if before.x == at.x || before.y == at.y) {
                corners.pop();
            }
            corners.push(at);
        }
        corners.reverse();
        Swim { from: self.tiles[tile].1, corners, exit }
    }
}

/// Swims from corner to corner, and then flies the exit.
pub(crate) struct Swimmer<'a> {
    corners: &'a [Pos],
    aim: i32,
    exit: Flier,
}

impl<'a> Swimmer<'a> {
    pub(crate) fn new(swim: &'a Swim, slack: Slack) -> Self {
        let aim = slack as i32 * AIM_SLACK * PIXEL;
        Self { corners: &swim.corners, aim, exit: Flier::new(swim.exit, slack) }
    }
}

impl Pilot for Swimmer<'_> {
    fn input(&mut self, player: &Player, course: &Course) -> Option<Input> {
        let Some((&corner, rest)) = self.corners.split_first() else {
            return self.exit.input(player, course);
        };
        let tiles = player.body().tiles();
        if tiles.max == corner && tiles.min == corner.step(Dir::North) {
            self.corners = rest;
        }
        let mut input = Input::default();
        input.steer = player.steer_towards(Body::middle_of(corner.x) + self.aim);
        input.jump = player.is_swimming(course) && strokes(player, corner.y);
        Some(input)
    }

    fn may_land(&self) -> bool {
        self.corners.is_empty() && self.exit.may_land()
    }
}
