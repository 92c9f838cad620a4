//! Each region's rooms, by their distance from its entrances.

use keyhollow_world::RoomId;

use super::room_graph::RoomGraph;
use super::search::RoomSearch;

/// The regions as a player first finds them, with only the keys that everyone there holds.
pub(super) struct Regions {
    /// By region, and within one nearest first.
    rooms: Vec<RoomId>,
    /// By region: where its rooms end.
    ends: Vec<usize>,
    from_entrances: RoomSearch,
}

impl Regions {
    pub(super) fn of(graph: &RoomGraph) -> Self {
        let is_entrance = |&room: &RoomId| {
            let here = &graph[room];
            room == graph.base.plan.start
                || graph.exits(room).any(|exit| {
                    let outside = &graph[exit.to];
                    outside.region < here.region
                        && here.held.covers(outside.held)
                        && exit.lets_in(here.held)
                })
        };
        let mut search = RoomSearch::new(graph);
        search.run(graph, graph.room_ids().filter(is_entrance), |exit| {
            graph[exit.to].region == graph[exit.from].region && exit.lets_out(graph[exit.from].held)
        });

        // A counting sort, which keeps the search's order within each region.
        let last = graph.room_ids().map(|room| graph[room].region).max().unwrap_or(0);
        let mut ends = vec![0; last + 2];
        graph.room_ids().for_each(|room| ends[graph[room].region + 1] += 1);
        (0..=last).for_each(|region| ends[region + 1] += ends[region]);
        let mut rooms = vec![RoomId::default(); ends.pop().unwrap_or(0)];
        let unreached = graph.room_ids().filter(|&room| !search.reaches(room));
        for room in search.rooms.iter().copied().chain(unreached) {
            let end = &mut ends[graph[room].region];
            rooms[*end] = room;
            *end += 1;
        }
        Self { rooms, ends, from_entrances: search }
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
