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
/// The longest hops of the first searches of a room in doubt, where a column counts as two.
const HOP_LENGTHS: [i32; 5] = [18, 26, 34, 46, i32::MAX];

/// Some more work that might clear a finding.
pub(super) enum Step {
    /// To make a search of each room that has one.
    Search(Vec<Option<Search>>),
    /// To flood again, since the drift zone has grown.
    BoundDrift,
}

/// The searches that a room has not yet had.
struct SearchesLeft {
    /// The abilities that everyone in it holds, and those that it was first found wanting with.
    holds: KeySet,
    uses: KeySet,
    /// How many searches it has had with all of those at once. These find most ways soonest.
    lengths_tried: usize,
    /// Those that a piece is measured with, so that whatever is sure there is found here.
    /// The next one is last.
    as_measured: Vec<Search>,
    far: Option<Search>,
    furthest: Option<Search>,
}

impl SearchesLeft {
    fn new(context: &ProofContext<'_>, room: RoomId, holds: KeySet) -> Self {
        let own = abilities::of_devices(context, room) & holds;
        let sets = abilities::stages(context, own, holds).into_iter().flatten().rev();
        Self {
            holds,
            uses: holds,
            lengths_tried: 0,
            as_measured: sets.map(|uses| Search::with(uses, holds)).collect(),
            far: Some(Search::Far),
            furthest: Some(Search::Furthest),
        }
    }

    /// Lets the next searches use some abilities. If any is new, the last search is made again.
    fn allow(&mut self, keys: KeySet) {
        if !self.uses.covers(keys) {
            (self.uses, self.lengths_tried) =
                (self.uses | keys, self.lengths_tried.saturating_sub(1));
        }
    }

    fn longer(&mut self) -> Option<Search> {
        let longest = *HOP_LENGTHS.get(self.lengths_tried)?;
        self.lengths_tried += 1;
        Some(Search::With { uses: self.uses, holds: self.holds, longest })
    }
}

/// How much work has been done on each room.
pub(super) struct Escalation<'a> {
    pub zone: DriftZone,
    stages: &'a StateSearch,
    left: Vec<SearchesLeft>,
    far_rounds: usize,
}

impl<'a> Escalation<'a> {
    pub(super) fn new(context: &ProofContext<'_>, stages: &'a StateSearch) -> Self {
        let searches = |room| {
            SearchesLeft::new(
                context,
                RoomId::new(room),
                stages.always_held(room) & context.abilities,
            )
        };
        let left = (0..context.world.layout.room_count()).map(searches).collect();
        Self { zone: DriftZone::over_gates(context), stages, left, far_rounds: 0 }
    }

    /// The cheapest step that is left, if any is.
    pub(super) fn next_step(
        &mut self,
        context: &ProofContext<'_>,
        findings: &Findings,
    ) -> Option<Step> {
        let mut doubts: Vec<_> = findings.doubts().map(|(room, _, stage)| (room, stage)).collect();
        doubts.sort_unstable();
        doubts.dedup_by_key(|&mut (room, _)| room);
        for (room, stage) in doubts {
            self.left[room.index()].allow(self.stages.stages[stage].keys & context.abilities);
        }
        let at_fault = || findings.doubts().map(|(room, ..)| room);
        let in_doubt = || at_fault().chain(findings.doubts().filter_map(|(_, other, _)| other));
        (self.search(at_fault(), SearchesLeft::longer))
            .or_else(|| self.bound_drift_of_skips(context, findings))
            .or_else(|| self.search_far(in_doubt()))
            .or_else(|| self.bound_drift(context, findings))
            .or_else(|| self.search(at_fault(), |left| left.as_measured.pop()))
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
