//! All the state of a world's devices. It lives in the player, so that a step stays pure.

use keyhollow_world::{Pos, RoomId};

use super::PlacedDevice;
use crate::course::Course;

/// How many crumbling ledges and refills can be on their way back at once. One more brings the
/// oldest back early.
const TOUCH_LIMIT: usize = 8;

/// A switch's button that has been pressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Press {
    pub button: Pos,
    /// Since the player's feet were last in its tile.
    pub ticks: u16,
    /// After this many, all its blocks are as they were.
    pub lasts: u16,
}

/// The clock of the player's room, and the time since each device was touched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DeviceTimers {
    /// The room that the player is in, if it has a clock.
    room: Option<RoomId>,
    /// The ticks since the player came in, counted round and round.
    pub phase: u16,
    /// The phase one tick ago.
    phase_before: u16,
    /// Things that were touched, and for each the ticks until it is back.
    touched: [u32; TOUCH_LIMIT],
    ticks_left: [u8; TOUCH_LIMIT],
    pub(super) press: Option<Press>,
}

impl DeviceTimers {
    pub(crate) const IDLE: Self = Self {
        room: None,
        phase: 0,
        phase_before: 0,
        touched: [0; TOUCH_LIMIT],
        ticks_left: [0; TOUCH_LIMIT],
        press: None,
    };

    /// For a player who has just been put on a tile.
    pub(crate) fn starting_at(feet: Pos, course: &Course) -> Self {
        Self { room: course.devices.clock_at(feet).map(|(room, _)| room), ..Self::IDLE }
    }

    #[inline]
    pub(crate) fn advance(&mut self, feet: Pos, course: &Course) {
        match course.devices.clock_at(feet) {
            Some((room, round)) if Some(room) == self.room => {
                let next = self.phase + 1;
                (self.phase_before, self.phase) =
                    (self.phase, if next < round { next } else { next % round });
            }
            other => (self.room, self.phase_before, self.phase) = (other.map(|it| it.0), 0, 0),
        }
        self.ticks_left = self.ticks_left.map(|ticks| ticks.saturating_sub(1));
        if let Some(press) = self.press {
            self.press =
                Some(Press { ticks: press.ticks + 1, ..press }).filter(|it| it.ticks < it.lasts);
        }
    }

    /// Whether all that was touched is back, but for a button that is being stood on.
    pub(crate) fn are_idle(&self) -> bool {
        self.ticks_left == [0; TOUCH_LIMIT] && self.press.is_none_or(|press| press.ticks == 0)
    }

    /// Whether a switch is thrown.
    pub(crate) const fn has_press(&self) -> bool {
        self.press.is_some()
    }

    /// How far into its own round a device is, now and one tick ago. Those of other rooms wait.
    #[inline]
    pub(super) fn phases_of(&self, placed: &PlacedDevice) -> [i32; 2] {
        let is_running = self.room == Some(placed.room);
        let phases = if is_running { [self.phase, self.phase_before] } else { [0; 2] };
        phases.map(|phase| (i32::from(phase) + placed.device.offset) % placed.device.period.max(1))
    }

    /// The ticks until a touched thing is back; 0 if it is.
    #[inline]
    pub(super) fn ticks_left(&self, thing: usize) -> u8 {
        let entries = self.touched.iter().zip(self.ticks_left);
        entries.filter(|&(&it, _)| it as usize == thing).map(|(_, left)| left).max().unwrap_or(0)
    }

    pub(super) fn touch(&mut self, thing: usize, ticks: u8) {
        let oldest = (0..TOUCH_LIMIT).min_by_key(|&slot| self.ticks_left[slot]).unwrap_or(0);
        (self.touched[oldest], self.ticks_left[oldest]) = (thing as u32, ticks);
    }
}
