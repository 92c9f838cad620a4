//! Draws a room's half of a doorway, with the gates that stand in it.
//!
//! Doors lie across the border, where both rooms see them. Every other gate stands in the room
//! that it keeps the player from leaving, so nobody sets foot in a room without the keys for it.

use keyhollow_motion::mechanics::abilities::shrink::CRAWLWAY_ROWS;
use keyhollow_world::{DeviceKind, Dir, KeySet, Pos, Rect};

use super::climb::Climb;
use super::dimensions::Dimensions;
use super::gap::Gap;
use super::gate_corridor::{CORRIDOR_ROWS, GateCorridor, is_crawled_both_ways};
use super::needs::Needs;
use super::stamp::{Material, Stamp, block};
use crate::gate_keys::GateKeys;

/// A hole in a floor or a ceiling reaches this many columns to either side of its middle.
const HOLE_RADIUS: i32 = 1;
/// The column beside the hole: its wall, or the start of a corridor.
const BESIDE_HOLE: i32 = HOLE_RADIUS + 1;
/// The rows of the two platforms under a hatch. The upper one is for standing inside the hatch.
const HATCH_PLATFORM_ROWS: [i32; 2] = [1, 3];
/// The row of a hook in a ceiling's hole, and of the planks beside it. They serve a hatch too.
const HOOK_ROW: i32 = HATCH_PLATFORM_ROWS[0];
/// The rows between the end of a chute's walls and the platform that the player lands on.
const CHUTE_EXIT_ROWS: i32 = 2;

/// What one half of a doorway has to do.
#[derive(Clone, Copy, Debug)]
pub(super) struct DoorwayHalf {
    /// What it takes to leave this room by the doorway.
    pub exit: Needs,
    /// What it takes to come into this room by it.
    pub entry: Needs,
    pub keys: GateKeys,
    pub dimensions: Dimensions,
    /// Whether it takes the form that needs more room: a winding crawlway for a straight one, and a
    /// chute for a one-way hatch.
    pub is_long_form: bool,
}

/// The way up to a hole in a ceiling.
struct Ascent {
    /// The rows of its platforms, from the top down.
    platform_rows: Vec<i32>,
    /// The last row that has walls, which keep the player from jumping in from the side.
    last_walled_row: i32,
}

impl DoorwayHalf {
    /// The half in the room on the other side.
    pub(super) fn other_half(self) -> Self {
        Self { exit: self.entry, entry: self.exit, ..self }
    }

    /// In a west wall, with `[0, 0]` the room's first tile and the row that the feet are in.
    ///
    /// The door on the border belongs to both halves, so just one of them `draws_door`. A `gap`
    /// comes on top of what `exit` and `entry` take.
    pub(super) fn in_wall(self, draws_door: bool, gap: Option<Gap>) -> Stamp {
        let Self { exit, entry, keys, dimensions, .. } = self;
        let is_crawlway = is_crawled_both_ways(exit, entry, keys);
        let rows = if is_crawlway { CRAWLWAY_ROWS } else { CORRIDOR_ROWS };

        let mut stamp = Stamp::default();
        let border_keys = self.border_keys();
        let (west, east) = (exit.only(border_keys), entry.only(border_keys));
        if draws_door && (west, east) != (Needs::FREE, Needs::FREE) {
            stamp.door(block(-1, 1 - rows, 0, 0), [(Dir::West, west), (Dir::East, east)]);
        }

        let mut corridor = GateCorridor { stamp: &mut stamp, at: Pos::default() };
        corridor.straight(1, rows);
        let mut still_ungated = exit.without(border_keys);
        if is_crawlway {
            // It comes first, so that it runs on into that of the other half.
            if self.is_long_form {
                corridor.winding_crawlway()
            } else {
                corridor.crawlway()
            }
            still_ungated = still_ungated.without(keys.abilities.shrink);
        }
        if let Some(gap) = gap {
            gap.draw(&mut corridor);
        }
        corridor.ability_gates(still_ungated, entry, keys, dimensions);
        corridor.open_into_room();
        stamp
    }

