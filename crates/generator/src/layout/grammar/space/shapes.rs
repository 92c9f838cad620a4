//! The shapes that rooms take.

use keyhollow_world::{Cell, Dir, Pos};

/// The most cells of a room.
const CELL_LIMIT: usize = 6;
/// The most doors for each cell of a room.
const DOORS_PER_CELL: usize = 2;
const SIDES_PER_CELL: usize = Dir::ALL.len();

/// Each shape, drawn in rows, with how often it is tried.
const SHAPES: &[(&[&str], usize)] = &[
    (&["#"], 14),
    (&["##"], 7),
    (&["###"], 2),
    (&["#", "#"], 4),
    (&["#", "#", "#"], 1),
    (&["##", "##"], 2),
    (&["###", "###"], 1),
    (&["#.", "##"], 1),
    (&[".#", "##"], 1),
    (&["##", "#."], 1),
    (&["##", ".#"], 1),
    (&["###", ".#."], 1),
    (&[".#.", "###"], 1),
];

/// A room's cells.
#[derive(Clone, Copy, Default)]
pub(super) struct RoomShape {
    cells: [Pos; CELL_LIMIT],
    count: usize,
    /// For each cell in turn, four bits: its sides that face out, in the order of [`Dir::ALL`].
    outline: u32,
    /// Whether it is a rectangle two or more screens wide.
    pub is_wide: bool,
    /// Whether its top row is sky, where no door can stand.
    is_surface: bool,
}

impl RoomShape {
    /// The most screens that a shape is wide or high.
    pub(super) const EXTENT: i32 = 3;
    /// The most sides of a shape that face out.
    pub(super) const MOST_SIDES: usize = 2 * CELL_LIMIT + 2;

    /// Every *pose*: a shape with one of its cells at 0, 0. Each is repeated by its shape's weight.
    pub(super) fn poses() -> impl Iterator<Item = Self> {
        SHAPES.iter().flat_map(|&(rows, weight)| {
            let shape = Self::drawn(rows);
            let cells = shape.cells.into_iter().take(shape.count);
            cells.flat_map(move |cell| {
                std::iter::repeat_n(shape.at(Pos::new(-cell.x, -cell.y)), weight)
            })
        })
    }

    /// The start room: a strip of land under the sky.
    pub(super) fn surface() -> Self {
        let shape = Self::drawn(&["###", "###"]);
        let top_row_cells = 3;
        let sky = (1 << (SIDES_PER_CELL * top_row_cells)) - 1;
        Self { is_surface: true, outline: shape.outline & !sky, ..shape }
    }

    fn drawn(rows: &[&str]) -> Self {
        let is_wide = rows.iter().all(|row| row.len() > 1 && !row.contains('.'));
        let mut shape = Self { is_wide, ..Self::default() };
        for (y, row) in (0..).zip(rows) {
            for (x, _) in (0..).zip(row.chars()).filter(|&(_, mark)| mark == '#') {
                shape.cells[shape.count] = Pos::new(x, y);
                shape.count += 1;
            }
        }
        let beyond = shape.cells().iter().flat_map(|cell| Dir::ALL.map(|side| cell.step(side)));
        let faces_out = beyond.map(|next| u32::from(!shape.cells().contains(&next)));
        shape.outline = faces_out.enumerate().map(|(bit, is_out)| is_out << bit).sum();
        shape
    }

    /// In reading order. A room that has not been placed has none.
    pub(super) fn cells(&self) -> &[Pos] {
        &self.cells[..self.count]
    }

    /// The top left cell of the block round it.
    pub(super) fn corner(&self) -> Pos {
        self.cells()
            .iter()
            .fold(self.cells[0], |corner, cell| Pos::new(corner.x.min(cell.x), corner.y))
    }

    /// Its cells on a map whose first column is `left`.
    pub(super) fn screens(&self, left: i32) -> Vec<Cell> {
        self.cells().iter().map(|cell| Cell::new(cell.x - left, cell.y)).collect()
    }

    /// This shape, moved from 0, 0 to `origin`.
    pub(super) fn at(mut self, origin: Pos) -> Self {
        self.cells = self.cells.map(|cell| cell.offset(origin.x, origin.y));
        self
    }

    /// Whether this many doors, and the gates that they may have, leave space for a room's contents.
    pub(super) fn has_space_for(&self, doors: usize) -> bool {
        self.count >= doors.div_ceil(DOORS_PER_CELL).min(CELL_LIMIT)
    }

    pub(super) fn is_sky(&self, cell: Pos) -> bool {
        self.is_surface && cell.y == 0
    }

    /// Each side of a cell that faces out of the shape and can hold a door.
    pub(super) fn sides(&self) -> impl Iterator<Item = (Pos, Dir)> {
        let mut outline = self.outline;
        std::iter::from_fn(move || {
            let bit = (outline != 0).then(|| outline.trailing_zeros() as usize)?;
            outline &= outline - 1;
            Some((self.cells[bit / SIDES_PER_CELL], Dir::ALL[bit % SIDES_PER_CELL]))
        })
    }
}
