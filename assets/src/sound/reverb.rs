//! The echo of a cave: three all-pass filters that smear a sound, then four delay lines that feed
//! each other.

use super::{SAMPLE_SECONDS, StereoFrame};

/// Lengths in samples. They are primes, so that echoes seldom fall together.
const DIFFUSERS: [usize; 3] = [163, 379, 557];
const LINES: [usize; 4] = [1427, 1871, 2393, 2971];
/// How much of its output a diffuser feeds back.
const DIFFUSION: f32 = 0.6;
/// The share of its strength that a sound has left when it has fallen by 60 decibels.
const MINUS_60_DECIBELS: f32 = 0.001;

#[derive(Clone)]
struct DelayLine {
    samples: Vec<f32>,
    position: usize,
}

impl DelayLine {
    fn new(length: usize) -> Self {
        Self { samples: vec![0.0; length], position: 0 }
    }

    fn oldest(&self) -> f32 {
        self.samples[self.position]
    }

    fn push(&mut self, sample: f32) {
        // Numbers very near zero are slow to compute with.
        self.samples[self.position] = if sample.abs() < 1e-12 { 0.0 } else { sample };
        self.position = if self.position + 1 == self.samples.len() { 0 } else { self.position + 1 };
    }
}

#[derive(Clone)]
pub(super) struct Reverb {
    /// The strength of the echo beside the sound.
    wet: f32,
    diffusers: [DelayLine; 3],
    lines: [DelayLine; 4],
    /// The share that survives a trip along each line.
    decay: [f32; 4],
    /// What leaves each line, with its treble dulled.
    filtered: [f32; 4],
}

impl Reverb {
    /// An echo that is `wet` times as strong as the sound, and falls by 60 decibels in `seconds`.
    pub(super) fn new(wet: f32, seconds: f32) -> Self {
        Self {
            wet,
            diffusers: DIFFUSERS.map(DelayLine::new),
            lines: LINES.map(DelayLine::new),
            decay: LINES
                .map(|length| MINUS_60_DECIBELS.powf(length as f32 * SAMPLE_SECONDS / seconds)),
            filtered: [0.0; 4],
        }
    }

    /// Takes the next frame, and adds the echo to it.
    pub(super) fn process(&mut self, [left, right]: StereoFrame) -> StereoFrame {
        let mut sample = left + right;
        for diffuser in &mut self.diffusers {
            let fed = sample + DIFFUSION * diffuser.oldest();
            sample = diffuser.oldest() - DIFFUSION * fed;
            diffuser.push(fed);
        }
        // A low-pass filter, so that the treble dies away first.
        for line in 0..LINES.len() {
            self.filtered[line] =
                0.45 * self.filtered[line] + 0.55 * self.decay[line] * self.lines[line].oldest();
        }
        let [a, b, c, d] = self.filtered;
        // A Hadamard matrix sends each line into all four. Halved, it keeps the energy the same.
        let mixed = [a + b + c + d, a - b + c - d, a + b - c - d, a - b - c + d];
        for (line, mixed) in self.lines.iter_mut().zip(mixed) {
            line.push(0.5 * mixed + 0.25 * sample);
        }
        [left + self.wet * (a + d), right + self.wet * (b + c)]
    }
}
