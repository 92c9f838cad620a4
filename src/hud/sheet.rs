//! The sheet of pixels, and the few ways of painting on it. y grows downward.

use std::collections::HashMap;
use std::sync::Arc;

use bevy::prelude::*;
use keyhollow_assets::art::{self, Picture, Sprite as Art};
use keyhollow_world::Emblem;

pub(super) type Rgb = [u8; 3];

pub(super) const WHITE: Rgb = [244, 240, 232];
pub(super) const GREY: Rgb = [164, 164, 184];
pub(super) const DIM: Rgb = [104, 102, 126];
pub(super) const GOLD: Rgb = [255, 214, 104];
pub(super) const RED: Rgb = [236, 84, 100];
pub(super) const INK: Rgb = [12, 10, 22];

pub(super) const LINE: i32 = art::LINE_HEIGHT as i32;

/// Where a picture or a text lies from the point that is given for it.
pub(super) const LEFT: Vec2 = Vec2::new(0.0, 0.0);
pub(super) const TOP: Vec2 = Vec2::new(0.5, 0.0);
pub(super) const RIGHT: Vec2 = Vec2::new(1.0, 0.0);
pub(super) const MIDDLE: Vec2 = Vec2::new(0.5, 0.5);

/// Something that can be stamped on the sheet.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Stamp {
    Art(Art),
    Badge(Emblem),
    Text(String, Rgb),
    Logo,
    Panel,
}

impl Stamp {
    pub(super) fn text(text: impl ToString, colour: Rgb) -> Self {
        Self::Text(text.to_string(), colour)
    }

    fn picture(&self) -> Picture {
        match self {
            Self::Art(art) => art.animation().frames.swap_remove(0),
            Self::Badge(emblem) => art::badge(*emblem),
            Self::Text(text, colour) => art::text(text, *colour),
            Self::Logo => art::logo(),
            Self::Panel => art::panel(),
        }
    }
}

#[derive(Resource, Default)]
pub(super) struct Sheet {
    pub size: IVec2,
    /// Nothing is painted outside this. Its `max` is not part of it.
    pub clip: IRect,
    /// How opaque all that is painted next is.
    pub opacity: f32,
    seconds: f32,
    pixels: Vec<u8>,
    pictures: HashMap<Stamp, Arc<Picture>>,
}

pub(super) fn area(corner: IVec2, size: IVec2) -> IRect {
    IRect { min: corner, max: corner + size }
}

pub(super) fn width_of(text: &str) -> i32 {
    art::text_width(text) as i32
}

/// Breaks a text into lines no wider than `width`, within a word if it must.
pub(super) fn wrap(text: &str, width: i32) -> Vec<String> {
    let (mut lines, mut line) = (Vec::new(), String::new());
    for letter in text.chars() {
        line.push(if letter.is_control() { ' ' } else { letter });
        if width_of(&line) > width {
            let rest = line.split_off(line.rfind(' ').unwrap_or(line.len() - letter.len_utf8()));
            lines.push(std::mem::replace(&mut line, rest.trim_start().to_owned()));
        }
    }
    lines.push(line);
    lines
}

/// A text cut short, if need be, to fit `width`.
pub(super) fn shorten(text: &str, width: i32) -> String {
    let mut kept: String = text.chars().filter(|letter| !letter.is_control()).take(120).collect();
    if width_of(&kept) <= width {
        return kept;
    }
    while width_of(&kept) > width - width_of("...") && kept.pop().is_some() {}
    kept + "..."
}

impl Sheet {
    pub(super) fn clear(&mut self, size: IVec2, seconds: f32) {
        /// The clock and the like make new texts without end.
        const MOST_PICTURES: usize = 400;
        (self.size, self.seconds, self.opacity) = (size, seconds, 1.0);
        self.clip = area(IVec2::ZERO, size);
        self.pixels = vec![0; 4 * size.element_product() as usize];
        if self.pictures.len() > MOST_PICTURES {
            self.pictures.clear();
        }
    }

    pub(super) fn rgba(&self) -> &[u8] {
        &self.pixels
    }

    /// On and off by turns, for what should catch the eye.
    pub(super) fn blinks(&self) -> bool {
        self.seconds.fract() % 0.5 < 0.3
    }

    #[inline]
    pub(super) fn dot(&mut self, x: i32, y: i32, colour: Rgb, alpha: u8) {
        let IRect { min, max } = self.clip;
        if alpha == 0 || x < min.x || y < min.y || x >= max.x || y >= max.y {
            return;
        }
        let start = 4 * (y * self.size.x + x) as usize;
        let Some(pixel) = self.pixels.get_mut(start..start + 4) else { return };
        let over = (f32::from(alpha) * self.opacity) as u32;
        let under = u32::from(pixel[3]) * (255 - over) / 255;
        for channel in 0..3 {
            pixel[channel] = match under {
                0 => colour[channel],
                _ => {
                    ((u32::from(colour[channel]) * over + u32::from(pixel[channel]) * under)
                        / (over + under)) as u8
                }
            };
        }
        pixel[3] = (over + under) as u8;
    }

