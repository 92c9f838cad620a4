//! The cells that are kept free for rooms that are still to come.

use keyhollow_world::{Dir, Pos, Rect};

use super::floor::Floor;
use super::shapes::Shape;
use super::turns::Neighbour;
use crate::dice::Dice;

/// A branch of more rooms than this needs a road.
const SMALL_BRANCH: usize = 3;
/// One of more rooms than this needs a road right out of the map.
const VAST_BRANCH: usize = 40;
/// The length of such a road.
const ENDLESS: i32 = 1 << 20;
/// Where space is short, a road is halved until it would serve only a branch of this many.
const SHORTEST_ROAD: usize = 8;
/// Others will crowd round the road of a branch that must wait. So it is a cell wider on each side
/// for every so many rooms...
const ROOMS_A_VERGE: usize = 8;
/// ...up to this many.
const MOST_VERGES: usize = 2;
/// The most cells that a lane reaches to either side of the cell that it leads from.
pub(super) const FLANK: i32 = 1 + MOST_VERGES as i32;

/// Cells that are kept free for a room.
#[derive(Clone, Copy)]
pub(super) struct Lane {
    pub room: usize,
    pub cells: Rect,
}

/// The lanes that lead from one shape.
#[derive(Default)]
pub(super) struct Exits {
    pub lanes: Vec<Lane>,
    /// How often a lane had to be halved.
    pub halvings: i32,
    /// Whether a neighbour has no lane, or too short a one to be of use.
    pub is_hemmed_in: bool,
}

/// Where new lanes can run.
pub(super) struct Ground<'a> {
    pub floor: &'a Floor,
    pub kept: &'a [Lane],
    /// The room whose turn comes next, so that it need not wait.
    pub next: Option<usize>,
    /// Whether to go on to the other neighbours when one is hemmed in.
    pub makes_do: bool,
}

impl Ground<'_> {
    /// A lane from a shape for each of its neighbours that is not yet placed.
    pub(super) fn exits(&self, shape: &Shape, neighbours: &[Neighbour], dice: &mut Dice) -> Exits {
        let (mut exits, mut sides) = (Exits::default(), Vec::new());
        for other in neighbours.iter().filter(|other| !self.floor.is_placed(other.room)) {
            if sides.is_empty() {
                sides.reserve(Shape::MOST_SIDES);
                sides.extend(
                    shape.sides().filter(|&(cell, side)| self.floor.is_free(cell.step(side))),
                );
                dice.shuffle(&mut sides);
            }
            if !self.add_lane(&mut exits, &sides, other) {
                exits.is_hemmed_in = true;
                if !self.makes_do {
                    break;
                }
            }
            // A loop leaves and comes back close together, so that nothing lies between its ends.
            if let Some(last) = exits.lanes.last().filter(|_| other.branch == 0) {
                sides.sort_by_key(|&(cell, side)| cell.step(side).distance(last.cells.min));
            }
        }
        exits
    }

    /// Adds the roomiest lane for a neighbour that fits out of any of the sides.
    fn add_lane(&self, exits: &mut Exits, sides: &[(Pos, Dir)], other: &Neighbour) -> bool {
        let must_wait = Some(other.room) != self.next;
        let least = if self.makes_do { 1 } else { SHORTEST_ROAD };
        let mut branch = other.branch;
        let mut verges = if must_wait { (branch / ROOMS_A_VERGE).min(MOST_VERGES) } else { 0 };
        loop {
            let is_open = |cells: &Rect| {
                let mut lanes = self.kept.iter().chain(&exits.lanes);
                !lanes.any(|lane| lane.cells.overlaps(*cells) && lane.room != other.room)
                    && self.floor.is_clear(*cells)
            };
            let found = (sides.iter().filter(|&&(_, side)| other.sides.allow(side)))
                .map(|&(cell, side)| lane(cell, side, branch, verges as i32))
                .find(|parts| parts.iter().flatten().all(is_open));
            if let Some(parts) = found {
                let parts = parts.into_iter().flatten();
                exits.lanes.extend(parts.map(|cells| Lane { room: other.room, cells }));
                return true;
            } else if verges > 0 {
                verges -= 1;
            } else if branch > least {
                branch = (branch / 2).clamp(least, VAST_BRANCH);
                exits.halvings += 1;
            } else {
                return false;
            }
        }
    }
}

/// The cells that a branch needs straight out from a side: a neck, and for a large one a road that
/// is wide enough for its rooms to have side doors.
fn lane(cell: Pos, side: Dir, branch: usize, verges: i32) -> [Option<Rect>; 3] {
    let (dx, dy) = side.delta();
    let at = |out: i32, across: i32| cell.offset(dx * out + dy * across, dy * out + dx * across);
    let strip = |from, to, flank: i32| Rect::spanning(at(from, -flank), at(to, flank));
    if branch <= SMALL_BRANCH {
        return [Some(strip(1, branch.max(1) as i32, 0)), None, None];
    }
    let length = if branch > VAST_BRANCH { ENDLESS } else { branch as i32 / 2 };
    let verged = (verges > 0).then(|| strip(3, length, 1 + verges));
    [Some(strip(1, 1, 0)), Some(strip(2, length, 1)), verged]
}
