//! Catches misspelt fields.
//!
//! Other programs may add fields of their own to a world file, so an unknown field is ignored.
//! But ignoring `"ordr"` would leave the key order unchecked, so a name that is nearly that of a
//! real field is an error. Format 1 does not know the fields of format 2, so names that are near
//! those are only noted here, and checked once the file's format is known.

use std::fmt;

use serde::de::value::StrDeserializer;
use serde::de::{DeserializeSeed, Error, MapAccess, SeqAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer};

use crate::text::clip;

/// A name may be one edit away from a field's for each so many of its letters, and be taken for it.
const LETTERS_PER_TYPO: usize = 4;

/// A struct of a world file.
pub(super) trait Record {
    /// The fields that only format 2 has.
    const FORMAT_2_FIELDS: &[&str] = &[];
    /// Whether format 1 lets it have any other fields, or be a plain list of its values.
    const IS_LENIENT: bool = false;

    /// Takes the names of the fields that were ignored.
    fn note_unknown_fields(&mut self, _names: Vec<String>) {}
}

/// Deserializes as the struct `T`, but fails on a field whose name is nearly one of `T`'s.
///
/// `NEWEST` is the newest format that the file can have. Fields of a later one are skipped unread.
pub(super) struct SpellChecked<T, const NEWEST: u32>(pub T);

impl<'de, T: Deserialize<'de> + Record, const NEWEST: u32> Deserialize<'de>
    for SpellChecked<T, NEWEST>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut names = FieldNames {
            real: &[],
            of_format_2: T::FORMAT_2_FIELDS,
            newest_format: NEWEST,
            is_lenient: T::IS_LENIENT,
            unknown: Vec::new(),
        };
        let mut record = T::deserialize(FieldChecker { inner: deserializer, names: &mut names })?;
        record.note_unknown_fields(names.unknown);
        Ok(Self(record))
    }
}

/// Refuses the first of some unknown names that is probably a misspelling of one of `fields`.
pub(super) fn check_spelling(unknown: &[String], fields: &[&str]) -> Result<(), String> {
    unknown.iter().try_for_each(|found| check_name(found, fields.iter().copied()))
}

fn check_name<'a>(found: &str, mut fields: impl Iterator<Item = &'a str>) -> Result<(), String> {
    let name = clip(found.trim()).to_lowercase();
    let is_near =
        |field: &&str| strsim::osa_distance(&name, field) <= field.len() / LETTERS_PER_TYPO;
    fields.find(is_near).map_or(Ok(()), |field| {
        Err(format!("there is no field \"{}\"; did you mean \"{field}\"?", clip(found)))
    })
}

/// Reads a [`SpellChecked`] struct that may be left out.
pub(super) fn spell_checked_option<
    'de,
    D: Deserializer<'de>,
    T: Deserialize<'de> + Record,
    const NEWEST: u32,
>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    Ok(Option::deserialize(deserializer)?.map(|SpellChecked::<T, NEWEST>(record)| record))
}

/// Reads a list of [`SpellChecked`] structs.
pub(super) fn spell_checked_list<
    'de,
    D: Deserializer<'de>,
    T: Deserialize<'de> + Record,
    const NEWEST: u32,
>(
    deserializer: D,
) -> Result<Vec<T>, D::Error> {
    Ok(Vec::deserialize(deserializer)?
        .into_iter()
        .map(|SpellChecked::<T, NEWEST>(item)| item)
        .collect())
}

/// The names of one struct's fields.
struct FieldNames {
    real: &'static [&'static str],
    of_format_2: &'static [&'static str],
    newest_format: u32,
    is_lenient: bool,
    /// Those in the file that are not real.
    unknown: Vec<String>,
}

/// Stands between serde and one struct, to see the name of each field as it is read.
///
/// Serde gives a struct's real field names to the deserializer, which calls a visitor, which reads
/// a map. So this wraps each of the three in turn, and carries the names down to the map.
struct FieldChecker<'a, T> {
    inner: T,
    names: &'a mut FieldNames,
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for FieldChecker<'_, D> {
    type Error = D::Error;

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.names.real = fields;
        let visitor = FieldChecker { inner: visitor, names: self.names };
        self.inner.deserialize_struct(name, fields, visitor)
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.inner.deserialize_any(visitor)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

impl<'de, V: Visitor<'de>> Visitor<'de> for FieldChecker<'_, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "named fields, such as \"{}\"", self.names.real[0])
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        self.inner.visit_map(FieldChecker { inner: map, names: self.names })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<V::Value, A::Error> {
        if !self.names.is_lenient {
            return Err(A::Error::invalid_type(Unexpected::Seq, &self));
        }
        self.inner.visit_seq(list)
    }
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for FieldChecker<'_, A> {
    type Error = A::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        let Some(found) = self.inner.next_key::<String>()? else { return Ok(None) };
        let FieldNames { real, of_format_2, newest_format, is_lenient, unknown } = &mut *self.names;
        if !real.contains(&found.as_str()) {
            let checked = real.iter().filter(|field| !*is_lenient && !of_format_2.contains(field));
            check_name(&found, checked.copied()).map_err(A::Error::custom)?;
            unknown.push(found.clone());
        }
        // Serde skips a field that has no name of the struct's.
        let is_skipped = *newest_format < 2 && of_format_2.contains(&found.as_str());
        seed.deserialize(StrDeserializer::new(if is_skipped { "" } else { &found })).map(Some)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.inner.next_value_seed(seed)
    }
}