    /// In a floor, with `[0, 0]` the middle of the hole, in the room's last row.
    pub(super) fn in_floor(self) -> Stamp {
        let Self { exit, entry, keys, .. } = self;
        let mut stamp = Stamp::default();
        stamp.draw(Material::GatePlatform, hole(0, 0));
        if self.other_half().has_hatch() {
            let ways = [(Dir::South, exit.only(keys.doors)), (Dir::North, entry.only(keys.doors))];
            stamp.door(hole(0, 1), ways);
        }
        // An updraft from below blows on until the feet are over this floor, so it starts here.
        if self.other_half().climb_in_hole() == Some(Climb::UpdraftShaft) {
            stamp.device(DeviceKind::Updraft, hole(-1, self.dimensions.shaft - 1));
        }
        if exit.takes(keys.climbing | keys.level) {
            self.draw_floor_vestibule(&mut stamp);
        } else {
            stamp.draw(Material::RoomAir, hole(-CORRIDOR_ROWS, -1));
            stamp.anchor = Pos::new(0, -1);
        }
        stamp
    }

    /// In a ceiling, with `[0, 0]` the middle of the hole, in the room's first row.
    pub(super) fn in_ceiling(self) -> Stamp {
        let Ascent { platform_rows, last_walled_row } = self.ascent();
        let lowest_platform = platform_rows[platform_rows.len() - 1];
        let has_vestibule = self.has_ceiling_vestibule();

        let mut stamp = Stamp::default();
        let platform = if has_vestibule { Material::GatePlatform } else { Material::RoomPlatform };
        platform_rows.into_iter().for_each(|row| stamp.draw(platform, hole(row, row)));
        match self.climb_in_hole() {
            Some(Climb::IvyChimney) => {
                for x in [-HOLE_RADIUS, HOLE_RADIUS] {
                    stamp.device(DeviceKind::Ivy, block(x, 0, x, lowest_platform - 2));
                }
            }
            // A throw from a hook reaches only a floor in the hook's own row.
            Some(Climb::HookShaft) => {
                stamp.device(DeviceKind::Hook, block(0, HOOK_ROW, 0, HOOK_ROW));
                for x in [-HOLE_RADIUS, HOLE_RADIUS] {
                    stamp.draw(Material::GatePlatform, block(x, HOOK_ROW, x, HOOK_ROW));
                }
            }
            // The floor above draws an updraft.
            Some(Climb::Ledge | Climb::UpdraftShaft) | None => {}
        }
        if has_vestibule {
            self.draw_ceiling_vestibule(lowest_platform, &mut stamp);
        } else {
            stamp.draw(Material::Rock, block(-BESIDE_HOLE, 0, BESIDE_HOLE, last_walled_row));
            stamp.draw(Material::RoomAir, hole(0, lowest_platform - 1));
            stamp.anchor = Pos::new(0, lowest_platform - 1);
        }
        stamp
    }

    /// No shape stops a fall, so a hole that takes an ability lies in a walled vestibule. That is
    /// entered from the side, by a corridor that holds the gates.
    fn draw_floor_vestibule(self, stamp: &mut Stamp) {
        let Self { exit, entry, keys, dimensions, .. } = self;
        // Behind a climb the corridor is that much higher, and platforms lead back up to it.
        let climb = Climb::all_for(exit, keys).map(|it| it.rows(dimensions)).max().unwrap_or(0);
        stamp.tunnel(hole(-CORRIDOR_ROWS - climb, -1));
        for row in (-climb..0).step_by(dimensions.sure_moves.rise as usize) {
            stamp.draw(Material::GatePlatform, hole(row, row));
        }
        let mut corridor = GateCorridor { stamp, at: Pos::new(BESIDE_HOLE, -1 - climb) };
        corridor.ability_gates(exit, entry, keys, dimensions);
        corridor.open_into_room();
    }

