//! A picture as a grid of palette letters, and the shapes that can be drawn on it.
//!
//! A letter is called an ink. A ramp is a list of inks that shade one thing, such as `b"345"`.

use keyhollow_world::Dir;

use super::Picture;
use super::palette::{CLEAR, Palette};

/// The offsets of a pixel's four neighbours.
pub(super) const NEIGHBOURS: [(i32, i32); 4] = [(1, 0), (-1, 0), (0, 1), (0, -1)];

/// A picture that has no colours yet: [`paint`](Self::paint) gives it those of a palette.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct LetterCanvas {
    pub(super) width: i32,
    pub(super) height: i32,
    inks: Vec<u8>,
    /// Whether what leaves one edge comes in at the opposite one, so that the picture tiles.
    wraps: bool,
}

impl LetterCanvas {
    pub(super) fn from_fn(width: i32, height: i32, mut ink: impl FnMut(i32, i32) -> u8) -> Self {
        let places = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        Self { width, height, inks: places.map(|(x, y)| ink(x, y)).collect(), wraps: false }
    }

    pub(super) fn new(width: i32, height: i32) -> Self {
        Self::from_fn(width, height, |_, _| CLEAR)
    }

    pub(super) fn wrapping(self) -> Self {
        Self { wraps: true, ..self }
    }

    fn index(&self, mut x: i32, mut y: i32) -> Option<usize> {
        if self.wraps {
            (x, y) = (x.rem_euclid(self.width), y.rem_euclid(self.height));
        }
        ((0..self.width).contains(&x) && (0..self.height).contains(&y))
            .then(|| (y * self.width + x) as usize)
    }

    pub(super) fn get(&self, x: i32, y: i32) -> u8 {
        self.index(x, y).map_or(CLEAR, |index| self.inks[index])
    }

    pub(super) fn covers(&self, x: i32, y: i32) -> bool {
        self.get(x, y) != CLEAR
    }

    pub(super) fn is_blank(&self) -> bool {
        self.inks.iter().all(|&ink| ink == CLEAR)
    }

    /// Inks a pixel. [`CLEAR`] leaves it as it is.
    pub(super) fn set(&mut self, x: i32, y: i32, ink: u8) {
        if let Some(index) = self.index(x, y).filter(|_| ink != CLEAR) {
            self.inks[index] = ink;
        }
    }

    /// Inks a block; `ink` is given places counted from the block's top left.
    pub(super) fn fill_with(
        &mut self,
        (left, top): (i32, i32),
        (width, height): (i32, i32),
        ink: impl Fn(i32, i32) -> u8,
    ) {
        for y in 0..height {
            (0..width).for_each(|x| self.set(left + x, top + y, ink(x, y)));
        }
    }

    pub(super) fn fill(&mut self, at: (i32, i32), size: (i32, i32), ink: u8) {
        self.fill_with(at, size, |_, _| ink);
    }

    /// Draws another canvas over this one, with its top left at a column and row.
    pub(super) fn stamp(&mut self, other: &Self, x: i32, y: i32) {
        self.fill_with((x, y), (other.width, other.height), |x, y| other.get(x, y));
    }

    /// An ellipse lit from the upper left, in the inks of `ramp` from dark to light.
    pub(super) fn ellipse(
        &mut self,
        (x, y): (i32, i32),
        (radius_x, radius_y): (i32, i32),
        ramp: &[u8],
    ) {
        self.fill_with((x - radius_x, y - radius_y), (2 * radius_x, 2 * radius_y), |x, y| {
            // The pixel's place, from -1 to 1 each way. The highlight is at (-0.35, -0.6).
            let (u, v) = (
                (x as f32 + 0.5) / radius_x as f32 - 1.0,
                (y as f32 + 0.5) / radius_y as f32 - 1.0,
            );
            let light = 1.0 - (u + 0.35).hypot(v + 0.6) / 1.6;
            let step = ((light * ramp.len() as f32) as usize).min(ramp.len() - 1);
            if u.hypot(v) <= 1.0 { ramp[step] } else { CLEAR }
        });
    }

