//! Chooses where each zone's gate stands, and the goal's.

use std::cmp::Reverse;

use keyhollow_world::{Cell, Dir, KeySet};

use super::Lattice;
use super::claims::{Claim, Entry};
use crate::layout::BACKTRACK_PERCENT;
use crate::layout::gate::{Gate, Takes};
use crate::progression::{Zone, ZoneSize};

/// The kinds of gate that an entrance may have, best first.
#[derive(Clone, Copy)]
enum Kind {
    /// One that suits its side, and can be passed again at once.
    Natural,
    /// One of a mapping's pairs, whose way back needs a key that is still to be found.
    Committing,
    /// One that does not suit its side.
    Bulky,
}

impl Lattice<'_, '_> {
    /// Gives a zone its first room, next to a zone no later than `last_host`. It can fail only
    /// if it is not the `last_try`.
    pub(super) fn enter(&mut self, zone: usize, last_host: usize, last_try: bool) -> bool {
        let is_needed = self.fewest[zone] > 0;
        let spare = self.spare_rooms();
        if !is_needed && (spare == 0 || self.progression.zones[zone].size == ZoneSize::Chamber) {
            return true;
        }
        if self.is_anteroom(zone) {
            self.approach_goal(zone, last_host, spare);
        }
        let openings = self.openings(zone, last_host);
        let kinds = [Kind::Natural, Kind::Committing, Kind::Bulky];
        let wish = self.share(zone, spare) / 2;
        for &kind in &kinds[..if last_try { 3 } else { 2 }] {
            if let Some((entry, has_space)) = self.choose(zone, &openings, kind, wish)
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
        let doorway = [Kind::Natural, Kind::Bulky].into_iter().find_map(|kind| {
            sides.into_iter().find_map(|(from, side)| {
                self.claims.get(from)?;
                Some(Entry { from, side: Some(side), gate: self.gate(zone, side, kind)? })
            })
        });
        let entry = doorway.unwrap_or(Entry {
            from: sides[0].0,
            side: None,
            gate: Gate::both_ways(self.progression.zones[zone].opens_with),
        });
        self.claims.claim(goal, Claim { zone, entry: Some(entry) });
    }

    /// Whether a zone is a chamber that holds what opens the goal, as a last guardian's does.
    fn is_anteroom(&self, zone: usize) -> bool {
        let zones = &self.progression.zones;
        let is_chamber = |zone: usize| zones[zone].size == ZoneSize::Chamber;
        let last = zones.len() - 1;
        is_chamber(zone) && is_chamber(last) && zones[zone].holds.covers(zones[last].opens_with)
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
        let mut ranked = Vec::with_capacity(32);
        // A zone's newest rooms are likely to hold its key, which should come after the gate.
        let newest = self.claims.order.len().saturating_sub(self.claims.owned[last_host] / 3 + 1);
        for (age, &from) in self.claims.order.iter().enumerate() {
            let host = self.claims.zone(from);
            if !hosts.contains(&host) || !zones[host].can_lead_to(&zone) {
                continue;
            }
            let appeal = 40 * i32::from(zones[host].holds.meets(zone.opens_with) != goes_back)
                - 50 * i32::from(age >= newest);
            let chamber = 1000 * i32::from(zones[host].size == ZoneSize::Chamber);
            for side in Dir::ALL.into_iter().filter(|&side| self.claims.is_vacant(from.step(side)))
            {
                let to_goal = from.step(side).distance(self.config.goal);
                let place = if seeks_goal {
                    -100 * to_goal
                } else {
                    appeal - 80 * i32::from(to_goal <= self.goal_radius)
                };
                ranked.push((place - chamber + self.dice.within(0..=50), from, side));
            }
        }
        ranked.sort_by_key(|&(rank, ..)| Reverse(rank));
        ranked.into_iter().map(|(_, from, side)| (from, side)).collect()
    }

    /// The earliest zone that a player can get back to on finding the key of this one.
    fn first_host(&self, zone: usize) -> usize {
        let zones = &self.progression.zones;
        let is_shut_behind = |&earlier: &usize| {
            let held = zones[zone].held | zones[earlier].held | zones[earlier].holds;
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
        self.fewest[zone] + later.map(|later| self.fewest[later]).sum::<usize>()
    }

    /// A gate of a kind into a zone, if one can stand on a side.
    fn gate(&mut self, zone: usize, side: Dir, kind: Kind) -> Option<Gate> {
        let Zone { opens_with, held, .. } = self.progression.zones[zone];
        let (takes, return_keys) = (Takes::default(), self.return_keys(zone));
        match kind {
            Kind::Natural => self.rules.lock(side, opens_with, held, takes, &mut self.dice),
            Kind::Committing => {
                self.rules.lock(side, opens_with, return_keys, takes, &mut self.dice)
            }
            Kind::Bulky => self.rules.bulky_lock(side, opens_with, takes),
        }
    }

    /// The first opening that takes a gate of a kind and has `wish` more vacant rooms behind it
    /// than it needs, or else the one that has the most; and whether it has those that it needs.
    fn choose(
        &mut self,
        zone: usize,
        openings: &[(Cell, Dir)],
        kind: Kind,
        wish: usize,
    ) -> Option<(Entry, bool)> {
        let mut seen = vec![false; (self.config.rows * self.config.cols) as usize];
        let (mut best, mut most) = (None, 0);
        for &(from, side) in openings {
            let Some(gate) = self.gate(zone, side, kind) else { continue };
            let needed = self.rooms_behind(zone, gate).max(1);
            let found = self.count_vacant(from.step(side), needed + wish, &mut seen);
            if found > most {
                most = found;
                best = Some((Entry { from, side: Some(side), gate }, found >= needed));
            }
            if found == needed + wish {
                break;
            }
        }
        best
    }

    /// Counts up to `limit` vacant rooms that are joined to one, passing over those `seen`.
    fn count_vacant(&self, first: Cell, limit: usize, seen: &mut [bool]) -> usize {
        let mut next = Vec::with_capacity(32);
        next.push(first);
        let mut count = 0;
        while count < limit
            && let Some(room) = next.pop()
        {
            if self.claims.slot(room).is_some_and(|slot| !std::mem::replace(&mut seen[slot], true))
            {
                count += 1;
                next.extend(self.claims.openings(room).map(|(from, side)| from.step(side)));
            }
        }
        count
    }
}
