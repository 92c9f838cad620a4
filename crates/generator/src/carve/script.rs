//! A terrain script as part of a config.

use keyhollow_terrain::{Script, ScriptError};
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
    pub(super) fn draw(&self, brush: &mut Brush<'_>) {
        brush.run(&self.script);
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
