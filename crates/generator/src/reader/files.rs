//! Hands a config the files that it names.
//!
//! Serde gives a field no context, so the files wait in a thread-local shelf while a config is
//! parsed. A field that finds its file missing there asks for it and fails; [`load`] then reads the
//! file and parses again.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use keyhollow_world::text;

use super::ConfigError;

/// The most bytes of one file.
pub(crate) const SIZE_LIMIT: usize = 1 << 20;
/// The most files that one config can be made of, itself included.
const FILE_LIMIT: usize = 32;

#[derive(Default)]
struct Shelf {
    /// Where relative paths start: the folder of the file that is being parsed.
    folder: PathBuf,
    texts: BTreeMap<PathBuf, Result<String, ConfigError>>,
    wanted: Option<PathBuf>,
}

thread_local! {
    static SHELF: RefCell<Option<Shelf>> = const { RefCell::new(None) };
}

fn on_shelf<T>(action: impl FnOnce(&mut Shelf) -> T) -> Option<T> {
    SHELF.with_borrow_mut(|shelf| shelf.as_mut().map(action))
}

/// What `root` makes of a file, given all the files that it names.
pub(crate) fn load<T>(
    path: &Path,
    read: &dyn Fn(&Path) -> io::Result<Vec<u8>>,
    root: fn(&str) -> Result<T, ConfigError>,
) -> Result<T, ConfigError> {
    let mut texts = BTreeMap::new();
    loop {
        SHELF.set(Some(Shelf { texts, ..Shelf::default() }));
        let config = parse(path, root);
        let shelf = SHELF.take().unwrap_or_default();
        let Some(wanted) = shelf.wanted else { return config };
        texts = shelf.texts;
        let text = if texts.len() < FILE_LIMIT {
            read(&wanted).map_err(ConfigError::new).and_then(|bytes| {
                check_size(bytes.len())?;
                Ok(text::decode(&bytes))
            })
        } else {
            Err(ConfigError::new(format!("a config is made of at most {FILE_LIMIT} files")))
        };
        texts.insert(wanted, text);
    }
}

pub(crate) fn check_size(bytes: usize) -> Result<(), ConfigError> {
    if bytes > SIZE_LIMIT {
        let limit = SIZE_LIMIT >> 20;
        return Err(ConfigError::new(format!("a config or data file holds at most {limit} MB")));
    }
    Ok(())
}

/// What `parse` makes of a file, whose path starts at the file that names it.
pub(super) fn parse<T>(
    path: &Path,
    parse: impl FnOnce(&str) -> Result<T, ConfigError>,
) -> Result<T, ConfigError> {
    let (path, text, outer) = on_shelf(|shelf| {
        let path = shelf.folder.join(path);
        let text = shelf.texts.get(&path).cloned().unwrap_or_else(|| {
            shelf.wanted = Some(path.clone());
            Err(ConfigError::new("the file has not been read yet"))
        });
        let folder = path.parent().map(Path::to_owned).unwrap_or_default();
        (path, text, std::mem::replace(&mut shelf.folder, folder))
    })
    .ok_or_else(|| ConfigError::new("only a config that is a file can name one").in_file(path))?;
    let value = text.and_then(|text| parse(&text));
    on_shelf(|shelf| shelf.folder = outer);
    value.map_err(|error| error.in_file(&path))
}
