//! A draft with its links indexed by room, and walks over it.

use std::ops::{Index, IndexMut};

use keyhollow_world::{KeyId, KeyKind, KeySet, RoomId};

use crate::layout::draft::Draft;
use crate::layout::gate::Takes;
use crate::plan::{Link, PlannedRoom};

const END: u32 = u32::MAX;
/// A way round is sought among this many rooms. A longer one would be no kindness to the player,
/// and the bound keeps the passes linear in the size of the world.
const WAY_ROUND_LIMIT: usize = 64;

/// The draft that the passes work on.
pub(super) struct Map {
    pub draft: Draft,
    guardians: KeySet,
    /// By room: the first of its link ends. Link `n` has the ends `2n` and `2n + 1`.
    first: Vec<u32>,
    /// By link end: the next end in the same room, and the room beyond.
    ends: Vec<(u32, RoomId)>,
}

/// The rooms that a way round may lead through.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Via {
    AnyRoom,
    /// So that a lock that could be met before its key still can.
    RoomsWithoutKeys,
}

/// A link, seen from one of its rooms.
#[derive(Clone, Copy)]
pub(super) struct Exit {
    pub link: usize,
    pub from: RoomId,
    pub to: RoomId,
    pub outward: Option<KeySet>,
    pub inward: Option<KeySet>,
}

impl Exit {
    pub(super) fn takes(self, key: KeyId) -> bool {
        self.outward.is_some_and(|needs| needs.contains(key))
    }

    pub(super) fn lets_out(self, held: KeySet) -> bool {
        self.outward.is_some_and(|needs| held.covers(needs))
    }

    pub(super) fn lets_in(self, held: KeySet) -> bool {
        self.inward.is_some_and(|needs| held.covers(needs))
    }
}

impl Map {
    pub(super) fn new(draft: Draft) -> Self {
        let mut map = Self {
            guardians: draft.plan.keys.of_kind(KeyKind::Guardian),
            first: vec![END; draft.plan.rooms.len()],
            ends: Vec::with_capacity(2 * (draft.plan.links.len() + draft.spare.len())),
            draft,
        };
        for link in 0..map.links().len() {
            map.index_link(map.links()[link]);
        }
        map
    }

    pub(super) fn room_ids(&self) -> impl Iterator<Item = RoomId> + use<> {
        (0..self.first.len()).map(RoomId::new)
    }

    pub(super) fn links(&self) -> &[Link] {
        &self.draft.plan.links
    }

    pub(super) fn add_link(&mut self, link: Link, takes: Takes) {
        self.index_link(link);
        self.draft.add_link(link, takes);
    }

    fn index_link(&mut self, link: Link) {
        for (room, beyond) in [(link.from, link.to), (link.to, link.from)] {
            let end = self.ends.len() as u32;
            self.ends.push((std::mem::replace(&mut self.first[room.index()], end), beyond));
        }
    }

