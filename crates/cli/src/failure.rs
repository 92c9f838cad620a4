//! Why a command fails, and the exit status that says so.

use std::fmt::Display;

use keyhollow_generator::{ConfigError, GenerateError};
use keyhollow_io::WriteError;

const FAULTY_WORLD: u8 = 1;
const BAD_INPUT: u8 = 2;

pub(crate) type CommandResult = Result<(), Failure>;

/// Why a command did not succeed: its exit status, and a message for standard error.
#[derive(Debug)]
pub(crate) struct Failure {
    pub status: u8,
    pub message: String,
}

impl Failure {
    /// A world was judged, and found faulty.
    pub(crate) fn faulty(message: impl Display) -> Self {
        Self { status: FAULTY_WORLD, message: message.to_string() }
    }

    /// An argument or a file cannot be used.
    pub(crate) fn bad_input(message: impl Display) -> Self {
        Self { status: BAD_INPUT, message: message.to_string() }
    }

    pub(crate) fn is_bad_input(&self) -> bool {
        self.status == BAD_INPUT
    }
}

impl From<ConfigError> for Failure {
    fn from(error: ConfigError) -> Self {
        Self::bad_input(error)
    }
}

impl From<WriteError> for Failure {
    fn from(error: WriteError) -> Self {
        Self::bad_input(error)
    }
}

impl From<GenerateError> for Failure {
    fn from(error: GenerateError) -> Self {
        match error {
            GenerateError::Impossible { .. } => Self::bad_input(error),
            _ => Self::faulty(error),
        }
    }
}
