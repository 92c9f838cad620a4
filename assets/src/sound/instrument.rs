//! The instruments.

use std::f32::consts::TAU;

use super::sweep::{hiss, tone};
use super::{RATE, SAMPLE_SECONDS, sample_count};

/// An instrument gives the samples of a note, from its pitch in hertz and the seconds it is held.
pub(super) type Instrument = fn(f32, f32) -> Vec<f32>;

/// Each instrument, by its name in a score.
pub(super) const INSTRUMENTS: [(&str, Instrument); 11] = [
    ("harp", harp),
    ("bell", bell),
    ("marimba", marimba),
    ("flute", flute),
    ("horn", horn),
    ("strings", strings),
    ("bass", bass),
    ("drum", drum),
    ("shaker", shaker),
    ("drip", drip),
    ("wind", wind),
];

/// One sine wave of a note: its multiple of the pitch, its strength, and how fast it decays.
type Partial = (f32, f32, f32);

pub(super) fn harp(pitch: f32, held: f32) -> Vec<f32> {
    let partials = [(1.0, 1.0, 2.4), (2.0, 0.5, 4.0), (3.0, 0.24, 6.5), (4.0, 0.1, 10.0)];
    additive(&partials, pitch, 0.005, held, 0.9)
}

pub(super) fn bell(pitch: f32, held: f32) -> Vec<f32> {
    let partials = [(1.0, 0.8, 2.4), (1.003, 0.2, 1.8), (2.0, 0.22, 4.0), (4.07, 0.12, 11.0)];
    additive(&partials, pitch, 0.003, held, (held * 5.0).min(1.4))
}

pub(super) fn marimba(pitch: f32, held: f32) -> Vec<f32> {
    let partials = [(1.0, 1.0, 6.0), (3.98, 0.3, 24.0), (9.2, 0.06, 60.0)];
    additive(&partials, pitch, 0.003, held, (held * 2.0).min(0.4))
}

fn flute(pitch: f32, held: f32) -> Vec<f32> {
    // Two waves five hertz apart beat like a player's vibrato.
    let beating = (1.0 + 5.0 / pitch, 0.09, 0.0);
    additive(
        &[(1.0, 0.8, 0.5), beating, (2.0, 0.17, 0.8), (3.0, 0.07, 1.6)],
        pitch,
        0.06,
        held,
        0.2,
    )
}

pub(super) fn horn(pitch: f32, held: f32) -> Vec<f32> {
    let overtones = [1.0, 2.0, 2.006, 3.0, 4.0, 5.0, 6.0];
    additive(&overtones.map(|n| (n, 0.55 / n, 0.35 * n)), pitch, 0.03, held, 0.16)
}

pub(super) fn strings(pitch: f32, held: f32) -> Vec<f32> {
    let overtones = [0.999, 1.003, 1.994, 2.004, 3.007, 3.99];
    let partials = overtones.map(|n: f32| (n, if n < 1.0 { 0.6 } else { 0.3 / n }, 0.1));
    additive(&partials, pitch, (held / 3.0).min(0.9), held, 1.1)
}

fn bass(pitch: f32, held: f32) -> Vec<f32> {
    // Small speakers play only the overtones.
    let partials = [(1.0, 0.8, 1.0), (2.0, 0.5, 1.8), (3.0, 0.25, 3.0), (4.0, 0.12, 5.0)];
    additive(&partials, pitch, 0.012, held, 0.12)
}

fn drum(pitch: f32, _: f32) -> Vec<f32> {
    tone(2.0 * pitch, 0.6 * pitch, 0.24).render()
}

fn shaker(pitch: f32, held: f32) -> Vec<f32> {
    hiss(pitch, 0.7 * pitch, held.min(0.2) * 0.6).render()
}

fn drip(pitch: f32, _: f32) -> Vec<f32> {
    tone(0.8 * pitch, 1.9 * pitch, 0.08).render()
}

fn wind(pitch: f32, held: f32) -> Vec<f32> {
    hiss(0.8 * pitch, 1.3 * pitch, held * 1.8).with_attack(0.4).render()
}

/// A partial is computed until it has decayed by this power of e, which is about 120 decibels.
const DECAY_TO_SILENCE: f32 = 14.0;

/// A note as a sum of partials. It rises for `attack` seconds, is held, and fades over `release`.
fn additive(partials: &[Partial], pitch: f32, attack: f32, held: f32, release: f32) -> Vec<f32> {
    let mut note = vec![0.0; sample_count(held + release)];
    let audible = partials.iter().filter(|partial| partial.0 * pitch < RATE as f32 / 3.0);
    for &(multiple, strength, decay) in audible {
        // The height of a point that spirals inward is a decaying sine wave. Turning the point a
        // step takes four multiplications, which is much faster than `sin` and `exp`.
        let (sin, cos) = (TAU * multiple * pitch * SAMPLE_SECONDS).sin_cos();
        let shrink = (-decay * SAMPLE_SECONDS).exp();
        let (sin, cos) = (sin * shrink, cos * shrink);
        let (mut x, mut y) = (strength, 0.0);
        for sample in note.iter_mut().take(sample_count(DECAY_TO_SILENCE / decay)) {
            *sample += y;
            (x, y) = (x * cos - y * sin, x * sin + y * cos);
        }
    }
    for (index, sample) in note.iter_mut().enumerate() {
        let time = index as f32 * SAMPLE_SECONDS;
        let fall = ((held + release - time) / release).min(1.0);
        *sample *= (time / attack).min(1.0) * fall * fall;
    }
    note
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pitched_instruments_are_in_tune() {
        for (name, instrument) in &INSTRUMENTS[..7] {
            let note = instrument(440.0, 1.0);
            let strength = |hertz: &i32| {
                let waves = (0..)
                    .map(|n| (TAU * (*hertz * n % RATE as i32) as f32 * SAMPLE_SECONDS).sin_cos());
                let sums = (note.iter().zip(waves).take(sample_count(0.5)))
                    .fold((0.0, 0.0), |sum, (x, wave)| (sum.0 + x * wave.0, sum.1 + x * wave.1));
                f32::hypot(sums.0, sums.1) as u32
            };
            assert_eq!((420..460).step_by(2).max_by_key(strength), Some(440), "{name}");
        }
    }

    #[test]
    fn no_note_clicks_on_or_off() {
        for (name, instrument) in INSTRUMENTS {
            for (pitch, held) in [(55.0, 0.05), (440.0, 0.5), (3900.0, 3.0)] {
                let note = instrument(pitch, held);
                assert!(note[0] == 0.0 && note[note.len() - 1].abs() < 1e-3, "{name} at {pitch}");
                assert!(note.iter().all(|sample| sample.abs() < 4.0), "{name} at {pitch}");
            }
        }
    }
}
