//! The player's state, and the one step that changes it.

use keyhollow_world::{KeySet, PerAbility, Pos};

use crate::body::Body;
use crate::collision::StepContext;
use crate::course::Course;
use crate::events::Events;
use crate::input::Input;
use crate::mechanics::abilities::dash::{self, DashState};
use crate::mechanics::abilities::double_jump::{self, DoubleJumpState};
use crate::mechanics::abilities::grapple::{self, GrappleState};
use crate::mechanics::abilities::wall_jump::{self, KickState};
use crate::mechanics::abilities::{glide, shrink};
use crate::mechanics::devices::clock::DeviceTimers;
use crate::mechanics::devices::{self, current, ladder, mover, spring, switch};
use crate::mechanics::jump::{self, JumpState};
use crate::mechanics::knock_back::{self, KnockBackState};
use crate::mechanics::run::{self, RunState};
use crate::mechanics::{hazard, platform, swim};
use crate::units::{PIXEL, TILE, floor_of};

/// The furthest that a player is put from the middle of a tile, in pixels: under one tile.
const OFF_CENTRE_LIMIT: i32 = TILE / PIXEL - 1;

/// What the player holds on to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Hold {
    #[default]
    Nothing,
    /// The glide's canopy.
    Canopy,
    Ladder,
    /// Ivy on the right, or on the left if `side` is negative, and for how long the player has been
    /// steering away from it.
    Ivy {
        side: i8,
        ticks_away: u8,
    },
    /// The rope to the hook with this index among the world's things.
    Hook {
        thing: u32,
    },
}

/// All the state of the player's movement, and of the devices that bear on it.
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
    pub(crate) run: RunState,
    pub(crate) hold: Hold,
    /// How long a climber has been steering away from the ladder.
    pub(crate) ticks_off_ladder: u8,
    pub(crate) kick: KickState,
    pub(crate) grapple: GrappleState,
    pub(crate) timers: DeviceTimers,
}

impl Player {
    /// A player at rest in the middle of a tile, shrunk if there is no headroom. Every device is
    /// at phase zero.
    pub fn standing(at: Pos, course: &Course) -> Self {
        Self::standing_off_centre(at, 0, course)
    }

