//! The gates that are crossed: a bed of hazards that is too wide for whoever lacks an ability.
//!
//! A gap is a piece of a [`GateCorridor`], and takes its ability in both directions.
//! [`gap_sizes`](super::gap_sizes) says how wide it is.

use keyhollow_world::{Ability, DeviceKind, Pos, Rect};

use super::gate_corridor::{CORRIDOR_ROWS, GateCorridor};
use super::stamp::{Material, block};

/// The floor on either side, to stop on and to take a run from.
const BANK_LENGTH: i32 = 3;
/// The most columns from a bank or an updraft to the next.
const UPDRAFT_SPACING: i32 = 9;
/// The most columns from a bank or a hook to the next.
const HOOK_SPACING: i32 = 6;
/// How far hooks hang over the feet of someone on a bank, in rows. They take turns.
const HOOK_HEIGHTS: [i32; 2] = [3, 2];

/// How a gap is crossed, which decides its shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum GapKind {
    /// ```text
    /// ##############
    /// ..............
    /// ..............
    /// >.............
    /// ###^^^^^^^^###
    /// ```
    LowRoof,
    /// ```text
    /// #######....#######
    /// ###.....uu.....###
    /// ........uu........
    /// >.......uu........
    /// ###.....uu.....###
    /// ###^^^^^^^^^^^^###
    /// ```
    Chasm,
    /// ```text
    /// ####...........####
    /// ##....h..........##
    /// ............h......
    /// >..................
    /// ###.............###
    /// ###^^^^^^^^^^^^^###
    /// ```
    HookedVoid,
}

impl GapKind {
    /// The gap that an ability crosses, if it has one.
    pub(super) const fn of(ability: Ability) -> Option<Self> {
        match ability {
            Ability::Dash => Some(Self::LowRoof),
            Ability::Glide => Some(Self::Chasm),
            Ability::Grapple => Some(Self::HookedVoid),
            Ability::Shrink | Ability::DoubleJump | Ability::WallJump => None,
        }
    }

    /// How far below the banks its hazards lie, in rows.
    const fn depth(self) -> i32 {
        match self {
            Self::LowRoof => 1,
            Self::Chasm | Self::HookedVoid => 3,
        }
    }
}

/// A gap with its measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Gap {
    pub kind: GapKind,
    /// The width of its bed of hazards.
    pub columns: i32,
    /// The rows of air above its banks, less the vaults over its updrafts.
    pub rows: i32,
}

impl Gap {
    pub(super) fn draw(self, corridor: &mut GateCorridor<'_>) {
        // The roof rises by a row with each tile of a bank.
        let bank = (0..BANK_LENGTH).map(|tile| (CORRIDOR_ROWS + tile).min(self.rows));
        bank.clone().for_each(|rows| corridor.straight(1, rows));
        let (Pos { x: west, y }, stamp) = (corridor.at, &mut *corridor.stamp);
        let (east, roof, bed) = (west + self.columns - 1, y - self.rows, y + self.kind.depth());
        stamp.tunnel(block(west, roof + 1, east, bed));
        stamp.draw(Material::GateHazard, block(west, bed, east, bed));
        // In an open room, a roof one tile thick would look like a lid.
        stamp.draw(Material::Rock, block(west + 1, roof - 1, east - 1, roof - 1));
        match self.kind {
            GapKind::LowRoof => {}
            GapKind::Chasm => {
                for x in self.spaced(UPDRAFT_SPACING).map(|column| west + column) {
                    stamp.tunnel(block(x - 2, roof, x + 2, roof));
                    stamp.device(DeviceKind::Updraft, block(x - 1, roof + 3, x + 1, bed - 1));
                }
            }
            GapKind::HookedVoid => {
                for (column, height) in self.spaced(HOOK_SPACING).zip(HOOK_HEIGHTS.iter().cycle()) {
                    let hook = Pos::new(west + column, y - height);
                    stamp.device(DeviceKind::Hook, Rect::spanning(hook, hook));
                }
            }
        }
        corridor.at.x = east + 1;
        bank.rev().for_each(|rows| corridor.straight(1, rows));
    }

    /// The columns, counted from the west end, that cut it into equal parts of at most `spacing`.
    fn spaced(self, spacing: i32) -> impl Iterator<Item = i32> {
        let span = self.columns + 1;
        let parts = (span + spacing - 1) / spacing;
        (1..parts).map(move |part| (span * part + parts / 2) / parts - 1)
    }
}
