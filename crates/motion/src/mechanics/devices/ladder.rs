//! Ladders: climbed up and down, jumped from, and stood on at the top as on a platform.

use keyhollow_world::{DeviceKind, Dir, Pos, Tile, World};

use super::{Foothold, PlacedDevice};
use crate::body::Body;
use crate::collision::StepContext;
use crate::course::Course;
use crate::input::Input;
use crate::manoeuvre::{Stop, StopKind};
use crate::player::{Hold, Player};
use crate::units::{PIXEL, TILE, floor_of};

/// 7.5 tiles a second.
const CLIMB_SPEED: i32 = 2 * PIXEL;
/// How fast a climber is drawn to the middle of the column.
const CENTRING_SPEED: i32 = 2 * PIXEL;
/// How long a climber who steers away still holds on, so that away and jump can come in either
/// order.
const STICKY_TICKS: u8 = 6;

// The rule

/// Makes a platform of the top of each ladder.
pub(crate) fn lay_tops(course: &mut Course, world: &World) {
    let ladders = world.devices().filter(|(_, _, device)| device.kind == DeviceKind::Ladder);
    for (_, tiles, _) in ladders {
        for x in tiles.min.x..=tiles.max.x {
            let top = course.tiles.get_mut(Pos::new(x, tiles.min.y));
            if let Some(top) = top.filter(|top| top.tile == Tile::Air) {
                top.tile = Tile::Platform;
            }
        }
    }
}

fn is_ladder(at: Pos, context: &StepContext<'_>) -> bool {
    context.device_at(DeviceKind::Ladder, at).is_some()
}

/// Whether the player is on a ladder's tile, or on its top and wants to go down.
fn is_in_reach(player: &Player, input: Input, context: &StepContext<'_>) -> bool {
    let feet = player.body.feet();
    let is_on_top = input.climb > 0 && player.body.y == floor_of(feet.y);
    is_ladder(feet, context) || is_on_top && is_ladder(feet.step(Dir::South), context)
}

/// Takes hold of a ladder, if the player wants to climb and is not on the way up from a jump.
pub(crate) fn try_grab(player: &mut Player, input: Input, context: &mut StepContext<'_>) {
    let is_free = matches!(player.hold, Hold::Nothing | Hold::Canopy)
        && player.vy >= 0
        && !player.is_dashing()
        && !player.knock_back.is_stunned();
    // Down also shrinks the player, so one who crawls over a ladder or past it keeps going.
    let leads_down = is_ladder(player.body.feet().step(Dir::South), context);
    let wants_to = input.climb < 0 || input.climb > 0 && input.steer == 0 && leads_down;
    if is_free && wants_to && is_in_reach(player, input, context) {
        (player.hold, player.ticks_off_ladder) = (Hold::Ladder, 0);
        context.events.took_ladder = true;
    }
}

/// Moves a climber for one tick, in place of running and gravity. Returns whether it did; if not,
/// the player has let go.
pub(crate) fn climb(player: &mut Player, input: Input, context: &mut StepContext<'_>) -> bool {
    let steers_off = input.climb == 0 && input.steer != 0;
    player.ticks_off_ladder = if steers_off { player.ticks_off_ladder + 1 } else { 0 };
    let steps_off = player.ticks_off_ladder > STICKY_TICKS && !player.jump.is_wanted();
    if steps_off || !is_in_reach(player, input, context) {
        (player.hold, player.vy) = (Hold::Nothing, 0);
        return false;
    }
    player.refill();
    (player.vx, player.grounded) = (0, false);
    if player.jump.is_wanted() {
        (player.hold, context.events.jumped) = (Hold::Nothing, true);
        let dy = context.course.jump.apply(player);
        if !context.move_up(&mut player.body, -dy, input.steer.signum().into()) {
            player.vy = 0;
        }
        return true;
    }
    player.jump.spend();
    let off_middle = Body::middle_of(player.body.feet().x) - player.body.x;
    context.move_sideways(&mut player.body, off_middle.clamp(-CENTRING_SPEED, CENTRING_SPEED));
    player.vy = i32::from(input.climb.signum()) * CLIMB_SPEED;
    if player.vy < 0 {
        context.move_straight_up(&mut player.body, CLIMB_SPEED);
    } else if player.vy > 0 && !climb_down(&mut player.body, context) && off_middle == 0 {
        (player.hold, player.vy, player.grounded) = (Hold::Nothing, 0, true);
    }
    true
}

/// Moves down, through any platform that the ladder goes on under. Returns whether the way was free.
fn climb_down(body: &mut Body, context: &mut StepContext<'_>) -> bool {
    let now = body.tiles();
    let underfoot = (now.min.x..=now.max.x).map(|x| Pos::new(x, now.max.y + 1));
    let passes_floor = body.y + CLIMB_SPEED > floor_of(now.max.y)
        && is_ladder(body.feet().step(Dir::South), context)
        && context.try_enter(*body, Dir::South, underfoot);
    if passes_floor {
        body.y += CLIMB_SPEED;
    }
    passes_floor || context.move_down(body, CLIMB_SPEED)
}

// The bound

/// A jump can start from anywhere in its tiles. One who climbs out at the top has let go.
pub(super) fn footholds(placed: &PlacedDevice, course: &Course) -> Vec<Foothold> {
    super::footholds(placed.tiles.tiles(), TILE + course.jump.height(), None)
}

// The manoeuvres

pub(super) fn stop(placed: &PlacedDevice) -> Stop {
    Stop::on(placed, StopKind::Ladder, placed.tiles)
}
