//! The manoeuvres that may lead from one run to another, the likeliest first.

use std::ops::ControlFlow;

use keyhollow_world::{Dir, KeySet, Pos};

use super::lane::Lane;
use super::pilot::{AirJump, Manoeuvre, Takeoff, Turn};
use super::runs::Run;
use crate::site::Site;

/// Take-off and landing are tried up to this many columns apart even where nearer ones exist.
const SPREAD: i32 = 3;
/// The whole columns that a dash covers.
const DASH_COLUMNS: i32 = 5;

/// The abilities that a manoeuvre is to use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Gait {
    pub shrink: bool,
    pub double_jump: bool,
    pub dash: bool,
}

impl Gait {
    /// Every gait that the player of a world can have, each after those that it includes.
    pub(super) fn all(site: &Site<'_>) -> impl Iterator<Item = Self> {
        let has = |used: bool, ability| !used || site.keys.meets(ability);
        (0..8)
            .map(|bits| Self {
                shrink: bits & 1 > 0,
                double_jump: bits & 2 > 0,
                dash: bits & 4 > 0,
            })
            .filter(move |gait| {
                has(gait.shrink, site.shrink)
                    && has(gait.double_jump, site.double_jump)
                    && has(gait.dash, site.dash)
            })
    }

    pub(super) fn keys(self, site: &Site<'_>) -> KeySet {
        [(self.shrink, site.shrink), (self.double_jump, site.double_jump), (self.dash, site.dash)]
            .into_iter()
            .filter(|&(used, _)| used)
            .fold(KeySet::EMPTY, |keys, (_, ability)| keys | ability)
    }

    /// The most rows that it can rise. A held jump of a whole number of tiles rises all of them.
    #[inline]
    pub(super) fn rise(self, site: &Site<'_>) -> i32 {
        let movement = site.world.movement;
        (if self.double_jump { movement.double_jump() } else { movement.jump() }) / 100
    }

    /// More columns than it can cover while it falls `drop` rows.
    pub(super) fn reach(self, site: &Site<'_>, drop: i32) -> i32 {
        let movement = site.world.movement;
        // To rise or fall h hundredths of a tile takes about the root of h in ticks.
        let ticks = |hundredths: i32| hundredths.isqrt() + 2;
        let second = if self.double_jump { 2 * ticks(movement.air_jump()) } else { 0 };
        let aloft = ticks(movement.jump()) + second + ticks(movement.jump() + 100 * drop.max(0));
        aloft * 3 / 16 + 2 + if self.dash { DASH_COLUMNS } else { 0 }
    }
}

/// The columns between the nearest tiles of two runs; 0 if one is over the other.
#[inline]
pub(super) fn gap(a: &Run, b: &Run) -> i32 {
    (b.min - a.max).max(a.min - b.max).max(0)
}

/// Plans the ways between two runs in one gait.
pub(super) struct Planner<'a> {
    pub site: &'a Site<'a>,
    pub gait: Gait,
    /// Whether to plan the rarer kinds of manoeuvre too.
    pub inventive: bool,
}

