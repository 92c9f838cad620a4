//! Scores the edges of finished regions, to choose where the next region's gate stands.

use std::cmp::Reverse;

use keyhollow_world::RoomId;

use super::Jigsaw;
use super::placed_rooms::RoomEdge;
use crate::layout::BACKTRACK_PERCENT;
use crate::progression::ZoneSize;

/// For the arena of the guardian who opens the gate, so that the door is right behind the guardian.
const BEHIND_GUARDIAN: i32 = 1000;
/// For any other region of as few rooms as will do, which should stay that way.
const IN_MINIMAL_REGION: i32 = -1000;
/// For the region that holds the gate's key or, if the player is to backtrack, for any other.
const IN_PREFERRED_REGION: i32 = 60;
/// For a room on the way to its region's key, so that the player sees the gate first.
const ON_THE_WAY: i32 = 40;
/// Instead of that, for the key's own room and the one before it, which are too near the key.
const NEAR_THE_KEY: [i32; 2] = [-60, -20];
/// For a wall, rather than a floor or a ceiling.
const IN_A_WALL: i32 = 10;
/// Taken off for each of the world's radii between the edge and the middle of the world.
const REMOTENESS_COST: i32 = 30;
/// The most that chance adds.
const NOISE: i32 = 50;

impl Jigsaw<'_> {
    /// The edges that a zone's gate could stand in, best first.
    pub(super) fn entrances(&mut self, zone: usize) -> Vec<RoomEdge> {
        let backtracks = self.dice.percent(BACKTRACK_PERCENT);
        let region_scores: Vec<Option<i32>> =
            (0..zone).map(|host| self.region_score(host, zone, backtracks)).collect();
        let mut scored = Vec::with_capacity(self.frontier.len());
        for &edge in &self.frontier {
            let room = edge.room.index();
            if let Some(region_score) = region_scores[self.placed.rooms[room].zone] {
                // Most rooms are wide, so a column counts twice, or the world would be a strip.
                let remoteness =
                    edge.beyond().distance(self.middle) + (edge.beyond().x - self.middle.x).abs();
                let score = region_score
                    + self.route_scores[room]
                    + IN_A_WALL * i32::from(edge.side.is_horizontal())
                    + self.dice.within(0..=NOISE)
                    - REMOTENESS_COST * remoteness / self.radius;
                scored.push((score, edge));
            }
        }
        scored.sort_by_key(|&(score, _)| Reverse(score));
        scored.into_iter().map(|(_, edge)| edge).collect()
    }

    /// How well the region `host` suits the gate of a zone, or `None` if the key order forbids it.
    fn region_score(&self, host: usize, zone: usize, backtracks: bool) -> Option<i32> {
        let zones = &self.progression.zones;
        let has_key = zones[host].keys_inside.meets(zones[zone].opens_with);
        zones[host].can_lead_to(&zones[zone]).then(|| match zones[host].size {
            _ if has_key && self.is_arena(host) => BEHIND_GUARDIAN,
            ZoneSize::Minimal => IN_MINIMAL_REGION,
            ZoneSize::Full => IN_PREFERRED_REGION * i32::from(has_key != backtracks),
        })
    }

    /// Notes the open edges of a finished region, whose rooms begin at number `first`. It also scores
    /// the way to the region's deepest room, which is likely to get its key.
    pub(super) fn close_region(&mut self, first: usize) {
        let placed = &self.placed;
        let region = first..placed.rooms.len();
        self.frontier.extend(region.clone().flat_map(|room| placed.edges(RoomId::new(room))));
        self.frontier.retain(|edge| placed.is_vacant(edge.beyond()));
        self.route_scores.resize(region.end, 0);
        let deepest = region.max_by_key(|&room| placed.rooms[room].depth);
        let host =
            |&room: &usize| placed.rooms[room].host().map(RoomId::index).filter(|_| room > first);
        for (steps, room) in std::iter::successors(deepest, host).enumerate() {
            self.route_scores[room] = NEAR_THE_KEY.get(steps).copied().unwrap_or(ON_THE_WAY);
        }
    }
}
