//! Each region's rooms, by their distance from its entrances.

use keyhollow_world::RoomId;

use super::map::{Map, Walk};

/// The regions as a player first finds them, holding no more than their `held`.
pub(super) struct Regions {
    /// By region, and within one nearest first.
    rooms: Vec<RoomId>,
    /// By region: where its rooms end.
    ends: Vec<usize>,
    from_entrances: Walk,
}

impl Regions {
    pub(super) fn of(map: &Map) -> Self {
        let is_entrance = |&room: &RoomId| {
            let here = &map[room];
            room == map.draft.plan.start
                || map.exits(room).any(|exit| {
                    let outside = &map[exit.to];
                    outside.region < here.region
                        && here.held.covers(outside.held)
                        && exit.lets_in(here.held)
                })
        };
        let mut walk = Walk::new(map);
        walk.run(map, map.room_ids().filter(is_entrance), |exit| {
            map[exit.to].region == map[exit.from].region && exit.lets_out(map[exit.from].held)
        });

        // A counting sort, which keeps the walk's order within each region.
        let last = map.room_ids().map(|room| map[room].region).max().unwrap_or(0);
        let mut ends = vec![0; last + 2];
        map.room_ids().for_each(|room| ends[map[room].region + 1] += 1);
        (0..=last).for_each(|region| ends[region + 1] += ends[region]);
        let mut rooms = vec![RoomId::default(); ends.pop().unwrap_or(0)];
        let unreached = map.room_ids().filter(|&room| !walk.reaches(room));
        for room in walk.rooms.iter().copied().chain(unreached) {
            let end = &mut ends[map[room].region];
            rooms[*end] = room;
            *end += 1;
        }
        Self { rooms, ends, from_entrances: walk }
    }

    /// The rooms of each region in turn, nearest its entrance first.
    pub(super) fn iter(&self) -> impl Iterator<Item = &[RoomId]> {
        let starts = std::iter::once(&0).chain(&self.ends);
        starts.zip(&self.ends).map(|(&start, &end)| &self.rooms[start..end])
    }

    /// The number of links between a room and the nearest entrance of its region.
    pub(super) fn depth(&self, room: RoomId) -> i32 {
        self.from_entrances.steps(room).unwrap_or(0)
    }
}
