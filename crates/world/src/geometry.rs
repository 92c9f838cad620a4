//! Positions, sizes and directions, in tiles and in screens.

use std::fmt;

use serde::{Deserialize, Serialize};

/// A direction of travel, or a side of a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Dir {
    /// Towards greater x.
    East,
    /// Towards lesser x.
    West,
    /// Up: towards lesser y.
    North,
    /// Down: towards greater y.
    South,
}

impl Dir {
    /// The four directions.
    pub const ALL: [Self; 4] = [Self::East, Self::West, Self::North, Self::South];

    /// The way back.
    #[inline]
    pub const fn opposite(self) -> Self {
        match self {
            Self::East => Self::West,
            Self::West => Self::East,
            Self::North => Self::South,
            Self::South => Self::North,
        }
    }

    /// The change in x and y of one step.
    #[inline]
    pub const fn delta(self) -> (i32, i32) {
        match self {
            Self::East => (1, 0),
            Self::West => (-1, 0),
            Self::North => (0, -1),
            Self::South => (0, 1),
        }
    }

    /// Whether this is east or west.
    #[inline]
    pub const fn is_horizontal(self) -> bool {
        matches!(self, Self::East | Self::West)
    }
}

macro_rules! coordinates {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name {
            /// The column.
            pub x: i32,
            /// The row.
            pub y: i32,
        }

        impl $name {
            /// The one at a column and a row.
            #[inline]
            pub const fn new(x: i32, y: i32) -> Self {
                Self { x, y }
            }

            /// The one `dx` to the right and `dy` down.
            #[inline]
            pub const fn offset(self, dx: i32, dy: i32) -> Self {
                Self::new(self.x + dx, self.y + dy)
            }

            /// The neighbour in a direction.
            #[inline]
            pub const fn step(self, dir: Dir) -> Self {
                let (dx, dy) = dir.delta();
                self.offset(dx, dy)
            }

            /// The neighbours, in the order of [`Dir::ALL`].
            #[inline]
            pub const fn neighbours(self) -> [Self; 4] {
                [self.offset(1, 0), self.offset(-1, 0), self.offset(0, -1), self.offset(0, 1)]
            }

            /// The number of four-neighbour steps to `other`.
            #[inline]
            pub const fn distance(self, other: Self) -> i32 {
                (self.x - other.x).abs() + (self.y - other.y).abs()
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "[{}, {}]", self.x, self.y)
            }
        }
    };
}

coordinates! {
    /// A tile's place in the world.
    Pos
}

coordinates! {
    /// A screen's place on the map. Rooms are made of cells.
    Cell
}

/// A width and a height, in tiles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Size {
    /// Columns.
    pub width: i32,
    /// Rows.
    pub height: i32,
}

impl Size {
    /// A size of `width` columns and `height` rows.
    #[inline]
    pub const fn new(width: i32, height: i32) -> Self {
        Self { width, height }
    }
}

impl Cell {
    /// The tiles of this cell, when a screen has the size `cell_size`.
    #[inline]
    pub const fn tiles(self, cell_size: Size) -> Rect {
        Rect::new(Pos::new(self.x * cell_size.width, self.y * cell_size.height), cell_size)
    }
}

impl Pos {
    /// The cell that holds this tile, when a screen has the size `cell_size`.
    #[inline]
    pub const fn cell(self, cell_size: Size) -> Cell {
        Cell::new(self.x.div_euclid(cell_size.width), self.y.div_euclid(cell_size.height))
    }
}

/// A block of tiles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    /// The top left tile.
    pub min: Pos,
    /// The bottom right tile, which belongs to the block.
    pub max: Pos,
}

impl Rect {
    /// The block of a size whose top left tile is `min`.
    #[inline]
    pub const fn new(min: Pos, size: Size) -> Self {
        Self { min, max: min.offset(size.width - 1, size.height - 1) }
    }

    /// The smallest block that holds both tiles.
    #[inline]
    pub fn spanning(a: Pos, b: Pos) -> Self {
        Self {
            min: Pos::new(a.x.min(b.x), a.y.min(b.y)),
            max: Pos::new(a.x.max(b.x), a.y.max(b.y)),
        }
    }

    /// Its columns and rows.
    #[inline]
    pub const fn size(self) -> Size {
        Size::new(self.max.x - self.min.x + 1, self.max.y - self.min.y + 1)
    }

    /// The tile in its middle.
    #[inline]
    pub const fn centre(self) -> Pos {
        Pos::new(self.min.x.midpoint(self.max.x), self.min.y.midpoint(self.max.y))
    }

    /// Whether a tile lies in it.
    #[inline]
    pub const fn contains(self, at: Pos) -> bool {
        self.min.x <= at.x && at.x <= self.max.x && self.min.y <= at.y && at.y <= self.max.y
    }

    /// Whether some tile lies in both.
    #[inline]
    pub const fn overlaps(self, other: Self) -> bool {
        // With `&&`, the branches would cost more than the comparisons that they skip.
        (self.min.x <= other.max.x)
            & (other.min.x <= self.max.x)
            & (self.min.y <= other.max.y)
            & (other.min.y <= self.max.y)
    }

    /// The smallest block that holds both.
    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self {
            min: Self::spanning(self.min, other.min).min,
            max: Self::spanning(self.max, other.max).max,
        }
    }

    /// The tiles that lie in both, if any do.
    #[inline]
    pub fn intersection(self, other: Self) -> Option<Self> {
        let min = Pos::new(self.min.x.max(other.min.x), self.min.y.max(other.min.y));
        let max = Pos::new(self.max.x.min(other.max.x), self.max.y.min(other.max.y));
        (min.x <= max.x && min.y <= max.y).then_some(Self { min, max })
    }

    /// This block with `by` more tiles on every side, or fewer if `by` is negative.
    #[inline]
    pub const fn grown(self, by: i32) -> Self {
        Self { min: self.min.offset(-by, -by), max: self.max.offset(by, by) }
    }

    /// Its tiles, in reading order.
    #[inline]
    pub fn tiles(self) -> impl Iterator<Item = Pos> + Clone {
        // Nested ranges would be shorter, but this is the generator's innermost loop.
        let mut next = self.min;
        std::iter::from_fn(move || {
            let at = next;
            next.x += 1;
            if next.x > self.max.x {
                next = Pos::new(self.min.x, at.y + 1);
            }
            (at.y <= self.max.y && at.x <= self.max.x).then_some(at)
        })
    }
}
