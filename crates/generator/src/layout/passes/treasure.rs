//! Chooses the rooms that get treasure: nooks to come back to later, and hoards in dead ends.

use super::room_graph::RoomGraph;
use crate::dice::Dice;
use crate::reader::Share;

/// Hides nooks behind later abilities in a share of the rooms, and twice that share of dead ends.
/// An ability's own room gets one, as a safe place to try it. A dead end that is still empty gets
/// a hoard.
pub(super) fn hide(graph: &mut RoomGraph, nooks: Share, dice: &mut Dice) {
    let abilities = graph.base.plan.keys.abilities();
    for id in graph.room_ids() {
        if !graph.has_space(id) {
            continue;
        }
        let is_dead_end = graph.is_dead_end(id) && id != graph.base.plan.start;
        let room = &mut graph[id];
        let (found_here, later) = (abilities & room.keys, abilities - room.held);
        if room.nook.is_none() && nooks.thousandths() > 0 && !later.is_empty() {
            if !found_here.is_empty() {
                room.nook = found_here.iter().next().map(Into::into);
            } else if dice.chance(nooks) || (is_dead_end && dice.chance(nooks)) {
                room.nook = later.iter().nth(dice.below(later.len())).map(Into::into);
            }
        }
        let is_empty = room.keys.is_empty() && room.nook.is_none() && room.stop.is_none();
        room.has_hoard |= is_dead_end && is_empty && !room.has_shrine;
    }
}