    /// Like [`Player::standing`], but up to `pixels` to the right, or left if negative.
    pub fn standing_off_centre(at: Pos, pixels: i32, course: &Course) -> Self {
        let small = !course.has_headroom(at);
        let mut body = Body { x: Body::middle_of(at.x), y: floor_of(at.y), small };
        let offset = pixels.clamp(-OFF_CENTRE_LIMIT, OFF_CENTRE_LIMIT) * PIXEL;
        let timers = DeviceTimers::starting_at(at, course);
        let context = &mut StepContext::new(course, KeySet::EMPTY, at, &timers);
        context.move_sideways(&mut body, offset);
        let grounded = course.has_floor(at);
        let mut player = Self {
            body,
            vx: 0,
            vy: 0,
            facing: 1,
            grounded,
            last_footing: at,
            last_input: Input::default(),
            jump: JumpState::new(grounded, course.gravity),
            knock_back: KnockBackState::NONE,
            double_jump: DoubleJumpState::READY,
            dash: DashState::READY,
            run: RunState::new(course.movement),
            hold: Hold::Nothing,
            ticks_off_ladder: 0,
            kick: KickState::NONE,
            grapple: GrappleState::READY,
            timers,
        };
        for placed in context.devices {
            switch::touch(placed, &mut player, &mut context.events);
        }
        player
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
    /// answer any input just as a [`Player::standing`] there would. Where there are devices, that
    /// also takes [`Player::is_at_phase_zero`].
    #[inline]
    pub fn is_settled_at(&self, x: i32) -> bool {
        self.grounded
            && (self.body.x, self.vx, self.last_input) == (x, 0, Input::default())
            && !self.jump.is_wanted()
            && !self.dash.is_timer_running()
            && !self.knock_back.is_stunned()
            && !self.grapple.is_resting()
    }

    /// Whether a tile that the player is on may be remembered, to be put back
    /// [standing](Self::standing) there. A tall player with the head in a door would come back
    /// shrunk, key or no key, and nobody is put back where a device acts.
    pub fn may_come_back_to(&self, at: Pos, course: &Course) -> bool {
        (self.body.small || course.has_headroom(at)) && !course.is_disturbed(at)
    }

    /// The steering that brings the player to rest exactly at `x`, a whole number of half pixels.
    #[inline]
    pub fn steer_towards(&self, x: i32) -> i8 {
        run::steer_towards(self, x)
    }

    /// Knocks the player to the right, or left if `side` is negative. It adds no height, and does
    /// nothing for a sixth of a second after the last knock.
    pub fn knock_back(&mut self, side: i32) {
        knock_back::start(self, side);
    }

    /// Advances one tick, with `keys` in hand.
    pub fn step(&mut self, input: Input, keys: KeySet, course: &Course) -> Events {
        // This function gives the order of the rules. Each rule is in its mechanic's file.
        let can = course.abilities_held(keys);
        let PerAbility { shrink: can_shrink, dash: can_dash, grapple: can_grapple, .. } = can;
        let feet = self.body.feet();
        let running;
        let timers = if course.devices.has_timed() {
            self.timers.advance(feet, course);
            running = self.timers;
            &running
        } else {
            &DeviceTimers::IDLE
        };
        let context = &mut StepContext::new(course, keys, feet, timers);
        let has_devices = !context.devices.is_empty();
        let steer = self.kick.steer(input.steer);
        let steer = if self.knock_back.is_stunned() { 0 } else { steer };

        self.knock_back.count_down();
        self.dash.count_down();
        self.grapple.update(input, self.last_input);
        jump::buffer_press(self, input);
        if has_devices {
            mover::carry(self, context);
            ladder::try_grab(self, input, context);
        }
        shrink::resize(self, can_shrink && input.down && self.hold != Hold::Ladder, context);
        if steer != 0 && !self.is_dashing() && !matches!(self.hold, Hold::Hook { .. }) {
            self.facing = steer;
        }
        if can_dash {
            dash::try_start(self, input, context);
        }
        if can_grapple {
            grapple::try_start(self, context);
        }

        if self.is_dashing() {
            dash::advance(self, context);
        } else if let Hold::Hook { thing } = self.hold {
            grapple::pull(self, thing, context);
        } else if self.hold != Hold::Ladder || !ladder::climb(self, input, context) {
            self.run_and_fall(input, steer, can, context);
        }

        self.last_input = input;
        if hazard::touches(self.body, course) || has_devices && devices::touch(self, context) {
            hazard::send_back(self, context);
        } else {
            self.recover(course);
        }
        context.events
    }

    /// The movement of a player who is neither dashing, pulled nor climbing.
    #[inline]
    fn run_and_fall(
        &mut self,
        input: Input,
        steer: i32,
        can: PerAbility<bool>,
        context: &mut StepContext<'_>,
    ) {
        run::accelerate(self, steer);
        let (pushed_across, pushed_down) = current::push(self, context);
        let dy = self.set_vertical_speed(input, steer, can, context) + pushed_down;
        if !context.move_sideways(&mut self.body, self.vx + pushed_across) {
            self.vx = 0;
        }
        let (was_swimming, row_before) = (self.is_swimming(context.course), self.body.feet().y);
        self.move_vertically(dy, steer, context);
        if was_swimming && input.jump {
            swim::try_leap_out(self, row_before, steer, context);
        }
    }

    /// Lets the first mechanic that applies set the vertical speed, or else gravity. Returns how
    /// far down to move in this tick.
    #[inline]
    fn set_vertical_speed(
        &mut self,
        input: Input,
        steer: i32,
        can: PerAbility<bool>,
        context: &mut StepContext<'_>,
    ) -> i32 {
        let PerAbility { double_jump, wall_jump, glide, shrink: _, dash: _, grapple: _ } = can;
        // Ivy and the canopy are held for one tick at a time.
        let (held, grips) = (std::mem::take(&mut self.hold), wall_jump && input.grip);
        if let Some(dy) = spring::try_throw(self, context) {
            dy
        } else if platform::try_drop_through(self, input, context) {
            jump::apply_gravity(self, input, context.course)
        } else if self.is_swimming(context.course) {
            swim::stroke_or_sink(self, input)
        } else if let Some(dy) = jump::try_start(self, context) {
            dy
        } else if grips && let Some(dy) = wall_jump::try_kick(self, context) {
            dy
        } else if double_jump && let Some(dy) = double_jump::try_start(self, context) {
            dy
        } else if grips && let Some(dy) = wall_jump::try_cling(self, held, steer, context) {
            dy
        } else if glide && input.glide {
            glide::fall_or_rise(self, held, input, context)
        } else {
            jump::apply_gravity(self, input, context.course)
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

    /// Gives back the second jump and the dash.
    #[inline]
    pub(crate) fn refill(&mut self) {
        self.double_jump.refill();
        self.dash.refill();
    }

    /// Gives back what a floor or water restores.
    #[inline]
    fn recover(&mut self, course: &Course) {
        if self.grounded || self.is_swimming(course) {
            self.refill();
        }
        jump::update_coyote_time(self, course);
        if self.grounded {
            (self.hold, self.kick) = (Hold::Nothing, KickState::NONE);
            hazard::remember_footing(self, course);
        }
    }
}
