//! The flood that finds all that any input could reach.
//!
//! Each span keeps the most height that a player in it may still gain. A foothold restores it, a
//! row up uses a tile of it, and a row down leaves only an unspent air jump. Sideways, that is
//! unlimited. So in the [drift zone](super::DriftZone) each tile is a span of its own, and keeps
//! the best [`Flight`]s instead.

use std::collections::{BinaryHeap, VecDeque};

use keyhollow_motion::TILE;
use keyhollow_world::{Dir, KeySet, Pos, Rect, RoomId};

use super::MovementLimits;
use super::flight::{Flight, Promise};
use super::open_space::OpenSpace;
use crate::context::ProofContext;

const UNREACHED: i32 = -1;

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
    /// Where the player is put: on the spawn, unless other tiles are given.
    starts: Vec<Pos>,
    /// For each span, the most height over the bottom of its row that a player in it can still
    /// gain, the air jump included. In the drift zone it tells only whether the span is reached.
    rise_left: Vec<i32>,
    /// For each tile of the drift zone, the flights that no other covers: those that head west, and
    /// those that head east.
    flights: Vec<[Vec<Flight>; 2]>,
    /// Spans that were kept from a neighbour, which more keys may change.
    waiting: Vec<usize>,
    /// For each span, the rise of its best foothold.
    footholds: Vec<i32>,
    /// For each span in which this flood bounds drift, its number among the tiles of the zone.
    drift_tiles: Vec<Option<u32>>,
}

impl Flood {
    /// A flood that has not yet begun, for a player with the abilities among `keys`. It bounds
    /// drift in some `blocks` of the space's drift zone.
    pub(crate) fn new(
        context: &ProofContext<'_>,
        space: &OpenSpace,
        keys: KeySet,
        blocks: &[Rect],
    ) -> Self {
        let mut drift_tiles = vec![None; space.neighbours.len()];
        for Rect { min, max } in blocks {
            for span in (min.y..=max.y).flat_map(|y| space.spans.within(y, min.x, max.x)) {
                drift_tiles[span] = space.neighbours[span].drift_tile;
            }
        }
        Self {
            starts: vec![context.spawn],
            drift_tiles,
            rise_left: vec![UNREACHED; space.neighbours.len()],
            flights: vec![Default::default(); space.bands.len()],
            waiting: Vec::new(),
            footholds: space.footholds(context, &MovementLimits::new(context, keys)),
        }
    }

    pub(crate) fn has(&self, span: usize) -> bool {
        self.rise_left[span] != UNREACHED
    }

    /// Puts the player on some tiles.
    pub(crate) fn starting_on(self, tiles: &[Pos]) -> Self {
        Self { starts: tiles.to_vec(), ..self }
    }

    /// Spreads from the start as far as `keys` allow, but only into rooms that are `open`.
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
        let mut pass = FloodPass {
            flood: self,
            context,
            space,
            keys,
            open,
            limits,
            queue,
            airborne: BinaryHeap::new(),
            leaks,
        };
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
    /// The flights that have yet to be spread, each after its promise and with its span.
    airborne: BinaryHeap<(Promise, u32, Flight)>,
    leaks: Vec<Leak>,
}

