//! Routes: the proof's edges, chained into the inputs that win the game.

mod jumps;
mod order;
mod part;
mod quickest_ways;
mod recorder;
mod shrine_trips;

use keyhollow_motion::Input;
use keyhollow_world::{RoomId, World};

use crate::context::ProofContext;
use crate::error::ProofError;
use crate::surely::SureGraph;
use crate::tiles;
pub use jumps::{Jump, route_jumps};
use order::RouteKind;
use part::RoutePart;
pub use shrine_trips::{ShrineTrip, longest_shrine_trips};

/// How many edges of a route one shortcut may leave out.
const SHORTCUT_EDGE_LIMIT: usize = 64;

/// The inputs that win a world.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Route {
    /// Its parts, in order. The last ends at the goal.
    pub legs: Vec<Leg>,
}

impl Route {
    /// How long it takes, without the time spent at the end of each leg.
    pub fn ticks(&self) -> usize {
        self.legs.iter().map(|leg| leg.inputs.len()).sum()
    }
}

/// The way to one key, lever, guardian, treasure or teleporter, or to the goal.
///
/// It begins with a player [standing](keyhollow_motion::Player::standing) on the spawn, at the far
/// end of the last teleporter, or where the last leg ended. It ends with the player settled on the
/// middle of the thing's tile; a thing in mid-air is touched by a jump, and the player settles
/// under it. Every device is then [at phase zero](keyhollow_motion::Player::is_at_phase_zero) again.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Leg {
    /// The buttons held in each tick. More abilities or shattered barriers change nothing.
    pub inputs: Vec<Input>,
    /// The index in [`World::things`] of the thing at its end.
    pub thing: usize,
    /// The rooms passed, the first and the last included.
    pub rooms: Vec<RoomId>,
}

/// A quick way to win a world, which goes to the nearest key until the goal is within reach.
///
/// Every world that [`crate::check_world`] finds sound has one.
pub fn winning_route(world: &World) -> Result<Route, ProofError> {
    route(world, RouteKind::Win)
}

/// An explorer's way to win a world, which goes to the nearest key or treasure until none is left.
///
/// It knows the way to each, but not what lies beyond, and never uses a fast-travel stop. It fails
/// if that leads it into a trap, which no sound world has.
pub fn exploring_route(world: &World) -> Result<Route, ProofError> {
    route(world, RouteKind::Explore)
}

fn route(world: &World, kind: RouteKind) -> Result<Route, ProofError> {
    let context = ProofContext::new(world)?;
    let mut sure = tiles::sure_ways(&context)?;
    // The proof's ways are roundabout, so quicker ones are sought along a first draft.
    let visits = visits(&sure, &order::parts(&context, &sure, kind).ok_or(ProofError::NoRoute)?);
    sure.add_shortcuts(&context, |from, to| {
        let comes_soon = |at: &usize| {
            visits[to].iter().any(|to| (at + 1..at + SHORTCUT_EDGE_LIMIT).contains(to))
        };
        visits[from].iter().any(comes_soon)
    });

    let (mut legs, mut at) = (Vec::new(), context.spawn);
    for part in order::parts(&context, &sure, kind).ok_or(ProofError::NoRoute)? {
        part.play(&context, &sure, at, &mut legs).ok_or(ProofError::NoRoute)?;
        at = part.spot.at;
    }
    Ok(Route { legs })
}

/// For each run, how many edges of a route come before each visit to it.
fn visits(sure: &SureGraph, parts: &[RoutePart<'_>]) -> Vec<Vec<usize>> {
    let mut visits = vec![Vec::new(); sure.runs.all().len()];
    let later = parts.iter().flat_map(|part| &part.edges).map(|edge| edge.to);
    for (number, run) in sure.start_run().into_iter().chain(later).enumerate() {
        visits[run].push(number);
    }
    visits
}
