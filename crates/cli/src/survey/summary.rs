//! Adds up the worlds of a survey, in the order of their seeds, and puts the result into words.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_export::Plot;
use serde_json::json;

use super::SeedResult;
use super::distribution::{Distribution, rounded};
use super::measure::Measure;
use crate::failure::{CommandResult, Failure};

/// Rooms are compared within each run of this many worlds: about what one player will ever see.
const WORLDS_PER_RUN: usize = 30;
/// The most failed seeds that are listed, and the most key orders that are told apart.
const FAILURE_LIMIT: usize = 100;
const ORDER_LIMIT: usize = 10_000;

#[derive(Default)]
pub(super) struct SurveySummary {
    worlds: u64,
    failed: u64,
    /// How many of the failures are the fault of the config.
    refused: u64,
    failures: Vec<(u64, String)>,
    milliseconds: Distribution,
    distributions: BTreeMap<Measure, Distribution>,
    key_orders: BTreeSet<u64>,
    repeated_rooms: RepeatedRooms,
    shared_combinations: SharedCombinations,
}

/// Compares each two worlds of a run by their combinations of motif, twist and biome.
#[derive(Default)]
struct SharedCombinations {
    run: Vec<BTreeSet<u64>>,
    /// For each two worlds, the share of the smaller set that is in the other too.
    shares: Distribution,
    has_pair: bool,
}

impl SharedCombinations {
    fn add(&mut self, combinations: BTreeSet<u64>) {
        if combinations.is_empty() {
            return;
        } else if self.run.len() == WORLDS_PER_RUN {
            self.run.clear();
        }
        for earlier in &self.run {
            let shared = earlier.intersection(&combinations).count();
            self.shares.add(shared as f64 / earlier.len().min(combinations.len()) as f64);
            self.has_pair = true;
        }
        self.run.push(combinations);
    }
}

/// Counts the rooms whose tiles were seen before in their run.
#[derive(Default)]
struct RepeatedRooms {
    seen: BTreeSet<u64>,
    worlds: usize,
    rooms: usize,
    repeated: usize,
}

impl RepeatedRooms {
    fn add(&mut self, rooms: &[u64]) {
        if self.worlds.is_multiple_of(WORLDS_PER_RUN) {
            self.seen.clear();
        }
        self.worlds += 1;
        self.rooms += rooms.len();
        self.repeated += rooms.iter().filter(|&&room| !self.seen.insert(room)).count();
    }

    fn share(&self) -> Option<f64> {
        (self.rooms > 0).then(|| rounded(self.repeated as f64 / self.rooms as f64))
    }
}

impl SurveySummary {
    pub(super) fn add(&mut self, result: SeedResult) {
        self.worlds += 1;
        self.milliseconds.add(result.milliseconds);
        match result.outcome {
            Ok(measurements) => {
                for (measure, value) in measurements.values {
                    self.distributions.entry(measure).or_default().add(value);
                }
                if self.key_orders.len() < ORDER_LIMIT {
                    self.key_orders.insert(measurements.key_order);
                }
                self.repeated_rooms.add(&measurements.room_tiles);
                self.shared_combinations.add(measurements.combinations);
            }
            Err(failure) => {
                self.failed += 1;
                self.refused += u64::from(failure.is_bad_input());
                if self.failures.len() < FAILURE_LIMIT {
                    self.failures.push((result.seed, failure.message));
                }
            }
        }
    }

    /// A config that every seed refuses is bad input; any other failure is a faulty world.
    pub(super) fn outcome(&self) -> CommandResult {
        match self.failures.first() {
            None => Ok(()),
            Some((_, message)) if self.refused == self.worlds => Err(Failure::bad_input(message)),
            Some(_) => {
                Err(Failure::faulty(format!("{} of {} seeds failed", self.failed, self.worlds)))
            }
        }
    }

    fn distributions(&self) -> impl Iterator<Item = (&'static str, &Distribution)> {
        let measures =
            self.distributions.iter().map(|(measure, distribution)| (measure.name(), distribution));
        let SharedCombinations { shares, has_pair, .. } = &self.shared_combinations;
        let shared = has_pair.then_some(("shared_combinations", shares));
        std::iter::once(("ms", &self.milliseconds)).chain(measures).chain(shared)
    }

    pub(super) fn as_json(&self) -> String {
        let figures = |distribution: &Distribution| BTreeMap::from(distribution.figures());
        let measures: BTreeMap<_, _> =
            self.distributions().map(|(name, it)| (name, figures(it))).collect();
        let failures =
            self.failures.iter().map(|(seed, error)| json!({"seed": seed, "error": error}));
        json!({
            "worlds": self.worlds,
            "failed": self.failed,
            "median_ms": self.milliseconds.quantile(0.5),
            "failures": failures.collect::<Vec<_>>(),
            "key_orders": self.key_orders.len(),
            "repeated_rooms": self.repeated_rooms.share(),
            "measures": measures,
        })
        .to_string()
    }

