//! Which pieces a world is composed of: the config's `pieces`.

use std::path::Path;
use std::sync::{Arc, LazyLock};

use keyhollow_assets::data::Folder;
use keyhollow_world::Movement;

use super::library::{self, Library};
use super::piece::Piece;
use super::text;
use crate::reader::{ConfigError, FieldError, Files, unknown_name};

/// The name of all the built-in files together.
const STANDARD: &str = "standard";

/// The pieces of some files. A later piece replaces one of the same motif and name.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PiecesConfig(Arc<[Arc<Piece>]>);

impl Default for PiecesConfig {
    fn default() -> Self {
        static BUILT_IN: LazyLock<PiecesConfig> = LazyLock::new(|| {
            let file = |name| built_in(name).expect("the name is that of a built-in file");
            let files = Folder::Pieces.names().map(file);
            let pieces = files.flat_map(|it| it.unwrap_or_else(|error| panic!("{error}")));
            PiecesConfig(pieces.map(Arc::new).collect())
        });
        BUILT_IN.clone()
    }
}

impl PiecesConfig {
    /// Reads the files with these names. A piece of a designer's own must be crossed by a player
    /// with the usual movement, or with `movement`.
    pub(crate) fn load(
        names: &[String],
        movement: Movement,
        files: &mut Files<'_>,
    ) -> Result<Self, FieldError> {
        let mut pieces: Vec<Arc<Piece>> = Vec::new();
        for name in names {
            for piece in named(name, movement, files).map_err(FieldError::new)? {
                pieces.retain(|old| (&old.motif, &old.name) != (&piece.motif, &piece.name));
                pieces.push(piece);
            }
        }
        Ok(Self(pieces.into()))
    }

    /// The pieces of one text, which are not yet known to work.
    pub(crate) fn parse(text: &str, file: &str) -> Result<Self, ConfigError> {
        Ok(Self(text::parse(text, file)?.into_iter().map(Arc::new).collect()))
    }

    /// The pieces, to be measured under a movement.
    pub(crate) fn library(&self, movement: Movement) -> Library {
        Library::of(&self.0, movement)
    }
}

fn built_in(name: &str) -> Option<Result<Vec<Piece>, ConfigError>> {
    Folder::Pieces.text(name).map(|text| text::parse(text, name))
}

fn named(
    name: &str,
    movement: Movement,
    files: &mut Files<'_>,
) -> Result<Vec<Arc<Piece>>, ConfigError> {
    if name.contains(['.', '/', '\\']) {
        let text = files.named_text(Path::new(&name.trim().replace('\\', "/")))?;
        let pieces = PiecesConfig::parse(&text, name)?.0;
        library::refuse_faulty(&pieces, movement)?;
        return Ok(pieces.to_vec());
    }
    let name = name.trim().to_lowercase();
    if name != STANDARD && Folder::Pieces.text(&name).is_none() {
        let unknown =
            unknown_name("built-in file", &name, Folder::Pieces.names().chain([STANDARD]));
        return Err(ConfigError::new(format!(
            "{unknown} (a file of your own needs its extension)"
        )));
    }
    let is_wanted = |piece: &&Arc<Piece>| name == STANDARD || piece.file == name;
    Ok(PiecesConfig::default().0.iter().filter(is_wanted).cloned().collect())
}
