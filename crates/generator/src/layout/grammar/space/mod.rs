//! Lays a graph of rooms flat, so that joined rooms really adjoin.
//!
//! Rooms are placed one by one, in the order of [`turns`]. Each keeps [`lanes`] free for the
//! neighbours that are still to come, so that few get walled in. When one does not fit, the last few
//! are taken up and placed again. Only after many such tries does a joint become a teleporter.

mod floor;
mod homeward;
mod lanes;
mod patch;
mod placer;
mod shapes;
mod site;
mod turns;

use keyhollow_world::Dir;

use crate::dice::Dice;
use crate::watch::Watch;
pub(super) use floor::Floor;
use placer::{Placer, Rigour};

/// How often rooms are taken up again to get one room further.
const TRIES: usize = 24;
/// Likewise, for each room that may be taken up.
const TRIES_A_ROOM: usize = 3;
/// The most rooms that are taken up, counted back from the furthest that did not fit.
const REACH_BACK: usize = 16;

/// What a room asks of its place.
pub(super) struct Brief {
    /// The rooms of a region keep together.
    pub region: usize,
    /// Whether it should be a rectangle two or more screens wide.
    pub is_wide: bool,
}

/// Two rooms that should adjoin.
pub(super) struct Joint {
    pub from: usize,
    pub to: usize,
    pub sides: Sides,
}

/// Whether one room may lie above or below another. It may always lie beside it.
#[derive(Clone, Copy)]
pub(super) struct Sides {
    pub up: bool,
    pub down: bool,
}

impl Sides {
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
pub(super) fn lay_flat(
    briefs: &[Brief],
    joints: &[Joint],
    start: usize,
    watch: Watch<'_>,
    dice: &mut Dice,
) -> Floor {
    let mut placer = Placer::new(briefs, turns::Graph::new(briefs.len(), joints, start), watch);
    // The rooms that stay where they are: at first, the start room.
    let mut settled = 1;
    while placer.placed() < briefs.len() {
        settled = placer.placed().saturating_sub(REACH_BACK).max(settled);
        if placer.place(Rigour::Strict, dice) || rearrange(&mut placer, settled, dice) {
            continue;
        }
        let eased = [Rigour::Eased, Rigour::OneJoint, Rigour::Anywhere];
        let is_placed = eased.into_iter().any(|rigour| placer.place(rigour, dice));
        assert!(is_placed, "there is always space beyond the corners of the map");
        settled = placer.placed();
    }
    placer.floor
}

/// Places the last rooms anew until the next one fits too, or else puts them back as they were.
fn rearrange(placer: &mut Placer, settled: usize, dice: &mut Dice) -> bool {
    // A room that fails beside a settled one is walled in by rooms that are settled too.
    if placer.anchor_turn() < settled {
        return false;
    }
    // `before` holds the rooms that have been taken up as they first lay, the last one first.
    let (stuck, mut before) = (placer.placed(), Vec::new());
    for tries in 1..=TRIES.min(TRIES_A_ROOM * (stuck - settled)) {
        // Mostly the last rooms are to blame, but at times the one that the next must adjoin.
        let blamed = if tries % 3 == 0 { placer.oldest_tie() } else { placer.placed() - 1 };
        let kept = blamed.saturating_sub(dice.below(1 + tries / 2)).max(settled);
        while let Some(placement) = placer.take_up(kept) {
            before.extend((placer.placed() < stuck - before.len()).then_some(placement));
        }
        while placer.place(Rigour::Strict, dice) {
            if placer.placed() > stuck {
                return true;
            }
        }
    }
    while placer.take_up(stuck - before.len()).is_some() {}
    before.into_iter().rev().for_each(|placement| placer.put(placement));
    false
}