    /// Every link of a room, whichever way it leads. The newest comes first.
    pub(super) fn exits(&self, from: RoomId) -> impl Iterator<Item = Exit> + '_ {
        let mut end = self.first[from.index()] as usize;
        std::iter::from_fn(move || {
            let &(next, to) = self.ends.get(end)?;
            let (link, is_reversed) = (end / 2, end % 2 == 1);
            let Link { forward, back, .. } = self.links()[link];
            let (outward, inward) = if is_reversed { (back, forward) } else { (forward, back) };
            end = next as usize;
            Some(Exit { link, from, to, outward, inward })
        })
    }

    pub(super) fn are_linked(&self, a: RoomId, b: RoomId) -> bool {
        self.exits(a).any(|exit| exit.to == b)
    }

    pub(super) fn is_dead_end(&self, room: RoomId) -> bool {
        self.exits(room).nth(1).is_none()
    }

    /// Whether a room is a dead end off another region, with neither a key nor the goal in it.
    pub(super) fn is_vault(&self, room: RoomId) -> bool {
        let is_outside = |exit: Exit| self[exit.to].region < self[room].region;
        self[room].keys.is_empty()
            && self.is_dead_end(room)
            && self.exits(room).any(is_outside)
            && !self.is_goal(room)
    }

    pub(super) fn is_goal(&self, room: RoomId) -> bool {
        room == self.draft.plan.goal
    }

    pub(super) fn has_guardian(&self, room: RoomId) -> bool {
        self[room].keys.meets(self.guardians)
    }

    /// Whether a room has space for more: the goal's room and a guardian's arena have none.
    pub(super) fn is_plain(&self, room: RoomId) -> bool {
        !self.is_goal(room) && !self.has_guardian(room)
    }

    /// The keys of a later region that a way into it must ask for.
    pub(super) fn toll(&self, from: RoomId, to: RoomId) -> KeySet {
        let zone = self.draft.zones.get(self[to].region);
        let opens_with = zone.map_or(KeySet::EMPTY, |zone| zone.opens_with);
        if self.is_goal(to) { opens_with } else { opens_with - self[from].held }
    }

    /// Whether everyone who could go forward through a link can also get there without it. `link`
    /// is link number `index`, seen from either end.
    pub(super) fn has_way_round(
        &self,
        index: usize,
        link: Link,
        via: Via,
        walk: &mut Walk,
    ) -> bool {
        let Some(needs) = link.forward else { return true };
        let held = self[link.from].held | self[link.to].held | needs;
        let may_pass = |room| via == Via::AnyRoom || room == link.to || self[room].keys.is_empty();
        let follow = |exit: Exit| exit.link != index && exit.lets_out(held) && may_pass(exit.to);
        let is_done = |walk: &Walk| walk.reaches(link.to) || walk.rooms.len() >= WAY_ROUND_LIMIT;
        walk.run_until(self, [link.from], follow, is_done);
        walk.reaches(link.to)
    }
}

impl Index<RoomId> for Map {
    type Output = PlannedRoom;

    fn index(&self, room: RoomId) -> &PlannedRoom {
        &self.draft.plan.rooms[room.index()]
    }
}

impl IndexMut<RoomId> for Map {
    fn index_mut(&mut self, room: RoomId) -> &mut PlannedRoom {
        &mut self.draft.plan.rooms[room.index()]
    }
}

/// A breadth-first search, whose order of rooms decides where keys and shrines go. Unlike petgraph's,
/// it counts steps, starts from several rooms, and can run again at the cost of only the rooms reached.
pub(super) struct Walk {
    /// The rooms reached, nearest first.
    pub rooms: Vec<RoomId>,
    steps: Vec<u32>,
}

impl Walk {
    pub(super) fn new(map: &Map) -> Self {
        Self { rooms: Vec::with_capacity(map.first.len()), steps: vec![END; map.first.len()] }
    }

    /// Walks from `starts` through the exits that `follow` accepts, but never on from the goal.
    pub(super) fn run(
        &mut self,
        map: &Map,
        starts: impl IntoIterator<Item = RoomId>,
        follow: impl Fn(Exit) -> bool,
    ) {
        self.run_until(map, starts, follow, |_| false);
    }

    /// Like [`Walk::run`], but stops once `is_done`.
    pub(super) fn run_until(
        &mut self,
        map: &Map,
        starts: impl IntoIterator<Item = RoomId>,
        follow: impl Fn(Exit) -> bool,
        is_done: impl Fn(&Self) -> bool,
    ) {
        for room in self.rooms.drain(..) {
            self.steps[room.index()] = END;
        }
        starts.into_iter().for_each(|room| self.reach(room, 0));
        let mut next = 0;
        while let Some(&room) = self.rooms.get(next).filter(|_| !is_done(self)) {
            next += 1;
            if map.is_goal(room) {
                continue;
            }
            let steps = self.steps[room.index()] + 1;
            for exit in map.exits(room) {
                if !self.reaches(exit.to) && follow(exit) {
                    self.reach(exit.to, steps);
                }
            }
        }
    }

    fn reach(&mut self, room: RoomId, steps: u32) {
        self.steps[room.index()] = steps;
        self.rooms.push(room);
    }

    pub(super) fn reaches(&self, room: RoomId) -> bool {
        self.steps[room.index()] != END
    }

    /// The number of links between the nearest start and a room, if it was reached.
    pub(super) fn steps(&self, room: RoomId) -> Option<i32> {
        self.reaches(room).then(|| self.steps[room.index()] as i32)
    }
}
