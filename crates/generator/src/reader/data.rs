//! A field whose value is a built-in data file, a designer's own file, or written in place.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;
use std::path::Path;
use std::sync::Arc;

use keyhollow_assets::data::Folder;
use serde::de::value::{MapAccessDeserializer, MapDeserializer, SeqAccessDeserializer};
use serde::de::{DeserializeOwned, Error, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::{ConfigError, files, from_ron, unknown_name};

/// What a data file holds. Written in place, it must be a list, a map or a struct.
pub(crate) trait DataFile: DeserializeOwned {
    /// Where the built-in files of this kind are.
    const FOLDER: Folder;

    /// Reads a whole file.
    fn parse(text: &str) -> Result<Self, ConfigError> {
        from_ron(text)
    }
}

/// Data that a config gives as `"name"`, as `"path/to/file.ron"` or in place. Clones share it.
#[derive(Debug, PartialEq)]
pub(crate) struct Data<T>(Arc<T>);

impl<T: DataFile> Data<T> {
    /// A built-in file, for a default. A wrong name or a broken file is a bug, and panics.
    pub(crate) fn built_in(name: &str) -> Self {
        Self::named(name).unwrap_or_else(|error| panic!("built-in data is broken: {error}"))
    }

    fn named(name: &str) -> Result<Self, ConfigError> {
        let value = if let Some(text) = T::FOLDER.text(name) {
            T::parse(text).map_err(|error| error.in_file(Path::new(name)))
        } else if name.contains(['.', '/', '\\']) {
            // Windows takes either slash, so a config that was written there works anywhere.
            files::parse(Path::new(&name.trim().replace('\\', "/")), T::parse)
        } else {
            let unknown = unknown_name("built-in file", name, T::FOLDER.names());
            Err(ConfigError::new(format!("{unknown} (a file of your own needs its extension)")))
        };
        value.map(Self::from)
    }
}

impl<T> From<T> for Data<T> {
    fn from(value: T) -> Self {
        Self(Arc::new(value))
    }
}

impl<T> Clone for Data<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T> Deref for Data<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<'de, T: DataFile> Deserialize<'de> for Data<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Source(PhantomData))
    }
}

struct Source<T>(PhantomData<T>);

impl<'de, T: DataFile> Visitor<'de> for Source<T> {
    type Value = Data<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a name or a path in double quotes, or the data itself")
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<Data<T>, E> {
        Data::named(name).map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<Data<T>, A::Error> {
        T::deserialize(SeqAccessDeserializer::new(items)).map(Data::from)
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Data<T>, A::Error> {
        T::deserialize(MapAccessDeserializer::new(fields)).map(Data::from)
    }

    /// `()` is a struct with every field left out.
    fn visit_unit<E: Error>(self) -> Result<Data<T>, E> {
        self.visit_map(MapDeserializer::new(std::iter::empty::<((), ())>()))
    }
}
