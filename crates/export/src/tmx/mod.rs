//! Maps for the Tiled editor, out and back in. `docs/formats.md` describes them.
//!
//! A map holds what a world file holds, under the same names. Reading turns its objects and tiles
//! back into that file's fields, so that the same code checks both.

mod properties;
mod read;
mod read_objects;
mod read_tiles;
mod tilesets;
mod validate;
mod write;
mod xml;

pub(crate) use read::read;
pub use write::tmx;

/// The most tiles in all the layers of a map.
pub(crate) const TILE_LIMIT: u64 = 40_000_000;

/// The properties of a room that are its design.
const DESIGN_FIELDS: [&str; 6] = ["role", "theme", "lesson", "motif", "twist", "needed_joiner"];

/// The directions of a door's properties, in the order of [`keyhollow_world::Dir::ALL`].
const DIRECTIONS: [&str; 4] = ["east", "west", "north", "south"];
