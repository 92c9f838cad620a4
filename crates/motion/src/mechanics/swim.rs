//! Swimming: the player sinks in water, strokes upward with jump, and leaps out at the surface.

use keyhollow_world::{Dir, Pos, Rect};

use super::Bound;
use crate::body::Body;
use crate::collision::StepContext;
use crate::course::Course;
use crate::input::Input;
use crate::manoeuvre::{Manoeuvre, ManoeuvrePilot, Pilot, Slack};
use crate::player::Player;
use crate::units::{HUNDREDTHS_PER_TILE, PIXEL, TILE, approach, floor_of};

const STROKE_SPEED: i32 = 130;
const SINK_SPEED: i32 = 90;
/// How much the vertical speed changes in a tick.
const DRAG: i32 = 30;

// The rule

/// Sets a swimmer's vertical speed, and returns how far down to move in this tick.
#[inline]
pub(crate) fn stroke_or_sink(player: &mut Player, input: Input) -> i32 {
    player.jump.spend();
    let wanted = if input.jump { -STROKE_SPEED } else { SINK_SPEED };
    // Water ends a jump at once, or its speed would add to that of the leap out.
    player.vy = approach(player.vy.max(-STROKE_SPEED), wanted, DRAG);
    player.vy
}

/// If a stroke has just taken the feet up out of the water in `water_row`, jumps as if the
/// surface were a floor.
#[inline]
pub(crate) fn try_leap_out(
    player: &mut Player,
    water_row: i32,
    steer: i32,
    context: &mut StepContext<'_>,
) {
    if player.body.feet().y >= water_row || player.is_swimming(context.course) {
        return;
    }
    player.body.y = water_row * TILE;
    let dy = context.course.jump.apply(player);
    if !context.move_up(&mut player.body, -dy, steer) {
        player.vy = 0;
    }
    context.events.jumped = true;
}

// The bound

/// Every tile of water is a foothold. The leap starts at the top of the swimmer's row, which is one
/// tile higher than a jump from a floor in that row.
pub(super) const BOUND: Bound = Bound { rise: HUNDREDTHS_PER_TILE, ..Bound::NOTHING };

// The manoeuvres

/// The most columns that a leap out of the water is tried over.
pub const LEAP_COLUMNS: i32 = 3;
/// How far over the bottom of a row a pilot keeps the soles.
const CRUISING_HEIGHT: i32 = 5 * PIXEL;
/// How far ahead a pilot looks, since water answers slowly.
const LOOK_AHEAD_TICKS: i32 = 2;

/// Whether a swimmer should hold jump, to keep the feet in a row.
#[inline]
pub(crate) fn should_stroke(player: &Player, row: i32) -> bool {
    player.body.y + LOOK_AHEAD_TICKS * player.vy > floor_of(row) - CRUISING_HEIGHT
}

/// A plan to go from rest on a tile, through water, to rest on another.
#[derive(Clone, Debug)]
pub struct Swim {
    pub from: Pos,
    /// The tiles at which the way turns, from the first in the water to the last. Never empty.
    pub corners: Vec<Pos>,
    /// The leap or the sinking that ends it.
    pub exit: Manoeuvre,
}

impl Swim {
    /// The tiles from end to end.
    pub fn length(&self) -> i32 {
        let swum: i32 = self.corners.windows(2).map(|pair| pair[0].distance(pair[1])).sum();
        self.from.distance(self.corners[0]) + swum + self.exit.length()
    }
}

/// Swims from corner to corner, and then flies the exit.
pub struct SwimPilot<'a> {
    corners_left: &'a [Pos],
    aim_error: i32,
    exit: ManoeuvrePilot,
}

impl<'a> SwimPilot<'a> {
    pub fn new(swim: &'a Swim, slack: Slack) -> Self {
        let exit = ManoeuvrePilot::new(swim.exit, slack);
        Self { corners_left: &swim.corners, aim_error: slack.aim_error(), exit }
    }
}

impl Pilot for SwimPilot<'_> {
    #[inline]
    fn input(&mut self, player: &Player, course: &Course) -> Option<Input> {
        let Some((&corner, rest)) = self.corners_left.split_first() else {
            return self.exit.input(player, course);
        };
        let tiles = player.body.tiles();
        let is_at_corner = if course.is_disturbed(player.body.feet()) {
            // A current keeps the swimmer off the middle of a tile, and may sweep one round it.
            Rect::spanning(corner, *rest.first().unwrap_or(&corner)).contains(player.body.feet())
        } else {
            tiles.max == corner && tiles.min == corner.step(Dir::North)
        };
        if is_at_corner {
            self.corners_left = rest;
        }
        Some(Input {
            steer: player.steer_towards(Body::middle_of(corner.x) + self.aim_error),
            jump: player.is_swimming(course) && should_stroke(player, corner.y),
            ..Input::default()
        })
    }

    #[inline]
    fn may_land(&self) -> bool {
        self.corners_left.is_empty() && self.exit.may_land()
    }
}
