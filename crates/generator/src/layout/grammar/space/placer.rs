//! Finds a shape and a place for the next room.

use std::cell::LazyCell;
use std::sync::LazyLock;

use keyhollow_world::{Pos, Rect};

use super::Brief;
use super::floor::Floor;
use super::homeward::Homeward;
use super::lanes::{FLANK, Ground, Lane};
use super::patch::{Bits, Patch};
use super::shapes::Shape;
use super::site::Site;
use super::turns::{Graph, Neighbour, Turn};
use crate::dice::Dice;
use crate::watch::{Change, Watch};

/// A room takes the best of so many places that fit.
const CHOICES: usize = 4;
/// What each step too far from the end of its loop counts against a place.
const STRAIN_COST: i32 = 4;
/// A room gives up after so many draws of places that leave no lane for a neighbour.
const DRAWS: usize = 2;
/// A room leads on to many if it has a branch of more rooms than this.
const TRUNK: usize = 6;
/// The rows that such a room likes to have above it.
const HEADROOM: i32 = 12;

/// The poses of a room, and of the start room, each with its stencil.
static POSES: LazyLock<[Vec<(Shape, Bits)>; 2]> = LazyLock::new(|| {
    let stencilled = |pose| (pose, Patch::stencil(&pose));
    [Shape::poses().map(stencilled).collect(), vec![stencilled(Shape::surface())]]
});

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
        let floor = Floor::new(briefs.len());
        Self { floor, briefs, graph, watch, turn_of, hearts, lanes: Vec::new() }
    }

    /// How many rooms are placed.
    pub(super) fn placed(&self) -> usize {
        self.lanes.len()
    }

    /// The turn of the room that the next is set against.
    pub(super) fn anchor_turn(&self) -> usize {
        self.graph.turns[self.placed()].anchor.map_or(0, |anchor| self.turn_of[anchor])
    }

    /// The turn of the earliest room that the next must adjoin or lead round to.
    pub(super) fn oldest_tie(&self) -> usize {
        let target = self.graph.turns[self.placed()].heading.map(|(room, _)| self.turn_of[room]);
        target.into_iter().fold(self.anchor_turn(), usize::min)
    }

    /// Takes up the last room, if more than `kept` are placed.
    pub(super) fn take_up(&mut self, kept: usize) -> Option<Placement> {
        let lanes = (self.placed() > kept).then(|| self.lanes.pop())??;
        let shape = self.floor.take_up(self.graph.turns[self.placed()].room);
        self.watch.tell(|| ("A room is taken up again", Change::Undone(shape.screens(0))));
        Some(Placement { shape, lanes })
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
        let kept = self.lanes.last().map_or(&[][..], Vec::as_slice);
        let mut lanes = Vec::with_capacity(kept.len() + 4);
        lanes.extend(kept.iter().filter(|lane| lane.room != turn.room));
        let mut best_at = |site| self.best_at(site, turn, &lanes, rigour, dice);
        let best = match turn.anchor {
            None => best_at(Site::only(Pos::default())),
            Some(anchor) if rigour == Rigour::Anywhere => {
                self.outskirts(anchor).into_iter().map(Site::only).find_map(best_at)
            }
            Some(anchor) => best_at(self.site_beside(anchor, turn, rigour)),
        };
        let Some((shape, new)) = best else { return false };
        lanes.extend(new);
        self.put(Placement { shape, lanes });
        true
    }

    /// The site at which a room adjoins its anchor, and unless that is too much to ask, its other
    /// neighbours that are placed.
    fn site_beside(&self, anchor: usize, turn: Turn, rigour: Rigour) -> Site {
        let patch = Patch::new(self.floor.shapes[anchor].corner().offset(-1, -1));
        let beside = |other: &Neighbour| {
            let sides = self.floor.shapes[other.room].sides();
            let suit = sides
                .filter(|&(_, side)| rigour > Rigour::Strict || other.sides.allow(side.opposite()));
            patch.bits(suit.map(|(cell, side)| cell.step(side)))
        };
        let mut site = Site { patch, places: 0, musts: Vec::new() };
        for other in
            self.graph.neighbours[turn.room].iter().filter(|it| self.floor.is_placed(it.room))
        {
            if other.room == anchor {
                site.places = beside(other);
            } else if rigour <= Rigour::Eased {
                site.musts.push(beside(other));
            }
        }
        site
    }

    /// The cells round the whole map, nearest to a room first. The last lies off a corner, where
    /// no lane runs.
    fn outskirts(&self, room: usize) -> Vec<Pos> {
        let Rect { min, max } = self.floor.bounds.grown(1);
        let flanks = (0..=max.y).flat_map(|y| [Pos::new(min.x, y), Pos::new(max.x, y)]);
        let mut cells: Vec<_> = flanks.chain((min.x..max.x).map(|x| Pos::new(x, max.y))).collect();
        cells.sort_by_key(|cell| cell.distance(self.floor.shapes[room].corner()));
        cells.push(max.offset(FLANK, FLANK));
        cells
    }

    /// The best of the first few shapes that fit a site, with the lanes that lead from it.
    fn best_at(
        &self,
        site: Site,
        turn: Turn,
        lanes: &[Lane],
        rigour: Rigour,
        dice: &mut Dice,
    ) -> Option<(Shape, Vec<Lane>)> {
        let taken = lanes.iter().fold(site.patch.taken(&self.floor), |taken, lane| {
            taken | site.patch.block(lane.cells)
        });
        let poses = &POSES[usize::from(turn.anchor.is_none())];
        let fits = site.fits(poses, taken, dice)?.filter(|shape| self.is_roomy(turn.room, shape));
        let homeward = LazyCell::new(|| self.homeward(turn, lanes));
        let next = self.graph.turns.get(self.placed() + 1).map(|next| next.room);
        let ground =
            Ground { floor: &self.floor, kept: lanes, next, makes_do: rigour > Rigour::Strict };
        let mut costed = fits.filter_map(|shape| {
            let cost = match homeward.as_ref().map(|way| way.strain(&shape)) {
                None => self.sprawl(turn.room, &shape),
                Some(Some(strain)) => STRAIN_COST * strain,
                Some(None) => (rigour > Rigour::Eased).then_some(0)?,
            };
            Some((cost, shape))
        });
        let mut choices = Vec::with_capacity(CHOICES);
        (0..DRAWS).find_map(|_| {
            choices.clear();
            let drawn = costed.by_ref().take(CHOICES);
            choices.extend(drawn.map(|(cost, shape)| (cost + dice.within(0..=3), shape)));
            choices.sort_by_key(|&(cost, _)| cost);
            ground.best_of(&choices, &self.graph.neighbours[turn.room], dice)
        })
    }

    /// The way on from a room of a loop that has more to come, round the lanes of other rooms.
    fn homeward(&self, turn: Turn, lanes: &[Lane]) -> Option<Homeward> {
        let (target, to_come) = turn.heading.filter(|&(_, to_come)| to_come > 0)?;
        let is_aside = |lane: &&Lane| self.turn_of[lane.room] > self.placed() + to_come as usize;
        let aside = lanes.iter().filter(is_aside).map(|lane| lane.cells);
        Some(Homeward::new(&self.floor, target, to_come, aside))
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
}
