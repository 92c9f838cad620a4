//! Reads settings as people write them. Each stage declares its section of a config in these terms.

mod data;
mod error;
mod files;
mod given;
mod number;
mod syntax;

pub(crate) use data::{Data, DataFile};
pub use error::ConfigError;
pub(crate) use error::unknown_name;
pub(crate) use files::{SIZE_LIMIT, check_size, load};
pub(crate) use given::given;
pub(crate) use number::{Amount, Count, Share};
pub(crate) use syntax::from_ron;
