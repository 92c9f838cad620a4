//! Places a graph of rooms on the map, so that connected rooms touch.
//!
//! Rooms are placed one by one, in a fixed [`placing_order`]. Each keeps [`lanes`] free for the
//! neighbours that are still to come, so that few get walled in. When one does not fit, the last few
//! are removed and placed again. Only after many such tries does a connection become a teleporter.

mod allowed_cells;
mod bit_window;
mod lanes;
mod loop_distances;
mod placer;
mod placing_order;
mod room_grid;
mod shapes;

use keyhollow_world::Dir;

use crate::dice::Dice;
use crate::observer::Observer;
use placer::{RoomPlacer, Strictness};
pub(super) use room_grid::RoomGrid;

/// The most times that rooms are removed and placed again to make one more fit.
const TRIES: usize = 24;
/// With few rooms that may be removed, there are only this many tries for each of them.
const TRIES_PER_ROOM: usize = 3;
/// Only the last rooms, up to this many, may be removed. Earlier ones stay for good.
const REMOVABLE_ROOMS: usize = 16;
/// One try in this many goes back as far as the earliest room that the next one depends on.
const DEEP_TRY_EVERY: usize = 3;

/// What a room needs of its place.
pub(super) struct RoomNeeds {
    /// The rooms of a region keep together.
    pub region: usize,
    /// Whether it should be a rectangle two or more screens wide.
    pub is_wide: bool,
}

/// Two rooms that should adjoin.
pub(super) struct Connection {
    pub from: usize,
    pub to: usize,
    pub sides: AllowedSides,
}

/// Whether one room may lie above or below another. It may always lie beside it.
#[derive(Clone, Copy)]
pub(super) struct AllowedSides {
    pub up: bool,
    pub down: bool,
}

impl AllowedSides {
    pub(super) fn allow(self, side: Dir) -> bool {
        match side {
            Dir::North => self.up,
            Dir::South => self.down,
            Dir::East | Dir::West => true,
        }
    }

    fn reversed(self) -> Self {
        Self { up: self.down, down: self.up }
    }
}

/// Gives each room its cells. The rooms must all be joined to `start`.
pub(super) fn place_rooms(
    room_needs: &[RoomNeeds],
    connections: &[Connection],
    start: usize,
    observer: Observer<'_>,
    dice: &mut Dice,
) -> RoomGrid {
    let mut placer = RoomPlacer::new(
        room_needs,
        placing_order::PlacingOrder::new(room_needs.len(), connections, start),
        observer,
    );
    // How many rooms stay where they are: at first, only the start room.
    let mut settled = 1;
    while placer.placed() < room_needs.len() {
        settled = placer.placed().saturating_sub(REMOVABLE_ROOMS).max(settled);
        if placer.place(Strictness::Strict, dice) || rearrange(&mut placer, settled, dice) {
            continue;
        }
        let eased = [Strictness::AllTouching, Strictness::AnchorTouching, Strictness::Anywhere];
        let is_placed = eased.into_iter().any(|strictness| placer.place(strictness, dice));
        assert!(is_placed, "there is always space beyond the corners of the map");
        settled = placer.placed();
    }
    placer.grid
}

/// Places the last rooms anew until the next one fits too, or else puts them back as they were.
fn rearrange(placer: &mut RoomPlacer, settled: usize, dice: &mut Dice) -> bool {
    // A room that fails beside a settled one is walled in by rooms that are settled too.
    if placer.anchor_turn() < settled {
        return false;
    }
    // `before` holds the original place of each room that has been removed, the last room first.
    let (stuck, mut before) = (placer.placed(), Vec::new());
    for tries in 1..=TRIES.min(TRIES_PER_ROOM * (stuck - settled)) {
        // Mostly the last rooms are to blame, but at times the one that the next must adjoin.
        let blamed = if tries % DEEP_TRY_EVERY == 0 {
            placer.earliest_needed_turn()
        } else {
            placer.placed() - 1
        };
        let kept = blamed.saturating_sub(dice.below(1 + tries / 2)).max(settled);
        while let Some(placement) = placer.remove(kept) {
            let is_original = placer.placed() < stuck - before.len();
            if is_original {
                before.push(placement);
            }
        }
        while placer.place(Strictness::Strict, dice) {
            if placer.placed() > stuck {
                return true;
            }
        }
    }
    while placer.remove(stuck - before.len()).is_some() {}
    before.into_iter().rev().for_each(|placement| placer.put(placement));
    false
}
