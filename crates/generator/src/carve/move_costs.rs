//! Which moves a room allows as it is now, and what it would cost to dig the others free.
//!
//! The moves are the few [`SureMoves`] that work in both directions. Each is far inside what the
//! proof finds sure, so a room that is joined here passes there.

use keyhollow_world::{Dir, Grid, Pos, Rect, Tile};

use super::canvas::{Protection, RoomCanvas, Support};
use super::movement_estimate::SureMoves;

/// The digging price of a tile that must stay as it is. No real price comes near it.
pub(super) const BLOCKED: u32 = 1 << 12;
/// The digging price of a tile of rock.
const ROCK_PRICE: u32 = 1;
/// The digging price of a hazard. It is higher, so that ways leave spikes where they are.
const HAZARD_PRICE: u32 = 3;

/// All that moves ask about one tile.
#[derive(Clone, Copy)]
pub(super) struct TileCosts {
    /// The price of digging its column from the top down to it.
    digging: u32,
    pub support: Support,
    /// Whether a floor or water holds the player up here.
    pub is_carried: bool,
    /// Whether that is so, or a floor may be built.
    pub is_footing: bool,
}

impl TileCosts {
    const OUTSIDE: Self =
        Self { digging: 0, support: Support::Floor, is_carried: false, is_footing: false };
}

/// The prices of moves on one canvas, as it is now.
pub(super) struct MoveCosts<'a> {
    pub canvas: &'a RoomCanvas,
    pub moves: SureMoves,
    /// Where the player fits and is held up, in reading order.
    pub places: Vec<Pos>,
    /// With one more row on top.
    grid: Grid<TileCosts>,
}

impl<'a> MoveCosts<'a> {
    pub(super) fn new(canvas: &'a RoomCanvas, moves: SureMoves) -> Self {
        let Rect { min, max } = canvas.bounds();
        let width = canvas.bounds().size().width.max(0) as usize;
        let has_water = canvas.tiles.rows().any(|row| row.contains(&Tile::Water));
        let mut grid = Grid::filled(Rect { min: min.step(Dir::North), max }, TileCosts::OUTSIDE);
        let mut places = Vec::new();
        // By column: the price so far, and whether the tile above is open, as the head needs.
        let mut columns = vec![(0_u32, false); width];
        let (rock, sealed) = (vec![Tile::Solid; width], vec![Protection::Outside; width]);
        let rows_below = canvas.rows().skip(1).chain([(&rock[..], &sealed[..])]);
        let rows = canvas.rows().zip(rows_below).zip(grid.rows_mut().skip(1));
        for (y, (((tiles, protections), (tiles_below, protections_below)), row)) in
            (min.y..).zip(rows)
        {
            for (index, (digging, was_open)) in columns.iter_mut().enumerate() {
                let at = Pos::new(min.x + index as i32, y);
                let (tile, below) = (tiles[index], tiles_below[index]);
                let price = if protections[index].is_sealed() {
                    BLOCKED
                } else if tile.is_passable() {
                    0
                } else if has_water && canvas.is_dam(at) {
                    BLOCKED
                } else if tile.hurts() {
                    HAZARD_PRICE
                } else {
                    ROCK_PRICE
                };
                let is_carried = below.is_floor() || below.is_swimmable();
                let has_headroom = std::mem::replace(was_open, price == 0);
                if has_headroom && price == 0 && is_carried {
                    places.push(at);
                }
                *digging = digging.wrapping_add(price);
                let is_footing = is_carried || protections_below[index] == Protection::Free;
                let support = Support::between(tile, below);
                row[index] = TileCosts { digging: *digging, support, is_carried, is_footing };
            }
        }
        Self { canvas, moves, places, grid }
    }

    #[inline]
    pub(super) fn at_tile(&self, at: Pos) -> TileCosts {
        self.grid.get(at).copied().unwrap_or(TileCosts::OUTSIDE)
    }

    /// The price of clearing a column from `top` down to `foot`.
    #[inline]
    fn column(&self, foot: Pos, top: i32) -> u32 {
        match (self.grid.get(foot), self.grid.get(Pos::new(foot.x, top - 1))) {
            (Some(to), Some(from)) => to.digging.wrapping_sub(from.digging),
            _ => BLOCKED,
        }
    }

    /// The price of digging for a move; 0 if it is open, and at least [`BLOCKED`] if it can't be.
    #[inline]
    pub(super) fn price(&self, from: Pos, to: Pos) -> u32 {
        let (low, high) = if from.y >= to.y { (from, to) } else { (to, from) };
        let (run, rise) = ((from.x - to.x).abs(), low.y - high.y);
        let is_allowed = match (self.at_tile(low).support, self.at_tile(high).support) {
            (Support::Floor, Support::Floor) => true,
            // A swimmer moves a tile at a time, and leaves the water only by way of its surface.
            (Support::Water, Support::Water) => run + rise == 1,
            (Support::Water, Support::Surface) => (run, rise) == (0, 1),
            (Support::Surface, Support::Floor) => run == 0 || (run == 1 && rise <= 1),
            (Support::Surface | Support::Floor, Support::Surface) => (run, rise) == (1, 0),
            _ => false,
        };
        if !is_allowed {
            return BLOCKED;
        }
        let mut price = 0;
        for (foot, top) in swept_columns(from, to) {
            price += self.column(foot, top);
        }
        price
    }

    /// Where a player comes down who is at `at` with nothing underfoot, unless it is on spikes.
    pub(super) fn landing(&self, mut at: Pos) -> Option<Pos> {
        while self.column(at, at.y - 1) == 0 {
            if self.at_tile(at).is_carried {
                return Some(at);
            }
            at.y += 1;
        }
        None
    }
}

/// The columns that must be clear for a move, each as its lowest tile and its top row.
#[inline]
pub(super) fn swept_columns(from: Pos, to: Pos) -> impl Iterator<Item = (Pos, i32)> {
    let (low, high) = if from.y >= to.y { (from, to) } else { (to, from) };
    let headroom = match ((from.x - to.x).abs(), low.y - high.y) {
        // A walk or a single step needs room for the head, a climb one row more, and a hop two.
        (0 | 1, 0 | 1) => 1,
        (0 | 1, _) => 2,
        _ => 3,
    };
    (from.x.min(to.x)..from.x.max(to.x) + 1)
        .map(move |x| (Pos::new(x, if x == low.x { low.y } else { high.y }), high.y - headroom))
}
