//! Most rooms need only the plainest moves and no bound on drift. This decides where the rest of
//! the work is done: wherever that has left a claim in doubt.

use keyhollow_world::{KeySet, RoomId};

use super::findings::Findings;
use crate::context::ProofContext;
use crate::possibly::DriftZone;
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

/// How much work has been done on each room.
pub(super) struct Escalation {
    pub zone: DriftZone,
    is_in_zone: Vec<bool>,
    /// For each room, the searches that it has not yet had, the next one last.
    left: Vec<Vec<Search>>,
    far_rounds: usize,
}

impl Escalation {
    pub(super) fn new(context: &ProofContext<'_>, stages: &StateSearch) -> Self {
        let searches = |(room, holds): (usize, KeySet)| {
            let own = abilities::of_devices(context, RoomId::new(room)) & holds;
            let sets = abilities::stages(context, own, holds).into_iter().flatten();
            let with = sets.map(|uses| Search::With { uses, holds });
            let mut searches: Vec<_> = with.chain([Search::Far, Search::Furthest]).collect();
            searches.reverse();
            searches
        };
        let rooms = context.world.layout.room_count();
        let held = (0..rooms).map(|room| stages.always_held(room) & context.abilities);
        Self {
            zone: DriftZone::over_wide_beds(context),
            is_in_zone: vec![false; rooms],
            left: held.enumerate().map(searches).collect(),
            far_rounds: 0,
        }
    }

    /// The cheapest step that is left, if any is.
    pub(super) fn next_step(
        &mut self,
        context: &ProofContext<'_>,
        findings: &Findings,
    ) -> Option<Step> {
        (self.search(findings, |it| matches!(it, Search::With { .. })))
            .or_else(|| self.search_far(findings))
            .or_else(|| self.bound_drift(context, findings))
            .or_else(|| self.search(findings, |_| true))
    }

    /// The next search of each room in doubt, if it `is_wanted`.
    fn search(&mut self, findings: &Findings, is_wanted: impl Fn(Search) -> bool) -> Option<Step> {
        let mut chosen = vec![None; self.left.len()];
        for room in findings.doubtful_rooms().map(RoomId::index) {
            if chosen[room].is_none() {
                chosen[room] = self.left[room].pop_if(|next| is_wanted(*next));
            }
        }
        chosen.iter().any(Option::is_some).then_some(Step::Search(chosen))
    }

    fn search_far(&mut self, findings: &Findings) -> Option<Step> {
        let Step::Search(mut chosen) = self.search(findings, |it| it == Search::Far)? else {
            return None;
        };
        self.far_rounds += 1;
        if self.far_rounds > DOUBT_ROUNDS {
            for (search, left) in chosen.iter_mut().zip(&mut self.left) {
                *search = search.or(left.extract_if(.., |it| *it == Search::Far).next());
            }
        }
        Some(Step::Search(chosen))
    }

    /// A flight into a room may have begun in one of its neighbours.
    fn bound_drift(&mut self, context: &ProofContext<'_>, findings: &Findings) -> Option<Step> {
        let layout = &context.world.layout;
        let with_neighbours = |room| layout.entrances(room).map(|way| way.from).chain([room]);
        let mut rooms: Vec<_> = findings.drifted_rooms().flat_map(with_neighbours).collect();
        rooms.retain(|room| !std::mem::replace(&mut self.is_in_zone[room.index()], true));
        rooms.iter().for_each(|&room| self.zone.add_room(context, room));
        (!rooms.is_empty()).then_some(Step::BoundDrift)
    }
}
