//! Finds a way through a room's rock, made of as many fitting phrases and as little else as it can.
//!
//! The search goes in stages. Each spreads by walks, steps and ladders from where the last one's phrases
//! end, and lays one more phrase wherever one fits. Then the most promising stages are led on to the
//! way's end. It is written out because whether a part fits depends on the parts before it.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use keyhollow_world::{Dir, Grid, Pos, Rect};

use super::menu::{Phrase, TURNS};
use super::part::{LEAST_LADDER, Part, walk_tiles};
use super::ports::Port;
use super::space::Space;

// What the parts cost:
const WALK: i32 = 4;
const STEP: i32 = 12;
const PER_ROW_OF_STEP: i32 = 6;
const LADDER: i32 = 12;
const PER_RUNG: i32 = 9;
/// For each column and row between the ends of a phrase.
const PER_TILE_OF_PHRASE: i32 = 1;
/// For each of the last two phrases that is the same piece, and again if it has the same stretch.
const SAME_AGAIN: i32 = 35;
/// For asking less than the phrase before.
const ANTICLIMAX: i32 = 30;
/// What is taken off for a way's first phrase, for its second, and for each one more.
const REWARDS: [i32; 3] = [220, 110, 30];
/// After a room's first phrase, this is taken off for each tile too, so that fuller pieces follow.
const REWARD_PER_TILE: i32 = 7;
/// What is taken off for a phrase that stands alone, and for a room's first of the leading motif.
const REWARD_ALONE: i32 = 400;
const REWARD_LEAD: i32 = 120;
/// Where the walks and ladders after the last phrase cost more than this, the rest counts so many
/// times more. So a way makes no detour that it has to walk back from.
const SHORT_END: i32 = 64;
const LONG_END_FACTOR: i32 = 4;
/// The columns that a walk and a ladder take after a phrase.
const ONWARD_COLUMNS: i32 = 2;
/// The most rows of one ladder. A longer climb gets a landing.
const LONGEST_LADDER: i32 = 24;
/// The highest step.
const STEP_ROWS: i32 = 2;
/// The most places that are gone on from: in spreading, in spreading for a phrase that stands alone,
/// and in leading a way to its end.
const SPREAD_EFFORT: usize = 130;
const ALONE_EFFORT: usize = 900;
const FINISH_EFFORT: usize = 110;
/// How many ways of one stage are led to the end before it is given up.
const FINISH_TRIES: usize = 6;
/// Until it has found this many places for a phrase, spreading gets so many times the effort.
const FEW_PHRASES: usize = 80;
const SCARCE_FACTOR: usize = 5;
/// The effort for a way with no phrase, which is the last hope.
const LAST_HOPE_EFFORT: usize = 4000;
/// What the rest of a way is expected to cost, in percent of plain walks and ladders: in spreading,
/// and in leading it to its end.
const SPREAD_HASTE: i32 = 45;
const FINISH_HASTE: i32 = 180;
/// The haste and the effort that a way is first sought with if there are no phrases.
const CAREFUL_HASTE: i32 = 125;
const CAREFUL_EFFORT: usize = 900;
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
    /// The most phrases of the way.
    pub most: usize,
    /// The columns of walk before the first phrase, and between two.
    pub lead_in: i32,
    pub landing: i32,
    /// What it costs more to stand on a place.
    pub surcharge: &'a dyn Fn(Pos) -> i32,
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
    last_phrases: [Option<&'m Phrase<'m>>; 2],
}

impl Node<'_> {
    /// Of two nodes in one place, only the one with the lower rank is kept.
    const fn rank(&self) -> i32 {
        self.cost + WALK * self.owed
    }

    /// Whether another phrase may follow. A twist ends a course, unless that is a long one.
    fn may_go_on(&self) -> bool {
        self.progress.phrases >= TURNS || !self.last_phrases[0].is_some_and(Phrase::is_twist)
    }
}

struct Search<'a, 'm> {
    request: &'a Request<'a, 'm>,
    estimates: Grid<i32>,
    nodes: Vec<Node<'m>>,
    /// The cheapest node that joins a port.
    best: Option<usize>,
    // The rest is of the present pass.
    /// The least rank so far of each place and heading.
    least: Vec<i32>,
    open: BinaryHeap<Reverse<(i32, usize)>>,
    haste: i32,
    /// What a phrase is rewarded with, if phrases are being laid.
    reward: Option<i32>,
    /// The nodes that end in a phrase.
    laid: Vec<usize>,
}

