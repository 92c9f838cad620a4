//! Finds a shape and a place for the next room.

use keyhollow_world::{Dir, Pos, Rect};

use super::Brief;
use super::floor::Floor;
use super::homeward::Homeward;
use super::shapes::Shape;
use super::turns::{Graph, Neighbour, Turn};
use crate::dice::Dice;
use crate::watch::{Change, Watch};

/// A room takes the best of so many places that fit.
const CHOICES: usize = 4;
/// What each step too far from the end of its loop counts against a place.
const STRAIN_COST: i32 = 4;
/// A room gives up after so many places that leave no lane for a neighbour.
const HEMMED_IN: usize = 8;
/// A room leads on to many if it has a branch of more rooms than this.
const TRUNK: usize = 10;
/// The rows that such a room likes to have above it.
const HEADROOM: i32 = 4;
/// A branch of more rooms than this needs a wide lane.
const SMALL_BRANCH: usize = 3;
/// One of more rooms than this needs a lane right out of the map.
const VAST_BRANCH: usize = 40;
/// The length of such a lane.
const ENDLESS: i32 = 1 << 20;
/// A prime above any count of poses times places. Stepping by it visits each pairing once.
const STRIDE: u64 = 1_000_000_007;

/// How much a place must offer. Each asks less than the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rigour {
    /// Every joint is flat and on a side that suits it, and every neighbour to come has its lane.
    Strict,
    /// Every joint is flat.
    Eased,
    /// The joint to its anchor is flat.
    OneJoint,
    /// The cells are free.
    Anywhere,
}

/// Cells that are kept free for a room that is still to come.
#[derive(Clone, Copy)]
struct Lane {
    room: usize,
    cells: Rect,
}

/// Where a room lies, and the lanes that are kept after its turn.
pub(super) struct Placement {
    shape: Shape,
    lanes: Vec<Lane>,
}

pub(super) struct Placer<'a> {
    pub floor: Floor,
    briefs: &'a [Brief],
    graph: Graph,
    watch: Watch<'a>,
    poses: Vec<(u32, Shape)>,
    /// By room.
    turn_of: Vec<usize>,
    /// By region: the first of its rooms to be placed, round which the others gather.
    hearts: Vec<usize>,
    /// For each room that is placed: the lanes that are kept after its turn.
    lanes: Vec<Vec<Lane>>,
}

impl<'a> Placer<'a> {
    pub(super) fn new(briefs: &'a [Brief], graph: Graph, watch: Watch<'a>) -> Self {
        let regions = briefs.iter().map(|brief| brief.region + 1).max().unwrap_or(0);
        let mut hearts = vec![0; regions];
        graph.turns.iter().rev().for_each(|turn| hearts[briefs[turn.room].region] = turn.room);
        let mut turn_of = vec![0; briefs.len()];
        graph.turns.iter().enumerate().for_each(|(index, turn)| turn_of[turn.room] = index);
        let (floor, poses) = (Floor::new(briefs.len()), Shape::poses());
        Self { floor, briefs, graph, watch, poses, turn_of, hearts, lanes: Vec::new() }
    }

    /// How many rooms are placed.
    pub(super) fn placed(&self) -> usize {
        self.lanes.len()
    }

    /// The turn of the earliest room that the next must adjoin or lead round to.
    pub(super) fn oldest_tie(&self) -> usize {
        let turn = self.graph.turns[self.placed()];
        let ties = turn.anchor.into_iter().chain(turn.heading.map(|(target, _)| target));
        ties.map(|room| self.turn_of[room]).min().unwrap_or(0)
    }

    /// Takes up all but the first so many rooms.
    pub(super) fn keep(&mut self, count: usize) {
        while self.placed() > count {
            self.lanes.pop();
            let shape = self.floor.take_up(self.graph.turns[self.placed()].room);
            self.watch.tell(|| ("A room is taken up again", Change::Undone(shape.screens(0))));
        }
    }

    /// What it would take to put back the rooms from a turn on.
    pub(super) fn since(&self, first: usize) -> Vec<Placement> {
        let placement = |index: usize| Placement {
            shape: self.floor.shapes[self.graph.turns[index].room],
            lanes: self.lanes[index].clone(),
        };
        (first..self.placed()).map(placement).collect()
    }

