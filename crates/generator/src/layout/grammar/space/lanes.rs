//! Lanes: cells that are kept free for rooms that are still to come.
//!
//! When a room is placed, a straight lane is reserved out of it for each neighbour that is not. The
//! more rooms lie behind that neighbour (its *branch*), the longer and wider the lane:
//!
//! ```text
//!             mmmm
//!            wwwww      s  all that a small branch gets
//!   ss ROOM nwwwww      n  the one cell by which a large branch's lane leaves the room
//!            wwwww      w  its wide part
//!             mmmm      m  margins, if that branch must wait for others
//! ```

use keyhollow_world::{Dir, Pos, Rect};

use super::placing_order::Neighbour;
use super::room_grid::RoomGrid;
use super::shapes::RoomShape;
use crate::dice::Dice;

/// A branch of more rooms than this is large, and needs a wide lane.
const SMALL_BRANCH: usize = 3;
/// A branch of more rooms than this needs a lane right out of the map.
const VAST_BRANCH: usize = 40;
/// The length of such a lane.
const ENDLESS: i32 = 1 << 20;
/// Where space is short, a lane is made for half the branch, and so on down to this many rooms.
const LEAST_HALVED_BRANCH: usize = 8;
/// What each such halving counts against a shape.
const HALVING_COST: i32 = 8;
/// What a neighbour with no lane at all counts against a shape.
const NO_LANE_COST: i32 = 100;
/// Other rooms will crowd round the lane of a branch that must wait. So that lane gets a cell of
/// margin on each side for this many rooms of the branch.
const ROOMS_PER_MARGIN: usize = 8;
/// The most cells of margin on each side.
const WIDEST_MARGIN: usize = 2;
/// The most cells that a lane reaches to either side of the cell that it leads from.
pub(super) const LANE_REACH: i32 = 1 + WIDEST_MARGIN as i32;

/// Cells that are kept free for a room.
#[derive(Clone, Copy)]
pub(super) struct ReservedLane {
    pub room: usize,
    pub cells: Rect,
}

/// The lanes that lead from one shape.
#[derive(Default)]
struct ShapeLanes {
    lanes: Vec<ReservedLane>,
    /// What those that are short or missing count against the shape.
    cost: i32,
}

/// Finds space for new lanes, between the rooms and the lanes that are kept already.
pub(super) struct LaneFinder<'a> {
    pub grid: &'a RoomGrid,
    pub kept: &'a [ReservedLane],
    /// The room whose turn comes next, so that it need not wait.
    pub next: Option<usize>,
    /// Whether a neighbour may go without its lane.
    pub may_skip_lanes: bool,
}

impl LaneFinder<'_> {
    /// The shape that costs least once the cost of its lanes is added, with those lanes. `shapes`
    /// come with their own costs, cheapest first.
    pub(super) fn best_of(
        &self,
        shapes: &[(i32, RoomShape)],
        neighbours: &[Neighbour],
        dice: &mut Dice,
    ) -> Option<(RoomShape, Vec<ReservedLane>)> {
        let (mut best, mut least) = (None, i32::MAX);
        for &(cost, shape) in shapes {
            if cost < least
                && let Some(found) = self.lanes_from(&shape, neighbours, dice)
            {
                let cost = cost + found.cost;
                if cost < least {
                    (best, least) = (Some((shape, found.lanes)), cost);
                }
            }
        }
        best
    }

    /// A lane from a shape for each of its neighbours that is not yet placed.
    fn lanes_from(
        &self,
        shape: &RoomShape,
        neighbours: &[Neighbour],
        dice: &mut Dice,
    ) -> Option<ShapeLanes> {
        let (mut found, mut sides) = (ShapeLanes::default(), Vec::new());
        for other in neighbours.iter().filter(|other| !self.grid.is_placed(other.room)) {
            if sides.is_empty() {
                sides.reserve(RoomShape::MOST_SIDES);
                let is_free =
                    |&(cell, side): &(Pos, Dir)| self.grid.owner(cell.step(side)).is_none();
                sides.extend(
                    shape.sides().filter(is_free).map(|(cell, side)| CellSide { cell, side }),
                );
                dice.shuffle(&mut sides);
            }
            if !self.add_lane(&mut found, &sides, other) {
                if !self.may_skip_lanes {
                    return None;
                }
                found.cost += NO_LANE_COST;
            }
            // A loop leaves and comes back close together, so that nothing lies between its ends.
            if let Some(last) = found.lanes.last().filter(|_| other.branch == 0) {
                sides.sort_by_key(|from| from.cell.step(from.side).distance(last.cells.min));
            }
        }
        Some(found)
    }

    /// Adds the largest lane for a neighbour that fits out of any of the sides, if one does.
    fn add_lane(&self, found: &mut ShapeLanes, sides: &[CellSide], other: &Neighbour) -> bool {
        let is_open = |cells: &Rect| {
            let crosses =
                |lane: &ReservedLane| lane.cells.overlaps(*cells) && lane.room != other.room;
            !found.lanes.iter().any(crosses)
                && !self.kept.iter().any(crosses)
                && self.grid.is_clear(*cells)
        };
        let least = if self.may_skip_lanes { 1 } else { LEAST_HALVED_BRANCH };
        let must_wait = Some(other.room) != self.next;
        let mut margin =
            if must_wait { (other.branch / ROOMS_PER_MARGIN).min(WIDEST_MARGIN) } else { 0 };
        let (mut branch, mut halvings) = (other.branch, 0);
        let parts = loop {
            let suitable = sides.iter().copied().filter(|from| other.sides.allow(from.side));
            match widest_lane(suitable, branch, margin, is_open) {
                Some(parts) => break parts,
                None if branch <= least => return false,
                None => {
                    (branch, margin) = ((branch / 2).clamp(least, VAST_BRANCH), 0);
                    halvings += 1;
                }
            }
        };
        let lane = |cells| ReservedLane { room: other.room, cells };
        found.lanes.extend(parts.into_iter().flatten().map(lane));
        found.cost += HALVING_COST * halvings;
        true
    }
}

