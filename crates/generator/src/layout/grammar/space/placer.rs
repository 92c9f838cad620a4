//! Finds a shape and a place for the next room.

use std::cell::LazyCell;
use std::sync::LazyLock;

use keyhollow_world::{Pos, Rect};

use super::RoomNeeds;
use super::allowed_cells::AllowedCells;
use super::bit_window::{BitWindow, CellBits};
use super::lanes::{LANE_REACH, LaneFinder, ReservedLane};
use super::loop_distances::LoopDistances;
use super::placing_order::{Neighbour, PlacingOrder, RoomTurn};
use super::room_grid::RoomGrid;
use super::shapes::RoomShape;
use crate::dice::Dice;
use crate::observer::{Change, Observer};

/// A room takes the best of this many places that fit.
const CHOICES: usize = 4;
/// What each step too far from the end of its loop counts against a place.
const EXCESS_STEP_COST: i32 = 4;
/// How many such sets of places are tried, if none in a set leaves a lane for every neighbour.
const DRAWS: usize = 2;
/// The most that chance adds to the cost of a place.
const COST_NOISE: i32 = 3;
/// A room with a branch of more rooms than this keeps away from the sky, for the branch to spread.
const SPREADING_BRANCH: usize = 6;
/// The rows that such a room likes to have above it.
const HEADROOM: i32 = 12;
/// What each of those rows that it lacks counts against a place.
const HEADROOM_COST: i32 = 2;
/// Only for reserving memory.
const USUAL_NEW_LANES: usize = 4;

/// The [poses](RoomShape::poses) that a room can take, each with its mask.
static POSES: LazyLock<Vec<(RoomShape, CellBits)>> =
    LazyLock::new(|| RoomShape::poses().map(masked).collect());
/// The only pose of the start room.
static START_POSE: LazyLock<[(RoomShape, CellBits); 1]> =
    LazyLock::new(|| [masked(RoomShape::surface())]);

fn masked(pose: RoomShape) -> (RoomShape, CellBits) {
    (pose, BitWindow::mask(&pose))
}

/// How much a place must offer. Each asks less than the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Strictness {
    /// It touches each placed neighbour on a side that suits their door, and leaves a lane for each
    /// neighbour to come.
    Strict,
    /// It touches each placed neighbour.
    AllTouching,
    /// It touches its anchor. Other neighbours may need teleporters.
    AnchorTouching,
    /// Its cells are free.
    Anywhere,
}

/// Where a room lies, and the lanes that are kept after its turn.
pub(super) struct Placement {
    shape: RoomShape,
    lanes: Vec<ReservedLane>,
}

pub(super) struct RoomPlacer<'a> {
    pub grid: RoomGrid,
    room_needs: &'a [RoomNeeds],
    order: PlacingOrder,
    observer: Observer<'a>,
    /// By room: its index in the placing order.
    turn_of: Vec<usize>,
    /// By region: the first of its rooms to be placed, round which the others gather.
    region_centres: Vec<usize>,
    /// For each room that is placed: the lanes that are kept after its turn.
    lanes: Vec<Vec<ReservedLane>>,
}

impl<'a> RoomPlacer<'a> {
    pub(super) fn new(
        room_needs: &'a [RoomNeeds],
        order: PlacingOrder,
        observer: Observer<'a>,
    ) -> Self {
        let regions = room_needs.iter().map(|needs| needs.region + 1).max().unwrap_or(0);
        let mut region_centres = vec![0; regions];
        let mut turn_of = vec![0; room_needs.len()];
        for (index, turn) in order.turns.iter().enumerate().rev() {
            region_centres[room_needs[turn.room].region] = turn.room;
            turn_of[turn.room] = index;
        }
        let grid = RoomGrid::new(room_needs.len());
        Self { grid, room_needs, order, observer, turn_of, region_centres, lanes: Vec::new() }
    }

    /// How many rooms are placed.
    pub(super) fn placed(&self) -> usize {
        self.lanes.len()
    }