    pub(super) fn put(&mut self, Placement { shape, lanes }: Placement) {
        let room = self.graph.turns[self.placed()].room;
        let region = self.briefs[room].region;
        self.watch
            .tell(|| ("A task becomes a room", Change::Laid { cells: shape.screens(0), region }));
        self.floor.put(room, shape);
        self.lanes.push(lanes);
    }

    /// Places the next room, if it fits.
    pub(super) fn place(&mut self, rigour: Rigour, dice: &mut Dice) -> bool {
        let turn = self.graph.turns[self.placed()];
        let mut lanes = self.lanes.last().cloned().unwrap_or_default();
        lanes.retain(|lane| lane.room != turn.room);
        let mut places = self.places(turn, rigour);
        let near = lanes_near(&lanes, &places, Shape::EXTENT);
        let is_open = |cell| self.is_open(cell, &near);
        places.retain(|&cell| is_open(cell));

        let homeward = turn.heading.map(|(target, to_come)| {
            let is_aside =
                |lane: &&Lane| self.turn_of[lane.room] > self.placed() + to_come as usize;
            let target = &self.floor.shapes[target];
            let near = lanes_near(&lanes, target.cells(), Homeward::range(to_come));
            let aside: Vec<_> = near.iter().filter(is_aside).copied().collect();
            (Homeward::new(target, to_come, |cell| self.is_open(cell, &aside)), to_come)
        });

        let poses = if turn.anchor.is_some() { &self.poses[..] } else { &[(0, Shape::surface())] };
        let pairings = (places.len() * poses.len()) as u64;
        let mut pairing = dice.below(pairings as usize) as u64;
        let (mut best, mut choices, mut hemmed_in) = (None::<(i32, Shape, Vec<Lane>)>, 0, 0);
        // By place, a bit for each pose that is known not to fit there.
        let mut misfits = vec![0_u64; places.len()];
        for _ in 0..pairings {
            pairing = (pairing + STRIDE) % pairings;
            let (pose, place) = (pairing as usize / places.len(), pairing as usize % places.len());
            let (number, pose) = &poses[pose];
            if misfits[place] >> number & 1 == 1 || !self.is_roomy(turn.room, pose) {
                continue;
            }
            let shape = pose.at(places[place]);
            if !shape.cells().iter().all(|&cell| is_open(cell)) || !self.suits(turn, &shape, rigour)
            {
                misfits[place] |= 1 << number;
                continue;
            }
            let cost = match homeward.as_ref().map(|(way, to_come)| way.strain(&shape, *to_come)) {
                None => self.sprawl(turn.room, &shape),
                Some(Some(strain)) => STRAIN_COST * strain,
                Some(None) if rigour > Rigour::Eased => 0,
                Some(None) => continue,
            } + dice.within(0..=3);
            if best.as_ref().is_none_or(|(least, ..)| cost < *least) {
                let Some(new) = self.new_lanes(turn.room, &shape, &lanes, rigour, dice) else {
                    hemmed_in += 1;
                    if hemmed_in == HEMMED_IN {
                        break;
                    }
                    continue;
                };
                best = Some((cost, shape, new));
            }
            choices += 1;
            if choices == CHOICES {
                break;
            }
        }
        let Some((_, shape, new)) = best else { return false };
        lanes.extend(new);
        self.put(Placement { shape, lanes });
        true
    }

    fn is_open(&self, cell: Pos, lanes: &[Lane]) -> bool {
        self.floor.is_free(cell) && lanes.iter().all(|lane| !lane.cells.contains(cell))
    }

    /// The cells of which the room is to cover one.
    fn places(&self, turn: Turn, rigour: Rigour) -> Vec<Pos> {
        match turn.anchor {
            None => vec![Pos::default()],
            Some(_) if rigour == Rigour::Anywhere => {
                // No lane runs through a corner.
                let Rect { min, max } = self.floor.bounds.grown(1);
                let flanks = (0..=max.y).flat_map(|y| [Pos::new(min.x, y), Pos::new(max.x, y)]);
                flanks.chain((min.x..max.x).map(|x| Pos::new(x, max.y))).collect()
            }
            Some(anchor) => {
                self.floor.shapes[anchor].sides().map(|(cell, side)| cell.step(side)).collect()
            }
        }
    }

