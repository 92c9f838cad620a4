//! What a decoration is attached to, and the places that suit it.

use keyhollow_world::{Grid, Rect, Size, Tile};

use crate::art::TILE;
use crate::art::canvas::LetterCanvas;

/// What a decoration is attached to: the `on=` of its drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Anchor {
    Floor,
    Ceiling,
    LeftWall,
    RightWall,
    /// The underside of a platform.
    Platform,
    /// A floor under water.
    Bed,
    /// The top of water.
    Pool,
    /// Nothing: it swims.
    Water,
}

impl Anchor {
    /// The anchors that a value of `on=` stands for.
    pub(super) fn parse(name: &str) -> &'static [Self] {
        match name {
            "floor" => &[Self::Floor],
            "ceiling" => &[Self::Ceiling],
            "wall" => &[Self::LeftWall, Self::RightWall],
            "platform" => &[Self::Platform],
            "bed" => &[Self::Bed],
            "pool" => &[Self::Pool],
            "water" => &[Self::Water],
            other => panic!("a decoration cannot be on `{other}`"),
        }
    }

    pub(super) fn hangs(self) -> bool {
        matches!(self, Self::Ceiling | Self::Platform)
    }

    /// A drawing in a block of tiles, pushed against what it is attached to.
    pub(super) fn place(self, frame: &LetterCanvas, size: Size) -> LetterCanvas {
        let (width, height) = (size.width * TILE, size.height * TILE);
        let (spare_x, spare_y) = (width - frame.width, height - frame.height);
        let (x, y) = match self {
            Self::Floor | Self::Bed | Self::Pool | Self::Water => (spare_x / 2, spare_y),
            Self::Ceiling | Self::Platform => (spare_x / 2, 0),
            Self::LeftWall => (0, spare_y / 2),
            Self::RightWall => (spare_x, spare_y / 2),
        };
        frame.cut((-x, -y), (width, height))
    }

    /// Whether a decoration that fills `block` has room there, and something to be attached to.
    pub(super) fn suits(self, tiles: &Grid<Tile>, block: Rect) -> bool {
        // It fills tiles of `medium`, and has a tile of `holder` next to it in this direction.
        let ((dx, dy), medium, holder) = match self {
            Self::Floor => ((0, 1), Tile::Air, Tile::Solid),
            Self::Ceiling => ((0, -1), Tile::Air, Tile::Solid),
            Self::LeftWall => ((-1, 0), Tile::Air, Tile::Solid),
            Self::RightWall => ((1, 0), Tile::Air, Tile::Solid),
            Self::Platform => ((0, 1), Tile::Platform, Tile::Air),
            Self::Bed => ((0, 1), Tile::Water, Tile::Solid),
            Self::Pool => ((0, 1), Tile::Air, Tile::Water),
            Self::Water => ((0, -1), Tile::Water, Tile::Water),
        };
        block.tiles().all(|at| {
            let next = at.offset(dx, dy);
            tiles.tile(at) == medium && (block.contains(next) || tiles.get(next) == Some(&holder))
        })
    }
}