    /// Walls the ascent in, down to a floor one step under its lowest platform, and leads a
    /// corridor with the other gates to that floor.
    fn draw_ceiling_vestibule(self, lowest_platform: i32, stamp: &mut Stamp) {
        let Self { exit, entry, keys, dimensions, .. } = self;
        let feet_row = lowest_platform + dimensions.sure_moves.rise - 1;
        stamp.tunnel(hole(0, feet_row));
        let mut corridor = GateCorridor { stamp, at: Pos::new(BESIDE_HOLE, feet_row) };
        let rest = if self.climb_in_hole().is_some() { exit.without(keys.climbing) } else { exit };
        corridor.ability_gates(rest, entry, keys, dimensions);
        corridor.open_into_room();
    }

    /// The climb that the ascent to this ceiling's hole is itself the gate of. Several climbs stand
    /// in a vestibule.
    fn climb_in_hole(self) -> Option<Climb> {
        let mut climbs = Climb::all_for(self.exit, self.keys);
        climbs.next().filter(|_| climbs.next().is_none())
    }

    /// Whether this ceiling's doorway has gates that do not fit in its hole.
    fn has_ceiling_vestibule(self) -> bool {
        self.exit.takes(self.keys.level)
            || self.exit.takes(self.keys.climbing) && self.climb_in_hole().is_none()
    }

    /// The way up to this ceiling's hole.
    fn ascent(self) -> Ascent {
        let Dimensions { sure_moves, chute, .. } = self.dimensions;
        // The floor of the room above is in row -1.
        let under_floor = |rows: i32| rows - 1;
        let unwalled = |platform_rows| Ascent { platform_rows, last_walled_row: 0 };
        if self.is_chute() {
            let last_walled_row = under_floor(chute);
            Ascent { platform_rows: vec![last_walled_row + CHUTE_EXIT_ROWS + 1], last_walled_row }
        } else if let Some(climb) = self.climb_in_hole() {
            let top = if climb == Climb::HookShaft { HOOK_ROW } else { under_floor(0) };
            let platform = top + climb.rows(self.dimensions);
            Ascent { platform_rows: vec![platform], last_walled_row: platform - 1 }
        } else if self.has_hatch() || sure_moves.rise < CORRIDOR_ROWS {
            // The close platforms of a hatch also suit a low jump.
            unwalled(HATCH_PLATFORM_ROWS.into())
        } else if self.has_ceiling_vestibule() {
            // The floor of the vestibule is the second step.
            unwalled(vec![under_floor(sure_moves.rise)])
        } else {
            unwalled(vec![under_floor(sure_moves.rise), under_floor(2 * sure_moves.rise)])
        }
    }

    /// The keys whose gate is the door on the border. That is a locked door if either direction
    /// takes one, and else a cracked barrier.
    fn border_keys(self) -> KeySet {
        if self.is_locked() { self.keys.doors } else { self.keys.abilities.dash }
    }

    /// Whether either direction takes a door's key.
    fn is_locked(self) -> bool {
        self.exit.takes(self.keys.doors) || self.entry.takes(self.keys.doors)
    }

    /// Whether this ceiling's doorway is a drop that no jump climbs.
    fn is_chute(self) -> bool {
        self.is_long_form && self.exit.is_shut() && !self.is_locked()
    }

    /// Whether this ceiling's doorway has a door: for a lock, or for one way where no chute is.
    fn has_hatch(self) -> bool {
        self.is_locked() || self.entry.is_shut() || (self.exit.is_shut() && !self.is_chute())
    }
}

/// The columns of a hole in a floor or a ceiling, from one row to another.
fn hole(top: i32, bottom: i32) -> Rect {
    block(-HOLE_RADIUS, top, HOLE_RADIUS, bottom)
}
