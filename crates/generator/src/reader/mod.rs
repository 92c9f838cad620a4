//! Reads configs and their data files, and says in plain words what is wrong with them.
//!
//! A text is read in two steps:
//!
//! 1. [`from_ron`] parses it into its *written form*: plain serde types, in which a field such as
//!    `profiles: "rooms.ron"` is still only a name.
//! 2. [`FromWritten`] turns that into the settings. It loads the named data from [`Files`], and
//!    checks whatever depends on it.
//!
//! [`read`] takes both steps. A mistake found in the second carries the path of its field, from
//! which [`locate`] finds the line.
//!
//! RON lets a type's name stand before its bracket, as in `Step(step: "grow", ..)`. So a type that
//! has been renamed keeps its released name for serde, and files that spell it out still open.

mod data;
mod error;
mod files;
pub(crate) mod locate;
mod number;
mod optional;
mod syntax;
pub(crate) mod tokens;

use serde::de::DeserializeOwned;

pub(crate) use data::{DataField, DataFile, built_in};
pub use error::ConfigError;
pub(crate) use error::{FieldError, unknown_name};
pub(crate) use files::{FILE_LIMIT, Files, SIZE_LIMIT, check_size};
pub(crate) use number::{Amount, Count, Share};
pub(crate) use optional::some_if_written;
pub(crate) use syntax::from_ron;

/// Settings that are made from a written form, and from the files which that names.
pub(crate) trait FromWritten: Sized {
    /// The settings as a text gives them.
    type Written: DeserializeOwned;

    /// Loads what `written` names, and checks the whole.
    fn from_written(written: Self::Written, files: &mut Files<'_>) -> Result<Self, FieldError>;
}

/// The written form of some settings.
pub(crate) type WrittenForm<T> = <T as FromWritten>::Written;

/// The settings in a RON text.
pub(crate) fn read<T: FromWritten>(text: &str, files: &mut Files<'_>) -> Result<T, ConfigError> {
    T::from_written(from_ron(text)?, files).map_err(|error| error.located_in(text))
}
