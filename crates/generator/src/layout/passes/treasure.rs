//! Reasons to come back to a room, and to have walked into a dead end.

use super::map::Map;
use crate::dice::Dice;
use crate::reader::Share;

/// Hides nooks behind later abilities in a share of the rooms, and twice that share of dead ends.
/// An ability's own room gets one, as a safe place to try it. A dead end that is still empty gets
/// a hoard.
pub(super) fn hide(map: &mut Map, nooks: Share, dice: &mut Dice) {
    let abilities = map.draft.plan.keys.abilities();
    for id in map.room_ids() {
        if !map.is_plain(id) {
            continue;
        }
        let is_dead_end = map.is_dead_end(id) && id != map.draft.plan.start;
        let room = &mut map[id];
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
