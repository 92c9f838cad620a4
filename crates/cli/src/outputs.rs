//! The files that a world is written to, and the words that say what it is.

use std::path::{Path, PathBuf};

use clap::Args;
use keyhollow_export::{Picture, dot, tmx};
use keyhollow_proof::walkthrough;
use keyhollow_world::file::{Contents, Syntax};

use crate::failure::{Failure, Outcome};
use crate::files::{self, blame};

#[derive(Args)]
pub(crate) struct Outputs {
    /// A file to write: .ron, .json, .png, .tmx or .dot. May be given more than once
    #[arg(short, long, value_name = "FILE", required = true)]
    output: Vec<PathBuf>,
    #[command(flatten)]
    scale: Scale,
}

#[derive(Args)]
pub(crate) struct Scale {
    /// Pixels along a tile in a .png, from 1 to 16 [default: 4, and more for a small world]
    #[arg(long = "scale", value_name = "PIXELS", value_parser = scale)]
    pub pixels: Option<u32>,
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
    Tmx,
    Dot,
}

impl Format {
    fn of(path: &Path) -> Result<Self, Failure> {
        match (Syntax::of_path(path), files::extension(path).as_str()) {
            (Some(syntax), _) => Ok(Self::World(syntax)),
            (_, "png") => Ok(Self::Png),
            (_, "tmx") => Ok(Self::Tmx),
            (_, "dot") => Ok(Self::Dot),
            _ => Err(blame(path, "the name must end in .ron, .json, .png, .tmx or .dot")),
        }
    }
}

impl Outputs {
    /// Refuses a wrong name before any work is done.
    pub(crate) fn check(&self, inputs: &[PathBuf]) -> Outcome {
        self.output.iter().try_for_each(|path| Format::of(path).and(files::protect(inputs, path)))
    }

    /// Writes every file or none, and says so after an opening word.
    pub(crate) fn write(&self, contents: &Contents, opening: &str) -> Outcome {
        let mut outputs = Vec::new();
        for path in &self.output {
            let one = |bytes| vec![(path.clone(), bytes)];
            let files = match Format::of(path)? {
                Format::World(syntax) => Ok(one(contents.write(syntax).into_bytes())),
                Format::Png => {
                    // A layout that cannot be won is drawn all the same, with no numbers.
                    let errands = walkthrough(contents.layout()).unwrap_or_default();
                    let picture = Picture::of(contents).scale(self.scale.pixels);
                    picture.numbered(errands.iter().filter_map(|errand| errand.key)).png().map(one)
                }
                Format::Tmx => tmx(contents, path),
                Format::Dot => Ok(one(dot(contents.layout()).into_bytes())),
            };
            outputs.extend(files.map_err(|error| blame(path, error))?);
        }
        files::write_all(&outputs)?;
        let written: Vec<_> = outputs.iter().map(|(path, _)| path.display().to_string()).collect();
        files::print(&format!("{opening}: {}. Wrote {}.", outline(contents), written.join(", ")))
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
