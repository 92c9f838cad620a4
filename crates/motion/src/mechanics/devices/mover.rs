//! Movers: platforms that go to and fro between two corners of their rectangle.
//!
//! A mover only carries. It never pushes, so it crushes nobody: a rider who meets a wall is
//! scraped off, and one who meets a ceiling sinks through it.

use keyhollow_world::{DeviceKind, Dir, Pos, Rect};

use super::clock::DeviceTimers;
use super::state::{Area, DeviceStage, DeviceState};
use super::{Foothold, PlacedDevice};
use crate::collision::StepContext;
use crate::course::Course;
use crate::manoeuvre::{Stop, StopKind};
use crate::mechanics::Bound;
use crate::player::Player;
use crate::units::{HALF_PIXEL, PIXEL, TILE, tile_of};

/// The platform is this much shorter at each end than its tiles, so that it passes a player who
/// waits beside its path.
const INSET: i32 = 2 * PIXEL;
/// More than any mover of a valid world goes in a tick. A player who drops through one falls this
/// fast at once, or it would catch up.
pub(crate) const TOP_SPEED: i32 = 7 * HALF_PIXEL;

// The rule

/// How much of `length` something has gone at a phase, if it goes to and fro and waits at each end.
pub(super) fn to_and_fro(placed: &PlacedDevice, phase: i32, length: i32) -> i32 {
    let (half, crossing) = (placed.device.period / 2, placed.device.crossing_ticks().max(1));
    let since_setting_out = (phase % half.max(1) - (half - crossing)).max(0);
    let gone = if phase < half { since_setting_out } else { crossing - since_setting_out };
    length * gone / crossing
}

fn platform_at(placed: &PlacedDevice, phase: i32) -> Area {
    let (all, width) = (Area::of(placed.tiles), placed.device.width * TILE);
    let across = to_and_fro(placed, phase, all.right - all.left - width) / HALF_PIXEL * HALF_PIXEL;
    let sets_out_west = placed.device.facing == Dir::West;
    let left = if sets_out_west { all.right - width - across } else { all.left + across };
    let top = all.top + to_and_fro(placed, phase, all.bottom - all.top - TILE);
    Area { left: left + INSET, top, right: left + width - INSET, bottom: top + TILE }
}

pub(super) fn state(placed: &PlacedDevice, timers: &DeviceTimers) -> DeviceState {
    DeviceState::lasting(platform_at(placed, timers.phases_of(placed)[0]), DeviceStage::Ready)
}

/// All that it can carry or catch.
pub(super) fn sweep(placed: &PlacedDevice) -> Area {
    let all = Area::of(placed.tiles);
    Area { left: all.left + INSET, top: all.top - 1, right: all.right - INSET, ..all }
}

/// Takes along a player who stands on a mover, or whom one rises into.
pub(crate) fn carry(player: &mut Player, context: &mut StepContext<'_>) {
    for placed in context.devices.iter().filter(|it| it.device.kind == DeviceKind::Mover) {
        let (body, all) = (player.body, sweep(placed));
        if player.vy < 0 || !all.is_in_line_with(body) || !(all.top..all.bottom).contains(&body.y) {
            continue;
        }
        let [now, before] = player.timers.phases_of(placed).map(|it| platform_at(placed, it));
        let is_met = (now.top.min(before.top)..=before.top).contains(&body.y);
        // One who stands half on a floor stays there.
        let is_on_floor = body.y % TILE == 0 && context.course.has_floor(body.feet());
        let is_lifted = now.top < body.y && (before.left..before.right).contains(&body.x);
        if !is_met || !before.is_in_line_with(body) || is_on_floor && !is_lifted {
            continue;
        }
        context.events.met_timed = true;
        if player.grounded {
            context.move_sideways(&mut player.body, now.left - before.left);
        }
        if now.top < body.y {
            context.move_straight_up(&mut player.body, body.y - now.top);
        } else if player.grounded {
            context.move_down(&mut player.body, now.top - body.y);
        }
        return;
    }
}

// The bound

pub(super) const BOUND: Bound = Bound { sideways_shift: TOP_SPEED, ..Bound::NOTHING };

/// All that it sweeps is footing. Below its top row, that is at any height.
pub(super) fn footholds(placed: &PlacedDevice, course: &Course) -> Vec<Foothold> {
    let (tiles, jump) = (stop(placed).tiles, course.jump.height());
    let rise = |y| if y == tiles.min.y { jump } else { TILE - 1 + jump };
    tiles.tiles().map(|at| Foothold { at, rise: rise(at.y), needs: None }).collect()
}

// The manoeuvres

pub(super) fn stop(placed: &PlacedDevice) -> Stop {
    let Rect { min, max } = placed.tiles;
    Stop::on(placed, StopKind::Mover, Rect { min: min.offset(0, -1), max: max.offset(0, -1) })
}

impl PlacedDevice {
    /// The tile that a mover's rider is in at a phase of the room's clock.
    pub fn mover_tile_at(&self, phase: u16) -> Pos {
        let area = platform_at(self, (i32::from(phase) + self.device.offset) % self.device.period);
        Pos::new(tile_of(area.left.midpoint(area.right)), tile_of(area.top - 1))
    }
}

/// The middle of its platform's top, some ticks from now.
pub(crate) fn middle_in(placed: &PlacedDevice, timers: &DeviceTimers, ticks: i32) -> (i32, i32) {
    let area = platform_at(placed, (timers.phases_of(placed)[0] + ticks) % placed.device.period);
    (area.left.midpoint(area.right), area.top)
}
