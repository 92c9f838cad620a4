//! `check`: judges a world file, and gives its faults, or its walkthrough and hardest jumps.

use std::path::PathBuf;

use clap::Args;
use keyhollow_export::MapPicture;
use keyhollow_io::arguments::png_path;
use keyhollow_motion::TICKS_PER_SECOND;
use keyhollow_proof::{
    Jump, ProofError, Report, check_layout, check_world, walkthrough, winning_route,
};
use keyhollow_world::file::Contents;
use keyhollow_world::{KeyId, Layout, RoomId, ThingKind, World};
use serde_json::json;

use crate::describe::{counted, describe_contents};
use crate::failure::{CommandResult, Failure};
use crate::files::{self, file_failure};
use crate::hardest_jumps;
use crate::outputs::ScaleArg;

/// The most faults that are put into words. `--json` and the picture have them all.
const FAULTS_SHOWN: usize = 12;

#[derive(Args)]
pub(crate) struct CheckCommand {
    /// A world or a bare layout: .ron, .json or .tmx
    file: PathBuf,
    /// Print the judgement as JSON
    #[arg(long)]
    json: bool,
    /// Draw the file, with its faults ringed and the way to the first one traced
    #[arg(long, value_name = "FILE.png", value_parser = png_path)]
    picture: Option<PathBuf>,
    #[command(flatten)]
    scale: ScaleArg,
}

/// One part of a walkthrough: the way to a key, or else to the goal.
struct WalkthroughStep {
    key: Option<KeyId>,
    rooms: Vec<RoomId>,
    /// When it ends, counted from the start. A bare layout has no time.
    seconds: Option<f64>,
}

impl CheckCommand {
    pub(crate) fn run(self) -> CommandResult {
        let contents = files::open(&self.file)?;
        let (report, steps, jumps) = judge(&contents).map_err(|error| match error {
            ProofError::NoRoute => Failure::faulty(format!("{}: {error}", self.file.display())),
            _ => file_failure(&self.file, error),
        })?;
        let describe = if self.json { as_json } else { as_text };
        files::print(&describe(&contents, &report, &steps, &jumps))?;
        if let Some(path) = self.picture {
            let mut picture = MapPicture::of(&contents)
                .scale(self.scale.pixels)
                .numbered(steps.iter().filter_map(|step| step.key));
            for fault in &report.faults {
                picture = picture.fault(fault.room, fault.tile);
            }
            let way = report.faults.first().map_or(&[][..], |fault| &fault.way);
            let bytes = picture.way(way).png().map_err(|error| file_failure(&path, error))?;
            files::write_all(&[(path, bytes)])?;
        }
        match report.faults.len() {
            0 => Ok(()),
            faults => Err(Failure::faulty(format!(
                "{} has {}",
                self.file.display(),
                counted(faults, "fault")
            ))),
        }
    }
}

/// The report and, if it is sound, the walkthrough and the hardest jumps.
fn judge(contents: &Contents) -> Result<(Report, Vec<WalkthroughStep>, Vec<Jump>), ProofError> {
    let report = match contents {
        Contents::Layout(layout) => check_layout(layout)?,
        Contents::World(world) => check_world(world)?,
    };
    let steps = match contents {
        _ if !report.is_sound() => Vec::new(),
        Contents::Layout(layout) => (walkthrough(layout)?.into_iter())
            .map(|errand| WalkthroughStep { key: errand.key, rooms: errand.rooms, seconds: None })
            .collect(),
        Contents::World(world) => timed_steps(world)?,
    };
    let jumps = match contents {
        Contents::World(world) if report.is_sound() => hardest_jumps::find(world)?,
        _ => Vec::new(),
    };
    Ok((report, steps, jumps))
}

/// The walkthrough of a world, from the route that the proof plays.
fn timed_steps(world: &World) -> Result<Vec<WalkthroughStep>, ProofError> {
    let (mut steps, mut rooms, mut ticks) = (Vec::new(), Vec::new(), 0);
    for leg in winning_route(world)?.legs {
        ticks += leg.inputs.len();
        rooms.extend(leg.rooms);
        rooms.dedup();
        // A leg that ends at a teleporter is only part of a step.
        let thing = world.things[leg.thing];
        if !matches!(thing.kind, ThingKind::Teleporter { .. }) {
            let seconds = Some(ticks as f64 / f64::from(TICKS_PER_SECOND));
            steps.push(WalkthroughStep {
                key: thing.key(),
                rooms: std::mem::take(&mut rooms),
                seconds,
            });
        }
    }
    Ok(steps)
}

