//! Most rooms need only the plainest moves and no bound on drift. This decides where the rest of
//! the work is done: wherever that has left a claim in doubt.

use super::findings::Findings;
use crate::context::ProofContext;
use crate::possibly::DriftZone;
use crate::surely::SearchEffort;

/// How often only the rooms in doubt are searched far, before all the rest are.
const DOUBT_ROUNDS: usize = 3;

/// Some more work that might clear a finding.
pub(super) enum Step {
    /// To search again for the edges of the rooms that are marked.
    Search(SearchEffort, Vec<bool>),
    /// To flood again, since the drift zone has grown.
    BoundDrift,
}

/// How much work has been done on each room.
pub(super) struct Escalation {
    pub zone: DriftZone,
    is_in_zone: Vec<bool>,
    efforts: Vec<SearchEffort>,
    far_rounds: usize,
}

impl Escalation {
    pub(super) fn new(context: &ProofContext<'_>) -> Self {
        let rooms = context.world.layout.room_count();
        Self {
            zone: DriftZone::over_wide_beds(context),
            is_in_zone: vec![false; rooms],
            efforts: vec![SearchEffort::Near; rooms],
            far_rounds: 0,
        }
    }

    /// The cheapest step that is left, if any is.
    pub(super) fn next_step(
        &mut self,
        context: &ProofContext<'_>,
        findings: &Findings,
    ) -> Option<Step> {
        let has_chains =
            !context.course.devices().is_empty() || context.keys.meets(context.ability_keys.glide);
        (self.search(SearchEffort::Far, findings))
            .or_else(|| self.bound_drift(context, findings))
            .or_else(|| has_chains.then(|| self.search(SearchEffort::Furthest, findings))?)
    }

    fn search(&mut self, effort: SearchEffort, findings: &Findings) -> Option<Step> {
        let mut rooms = vec![false; self.efforts.len()];
        findings
            .doubtful_rooms()
            .for_each(|it| rooms[it.index()] = self.efforts[it.index()] < effort);
        if !rooms.contains(&true) {
            return None;
        }
        self.far_rounds += usize::from(effort == SearchEffort::Far);
        let takes_all = effort == SearchEffort::Far && self.far_rounds > DOUBT_ROUNDS;
        for (is_chosen, so_far) in rooms.iter_mut().zip(&mut self.efforts) {
            *is_chosen |= takes_all && *so_far < effort;
            if *is_chosen {
                *so_far = effort;
            }
        }
        Some(Step::Search(effort, rooms))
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
