//! The shapes that rooms take.

use keyhollow_world::{Cell, Dir, Pos};

/// The most cells of a room.
const CELL_LIMIT: usize = 6;
/// The most doors for each cell of a room.
const DOORS_A_CELL: usize = 2;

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
pub(super) struct Shape {
    cells: [Pos; CELL_LIMIT],
    count: usize,
    /// Whether it is a rectangle two or more screens wide.
    pub is_wide: bool,
    /// Whether its top row is sky, where no door can stand.
    is_surface: bool,
}

impl Shape {
    /// The most screens that a shape is wide or high.
    pub(super) const EXTENT: i32 = 3;

    /// Every shape as often as it is tried, and each once for every cell, with that cell at 0, 0.
    /// Equal poses share a number, which is under 64.
    pub(super) fn poses() -> Vec<(u32, Self)> {
        let mut poses = Vec::new();
        for &(rows, weight) in SHAPES {
            let shape = Self::drawn(rows);
            for cell in shape.cells() {
                let number = poses.last().map_or(0, |&(last, _)| last + 1);
                let pose = (number, shape.at(Pos::new(-cell.x, -cell.y)));
                poses.extend(std::iter::repeat_n(pose, weight));
            }
        }
        poses
    }

    /// The start room: a strip of land under the sky.
    pub(super) fn surface() -> Self {
        Self { is_surface: true, ..Self::drawn(&["###", "###"]) }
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
        shape
    }

    /// In reading order. A room that has not been placed has none.
    pub(super) fn cells(&self) -> &[Pos] {
        &self.cells[..self.count]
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

    /// Whether so many doors, and the gates that they may have, leave space for a room's contents.
    pub(super) fn has_space_for(&self, doors: usize) -> bool {
        self.count >= doors.div_ceil(DOORS_A_CELL).min(CELL_LIMIT)
    }

    pub(super) fn is_sky(&self, cell: Pos) -> bool {
        self.is_surface && cell.y == 0
    }

    /// Each side of a cell that is not sky, inner ones too.
    pub(super) fn faces(&self) -> impl Iterator<Item = (Pos, Dir)> {
        let cells = self.cells().iter().filter(|&&cell| !self.is_sky(cell));
        cells.flat_map(|&cell| Dir::ALL.map(|side| (cell, side)))
    }

    /// Each side of a cell that faces out of the shape and can hold a door.
    pub(super) fn sides(&self) -> impl Iterator<Item = (Pos, Dir)> {
        self.faces().filter(|&(cell, side)| !self.cells().contains(&cell.step(side)))
    }
}