fn verdicts(report: &Report) -> [(&'static str, bool); 4] {
    let verdicts = report.verdicts;
    [
        ("winnable", verdicts.winnable),
        ("softlock_free", verdicts.softlock_free),
        ("order_kept", verdicts.order_kept),
        ("keys_needed", verdicts.keys_needed),
    ]
}

/// Whether the tiles pass their proof. They are judged only if there are some and the graph holds.
fn tiles_proved(contents: &Contents, report: &Report) -> Option<bool> {
    let graph_holds = verdicts(report).iter().all(|&(_, holds)| holds);
    (graph_holds && matches!(contents, Contents::World(_))).then(|| report.is_sound())
}

fn labels(layout: &Layout, rooms: &[RoomId]) -> Vec<i64> {
    rooms.iter().map(|&room| layout[room].label).collect()
}

/// A time as minutes and seconds, with the space that follows it.
fn clock_column(seconds: f64) -> String {
    let seconds = seconds.round() as u64;
    format!("{:2}:{:02}  ", seconds / 60, seconds % 60)
}

fn as_text(
    contents: &Contents,
    report: &Report,
    steps: &[WalkthroughStep],
    jumps: &[Jump],
) -> String {
    let layout = contents.layout();
    let judgement = if report.is_sound() { "Sound" } else { "Faulty" };
    let mut lines = vec![format!("{judgement}: {}.", describe_contents(contents))];
    let tiles = tiles_proved(contents, report).map(|holds| ("tiles_proved", holds));
    for (name, holds) in verdicts(report).into_iter().chain(tiles) {
        lines.push(format!("  {name:14} {}", if holds { "yes" } else { "NO" }));
    }
    lines.push(if report.is_sound() { "\nWalkthrough:" } else { "\nFaults:" }.to_owned());
    for (number, fault) in (1..).zip(report.faults.iter().take(FAULTS_SHOWN)) {
        lines.push(format!("{number:3}. {}", fault.describe(layout)));
    }
    if report.faults.len() > FAULTS_SHOWN {
        lines.push(format!(
            "     and {} more, which --json lists",
            report.faults.len() - FAULTS_SHOWN
        ));
    }
    let name = |step: &WalkthroughStep| step.key.map_or("the goal", |key| &layout.keys[key].name);
    let width = steps.iter().map(|step| name(step).chars().count()).max().unwrap_or_default();
    for (number, step) in (1..).zip(steps) {
        let clock = step.seconds.map(clock_column).unwrap_or_default();
        let rooms: Vec<_> = labels(layout, &step.rooms).iter().map(i64::to_string).collect();
        lines.push(format!(
            "{number:3}. {clock}{:width$}  rooms {}",
            name(step),
            rooms.join(" > ")
        ));
    }
    if !jumps.is_empty() {
        lines.push("\nHardest jumps:".to_owned());
    }
    for (number, jump) in (1..).zip(jumps) {
        lines.push(format!("{number:3}. {}", hardest_jumps::as_text(jump, layout)));
    }
    lines.join("\n")
}

fn as_json(
    contents: &Contents,
    report: &Report,
    steps: &[WalkthroughStep],
    jumps: &[Jump],
) -> String {
    let layout = contents.layout();
    let faults = report.faults.iter().map(|fault| {
        json!({
            "kind": fault.kind.name(),
            "room": layout[fault.room].label,
            "tile": fault.tile.map(|at| [at.x, at.y]),
            "keys": layout.keys.names(fault.keys),
            "way": labels(layout, &fault.way),
            "text": fault.describe(layout),
        })
    });
    let steps = steps.iter().map(|step| {
        json!({
            "key": step.key.map(|key| &layout.keys[key].name),
            "rooms": labels(layout, &step.rooms),
            "seconds": step.seconds.map(|time| (time * 100.0).round() / 100.0),
        })
    });
    let mut judgement = json!({
        "sound": report.is_sound(),
        "tiles_proved": tiles_proved(contents, report),
        "faults": faults.collect::<Vec<_>>(),
        "walkthrough": steps.collect::<Vec<_>>(),
        "hardest_jumps": Vec::from_iter(jumps.iter().map(|it| hardest_jumps::as_json(it, layout))),
    });
    for (name, holds) in verdicts(report) {
        judgement[name] = holds.into();
    }
    judgement.to_string()
}
