//! The jigsaw layout, after Souza and Lavarda: rooms of many shapes, joined edge to edge.
//!
//! Regions are built in the order of their zones. Each picks an edge of an earlier region for its
//! gate and grows from there ([`region`]). If it runs into a dead end, it alone is removed from the
//! [`placed_rooms`] and tried at another edge.

mod config;
mod entrance;
mod placed_rooms;
mod profile;
mod profile_set;
mod region;

use keyhollow_world::{Cell, Dir, KeyKind, RoomId, Seed};

pub(crate) use config::JigsawConfig;
use placed_rooms::{PlacedRoom, PlacedRooms, RoomEdge};
pub use profile::{Profile, ProfileEdge};
use profile_set::ProfileChoice;
use region::{JoinKind, RegionGrower};

use super::GatesConfig;
use super::base_plan::{BasePlan, two_way_link};
use super::cell_map::CellMap;
use super::gate::{AllowedGates, Gate};
use crate::GenerateError;
use crate::dice::Dice;
use crate::observer::Observer;
use crate::plan::Way;
use crate::progression::{Progression, ZoneSize};
use crate::reader::Share;

/// How often a region is grown from one kind of entrance before the next kind is tried.
const ATTEMPTS: usize = 12;
/// How often a region is grown that is joined onto no edge, since there is nothing else to try.
const LAST_ATTEMPTS: usize = 4 * ATTEMPTS;
/// The vacant cells that an entrance must lead to, for each room of its region.
const SPACE_PER_ROOM: usize = 4;
/// The vacant cells that a guardian's arena must lead to. The region that it opens comes behind it.
const ARENA_SPACE: usize = 40;

pub(super) fn lay_out(
    config: &JigsawConfig,
    gates: &GatesConfig,
    progression: &Progression,
    seed: &Seed,
    observer: Observer<'_>,
) -> Result<BasePlan, GenerateError> {
    let rooms = config.rooms_per_region * progression.zones.len();
    let mut dice = Dice::new(seed, "jigsaw");
    // The start room is at 0, 0, and the middle is one to two radii below it.
    let radius = rooms.isqrt() as i32;
    let middle =
        Cell::new(dice.within(-radius..=radius) / 2, dice.within(3 * radius..=5 * radius) / 3);
    let mut jigsaw = Jigsaw {
        config,
        progression,
        base: BasePlan::for_zones(progression),
        placed: PlacedRooms::new(&config.profiles, progression, rooms, observer),
        dice,
        middle,
        radius,
        frontier: Vec::new(),
        route_scores: Vec::with_capacity(rooms),
    };
    for zone in 0..progression.zones.len() {
        jigsaw.add_region(zone)?;
    }
    let Jigsaw { mut base, placed, .. } = jigsaw;
    placed.write(progression, &mut base);
    base.inner_loops = gates.loops_for_one_ways(config.loops);
    // Regions with many ways in would have no depth to hide a key in.
    base.border_loops = Share::from_thousandths(base.inner_loops.thousandths() / 2);
    Ok(base)
}

struct Jigsaw<'a> {
    config: &'a JigsawConfig,
    progression: &'a Progression,
    base: BasePlan,
    placed: PlacedRooms<'a>,
    dice: Dice,
    /// A point below the start that regions are drawn towards, or the world would be a strip.
    middle: Cell,
    /// About how far the world will reach from there, in cells.
    radius: i32,
    /// The edges of finished regions that face a vacant cell.
    frontier: Vec<RoomEdge>,
    /// By room: what it adds to the score of a gate, for lying on the way to its region's key.
    route_scores: Vec<i32>,
}

impl<'a> Jigsaw<'a> {
    fn add_region(&mut self, zone: usize) -> Result<(), GenerateError> {
        let first = self.placed.rooms.len();
        let is_built = if zone == 0 {
            (0..LAST_ATTEMPTS).any(|_| self.grow_apart(zone, first, None))
        } else {
            let edges = self.entrances(zone);
            self.grow_from(zone, &edges, JoinKind::Entrance)
                || self.grow_from(zone, &edges, JoinKind::BulkyEntrance)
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
            ZoneSize::Minimal => fewest,
        }
    }

    /// Whether a zone is just one guardian's room.
    fn is_arena(&self, zone: usize) -> bool {
        let guardians = self.progression.keys.of_kind(KeyKind::Guardian);
        self.room_count(zone) == 1 && self.progression.zones[zone].keys_inside.meets(guardians)
    }

    /// Whether a zone is just the goal room.
    fn is_only_goal(&self, zone: usize) -> bool {
        self.room_count(zone) == 1 && self.progression.zones[zone].goal
    }

