//! Decorations: where each may stand, and which one covers a tile.

use keyhollow_world::{Grid, Pos, Rect, Size, Tile};

use crate::art::TILE;
use crate::art::canvas::Canvas;
use crate::art::chance::roll;
use crate::art::sheet::{Drawing, Sheet};

/// A pillar may stand in every column that is a multiple of this.
const PILLAR_SPACING: i32 = 6;
/// The least and greatest height of a pillar, in tiles.
const PILLAR_HEIGHTS: std::ops::RangeInclusive<i32> = 4..=14;
/// The cells of the drawing `pillar`, which come first: three across and four down.
const PILLAR_CELLS: usize = 12;

/// What a decoration holds on to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Hold {
    Floor,
    Ceiling,
    LeftWall,
    RightWall,
    /// A floor under water.
    Bed,
    /// The top of water.
    Pool,
}

struct Prop {
    hold: Hold,
    size: Size,
    /// In how many of a hundred places that suit it it stands.
    chance: i32,
    front: bool,
    /// The ink and radius of its light.
    glow: Option<(u8, u32)>,
    /// The cell of each of its tiles, in reading order; none where it is blank.
    cells: Vec<Option<usize>>,
}

/// A biome's decorations. Where two would overlap, the earlier one stands.
pub(in crate::art) struct Props {
    props: Vec<Prop>,
    pub(super) cells: Vec<Canvas>,
}

/// The part of a decoration that is in one tile.
pub(super) struct Piece {
    pub(super) cell: Option<usize>,
    pub(super) glow: Option<(u8, u32)>,
}

fn split(canvas: &Canvas) -> impl Iterator<Item = Canvas> {
    let size = Size::new(canvas.width / TILE, canvas.height / TILE);
    let tiles = Rect::new(Pos::default(), size).tiles();
    tiles.map(|at| canvas.cut((at.x * TILE, at.y * TILE), (TILE, TILE)))
}

impl Props {
    pub(in crate::art) fn of(sheet: &Sheet) -> Self {
        let mut all = Self { props: Vec::new(), cells: split(sheet.still("pillar")).collect() };
        assert_eq!(all.cells.len(), PILLAR_CELLS, "a pillar is 48 by 64 pixels");
        for drawing in sheet.drawings() {
            let holds = match drawing.setting("on") {
                None => continue,
                Some("floor") => [Hold::Floor; 2],
                Some("ceiling") => [Hold::Ceiling; 2],
                Some("wall") => [Hold::LeftWall, Hold::RightWall],
                Some("bed") => [Hold::Bed; 2],
                Some("pool") => [Hold::Pool; 2],
                Some(other) => panic!("a decoration cannot be on `{other}`"),
            };
            for frame in &drawing.frames {
                all.add(drawing, frame, holds[0]);
                all.add(drawing, &frame.flipped(), holds[1]);
            }
        }
        all
    }

    fn add(&mut self, drawing: &Drawing, frame: &Canvas, hold: Hold) {
        let size = Size::new((frame.width + TILE - 1) / TILE, (frame.height + TILE - 1) / TILE);
        let (width, height) = (size.width * TILE, size.height * TILE);
        let (spare_x, spare_y) = (width - frame.width, height - frame.height);
        let (x, y) = match hold {
            Hold::Floor | Hold::Bed | Hold::Pool => (spare_x / 2, spare_y),
            Hold::Ceiling => (spare_x / 2, 0),
            Hold::LeftWall => (0, spare_y / 2),
            Hold::RightWall => (spare_x, spare_y / 2),
        };
        let mut cell_of = |cell: Canvas| {
            self.cells.iter().position(|known| *known == cell).unwrap_or_else(|| {
                self.cells.push(cell);
                self.cells.len() - 1
            })
        };
        let placed = frame.cut((-x, -y), (width, height));
        let cells = split(&placed).map(|cell| (!cell.is_blank()).then(|| cell_of(cell))).collect();
        let ink = drawing.setting("glow").and_then(|ink| ink.bytes().next());
        self.props.push(Prop {
            hold,
            size,
            chance: drawing.number("chance").unwrap_or(1) as i32,
            front: drawing.setting("front").is_some(),
            glow: ink.map(|ink| (ink, drawing.number("reach").unwrap_or(24))),
            cells,
        });
    }

    /// What covers a tile, in front of the actors or behind them.
    pub(super) fn piece(&self, tiles: &Grid<Tile>, at: Pos, front: bool) -> Option<Piece> {
        if let Some(cell) = pillar(tiles, at).filter(|_| !front) {
            return Some(Piece { cell: Some(cell), glow: None });
        }
        let (index, corner) = self.wishes(tiles, at, front).next()?;
        let prop = &self.props[index];
        let block = Rect::new(corner, prop.size);
        let is_first = |tile| self.wishes(tiles, tile, front).next() == Some((index, corner));
        let stands =
            block.tiles().all(|tile| is_first(tile) && (front || pillar(tiles, tile).is_none()));
        // A lamp's light is at its far end from what holds it.
        let light = if prop.hold == Hold::Ceiling { block.max } else { block.min };
        stands.then(|| Piece {
            cell: prop.cells[((at.y - corner.y) * prop.size.width + at.x - corner.x) as usize],
            glow: prop.glow.filter(|_| at == light),
        })
    }

    /// Each prop that would cover a tile if it were alone, and its top left tile.
    fn wishes(
        &self,
        tiles: &Grid<Tile>,
        at: Pos,
        front: bool,
    ) -> impl Iterator<Item = (usize, Pos)> {
        let props = self.props.iter().enumerate().filter(move |(_, prop)| prop.front == front);
        props.flat_map(move |(index, prop)| {
            let corners =
                Rect::new(at.offset(1 - prop.size.width, 1 - prop.size.height), prop.size);
            (corners.tiles())
                .filter(move |at| {
                    roll(at.x, at.y, index as i32, 200) < prop.chance && prop.suits(tiles, *at)
                })
                .map(move |corner| (index, corner))
        })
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
            Hold::Bed => ((0, 1), Tile::Water, Tile::Solid),
            Hold::Pool => ((0, 1), Tile::Air, Tile::Water),
        };
        block.tiles().all(|at| {
            let next = at.offset(dx, dy);
            tiles.tile(at) == medium && (block.contains(next) || tiles.get(next) == Some(&holder))
        })
    }
}

/// The cell of a pillar that reaches from floor to ceiling, or of an arch that springs from it.
fn pillar(tiles: &Grid<Tile>, at: Pos) -> Option<usize> {
    let side = (at.x + 1).rem_euclid(PILLAR_SPACING) - 1;
    if side > 1 || tiles.tile(at) == Tile::Solid {
        return None;
    }
    let shaft = at.offset(-side, 0);
    let open = |dy: i32| {
        (0..=*PILLAR_HEIGHTS.end()).find(|n| tiles.tile(shaft.offset(0, n * dy)) == Tile::Solid)
    };
    let (above, below) = (open(-1)? - 1, open(1)? - 1);
    let ceiling = shaft.offset(0, -above - 1);
    let roofed = (-1..=1).all(|dx| tiles.get(ceiling.offset(dx, 0)) == Some(&Tile::Solid));
    if !roofed
        || !PILLAR_HEIGHTS.contains(&(above + below + 1))
        || roll(ceiling.x, ceiling.y, -1, 3) == 0
    {
        return None;
    }
    let row = match (above, below) {
        (0, _) => 0,
        _ if side != 0 => return None,
        (_, 0) => 3,
        _ => 1 + (roll(at.x, at.y, -2, 3) == 0) as usize,
    };
    Some(row * 3 + (side + 1) as usize)
}
