//! One-way platforms: jumped through from below, stood on, and dropped through with down and jump.
//!
//! The first two need no rule here. They follow from the table of tiles, in which a platform
//! carries and does not block.

use keyhollow_world::{Dir, Pos};

use super::Bound;
use crate::body::Body;
use crate::collision::StepContext;
use crate::input::Input;
use crate::player::Player;

// The rule

/// Sinks the player into the platform or open hatch underfoot, if down and jump ask for it and
/// nothing else carries the player. Returns whether the player dropped.
#[inline]
pub(crate) fn try_drop_through(
    player: &mut Player,
    input: Input,
    context: &mut StepContext<'_>,
) -> bool {
    if !(player.jump.is_wanted() && input.down && player.grounded) {
        return false;
    }
    let now = player.body.tiles();
    let underfoot = (now.min.x..=now.max.x).map(|x| Pos::new(x, now.max.y + 1));
    let drops = context.try_enter(player.body, Dir::South, underfoot);
    if drops {
        player.body.y += 1;
        player.jump.spend();
    }
    drops
}

// The bound

/// A platform is a floor like any other, and pulls nobody up onto itself.
pub(super) const BOUND: Bound = Bound::NOTHING;

// The manoeuvres

/// Steers wholly into `column`, since rock under one foot stops a drop, and then drops. Returns
/// whether the drop was pressed.
#[inline]
pub(crate) fn press_drop(player: &Player, column: i32, input: &mut Input) -> bool {
    let is_in_one_column = player.body.tiles().size().width == 1;
    if is_in_one_column {
        (input.down, input.jump, input.steer) = (true, true, 0);
    } else {
        input.steer = player.steer_towards(Body::middle_of(column));
    }
    is_in_one_column
}
