//! Plans the manoeuvres that may lead from one run to another, the likeliest first.

use std::ops::ControlFlow;

use keyhollow_motion::manoeuvre::{Manoeuvre, ManoeuvreQuery, ManoeuvreShape, Takeoff, Turn};
use keyhollow_motion::mechanics::abilities::dash;
use keyhollow_motion::mechanics::abilities::double_jump::SecondJump;
use keyhollow_world::{Dir, KeySet, Pos};

use super::clear_path::ClearPath;
use super::floor_runs::FloorRun;
use super::move_set::{self, MoveSet};
use crate::context::ProofContext;

/// Take-off and landing are tried up to this many columns apart even where nearer ones exist.
const SPREAD_COLUMNS: i32 = 3;
/// The most columns in which a way straight up or down is tried.
const STRAIGHT_TRIES: usize = 3;

/// The columns between the nearest tiles of two runs; 0 if one is over the other.
#[inline]
pub(crate) fn gap(a: &FloorRun, b: &FloorRun) -> i32 {
    (b.min - a.max).max(a.min - b.max).max(0)
}

/// Plans the ways between two runs with one set of abilities.
pub(crate) struct ManoeuvrePlanner<'a> {
    context: &'a ProofContext<'a>,
    pub moves: MoveSet,
    /// The rows that one jump rises.
    plain_rise: i32,
    /// Whether to plan the rarer kinds of manoeuvre too.
    pub is_thorough: bool,
}

impl<'a> ManoeuvrePlanner<'a> {
    pub(crate) fn new(context: &'a ProofContext<'a>, moves: MoveSet, is_thorough: bool) -> Self {
        Self { context, moves, plain_rise: MoveSet::plain(context).rise, is_thorough }
    }

    /// Whether its moves span a pair of runs, and use no ability that is of little use there.
    #[inline]
    pub(crate) fn suits(&self, a: &FloorRun, b: &FloorRun) -> bool {
        let query = ManoeuvreQuery {
            abilities: self.moves.abilities,
            is_thorough: self.is_thorough,
            has_low_end: a.is_low() || b.is_low(),
            is_above_one_jump: a.y - b.y > self.plain_rise,
            starts_by_barrier: self.moves.abilities.dash && self.ends_at_barrier(a),
        };
        move_set::is_worth_trying(&query) && gap(a, b) <= self.moves.reach(b.y - a.y)
    }

    fn ends_at_barrier(&self, run: &FloorRun) -> bool {
        let course = &self.context.course;
        let beyond = [-1, 1].map(|side| run.end(side).offset(side, 0));
        let mut doors = beyond.into_iter().filter_map(|at| course.door(at));
        doors.any(|(_, door)| dash::is_barrier(door.keys(), course))
    }

    /// Offers each plan to `take`, with the keys of the doors on its path, until `take` breaks.
    pub(crate) fn offer(
        &self,
        (a, b): (&FloorRun, &FloorRun),
        take: &mut impl FnMut(Manoeuvre, KeySet) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let gap = gap(a, b);
        if gap == 0 {
            self.offer_straight((a, b), take)?;
        }
        let spread = if self.moves.abilities.dash { self.dash_columns() } else { SPREAD_COLUMNS };
        for columns in gap.max(1)..=spread.max(gap + 1) {
            for side in [1, -1] {
                // A way either lands on the near edge of `b`, or leaves from the far edge of `a`.
                let to_edge = (b.end(-side).x - side * columns, b.end(-side).x);
                let from_edge = (a.end(side).x, a.end(side).x + side * columns);
                let ends = [Some(to_edge), Some(from_edge).filter(|&ends| ends != to_edge)];
                for (from, to) in ends.into_iter().flatten() {
                    let (from, to) = (Pos::new(from, a.y), Pos::new(to, b.y));
                    if a.contains(from) && b.contains(to) {
                        self.offer_across(from, to, take)?;
                    }
                }
            }
        }
        if self.is_thorough {
            self.offer_round((a, b), take)?;
        }
        ControlFlow::Continue(())
    }

    fn dash_columns(&self) -> i32 {
        dash::columns(self.context.world.movement)
    }

