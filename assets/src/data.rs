//! The text files that shape a world. Every `.ron` or `.txt` file in their folders is embedded.

include!(concat!(env!("OUT_DIR"), "/data.rs"));

/// A folder of built-in data files. A file's name is given without its extension.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Folder {
    /// Whole configs.
    Presets,
    /// Sets of room profiles.
    Rooms,
    /// Mission grammars.
    Grammar,
    /// Terrain scripts.
    Terrain,
    /// Biome styles.
    Biomes,
    /// The pieces that courses are composed of.
    Pieces,
}

impl Folder {
    /// The names of its files, in alphabetical order.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.files().iter().map(|&(name, _)| name)
    }

    /// The text of the file of this name, in any letter case.
    pub fn text(self, name: &str) -> Option<&'static str> {
        let mut files = self.files().iter();
        files.find(|(known, _)| known.eq_ignore_ascii_case(name.trim())).map(|&(_, text)| text)
    }

    fn files(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::Presets => PRESETS,
            Self::Rooms => ROOMS,
            Self::Grammar => GRAMMAR,
            Self::Terrain => TERRAIN,
            Self::Biomes => BIOMES,
            Self::Pieces => PIECES,
        }
    }
}
