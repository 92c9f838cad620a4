//! The blocks in which the world is spawned, and which of them are.

use bevy::prelude::*;
use keyhollow_world::{Cell, Pos, Rect, Size};

/// A block of tiles that is spawned and removed as one.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Chunk(Cell);

impl Chunk {
    pub(crate) const SIZE: Size = Size::new(32, 20);

    pub(crate) const fn holding(at: Pos) -> Self {
        Self(at.cell(Self::SIZE))
    }

    pub(crate) fn covering(tiles: Rect) -> impl Iterator<Item = Self> {
        let (Self(first), Self(last)) = (Self::holding(tiles.min), Self::holding(tiles.max));
        (first.y..=last.y).flat_map(move |y| (first.x..=last.x).map(move |x| Self(Cell::new(x, y))))
    }

    pub(crate) const fn tiles(self) -> Rect {
        self.0.tiles(Self::SIZE)
    }
}

/// The tiles that the camera shows, if there is a camera.
#[derive(Resource, Default)]
pub(crate) struct Sight(pub Option<Rect>);

/// The chunks that are spawned, and the tiles in which enemies act.
#[derive(Resource, Default)]
pub(super) struct Loaded {
    pub chunks: Vec<Chunk>,
    pub lively: [Option<Rect>; 2],
}

impl Loaded {
    pub(super) fn is_lively(&self, at: Pos) -> bool {
        self.lively.iter().flatten().any(|tiles| tiles.contains(at))
    }
}
