//! `terrain`: Faruolo and Aguiar's terrain tool. `docs/terrain.md` describes it.

mod window;

use std::fmt::Display;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use keyhollow_assets::data::Folder;
use keyhollow_export::terrain as export;
use keyhollow_terrain::{Map, MapSnapshot, Script, Word, dice};
use keyhollow_world::text;

use self::window::WindowArgs;
use crate::failure::{CommandResult, Failure};
use crate::files::{self, file_failure};
use crate::world_args::SeedArg;

/// The most bytes of a script file.
const SCRIPT_LIMIT: usize = 1 << 20;
/// The most pictures that `--stages` writes.
const STAGE_LIMIT: usize = 999;

#[derive(Args)]
#[command(version, after_help = script_help())]
pub(crate) struct TerrainCommand {
    /// The map's width
    #[arg(short, long, value_name = "N", default_value_t = 256, allow_negative_numbers = true)]
    columns: i32,
    /// The map's height
    #[arg(short, long, value_name = "N", default_value_t = 128, allow_negative_numbers = true)]
    lines: i32,
    /// Leave out the default script: relief, rock, caves, water and grass
    #[arg(short, long)]
    empty: bool,
    /// A script file, or the name of an example; may repeat
    #[arg(short, long, value_name = "FILE")]
    input: Vec<PathBuf>,
    #[command(flatten)]
    seed: SeedArg,
    /// Write a Tiled map, and its tileset beside it
    #[arg(short = 'x', long, value_name = "FILE")]
    tmx: Option<PathBuf>,
    /// Write a BMP picture
    #[arg(short, long, value_name = "FILE")]
    bmp: Option<PathBuf>,
    /// Write a PNG picture
    #[arg(short, long, value_name = "FILE")]
    png: Option<PathBuf>,
    /// Write the flags as text
    #[arg(short, long, value_name = "FILE")]
    raw: Option<PathBuf>,
    /// Write a numbered PNG after each word
    #[arg(long, value_name = "FOLDER")]
    stages: Option<PathBuf>,
    #[command(flatten)]
    window: WindowArgs,
    /// Script words and their arguments, which run after the input files
    #[arg(value_name = "WORD", allow_negative_numbers = true)]
    words: Vec<String>,
}

impl TerrainCommand {
    pub(crate) fn run(self) -> CommandResult {
        let mut map = Map::new(self.columns, self.lines).map_err(Failure::bad_input)?;
        let scripts = self.scripts()?;
        let outputs = self.outputs()?;
        let seed = self.seed.resolve(None)?.seed;
        let mut rng = dice(seed.as_str());
        let mut pictures = Vec::new();
        for LoadedScript { origin, script, .. } in &scripts {
            let watch = |stage: MapSnapshot| {
                if let Some(folder) = self.stages.as_ref().filter(|_| pictures.len() < STAGE_LIMIT)
                {
                    let name = format!("{:03}-{}.png", pictures.len() + 1, stage.word);
                    pictures.push((folder.join(name), export::png(stage.map)));
                }
            };
            let remarks = script.run_watched(&mut map, &mut rng, watch);
            for remark in remarks.map_err(|error| file_failure(origin, error))? {
                warn(format!("{}: {remark}", origin.display()));
            }
        }
        if pictures.len() == STAGE_LIMIT {
            warn(format!("--stages stops at {STAGE_LIMIT} pictures"));
        }

        if let Some(folder) = &self.stages {
            fs::create_dir_all(folder).map_err(|error| file_failure(folder, error))?;
        } else if outputs.is_empty() && !self.window.is_asked_for() {
            warn("nothing is written; name a file with -x, -b, -p or -r");
        }
        let mut written: Vec<_> =
            outputs.into_iter().map(|(path, encode)| (path, encode(&map))).collect();
        written.append(&mut pictures);
        files::write_all(&written)?;
        files::print(&format!("seed {seed}: {}x{}", map.width(), map.height()))?;
        if !self.window.is_asked_for() {
            return Ok(());
        }
        let sources: Vec<_> = scripts.into_iter().map(|script| script.source).collect();
        self.window.show(&sources.join("\n"), &map, &seed)
    }

