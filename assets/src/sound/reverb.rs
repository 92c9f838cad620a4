//! The echo of a cave: four delay lines that feed each other.

use super::TICK;

/// Lengths in samples. They are primes, so that echoes seldom fall together.
const DIFFUSERS: [usize; 3] = [163, 379, 557];
const LINES: [usize; 4] = [1427, 1871, 2393, 2971];

struct Delay {
    held: Vec<f32>,
    at: usize,
}

impl Delay {
    fn new(length: usize) -> Self {
        Self { held: vec![0.0; length], at: 0 }
    }

    fn oldest(&self) -> f32 {
        self.held[self.at]
    }

    fn push(&mut self, sample: f32) {
        // Numbers very near zero are slow to compute with.
        self.held[self.at] = if sample.abs() < 1e-12 { 0.0 } else { sample };
        self.at = if self.at + 1 == self.held.len() { 0 } else { self.at + 1 };
    }
}

pub(super) struct Reverb {
    diffusers: [Delay; 3],
    lines: [Delay; 4],
    /// The share that survives a trip along each line.
    kept: [f32; 4],
    /// What leaves each line, with its treble dulled.
    dulled: [f32; 4],
}

impl Reverb {
    /// An echo that falls by 60 decibels in `seconds`.
    pub(super) fn new(seconds: f32) -> Self {
        Self {
            diffusers: DIFFUSERS.map(Delay::new),
            lines: LINES.map(Delay::new),
            kept: LINES.map(|length| 0.001_f32.powf(length as f32 * TICK / seconds)),
            dulled: [0.0; 4],
        }
    }

    /// Takes the next sample, and gives the echo on the left and on the right.
    pub(super) fn answer(&mut self, mut sample: f32) -> [f32; 2] {
        for diffuser in &mut self.diffusers {
            let fed = sample + 0.6 * diffuser.oldest();
            sample = diffuser.oldest() - 0.6 * fed;
            diffuser.push(fed);
        }
        for line in 0..LINES.len() {
            self.dulled[line] =
                0.45 * self.dulled[line] + 0.55 * self.kept[line] * self.lines[line].oldest();
        }
        let [a, b, c, d] = self.dulled;
        let stirred = [a + b + c + d, a - b + c - d, a + b - c - d, a - b - c + d];
        for (line, stirred) in self.lines.iter_mut().zip(stirred) {
            line.push(0.5 * stirred + 0.25 * sample);
        }
        [a + d, b + c]
    }
}
