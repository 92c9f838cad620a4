//! Chooses the stops that a hop is tried to.

use std::collections::BTreeSet;

use keyhollow_motion::manoeuvre::{Stop, StopKind};
use keyhollow_motion::mechanics::devices::{GRAPPLE_RANGE, PlacedDevice};
use keyhollow_world::{DeviceKind, KeySet, Pos, Rect};

use super::chain::common_round;
use super::floor_runs::FloorRuns;
use super::hop_planner::HopPlanner;
use crate::context::ProofContext;

/// The devices of other rooms count up to this far from a batch's runs.
const NEIGHBOURHOOD: i32 = 12;
/// The deepest fall of a hop, in a plain search and in a thorough one.
const DROPS: [i32; 2] = [10, 24];
/// How many of the nearest runs that are not yet joined are tried from one stop, likewise.
const RUNS_TRIED: [usize; 2] = [6, 16];
/// The least columns that a glide from floor to floor is tried over. A jump does for fewer.
const GLIDE_COLUMNS: i32 = 6;
/// The way from a button to its blocks and on mostly keeps within this many tiles of them.
const SWITCH_MARGIN: i32 = 5;
/// A rider waits for the clocks of the devices this near to the mover's path as well as its own.
const RIDE_MARGIN: i32 = 6;

/// A stop, with its run if it is a floor.
#[derive(Clone, Copy)]
pub(super) struct Target {
    pub stop: Stop,
    pub run: Option<usize>,
    /// It tells this from the batch's other targets, in every search.
    pub number: usize,
    /// Whether one who stands there touches the goal.
    pub wins: bool,
}

impl Target {
    pub(super) fn floor(runs: &FloorRuns, run: usize) -> Self {
        Self { stop: runs[run].stop(), run: Some(run), number: run, wins: runs[run].kind.wins }
    }
}

/// The runs and the devices round a batch of runs.
pub(super) struct Surroundings<'a> {
    runs: &'a FloorRuns,
    stops: Vec<Target>,
    /// The devices that keep plain manoeuvres out, or throw them off.
    obstacles: Vec<&'a PlacedDevice>,
}

