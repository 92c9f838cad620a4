//! The units of length and time. Speeds are in units a tick, to the right and downward.

/// Units of length in one tile.
pub const TILE: i32 = 1024;
/// Steps in one second.
pub const TICKS_PER_SECOND: u32 = 60;

/// A tile is drawn 16 pixels wide.
pub(crate) const PIXEL: i32 = TILE / 16;
/// Every sideways length and speed is a multiple of this, and speed changes by one of it a tick,
/// so the player can come to rest exactly on a tile's middle. Replays rely on that.
pub(crate) const HALF_PIXEL: i32 = PIXEL / 2;

/// Heights of jumps are given in hundredths of a tile.
pub const HUNDREDTHS_PER_TILE: i32 = 100;

/// A length in hundredths of a tile, in units.
#[inline]
pub const fn hundredths_to_units(hundredths: i32) -> i32 {
    hundredths * TILE / HUNDREDTHS_PER_TILE
}

/// A speed in hundredths of a tile a second, in units a tick.
#[inline]
pub(crate) const fn speed_to_units(hundredths: i32) -> i32 {
    let per_unit = HUNDREDTHS_PER_TILE * TICKS_PER_SECOND as i32;
    (hundredths * TILE + per_unit / 2) / per_unit
}

/// The row or column that holds a coordinate.
#[inline]
pub(crate) const fn tile_of(units: i32) -> i32 {
    units >> TILE.ilog2()
}

/// The rows or columns that it takes to hold a length.
#[inline]
pub(crate) const fn tiles_to_hold(units: i32) -> i32 {
    tile_of(units + TILE - 1)
}

/// The y of the soles of one who stands in a row.
#[inline]
pub(crate) const fn floor_of(row: i32) -> i32 {
    (row + 1) * TILE
}

/// `value`, moved towards `target` by at most `by`.
#[inline]
pub(crate) fn approach(value: i32, target: i32, by: i32) -> i32 {
    value + (target - value).clamp(-by, by)
}
