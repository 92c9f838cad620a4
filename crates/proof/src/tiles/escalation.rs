//! Most rooms need only the plainest moves and no bound on drift. This decides where the rest of
//! the work is done: wherever that has left a claim in doubt.

use keyhollow_world::{KeySet, RoomId};

use super::findings::Findings;
use crate::context::ProofContext;
use crate::possibly::DriftZone;
use crate::report::FaultKind;
use crate::state_search::StateSearch;
use crate::surely::{Search, abilities};

/// How often only the rooms in doubt are searched far, before all the rest are.
const DOUBT_ROUNDS: usize = 3;

/// Some more work that might clear a finding.
pub(super) enum Step {
    /// To make a search of each room that has one.
    Search(Vec<Option<Search>>),
    /// To flood again, since the drift zone has grown.
    BoundDrift,
}

/// The searches that a room has not yet had.
struct SearchesLeft {
    /// Those with the abilities that everyone in it holds, the next one last.
    with_held: Vec<Search>,
    far: Option<Search>,
    furthest: Option<Search>,
}

/// How much work has been done on each room.
pub(super) struct Escalation {
    pub zone: DriftZone,
    left: Vec<SearchesLeft>,
    far_rounds: usize,
}

impl Escalation {
    pub(super) fn new(context: &ProofContext<'_>, stages: &StateSearch) -> Self {
        let searches = |room| {
            let holds: KeySet = stages.always_held(room) & context.abilities;
            let own = abilities::of_devices(context, RoomId::new(room)) & holds;
            let sets = abilities::stages(context, own, holds).into_iter().flatten().rev();
            SearchesLeft {
                with_held: sets.map(|uses| Search::With { uses, holds }).collect(),
                far: Some(Search::Far),
                furthest: Some(Search::Furthest),
            }
        };
        let left = (0..context.world.layout.room_count()).map(searches).collect();
        Self { zone: DriftZone::over_gates(context), left, far_rounds: 0 }
    }

    /// The cheapest step that is left, if any is.
    pub(super) fn next_step(
        &mut self,
        context: &ProofContext<'_>,
        findings: &Findings,
    ) -> Option<Step> {
        let in_doubt =
            || findings.doubts().flat_map(|(room, other)| other.into_iter().chain([room]));
        (self.search(findings.doubts().map(|(room, _)| room), |left| left.with_held.pop()))
            .or_else(|| self.bound_drift_of_skips(context, findings))
            .or_else(|| self.search_far(in_doubt()))
            .or_else(|| self.bound_drift(context, findings))
            .or_else(|| self.search(in_doubt(), |left| left.furthest.take()))
            .or_else(|| {
                let may_help = findings.drifts().next().is_some();
                (may_help && self.zone.add_wide_beds(context)).then_some(Step::BoundDrift)
            })
    }

    /// The `next` search of each of some rooms.
    fn search(
        &mut self,
        rooms: impl Iterator<Item = RoomId>,
        next: impl Fn(&mut SearchesLeft) -> Option<Search>,
    ) -> Option<Step> {
        let mut chosen = vec![None; self.left.len()];
        for room in rooms.map(RoomId::index) {
            chosen[room] = chosen[room].or_else(|| next(&mut self.left[room]));
        }
        chosen.iter().any(Option::is_some).then_some(Step::Search(chosen))
    }

    fn search_far(&mut self, in_doubt: impl Iterator<Item = RoomId>) -> Option<Step> {
        let mut rooms: Vec<_> = in_doubt.filter(|it| self.left[it.index()].far.is_some()).collect();
        self.far_rounds += usize::from(!rooms.is_empty());
        if !rooms.is_empty() && self.far_rounds > DOUBT_ROUNDS {
            rooms = (0..self.left.len()).map(RoomId::new).collect();
        }
        self.search(rooms.into_iter(), |left| left.far.take())
    }

    /// Bounds drift in the room that a shut one may be entered from, for as long as that is shut.
    fn bound_drift_of_skips(
        &mut self,
        context: &ProofContext<'_>,
        findings: &Findings,
    ) -> Option<Step> {
        let mut has_grown = false;
        for (kind, room) in findings.drifts() {
            if let FaultKind::Skip { from } = kind {
                has_grown |= self.zone.add_room(context, from, Some(room));
            }
        }
        has_grown.then_some(Step::BoundDrift)
    }

    /// A flight into a room may have begun in one of its neighbours.
    fn bound_drift(&mut self, context: &ProofContext<'_>, findings: &Findings) -> Option<Step> {
        let layout = &context.world.layout;
        let with_neighbours = |room| layout.entrances(room).map(|way| way.from).chain([room]);
        let mut has_grown = false;
        for (kind, room) in findings.drifts() {
            let until_open = matches!(kind, FaultKind::Skip { .. }).then_some(room);
            for near in kind.other_room().into_iter().chain([room]).flat_map(with_neighbours) {
                has_grown |= self.zone.add_room(context, near, until_open);
            }
        }
        has_grown.then_some(Step::BoundDrift)
    }
}