    /// The turn of the room that the next is set against.
    pub(super) fn anchor_turn(&self) -> usize {
        self.order.turns[self.placed()].anchor.map_or(0, |anchor| self.turn_of[anchor])
    }

    /// The turn of the earliest room that the next must adjoin or lead round to.
    pub(super) fn earliest_needed_turn(&self) -> usize {
        let target = self.order.turns[self.placed()].loop_end.map(|(room, _)| self.turn_of[room]);
        target.into_iter().fold(self.anchor_turn(), usize::min)
    }

    /// Removes the last room, if more than `kept` are placed.
    pub(super) fn remove(&mut self, kept: usize) -> Option<Placement> {
        if self.placed() <= kept {
            return None;
        }
        let lanes = self.lanes.pop()?;
        let shape = self.grid.remove(self.order.turns[self.placed()].room);
        self.observer.tell(|| ("A room is taken up again", Change::Undone(shape.screens(0))));
        Some(Placement { shape, lanes })
    }

    pub(super) fn put(&mut self, Placement { shape, lanes }: Placement) {
        let room = self.order.turns[self.placed()].room;
        let region = self.room_needs[room].region;
        self.observer
            .tell(|| ("A task becomes a room", Change::Laid { cells: shape.screens(0), region }));
        self.grid.put(room, shape);
        self.lanes.push(lanes);
    }

    /// Places the next room, if it fits.
    pub(super) fn place(&mut self, strictness: Strictness, dice: &mut Dice) -> bool {
        let turn = self.order.turns[self.placed()];
        let kept = self.lanes.last().map_or(&[][..], Vec::as_slice);
        let mut lanes = Vec::with_capacity(kept.len() + USUAL_NEW_LANES);
        lanes.extend(kept.iter().filter(|lane| lane.room != turn.room));
        let mut best_at = |allowed| self.best_at(allowed, turn, &lanes, strictness, dice);
        let best = match turn.anchor {
            None => best_at(AllowedCells::only(Pos::default())),
            Some(anchor) if strictness == Strictness::Anywhere => {
                self.outskirts(anchor).into_iter().map(AllowedCells::only).find_map(best_at)
            }
            Some(anchor) => best_at(self.cells_beside(anchor, turn, strictness)),
        };
        let Some((shape, new)) = best else { return false };
        lanes.extend(new);
        self.put(Placement { shape, lanes });
        true
    }

    /// The cells at which a room touches its anchor and, if `strictness` asks for it, its other placed
    /// neighbours.
    fn cells_beside(&self, anchor: usize, turn: RoomTurn, strictness: Strictness) -> AllowedCells {
        let window = BitWindow::new(self.grid.shapes[anchor].corner().offset(-1, -1));
        let beside = |other: &Neighbour| {
            let sides = self.grid.shapes[other.room].sides();
            let suit = sides.filter(|&(_, side)| {
                strictness > Strictness::Strict || other.sides.allow(side.opposite())
            });
            window.bits(suit.map(|(cell, side)| cell.step(side)))
        };
        let mut allowed = AllowedCells { window, places: 0, also_one_of: Vec::new() };
        for other in
            self.order.neighbours[turn.room].iter().filter(|it| self.grid.is_placed(it.room))
        {
            if other.room == anchor {
                allowed.places = beside(other);
            } else if strictness <= Strictness::AllTouching {
                allowed.also_one_of.push(beside(other));
            }
        }
        allowed
    }

    /// The cells round the whole map, nearest to a room first. The last lies off a corner, where
    /// no lane runs.
    fn outskirts(&self, room: usize) -> Vec<Pos> {
        let Rect { min, max } = self.grid.bounds.grown(1);
        let flanks = (0..=max.y).flat_map(|y| [Pos::new(min.x, y), Pos::new(max.x, y)]);
        let mut cells: Vec<_> = flanks.chain((min.x..max.x).map(|x| Pos::new(x, max.y))).collect();
        cells.sort_by_key(|cell| cell.distance(self.grid.shapes[room].corner()));
        cells.push(max.offset(LANE_REACH, LANE_REACH));
        cells
    }

