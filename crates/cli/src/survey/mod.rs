//! `survey`: makes a world from each of many seeds, and reports how they turn out.

mod measure;
mod records;
mod spread;
mod tally;

use std::ops::Range;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Mutex;
use std::thread;
use std::time::Instant;

use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};
use keyhollow_export::Thumbnail;
use keyhollow_io::arguments::seed_range;
use keyhollow_world::Seed;

use crate::failure::{Failure, Outcome};
use crate::files;
use crate::source::{Recipe, Source};
use measure::Measures;
use records::Records;
use tally::Tally;

/// The seeds that each job gets through, on average, before the results are added up.
const BATCH: u64 = 128;

#[derive(Args)]
pub(crate) struct Survey {
    /// The seeds from A up to but not including B
    #[arg(long, value_name = "A..B", value_parser = seed_range, allow_hyphen_values = true)]
    seeds: Range<u64>,
    #[command(flatten)]
    source: Source,
    /// Add the slow measures, which play each world through
    #[arg(long, conflicts_with = "layout_only")]
    walk: bool,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    records: records::Paths,
    /// How many worlds to make at once, from 1 to 256 [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..=256))]
    jobs: Option<u64>,
}

/// What came of one seed.
struct Trial {
    seed: u64,
    /// The time that generation took, without the measuring.
    milliseconds: f64,
    outcome: Result<Measures, Failure>,
    thumbnail: Option<Thumbnail>,
}

impl Survey {
    pub(crate) fn run(self) -> Outcome {
        let recipe = self.source.load()?;
        let mut records = Records::begin(&self.records, &recipe.inputs)?;
        let jobs = self.jobs.unwrap_or(rayon::current_num_threads() as u64);
        let Range { start, end } = self.seeds;
        // It is drawn on standard error, and only if that is a terminal.
        let style = ProgressStyle::with_template("{wide_bar} {pos} of {len} worlds, {eta} left");
        let progress =
            ProgressBar::new(end - start).with_style(style.expect("the template is sound"));
        let mut tally = Tally::default();
        for first in (start..end).step_by((jobs * BATCH) as usize) {
            let batch = first..end.min(first.saturating_add(jobs * BATCH));
            let trials = in_parallel(batch, jobs, |seed| {
                let trial = Trial::of(&recipe, seed, self.walk, self.records.shows(seed - start));
                progress.inc(1);
                trial
            });
            for mut trial in trials {
                records.add(&mut trial)?;
                tally.add(trial);
            }
        }
        progress.finish_and_clear();
        files::print(&if self.json { tally.as_json() } else { tally.as_text() })?;
        records.finish(&tally, &format!("{}, seeds {start}..{end}", self.source.name()))?;
        tally.outcome()
    }
}

/// The jobs are plain threads, not rayon's: one of those that waits inside a world takes up
/// another seed meanwhile, and the first would be charged with the time of both.
fn in_parallel(seeds: Range<u64>, jobs: u64, trial: impl Fn(u64) -> Trial + Sync) -> Vec<Trial> {
    let waiting = Mutex::new(seeds);
    let work = || Vec::from_iter(std::iter::from_fn(|| waiting.lock().ok()?.next()).map(&trial));
    let mut trials: Vec<_> = thread::scope(|scope| {
        let jobs: Vec<_> = (0..jobs).map(|_| scope.spawn(work)).collect();
        jobs.into_iter().flat_map(|job| job.join().expect("a trial outlives a panic")).collect()
    });
    trials.sort_by_key(|trial| trial.seed);
    trials
}

impl Trial {
    fn of(recipe: &Recipe, seed: u64, walk: bool, is_shown: bool) -> Self {
        let (began, mut milliseconds, mut thumbnail) = (Instant::now(), 0.0, None);
        // A survey is how a rare bug is found, so it must outlive one and name its seed.
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
            let contents = recipe.make(&Seed::from(seed));
            milliseconds = began.elapsed().as_secs_f64() * 1000.0;
            let contents = contents?;
            if is_shown {
                let drawn = Thumbnail::of(&contents, &format!("seed {seed}"));
                thumbnail = Some(drawn.map_err(Failure::faulty)?);
            }
            Measures::of(&contents, walk).map_err(Failure::faulty)
        }));
        let outcome =
            outcome.unwrap_or_else(|_| Err(Failure::faulty("a bug stopped the generator")));
        Self { seed, milliseconds, outcome, thumbnail }
    }
}
