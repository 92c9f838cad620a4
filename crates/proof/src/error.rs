//! Why a world cannot be judged, and the limits of the search.

use keyhollow_world::{Pos, WorldError};

/// The most keys that may lie within a player's reach at once, all still untaken.
pub const FREE_KEY_LIMIT: usize = 12;
/// The most different sets of keys that a player may be able to hold.
pub const KEY_SET_LIMIT: usize = 1 << 14;
/// The most that the number of key sets times the number of rooms may come to.
pub const STATE_LIMIT: usize = 1 << 26;
/// The most columns or rows of one room, and the most rows of water. Past them, the search for
/// manoeuvres grows with the square of the size.
pub(crate) const ROOM_SIDE_LIMIT: i32 = 8192;
pub(crate) const DEPTH_LIMIT: u16 = 512;

/// Why there is no answer. A world that is judged and found faulty is not an error.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ProofError {
    /// The world's parts do not fit together.
    #[error(transparent)]
    Malformed(#[from] WorldError),
    /// The layout's start or goal is none of its rooms.
    #[error("the layout's start and goal must be among its rooms")]
    NoSuchRoom,
    /// More than [`FREE_KEY_LIMIT`] keys, which are named, can be fetched in any order.
    #[error("at most {FREE_KEY_LIMIT} keys may be free to fetch at once, and these all are: {0}")]
    TooManyFreeKeys(String),
    /// There are more sets of keys than this, which [`KEY_SET_LIMIT`] and [`STATE_LIMIT`] allow.
    #[error(
        "a player could hold more than {0} different sets of keys, which is the limit for a world \
         of this size; leave fewer keys free to be fetched in any order"
    )]
    TooManyKeySets(usize),
    /// The room with this label is too long or too high.
    #[error("room {0} is more than {ROOM_SIDE_LIMIT} tiles across; cut it into several")]
    RoomTooLarge(i64),
    /// The water down to this tile is too deep.
    #[error("the water at {0} is more than {DEPTH_LIMIT} tiles deep")]
    WaterTooDeep(Pos),
    /// A crossing was to be measured from or to this tile, where nobody can wait.
    #[error("the end at {0} is no safe place to stand")]
    NoFooting(Pos),
    /// A way to the goal was asked for, and none is sure.
    #[error("no sure way leads to the goal")]
    NoRoute,
}
