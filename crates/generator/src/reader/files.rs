//! The files that one config is made of. Each is read once and parsed once.

use std::any::Any;
use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use keyhollow_world::text;

use super::{ConfigError, DataFile};

/// The most bytes of one file.
pub(crate) const SIZE_LIMIT: usize = 1 << 20;
/// The most files that one config can be made of, itself included.
pub(crate) const FILE_LIMIT: usize = 32;

type ReadFile<'a> = &'a dyn Fn(&Path) -> io::Result<Vec<u8>>;

/// Loads the files that a config names, and keeps them.
#[derive(Default)]
pub(crate) struct Files<'a> {
    /// `None` for a config that is not itself a file.
    read: Option<ReadFile<'a>>,
    /// The config's folder, where the paths in it start.
    folder: PathBuf,
    /// By the path that it was read from.
    texts: BTreeMap<PathBuf, String>,
    /// Likewise, what each data file holds. Several biomes may name the same style.
    data: BTreeMap<PathBuf, Arc<dyn Any + Send + Sync>>,
    /// The paths that the config gives, as it gives them.
    named: Vec<PathBuf>,
}

impl<'a> Files<'a> {
    /// For a config that is only a text. It can name built-in data, but no files.
    pub(crate) fn none() -> Self {
        Self::default()
    }

    /// For the config at a path.
    pub(crate) fn beside(config: &Path, read: ReadFile<'a>) -> Self {
        let folder = config.parent().map(Path::to_owned).unwrap_or_default();
        Self { read: Some(read), folder, ..Self::default() }
    }

    /// The text of a file, from whichever encoding it is in.
    pub(crate) fn text(&mut self, path: &Path) -> Result<String, ConfigError> {
        if let Some(text) = self.texts.get(path) {
            return Ok(text.clone());
        }
        let Some(read) = self.read else {
            return Err(ConfigError::new("only a config that is a file can name one"));
        };
        if self.texts.len() == FILE_LIMIT {
            let reason = format!("a config is made of at most {FILE_LIMIT} files");
            return Err(ConfigError::new(reason));
        }
        let bytes = read(path).map_err(ConfigError::new)?;
        check_size(bytes.len())?;
        let text = text::decode(&bytes);
        self.texts.insert(path.to_owned(), text.clone());
        Ok(text)
    }

    /// The text of a data file that is not RON. `name` is its path from the config's folder.
    pub(crate) fn named_text(&mut self, name: &Path) -> Result<String, ConfigError> {
        self.named.push(name.to_owned());
        let path = self.folder.join(name);
        self.text(&path).map_err(|error| error.in_file(&path))
    }

    /// What a data file holds. `name` is its path from the config's folder.
    pub(super) fn data<T: DataFile>(&mut self, name: &Path) -> Result<Arc<T>, ConfigError> {
        self.named.push(name.to_owned());
        let path = self.folder.join(name);
        if let Some(known) = self.data.get(&path)
            && let Ok(data) = Arc::clone(known).downcast()
        {
            return Ok(data);
        }
        let data = self.text(&path).and_then(|text| super::read::<T>(&text, self));
        let data = Arc::new(data.map_err(|error| error.in_file(&path))?);
        self.data.insert(path, data.clone());
        Ok(data)
    }

    /// The text of each file that the config names, by its path from the config's folder.
    pub(crate) fn named_texts(&self) -> BTreeMap<PathBuf, String> {
        let with_text =
            |name: &PathBuf| Some((name.clone(), self.texts.get(&self.folder.join(name))?.clone()));
        self.named.iter().filter_map(with_text).collect()
    }
}

/// Refuses a file of more than [`SIZE_LIMIT`] bytes.
pub(crate) fn check_size(bytes: usize) -> Result<(), ConfigError> {
    if bytes > SIZE_LIMIT {
        let limit = SIZE_LIMIT >> 20;
        return Err(ConfigError::new(format!("a config or data file holds at most {limit} MB")));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_more_files_are_read_than_the_limit() {
        let mut files = Files::beside(Path::new("0.ron"), &|_| Ok(Vec::new()));
        let mut text = |number: usize| files.text(Path::new(&format!("{number}.ron")));
        assert!((0..FILE_LIMIT).all(|number| text(number).is_ok()));
        assert_eq!(text(FILE_LIMIT).unwrap_err().reason(), "a config is made of at most 32 files");
        assert!(text(0).is_ok(), "a file that is already read does not count again");
    }
}
