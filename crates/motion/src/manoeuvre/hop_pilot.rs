//! The pilot who flies one hop, by watching the player and the devices as a person does.

use keyhollow_world::{Dir, PerAbility, Pos};

use super::hands::{Hands, Press};
use super::hop::{Hop, StopKind, Wait};
use super::slack::SLACK_TICKS;
use super::{Flight, Takeoff};
use crate::body::Body;
use crate::course::Course;
use crate::events::Events;
use crate::input::Input;
use crate::mechanics::abilities::dash::DashPilot;
use crate::mechanics::abilities::double_jump::DoubleJumpPilot;
use crate::mechanics::abilities::grapple;
use crate::mechanics::devices::state::DeviceStage;
use crate::mechanics::devices::{hook, mover};
use crate::mechanics::swim;
use crate::player::{Hold, Player};
use crate::units::{TILE, floor_of, tile_of};

/// How far ahead a pilot looks at a mover.
const MOVER_LEAD_TICKS: i32 = 6;
/// A running jump that meets no edge takes off this near to its aim.
const TAKEOFF_DISTANCE: i32 = 5 * TILE / 2;
/// A late turn is called for this many rows under the aim on the way up, or over it on the way down.
const TURN_ROWS: [i32; 2] = [1, 4];

/// How far a hop has come.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Waiting,
    TakingOff,
    Flying,
}

/// Flies one hop.
pub struct HopPilot {
    pub hop: Hop,
    pub hands: Hands,
    stage: Stage,
    /// The tile that the feet were in when the hop began, and then when it took off.
    start: Pos,
    /// The row of the soles one tick ago.
    last_y: Option<i32>,
    holds_jump: bool,
    double_jump: DoubleJumpPilot,
    dash: DashPilot,
}

impl HopPilot {
    /// For a player who has just arrived at the hop's first stop.
    pub fn new(hop: Hop, hands: impl Into<Hands>, player: &Player) -> Self {
        // The last two are called for by the stops, and shrinking and gliding need no state.
        let PerAbility { double_jump, dash, shrink: _, glide: _, wall_jump: _, grapple: _ } =
            hop.abilities;
        Self {
            hop,
            hands: hands.into(),
            stage: Stage::Waiting,
            start: player.body.feet(),
            last_y: None,
            holds_jump: player.last_input.jump && player.vy < 0 && player.hold == Hold::Nothing,
            double_jump: DoubleJumpPilot::new(double_jump, hop.second_jump),
            dash: DashPilot::new(dash),
        }
    }

    /// Whether the player is meant to stay at the first stop just now.
    pub fn is_waiting(&self) -> bool {
        self.stage == Stage::Waiting
    }

    /// The next input, or none if the hop has failed.
    pub fn input(&mut self, player: &Player, course: &Course) -> Option<Input> {
        self.hands.advance(player);
        let mut input = Input::default();
        if self.stage == Stage::Waiting && self.stay(player, course, &mut input) {
            return Some(input);
        }
        input = Input { down: self.hop.abilities.shrink, ..Input::default() };
        input.steer = self.steer(player, course);
        if self.stage == Stage::TakingOff {
            self.take_off(player, course, &mut input);
        } else {
            self.fly(player, course, &mut input);
        }
        self.reach_for_stop(player, course, &mut input);
        let jumps = input.jump && !player.last_input.jump;
        (jumps || !self.has_missed(player, course)).then_some(input)
    }

