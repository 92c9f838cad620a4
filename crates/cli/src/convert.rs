//! `convert`: writes a world file in other formats, without judging it.

use std::path::PathBuf;

use clap::Args;

use crate::failure::Outcome;
use crate::files;
use crate::outputs::Outputs;

#[derive(Args)]
pub(crate) struct Convert {
    /// A world or a bare layout: .ron, .json or .tmx
    file: PathBuf,
    #[command(flatten)]
    outputs: Outputs,
}

impl Convert {
    pub(crate) fn run(self) -> Outcome {
        self.outputs.check(std::slice::from_ref(&self.file))?;
        self.outputs.write(&files::open(&self.file)?, &self.file.display().to_string())
    }
}
