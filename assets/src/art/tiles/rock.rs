//! Draws rock: the edges of the terrain, its dark inside, and the wall behind it.

use super::BiomeArt;
use super::autotile::EdgeMask;
use super::masonry::{Masonry, PERIOD, Stone, StoneFace, StonePattern, random_for_stone};
use crate::art::TILE;
use crate::art::canvas::LetterCanvas;
use crate::art::noise::noise;
use crate::art::palette::CLEAR;

/// The last column or row of a tile.
const LAST: i32 = TILE - 1;

/// Draws tiles of one biome's rock. Each is given where it begins in the pattern of stones.
pub(super) struct RockPainter {
    art: &'static BiomeArt,
    stones: StonePattern,
}

impl RockPainter {
    pub(super) fn new(art: &'static BiomeArt) -> Self {
        Self { art, stones: StonePattern::of(art.masonry) }
    }

    /// Solid rock beside open tiles. Whole stones dim with depth, which keeps the fade crisp.
    pub(super) fn with_edges(&self, edges: EdgeMask, (left, top): (i32, i32)) -> LetterCanvas {
        let masonry = self.art.masonry;
        let mut canvas = LetterCanvas::from_fn(TILE, TILE, |x, y| {
            let (stone, face) = self.stones.at(left + x, top + y);
            let depth = edges.depth(x, y);
            let stone_depth =
                edges.depth(stone.0 - left, stone.1 - top) + random_for_stone(stone, 1, 3);
            // The inks `0` to `5` are rock, from dark to light.
            let level = match stone_depth.max(depth - 2) {
                ..7 => 3,
                7..12 => 2,
                12..16 => 1,
                _ => 0,
            };
            let underside = edges.borders(0, 1) && y > LAST - 2;
            let smoulders = masonry == Masonry::Basalt
                && noise((left + x, top + y), (8, 8), (PERIOD, PERIOD), 5) > 0.62;
            let level = match face {
                StoneFace::Joint if depth == 0 && !edges.borders(0, -1) => return CLEAR,
                StoneFace::Joint if smoulders && depth < 11 => return b"ggf"[depth as usize / 4],
                StoneFace::Joint => (depth < 7) as u8,
                _ if level == 0 && depth > 0 => return unlit_ink(stone, face),
                _ if depth == 0 && !underside => 4 + (face == StoneFace::Lit) as u8,
                StoneFace::Lit if level > 1 => level + 1,
                StoneFace::Shaded if level > 2 => level - 1,
                _ => level,
            };
            b'0' + level
        });
        if edges.borders(0, -1) {
            let cap = self.art.sheet.still("cap");
            canvas.stamp(&cap.cut((left, 0), (TILE, TILE)), 0, 0);
        }
        // Round off each corner that is open on both sides.
        let radius = if masonry.is_built() { 1 } else { 2 };
        canvas.redrawn(|x, y, ink| {
            let (dx, dy) = (if x < TILE / 2 { -1 } else { 1 }, if y < TILE / 2 { -1 } else { 1 });
            let from_corner = x.min(LAST - x) + y.min(LAST - y);
            let exposed = edges.borders(dx, 0) && edges.borders(0, dy);
            if exposed && from_corner < radius + dy.max(0) { CLEAR } else { ink }
        })
    }

    /// Deep rock with some bright stones: `variant` picks which, and a greater `richness` gives
    /// more. Only stones that lie wholly inside the tile are bright, so that any two tiles join.
    pub(super) fn deep(
        &self,
        (left, top): (i32, i32),
        variant: i32,
        richness: i32,
    ) -> LetterCanvas {
        let border = (0..TILE).flat_map(|n| [(n, -1), (n, TILE), (-1, n), (TILE, n)]);
        let on_border: Vec<_> = (border.map(|(x, y)| self.stones.at(left + x, top + y)))
            .filter_map(|(stone, face)| (face != StoneFace::Joint).then_some(stone))
            .collect();
        LetterCanvas::from_fn(TILE, TILE, |x, y| {
            let (stone, face) = self.stones.at(left + x, top + y);
            let shows = face != StoneFace::Joint && !on_border.contains(&stone);
            match random_for_stone(stone, variant, 4) + richness {
                5.. if shows && face == StoneFace::Lit => b'2',
                2.. if shows => b'1',
                _ => unlit_ink(stone, face),
            }
        })
    }

    /// The wall behind the open tiles. With `edges`, only the ragged strip of it along those sides.
    pub(super) fn back_wall(
        &self,
        edges: Option<EdgeMask>,
        (left, top): (i32, i32),
    ) -> LetterCanvas {
        let raggedness = if self.art.masonry == Masonry::Clods { 7 } else { 9 };
        LetterCanvas::from_fn(TILE, TILE, |x, y| {
            // Shifted, so that its joints do not line up with those of the rock in front.
            let (left, top) = (left + 11, top + 19);
            let (stone, face) = self.stones.at(left + x, top + y);
            let depth = |x, y| edges.map_or(0, |edges| edges.depth(x, y));
            let outward = depth(stone.0 - left, stone.1 - top);
            match face {
                _ if outward > 3 + random_for_stone(stone, 2, raggedness) && depth(x, y) > 2 => {
                    CLEAR
                }
                StoneFace::Joint => b'6',
                StoneFace::Lit if edges.is_none() || depth(x, y) > 3 => b'8',
                _ => b'7',
            }
        })
    }
}

/// The faint pattern of rock that no light reaches.
fn unlit_ink(stone: Stone, face: StoneFace) -> u8 {
    if face == StoneFace::Joint || random_for_stone(stone, 7, 4) == 0 { b'0' } else { b'9' }
}
