//! A cheap model of movement, for building: a few moves that work in both directions.
//!
//! Each is far inside what the proof finds surely possible, so a room that is joined here passes
//! there. The proof still has the last word.

use keyhollow_world::{Dir, Grid, Pos, Rect, Tile};

use super::canvas::{Canvas, Hold, Stance};

/// The digging price of a tile that must stay as it is. No real price comes near it.
pub(super) const BLOCKED: u32 = 1 << 12;
/// How far a hop goes sideways. A level one goes one farther.
pub(super) const HOP: i32 = 3;

/// All that moves ask about one tile.
#[derive(Clone, Copy)]
pub(super) struct Spot {
    /// The price of digging its column from the top down to it.
    digging: u32,
    pub stance: Stance,
    /// Whether a floor or water holds the player up here.
    pub is_carried: bool,
    /// Whether that is so, or a floor may be built.
    pub is_footing: bool,
}

impl Spot {
    const OUTSIDE: Self =
        Self { digging: 0, stance: Stance::Standing, is_carried: false, is_footing: false };
}

/// One canvas, as it is now.
pub(super) struct Ground<'a> {
    pub canvas: &'a Canvas,
    /// The highest step.
    pub rise: i32,
    /// Where the player fits and is held up, in reading order.
    pub places: Vec<Pos>,
    /// With one more row on top.
    spots: Grid<Spot>,
}

impl<'a> Ground<'a> {
    pub(super) fn new(canvas: &'a Canvas, rise: i32) -> Self {
        let Rect { min, max } = canvas.bounds();
        let width = canvas.bounds().size().width.max(0) as usize;
        let has_water = canvas.tiles.rows().any(|row| row.contains(&Tile::Water));
        let mut spots = Grid::filled(Rect { min: min.step(Dir::North), max }, Spot::OUTSIDE);
        let mut places = Vec::new();
        // By column: the price so far, and whether the last tile was free of charge.
        let mut columns = vec![(0_u32, false); width];
        let (rock, sealed) = (vec![Tile::Solid; width], vec![Hold::Beyond; width]);
        let rows_below = canvas.rows().skip(1).chain([(&rock[..], &sealed[..])]);
        let rows = canvas.rows().zip(rows_below).zip(spots.rows_mut().skip(1));
        for (y, (((tiles, holds), (tiles_below, holds_below)), spots)) in (min.y..).zip(rows) {
            for (index, (digging, was_open)) in columns.iter_mut().enumerate() {
                let at = Pos::new(min.x + index as i32, y);
                let (tile, below) = (tiles[index], tiles_below[index]);
                let price = match (tile, holds[index]) {
                    (_, Hold::Sealed | Hold::Beyond) => BLOCKED,
                    (Tile::Air | Tile::Platform | Tile::Water, _) => 0,
                    _ if has_water && canvas.is_dam(at) => BLOCKED,
                    (Tile::Solid, _) => 1,
                    (Tile::Hazard, _) => 3,
                };
                let is_carried = below.is_floor() || below == Tile::Water;
                if std::mem::replace(was_open, price == 0) && price == 0 && is_carried {
                    places.push(at);
                }
                *digging = digging.wrapping_add(price);
                let is_footing = is_carried || holds_below[index] == Hold::Free;
                let stance = Stance::between(tile, below);
                spots[index] = Spot { digging: *digging, stance, is_carried, is_footing };
            }
        }
        Self { canvas, rise, places, spots }
    }

    #[inline]
    pub(super) fn spot(&self, at: Pos) -> Spot {
        self.spots.get(at).copied().unwrap_or(Spot::OUTSIDE)
    }

    /// The price of clearing a column from `top` down to `foot`.
    #[inline]
    fn column(&self, foot: Pos, top: i32) -> u32 {
        match (self.spots.get(foot), self.spots.get(Pos::new(foot.x, top - 1))) {
            (Some(to), Some(from)) => to.digging.wrapping_sub(from.digging),
            _ => BLOCKED,
        }
    }

    /// The price of digging for a move; 0 if it is open, and at least [`BLOCKED`] if it can't be.
    #[inline]
    pub(super) fn price(&self, from: Pos, to: Pos) -> u32 {
        let (low, high) = if from.y >= to.y { (from, to) } else { (to, from) };
        let (run, rise) = ((from.x - to.x).abs(), low.y - high.y);
        let is_allowed = match (self.spot(low).stance, self.spot(high).stance) {
            (Stance::Standing, Stance::Standing) => true,
            (Stance::Swimming, Stance::Swimming) => run + rise == 1,
            (Stance::Swimming, Stance::Afloat) => (run, rise) == (0, 1),
            (Stance::Afloat, Stance::Standing) => run == 0 || (run == 1 && rise <= 1),
            (Stance::Afloat | Stance::Standing, Stance::Afloat) => (run, rise) == (1, 0),
            _ => false,
        };
        if !is_allowed {
            return BLOCKED;
        }
        let mut price = 0;
        for (foot, top) in sweep(from, to) {
            price += self.column(foot, top);
        }
        price
    }

    /// Where a player comes down who is at `at` with nothing underfoot, unless it is on spikes.
    pub(super) fn landing(&self, mut at: Pos) -> Option<Pos> {
        while self.column(at, at.y - 1) == 0 {
            if self.spot(at).is_carried {
                return Some(at);
            }
            at.y += 1;
        }
        None
    }
}

/// The columns that must be clear for a move, each as its lowest tile and its top row.
#[inline]
pub(super) fn sweep(from: Pos, to: Pos) -> impl Iterator<Item = (Pos, i32)> {
    let (low, high) = if from.y >= to.y { (from, to) } else { (to, from) };
    let headroom = match ((from.x - to.x).abs(), low.y - high.y) {
        (0 | 1, 0 | 1) => 1,
        (0 | 1, _) => 2,
        _ => 3,
    };
    (from.x.min(to.x)..from.x.max(to.x) + 1)
        .map(move |x| (Pos::new(x, if x == low.x { low.y } else { high.y }), high.y - headroom))
}
