//! Grows one region from its first room, a piece at a time.

use std::cmp::Reverse;

use keyhollow_world::{Cell, Dir, RoomId};

use super::placed_rooms::{PlacedRoom, PlacedRooms, RoomEdge};
use super::profile_set::{Attachment, ProfileChoice};
use crate::dice::Dice;
use crate::layout::base_plan::two_way_link;
use crate::layout::gate::{AllowedGates, Gate, GateRules};
use crate::plan::Way;
use crate::progression::Zone;

/// How many pieces are drawn by weight for an edge before all are tried in turn.
const DRAWS: usize = 6;
/// A region first grows in a line, until it is this many links deep or two thirds as deep as it has
/// rooms. Its key then lies far from its entrance.
const LINE_DEPTH: usize = 6;
/// After that, how often growth goes on from the newest rooms. This makes long routes instead of
/// many short dead ends.
const ONWARD_PERCENT: i32 = 70;
/// How many open edges count as the newest: those of about one room.
const NEWEST_EDGES: usize = 6;
/// When a mandatory edge cannot be met, one more room is removed for this many failures in a row.
const FAILURES_PER_REMOVAL: usize = 4;
/// A region is given up after this many steps for each room that it should have...
const STEPS_PER_ROOM: usize = 16;
/// ...and this many more.
const EXTRA_STEPS: usize = 64;
/// It is also given up when closing mandatory edges makes it this much more than twice its size.
const EXTRA_ROOM_LIMIT: usize = 16;
/// How strongly a region may be pulled along one axis, against the other.
const MOST_STRETCH: i32 = 3;
/// What growing through a floor or a ceiling costs, in cells of distance. Level routes play better.
const CLIMB_COST: i32 = 2;

/// How the next room is joined on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum JoinKind {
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
pub(super) struct RegionGrower<'a, 'set> {
    pub placed: &'a mut PlacedRooms<'set>,
    pub rules: &'a GateRules,
    pub dice: &'a mut Dice,
    /// The number of the zone.
    pub index: usize,
    pub zone: Zone,
    /// The number of rooms that are placed before the region's first.
    pub first: usize,
    /// Where the middle of the world should be.
    pub middle: Cell,
}

/// The cell that a region grows towards.
struct GrowthTarget {
    cell: Cell,
    /// What a column and a row of distance from it cost. Unequal costs make a region long or tall.
    stretch: (i32, i32),
}

impl RegionGrower<'_, '_> {
    /// Adds rooms until the region has `count` and no mandatory edge is open. A room whose
    /// mandatory edge cannot be met is removed again, with all that came after it.
    pub(super) fn fill(&mut self, count: usize) -> bool {
        let target = self.draw_target(count);
        let mut open = Vec::new();
        // Rooms before this one have every mandatory edge met, and their other edges in `open`.
        let mut settled = self.first;
        let mut failures = 0;
        for _ in 0..STEPS_PER_ROOM * count + EXTRA_STEPS {
            let size = self.placed.rooms.len() - self.first;
            if size > 2 * count + EXTRA_ROOM_LIMIT {
                return false;
            } else if settled < self.placed.rooms.len() {
                let Some(edge) = self.settle(RoomId::new(settled), &mut open) else {
                    settled += 1;
                    continue;
                };
                if self.grow(edge, count.saturating_sub(size)) {
                    continue;
                }
                // The edge cannot be met. Its room goes, and earlier ones too if this keeps happening.
                let kept = settled.saturating_sub(failures / FAILURES_PER_REMOVAL);
                if kept <= self.first {
                    return false;
                }
                let unmet = self.placed.oldest_relying_on(kept);
                self.placed.truncate(kept);
                if unmet < settled {
                    open.retain(|edge| edge.room.index() < unmet);
                    (settled, failures) = (unmet, failures + 1);
                }
            } else if size >= count {
                return true;
            } else if let Some(edge) = self.take_edge(&mut open, &target, count) {
                self.grow(edge, count - size);
                failures = 0;
            } else {
                return false;
            }
        }
        false
    }

    /// Adds a room's open edges to `open`, unless one is mandatory. Then it returns that one instead.
    fn settle(&self, room: RoomId, open: &mut Vec<RoomEdge>) -> Option<RoomEdge> {
        let before = open.len();
        open.extend(self.placed.edges(room).filter(|edge| self.placed.is_vacant(edge.beyond())));
        let mandatory = *open[before..].iter().find(|edge| edge.rule.is_mandatory)?;
        open.truncate(before);
        Some(mandatory)
    }

    /// Joins a room onto an edge, in a region that lacks `lacking` rooms. If it can, the last room has
    /// no further mandatory edge, since closing that would take a room too many.
    fn grow(&mut self, edge: RoomEdge, lacking: usize) -> bool {
        let drawn = &self.placed.set.drawn;
        let join = if lacking > 0 { JoinKind::Growing } else { JoinKind::Closing };
        (lacking == 1 && self.join(edge, drawn, join, false)) || self.join(edge, drawn, join, true)
    }

