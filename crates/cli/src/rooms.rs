//! `rooms`: draws rooms large, each alone and with the route through it.

use std::path::{Path, PathBuf};

use clap::Args;
use keyhollow_export::{Card, CloseUp, card_sheets};
use keyhollow_io::arguments::png_path;
use keyhollow_motion::TILE;
use keyhollow_proof::{ProofError, exploring_route, winning_route};
use keyhollow_world::file::Contents;
use keyhollow_world::text::clip;
use keyhollow_world::{KeySet, Role, RoomId, World};

use crate::describe::counted;
use crate::failure::{CommandResult, Failure};
use crate::files::{self, file_failure};
use crate::outputs::parse_scale;
use crate::replay::{Crossing, crossings};
use crate::world_args::{ConfigArgs, SeedArg};

/// The units of the movement in one of the game's pixels.
const PIXEL: i32 = TILE / 16;
/// How far above the soles the path is drawn, in the game's pixels.
const PATH_HEIGHT: i32 = 7;

#[derive(Args)]
#[command(mut_arg("layout_only", |flag| flag.hide(true)))]
pub(crate) struct RoomsCommand {
    /// A world: .ron, .json or .tmx [default: one that is generated]
    #[arg(conflicts_with_all = ["seed", "preset", "config", "difficulty"])]
    file: Option<PathBuf>,
    #[command(flatten)]
    seed: SeedArg,
    #[command(flatten)]
    config: ConfigArgs,
    /// The sheet to write. If more are needed, they are named FILE-2.png and so on
    #[arg(short, long, value_name = "FILE.png", value_parser = png_path)]
    output: PathBuf,
    /// The numbers of the rooms to draw [default: all, in the order that they are met]
    #[arg(long, value_name = "3,7,9", value_delimiter = ',', allow_negative_numbers = true)]
    #[arg(conflicts_with_all = ["count", "no_rests"])]
    rooms: Vec<i64>,
    /// Draw at most this many rooms, evenly spread from the first that is met to the last
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..))]
    count: Option<u32>,
    /// Leave out the rooms that were made as rests
    #[arg(long)]
    no_rests: bool,
    /// Write only its number above each room
    #[arg(long)]
    no_captions: bool,
    /// Pixels along a tile, from 1 to 16
    #[arg(long, value_name = "PIXELS", value_parser = parse_scale, default_value = "12")]
    scale: u32,
}

impl RoomsCommand {
    pub(crate) fn run(self) -> CommandResult {
        let (name, contents, inputs) = match &self.file {
            Some(path) => (path.display().to_string(), files::open(path)?, vec![path.clone()]),
            None => {
                let (seed, config) = self.config.load_with_seed(self.seed.clone())?;
                (format!("Seed {}", clip(seed.as_str())), config.generate(&seed)?, config.inputs)
            }
        };
        let Contents::World(world) = contents else {
            return Err(Failure::bad_input(format!("{name}: a bare layout has no tiles to draw")));
        };
        let mut notice = "";
        let crossings = match all_crossings(&world) {
            Err(ProofError::NoRoute) => {
                notice = " No route wins this world, so none is drawn.";
                Vec::new()
            }
            other => other.map_err(|error| file_failure(Path::new(&name), error))?,
        };
        let rooms = self.chosen_rooms(&world, &crossings)?;
        let cards: Vec<_> = rooms.iter().map(|&it| self.card(&world, it, &crossings)).collect();
        let sheets: Vec<_> = ((1..).zip(card_sheets(&cards)))
            .map(|(number, bytes)| (sheet_path(&self.output, number), bytes))
            .collect();
        sheets.iter().try_for_each(|(path, _)| files::refuse_to_overwrite(&inputs, path))?;
        files::write_all(&sheets)?;
        let written: Vec<_> = sheets.iter().map(|(path, _)| path.display().to_string()).collect();
        let count = counted(rooms.len(), "room");
        files::print(&format!("{name}: {count}.{notice} Wrote {}.", written.join(", ")))
    }

