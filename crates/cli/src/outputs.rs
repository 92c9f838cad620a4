//! The `--output` and `--scale` arguments, and writing a world in the formats that they name.

use std::path::{Path, PathBuf};

use clap::Args;
use keyhollow_export::{MapPicture, dot, tmx};
use keyhollow_proof::walkthrough;
use keyhollow_world::file::{Contents, Syntax};

use crate::describe::describe_contents;
use crate::failure::{CommandResult, Failure};
use crate::files::{self, file_failure};

#[derive(Args)]
pub(crate) struct OutputArgs {
    /// A file to write: .ron, .json, .png, .tmx or .dot. May be given more than once
    #[arg(short, long, value_name = "FILE", required = true)]
    output: Vec<PathBuf>,
    #[command(flatten)]
    scale: ScaleArg,
}

#[derive(Args)]
pub(crate) struct ScaleArg {
    /// Pixels along a tile in a .png, from 1 to 16 [default: 4, and more for a small world]
    #[arg(long = "scale", value_name = "PIXELS", value_parser = parse_scale)]
    pub pixels: Option<u32>,
}

pub(crate) fn parse_scale(text: &str) -> Result<u32, String> {
    let (least, most) = MapPicture::SCALES.into_inner();
    let pixels = text.trim().parse().ok().filter(|pixels| MapPicture::SCALES.contains(pixels));
    pixels.ok_or_else(|| format!("the scale is a whole number from {least} to {most}"))
}

#[derive(Clone, Copy)]
enum OutputFormat {
    World(Syntax),
    Png,
    Tmx,
    Dot,
}

impl OutputFormat {
    fn of(path: &Path) -> Result<Self, Failure> {
        match (Syntax::of_path(path), files::extension(path).as_str()) {
            (Some(syntax), _) => Ok(Self::World(syntax)),
            (_, "png") => Ok(Self::Png),
            (_, "tmx") => Ok(Self::Tmx),
            (_, "dot") => Ok(Self::Dot),
            _ => Err(file_failure(path, "the name must end in .ron, .json, .png, .tmx or .dot")),
        }
    }
}

impl OutputArgs {
    /// Refuses a wrong name before any work is done.
    pub(crate) fn check(&self, inputs: &[PathBuf]) -> CommandResult {
        for path in &self.output {
            OutputFormat::of(path)?;
            files::refuse_to_overwrite(inputs, path)?;
        }
        Ok(())
    }

    /// Writes every file or none, and prints a line about them that begins with `opening`.
    pub(crate) fn write(&self, contents: &Contents, opening: &str) -> CommandResult {
        let mut outputs = Vec::new();
        for path in &self.output {
            let one = |bytes| vec![(path.clone(), bytes)];
            let files = match OutputFormat::of(path)? {
                OutputFormat::World(syntax) => Ok(one(contents.write(syntax).into_bytes())),
                OutputFormat::Png => {
                    // A layout that cannot be won is drawn all the same, with no numbers.
                    let errands = walkthrough(contents.layout()).unwrap_or_default();
                    let picture = MapPicture::of(contents).scale(self.scale.pixels);
                    picture.numbered(errands.iter().filter_map(|errand| errand.key)).png().map(one)
                }
                OutputFormat::Tmx => tmx(contents, path),
                OutputFormat::Dot => Ok(one(dot(contents.layout()).into_bytes())),
            };
            outputs.extend(files.map_err(|error| file_failure(path, error))?);
        }
        files::write_all(&outputs)?;
        let written: Vec<_> = outputs.iter().map(|(path, _)| path.display().to_string()).collect();
        files::print(&format!(
            "{opening}: {}. Wrote {}.",
            describe_contents(contents),
            written.join(", ")
        ))
    }
}
