//! `pieces`: says what each piece needs and how hard it is, and draws it.

use std::path::PathBuf;

use clap::Args;
use keyhollow_export::{CloseUp, card_sheet};
use keyhollow_generator::Config;
use keyhollow_generator::design::{PieceReport, PieceWay, piece_reports, piece_reports_of};
use keyhollow_world::text;

use crate::failure::{CommandResult, Failure};
use crate::files::{self, file_failure, print};
use crate::world_args::ConfigArgs;

/// The pixels along a tile in the picture.
const SCALE: u32 = 10;

#[derive(Args)]
pub(crate) struct PiecesCommand {
    /// A file of pieces [default: those of the config]
    file: Option<PathBuf>,
    #[command(flatten)]
    config: ConfigArgs,
    /// Only the pieces whose motif or name holds this text
    #[arg(long, value_name = "TEXT")]
    only: Option<String>,
    /// A .png to draw them in, each at its greatest stretch that works, with its way across
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl PiecesCommand {
    pub(crate) fn run(self) -> CommandResult {
        if let Some(output) = self.output.as_ref().filter(|it| files::extension(it) != "png") {
            return Err(file_failure(output, "pieces are drawn in a .png"));
        }
        let mut reports = self.reports(self.config.load()?.source.config())?;
        if let Some(only) = &self.only {
            reports.retain(|it| it.motif.contains(only) || it.name.contains(only));
            if reports.is_empty() {
                return Err(Failure::bad_input(format!(
                    "no motif or piece has \"{only}\" in its name"
                )));
            }
        }
        let pieces: Vec<_> =
            reports.chunk_by(|a, b| (&a.file, a.line) == (&b.file, b.line)).collect();
        for stretches in &pieces {
            let PieceReport { motif, name, kind, file, line, .. } = &stretches[0];
            print(&format!("{motif}: {name} ({kind}; {file}, line {line})"))?;
            stretches.iter().try_for_each(|report| print(&describe(report)))?;
        }
        if let Some(output) = &self.output {
            let cards: Vec<_> = pieces.iter().map(|stretches| close_up(stretches).card()).collect();
            files::write_all(&[(output.clone(), card_sheet(&cards))])?;
        }
        let faulty = pieces.iter().filter(|it| it.iter().all(|report| report.fault.is_some()));
        let blame = |it: &&[PieceReport]| {
            let PieceReport { name, file, line, fault, .. } = &it[0];
            format!(
                "{file}, line {line}: the piece \"{name}\" {}",
                fault.as_deref().unwrap_or_default()
            )
        };
        match faulty.map(blame).collect::<Vec<_>>() {
            faults if faults.is_empty() => print(&format!("All {} pieces work.", pieces.len())),
            faults => Err(Failure::faulty(faults.join("\n"))),
        }
    }

    fn reports(&self, config: &Config) -> Result<Vec<PieceReport>, Failure> {
        let Some(path) = &self.file else { return Ok(piece_reports(config)) };
        let bytes = keyhollow_io::read(path, Config::SIZE_LIMIT);
        let bytes = bytes.map_err(|error| file_failure(path, error))?;
        Ok(piece_reports_of(&text::decode(&bytes), &path.display().to_string(), config)?)
    }
}

fn describe(report: &PieceReport) -> String {
    let PieceReport { stretch, size, forward, back, fault, .. } = report;
    let outcome = match fault {
        Some(fault) => format!("left out: it {fault}"),
        None => format!("across: {}; back: {}", describe_ways(forward), describe_ways(back)),
    };
    format!("  stretch {stretch}, {}x{}, {outcome}", size.width, size.height)
}

fn describe_ways(ways: &[PieceWay]) -> String {
    let describe = |PieceWay { needs, chance, hardest, leaps, .. }: &PieceWay| {
        let needs = if needs.is_empty() { "no ability".to_owned() } else { needs.join(" and ") };
        format!("{needs} {chance}% (hardest from {hardest}, leaps {leaps})")
    };
    let ways: Vec<_> = ways.iter().map(describe).collect();
    if ways.is_empty() { "no way".to_owned() } else { ways.join(" or ") }
}

fn close_up(stretches: &[PieceReport]) -> CloseUp<'_> {
    let report = stretches.iter().rfind(|it| it.fault.is_none()).unwrap_or(&stretches[0]);
    let caption = format!("{}\n{}", report.motif, report.name);
    let picture = CloseUp::of(&report.world, report.tiles.grown(1)).scale(SCALE).caption(&caption);
    let path = |ways: &[PieceWay]| ways.first().map(|way| way.path.clone()).unwrap_or_default();
    picture.dim_path(path(&report.back)).path(path(&report.forward))
}
