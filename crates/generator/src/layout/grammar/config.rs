//! The settings of the grammar layout.

use std::sync::Arc;

use serde::Deserialize;

use super::rules::Rulebook;
use crate::reader::{Count, DataField, FieldError, Files, FromWritten, some_if_written};

/// Unless the config says otherwise, a mission has one loop for this many rooms.
const ROOMS_PER_LOOP: usize = 6;

/// The fields of `Grammar(..)`, with the rules loaded.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct GrammarConfig {
    pub(super) rooms: usize,
    loops: Option<usize>,
    pub(super) rules: Arc<Rulebook>,
}

impl GrammarConfig {
    /// The most loops that rules may make.
    pub(super) fn loops(&self) -> usize {
        self.loops.unwrap_or(self.rooms / ROOMS_PER_LOOP)
    }
}

/// The fields as they are written.
#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct WrittenGrammar {
    rooms: Count<2, 10_000>,
    #[serde(deserialize_with = "some_if_written")]
    loops: Option<Count<0, 5_000>>,
    rules: DataField<Rulebook>,
}

impl Default for WrittenGrammar {
    fn default() -> Self {
        Self { rooms: Count::new(50), loops: None, rules: DataField::Named("standard".to_owned()) }
    }
}

impl FromWritten for GrammarConfig {
    type Written = WrittenGrammar;

    fn from_written(written: WrittenGrammar, files: &mut Files<'_>) -> Result<Self, FieldError> {
        Ok(Self {
            rooms: written.rooms.get() as usize,
            loops: written.loops.map(|loops| loops.get() as usize),
            rules: written.rules.load("rules", files)?,
        })
    }
}
