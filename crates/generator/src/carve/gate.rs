//! The shapes that stop a player who lacks a key, laid one after another along a lane.
//!
//! A lane is drawn from what it guards, at its west end, to its mouth in the room. So travelling
//! west is passing the gate, and travelling east is coming back.

use keyhollow_world::{Dir, KeyKind, KeySet, Keys, Pos};

use super::scale::Scale;
use super::stamp::{Ink, Needs, Stamp, block};

pub(super) const FREE: Needs = Some(KeySet::EMPTY);
/// The height of a corridor.
pub(super) const TALL: i32 = 3;

/// A world's keys, by the kind of gate that they open.
#[derive(Clone, Copy, Debug)]
pub(super) struct Kinds {
    pub double_jump: KeySet,
    pub shrink: KeySet,
    pub dash: KeySet,
    /// The keys that open doors, less those held from the start.
    pub locks: KeySet,
}

impl Kinds {
    pub(super) fn of(keys: &Keys, start_keys: KeySet) -> Self {
        Self {
            double_jump: keys.of_kind(KeyKind::DoubleJump),
            shrink: keys.of_kind(KeyKind::Shrink),
            dash: keys.of_kind(KeyKind::Dash),
            locks: keys.all() - keys.abilities() - start_keys,
        }
    }
}

/// Whether a direction is open, but only to one of these keys.
pub(super) fn takes(needs: Needs, keys: KeySet) -> bool {
    needs.is_some_and(|needs| needs.meets(keys))
}

/// The part of a direction's needs that is among these keys.
pub(super) fn part(needs: Needs, keys: KeySet) -> Needs {
    needs.map(|needs| needs & keys)
}

/// Draws pieces eastward, each starting where the last ended.
pub(super) struct Lane<'a> {
    pub stamp: &'a mut Stamp,
    /// The tile that the feet are in at the start of the next piece.
    pub at: Pos,
}

impl Lane<'_> {
    pub(super) fn corridor(&mut self, length: i32, height: i32) {
        let Pos { x, y } = self.at;
        self.stamp.hollow(block(x, y - height + 1, x + length - 1, y));
        self.at.x += length;
    }

    pub(super) fn door(&mut self, height: i32, west: Needs, east: Needs) {
        let Pos { x, y } = self.at;
        self.stamp.door(block(x, y - height + 1, x, y), [(Dir::West, west), (Dir::East, east)]);
        self.corridor(1, height);
    }

    /// A gap that only a shrunk player passes westward, and anyone eastward.
    pub(super) fn flap(&mut self) {
        let Pos { x, y } = self.at;
        self.stamp.door(block(x, y - TALL + 1, x, y - 1), [(Dir::West, None), (Dir::East, FREE)]);
        self.corridor(1, TALL);
    }

    /// A crawlway that climbs over a hump of rock.
    pub(super) fn winding_crawl(&mut self) {
        let Pos { x, y } = self.at;
        self.corridor(2, 1);
        self.stamp.hollow(block(x + 1, y - 2, x + 1, y));
        self.stamp.hollow(block(x + 1, y - 2, x + 4, y - 2));
        self.stamp.hollow(block(x + 4, y - 2, x + 4, y));
        self.stamp.draw(Ink::Rock, block(x, y - 3, x + 5, y + 1));
        self.at.x = x + 4;
        self.corridor(2, 1);
    }

    /// A ledge too high, over a chimney that is walled off from the room's own footholds.
    pub(super) fn ledge(&mut self, scale: Scale) {
        self.corridor(2, TALL);
        let Pos { x, y } = self.at;
        let floor = y + scale.ledge;
        self.stamp.hollow(block(x, y - TALL, x + 3, floor));
        self.stamp.draw(Ink::Rock, block(x - 3, y + 1, x, floor + 1));
        self.at = Pos::new(x + 4, floor);
        self.corridor(1, 2);
    }

    /// The barrier and the crawlway that `west` takes. They let back one who holds `east`, and
    /// anyone who has passed them.
    pub(super) fn squeeze(&mut self, west: Needs, east: Needs, kinds: Kinds) {
        if takes(west, kinds.dash) {
            self.corridor(1, TALL);
            self.door(TALL, part(west, kinds.dash), part(east, kinds.dash).or(FREE));
            self.corridor(1, TALL);
        }
        if is_crawl(west, east, kinds) && takes(west, kinds.shrink) {
            self.corridor(2, 1);
        } else if takes(west, kinds.shrink) {
            self.flap();
        }
    }

    /// Opens the lane into the room.
    pub(super) fn mouth(self) {
        let Pos { x, y } = self.at;
        self.stamp.draw(Ink::Open, block(x, y - TALL + 1, x, y));
        self.stamp.draw(Ink::Rock, block(x, y + 1, x, y + 1));
        self.stamp.anchor = self.at;
    }
}

/// Whether every open direction takes shrinking, so that a plain crawlway serves both.
pub(super) fn is_crawl(west: Needs, east: Needs, kinds: Kinds) -> bool {
    [west, east].iter().all(|&needs| needs.is_none() || takes(needs, kinds.shrink))
}
