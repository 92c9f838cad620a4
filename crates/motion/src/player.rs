//! The player's state, and the one step that changes it.

use keyhollow_world::{KeySet, Pos, Tile};

use crate::body::{Body, Mover};
use crate::course::Course;
use crate::events::Events;
use crate::feel::{
    self, BUFFER_TICKS, COYOTE_TICKS, CUT, DASH, DASH_PERIOD_TICKS, DASH_TICKS, KNOCK, KNOCK_TICKS,
    Launch, RUN, SINK, STRIDE, SWIM, TILE, WATER_DRAG,
};

/// The buttons that are held during one tick. Start from `Input::default()`, which holds none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Input {
    /// Negative for left, positive for right.
    pub steer: i8,
    /// Shrinks; with a jump, drops through a platform.
    pub down: bool,
    /// Jumps when first pressed, rises higher while held, and swims.
    pub jump: bool,
    /// Dashes when first pressed.
    pub dash: bool,
}

/// All the state of the player's movement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Player {
    body: Body,
    vx: i32,
    vy: i32,
    facing: i32,
    grounded: bool,
    /// Where a hazard sends the player.
    footing: Pos,
    held: Input,
    has_air_jump: bool,
    has_dash: bool,
    coyote: u8,
    buffer: u8,
    /// Counts down from the start of a dash.
    dash_clock: u8,
    stun: u8,
}

#[inline]
fn approach(value: i32, target: i32, by: i32) -> i32 {
    value + (target - value).clamp(-by, by)
}

impl Player {
    /// A player at rest in the middle of a tile, shrunk if there is no headroom.
    pub fn standing(at: Pos, course: &Course) -> Self {
        Self::standing_off_centre(at, 0, course)
    }

