//! `share`: prints the code that makes a world again.

use clap::Args;
use keyhollow_generator::design::ShareCode;

use crate::failure::CommandResult;
use crate::files::print;
use crate::world_args::{ConfigArgs, SeedArg};

#[derive(Args)]
#[command(mut_arg("layout_only", |flag| flag.hide(true)))]
pub(crate) struct ShareCommand {
    #[command(flatten)]
    seed: SeedArg,
    #[command(flatten)]
    config: ConfigArgs,
}

impl ShareCommand {
    pub(crate) fn run(self) -> CommandResult {
        let (seed, config) = self.config.load_with_seed(self.seed)?;
        print(&ShareCode::new(seed, config.source).to_string())
    }
}
