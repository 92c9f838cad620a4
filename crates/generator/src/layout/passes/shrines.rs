//! Chooses the rooms that get a shrine.

use keyhollow_world::RoomId;

use super::regions::Regions;
use super::room_graph::RoomGraph;

/// The most cells of travel from a shrine to a room. So a death costs under a minute of walking, and
/// the lantern lasts.
const REACH: usize = 6;
/// Crossing a room is never longer than this many cells, however many it covers.
const LONGEST_CROSSING: usize = 5;

/// Puts a shrine at the entrance of each region, before each guardian, and wherever one is far.
pub(super) fn add(graph: &mut RoomGraph, regions: &Regions) {
    for rooms in regions.iter() {
        let entrance = rooms.iter().find(|&&room| graph.has_space(room) && !graph.is_vault(room));
        if let Some(&room) = entrance {
            graph[room].has_shrine = true;
        }
    }
    for arena in graph.room_ids() {
        if graph.has_guardian(arena)
            && let Some(room) = anteroom(graph, regions, arena)
        {
            graph[room].has_shrine = true;
        }
    }
    add_where_far(graph, regions);
}

/// The room from which a guardian's is most likely entered.
fn anteroom(graph: &RoomGraph, regions: &Regions, arena: RoomId) -> Option<RoomId> {
    let held = graph[arena].held;
    graph
        .exits(arena)
        .filter(|exit| {
            exit.lets_in(held) && held.covers(graph[exit.to].held) && !graph.is_goal(exit.to)
        })
        .min_by_key(|exit| (graph.has_guardian(exit.to), regions.depth(exit.to)))
        .map(|exit| exit.to)
}

/// Adds shrines until no room is more than [`REACH`] from one.
fn add_where_far(graph: &mut RoomGraph, regions: &Regions) {
    let mut distances = ShrineDistances::new(graph);
    for room in graph.room_ids().filter(|&room| graph[room].has_shrine) {
        distances.add_shrine(graph, room);
    }
    for &room in regions.iter().flatten() {
        if distances.is_too_far(room) && graph.has_space(room) {
            graph[room].has_shrine = true;
            distances.add_shrine(graph, room);
        }
    }
}

/// How far each room is from a shrine. A new shrine updates only the rooms that it is nearer to,
/// where petgraph's Dijkstra would measure the whole world again.
struct ShrineDistances {
    /// By room, in half cells: from its middle to the middle of the nearest room with a shrine.
    half_cells: Vec<usize>,
    /// The rooms that have come nearer, and whose neighbours are yet to be updated.
    to_update: Vec<RoomId>,
}

impl ShrineDistances {
    const TOO_FAR: usize = 2 * REACH + 1;

    fn new(graph: &RoomGraph) -> Self {
        Self { half_cells: vec![Self::TOO_FAR; graph.room_count()], to_update: Vec::new() }
    }

    fn is_too_far(&self, room: RoomId) -> bool {
        self.half_cells[room.index()] == Self::TOO_FAR
    }

    fn add_shrine(&mut self, graph: &RoomGraph, shrine: RoomId) {
        let crossing = |room: RoomId| graph[room].cells.len().clamp(1, LONGEST_CROSSING);
        self.half_cells[shrine.index()] = 0;
        self.to_update.push(shrine);
        while let Some(room) = self.to_update.pop() {
            for exit in graph.exits(room) {
                let far = &graph[exit.to];
                let distance = self.half_cells[room.index()] + crossing(room) + crossing(exit.to);
                if distance < self.half_cells[exit.to.index()]
                    && exit.lets_in(far.held)
                    && !graph.is_goal(exit.to)
                {
                    self.half_cells[exit.to.index()] = distance;
                    self.to_update.push(exit.to);
                }
            }
        }
    }
}