/// The cheapest way that is found with bounded effort.
pub(super) fn find<'m>(request: &Request<'_, 'm>) -> Option<FoundWay<'m>> {
    let size = request.space.bounds().size();
    let mut search = Search {
        request,
        estimates: estimates(request),
        nodes: Vec::new(),
        best: None,
        least: vec![FAR; (size.width * size.height) as usize * Dir::ALL.len()],
        open: BinaryHeap::new(),
        haste: 0,
        reward: None,
        laid: Vec::new(),
    };
    (0..request.from.len()).for_each(|port| search.leave(port));
    let mut stages = vec![(0..search.nodes.len()).collect::<Vec<_>>()];
    let seeks_alone = !request.progress.has_lead && request.menu.iter().any(|it| it.stands_alone());
    for stage in 0..if request.menu.is_empty() { 0 } else { request.most } {
        search.reward = Some(REWARDS[stage.min(REWARDS.len() - 1)]);
        let effort = if seeks_alone && stage == 0 { ALONE_EFFORT } else { SPREAD_EFFORT };
        let mut starts = stages[stage].clone();
        starts.retain(|&index| search.nodes[index].may_go_on());
        search.pass(&starts, SPREAD_HASTE, effort);
        stages.push(std::mem::take(&mut search.laid));
    }
    search.reward = None;
    for (stage, starts) in stages.iter_mut().enumerate().rev() {
        for &index in &*starts {
            let node = &mut search.nodes[index];
            let dull = (search.estimates[node.part.end()] - SHORT_END).max(0);
            node.cost += node.last_phrases[0].map_or(0, |phrase| phrase.closing_cost);
            node.cost += LONG_END_FACTOR * dull * i32::from(!request.menu.is_empty());
        }
        let to_beat = search.best.map_or(FAR, |best| search.nodes[best].cost);
        starts.retain(|&index| search.priority(&search.nodes[index], 100) < to_beat);
        if stage == 0 {
            // With no phrases to lay, there is effort to spare for a way that minds the surcharge.
            if request.menu.is_empty() && search.pass_to_end(starts, CAREFUL_HASTE, CAREFUL_EFFORT)
            {
                break;
            }
            search.pass_to_end(starts, FINISH_HASTE, LAST_HOPE_EFFORT);
        } else {
            search.finish_one_of(starts);
        }
    }
    search.best.map(|last| search.way_to(last))
}

