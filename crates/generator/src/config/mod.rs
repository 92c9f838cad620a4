//! The settings that a world is made from. Each stage declares its own section.

mod given;
mod number;

use serde::Deserialize;

pub(crate) use given::given;
pub(crate) use number::{Amount, Count, Share};

use crate::layout::{GatesConfig, LayoutConfig};
use crate::progression::ProgressionConfig;

/// Everything that shapes a world, but for its seed.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Config {
    pub(crate) progression: ProgressionConfig,
    pub(crate) layout: LayoutConfig,
    pub(crate) gates: GatesConfig,
}
