//! A config together with the text that it was read from.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use keyhollow_world::Difficulty;

use super::document::Document;
use crate::layout::LayoutConfig;
use crate::reader::{Files, check_size};
use crate::{Config, ConfigError, preset_text};

/// What messages call a config that is only a text. No file that it names can clash with this,
/// since a file's name has a dot or a slash.
const ROOT: &str = "settings";
const BYTE_ORDER_MARK: char = '\u{feff}';

/// A valid config, with its text and that of the files which it names.
///
/// Each change gives a new source, or the parser's reason for refusing it. All that a change does
/// not touch is kept, comments included.
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    pub(super) document: Document,
    /// By their paths from the config's folder.
    files: BTreeMap<PathBuf, String>,
    config: Config,
}

impl Default for Source {
    fn default() -> Self {
        Self::preset("default").expect("the default preset is sound")
    }
}

impl Source {
    /// The names that [`Self::with_layout`] takes.
    pub const LAYOUTS: [&str; 4] = ["Jigsaw", "Lattice", "Grammar", "Caverns"];

    /// Like [`Config::preset`].
    pub fn preset(name: &str) -> Result<Self, ConfigError> {
        Self::from_texts(preset_text(name)?, |_| None)
    }

    /// Like [`Config::load`].
    pub fn load(
        path: &Path,
        read: impl Fn(&Path) -> io::Result<Vec<u8>>,
    ) -> Result<Self, ConfigError> {
        let mut loaded = Files::beside(path, &read);
        let config = Config::read_file(path, &mut loaded)?;
        let (text, files) = (loaded.text(path)?, loaded.named_texts());
        // Edits and share codes read these texts again as UTF-8, which can be longer than the file.
        for (name, text) in &files {
            check_size(text.len()).map_err(|error| error.in_file(name))?;
        }
        let text = text.trim_start_matches(BYTE_ORDER_MARK).to_owned();
        Ok(Self { document: Document(text), files, config })
    }

    /// The source of a config's text. `file` gives the text of each file that it names.
    pub(super) fn from_texts<'a>(
        text: &str,
        file: impl Fn(&Path) -> Option<&'a String>,
    ) -> Result<Self, ConfigError> {
        Self::load(Path::new(ROOT), |path| {
            if path == Path::new(ROOT) {
                return Ok(text.into());
            }
            let missing = || io::Error::other("it is not among the files that were loaded");
            file(path).map(|text| text.clone().into()).ok_or_else(missing)
        })
    }

    /// The settings.
    pub const fn config(&self) -> &Config {
        &self.config
    }

    /// The config's own RON.
    pub fn text(&self) -> &str {
        &self.document.0
    }

    /// The files that it names, by their paths from its folder.
    pub const fn files(&self) -> &BTreeMap<PathBuf, String> {
        &self.files
    }

    /// Which of the [layouts](Self::LAYOUTS) it has.
    pub const fn layout(&self) -> &'static str {
        match self.config.layout {
            LayoutConfig::Jigsaw(_) => "Jigsaw",
            LayoutConfig::Lattice(_) => "Lattice",
            LayoutConfig::Grammar(_) => "Grammar",
            LayoutConfig::Caverns(_) => "Caverns",
        }
    }

    /// With another layout, at that layout's defaults.
    pub fn with_layout(&self, name: &str) -> Result<Self, ConfigError> {
        self.edited(|document| document.set("layout", &format!("{name}()")))
    }

    /// How hard its worlds are.
    pub const fn difficulty(&self) -> Difficulty {
        self.config.difficulty
    }

    /// With another difficulty.
    pub fn with_difficulty(&self, difficulty: Difficulty) -> Result<Self, ConfigError> {
        if difficulty == self.difficulty() {
            return Ok(self.clone());
        }
        self.edited(|document| document.set("difficulty", difficulty.name()))
    }

    /// With another text, which can name the same files.
    pub fn with_text(&self, text: &str) -> Result<Self, ConfigError> {
        Self::from_texts(text, |path| self.files.get(path))
    }

    pub(super) fn edited(&self, edit: impl FnOnce(&mut Document)) -> Result<Self, ConfigError> {
        let mut document = self.document.clone();
        edit(&mut document);
        self.with_text(&document.0)
    }

    /// The same config in as little text as will do, for a share code.
    pub(super) fn condensed(&self) -> Self {
        // Each shortening is kept only if the config stays the same.
        let shorter_or = |shorter: Result<Self, ConfigError>, before: Self| {
            shorter.ok().filter(|shorter| shorter.config == self.config).unwrap_or(before)
        };
        let mut short = self.clone();
        for path in self.sections_and_fields() {
            if short.document.get(&path).is_some() {
                short = shorter_or(short.edited(|document| document.remove(&path)), short);
            }
        }
        for (path, text) in &self.files {
            let minified = Document(text.clone()).minified();
            let file =
                |named: &Path| if named == path { Some(&minified) } else { short.files.get(named) };
            short = shorter_or(Self::from_texts(short.text(), file), short);
        }
        shorter_or(short.with_text(&short.document.minified()), short)
    }

    /// The path of each section that is written, followed by those of its fields.
    fn sections_and_fields(&self) -> Vec<String> {
        let mut paths = Vec::new();
        for section in self.document.fields("") {
            let fields = self.document.fields(&section);
            paths.push(section.clone());
            paths.extend(fields.iter().map(|field| format!("{section}.{field}")));
        }
        paths
    }
}
