//! The grapple: it pulls the player to a hook ahead, and throws the player on from there.

use keyhollow_world::DeviceKind;

use crate::body::Body;
use crate::collision::StepContext;
use crate::input::Input;
use crate::mechanics::Bound;
use crate::mechanics::devices::{PlacedDevice, hook};
use crate::player::{Hold, Player};
use crate::units::{HALF_PIXEL, floor_of};

/// 22.5 tiles a second.
const PULL_SPEED: i32 = 12 * HALF_PIXEL;
/// How high the player is thrown at the end of a pull, in hundredths of a tile.
pub(crate) const THROW_HUNDREDTHS: i32 = 250;
/// How long the last hook is passed over, so that the next press takes the next one.
const REST_TICKS: u8 = 30;

// The rule

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct GrappleState {
    /// Whether the button is down and has not yet caught a hook. So an early press still works.
    is_wanted: bool,
    /// The hook that was last let go, among the world's things, and how long it is passed over.
    last_hook: u32,
    rest_ticks: u8,
}

impl GrappleState {
    pub(crate) const READY: Self = Self { is_wanted: false, last_hook: 0, rest_ticks: 0 };

    pub(crate) const fn is_wanted(self) -> bool {
        self.is_wanted
    }

    pub(crate) const fn is_resting(self) -> bool {
        self.rest_ticks > 0
    }

    #[inline]
    pub(crate) fn update(&mut self, input: Input, last_input: Input) {
        self.is_wanted = input.grapple && (self.is_wanted || !last_input.grapple);
        self.rest_ticks = self.rest_ticks.saturating_sub(1);
    }
}

/// The nearest hook that is in sight and not behind a player who faces one way.
pub(crate) fn hook_ahead<'a>(
    player: &Player,
    facing: i32,
    devices: &'a [PlacedDevice],
) -> Option<&'a PlacedDevice> {
    let (feet, state) = (player.body.feet(), player.grapple);
    (devices.iter().filter(|it| it.device.kind == DeviceKind::Hook))
        .filter(|it| (it.tiles.min.x - feet.x) * facing >= 0 && it.is_grappled_from(feet))
        .filter(|it| !state.is_resting() || state.last_hook as usize != it.thing)
        .min_by_key(|it| hook::hanging_tile(it).distance(feet))
}

/// Starts a pull, if the player wants one and a hook is in reach.
#[inline]
pub(crate) fn try_start(player: &mut Player, context: &mut StepContext<'_>) {
    let is_busy = player.is_dashing()
        || player.knock_back.is_stunned()
        || matches!(player.hold, Hold::Hook { .. });
    if !player.grapple.is_wanted || is_busy {
        return;
    }
    let Some(placed) = hook_ahead(player, player.facing, context.devices) else { return };
    (player.hold, player.grapple.is_wanted) = (Hold::Hook { thing: placed.thing as u32 }, false);
    context.events.grappled = Some(placed.thing);
    context.events.used |= context.course.ability_keys.grapple;
}

/// Moves a player who is pulled for one tick, in place of running and gravity.
pub(crate) fn pull(player: &mut Player, thing: u32, context: &mut StepContext<'_>) {
    let (course, from) = (context.course, player.body);
    let Some(placed) = course.devices.get(thing as usize) else { return };
    let under = hook::hanging_tile(placed);
    let end = Body { x: Body::middle_of(under.x), y: floor_of(under.y), ..from };
    move_towards(&mut player.body, end, context);
    if !placed.pulls_in(player.body.feet()) {
        player.body = from;
    }
    player.jump.spend();
    (player.vx, player.vy, player.grounded) = (0, 0, false);
    if player.body != end && player.body != from {
        return;
    }
    // It has ended, at the hook or against something in the way.
    player.hold = Hold::Nothing;
    player.grapple = GrappleState { last_hook: thing, rest_ticks: REST_TICKS, ..player.grapple };
    if player.body == end {
        player.refill();
        player.vx = player.facing * player.run.least_top_speed();
        let dy = course.hook_throw.throw(player);
        if !context.move_straight_up(&mut player.body, -dy) {
            player.vy = 0;
        }
        context.events.flung = Some(placed.thing);
    }
}

/// Moves straight towards `end` for one tick, and along any wall, floor or ceiling in the way.
fn move_towards(body: &mut Body, end: Body, context: &mut StepContext<'_>) {
    let (dx, dy) = (end.x - body.x, end.y - body.y);
    let length = (dx * dx + dy * dy).isqrt().max(PULL_SPEED);
    let (across, down) =
        (dx * PULL_SPEED / length / HALF_PIXEL * HALF_PIXEL, dy * PULL_SPEED / length);
    let is_free_across = context.move_sideways(body, across);
    let down = if is_free_across { down } else { dy.clamp(-PULL_SPEED, PULL_SPEED) };
    let is_free_down = if down < 0 {
        context.move_straight_up(body, -down)
    } else {
        context.move_down(body, down)
    };
    if is_free_across && !is_free_down {
        context.move_sideways(body, dx.clamp(-PULL_SPEED, PULL_SPEED) - across);
    }
}

// The bound

/// The pull stays in the footholds of its hook, and the throw is no faster than a run.
pub(in crate::mechanics) const BOUND: Bound =
    Bound { sideways_speed: PULL_SPEED, ..Bound::NOTHING };
