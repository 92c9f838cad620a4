//! Finds a way through a room's rock, made of as many fitting phrases and as little else as it can.
//!
//! It is a best-first search in which a phrase is one move, and a cheap one. It is written out
//! because whether a move fits depends on the parts that came before it.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use keyhollow_world::{Dir, Grid, Pos, Rect};

use super::menu::{Phrase, TURNS};
use super::part::{LEAST_LADDER, Part, walk_tiles};
use super::ports::Port;
use super::space::Space;

// What the parts cost:
const WALK: i32 = 4;
const STEP: i32 = 15;
const LADDER: i32 = 10;
const PER_RUNG: i32 = 7;
/// For each column and row between the ends of a phrase.
const PER_TILE_OF_PHRASE: i32 = 1;
/// For a phrase just like the one before it.
const SAME_AGAIN: i32 = 14;
/// What is taken off for each of the phrases that are wanted, and for one that stands alone.
const WANTED: i32 = 50;
const WANTED_ALONE: i32 = 200;
/// What a way costs more if it ends without a phrase of the leading motif, and with one that stands
/// alone still to lay.
const NO_LEAD: i32 = 110;
const NO_LEAD_ALONE: i32 = 220;
/// The highest step.
const STEP_ROWS: i32 = 2;
/// The most places that one search goes on from.
const EFFORT: usize = 2500;
const FAR: i32 = i32::MAX / 8;

/// How far a room's course has come.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Progress {
    pub phrases: usize,
    /// Whether one of them is of the leading motif.
    pub has_lead: bool,
}

/// What is asked of one way.
pub(super) struct Request<'a, 'm> {
    pub space: &'a Space,
    pub from: &'a [Port],
    pub to: &'a [Port],
    pub menu: &'a [&'m Phrase<'m>],
    pub progress: Progress,
    /// How many phrases the room's course should have.
    pub wanted: usize,
    /// The columns of walk before the first phrase, and between two.
    pub lead_in: i32,
    pub landing: i32,
    /// What it costs more to stand on a place.
    pub surcharge: &'a dyn Fn(Pos) -> i32,
    /// What the rest of a way is expected to cost, in percent of plain walks and ladders. More makes
    /// the search quicker, and its way less choice.
    pub haste: i32,
}

/// A way that has been found.
pub(super) struct FoundWay<'m> {
    pub from: Port,
    pub parts: Vec<Part<'m>>,
    pub progress: Progress,
}

/// A way so far.
#[derive(Clone, Copy)]
struct Node<'m> {
    part: Part<'m>,
    /// The node before it, or else the index of the port that it leaves.
    before: Result<usize, usize>,
    /// A block round all its parts.
    bounds: Rect,
    heading: Dir,
    cost: i32,
    /// The columns still to walk before a phrase may come.
    owed: i32,
    progress: Progress,
    last_phrase: Option<&'m Phrase<'m>>,
    /// Whether its last part joins one of the ports that are sought.
    joins: Option<Port>,
}

struct Search<'a, 'm> {
    request: &'a Request<'a, 'm>,
    estimates: Grid<i32>,
    /// The least cost so far of each place, heading and number of phrases.
    least: Vec<i32>,
    nodes: Vec<Node<'m>>,
    open: BinaryHeap<Reverse<(i32, usize)>>,
    /// The cheapest node that joins a port.
    best: Option<usize>,
    no_lead: i32,
}

/// The cheapest way that is found with bounded effort.
pub(super) fn find<'m>(request: &Request<'_, 'm>) -> Option<FoundWay<'m>> {
    let size = request.space.bounds().size();
    let leading = request.menu.iter().filter(|it| it.leads);
    let no_lead = leading.map(|it| if it.stands_alone() { NO_LEAD_ALONE } else { NO_LEAD }).max();
    let mut search = Search {
        request,
        estimates: estimates(request),
        least: vec![FAR; (size.width * size.height) as usize * Dir::ALL.len() * (TURNS + 1)],
        nodes: Vec::new(),
        open: BinaryHeap::new(),
        best: None,
        no_lead: no_lead.unwrap_or(0),
    };
    (0..request.from.len()).for_each(|port| search.leave(port));
    let mut effort = 0;
    while let Some(Reverse((_, index))) = search.open.pop() {
        let node = search.nodes[index];
        if node.joins.is_some() || effort == EFFORT {
            break;
        }
        if search.slot(&node).is_some_and(|slot| search.least[slot] == node.cost) {
            effort += 1;
            search.go_on(index);
        }
    }
    search.best.map(|last| search.way_to(last))
}

