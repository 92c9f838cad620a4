//! The wall jump: the player clings to a wall with ivy on it, slides slowly, and kicks off.

use crate::body::{Body, HALF_WIDTH};
use crate::collision::StepContext;
use crate::input::Input;
use crate::mechanics::devices::ivy;
use crate::mechanics::{Bound, jump};
use crate::player::{Hold, Player};
use crate::units::{PIXEL, TILE};

/// 2 tiles a second.
const SLIDE_SPEED: i32 = 34;
/// How long a player who steers away still clings, so that away and jump can come in either order.
const STICKY_TICKS: u8 = 7;
/// How far from the wall a kick still works.
const KICK_REACH: i32 = 2 * PIXEL;
/// How long a kick carries the player away from the wall, whatever the steering.
const KICK_TICKS: u8 = 7;

// The rule

/// The first moments of a kick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct KickState {
    ticks_left: u8,
    /// 1 if it goes to the right, -1 if to the left.
    away: i8,
}

impl KickState {
    pub(crate) const NONE: Self = Self { ticks_left: 0, away: 0 };

    /// The steering of this tick, if the player asks for `steer`.
    #[inline]
    pub(crate) fn steer(&mut self, steer: i8) -> i32 {
        if self.ticks_left == 0 {
            return steer.signum().into();
        }
        self.ticks_left -= 1;
        self.away.into()
    }
}

/// Whether a wall with ivy is within `reach` on one side of the feet.
fn is_at_ivy(body: Body, side: i32, reach: i32, context: &StepContext<'_>) -> bool {
    let feet = body.feet();
    let to_wall = TILE / 2 - HALF_WIDTH + (Body::middle_of(feet.x) - body.x) * side;
    to_wall <= reach && ivy::is_beside(feet, side, context)
}

/// Kicks off ivy, if the player wants to jump. Returns how far down to move in this tick.
#[inline]
pub(crate) fn try_kick(player: &mut Player, context: &mut StepContext<'_>) -> Option<i32> {
    if !player.jump.is_wanted() || player.knock_back.is_stunned() {
        return None;
    }
    let wall = [-1, 1].into_iter().find(|&it| is_at_ivy(player.body, it, KICK_REACH, context))?;
    player.kick = KickState { ticks_left: KICK_TICKS, away: -wall as i8 };
    (player.vx, player.facing) = (-wall * player.run.least_top_speed(), -wall);
    player.refill();
    context.events.kicked = true;
    context.events.used |= context.course.ability_keys.wall_jump;
    Some(context.course.jump.apply(player))
}

/// Clings to ivy that a falling player steers into, or held in the tick `before`. Returns how far
/// down to move in this tick.
#[inline]
pub(crate) fn try_cling(
    player: &mut Player,
    before: Hold,
    steer: i32,
    context: &mut StepContext<'_>,
) -> Option<i32> {
    let (side, ticks_away) = match before {
        Hold::Ivy { side, ticks_away } if steer == -i32::from(side) => (side, ticks_away + 1),
        Hold::Ivy { side, .. } => (side, 0),
        _ => (steer as i8, 0),
    };
    let may_cling = side != 0 && ticks_away <= STICKY_TICKS && player.vy >= 0 && !player.grounded;
    if !may_cling || !is_at_ivy(player.body, side.into(), 0, context) {
        return None;
    }
    context.events.clung = !matches!(before, Hold::Ivy { .. });
    context.events.used |= context.course.ability_keys.wall_jump;
    player.hold = Hold::Ivy { side, ticks_away };
    player.refill();
    player.vy = jump::apply_gravity(player, Input::default(), context.course).min(SLIDE_SPEED);
    (player.vx, player.facing) = (0, side.into());
    Some(player.vy)
}

// The bound

/// A kick is no faster than a run. Its height is in the footholds of the ivy.
pub(in crate::mechanics) const BOUND: Bound = Bound::NOTHING;
