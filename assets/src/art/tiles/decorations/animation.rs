//! Makes a still decoration move: plants sway, and flames flicker.

use super::anchor::Anchor;
use crate::art::canvas::LetterCanvas;
use crate::art::palette::CLEAR;
use crate::art::sheet::Drawing;
use crate::art::tiles::atlas::FRAMES;

const FLICKERS_PER_SECOND: f32 = 2.0;
const SWAYS_PER_SECOND: f32 = 0.55;
/// Each so many pixels from its root, a plant sways a frame later.
const PIXELS_PER_LAG: i32 = 14;
/// How many pixels to the side a row is moved in each frame.
const WAVE: [i32; FRAMES] = [0, 1, 0, -1];

/// How often in a second a decoration's animation plays.
pub(super) fn per_second(drawing: &Drawing) -> f32 {
    if drawing.setting("flicker").is_some() { FLICKERS_PER_SECOND } else { SWAYS_PER_SECOND }
}

/// One frame of a decoration. A plant sways but for the third nearest its root, and the inks of a
/// flame ripple upward.
pub(super) fn frame(
    still: &LetterCanvas,
    drawing: &Drawing,
    anchor: Anchor,
    frame: i32,
) -> LetterCanvas {
    let wave = |phase: i32| WAVE[phase.rem_euclid(FRAMES as i32) as usize];
    let rows = || (0..still.height).filter(|&y| (0..still.width).any(|x| still.covers(x, y)));
    let (top, bottom) = (rows().min().unwrap_or(0), rows().max().unwrap_or(0));
    let sways = drawing.setting("sway").is_some();
    let flame_inks = drawing.setting("flicker").unwrap_or_default().as_bytes();
    let is_flame_or_clear = |ink| ink == CLEAR || flame_inks.contains(&ink);
    still.redrawn(|x, y, ink| {
        let from_root = if anchor.hangs() { y - top } else { bottom - y };
        if sways && from_root > ((bottom - top) / 3).max(1) {
            return still.get(x + wave(frame - from_root / PIXELS_PER_LAG), y);
        }
        // The two pixels of a flame just above what holds it stay still.
        let rippled = still.get(x + wave(frame + y / 2), y);
        let involved = [ink, rippled, still.get(x, y + 1), still.get(x, y + 2)];
        if involved.into_iter().all(is_flame_or_clear) { rippled } else { ink }
    })
}
