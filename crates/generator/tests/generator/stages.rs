//! What the room graph opens to a player, worked out apart from the proof.

use keyhollow_world::{KeySet, Layout, RoomId};

/// The keys and the rooms of a player who takes every key in reach but some.
pub(crate) struct Stage {
    pub keys: KeySet,
    open: Vec<bool>,
}

impl Stage {
    pub(crate) fn without(layout: &Layout, shunned: KeySet) -> Self {
        let mut stage = Self { keys: layout.start_keys, open: vec![false; layout.room_count()] };
        stage.open[layout.start.index()] = true;
        for _ in layout.rooms() {
            for way in layout.passages() {
                if stage.opens(way.from) && stage.keys.covers(way.needs) {
                    stage.open[way.to.index()] = true;
                }
                if stage.opens(way.from) {
                    stage.keys |= layout[way.from].keys - shunned;
                }
            }
        }
        stage
    }

    pub(crate) fn opens(&self, room: RoomId) -> bool {
        self.open[room.index()]
    }
}
