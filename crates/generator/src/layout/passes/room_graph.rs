//! The plan that the passes work on, with its links indexed by room.

use std::ops::{Index, IndexMut};

use keyhollow_world::{KeyId, KeyKind, KeySet, RoomId};

use super::search::RoomSearch;
use crate::layout::base_plan::BasePlan;
use crate::layout::gate::AllowedGates;
use crate::plan::{Link, PlannedRoom};

/// Ends a room's list of link ends.
const END: u32 = u32::MAX;
/// A way round is sought among this many rooms. A longer one would be tedious to walk,
/// and the bound keeps the passes linear in the size of the world.
const WAY_ROUND_LIMIT: usize = 64;

/// A base plan in which a room's links are quick to find. The index is two flat lists over the plan's
/// own links, so that the passes can change those in place without a second graph to keep in step.
pub(super) struct RoomGraph {
    pub base: BasePlan,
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
    /// If the way round led past a key, the player could no longer meet its lock before finding it.
    RoomsWithoutKeys,
}

/// A link, seen from one of its rooms.
#[derive(Clone, Copy)]
pub(super) struct Exit {
    pub link: usize,
    pub from: RoomId,
    pub to: RoomId,
    /// What it takes to leave by it, or `None` if that direction is shut.
    pub outward: Option<KeySet>,
    /// Likewise, to come in by it.
    pub inward: Option<KeySet>,
}

impl Exit {
    /// Whether leaving by it needs a key.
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

impl RoomGraph {
    pub(super) fn new(base: BasePlan) -> Self {
        let mut graph = Self {
            guardians: base.plan.keys.of_kind(KeyKind::Guardian),
            first: vec![END; base.plan.rooms.len()],
            ends: Vec::with_capacity(2 * (base.plan.links.len() + base.spare_walls.len())),
            base,
        };
        for link in 0..graph.links().len() {
            graph.index_link(graph.links()[link]);
        }
        graph
    }

    pub(super) fn room_count(&self) -> usize {
        self.first.len()
    }

    pub(super) fn room_ids(&self) -> impl Iterator<Item = RoomId> + use<> {
        (0..self.room_count()).map(RoomId::new)
    }

    pub(super) fn links(&self) -> &[Link] {
        &self.base.plan.links
    }

    pub(super) fn add_link(&mut self, link: Link, takes: AllowedGates) {
        self.index_link(link);
        self.base.add_link(link, takes);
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
        room == self.base.plan.goal
    }

    pub(super) fn has_guardian(&self, room: RoomId) -> bool {
        self[room].keys.meets(self.guardians)
    }

    /// Whether a room has space for more: the goal's room and a guardian's arena have none.
    pub(super) fn has_space(&self, room: RoomId) -> bool {
        !self.is_goal(room) && !self.has_guardian(room)
    }

    /// The keys of a later region that a way into it must ask for.
    pub(super) fn entry_keys(&self, from: RoomId, to: RoomId) -> KeySet {
        let zone = self.base.zones.get(self[to].region);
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
        search: &mut RoomSearch,
    ) -> bool {
        let Some(needs) = link.forward else { return true };
        let held = self[link.from].held | self[link.to].held | needs;
        let may_pass = |room| via == Via::AnyRoom || room == link.to || self[room].keys.is_empty();
        let follow = |exit: Exit| exit.link != index && exit.lets_out(held) && may_pass(exit.to);
        let is_done =
            |search: &RoomSearch| search.reaches(link.to) || search.rooms.len() >= WAY_ROUND_LIMIT;
        search.run_until(self, [link.from], follow, is_done);
        search.reaches(link.to)
    }
}

impl Index<RoomId> for RoomGraph {
    type Output = PlannedRoom;

    fn index(&self, room: RoomId) -> &PlannedRoom {
        &self.base.plan.rooms[room.index()]
    }
}

impl IndexMut<RoomId> for RoomGraph {
    fn index_mut(&mut self, room: RoomId) -> &mut PlannedRoom {
        &mut self.base.plan.rooms[room.index()]
    }
}
