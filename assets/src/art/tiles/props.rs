//! Decorations: where each may stand, and which one covers a tile.

use keyhollow_world::{Grid, Pos, Rect, Size, Tile};

use super::stock::{FRAMES, Stock};
use super::supports;
use crate::art::TILE;
use crate::art::canvas::Canvas;
use crate::art::chance::roll;
use crate::art::palette::CLEAR;
use crate::art::sheet::{Drawing, Sheet};

/// Two of a kind that catch the eye stand more than this many tiles apart.
const APART: i32 = 4;

/// What a decoration holds on to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Hold {
    Floor,
    Ceiling,
    LeftWall,
    RightWall,
    /// The underside of a platform.
    Platform,
    /// A floor under water.
    Bed,
    /// The top of water.
    Pool,
    /// Nothing: it swims.
    Water,
}

struct Prop {
    hold: Hold,
    size: Size,
    /// In how many of a hundred places that suit it it stands.
    chance: i32,
    front: bool,
    /// The ink and radius of its light.
    glow: Option<(u8, u32)>,
    /// For each way that it can look, the cell of each tile in reading order, or none if blank.
    looks: Vec<Vec<Option<usize>>>,
}

/// A biome's decorations. Where two would overlap, the earlier one stands.
pub(in crate::art) struct Props {
    props: Vec<Prop>,
    pub(super) stock: Stock,
}

/// The part of a decoration that is in one tile.
pub(super) struct Piece {
    pub(super) cell: Option<usize>,
    pub(super) glow: Option<(u8, u32)>,
}

impl Props {
    pub(in crate::art) fn of(sheet: &Sheet) -> Self {
        let mut all = Self { props: Vec::new(), stock: Stock::of(supports::cells(sheet)) };
        for drawing in sheet.drawings() {
            let holds: &[_] = match drawing.setting("on") {
                None => continue,
                Some("floor") => &[Hold::Floor],
                Some("ceiling") => &[Hold::Ceiling],
                Some("wall") => &[Hold::LeftWall, Hold::RightWall],
                Some("platform") => &[Hold::Platform],
                Some("bed") => &[Hold::Bed],
                Some("pool") => &[Hold::Pool],
                Some("water") => &[Hold::Water],
                Some(other) => panic!("a decoration cannot be on `{other}`"),
            };
            holds.iter().for_each(|&hold| all.add(drawing, hold));
        }
        all
    }

    fn add(&mut self, drawing: &Drawing, hold: Hold) {
        let tiles = |pixels: i32| (pixels + TILE - 1) / TILE;
        let size = Size::new(tiles(drawing.frames[0].width), tiles(drawing.frames[0].height));
        let per_second = if drawing.setting("flicker").is_some() { 2.0 } else { 0.55 };
        let facings = drawing.frames.iter().flat_map(|frame| match hold {
            Hold::LeftWall => vec![frame.clone()],
            Hold::RightWall => vec![frame.flipped()],
            _ => vec![frame.clone(), frame.flipped()],
        });
        let looks = facings.zip(0..).map(|(facing, lag)| {
            let placed = hold.place(&facing, size);
            let frames = [0, 1, 2, 3].map(|frame| stirred(&placed, drawing, hold, frame + lag));
            let cut = |at: Pos| {
                frames.each_ref().map(|frame| frame.cut((at.x * TILE, at.y * TILE), (TILE, TILE)))
            };
            Rect::new(Pos::default(), size)
                .tiles()
                .map(|at| self.stock.add(&cut(at), per_second))
                .collect()
        });
        let ink = drawing.setting("glow").and_then(|ink| ink.bytes().next());
        let prop = Prop {
            hold,
            size,
            chance: drawing.number("chance").unwrap_or(1) as i32,
            front: drawing.setting("front").is_some(),
            glow: ink.map(|ink| (ink, drawing.number("reach").unwrap_or(24))),
            looks: looks.collect(),
        };
        self.props.push(prop);
    }

    /// What covers a tile, in front of the actors or behind them.
    pub(super) fn piece(&self, tiles: &Grid<Tile>, at: Pos, front: bool) -> Option<Piece> {
        let support = |at| if front { None } else { supports::cell(tiles, at) };
        if let cell @ Some(_) = support(at) {
            return Some(Piece { cell, glow: None });
        }
        let (index, corner) = self.first_wish(tiles, at, front)?;
        let prop = &self.props[index];
        let block = Rect::new(corner, prop.size);
        let is_first = |tile| self.first_wish(tiles, tile, front) == Some((index, corner));
        let stands = block.tiles().all(|tile| is_first(tile) && support(tile).is_none());
        // A lamp's light is at its far end from what holds it.
        let light = if prop.hold.hangs() { block.max } else { block.min };
        let look = &prop.looks[roll(corner.x, corner.y, -3, prop.looks.len() as i32) as usize];
        stands.then(|| Piece {
            cell: look[((at.y - corner.y) * prop.size.width + at.x - corner.x) as usize],
            glow: prop.glow.filter(|_| at == light),
        })
    }

