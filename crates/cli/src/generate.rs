//! `generate`: makes one world and writes it out.

use clap::Args;
use keyhollow_world::text::clip;

use crate::failure::{Failure, Outcome};
use crate::outputs::Outputs;
use crate::source::{SeedArg, Source};

#[derive(Args)]
pub(crate) struct Generate {
    #[command(flatten)]
    seed: SeedArg,
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    outputs: Outputs,
}

impl Generate {
    pub(crate) fn run(self) -> Outcome {
        let (seed, recipe) = self.source.load_with(self.seed)?;
        self.outputs.check(&recipe.inputs)?;
        let shown = clip(seed.as_str());
        let contents = recipe.make(&seed).map_err(|error| {
            let failure = Failure::from(error);
            Failure { message: format!("{} (seed {shown})", failure.message), ..failure }
        })?;
        self.outputs.write(&contents, &format!("Seed {shown}"))
    }
}
