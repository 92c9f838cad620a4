//! A piece as its file gives it.

use std::collections::BTreeMap;

use keyhollow_world::{Biome, Grid, Pos, Rect, Size};

use super::marks::DeviceMark;

/// What a piece is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum PieceKind {
    /// One phrase of a course.
    #[default]
    Course,
    /// One phrase of a fight: ground that is made for its enemies.
    Fight,
    /// A whole course that belongs to a biome.
    SetPiece,
    /// A way that has to be worked out.
    Puzzle,
    /// A way with a prize hidden beside it.
    Secret,
    /// A dead end in which an ability lies.
    Chamber,
}

impl PieceKind {
    pub(super) const ALL: [Self; 6] =
        [Self::Course, Self::Fight, Self::SetPiece, Self::Puzzle, Self::Secret, Self::Chamber];

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Course => "course",
            Self::Fight => "fight",
            Self::SetPiece => "set_piece",
            Self::Puzzle => "puzzle",
            Self::Secret => "secret",
            Self::Chamber => "chamber",
        }
    }

    /// Whether a piece is a whole idea, and so is laid only once and in its own direction.
    pub(crate) const fn stands_alone(self) -> bool {
        !matches!(self, Self::Course | Self::Fight)
    }
}

/// A drawing, and what its file says about it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Piece {
    pub name: String,
    pub motif: String,
    /// What it adds to its motif; empty for a plain piece.
    pub twist: String,
    pub kind: PieceKind,
    /// The biomes that it may lie in; empty for all.
    pub biomes: Vec<Biome>,
    /// The picture that stands behind its `L` marks.
    pub landmark: String,
    /// The file and the line that it starts on.
    pub file: String,
    pub line: usize,
    /// How many times, at most, its stretching rows and columns are repeated.
    pub stretch: usize,
    /// The panels of its drawing. Later ones are laid over the first.
    pub(super) panels: Vec<Vec<Vec<char>>>,
    pub(super) stretching_columns: Vec<usize>,
    pub(super) stretching_rows: Vec<usize>,
    pub(super) devices: BTreeMap<char, DeviceMark>,
}

impl Piece {
    pub(crate) fn suits(&self, biome: Biome) -> bool {
        self.biomes.is_empty() || self.biomes.contains(&biome)
    }

    /// Its panels with each stretching row and column repeated `stretch` more times.
    pub(super) fn stretched(&self, stretch: usize) -> Vec<Grid<char>> {
        let repeated = |count: usize, stretching: &[usize]| -> Vec<usize> {
            let times = |index| 1 + stretch * usize::from(stretching.contains(&index));
            (0..count).flat_map(|index| std::iter::repeat_n(index, times(index))).collect()
        };
        let grid = |panel: &Vec<Vec<char>>| {
            let rows = repeated(panel.len(), &self.stretching_rows);
            let columns = repeated(panel[0].len(), &self.stretching_columns);
            let size = Size::new(columns.len() as i32, rows.len() as i32);
            let mut marks = Grid::filled(Rect::new(Pos::default(), size), '.');
            for at in marks.bounds().tiles() {
                marks[at] = panel[rows[at.y as usize]][columns[at.x as usize]];
            }
            marks
        };
        self.panels.iter().map(grid).collect()
    }
}
