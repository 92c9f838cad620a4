//! The jigsaw layout, after Souza and Lavarda: rooms of many shapes, joined edge to edge.
//!
//! Regions are built in the order of their zones. Each picks an edge of an earlier region for its
//! gate and grows from there ([`growth`]). If it runs into a dead end, it alone is taken off the
//! [`board`] and tried at another edge.

mod board;
mod config;
mod growth;
mod profile;
mod profile_set;

use std::cmp::Reverse;

use keyhollow_world::{Cell, Dir, KeyKind, RoomId, Seed};

use board::{Board, Edge, Placed};
pub(crate) use config::JigsawConfig;
use growth::{Growth, Join};
pub use profile::{Profile, ProfileEdge};
use profile_set::Choice;

use super::cell_map::CellMap;
use super::draft::{Draft, link};
use super::gate::{Gate, Takes};
use super::{BACKTRACK_PERCENT, GatesConfig};
use crate::GenerateError;
use crate::dice::Dice;
use crate::plan::Way;
use crate::progression::{Progression, ZoneSize};
use crate::reader::Share;
use crate::watch::Watch;

/// How often a region is grown from one kind of entrance before the next kind is tried.
const ATTEMPTS: usize = 12;

pub(super) fn lay_out(
    config: &JigsawConfig,
    gates: &GatesConfig,
    progression: &Progression,
    seed: &Seed,
    watch: Watch<'_>,
) -> Result<Draft, GenerateError> {
    let rooms = config.rooms_per_region * progression.zones.len();
    let mut dice = Dice::new(seed, "jigsaw");
    let radius = rooms.isqrt() as i32;
    let middle =
        Cell::new(dice.within(-radius..=radius) / 2, dice.within(2 * radius..=4 * radius) / 3);
    let mut jigsaw = Jigsaw {
        config,
        progression,
        draft: Draft::for_zones(progression),
        board: Board::new(&config.profiles, progression, rooms, watch),
        dice,
        middle,
        radius,
        frontier: Vec::new(),
        exposure: Vec::with_capacity(rooms),
    };
    for zone in 0..progression.zones.len() {
        jigsaw.add_region(zone)?;
    }
    let Jigsaw { mut draft, board, .. } = jigsaw;
    board.write(progression, &mut draft);
    draft.inner_loops = gates.loops_to_serve(config.loops);
    // Regions with many ways in would have no depth to hide a key in.
    draft.border_loops = Share::from_thousandths(draft.inner_loops.thousandths() / 2);
    Ok(draft)
}

struct Jigsaw<'a> {
    config: &'a JigsawConfig,
    progression: &'a Progression,
    draft: Draft,
    board: Board<'a>,
    dice: Dice,
    /// A point below the start that regions are drawn towards, or the world would be a strip.
    middle: Cell,
    /// About how far the world will reach from there, in cells.
    radius: i32,
    /// The edges of finished regions that face a vacant cell.
    frontier: Vec<Edge>,
    /// By room: how surely a player passes through it, which makes it a good place for a gate.
    exposure: Vec<i32>,
}

impl<'a> Jigsaw<'a> {
    fn add_region(&mut self, zone: usize) -> Result<(), GenerateError> {
        let first = self.board.rooms.len();
        let is_built = if zone == 0 {
            (0..4 * ATTEMPTS).any(|_| self.grow_apart(zone, first, None))
        } else {
            let edges = self.entrances(zone);
            self.grow_from(zone, &edges, Join::Entrance)
                || self.grow_from(zone, &edges, Join::BulkyEntrance)
                || self.grow_beyond_teleporter(zone)?
        };
        if !is_built {
            let reason = format!(
                "these profiles cannot connect into a region of {} rooms with every mandatory edge \
                 met; give them more optional edges, or more keys that those take",
                self.room_count(zone)
            );
            return Err(GenerateError::impossible("layout.profiles", reason));
        }
        self.close_region(first);
        Ok(())
    }

    fn room_count(&self, zone: usize) -> usize {
        let fewest = self.progression.fewest_rooms(zone);
        match self.progression.zones[zone].size {
            ZoneSize::Full => self.config.rooms_per_region.max(fewest),
            ZoneSize::Chamber => fewest,
        }
    }

    /// Whether a zone is just one guardian's room.
    fn is_arena(&self, zone: usize) -> bool {
        let guardians = self.progression.keys.of_kind(KeyKind::Guardian);
        self.room_count(zone) == 1 && self.progression.zones[zone].holds.meets(guardians)
    }

    /// Whether a zone is just the goal room.
    fn is_sanctum(&self, zone: usize) -> bool {
        self.room_count(zone) == 1 && self.progression.zones[zone].goal
    }

