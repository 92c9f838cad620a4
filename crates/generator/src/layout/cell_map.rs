//! What stands in each cell of a map that has no bounds yet.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use keyhollow_world::Cell;

/// A map from cells. It is only ever looked up, never iterated, so its order cannot reach a world.
pub(super) type CellMap<T> = HashMap<Cell, T, BuildHasherDefault<CellHasher>>;

/// One multiplication a coordinate: placing rooms is mostly look-ups, which the standard hasher
/// makes several times slower.
#[derive(Default)]
pub(super) struct CellHasher(u64);

impl Hasher for CellHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_i32(byte.into()));
    }

    fn write_i32(&mut self, coordinate: i32) {
        self.0 = self.0.wrapping_add(coordinate as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    }

    fn finish(&self) -> u64 {
        self.0 ^ self.0 >> 32
    }
}
