//! The parts that a way is made of.

use keyhollow_world::{Pos, Rect};

use super::menu::Phrase;
use crate::carve::stamp::block;
use crate::pieces::WALK_ROWS;

/// The fewest rows of a ladder: a walk, and the floor of the one above it.
pub(super) const LEAST_LADDER: i32 = WALK_ROWS + 1;

/// One part of a way. Places are the tiles that the feet are in.
#[derive(Clone, Copy)]
pub(super) enum Part<'a> {
    /// One column of level floor.
    Walk(Pos),
    /// Two columns side by side, with a step between them.
    Step(Pos, Pos),
    /// A ladder between two places of one column.
    Ladder(Pos, Pos),
    /// A piece, with its top left tile.
    Phrase(&'a Phrase<'a>, Pos),
}

impl Part<'_> {
    /// The block that it takes up.
    #[inline]
    pub(super) fn tiles(self) -> Rect {
        match self {
            Self::Walk(at) => walk_tiles(at),
            Self::Step(from, to) | Self::Ladder(from, to) => walk_tiles(from).union(walk_tiles(to)),
            Self::Phrase(phrase, corner) => Rect::new(corner, phrase.size),
        }
    }

    /// The place that it ends on.
    #[inline]
    pub(super) fn end(self) -> Pos {
        match self {
            Self::Walk(to) | Self::Step(_, to) | Self::Ladder(_, to) => to,
            Self::Phrase(phrase, corner) => corner.offset(phrase.ends[1].x, phrase.ends[1].y),
        }
    }
}

/// The air over a place on a walk.
#[inline]
pub(super) fn walk_tiles(at: Pos) -> Rect {
    block(at.x, at.y + 1 - WALK_ROWS, at.x, at.y)
}