    /// Whether a shape on free cells serves the room and its neighbours that are placed.
    fn suits(&self, turn: Turn, shape: &Shape, rigour: Rigour) -> bool {
        let is_strict = rigour == Rigour::Strict;
        let adjoins = |other: &Neighbour| {
            let mut contacts = self.floor.contacts(shape, other.room);
            contacts.any(|(_, side)| !is_strict || other.sides.allow(side))
        };
        let neighbours = &self.graph.neighbours[turn.room];
        let mut placed = neighbours.iter().filter(|other| self.floor.is_placed(other.room));
        rigour > Rigour::Eased || placed.all(adjoins)
    }

    /// Whether a shape has space for a room's doors and what stands in it.
    fn is_roomy(&self, room: usize, shape: &Shape) -> bool {
        shape.has_space_for(self.graph.neighbours[room].len())
            && (shape.is_wide || !self.briefs[room].is_wide)
    }

    /// Lower for a place that keeps the map and its regions compact. A room that leads on to many
    /// cares less for that, and keeps away from the sky, so that its branches can spread.
    fn sprawl(&self, room: usize, shape: &Shape) -> i32 {
        let middle = shape.cells()[shape.cells().len() / 2];
        let distance = |room: usize| {
            self.floor.shapes[room].cells().first().map_or(0, |&cell| cell.distance(middle))
        };
        let sprawl =
            distance(self.hearts[self.briefs[room].region]) + distance(self.graph.turns[0].room);
        let leads_on = self.graph.neighbours[room].first().is_some_and(|next| next.branch > TRUNK);
        if leads_on { sprawl / 2 + 2 * (HEADROOM - middle.y).max(0) } else { sprawl }
    }

    /// A lane from a shape for each neighbour to come. Only a strict place must have them all.
    fn new_lanes(
        &self,
        room: usize,
        shape: &Shape,
        kept: &[Lane],
        rigour: Rigour,
        dice: &mut Dice,
    ) -> Option<Vec<Lane>> {
        let mut sides: Vec<_> = shape.sides().collect();
        dice.shuffle(&mut sides);
        let mut lanes = Vec::<Lane>::new();
        for other in self.graph.neighbours[room].iter().filter(|n| !self.floor.is_placed(n.room)) {
            let crosses = |cells: &Rect| {
                let mut lanes = kept.iter().chain(&lanes).filter(|lane| lane.room != other.room);
                lanes.any(|lane| lane.cells.overlaps(*cells))
            };
            let lane = (sides.iter().filter(|&&(_, side)| other.sides.allow(side)))
                .map(|&(cell, side)| lane(cell, side, other.branch))
                .find(|parts| {
                    parts.iter().all(|part| !crosses(part) && self.floor.is_clear(*part))
                });
            match lane {
                Some(parts) => lanes.extend(parts.map(|cells| Lane { room: other.room, cells })),
                None if rigour == Rigour::Strict => return None,
                None => {}
            }
            // A loop leaves and comes back close together, so that nothing lies between its ends.
            if let Some(last) = lanes.last().filter(|_| other.branch == 0) {
                sides.sort_by_key(|&(cell, side)| cell.step(side).distance(last.cells.min));
            }
        }
        Some(lanes)
    }
}

/// The cells that a branch needs straight out from a side: a neck, and for a large one a road that
/// is wide enough for its rooms to have side doors.
fn lane(cell: Pos, side: Dir, branch: usize) -> [Rect; 2] {
    let (dx, dy) = side.delta();
    let at = |out: i32, across: i32| cell.offset(dx * out + dy * across, dy * out + dx * across);
    if branch > SMALL_BRANCH {
        let length = if branch > VAST_BRANCH { ENDLESS } else { branch as i32 / 2 };
        [Rect::spanning(at(1, 0), at(1, 0)), Rect::spanning(at(2, -1), at(length, 1))]
    } else {
        [Rect::spanning(at(1, 0), at(branch.max(1) as i32, 0)); 2]
    }
}

/// The lanes that come within `reach` of the block round some cells.
fn lanes_near(lanes: &[Lane], cells: &[Pos], reach: i32) -> Vec<Lane> {
    let round = cells.iter().map(|&cell| Rect::spanning(cell, cell)).reduce(Rect::union);
    let is_near = |lane: &&Lane| round.is_some_and(|round| round.grown(reach).overlaps(lane.cells));
    lanes.iter().filter(is_near).copied().collect()
}
