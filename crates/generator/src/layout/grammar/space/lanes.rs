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
/// What each halving of a lane counts against a shape.
const HALVING_COST: i32 = 8;
/// What a lane that is missing does.
const NO_LANE_COST: i32 = 100;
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
struct Exits {
    lanes: Vec<Lane>,
    /// What those that are short or missing count against the shape.
    cost: i32,
}

/// Where new lanes can run.
pub(super) struct Ground<'a> {
    pub floor: &'a Floor,
    pub kept: &'a [Lane],
    /// The room whose turn comes next, so that it need not wait.
    pub next: Option<usize>,
    /// Whether a neighbour may go without its lane.
    pub makes_do: bool,
}

impl Ground<'_> {
    /// Of some shapes with their costs, cheapest first, the best once its lanes are counted in.
    pub(super) fn best_of(
        &self,
        shapes: &[(i32, Shape)],
        neighbours: &[Neighbour],
        dice: &mut Dice,
    ) -> Option<(Shape, Vec<Lane>)> {
        let (mut best, mut least) = (None, i32::MAX);
        for &(cost, shape) in shapes {
            if cost < least
                && let Some(exits) = self.exits(&shape, neighbours, dice)
            {
                let cost = cost + exits.cost;
                if cost < least {
                    (best, least) = (Some((shape, exits.lanes)), cost);
                }
            }
        }
        best
    }

    /// A lane from a shape for each of its neighbours that is not yet placed.
    fn exits(&self, shape: &Shape, neighbours: &[Neighbour], dice: &mut Dice) -> Option<Exits> {
        let (mut exits, mut sides) = (Exits::default(), Vec::new());
        for other in neighbours.iter().filter(|other| !self.floor.is_placed(other.room)) {
            if sides.is_empty() {
                sides.reserve(Shape::MOST_SIDES);
                let is_free =
                    |&(cell, side): &(Pos, Dir)| self.floor.owner(cell.step(side)).is_none();
                sides.extend(shape.sides().filter(is_free).map(|(cell, side)| Side(cell, side)));
                dice.shuffle(&mut sides);
            }
            if !self.add_lane(&mut exits, &sides, other) {
                exits.cost += self.makes_do.then_some(NO_LANE_COST)?;
            }
            // A loop leaves and comes back close together, so that nothing lies between its ends.
            if let Some(last) = exits.lanes.last().filter(|_| other.branch == 0) {
                sides.sort_by_key(|side| side.0.step(side.1).distance(last.cells.min));
            }
        }
        Some(exits)
    }

    /// Adds the roomiest lane for a neighbour that fits out of any of the sides.
    fn add_lane(&self, exits: &mut Exits, sides: &[Side], other: &Neighbour) -> bool {
        let is_open = |cells: &Rect| {
            let crosses = |lane: &Lane| lane.cells.overlaps(*cells) && lane.room != other.room;
            !exits.lanes.iter().any(crosses)
                && !self.kept.iter().any(crosses)
                && self.floor.is_clear(*cells)
        };
        let least = if self.makes_do { 1 } else { SHORTEST_ROAD };
        let halved =
            |&branch: &usize| (branch > least).then(|| (branch / 2).clamp(least, VAST_BRANCH));
        let mut branches = (0..).zip(std::iter::successors(Some(other.branch), halved));
        let found = branches.find_map(|(halvings, branch)| {
            let must_wait = Some(other.room) != self.next && halvings == 0;
            let most = if must_wait { (branch / ROOMS_A_VERGE).min(MOST_VERGES) } else { 0 };
            let mut best = None::<(usize, [Option<Rect>; 3])>;
            for &side in sides.iter().filter(|side| other.sides.allow(side.1)) {
                let neck = (branch > SMALL_BRANCH).then(|| side.strip(1, 1, 0, 0));
                if !neck.iter().all(is_open) {
                    continue;
                }
                let Some(road) = side.roads(branch).find(is_open) else { continue };
                let verged = (1..=most).map(|verges| side.verged(branch, verges));
                let (verges, verged) = (1..).zip(verged.take_while(is_open)).last().unzip();
                let verges = verges.unwrap_or(0);
                best =
                    best.filter(|it| it.0 >= verges).or(Some((verges, [neck, Some(road), verged])));
                if verges == most {
                    break;
                }
            }
            Some((halvings, best?.1))
        });
        let Some((halvings, parts)) = found else { return false };
        exits
            .lanes
            .extend(parts.into_iter().flatten().map(|cells| Lane { room: other.room, cells }));
        exits.cost += HALVING_COST * halvings;
        true
    }
}

/// A side of a cell, and the parts of a lane that lead straight out of it.
#[derive(Clone, Copy)]
struct Side(Pos, Dir);

impl Side {
    /// A large branch's road begins after a neck of one cell, and is wide enough for its rooms to
    /// have side doors. It may lean either way, so that two can leave one wall.
    fn roads(self, branch: usize) -> impl Iterator<Item = Rect> {
        let is_large = branch > SMALL_BRANCH;
        [0, 1, -1].into_iter().take(if is_large { 3 } else { 1 }).map(move |lean| {
            if is_large {
                self.strip(2, length(branch), lean, 1)
            } else {
                self.strip(1, branch.max(1) as i32, 0, 0)
            }
        })
    }

    fn verged(self, branch: usize, verges: usize) -> Rect {
        self.strip(3, length(branch), 0, 1 + verges as i32)
    }

    fn strip(self, near: i32, far: i32, lean: i32, flank: i32) -> Rect {
        let (dx, dy) = self.1.delta();
        let at =
            |out: i32, across: i32| self.0.offset(dx * out + dy * across, dy * out + dx * across);
        Rect::spanning(at(near, lean - flank), at(far, lean + flank))
    }
}

/// How far out a large branch's road reaches.
fn length(branch: usize) -> i32 {
    if branch > VAST_BRANCH { ENDLESS } else { branch as i32 / 2 }
}
