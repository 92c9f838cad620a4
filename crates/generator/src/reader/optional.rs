//! Optional fields that are written without `Some(..)`.

use serde::{Deserialize, Deserializer};

/// For `deserialize_with`: a field that is written becomes `Some`, and one that is left out `None`.
pub(crate) fn some_if_written<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}
