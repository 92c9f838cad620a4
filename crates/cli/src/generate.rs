//! `generate`: makes one world and writes it out.

use std::path::{Path, PathBuf};

use clap::Args;
use keyhollow_export::{Picture, dot};
use keyhollow_world::file::{Contents, Syntax};

use crate::failure::{Failure, Outcome};
use crate::files::{self, blame};
use crate::source::{SeedArg, Source};

#[derive(Args)]
pub(crate) struct Generate {
    #[command(flatten)]
    seed: SeedArg,
    #[command(flatten)]
    source: Source,
    /// A file to write: .ron, .json, .png, .tmx or .dot. May be given more than once
    #[arg(short, long, value_name = "FILE", required = true)]
    output: Vec<PathBuf>,
    #[command(flatten)]
    scale: Scale,
}

#[derive(Args)]
pub(crate) struct Scale {
    /// Pixels along a tile in a .png, from 1 to 16; a huge world gets fewer
    #[arg(long = "scale", value_name = "PIXELS", default_value_t = Picture::SCALE, value_parser = scale)]
    pub pixels: u32,
}

fn scale(text: &str) -> Result<u32, String> {
    let (least, most) = Picture::SCALES.into_inner();
    let pixels = text.trim().parse().ok().filter(|pixels| Picture::SCALES.contains(pixels));
    pixels.ok_or_else(|| format!("the scale is a whole number from {least} to {most}"))
}

#[derive(Clone, Copy)]
enum Format {
    World(Syntax),
    Png,
    Dot,
}

impl Format {
    fn of(path: &Path) -> Result<Self, Failure> {
        match (Syntax::of_path(path), files::extension(path).as_str()) {
            (Some(syntax), _) => Ok(Self::World(syntax)),
            (_, "png") => Ok(Self::Png),
            (_, "dot") => Ok(Self::Dot),
            _ => Err(blame(path, "the name must end in .ron, .json, .png, .tmx or .dot")),
        }
    }
}

impl Generate {
    pub(crate) fn run(self) -> Outcome {
        let recipe = self.source.load()?;
        let formats = self.output.iter().map(|path| {
            files::protect(&recipe.inputs, path)?;
            Ok((path, Format::of(path)?))
        });
        let formats = formats.collect::<Result<Vec<_>, Failure>>()?;
        let seed = self.seed.or_fresh();
        let contents = recipe.make(&seed).map_err(|error| {
            let failure = Failure::from(error);
            Failure { message: format!("{} (seed {seed})", failure.message), ..failure }
        })?;

        let mut outputs = Vec::new();
        for (path, format) in formats {
            let bytes = match format {
                Format::World(syntax) => contents.write(syntax).into_bytes(),
                Format::Png => (Picture::of(&contents).scale(self.scale.pixels).png())
                    .map_err(|error| blame(path, error))?,
                Format::Dot => dot(contents.layout()).into_bytes(),
            };
            outputs.push((path.clone(), bytes));
        }
        files::write_all(&outputs)?;
        let written: Vec<_> = outputs.iter().map(|(path, _)| path.display().to_string()).collect();
        files::print(&format!("Seed {seed}: {}. Wrote {}.", outline(&contents), written.join(", ")))
    }
}

/// What a world or a layout is, in a few words.
pub(crate) fn outline(contents: &Contents) -> String {
    let layout = contents.layout();
    let counts = format!(
        "{} and {}",
        count(layout.room_count(), "room"),
        count(layout.placed_keys().len(), "key")
    );
    match contents {
        Contents::Layout(_) => format!("a layout of {counts}"),
        Contents::World(world) => {
            let size = world.tiles.bounds().size();
            format!("a world of {counts}, {} by {} tiles", size.width, size.height)
        }
    }
}

/// A number with its noun, such as "1 room" or "2 rooms".
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
