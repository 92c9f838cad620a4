//! Every sound of the game, synthesised as a WAV file. Sounds are made on each call: keep them.

mod effect;
mod instrument;
mod loudness;
mod mix;
mod music;
mod reverb;
mod score;
mod sequencer;
mod sweep;
mod wav;

pub use effect::Effect;
pub use music::Music;

/// Samples a second in each of the two channels.
pub const RATE: u32 = 32_000;

/// The time from one sample to the next.
const SAMPLE_SECONDS: f32 = 1.0 / RATE as f32;

/// A sample on the left and one on the right.
type StereoFrame = [f32; 2];

const SILENCE: StereoFrame = [0.0; 2];

/// How many samples of one channel last so long.
fn sample_count(seconds: f32) -> usize {
    (seconds * RATE as f32).round() as usize
}
