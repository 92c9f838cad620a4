//! Grows one region from its first room, a piece at a time.

use std::cmp::Reverse;

use keyhollow_world::{Cell, Dir, RoomId};

use super::board::{Board, Edge, Placed};
use super::profile_set::{Choice, Mate};
use crate::dice::Dice;
use crate::layout::draft::link;
use crate::layout::gate::{Gate, GateRules, Takes};
use crate::plan::Way;
use crate::progression::Zone;

/// How many pieces are drawn by weight for an edge before all are tried in turn.
const DRAWS: usize = 6;
/// A region first grows in a line, until it is so many links deep or two thirds as deep as it has
/// rooms. Its key then lies far in, and no world is over in a moment.
const SPINE: usize = 6;
/// After that, how often growth goes on from the newest rooms, which makes routes and not a bush.
const ONWARD_PERCENT: i32 = 70;
/// The edges of about one room.
const NEWEST_EDGES: usize = 6;
/// After this many failures in a row to meet mandatory edges, one more room is taken off each time.
const STALLS_A_ROOM: usize = 4;

/// How the next room is joined on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Join {
    /// Inside the region, by weight.
    Growing,
    /// Inside a region that is full, with whatever leaves the least open.
    Closing,
    /// As a region's first room, behind a gate that suits the side.
    Entrance,
    /// Likewise, behind any gate that the edges take.
    BulkyEntrance,
}

/// Places the rooms of one zone.
pub(super) struct Growth<'a, 'set> {
    pub board: &'a mut Board<'set>,
    pub rules: &'a GateRules,
    pub dice: &'a mut Dice,
    pub index: usize,
    pub zone: Zone,
    /// The number of rooms on the board before the region's first.
    pub first: usize,
    /// Where the middle of the world should be.
    pub middle: Cell,
}

/// The point that a region gathers round, and how much a column and a row from it count.
struct Heart {
    cell: Cell,
    stretch: (i32, i32),
}

impl Growth<'_, '_> {
    /// Adds rooms until the region has `count` and no mandatory edge is open. A room whose
    /// mandatory edge cannot be met is taken off again, with all that came after it.
    pub(super) fn fill(&mut self, count: usize) -> bool {
        let heart = self.heart(count);
        let mut open = Vec::new();
        // Rooms before this one have every mandatory edge met, and their other edges in `open`.
        let mut settled = self.first;
        let mut stalls = 0;
        for _ in 0..16 * count + 64 {
            let size = self.board.rooms.len() - self.first;
            if size > 2 * count + 16 {
                return false;
            } else if settled < self.board.rooms.len() {
                let edges = self.board.edges(RoomId::new(settled));
                let before = open.len();
                open.extend(edges.filter(|edge| self.board.is_vacant(edge.beyond())));
                let Some(&edge) = open[before..].iter().find(|edge| edge.socket.is_mandatory)
                else {
                    settled += 1;
                    continue;
                };
                open.truncate(before);
                if self.grow(edge, count.saturating_sub(size)) {
                    continue;
                }
                let kept = settled.saturating_sub(stalls / STALLS_A_ROOM);
                if kept <= self.first {
                    return false;
                }
                let unmet = self.board.oldest_relying_on(kept);
                self.board.truncate(kept);
                if unmet < settled {
                    open.retain(|edge| edge.room.index() < unmet);
                    (settled, stalls) = (unmet, stalls + 1);
                }
            } else if size >= count {
                return true;
            } else if let Some(edge) = self.take_edge(&mut open, &heart, count) {
                self.grow(edge, count - size);
                stalls = 0;
            } else {
                return false;
            }
        }
        false
    }

    /// Joins a room onto an edge of a region that lacks so many. The last one brings no mandatory
    /// edge if it can, since closing that would take a room too many.
    fn grow(&mut self, edge: Edge, lacking: usize) -> bool {
        let drawn = &self.board.set.drawn;
        let join = if lacking > 0 { Join::Growing } else { Join::Closing };
        (lacking == 1 && self.join(edge, drawn, join, false)) || self.join(edge, drawn, join, true)
    }

    /// Adds the goal room, as deep in the region as it fits.
    pub(super) fn add_goal(&mut self, choice: &Choice) -> bool {
        let rooms = (self.first..self.board.rooms.len()).map(RoomId::new);
        let mut edges: Vec<Edge> = rooms.flat_map(|room| self.board.edges(room)).collect();
        edges.retain(|edge| self.board.is_vacant(edge.beyond()));
        edges.sort_by_key(|edge| Reverse(self.board.rooms[edge.room.index()].depth));
        edges.into_iter().any(|edge| self.join(edge, choice, Join::Growing, false))
    }

