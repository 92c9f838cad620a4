//! Random numbers and noise that depend only on a place, so that art is the same at every drawing.

/// How many heights the corners of the noise can have.
const NOISE_LEVELS: i32 = 1024;
/// Half the width of the chequered seam between two inks of a ramp, as a share of one ink's band.
const DITHER: f32 = 0.07;

/// Well-mixed bits for a place; each `salt` gives an unrelated set.
pub(super) fn hash(x: i32, y: i32, salt: i32) -> u32 {
    let mut bits = (x as u32).wrapping_mul(0x9e37_79b1)
        ^ (y as u32).wrapping_mul(0x85eb_ca77).rotate_left(13)
        ^ (salt as u32).wrapping_add(1).wrapping_mul(0xc2b2_ae3d).rotate_left(7);
    for _ in 0..2 {
        bits = (bits ^ bits >> 16).wrapping_mul(0x2c1b_3c6d);
    }
    bits ^ bits >> 15
}

/// A place's random number, from 0 up to but not including `limit`.
pub(super) fn random_below(x: i32, y: i32, salt: i32, limit: i32) -> i32 {
    (hash(x, y, salt) % limit as u32) as i32
}

/// Smooth value noise from 0 to 1. Its bumps have the size `grain`, and it repeats after `period`.
pub(super) fn noise((x, y): (i32, i32), grain: (i32, i32), period: (i32, i32), salt: i32) -> f32 {
    // The square that a place is in, and how far across it the place is, eased at both ends.
    let split = |at: i32, grain: i32| {
        let part = at.rem_euclid(grain) as f32 / grain as f32;
        (at.div_euclid(grain), part * part * (3.0 - 2.0 * part))
    };
    let (column, across) = split(x, grain.0);
    let (row, down) = split(y, grain.1);
    let corner = |dx: i32, dy: i32| {
        let x = (column + dx).rem_euclid(period.0 / grain.0);
        let y = (row + dy).rem_euclid(period.1 / grain.1);
        random_below(x, y, salt, NOISE_LEVELS) as f32 / NOISE_LEVELS as f32
    };
    let line = |dy| corner(0, dy) * (1.0 - across) + corner(1, dy) * across;
    line(0) * (1.0 - down) + line(1) * down
}

/// The ink of `ramp` for a level from 0 to 1. Where two inks meet, the pixel's place chequers them.
pub(super) fn dithered(ramp: &[u8], level: f32, x: i32, y: i32) -> u8 {
    let nudge = if (x + y) & 1 == 0 { DITHER } else { -DITHER };
    ramp[((level * ramp.len() as f32 + nudge) as usize).min(ramp.len() - 1)]
}
