//! The layouts: four ways to turn a key order into a [`Plan`].

use keyhollow_world::Seed;
use serde::Deserialize;

use crate::plan::Plan;
use crate::{Config, GenerateError};

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
pub(crate) enum LayoutConfig {
    #[default]
    Jigsaw,
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct GatesConfig {}

/// Draws a key order, lays rooms out for it, and adds the gates and stations that all layouts share.
pub(crate) fn plan(_: &Config, _: &Seed) -> Result<Plan, GenerateError> {
    Err(GenerateError::impossible("layout", "no such layout"))
}
