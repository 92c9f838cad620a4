//! Shrinking: while down is held the body is under one tile tall, and fits through a crawlway.

use keyhollow_world::Pos;

use crate::body::Body;
use crate::collision::StepContext;
use crate::course::Course;
use crate::events::Events;
use crate::input::Input;
use crate::manoeuvre::{ManoeuvreQuery, ManoeuvreShape};
use crate::mechanics::devices::switch;
use crate::mechanics::{Bound, hazard};
use crate::player::Player;
use crate::units::{PIXEL, tiles_to_hold};

/// The height of a shrunk body.
pub(crate) const HEIGHT: i32 = 10 * PIXEL;

// The rule

/// Shrinks the player if `wants_small`, and otherwise lets the player grow where there is room.
#[inline]
pub(crate) fn resize(player: &mut Player, wants_small: bool, context: &mut StepContext<'_>) {
    player.body.small = wants_small || (player.body.small && is_cramped(player.body, context));
}

/// Whether growing would push the head into rock, a hazard, a door or a switch's blocks.
fn is_cramped(body: Body, context: &mut StepContext<'_>) -> bool {
    let (tall, course) = (Body { small: false, ..body }, context.course);
    let is_blocked = |at| {
        course.tile(at).blocks() || course.placed_door(at).is_some_and(|door| !door.holds(body))
    };
    tall.tiles().tiles().any(is_blocked)
        || hazard::touches(tall, course)
        || switch::stops_body(body, tall.tiles().tiles(), context)
}

// The bound

/// A small body goes wherever a tall one does, and grows only into free space.
pub(in crate::mechanics) const BOUND: Bound = Bound { body_height: HEIGHT, ..Bound::NOTHING };

/// The height of the lowest passage that a shrunk player fits through.
pub const CRAWLWAY_ROWS: i32 = tiles_to_hold(BOUND.body_height);

// The manoeuvres

/// Every shape of manoeuvre can be flown shrunk.
pub const fn is_used_in(_: ManoeuvreShape) -> bool {
    true
}

/// A low ceiling at either end takes shrinking. Elsewhere it is tried only for a crawlway that
/// may lie behind a barrier or, in a thorough search, anywhere on the way.
#[inline]
pub fn suits(query: &ManoeuvreQuery) -> bool {
    let ManoeuvreQuery { abilities, has_low_end, is_thorough, .. } = *query;
    if has_low_end {
        return abilities.shrink;
    }
    !abilities.shrink || super::dash::may_break_barrier(query) || is_thorough && !abilities.dash
}

/// Holds down throughout the manoeuvre. Only the take-off of a jump lets go of it for a tick.
#[derive(Clone, Copy)]
pub(crate) struct ShrinkPilot {
    is_planned: bool,
}

impl ShrinkPilot {
    #[inline]
    pub(crate) const fn new(is_planned: bool) -> Self {
        Self { is_planned }
    }

    #[inline]
    pub(crate) fn press(self, input: &mut Input) {
        input.down = self.is_planned;
    }
}

/// Whether the tick that gave `player` and `events` might have gone otherwise without shrinking.
///
/// [`Events::used`] leaves that out, since down also drops through a platform. That shrinks the
/// player for one tick, which is of no account where there is room to be tall.
#[inline]
pub fn was_needed(player: &Player, input: Input, events: &Events, course: &Course) -> bool {
    let drops = input.down && input.jump && !events.jumped && player.vy > 0;
    player.body.small && !(drops && has_room_to_be_tall(player.body, course))
}

/// Whether a tall body would be where this one is, and in the same doors.
fn has_room_to_be_tall(body: Body, course: &Course) -> bool {
    let door_at = |at: Pos| course.door(at).map(|(thing, _)| thing);
    let (own, tall) = (body.tiles(), Body { small: false, ..body }.tiles());
    let is_in = |door| own.tiles().any(|at| door_at(at) == Some(door));
    let mut added = tall.tiles().filter(|&at| !own.contains(at));
    added.all(|at| course.tile(at).is_passable() && door_at(at).is_none_or(is_in))
}
