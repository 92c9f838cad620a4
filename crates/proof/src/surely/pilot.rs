//! A manoeuvre, and the pilot who flies it by watching the player and pressing buttons.

use keyhollow_motion::{Body, Course, Input, Player, TILE};
use keyhollow_world::Pos;

pub(crate) const PIXEL: i32 = TILE / 16;
/// How many ticks early or late a button may be pressed.
const TICK_SLACK: i32 = 3;
/// How many pixels to either side a manoeuvre may begin or take off.
pub(crate) const START_SLACK: i32 = 4;
/// How many pixels to either side it may be aimed. With this many the body still fits its tile.
pub(crate) const AIM_SLACK: i32 = 3;
/// The speed of a held jump [`TICK_SLACK`] ticks before its top.
const NEAR_APEX: i32 = -30;
/// How far over the bottom of a row a swimmer stays.
const SWIM_HEIGHT: i32 = TILE * 5 / 16;

/// How the player leaves the ground.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Takeoff {
    /// By walking, if at all.
    Walk,
    /// By a jump from standing, which under water is a swim.
    Jump,
    /// By a jump at the tile's edge.
    RunningJump,
    /// Down through a platform or hatch.
    Drop,
}

/// When the player turns towards the target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Turn {
    AtOnce,
    /// Beside the rock that is in the way, to slide along it.
    Beside,
    /// Clear of it.
    Clear,
}

/// When the second jump comes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AirJump {
    /// At the top of the first, for height.
    High,
    /// Back near the height of the take-off, for distance.
    Long,
}

/// A plan to get from rest on one tile to rest on another.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Manoeuvre {
    pub from: Pos,
    pub to: Pos,
    /// The column that the player keeps to until the turn.
    pub via: i32,
    /// The row that the feet must rise to.
    pub cruise: i32,
    pub takeoff: Takeoff,
    pub turn: Turn,
    pub air_jump: Option<AirJump>,
    /// From the ground at once, or else at the top of the last jump.
    pub dash: bool,
    pub crouch: bool,
}

impl Manoeuvre {
    /// A walk, to be varied.
    pub(crate) fn walk(from: Pos, to: Pos) -> Self {
        Self {
            from,
            to,
            via: from.x,
            cruise: from.y,
            takeoff: Takeoff::Walk,
            turn: Turn::AtOnce,
            air_jump: None,
            dash: false,
            crouch: false,
        }
    }

    /// The tiles up, across and down.
    pub(crate) fn length(&self) -> i32 {
        (self.to.x - self.from.x).abs() + self.from.y + self.to.y - 2 * self.cruise
    }

    /// 1 if it sets out to the right or straight, -1 if to the left.
    #[inline]
    pub(crate) fn side(&self) -> i32 {
        let first = if self.via == self.from.x { self.to.x } else { self.via };
        if first < self.from.x { -1 } else { 1 }
    }
}

/// How a person's try at a manoeuvre differs from the plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slack {
    /// From further back, aimed short, and late on every button.
    Timid = -1,
    Exact = 0,
    /// From further on, aimed long, and early on every button.
    Eager = 1,
}

/// A button's wait after the moment that calls for it.
#[derive(Clone, Copy, Default)]
struct Cue(Option<i32>);

impl Cue {
    #[inline]
    fn is_due(&mut self, called: bool, wait: i32) -> bool {
        self.0 = self.0.map(|waited| waited + 1).or(called.then_some(0));
        self.0.is_some_and(|waited| waited >= wait)
    }
}

/// The y of the soles of one who stands in a row.
#[inline]
pub(crate) const fn floor_of(row: i32) -> i32 {
    (row + 1) * TILE
}

/// Whether a swimmer should hold jump, to keep the feet in a row.
#[inline]
pub(crate) fn strokes(player: &Player, row: i32) -> bool {
    player.body().y + 2 * player.velocity().1 > floor_of(row) - SWIM_HEIGHT
}

/// Something that chooses each tick's input.
pub(crate) trait Pilot {
    /// The next input, or none if the attempt has failed.
    fn input(&mut self, player: &Player, course: &Course) -> Option<Input>;
    /// Whether all is done but coming to rest.
    fn may_land(&self) -> bool;
}

/// Flies one manoeuvre. Each cue comes [`TICK_SLACK`] ticks ahead, so that a try can be early.
pub(crate) struct Flier {
    /// Its air jump and its dash are taken out as they are done.
    plan: Manoeuvre,
    slack: i32,
    launched: bool,
    topped: bool,
    holding: bool,
    turn: Cue,
    release: Cue,
    air_jump: Cue,
    dash: Cue,
}

