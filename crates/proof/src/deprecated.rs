//! Earlier names of public items, which programs may still use.

use keyhollow_world::World;

use crate::{ProofError, ShrineTrip, WalkthroughPart, longest_shrine_trips};

/// The earlier name of [`WalkthroughPart`].
#[deprecated(note = "renamed to `WalkthroughPart`")]
pub type Errand = WalkthroughPart;

/// The earlier name of [`ShrineTrip`].
#[deprecated(note = "renamed to `ShrineTrip`")]
pub type Trek = ShrineTrip;

/// The earlier name of [`longest_shrine_trips`].
#[deprecated(note = "renamed to `longest_shrine_trips`")]
pub fn longest_treks(world: &World) -> Result<Vec<ShrineTrip>, ProofError> {
    longest_shrine_trips(world)
}
