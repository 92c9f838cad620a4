//! Chooses the rooms that get a fast-travel stop.

use keyhollow_world::{KeySet, RoomId};

use super::regions::Regions;
use super::room_graph::RoomGraph;

/// Small regions share a stop, until they have this many rooms between them.
const ROOMS_PER_STOP: usize = 6;

/// Puts a stop half way into each region. A world too small for two gets none.
pub(super) fn add_stops(graph: &mut RoomGraph, regions: &Regions) {
    let (mut stops, mut unserved) = (Vec::new(), ROOMS_PER_STOP / 2);
    for rooms in regions.iter() {
        unserved += rooms.len();
        let (near, far) = rooms.split_at(rooms.len() / 2);
        let has_space = |&&room: &&RoomId| graph.has_space(room) && graph[room].keys.is_empty();
        if unserved >= ROOMS_PER_STOP
            && let Some(&room) = far.iter().chain(near.iter().rev()).find(has_space)
        {
            stops.push(room);
            unserved = 0;
        }
    }
    if stops.len() > 1 {
        for room in stops {
            graph[room].stop.get_or_insert(KeySet::EMPTY);
        }
    }
}