/// The lane for a branch out of whichever side allows the widest margin, up to `wanted_margin`. Its
/// parts are its first cell if it is a wide lane, its main part, and its margins if it has any.
fn widest_lane(
    sides: impl Iterator<Item = CellSide>,
    branch: usize,
    wanted_margin: usize,
    is_open: impl Fn(&Rect) -> bool + Copy,
) -> Option<[Option<Rect>; 3]> {
    let (mut best, mut best_margin) = (None, 0);
    for side in sides {
        let first_cell = (branch > SMALL_BRANCH).then(|| side.strip(1, 1, 0, 0));
        if !first_cell.iter().all(is_open) {
            continue;
        }
        let Some(main) = side.main_parts(branch).find(is_open) else { continue };
        let fits = |&margin: &usize| is_open(&side.with_margins(branch, margin));
        let margin = (1..wanted_margin + 1).take_while(fits).count();
        if best.is_none() || margin > best_margin {
            let margins = (margin > 0).then(|| side.with_margins(branch, margin));
            (best, best_margin) = (Some([first_cell, Some(main), margins]), margin);
        }
        if margin == wanted_margin {
            break;
        }
    }
    best
}

/// A side of a cell, which a lane can lead straight out of.
#[derive(Clone, Copy)]
struct CellSide {
    cell: Pos,
    side: Dir,
}

impl CellSide {
    /// The blocks that could be the main part of a lane, best first. A large branch's is three cells
    /// wide, for its rooms to have side doors. It may be shifted by a cell either way, so that two
    /// can leave one wall.
    fn main_parts(self, branch: usize) -> impl Iterator<Item = Rect> {
        let is_large = branch > SMALL_BRANCH;
        let shifts: &[i32] = if is_large { &[0, 1, -1] } else { &[0] };
        shifts.iter().map(move |&shift| {
            if is_large {
                self.strip(2, length(branch), shift, 1)
            } else {
                self.strip(1, branch.max(1) as i32, 0, 0)
            }
        })
    }

    /// A large branch's main part with its margins, which begin one cell farther out.
    fn with_margins(self, branch: usize, margin: usize) -> Rect {
        self.strip(3, length(branch), 0, 1 + margin as i32)
    }

    /// The block from `near` to `far` cells out. It is moved sideways by `shift`, and reaches
    /// `half_width` cells to either side of its middle.
    fn strip(self, near: i32, far: i32, shift: i32, half_width: i32) -> Rect {
        let (dx, dy) = self.side.delta();
        let at = |out: i32, across: i32| {
            self.cell.offset(dx * out + dy * across, dy * out + dx * across)
        };
        Rect::spanning(at(near, shift - half_width), at(far, shift + half_width))
    }
}

/// How far out a large branch's lane reaches.
fn length(branch: usize) -> i32 {
    if branch > VAST_BRANCH { ENDLESS } else { branch as i32 / 2 }
}
