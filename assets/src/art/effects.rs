//! Animations that are easier to compute than to draw.

use std::f32::consts::TAU;

use super::canvas::LetterCanvas;
use super::palette::{CLEAR, SPRITES};
use super::sheet::SPRITE_SHEET;
use super::{Animation, Picture};

/// The greatest radius of a light mask.
const LIGHT_LIMIT: u32 = 1024;

/// White that fades from the middle to nothing at `radius`, which is kept within 1 to 1024.
pub fn light_mask(radius: u32) -> Picture {
    let radius = radius.clamp(1, LIGHT_LIMIT);
    Picture::from_fn(2 * radius, 2 * radius, |x, y| {
        let near = (1.0 - polar(x, y, radius as i32).0 / radius as f32).max(0.0);
        [255, 255, 255, (255.0 * near * near * (3.0 - 2.0 * near)) as u8]
    })
}

/// A pixel's distance from the middle of a square of side `2 * radius`, and its angle in turns.
pub(super) fn polar(x: i32, y: i32, radius: i32) -> (f32, f32) {
    let (x, y) = ((x - radius) as f32 + 0.5, (y - radius) as f32 + 0.5);
    (x.hypot(y), (y.atan2(x) / TAU).rem_euclid(1.0))
}

/// An animation of `count` frames. `draw` is given the time of each, from 0 up to but not 1.
fn animate(count: u32, fps: u32, looping: bool, draw: impl Fn(f32) -> LetterCanvas) -> Animation {
    let frames = (0..count).map(|frame| draw(frame as f32 / count as f32).paint(&SPRITES));
    Animation { frames: frames.collect(), fps, looping }
}

/// A teleporter with a whirl of light in its ring.
pub(super) fn portal() -> Animation {
    animate(8, 12, true, |time| {
        let ring = SPRITE_SHEET.still("teleporter_lit");
        let mut canvas = LetterCanvas::new(ring.width, ring.height);
        canvas.fill_with((ring.width / 2 - 13, 3), (26, 26), |x, y| {
            let (distance, angle) = polar(x, y, 13);
            let arm = (angle * 2.0 + distance / 9.0 + time).fract();
            let level = (arm * 2.6 + (10.0 - distance) * 0.33).max(0.0) as usize;
            if distance < 12.0 { b"TTtcCw"[level.min(5)] } else { CLEAR }
        });
        canvas.stamp(ring, 0, 0);
        canvas
    })
}

/// A keyhole with daylight streaming through it.
pub(super) fn goal() -> Animation {
    animate(8, 10, true, |time| {
        let gate = SPRITE_SHEET.still("goal_gate");
        let mut canvas = gate.redrawn(|x, y, ink| {
            let (distance, angle) = polar(x + 17 - gate.width / 2, y, 17);
            let ray = ((angle * 8.0 + time).fract() < 0.5) as usize;
            if ink == b'Y' { b"wwYYyo"[((distance / 6.5) as usize + ray).min(5)] } else { ink }
        });
        for (mote, x) in [2, 11, 27, 37].into_iter().enumerate() {
            let rise = (time + mote as f32 * 0.37).fract();
            let spark = &SPRITE_SHEET.drawing("twinkle").frames[(rise * 4.0) as usize];
            canvas.stamp(spark, x - 1, 24 - mote as i32 % 2 * 9 - (rise * 12.0) as i32);
        }
        canvas
    })
}

pub(super) fn dust() -> Animation {
    animate(5, 16, false, |time| {
        let mut canvas = LetterCanvas::new(16, 12);
        for (drift, rise, size) in [(-5.0, 2.0, 3.0), (5.0, 3.0, 2.6), (0.5, 5.0, 3.6)] {
            let radius = (size * (1.0 - time)).ceil() as i32;
            let at = (8 + (drift * (0.4 + time)) as i32, 8 - (rise * time) as i32);
            canvas.ellipse(at, (radius, radius), b"455");
        }
        canvas
    })
}

pub(super) fn splash() -> Animation {
    animate(6, 16, false, |time| {
        let mut canvas = LetterCanvas::new(24, 20);
        let time = time + 0.1;
        for (drift, leap) in [(-11.0, 7.0), (-6.0, 13.0), (-1.0, 16.0), (5.0, 12.0), (11.0, 8.0)] {
            let at = |t: f32| (12 + (drift * t) as i32, 19 - (4.0 * leap * t * (1.0 - t)) as i32);
            canvas.stroke(at((time - 0.2).max(0.0)), at(time), (1, 2), b"c");
            canvas.ellipse(at(time), (1, 1), b"w");
        }
        canvas
    })
}

/// A flash that breaks into a ring of puffs.
pub(super) fn burst() -> Animation {
    animate(7, 20, false, |time| {
        let mut canvas = LetterCanvas::new(32, 32);
        let ramp: &[u8] = [b"Yww", b"oyY", b"pvV", b"Ppv"][(time * 4.0) as usize];
        for puff in 0..7 {
            let (sin, cos) = (puff as f32 * TAU / 7.0).sin_cos();
            let out = 3.0 + (9.0 + 2.0 * (puff % 2) as f32) * time.sqrt();
            let radius = (5.0 * (1.0 - time)).ceil() as i32;
            canvas.ellipse(
                (16 + (cos * out) as i32, 16 + (sin * out) as i32),
                (radius, radius),
                ramp,
            );
        }
        canvas
    })
}

/// A circle that widens and thins.
pub(super) fn ring() -> Animation {
    animate(6, 20, false, |time| {
        LetterCanvas::from_fn(32, 32, |x, y| {
            let inside = 5.0 + 11.5 * time.sqrt() - polar(x, y, 16).0;
            let ink = b"wCc"[(time * 3.0) as usize];
            if (0.0..3.0 - 2.5 * time).contains(&inside) { ink } else { CLEAR }
        })
    })
}