    /// Adds the goal room, as deep in the region as it fits.
    pub(super) fn add_goal(&mut self, choice: &ProfileChoice) -> bool {
        let rooms = (self.first..self.placed.rooms.len()).map(RoomId::new);
        let mut edges: Vec<RoomEdge> = rooms.flat_map(|room| self.placed.edges(room)).collect();
        edges.retain(|edge| self.placed.is_vacant(edge.beyond()));
        edges.sort_by_key(|edge| Reverse(self.placed.rooms[edge.room.index()].depth));
        edges.into_iter().any(|edge| self.join(edge, choice, JoinKind::Growing, false))
    }

    /// Joins one of the pieces of `choice` onto an edge, if any fits.
    pub(super) fn join(
        &mut self,
        edge: RoomEdge,
        choice: &ProfileChoice,
        join: JoinKind,
        may_branch: bool,
    ) -> bool {
        let mut best: Option<(i32, PlacedRoom)> = None;
        let host_piece = self.placed.rooms[edge.room.index()].piece;
        let draws = if join == JoinKind::Closing { 0 } else { DRAWS };
        for _ in 0..draws {
            // A room is not drawn beside one like it. Of the first two that fit, the one that could
            // make more loops is kept.
            let drawn = choice.draw(edge.side, self.dice).filter(|it| it.piece != host_piece);
            let Some(room) = drawn.and_then(|it| self.attached(edge, it, join)) else { continue };
            let Some(loops) = self.placed.fit(&room, may_branch) else {
                self.placed.refuse(&room);
                continue;
            };
            let is_second = best.is_some();
            if best.is_none_or(|(most_loops, _)| loops > most_loops) {
                best = Some((loops, room));
            }
            if is_second {
                break;
            }
        }
        let best = best.map(|(_, room)| room).or_else(|| {
            choice.meeting(edge.side).iter().find_map(|&attachment| {
                self.attached(edge, attachment, join)
                    .filter(|room| self.placed.fit(room, may_branch).is_some())
            })
        });
        let Some(room) = best else { return false };
        self.placed.push(room);
        true
    }

    /// A piece as it would lie on an edge, if a gate can stand between them.
    fn attached(
        &mut self,
        edge: RoomEdge,
        attachment: Attachment,
        join: JoinKind,
    ) -> Option<PlacedRoom> {
        let takes = self.placed.takes(edge.rule).and(self.placed.takes(attachment.rule));
        let gate = self.gate(edge.side, takes, join)?;
        let way = Way::Doorway { cell: edge.cell, side: edge.side };
        let link = two_way_link(edge.room, RoomId::new(self.placed.rooms.len()), way, gate);
        let host = &self.placed.rooms[edge.room.index()];
        Some(PlacedRoom {
            piece: attachment.piece,
            origin: edge.beyond().offset(-attachment.cell.x, -attachment.cell.y),
            zone: self.index,
            entry: Some((link, takes)),
            depth: if host.zone == self.index { host.depth + 1 } else { 0 },
        })
    }

    /// The gate that a room joined in this way would stand behind.
    pub(super) fn gate(&mut self, side: Dir, takes: AllowedGates, join: JoinKind) -> Option<Gate> {
        let Zone { opens_with, held, .. } = self.zone;
        match join {
            JoinKind::Growing | JoinKind::Closing => self.rules.open(side, held, takes, self.dice),
            JoinKind::Entrance => self.rules.lock(side, opens_with, held, takes, self.dice),
            JoinKind::BulkyEntrance => self.rules.bulky_lock(side, opens_with, takes),
        }
    }

    /// A target ahead of the region's entrance, so that it grows away from the region that it is
    /// entered from, and towards the middle of the world.
    fn draw_target(&mut self, count: usize) -> GrowthTarget {
        let first = self.placed.rooms[self.first];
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
        GrowthTarget {
            cell,
            stretch: (self.dice.within(1..=MOST_STRETCH), self.dice.within(1..=MOST_STRETCH)),
        }
    }

    /// Draws two open edges, and takes the better out of the list: one in a wall, near the target.
    fn take_edge(
        &mut self,
        open: &mut Vec<RoomEdge>,
        target: &GrowthTarget,
        count: usize,
    ) -> Option<RoomEdge> {
        let line_depth = LINE_DEPTH.min(2 * count / 3) as i32;
        let is_shallow = self.placed.rooms[self.first..].iter().all(|room| room.depth < line_depth);
        let newest = if self.dice.percent(ONWARD_PERCENT) { NEWEST_EDGES } else { usize::MAX };
        let cost = |edge: RoomEdge| {
            let (dx, dy) = (edge.beyond().x - target.cell.x, edge.beyond().y - target.cell.y);
            let climb = if edge.side.is_horizontal() { 0 } else { CLIMB_COST };
            dx.abs() * target.stretch.0 + dy.abs() * target.stretch.1 + climb
        };
        while let Some(last) = open.last() {
            let of_last_room = open.iter().rev().take_while(|edge| edge.room == last.room);
            let among = if is_shallow { of_last_room.count() } else { newest };
            let mut draw = || open.len() - 1 - self.dice.below(among.min(open.len()));
            let (a, b) = (draw(), draw());
            let edge = open.swap_remove(if cost(open[a]) <= cost(open[b]) { a } else { b });
            if self.placed.is_vacant(edge.beyond()) {
                return Some(edge);
            }
        }
        None
    }
}