impl<F: Fn(Option<RoomId>) -> bool> FloodPass<'_, F> {
    /// Floods from the start, and on through every teleporter that the flood comes to.
    fn run(&mut self) {
        let (context, spans) = (self.context, &self.space.spans);
        let mut unreached: Vec<_> = (context.teleporters())
            .filter(|&(_, _, needs)| self.keys.covers(needs))
            .filter_map(|(thing, to, _)| Some((spans.at(context.world.things[thing].at)?, to)))
            .collect();
        for start in self.flood.starts.clone().into_iter().filter_map(|at| spans.at(at)) {
            self.raise(start, self.rise_left_falling(), None);
        }
        loop {
            self.drain();
            let reached: Vec<_> = unreached
                .extract_if(.., |&mut (teleporter, _)| self.flood.has(teleporter))
                .collect();
            if reached.is_empty() {
                return;
            }
            for (teleporter, to) in reached {
                if let Some(end) = spans.at(to).filter(|&end| self.is_open(teleporter, end, to)) {
                    self.raise(end, self.rise_left_falling(), None);
                }
            }
        }
    }

    /// Spreads all that is queued, and all that comes of it.
    fn drain(&mut self) {
        loop {
            if let Some(span) = self.queue.pop_front() {
                let Some(tile) = self.flood.drift_tiles[span] else {
                    self.leave(span);
                    continue;
                };
                let flights = self.flood.flights[tile as usize].iter().flatten();
                self.airborne.extend(flights.map(|&it| (it.promise(), span as u32, it)));
            } else if let Some((_, span, flight)) = self.airborne.pop() {
                self.fly_on(span as usize, flight);
            } else {
                return;
            }
        }
    }

    /// The rise left to one who may be anywhere in a row, and has not used the air jump.
    fn rise_left_falling(&self) -> i32 {
        TILE - 1 + self.limits.air_rise
    }

    /// Spreads from a span outside the drift zone into each of its neighbours.
    fn leave(&mut self, span: usize) {
        let (neighbours, rise_left) = (&self.space.neighbours[span], self.flood.rise_left[span]);
        if neighbours.west {
            self.cross(span, span - 1, Dir::West, rise_left);
        }
        if neighbours.east {
            self.cross(span, span + 1, Dir::East, rise_left);
        }
        if rise_left >= TILE {
            (neighbours.above.clone())
                .for_each(|to| self.cross(span, to, Dir::North, rise_left - TILE));
        }
        // The air jump can be saved for last, so it is unspent as long as that much rise is left.
        let after_sinking =
            if rise_left >= self.limits.air_rise { self.rise_left_falling() } else { 0 };
        neighbours.below.clone().for_each(|to| self.cross(span, to, Dir::South, after_sinking));
    }

    #[inline]
    fn cross(&mut self, from: usize, to: usize, dir: Dir, rise_left: i32) {
        let is_news = self.flood.rise_left[to] < rise_left || self.flood.drift_tiles[to].is_some();
        if is_news && self.may_enter(from, to, dir) {
            self.raise(to, rise_left, Some(dir).filter(|dir| dir.is_horizontal()));
        }
    }

    /// Whether the doors and the rooms let the player go from a span into its neighbour.
    #[inline]
    fn may_enter(&mut self, from: usize, to: usize, dir: Dir) -> bool {
        if !self.space.doors_allow(self.context, from, to, dir, self.keys) {
            self.flood.waiting.push(from);
            return false;
        }
        self.is_open(from, to, self.space.spans[to].nearest(self.space.spans[from].min))
    }

    /// Whether the room of the span `to` may be entered. If not, a leak at `at` is noted.
    #[inline]
    fn is_open(&mut self, from: usize, to: usize, at: Pos) -> bool {
        let room = |span: usize| self.space.spans[span].kind.room;
        let is_open = (self.open)(room(to));
        if !is_open {
            self.leaks.push(Leak { from: room(from), to: room(to), at });
            self.flood.waiting.push(from);
        }
        is_open
    }

    /// Notes that a span is reached with some rise left, perhaps by a step to one `side`.
    #[inline]
    fn raise(&mut self, span: usize, rise_left: i32, side: Option<Dir>) {
        let (air_rise, foothold) = (self.limits.air_rise, self.flood.footholds[span]);
        if let Some(tile) = self.flood.drift_tiles[span] {
            // Nothing is known of the time in the air, so the flight begins afresh.
            let has_air_jump = air_rise > 0 && rise_left >= air_rise;
            let rise = if has_air_jump { rise_left - air_rise } else { rise_left.max(TILE - 1) };
            let (band, carried) = (self.space.bands[tile as usize], self.limits.flight.carried);
            for heading in [-1, 1] {
                let ahead = match side {
                    Some(side) if side.delta().0 != i32::from(heading) => continue,
                    Some(_) => carried,
                    None => TILE + carried,
                };
                Flight::launches((heading, ahead), rise, has_air_jump, band, &self.limits)
                    .for_each(|flight| self.add_flight(span, tile as usize, flight));
            }
            return;
        }
        let rise_left = if foothold > 0 { rise_left.max(foothold + air_rise) } else { rise_left };
        if rise_left > self.flood.rise_left[span] {
            self.flood.rise_left[span] = rise_left;
            self.queue.push_back(span);
        }
    }

    /// Notes a flight in a tile of the drift zone, unless a better one is known there.
    #[inline]
    fn add_flight(&mut self, span: usize, tile: usize, flight: Flight) {
        if !self.flood.has(span) {
            self.flood.rise_left[span] = 0;
            self.add_launches(span, tile);
        }
        let known = &mut self.flood.flights[tile][usize::from(flight.heading > 0)];
        if !known.iter().any(|other| other.covers(&flight)) {
            known.retain(|other| !flight.covers(other));
            known.push(flight);
            self.airborne.push((flight.promise(), span as u32, flight));
        }
    }

    /// Adds the flights that begin on a tile's foothold, if it has one.
    fn add_launches(&mut self, span: usize, tile: usize) {
        let (rise, limits) = (self.flood.footholds[span], &self.limits);
        if rise == 0 {
            return;
        }
        let carried = if rise > limits.jump_rise || self.space.neighbours[span].is_carried {
            limits.flight.carried
        } else {
            0
        };
        let (band, has_air_jump) = (self.space.bands[tile], limits.air_rise > 0);
        let launches = [-1, 1]
            .map(|it| Flight::launches((it, TILE + carried), rise, has_air_jump, band, limits));
        launches.into_iter().flatten().for_each(|flight| self.add_flight(span, tile, flight));
    }

    /// Spreads a flight in a tile of the drift zone, unless a better one has been found there.
    fn fly_on(&mut self, span: usize, flight: Flight) {
        let Some(tile) = self.flood.drift_tiles[span].map(|tile| tile as usize) else { return };
        if !self.flood.flights[tile][usize::from(flight.heading > 0)].contains(&flight) {
            return;
        }
        let (neighbours, band) = (&self.space.neighbours[span], self.space.bands[tile]);
        for changed in flight.changes(band, &self.limits).into_iter().flatten() {
            self.add_flight(span, tile, changed);
        }
        if flight.goes_up(band) {
            neighbours.above.clone().for_each(|to| self.fly_into(span, to, Dir::North, flight));
        }
        if flight.goes_down() {
            neighbours.below.clone().for_each(|to| self.fly_into(span, to, Dir::South, flight));
        }
        let sides = [(neighbours.west, Dir::West, -1), (neighbours.east, Dir::East, 1)];
        for (_, dir, side) in sides.into_iter().filter(|&(is_there, ..)| is_there) {
            let slips = flight.may_rise()
                && self.space.has_corner(span, side, flight.peak(band, &self.limits));
            let saved = if slips { self.limits.flight.slip } else { 0 };
            if let Some(next) = flight.cross((side, saved), band, &self.limits) {
                self.fly_into(span, span.wrapping_add_signed(side.into()), dir, next);
            }
        }
    }

    #[inline]
    fn fly_into(&mut self, from: usize, to: usize, dir: Dir, flight: Flight) {
        if !self.may_enter(from, to, dir) {
            return;
        }
        match self.flood.drift_tiles[to] {
            Some(tile) => self.add_flight(to, tile as usize, flight),
            None => {
                let band = self.space.open_band(to);
                self.raise(to, (flight.peak(band, &self.limits) - band.bottom).max(0), None);
            }
        }
    }
}