    /// Whether the tick that gave `player` and `events` has ended the hop.
    pub fn has_arrived(&self, player: &Player, events: &Events, course: &Course) -> bool {
        let (to, feet) = (&self.hop.to, player.body.feet());
        let is_there = to.tiles.contains(feet);
        let is_standing = player.grounded && !player.is_dashing();
        self.stage != Stage::Waiting
            && match to.kind {
                StopKind::Floor => is_there && is_standing && player.vx == 0,
                StopKind::SweptFloor => is_there && is_standing,
                StopKind::Ledge | StopKind::Mover => {
                    let ledge =
                        to.thing.and_then(|it| course.devices.get(it)?.ledge(&player.timers));
                    let is_on_it = ledge.is_some_and(|ledge| {
                        ledge.top == player.body.y
                            && (ledge.left..ledge.right).contains(&player.body.x)
                    });
                    is_standing && is_on_it
                }
                StopKind::Spring => events.sprung == to.thing,
                StopKind::Updraft => is_there && player.hold == Hold::Canopy,
                StopKind::Ladder => is_there && player.hold == Hold::Ladder,
                StopKind::Ivy { side } => is_there && events.clung && player.facing == side,
                StopKind::Hook => events.flung == to.thing,
                StopKind::Refill => events.refilled == to.thing,
                StopKind::Button => is_there,
            }
    }

    /// Keeps the player at the first stop until it is time to leave. Returns whether it did.
    fn stay(&mut self, player: &Player, course: &Course, input: &mut Input) -> bool {
        let (hop, body) = (&self.hop, player.body);
        let is_called_for = match hop.wait {
            Wait::Nothing => true,
            Wait::Phase(phase) => phase.has_come(player),
            Wait::Row(row) => {
                let is_stuck = self.last_y.replace(body.y) == Some(body.y);
                let rises = row < self.start.y || hop.from.kind == StopKind::Updraft;
                is_stuck || if rises { body.feet().y <= row } else { body.feet().y >= row }
            }
        };
        let delay = match (hop.from.kind, hop.takeoff) {
            // The start has its errors already, and so has the take-off of a running jump.
            (StopKind::Floor, _)
            | (StopKind::Ledge | StopKind::SweptFloor, Takeoff::Walk | Takeoff::RunningJump) => 0,
            // A turn in flight is meant to come at once, so it cannot be called for ahead.
            (StopKind::Spring | StopKind::Hook | StopKind::Refill | StopKind::Button, _) => {
                self.hands.slack.delay() - SLACK_TICKS
            }
            _ => self.hands.slack.delay(),
        };
        if self.hands.is_due(Press::Start, is_called_for, delay) {
            (self.stage, self.start) = (Stage::TakingOff, body.feet());
            return false;
        }
        // An updraft is ridden on the side that it will be left by.
        let near = if hop.from.kind == StopKind::Updraft { hop.aim } else { self.start };
        let stays_at = Body::middle_of(hop.from.nearest(near).x);
        (input.steer, input.jump) = (player.steer_towards(stays_at), self.holds_jump);
        input.down = body.small;
        match (hop.from.kind, hop.wait) {
            (StopKind::Mover, _) => {
                input.down |= hop.abilities.shrink;
                input.steer =
                    player.steer_towards(middle_of_mover(hop.from.thing, player, course, 0));
            }
            (StopKind::Ladder, Wait::Row(row)) if !is_called_for => {
                (input.steer, input.climb) = (0, (row - body.feet().y).signum() as i8);
            }
            (StopKind::Ladder, _) => input.steer = 0,
            (StopKind::Updraft, _) => input.glide = true,
            (StopKind::Ivy { side }, _) => (input.steer, input.grip) = (side as i8, true),
            (StopKind::Hook | StopKind::Refill, _) => input.steer = player.last_input.steer,
            (
                StopKind::Floor
                | StopKind::SweptFloor
                | StopKind::Ledge
                | StopKind::Spring
                | StopKind::Button,
                _,
            ) => {}
        }
        true
    }

