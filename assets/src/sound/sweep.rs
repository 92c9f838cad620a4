//! A tone or a hiss that glides from one pitch to another as it dies away.

use std::f32::consts::{PI, TAU};

use super::{SAMPLE_SECONDS, sample_count};

#[derive(Clone, Copy, Debug)]
enum Waveform {
    Sine,
    /// A square wave with round corners.
    SoftSquare,
    /// Noise in a band around the pitch.
    Hiss,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Sweep {
    wave: Waveform,
    /// The pitch at its start and at its end, in hertz up to 4000.
    pitches: (f32, f32),
    seconds: f32,
    /// The seconds that it takes to reach full strength.
    attack: f32,
    /// How many times a second its loudness trembles.
    tremolo: f32,
}

pub(super) fn tone(from: f32, to: f32, seconds: f32) -> Sweep {
    Sweep { wave: Waveform::Sine, pitches: (from, to), seconds, attack: 0.004, tremolo: 0.0 }
}

pub(super) fn buzz(from: f32, to: f32, seconds: f32) -> Sweep {
    Sweep { wave: Waveform::SoftSquare, ..tone(from, to, seconds) }
}

pub(super) fn hiss(from: f32, to: f32, seconds: f32) -> Sweep {
    Sweep { wave: Waveform::Hiss, ..tone(from, to, seconds) }
}

impl Sweep {
    /// Rising to full strength over this share of its length, before it dies away.
    pub(super) fn with_attack(self, share: f32) -> Self {
        Self { attack: share * self.seconds, ..self }
    }

    pub(super) fn with_tremolo(self, tremolo: f32) -> Self {
        Self { tremolo, ..self }
    }

    pub(super) fn render(self) -> Vec<f32> {
        let count = sample_count(self.seconds);
        let (mut pitch, end) = self.pitches;
        let glide = (end / pitch).powf(1.0 / count as f32);
        let mut phase = 0.0_f32;
        let mut noise = BandNoise { bits: pitch.to_bits(), low: 0.0, band: 0.0 };
        let next = |index: usize| {
            let time = index as f32 * SAMPLE_SECONDS;
            pitch *= glide;
            phase = (phase + pitch * SAMPLE_SECONDS) % 1.0;
            let sample = match self.wave {
                Waveform::Sine => (TAU * phase).sin(),
                Waveform::SoftSquare => 0.7 * (2.5 * (TAU * phase).sin()).tanh(),
                Waveform::Hiss => noise.next(pitch),
            };
            let fall = ((self.seconds - time) / (self.seconds - self.attack)).min(1.0);
            let tremble = 0.6 + 0.4 * (TAU * self.tremolo * time).cos();
            sample * (time / self.attack).min(1.0) * fall * fall * tremble
        };
        (0..count).map(next).collect()
    }
}

/// White noise, from a linear congruential generator, through a state-variable band-pass filter.
struct BandNoise {
    bits: u32,
    low: f32,
    band: f32,
}

impl BandNoise {
    fn next(&mut self, pitch: f32) -> f32 {
        self.bits = self.bits.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let white = self.bits as i32 as f32 / i32::MAX as f32;
        let step = 2.0 * PI * pitch * SAMPLE_SECONDS;
        self.low += step * self.band;
        self.band += step * (white - self.low - 0.6 * self.band);
        // A low band is narrow and lets less through, so it is made louder to match.
        0.7 * self.band / step.sqrt()
    }
}
