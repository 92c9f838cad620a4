//! One room's tiles while they are carved.

use keyhollow_world::{Dir, Grid, Pos, Rect, ThingKind, Tile};

use crate::observer::Change;

/// What later steps may still do to a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Protection {
    /// It may be changed at will.
    Free,
    /// It carries a way, so digging it leaves a platform.
    Floor,
    /// It stays as it is, but ways may pass through it.
    Fixed,
    /// It stays as it is, and ways keep out: the insides of gates, and the rock round them.
    Sealed,
    /// The same, for the room's walls and whatever lies beyond them.
    Outside,
}

impl Protection {
    /// Whether ways keep out.
    #[inline]
    pub(super) fn is_sealed(self) -> bool {
        matches!(self, Self::Sealed | Self::Outside)
    }
}

/// How the player is held up with the feet in a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Support {
    /// On a floor, or on one that has yet to be built.
    Floor,
    /// Just above water, from which a swimmer leaps as from a floor.
    Surface,
    /// In water.
    Water,
}

impl Support {
    /// With the feet in `tile`, over `below`.
    #[inline]
    pub(super) fn between(tile: Tile, below: Tile) -> Self {
        if tile.is_swimmable() {
            Self::Water
        } else if below.is_swimmable() {
            Self::Surface
        } else {
            Self::Floor
        }
    }
}

/// A room in the making, in the world's coordinates.
#[derive(Clone, Debug)]
pub(super) struct RoomCanvas {
    pub tiles: Grid<Tile>,
    protections: Grid<Protection>,
    /// Standing places that must all be joined to each other.
    pub anchors: Vec<Pos>,
    /// Those of them that lie at the foot of a gate that is climbed.
    pub climb_feet: Vec<Pos>,
    /// Standing places that are known to be joined to each other, whatever lies between them.
    pub joined: Vec<Pos>,
    /// The blocks that stamps have taken.
    pub taken: Vec<Rect>,
    /// The blocks to be filled with water, as far as they hold it.
    pub basins: Vec<Rect>,
    pub things: Vec<(ThingKind, Pos)>,
    /// Things for which no fixture could be built.
    pub unplaced: Vec<ThingKind>,
}

impl RoomCanvas {
    /// Solid rock, all of it sealed.
    pub(super) fn new(bounds: Rect) -> Self {
        Self {
            tiles: Grid::filled(bounds, Tile::Solid),
            protections: Grid::filled(bounds, Protection::Outside),
            anchors: Vec::new(),
            climb_feet: Vec::new(),
            joined: Vec::new(),
            taken: Vec::new(),
            basins: Vec::new(),
            things: Vec::new(),
            unplaced: Vec::new(),
        }
    }

    /// The same room as solid rock, with the same tiles free.
    pub(super) fn filled(&self) -> Self {
        Self { protections: self.protections.clone(), ..Self::new(self.bounds()) }
    }

    /// Lets a tile be carved.
    pub(super) fn free(&mut self, at: Pos) {
        self.protections[at] = Protection::Free;
    }

    /// The tiles and protections of each row, from the top.
    pub(super) fn rows(&self) -> impl Iterator<Item = (&[Tile], &[Protection])> {
        self.tiles.rows().zip(self.protections.rows())
    }

    pub(super) fn bounds(&self) -> Rect {
        self.tiles.bounds()
    }

    #[inline]
    pub(super) fn tile(&self, at: Pos) -> Tile {
        self.tiles.tile(at)
    }

    #[inline]
    pub(super) fn protection(&self, at: Pos) -> Protection {
        self.protections.get(at).copied().unwrap_or(Protection::Outside)
    }

    #[inline]
    pub(super) fn is_free(&self, at: Pos) -> bool {
        self.protection(at) == Protection::Free
    }

    #[inline]
    pub(super) fn is_solid(&self, at: Pos) -> bool {
        self.tile(at).blocks()
    }

    #[inline]
    pub(super) fn support(&self, at: Pos) -> Support {
        Support::between(self.tile(at), self.tile(at.step(Dir::South)))
    }

    /// Whether water would run out if this tile were dug.
    #[inline]
    pub(super) fn is_dam(&self, at: Pos) -> bool {
        let is_water = |dir| self.tile(at.step(dir)).is_swimmable();
        is_water(Dir::East) || is_water(Dir::West) || is_water(Dir::North)
    }

    /// Whether all of a block lies on the canvas and is free.
    pub(super) fn is_all_free(&self, tiles: Rect) -> bool {
        self.is_free(tiles.min)
            && self.is_free(tiles.max)
            && rows_in(&self.protections, tiles)
                .all(|row| row.iter().all(|&protection| protection == Protection::Free))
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
        let outside =
            self.bounds().tiles().filter(|&at| self.protection(at) == Protection::Outside);
        outside.for_each(|at| tiles[at] = None);
        Change::Tiles(tiles)
    }

    /// Changes a tile if it is free.
    #[inline]
    pub(super) fn paint(&mut self, at: Pos, tile: Tile) {
        if self.is_free(at) {
            self.tiles[at] = tile;
        }
    }

    /// Changes a tile of the canvas whatever protects it. Rock on the room's wall leaves it a wall.
    pub(super) fn set(&mut self, at: Pos, tile: Tile, protection: Protection) {
        if self.bounds().contains(at)
            && (self.protection(at), tile) != (Protection::Outside, Tile::Solid)
        {
            (self.tiles[at], self.protections[at]) = (tile, protection);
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
impl RoomCanvas {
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