impl Flier {
    pub(crate) fn new(plan: Manoeuvre, slack: Slack) -> Self {
        let cue = Cue::default();
        Self {
            plan,
            slack: slack as i32,
            launched: false,
            topped: false,
            holding: false,
            turn: cue,
            release: cue,
            air_jump: cue,
            dash: cue,
        }
    }

    #[inline]
    fn wait(&self) -> i32 {
        TICK_SLACK * (1 - self.slack)
    }

    #[inline]
    fn steer(&mut self, player: &Player) -> i8 {
        let (plan, y, wait) = (&self.plan, player.body().y, self.wait());
        let rises = plan.cruise < plan.from.y;
        let turned = match (plan.turn, plan.takeoff) {
            (Turn::AtOnce, Takeoff::Jump | Takeoff::Drop) => {
                self.turn.is_due(true, wait - TICK_SLACK)
            }
            (Turn::AtOnce, _) => true,
            (Turn::Beside, _) if rises => self.turn.is_due(y <= floor_of(plan.cruise + 2), wait),
            (Turn::Clear, _) if rises => {
                self.turn.is_due(y <= floor_of(plan.cruise) + TILE / 2, wait)
            }
            (turn, _) => {
                let rows = if turn == Turn::Beside { 4 } else { 3 };
                self.turn.is_due(self.launched && y >= floor_of(plan.to.y - rows), wait)
            }
        };
        let column = if turned { plan.to.x } else { plan.via };
        player.steer_towards(Body::middle_of(column) + plan.side() * self.slack * AIM_SLACK * PIXEL)
    }

    #[inline]
    fn take_off(&mut self, player: &Player, input: &mut Input) {
        let side = self.plan.side();
        match self.plan.takeoff {
            Takeoff::Walk if self.plan.dash => {
                (input.dash, input.steer, self.plan.dash) = (true, side as i8, false);
            }
            Takeoff::Walk => self.launched = !player.is_grounded(),
            Takeoff::Drop if player.body().tiles().size().width > 1 => {
                input.steer = player.steer_towards(Body::middle_of(self.plan.from.x));
            }
            Takeoff::Drop => {
                (input.down, input.jump, input.steer, self.launched) = (true, true, 0, true);
            }
            Takeoff::Jump | Takeoff::RunningJump => {
                let next =
                    player.body().x + player.velocity().0 - Body::middle_of(self.plan.from.x);
                let edge = TILE / 2 + self.slack * START_SLACK * PIXEL;
                if self.plan.takeoff == Takeoff::Jump || next * side >= edge {
                    (input.down, input.jump, self.holding, self.launched) =
                        (false, true, true, true);
                }
            }
        }
    }

    #[inline(always)]
    fn fly(&mut self, player: &Player, swimming: bool, input: &mut Input) {
        let (body, vy, wait) = (player.body(), player.velocity().1, self.wait());
        let (plan, aloft) = (&mut self.plan, !swimming && !player.is_grounded());
        let is_over = self.topped && body.feet().x == plan.to.x && body.y <= floor_of(plan.to.y);
        if self.release.is_due(is_over, wait) {
            return;
        }
        if swimming && matches!(plan.takeoff, Takeoff::Jump | Takeoff::RunningJump) {
            self.holding = strokes(player, plan.cruise);
        }
        input.jump = self.holding;
        if let Some(when) = plan.air_jump {
            let called = match when {
                AirJump::High => vy >= NEAR_APEX,
                AirJump::Long => vy > 0 && body.y >= floor_of(plan.from.y - 1),
            };
            if self.air_jump.is_due(aloft && called, wait) {
                // The button comes up for this tick, and goes down again in the next.
                self.holding = !self.holding;
                input.jump = self.holding;
                plan.air_jump = plan.air_jump.filter(|_| !self.holding);
            }
        } else if plan.dash && self.dash.is_due(aloft && vy >= NEAR_APEX, wait) {
            (input.dash, input.steer, plan.dash) = (true, plan.side() as i8, false);
        }
    }
}

impl Pilot for Flier {
    #[inline(always)]
    fn input(&mut self, player: &Player, course: &Course) -> Option<Input> {
        let y = player.body().y;
        self.topped |= y <= floor_of(self.plan.cruise);
        let mut input = Input::default();
        (input.steer, input.down) = (self.steer(player), self.plan.crouch);
        if !self.launched {
            self.take_off(player, &mut input);
            return Some(input);
        }
        let swimming = player.is_swimming(course);
        let can_rise = swimming || player.velocity().1 < 0 || self.plan.air_jump.is_some();
        self.fly(player, swimming, &mut input);
        (can_rise || y <= floor_of(self.plan.to.y)).then_some(input)
    }

    #[inline]
    fn may_land(&self) -> bool {
        self.topped
    }
}
