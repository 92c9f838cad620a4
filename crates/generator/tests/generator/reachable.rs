//! What the room graph opens to a player, worked out apart from the proof.

use keyhollow_world::{KeySet, Layout, RoomId};

/// The keys and the rooms of a player who takes every key in reach but some.
pub(crate) struct Reachable {
    pub keys: KeySet,
    open: Vec<bool>,
}

impl Reachable {
    pub(crate) fn without(layout: &Layout, left_lying: KeySet) -> Self {
        let mut reachable =
            Self { keys: layout.start_keys, open: vec![false; layout.room_count()] };
        reachable.open[layout.start.index()] = true;
        for _ in layout.rooms() {
            for way in layout.passages() {
                if reachable.opens(way.from) && reachable.keys.covers(way.needs) {
                    reachable.open[way.to.index()] = true;
                }
                if reachable.opens(way.from) {
                    reachable.keys |= layout[way.from].keys - left_lying;
                }
            }
        }
        reachable
    }

    pub(crate) fn opens(&self, room: RoomId) -> bool {
        self.open[room.index()]
    }
}
