//! The flood that finds all that any input could reach.
//!
//! Each span keeps the most height that a player in it may still gain. A foothold restores it, a
//! row up uses a tile of it, and a row down leaves only an unspent air jump.

use std::collections::VecDeque;

use keyhollow_motion::TILE;
use keyhollow_world::{Dir, KeySet, Pos, RoomId};

use super::MovementLimits;
use super::open_space::{Foothold, OpenSpace};
use crate::context::ProofContext;

const UNREACHED: i16 = -1;

/// A step into a room that should be shut, or into none.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Leak {
    pub from: Option<RoomId>,
    pub to: Option<RoomId>,
    pub at: Pos,
}

/// What is possibly reached in one open space, with one set of keys.
#[derive(Clone)]
pub(crate) struct Flood {
    /// For each span, the most height over the bottom of its row that a player in it can still
    /// gain, the air jump included.
    rise_left: Vec<i16>,
    /// Spans that were kept from a neighbour, which more keys may change.
    waiting: Vec<usize>,
}

impl Flood {
    /// A flood that has not yet begun.
    pub(crate) fn new(space: &OpenSpace) -> Self {
        Self { rise_left: vec![UNREACHED; space.neighbours.len()], waiting: Vec::new() }
    }

    pub(crate) fn has(&self, span: usize) -> bool {
        self.rise_left[span] != UNREACHED
    }

    /// Spreads from the spawn as far as `keys` allow, but only into rooms that are `open`.
    ///
    /// It may be called again with more keys, provided that they leave the limits as they were.
    pub(crate) fn spread(
        &mut self,
        context: &ProofContext<'_>,
        space: &OpenSpace,
        keys: KeySet,
        open: impl Fn(Option<RoomId>) -> bool,
    ) -> Vec<Leak> {
        let limits = MovementLimits::new(context, keys);
        let (queue, leaks) = (std::mem::take(&mut self.waiting).into(), Vec::new());
        let mut pass = FloodPass { flood: self, context, space, keys, open, limits, queue, leaks };
        pass.run();
        let leaks = pass.leaks;
        self.waiting.sort_unstable();
        self.waiting.dedup();
        leaks
    }
}

/// One call of [`Flood::spread`].
struct FloodPass<'a, F> {
    flood: &'a mut Flood,
    context: &'a ProofContext<'a>,
    space: &'a OpenSpace,
    keys: KeySet,
    open: F,
    limits: MovementLimits,
    queue: VecDeque<usize>,
    leaks: Vec<Leak>,
}

impl<F: Fn(Option<RoomId>) -> bool> FloodPass<'_, F> {
    const ROW: i16 = TILE as i16;

    /// Floods from the spawn, and on through every teleporter that the flood comes to.
    fn run(&mut self) {
        let (context, spans) = (self.context, &self.space.spans);
        let mut unreached: Vec<_> = (context.teleporters())
            .filter(|&(_, _, needs)| self.keys.covers(needs))
            .filter_map(|(thing, to, _)| Some((spans.at(context.world.things[thing].at)?, to)))
            .collect();
        if let Some(spawn) = spans.at(context.spawn) {
            self.raise(spawn, self.rise_left_falling());
        }
        loop {
            while let Some(span) = self.queue.pop_front() {
                self.leave(span);
            }
            let reached: Vec<_> = unreached
                .extract_if(.., |&mut (teleporter, _)| self.flood.has(teleporter))
                .collect();
            if reached.is_empty() {
                return;
            }
            for (teleporter, to) in reached {
                if let Some(end) = spans.at(to) {
                    self.enter(teleporter, end, to, self.rise_left_falling());
                }
            }
        }
    }

    /// The rise left to one who may be anywhere in a row, and has not used the air jump.
    fn rise_left_falling(&self) -> i16 {
        Self::ROW - 1 + self.limits.air_rise
    }

    /// Spreads from a span into each of its neighbours.
    fn leave(&mut self, span: usize) {
        let (neighbours, rise_left) = (&self.space.neighbours[span], self.flood.rise_left[span]);
        if neighbours.west {
            self.cross(span, span - 1, Dir::West, rise_left);
        }
        if neighbours.east {
            self.cross(span, span + 1, Dir::East, rise_left);
        }
        if rise_left >= Self::ROW {
            neighbours
                .above
                .clone()
                .for_each(|to| self.cross(span, to, Dir::North, rise_left - Self::ROW));
        }
        // The air jump can be saved for last, so it is unspent as long as that much rise is left.
        let after_sinking =
            if rise_left >= self.limits.air_rise { self.rise_left_falling() } else { 0 };
        neighbours.below.clone().for_each(|to| self.cross(span, to, Dir::South, after_sinking));
    }

    #[inline]
    fn cross(&mut self, from: usize, to: usize, dir: Dir, rise_left: i16) {
        if self.flood.rise_left[to] >= rise_left {
            return;
        }
        if self.space.doors_allow(self.context, from, to, dir, self.keys) {
            let at = self.space.spans[to].nearest(self.space.spans[from].min);
            self.enter(from, to, at, rise_left);
        } else {
            self.flood.waiting.push(from);
        }
    }

    #[inline]
    fn enter(&mut self, from: usize, to: usize, at: Pos, rise_left: i16) {
        let room = |span: usize| self.space.spans[span].kind.room;
        if (self.open)(room(to)) {
            self.raise(to, rise_left);
        } else {
            self.leaks.push(Leak { from: room(from), to: room(to), at });
            self.flood.waiting.push(from);
        }
    }

    /// Notes that a span is reached, and queues it if more rise is left there than was known.
    #[inline]
    fn raise(&mut self, span: usize, rise_left: i16) {
        let MovementLimits { jump_rise, water_rise, air_rise, is_small: _ } = self.limits;
        let rise_left = rise_left.max(match self.space.neighbours[span].foothold {
            Foothold::None => 0,
            Foothold::Floor => jump_rise + air_rise,
            Foothold::Water => water_rise + jump_rise + air_rise,
        });
        if rise_left > self.flood.rise_left[span] {
            self.flood.rise_left[span] = rise_left;
            self.queue.push_back(span);
        }
    }
}
