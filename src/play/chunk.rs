//! The blocks of tiles in which the world is spawned.

use bevy::prelude::*;
use keyhollow_world::{Cell, Pos, Rect, Size};

/// A block of tiles that is spawned and despawned as one. Each entity that came with it has it.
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
