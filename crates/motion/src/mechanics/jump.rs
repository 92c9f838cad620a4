//! The jump from a floor, and gravity.

use keyhollow_world::Movement;

use super::Bound;
use crate::collision::StepContext;
use crate::course::Course;
use crate::input::Input;
use crate::player::Player;
use crate::units::{HUNDREDTHS_PER_TILE, PIXEL, TICKS_PER_SECOND, TILE, hundredths_to_units};

/// The gravity of a world that does not set the time of its jump.
const USUAL_GRAVITY: i32 = 20;
/// Letting go of jump cuts a rise to this speed.
const RELEASED_SPEED: i32 = 110;
/// 20 tiles a second.
pub(super) const FALL_SPEED: i32 = 20 * TILE / TICKS_PER_SECOND as i32;
/// How long after walking off an edge a jump still works.
const COYOTE_TICKS: u8 = 6;
/// Under strong gravity that time is shorter, so that the player sinks less than this. A tall head
/// is then still in the second row, and so has not got under a ceiling that stops a walker.
pub(super) const COYOTE_DEPTH: i32 = 6 * PIXEL;
/// How long a press is remembered, so that one just before a landing still jumps.
const BUFFER_TICKS: u8 = 5;

// The rule

/// How much faster the player falls with each tick.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gravity {
    pull: i32,
    coyote_ticks: u8,
}

impl Gravity {
    pub(crate) fn of(movement: Movement) -> Self {
        let pull = movement.gravity();
        let sunk_before = |tick: u8| pull * i32::from(tick * (tick - 1) / 2);
        let coyote_ticks = (1..=COYOTE_TICKS).rfind(|&tick| sunk_before(tick) < COYOTE_DEPTH);
        Self { pull, coyote_ticks: coyote_ticks.unwrap_or(1) }
    }

    pub(super) const fn coyote_ticks(self) -> u8 {
        self.coyote_ticks
    }

    /// Below this vertical speed, gravity is halved while jump is held, so a jump hangs at its top.
    #[inline]
    const fn hang_speed(self) -> i32 {
        2 * self.pull
    }

    /// The vertical speed one tick later.
    #[inline]
    pub(super) fn after(self, vy: i32, is_jump_held: bool) -> i32 {
        let hangs = is_jump_held && vy.abs() < self.hang_speed();
        (vy + if hangs { self.pull / 2 } else { self.pull }).min(FALL_SPEED)
    }

    /// The least upward speed in the tick before one with an upward `speed`.
    pub(super) const fn least_before(self, speed: i32) -> i32 {
        let hanging = speed + self.pull / 2;
        if hanging < self.hang_speed() { hanging } else { speed + self.pull }
    }

    /// How far a player rises from an upward speed, its own tick included.
    pub(crate) fn rise_from(self, speed: i32) -> i32 {
        let speeds = std::iter::successors(Some(-speed), |&vy| Some(self.after(vy, true)));
        -speeds.take_while(|&vy| vy < 0).sum::<i32>()
    }
}

/// The two timers that forgive a press that is a little late or early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct JumpState {
    coyote_ticks: u8,
    buffer_ticks: u8,
    /// Whether a device is what the player rises by, so that letting go of jump cuts nothing.
    is_thrown: bool,
}

impl JumpState {
    pub(crate) const fn new(is_grounded: bool, gravity: Gravity) -> Self {
        let coyote_ticks = if is_grounded { gravity.coyote_ticks } else { 0 };
        Self { coyote_ticks, buffer_ticks: 0, is_thrown: false }
    }

    /// Whether a press of jump waits to be used.
    #[inline]
    pub(crate) const fn is_wanted(self) -> bool {
        self.buffer_ticks > 0
    }

    /// Uses up the press, and the right to jump from the last floor.
    #[inline]
    pub(crate) fn spend(&mut self) {
        *self = Self { coyote_ticks: 0, buffer_ticks: 0, is_thrown: false };
    }

    /// For a player whom a device has begun to lift.
    #[inline]
    pub(crate) fn leave_floor_thrown(&mut self) {
        (self.coyote_ticks, self.is_thrown) = (0, true);
    }
}

/// Gives coyote time to a player on a floor, and lets that of any other run out.
///
/// A mover that is between two rows gives none: see [`COYOTE_DEPTH`].
#[inline]
pub(crate) fn update_coyote_time(player: &mut Player, course: &Course) {
    player.jump.is_thrown &= player.vy < 0;
    player.jump.coyote_ticks = match player.grounded {
        true if player.body.y % TILE == 0 => course.gravity.coyote_ticks,
        true => 1,
        false => player.jump.coyote_ticks.saturating_sub(1),
    };
}

/// The start of a jump that, held throughout, rises to an exact height.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Launch {
    /// In units.
    height: i32,
    speed: i32,
    /// Whole-number speeds overshoot the height a little; the first tick leaves this much out.
    excess: i32,
}

impl Launch {
    /// The slowest launch that rises this many hundredths of a tile.
    pub(crate) fn rising(hundredths: i32, gravity: Gravity) -> Self {
        let height = hundredths_to_units(hundredths);
        let speed = (1..TILE).find(|&it| gravity.rise_from(it) >= height).unwrap_or(TILE - 1);
        Self { height, speed, excess: (gravity.rise_from(speed) - height).max(0) }
    }

    /// The most that it rises, in units.
    #[inline]
    pub(crate) const fn height(self) -> i32 {
        self.height
    }

    /// Like [`Self::apply`], but it rises its whole height whatever is held.
    #[inline]
    pub(crate) fn throw(self, player: &mut Player) -> i32 {
        let dy = self.apply(player);
        player.jump.leave_floor_thrown();
        dy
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
    Launch::rising(movement.jump(), Gravity::of(movement))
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
pub(crate) fn apply_gravity(player: &mut Player, input: Input, course: &Course) -> i32 {
    let is_held = input.jump || player.jump.is_thrown;
    let vy = if is_held { player.vy } else { player.vy.max(-RELEASED_SPEED) };
    player.vy = course.gravity.after(vy, is_held);
    player.vy
}

// The bound

/// No rhythm of presses beats a held jump. A jump in coyote time starts lower, and too soon to
/// have sunk under a ceiling that stops a walker.
pub(super) const fn bound(movement: Movement) -> Bound {
    Bound { rise: movement.jump(), ..Bound::NOTHING }
}

// The manoeuvres

/// The height that a jump must have to spare for a person to be sure of it: a quarter of a tile.
const SURE_MARGIN: i32 = HUNDREDTHS_PER_TILE / 4;

/// Whether a held jump is within three ticks of its top, or is past it.
#[inline]
pub(crate) fn is_near_top(player: &Player, course: &Course) -> bool {
    player.vy >= -3 * (course.gravity.pull / 2)
}

/// The highest step, in rows, that a person surely makes with one jump.
pub const fn sure_rows(movement: Movement) -> i32 {
    (bound(movement).rise - SURE_MARGIN) / HUNDREDTHS_PER_TILE
}

/// About how many ticks it takes to rise or to fall some hundredths of a tile.
#[inline]
pub const fn ticks_to_cover(hundredths: i32, movement: Movement) -> i32 {
    /// What hanging at the top adds.
    const HANG_TICKS: i32 = 2;
    // Under the usual gravity, a fall of t ticks covers about t * t hundredths of a tile.
    (hundredths * USUAL_GRAVITY / movement.gravity()).isqrt() + HANG_TICKS
}
