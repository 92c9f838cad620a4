//! What stands in each cell of a map that has no bounds yet.

use std::collections::HashMap;

use foldhash::fast::FixedState;
use keyhollow_world::Cell;

/// A map from cells. Its order never reaches a world, since it is only used for look-ups. Placing
/// rooms is mostly look-ups, which the standard hasher would make several times slower.
pub(super) type CellMap<T> = HashMap<Cell, T, FixedState>;
