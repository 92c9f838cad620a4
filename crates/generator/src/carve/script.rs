//! A terrain script as part of a config.

use keyhollow_terrain::{Map, Script, ScriptError};
use serde::Deserialize;

use super::brush::Brush;

/// A script that has been read, with its text.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct TerrainScript {
    text: String,
    script: Script,
}

impl TerrainScript {
    /// Runs the script on an empty map of the brush's size. Any flag but water is rock.
    pub(super) fn draw(&self, brush: &mut Brush<'_>) {
        // A block too large for the script stays solid, and ways are dug through it.
        if let Ok(mut map) = Map::new(brush.width, brush.height)
            && self.script.run(&mut map, brush.dice.rng()).is_ok()
        {
            brush.copy(&map);
        }
    }
}

impl TryFrom<String> for TerrainScript {
    type Error = ScriptError;

    fn try_from(text: String) -> Result<Self, ScriptError> {
        Ok(Self { script: Script::parse(&text)?, text })
    }
}

impl PartialEq for TerrainScript {
    fn eq(&self, other: &Self) -> bool {
        self.text.split_whitespace().eq(other.text.split_whitespace())
    }
}
