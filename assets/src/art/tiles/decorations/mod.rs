//! Decorations: where each may stand, and which one covers a tile.

mod anchor;
mod animation;

use keyhollow_world::{Grid, Pos, Rect, Size, Tile};

use self::anchor::Anchor;
use super::atlas::TileAtlas;
use super::supports;
use crate::art::TILE;
use crate::art::noise::random_below;
use crate::art::sheet::{Drawing, DrawingSheet};

/// Two tall or glowing decorations of one kind stand more than this many tiles apart.
const SHOWY_SPACING: i32 = 4;
/// The radius of a light whose drawing has no `reach`, in pixels.
const DEFAULT_GLOW_RADIUS: u32 = 24;
/// The salt that picks a decoration's look. Those from 0 up decide where each kind stands.
const LOOK_SALT: i32 = -3;

struct Decoration {
    anchor: Anchor,
    size: Size,
    /// The percentage of suitable places that have one.
    chance: i32,
    /// Whether it stands in front of the actors.
    front: bool,
    /// Whether it could be taken for a hazard or a step.
    is_misleading: bool,
    /// The ink and radius of its light.
    glow: Option<(u8, u32)>,
    /// For each way that it can look, the cell of each tile in reading order, or none if blank.
    looks: Vec<Vec<Option<usize>>>,
}

/// A biome's decorations. Where two would overlap, the earlier one stands.
pub(in crate::art) struct Decorations {
    decorations: Vec<Decoration>,
    pub(super) atlas: TileAtlas,
}

/// The part of a decoration that is in one tile.
pub(super) struct DecorationPart {
    pub(super) cell: Option<usize>,
    pub(super) glow: Option<(u8, u32)>,
    /// All the tiles of the decoration. A pillar or a tether, which is dim and far, gives none.
    pub(super) whole: Option<Rect>,
    pub(super) is_misleading: bool,
}

impl Decorations {
    pub(in crate::art) fn of(sheet: &DrawingSheet) -> Self {
        let mut all =
            Self { decorations: Vec::new(), atlas: TileAtlas::new(supports::cells(sheet)) };
        for drawing in sheet.drawings() {
            for &anchor in drawing.setting("on").map_or(&[][..], Anchor::parse) {
                all.add(drawing, anchor);
            }
        }
        all
    }

    fn add(&mut self, drawing: &Drawing, anchor: Anchor) {
        let tiles = |pixels: i32| (pixels + TILE - 1) / TILE;
        let size = Size::new(tiles(drawing.frames[0].width), tiles(drawing.frames[0].height));
        let per_second = animation::per_second(drawing);
        let facings = drawing.frames.iter().flat_map(|frame| match anchor {
            Anchor::LeftWall => vec![frame.clone()],
            Anchor::RightWall => vec![frame.flipped()],
            _ => vec![frame.clone(), frame.flipped()],
        });
        // Each look starts its animation a frame later, so that neighbours do not move in step.
        let looks = facings.zip(0..).map(|(facing, lag)| {
            let placed = anchor.place(&facing, size);
            let frames =
                [0, 1, 2, 3].map(|frame| animation::frame(&placed, drawing, anchor, frame + lag));
            let cut = |at: Pos| {
                frames.each_ref().map(|frame| frame.cut((at.x * TILE, at.y * TILE), (TILE, TILE)))
            };
            Rect::new(Pos::default(), size)
                .tiles()
                .map(|at| self.atlas.add(&cut(at), per_second))
                .collect()
        });
        let ink = drawing.setting("glow").and_then(|ink| ink.bytes().next());
        let decoration = Decoration {
            anchor,
            size,
            chance: drawing.number("chance").unwrap_or(1) as i32,
            front: drawing.setting("front").is_some(),
            is_misleading: drawing.setting("misleading").is_some(),
            glow: ink.map(|ink| (ink, drawing.number("reach").unwrap_or(DEFAULT_GLOW_RADIUS))),
            looks: looks.collect(),
        };
        self.decorations.push(decoration);
    }

    /// What covers a tile, in front of the actors or behind them.
    pub(super) fn part_at(
        &self,
        tiles: &Grid<Tile>,
        at: Pos,
        front: bool,
    ) -> Option<DecorationPart> {
        let support = |at| if front { None } else { supports::cell(tiles, at) };
        if let Some(cell) = support(at) {
            return Some(DecorationPart {
                cell: Some(cell),
                glow: None,
                whole: None,
                is_misleading: false,
            });
        }
        let (index, corner) = self.first_candidate(tiles, at, front)?;
        let decoration = &self.decorations[index];
        let block = Rect::new(corner, decoration.size);
        // It stands whole or not at all, so it must come first on each of its tiles.
        let is_first = |tile| self.first_candidate(tiles, tile, front) == Some((index, corner));
        if !block.tiles().all(|tile| is_first(tile) && support(tile).is_none()) {
            return None;
        }
        // A lamp's light is at its far end from what it is attached to.
        let light = if decoration.anchor.hangs() { block.max } else { block.min };
        let look = random_below(corner.x, corner.y, LOOK_SALT, decoration.looks.len() as i32);
        let tile = (at.y - corner.y) * decoration.size.width + at.x - corner.x;
        Some(DecorationPart {
            cell: decoration.looks[look as usize][tile as usize],
            glow: decoration.glow.filter(|_| at == light),
            whole: Some(block),
            is_misleading: decoration.is_misleading,
        })
    }

    /// The first kind of decoration that would cover a tile if there were no other kinds: its
    /// index, and its top left tile.
    fn first_candidate(&self, tiles: &Grid<Tile>, at: Pos, front: bool) -> Option<(usize, Pos)> {
        let kinds = self.decorations.iter().enumerate();
        kinds
            .filter(|(_, kind)| kind.front == front)
            .find_map(|(index, kind)| Some((index, kind.corner_covering(tiles, at, index as i32)?)))
    }
}

impl Decoration {
    /// The top left tile of one of this kind that would cover a tile. Each kind has its own `salt`.
    fn corner_covering(&self, tiles: &Grid<Tile>, at: Pos, salt: i32) -> Option<Pos> {
        let is_candidate = |corner: Pos| {
            random_below(corner.x, corner.y, salt, 100) < self.chance
                && self.anchor.suits(tiles, Rect::new(corner, self.size))
        };
        // Of two showy ones that are near each other, the first in reading order stands.
        let is_showy = self.glow.is_some() || self.size.height > 1;
        let is_crowded = |corner: Pos| {
            let near = Rect::spanning(corner, corner).grown(SHOWY_SPACING).tiles();
            is_showy && near.take_while(|&other| other != corner).any(is_candidate)
        };
        let corners = Rect::new(at.offset(1 - self.size.width, 1 - self.size.height), self.size);
        corners.tiles().find(|&corner| is_candidate(corner) && !is_crowded(corner))
    }
}
