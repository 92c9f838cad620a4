//! Grows each zone from its entrance, and shares out the rooms that are left.

use keyhollow_world::{Cell, Dir};

use super::claims::{Claim, ClaimLink};
use super::{Lattice, USUAL_LIST_LENGTH};
use crate::layout::gate::{AllowedGates, Gate};
use crate::progression::ZoneSize;

/// How often a zone is grown before those that follow it must make do with what it leaves.
const ATTEMPTS: usize = 24;
/// How often growth goes on from the newest room, which makes routes instead of dead ends.
const ONWARD_PERCENT: i32 = 50;
/// How many openings count as the newest: those of about one room.
const NEWEST_OPENINGS: usize = 3;
/// The spare rooms are divided into this many parts for each zone to come, and one part more.
const PARTS_PER_ZONE: usize = 4;

impl Lattice<'_, '_> {
    /// Grows a zone, and at once gives an entrance to each of its *followers*: the zones that no later
    /// one can lead to. If that fails, only this zone is grown again, to another size.
    pub(super) fn grow_zone(&mut self, zone: usize) {
        let Some(entrance) = self.entrances[zone] else { return };
        let zones = &self.progression.zones;
        let last_host =
            |later: usize| (0..later).rfind(|&host| zones[host].can_lead_to(&zones[later]));
        let followers = || (zone + 1..zones.len()).filter(|&later| last_host(later) == Some(zone));
        let before = self.claims.order.len();
        let needed = self.fewest_rooms[zone].saturating_sub(1);
        let spare = self.spare_rooms();
        let share = self.share(zone, spare);

        for attempt in 1..=ATTEMPTS {
            let is_last = attempt == ATTEMPTS || zones[zone].size == ZoneSize::Minimal;
            let extra = match attempt {
                // At first the zone takes two thirds of its share, or more.
                1 | 2 => share - self.dice.below(share / 3 + 1),
                // Then it is in turn smaller, in case its followers lack space, and up to three
                // times larger, in case they lack a side to be entered by.
                _ if attempt % 2 == 0 => self.dice.below(share + 1),
                _ => self.dice.below(spare.min(3 * share + 1) + 1),
            };
            let openings = self.claims.openings(entrance).collect();
            let count = self.spread(openings, needed + extra, !zones[zone].goal);
            for _ in count..needed {
                self.claim_by_teleporter(entrance, zone, Gate::FREE);
            }
            if followers().all(|later| self.enter(later, zone, is_last)) {
                return;
            }
            self.claims.truncate(before);
            followers().for_each(|later| self.entrances[later] = None);
        }
    }

    /// The vacant rooms that no zone needs.
    pub(super) fn spare_rooms(&self) -> usize {
        let zones = self.fewest_rooms.iter().zip(&self.claims.owned);
        let lacking = zones.map(|(fewest_rooms, &owned)| fewest_rooms.saturating_sub(owned));
        self.claims.vacant_count() - lacking.sum::<usize>()
    }

    /// A zone's share of the spare rooms. The shares leave some over, so that the last zones still
    /// have a choice of entrance. Those rooms are given out at the end.
    pub(super) fn share(&self, zone: usize, spare: usize) -> usize {
        let zones = &self.progression.zones[zone..];
        let regions = zones.iter().filter(|zone| zone.size == ZoneSize::Full).count();
        if zones[0].size == ZoneSize::Full {
            PARTS_PER_ZONE * spare / (PARTS_PER_ZONE * regions + 1)
        } else {
            0
        }
    }

    /// Gives every room that is still vacant to a neighbour: one of a full zone, if there is one.
    pub(super) fn claim_the_rest(&mut self) {
        for with_minimal_zones in [false, true] {
            let may_grow = |&&room: &&Cell| {
                with_minimal_zones
                    || self.progression.zones[self.claims.zone(room)].size == ZoneSize::Full
            };
            if self.claims.vacant_count() > 0 {
                let mut openings = Vec::new();
                for &room in self.claims.order.iter().filter(may_grow) {
                    self.claims.add_openings(room, &mut openings);
                }
                self.spread(openings, usize::MAX, false);
            }
        }
        // Only mappings can leave rooms over, by listing no gate that their neighbours can pass.
        while let Some(room) = self.claim_by_teleporter(self.config.start, 0, Gate::FREE) {
            self.spread(self.claims.openings(room).collect(), usize::MAX, false);
        }
    }

    /// Claims up to `count` rooms through the openings, each for the zone that it is reached from.
    fn spread(&mut self, mut openings: Vec<(Cell, Dir)>, count: usize, avoids_goal: bool) -> usize {
        let mut claimed = 0;
        openings.reserve(USUAL_LIST_LENGTH);
        while claimed < count && !openings.is_empty() {
            let among =
                if self.dice.percent(ONWARD_PERCENT) { NEWEST_OPENINGS } else { usize::MAX };
            let mut draw = || openings.len() - 1 - self.dice.below(among.min(openings.len()));
            let is_wanted = |(from, side): (Cell, Dir)| {
                !avoids_goal || from.step(side).distance(self.config.goal) > self.goal_radius
            };
            // An opening in a floor, or into the last zone's space, is drawn again once.
            let mut choice = draw();
            let (_, side) = openings[choice];
            if !(side.is_horizontal() && is_wanted(openings[choice])) {
                let second = draw();
                if is_wanted(openings[second]) {
                    choice = second;
                }
            }
            let (from, side) = openings.swap_remove(choice);
            if self.extend(from, side) {
                claimed += 1;
                self.claims.add_openings(from.step(side), &mut openings);
            }
        }
        claimed
    }

    /// Claims the room beyond a side for the same zone, if it is vacant and a gate can stand there.
    pub(super) fn extend(&mut self, from: Cell, side: Dir) -> bool {
        if !self.claims.is_vacant(from.step(side)) {
            return false;
        }
        let zone = self.claims.zone(from);
        let held = self.progression.zones[zone].held;
        let Some(gate) = self.rules.open(side, held, AllowedGates::default(), &mut self.dice)
        else {
            return false;
        };
        let entry = Some(ClaimLink { from, side: Some(side), gate });
        self.claims.claim(from.step(side), Claim { zone, entry });
        true
    }

    /// The last resort, for a room that no doorway can lead to: claims any that is vacant.
    pub(super) fn claim_by_teleporter(
        &mut self,
        from: Cell,
        zone: usize,
        gate: Gate,
    ) -> Option<Cell> {
        if self.claims.vacant_count() == 0 {
            return None;
        }
        let skipped = self.dice.below(self.claims.vacant_count());
        let room = self.claims.all().filter(|&room| self.claims.is_vacant(room)).nth(skipped)?;
        self.claims.claim(room, Claim { zone, entry: Some(ClaimLink { from, side: None, gate }) });
        Some(room)
    }
}
