//! The arguments that say which world to make.

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use clap::Args;
use keyhollow_generator::{Config, GenerateError, generate, generate_layout};
use keyhollow_world::Seed;
use keyhollow_world::file::Contents;

use crate::failure::Failure;
use crate::files;

#[derive(Args)]
pub(crate) struct SeedArg {
    /// A number or any text [default: a fresh one]
    #[arg(long, allow_negative_numbers = true)]
    seed: Option<Seed>,
}

impl SeedArg {
    /// The seed that was given, or else a new one that is short enough to note down.
    pub(crate) fn or_fresh(self) -> Seed {
        self.seed.unwrap_or_else(|| {
            let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
            Seed::from((now.as_micros() % 1_000_000_000) as u64)
        })
    }
}

#[derive(Args)]
pub(crate) struct Source {
    /// A built-in config, as listed by `presets`
    #[arg(long, value_name = "NAME", conflicts_with = "config")]
    preset: Option<String>,
    /// A config of your own, in RON
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// Stop at the room graph, with no tiles
    #[arg(long)]
    layout_only: bool,
}

/// A config that has been read, and how far to take it.
pub(crate) struct Recipe {
    config: Config,
    layout_only: bool,
    /// The files that it came from.
    pub inputs: Vec<PathBuf>,
}

impl Source {
    /// What to call it in a caption.
    pub(crate) fn name(&self) -> String {
        let file = self.config.as_deref().and_then(Path::file_name);
        let file = file.map(|name| name.to_string_lossy().into_owned());
        file.or_else(|| self.preset.clone()).unwrap_or_else(|| "default".to_owned())
    }

    pub(crate) fn load(&self) -> Result<Recipe, Failure> {
        let inputs = RefCell::new(Vec::new());
        let read = |path: &Path| {
            inputs.borrow_mut().push(path.to_owned());
            files::read(path, Config::SIZE_LIMIT)
        };
        let config = match (&self.preset, &self.config) {
            (Some(name), _) => Config::preset(name)?,
            (None, Some(path)) => Config::load(path, read)?,
            (None, None) => Config::default(),
        };
        Ok(Recipe { config, layout_only: self.layout_only, inputs: inputs.into_inner() })
    }
}

impl Recipe {
    pub(crate) fn make(&self, seed: &Seed) -> Result<Contents, GenerateError> {
        if self.layout_only {
            generate_layout(&self.config, seed).map(Contents::Layout)
        } else {
            generate(&self.config, seed).map(Contents::World)
        }
    }
}
