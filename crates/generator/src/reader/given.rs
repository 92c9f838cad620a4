//! Fields whose absence means something, written without `Some(..)`.

use serde::{Deserialize, Deserializer};

/// Reads a plain value into an optional field, for `deserialize_with`.
pub(crate) fn given<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}
