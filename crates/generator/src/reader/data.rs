//! A field whose value is a built-in data file, a designer's own file, or written in place.

use std::fmt;
use std::marker::PhantomData;
use std::path::Path;
use std::sync::Arc;

use keyhollow_assets::data::Folder;
use serde::de::value::{MapAccessDeserializer, MapDeserializer, SeqAccessDeserializer};
use serde::de::{Error, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::{ConfigError, FieldError, Files, FromWritten, unknown_name};

/// What a data file holds. Its written form must be a list, a map or a struct.
pub(crate) trait DataFile: FromWritten + Send + Sync + 'static {
    /// Where the built-in files of this kind are.
    const FOLDER: Folder;
}

/// The written form of a field that takes data.
pub(crate) enum DataField<T: DataFile> {
    /// `"standard"` or `"path/to/file.ron"`.
    Named(String),
    InPlace(T::Written),
}

impl<T: DataFile> DataField<T> {
    /// The data itself. `field` is the name of the field that gives it, for messages.
    pub(crate) fn load(self, field: &str, files: &mut Files<'_>) -> Result<Arc<T>, FieldError> {
        let data = match self {
            Self::Named(name) => named(&name, files).map_err(FieldError::new),
            Self::InPlace(written) => T::from_written(written, files).map(Arc::new),
        };
        data.map_err(|error| error.in_field(field))
    }
}

/// A built-in file, for a default. A wrong name or a broken file is a bug, and panics.
pub(crate) fn built_in<T: DataFile>(name: &str) -> Arc<T> {
    named(name, &mut Files::none())
        .unwrap_or_else(|error| panic!("built-in data is broken: {error}"))
}

fn named<T: DataFile>(name: &str, files: &mut Files<'_>) -> Result<Arc<T>, ConfigError> {
    if let Some(text) = T::FOLDER.text(name) {
        let data = super::read(text, &mut Files::none());
        data.map(Arc::new).map_err(|error| error.in_file(Path::new(name)))
    } else if name.contains(['.', '/', '\\']) {
        // Windows takes either slash, so a config that was written there works anywhere.
        files.data(Path::new(&name.trim().replace('\\', "/")))
    } else {
        let unknown = unknown_name("built-in file", name, T::FOLDER.names());
        Err(ConfigError::new(format!("{unknown} (a file of your own needs its extension)")))
    }
}

impl<'de, T: DataFile> Deserialize<'de> for DataField<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(DataVisitor(PhantomData))
    }
}

struct DataVisitor<T>(PhantomData<T>);

impl<'de, T: DataFile> Visitor<'de> for DataVisitor<T> {
    type Value = DataField<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a name or a path in double quotes, or the data itself")
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<DataField<T>, E> {
        Ok(DataField::Named(name.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<DataField<T>, A::Error> {
        T::Written::deserialize(SeqAccessDeserializer::new(items)).map(DataField::InPlace)
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<DataField<T>, A::Error> {
        T::Written::deserialize(MapAccessDeserializer::new(fields)).map(DataField::InPlace)
    }

    /// `()` is a struct with every field left out.
    fn visit_unit<E: Error>(self) -> Result<DataField<T>, E> {
        self.visit_map(MapDeserializer::new(std::iter::empty::<((), ())>()))
    }
}
