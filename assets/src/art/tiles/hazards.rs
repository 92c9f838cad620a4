//! The hazards of a world that draws each where it hurts: spikes, thorns and lava.
//!
//! They have a tileset of their own, which takes the place of the terrain's spikes.

use keyhollow_world::{Biome, Dir, HazardRule, HazardShape, Pos, Tile, World};

use super::atlas::FRAMES;
use super::{BiomeArt, TileAnimation, paint_tileset};
use crate::art::canvas::LetterCanvas;
use crate::art::noise::random_below;
use crate::art::palette::CLEAR;
use crate::art::{Picture, TILE};

/// The shapes that grow from one side, in the order of the tileset: how the name of the drawing
/// ends, and the way that it points.
const ROWS: [(HazardShape, &str, Dir); 4] = [
    (HazardShape::Floor, "", Dir::North),
    (HazardShape::Ceiling, "_long", Dir::South),
    (HazardShape::WestWall, "_long", Dir::East),
    (HazardShape::EastWall, "_long", Dir::West),
];
/// Each row and each thicket has so many cells.
const LOOKS: usize = 2;
/// The rows are followed by a thicket for each set of open sides, and by the animations of lava.
const FIRST_THICKET: usize = ROWS.len() * LOOKS;
const SETS_OF_SIDES: usize = 1 << Dir::ALL.len();
const FIRST_LAVA: usize = FIRST_THICKET + SETS_OF_SIDES * LOOKS;
const LAVA_WAVES_PER_SECOND: f32 = 1.2;
/// One in so many tiles of lava's surface bubbles.
const TILES_PER_BUBBLE: i32 = 3;
/// The ink that erases what it is laid over.
const ERASER: u8 = b'_';

/// How a tile of lava looks.
#[derive(Clone, Copy, PartialEq)]
struct Lava {
    /// The row of pixels where its surface is; none under more lava.
    surface: Option<i32>,
    /// Whether it is open to the air on its left, and on its right.
    banks: [bool; 2],
    bubbles: bool,
}

impl Lava {
    /// Every look, in the order of the tileset.
    fn all() -> impl Iterator<Item = Self> {
        let surfaces = [None, Some(0), Some(HazardShape::Floor.pixels().1.start)];
        surfaces.into_iter().flat_map(|surface| {
            (0..8).map(move |bits| Self {
                surface,
                banks: [bits & 1 != 0, bits & 2 != 0],
                bubbles: bits & 4 != 0,
            })
        })
    }

    fn draw(self, art: &BiomeArt, frame: usize) -> LetterCanvas {
        let part = |name| &art.sheet.drawing(name).frames[frame];
        let (mut cell, top) = (part("lava").clone(), self.surface.unwrap_or(0));
        let mut bank = art.sheet.still("lava_bank").clone();
        if self.surface.is_some() {
            cell.stamp(part("lava_surface"), 0, top);
            if self.bubbles {
                cell.stamp(part("lava_bubble"), TILE / 3, top + 1);
            }
        } else {
            bank = bank.redrawn(|x, y, ink| if y < 2 { bank.get(x, y + 2) } else { ink });
        }
        if self.banks[0] {
            cell.stamp(&bank, 0, top);
        }
        if self.banks[1] {
            cell.stamp(&bank.flipped(), TILE - bank.width, top);
        }
        cell.redrawn(|_, y, ink| if y < top || ink == ERASER { CLEAR } else { ink })
    }
}

/// A look of the drawing of a biome's spikes or thorns whose name has an ending.
fn drawn(biome: Biome, ending: &str, look: usize) -> LetterCanvas {
    let kind = if biome == Biome::Meadow { "thorns" } else { "spikes" };
    let frames = &BiomeArt::of(biome).sheet.drawing(&format!("{kind}{ending}")).frames;
    frames.get(look).cloned().unwrap_or_else(|| frames[0].flipped())
}

