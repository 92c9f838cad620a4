//! A tone or a hiss that glides from one pitch to another as it dies away.

use std::f32::consts::{PI, TAU};

use super::{TICK, samples};

#[derive(Clone, Copy, Debug)]
enum Wave {
    Pure,
    /// A square wave with round corners.
    Reedy,
    /// Noise in a band around the pitch.
    Hiss,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Sweep {
    wave: Wave,
    /// In hertz, up to 4000.
    pitches: (f32, f32),
    seconds: f32,
    attack: f32,
    /// How many times a second its loudness trembles.
    flutter: f32,
}

pub(super) fn tone(from: f32, to: f32, seconds: f32) -> Sweep {
    Sweep { wave: Wave::Pure, pitches: (from, to), seconds, attack: 0.004, flutter: 0.0 }
}

pub(super) fn buzz(from: f32, to: f32, seconds: f32) -> Sweep {
    Sweep { wave: Wave::Reedy, ..tone(from, to, seconds) }
}

pub(super) fn hiss(from: f32, to: f32, seconds: f32) -> Sweep {
    Sweep { wave: Wave::Hiss, ..tone(from, to, seconds) }
}

impl Sweep {
    /// Rising for this share of its length before it falls.
    pub(super) fn swelling(self, share: f32) -> Self {
        Self { attack: share * self.seconds, ..self }
    }

    pub(super) fn fluttering(self, flutter: f32) -> Self {
        Self { flutter, ..self }
    }

    pub(super) fn render(self) -> Vec<f32> {
        let (count, (mut pitch, end)) = (samples(self.seconds), self.pitches);
        let glide = (end / pitch).powf(1.0 / count as f32);
        let (mut turn, mut noise) = (0.0_f32, Noise { bits: pitch.to_bits(), low: 0.0, band: 0.0 });
        let next = |index: usize| {
            let time = index as f32 * TICK;
            pitch *= glide;
            turn = (turn + pitch * TICK) % 1.0;
            let sample = match self.wave {
                Wave::Pure => (TAU * turn).sin(),
                Wave::Reedy => 0.7 * (2.5 * (TAU * turn).sin()).tanh(),
                Wave::Hiss => noise.next(pitch),
            };
            let fall = ((self.seconds - time) / (self.seconds - self.attack)).min(1.0);
            let tremble = 0.6 + 0.4 * (TAU * self.flutter * time).cos();
            sample * (time / self.attack).min(1.0) * fall * fall * tremble
        };
        (0..count).map(next).collect()
    }
}

/// White noise through a band-pass filter.
struct Noise {
    bits: u32,
    low: f32,
    band: f32,
}

impl Noise {
    fn next(&mut self, pitch: f32) -> f32 {
        self.bits = self.bits.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let (white, step) = (self.bits as i32 as f32 / i32::MAX as f32, 2.0 * PI * pitch * TICK);
        self.low += step * self.band;
        self.band += step * (white - self.low - 0.6 * self.band);
        // A low band is narrow, and lets less through.
        0.7 * self.band / step.sqrt()
    }
}
