//! `survey`: makes a world from each of many seeds, and reports how they turn out.

mod distribution;
mod measure;
mod report_files;
mod summary;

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

use crate::failure::{CommandResult, Failure};
use crate::files;
use crate::world_args::{ConfigArgs, LoadedConfig};
use measure::Measurements;
use report_files::ReportFiles;
use summary::SurveySummary;

/// Results are added up after each batch, so that memory does not grow with the number of seeds.
/// A batch has this many seeds for each job.
const SEEDS_PER_JOB: u64 = 128;

#[derive(Args)]
pub(crate) struct SurveyCommand {
    /// The seeds from A up to but not including B
    #[arg(long, value_name = "A..B", value_parser = seed_range, allow_hyphen_values = true)]
    seeds: Range<u64>,
    #[command(flatten)]
    config: ConfigArgs,
    /// Add the slow measures, which play each world through
    #[arg(long, conflicts_with = "layout_only")]
    walk: bool,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    report_files: report_files::ReportArgs,
    /// How many worlds to make at once, from 1 to 256 [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..=256))]
    jobs: Option<u64>,
}

/// What came of one seed.
struct SeedResult {
    seed: u64,
    /// The time that generation took, without the measuring.
    milliseconds: f64,
    outcome: Result<Measurements, Failure>,
    thumbnail: Option<Thumbnail>,
}

impl SurveyCommand {
    pub(crate) fn run(self) -> CommandResult {
        let config = self.config.load()?;
        let mut report_files = ReportFiles::begin(&self.report_files, &config.inputs)?;
        let jobs = self.jobs.unwrap_or(rayon::current_num_threads() as u64);
        let Range { start, end } = self.seeds;
        // It is drawn on standard error, and only if that is a terminal.
        let style = ProgressStyle::with_template("{wide_bar} {pos} of {len} worlds, {eta} left");
        let progress =
            ProgressBar::new(end - start).with_style(style.expect("the template is sound"));
        config.measure_pieces();
        let mut summary = SurveySummary::default();
        for first in (start..end).step_by((jobs * SEEDS_PER_JOB) as usize) {
            let batch = first..end.min(first.saturating_add(jobs * SEEDS_PER_JOB));
            let results = in_parallel(batch, jobs, |seed| {
                let wants_thumbnail = self.report_files.is_on_sheet(seed - start);
                let result = SeedResult::of(&config, seed, self.walk, wants_thumbnail);
                progress.inc(1);
                result
            });
            for mut result in results {
                report_files.add(&mut result)?;
                summary.add(result);
            }
        }
        progress.finish_and_clear();
        files::print(&if self.json { summary.as_json() } else { summary.as_text() })?;
        report_files.finish(&summary, &format!("{}, seeds {start}..{end}", self.config.name()))?;
        summary.outcome()
    }
}

/// The result of each seed, in order, worked out on `jobs` threads.
///
/// These are plain threads, not rayon's. The generator uses rayon, and a rayon thread that waits
/// inside one world would start on another seed, so the first would be charged with both times.
fn in_parallel(
    seeds: Range<u64>,
    jobs: u64,
    run_seed: impl Fn(u64) -> SeedResult + Sync,
) -> Vec<SeedResult> {
    let waiting = Mutex::new(seeds);
    let next_seed = || waiting.lock().ok()?.next();
    let work = || std::iter::from_fn(next_seed).map(&run_seed).collect::<Vec<_>>();
    let mut results: Vec<_> = thread::scope(|scope| {
        let jobs: Vec<_> = (0..jobs).map(|_| scope.spawn(work)).collect();
        jobs.into_iter().flat_map(|job| job.join().expect("a seed's panic is caught")).collect()
    });
    results.sort_by_key(|result| result.seed);
    results
}

impl SeedResult {
    fn of(config: &LoadedConfig, seed: u64, walk: bool, wants_thumbnail: bool) -> Self {
        let began = Instant::now();
        let (mut milliseconds, mut thumbnail) = (0.0, None);
        // A survey is how a rare bug is found, so it must survive a panic and name its seed.
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
            let contents = config.generate(&Seed::from(seed));
            milliseconds = began.elapsed().as_secs_f64() * 1000.0;
            let contents = contents?;
            if wants_thumbnail {
                let drawn = Thumbnail::of(&contents, &format!("seed {seed}"));
                thumbnail = Some(drawn.map_err(Failure::faulty)?);
            }
            Measurements::of(&contents, walk).map_err(Failure::faulty)
        }));
        let outcome =
            outcome.unwrap_or_else(|_| Err(Failure::faulty("a bug stopped the generator")));
        Self { seed, milliseconds, outcome, thumbnail }
    }
}
