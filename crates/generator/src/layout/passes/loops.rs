//! Opens spare walls, so that a world is more than a tree.

use super::map::Map;
use crate::dice::Dice;
use crate::layout::draft::Wall;
use crate::layout::gate::Gate;
use crate::progression::ZoneSize;

/// Opens the shares of the spare walls that the draft asks for, and leaves the rest spare.
pub(super) fn open(map: &mut Map, dice: &mut Dice) {
    if map.draft.zones.is_empty() {
        return;
    }
    let mut spare = std::mem::take(&mut map.draft.spare);
    spare.retain(|&wall| {
        let regions = [wall.from, wall.to].map(|room| map[room].region);
        let is_inner = regions[0] == regions[1];
        let share = if is_inner { map.draft.inner_loops } else { map.draft.border_loops };
        // Only a config that wants every wall open gets bulky gates, and chambers with side doors.
        let is_forced = share.thousandths() == 1000;
        let is_chamber = |region: usize| map.draft.zones[region].size == ZoneSize::Chamber;
        if !dice.chance(share)
            || (!is_forced && regions.into_iter().any(is_chamber))
            || map.are_linked(wall.from, wall.to)
        {
            return true;
        }
        let gate = gate(map, wall, is_forced, dice);
        gate.inspect(|&gate| map.add_link(wall.opened(gate), wall.takes)).is_none()
    });
    map.draft.spare = spare;
}

/// A gate that keeps the rooms on either side of a wall to those who belong there.
fn gate(map: &Map, wall: Wall, may_be_bulky: bool, dice: &mut Dice) -> Option<Gate> {
    let rules = &map.draft.rules;
    let tolls = [map.toll(wall.from, wall.to), map.toll(wall.to, wall.from)];
    if tolls.iter().all(|toll| toll.is_empty()) {
        return rules.open(wall.side, map[wall.from].held, wall.takes, dice);
    }
    // No route depends on this link, so its way back may need any key at all.
    let any = map.draft.plan.keys.all();
    let mut lock = |side, toll| {
        let lock = rules.lock(side, toll, any, wall.takes, dice);
        lock.or_else(|| rules.bulky_lock(side, toll, wall.takes).filter(|_| may_be_bulky))
    };
    let gate = lock(wall.side, tolls[0])?.and(lock(wall.side.opposite(), tolls[1])?.reversed());
    rules.allows(wall.side, gate).then_some(gate)
}
