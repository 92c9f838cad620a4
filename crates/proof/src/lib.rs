//! Proves that a world can be won, has no trap, and lets no gate be skipped.
//!
//! [`check_layout`] searches the room graph. [`check_world`] then holds the tiles against it with
//! two models of the player: one that *surely* does less than a person can, and one that
//! *possibly* does more. [`winning_route`] chains the first one's moves into inputs for the game.
//! `docs/proof.md` says what is proved and what is assumed.

mod chance;
mod context;
mod crossing;
mod deprecated;
mod error;
mod graph;
mod network;
mod possibly;
mod reach;
mod report;
mod route;
mod state_search;
mod strips;
mod surely;
mod tiles;

pub use chance::ModelPlayer;
pub use crossing::{Crossing, MeasuredWay, measure_crossing};
#[allow(deprecated)]
pub use deprecated::{Errand, Trek, longest_treks};
pub use error::{FREE_KEY_LIMIT, KEY_SET_LIMIT, ProofError, STATE_LIMIT};
pub use graph::{WalkthroughPart, check_layout, walkthrough};
pub use reach::{Reach, possibly_reached, surely_reached};
pub use report::{Fault, FaultKind, Report, Verdicts};
pub use route::{
    Jump, Leg, Route, ShrineTrip, exploring_route, longest_shrine_trips, route_jumps, winning_route,
};
pub use tiles::check_world;
