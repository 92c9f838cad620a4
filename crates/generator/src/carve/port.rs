//! A room's half of a doorway.
//!
//! Doors lie across the border, where both rooms see them. Every other gate stands in the room
//! that it keeps the player from leaving, so nobody sets foot in a room without the keys for it.

use keyhollow_world::{Dir, Pos};

use super::gate::{FREE, Kinds, Lane, TALL, is_crawl, part, takes};
use super::scale::Scale;
use super::stamp::{Ink, Needs, Stamp, block};

/// What one half of a doorway has to do.
#[derive(Clone, Copy, Debug)]
pub(super) struct Port {
    pub exit: Needs,
    pub entry: Needs,
    pub kinds: Kinds,
    pub scale: Scale,
    /// Whether it takes the longer form: a winding crawlway, or a chute for a trapdoor.
    pub is_grand: bool,
}

impl Port {
    pub(super) fn other_half(self) -> Self {
        Self { exit: self.entry, entry: self.exit, ..self }
    }

    /// Whether either direction takes a door's key.
    fn is_locked(self) -> bool {
        takes(self.exit, self.kinds.locks) || takes(self.entry, self.kinds.locks)
    }

    /// In a west wall, with `[0, 0]` the room's first tile and the row that the feet are in.
    pub(super) fn in_wall(self, has_door: bool) -> Stamp {
        let Self { exit, entry, kinds, .. } = self;
        let mut stamp = Stamp::default();
        let crawls = is_crawl(exit, entry, kinds);
        let height = if crawls { 1 } else { TALL };
        // A barrier lies on the border too, unless a locked door is there.
        let on_border = if self.is_locked() { kinds.locks } else { kinds.dash };
        let ways = [(Dir::West, part(exit, on_border)), (Dir::East, part(entry, on_border))];
        if has_door && ways.iter().any(|&(_, needs)| needs != FREE) {
            stamp.door(block(-1, 1 - height, 0, 0), ways);
        }

        let mut lane = Lane { stamp: &mut stamp, at: Pos::default() };
        lane.corridor(1, height);
        let mut rest = exit.map(|needs| needs - on_border);
        if crawls {
            if self.is_grand {
                lane.winding_crawl()
            } else {
                lane.corridor(2, 1)
            }
            rest = rest.map(|needs| needs - kinds.shrink);
        }
        lane.squeeze(rest, entry, kinds);
        if takes(exit, kinds.double_jump) {
            lane.ledge(self.scale);
        }
        lane.mouth();
        stamp
    }

    /// In a floor, with `[0, 0]` the middle of the hole, in the room's last row.
    pub(super) fn in_floor(self) -> Stamp {
        let Self { exit, entry, kinds, scale, .. } = self;
        let mut stamp = Stamp::default();
        stamp.draw(Ink::Rung, block(-1, 0, 1, 0));
        if self.other_half().has_hatch() {
            let ways = [(Dir::South, exit), (Dir::North, entry)];
            stamp.door(block(-1, 0, 1, 1), ways.map(|(dir, keys)| (dir, part(keys, kinds.locks))));
        }
        if !takes(exit, kinds.double_jump | kinds.shrink | kinds.dash) {
            stamp.draw(Ink::Open, block(-1, -TALL, 1, -1));
            stamp.anchor = Pos::new(0, -1);
            return stamp;
        }

        // No shape stops a fall, so the hole lies in a vestibule that is entered from the side.
        let climb = if takes(exit, kinds.double_jump) { scale.ledge } else { 0 };
        stamp.hollow(block(-1, -TALL - climb, 1, -1));
        for y in (-climb..0).step_by(scale.rise as usize) {
            stamp.draw(Ink::Rung, block(-1, y, 1, y));
        }
        let mut lane = Lane { stamp: &mut stamp, at: Pos::new(2, -1 - climb) };
        lane.squeeze(exit, entry, kinds);
        if climb > 0 {
            lane.ledge(scale);
        }
        lane.mouth();
        stamp
    }

    /// In a ceiling, with `[0, 0]` the middle of the hole, in the room's first row.
    pub(super) fn in_ceiling(self) -> Stamp {
        let Self { exit, entry, kinds, scale, .. } = self;
        let mut stamp = Stamp::default();
        // The floor above is at -1. In a hatch, the first platform is for standing inside it.
        let has_vestibule = takes(exit, kinds.shrink | kinds.dash);
        let (rungs, walled) = if self.is_chute() {
            (vec![scale.chute + 2], scale.chute - 1)
        } else if takes(exit, kinds.double_jump) {
            (vec![scale.ledge - 1], scale.ledge - 2)
        } else if self.has_hatch() || scale.rise < TALL {
            (vec![1, 3], 0)
        } else if has_vestibule {
            (vec![scale.rise - 1], 0)
        } else {
            (vec![scale.rise - 1, 2 * scale.rise - 1], 0)
        };
        let last = rungs[rungs.len() - 1];
        for y in rungs {
            stamp.draw(if has_vestibule { Ink::Rung } else { Ink::Landing }, block(-1, y, 1, y));
        }
        if has_vestibule {
            let feet = last + scale.rise - 1;
            stamp.hollow(block(-1, 0, 1, feet));
            let mut lane = Lane { stamp: &mut stamp, at: Pos::new(2, feet) };
            lane.squeeze(exit, entry, kinds);
            lane.mouth();
        } else {
            stamp.draw(Ink::Rock, block(-2, 0, 2, walled));
            stamp.draw(Ink::Open, block(-1, 0, 1, last - 1));
            stamp.anchor = Pos::new(0, last - 1);
        }
        stamp
    }

    /// Whether this ceiling's doorway is a drop that no jump climbs.
    fn is_chute(self) -> bool {
        self.is_grand && self.exit.is_none() && !self.is_locked()
    }

    /// Whether this ceiling's doorway has a door.
    fn has_hatch(self) -> bool {
        self.is_locked() || self.entry.is_none() || (self.exit.is_none() && !self.is_chute())
    }
}
