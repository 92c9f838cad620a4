//! Moves a body along one axis, as far as tiles, doors and devices let it.

use keyhollow_world::{DeviceKind, Dir, KeySet, Pos};

use crate::body::{Body, HALF_WIDTH};
use crate::course::Course;
use crate::events::Events;
use crate::mechanics::devices::clock::DeviceTimers;
use crate::mechanics::devices::state::Area;
use crate::mechanics::devices::{PlacedDevice, switch};
use crate::mechanics::{corner_slip, door};
use crate::units::{TILE, floor_of, tile_of};

/// What the rules of one tick share, and what has happened in it so far.
pub(crate) struct StepContext<'a> {
    pub course: &'a Course,
    pub keys: KeySet,
    /// Whether the body breaks the barriers that it moves into.
    pub breaks_barriers: bool,
    /// The devices near the player, and their state in this tick.
    pub devices: &'a [PlacedDevice],
    pub timers: &'a DeviceTimers,
    pub events: Events,
}

impl<'a> StepContext<'a> {
    #[inline]
    pub(crate) fn new(
        course: &'a Course,
        keys: KeySet,
        feet: Pos,
        timers: &'a DeviceTimers,
    ) -> Self {
        let devices = course.devices.near(feet);
        Self { course, keys, breaks_barriers: false, devices, timers, events: Events::default() }
    }

    /// A device of some kind that covers a tile near the player.
    #[inline]
    pub(crate) fn device_at(&self, kind: DeviceKind, at: Pos) -> Option<&'a PlacedDevice> {
        self.devices.iter().find(|placed| placed.device.kind == kind && placed.tiles.contains(at))
    }

    /// Moves sideways by under a tile. Returns whether the way was free.
    #[inline]
    pub(crate) fn move_sideways(&mut self, body: &mut Body, dx: i32) -> bool {
        let (now, next) = (body.tiles(), Body { x: body.x + dx, ..*body }.tiles());
        let (dir, column, x_at_wall) = if next.max.x > now.max.x {
            (Dir::East, next.max.x, next.max.x * TILE - HALF_WIDTH)
        } else if next.min.x < now.min.x {
            (Dir::West, next.min.x, now.min.x * TILE + HALF_WIDTH)
        } else {
            body.x += dx;
            return true;
        };
        let ahead = (now.min.y..now.max.y + 1).map(|y| Pos::new(column, y));
        let is_free = self.try_enter(*body, dir, ahead);
        body.x = if is_free { body.x + dx } else { x_at_wall };
        is_free
    }

    /// Moves up by under a tile, slipping round a corner that the head clips unless `steer` is
    /// towards it. Returns whether the way was free.
    #[inline]
    pub(crate) fn move_up(&mut self, body: &mut Body, height: i32, steer: i32) -> bool {
        self.rise(body, height, Some(steer))
    }

    /// Like [`Self::move_up`], but any corner stops the body.
    pub(crate) fn move_straight_up(&mut self, body: &mut Body, height: i32) -> bool {
        self.rise(body, height, None)
    }

    #[inline]
    fn rise(&mut self, body: &mut Body, height: i32, slips_with: Option<i32>) -> bool {
        let now = body.tiles();
        let head_row = tile_of(body.y - body.height() - height);
        let above = [now.min.x, now.max.x].into_iter().map(|x| Pos::new(x, head_row));
        let is_free = head_row == now.min.y
            || self.try_enter(*body, Dir::North, above)
            || slips_with.is_some_and(|steer| corner_slip::try_slip(body, head_row, steer, self));
        body.y = if is_free { body.y - height } else { now.min.y * TILE + body.height() };
        is_free
    }

    /// Moves down by under a tile. Returns whether the way was free.
    #[inline]
    pub(crate) fn move_down(&self, body: &mut Body, depth: i32) -> bool {
        let now = body.tiles();
        let has_floor = |&x: &i32| self.course.has_floor(Pos::new(x, now.max.y));
        let lands =
            tile_of(body.y + depth - 1) > now.max.y && [now.min.x, now.max.x].iter().any(has_floor);
        let end = if lands { floor_of(now.max.y) } else { body.y + depth };
        let ledge = if self.devices.is_empty() { None } else { self.ledge_above(*body, end) };
        body.y = ledge.unwrap_or(end);
        !lands && ledge.is_none()
    }

    /// The highest top of a device that a body would sink through on its way down to `end`.
    fn ledge_above(&self, body: Body, end: i32) -> Option<i32> {
        let near =
            self.devices.iter().filter(|placed| Area::of(placed.tiles).is_in_line_with(body));
        let ledges = near.filter_map(|placed| placed.ledge(self.timers));
        let under = ledges.filter(|ledge| ledge.is_in_line_with(body));
        under.map(|ledge| ledge.top).filter(|top| (body.y..end).contains(top)).min()
    }

    /// Whether `body` may enter all of `tiles` when it travels in `dir`. The doors among them are
    /// noted in the events.
    #[inline]
    pub(crate) fn try_enter(
        &mut self,
        body: Body,
        dir: Dir,
        tiles: impl Iterator<Item = Pos> + Clone,
    ) -> bool {
        if !self.devices.is_empty() && switch::stops_body(body, tiles.clone(), self) {
            return false;
        }
        for at in tiles.clone() {
            let flagged = self.course.flagged_tile(at);
            if flagged.has_door {
                return door::try_enter(body, dir, tiles, self);
            }
            if flagged.tile.blocks() {
                return false;
            }
        }
        true
    }
}
