//! The layouts: four ways to turn a key order into a [`Plan`].
//!
//! A layout builds a [`base_plan::BasePlan`] that is already winnable, free of traps and in order. The
//! [`passes`] then add what all layouts share.

mod base_plan;
mod caverns;
mod cell_map;
mod gate;
mod grammar;
mod jigsaw;
mod lattice;
mod passes;

use keyhollow_world::{Biome, Seed};
use serde::Deserialize;

pub use jigsaw::{Profile, ProfileEdge};
pub(crate) use passes::GatesConfig;

use crate::GenerateError;
use crate::observer::Observer;
use crate::plan::Plan;
use crate::progression::Progression;
use crate::reader::{FieldError, Files, FromWritten, WrittenForm};

/// How often a gate stands in an older region than its key's, so that the player must go back.
const BACKTRACK_PERCENT: i32 = 60;

/// The `layout` section of a config.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum LayoutConfig {
    Grammar(grammar::GrammarConfig),
    Jigsaw(jigsaw::JigsawConfig),
    Lattice(lattice::LatticeConfig),
    Caverns(caverns::CavernsConfig),
}

/// The same section as it is written.
#[derive(Deserialize)]
#[serde(rename = "LayoutConfig")]
pub(crate) enum WrittenLayout {
    Grammar(WrittenForm<grammar::GrammarConfig>),
    Jigsaw(WrittenForm<jigsaw::JigsawConfig>),
    Lattice(lattice::LatticeConfig),
    Caverns(caverns::CavernsConfig),
}

impl Default for WrittenLayout {
    fn default() -> Self {
        Self::Jigsaw(Default::default())
    }
}

impl FromWritten for LayoutConfig {
    type Written = WrittenLayout;

    fn from_written(written: WrittenLayout, files: &mut Files<'_>) -> Result<Self, FieldError> {
        Ok(match written {
            WrittenLayout::Grammar(fields) => {
                Self::Grammar(grammar::GrammarConfig::from_written(fields, files)?)
            }
            WrittenLayout::Jigsaw(fields) => {
                Self::Jigsaw(jigsaw::JigsawConfig::from_written(fields, files)?)
            }
            WrittenLayout::Lattice(config) => Self::Lattice(config),
            WrittenLayout::Caverns(config) => Self::Caverns(config),
        })
    }
}

impl LayoutConfig {
    /// Its room profiles. Only the jigsaw has any.
    pub(crate) fn profiles(&self) -> Vec<&Profile> {
        match self {
            Self::Jigsaw(jigsaw) => jigsaw.profiles(),
            _ => Vec::new(),
        }
    }

    /// The keys that it names, in its lists of gates or on the edges of its profiles.
    pub(crate) fn key_names(&self) -> Vec<&String> {
        match self {
            Self::Jigsaw(jigsaw) => {
                let edges = jigsaw.profiles().into_iter().flat_map(|profile| &profile.edges);
                edges.flat_map(|edge| edge.keys.iter().flatten()).collect()
            }
            Self::Lattice(lattice) => lattice.key_names().collect(),
            Self::Grammar(_) | Self::Caverns(_) => Vec::new(),
        }
    }
}

impl Default for LayoutConfig {
    fn default() -> Self {
        Self::from_written(WrittenLayout::default(), &mut Files::none())
            .expect("the built-in profiles are sound")
    }
}

/// Lays rooms out for a key order, and adds the gates, shrines and treasure that all layouts share.
pub(crate) fn plan(
    progression: Progression,
    layout: &LayoutConfig,
    gates: &GatesConfig,
    first_biomes: &[Biome],
    seed: &Seed,
    observer: Observer<'_>,
) -> Result<Plan, GenerateError> {
    let base = match layout {
        LayoutConfig::Grammar(grammar) => {
            grammar::lay_out(grammar, &progression, gates.has_one_ways(), seed, observer)?
        }
        LayoutConfig::Jigsaw(jigsaw) => {
            jigsaw::lay_out(jigsaw, gates, &progression, seed, observer)?
        }
        LayoutConfig::Lattice(lattice) => lattice::lay_out(lattice, progression, seed, observer)?,
        LayoutConfig::Caverns(caverns) => {
            caverns::lay_out(caverns, gates.one_way, &progression, seed, observer)?
        }
    };
    Ok(passes::finish(base, gates, first_biomes, seed))
}
