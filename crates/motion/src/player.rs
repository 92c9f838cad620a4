//! The player's state, and the one step that changes it.

use keyhollow_world::{KeySet, PerAbility, Pos};

use crate::body::Body;
use crate::collision::StepContext;
use crate::course::Course;
use crate::events::Events;
use crate::input::Input;
use crate::mechanics::abilities::dash::{self, DashState};
use crate::mechanics::abilities::double_jump::{self, DoubleJumpState};
use crate::mechanics::abilities::shrink;
use crate::mechanics::jump::{self, JumpState};
use crate::mechanics::knock_back::{self, KnockBackState};
use crate::mechanics::{hazard, platform, run, swim};
use crate::units::{PIXEL, TILE, floor_of};

/// The furthest that a player is put from the middle of a tile, in pixels: under one tile.
const OFF_CENTRE_LIMIT: i32 = TILE / PIXEL - 1;

/// All the state of the player's movement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Player {
    pub(crate) body: Body,
    pub(crate) vx: i32,
    pub(crate) vy: i32,
    pub(crate) facing: i32,
    pub(crate) grounded: bool,
    /// Where a hazard sends the player.
    pub(crate) last_footing: Pos,
    /// The buttons of the tick before, which tell a new press from a held button.
    pub(crate) last_input: Input,
    pub(crate) jump: JumpState,
    pub(crate) knock_back: KnockBackState,
    pub(crate) double_jump: DoubleJumpState,
    pub(crate) dash: DashState,
}

impl Player {
    /// A player at rest in the middle of a tile, shrunk if there is no headroom.
    pub fn standing(at: Pos, course: &Course) -> Self {
        Self::standing_off_centre(at, 0, course)
    }

    /// Like [`Player::standing`], but up to `pixels` to the right, or left if negative.
    pub fn standing_off_centre(at: Pos, pixels: i32, course: &Course) -> Self {
        let small = !course.has_headroom(at);
        let mut body = Body { x: Body::middle_of(at.x), y: floor_of(at.y), small };
        let offset = pixels.clamp(-OFF_CENTRE_LIMIT, OFF_CENTRE_LIMIT) * PIXEL;
        StepContext::new(course, KeySet::EMPTY).move_sideways(&mut body, offset);
        let grounded = course.has_floor(at);
        Self {
            body,
            vx: 0,
            vy: 0,
            facing: 1,
            grounded,
            last_footing: at,
            last_input: Input::default(),
            jump: JumpState::new(grounded),
            knock_back: KnockBackState::NONE,
            double_jump: DoubleJumpState::READY,
            dash: DashState::READY,
        }
    }

    /// Where the player is.
    #[inline]
    pub const fn body(&self) -> Body {
        self.body
    }

    /// Units a tick, to the right and downward.
    #[inline]
    pub const fn velocity(&self) -> (i32, i32) {
        (self.vx, self.vy)
    }

    /// 1 when facing right, -1 when facing left.
    pub const fn facing(&self) -> i32 {
        self.facing
    }

    /// Whether the player stands on something.
    #[inline]
    pub const fn is_grounded(&self) -> bool {
        self.grounded
    }

    /// Whether a dash is under way.
    #[inline]
    pub const fn is_dashing(&self) -> bool {
        self.dash.is_under_way()
    }

    /// Whether the player's feet are in water.
    #[inline]
    pub fn is_swimming(&self, course: &Course) -> bool {
        course.tile(self.body.feet()).is_swimmable()
    }

    /// Whether the player rests at `x` with no button held and no timer running, and so will
    /// answer any input just as a [`Player::standing`] there would.
    #[inline]
    pub fn is_settled_at(&self, x: i32) -> bool {
        self.grounded
            && (self.body.x, self.vx, self.last_input) == (x, 0, Input::default())
            && !self.jump.is_wanted()
            && !self.dash.is_timer_running()
            && !self.knock_back.is_stunned()
    }

    /// Whether a tile that the player is on may be remembered, to be put back
    /// [standing](Self::standing) there. A tall player with the head in a door would come back
    /// shrunk, key or no key.
    pub fn may_come_back_to(&self, at: Pos, course: &Course) -> bool {
        self.body.small || course.has_headroom(at)
    }

    /// The steering that brings the player to rest exactly at `x`, a whole number of half pixels.
    #[inline]
    pub fn steer_towards(&self, x: i32) -> i8 {
        run::steer_towards(self, x)
    }

    /// Knocks the player to the right, or left if `side` is negative. It adds no height.
    pub fn knock_back(&mut self, side: i32) {
        knock_back::start(self, side);
    }

    /// Advances one tick, with `keys` in hand.
    pub fn step(&mut self, input: Input, keys: KeySet, course: &Course) -> Events {
        // This function gives the order of the rules. Each rule is in its mechanic's file.
        let PerAbility { shrink: can_shrink, double_jump: can_double_jump, dash: can_dash } =
            course.abilities_held(keys);
        let context = &mut StepContext::new(course, keys);
        let steer = if self.knock_back.is_stunned() { 0 } else { input.steer.signum().into() };

        self.knock_back.count_down();
        self.dash.count_down();
        jump::buffer_press(self, input);
        shrink::resize(self, can_shrink && input.down, course);
        if steer != 0 && !self.is_dashing() {
            self.facing = steer;
        }
        if can_dash {
            dash::try_start(self, input, context);
        }

        if self.is_dashing() {
            dash::advance(self, context);
        } else {
            run::accelerate(self, steer);
            let dy = self.set_vertical_speed(input, can_double_jump, context);
            if !context.move_sideways(&mut self.body, self.vx) {
                self.vx = 0;
            }
            let (was_swimming, row_before) = (self.is_swimming(course), self.body.feet().y);
            self.move_vertically(dy, steer, context);
            if was_swimming && input.jump {
                swim::try_leap_out(self, row_before, steer, context);
            }
        }

        self.last_input = input;
        if hazard::touches(self.body, course) {
            hazard::send_back(self, context);
        } else {
            self.recover(course);
        }
        context.events
    }

    /// Lets the first mechanic that applies set the vertical speed, or else gravity. Returns how
    /// far down to move in this tick.
    #[inline]
    fn set_vertical_speed(
        &mut self,
        input: Input,
        can_double_jump: bool,
        context: &mut StepContext<'_>,
    ) -> i32 {
        if platform::try_drop_through(self, input, context) {
            jump::apply_gravity(self, input)
        } else if self.is_swimming(context.course) {
            swim::stroke_or_sink(self, input)
        } else if let Some(dy) = jump::try_start(self, context) {
            dy
        } else if can_double_jump && let Some(dy) = double_jump::try_start(self, context) {
            dy
        } else {
            jump::apply_gravity(self, input)
        }
    }

    #[inline]
    fn move_vertically(&mut self, dy: i32, steer: i32, context: &mut StepContext<'_>) {
        let is_free = if dy < 0 {
            context.move_up(&mut self.body, -dy, steer)
        } else {
            context.move_down(&mut self.body, dy)
        };
        if !is_free {
            self.vy = 0;
        }
        let grounded = !is_free && dy > 0;
        context.events.landed = grounded && !self.grounded;
        self.grounded = grounded;
    }

    /// Gives back what a floor or water restores.
    #[inline]
    fn recover(&mut self, course: &Course) {
        if self.grounded || self.is_swimming(course) {
            self.double_jump.refill();
            self.dash.refill();
        }
        self.jump.update_coyote_time(self.grounded);
        if self.grounded {
            hazard::remember_footing(self, course);
        }
    }
}
