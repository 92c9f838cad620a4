//! The grid that every algorithm works on.

/// What a cell holds. Five values have names; the others mean what a script's author likes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Flag(pub u8);

impl Flag {
    /// Nothing.
    pub const EMPTY: Self = Self(0);
    /// Soil.
    pub const DIRT: Self = Self(1);
    /// Rock.
    pub const STONE: Self = Self(2);
    /// Water.
    pub const WATER: Self = Self(3);
    /// Soil with grass on it.
    pub const GRASS: Self = Self(4);

    /// The names that a script may write for the flags 0 to 4.
    pub(crate) const NAMES: [&str; 5] = ["empty", "dirt", "stone", "water", "grass"];

    /// Whether it is dirt, stone or grass.
    pub const fn is_ground(self) -> bool {
        matches!(self, Self::DIRT | Self::STONE | Self::GRASS)
    }
}

/// A size that no map can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "a map cannot have {width} columns and {height} rows: each side must be 1 to {}, \
     and the whole at most {} cells",
    Map::MAX_SIDE,
    Map::MAX_AREA
)]
pub struct SizeError {
    width: i32,
    height: i32,
}

/// A cell's column and row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Point {
    pub x: i32,
    pub y: i32,
}

impl Point {
    /// The steps to the four cells that share a side with a cell.
    pub(crate) const SIDES: [(i32, i32); 4] = [(1, 0), (0, 1), (-1, 0), (0, -1)];

    pub(crate) const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }

    pub(crate) const fn offset(self, (dx, dy): (i32, i32)) -> Self {
        Self::new(self.x + dx, self.y + dy)
    }

    pub(crate) fn squared_distance(self, other: Self) -> i64 {
        i64::from(self.x - other.x).pow(2) + i64::from(self.y - other.y).pow(2)
    }
}

/// A flag for every cell of a block. x grows to the right and y downward, both from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Map {
    width: i32,
    height: i32,
    cells: Vec<Flag>,
}

impl Map {
    /// The most columns, and the most rows.
    pub const MAX_SIDE: i32 = 65_535;
    /// The most cells.
    pub const MAX_AREA: u32 = 1 << 26;

    /// An empty map.
    pub fn new(width: i32, height: i32) -> Result<Self, SizeError> {
        let sides = 1..=Self::MAX_SIDE;
        let area = i64::from(width) * i64::from(height);
        if !sides.contains(&width) || !sides.contains(&height) || area > Self::MAX_AREA.into() {
            return Err(SizeError { width, height });
        }
        Ok(Self { width, height, cells: vec![Flag::EMPTY; area as usize] })
    }

    /// The number of columns.
    pub const fn width(&self) -> i32 {
        self.width
    }

    /// The number of rows.
    pub const fn height(&self) -> i32 {
        self.height
    }

    /// The number of cells.
    pub const fn area(&self) -> u32 {
        self.cells.len() as u32
    }

    /// The flag in column `x` of row `y`, if that is on the map.
    #[inline]
    pub fn get(&self, x: i32, y: i32) -> Option<Flag> {
        self.index(Point::new(x, y)).map(|index| self.cells[index])
    }

    /// Puts a flag in column `x` of row `y`. Off the map, nothing happens.
    #[inline]
    pub fn set(&mut self, x: i32, y: i32, flag: Flag) {
        if let Some(index) = self.index(Point::new(x, y)) {
            self.cells[index] = flag;
        }
    }

    /// The rows, from the top.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = &[Flag]> {
        self.cells.chunks(self.width as usize)
    }

    /// How many cells hold a flag.
    pub fn count(&self, flag: Flag) -> usize {
        self.cells.iter().filter(|&&cell| cell == flag).count()
    }

    pub(crate) fn cells(&self) -> &[Flag] {
        &self.cells
    }

    pub(crate) fn cells_mut(&mut self) -> &mut [Flag] {
        &mut self.cells
    }

    pub(crate) fn row(&self, y: i32) -> &[Flag] {
        &self.cells[(y * self.width) as usize..][..self.width as usize]
    }

    pub(crate) fn row_mut(&mut self, y: i32) -> &mut [Flag] {
        &mut self.cells[(y * self.width) as usize..][..self.width as usize]
    }

    #[inline]
    pub(crate) fn holds(&self, at: Point, flag: Flag) -> bool {
        self.get(at.x, at.y) == Some(flag)
    }

    /// The cell of the map that is nearest to a point.
    pub(crate) fn nearest(&self, at: Point) -> Point {
        Point::new(at.x.clamp(0, self.width - 1), at.y.clamp(0, self.height - 1))
    }

    /// The cell at an index into [`Self::cells`].
    pub(crate) const fn point(&self, index: u32) -> Point {
        Point::new(index as i32 % self.width, index as i32 / self.width)
    }

    /// A cell's index into [`Self::cells`], if it is on the map.
    #[inline]
    pub(crate) fn index(&self, at: Point) -> Option<usize> {
        ((0..self.width).contains(&at.x) && (0..self.height).contains(&at.y))
            .then(|| (at.y * self.width + at.x) as usize)
    }
}
