//! Catches misspelt fields.
//!
//! Other programs may add fields of their own to a world file, so an unknown field is passed over.
//! But `"ordr"` passed over would be an order that nobody checks, so a near miss is refused.

use std::fmt;

use serde::de::value::StrDeserializer;
use serde::de::{DeserializeSeed, Error, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::text::clip;

/// A struct whose fields are spelt right.
pub(super) struct Spelt<T>(pub T);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Spelt<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(Watch { inner: deserializer, fields: &[] }).map(Self)
    }
}

/// Reads a list of [`Spelt`] structs.
pub(super) fn each<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
) -> Result<Vec<T>, D::Error> {
    Ok(Vec::deserialize(deserializer)?.into_iter().map(|Spelt(item)| item).collect())
}

/// Wraps in turn the deserializer of one struct, its visitor and its map.
struct Watch<T> {
    inner: T,
    fields: &'static [&'static str],
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Watch<D> {
    type Error = D::Error;

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.inner.deserialize_struct(name, fields, Watch { inner: visitor, fields })
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.inner.deserialize_any(visitor)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Watch<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "named fields, such as \"{}\"", self.fields[0])
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        self.inner.visit_map(Watch { inner: map, fields: self.fields })
    }
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Watch<A> {
    type Error = A::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        let Some(found) = self.inner.next_key::<String>()? else { return Ok(None) };
        if !self.fields.contains(&found.as_str()) {
            let plain = clip(found.trim()).to_lowercase();
            let is_near = |field: &&&str| strsim::osa_distance(&plain, field) <= field.len() / 4;
            if let Some(field) = self.fields.iter().find(is_near) {
                let found = clip(&found);
                let message = format!("there is no field \"{found}\"; did you mean \"{field}\"?");
                return Err(A::Error::custom(message));
            }
        }
        seed.deserialize(StrDeserializer::new(&found)).map(Some)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.inner.next_value_seed(seed)
    }
}
