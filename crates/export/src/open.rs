//! Opens a world or a bare layout in any of its formats.

use std::io;
use std::path::Path;

use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::text::abridge;

use crate::tmx;

/// Why a file gave no world or layout. The message leaves out the file's own path.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct OpenError(String);

/// What a `.ron`, `.json` or `.tmx` file holds.
///
/// `read` is asked for that file, and for the tilesets and templates that a Tiled map names. It
/// need give no more than one byte past [`Contents::SIZE_LIMIT`].
pub fn open(
    path: &Path,
    read: impl Fn(&Path) -> io::Result<Vec<u8>>,
) -> Result<Contents, OpenError> {
    let contents = match Syntax::of_path(path) {
        Some(syntax) => (read(path).map_err(|error| error.to_string()))
            .and_then(|bytes| Contents::read(&bytes, syntax).map_err(|error| error.to_string())),
        None if path.extension().is_some_and(|end| end.eq_ignore_ascii_case("tmx")) => {
            tmx::read(path, &read)
        }
        None => Err("the name must end in .ron, .json or .tmx".to_owned()),
    };
    contents.map_err(|reason| OpenError(abridge(reason)))
}
