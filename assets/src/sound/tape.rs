//! A stereo recording that sounds are mixed onto, and its loudness.

use super::reverb::Reverb;
use super::{RATE, samples};

/// No sample is louder than this, which leaves room for sounds that play together.
const CEILING: f32 = 0.6;
/// The ear sums loudness over about this many seconds.
const HEARING: f32 = 0.1;

/// A sample on the left and one on the right.
pub(super) type Frame = [f32; 2];

#[derive(Default)]
pub(super) struct Tape(Vec<Frame>);

impl Tape {
    /// Adds a sound in the middle, from the second `start` on.
    pub(super) fn mix(&mut self, sound: &[f32], start: f32, level: f32) {
        let at = samples(start);
        self.0.resize(self.0.len().max(at + sound.len()), [0.0; 2]);
        mix(&mut self.0[at..], sound, level, 0.0);
    }

    /// As heard in a room whose echo is `wet` times as strong and lasts `seconds`.
    pub(super) fn echoing(mut self, wet: f32, seconds: f32) -> Self {
        let mut reverb = Reverb::new(wet, seconds);
        self.0.resize(self.0.len() + samples(seconds), [0.0; 2]);
        self.0.iter_mut().for_each(|frame| *frame = reverb.echoed(*frame));
        let is_heard = |frame: &Frame| frame[0].abs().max(frame[1].abs()) > 1e-4;
        self.0.truncate(self.0.iter().rposition(is_heard).unwrap_or(0));
        self
    }

    /// Its samples, [mastered](master).
    pub(super) fn master(&self, decibels: f32) -> Vec<i16> {
        master(self.0.iter().copied(), self.0.len(), decibels).collect()
    }
}

/// Adds a sound to some frames. `pan` goes from -1 on the left to 1 on the right.
pub(super) fn mix<'a>(
    frames: impl IntoIterator<Item = &'a mut Frame>,
    sound: &[f32],
    level: f32,
    pan: f32,
) {
    let [left, right] = [1.0 - pan, 1.0 + pan].map(|share| level * (share / 2.0).sqrt());
    for (frame, sample) in frames.into_iter().zip(sound) {
        *frame = [frame[0] + sample * left, frame[1] + sample * right];
    }
}

/// Left and right by turns, with the loudest moment of the first `heard` frames at `decibels` if
/// the ceiling allows.
pub(super) fn master(
    frames: impl Iterator<Item = Frame> + Clone,
    heard: usize,
    decibels: f32,
) -> impl Iterator<Item = i16> {
    let (window, mut rehearsal) = (samples(HEARING), frames.clone().take(heard));
    let (mut loudest, mut peak) = (0.0_f32, 0.0_f32);
    for _ in 0..heard.div_ceil(window) {
        let mut power = 0.0;
        for sample in rehearsal.by_ref().take(window).flatten() {
            (power, peak) = (power + sample * sample, peak.max(sample.abs()));
        }
        loudest = loudest.max((power / (2 * window) as f32).sqrt());
    }
    let gain = (10.0_f32.powf(decibels / 20.0) / loudest).min(CEILING / peak);
    frames.flatten().map(move |sample| (sample * gain * f32::from(i16::MAX)) as i16)
}

/// The WAV file of a [`master`].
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
