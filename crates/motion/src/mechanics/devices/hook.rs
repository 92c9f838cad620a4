//! Hooks: what the [grapple](crate::mechanics::abilities::grapple) pulls the player to. This file
//! says from where.

use keyhollow_world::{Ability, Device, DeviceKind, Pos, Rect};

use super::{Foothold, PlacedDevice};
use crate::course::Course;
use crate::manoeuvre::{Stop, StopKind};
use crate::mechanics::abilities::grapple;
use crate::units::{TILE, hundredths_to_units};

/// The most tiles from the feet to where they hang under the hook.
pub const RANGE: i32 = 7;
/// The feet may be this many rows over where they will hang.
const ROWS_ABOVE: i32 = 2;
const ROWS: usize = (ROWS_ABOVE + 1 + RANGE) as usize;

// The rule

/// The tile that the feet are pulled to.
#[inline]
pub(crate) const fn hanging_tile(placed: &PlacedDevice) -> Pos {
    placed.tiles.min.offset(0, 1)
}

/// Some tiles within [`RANGE`] of a hook, as a bit for each.
#[derive(Clone, Copy, Debug, Default)]
struct TileSet([u16; ROWS]);

impl TileSet {
    /// `dx` and `dy` count from the hanging tile.
    #[inline]
    fn has(&self, dx: i32, dy: i32) -> bool {
        let row = usize::try_from(dy + ROWS_ABOVE).ok().and_then(|row| self.0.get(row));
        dx.abs() <= RANGE && row.is_some_and(|row| row >> (dx + RANGE) & 1 == 1)
    }

    fn add(&mut self, dx: i32, dy: i32) {
        self.0[(dy + ROWS_ABOVE) as usize] |= 1 << (dx + RANGE);
    }
}

/// The tiles round a hook in which the grapple works.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct HookReach {
    /// Those from which an open way leads to it that never turns away from it. A pull stays in them.
    pulled: TileSet,
    /// Those of them from which it is seen. A pull starts in them.
    sighted: TileSet,
}

impl HookReach {
    pub(super) fn of(device: &Device, hook: Pos, course: &Course) -> Self {
        let mut reach = Self::default();
        if device.kind != DeviceKind::Hook {
            return reach;
        }
        let is_open = |at| !course.tile(at).blocks() && course.door(at).is_none();
        // Each tile comes after its neighbours on the way to the hook.
        let outward = |before, after| (0..=after).chain((1..=before).map(|it: i32| -it));
        for dy in outward(ROWS_ABOVE, RANGE) {
            for dx in outward(RANGE, RANGE).filter(|dx| dx * dx + dy * dy <= RANGE * RANGE) {
                let at = hook.offset(dx, dy + 1);
                let leads_on = (dx, dy) == (0, 0)
                    || reach.pulled.has(dx - dx.signum(), dy)
                    || reach.pulled.has(dx, dy - dy.signum());
                if leads_on && is_open(at) {
                    reach.pulled.add(dx, dy);
                    if line(at, hook).all(is_open) {
                        reach.sighted.add(dx, dy);
                    }
                }
            }
        }
        reach
    }
}

/// The tiles on the straight line between the middles of two.
fn line(from: Pos, to: Pos) -> impl Iterator<Item = Pos> {
    let steps = (2 * from.distance(to)).max(1);
    let along = move |step: i32, length: i32| (2 * step * length + steps).div_euclid(2 * steps);
    (0..=steps).map(move |it| from.offset(along(it, to.x - from.x), along(it, to.y - from.y)))
}

impl PlacedDevice {
    /// Whether it is a hook that can be grappled with the feet in a tile.
    #[inline]
    pub fn is_grappled_from(&self, feet: Pos) -> bool {
        let under = hanging_tile(self);
        self.reach.sighted.has(feet.x - under.x, feet.y - under.y)
    }

    /// Whether a pull to it goes on with the feet in a tile.
    #[inline]
    pub(crate) fn pulls_in(&self, feet: Pos) -> bool {
        let under = hanging_tile(self);
        self.reach.pulled.has(feet.x - under.x, feet.y - under.y)
    }
}

// The bound

/// A pull may end anywhere on its way, and the throw at its end starts from the hanging tile.
pub(super) fn footholds(placed: &PlacedDevice) -> Vec<Foothold> {
    let under = hanging_tile(placed);
    let rise = |at: Pos| match at.y.cmp(&under.y) {
        _ if at == under => hundredths_to_units(grapple::THROW_HUNDREDTHS),
        // From below, the pull leads up into the next row.
        std::cmp::Ordering::Greater => TILE,
        _ => TILE - 1,
    };
    let tiles = Rect::spanning(under, under).grown(RANGE).tiles().filter(|&at| placed.pulls_in(at));
    tiles.map(|at| Foothold { at, rise: rise(at), needs: Some(Ability::Grapple) }).collect()
}

// The manoeuvres

pub(super) fn stop(placed: &PlacedDevice) -> Stop {
    let under = hanging_tile(placed);
    Stop::on(placed, StopKind::Hook, Rect::spanning(under, under))
}
