//! Pixels, and the few shapes that pictures are drawn with. All drawing is clipped.

use image::{Rgb, RgbImage, imageops};
use keyhollow_assets::art;
use keyhollow_world::{Dir, Pos, Rect};

/// Red, green and blue, in sRGB.
pub(super) type Colour = [u8; 3];

/// The colour that lies `percent` of the way from one to another.
pub(super) fn mix(from: Colour, to: Colour, percent: i32) -> Colour {
    let percent = percent.clamp(0, 100);
    [0, 1, 2]
        .map(|c| ((i32::from(from[c]) * (100 - percent) + i32::from(to[c]) * percent) / 100) as u8)
}

/// An opaque picture. Its `Pos` and `Rect` are in pixels, not tiles.
pub(super) struct RgbCanvas(pub RgbImage);

impl RgbCanvas {
    pub(super) fn new(width: i32, height: i32, colour: Colour) -> Self {
        Self(RgbImage::from_pixel(width as u32, height as u32, Rgb(colour)))
    }

    fn blend_pixel(&mut self, at: Pos, colour: Colour, percent: i32) {
        if let Some(Rgb(pixel)) = self.0.get_pixel_mut_checked(at.x as u32, at.y as u32) {
            *pixel = if percent >= 100 { colour } else { mix(*pixel, colour, percent) };
        }
    }

    pub(super) fn paste(&mut self, other: &Self, corner: Pos) {
        imageops::replace(&mut self.0, &other.0, corner.x.into(), corner.y.into());
    }

    pub(super) fn fill(&mut self, block: Rect, colour: Colour) {
        self.blend(block, colour, 100);
    }

    /// Covers a block with a colour that is `percent` opaque.
    pub(super) fn blend(&mut self, block: Rect, colour: Colour, percent: i32) {
        block.tiles().for_each(|at| self.blend_pixel(at, colour, percent));
    }

    /// Half covers a block with a colour, except for a disc round each of `centres`.
    pub(super) fn dim_except(&mut self, block: Rect, colour: Colour, centres: &[Pos], radius: i32) {
        let lit = self.0.clone();
        self.blend(block, colour, 55);
        for &centre in centres {
            let is_inside =
                |at: &Pos| length_in_hundredths(at.x - centre.x, at.y - centre.y) < radius * 100;
            for at in square_around(centre, radius).tiles().filter(is_inside) {
                if let Some(&Rgb(pixel)) = lit.get_pixel_checked(at.x as u32, at.y as u32) {
                    self.blend_pixel(at, pixel, 100);
                }
            }
        }
    }

    /// A square with smooth round corners, which is a disc when `corner` equals `radius`.
    pub(super) fn rounded_square(&mut self, centre: Pos, radius: i32, corner: i32, colour: Colour) {
        for at in square_around(centre, radius).tiles() {
            let past = |offset: i32| (offset.abs() - (radius - corner)).max(0);
            let away = length_in_hundredths(past(at.x - centre.x), past(at.y - centre.y));
            // Opacity falls from full to none over the last pixel, which smooths the edge.
            self.blend_pixel(at, colour, corner * 100 + 85 - away);
        }
    }

    /// A smooth circle, about three pixels thick.
    pub(super) fn ring(&mut self, centre: Pos, radius: i32, colour: Colour) {
        for at in square_around(centre, radius + 2).tiles() {
            let away = length_in_hundredths(at.x - centre.x, at.y - centre.y);
            self.blend_pixel(at, colour, 200 - (away - radius * 100).abs());
        }
    }

    /// A triangle that points in a direction, and is `size` long.
    pub(super) fn arrow(&mut self, centre: Pos, dir: Dir, size: i32, colour: Colour) {
        let (dx, dy) = dir.delta();
        for step in 0..size {
            let middle = centre.offset(dx * (size / 2 - step), dy * (size / 2 - step));
            let ends = [step, -step].map(|half| middle.offset(dy * half, dx * half));
            self.fill(Rect::spanning(ends[0], ends[1]), colour);
        }
    }

    /// A line of dots that are `thickness` across, and about four times that apart.
    pub(super) fn dotted_line(&mut self, from: Pos, to: Pos, thickness: i32, colour: Colour) {
        let (dx, dy) = (to.x - from.x, to.y - from.y);
        let count = i64::from(length_in_hundredths(dx, dy) / (400 * thickness)).max(1);
        for step in 0..=count {
            let part = |whole: i32| (i64::from(whole) * step / count) as i32;
            let at = from.offset(part(dx), part(dy));
            self.blend(Rect::spanning(at, at.offset(thickness - 1, thickness - 1)), colour, 70);
        }
    }

    /// Writes a few digits, centred on a dark plate.
    pub(super) fn text_on_plate(&mut self, centre: Pos, text: &str, zoom: i32, colour: Colour) {
        let half = art::text_width(text) as i32 * zoom / 2;
        let plate = Rect::spanning(
            centre.offset(-half - zoom, -5 * zoom),
            centre.offset(half + zoom, 5 * zoom),
        );
        self.blend(plate, [0; 3], 75);
        self.text(centre.offset(-half, -9 * zoom / 2), text, zoom, colour);
    }

    /// Writes text from its top left corner, with `zoom` pixels to each of the font's.
    pub(super) fn text(&mut self, corner: Pos, text: &str, zoom: i32, colour: Colour) {
        let picture = art::text(text, colour);
        let width = picture.width().max(1) as i32;
        for (index, pixel) in (0..).zip(picture.rgba().chunks(4)) {
            // The font's dark outline is left out: every background here is plain.
            if pixel[3] > 0 && pixel[..3] == colour {
                let at = corner.offset(index % width * zoom, index / width * zoom);
                self.fill(Rect::spanning(at, at.offset(zoom - 1, zoom - 1)), colour);
            }
        }
    }
}

/// The square that reaches `radius` from its centre.
pub(super) fn square_around(centre: Pos, radius: i32) -> Rect {
    Rect::spanning(centre, centre).grown(radius)
}

/// The length of a step, in hundredths of a pixel.
fn length_in_hundredths(dx: i32, dy: i32) -> i32 {
    ((i64::from(dx).pow(2) + i64::from(dy).pow(2)) * 10_000).isqrt() as i32
}