    pub(super) fn fill(&mut self, area: IRect, colour: Rgb, alpha: u8) {
        for y in area.min.y..area.max.y {
            for x in area.min.x..area.max.x {
                self.dot(x, y, colour, alpha);
            }
        }
    }

    /// A line of one pixel just outside an area, without its corners.
    pub(super) fn frame(&mut self, IRect { min, max }: IRect, colour: Rgb, alpha: u8) {
        for y in [min.y - 1, max.y] {
            self.fill(IRect::new(min.x, y, max.x, y + 1), colour, alpha);
        }
        for x in [min.x - 1, max.x] {
            self.fill(IRect::new(x, min.y, x + 1, max.y), colour, alpha);
        }
    }

    /// A dark band between two gold lines, which fades out at both ends.
    pub(super) fn ribbon(&mut self, IRect { min, max }: IRect) {
        for x in min.x..max.x {
            let alpha = ((x - min.x).min(max.x - 1 - x) * 4).min(210) as u8;
            self.fill(IRect::new(x, min.y, x + 1, max.y), INK, alpha);
            self.dot(x, min.y - 1, GOLD, alpha);
            self.dot(x, max.y, GOLD, alpha);
        }
    }

    /// A line of text on a dark strip, in the middle of the sheet's lower edge.
    pub(super) fn footer(&mut self, text: &str, colour: Rgb, alpha: u8) {
        let size = IVec2::new(width_of(text) + 10, LINE + 2);
        let strip = area(IVec2::new((self.size.x - size.x) / 2, self.size.y - size.y), size);
        self.fill(strip, INK, alpha);
        self.frame(strip, INK, alpha);
        self.text(text, IVec2::new(self.size.x / 2, strip.min.y + 1), TOP, colour);
    }

    /// A gauge that is `share` full.
    pub(super) fn bar(&mut self, bounds: IRect, share: f32, colour: Rgb) {
        self.fill(bounds, DIM, 150);
        self.frame(bounds, INK, 255);
        let full = (bounds.width() as f32 * share).ceil() as i32;
        self.fill(area(bounds.min, IVec2::new(full, bounds.height())), colour, 255);
    }

    fn picture(&mut self, stamp: Stamp) -> Arc<Picture> {
        self.pictures.entry(stamp).or_insert_with_key(|stamp| Arc::new(stamp.picture())).clone()
    }

    /// Paints `bounds` with the pixels of a picture that `source` picks for each offset.
    fn copy(&mut self, picture: &Picture, bounds: IRect, source: impl Fn(i32, i32) -> (i32, i32)) {
        let (rgba, width, shown) =
            (picture.rgba(), picture.width() as i32, bounds.intersect(self.clip));
        for y in shown.min.y..shown.max.y {
            for x in shown.min.x..shown.max.x {
                let (from_x, from_y) = source(x - bounds.min.x, y - bounds.min.y);
                let pixel = &rgba[4 * (from_y * width + from_x) as usize..];
                self.dot(x, y, [pixel[0], pixel[1], pixel[2]], pixel[3]);
            }
        }
    }

    /// Stamps something enlarged `scale` times, and returns where it went.
    pub(super) fn stamp_large(
        &mut self,
        stamp: Stamp,
        at: IVec2,
        align: Vec2,
        scale: i32,
    ) -> IRect {
        let picture = self.picture(stamp);
        let size = IVec2::new(picture.width() as i32, picture.height() as i32) * scale;
        let bounds = area(at - (size.as_vec2() * align).as_ivec2(), size);
        self.copy(&picture, bounds, |x, y| (x / scale, y / scale));
        bounds
    }

    pub(super) fn stamp(&mut self, stamp: Stamp, at: IVec2, align: Vec2) -> IRect {
        self.stamp_large(stamp, at, align, 1)
    }

    pub(super) fn text(
        &mut self,
        text: impl ToString,
        at: IVec2,
        align: Vec2,
        colour: Rgb,
    ) -> IRect {
        self.stamp(Stamp::text(text, colour), at, align)
    }

    /// Lines of text under one another, centred on `at.x`.
    pub(super) fn lines(&mut self, lines: &[String], at: IVec2, colour: Rgb) {
        for (index, line) in (0..).zip(lines) {
            self.text(line, at + IVec2::Y * index * LINE, TOP, colour);
        }
    }

    /// A framed panel, whose edges and middle repeat to fill `bounds`.
    pub(super) fn panel(&mut self, bounds: IRect) {
        let (picture, border) = (self.picture(Stamp::Panel), art::PANEL_BORDER as i32);
        let slice = |offset: i32, length: i32, source: u32| match source as i32 {
            _ if offset < border => offset,
            source if offset >= length - border => source - (length - offset),
            source => border + (offset - border) % (source - 2 * border),
        };
        self.copy(&picture, bounds, |x, y| {
            (slice(x, bounds.width(), picture.width()), slice(y, bounds.height(), picture.height()))
        });
    }
}
