//! The mechanics that are things with a rectangle: a file for each [`DeviceKind`].
//!
//! This file only hands each question to the device that it is about. Every match names every
//! kind, so a new one does not compile until it has an answer to each.

pub(crate) mod clock;
pub(crate) mod crumble;
pub(crate) mod current;
pub(crate) mod hook;
pub(crate) mod ivy;
pub(crate) mod jet;
pub(crate) mod ladder;
pub(crate) mod map;
pub(crate) mod mover;
pub(crate) mod refill;
pub(crate) mod saw;
pub(crate) mod spring;
pub(crate) mod state;
pub(crate) mod switch;
pub(crate) mod updraft;

use keyhollow_world::{Ability, DeviceKind, Pos, Rect};

use self::clock::DeviceTimers;
pub use self::hook::RANGE as GRAPPLE_RANGE;
pub use self::map::PlacedDevice;
use self::state::{Area, DeviceStage, DeviceState};
use super::Bound;
use crate::body::Body;
use crate::collision::StepContext;
use crate::course::Course;
use crate::manoeuvre::{Stop, StopKind};
use crate::player::Player;

/// A tile in which a device may end a fall or start a rise. It is the device's bound on height.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Foothold {
    /// The tile that the feet are in.
    pub at: Pos,
    /// The most that the soles rise over the bottom of that tile before a second jump, in units.
    pub rise: i32,
    /// The ability without which it is no foothold.
    pub needs: Option<Ability>,
}

impl PlacedDevice {
    /// Where it is and what it does, for a player with these timers.
    pub(crate) fn state(&self, timers: &DeviceTimers) -> DeviceState {
        use DeviceKind::*;
        match self.device.kind {
            Crumble => crumble::state(self, timers),
            Mover => mover::state(self, timers),
            Jet => jet::state(self, timers),
            Saw => saw::state(self, timers),
            Refill => refill::state(self, timers),
            Switch => switch::state(self, timers),
            Spring | Updraft | Ladder | Ivy | Hook | Current => {
                DeviceState::lasting(Area::of(self.tiles), DeviceStage::Ready)
            }
        }
    }

    /// The area whose top carries the player just now, if there is one.
    #[inline]
    pub(crate) fn ledge(&self, timers: &DeviceTimers) -> Option<Area> {
        use DeviceKind::*;
        match self.device.kind {
            Crumble | Mover | Switch => {
                Some(self.state(timers)).filter(DeviceState::is_there).map(|state| state.area)
            }
            Spring | Updraft | Ladder | Ivy | Hook | Jet | Saw | Refill | Current => None,
        }
    }

    /// Whether what becomes of a body here could depend on the time.
    #[inline]
    fn is_timed_at(&self, body: Body) -> bool {
        use DeviceKind::*;
        match self.device.kind {
            Crumble | Switch => Area::of(self.tiles).grown(1).overlaps(body),
            Mover => mover::sweep(self).overlaps(body),
            Jet => jet::flame(self).overlaps(body),
            Saw => saw::is_on_path(self, body),
            Refill => refill::reaches(self, body.feet()),
            Spring | Updraft | Ladder | Ivy | Hook | Current => false,
        }
    }

    /// Whether it does not always do the same.
    pub const fn is_timed(&self) -> bool {
        use DeviceKind::*;
        match self.device.kind {
            Crumble | Switch | Mover | Jet | Saw | Refill => true,
            Spring | Updraft | Ladder | Ivy | Hook | Current => false,
        }
    }

    /// Whether a player who stands on a floor in a tile may sooner or later be moved, hurt or shut
    /// in by it.
    #[inline]
    pub(crate) fn disturbs(&self, feet: Pos, course: &Course) -> bool {
        use DeviceKind::*;
        let head = feet.offset(0, -1);
        // Under rock the player is shrunk, and stays so.
        let body = [feet, if course.tile(head).blocks() { feet } else { head }];
        match self.device.kind {
            Spring => self.tiles.contains(feet),
            Current => self.tiles.contains(feet) && course.tile(feet).is_swimmable(),
            // It lifts one who stands where it comes up through the floor.
            Mover => self.tiles.contains(feet) && self.tiles.contains(feet.offset(0, 1)),
            Jet | Switch => body.iter().any(|&at| self.tiles.contains(at)),
            Saw => body.iter().any(|&at| saw::passes(self, at)),
            Crumble | Updraft | Ladder | Ivy | Hook | Refill => false,
        }
    }

