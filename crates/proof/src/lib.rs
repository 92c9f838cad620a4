//! Proves that a world can be won, has no trap, and lets no gate be skipped.

mod error;
mod graph;
mod network;
mod report;
mod search;

pub use error::{FREE_KEY_LIMIT, KEY_SET_LIMIT, ProofError, STATE_LIMIT};
pub use graph::{Errand, check_layout, walkthrough};
pub use report::{Fault, FaultKind, Report, Verdicts};

use keyhollow_motion::Input;
use keyhollow_world::{RoomId, World};

/// Judges a world. So far only its room graph is judged.
pub fn check_world(world: &World) -> Result<Report, ProofError> {
    world.validate()?;
    check_layout(&world.layout)
}

/// The inputs that win a world.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Route {
    /// Its parts, in order.
    pub legs: Vec<Leg>,
}

impl Route {
    /// How long it takes.
    pub fn ticks(&self) -> usize {
        self.legs.iter().map(|leg| leg.inputs.len()).sum()
    }
}

/// The way to one thing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Leg {
    /// The buttons held in each tick.
    pub inputs: Vec<Input>,
    /// The index in [`World::things`] of the thing at its end.
    pub thing: usize,
    /// The rooms passed.
    pub rooms: Vec<RoomId>,
}

/// The inputs that win a world. So far it finds none.
pub fn winning_route(world: &World) -> Result<Route, ProofError> {
    world.validate()?;
    Err(ProofError::NoRoute)
}