    /// Where the player's middle should come to.
    fn aim_x(&self, player: &Player, course: &Course) -> i32 {
        let Hop { to, aim, .. } = self.hop;
        let x = match to.kind {
            StopKind::Mover => middle_of_mover(to.thing, player, course, MOVER_LEAD_TICKS),
            StopKind::Ivy { side } => return Body::middle_of(aim.x + 2 * side),
            // It is flown through at full speed.
            StopKind::Refill => return Body::middle_of(aim.x + self.side()),
            _ => Body::middle_of(aim.x),
        };
        let error = if to.kind.is_landed_on() {
            self.hands.landing_error(player)
        } else {
            self.hands.slack.aim_error()
        };
        x + self.side() * error
    }

    /// 1 if the hop goes to the right or straight, -1 if to the left.
    fn side(&self) -> i32 {
        if self.hop.aim.x < self.start.x { -1 } else { 1 }
    }

    fn steer(&mut self, player: &Player, course: &Course) -> i8 {
        let (aim, y) = (self.hop.aim, player.body.y);
        let is_level = if aim.y < self.start.y {
            y <= floor_of(aim.y + TURN_ROWS[0])
        } else {
            y >= floor_of(aim.y - TURN_ROWS[1])
        };
        let (is_called_for, delay) =
            if self.hop.turns_late { (is_level, self.hands.slack.delay()) } else { (true, 0) };
        if !self.hands.is_due(Press::Turn, is_called_for, delay) {
            return player.steer_towards(Body::middle_of(self.start.x));
        }
        player.steer_towards(self.aim_x(player, course))
    }

    fn take_off(&mut self, player: &Player, course: &Course, input: &mut Input) {
        let can_jump = player.grounded
            || player.is_swimming(course)
            || matches!(player.hold, Hold::Ladder | Hold::Ivy { .. });
        input.grip = matches!(self.hop.from.kind, StopKind::Ivy { .. });
        match self.hop.takeoff {
            Takeoff::Walk => {
                (self.stage, input.grip) = (Stage::Flying, false);
                self.fly(player, course, input);
            }
            // A button that is still down cannot be pressed.
            _ if player.last_input.jump => {}
            Takeoff::Drop if !can_jump => {}
            Takeoff::Drop => {
                (input.down, input.jump, self.stage) = (true, true, Stage::Flying);
            }
            Takeoff::Jump | Takeoff::RunningJump => {
                let is_called_for = can_jump
                    && (self.hop.takeoff == Takeoff::Jump || self.is_at_edge(player, course));
                if !self.hands.is_due(Press::Jump, is_called_for, 0) {
                    return;
                }
                // With down held, jump would drop through a platform.
                (input.down, input.jump, self.holds_jump) = (false, true, true);
                (self.stage, self.start) = (Stage::Flying, player.body.feet());
            }
        }
    }

    /// Whether the next tick takes the player's middle off the floor, to a wall, or near to the aim;
    /// or the ledge underfoot is about to go.
    fn is_at_edge(&self, player: &Player, course: &Course) -> bool {
        let (body, side) = (player.body, self.side());
        let x = body.x + player.vx - side * self.hands.slack.takeoff_error();
        let next = Pos::new(tile_of(x), body.feet().y);
        let mut ledges = course.devices.near(next).iter().filter_map(|it| it.ledge(&player.timers));
        let is_carried = body.y % TILE == 0 && course.is_footing(next)
            || ledges.any(|ledge| ledge.top == body.y && (ledge.left..ledge.right).contains(&x));
        let ahead = Pos::new(tile_of(x + side * TILE / 2), next.y);
        let is_near = (self.aim_x(player, course) - x) * side <= TAKEOFF_DISTANCE;
        let is_under_way = player.vx * side > 0;
        let state = self.hop.from.thing.and_then(|it| player.device_state(it, course));
        let is_giving_way = state.is_some_and(|it| {
            let spare_ticks = 3 * SLACK_TICKS - self.hands.slack.delay();
            it.stage == DeviceStage::Warning && it.ticks_left <= Some(spare_ticks)
        });
        is_giving_way || is_under_way && (!is_carried || is_near || course.tile(ahead).blocks())
    }