impl<'m> Search<'_, 'm> {
    /// Goes on from some nodes, the most promising first.
    fn pass(&mut self, starts: &[usize], haste: i32, effort: usize) {
        if starts.is_empty() {
            return;
        }
        self.haste = haste;
        self.least.fill(FAR);
        let mut starts: Vec<_> =
            starts.iter().map(|&index| (self.priority(&self.nodes[index], haste), index)).collect();
        starts.sort_unstable();
        self.open.clear();
        starts.retain(|&(_, index)| {
            let node = self.nodes[index];
            let slot = self.slot(&node).filter(|&slot| self.least[slot] == FAR);
            slot.inspect(|&slot| self.least[slot] = node.rank()).is_some()
        });
        for &(priority, index) in &starts {
            // The end of one phrase must not bar the landing after another.
            let node = self.nodes[index];
            if let Some(slot) = self.slot(&node).filter(|_| matches!(node.part, Part::Phrase(..))) {
                self.least[slot] = FAR;
            }
            self.open.push(Reverse((priority, index)));
        }
        let (best, mut spent) = (self.best, 0);
        while let Some(Reverse((_, index))) = self.open.pop() {
            // Where few phrases fit, the search for them goes on for longer.
            let is_scarce = self.reward.is_some() && self.laid.len() < FEW_PHRASES;
            if spent >= effort * if is_scarce { SCARCE_FACTOR } else { 1 } {
                break;
            }
            let node = &self.nodes[index];
            if self.slot(node).is_some_and(|slot| node.rank() <= self.least[slot]) {
                spent += 1;
                self.go_on(index);
            }
            if self.reward.is_none() && self.best != best {
                break;
            }
        }
    }

    /// A pass that lays no phrase. Returns whether it has found a cheaper way to the end.
    fn pass_to_end(&mut self, starts: &[usize], haste: i32, effort: usize) -> bool {
        let best = self.best;
        self.pass(starts, haste, effort);
        self.best != best
    }

    /// Leads the best of some ways that can be led to the end. They are tried one by one, since one that
    /// seems near may have walled itself in.
    fn finish_one_of(&mut self, starts: &mut [usize]) {
        // Of two that cost the same, the one whose phrases come sooner is the better.
        starts.sort_by_cached_key(|&index| self.priority(&self.nodes[index], 90));
        let mut tried = Vec::<Pos>::new();
        for &index in &*starts {
            let end = self.nodes[index].part.end();
            if tried.iter().all(|other| other.distance(end) > LEAST_LADDER) {
                tried.push(end);
                if self.pass_to_end(&[index], FINISH_HASTE, FINISH_EFFORT)
                    || tried.len() == FINISH_TRIES
                {
                    break;
                }
            }
        }
    }

    #[inline]
    fn priority(&self, node: &Node<'_>, haste: i32) -> i32 {
        node.cost + self.estimates[node.part.end()] * haste / 100
    }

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
            last_phrases: [None; 2],
        };
        if self.fits(&node, tiles) {
            self.nodes.push(node);
        }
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
            if from.distance(to) <= LONGEST_LADDER {
                self.offer(longer, walk_tiles(to));
            }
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
            self.offer(
                next(
                    part,
                    node.heading,
                    STEP + PER_ROW_OF_STEP * rows.abs() + surcharge,
                    node.owed.max(1),
                ),
                part.tiles(),
            );
        }
        if !matches!(node.part, Part::Walk(_)) {
            return;
        }
        for heading in [Dir::North, Dir::South] {
            let part = Part::Ladder(ahead, ahead.offset(0, LEAST_LADDER * heading.delta().1));
            let cost = LADDER + PER_RUNG * LEAST_LADDER;
            self.offer(next(part, heading, cost, node.owed.max(2)), part.tiles());
        }
        if let Some(reward) = self.reward.filter(|_| node.owed == 0) {
            self.offer_phrases(index, reward);
        }
    }

    fn offer_phrases(&mut self, index: usize, reward: i32) {
        let (node, request) = (self.nodes[index], self.request);
        let (side, Progress { phrases, has_lead }) = (node.heading.delta().0, node.progress);
        let turn = phrases.min(TURNS - 1);
        let weight = node.last_phrases[0].map_or(0, Phrase::weight);
        let door = node.part.end().offset(side, 0);
        for &phrase in request.menu.iter().filter(|it| it.headings[0] == side) {
            let [from, to] = phrase.ends;
            let part = Part::Phrase(phrase, door.offset(-from.x, -from.y));
            if phrase.stands_alone() && has_lead || !request.space.is_clear(part.tiles()) {
                continue;
            }
            // A way has to get on from the phrase's end, unless it is all but there.
            let (end, onward) = (part.end(), phrase.headings[1] * ONWARD_COLUMNS);
            if self.estimates[end] > WALK * ONWARD_COLUMNS
                && !request.space.is_clear(walk_tiles(end).union(walk_tiles(end.offset(onward, 0))))
            {
                continue;
            }
            let likeness = |it: &&Phrase<'_>| {
                i32::from(std::ptr::eq(it.piece, phrase.piece))
                    + i32::from(std::ptr::eq(it.variant, phrase.variant))
            };
            // A piece is stated and repeated, and then something else must come.
            if node.last_phrases.iter().all(|it| it.as_ref().is_some_and(|it| likeness(it) > 0)) {
                continue;
            }
            let repeats: i32 = node.last_phrases.iter().flatten().map(likeness).sum();
            let reward = if phrase.stands_alone() { REWARD_ALONE } else { reward }
                + REWARD_LEAD * i32::from(phrase.leads && !has_lead)
                + REWARD_PER_TILE * from.distance(to) * i32::from(phrases > 0);
            let cost = PER_TILE_OF_PHRASE * from.distance(to) + phrase.costs[turn] - reward;
            let next = Node {
                part,
                before: Ok(index),
                heading: if phrase.headings[1] > 0 { Dir::East } else { Dir::West },
                cost: node.cost
                    + cost
                    + SAME_AGAIN * repeats
                    + ANTICLIMAX * i32::from(phrase.weight() < weight),
                owed: request.landing,
                progress: Progress { phrases: phrases + 1, has_lead: has_lead || phrase.leads },
                last_phrases: [Some(phrase), node.last_phrases[0]],
                ..node
            };
            if self.fits(&next, part.tiles()) {
                self.laid.push(self.nodes.len());
                self.nodes.push(Node { bounds: node.bounds.union(part.tiles()), ..next });
            }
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
                && ahead.distance(port.at) <= LONGEST_LADDER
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
            let cost = node.cost + cost;
            if self.best.is_none_or(|best| cost < self.nodes[best].cost) {
                self.best = Some(self.nodes.len());
                self.nodes.push(Node { part, before: Ok(index), cost, ..node });
            }
        }
    }

    /// Keeps a node if it is the cheapest of its kind so far, and the `tiles` that it adds fit.
    #[inline]
    fn offer(&mut self, mut node: Node<'m>, tiles: Rect) {
        let Some(slot) = self.slot(&node).filter(|&slot| node.rank() < self.least[slot]) else {
            return;
        };
        if self.fits(&node, tiles) {
            node.bounds = node.bounds.union(tiles);
            self.least[slot] = node.rank();
            self.open.push(Reverse((self.priority(&node, self.haste), self.nodes.len())));
            self.nodes.push(node);
        }
    }

    /// Whether there is room for the `tiles` that a node adds, and a way on from it.
    #[inline]
    fn fits(&self, node: &Node<'_>, tiles: Rect) -> bool {
        // A part touches the one before it, and must keep a wall from all the others.
        let earlier = node.before.and_then(|before| self.nodes[before].before);
        self.estimates.get(node.part.end()).is_some_and(|&left| left < FAR)
            && self.request.space.is_clear(tiles)
            && !self.touches(earlier, tiles)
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
        Some(self.estimates.slot(node.part.end())? * Dir::ALL.len() + node.heading as usize)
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
            estimates[at] = WALK * tiles + (PER_RUNG - WALK) * (at.y - row).abs();
            open.extend(at.neighbours().map(|near| (near, tiles + 1, row)));
        }
    }
    estimates
}
