//! One room's tiles while they are carved.

use keyhollow_world::{Dir, Grid, Pos, Rect, ThingKind, Tile};

use crate::watch::Change;

/// What later steps may still do to a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Hold {
    /// Anything.
    Free,
    /// It carries a way, so digging it leaves a platform.
    Floor,
    /// Nothing, but ways may pass through it.
    Kept,
    /// Nothing, and ways keep out: the insides of the room's gates, and the rock round them.
    Sealed,
    /// The same, for the room's walls and whatever lies beyond them.
    Beyond,
}

impl Hold {
    /// Whether ways keep out.
    #[inline]
    pub(super) fn is_sealed(self) -> bool {
        matches!(self, Self::Sealed | Self::Beyond)
    }
}

/// How the player is held up with the feet in a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stance {
    /// On a floor, or on one that has yet to be built.
    Standing,
    /// Just above water, from which a swimmer leaps as from a floor.
    Afloat,
    Swimming,
}

impl Stance {
    /// With the feet in `tile`, over `below`.
    #[inline]
    pub(super) fn between(tile: Tile, below: Tile) -> Self {
        match (tile, below) {
            (Tile::Water, _) => Self::Swimming,
            (_, Tile::Water) => Self::Afloat,
            _ => Self::Standing,
        }
    }
}

/// A room in the making, in the world's coordinates.
#[derive(Clone, Debug)]
pub(super) struct Canvas {
    pub tiles: Grid<Tile>,
    holds: Grid<Hold>,
    /// Standing places that must all be joined to each other.
    pub anchors: Vec<Pos>,
    /// The blocks that stamps have taken.
    pub taken: Vec<Rect>,
    /// The blocks to be filled with water, as far as they hold it.
    pub basins: Vec<Rect>,
    pub things: Vec<(ThingKind, Pos)>,
    /// Things for which no fixture could be built.
    pub unseated: Vec<ThingKind>,
}

impl Canvas {
    /// Solid rock, all of it sealed.
    pub(super) fn new(bounds: Rect) -> Self {
        Self {
            tiles: Grid::filled(bounds, Tile::Solid),
            holds: Grid::filled(bounds, Hold::Beyond),
            anchors: Vec::new(),
            taken: Vec::new(),
            basins: Vec::new(),
            things: Vec::new(),
            unseated: Vec::new(),
        }
    }

    /// Lets a tile be carved.
    pub(super) fn free(&mut self, at: Pos) {
        self.holds[at] = Hold::Free;
    }

    /// The tiles and holds of each row, from the top.
    pub(super) fn rows(&self) -> impl Iterator<Item = (&[Tile], &[Hold])> {
        self.tiles.rows().zip(self.holds.rows())
    }

    pub(super) fn bounds(&self) -> Rect {
        self.tiles.bounds()
    }

    #[inline]
    pub(super) fn tile(&self, at: Pos) -> Tile {
        self.tiles.tile(at)
    }

    #[inline]
    pub(super) fn hold(&self, at: Pos) -> Hold {
        self.holds.get(at).copied().unwrap_or(Hold::Beyond)
    }

    #[inline]
    pub(super) fn is_free(&self, at: Pos) -> bool {
        self.hold(at) == Hold::Free
    }

    #[inline]
    pub(super) fn is_solid(&self, at: Pos) -> bool {
        self.tile(at) == Tile::Solid
    }

    #[inline]
    pub(super) fn stance(&self, at: Pos) -> Stance {
        Stance::between(self.tile(at), self.tile(at.step(Dir::South)))
    }

    /// Whether water would run out if this tile were dug.
    #[inline]
    pub(super) fn is_dam(&self, at: Pos) -> bool {
        let is_water = |dir| self.tile(at.step(dir)) == Tile::Water;
        is_water(Dir::East) || is_water(Dir::West) || is_water(Dir::North)
    }

    /// Whether all of a block lies on the canvas and is free.
    pub(super) fn is_all_free(&self, tiles: Rect) -> bool {
        self.is_free(tiles.min)
            && self.is_free(tiles.max)
            && rows_in(&self.holds, tiles).all(|row| row.iter().all(|&hold| hold == Hold::Free))
    }

    /// How many of a block's tiles on the canvas are of one kind.
    pub(super) fn count(&self, tiles: Rect, kind: Tile) -> i32 {
        let count = |row: &[Tile]| row.iter().filter(|&&tile| tile == kind).count() as i32;
        rows_in(&self.tiles, tiles).map(count).sum()
    }

    /// Whether a block holds water, or is going to.
    pub(super) fn is_wet(&self, tiles: Rect) -> bool {
        self.basins.iter().any(|&basin| basin.overlaps(tiles)) || self.count(tiles, Tile::Water) > 0
    }

    /// The room as it is now, for whoever watches.
    pub(super) fn change(&self) -> Change {
        let mut tiles = self.tiles.map(|&tile| Some(tile));
        let beyond = self.bounds().tiles().filter(|&at| self.hold(at) == Hold::Beyond);
        beyond.for_each(|at| tiles[at] = None);
        Change::Tiles(tiles)
    }

    /// Changes a tile if it is free.
    #[inline]
    pub(super) fn paint(&mut self, at: Pos, tile: Tile) {
        if self.is_free(at) {
            self.tiles[at] = tile;
        }
    }

    /// Changes a tile of the canvas whatever holds it. Rock on the room's wall leaves it a wall.
    pub(super) fn set(&mut self, at: Pos, tile: Tile, hold: Hold) {
        if self.bounds().contains(at) && (self.hold(at), tile) != (Hold::Beyond, Tile::Solid) {
            (self.tiles[at], self.holds[at]) = (tile, hold);
        }
    }
}

/// The rows of a grid, cut to a block.
fn rows_in<T>(grid: &Grid<T>, tiles: Rect) -> impl Iterator<Item = &[T]> {
    let Rect { min, max } = grid.bounds();
    let span = |from: i32, to: i32, first: i32, last: i32| {
        (from.clamp(first, last + 1) - first) as usize
            ..((to + 1).clamp(first, last + 1) - first) as usize
    };
    let columns = span(tiles.min.x, tiles.max.x, min.x, max.x);
    let rows = span(tiles.min.y, tiles.max.y, min.y, max.y);
    grid.rows().skip(rows.start).take(rows.len()).map(move |row| &row[columns.clone()])
}

#[cfg(test)]
impl Canvas {
    /// A canvas drawn in tile symbols, free but for its border. `a` is an anchor.
    pub(super) fn drawn(drawing: &str) -> Self {
        let tiles = keyhollow_world::sketch::Sketch::new(drawing).world().tiles;
        let bounds = tiles.bounds();
        let marks = bounds.tiles().zip(drawing.split_whitespace().flat_map(str::chars));
        let anchors = marks.filter(|&(_, mark)| mark == 'a').map(|(at, _)| at).collect();
        let mut canvas = Self { tiles, anchors, ..Self::new(bounds) };
        bounds.grown(-1).tiles().for_each(|at| canvas.free(at));
        canvas
    }
}
