//! The echo of a cave: four delay lines that feed each other.

use super::TICK;
use super::tape::Frame;

/// Lengths in samples. They are primes, so that echoes seldom fall together.
const DIFFUSERS: [usize; 3] = [163, 379, 557];
const LINES: [usize; 4] = [1427, 1871, 2393, 2971];

#[derive(Clone)]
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

#[derive(Clone)]
pub(super) struct Reverb {
    /// The strength of the echo beside the sound.
    wet: f32,
    diffusers: [Delay; 3],
    lines: [Delay; 4],
    /// The share that survives a trip along each line.
    kept: [f32; 4],
    /// What leaves each line, with its treble dulled.
    dulled: [f32; 4],
}

impl Reverb {
    /// An echo that is `wet` times as strong as the sound, and falls by 60 decibels in `seconds`.
    pub(super) fn new(wet: f32, seconds: f32) -> Self {
        Self {
            wet,
            diffusers: DIFFUSERS.map(Delay::new),
            lines: LINES.map(Delay::new),
            kept: LINES.map(|length| 0.001_f32.powf(length as f32 * TICK / seconds)),
            dulled: [0.0; 4],
        }
    }

    /// Takes the next frame, and adds the echo to it.
    pub(super) fn echoed(&mut self, [left, right]: Frame) -> Frame {
        let mut sample = left + right;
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
        [left + self.wet * (a + d), right + self.wet * (b + c)]
    }
}
