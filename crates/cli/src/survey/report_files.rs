//! The files that a survey writes: a table, a plot and a contact sheet.

use std::path::PathBuf;

use clap::Args;
use keyhollow_export::{Thumbnail, contact_sheet};
use keyhollow_io::AtomicFile;
use keyhollow_io::arguments::png_path;

use super::SeedResult;
use super::distribution::rounded;
use super::measure::Measure;
use super::summary::SurveySummary;
use crate::failure::{CommandResult, Failure};
use crate::files::{self, file_failure};

/// The most worlds on a contact sheet.
const SHEET_LIMIT: u64 = 64;

#[derive(Args)]
pub(super) struct ReportArgs {
    /// Write a table with a row for each seed
    #[arg(long, value_name = "FILE.csv")]
    csv: Option<PathBuf>,
    /// Draw a histogram of each measure, and the difficulty curve
    #[arg(long, value_name = "FILE.png", value_parser = png_path)]
    plot: Option<PathBuf>,
    /// Draw the worlds of the first 64 seeds side by side
    #[arg(long, value_name = "FILE.png", value_parser = png_path)]
    sheet: Option<PathBuf>,
}

impl ReportArgs {
    /// Whether the world that comes after so many others is on the contact sheet.
    pub(super) fn is_on_sheet(&self, earlier: u64) -> bool {
        self.sheet.is_some() && earlier < SHEET_LIMIT
    }
}

pub(super) struct ReportFiles {
    table: Option<AtomicFile>,
    plot: Option<AtomicFile>,
    sheet: Option<AtomicFile>,
    thumbnails: Vec<Thumbnail>,
}

impl ReportFiles {
    /// Every file is begun at once, so that a wrong path does not cost a long survey.
    pub(super) fn begin(paths: &ReportArgs, inputs: &[PathBuf]) -> Result<Self, Failure> {
        let mut taken = Vec::new();
        let mut begin_file = |path: &Option<PathBuf>| {
            let Some(path) = path else { return Ok(None) };
            files::refuse_to_overwrite(inputs, path)?;
            if taken.contains(path) {
                return Err(file_failure(path, "two outputs have this name"));
            }
            taken.push(path.clone());
            Ok(Some(AtomicFile::new(path)?))
        };
        let (mut table, plot, sheet) =
            (begin_file(&paths.csv)?, begin_file(&paths.plot)?, begin_file(&paths.sheet)?);
        if let Some(table) = &mut table {
            let names: Vec<_> = Measure::ALL.iter().map(|measure| measure.name()).collect();
            table.write(format!("seed,ms,{},error\n", names.join(",")).as_bytes())?;
        }
        Ok(Self { table, plot, sheet, thumbnails: Vec::new() })
    }

    pub(super) fn add(&mut self, result: &mut SeedResult) -> CommandResult {
        self.thumbnails.extend(result.thumbnail.take());
        if let Some(table) = &mut self.table {
            table.write(csv_row(result).as_bytes())?;
        }
        Ok(())
    }

    pub(super) fn finish(mut self, summary: &SurveySummary, caption: &str) -> CommandResult {
        if let Some(plot) = &mut self.plot {
            plot.write(&summary.as_plot(caption).png())?;
        }
        if let Some(sheet) = &mut self.sheet {
            sheet.write(&contact_sheet(caption, &self.thumbnails))?;
        }
        Ok([self.table, self.plot, self.sheet]
            .into_iter()
            .flatten()
            .try_for_each(AtomicFile::finish)?)
    }
}

/// A seed's line of the table. An error is always quoted.
fn csv_row(result: &SeedResult) -> String {
    let cells = Measure::ALL.iter().map(|measure| {
        let value = result.outcome.as_ref().ok().and_then(|it| it.values.get(measure));
        value.map_or_else(|| ",".to_owned(), |&value| format!(",{}", rounded(value)))
    });
    let error = result.outcome.as_ref().err().map(|it| it.message.replace('"', "\"\""));
    let error = error.map(|error| format!("\"{error}\"")).unwrap_or_default();
    let (seed, time) = (result.seed, rounded(result.milliseconds));
    format!("{seed},{time}{},{error}\n", cells.collect::<String>())
}
