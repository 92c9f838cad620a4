//! Every sound of the game, synthesised as a WAV file. Sounds are made on each call: keep them.

mod effect;
mod music;
mod performance;
mod reverb;
mod score;
mod sweep;
mod tape;
mod voice;

pub use effect::Effect;
pub use music::Music;

/// Samples a second in each of the two channels.
pub const RATE: u32 = 32_000;

/// The time from one sample to the next, in seconds.
const TICK: f32 = 1.0 / RATE as f32;

fn samples(seconds: f32) -> usize {
    (seconds * RATE as f32).round() as usize
}
