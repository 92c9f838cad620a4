//! The arguments that say which world to make: a seed, and a preset or a config.

use std::cell::RefCell;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use keyhollow_generator::design::{self, ShareCode};
use keyhollow_generator::{Config, GenerateError, generate, generate_layout};
use keyhollow_io::arguments::fresh_seed;
use keyhollow_world::file::Contents;
use keyhollow_world::{Difficulty, Seed};

use crate::failure::Failure;

#[derive(Args, Clone)]
pub(crate) struct SeedArg {
    /// A number, any text or a share code [default: a fresh one]
    #[arg(long, allow_negative_numbers = true)]
    seed: Option<Seed>,
}

impl SeedArg {
    /// The seed that was given, or else a fresh one, with the settings to use. A share code brings
    /// its own settings, so with one, `settings` must be `None`.
    pub(crate) fn resolve(self, settings: Option<design::Source>) -> Result<ShareCode, Failure> {
        let seed = self.seed.unwrap_or_else(|| fresh_seed().into());
        ShareCode::from_arguments(seed, settings).map_err(Failure::bad_input)
    }
}

#[derive(Args)]
pub(crate) struct ConfigArgs {
    /// A built-in config, as listed by `presets`
    #[arg(long, value_name = "NAME", conflicts_with = "config")]
    preset: Option<String>,
    /// A config of your own, in RON
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// How hard the courses are: gentle, normal or hard [default: what the config says]
    #[arg(long, value_name = "NAME", value_parser = parse_difficulty)]
    difficulty: Option<Difficulty>,
    /// Stop at the room graph, with no tiles
    #[arg(long)]
    layout_only: bool,
}

fn parse_difficulty(text: &str) -> Result<Difficulty, &'static str> {
    let named = Difficulty::ALL.iter().find(|it| it.name().eq_ignore_ascii_case(text.trim()));
    named.copied().ok_or("the difficulty is gentle, normal or hard")
}

/// A config that has been read, and whether to stop at the layout.
pub(crate) struct LoadedConfig {
    pub source: design::Source,
    layout_only: bool,
    /// The files that it came from.
    pub inputs: Vec<PathBuf>,
}

impl ConfigArgs {
    /// What to call it in a caption.
    pub(crate) fn name(&self) -> String {
        let file = self.config.as_deref().and_then(Path::file_name);
        let file = file.map(|name| name.to_string_lossy().into_owned());
        file.or_else(|| self.preset.clone()).unwrap_or_else(|| "default".to_owned())
    }

    /// The seed and the config that are asked for. A share code given as the seed supplies both.
    pub(crate) fn load_with_seed(&self, seed: SeedArg) -> Result<(Seed, LoadedConfig), Failure> {
        let config = self.read()?;
        let is_named = self.preset.is_some() || self.config.is_some();
        let code = seed.resolve(is_named.then_some(config.source))?;
        if let Some(notice) = code.notice() {
            writeln!(io::stderr(), "{notice}").ok();
        }
        Ok((code.seed, LoadedConfig { source: self.with_difficulty(code.source)?, ..config }))
    }

    pub(crate) fn load(&self) -> Result<LoadedConfig, Failure> {
        let config = self.read()?;
        Ok(LoadedConfig { source: self.with_difficulty(config.source)?, ..config })
    }

    fn with_difficulty(&self, source: design::Source) -> Result<design::Source, Failure> {
        let Some(difficulty) = self.difficulty else { return Ok(source) };
        Ok(source.with_difficulty(difficulty)?)
    }

    /// The preset or the config as it is written.
    fn read(&self) -> Result<LoadedConfig, Failure> {
        let inputs = RefCell::new(Vec::new());
        let read = |path: &Path| {
            inputs.borrow_mut().push(path.to_owned());
            keyhollow_io::read(path, Config::SIZE_LIMIT)
        };
        let source = match (&self.preset, &self.config) {
            (None, None) => design::Source::default(),
            (Some(name), _) => design::Source::preset(name)?,
            (None, Some(path)) => design::Source::load(path, read)?,
        };
        Ok(LoadedConfig { source, layout_only: self.layout_only, inputs: inputs.into_inner() })
    }
}

impl LoadedConfig {
    /// Measures its pieces, if they will be needed, so that no world's time includes that.
    pub(crate) fn measure_pieces(&self) {
        if !self.layout_only {
            design::measure_pieces(self.source.config());
        }
    }

    pub(crate) fn generate(&self, seed: &Seed) -> Result<Contents, GenerateError> {
        if self.layout_only {
            generate_layout(self.source.config(), seed).map(Contents::Layout)
        } else {
            generate(self.source.config(), seed).map(Contents::World)
        }
    }
}
