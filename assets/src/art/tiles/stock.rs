//! The cells of a tileset, each kept once, and those among them that move.

use crate::art::canvas::Canvas;

/// Whatever moves has this many cells in a row.
pub(super) const FRAMES: usize = 4;

/// Cells that a tile shows in turn.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cycle {
    /// How many cells there are, counted from the first.
    pub frames: u32,
    /// How often all of them are shown in a second.
    pub per_second: f32,
}

pub(super) struct Stock {
    pub(super) cells: Vec<Canvas>,
    /// The first cell of each cycle, and its speed.
    cycles: Vec<(usize, f32)>,
}

impl Stock {
    pub(super) fn of(cells: Vec<Canvas>) -> Self {
        Self { cells, cycles: Vec::new() }
    }

    /// The first cell of these frames, unless all are blank. Frames that are alike take one cell.
    pub(super) fn add(&mut self, frames: &[Canvas; FRAMES], per_second: f32) -> Option<usize> {
        let moves = frames.iter().any(|frame| *frame != frames[0]);
        if !moves && frames[0].is_blank() {
            return None;
        }
        let (frames, end) = (if moves { &frames[..] } else { &frames[..1] }, self.cells.len());
        let is_known = |&first: &usize| {
            self.cells[first..].starts_with(frames) && self.cycle(first).is_some() == moves
        };
        (0..end).find(is_known).or_else(|| {
            self.cycles.extend(moves.then_some((end, per_second)));
            self.cells.extend_from_slice(frames);
            Some(end)
        })
    }

    pub(super) fn cycle(&self, cell: usize) -> Option<Cycle> {
        let &(_, per_second) = self.cycles.iter().find(|cycle| cycle.0 == cell)?;
        Some(Cycle { frames: FRAMES as u32, per_second })
    }
}
