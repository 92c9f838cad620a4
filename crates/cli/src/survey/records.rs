//! The files that a survey writes: a table, a plot and a contact sheet.

use std::path::PathBuf;

use clap::Args;
use keyhollow_export::{Thumbnail, contact_sheet};
use keyhollow_io::Draft;
use keyhollow_io::arguments::png_path;

use super::Trial;
use super::measure::Measure;
use super::spread::rounded;
use super::tally::Tally;
use crate::failure::{Failure, Outcome};
use crate::files::{self, blame};

/// The most worlds on a contact sheet.
const SHEET_LIMIT: u64 = 64;

#[derive(Args)]
pub(super) struct Paths {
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

impl Paths {
    /// Whether the world that comes after so many others is on the contact sheet.
    pub(super) fn shows(&self, earlier: u64) -> bool {
        self.sheet.is_some() && earlier < SHEET_LIMIT
    }
}

pub(super) struct Records {
    table: Option<Draft>,
    plot: Option<Draft>,
    sheet: Option<Draft>,
    thumbnails: Vec<Thumbnail>,
}

impl Records {
    /// Every file is begun at once, so that a wrong path does not cost a long survey.
    pub(super) fn begin(paths: &Paths, inputs: &[PathBuf]) -> Result<Self, Failure> {
        let mut taken = Vec::new();
        let mut draft = |path: &Option<PathBuf>| {
            let Some(path) = path else { return Ok(None) };
            files::protect(inputs, path)?;
            if taken.contains(path) {
                return Err(blame(path, "two outputs have this name"));
            }
            taken.push(path.clone());
            Ok(Some(Draft::new(path)?))
        };
        let (mut table, plot, sheet) =
            (draft(&paths.csv)?, draft(&paths.plot)?, draft(&paths.sheet)?);
        if let Some(table) = &mut table {
            let names: Vec<_> = Measure::ALL.iter().map(|measure| measure.name()).collect();
            table.write(format!("seed,ms,{},error\n", names.join(",")).as_bytes())?;
        }
        Ok(Self { table, plot, sheet, thumbnails: Vec::new() })
    }

    pub(super) fn add(&mut self, trial: &mut Trial) -> Outcome {
        self.thumbnails.extend(trial.thumbnail.take());
        Ok(self.table.as_mut().map_or(Ok(()), |table| table.write(row(trial).as_bytes()))?)
    }

    pub(super) fn finish(mut self, tally: &Tally, caption: &str) -> Outcome {
        if let Some(plot) = &mut self.plot {
            plot.write(&tally.as_plot(caption).png())?;
        }
        if let Some(sheet) = &mut self.sheet {
            sheet.write(&contact_sheet(caption, &self.thumbnails))?;
        }
        Ok([self.table, self.plot, self.sheet].into_iter().flatten().try_for_each(Draft::finish)?)
    }
}

fn row(trial: &Trial) -> String {
    let cells = Measure::ALL.iter().map(|measure| {
        let value = trial.outcome.as_ref().ok().and_then(|it| it.values.get(measure));
        value.map_or_else(|| ",".to_owned(), |&value| format!(",{}", rounded(value)))
    });
    let error = trial.outcome.as_ref().err().map(|it| it.message.replace('"', "\"\""));
    let error = error.map(|error| format!("\"{error}\"")).unwrap_or_default();
    let (seed, time) = (trial.seed, rounded(trial.milliseconds));
    format!("{seed},{time}{},{error}\n", cells.collect::<String>())
}
