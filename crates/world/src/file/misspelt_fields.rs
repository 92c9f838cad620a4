//! Catches misspelt fields.
//!
//! Other programs may add fields of their own to a world file, so an unknown field is ignored.
//! But ignoring `"ordr"` would leave the key order unchecked, so a name that is nearly that of a
//! real field is an error.

use std::fmt;

use serde::de::value::StrDeserializer;
use serde::de::{DeserializeSeed, Error, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::text::clip;

/// A name may be one edit away from a field's for each so many of its letters, and be taken for it.
const LETTERS_PER_TYPO: usize = 4;

/// Deserializes as the struct `T`, but fails on a field whose name is nearly one of `T`'s.
pub(super) struct SpellChecked<T>(pub T);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for SpellChecked<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(FieldChecker { inner: deserializer, fields: &[] }).map(Self)
    }
}

/// The real field that an unknown name is probably a misspelling of.
fn intended_field(name: &str, fields: &[&'static str]) -> Option<&'static str> {
    if fields.contains(&name) {
        return None;
    }
    let name = clip(name.trim()).to_lowercase();
    let is_near =
        |field: &&str| strsim::osa_distance(&name, field) <= field.len() / LETTERS_PER_TYPO;
    fields.iter().copied().find(is_near)
}

/// Reads a list of [`SpellChecked`] structs.
pub(super) fn spell_checked_list<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
) -> Result<Vec<T>, D::Error> {
    Ok(Vec::deserialize(deserializer)?.into_iter().map(|SpellChecked(item)| item).collect())
}

/// Stands between serde and one struct, to see the name of each field as it is read.
///
/// Serde gives a struct's real field names to the deserializer, which calls a visitor, which reads
/// a map. So this wraps each of the three in turn, and carries the names down to the map.
struct FieldChecker<T> {
    inner: T,
    /// The names of the struct's real fields.
    fields: &'static [&'static str],
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for FieldChecker<D> {
    type Error = D::Error;

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.inner.deserialize_struct(name, fields, FieldChecker { inner: visitor, fields })
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.inner.deserialize_any(visitor)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

impl<'de, V: Visitor<'de>> Visitor<'de> for FieldChecker<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "named fields, such as \"{}\"", self.fields[0])
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        self.inner.visit_map(FieldChecker { inner: map, fields: self.fields })
    }
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for FieldChecker<A> {
    type Error = A::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        let Some(found) = self.inner.next_key::<String>()? else { return Ok(None) };
        if let Some(field) = intended_field(&found, self.fields) {
            let found = clip(&found);
            let message = format!("there is no field \"{found}\"; did you mean \"{field}\"?");
            return Err(A::Error::custom(message));
        }
        seed.deserialize(StrDeserializer::new(&found)).map(Some)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.inner.next_value_seed(seed)
    }
}