    /// The tiles in which it may keep a player for good who does not get away. One can always drop
    /// through a mover or a crumbling ledge.
    pub fn perches(&self, course: &Course) -> Vec<Pos> {
        use DeviceKind::*;
        let disturbed = self.tiles.grown(1).tiles().filter(|&at| self.disturbs(at, course));
        let floors = disturbed.filter(|&at| course.is_footing(at));
        match self.device.kind {
            Spring => self.tiles.tiles().collect(),
            Current => self.tiles.tiles().filter(|&at| self.disturbs(at, course)).collect(),
            Mover | Jet | Saw => floors.collect(),
            Switch => floors.chain(self.top().tiles()).collect(),
            Crumble | Updraft | Ladder | Ivy | Hook | Refill => Vec::new(),
        }
    }

    /// The first tile of rock that lies where it needs open space.
    pub fn buried_tile(&self, course: &Course) -> Option<Pos> {
        use DeviceKind::*;
        let is_rock = |&at: &Pos| course.tile(at).blocks();
        match self.device.kind {
            Spring | Crumble | Mover | Refill => self.tiles.tiles().find(is_rock),
            Hook => [self.tiles.min, hook::hanging_tile(self)].into_iter().find(is_rock),
            Switch => Some(switch::button(self)).filter(is_rock),
            Updraft | Ladder | Ivy | Jet | Saw | Current => None,
        }
    }

    /// Every foothold that it gives. `air_rise` is the height of the player's second jump.
    pub fn footholds(&self, course: &Course, air_rise: i32) -> Vec<Foothold> {
        use DeviceKind::*;
        match self.device.kind {
            Spring => spring::footholds(self),
            // Each counts as a floor that is always there, and as air too.
            Crumble | Switch => footholds(self.top().tiles(), course.jump.height(), None),
            Mover => mover::footholds(self, course),
            Updraft => updraft::footholds(self, course),
            Ladder => ladder::footholds(self, course),
            Ivy => ivy::footholds(self, course),
            Hook => hook::footholds(self),
            Refill => refill::footholds(self, air_rise),
            Current => current::footholds(self, course),
            // A timed hazard counts as air.
            Jet | Saw => Vec::new(),
        }
    }

    /// The places on it that a chain of hops can pass.
    pub fn stops(&self, course: &Course) -> Vec<Stop> {
        use DeviceKind::*;
        match self.device.kind {
            Spring => vec![spring::stop(self)],
            Crumble => vec![crumble::stop(self)],
            Mover => vec![mover::stop(self)],
            Updraft => vec![updraft::stop(self)],
            Ladder => vec![ladder::stop(self)],
            Ivy => ivy::stops(self, course),
            Hook => vec![hook::stop(self)],
            Refill => vec![refill::stop(self)],
            Switch => switch::stops(self).into(),
            Jet | Saw => self.swept_floors(course),
            // It is got past on the way from one stop to another.
            Current => Vec::new(),
        }
    }

    /// Each stretch of floor on which it sooner or later hurts.
    fn swept_floors(&self, course: &Course) -> Vec<Stop> {
        let floors = self.perches(course);
        let stretches = floors.chunk_by(|&left, &right| left.offset(1, 0) == right);
        let tiles = stretches.map(|it| Rect::spanning(it[0], it[it.len() - 1]));
        tiles.map(|tiles| Stop { kind: StopKind::SweptFloor, tiles, thing: None }).collect()
    }
}

fn footholds(tiles: impl Iterator<Item = Pos>, rise: i32, needs: Option<Ability>) -> Vec<Foothold> {
    tiles.map(|at| Foothold { at, rise, needs }).collect()
}

/// The most that a kind adds to the player's speed. Its height is in its footholds.
pub(super) const fn bound(kind: DeviceKind) -> Bound {
    use DeviceKind::*;
    match kind {
        Mover => mover::BOUND,
        Current => current::BOUND,
        Spring | Crumble | Updraft | Ladder | Ivy | Hook | Jet | Saw | Refill | Switch => {
            Bound::NOTHING
        }
    }
}

/// Lets the devices nearby act on a player who has moved. Returns whether one of them hurts.
pub(crate) fn touch(player: &mut Player, context: &mut StepContext<'_>) -> bool {
    use DeviceKind::*;
    let mut is_hurt = false;
    for placed in context.devices {
        if placed.is_timed_at(player.body) {
            context.events.met_timed = true;
            if placed.device.kind.has_clock() {
                context.events.met_clock = Some(placed.thing);
            }
        }
        match placed.device.kind {
            Jet | Saw if !Area::of(placed.tiles).overlaps(player.body) => {}
            Jet | Saw => {
                let state = placed.state(&player.timers);
                is_hurt |= state.stage == DeviceStage::Active && state.area.overlaps(player.body);
            }
            Crumble => crumble::touch(placed, player, context),
            Refill => refill::touch(placed, player, context),
            Switch => switch::touch(placed, player, &mut context.events),
            // These act while the player moves.
            Spring | Mover | Updraft | Ladder | Ivy | Hook | Current => {}
        }
    }
    is_hurt
}
