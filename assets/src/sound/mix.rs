//! Mixing mono sounds into stereo.

use super::loudness::normalised;
use super::reverb::Reverb;
use super::{SILENCE, StereoFrame, sample_count};

/// The tail of a reverb is cut where it falls below this.
const INAUDIBLE: f32 = 1e-4;

/// Stereo frames that sounds are added to. It grows to hold them.
#[derive(Default)]
pub(super) struct MixBuffer(Vec<StereoFrame>);

impl MixBuffer {
    /// Adds a sound to both channels alike, from the second `start` on.
    pub(super) fn add(&mut self, sound: &[f32], start: f32, level: f32) {
        let first = sample_count(start);
        self.0.resize(self.0.len().max(first + sound.len()), SILENCE);
        mix_into(&mut self.0[first..], sound, level, 0.0);
    }

    /// As heard in a room whose echo is `wet` times as strong and lasts `seconds`.
    pub(super) fn with_reverb(mut self, wet: f32, seconds: f32) -> Self {
        let mut reverb = Reverb::new(wet, seconds);
        self.0.resize(self.0.len() + sample_count(seconds), SILENCE);
        for frame in &mut self.0 {
            *frame = reverb.process(*frame);
        }
        let is_heard = |frame: &StereoFrame| frame[0].abs().max(frame[1].abs()) > INAUDIBLE;
        self.0.truncate(self.0.iter().rposition(is_heard).unwrap_or(0));
        self
    }

    /// Its samples, [scaled](normalised) to a loudness.
    pub(super) fn samples(&self, decibels: f32) -> Vec<i16> {
        normalised(self.0.iter().copied(), self.0.len(), decibels).collect()
    }
}

/// Adds a sound to some frames. `pan` goes from -1 on the left to 1 on the right.
pub(super) fn mix_into<'a>(
    frames: impl IntoIterator<Item = &'a mut StereoFrame>,
    sound: &[f32],
    level: f32,
    pan: f32,
) {
    // The square root keeps the power the same wherever the sound is panned.
    let [left, right] = [1.0 - pan, 1.0 + pan].map(|share| level * (share / 2.0).sqrt());
    for (frame, sample) in frames.into_iter().zip(sound) {
        *frame = [frame[0] + sample * left, frame[1] + sample * right];
    }
}
