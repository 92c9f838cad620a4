//! `generate`: makes one world and writes it out.

use clap::Args;
use keyhollow_world::text::clip;

use crate::failure::{CommandResult, Failure};
use crate::outputs::OutputArgs;
use crate::world_args::{ConfigArgs, SeedArg};

#[derive(Args)]
pub(crate) struct GenerateCommand {
    #[command(flatten)]
    seed: SeedArg,
    #[command(flatten)]
    config: ConfigArgs,
    #[command(flatten)]
    outputs: OutputArgs,
}

impl GenerateCommand {
    pub(crate) fn run(self) -> CommandResult {
        let (seed, config) = self.config.load_with_seed(self.seed)?;
        self.outputs.check(&config.inputs)?;
        let shown = clip(seed.as_str());
        let contents = config.generate(&seed).map_err(|error| {
            let failure = Failure::from(error);
            Failure { message: format!("{} (seed {shown})", failure.message), ..failure }
        })?;
        self.outputs.write(&contents, &format!("Seed {shown}"))
    }
}
