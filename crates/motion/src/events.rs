//! What a step reports.

use keyhollow_world::KeySet;

/// What happened in one tick. Doors are named by their index in the world's things.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Events {
    /// The player jumped from the ground or out of water.
    pub jumped: bool,
    /// The player jumped in the air.
    pub air_jumped: bool,
    /// A dash began.
    pub dashed: bool,
    /// The player came down on a floor.
    pub landed: bool,
    /// The player touched a hazard, and is back on the last safe footing.
    pub hurt: bool,
    /// A door that was entered.
    pub entered: Option<usize>,
    /// That door was a barrier. [`Course::shatter`](crate::Course::shatter) keeps it broken.
    pub smashed: bool,
    /// A door that stood in the way.
    pub stopped_by: Option<usize>,
    /// The keys without which this tick would have gone otherwise, shrinking apart.
    pub used: KeySet,
}
