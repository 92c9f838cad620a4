//! A config together with the text that it was read from.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use keyhollow_world::text;

use super::document::Document;
use crate::layout::LayoutConfig;
use crate::{Config, ConfigError, preset_text};

/// What messages call a config that is no file. A named file has a dot or a slash in its name.
const ROOT: &str = "settings";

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
        Self::assemble(preset_text(name)?, |_| None)
    }

    /// Like [`Config::load`].
    pub fn load(
        path: &Path,
        read: impl Fn(&Path) -> io::Result<Vec<u8>>,
    ) -> Result<Self, ConfigError> {
        let texts = RefCell::new(BTreeMap::new());
        Config::load(path, |path| {
            read(path).inspect(|bytes| {
                texts.borrow_mut().insert(path.to_owned(), text::decode(bytes));
            })
        })?;
        let (texts, folder) = (texts.into_inner(), path.parent().unwrap_or(path));
        Self::assemble(&texts[path], |named| texts.get(&folder.join(named)))
    }

    pub(super) fn assemble<'a>(
        text: &str,
        file: impl Fn(&Path) -> Option<&'a String>,
    ) -> Result<Self, ConfigError> {
        let (text, files) = (text.trim_start_matches('\u{feff}'), RefCell::new(BTreeMap::new()));
        let config = Config::load(Path::new(ROOT), |path| {
            if path == Path::new(ROOT) {
                return Ok(text.into());
            }
            let found = file(path)
                .ok_or_else(|| io::Error::other("it is not among the files that were loaded"))?;
            files.borrow_mut().insert(path.to_owned(), found.clone());
            Ok(found.clone().into())
        })?;
        Ok(Self { document: Document(text.to_owned()), files: files.into_inner(), config })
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

    /// With another text, which can name the same files.
    pub fn with_text(&self, text: &str) -> Result<Self, ConfigError> {
        Self::assemble(text, |path| self.files.get(path))
    }

    pub(super) fn edited(&self, edit: impl FnOnce(&mut Document)) -> Result<Self, ConfigError> {
        let mut document = self.document.clone();
        edit(&mut document);
        self.with_text(&document.0)
    }

    /// The same config in little text: no comments, and no field that changes nothing.
    pub(super) fn condensed(&self) -> Self {
        let mut short = self.clone();
        let is_same = |other: &Self| other.config == self.config;
        for section in self.document.fields("") {
            let fields = self.document.fields(&section).into_iter();
            let fields = fields.map(|field| format!("{section}.{field}"));
            for path in std::iter::once(section.clone()).chain(fields) {
                if short.document.get(&path).is_some() {
                    let without = short.edited(|document| document.remove(&path));
                    short = without.ok().filter(is_same).unwrap_or(short);
                }
            }
        }
        for (path, text) in &self.files {
            let small = Document(text.clone()).minified();
            let file =
                |named: &Path| if named == path { Some(&small) } else { short.files.get(named) };
            // A terrain script is not RON, and so stays as it is.
            short = Self::assemble(short.text(), file).ok().filter(is_same).unwrap_or(short);
        }
        short.with_text(&short.document.minified()).ok().filter(is_same).unwrap_or(short)
    }
}
