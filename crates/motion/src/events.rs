//! What a step reports.

use keyhollow_world::KeySet;

/// What happened in one tick. Doors and devices are named by their index in the world's things.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Events {
    /// The player jumped from the ground, off a ladder or out of water.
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
    /// The player began to cling to ivy.
    pub clung: bool,
    /// The player kicked off ivy.
    pub kicked: bool,
    /// A glide began.
    pub opened_canopy: bool,
    /// The player took hold of a ladder.
    pub took_ladder: bool,
    /// A hook that a pull began towards.
    pub grappled: Option<usize>,
    /// A hook that the player has come to, and is thrown on from.
    pub flung: Option<usize>,
    /// A spring that threw the player.
    pub sprung: Option<usize>,
    /// A crumbling ledge that began to shake.
    pub cracked: Option<usize>,
    /// A refill that was taken.
    pub refilled: Option<usize>,
    /// A switch whose button was pressed.
    pub switched: Option<usize>,
    /// This tick might have gone otherwise at another time, since a timed device was met.
    pub met_timed: bool,
    /// A mover, a jet or a saw among those.
    pub met_clock: Option<usize>,
    /// The keys without which this tick would have gone otherwise, shrinking apart.
    pub used: KeySet,
}