    /// The first prop that would cover a tile if it were alone, and its top left tile.
    fn first_wish(&self, tiles: &Grid<Tile>, at: Pos, front: bool) -> Option<(usize, Pos)> {
        let mut props = self.props.iter().enumerate().filter(|(_, prop)| prop.front == front);
        props.find_map(|(index, prop)| {
            let wishes = |at: Pos| {
                roll(at.x, at.y, index as i32, 100) < prop.chance && prop.suits(tiles, at)
            };
            let is_showy = prop.glow.is_some() || prop.size.height > 1;
            let has_twin = |corner: Pos| {
                let near = Rect::spanning(corner, corner).grown(APART).tiles();
                near.take_while(|&other| other != corner).any(wishes)
            };
            let corners =
                Rect::new(at.offset(1 - prop.size.width, 1 - prop.size.height), prop.size);
            let corner = corners.tiles().find(|&at| wishes(at) && !(is_showy && has_twin(at)))?;
            Some((index, corner))
        })
    }
}

/// One frame of a decoration: flames ripple upward, and what sways moves most far from its root.
fn stirred(still: &Canvas, drawing: &Drawing, hold: Hold, frame: i32) -> Canvas {
    let wave = |phase: i32| [0, 1, 0, -1][phase.rem_euclid(FRAMES as i32) as usize];
    let rows = || (0..still.height).filter(|&y| (0..still.width).any(|x| still.covers(x, y)));
    let (top, bottom) = (rows().min().unwrap_or(0), rows().max().unwrap_or(0));
    let burns = |ink| drawing.setting("flicker").is_some_and(|inks| inks.as_bytes().contains(&ink));
    let sways = drawing.setting("sway").is_some();
    still.redrawn(|x, y, ink| {
        let from_root = if hold.hangs() { y - top } else { bottom - y };
        if sways && from_root > ((bottom - top) / 3).max(1) {
            return still.get(x + wave(frame - from_root / 14), y);
        }
        let licked = still.get(x + wave(frame + y / 2), y);
        let is_free = |ink| ink == CLEAR || burns(ink);
        if is_free(ink) && is_free(licked) && (1..=2).all(|down| is_free(still.get(x, y + down))) {
            licked
        } else {
            ink
        }
    })
}

impl Hold {
    fn hangs(self) -> bool {
        matches!(self, Self::Ceiling | Self::Platform)
    }

    /// A drawing in a block of tiles, pushed against what holds it.
    fn place(self, frame: &Canvas, size: Size) -> Canvas {
        let (width, height) = (size.width * TILE, size.height * TILE);
        let (spare_x, spare_y) = (width - frame.width, height - frame.height);
        let (x, y) = match self {
            Self::Floor | Self::Bed | Self::Pool | Self::Water => (spare_x / 2, spare_y),
            Self::Ceiling | Self::Platform => (spare_x / 2, 0),
            Self::LeftWall => (0, spare_y / 2),
            Self::RightWall => (spare_x, spare_y / 2),
        };
        frame.cut((-x, -y), (width, height))
    }
}

impl Prop {
    fn suits(&self, tiles: &Grid<Tile>, corner: Pos) -> bool {
        let block = Rect::new(corner, self.size);
        let ((dx, dy), medium, holder) = match self.hold {
            Hold::Floor => ((0, 1), Tile::Air, Tile::Solid),
            Hold::Ceiling => ((0, -1), Tile::Air, Tile::Solid),
            Hold::LeftWall => ((-1, 0), Tile::Air, Tile::Solid),
            Hold::RightWall => ((1, 0), Tile::Air, Tile::Solid),
            Hold::Platform => ((0, 1), Tile::Platform, Tile::Air),
            Hold::Bed => ((0, 1), Tile::Water, Tile::Solid),
            Hold::Pool => ((0, 1), Tile::Air, Tile::Water),
            Hold::Water => ((0, -1), Tile::Water, Tile::Water),
        };
        block.tiles().all(|at| {
            let next = at.offset(dx, dy);
            tiles.tile(at) == medium && (block.contains(next) || tiles.get(next) == Some(&holder))
        })
    }
}
