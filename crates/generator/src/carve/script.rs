//! A terrain script as part of a config.

use keyhollow_terrain::{Map, Script, ScriptError};
use serde::Deserialize;

use super::brush::Brush;

/// A large room, and the most visits to a cell that a script may ask for in it. The terrain tool
/// allows far more, but here a script runs for every room and every carving.
const ROOM: (i32, i32) = (128, 80);
const MAX_EFFORT: u64 = 20_000_000;

/// A script that has been read, with its text.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct TerrainScript {
    text: String,
    script: Script,
}

impl TerrainScript {
    pub(super) fn draw(&self, brush: &mut Brush<'_>) {
        brush.run_script(&self.script);
    }
}

impl TryFrom<String> for TerrainScript {
    type Error = ScriptError;

    fn try_from(text: String) -> Result<Self, ScriptError> {
        let script = Script::parse(&text)?;
        script.effort(&Map::new(ROOM.0, ROOM.1).expect("a room is a small map"), MAX_EFFORT)?;
        Ok(Self { script, text })
    }
}

impl PartialEq for TerrainScript {
    fn eq(&self, other: &Self) -> bool {
        self.text.split_whitespace().eq(other.text.split_whitespace())
    }
}
