//! A pilot's hands: when each press comes, and how far off the landing is aimed.

use super::slack::Slack;
use crate::player::Player;
use crate::units::{HALF_PIXEL, PIXEL};

/// What a pilot does at one moment of a flight. Of those in one tick, the first named comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Press {
    /// To stop waiting at the start of a hop.
    Start,
    /// To steer for the end.
    Turn,
    Jump,
    SecondJump,
    Dash,
    Glide,
    Grapple,
    /// To let go of all buttons, over the landing.
    Release,
}

impl Press {
    /// Those that a person has to time. [`Press::Release`] follows from what the person sees.
    pub const TIMED: [Self; 7] = {
        use Press::*;
        [Start, Turn, Jump, SecondJump, Dash, Glide, Grapple]
    };
}

/// The timing and the aim of one try at a flight.
///
/// A press comes when the pilot sees that it is called for, unless it was [fixed](Self::fix) before.
#[derive(Clone, Copy, Debug)]
pub struct Hands {
    pub(crate) slack: Slack,
    /// The tick of the flight that is being flown, from 0.
    now: i32,
    due: [Option<i32>; Press::TIMED.len() + 1],
    /// How far beyond its mark the landing is aimed on purpose, and by mistake, in units.
    aim: (i32, i32),
    /// A player who has hung over the wrong spot for this long halves the mistake.
    reaction_ticks: i32,
    ticks_hung: i32,
}

impl From<Slack> for Hands {
    #[inline]
    fn from(slack: Slack) -> Self {
        let due = Default::default();
        Self { slack, now: -1, due, aim: (0, 0), reaction_ticks: 0, ticks_hung: 0 }
    }
}

impl Hands {
    /// The tick in which a press came or is to come, if that is settled.
    #[inline]
    pub const fn tick_of(&self, press: Press) -> Option<i32> {
        self.due[press as usize]
    }

    /// Makes a press come in a tick, whatever the pilot sees.
    pub const fn fix(&mut self, press: Press, tick: i32) {
        self.due[press as usize] = Some(tick);
    }

    /// Aims the landing some pixels further on, and a `mistake` of some more that is mended bit by
    /// bit, once in each `reaction_ticks` of a straight fall.
    pub const fn aim_beyond(&mut self, pixels: i32, mistake: i32, reaction_ticks: i32) {
        (self.aim, self.reaction_ticks) = ((pixels * PIXEL, mistake * PIXEL), reaction_ticks);
    }

    /// Begins the next tick.
    #[inline]
    pub(crate) fn advance(&mut self, player: &Player) {
        self.now += 1;
        if self.aim.1 != 0 && !player.grounded && player.vx == 0 && player.vy > 0 {
            self.ticks_hung += 1;
            if self.ticks_hung >= self.reaction_ticks {
                (self.aim.1, self.ticks_hung) = (self.aim.1 / PIXEL * HALF_PIXEL, 0);
            }
        }
    }

    /// Whether a press was first called for `delay` or more ticks ago, or its fixed tick has come.
    #[inline]
    pub(crate) fn is_due(&mut self, press: Press, is_called_for: bool, delay: i32) -> bool {
        let due = &mut self.due[press as usize];
        if due.is_none() && is_called_for {
            *due = Some(self.now + delay.max(0));
        }
        due.is_some_and(|tick| tick <= self.now)
    }

    /// How far beyond its mark the player is steered for a landing, in units. On the ground, a
    /// person sees where the mark is.
    #[inline]
    pub(crate) const fn landing_error(&self, player: &Player) -> i32 {
        self.slack.aim_error() + if player.grounded { 0 } else { self.aim.0 + self.aim.1 }
    }
}