impl Planner<'_> {
    /// Whether the gait spans a pair of runs, and has no ability that is of little use there.
    #[inline]
    pub(super) fn suits(&self, a: &Run, b: &Run) -> bool {
        let Gait { shrink, double_jump, dash } = self.gait;
        let may_smash = dash && !double_jump && self.ends_at_barrier(a);
        let may_squeeze = may_smash || self.inventive && !dash;
        let shrink_suits = if a.is_low() || b.is_low() { shrink } else { !shrink || may_squeeze };
        let dash_suits = !dash || may_smash || self.inventive;
        let jump_suits =
            !double_jump || self.inventive || a.y - b.y > Gait::default().rise(self.site);
        shrink_suits
            && dash_suits
            && jump_suits
            && gap(a, b) <= self.gait.reach(self.site, b.y - a.y)
    }

    fn ends_at_barrier(&self, run: &Run) -> bool {
        let beyond = [-1, 1].map(|side| run.end(side).offset(side, 0));
        let mut doors = beyond.into_iter().filter_map(|at| self.site.course.door(at));
        doors.any(|(_, door)| door.keys().meets(self.site.dash))
    }

    /// Offers each plan, with the keys of the doors on its lane, until one is taken.
    pub(super) fn offer(
        &self,
        (a, b): (&Run, &Run),
        take: &mut impl FnMut(Manoeuvre, KeySet) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let (dash, gap) = (self.gait.dash, gap(a, b));
        if gap == 0 {
            self.straight((a, b), take)?;
        }
        let spread = if dash { DASH_COLUMNS } else { SPREAD };
        for columns in gap.max(1)..=spread.max(gap + 1) {
            for side in [1, -1] {
                let from_edge = (a.end(side).x, a.end(side).x + side * columns);
                let to_edge = (b.end(-side).x - side * columns, b.end(-side).x);
                let ends = [Some(to_edge), Some(from_edge).filter(|&ends| ends != to_edge)];
                for (from, to) in ends.into_iter().flatten() {
                    let (from, to) = (Pos::new(from, a.y), Pos::new(to, b.y));
                    if a.contains(from) && b.contains(to) {
                        self.arched(from, to, take)?;
                    }
                }
            }
        }
        if self.inventive && !dash {
            self.round((a, b), take)?;
        }
        ControlFlow::Continue(())
    }

    fn lane(&self, from: Pos) -> Lane<'_> {
        Lane::new(self.site, from, self.gait.shrink)
    }

    fn plan(&self, from: Pos, to: Pos) -> Manoeuvre {
        let Gait { shrink, double_jump, dash } = self.gait;
        let air_jump = double_jump.then_some(AirJump::High);
        Manoeuvre { air_jump, dash, crouch: shrink, ..Manoeuvre::walk(from, to) }
    }

    /// Straight up or down through a platform or hatch, from the middle if it can be.
    fn straight(
        &self,
        (a, b): (&Run, &Run),
        take: &mut impl FnMut(Manoeuvre, KeySet) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        if self.gait.dash || self.gait.double_jump && b.y > a.y {
            return ControlFlow::Continue(());
        }
        let (min, max) = (a.min.max(b.min), a.max.min(b.max));
        let middle = min.midpoint(max);
        let plans = (middle..=max).chain(min..middle).filter_map(|x| {
            let (from, to) = (Pos::new(x, a.y), Pos::new(x, b.y));
            let (lane, takeoff) = if to.y < from.y {
                (self.lane(from).arch(to, self.gait.rise(self.site))?.0, Takeoff::Jump)
            } else {
                (self.lane(from).step(Dir::South)?.down(to.y)?, Takeoff::Drop)
            };
            let plan = Manoeuvre { takeoff, cruise: from.y.min(to.y), ..self.plan(from, to) };
            Some((plan, lane.needs))
        });
        plans.take(3).try_for_each(|(plan, needs)| take(plan, needs))
    }

    /// Up, across and down.
    fn arched(
        &self,
        from: Pos,
        to: Pos,
        take: &mut impl FnMut(Manoeuvre, KeySet) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let Gait { double_jump, dash, .. } = self.gait;
        let Some((lane, cruise)) = self.lane(from).arch(to, self.gait.rise(self.site)) else {
            return ControlFlow::Continue(());
        };
        let has_barrier = lane.needs.meets(self.site.dash);
        let is_far = self.inventive && (to.x - from.x).abs() >= DASH_COLUMNS;
        if has_barrier != dash && (has_barrier || !is_far) {
            return ControlFlow::Continue(());
        }
        let plan = Manoeuvre { cruise, ..self.plan(from, to) };
        let (columns, rises) = ((to.x - from.x).abs(), cruise < from.y);
        let is_walkable = to.y > from.y || self.site.course.has_floor(from.offset(plan.side(), 0));
        if !rises && !double_jump && (is_walkable || dash) {
            take(plan, lane.needs)?;
        }
        let jump = |takeoff, turn| Manoeuvre { takeoff, turn, ..plan };
        if rises || columns > 1 {
            take(jump(Takeoff::Jump, Turn::AtOnce), lane.needs)?;
        }
        if rises {
            take(jump(Takeoff::Jump, Turn::Beside), lane.needs)?;
            take(jump(Takeoff::Jump, Turn::Clear), lane.needs)?;
        }
        if columns > 1 {
            let running = jump(Takeoff::RunningJump, Turn::AtOnce);
            take(running, lane.needs)?;
            if double_jump && self.inventive {
                take(Manoeuvre { air_jump: Some(AirJump::Long), ..running }, lane.needs)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// Out past an edge or an overhang, up or down, and then in sideways.
    fn round(
        &self,
        (a, b): (&Run, &Run),
        take: &mut impl FnMut(Manoeuvre, KeySet) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let rises = b.y < a.y;
        if a.y == b.y || self.gait.double_jump && !rises {
            return ControlFlow::Continue(());
        }
        for side in [1, -1] {
            let from = a.end(side);
            let (via, to) = (from.x + side, b.nearest(from.x + side));
            let level = self.lane(from).across(via).and_then(|lane| {
                let mut ascent = lane.ascent(self.gait.rise(self.site));
                if rises { ascent.find(|lane| lane.at.y == to.y) } else { lane.down(to.y) }
            });
            let Some(lane) = level.and_then(|lane| lane.across(to.x)) else { continue };
            let takeoff = if rises { Takeoff::RunningJump } else { Takeoff::Walk };
            for turn in [Turn::Beside, Turn::Clear] {
                let cruise = from.y.min(to.y);
                take(Manoeuvre { via, cruise, takeoff, turn, ..self.plan(from, to) }, lane.needs)?;
            }
        }
        ControlFlow::Continue(())
    }
}
