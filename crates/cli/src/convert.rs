//! `convert`: writes a world file in other formats, without judging it.

use std::path::PathBuf;

use clap::Args;

use crate::failure::CommandResult;
use crate::files;
use crate::outputs::OutputArgs;

#[derive(Args)]
pub(crate) struct ConvertCommand {
    /// A world or a bare layout: .ron, .json or .tmx
    file: PathBuf,
    #[command(flatten)]
    outputs: OutputArgs,
}

impl ConvertCommand {
    pub(crate) fn run(self) -> CommandResult {
        self.outputs.check(std::slice::from_ref(&self.file))?;
        self.outputs.write(&files::open(&self.file)?, &self.file.display().to_string())
    }
}
