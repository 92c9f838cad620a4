//! Opens spare walls, so that a world is more than a tree.

use super::room_graph::RoomGraph;
use crate::dice::Dice;
use crate::layout::base_plan::Wall;
use crate::layout::gate::Gate;
use crate::progression::ZoneSize;

/// Opens the shares of the spare walls that the base plan asks for, and leaves the rest spare.
pub(super) fn open(graph: &mut RoomGraph, dice: &mut Dice) {
    if graph.base.zones.is_empty() {
        return;
    }
    let mut spare = std::mem::take(&mut graph.base.spare_walls);
    spare.retain(|&wall| {
        let regions = [wall.from, wall.to].map(|room| graph[room].region);
        let is_inner = regions[0] == regions[1];
        let share = if is_inner { graph.base.inner_loops } else { graph.base.border_loops };
        // Only a config that wants every wall open gets bulky gates, and side doors in
        // minimal zones.
        let is_forced = share.thousandths() == 1000;
        let is_minimal = |region: usize| graph.base.zones[region].size == ZoneSize::Minimal;
        if !dice.chance(share)
            || (!is_forced && regions.into_iter().any(is_minimal))
            || graph.are_linked(wall.from, wall.to)
        {
            return true;
        }
        let Some(gate) = gate(graph, wall, is_forced, dice) else { return true };
        graph.add_link(wall.opened(gate), wall.takes);
        false
    });
    graph.base.spare_walls = spare;
}

/// A gate for a wall that lets nobody into either room without the keys that are held there.
fn gate(graph: &RoomGraph, wall: Wall, may_be_bulky: bool, dice: &mut Dice) -> Option<Gate> {
    let rules = &graph.base.rules;
    let needed = [graph.entry_keys(wall.from, wall.to), graph.entry_keys(wall.to, wall.from)];
    if needed.iter().all(|keys| keys.is_empty()) {
        return rules.open(wall.side, graph[wall.from].held, wall.takes, dice);
    }
    // No route depends on this link, so its way back may need any key at all.
    let any = graph.base.plan.keys.all();
    let mut lock = |side, keys| {
        let lock = rules.lock(side, keys, any, wall.takes, dice);
        lock.or_else(|| rules.bulky_lock(side, keys, wall.takes).filter(|_| may_be_bulky))
    };
    let gate = lock(wall.side, needed[0])?.and(lock(wall.side.opposite(), needed[1])?.reversed());
    rules.allows(wall.side, gate).then_some(gate)
}
