//! Shuts one direction of some links, where another way leads round.

use std::ops::Range;

use keyhollow_world::{Dir, KeySet, RoomId};

use super::room_graph::{RoomGraph, Via};
use super::search::RoomSearch;
use crate::dice::Dice;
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
        if wanted > 0 && !is_fixed(graph, link.from) && !is_fixed(graph, link.to) {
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
    }
}

fn is_two_way(link: Link) -> bool {
    link.forward.is_some() && link.back.is_some()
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
