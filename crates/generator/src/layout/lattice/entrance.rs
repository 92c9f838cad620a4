//! Chooses where each zone's gate stands, and the goal's.

use std::cmp::Reverse;

use keyhollow_world::{Cell, Dir, KeySet};

use super::claims::{Claim, ClaimLink};
use super::{Lattice, USUAL_LIST_LENGTH};
use crate::layout::BACKTRACK_PERCENT;
use crate::layout::gate::{AllowedGates, Gate};
use crate::progression::{Zone, ZoneSize};

// What counts towards the score of a side as the place for a gate:

/// For the zone that holds the gate's key or, if the player is to backtrack, for any other.
const IN_PREFERRED_ZONE: i32 = 40;
/// For one of the newest rooms, which are likely to get the key. The gate should be met first.
const NEAR_THE_KEY: i32 = -50;
/// For a side that leads into the space that is kept for the last zone.
const NEAR_THE_GOAL: i32 = -80;
/// Instead of those three, in a zone that should lie by the goal: for each room of distance from it.
const PER_STEP_FROM_GOAL: i32 = -100;
/// For a zone of as few rooms as will do, which should stay that way.
const IN_MINIMAL_ZONE: i32 = -1000;
/// The most that chance adds.
const NOISE: i32 = 50;

/// The kinds of gate that an entrance may have, best first.
#[derive(Clone, Copy)]
enum EntranceKind {
    /// One that suits its side, and can be passed again at once.
    Natural,
    /// One of a mapping's pairs, whose way back needs a key that is still to be found.
    LockedBehind,
    /// One that does not suit its side.
    Bulky,
}

impl Lattice<'_, '_> {
    /// Gives a zone its first room, next to a zone no later than `last_host`. On the `last_try`
    /// it settles for too little space, a bulky gate or a teleporter, and so never fails.
    pub(super) fn enter(&mut self, zone: usize, last_host: usize, last_try: bool) -> bool {
        let is_needed = self.fewest_rooms[zone] > 0;
        let spare = self.spare_rooms();
        if !is_needed && (spare == 0 || self.progression.zones[zone].size == ZoneSize::Minimal) {
            return true;
        }
        if self.is_anteroom(zone) {
            self.approach_goal(zone, last_host, spare);
        }
        let openings = self.openings(zone, last_host);
        let kinds: &[EntranceKind] = if last_try {
            &[EntranceKind::Natural, EntranceKind::LockedBehind, EntranceKind::Bulky]
        } else {
            &[EntranceKind::Natural, EntranceKind::LockedBehind]
        };
        let extra = self.share(zone, spare) / 2;
        for &kind in kinds {
            if let Some((entry, has_space)) = self.choose(zone, &openings, kind, extra)
                && (has_space || last_try)
            {
                let room = entry.side.map_or(entry.from, |side| entry.from.step(side));
                self.claims.claim(room, Claim { zone, entry: Some(entry) });
                self.entrances[zone] = Some(room);
                return true;
            }
        }
        if last_try && is_needed {
            let gate = Gate::both_ways(self.progression.zones[zone].opens_with);
            let host = self.entrances[last_host].unwrap_or(self.config.start);
            self.entrances[zone] = self.claim_by_teleporter(host, zone, gate);
        }
        last_try
    }

    /// Links the goal, behind the last keys, to the latest zone beside it.
    pub(super) fn enter_goal(&mut self) {
        let (goal, zone) = (self.config.goal, self.progression.zones.len() - 1);
        let mut sides = Dir::ALL.map(|side| (goal.step(side), side.opposite()));
        sides.sort_by_key(|&(from, _)| Reverse(self.claims.get(from).map(|claim| claim.zone)));
        let doorway = [EntranceKind::Natural, EntranceKind::Bulky].into_iter().find_map(|kind| {
            sides.into_iter().find_map(|(from, side)| {
                self.claims.get(from)?;
                Some(ClaimLink { from, side: Some(side), gate: self.gate(zone, side, kind)? })
            })
        });
        let entry = doorway.unwrap_or(ClaimLink {
            from: sides[0].0,
            side: None,
            gate: Gate::both_ways(self.progression.zones[zone].opens_with),
        });
        self.claims.claim(goal, Claim { zone, entry: Some(entry) });
    }

    /// Whether a zone is a minimal one that holds the keys to the goal, as the last guardian's does.
    fn is_anteroom(&self, zone: usize) -> bool {
        let zones = &self.progression.zones;
        let is_minimal = |zone: usize| zones[zone].size == ZoneSize::Minimal;
        let last = zones.len() - 1;
        is_minimal(zone)
            && is_minimal(last)
            && zones[zone].keys_inside.covers(zones[last].opens_with)
    }

    /// Extends the nearest host towards the goal, so that its anteroom can lie next to it.
    fn approach_goal(&mut self, zone: usize, last_host: usize, spare: usize) {
        let goal = self.config.goal;
        let distance = |&(from, side): &(Cell, Dir)| from.step(side).distance(goal);
        let mut next = self.openings(zone, last_host).first().copied();
        for _ in 0..spare {
            let Some((from, side)) = next.filter(|opening| distance(opening) > 1) else { return };
            if !self.extend(from, side) {
                return;
            }
            next = self.claims.openings(from.step(side)).min_by_key(distance);
        }
    }

