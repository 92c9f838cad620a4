//! Chance that depends on a place alone, so that art is the same whenever it is drawn.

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

/// A number from 0 up to but not including `sides`.
pub(super) fn roll(x: i32, y: i32, salt: i32, sides: i32) -> i32 {
    (hash(x, y, salt) % sides as u32) as i32
}

/// Smooth noise from 0 to 1 with bumps of size `grain`, which repeats after `period`.
pub(super) fn noise((x, y): (i32, i32), grain: (i32, i32), period: (i32, i32), salt: i32) -> f32 {
    let split = |at: i32, grain: i32| {
        let part = at.rem_euclid(grain) as f32 / grain as f32;
        (at.div_euclid(grain), part * part * (3.0 - 2.0 * part))
    };
    let ((column, across), (row, down)) = (split(x, grain.0), split(y, grain.1));
    let corner = |dx: i32, dy: i32| {
        let x = (column + dx).rem_euclid(period.0 / grain.0);
        roll(x, (row + dy).rem_euclid(period.1 / grain.1), salt, 1024) as f32 / 1024.0
    };
    let line = |dy| corner(0, dy) * (1.0 - across) + corner(1, dy) * across;
    line(0) * (1.0 - down) + line(1) * down
}

/// The letter of `ramp` for a level from 0 to 1, with a narrow chequered seam between bands.
pub(super) fn banded(ramp: &[u8], level: f32, x: i32, y: i32) -> u8 {
    let seam = if (x + y) & 1 == 0 { 0.07 } else { -0.07 };
    ramp[((level * ramp.len() as f32 + seam) as usize).min(ramp.len() - 1)]
}
