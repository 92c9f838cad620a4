//! The gates that are climbed: a ledge, an ivy chimney, an updraft shaft and a hook shaft.
//!
//! Each is too high for everyone who lacks its ability, whatever else they hold, and anyone can drop
//! back down it. They are pieces of a [`GateCorridor`], and are drawn as its others are.

use keyhollow_world::{Ability, DeviceKind, Pos};

use super::dimensions::Dimensions;
use super::gate_corridor::{CORRIDOR_ROWS, GateCorridor};
use super::needs::Needs;
use super::stamp::{Material, Stamp, block};
use crate::gate_keys::GateKeys;

/// The length of the floor on top of a climb.
pub(super) const LANDING_LENGTH: i32 = 2;
/// The height of the opening at its foot, which keeps the room's own footholds out.
const OPENING_ROWS: i32 = 2;

/// A kind of gate that is climbed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Climb {
    Ledge,
    IvyChimney,
    UpdraftShaft,
    HookShaft,
}

impl Climb {
    const fn of(ability: Ability) -> Option<Self> {
        match ability {
            Ability::DoubleJump => Some(Self::Ledge),
            Ability::WallJump => Some(Self::IvyChimney),
            Ability::Glide => Some(Self::UpdraftShaft),
            Ability::Grapple => Some(Self::HookShaft),
            Ability::Shrink | Ability::Dash => None,
        }
    }

    /// The climbs that enforce `needs`.
    pub(super) fn all_for(needs: Needs, keys: GateKeys) -> impl Iterator<Item = Self> {
        let is_needed = move |&ability: &Ability| needs.takes(keys.abilities[ability]);
        Ability::ALL.into_iter().filter(is_needed).filter_map(Self::of)
    }

    /// From the floor at its foot to the floor on top.
    pub(super) const fn rows(self, dimensions: Dimensions) -> i32 {
        match self {
            Self::Ledge => dimensions.ledge,
            Self::IvyChimney | Self::UpdraftShaft | Self::HookShaft => dimensions.shaft,
        }
    }

    /// Draws it from its top, and leaves the corridor at its foot.
    pub(super) fn draw(self, corridor: &mut GateCorridor<'_>, dimensions: Dimensions) {
        corridor.straight(LANDING_LENGTH, CORRIDOR_ROWS);
        let (top, stamp) = (corridor.at, &mut *corridor.stamp);
        stamp.has_climb = true;
        let foot = top.y + self.rows(dimensions);
        stamp.draw(Material::Rock, block(top.x - LANDING_LENGTH - 1, top.y + 1, top.x, foot + 1));
        let width = match self {
            Self::Ledge => ledge(stamp, top, foot),
            Self::IvyChimney => ivy_chimney(stamp, top, foot),
            Self::UpdraftShaft => updraft_shaft(stamp, top, foot),
            Self::HookShaft => hook_shaft(stamp, top, foot),
        };
        corridor.at = Pos::new(top.x + width, foot);
        corridor.straight(1, OPENING_ROWS);
    }
}

// Each of these draws a shaft east of the landing, down to the row `foot`, and returns its width.

/// ```text
/// ##....#
/// ......#
/// ......#
/// >.....#
/// ##....#
/// ##.....
/// ##.....
/// #######
/// ```
fn ledge(stamp: &mut Stamp, Pos { x, y }: Pos, foot: i32) -> i32 {
    const WIDTH: i32 = 4;
    stamp.tunnel(block(x, y - CORRIDOR_ROWS, x + WIDTH - 1, foot));
    WIDTH
}

/// Narrow, with ivy on both walls to kick from one to the other.
///
/// ```text
/// ##...#
/// .....#
/// >....#
/// ##i.i#
/// ##i.i#
/// ##i...
/// ##....
/// ######
/// ```
fn ivy_chimney(stamp: &mut Stamp, Pos { x, y }: Pos, foot: i32) -> i32 {
    const WIDTH: i32 = 3;
    let east = x + WIDTH - 1;
    stamp.tunnel(block(x, y - CORRIDOR_ROWS, east, foot));
    stamp.device(DeviceKind::Ivy, block(x, y + 1, x, foot - 1));
    stamp.device(DeviceKind::Ivy, block(east, y + 1, east, foot - OPENING_ROWS));
    WIDTH
}

/// A flue that widens into a hood at its top, and into a hearth at its foot.
///
/// ```text
/// ##...##
/// ......#
/// ..uuu.#
/// >.uuu.#
/// ##uuu##
/// #.uuu..
/// #.uuu..
/// #######
/// ```
fn updraft_shaft(stamp: &mut Stamp, Pos { x, y }: Pos, foot: i32) -> i32 {
    const FLUE_WIDTH: i32 = 3;
    let east = x + FLUE_WIDTH - 1;
    stamp.tunnel(block(x, y - CORRIDOR_ROWS, east, foot));
    stamp.tunnel(block(x, y - CORRIDOR_ROWS + 1, east + 1, y));
    stamp.tunnel(block(x - 1, foot - OPENING_ROWS + 1, east + 1, foot));
    stamp.device(DeviceKind::Updraft, block(x, y - 1, east, foot));
    FLUE_WIDTH + 1
}

/// Wide, with a hook before a ledge that overhangs it.
///
/// ```text
/// ##....##
/// .......#
/// >..h...#
/// ##.....#
/// #......#
/// #.......
/// #.......
/// ########
/// ```
fn hook_shaft(stamp: &mut Stamp, Pos { x, y }: Pos, foot: i32) -> i32 {
    const WIDTH: i32 = 5;
    let (east, hook) = (x + WIDTH - 1, x + 1);
    stamp.tunnel(block(x, y - CORRIDOR_ROWS, east - 1, y));
    stamp.tunnel(block(x, y - CORRIDOR_ROWS + 1, east, foot));
    stamp.tunnel(block(x - 1, y + 3, x, foot));
    stamp.device(DeviceKind::Hook, block(hook, y, hook, y));
    WIDTH
}

/// Leads from the foot of one climb back up to the row `top`, where the next one starts. Anyone can
/// take it, in either direction.
pub(super) fn ladder(corridor: &mut GateCorridor<'_>, top: i32) {
    let Pos { x, y: foot } = corridor.at;
    corridor.stamp.tunnel(block(x, top - CORRIDOR_ROWS + 1, x, foot));
    corridor.stamp.device(DeviceKind::Ladder, block(x, top + 1, x, foot - OPENING_ROWS));
    corridor.at = Pos::new(x + 1, top);
}
