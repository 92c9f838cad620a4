//! A tile atlas: the cells of a tileset, each kept once, and the animations among them.

use crate::art::canvas::LetterCanvas;

/// An animation has this many cells in a row.
pub(super) const FRAMES: usize = 4;

/// Consecutive cells of a tileset that a tile shows in turn.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TileAnimation {
    /// How many cells there are, counted from the first.
    pub frames: u32,
    /// How often all of them are shown in a second.
    pub per_second: f32,
}

pub(super) struct TileAtlas {
    pub(super) cells: Vec<LetterCanvas>,
    /// The first cell of each animation, and how often it plays in a second.
    animations: Vec<(usize, f32)>,
}

impl TileAtlas {
    pub(super) fn new(cells: Vec<LetterCanvas>) -> Self {
        Self { cells, animations: Vec::new() }
    }

    /// Adds the frames of a tile unless the atlas has them, and gives the cell of the first. Frames
    /// that are all alike take one cell, and none if they are blank.
    pub(super) fn add(
        &mut self,
        frames: &[LetterCanvas; FRAMES],
        per_second: f32,
    ) -> Option<usize> {
        let moves = frames.iter().any(|frame| *frame != frames[0]);
        if !moves && frames[0].is_blank() {
            return None;
        }
        let frames = if moves { &frames[..] } else { &frames[..1] };
        let end = self.cells.len();
        let known = (0..end).find(|&first| {
            self.cells[first..].starts_with(frames) && self.animation(first).is_some() == moves
        });
        if known.is_some() {
            return known;
        }
        if moves {
            self.animations.push((end, per_second));
        }
        self.cells.extend_from_slice(frames);
        Some(end)
    }

    /// The animation that begins with a cell, if one does.
    pub(super) fn animation(&self, cell: usize) -> Option<TileAnimation> {
        let &(_, per_second) = self.animations.iter().find(|&&(first, _)| first == cell)?;
        Some(TileAnimation { frames: FRAMES as u32, per_second })
    }
}
