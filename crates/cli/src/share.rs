//! `share`: prints the code that makes a world again.

use clap::Args;
use keyhollow_generator::design::ShareCode;

use crate::failure::Outcome;
use crate::files::print;
use crate::source::{SeedArg, Source};

#[derive(Args)]
#[command(mut_arg("layout_only", |flag| flag.hide(true)))]
pub(crate) struct Share {
    #[command(flatten)]
    seed: SeedArg,
    #[command(flatten)]
    source: Source,
}

impl Share {
    pub(crate) fn run(self) -> Outcome {
        let (seed, recipe) = self.source.load_with(self.seed)?;
        print(&ShareCode::new(seed, recipe.source).to_string())
    }
}