    /// A straight stroke whose width goes from `widths.0` to `widths.1`. The inks of `ramp` lie
    /// side by side along it.
    pub(super) fn stroke(
        &mut self,
        from: (i32, i32),
        to: (i32, i32),
        widths: (i32, i32),
        ramp: &[u8],
    ) {
        let (dx, dy) = ((to.0 - from.0) as f32, (to.1 - from.1) as f32);
        let (length, margin) = (dx.hypot(dy).max(1.0), widths.0.max(widths.1));
        let corner = (from.0.min(to.0) - margin, from.1.min(to.1) - margin);
        let size = (dx.abs() as i32 + 2 * margin + 1, dy.abs() as i32 + 2 * margin + 1);
        self.fill_with(corner, size, |x, y| {
            let (x, y) = ((corner.0 + x - from.0) as f32, (corner.1 + y - from.1) as f32);
            // Inside the stroke, `along` and `across` both go from 0 to 1.
            let along = (x * dx + y * dy) / (length * length);
            let width = widths.0 as f32 + (widths.1 - widths.0) as f32 * along;
            let across = (y * dx - x * dy) / length / width.max(0.01) + 0.5;
            let inside = (-0.001..=1.001).contains(&along) && (0.0..1.0).contains(&across);
            if inside { ramp[(across * ramp.len() as f32) as usize] } else { CLEAR }
        });
    }

    /// A pointed crystal that grows from `root` to `tip`, with a facet for each ink of `ramp`.
    pub(super) fn crystal(&mut self, root: (i32, i32), tip: (i32, i32), width: i32, ramp: &[u8]) {
        let shoulder = ((root.0 + 3 * tip.0) / 4, (root.1 + 3 * tip.1) / 4);
        self.stroke(root, shoulder, (width * 2 / 3, width), ramp);
        self.stroke(shoulder, tip, (width, 0), ramp);
    }

    /// A canvas of the same size whose inks are worked out from this one's.
    pub(super) fn redrawn(&self, ink: impl Fn(i32, i32, u8) -> u8) -> Self {
        let redrawn = Self::from_fn(self.width, self.height, |x, y| ink(x, y, self.get(x, y)));
        Self { wraps: self.wraps, ..redrawn }
    }

    /// A copy of a block of it, which may reach past its edges.
    pub(super) fn cut(&self, (left, top): (i32, i32), (width, height): (i32, i32)) -> Self {
        Self::from_fn(width, height, |x, y| self.get(left + x, top + y))
    }

    /// With a clear border of `by` pixels.
    pub(super) fn padded(&self, by: i32) -> Self {
        self.cut((-by, -by), (self.width + 2 * by, self.height + 2 * by))
    }

    /// Mirrored from left to right.
    pub(super) fn flipped(&self) -> Self {
        self.redrawn(|x, y, _| self.get(self.width - 1 - x, y))
    }

    /// Turned so that what pointed up points in a direction.
    pub(super) fn facing(&self, dir: Dir) -> Self {
        let (width, height) = (self.width, self.height);
        match dir {
            Dir::North => self.clone(),
            Dir::South => self.redrawn(|x, y, _| self.get(x, height - 1 - y)),
            Dir::West => Self::from_fn(height, width, |x, y| self.get(y, x)),
            Dir::East => Self::from_fn(height, width, |x, y| self.get(y, height - 1 - x)),
        }
    }

    /// Draws another canvas over this one, with its middle at a column and row.
    pub(super) fn stamp_centred(&mut self, other: &Self, (x, y): (i32, i32)) {
        self.stamp(other, x - other.width / 2, y - other.height / 2);
    }

    /// With `outline` on every clear pixel beside an inked one.
    pub(super) fn outlined(&self, outline: u8) -> Self {
        self.redrawn(|x, y, ink| {
            let touches =
                ink == CLEAR && NEIGHBOURS.iter().any(|(dx, dy)| self.covers(x + dx, y + dy));
            if touches { outline } else { ink }
        })
    }

    pub(super) fn paint(&self, palette: &Palette) -> Picture {
        Picture::from_fn(self.width as u32, self.height as u32, |x, y| palette.rgba(self.get(x, y)))
    }
}
