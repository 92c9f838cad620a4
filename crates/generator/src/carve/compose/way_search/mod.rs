//! Finds a way through a room's rock, made of as many fitting phrases and as little else as it can.
//!
//! The search goes in stages. Each spreads by walks, steps and ladders from where the last one's phrases
//! end, and lays one more phrase wherever one fits. Then the most promising stages are led on to the
//! way's end. It is written out because whether a part fits depends on the parts before it.

mod costs;
mod next_parts;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use keyhollow_world::{Dir, Grid, Pos, Rect};

use self::costs::{FAR, LONG_END_FACTOR, REWARDS, SHORT_END, TOO_EASY, WALK, estimates};
use super::menu::{Phrase, TURNS};
use super::part::{LEAST_LADDER, Part};
use super::ports::Port;
use super::space::Space;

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
    /// By how many points even its hardest phrase is too easy.
    too_easy: i32,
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
            if !request.menu.is_empty() {
                node.cost += LONG_END_FACTOR * dull + TOO_EASY * node.too_easy;
            }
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