    pub(super) fn as_plot(&self, caption: &str) -> Plot {
        let mut plot = Plot::new(&format!("{caption}; medians in gold"));
        let is_fifth = |name| Measure::DANGER.iter().any(|fifth| fifth.name() == name);
        for (name, distribution) in self.distributions().filter(|&(name, _)| !is_fifth(name)) {
            plot.histogram(name, &distribution.counts(), distribution.quantile(0.5));
        }
        let steps = Measure::DANGER.iter().map(|fifth| {
            let danger = self.distributions.get(fifth)?;
            Some([0.1, 0.5, 0.9].map(|share| danger.quantile(share)))
        });
        if let Some(steps) = steps.collect::<Option<Vec<_>>>() {
            plot.curve("danger, by fifths", &steps);
        }
        plot
    }

    pub(super) fn as_text(&self) -> String {
        let (worlds, failed, median) = (self.worlds, self.failed, self.milliseconds.quantile(0.5));
        let row = |name: &str, cells: [String; 6]| {
            cells.iter().fold(format!("{name:22}"), |row, cell| format!("{row} {cell:>9}"))
        };
        let mut lines = vec![
            format!("worlds: {worlds}   failed: {failed}   median: {median} ms\n"),
            row("", self.milliseconds.figures().map(|(name, _)| name.to_owned())),
        ];
        for (name, distribution) in self.distributions() {
            lines.push(row(name, distribution.figures().map(|(_, value)| value.to_string())));
        }
        lines.push(format!("\n{:22} {:>9}", "key_orders", self.key_orders.len()));
        lines.extend(
            self.repeated_rooms.share().map(|it| format!("{:22} {it:>9}", "repeated_rooms")),
        );
        lines.extend(
            self.failures.iter().map(|(seed, error)| format!("seed {seed} failed: {error}")),
        );
        if self.failed > FAILURE_LIMIT as u64 {
            lines.push(format!("and {} more", self.failed - FAILURE_LIMIT as u64));
        }
        lines.join("\n")
    }
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::super::measure::Measurements;
    use super::*;

    fn summary(
        outcomes: impl IntoIterator<Item = Result<Measurements, Failure>>,
    ) -> (Value, Option<u8>) {
        let mut summary = SurveySummary::default();
        for (seed, outcome) in (0..).zip(outcomes) {
            summary.add(SeedResult { seed, milliseconds: 1.5, outcome, thumbnail: None });
        }
        let status = summary.outcome().err().map(|failure| failure.status);
        (serde_json::from_str(&summary.as_json()).unwrap(), status)
    }

    #[test]
    fn rooms_repeat_only_within_a_run_and_key_orders_count_once() {
        let world = |number| Measurements {
            key_order: number % 7,
            room_tiles: vec![1000, number],
            ..Measurements::default()
        };
        let (json, status) = summary((0..60).map(|number| Ok(world(number))));
        assert_eq!(json["repeated_rooms"], rounded(58.0 / 120.0));
        assert_eq!((&json["key_orders"], status), (&json!(7), None));
    }

    #[test]
    fn each_two_worlds_share_a_part_of_the_smaller_ones_combinations() {
        let worlds: [&[u64]; 4] = [&[1, 2, 3, 4], &[], &[3, 4], &[4, 5, 6, 7]];
        let world = |it: &[u64]| {
            Ok(Measurements { combinations: it.iter().copied().collect(), ..Default::default() })
        };
        let shared = &summary(worlds.map(world)).0["measures"]["shared_combinations"];
        assert_eq!([&shared["min"], &shared["median"], &shared["max"]], [0.25, 0.5, 1.0]);
        assert!(summary([world(&[1])]).0["measures"]["shared_combinations"].is_null());
    }

    #[test]
    fn failures_are_all_counted_and_the_first_are_listed() {
        let failures = (0..150).map(|_| Err(Failure::bad_input("too few rooms")));
        let (json, status) =
            summary([Ok(Measurements::default())].into_iter().chain(failures.clone()));
        assert_eq!((&json["worlds"], &json["failed"], status), (&json!(151), &json!(150), Some(1)));
        assert_eq!(json["failures"].as_array().unwrap().len(), FAILURE_LIMIT);
        assert_eq!(json["failures"][0], json!({"seed": 1, "error": "too few rooms"}));
        assert_eq!(summary(failures).1, Some(2));
    }
}
