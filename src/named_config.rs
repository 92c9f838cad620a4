//! The settings that new worlds are made from, and where they came from.

use std::path::{Path, PathBuf};

use keyhollow_generator::design::{ShareCode, ShareError, Source};
use keyhollow_generator::{Config, ConfigError};
use keyhollow_io::read;
use keyhollow_world::{Difficulty, Seed};

/// A config, and the name that menus show for it.
#[derive(Clone, Debug)]
pub(crate) struct NamedConfig {
    pub name: String,
    pub source: Source,
    /// The file that it was read from or last saved as.
    pub file: Option<PathBuf>,
    /// What the player has yet to be told: that it is from a share code of an earlier generator.
    pub notice: Option<String>,
}

impl Default for NamedConfig {
    fn default() -> Self {
        Self::named("default", Source::default())
    }
}

impl NamedConfig {
    fn named(name: &str, source: Source) -> Self {
        Self { name: name.to_owned(), source, file: None, notice: None }
    }

    pub(crate) fn of_preset(name: &str) -> Result<Self, ConfigError> {
        Ok(Self::named(&name.trim().to_lowercase(), Source::preset(name)?))
    }

    pub(crate) fn of_file(path: &Path, source: Source) -> Self {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        Self { file: Some(path.to_owned()), ..Self::named(&name, source) }
    }

    pub(crate) fn load(path: &Path) -> Result<Self, ConfigError> {
        Ok(Self::of_file(path, Source::load(path, |path| read(path, Config::SIZE_LIMIT))?))
    }

    /// The same with other settings, and ", edited" after its name.
    pub(crate) fn edited(&self, source: Source) -> Self {
        const MARK: &str = ", edited";
        let name = format!("{}{MARK}", self.name.trim_end_matches(MARK));
        Self { name, source, file: self.file.clone(), notice: None }
    }

    /// The same, under the same name, with a difficulty.
    pub(crate) fn with_difficulty(&self, difficulty: Difficulty) -> Result<Self, ConfigError> {
        Ok(Self { source: self.source.with_difficulty(difficulty)?, ..self.clone() })
    }

    /// What a typed seed asks for: itself with this config, or all that a share code holds.
    pub(crate) fn for_seed(&self, seed: Seed) -> Result<(Self, Seed), ShareError> {
        Ok(match ShareCode::read(seed.as_str())? {
            Some(code) => {
                (Self { notice: code.notice(), ..Self::named("shared", code.source) }, code.seed)
            }
            None => (self.clone(), seed),
        })
    }

    pub(crate) fn with_seed(&self, seed: Seed) -> ShareCode {
        ShareCode::new(seed, self.source.clone())
    }
}