/// A thicket with points on its open sides, of which `open` has a bit for each of [`Dir::ALL`].
fn thicket(biome: Biome, open: usize, look: usize) -> LetterCanvas {
    let is_open =
        |dir| Dir::ALL.iter().zip(0..).any(|(&it, bit)| it == dir && open >> bit & 1 == 1);
    let rim = drawn(biome, "_rim", look);
    let corner = BiomeArt::of(biome).sheet.still("thicket_corner");
    let [north, south, west, east] = [Dir::North, Dir::South, Dir::West, Dir::East]
        .map(|dir| if is_open(dir) { rim.height - 1 } else { 0 });
    let (columns, rows) = (west..TILE - east, north..TILE - south);
    let mass = drawn(biome, "_thicket", look);
    let mut cell = mass
        .redrawn(|x, y, ink| if columns.contains(&x) && rows.contains(&y) { ink } else { CLEAR });
    for dir in Dir::ALL.into_iter().filter(|&dir| is_open(dir)) {
        let side = rim.cut((0, 0), (TILE, TILE)).facing(dir);
        // A rim stops short of one that crosses it.
        let is_kept =
            |x, y| if dir.is_horizontal() { rows.contains(&y) } else { columns.contains(&x) };
        cell.stamp(&side.redrawn(|x, y, ink| if is_kept(x, y) { ink } else { CLEAR }), 0, 0);
    }
    for upright in [Dir::North, Dir::South].into_iter().filter(|&dir| is_open(dir)) {
        let left = corner.cut((0, 0), (TILE, TILE)).facing(upright);
        for (side, point) in [(Dir::East, left.flipped()), (Dir::West, left)] {
            if is_open(side) {
                cell.stamp(&point, 0, 0);
            }
        }
    }
    cell
}

/// The cells that [`hazard_cell`] gives, 16 to a row in 16 rows.
pub fn hazard_tileset(biome: Biome) -> Picture {
    let art = BiomeArt::of(biome);
    let mut cells = Vec::new();
    for (shape, ending, pointing) in ROWS {
        let (columns, rows) = shape.pixels();
        let row = |look| drawn(biome, ending, look).facing(pointing);
        cells.extend((0..LOOKS).map(|n| row(n).cut((-columns.start, -rows.start), (TILE, TILE))));
    }
    for open in 0..SETS_OF_SIDES {
        cells.extend((0..LOOKS).map(|look| thicket(biome, open, look)));
    }
    if biome == Biome::Ember {
        cells.extend(Lava::all().flat_map(|lava| (0..FRAMES).map(move |n| lava.draw(art, n))));
    }
    paint_tileset(art, &cells)
}

/// Whether a tile's hazard is drawn as lava. In the ember biome it is wherever lava could lie: on
/// a floor, out of water, and with no spikes of a wall or a ceiling on top of it.
pub fn is_lava(biome: Biome, world: &World, at: Pos) -> bool {
    let tile = |at| world.tiles.tile(at);
    if biome != Biome::Ember || world.hazard_rule == HazardRule::LowerHalf || !tile(at).hurts() {
        return false;
    }
    let run = |dy| (0..).map(move |n| at.offset(0, n * dy)).take_while(|&at| tile(at).hurts());
    let could_be = |at: Pos| {
        matches!(world.hazard_shape(at), Some(HazardShape::Floor | HazardShape::Whole))
            && Dir::ALL.iter().all(|&dir| tile(at.step(dir)) != Tile::Water)
    };
    run(1).last().is_some_and(|lowest| tile(lowest.step(Dir::South)) == Tile::Solid)
        && run(1).chain(run(-1)).all(could_be)
}

/// The cell of [`hazard_tileset`] that a tile shows in place of its terrain cell. There is none for
/// a tile that does not hurt, or in a world whose hazards are all spikes on the floor.
pub fn hazard_cell(biome: Biome, world: &World, at: Pos) -> Option<u8> {
    let shape = world.hazard_shape(at).filter(|_| world.hazard_rule != HazardRule::LowerHalf)?;
    let beside = |dir| world.tiles.tile(at.step(dir));
    let is_open = |dir| !beside(dir).hurts() && !beside(dir).blocks();
    let look = random_below(at.x, at.y, 0, LOOKS as i32) as usize;
    let cell = if is_lava(biome, world, at) {
        let lava = Lava {
            surface: (!beside(Dir::North).hurts()).then(|| shape.pixels().1.start),
            banks: [Dir::West, Dir::East].map(is_open),
            bubbles: random_below(at.x, at.y, 0, TILES_PER_BUBBLE) == 0,
        };
        FIRST_LAVA + FRAMES * Lava::all().position(|other| other == lava)?
    } else if let Some(row) = ROWS.iter().position(|row| row.0 == shape) {
        row * LOOKS + look
    } else {
        let bits = Dir::ALL.into_iter().zip(0..).map(|(dir, bit)| usize::from(is_open(dir)) << bit);
        FIRST_THICKET + bits.sum::<usize>() * LOOKS + look
    };
    u8::try_from(cell).ok()
}

/// The animation that begins with a cell that [`hazard_cell`] gave, if it moves.
pub fn hazard_animation(cell: u8) -> Option<TileAnimation> {
    (usize::from(cell) >= FIRST_LAVA)
        .then_some(TileAnimation { frames: FRAMES as u32, per_second: LAVA_WAVES_PER_SECOND })
}