    fn path_from(&self, from: Pos) -> ClearPath<'_> {
        ClearPath::new(self.context, from, self.moves.abilities.shrink)
    }

    fn walk(&self, from: Pos, to: Pos) -> Manoeuvre {
        Manoeuvre { abilities: self.moves.abilities, ..Manoeuvre::walk(from, to) }
    }

    /// Straight up or down through a platform or hatch, from the middle if it can be.
    fn offer_straight(
        &self,
        (a, b): (&FloorRun, &FloorRun),
        take: &mut impl FnMut(Manoeuvre, KeySet) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let rises = b.y < a.y;
        let shape = if rises { ManoeuvreShape::StraightUp } else { ManoeuvreShape::StraightDown };
        if !self.moves.is_used_in(shape) {
            return ControlFlow::Continue(());
        }
        let (min, max) = (a.min.max(b.min), a.max.min(b.max));
        let middle = min.midpoint(max);
        let plans = (middle..=max).chain(min..middle).filter_map(|x| {
            let (from, to) = (Pos::new(x, a.y), Pos::new(x, b.y));
            let (path, takeoff) = if rises {
                (self.path_from(from).arch(to, self.moves.rise)?.0, Takeoff::Jump)
            } else {
                (self.path_from(from).step(Dir::South)?.down(to.y)?, Takeoff::Drop)
            };
            let plan = Manoeuvre { takeoff, top_row: from.y.min(to.y), ..self.walk(from, to) };
            Some((plan, path.needs))
        });
        plans.take(STRAIGHT_TRIES).try_for_each(|(plan, needs)| take(plan, needs))
    }

    /// Up if need be, across, and down.
    fn offer_across(
        &self,
        from: Pos,
        to: Pos,
        take: &mut impl FnMut(Manoeuvre, KeySet) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let (course, abilities) = (&self.context.course, self.moves.abilities);
        let Some((path, top_row)) = self.path_from(from).arch(to, self.moves.rise) else {
            return ControlFlow::Continue(());
        };
        let (columns, rises) = ((to.x - from.x).abs(), top_row < from.y);
        let has_barrier = dash::is_barrier(path.needs, course);
        if !dash::suits_path(
            abilities.dash,
            has_barrier,
            columns >= self.dash_columns(),
            self.is_thorough,
        ) {
            return ControlFlow::Continue(());
        }

        let walk = Manoeuvre { top_row, ..self.walk(from, to) };
        // A dash is level, so it needs no floor.
        let needs_no_jump =
            to.y > from.y || course.has_floor(from.offset(walk.side(), 0)) || abilities.dash;
        if !rises && needs_no_jump && self.moves.is_used_in(ManoeuvreShape::WalkAcross) {
            take(walk, path.needs)?;
        }
        if !self.moves.is_used_in(ManoeuvreShape::JumpAcross) {
            return ControlFlow::Continue(());
        }
        let jump = |takeoff, turn| Manoeuvre { takeoff, turn, ..walk };
        if rises || columns > 1 {
            take(jump(Takeoff::Jump, Turn::AtOnce), path.needs)?;
        }
        if rises {
            take(jump(Takeoff::Jump, Turn::BesideRock), path.needs)?;
            take(jump(Takeoff::Jump, Turn::PastRock), path.needs)?;
        }
        if columns > 1 {
            let running = jump(Takeoff::RunningJump, Turn::AtOnce);
            take(running, path.needs)?;
            if abilities.double_jump && self.is_thorough {
                take(Manoeuvre { second_jump: SecondJump::ForDistance, ..running }, path.needs)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// Out past an edge or an overhang, up or down, and then in sideways.
    fn offer_round(
        &self,
        (a, b): (&FloorRun, &FloorRun),
        take: &mut impl FnMut(Manoeuvre, KeySet) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let rises = b.y < a.y;
        let (shape, takeoff) = if rises {
            (ManoeuvreShape::RoundAndUp, Takeoff::RunningJump)
        } else {
            (ManoeuvreShape::RoundAndDown, Takeoff::Walk)
        };
        if a.y == b.y || !self.moves.is_used_in(shape) {
            return ControlFlow::Continue(());
        }
        for side in [1, -1] {
            let from = a.end(side);
            let (via_column, to) = (from.x + side, b.nearest(from.x + side));
            let level = self.path_from(from).across(via_column).and_then(|path| {
                let mut ascent = path.ascent(self.moves.rise);
                if rises { ascent.find(|path| path.at.y == to.y) } else { path.down(to.y) }
            });
            let Some(path) = level.and_then(|path| path.across(to.x)) else { continue };
            let top_row = from.y.min(to.y);
            for turn in [Turn::BesideRock, Turn::PastRock] {
                let plan = Manoeuvre { via_column, top_row, takeoff, turn, ..self.walk(from, to) };
                take(plan, path.needs)?;
            }
        }
        ControlFlow::Continue(())
    }
}
