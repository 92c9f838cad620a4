//! The file of one run: a line of JSON with the progress, and then the world file itself.
//!
//! The world is stored, not its seed, so a run outlives any change to the generator or a config.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use keyhollow_io::read;
use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::text::decode;
use keyhollow_world::{Biome, World};
use serde::{Deserialize, Serialize};

use crate::files::write_atomically;
use crate::names;
use crate::play::Progress;

pub(super) const EXTENSION: &str = "save";
const FORMAT: u32 = 1;
/// The largest world file, and the progress in it.
const SIZE_LIMIT: usize = Contents::SIZE_LIMIT + (64 << 20);

/// Why a saved run cannot be continued. The file is never changed on that account.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SaveError {
    /// The system refused.
    #[error("it cannot be read: {0}")]
    Unreadable(#[from] io::Error),
    /// It is cut short, or is not what the game wrote.
    #[error("it is damaged: {0}")]
    Damaged(String),
    /// A later release wrote it.
    #[error("it has format {0}, and this version of Keyhollow reads format {FORMAT}")]
    Newer(u32),
}

fn damaged(cause: impl ToString) -> SaveError {
    SaveError::Damaged(cause.to_string())
}

fn text_in(path: &Path) -> Result<String, SaveError> {
    Ok(decode(&read(path, SIZE_LIMIT)?))
}

/// The line of the summary, and the world file.
fn parts(text: &str) -> (&str, &str) {
    let text = text.trim_start();
    text.split_once('\n').unwrap_or((text, ""))
}

/// The first line of the file, which is all that the list of runs needs.
#[derive(Serialize, Deserialize)]
pub(crate) struct Summary {
    format: u32,
    pub seed: String,
    /// The share of the rooms visited, out of 100.
    pub explored: usize,
    pub progress: Progress,
    /// Where the hero is, and the names of the keys gained. Early saves have neither.
    #[serde(default)]
    pub biome: Option<Biome>,
    #[serde(default)]
    pub keys: Vec<String>,
}

impl Summary {
    pub(super) fn of(world: &World, progress: &Progress) -> Self {
        let layout = &world.layout;
        let nearest_thing = || world.things.iter().min_by_key(|it| it.at.distance(progress.place));
        // A chamber covers no screen, and is known by the things in it.
        let room = layout
            .room_at(progress.place.cell(world.cell_size))
            .or_else(|| Some(nearest_thing()?.room));
        let gained = progress.keys - layout.start_keys;
        Self {
            format: FORMAT,
            seed: world.seed.to_string(),
            explored: progress.explored(world),
            progress: progress.clone(),
            biome: room.map(|room| layout[room].biome),
            keys: gained.iter().map(|key| names::of_key(key, &layout.keys)).collect(),
        }
    }

    pub(super) fn read(path: &Path) -> Result<Self, SaveError> {
        let mut line = Vec::new();
        BufReader::new(File::open(path)?.take(SIZE_LIMIT as u64)).read_until(b'\n', &mut line)?;
        // After an editor has saved the file, a byte that ends a line may be half a character.
        Self::parse(&decode(&line)).or_else(|_| Self::parse(&text_in(path)?))
    }

    /// Reads the first line of a text.
    fn parse(text: &str) -> Result<Self, SaveError> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }
        let (line, _) = parts(text);
        // The version comes first, since a newer file may differ in everything else.
        match serde_json::from_str(line).map_err(damaged)? {
            Version { format: ..=FORMAT } => serde_json::from_str(line).map_err(damaged),
            Version { format } => Err(SaveError::Newer(format)),
        }
    }

    /// Writes the whole file, given the text of the world.
    pub(super) fn write(&self, world: &str, path: &Path) -> io::Result<()> {
        write_atomically(path, &[serde_json::to_string(self)?.as_str(), "\n", world])
    }
}

pub(super) fn text_of(world: &World) -> String {
    Contents::World(world.clone()).write(Syntax::Json)
}

/// A run, as a save holds it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SavedRun {
    /// The world that it is played in.
    pub world: World,
    /// How far it has come.
    pub progress: Progress,
}

impl SavedRun {
    /// Reads a save, and checks that its progress fits its world.
    pub fn read(path: &Path) -> Result<Self, SaveError> {
        let text = text_in(path)?;
        let (summary, world) = (Summary::parse(&text)?, parts(&text).1.as_bytes());
        let Contents::World(world) = Contents::read(world, Syntax::Json).map_err(damaged)? else {
            return Err(damaged("its world has no tiles"));
        };
        Ok(Self { progress: summary.progress.checked_against(&world).map_err(damaged)?, world })
    }
}