    /// Every script to run, in order.
    fn scripts(&self) -> Result<Vec<LoadedScript>, Failure> {
        let mut sources = Vec::new();
        if !self.empty {
            sources.push(("the default script".into(), Script::STANDARD.to_owned()));
        }
        for path in &self.input {
            sources.push((path.clone(), read_script(path)?));
        }
        sources.push(("the command line".into(), self.words.join(" ")));
        let parse = |(origin, source): (PathBuf, String)| match Script::parse(&source) {
            Ok(script) => Ok(LoadedScript { origin, source, script }),
            Err(error) => Err(file_failure(&origin, error)),
        };
        sources.into_iter().map(parse).collect()
    }

    /// Every file to write, and how to make it.
    fn outputs(&self) -> Result<Vec<(PathBuf, Encoder)>, Failure> {
        let mut outputs: Vec<(PathBuf, Encoder)> = Vec::new();
        let mut add =
            |path: &Option<PathBuf>, encode| outputs.extend(path.clone().zip(Some(encode)));
        add(&self.bmp, Box::new(export::bmp) as Encoder);
        add(&self.png, Box::new(export::png));
        add(&self.raw, Box::new(|map| export::text(map).into_bytes()));
        let tileset = self.tmx.as_ref().map(|path| path.with_extension("tiles.png"));
        let name = tileset.as_deref().and_then(Path::file_name).unwrap_or_default();
        let name = name.to_string_lossy().into_owned();
        add(&self.tmx, Box::new(move |map| export::tmx(map, &name).into_bytes()));
        add(&tileset, Box::new(|_| export::tileset_png()));
        for (index, (path, _)) in outputs.iter().enumerate() {
            files::refuse_to_overwrite(&self.input, path)?;
            if outputs[..index].iter().any(|(earlier, _)| earlier == path) {
                return Err(file_failure(path, "two outputs have this name"));
            }
        }
        Ok(outputs)
    }
}

struct LoadedScript {
    /// What to call it in a message.
    origin: PathBuf,
    source: String,
    script: Script,
}

/// Makes the bytes of one output file.
type Encoder = Box<dyn Fn(&Map) -> Vec<u8>>;

/// A file's text, or that of the example of this name if there is no such file.
fn read_script(path: &Path) -> Result<String, Failure> {
    match keyhollow_io::read(path, SCRIPT_LIMIT) {
        Ok(bytes) => Ok(text::decode(&bytes)),
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            let example = Folder::Terrain.text(&path.to_string_lossy()).map(str::to_owned);
            example.ok_or_else(|| {
                file_failure(path, format!("no such file; the examples are {}", examples()))
            })
        }
        Err(error) => Err(file_failure(path, error)),
    }
}

fn examples() -> String {
    Folder::Terrain.names().collect::<Vec<_>>().join(", ")
}

/// The end of `--help`, which lists the words of the script language.
fn script_help() -> String {
    let usage = |word: &Word| format!("{} {}", word.name, word.arguments);
    let width = Word::ALL.iter().map(|word| usage(word).len()).max().unwrap_or_default();
    let lines =
        Word::ALL.iter().map(|word| format!("  {:width$}  {}\n", usage(word), word.summary));
    format!(
        "Words:\n{}\nFlags: 0 empty, 1 dirt, 2 stone, 3 water, 4 grass. Row 0 is the top.\n\
         A whole number may be a percentage of the map (40%) or a range (3..5).\nExamples: {}",
        lines.collect::<String>(),
        examples()
    )
}

fn warn(message: impl Display) {
    // A closed standard error is no reason to give up the map.
    writeln!(io::stderr(), "keyhollow-gen: warning: {message}").ok();
}