impl<'m> Search<'_, 'm> {
    fn leave(&mut self, index: usize) {
        let (port, &Request { progress, lead_in, .. }) = (self.request.from[index], self.request);
        let (to, tiles) = (port.outside(), walk_tiles(port.outside()));
        let (part, cost) = match port.dir.is_horizontal() {
            true => (Part::Walk(to), 0),
            false => (Part::Ladder(port.at, to), LADDER + PER_RUNG * LEAST_LADDER),
        };
        let node = Node {
            part,
            before: Err(index),
            bounds: tiles,
            heading: port.dir,
            cost,
            owed: lead_in,
            progress,
            last_phrase: None,
            joins: None,
        };
        self.offer(node, tiles);
    }

    /// Offers every part that can follow a node.
    fn go_on(&mut self, index: usize) {
        let (node, request) = (self.nodes[index], self.request);
        let (at, (side, rise)) = (node.part.end(), node.heading.delta());
        let next = |part, heading, cost: i32, owed| Node {
            part,
            before: Ok(index),
            heading,
            cost: node.cost + cost,
            owed,
            ..node
        };
        let walk = |heading: Dir| {
            let to = at.step(heading);
            next(Part::Walk(to), heading, WALK + (request.surcharge)(to), (node.owed - 1).max(0))
        };
        if let Part::Ladder(from, _) = node.part {
            let to = at.offset(0, rise);
            let longer = Node { part: Part::Ladder(from, to), cost: node.cost + PER_RUNG, ..node };
            self.offer(longer, walk_tiles(to));
            for heading in [Dir::East, Dir::West] {
                self.offer(walk(heading), walk_tiles(at.step(heading)));
            }
            return;
        }
        self.offer_ends(index);
        let ahead = at.offset(side, 0);
        self.offer(walk(node.heading), walk_tiles(ahead));
        if matches!(node.part, Part::Phrase(..)) {
            return;
        }
        for rows in (-STEP_ROWS..=STEP_ROWS).filter(|&rows| rows != 0) {
            let to = ahead.offset(side, rows);
            let (part, surcharge) =
                (Part::Step(ahead, to), (request.surcharge)(to) + (request.surcharge)(ahead));
            self.offer(next(part, node.heading, STEP + surcharge, node.owed.max(1)), part.tiles());
        }
        if !matches!(node.part, Part::Walk(_)) {
            return;
        }
        for heading in [Dir::North, Dir::South] {
            let part = Part::Ladder(ahead, ahead.offset(0, LEAST_LADDER * heading.delta().1));
            let cost = LADDER + PER_RUNG * LEAST_LADDER;
            self.offer(next(part, heading, cost, node.owed.max(2)), part.tiles());
        }
        if node.owed == 0 {
            self.offer_phrases(index);
        }
    }

    fn offer_phrases(&mut self, index: usize) {
        let (node, request) = (self.nodes[index], self.request);
        let (side, Progress { phrases, has_lead }) = (node.heading.delta().0, node.progress);
        // The last of the wanted phrases has the last turn, unless it is also the first.
        let is_last = phrases > 0 && phrases + 1 == request.wanted;
        let turn = if is_last { TURNS - 1 } else { phrases.min(1) };
        let door = node.part.end().offset(side, 0);
        for &phrase in request.menu.iter().filter(|it| it.headings[0] == side) {
            let [from, to] = phrase.ends;
            let part = Part::Phrase(phrase, door.offset(-from.x, -from.y));
            if phrase.stands_alone() && has_lead || !request.space.is_clear(part.tiles()) {
                continue;
            }
            let is_same =
                node.last_phrase.is_some_and(|it| std::ptr::eq(it.variant, phrase.variant));
            let reward = match phrase.stands_alone() {
                true => WANTED_ALONE,
                false => WANTED * i32::from(phrases < request.wanted),
            };
            let cost = PER_TILE_OF_PHRASE * from.distance(to) + phrase.costs[turn] - reward;
            let next = Node {
                part,
                before: Ok(index),
                heading: if phrase.headings[1] > 0 { Dir::East } else { Dir::West },
                cost: node.cost + cost + SAME_AGAIN * i32::from(is_same),
                owed: request.landing,
                progress: Progress { phrases: phrases + 1, has_lead: has_lead || phrase.leads },
                last_phrase: Some(phrase),
                ..node
            };
            self.offer(next, part.tiles());
        }
    }

    /// Offers the parts that lead straight into a port.
    fn offer_ends(&mut self, index: usize) {
        let node = self.nodes[index];
        let (at, ahead) = (node.part.end(), node.part.end().step(node.heading));
        for &port in self.request.to {
            let outside = port.outside();
            let (part, cost) = if port.dir == node.heading.opposite() && outside == at {
                (Part::Walk(ahead), 0)
            } else if port.at.x == ahead.x
                && matches!(node.part, Part::Walk(_))
                && !port.dir.is_horizontal()
                && (ahead.y - outside.y) * port.dir.delta().1 >= 0
            {
                let shaft = Part::Ladder(ahead, outside).tiles();
                if !self.request.space.is_clear(shaft) || self.touches(node.before, shaft) {
                    continue;
                }
                (Part::Ladder(ahead, port.at), LADDER + PER_RUNG * ahead.distance(port.at))
            } else {
                continue;
            };
            let cost = node.cost + cost + self.no_lead * i32::from(!node.progress.has_lead);
            if self.best.is_none_or(|best| cost < self.nodes[best].cost) {
                self.best = Some(self.nodes.len());
                self.open.push(Reverse((cost, self.nodes.len())));
                self.nodes.push(Node { part, before: Ok(index), cost, joins: Some(port), ..node });
            }
        }
    }

    /// Keeps a node if it is the cheapest of its kind so far, and the `tiles` that it adds fit.
    #[inline]
    fn offer(&mut self, mut node: Node<'m>, tiles: Rect) {
        let Some(slot) = self.slot(&node).filter(|&slot| node.cost < self.least[slot]) else {
            return;
        };
        let left = self.estimates[node.part.end()];
        // A part touches the one before it, and must keep a wall from all the others.
        let earlier = node.before.and_then(|before| self.nodes[before].before);
        if left == FAR || !self.request.space.is_clear(tiles) || self.touches(earlier, tiles) {
            return;
        }
        node.bounds = node.bounds.union(tiles);
        self.least[slot] = node.cost;
        self.open.push(Reverse((node.cost + left, self.nodes.len())));
        self.nodes.push(node);
    }

    /// Whether a block touches the part of a node, or of any before it.
    #[inline]
    fn touches(&self, mut last: Result<usize, usize>, tiles: Rect) -> bool {
        let tiles = tiles.grown(1);
        while let Some(node) =
            last.ok().map(|it| &self.nodes[it]).filter(|it| it.bounds.overlaps(tiles))
        {
            if node.part.tiles().overlaps(tiles) {
                return true;
            }
            last = node.before;
        }
        false
    }

    #[inline]
    fn slot(&self, node: &Node<'_>) -> Option<usize> {
        let place = self.estimates.slot(node.part.end())?;
        let Progress { phrases, has_lead } = node.progress;
        let stage = if has_lead { phrases.min(TURNS) } else { 0 };
        Some((place * Dir::ALL.len() + node.heading as usize) * (TURNS + 1) + stage)
    }

    fn way_to(&self, last: usize) -> FoundWay<'m> {
        let (mut parts, mut link) = (Vec::new(), Ok(last));
        let from = loop {
            match link {
                Ok(index) => {
                    parts.push(self.nodes[index].part);
                    link = self.nodes[index].before;
                }
                Err(port) => break self.request.from[port],
            }
        };
        parts.extend(from.dir.is_horizontal().then(|| Part::Walk(from.at.step(from.dir))));
        parts.reverse();
        FoundWay { from, parts, progress: self.nodes[last].progress }
    }
}

/// For each place with room for a walk, what plain walks and ladders from it to the nearest port that
/// is sought are expected to cost.
fn estimates(request: &Request<'_, '_>) -> Grid<i32> {
    let mut estimates = Grid::filled(request.space.bounds(), FAR);
    let start = |port: &Port| (port.outside(), 0, port.outside().y);
    let mut open: VecDeque<_> = request.to.iter().map(start).collect();
    while let Some((at, tiles, row)) = open.pop_front() {
        if estimates.get(at) == Some(&FAR) && request.space.is_clear(walk_tiles(at)) {
            let plain = WALK * tiles + (PER_RUNG - WALK) * (at.y - row).abs();
            estimates[at] = plain * request.haste / 100;
            open.extend(at.neighbours().map(|near| (near, tiles + 1, row)));
        }
    }
    estimates
}
