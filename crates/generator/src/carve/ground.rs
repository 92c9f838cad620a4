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

/// One canvas, as it is now.
pub(super) struct Ground<'a> {
    pub canvas: &'a Canvas,
    /// The highest step.
    pub rise: i32,
    /// The price of digging a column from its top down to each tile.
    digging: Grid<u32>,
}

impl<'a> Ground<'a> {
    pub(super) fn new(canvas: &'a Canvas, rise: i32) -> Self {
        let Rect { min, max } = canvas.bounds();
        let mut digging = Grid::filled(Rect { min: min.step(Dir::North), max }, 0_u32);
        for at in canvas.bounds().tiles() {
            let price = match (canvas.tiles[at], canvas.hold(at)) {
                (_, Hold::Sealed) => BLOCKED,
                (Tile::Air | Tile::Platform | Tile::Water, _) => 0,
                _ if canvas.is_dam(at) => BLOCKED,
                (Tile::Solid, _) => 1,
                (Tile::Hazard, _) => 3,
            };
            digging[at] = digging[at.step(Dir::North)].wrapping_add(price);
        }
        Self { canvas, rise, digging }
    }

    /// The price of clearing a column from `top` down to `foot`.
    #[inline]
    pub(super) fn column(&self, foot: Pos, top: i32) -> u32 {
        match (self.digging.get(foot), self.digging.get(Pos::new(foot.x, top - 1))) {
            (Some(&to), Some(&from)) => to.wrapping_sub(from),
            _ => BLOCKED,
        }
    }

    /// Whether a floor or water holds the player up here.
    #[inline]
    pub(super) fn is_carried(&self, at: Pos) -> bool {
        let below = self.canvas.tile(at.step(Dir::South));
        below.is_floor() || below == Tile::Water
    }

    /// Whether the player fits here, and is held up.
    #[inline]
    pub(super) fn is_place(&self, at: Pos) -> bool {
        self.is_carried(at) && self.column(at, at.y - 1) == 0
    }

    /// The price of digging for a move; 0 if it is open, and at least [`BLOCKED`] if it can't be.
    #[inline]
    pub(super) fn price(&self, from: Pos, to: Pos) -> u32 {
        let (low, high) = if from.y >= to.y { (from, to) } else { (to, from) };
        let (run, rise) = ((from.x - to.x).abs(), low.y - high.y);
        let is_allowed = match (self.canvas.stance(low), self.canvas.stance(high)) {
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
        sweep(from, to).map(|(foot, top)| self.column(foot, top)).sum()
    }

    /// Where a player comes down who is at `at` with nothing underfoot, unless it is on spikes.
    pub(super) fn landing(&self, mut at: Pos) -> Option<Pos> {
        while self.column(at, at.y - 1) == 0 {
            if self.is_carried(at) {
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
    (from.x.min(to.x)..=from.x.max(to.x))
        .map(move |x| (Pos::new(x, if x == low.x { low.y } else { high.y }), high.y - headroom))
}
