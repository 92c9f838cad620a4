//! Why no world was made.

use keyhollow_proof::{Fault, ProofError};
use keyhollow_world::Layout;

/// Why a config and a seed gave no world.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GenerateError {
    /// The settings allow no world.
    #[error("{setting}: {reason}")]
    Impossible {
        /// The config field to change, such as `layout.rows`.
        setting: String,
        /// What is wrong with it.
        reason: String,
    },
    /// The world that was built failed its proof, and carving it again did not mend it.
    #[error("the world failed its proof: {0}")]
    Unproved(String),
}

impl GenerateError {
    pub(crate) fn impossible(setting: &str, reason: impl ToString) -> Self {
        Self::Impossible { setting: setting.to_owned(), reason: reason.to_string() }
    }

    pub(crate) fn of(fault: &Fault, layout: &Layout) -> Self {
        Self::Unproved(fault.describe(layout))
    }
}

impl From<ProofError> for GenerateError {
    fn from(error: ProofError) -> Self {
        match error {
            ProofError::TooManyFreeKeys(_) | ProofError::TooManyKeySets(_) => {
                Self::impossible("progression.unlocks", error)
            }
            _ => Self::Unproved(error.to_string()),
        }
    }
}
