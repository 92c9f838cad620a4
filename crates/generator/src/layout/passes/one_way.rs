//! Shuts one direction of some links, where another way leads round.

use std::ops::Range;

use keyhollow_world::{Dir, KeySet, RoomId};

use super::map::{Map, Via, Walk};
use super::quota;
use crate::dice::Dice;
use crate::plan::{Link, Way};
use crate::reader::Share;

/// What is left of a link once its way back is shut.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Drop,
    Door,
    /// A gated link, a teleporter, or a way that leads only upward.
    Awkward,
}

/// The forms that are made in turn, the most of each, and where their way round may lead. A world
/// gets a drop and a door if it can.
const TURNS: [(&[Form], usize, Via); 5] = [
    (&[Form::Drop], 1, Via::RoomsWithoutKeys),
    (&[Form::Door], 1, Via::RoomsWithoutKeys),
    (&[Form::Drop, Form::Door], usize::MAX, Via::RoomsWithoutKeys),
    (&[Form::Awkward], usize::MAX, Via::RoomsWithoutKeys),
    (&[Form::Drop, Form::Door, Form::Awkward], usize::MAX, Via::AnyRoom),
];

/// Makes a share of the links one-way, or as many as is safe. Those among `shortcuts` keep the
/// direction that they were made for.
pub(super) fn add(map: &mut Map, share: Share, shortcuts: Range<usize>, dice: &mut Dice) {
    let already = map.links().iter().filter(|&&link| !is_two_way(link)).count();
    let mut wanted = quota(share, map.links().len()).saturating_sub(already);
    let mut candidates = Vec::with_capacity(2 * map.links().len());
    for (index, &link) in map.links().iter().enumerate() {
        if wanted > 0 && !is_fixed(map, link.from) && !is_fixed(map, link.to) {
            candidates.extend([link, link.reversed()].map(|kept| (index, kept.from, form(kept))));
        }
    }
    dice.shuffle(&mut candidates);
    let mut walk = Walk::new(map);
    for (forms, most, via) in TURNS {
        let enough = wanted.saturating_sub(most);
        let mut turn = candidates.iter().filter(|(.., form)| forms.contains(form));
        while wanted > enough
            && let Some(&(index, from, _)) = turn.next()
        {
            let link = map.links()[index];
            let shut = if link.from == from { link.reversed() } else { link };
            let is_needed = shortcuts.contains(&index) && link.from != from;
            if is_two_way(link) && !is_needed && map.has_way_round(index, shut, via, &mut walk) {
                let link = &mut map.draft.plan.links[index];
                *(if link.from == from { &mut link.back } else { &mut link.forward }) = None;
                wanted -= 1;
            }
        }
    }
}

fn is_two_way(link: Link) -> bool {
    link.forward.is_some() && link.back.is_some()
}

/// The goal is never left, and a dead end has no way round.
fn is_fixed(map: &Map, room: RoomId) -> bool {
    map.is_goal(room) || map.is_dead_end(room)
}

fn form(link: Link) -> Form {
    match link.way {
        _ if [link.forward, link.back] != [Some(KeySet::EMPTY); 2] => Form::Awkward,
        Way::Doorway { side: Dir::South, .. } => Form::Drop,
        Way::Doorway { side: Dir::East | Dir::West, .. } => Form::Door,
        _ => Form::Awkward,
    }
}