    /// The sides that a zone's gate could stand in, best first.
    fn openings(&mut self, index: usize, last_host: usize) -> Vec<(Cell, Dir)> {
        let (zones, hosts) = (&self.progression.zones, self.first_host(index)..=last_host);
        let zone = zones[index];
        let seeks_goal = zone.goal || self.is_anteroom(index);
        let goes_back = self.dice.percent(BACKTRACK_PERCENT);
        let mut ranked = Vec::with_capacity(USUAL_LIST_LENGTH);
        // The last third of the latest host's rooms count as the newest.
        let newest = self.claims.order.len().saturating_sub(self.claims.owned[last_host] / 3 + 1);
        for (age, &from) in self.claims.order.iter().enumerate() {
            let host = self.claims.zone(from);
            if !hosts.contains(&host) || !zones[host].can_lead_to(&zone) {
                continue;
            }
            let has_key = zones[host].keys_inside.meets(zone.opens_with);
            let room_score = IN_PREFERRED_ZONE * i32::from(has_key != goes_back)
                + NEAR_THE_KEY * i32::from(age >= newest);
            let size_score = IN_MINIMAL_ZONE * i32::from(zones[host].size == ZoneSize::Minimal);
            for side in Dir::ALL.into_iter().filter(|&side| self.claims.is_vacant(from.step(side)))
            {
                let to_goal = from.step(side).distance(self.config.goal);
                let score = if seeks_goal {
                    PER_STEP_FROM_GOAL * to_goal
                } else {
                    room_score + NEAR_THE_GOAL * i32::from(to_goal <= self.goal_radius)
                };
                ranked.push((score + size_score + self.dice.within(0..=NOISE), from, side));
            }
        }
        ranked.sort_by_key(|&(rank, ..)| Reverse(rank));
        ranked.into_iter().map(|(_, from, side)| (from, side)).collect()
    }

    /// The earliest zone that a player can get back to on finding the key of this one.
    fn first_host(&self, zone: usize) -> usize {
        let zones = &self.progression.zones;
        let is_shut_behind = |&earlier: &usize| {
            let held = zones[zone].held | zones[earlier].held | zones[earlier].keys_inside;
            !held.covers(self.keys_to_leave(earlier))
        };
        (0..zone).rfind(is_shut_behind).unwrap_or(0)
    }

    /// What the way back through a zone's entrance needs.
    fn keys_to_leave(&self, zone: usize) -> KeySet {
        let entry = self.entrances[zone].and_then(|room| self.claims.get(room)?.entry);
        entry.map_or(KeySet::EMPTY, |entry| entry.gate.back)
    }

    /// The rooms that must lie behind a gate: its zone's, and those of the zones that are opened
    /// before the player can get back out.
    fn rooms_behind(&self, zone: usize, gate: Gate) -> usize {
        let zones = &self.progression.zones;
        let to_leave =
            (0..zone).fold(gate.back, |keys, earlier| keys | self.keys_to_leave(earlier));
        let is_shut_in = |&later: &usize| self.is_linear && !zones[later].held.covers(to_leave);
        let later = (zone + 1..zones.len()).take_while(is_shut_in);
        self.fewest_rooms[zone] + later.map(|later| self.fewest_rooms[later]).sum::<usize>()
    }

    /// A gate of a kind into a zone, if one can stand on a side.
    fn gate(&mut self, zone: usize, side: Dir, kind: EntranceKind) -> Option<Gate> {
        let Zone { opens_with, held, .. } = self.progression.zones[zone];
        let (takes, return_keys) = (AllowedGates::default(), self.return_keys(zone));
        match kind {
            EntranceKind::Natural => self.rules.lock(side, opens_with, held, takes, &mut self.dice),
            EntranceKind::LockedBehind => {
                self.rules.lock(side, opens_with, return_keys, takes, &mut self.dice)
            }
            EntranceKind::Bulky => self.rules.bulky_lock(side, opens_with, takes),
        }
    }

    /// Chooses among the openings that take a gate of a kind: the first with `extra` more vacant rooms
    /// behind it than the zone needs, or else the one with the most. It also says whether that one
    /// has as many as the zone needs.
    fn choose(
        &mut self,
        zone: usize,
        openings: &[(Cell, Dir)],
        kind: EntranceKind,
        extra: usize,
    ) -> Option<(ClaimLink, bool)> {
        let mut seen = vec![false; (self.config.rows * self.config.cols) as usize];
        let (mut best, mut most) = (None, 0);
        for &(from, side) in openings {
            let Some(gate) = self.gate(zone, side, kind) else { continue };
            let needed = self.rooms_behind(zone, gate).max(1);
            let found = self.count_vacant(from.step(side), needed + extra, &mut seen);
            if found > most {
                most = found;
                best = Some((ClaimLink { from, side: Some(side), gate }, found >= needed));
            }
            if found == needed + extra {
                break;
            }
        }
        best
    }

    /// Counts up to `limit` vacant rooms that are joined to one, passing over those `seen`.
    fn count_vacant(&self, first: Cell, limit: usize, seen: &mut [bool]) -> usize {
        let mut next = Vec::with_capacity(USUAL_LIST_LENGTH);
        next.push(first);
        let mut count = 0;
        while count < limit
            && let Some(room) = next.pop()
        {
            if self
                .claims
                .index(room)
                .is_some_and(|index| !std::mem::replace(&mut seen[index], true))
            {
                count += 1;
                next.extend(self.claims.openings(room).map(|(from, side)| from.step(side)));
            }
        }
        count
    }
}
