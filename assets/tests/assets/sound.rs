//! Sound effects and music.

use std::collections::BTreeSet;

use keyhollow_assets::sound::{Effect, Music, RATE};

const SECOND: usize = RATE as usize;

/// The left and right channels of a WAV file, from -1 to 1.
fn channels(wav: &[u8]) -> [Vec<f32>; 2] {
    let word = |at: usize| u32::from_le_bytes(wav[at..at + 4].try_into().unwrap()) as usize;
    assert_eq!([&wav[..4], &wav[8..16], &wav[36..40]], [&b"RIFF"[..], b"WAVEfmt ", b"data"]);
    assert_eq!([word(4), word(24), word(40)], [wav.len() - 8, SECOND, wav.len() - 44]);
    assert_eq!([&wav[20..24], &wav[32..36]], [[1, 0, 2, 0], [4, 0, 16, 0]]);
    [0, 2].map(|side| {
        let sample = |frame: &[u8]| i16::from_le_bytes([frame[side], frame[side + 1]]);
        wav[44..].chunks(4).map(|frame| f32::from(sample(frame)) / 32768.0).collect()
    })
}

fn peak(samples: &[f32]) -> f32 {
    samples.iter().fold(0.0, |peak, sample| sample.abs().max(peak))
}

fn mean(samples: &[f32]) -> f32 {
    samples.iter().sum::<f32>() / samples.len() as f32
}

/// How sharply the wave bends at each sample. A click is a lone sharp bend.
fn bends(samples: &[f32]) -> Vec<f32> {
    samples.windows(3).map(|three| three[0] - 2.0 * three[1] + three[2]).collect()
}

fn clicks_when_looped(samples: &[f32]) -> bool {
    let across = bends(&[&samples[samples.len() - 200..], &samples[..200]].concat());
    let around = peak(&across[..196]).max(peak(&across[202..]));
    peak(&across[196..202]) > 1.5 * around + 1e-3
}

#[test]
fn effects_answer_at_once_and_neither_clip_nor_click() {
    for effect in Effect::ALL {
        for side in channels(&effect.wav()) {
            assert!((0.03..=0.6).contains(&peak(&side)), "{effect:?} peaks at {}", peak(&side));
            assert!(peak(&side[..SECOND / 25]) > 0.01, "{effect:?} starts late");
            assert!(side[0] == 0.0 && peak(&side[side.len() - 8..]) < 1e-3, "{effect:?} clicks");
            assert!(mean(&side).abs() < 0.005, "{effect:?} is off centre");
            assert!(side.len() < 7 * SECOND, "{effect:?} drags on");
        }
    }
}

#[test]
fn no_two_effects_are_alike() {
    let distinct: BTreeSet<_> = Effect::ALL.iter().map(|effect| effect.wav()).collect();
    assert_eq!(distinct.len(), Effect::ALL.len());
}

#[test]
fn music_is_quiet_never_silent_and_loops_without_a_seam() {
    let mut lengths = BTreeSet::new();
    for music in Music::all() {
        let sides = channels(&music.wav());
        assert!(lengths.insert(sides[0].len()), "{music:?} is another piece over again");
        for side in sides {
            assert!((30..90).contains(&(side.len() / SECOND)), "{music:?}");
            assert!(peak(&side) < 0.5, "{music:?} peaks at {}", peak(&side));
            assert!(side.chunks_exact(SECOND).all(|second| peak(second) > 0.02), "{music:?}");
            assert!(!clicks_when_looped(&side), "{music:?} has a seam");
            let cuts = (1..=20).filter(|cut| clicks_when_looped(&side[..side.len() - cut * 997]));
            assert!(cuts.count() >= 10, "a wrong cut of {music:?} would pass");
        }
    }
}
