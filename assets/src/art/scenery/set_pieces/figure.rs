//! A canvas that is drawn on in percent of its sides, so that one drawing serves at any size.
//!
//! Only shapes grow with it. Bricks, bark and leaves keep their size in pixels.

use std::f32::consts::TAU;

use crate::art::canvas::LetterCanvas;
use crate::art::noise::{dithered, noise, random_below};
use crate::art::palette::CLEAR;

/// Percent across and down.
pub(super) type Place = (f32, f32);

pub(super) struct Figure {
    pub canvas: LetterCanvas,
    /// A part that turns, and the pixel that its middle is on.
    pub turning: Option<(LetterCanvas, (i32, i32))>,
    /// The pixel at 0 percent, and the pixels to 100, across and down.
    corner: (f32, f32),
    span: (f32, f32),
}

impl Figure {
    pub(super) fn new(width: i32, height: i32) -> Self {
        let (canvas, span) = (LetterCanvas::new(width, height), (width as f32, height as f32));
        Self { canvas, turning: None, corner: (0.0, 0.0), span }
    }

    /// Draws from here on in the largest part of the canvas, at the middle of its lower edge, whose
    /// width is from `least` to `most` times its height.
    pub(super) fn keep_shape(&mut self, least: f32, most: f32) {
        let (width, height) = (self.canvas.width as f32, self.canvas.height as f32);
        self.span = (width.min(height * most), height.min(width / least));
        self.corner = ((width - self.span.0) / 2.0, height - self.span.1);
    }

    /// Draws from here on in a block of pixels.
    pub(super) fn keep_to(&mut self, corner: (i32, i32), size: (i32, i32)) {
        self.corner = (corner.0 as f32, corner.1 as f32);
        self.span = (size.0 as f32, size.1 as f32);
    }

    pub(super) const fn size(&self) -> (i32, i32) {
        (self.canvas.width, self.canvas.height)
    }

    pub(super) fn pixel(&self, (across, down): Place) -> (i32, i32) {
        (
            (self.corner.0 + across * self.span.0 / 100.0).round() as i32,
            (self.corner.1 + down * self.span.1 / 100.0).round() as i32,
        )
    }

    /// The pixels in so many percent of the shorter side.
    pub(super) fn length(&self, percent: f32) -> i32 {
        (percent * self.span.0.min(self.span.1) / 100.0).ceil() as i32
    }

    /// Inks a block; `ink` is given pixels counted from the block's top left.
    pub(super) fn block(&mut self, from: Place, to: Place, ink: impl Fn(i32, i32) -> u8) {
        let (from, to) = (self.pixel(from), self.pixel(to));
        self.canvas.fill_with(from, (to.0 - from.0, to.1 - from.1), ink);
    }

    /// A straight stroke, with a width at each end and the inks of `ramp` side by side along it.
    pub(super) fn beam(&mut self, from: Place, to: Place, widths: (f32, f32), ramp: &[u8]) {
        let widths = (self.length(widths.0), self.length(widths.1));
        self.canvas.stroke(self.pixel(from), self.pixel(to), widths, ramp);
    }

    pub(super) fn crystal(&mut self, root: Place, tip: Place, width: f32, ramp: &[u8]) {
        self.canvas.crystal(self.pixel(root), self.pixel(tip), self.length(width), ramp);
    }

    pub(super) fn ball(&mut self, middle: Place, radius: f32, ramp: &[u8]) {
        let radius = self.length(radius);
        self.canvas.ellipse(self.pixel(middle), (radius, radius), ramp);
    }

    pub(super) fn oval(&mut self, middle: Place, radii: Place, ramp: &[u8]) {
        let (at, end) = (self.pixel(middle), self.pixel((middle.0 + radii.0, middle.1 + radii.1)));
        self.canvas.ellipse(at, ((end.0 - at.0).max(1), (end.1 - at.1).max(1)), ramp);
    }

    /// Something round and upright, such as a trunk or a bell, from `top` down to `bottom`.
    ///
    /// `half` gives half its width, from 0 at its top to 1 at its foot. `ink` is given how far
    /// across it a pixel is, from -1 to 1, and the pixel.
    pub(super) fn column(
        &mut self,
        top: Place,
        bottom: f32,
        half: impl Fn(f32) -> f32,
        ink: impl Fn(f32, i32, i32) -> u8,
    ) {
        let ((middle, first), (_, end)) = (self.pixel(top), self.pixel((0.0, bottom)));
        for y in first..end {
            let down = ((y - first) as f32 + 0.5) / (end - first) as f32;
            let half = (half(down) * self.span.0 / 100.0).round() as i32;
            for x in middle - half..middle + half {
                self.canvas.set(x, y, ink(((x - middle) as f32 + 0.5) / half as f32, x, y));
            }
        }
    }

