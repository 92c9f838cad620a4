//! The flood that finds all that any input could reach.
//!
//! Each span keeps the most height that a player in it may still gain. A foothold restores it, a
//! row up uses a tile of it, and a row down leaves only an unspent air jump.

use std::collections::VecDeque;

use keyhollow_motion::TILE;
use keyhollow_world::{Dir, KeySet, Pos, RoomId};

use super::layer::{Foothold, Layer};
use crate::site::Site;

const UNREACHED: i16 = -1;

/// A step into a room that should be shut, or into none.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Leak {
    pub from: Option<RoomId>,
    pub to: Option<RoomId>,
    pub at: Pos,
}

/// What is possibly reached in one layer, with one set of keys.
#[derive(Clone)]
pub(crate) struct Flood {
    /// Above the bottom of each span's row, the air jump included.
    lift: Vec<i16>,
    /// Spans that were kept from a neighbour, which more keys may change.
    waiting: Vec<usize>,
}

impl Flood {
    /// A flood that has not yet begun.
    pub(crate) fn dry(layer: &Layer) -> Self {
        Self { lift: vec![UNREACHED; layer.joints.len()], waiting: Vec::new() }
    }

    pub(crate) fn has(&self, span: usize) -> bool {
        self.lift[span] != UNREACHED
    }

    /// Spreads from the spawn as far as `keys` allow, but only into rooms that are `open`.
    ///
    /// It may be called again with more keys, provided that they add no jump.
    pub(crate) fn spread(
        &mut self,
        site: &Site<'_>,
        layer: &Layer,
        keys: KeySet,
        open: impl Fn(Option<RoomId>) -> bool,
    ) -> Vec<Leak> {
        let units = |hundredths: i32| (hundredths * TILE / 100) as i16;
        let movement = site.world.movement;
        let air_jump = if keys.meets(site.double_jump) { units(movement.air_jump()) } else { 0 };
        let queue = std::mem::take(&mut self.waiting).into();
        let (jump, leaks) = (units(movement.jump()), Vec::new());
        let mut tide = Tide { flood: self, site, layer, keys, open, jump, air_jump, queue, leaks };
        tide.run();
        let leaks = tide.leaks;
        self.waiting.sort_unstable();
        self.waiting.dedup();
        leaks
    }
}

/// One spreading of a flood.
struct Tide<'a, F> {
    flood: &'a mut Flood,
    site: &'a Site<'a>,
    layer: &'a Layer,
    keys: KeySet,
    open: F,
    jump: i16,
    air_jump: i16,
    queue: VecDeque<usize>,
    leaks: Vec<Leak>,
}

impl<F: Fn(Option<RoomId>) -> bool> Tide<'_, F> {
    const ROW: i16 = TILE as i16;

    fn run(&mut self) {
        let (site, spans) = (self.site, &self.layer.spans);
        let mut asleep: Vec<_> = (site.teleporters())
            .filter(|&(_, _, needs)| self.keys.covers(needs))
            .filter_map(|(thing, to, _)| Some((spans.at(site.world.things[thing].at)?, to)))
            .collect();
        if let Some(spawn) = spans.at(site.spawn) {
            self.raise(spawn, self.falling());
        }
        loop {
            while let Some(span) = self.queue.pop_front() {
                self.leave(span);
            }
            let woken: Vec<_> =
                asleep.extract_if(.., |&mut (pad, _)| self.flood.has(pad)).collect();
            if woken.is_empty() {
                return;
            }
            for (pad, to) in woken {
                if let Some(end) = spans.at(to) {
                    self.enter(pad, end, to, self.falling());
                }
            }
        }
    }

    /// The lift of one who may be anywhere in a row, and has not used the air jump.
    fn falling(&self) -> i16 {
        Self::ROW - 1 + self.air_jump
    }

    fn leave(&mut self, span: usize) {
        let (joints, lift) = (&self.layer.joints[span], self.flood.lift[span]);
        if joints.west {
            self.cross(span, span - 1, Dir::West, lift);
        }
        if joints.east {
            self.cross(span, span + 1, Dir::East, lift);
        }
        if lift >= Self::ROW {
            joints.above.clone().for_each(|to| self.cross(span, to, Dir::North, lift - Self::ROW));
        }
        // The air jump is put off as long as can be, so it is unspent while the lift still holds it.
        let sunk = if lift >= self.air_jump { self.falling() } else { 0 };
        joints.below.clone().for_each(|to| self.cross(span, to, Dir::South, sunk));
    }

    #[inline]
    fn cross(&mut self, from: usize, to: usize, dir: Dir, lift: i16) {
        if self.flood.lift[to] >= lift {
            return;
        }
        if self.layer.lets(self.site, from, to, dir, self.keys) {
            let at = self.layer.spans[to].nearest(self.layer.spans[from].min);
            self.enter(from, to, at, lift);
        } else {
            self.flood.waiting.push(from);
        }
    }

    #[inline]
    fn enter(&mut self, from: usize, to: usize, at: Pos, lift: i16) {
        let room = |span: usize| self.layer.spans[span].kind.room;
        if (self.open)(room(to)) {
            self.raise(to, lift);
        } else {
            self.leaks.push(Leak { from: room(from), to: room(to), at });
            self.flood.waiting.push(from);
        }
    }

    #[inline]
    fn raise(&mut self, span: usize, lift: i16) {
        let lift = lift.max(match self.layer.joints[span].foothold {
            Foothold::None => 0,
            Foothold::Floor => self.jump + self.air_jump,
            // A swimmer leaps from the top of the row.
            Foothold::Water => Self::ROW + self.jump + self.air_jump,
        });
        if lift > self.flood.lift[span] {
            self.flood.lift[span] = lift;
            self.queue.push_back(span);
        }
    }
}
