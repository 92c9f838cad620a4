//! Checks a plan from a file for all that the carver assumes of a generated one.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_proof::check_layout;
use keyhollow_world::{Cell, KeyKind, RoomId};

use crate::plan::{Link, Plan, PlannedRoom, Way, are_joined};

/// The most screens in the rectangle round all rooms, and in the rooms' own rectangles together.
const SCREEN_LIMIT: i64 = 300_000;

pub(super) fn check(plan: &Plan) -> Result<(), String> {
    let rectangles = plan.rooms.iter().map(|room| screens_round(room.cells.iter().copied()));
    let cells = plan.rooms.iter().flat_map(|room| room.cells.iter().copied());
    if screens_round(cells.chain([Cell::default()])).max(rectangles.sum()) > SCREEN_LIMIT {
        return Err(format!("a template spans at most {SCREEN_LIMIT} screens"));
    }
    let chambers: BTreeSet<_> =
        plan.cave.iter().flat_map(|cave| cave.rows().flatten().flatten()).collect();
    let mut owners = BTreeMap::new();
    for (index, room) in plan.rooms.iter().enumerate() {
        let id = RoomId::new(index);
        if let Some(fault) = room_fault(plan, room, chambers.contains(&id)) {
            return Err(format!("room {index} {fault}"));
        }
        for &cell in &room.cells {
            if let Some(other) = owners.insert(cell, id) {
                return Err(format!("rooms {} and {index} both cover cell {cell}", other.index()));
            }
        }
    }
    let mut sides = BTreeSet::new();
    for &link in &plan.links {
        let is_placed = |end: Link| match end.way {
            Way::Doorway { cell, .. } => owners.get(&cell) == Some(&end.from),
            Way::Teleporter => true,
        };
        let mut is_new = |end: Link| match end.way {
            Way::Doorway { cell, side } => sides.insert((cell, side)),
            Way::Teleporter => true,
        };
        let fault = if link.from == link.to {
            "leads nowhere"
        } else if link.forward.or(link.back).is_none() {
            "is shut both ways"
        } else if !(is_placed(link) && is_placed(link.reversed())) {
            "has a doorway that does not lie between them"
        } else if !(is_new(link) && is_new(link.reversed())) {
            "has a doorway where there is one already"
        } else {
            continue;
        };
        let (from, to) = (link.from.index(), link.to.index());
        return Err(format!("the link from room {from} to room {to} {fault}"));
    }
    let layout = plan.layout();
    let report = check_layout(&layout).map_err(|error| error.to_string())?;
    report.faults.first().map_or(Ok(()), |fault| Err(fault.describe(&layout)))
}

/// The area of the smallest rectangle round some cells.
fn screens_round(cells: impl Iterator<Item = Cell> + Clone) -> i64 {
    let span = |of: fn(Cell) -> i32| {
        let values = cells.clone().map(of);
        values.clone().max().zip(values.min()).map_or(0, |(most, least)| most - least + 1)
    };
    i64::from(span(|cell| cell.x)) * i64::from(span(|cell| cell.y))
}

fn room_fault(plan: &Plan, room: &PlannedRoom, is_chamber: bool) -> Option<&'static str> {
    let guardians = room.keys & plan.keys.of_kind(KeyKind::Guardian);
    let is_off_the_top = room.cells.iter().all(|cell| cell.y > 0);
    let is_nook_wrong =
        room.nook.is_some_and(|needs| needs.is_empty() || !plan.keys.abilities().covers(needs));
    let faults = [
        (plan.cave.is_none() && room.cells.is_empty(), "has no cells"),
        (plan.cave.is_some() && !room.cells.is_empty(), "has cells, though it is in a cave"),
        (plan.cave.is_some() && !is_chamber, "has no tile of the cave"),
        (!are_joined(&room.cells), "has cells that are not joined side to side"),
        (room.is_surface && is_off_the_top, "is a surface, so it must reach row 0"),
        (guardians.len() > 1, "has more than one guardian"),
        (is_nook_wrong, "has a nook that does not take abilities alone"),
    ];
    faults.into_iter().find_map(|(is_so, fault)| is_so.then_some(fault))
}
