//! Scaling a sound to a stated loudness, as 16-bit samples.

use super::{StereoFrame, sample_count};

/// No sample is louder than this, which leaves room for sounds that play together.
const PEAK_LIMIT: f32 = 0.6;
/// Loudness is measured over windows this long, which is about what the ear sums over.
const WINDOW_SECONDS: f32 = 0.1;

/// Interleaved samples, scaled so that the loudest window of the first `measured` frames is at
/// `decibels`, or lower if a peak would then pass [`PEAK_LIMIT`].
pub(super) fn normalised(
    frames: impl Iterator<Item = StereoFrame> + Clone,
    measured: usize,
    decibels: f32,
) -> impl Iterator<Item = i16> {
    let window = sample_count(WINDOW_SECONDS);
    let mut unmeasured = frames.clone().take(measured);
    let (mut loudest, mut peak) = (0.0_f32, 0.0_f32);
    for _ in 0..measured.div_ceil(window) {
        let mut power = 0.0;
        for sample in unmeasured.by_ref().take(window).flatten() {
            power += sample * sample;
            peak = peak.max(sample.abs());
        }
        loudest = loudest.max((power / (2 * window) as f32).sqrt());
    }
    let gain = (10.0_f32.powf(decibels / 20.0) / loudest).min(PEAK_LIMIT / peak);
    frames.flatten().map(move |sample| (sample * gain * f32::from(i16::MAX)) as i16)
}
