//! Shrines and fast-travel stops, by their distance from a region's entrance.

use keyhollow_world::{KeySet, RoomId};

use super::map::Map;
use super::regions::Regions;

/// The most cells of travel from a room of a dark biome to a shrine, which refills the lantern.
const DARK_REACH: usize = 8;
/// Crossing a room is never longer than this many cells, however many it covers.
const LONGEST_CROSSING: usize = 5;
/// Regions share a stop until they have this many rooms between them.
const ROOMS_A_STOP: usize = 6;

/// Puts a shrine at the entrance of each region, before each guardian, and about the dark.
pub(super) fn add_shrines(map: &mut Map, regions: &Regions) {
    for rooms in regions.iter() {
        let entrance = rooms.iter().find(|&&room| map.is_plain(room) && !map.is_vault(room));
        if let Some(&room) = entrance {
            map[room].has_shrine = true;
        }
    }
    for arena in map.room_ids() {
        if let Some(room) = map.has_guardian(arena).then(|| anteroom(map, regions, arena)).flatten()
        {
            map[room].has_shrine = true;
        }
    }
    light_the_dark(map, regions);
}

/// The room from which a guardian's is most likely entered.
fn anteroom(map: &Map, regions: &Regions, arena: RoomId) -> Option<RoomId> {
    let held = map[arena].held;
    map.exits(arena)
        .filter(|exit| {
            exit.lets_in(held) && held.covers(map[exit.to].held) && !map.is_goal(exit.to)
        })
        .min_by_key(|exit| (map.has_guardian(exit.to), regions.depth(exit.to)))
        .map(|exit| exit.to)
}

fn light_the_dark(map: &mut Map, regions: &Regions) {
    // Half cells, from the middle of a room to the middle of the nearest with a shrine.
    let mut travel = vec![2 * DARK_REACH + 1; map.draft.plan.rooms.len()];
    let mut nearer = Vec::new();
    let crossing = |map: &Map, room: RoomId| map[room].cells.len().clamp(1, LONGEST_CROSSING);
    let mut spread = |map: &Map, travel: &mut [usize], shrine: RoomId| {
        travel[shrine.index()] = 0;
        nearer.push(shrine);
        while let Some(room) = nearer.pop() {
            for exit in map.exits(room) {
                let far = &map[exit.to];
                let distance = travel[room.index()] + crossing(map, room) + crossing(map, exit.to);
                if distance < travel[exit.to.index()]
                    && far.biome.is_dark()
                    && exit.lets_in(far.held)
                    && !map.is_goal(exit.to)
                {
                    travel[exit.to.index()] = distance;
                    nearer.push(exit.to);
                }
            }
        }
    };
    for room in map.room_ids().filter(|&room| map[room].has_shrine) {
        spread(map, &mut travel, room);
    }
    for &room in regions.iter().flatten() {
        if map[room].biome.is_dark() && travel[room.index()] > 2 * DARK_REACH && map.is_plain(room)
        {
            map[room].has_shrine = true;
            spread(map, &mut travel, room);
        }
    }
}

/// Puts a stop half way into each region. A world too small for two gets none.
pub(super) fn add_stops(map: &mut Map, regions: &Regions) {
    let (mut stops, mut unserved) = (Vec::new(), ROOMS_A_STOP / 2);
    for rooms in regions.iter() {
        unserved += rooms.len();
        let (near, far) = rooms.split_at(rooms.len() / 2);
        let has_space = |&&room: &&RoomId| map.is_plain(room) && map[room].keys.is_empty();
        if unserved >= ROOMS_A_STOP
            && let Some(&room) = far.iter().chain(near.iter().rev()).find(has_space)
        {
            stops.push(room);
            unserved = 0;
        }
    }
    if stops.len() > 1 {
        for room in stops {
            map[room].stop.get_or_insert(KeySet::EMPTY);
        }
    }
}