    /// A chain between two places, which sags by so many percent.
    pub(super) fn chain(&mut self, from: Place, to: Place, sag: f32) {
        const LINK: i32 = 5;
        let (start, end) = (self.pixel(from), self.pixel(to));
        let links = ((end.0 - start.0).abs() + (end.1 - start.1).abs()) / LINK + 1;
        for link in 0..=links {
            let along = link as f32 / links as f32;
            let drop = 4.0 * sag * along * (1.0 - along);
            let at = (from.0 + (to.0 - from.0) * along, from.1 + (to.1 - from.1) * along + drop);
            self.canvas.ellipse(self.pixel(at), (2 + link % 2, 3), b"jkl");
        }
    }

    /// Lets moss grow in patches on all that is stone.
    pub(super) fn overgrow(&mut self) {
        self.canvas = self.canvas.redrawn(|x, y, ink| {
            let is_mossy = (b'2'..=b'4').contains(&ink)
                && grain(x, y, (16, 20)) + 0.35 * grain(x, y, (2, 4)) > 0.96;
            if is_mossy { b'a' + ink - b'2' } else { ink }
        });
    }
}

/// Noise from 0 to 1, with bumps of a size.
pub(super) fn grain(x: i32, y: i32, size: (i32, i32)) -> f32 {
    noise((x, y), size, (size.0 * 512, size.1 * 512), 0)
}

/// A number from 0 to 1 that is always the same for the same two numbers.
pub(super) fn chance(n: i32, salt: i32) -> f32 {
    random_below(n, 0, salt, 1000) as f32 / 1000.0
}

/// The ink of a round surface that is lit from the left. `relief` makes it lighter or darker.
pub(super) fn rounded(ramp: &[u8], across: f32, relief: f32, x: i32, y: i32) -> u8 {
    dithered(ramp, 0.82 - 0.55 * (across + 0.4).abs() + relief, x, y)
}

/// The ink of a round wall of bricks. The first ink of `ramp` is the mortar.
pub(super) fn bricks(ramp: &[u8], across: f32, x: i32, y: i32) -> u8 {
    const SIZE: (i32, i32) = (14, 7);
    let x = x + y / SIZE.1 % 2 * SIZE.0 / 2;
    let relief = random_below(x / SIZE.0, y / SIZE.1, 0, 4) as f32 * 0.08 - 0.3;
    match (x % SIZE.0, y % SIZE.1) {
        (0, _) | (_, 0) => ramp[0],
        (_, 1) => rounded(&ramp[1..], across, relief + 0.25, 0, 0),
        _ => rounded(&ramp[1..], across, relief, 0, 0),
    }
}

/// The ink of falling water.
pub(super) fn falling_water(x: i32, y: i32) -> u8 {
    dithered(b"affgg", 0.75 * grain(x, y, (2, 28)) + 0.2 * grain(x, y, (7, 60)), 0, 0)
}

/// The pixel `distance` from `middle`, at an angle in turns.
pub(super) fn toward(middle: (i32, i32), turns: f32, distance: f32) -> (i32, i32) {
    let (sin, cos) = (turns * TAU).sin_cos();
    (middle.0 + (cos * distance).round() as i32, middle.1 + (sin * distance).round() as i32)
}

/// A ring of some pixels' width, with the inks of `ramp` from its inner edge to its outer.
pub(super) fn ring(
    canvas: &mut LetterCanvas,
    at: (i32, i32),
    radius: i32,
    width: i32,
    ramp: &[u8],
) {
    canvas.fill_with((at.0 - radius, at.1 - radius), (2 * radius, 2 * radius), |x, y| {
        let distance = ((x - radius) as f32 + 0.5).hypot((y - radius) as f32 + 0.5);
        let outward = (distance - (radius - width) as f32) / width as f32;
        let is_inside = (0.0..1.0).contains(&outward);
        if is_inside { ramp[(outward * ramp.len() as f32) as usize] } else { CLEAR }
    });
}

/// Half the width of a dome, from 0 at its top to 1 at its foot.
pub(super) fn dome(down: f32) -> f32 {
    (1.0 - (1.0 - down.min(1.0)).powi(2)).sqrt()
}