    /// What a region's first room may look like.
    fn first_room(&self, zone: usize) -> &'a ProfileChoice {
        match zone {
            0 => &self.config.special.start,
            _ if self.is_only_goal(zone) => &self.config.special.goal,
            _ if self.is_arena(zone) => &self.config.special.arena,
            _ => &self.config.profiles.drawn,
        }
    }

    fn grower(&mut self, index: usize, first: usize) -> RegionGrower<'_, 'a> {
        let (placed, rules, dice) = (&mut self.placed, &self.base.rules, &mut self.dice);
        let zone = self.progression.zones[index];
        RegionGrower { placed, rules, dice, index, zone, first, middle: self.middle }
    }

    /// Grows a region from the first of the edges where that succeeds.
    fn grow_from(&mut self, zone: usize, edges: &[RoomEdge], join: JoinKind) -> bool {
        let (first, choice) = (self.placed.rooms.len(), self.first_room(zone));
        let space =
            if self.is_arena(zone) { ARENA_SPACE } else { SPACE_PER_ROOM * self.room_count(zone) };
        let may_branch = !self.is_only_goal(zone);
        let mut cramped = CellMap::default();
        let mut attempts = 0;
        for &edge in edges {
            let takes = self.placed.takes(edge.rule);
            if self.grower(zone, first).gate(edge.side, takes, join).is_some()
                && self.placed.has_space(edge, space, &mut cramped)
                && self.grower(zone, first).join(edge, choice, join, may_branch)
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

    /// The last resort, for when no edge is left that this region could be entered by.
    fn grow_beyond_teleporter(&mut self, zone: usize) -> Result<bool, GenerateError> {
        let (zones, first) = (&self.progression.zones, self.placed.rooms.len());
        let (set, gate) = (self.placed.set, Gate::both_ways(zones[zone].opens_with));
        let has_edge = |side: Dir| {
            let mut attachments = set.drawn.meeting(side).iter();
            attachments.any(|attachment| self.placed.takes(attachment.rule).accepts(gate))
        };
        if !Dir::ALL.into_iter().any(|side| has_edge(side) && has_edge(side.opposite())) {
            let keys = self.progression.keys.describe(gate.keys());
            let reason = format!("the profiles cannot connect: no two facing edges take {keys}");
            return Err(GenerateError::impossible("layout.profiles", reason));
        }
        let can_host =
            |&room: &usize| zones[self.placed.rooms[room].zone].can_lead_to(&zones[zone]);
        let hosts: Vec<usize> = (0..first).filter(can_host).collect();
        let host = self.dice.pick(&hosts).map(|&room| RoomId::new(room));
        Ok((0..LAST_ATTEMPTS).any(|_| self.grow_apart(zone, first, host)))
    }

    /// Grows a region that is joined onto no edge: the first, or one below all others that a
    /// teleporter in `host` leads to.
    fn grow_apart(&mut self, zone: usize, first: usize, host: Option<RoomId>) -> bool {
        let pieces = &self.placed.set.pieces;
        let weight = |&piece: &usize| pieces[piece].profile.weight.max(1);
        let choice = self.first_room(zone);
        let Some(&piece) = self.dice.weighted(&choice.pieces, weight) else { return false };
        let gate = Gate::both_ways(self.progression.zones[zone].opens_with);
        let (min, max) = self.placed.bounds;
        let below = Cell::new(self.dice.within(min.x..=max.x), max.y + 1);
        let teleporter = |host| two_way_link(host, RoomId::new(first), Way::Teleporter, gate);
        let room = PlacedRoom {
            piece,
            origin: if host.is_some() { below } else { Cell::default() },
            zone,
            entry: host.map(|host| (teleporter(host), AllowedGates::default())),
            depth: 0,
        };
        if self.placed.fit(&room, !self.is_only_goal(zone)).is_none() {
            return false;
        }
        self.placed.push(room);
        self.grow_on(zone, first)
    }

    /// Grows a region from its first room, or removes all of it.
    fn grow_on(&mut self, zone: usize, first: usize) -> bool {
        let adds_goal = self.progression.zones[zone].goal && !self.is_only_goal(zone);
        let (count, goal) = (self.room_count(zone), &self.config.special.goal);
        let mut grower = self.grower(zone, first);
        let is_built =
            grower.fill(count - usize::from(adds_goal)) && (!adds_goal || grower.add_goal(goal));
        if !is_built {
            self.placed.truncate(first);
        }
        is_built
    }
}