    fn chosen_rooms(&self, world: &World, crossings: &[Crossing]) -> Result<Vec<RoomId>, Failure> {
        let labelled = |&label: &i64| {
            let found = world.layout.rooms().find(|(_, room)| room.label == label);
            found.map(|(id, _)| id).ok_or_else(|| {
                Failure::bad_input(format!("--rooms: this world has no room {label}"))
            })
        };
        if !self.rooms.is_empty() {
            return self.rooms.iter().map(labelled).collect();
        }
        let is_rest = |room| world.design(room).is_some_and(|design| design.role == Role::Rest);
        let mut rooms: Vec<_> = world.layout.rooms().map(|(id, _)| id).collect();
        rooms.retain(|&room| !(self.no_rests && is_rest(room)));
        if rooms.is_empty() {
            return Err(Failure::bad_input("--no-rests: every room of this world is a rest"));
        }
        let first_met = |room| crossings.iter().position(|it| it.room == room);
        rooms.sort_by_cached_key(|&room| first_met(room).unwrap_or(usize::MAX));
        let count = self.count.map_or(rooms.len(), |count| rooms.len().min(count as usize));
        Ok((0..count).map(|index| rooms[index * (rooms.len() - 1) / (count - 1).max(1)]).collect())
    }

    fn card(&self, world: &World, room: RoomId, crossings: &[Crossing]) -> Card {
        let first = crossings.iter().position(|it| it.room == room).unwrap_or(crossings.len());
        // The first visit goes on after a key is taken.
        let visit = crossings[first..].iter().take_while(|it| it.room == room).count();
        let (bright, later) = crossings[first..].split_at(visit);
        let mut picture = CloseUp::of_room(world, room).scale(self.scale);
        picture = bright.iter().map(path).fold(picture, CloseUp::path);
        let later = later.iter().filter(|it| it.room == room);
        picture = later.map(path).fold(picture, CloseUp::dim_path);
        let caption = if self.no_captions {
            format!("room {}", world.layout[room].label)
        } else {
            caption(world, room, bright.first().map(|it| it.keys))
        };
        picture.caption(&caption).card()
    }
}

/// The winning route's crossings, and then the exploring route's of the rooms that are left.
fn all_crossings(world: &World) -> Result<Vec<Crossing>, ProofError> {
    let mut all = crossings(world, &winning_route(world)?);
    let mut is_crossed = vec![false; world.layout.room_count()];
    all.iter().for_each(|it| is_crossed[it.room.index()] = true);
    if is_crossed.contains(&false) {
        let explored = crossings(world, &exploring_route(world)?);
        all.extend(explored.into_iter().filter(|it| !is_crossed[it.room.index()]));
    }
    Ok(all)
}

fn path(crossing: &Crossing) -> Vec<(i32, i32)> {
    let bodies = crossing.moments.iter().map(|moment| moment.body);
    bodies.map(|body| (body.x / PIXEL, body.y / PIXEL - PATH_HEIGHT)).collect()
}

/// Says what a room was made to be, and which abilities are among the keys held on coming in.
fn caption(world: &World, room: RoomId, held: Option<KeySet>) -> String {
    let (layout, design) = (&world.layout, world.design(room));
    let biome = format!("{:?}", layout[room].biome).to_lowercase();
    let mut heading = format!("room {}, {biome}", layout[room].label);
    let mut notes = Vec::new();
    if let Some(design) = design {
        heading += &format!(", {}", design.role.name().replace('_', " "));
        if !design.motif.is_empty() {
            heading += &format!(": {}", design.motif);
        }
        notes.extend((!design.twist.is_empty()).then(|| format!("twist: {}", design.twist)));
        notes.extend(design.lesson.map(|it| format!("{}: {}", it.name(), design.theme)));
        notes.extend(design.needed_joiner.then(|| "needed the joiner".to_owned()));
    }
    notes.push(match held.map(|keys| layout.keys.names(keys & layout.keys.abilities())) {
        None => "on no route".to_owned(),
        Some(names) if names.is_empty() => "holds no ability".to_owned(),
        Some(names) => format!("holds {}", names.join(", ")),
    });
    format!("{heading}\n{}", notes.join("; "))
}

/// The name of a sheet, counted from 1.
fn sheet_path(first: &Path, number: usize) -> PathBuf {
    if number == 1 {
        return first.to_owned();
    }
    let mut name = first.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{number}.png"));
    first.with_file_name(name)
}