    /// Joins one of the pieces of `choice` onto an edge, if any fits.
    pub(super) fn join(
        &mut self,
        edge: Edge,
        choice: &Choice,
        join: Join,
        may_branch: bool,
    ) -> bool {
        let mut best: Option<(i32, Placed)> = None;
        let host_piece = self.board.rooms[edge.room.index()].piece;
        for _ in 0..if join == Join::Closing { 0 } else { DRAWS } {
            // Neighbours should differ, and of two that fit, the one that nestles closer is kept.
            let mate = choice.draw(edge.side, self.dice).filter(|mate| mate.piece != host_piece);
            let Some(room) = mate.and_then(|mate| self.mated(edge, mate, join)) else { continue };
            let Some(loops) = self.board.fit(&room, may_branch) else {
                self.board.refuse(&room);
                continue;
            };
            if let Some(rival) = best.replace((loops, room)) {
                best = Some(if rival.0 >= loops { rival } else { (loops, room) });
                break;
            }
        }
        let best = best.map(|(_, room)| room).or_else(|| {
            choice.meeting(edge.side).iter().find_map(|&mate| {
                self.mated(edge, mate, join)
                    .filter(|room| self.board.fit(room, may_branch).is_some())
            })
        });
        best.map(|room| self.board.push(room)).is_some()
    }

    /// A piece as it would lie on an edge, if a gate can stand between them.
    fn mated(&mut self, edge: Edge, mate: Mate, join: Join) -> Option<Placed> {
        let takes = self.board.takes(edge.socket).and(self.board.takes(mate.socket));
        let gate = self.gate(edge.side, takes, join)?;
        let way = Way::Doorway { cell: edge.cell, side: edge.side };
        let host = &self.board.rooms[edge.room.index()];
        Some(Placed {
            piece: mate.piece,
            origin: edge.beyond().offset(-mate.cell.x, -mate.cell.y),
            zone: self.index,
            entry: Some((link(edge.room, RoomId::new(self.board.rooms.len()), way, gate), takes)),
            depth: if host.zone == self.index { host.depth + 1 } else { 0 },
        })
    }

    /// The gate that a room joined in this way would stand behind.
    pub(super) fn gate(&mut self, side: Dir, takes: Takes, join: Join) -> Option<Gate> {
        let Zone { opens_with, held, .. } = self.zone;
        match join {
            Join::Growing | Join::Closing => self.rules.open(side, held, takes, self.dice),
            Join::Entrance => self.rules.lock(side, opens_with, held, takes, self.dice),
            Join::BulkyEntrance => self.rules.bulky_lock(side, opens_with, takes),
        }
    }

    /// A heart ahead of the region's entrance, so that it grows away from what it hangs on, and
    /// towards the middle of the world.
    fn heart(&mut self, count: usize) -> Heart {
        let first = self.board.rooms[self.first];
        let (from, (dx, dy)) = match first.entry.map(|(link, _)| link.way) {
            Some(Way::Doorway { cell, side }) => (cell, side.delta()),
            _ => (first.origin, Dir::South.delta()),
        };
        let reach = count.isqrt() as i32 + 1;
        let mut along = |delta: i32, to_middle: i32| {
            delta * reach + (to_middle / 2).clamp(-reach, reach) + self.dice.within(-reach..=reach)
        };
        let cell =
            from.offset(along(dx, self.middle.x - from.x), along(dy, self.middle.y - from.y));
        Heart { cell, stretch: (self.dice.within(1..=3), self.dice.within(1..=3)) }
    }

    /// Takes the better of two open edges out of the list: one in a wall, near the heart.
    fn take_edge(&mut self, open: &mut Vec<Edge>, heart: &Heart, count: usize) -> Option<Edge> {
        let spine = SPINE.min(2 * count / 3) as i32;
        let is_shallow = self.board.rooms[self.first..].iter().all(|room| room.depth < spine);
        let newest = if self.dice.percent(ONWARD_PERCENT) { NEWEST_EDGES } else { usize::MAX };
        let cost = |edge: Edge| {
            let (dx, dy) = (edge.beyond().x - heart.cell.x, edge.beyond().y - heart.cell.y);
            let climb = if edge.side.is_horizontal() { 0 } else { 3 };
            dx.abs() * heart.stretch.0 + dy.abs() * heart.stretch.1 + climb
        };
        while let Some(last) = open.last() {
            let of_last_room = open.iter().rev().take_while(|edge| edge.room == last.room);
            let among = if is_shallow { of_last_room.count() } else { newest };
            let [a, b] = [(); 2].map(|()| open.len() - 1 - self.dice.below(among.min(open.len())));
            let edge = open.swap_remove(if cost(open[a]) <= cost(open[b]) { a } else { b });
            if self.board.is_vacant(edge.beyond()) {
                return Some(edge);
            }
        }
        None
    }
}
