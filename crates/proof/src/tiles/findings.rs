//! The faults of the tiles as they are found: each is kept once, however many stages have it.

use std::collections::BTreeMap;

use keyhollow_world::{Pos, RoomId};

use crate::graph::witness;
use crate::report::{Fault, FaultKind, Report};
use crate::state_search::StateSearch;

/// A fault without its way, which is worked out only for those that are reported.
#[derive(Clone, Copy)]
struct Finding {
    kind: FaultKind,
    stage: usize,
    tile: Pos,
}

/// What tells one finding from another: its room, its kind, and the other room or the thing.
type FindingKey = (RoomId, &'static str, Option<RoomId>, Option<Pos>);

#[derive(Default)]
pub(super) struct Findings {
    found: BTreeMap<FindingKey, Finding>,
    /// Those of the pass before.
    earlier: BTreeMap<FindingKey, Finding>,
}

impl Findings {
    /// None yet. A fault that is found again is named by the same tile, if that still shows it.
    pub(super) fn after(earlier: Self) -> Self {
        Self { found: BTreeMap::new(), earlier: earlier.found }
    }

    /// Notes a fault in a stage of the search over rooms. The earliest stage makes the witness.
    pub(super) fn note(&mut self, kind: FaultKind, stage: usize, room: RoomId, tile: Pos) {
        let thing =
            matches!(kind, FaultKind::OutOfReach(_) | FaultKind::BuriedDevice(_)).then_some(tile);
        let finding = Finding { kind, stage, tile };
        let key = (room, kind.name(), kind.other_room(), thing);
        let known = self.found.entry(key).or_insert(finding);
        let is_as_before = matches!(kind, FaultKind::Skip { .. } | FaultKind::Outside)
            && self.earlier.get(&key).is_some_and(|it| (it.stage, it.tile) == (stage, tile));
        if stage < known.stage || is_as_before {
            *known = finding;
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.found.is_empty()
    }

    /// The findings that more sure ways might clear: the room of each, the one that it leads to,
    /// and its stage.
    pub(super) fn doubts(&self) -> impl Iterator<Item = (RoomId, Option<RoomId>, usize)> + '_ {
        let is_doubt = |kind| {
            matches!(kind, FaultKind::Blocked { .. } | FaultKind::OutOfReach(_) | FaultKind::Trap)
        };
        (self.found.iter().filter(move |(_, finding)| is_doubt(finding.kind)))
            .map(|(&(room, _, other, _), finding)| (room, other, finding.stage))
    }

    /// The findings that a bound on sideways drift might clear, each with its room.
    pub(super) fn drifts(&self) -> impl Iterator<Item = (FaultKind, RoomId)> + '_ {
        (self.found.iter().map(|(key, finding)| (finding.kind, key.0))).filter(|(kind, _)| {
            matches!(kind, FaultKind::Skip { .. } | FaultKind::Outside | FaultKind::Trap)
        })
    }

    /// The faults, those met with the fewest keys first.
    pub(super) fn faults(self, search: &StateSearch) -> Vec<Fault> {
        let mut found: Vec<_> =
            self.found.into_iter().map(|(key, finding)| (key.0, finding)).collect();
        found.sort_by_key(|(_, finding)| finding.stage);
        let fault = |(room, Finding { kind, stage, tile }): (RoomId, Finding)| {
            let last_open = if let FaultKind::Skip { from } = kind { from } else { room };
            let mut way = witness(search, kind, stage, last_open.index()).way;
            way.push(room);
            way.dedup();
            Fault { kind, keys: search.stages[stage].keys, way, room, tile: Some(tile) }
        };
        found.into_iter().take(Report::FAULT_LIMIT).map(fault).collect()
    }
}
