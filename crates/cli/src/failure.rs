//! How a command ends.

use std::fmt::Display;

use keyhollow_generator::{ConfigError, GenerateError};
use keyhollow_io::WriteError;

pub(crate) type Outcome = Result<(), Failure>;

/// Why a command did not succeed: its exit status, and a message for standard error.
#[derive(Debug)]
pub(crate) struct Failure {
    pub status: u8,
    pub message: String,
}

impl Failure {
    /// A world was judged, and found faulty.
    pub(crate) fn faulty(message: impl Display) -> Self {
        Self { status: 1, message: message.to_string() }
    }

    /// An argument or a file cannot be used.
    pub(crate) fn input(message: impl Display) -> Self {
        Self { status: 2, message: message.to_string() }
    }

    pub(crate) fn blames_input(&self) -> bool {
        self.status == 2
    }
}

impl From<ConfigError> for Failure {
    fn from(error: ConfigError) -> Self {
        Self::input(error)
    }
}

impl From<WriteError> for Failure {
    fn from(error: WriteError) -> Self {
        Self::input(error)
    }
}

impl From<GenerateError> for Failure {
    fn from(error: GenerateError) -> Self {
        match error {
            GenerateError::Impossible { .. } => Self::input(error),
            _ => Self::faulty(error),
        }
    }
}