impl<'a> Surroundings<'a> {
    /// For a player who uses the abilities among `keys`.
    pub(super) fn new(
        context: &'a ProofContext<'a>,
        (runs, batch): (&'a FloorRuns, &[usize]),
        keys: KeySet,
    ) -> Self {
        let (course, room) = (&context.course, runs[batch[0]].kind.room);
        let floors = batch.iter().map(|&run| runs[run].stop().tiles);
        let near = floors.reduce(Rect::union).unwrap_or_default().grown(NEIGHBOURHOOD);
        let devices =
            course.devices().iter().filter(|it| it.room == room || it.tiles.overlaps(near));
        let is_usable =
            |stop: &Stop| stop.kind.ability().is_none_or(|it| keys.meets(context.ability_keys[it]));
        let stops = devices.clone().flat_map(|it| it.stops(course)).zip(runs.all().len()..);
        let stops = stops.filter(|(stop, _)| is_usable(stop));
        let mut stops: Vec<_> =
            stops.map(|(stop, number)| Target { stop, run: None, number, wins: false }).collect();
        // Several blocks may share a button, and the first stands for them all.
        let mut buttons = BTreeSet::new();
        stops.retain(|it| it.stop.kind != StopKind::Button || buttons.insert(it.stop.tiles.min));
        let obstacles = devices.filter(|it| it.is_timed() || it.device.kind == DeviceKind::Current);
        Self { runs, stops, obstacles: obstacles.collect() }
    }

    pub(super) fn has_devices(&self) -> bool {
        !self.stops.is_empty() || !self.obstacles.is_empty()
    }

    /// Whether a stop lies in or over the gap between two runs, which is then meant to be crossed
    /// by that.
    pub(super) fn has_stop_between(&self, a: usize, b: usize) -> bool {
        let gap = self.runs[a].stop().tiles.union(self.runs[b].stop().tiles);
        let with_hooks = Rect { min: gap.min.offset(0, -GRAPPLE_RANGE), ..gap };
        self.stops.iter().any(|it| it.stop.tiles.overlaps(with_hooks))
    }

    /// The ticks after which a mover and the clocks of its room that are near it all repeat.
    pub(super) fn round_of_ride(&self, mover: &PlacedDevice) -> u16 {
        let near = mover.tiles.grown(RIDE_MARGIN);
        let clocks = (self.obstacles.iter())
            .filter(|it| it.room == mover.room && it.device.kind.has_clock())
            .filter(|it| it.tiles.overlaps(near));
        clocks.map(|it| it.device.period as u16).fold(1, common_round)
    }

    /// The tiles round a switch's button and all the blocks that it throws.
    pub(super) fn area_of_switch(&self, switch: usize) -> Option<Rect> {
        let button =
            |it: &PlacedDevice| it.tiles.min.offset(it.device.button.x, it.device.button.y);
        let switches = self.obstacles.iter().filter(|it| it.device.kind == DeviceKind::Switch);
        let at = button(switches.clone().find(|it| it.thing == switch)?);
        let blocks = switches.filter(|it| button(it) == at).map(|it| it.tiles);
        Some(blocks.fold(Rect::spanning(at, at), Rect::union).grown(SWITCH_MARGIN))
    }

    /// Whether a device lies between the nearest tiles of two floors.
    pub(super) fn is_hindered(&self, planner: &HopPlanner<'_>, from: &Stop, to: &Stop) -> bool {
        let start = from.nearest(to.nearest(from.tiles.min));
        let between = Rect::spanning(start, to.nearest(start)).grown(1);
        let with_jump = Rect { min: between.min.offset(0, -planner.fullest().rise), ..between };
        self.obstacles.iter().any(|obstacle| obstacle.tiles.overlaps(with_jump))
    }

    /// The stops that may be in reach from an `area` of a stop and no further than `longest`, the nearest first. Of the runs, only
    /// those count that `is_wanted`. `is_at_rest` tells that a chain would begin here.
    pub(super) fn targets(
        &self,
        planner: &HopPlanner<'_>,
        (from, area, longest): (&Stop, Rect, i32),
        is_at_rest: bool,
        is_wanted: impl Fn(usize) -> bool,
    ) -> Vec<Target> {
        let thorough = usize::from(planner.is_thorough);
        let (moves, drop) = (planner.fullest(), DROPS[thorough]);
        let rise = planner.rise_from(from, moves);
        let is_near = |to: &Stop| {
            let at = Stop::floor(area).nearest(to.nearest(area.min));
            // A ladder or the like is climbed before it is left.
            let highest = Pos::new(at.x, area.min.y);
            distance(area, to.tiles) <= longest
                && to.tiles.min.y <= area.max.y + drop
                && planner
                    .move_sets(from, to)
                    .any(|it| planner.is_in_reach((from, highest), to, it))
                && (planner.has_open_way(at, to, rise)
                    || highest != at && planner.has_open_way(highest, to, rise))
        };
        let is_other = |to: &Stop| to != from || matches!(to.kind, StopKind::Ivy { .. });
        let stops = self.stops.iter().filter(|to| is_other(&to.stop) && is_near(&to.stop));
        let mut targets: Vec<_> = stops.copied().collect();

        let columns = moves.reach(drop + rise);
        let rows = area.min.y - rise..=area.max.y + drop;
        let near =
            rows.flat_map(|y| self.runs.within(y, area.min.x - columns, area.max.x + columns));
        let may_glide_to = |to: &Stop| {
            let start = from.nearest(to.nearest(area.min));
            let is_wide = (to.nearest(start).x - start.x).abs() >= GLIDE_COLUMNS;
            moves.abilities.glide && planner.is_thorough && is_wide
        };
        // From floor to floor, the plain manoeuvres have been tried wherever they can be.
        let is_news = |Target { stop, .. }: &Target| {
            stop != from
                && (!is_at_rest || may_glide_to(stop) || self.is_hindered(planner, from, stop))
        };
        let floors = near.filter(|&run| is_wanted(run)).map(|run| Target::floor(self.runs, run));
        let mut floors: Vec<_> = floors.filter(is_news).collect();
        floors.sort_by_key(|it| distance(area, it.stop.tiles));
        targets
            .extend(floors.into_iter().filter(|it| is_near(&it.stop)).take(RUNS_TRIED[thorough]));
        targets.sort_by_key(|it| distance(area, it.stop.tiles));
        targets
    }
}

/// How far apart two blocks are. A column counts as two rows.
pub(super) fn distance(a: Rect, b: Rect) -> i32 {
    let apart = |min: i32, max: i32, other_min: i32, other_max: i32| {
        (other_min - max).max(min - other_max).max(0)
    };
    2 * apart(a.min.x, a.max.x, b.min.x, b.max.x) + apart(a.min.y, a.max.y, b.min.y, b.max.y)
}
