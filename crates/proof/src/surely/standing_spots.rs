//! Where the player stands to get at each thing.

use keyhollow_motion::manoeuvre::{Manoeuvre, Takeoff};
use keyhollow_world::{Dir, KeySet, Pos, Thing, ThingKind};

use super::clear_path::ClearPath;
use super::floor_runs::FloorRuns;
use super::move_set::MoveSet;
use super::trial::attempt;
use crate::context::ProofContext;

/// The tile from which a thing is had.
#[derive(Clone, Copy)]
pub(crate) struct StandingSpot {
    pub run: usize,
    pub at: Pos,
    /// The jump on the spot that touches a thing in mid-air.
    pub jump: Option<Manoeuvre>,
    /// The keys that the jump takes.
    pub needs: KeySet,
}

/// Whether the proof must show that a thing can be had.
pub(crate) fn must_be_reached(thing: &Thing) -> bool {
    !thing.kind.has_size() && !matches!(thing.kind, ThingKind::Spawn | ThingKind::Enemy(_))
}

/// The standing spot of a thing that must be reached, if it has one.
pub(super) fn find(
    context: &ProofContext<'_>,
    runs: &FloorRuns,
    thing: &Thing,
) -> Option<StandingSpot> {
    // Chambers have no cells, so a thing may lie on a tile that another one has claimed.
    context.rooms.room_at(thing.at).filter(|&room| room == thing.room)?;
    let standing =
        |at| Some(StandingSpot { run: runs.at(at)?, at, jump: None, needs: KeySet::EMPTY });
    if thing.kind.is_used() || context.course.is_footing(thing.at) {
        return standing(thing.at);
    }
    // A thing acts only while the feet are in its room.
    let head_on = thing.at.step(Dir::South);
    let is_in_room = context.rooms.room_at(head_on) == Some(thing.room);
    let top_row = if is_in_room { head_on.y } else { thing.at.y };

    let fall =
        std::iter::successors(Some(ClearPath::new(context, thing.at, true)), |path| path.sink());
    let spot = standing(fall.last()?.at).filter(|spot| !runs[spot.run].is_low())?;
    if spot.at.y == top_row {
        return Some(spot);
    }
    // Touching the goal is what this jump is for.
    let mut target = runs[spot.run];
    target.kind.wins |= thing.kind == ThingKind::Goal;
    MoveSet::for_height(context).find_map(|MoveSet { abilities, .. }| {
        let takeoff = Takeoff::Jump;
        let jump = Manoeuvre { takeoff, top_row, abilities, ..Manoeuvre::walk(spot.at, spot.at) };
        Some(StandingSpot {
            jump: Some(jump),
            needs: attempt(context, jump, &target, KeySet::EMPTY)?.needs,
            ..spot
        })
    })
}