    /// What a region's first room may look like.
    fn first_room(&self, zone: usize) -> &'a Choice {
        match zone {
            0 => &self.config.special.start,
            _ if self.is_sanctum(zone) => &self.config.special.goal,
            _ if self.is_arena(zone) => &self.config.special.arena,
            _ => &self.config.profiles.drawn,
        }
    }

    fn growth(&mut self, index: usize, first: usize) -> Growth<'_, 'a> {
        let (board, rules, dice) = (&mut self.board, &self.draft.rules, &mut self.dice);
        let zone = self.progression.zones[index];
        Growth { board, rules, dice, index, zone, first, middle: self.middle }
    }

    /// The edges that a zone's gate could stand in, best first. The best are where the player
    /// passes on the way to its key, and a guardian's door is right behind the guardian.
    fn entrances(&mut self, index: usize) -> Vec<Edge> {
        let zones = &self.progression.zones;
        let zone = zones[index];
        let goes_back = self.dice.percent(BACKTRACK_PERCENT);
        let appeal: Vec<Option<i32>> = (0..index)
            .map(|host| {
                let has_key = zones[host].holds.meets(zone.opens_with);
                zones[host].can_lead_to(&zone).then(|| match zones[host].size {
                    _ if has_key && self.is_arena(host) => 1000,
                    ZoneSize::Chamber => -1000,
                    ZoneSize::Full => 60 * i32::from(has_key != goes_back),
                })
            })
            .collect();
        let mut ranked = Vec::with_capacity(self.frontier.len());
        for &edge in &self.frontier {
            if let Some(appeal) = appeal[self.board.rooms[edge.room.index()].zone] {
                let rank = appeal + self.exposure[edge.room.index()] + self.dice.within(0..=50);
                let remoteness = 40 * edge.beyond().distance(self.middle) / self.radius;
                ranked.push((rank - remoteness + 10 * i32::from(edge.side.is_horizontal()), edge));
            }
        }
        ranked.sort_by_key(|&(rank, _)| Reverse(rank));
        ranked.into_iter().map(|(_, edge)| edge).collect()
    }

    /// Grows a region from the first of the edges where that succeeds.
    fn grow_from(&mut self, zone: usize, edges: &[Edge], join: Join) -> bool {
        let (first, choice) = (self.board.rooms.len(), self.first_room(zone));
        // An arena needs space behind it for what its guardian keeps.
        let space = if self.is_arena(zone) { 40 } else { 4 * self.room_count(zone) };
        let may_branch = !self.is_sanctum(zone);
        let mut cramped = CellMap::default();
        let mut attempts = 0;
        for &edge in edges {
            let takes = self.board.takes(edge.socket);
            if self.growth(zone, first).gate(edge.side, takes, join).is_some()
                && self.board.has_space(edge, space, &mut cramped)
                && self.growth(zone, first).join(edge, choice, join, may_branch)
            {
                attempts += 1;
                let is_built = self.grow_on(zone, first);
                if is_built || attempts == ATTEMPTS {
                    return is_built;
                }
            }
        }
        false
    }

    /// The last resort, for when others have walled in every region that this one could hang on.
    fn grow_beyond_teleporter(&mut self, zone: usize) -> Result<bool, GenerateError> {
        let (zones, first) = (&self.progression.zones, self.board.rooms.len());
        let (set, gate) = (self.board.set, Gate::both_ways(zones[zone].opens_with));
        let has_edge = |side: Dir| {
            let mut mates = set.drawn.meeting(side).iter();
            mates.any(|mate| self.board.takes(mate.socket).accepts(gate))
        };
        if !Dir::ALL.into_iter().any(|side| has_edge(side) && has_edge(side.opposite())) {
            let keys = self.progression.keys.describe(gate.keys());
            let reason = format!("the profiles cannot connect: no two facing edges take {keys}");
            return Err(GenerateError::impossible("layout.profiles", reason));
        }
        let can_host = |&room: &usize| zones[self.board.rooms[room].zone].can_lead_to(&zones[zone]);
        let hosts: Vec<usize> = (0..first).filter(can_host).collect();
        let host = self.dice.pick(&hosts).map(|&room| RoomId::new(room));
        Ok((0..4 * ATTEMPTS).any(|_| self.grow_apart(zone, first, host)))
    }

    /// Grows a region that is joined onto no edge: the first, or one below all others that a
    /// teleporter in `host` leads to.
    fn grow_apart(&mut self, zone: usize, first: usize, host: Option<RoomId>) -> bool {
        let pieces = &self.board.set.pieces;
        let weight = |&piece: &usize| pieces[piece].profile.weight.max(1);
        let choice = self.first_room(zone);
        let Some(&piece) = self.dice.weighted(&choice.pieces, weight) else { return false };
        let gate = Gate::both_ways(self.progression.zones[zone].opens_with);
        let (min, max) = self.board.bounds;
        let below = Cell::new(self.dice.within(min.x..=max.x), max.y + 1);
        let teleporter = |host| link(host, RoomId::new(first), Way::Teleporter, gate);
        let room = Placed {
            piece,
            origin: if host.is_some() { below } else { Cell::default() },
            zone,
            entry: host.map(|host| (teleporter(host), Takes::default())),
            depth: 0,
        };
        if self.board.fit(&room, !self.is_sanctum(zone)).is_none() {
            return false;
        }
        self.board.push(room);
        self.grow_on(zone, first)
    }

    /// Grows a region from its first room, or takes all of it off the board.
    fn grow_on(&mut self, zone: usize, first: usize) -> bool {
        let adds_goal = self.progression.zones[zone].goal && !self.is_sanctum(zone);
        let (count, goal) = (self.room_count(zone), &self.config.special.goal);
        let mut growth = self.growth(zone, first);
        let is_built =
            growth.fill(count - usize::from(adds_goal)) && (!adds_goal || growth.add_goal(goal));
        if !is_built {
            self.board.truncate(first);
        }
        is_built
    }

    /// Notes a finished region's open edges, and the route through it to its deepest room, which
    /// is likely to hold its key. The last rooms of that route are too near the key for a gate.
    fn close_region(&mut self, first: usize) {
        let board = &self.board;
        let region = first..board.rooms.len();
        self.frontier.extend(region.clone().flat_map(|room| board.edges(RoomId::new(room))));
        self.frontier.retain(|edge| board.is_vacant(edge.beyond()));
        self.exposure.resize(region.end, 0);
        let deepest = region.max_by_key(|&room| board.rooms[room].depth);
        let host =
            |&room: &usize| board.rooms[room].host().map(RoomId::index).filter(|_| room > first);
        for (steps, room) in std::iter::successors(deepest, host).enumerate() {
            self.exposure[room] = [-60, -20].get(steps).copied().unwrap_or(40);
        }
    }
}
