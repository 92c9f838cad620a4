//! One-way platforms: jumped through from below, stood on, and dropped through with down and jump.
//!
//! The first two need no rule here. They follow from the table of tiles, in which a platform
//! carries and does not block.

use keyhollow_world::{DeviceKind, Dir, Pos};

use super::Bound;
use super::devices::mover;
use crate::body::Body;
use crate::collision::StepContext;
use crate::input::Input;
use crate::player::Player;
use crate::units::TILE;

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
    // A rider between two rows has nothing underfoot but the mover.
    let is_between_rows = player.body.y % TILE != 0;
    let drops = is_between_rows || context.try_enter(player.body, Dir::South, underfoot);
    if drops {
        let movers = context.devices.iter().filter(|it| it.device.kind == DeviceKind::Mover);
        let mut ledges = movers.filter_map(|placed| placed.ledge(context.timers));
        if ledges.any(|ledge| ledge.top == player.body.y && ledge.is_in_line_with(player.body)) {
            player.vy = mover::TOP_SPEED;
        }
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