    /// Like [`Player::standing`], but up to `pixels` to the right, or left if negative.
    pub fn standing_off_centre(at: Pos, pixels: i32, course: &Course) -> Self {
        let mut body = Body {
            x: Body::middle_of(at.x),
            y: (at.y + 1) * TILE,
            small: !course.has_headroom(at),
        };
        let mut mover =
            Mover { course, keys: KeySet::EMPTY, dashing: false, events: Events::default() };
        mover.slide(&mut body, pixels.clamp(-15, 15) * 2 * STRIDE);
        let grounded = course.has_floor(at);
        Self {
            body,
            vx: 0,
            vy: 0,
            facing: 1,
            grounded,
            footing: at,
            held: Input::default(),
            has_air_jump: true,
            has_dash: true,
            coyote: if grounded { COYOTE_TICKS } else { 0 },
            buffer: 0,
            dash_clock: 0,
            stun: 0,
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
        self.dash_clock > DASH_PERIOD_TICKS - DASH_TICKS
    }

    /// Whether the player's feet are in water.
    #[inline]
    pub fn is_swimming(&self, course: &Course) -> bool {
        course.tile(self.body.feet()) == Tile::Water
    }

    /// Whether the player rests at `x` with no button held and no timer running, and so will
    /// answer any input just as a [`Player::standing`] there would.
    #[inline]
    pub fn is_settled_at(&self, x: i32) -> bool {
        self.grounded
            && (self.body.x, self.vx, self.held) == (x, 0, Input::default())
            && (self.buffer, self.dash_clock, self.stun) == (0, 0, 0)
    }

    /// Whether a tile that the player is on may be remembered, to be put back [standing](Self::standing)
    /// there. A tall player with the head in a door would come back shrunk, key or no key.
    pub fn may_come_back_to(&self, at: Pos, course: &Course) -> bool {
        self.body.small || course.has_headroom(at)
    }

    /// The steering that brings the player to rest exactly at `x`, a whole number of half pixels.
    #[inline]
    pub fn steer_towards(&self, x: i32) -> i8 {
        let side = (x - self.body.x).signum();
        let faster = approach(self.vx * side, RUN, STRIDE) / STRIDE;
        let braking_distance = faster.max(0) * (faster + 1) / 2 * STRIDE;
        if braking_distance <= (x - self.body.x).abs() { side as i8 } else { 0 }
    }

    /// Knocks the player to the right, or left if `side` is negative. It adds no height.
    pub fn knock_back(&mut self, side: i32) {
        self.vx = if side < 0 { -KNOCK } else { KNOCK };
        self.stun = KNOCK_TICKS;
        self.dash_clock = 0;
    }

    /// Advances one tick, with `keys` in hand.
    pub fn step(&mut self, input: Input, keys: KeySet, course: &Course) -> Events {
        let mut mover = Mover { course, keys, dashing: false, events: Events::default() };
        let steer = if self.stun > 0 { 0 } else { i32::from(input.steer.signum()) };
        self.count_down(input);
        self.resize(input.down && keys.meets(course.shrink), course);
        self.start_dash(input, steer, &mut mover);

        if self.is_dashing() {
            mover.dashing = true;
            (self.vx, self.vy) = (self.facing * RUN, 0);
            mover.slide(&mut self.body, self.facing * DASH);
            self.grounded = self.body.y % TILE == 0 && !mover.fall(&mut self.body.clone(), 1);
        } else {
            self.vx = approach(self.vx, steer * RUN, STRIDE);
            let dy = self.lift(input, &mut mover);
            if !mover.slide(&mut self.body, self.vx) {
                self.vx = 0;
            }
            self.move_vertically(dy, steer, input, &mut mover);
        }

        self.held = input;
        self.touch_ground(&mut mover);
        mover.events
    }

    #[inline]
    fn count_down(&mut self, input: Input) {
        for timer in [&mut self.buffer, &mut self.dash_clock, &mut self.stun] {
            *timer = timer.saturating_sub(1);
        }
        if input.jump && !self.held.jump {
            self.buffer = BUFFER_TICKS;
        }
    }

    #[inline]
    fn resize(&mut self, shrink: bool, course: &Course) {
        self.body.small = shrink || (self.body.small && self.body.is_cramped(course));
    }

    #[inline]
    fn start_dash(&mut self, input: Input, steer: i32, mover: &mut Mover<'_>) {
        if steer != 0 && !self.is_dashing() {
            self.facing = steer;
        }
        let ready = self.has_dash && self.dash_clock == 0 && self.stun == 0;
        if input.dash && !self.held.dash && ready && mover.keys.meets(mover.course.dash) {
            (self.dash_clock, self.has_dash) = (DASH_PERIOD_TICKS, false);
            mover.events.dashed = true;
            mover.events.used |= mover.course.dash;
        }
    }

    /// Sets the vertical speed, and returns how far down to move in this tick.
    #[inline]
    fn lift(&mut self, input: Input, mover: &mut Mover<'_>) -> i32 {
        let course = mover.course;
        let wants_jump = self.buffer > 0;
        if wants_jump && input.down && self.grounded && mover.drop_through(&mut self.body) {
            (self.buffer, self.coyote) = (0, 0);
        } else if self.is_swimming(course) {
            (self.buffer, self.coyote) = (0, 0);
            // Water ends a jump at once, or its speed would add to that of the leap out.
            let stroke = if input.jump { -SWIM } else { SINK };
            self.vy = approach(self.vy.max(-SWIM), stroke, WATER_DRAG);
            return self.vy;
        } else if wants_jump && self.coyote > 0 {
            mover.events.jumped = true;
            return self.launch(course.jump);
        } else if wants_jump && self.has_air_jump && mover.keys.meets(course.double_jump) {
            self.has_air_jump = false;
            mover.events.air_jumped = true;
            mover.events.used |= course.double_jump;
            return self.launch(course.air_jump);
        }
        self.vy = feel::pulled(if input.jump { self.vy } else { self.vy.max(-CUT) }, input.jump);
        self.vy
    }

    #[inline]
    fn launch(&mut self, launch: Launch) -> i32 {
        (self.vy, self.buffer, self.coyote) = (-launch.speed, 0, 0);
        self.vy + launch.excess
    }

    #[inline]
    fn move_vertically(&mut self, dy: i32, steer: i32, input: Input, mover: &mut Mover<'_>) {
        let (was_swimming, row) = (self.is_swimming(mover.course), self.body.feet().y);
        let free = if dy < 0 {
            mover.rise(&mut self.body, -dy, steer)
        } else {
            mover.fall(&mut self.body, dy)
        };
        if !free {
            self.vy = 0;
        }
        let grounded = !free && dy > 0;
        mover.events.landed = grounded && !self.grounded;
        self.grounded = grounded;

        if was_swimming && input.jump && self.body.feet().y < row && !self.is_swimming(mover.course)
        {
            // A swimmer leaps out as if the surface were a floor.
            self.body.y = row * TILE;
            let dy = self.launch(mover.course.jump);
            if !mover.rise(&mut self.body, -dy, steer) {
                self.vy = 0;
            }
            mover.events.jumped = true;
        }
    }

    #[inline]
    fn touch_ground(&mut self, mover: &mut Mover<'_>) {
        let course = mover.course;
        if self.body.touches_hazard(course) {
            *self = Self {
                held: self.held,
                facing: self.facing,
                ..Self::standing(self.footing, course)
            };
            mover.events.hurt = true;
            return;
        }
        if self.grounded || self.is_swimming(course) {
            (self.has_air_jump, self.has_dash) = (true, true);
        }
        if self.grounded {
            self.coyote = COYOTE_TICKS;
            let feet = self.body.feet();
            if course.has_floor(feet) && self.may_come_back_to(feet, course) {
                self.footing = feet;
            }
        } else {
            self.coyote = self.coyote.saturating_sub(1);
        }
    }
}
