//! The ends that a room's ways lead to.

use std::cmp::Reverse;

use keyhollow_world::{Pos, RoomId, ThingKind};

use super::ports;
use crate::carve::Carver;
use crate::carve::canvas::RoomCanvas;
use crate::dice::Dice;

/// The standing places of each doorway and fixture, in the order in which they are joined. The way in
/// comes first, and then those that the player has to go on to. Later attempts try other orders.
pub(super) fn in_order(
    carver: &Carver<'_>,
    id: RoomId,
    canvas: &mut RoomCanvas,
    (attempt, dice): (usize, &mut Dice),
) -> Option<Vec<Vec<Pos>>> {
    let (pace, halves) = (&carver.paces[id.index()], &carver.doorway_halves[id.index()]);
    let beyond = |index: usize| halves.get(index).map(|half| half.beyond);
    let mut anchors: Vec<_> = canvas.anchors.iter().copied().enumerate().collect();
    anchors
        .sort_by_key(|&(index, _)| beyond(index).is_none() || beyond(index) != pace.entered_from);
    if let Some((&mut (_, first), rest)) = anchors.split_first_mut() {
        let has_key = |at| {
            canvas
                .things
                .iter()
                .any(|&(kind, own)| own == at && !matches!(kind, ThingKind::Treasure(_)))
        };
        let matters = |index, at| beyond(index).map_or(has_key(at), |it| pace.onward.contains(&it));
        match attempt % 4 {
            0 => rest.sort_by_key(|&(index, at)| Reverse((matters(index, at), at.distance(first)))),
            1 => rest.sort_by_key(|&(_, at)| Reverse(at.distance(first))),
            2 => rest.sort_by_key(|&(_, at)| at.distance(first)),
            _ => dice.shuffle(rest),
        }
        // The way on leads over a guardian's floor, and not round it.
        let is_guardian = |&(kind, own): &(ThingKind, Pos), at| {
            own == at && matches!(kind, ThingKind::Guardian(_))
        };
        rest.sort_by_key(|&(_, at)| !canvas.things.iter().any(|thing| is_guardian(thing, at)));
    }
    let places = |(index, anchor): (usize, Pos)| {
        if canvas.climb_feet.contains(&anchor) {
            let sill = ports::dig_sill(anchor, canvas);
            // A nook can be tried elsewhere. A doorway has to do without, and the proof judges it.
            if sill.is_some() || beyond(index).is_none() {
                return sill.map(|sill| vec![sill]);
            }
        }
        let mut places = ports::places_round(anchor, canvas);
        places.extend(ports::dig_porch(anchor, canvas, carver.dimensions.sure_moves.rise));
        Some(places)
    };
    anchors.into_iter().map(places).collect()
}
