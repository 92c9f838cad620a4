//! A walk through the room graph, under the rules of its gates.

use std::collections::BTreeSet;

use keyhollow_world::{KeySet, Layout, RoomId};

/// Where a walker on the room graph is, and what has been gained on the way.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Walk {
    /// The room and the keys after each step, with the start first.
    trail: Vec<(RoomId, KeySet)>,
}

impl Walk {
    /// A walk that begins in a room, and takes the keys that lie there.
    pub(super) fn new(layout: &Layout, room: RoomId, keys: KeySet) -> Self {
        Self { trail: vec![(room, keys | layout[room].keys)] }
    }

    /// The room that the walker is in, and the keys in hand.
    pub(super) fn state(&self) -> (RoomId, KeySet) {
        self.trail.last().copied().unwrap_or_default()
    }

    /// Steps into a room, or says why that cannot be done.
    pub(super) fn enter(&mut self, layout: &Layout, room: RoomId) -> Result<(), String> {
        let ((here, keys), label) = (self.state(), layout[room].label);
        let ways = layout.exits(here).filter(|way| way.to == room);
        match ways.map(|way| way.needs - keys).min_by_key(|missing| missing.len()) {
            Some(KeySet::EMPTY) => {
                self.trail.push((room, keys | layout[room].keys));
                Ok(())
            }
            Some(missing) => {
                Err(format!("The way to room {label} takes {}.", layout.keys.describe(missing)))
            }
            None if layout.exits(room).any(|way| way.to == here) => {
                Err(format!("The way from room {label} is one-way."))
            }
            None => Err(format!("No way leads from here to room {label}.")),
        }
    }

    /// Takes the last step back, with what it gained.
    pub(super) fn undo(&mut self) {
        self.trail.truncate(self.steps().max(1));
    }

    pub(super) const fn steps(&self) -> usize {
        self.trail.len().saturating_sub(1)
    }

    pub(super) fn visited(&self) -> BTreeSet<RoomId> {
        self.trail.iter().map(|&(room, _)| room).collect()
    }
}

#[cfg(test)]
mod tests {
    use keyhollow_world::file::{Contents, Syntax};

    use super::*;

    #[test]
    fn a_walk_keeps_to_gates_and_one_way_passages_and_can_be_taken_back() {
        let text = br#"{"format": 1, "start": 0, "goal": 2,
            "rooms": [{"id": 0, "cells": []}, {"id": 1, "cells": [], "keys": ["red"]}, {"id": 2, "cells": []}],
            "passages": [{"from": 0, "to": 1, "needs": []}, {"from": 1, "to": 0, "needs": []},
                {"from": 0, "to": 2, "needs": ["red"]}]}"#;
        let Ok(Contents::Layout(layout)) = Contents::read(text, Syntax::Json) else {
            panic!("it is a bare layout")
        };
        let [start, side, goal] = [0, 1, 2].map(RoomId::new);
        let mut walk = Walk::new(&layout, start, KeySet::EMPTY);
        assert!(walk.enter(&layout, goal).unwrap_err().contains("takes red"));
        walk.enter(&layout, side).unwrap();
        assert!(walk.enter(&layout, goal).unwrap_err().contains("No way"));
        walk.enter(&layout, start).and_then(|()| walk.enter(&layout, goal)).unwrap();
        assert!(walk.enter(&layout, start).unwrap_err().contains("one-way"));
        (0..9).for_each(|_| walk.undo());
        assert_eq!(walk.state(), (start, KeySet::EMPTY));
    }
}
