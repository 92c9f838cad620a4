//! The jump from a floor, and gravity.

use keyhollow_world::Movement;

use super::Bound;
use crate::collision::StepContext;
use crate::input::Input;
use crate::player::Player;
use crate::units::{HUNDREDTHS_PER_TILE, TICKS_PER_SECOND, TILE, hundredths_to_units};

const GRAVITY: i32 = 20;
/// Below this vertical speed, gravity is halved while jump is held, so a jump hangs at its top.
const HANG_SPEED: i32 = 40;
/// Letting go of jump cuts a rise to this speed.
const RELEASED_SPEED: i32 = 110;
/// 20 tiles a second.
const FALL_SPEED: i32 = 20 * TILE / TICKS_PER_SECOND as i32;
/// How long after walking off an edge a jump still works.
const COYOTE_TICKS: u8 = 6;
/// How long a press is remembered, so that one just before a landing still jumps.
const BUFFER_TICKS: u8 = 5;

// The rule

/// The two timers that forgive a press that is a little late or early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct JumpState {
    coyote_ticks: u8,
    buffer_ticks: u8,
}

impl JumpState {
    pub(crate) const fn new(is_grounded: bool) -> Self {
        Self { coyote_ticks: if is_grounded { COYOTE_TICKS } else { 0 }, buffer_ticks: 0 }
    }

    /// Whether a press of jump waits to be used.
    #[inline]
    pub(crate) const fn is_wanted(self) -> bool {
        self.buffer_ticks > 0
    }

    /// Uses up the press, and the right to jump from the last floor.
    #[inline]
    pub(crate) fn spend(&mut self) {
        *self = Self { coyote_ticks: 0, buffer_ticks: 0 };
    }

    #[inline]
    pub(crate) fn update_coyote_time(&mut self, is_grounded: bool) {
        self.coyote_ticks =
            if is_grounded { COYOTE_TICKS } else { self.coyote_ticks.saturating_sub(1) };
    }
}

/// The start of a jump that, held throughout, rises to an exact height.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Launch {
    speed: i32,
    /// Whole-number speeds overshoot the height a little; the first tick leaves this much out.
    excess: i32,
}

impl Launch {
    /// The slowest launch that rises this many hundredths of a tile.
    pub(crate) fn rising(hundredths: i32) -> Self {
        let height = hundredths_to_units(hundredths);
        let rise = |speed: i32| -> i32 {
            let speeds = std::iter::successors(Some(-speed), |&vy| Some(after_gravity(vy, true)));
            -speeds.take_while(|&vy| vy < 0).sum::<i32>()
        };
        let speed = (1..TILE).find(|&speed| rise(speed) >= height).unwrap_or(TILE - 1);
        Self { speed, excess: (rise(speed) - height).max(0) }
    }

    /// Sends the player upward, and returns how far down to move in this tick.
    #[inline]
    pub(crate) fn apply(self, player: &mut Player) -> i32 {
        player.jump.spend();
        player.vy = -self.speed;
        player.vy + self.excess
    }
}

pub(crate) fn launch(movement: Movement) -> Launch {
    Launch::rising(movement.jump())
}

/// Remembers a new press of jump, and lets an old one run out.
#[inline]
pub(crate) fn buffer_press(player: &mut Player, input: Input) {
    let is_new = input.jump && !player.last_input.jump;
    let ticks = &mut player.jump.buffer_ticks;
    *ticks = if is_new { BUFFER_TICKS } else { ticks.saturating_sub(1) };
}

/// Jumps, if the player wants to and is on a floor or has only just left one. Returns how far down
/// to move in this tick.
#[inline]
pub(crate) fn try_start(player: &mut Player, context: &mut StepContext<'_>) -> Option<i32> {
    if !player.jump.is_wanted() || player.jump.coyote_ticks == 0 {
        return None;
    }
    context.events.jumped = true;
    Some(context.course.jump.apply(player))
}

/// Pulls the player down, and returns how far down to move in this tick.
#[inline]
pub(crate) fn apply_gravity(player: &mut Player, input: Input) -> i32 {
    let vy = if input.jump { player.vy } else { player.vy.max(-RELEASED_SPEED) };
    player.vy = after_gravity(vy, input.jump);
    player.vy
}

#[inline]
fn after_gravity(vy: i32, is_jump_held: bool) -> i32 {
    let gravity = if is_jump_held && vy.abs() < HANG_SPEED { GRAVITY / 2 } else { GRAVITY };
    (vy + gravity).min(FALL_SPEED)
}

// The bound

/// No rhythm of presses beats a held jump. A jump in coyote time starts lower, and too soon to
/// have sunk under a ceiling that stops a walker.
pub(super) const fn bound(movement: Movement) -> Bound {
    Bound { rise: movement.jump(), ..Bound::NOTHING }
}

// The manoeuvres

/// The vertical speed of a held jump when an early press that is meant for its top would come.
const NEAR_TOP_SPEED: i32 = -30;
/// The height that a jump must have to spare for a person to be sure of it: a quarter of a tile.
const SURE_MARGIN: i32 = HUNDREDTHS_PER_TILE / 4;

/// Whether a jump is about to reach its top, or is past it.
#[inline]
pub(crate) fn is_near_top(player: &Player) -> bool {
    player.vy >= NEAR_TOP_SPEED
}

/// The highest step, in rows, that a person surely makes with one jump.
pub const fn sure_rows(movement: Movement) -> i32 {
    (bound(movement).rise - SURE_MARGIN) / HUNDREDTHS_PER_TILE
}

/// About how many ticks it takes to rise or to fall some hundredths of a tile.
#[inline]
pub const fn ticks_to_cover(hundredths: i32) -> i32 {
    /// What hanging at the top adds.
    const HANG_TICKS: i32 = 2;
    // A fall of t ticks covers t * t * GRAVITY / 2 units.
    const HUNDREDTHS_IN_FIRST_TICK: i32 = (GRAVITY / 2 * HUNDREDTHS_PER_TILE + TILE / 2) / TILE;
    (hundredths / HUNDREDTHS_IN_FIRST_TICK).isqrt() + HANG_TICKS
}
