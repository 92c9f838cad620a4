//! Shuts one direction of some links, where another way leads round.

use std::ops::Range;

use keyhollow_world::{Dir, KeyKind, KeySet, RoomId};

use super::room_graph::{RoomGraph, Via};
use super::search::RoomSearch;
use crate::dice::Dice;
use crate::layout::base_plan::Wall;
use crate::layout::gate::Gate;
use crate::plan::{Link, Way};
use crate::reader::Share;

/// What is left of a link once its way back is shut.
#[derive(Clone, Copy, PartialEq, Eq)]
enum OneWayKind {
    Drop,
    Door,
    /// A gated link, a teleporter, or a way that leads only upward.
    Awkward,
}

/// Links are made one-way in rounds, until there are enough. Each round gives the kinds that it makes,
/// the most of them, and where their way round may lead. The first two give every world a drop and a
/// door if it can have them.
const ROUNDS: [(&[OneWayKind], usize, Via); 5] = [
    (&[OneWayKind::Drop], 1, Via::RoomsWithoutKeys),
    (&[OneWayKind::Door], 1, Via::RoomsWithoutKeys),
    (&[OneWayKind::Drop, OneWayKind::Door], usize::MAX, Via::RoomsWithoutKeys),
    (&[OneWayKind::Awkward], usize::MAX, Via::RoomsWithoutKeys),
    (&[OneWayKind::Drop, OneWayKind::Door, OneWayKind::Awkward], usize::MAX, Via::AnyRoom),
];

/// Makes a share of the links one-way, or as many as is safe. Those among `shortcuts` keep the
/// direction that they were made for.
pub(super) fn add(graph: &mut RoomGraph, share: Share, shortcuts: Range<usize>, dice: &mut Dice) {
    let already = graph.links().iter().filter(|&&link| !is_two_way(link)).count();
    let mut wanted = share.of_rounded_up(graph.links().len()).saturating_sub(already);
    // Each link in both directions: its index, the room that it would still lead from, and its kind.
    let mut candidates = Vec::with_capacity(2 * graph.links().len());
    for (index, &link) in graph.links().iter().enumerate() {
        let may_shut =
            !is_two_faced(graph, link) && !is_fixed(graph, link.from) && !is_fixed(graph, link.to);
        if wanted > 0 && may_shut {
            candidates.extend([link, link.reversed()].map(|kept| (index, kept.from, kind(kept))));
        }
    }
    dice.shuffle(&mut candidates);
    let mut search = RoomSearch::new(graph);
    for (kinds, most, via) in ROUNDS {
        let enough = wanted.saturating_sub(most);
        let mut round = candidates.iter().filter(|(.., kind)| kinds.contains(kind));
        while wanted > enough
            && let Some(&(index, from, _)) = round.next()
        {
            let link = graph.links()[index];
            let shut = if link.from == from { link.reversed() } else { link };
            let is_needed = shortcuts.contains(&index) && link.from != from;
            if is_two_way(link) && !is_needed && graph.has_way_round(index, shut, via, &mut search)
            {
                let link = &mut graph.base.plan.links[index];
                if link.from == from {
                    link.back = None;
                } else {
                    link.forward = None;
                }
                wanted -= 1;
            }
        }
        let found_no_drop = kinds == [OneWayKind::Drop] && wanted > enough;
        if found_no_drop && open_drop(graph, dice) {
            wanted -= 1;
        }
    }
}

/// Opens a drop through a spare floor into the same region or an earlier one, if the world may have
/// loops and has such a floor. Rooms with keys keep the ways that they have.
fn open_drop(graph: &mut RoomGraph, dice: &mut Dice) -> bool {
    if graph.base.inner_loops.thousandths() == 0 {
        return false;
    }
    let is_plain = |room: RoomId| graph[room].keys.is_empty() && !graph.is_goal(room);
    let mut floors = graph.base.spare_walls.clone();
    floors.retain(|&Wall { from, to, side, takes, .. }| {
        side == Dir::South
            && graph[from].held.covers(graph[to].held)
            && graph.entry_keys(from, to).is_empty()
            && is_plain(from)
            && is_plain(to)
            && takes.accepts(Gate::FREE)
            && graph.base.rules.allows(side, Gate::FREE)
            && !graph.are_linked(from, to)
    });
    let Some(floor) = dice.pick(&floors) else { return false };
    graph.add_link(Link { back: None, ..floor.opened(Gate::FREE) }, floor.takes);
    true
}

fn is_two_way(link: Link) -> bool {
    link.forward.is_some() && link.back.is_some()
}

/// A door with another colour on each side would lose a face.
fn is_two_faced(graph: &RoomGraph, link: Link) -> bool {
    let colours = graph.base.plan.keys.of_kind(KeyKind::Colour);
    let [forward, back] = [link.forward, link.back].map(|it| it.unwrap_or_default() & colours);
    !forward.is_empty() && !back.is_empty() && forward != back
}

/// The goal is never left, and a dead end has no way round.
fn is_fixed(graph: &RoomGraph, room: RoomId) -> bool {
    graph.is_goal(room) || graph.is_dead_end(room)
}

fn kind(link: Link) -> OneWayKind {
    match link.way {
        _ if [link.forward, link.back] != [Some(KeySet::EMPTY); 2] => OneWayKind::Awkward,
        Way::Doorway { side: Dir::South, .. } => OneWayKind::Drop,
        Way::Doorway { side: Dir::East | Dir::West, .. } => OneWayKind::Door,
        _ => OneWayKind::Awkward,
    }
}