    /// The best of the first few shapes that fit the allowed cells, with the lanes that lead from it.
    fn best_at(
        &self,
        allowed: AllowedCells,
        turn: RoomTurn,
        lanes: &[ReservedLane],
        strictness: Strictness,
        dice: &mut Dice,
    ) -> Option<(RoomShape, Vec<ReservedLane>)> {
        let taken = lanes.iter().fold(allowed.window.taken(&self.grid), |taken, lane| {
            taken | allowed.window.block(lane.cells)
        });
        let poses = if turn.anchor.is_some() { &POSES[..] } else { &START_POSE[..] };
        let fits =
            allowed.fits(poses, taken, dice)?.filter(|shape| self.is_roomy(turn.room, shape));
        let distances = LazyCell::new(|| self.loop_distances(turn, lanes));
        let next = self.order.turns.get(self.placed() + 1).map(|next| next.room);
        let finder = LaneFinder {
            grid: &self.grid,
            kept: lanes,
            next,
            may_skip_lanes: strictness > Strictness::Strict,
        };
        let mut costed = fits.filter_map(|shape| {
            let cost = match distances.as_ref().map(|way| way.excess_steps(&shape)) {
                None => self.sprawl(turn.room, &shape),
                Some(Some(excess_steps)) => EXCESS_STEP_COST * excess_steps,
                // The loop cannot close from here, so it would take a teleporter.
                Some(None) if strictness > Strictness::AllTouching => 0,
                Some(None) => return None,
            };
            Some((cost, shape))
        });
        let mut choices = Vec::with_capacity(CHOICES);
        (0..DRAWS).find_map(|_| {
            choices.clear();
            let drawn = costed.by_ref().take(CHOICES);
            choices.extend(drawn.map(|(cost, shape)| (cost + dice.within(0..=COST_NOISE), shape)));
            choices.sort_by_key(|&(cost, _)| cost);
            finder.best_of(&choices, &self.order.neighbours[turn.room], dice)
        })
    }

    /// For a room of a loop that has more rooms to come: the distances to the loop's end, round the
    /// lanes of rooms that are not on it.
    fn loop_distances(&self, turn: RoomTurn, lanes: &[ReservedLane]) -> Option<LoopDistances> {
        let (target, to_come) = turn.loop_end.filter(|&(_, to_come)| to_come > 0)?;
        let is_aside =
            |lane: &&ReservedLane| self.turn_of[lane.room] > self.placed() + to_come as usize;
        let aside = lanes.iter().filter(is_aside).map(|lane| lane.cells);
        Some(LoopDistances::new(&self.grid, target, to_come, aside))
    }

    /// Whether a shape has space for a room's doors and what stands in it.
    fn is_roomy(&self, room: usize, shape: &RoomShape) -> bool {
        shape.has_space_for(self.order.neighbours[room].len())
            && (shape.is_wide || !self.room_needs[room].is_wide)
    }

    /// The cost of a place: its distance from the start room and from its region's centre, which
    /// keeps both compact. For a room with a large branch that counts half, and headroom counts too.
    fn sprawl(&self, room: usize, shape: &RoomShape) -> i32 {
        let middle = shape.cells()[shape.cells().len() / 2];
        let distance = |room: usize| {
            self.grid.shapes[room].cells().first().map_or(0, |&cell| cell.distance(middle))
        };
        let sprawl = distance(self.region_centres[self.room_needs[room].region])
            + distance(self.order.turns[0].room);
        let leads_on =
            self.order.neighbours[room].first().is_some_and(|next| next.branch > SPREADING_BRANCH);
        if leads_on { sprawl / 2 + HEADROOM_COST * (HEADROOM - middle.y).max(0) } else { sprawl }
    }
}
