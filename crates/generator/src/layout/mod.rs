//! The layouts: four ways to turn a key order into a [`Plan`].
//!
//! A layout builds a [`draft::Draft`] that is already winnable, free of traps and in order. The
//! [`passes`] then add what all layouts share.

mod caverns;
mod cell_map;
mod draft;
mod gate;
mod grammar;
mod jigsaw;
mod lattice;
mod passes;

use keyhollow_world::Seed;
use serde::Deserialize;

pub use jigsaw::{Profile, ProfileEdge};
pub(crate) use passes::GatesConfig;

use crate::GenerateError;
use crate::plan::Plan;
use crate::progression::Progression;
use crate::watch::Watch;

/// How often a gate stands in an older region than its key's, so that the player must go back.
const BACKTRACK_PERCENT: i32 = 60;

/// The `layout` section of a config.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub(crate) enum LayoutConfig {
    Grammar(grammar::GrammarConfig),
    Jigsaw(jigsaw::JigsawConfig),
    Lattice(lattice::LatticeConfig),
    Caverns(caverns::CavernsConfig),
}

impl LayoutConfig {
    /// Its room profiles. Only the jigsaw has any.
    pub(crate) fn profiles(&self) -> Vec<&Profile> {
        match self {
            Self::Jigsaw(jigsaw) => jigsaw.profiles(),
            _ => Vec::new(),
        }
    }
}

impl Default for LayoutConfig {
    fn default() -> Self {
        Self::Jigsaw(jigsaw::JigsawConfig::default())
    }
}

/// Lays rooms out for a key order, and adds the gates and stations that all layouts share.
pub(crate) fn plan(
    progression: Progression,
    layout: &LayoutConfig,
    gates: &GatesConfig,
    seed: &Seed,
    watch: Watch<'_>,
) -> Result<Plan, GenerateError> {
    let draft = match layout {
        LayoutConfig::Grammar(grammar) => {
            grammar::lay_out(grammar, &progression, gates.has_one_ways(), seed, watch)?
        }
        LayoutConfig::Jigsaw(jigsaw) => jigsaw::lay_out(jigsaw, gates, &progression, seed, watch)?,
        LayoutConfig::Lattice(lattice) => lattice::lay_out(lattice, progression, seed, watch)?,
        LayoutConfig::Caverns(caverns) => {
            caverns::lay_out(caverns, gates.one_way, &progression, seed, watch)?
        }
    };
    Ok(passes::finish(draft, gates, seed))
}
