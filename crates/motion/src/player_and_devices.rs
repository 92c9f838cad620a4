//! What the game and the proof can ask a player about devices, and about the abilities that use them.

use crate::course::Course;
use crate::mechanics::abilities::grapple;
use crate::mechanics::devices::state::DeviceState;
use crate::player::{Hold, Player};

impl Player {
    /// Where the device with this index in [`World::things`](keyhollow_world::World::things) is,
    /// and what it does just now.
    pub fn device_state(&self, thing: usize, course: &Course) -> Option<DeviceState> {
        Some(course.devices.get(thing)?.state(&self.timers))
    }

    /// The ticks since the player entered the room or was sent back in it, counted round and round.
    /// It stays 0 in a room with no mover, jet or saw.
    #[inline]
    pub const fn phase(&self) -> u16 {
        self.timers.phase
    }

    /// Whether every device is as a [`Player::standing`] here finds it. A route's leg starts so.
    pub fn is_at_phase_zero(&self) -> bool {
        self.is_at_phase(0)
    }

    /// Whether the room's clock is at a phase, and all that was touched is back.
    #[doc(hidden)]
    pub fn is_at_phase(&self, phase: u16) -> bool {
        self.timers.phase == phase && self.timers.are_idle()
    }

    /// This player, after waiting until the room's clock is at a phase.
    #[doc(hidden)]
    #[must_use]
    pub const fn at_phase(mut self, phase: u16) -> Self {
        self.timers.phase = phase;
        self
    }

    /// Whether a switch's button has been pressed, and its time is not up.
    pub const fn has_thrown_switch(&self) -> bool {
        self.timers.has_press()
    }

    /// Whether the player glides.
    pub fn is_gliding(&self) -> bool {
        self.hold == Hold::Canopy
    }

    /// Whether the player holds a ladder.
    pub fn is_on_ladder(&self) -> bool {
        self.hold == Hold::Ladder
    }

    /// Whether the player clings to ivy, which is then on the side that the player faces.
    pub const fn is_clinging(&self) -> bool {
        matches!(self.hold, Hold::Ivy { .. })
    }

    /// The hook that the player is being pulled to, by its index among the world's things.
    pub const fn pulled_to(&self) -> Option<usize> {
        if let Hold::Hook { thing } = self.hold { Some(thing as usize) } else { None }
    }

    /// The hook that the grapple would catch just now, by its index among the world's things.
    pub fn hook_in_reach(&self, course: &Course) -> Option<usize> {
        let near = course.devices.near(self.body.feet());
        grapple::hook_ahead(self, self.facing, near).map(|placed| placed.thing)
    }

    /// Whether the second jump is unspent, and whether the dash is.
    pub const fn unspent(&self) -> (bool, bool) {
        (self.double_jump.is_unspent(), self.dash.is_unspent())
    }
}
