//! Routes: the proof's edges, chained into the inputs that win the game.

mod errand;
mod runner;
mod shrines;
mod tour;
mod travel;

use keyhollow_motion::Input;
use keyhollow_world::{RoomId, World};

use crate::error::ProofError;
use crate::site::Site;
use crate::surely::Sure;
use crate::tiles;
use errand::Errand;
pub use shrines::{Trek, longest_treks};
use tour::Aim;

/// How many edges of a tour one shortcut may leave out.
const AHEAD: usize = 64;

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
/// under it.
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
    route(world, Aim::Win)
}

/// An explorer's way to win a world, which goes to the nearest key or treasure until none is left.
///
/// It knows the way to each, but not what lies beyond, and never uses a fast-travel stop. It fails
/// if that leads it into a trap, which no sound world has.
pub fn exploring_route(world: &World) -> Result<Route, ProofError> {
    route(world, Aim::Explore)
}

fn route(world: &World, aim: Aim) -> Result<Route, ProofError> {
    let site = Site::new(world)?;
    let mut sure = tiles::sure_ways(&site)?;
    // The proof's ways are roundabout, so quicker ones are sought along a first tour.
    let visits = visits(&sure, &tour::errands(&site, &sure, aim).ok_or(ProofError::NoRoute)?);
    sure.add_shortcuts(&site, |from, to| {
        let comes_soon = |at: &usize| visits[to].iter().any(|to| (at + 1..at + AHEAD).contains(to));
        visits[from].iter().any(comes_soon)
    });

    let (mut legs, mut at) = (Vec::new(), site.spawn);
    for errand in tour::errands(&site, &sure, aim).ok_or(ProofError::NoRoute)? {
        errand.play(&site, &sure, at, &mut legs).ok_or(ProofError::NoRoute)?;
        at = errand.post.at;
    }
    Ok(Route { legs })
}

/// For each run, how many edges of a tour come before each visit to it.
fn visits(sure: &Sure, errands: &[Errand<'_>]) -> Vec<Vec<usize>> {
    let mut visits = vec![Vec::new(); sure.runs.all().len()];
    let later = errands.iter().flat_map(|errand| &errand.edges).map(|edge| edge.to);
    for (number, run) in sure.start_run().into_iter().chain(later).enumerate() {
        visits[run].push(number);
    }
    visits
}
