//! Draws rock: the rim of the terrain, its dark inside, the wall behind it and cracked barriers.

use keyhollow_world::{Biome, Size};

use super::Look;
use super::masonry::{Face, Masonry, PERIOD, Stone, Stonework, luck};
use super::rim::Rim;
use crate::art::canvas::Canvas;
use crate::art::chance::{noise, roll};
use crate::art::gates::gate_pixels;
use crate::art::palette::CLEAR;
use crate::art::{Picture, TILE};

const LAST: i32 = TILE - 1;

pub(super) struct Quarry {
    look: &'static Look,
    stones: Stonework,
}

impl Quarry {
    pub(super) fn new(look: &'static Look) -> Self {
        Self { look, stones: Stonework::of(look.masonry) }
    }

    /// Solid rock beside open tiles. Whole stones dim with depth, which keeps the fade crisp.
    pub(super) fn rim(&self, rim: Rim, (left, top): (i32, i32)) -> Canvas {
        let masonry = self.look.masonry;
        let mut canvas = Canvas::from_fn(TILE, TILE, |x, y| {
            let (stone, face) = self.stones.at(left + x, top + y);
            let depth = rim.depth(x, y);
            let sunk = rim.depth(stone.0 - left, stone.1 - top) + luck(stone, 1, 3);
            let level = match sunk.max(depth - 2) {
                ..7 => 3,
                7..12 => 2,
                12..16 => 1,
                _ => 0,
            };
            let underside = rim.borders(0, 1) && y > LAST - 2;
            let smoulders = masonry == Masonry::Basalt
                && noise((left + x, top + y), (8, 8), (PERIOD, PERIOD), 5) > 0.62;
            let level = match face {
                Face::Joint if depth == 0 && !rim.borders(0, -1) => return CLEAR,
                Face::Joint if smoulders && depth < 11 => return b"ggf"[depth as usize / 4],
                Face::Joint => (depth < 7) as u8,
                _ if level == 0 && depth > 0 => return deep(stone, face),
                _ if depth == 0 && !underside => 4 + (face == Face::Lit) as u8,
                Face::Lit if level > 1 => level + 1,
                Face::Shaded if level > 2 => level - 1,
                _ => level,
            };
            b'0' + level
        });
        if rim.borders(0, -1) {
            let cap = self.look.sheet.still("cap");
            canvas.stamp(&cap.cut((left, 0), (TILE, TILE)), 0, 0);
        }
        let radius = if masonry.is_built() { 1 } else { 2 };
        canvas.redrawn(|x, y, ink| {
            let (dx, dy) = (if x < TILE / 2 { -1 } else { 1 }, if y < TILE / 2 { -1 } else { 1 });
            let from_corner = x.min(LAST - x) + y.min(LAST - y);
            let exposed = rim.borders(dx, 0) && rim.borders(0, dy);
            if exposed && from_corner < radius + dy.max(0) { CLEAR } else { ink }
        })
    }

    /// Deep rock, in which stones that lie wholly inside the tile show: more with each third variant.
    pub(super) fn inside(&self, (left, top): (i32, i32), variant: i32) -> Canvas {
        let border = (0..TILE).flat_map(|n| [(n, -1), (n, TILE), (-1, n), (TILE, n)]);
        let cut: Vec<_> = (border.map(|(x, y)| self.stones.at(left + x, top + y)))
            .filter_map(|(stone, face)| (face != Face::Joint).then_some(stone))
            .collect();
        Canvas::from_fn(TILE, TILE, |x, y| {
            let (stone, face) = self.stones.at(left + x, top + y);
            let shows = face != Face::Joint && !cut.contains(&stone);
            match luck(stone, variant, 4) + variant / 3 {
                5.. if shows && face == Face::Lit => b'2',
                2.. if shows => b'1',
                _ => deep(stone, face),
            }
        })
    }

    /// A farther wall, or with a rim its ragged edge.
    pub(super) fn back_wall(&self, rim: Option<Rim>, (left, top): (i32, i32)) -> Canvas {
        let raggedness = if self.look.masonry == Masonry::Clods { 7 } else { 9 };
        Canvas::from_fn(TILE, TILE, |x, y| {
            // Shifted, so that its joints do not line up with those of the rock in front.
            let (left, top) = (left + 11, top + 19);
            let (stone, face) = self.stones.at(left + x, top + y);
            let depth = |x, y| rim.map_or(0, |rim| rim.depth(x, y));
            let out = depth(stone.0 - left, stone.1 - top);
            match face {
                _ if out > 3 + luck(stone, 2, raggedness) && depth(x, y) > 2 => CLEAR,
                Face::Joint => b'6',
                Face::Lit if rim.is_none() || depth(x, y) > 3 => b'8',
                _ => b'7',
            }
        })
    }
}

/// The faint pattern of rock that no light reaches.
fn deep(stone: Stone, face: Face) -> u8 {
    if face == Face::Joint || luck(stone, 7, 4) == 0 { b'0' } else { b'9' }
}

/// Pale rubble split by glowing cracks, in the dash's colour. Sides are kept within 1 to 256 tiles.
pub fn barrier(biome: Biome, size: Size) -> Picture {
    let ((width, height), stones) = (gate_pixels(size), Stonework::of(Masonry::Facets));
    let mut canvas = Canvas::from_fn(width, height, |x, y| {
        let edge = x.min(y).min(width - 1 - x).min(height - 1 - y);
        match stones.at(x, y).1 {
            _ if edge == 0 => b'0',
            Face::Joint => b'1',
            Face::Lit => b'5',
            Face::Plain => b'4',
            Face::Shaded => b'3',
        }
    });
    let upright = height >= width;
    let (thickness, length) = if upright { (width, height) } else { (height, width) };
    for (widths, ink) in [((3, 3), b"0"), ((1, 1), b"D")] {
        for lane in (TILE / 2..thickness).step_by(TILE as usize) {
            let bend = |n: i32| {
                let across = lane + (n % 2 * 2 - 1) * (1 + roll(n, lane, 0, 3));
                if upright { (across, n * 6) } else { (n * 6, across) }
            };
            for n in 0..=length / 6 {
                let (from, side) = (bend(n), n % 2 * 2 - 1);
                let (out, along) = (4 * side, roll(n, lane, 1, 9) - 4);
                let (dx, dy) = if upright { (out, along) } else { (along, out) };
                canvas.stroke(from, bend(n + 1), (widths.0 + n % 2, widths.1 + 1), ink);
                canvas.stroke(from, (from.0 + dx, from.1 + dy), widths, ink);
            }
        }
    }
    canvas.paint(&Look::of(biome).palette)
}
