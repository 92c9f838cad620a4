//! `survey`: makes a world from each of many seeds, and reports how they turn out.

mod measure;
mod spread;
mod tally;

use std::io::{self, IsTerminal, Write};
use std::ops::Range;
use std::panic::{self, AssertUnwindSafe};
use std::path::PathBuf;
use std::sync::Mutex;
use std::thread;
use std::time::Instant;

use clap::Args;
use keyhollow_world::Seed;

use crate::failure::{Failure, Outcome};
use crate::files::{self, Draft};
use crate::source::{Recipe, Source};
use measure::{Measure, Measures};
use spread::rounded;
use tally::Tally;

/// The seeds that each job gets through, on average, before the results are added up.
const BATCH: u64 = 128;

#[derive(Args)]
pub(crate) struct Survey {
    /// The seeds from A up to but not including B
    #[arg(long, value_name = "A..B", value_parser = seeds, allow_hyphen_values = true)]
    seeds: Range<u64>,
    #[command(flatten)]
    source: Source,
    /// Add the slow measures, which play each world through
    #[arg(long, conflicts_with = "layout_only")]
    walk: bool,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    /// Also write a table with a row for each seed
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// How many worlds to make at once, from 1 to 256 [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..=256))]
    jobs: Option<u64>,
}

fn seeds(text: &str) -> Result<Range<u64>, &'static str> {
    let ends = text.split_once("..").map(|(a, b)| (a.trim().parse(), b.trim().parse()));
    match ends {
        Some((Ok(first), Ok(end))) if first < end => Ok(first..end),
        Some((Ok(_), Ok(_))) => Err("B is left out, so it must be greater than A"),
        _ => Err("write two whole numbers from 0 up, such as 0..100"),
    }
}

/// What came of one seed.
struct Trial {
    seed: u64,
    /// The time that generation took, without the measuring.
    milliseconds: f64,
    outcome: Result<Measures, Failure>,
}

impl Survey {
    pub(crate) fn run(self) -> Outcome {
        let recipe = self.source.load()?;
        let mut table = None;
        if let Some(path) = &self.csv {
            files::protect(&recipe.inputs, path)?;
            let names: Vec<_> = Measure::ALL.iter().map(|measure| measure.name()).collect();
            let heading = format!("seed,ms,{},error\n", names.join(","));
            table.insert(Draft::new(path)?).write(heading.as_bytes())?;
        }
        let jobs = self.jobs.unwrap_or(rayon::current_num_threads() as u64);
        let mut tally = Tally::default();
        for first in self.seeds.clone().step_by((jobs * BATCH) as usize) {
            let batch = first..self.seeds.end.min(first.saturating_add(jobs * BATCH));
            let trials = self.try_all(&recipe, batch, jobs);
            if let Some(table) = &mut table {
                table.write(trials.iter().map(Trial::row).collect::<String>().as_bytes())?;
            }
            trials.into_iter().for_each(|trial| tally.add(trial));
        }
        show_progress("");
        files::print(&if self.json { tally.as_json() } else { tally.as_text() })?;
        table.map_or(Ok(()), Draft::finish)?;
        tally.outcome()
    }

    /// The jobs are plain threads, not rayon's: one of those that waits inside a world takes up
    /// another seed meanwhile, and the first would be charged with the time of both.
    fn try_all(&self, recipe: &Recipe, seeds: Range<u64>, jobs: u64) -> Vec<Trial> {
        let (waiting, trials) = (Mutex::new(seeds), Mutex::new(Vec::new()));
        let next = || waiting.lock().ok()?.next();
        let work = || {
            while let Some(seed) = next() {
                if seed % 8 == 0 {
                    let Range { start, end } = self.seeds;
                    show_progress(&format!("{} of {}", seed - start, end - start));
                }
                let trial = Trial::of(recipe, seed, self.walk);
                trials.lock().expect("no job panics").push(trial);
            }
        };
        thread::scope(|scope| (0..jobs).for_each(|_| drop(scope.spawn(work))));
        let mut trials = trials.into_inner().expect("no job panics");
        trials.sort_by_key(|trial| trial.seed);
        trials
    }
}

/// Writes over the line that a person is watching, if there is one.
fn show_progress(text: &str) {
    if io::stderr().is_terminal() {
        write!(io::stderr(), "{text:44}\r").ok();
    }
}

impl Trial {
    fn of(recipe: &Recipe, seed: u64, walk: bool) -> Self {
        let (began, mut milliseconds) = (Instant::now(), 0.0);
        // A survey is how a rare bug is found, so it must outlive one and name its seed.
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
            let contents = recipe.make(&Seed::from(seed));
            milliseconds = began.elapsed().as_secs_f64() * 1000.0;
            Measures::of(&contents?, walk).map_err(Failure::faulty)
        }));
        let outcome =
            outcome.unwrap_or_else(|_| Err(Failure::faulty("a bug stopped the generator")));
        Self { seed, milliseconds, outcome }
    }

    fn row(&self) -> String {
        let cells = Measure::ALL.iter().map(|measure| {
            let value = self.outcome.as_ref().ok().and_then(|it| it.values.get(measure));
            value.map_or_else(|| ",".to_owned(), |&value| format!(",{}", rounded(value)))
        });
        let error = self.outcome.as_ref().err().map(|it| it.message.replace('"', "\"\""));
        let error = error.map(|error| format!("\"{error}\"")).unwrap_or_default();
        let (seed, time) = (self.seed, rounded(self.milliseconds));
        format!("{seed},{time}{},{error}\n", cells.collect::<String>())
    }
}