    fn fly(&mut self, player: &Player, course: &Course, input: &mut Input) {
        let (hop, body, delay) = (&self.hop, player.body, self.hands.slack.delay());
        let is_swimming = player.is_swimming(course);
        let lands = hop.to.kind.is_landed_on() && hop.to.kind != StopKind::Mover;
        let is_over_landing = lands && body.feet().x == hop.aim.x && body.y <= floor_of(hop.aim.y);
        if self.hands.is_due(Press::Release, is_over_landing, delay) {
            return;
        }
        if is_swimming {
            self.holds_jump = swim::should_stroke(player, hop.aim.y);
        } else if player.grounded {
            self.holds_jump = false;
        }
        let is_in_air = !is_swimming
            && !player.grounded
            && !player.is_dashing()
            && matches!(player.hold, Hold::Nothing | Hold::Canopy);
        let (from_row, side) = (self.start.y, self.side());
        let flight = Flight { player, course, from_row, side, is_in_air };
        if self.double_jump.is_pending() {
            self.double_jump.press_in_flight(&flight, &mut self.hands, &mut self.holds_jump);
        } else if self.dash.is_pending() {
            self.dash.press_in_flight(&flight, &mut self.hands, input);
        } else if hop.abilities.glide || hop.to.kind == StopKind::Updraft {
            input.glide = self.hands.is_due(Press::Glide, is_in_air && player.vy >= 0, delay);
        }
        input.glide |= hop.from.kind == StopKind::Updraft && hop.abilities.glide;
        input.jump = self.holds_jump;
    }

    /// Holds the buttons that the last stop takes.
    fn reach_for_stop(&mut self, player: &Player, course: &Course, input: &mut Input) {
        let (to, feet) = (&self.hop.to, player.body.feet());
        match to.kind {
            StopKind::Ladder if to.tiles.contains(feet) => input.climb = -1,
            StopKind::Ladder if to.tiles.contains(feet.step(Dir::South)) => input.climb = 1,
            StopKind::Ivy { .. } => {
                input.grip |= self.stage == Stage::Flying && player.hold != Hold::Ladder
            }
            StopKind::Updraft => input.glide |= to.tiles.contains(feet),
            StopKind::Hook if player.pulled_to().is_some() => {
                (input.grapple, input.steer) = (true, player.facing as i8);
            }
            StopKind::Hook => {
                // Nothing may depend on which way a player at rest happens to face.
                let facing = if input.steer == 0 { self.side() } else { input.steer.into() };
                let ahead = grapple::hook_ahead(player, facing, course.devices.near(feet));
                let is_in_reach =
                    self.stage == Stage::Flying && ahead.map(|it| it.thing) == to.thing;
                // A button that is still down from the last hook catches nothing.
                let is_spent = player.last_input.grapple && !player.grapple.is_wanted();
                input.grapple =
                    self.hands.is_due(Press::Grapple, is_in_reach, self.hands.slack.delay())
                        && !is_spent;
                if input.grapple {
                    input.steer = facing as i8;
                }
            }
            _ => {}
        }
    }

    /// Whether the player is under the last stop, and has no means to rise to it.
    fn has_missed(&self, player: &Player, course: &Course) -> bool {
        let spare_rows = if self.hop.to.kind == StopKind::Hook { hook::RANGE } else { 0 };
        let can_rise = self.stage != Stage::Flying
            || player.vy <= 0
            || player.hold != Hold::Nothing
            || self.double_jump.is_pending()
            || player.is_swimming(course);
        !can_rise && player.body.y > floor_of(self.hop.to.tiles.max.y + spare_rows)
    }
}

fn middle_of_mover(thing: Option<usize>, player: &Player, course: &Course, ticks: i32) -> i32 {
    let placed = thing.and_then(|thing| course.devices.get(thing));
    placed.map_or(player.body.x, |placed| mover::middle_in(placed, &player.timers, ticks).0)
}
