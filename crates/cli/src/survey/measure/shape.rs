//! Measures of the room graph's shape, and of the route through it.

use std::collections::BTreeSet;

use keyhollow_proof::WalkthroughPart;
use keyhollow_world::{Dir, Layout, RoomId};

use super::{Measure, Measurements};

pub(super) fn measure(layout: &Layout, route: &[WalkthroughPart], measurements: &mut Measurements) {
    let ways: BTreeSet<_> = layout.passages().map(|it| (it.from, it.to)).collect();
    let links: BTreeSet<_> = ways.iter().map(|&(a, b)| link(a, b)).collect();
    let one_way = ways.iter().filter(|&&(a, b)| !ways.contains(&(b, a))).count();
    let adjoin = |a: RoomId, b| {
        let mut beside = layout[a].cells.iter().flat_map(|cell| Dir::ALL.map(|dir| cell.step(dir)));
        beside.any(|cell| layout.room_at(cell) == Some(b))
    };
    measurements.count(Measure::Rooms, layout.room_count());
    measurements.count(Measure::Loops, (links.len() + 1).saturating_sub(layout.room_count()));
    measurements.count(Measure::DeadEnds, dead_ends(layout).count());
    measurements.ratio(Measure::OneWay, one_way, links.len());
    measurements
        .count(Measure::TeleporterLinks, links.iter().filter(|&&(a, b)| !adjoin(a, b)).count());

    let steps = route.iter().map(|leg| leg.rooms.len() - 1).sum();
    measurements.count(Measure::RouteLength, steps);
    measurements.ratio(Measure::Backtracking, steps + 1 - first_visits(route).len(), steps);
}

/// Two rooms, whichever way they are joined.
pub(super) fn link(a: RoomId, b: RoomId) -> (RoomId, RoomId) {
    (a.min(b), a.max(b))
}

/// The rooms with one neighbour, but for the start and the goal.
pub(super) fn dead_ends(layout: &Layout) -> impl Iterator<Item = RoomId> {
    layout.rooms().map(|(room, _)| room).filter(|&room| {
        let neighbours: BTreeSet<_> = layout
            .exits(room)
            .map(|it| it.to)
            .chain(layout.entrances(room).map(|it| it.from))
            .collect();
        neighbours.len() == 1 && room != layout.start && room != layout.goal
    })
}

/// The rooms of a walkthrough, in the order that they are first entered.
pub(super) fn first_visits(route: &[WalkthroughPart]) -> Vec<RoomId> {
    let mut seen = BTreeSet::new();
    route.iter().flat_map(|leg| &leg.rooms).copied().filter(|&room| seen.insert(room)).collect()
}
