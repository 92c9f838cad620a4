//! The quantiles of a measure over many worlds, in memory that does not grow with their number.

use std::collections::BTreeMap;

/// Values are kept to this many significant digits, so that there are only so many different ones.
const DIGITS: usize = 4;

/// A value as it is kept and shown.
pub(super) fn rounded(value: f64) -> f64 {
    format!("{value:.*e}", DIGITS - 1).parse().unwrap_or(value)
}

#[derive(Default)]
pub(super) struct Distribution {
    /// How often each value was seen, by its bits. No value is negative, so they sort by size.
    counts: BTreeMap<u64, u64>,
    count: u64,
    sum: f64,
}

impl Distribution {
    pub(super) fn add(&mut self, value: f64) {
        *self.counts.entry(rounded(value).abs().to_bits()).or_default() += 1;
        self.count += 1;
        self.sum += value;
    }

    /// Each value, with how often it was seen.
    pub(super) fn counts(&self) -> Vec<(f64, u64)> {
        self.counts.iter().map(|(&bits, &count)| (f64::from_bits(bits), count)).collect()
    }

    /// The figures that a survey prints, each with its name.
    pub(super) fn figures(&self) -> [(&'static str, f64); 6] {
        [
            ("min", self.quantile(0.0)),
            ("p10", self.quantile(0.1)),
            ("median", self.quantile(0.5)),
            ("p90", self.quantile(0.9)),
            ("max", self.quantile(1.0)),
            ("mean", rounded(self.sum / self.count.max(1) as f64)),
        ]
    }

    /// The value that this share of all values lies below, interpolated between the two nearest.
    pub(super) fn quantile(&self, share: f64) -> f64 {
        let rank = share * self.count.saturating_sub(1) as f64;
        let (low, high) = (self.ranked(rank.floor() as u64), self.ranked(rank.ceil() as u64));
        rounded(low + (high - low) * rank.fract())
    }

    /// The value that `rank` others come before, in order of size.
    fn ranked(&self, rank: u64) -> f64 {
        let mut passed = 0;
        for (&bits, count) in &self.counts {
            passed += count;
            if passed > rank {
                return f64::from_bits(bits);
            }
        }
        0.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn distribution(values: impl IntoIterator<Item = f64>) -> Distribution {
        let mut distribution = Distribution::default();
        values.into_iter().for_each(|value| distribution.add(value));
        distribution
    }

    #[test]
    fn figures_are_those_of_the_sorted_values() {
        let figures = distribution([30.0, 0.0, 10.0, 100.0]).figures().map(|(_, value)| value);
        assert_eq!(figures, [0.0, 3.0, 20.0, 79.0, 100.0, 35.0]);
        assert_eq!(distribution([0.012_345_6]).quantile(0.5), 0.01235);
    }

    #[test]
    fn many_values_take_little_memory() {
        let distribution = distribution((0..50_000).map(|step| 1.0 + f64::from(step) / 50_000.0));
        assert_eq!((distribution.counts.len(), distribution.quantile(0.5)), (1001, 1.5));
    }
}
