//! The parts that can follow a way so far, and whether each fits.

use std::cmp::Reverse;

use keyhollow_world::{Dir, Rect};

use super::costs::*;
use super::{Node, Progress, Request, Search};
use crate::carve::compose::menu::{Phrase, TOO_EASY_LIMIT, TURNS};
use crate::carve::compose::part::{LEAST_LADDER, Part, walk_tiles};

/// The columns that a walk and a ladder take after a phrase.
const ONWARD_COLUMNS: i32 = 2;
/// The most rows of one ladder. A longer climb gets a landing.
const LONGEST_LADDER: i32 = 24;
/// The highest step.
const STEP_ROWS: i32 = 2;

impl<'m> Search<'_, 'm> {
    pub(super) fn leave(&mut self, index: usize) {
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
            too_easy: TOO_EASY_LIMIT,
            last_phrases: [None; 2],
        };
        if self.fits(&node, tiles) {
            self.nodes.push(node);
        }
    }

    /// Offers every part that can follow a node.
    pub(super) fn go_on(&mut self, index: usize) {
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
                too_easy: node.too_easy.min(phrase.too_easy),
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
    pub(super) fn slot(&self, node: &Node<'_>) -> Option<usize> {
        Some(self.estimates.slot(node.part.end())? * Dir::ALL.len() + node.heading as usize)
    }
}
