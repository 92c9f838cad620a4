//! A stereo recording that sounds are mixed onto.

use super::reverb::Reverb;
use super::{RATE, samples};

/// No sample is louder than this, which leaves room for sounds that play together.
const CEILING: f32 = 0.6;
/// The ear sums loudness over about this many seconds.
const HEARING: f32 = 0.1;
/// An echo has died away after this many seconds.
const LONGEST_ECHO: f32 = 5.0;

pub(super) struct Tape {
    frames: Vec<[f32; 2]>,
    /// Whether what rings past the end is heard at the start. If not, the tape grows.
    loops: bool,
}

impl Tape {
    pub(super) fn once() -> Self {
        Self { frames: Vec::new(), loops: false }
    }

    pub(super) fn looped(seconds: f32) -> Self {
        Self { frames: vec![[0.0; 2]; samples(seconds)], loops: true }
    }

    /// Adds a sound from the second `start` on. `pan` goes from -1 on the left to 1 on the right.
    pub(super) fn mix(&mut self, sound: &[f32], start: f32, level: f32, pan: f32) {
        let [left, right] = [1.0 - pan, 1.0 + pan].map(|share| level * (share / 2.0).sqrt());
        let mut at = samples(start);
        if !self.loops {
            self.frames.resize(self.frames.len().max(at + sound.len()), [0.0; 2]);
        }
        for sample in sound {
            if at >= self.frames.len() {
                at = 0;
            }
            let frame = &mut self.frames[at];
            *frame = [frame[0] + sample * left, frame[1] + sample * right];
            at += 1;
        }
    }

    /// As heard in a room whose echo is `wet` times as strong and lasts `seconds`.
    pub(super) fn echoing(mut self, wet: f32, seconds: f32) -> Self {
        let mut reverb = Reverb::new(seconds.min(LONGEST_ECHO));
        let length = self.frames.len();
        if self.loops {
            // The start must already hold the echo of the end.
            for frame in &self.frames[length.saturating_sub(samples(LONGEST_ECHO))..] {
                reverb.answer(frame[0] + frame[1]);
            }
        } else {
            self.frames.resize(length + samples(seconds), [0.0; 2]);
        }
        for frame in &mut self.frames {
            let [left, right] = reverb.answer(frame[0] + frame[1]);
            *frame = [frame[0] + wet * left, frame[1] + wet * right];
        }
        if !self.loops {
            let is_heard = |frame: &[f32; 2]| frame[0].abs().max(frame[1].abs()) > 1e-4;
            self.frames.truncate(self.frames.iter().rposition(is_heard).unwrap_or(0));
        }
        self
    }

    /// Left and right by turns, with the loudest moment at `decibels` if the ceiling allows.
    pub(super) fn master(&self, decibels: f32) -> Vec<i16> {
        let (all, window) = (self.frames.as_flattened(), 2 * samples(HEARING));
        let power = |part: &[f32]| part.iter().map(|sample| sample * sample).sum::<f32>();
        let loudest = (all.chunks(window).map(power).fold(0.0, f32::max) / window as f32).sqrt();
        let peak = all.iter().fold(0.0, |peak, sample| sample.abs().max(peak));
        let gain = (10.0_f32.powf(decibels / 20.0) / loudest).min(CEILING / peak);
        all.iter().map(|sample| (sample * gain * f32::from(i16::MAX)) as i16).collect()
    }
}

/// The WAV file of a [master](Tape::master).
pub(super) fn wav(samples: &[i16]) -> Vec<u8> {
    let length = 2 * samples.len() as u32;
    let mut file = Vec::with_capacity(44 + length as usize);
    file.extend([*b"RIFF", (36 + length).to_le_bytes(), *b"WAVE", *b"fmt "].as_flattened());
    // 16 bytes of format: plain samples in two channels, four bytes a frame, 16 bits each.
    let format = [16, 1 | 2 << 16, RATE, 4 * RATE, 4 | 16 << 16];
    file.extend(format.map(u32::to_le_bytes).as_flattened());
    file.extend([*b"data", length.to_le_bytes()].as_flattened());
    file.extend(samples.iter().flat_map(|sample| sample.to_le_bytes()));
    file
}
