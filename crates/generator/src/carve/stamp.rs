//! Pieces of exact geometry that are drawn once, and then put anywhere, either way round.

use keyhollow_world::{Dir, Door, KeySet, Pos, Rect, Size, ThingKind, Tile};

use super::canvas::{Canvas, Hold};

/// The keys that one direction takes, or `None` if it is shut.
pub(super) type Needs = Option<KeySet>;

/// The block between two corners.
pub(super) fn block(x0: i32, y0: i32, x1: i32, y1: i32) -> Rect {
    Rect::spanning(Pos::new(x0, y0), Pos::new(x1, y1))
}

/// Whether fewer than `gap` tiles lie between two blocks.
pub(super) fn crowd(a: Rect, b: Rect, gap: i32) -> bool {
    a.grown(gap).overlaps(b)
}

/// What a block of a stamp is made of. Later kinds are drawn over earlier ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Ink {
    /// Air that later steps may build in.
    Clearing,
    /// A floor that may become a platform.
    Footing,
    /// Rock that is never dug.
    Rock,
    /// Air inside a gate.
    Hollow,
    /// Air that stays air, and is part of the room.
    Open,
    /// A platform inside a gate.
    Rung,
    /// A platform that is part of the room.
    Landing,
}

impl Ink {
    pub(super) fn tile(self) -> Tile {
        match self {
            Self::Footing | Self::Rock => Tile::Solid,
            Self::Clearing | Self::Hollow | Self::Open => Tile::Air,
            Self::Rung | Self::Landing => Tile::Platform,
        }
    }

    fn hold(self) -> Hold {
        match self {
            Self::Clearing => Hold::Free,
            Self::Footing => Hold::Floor,
            Self::Open | Self::Landing => Hold::Kept,
            Self::Rock | Self::Hollow | Self::Rung => Hold::Sealed,
        }
    }
}

/// Blocks of tiles, the doors among them, and the place where the room joins them.
#[derive(Clone, Debug, Default)]
pub(super) struct Stamp {
    /// Sorted by ink.
    blocks: Vec<(Ink, Rect)>,
    doors: Vec<(Rect, Door)>,
    /// The standing place where the rest of the room joins it.
    pub anchor: Pos,
    /// Where the thing that it was built for stands.
    pub seat: Pos,
}

impl Stamp {
    pub(super) fn draw(&mut self, ink: Ink, tiles: Rect) {
        let slot = self.blocks.partition_point(|&(earlier, _)| earlier <= ink);
        self.blocks.insert(slot, (ink, tiles));
    }

    /// Air with rock all round it, but where other air adjoins.
    pub(super) fn hollow(&mut self, tiles: Rect) {
        self.draw(Ink::Rock, tiles.grown(1));
        self.draw(Ink::Hollow, tiles);
    }

    /// A door over `tiles` that takes the given keys in each direction.
    pub(super) fn door(&mut self, tiles: Rect, ways: [(Dir, Needs); 2]) {
        let shut = Door::shut(tiles.size());
        self.doors.push((tiles, ways.iter().fold(shut, |door, &(dir, keys)| door.with(dir, keys))));
    }

    pub(super) fn blocks(&self) -> impl Iterator<Item = (Ink, Rect)> + '_ {
        self.blocks.iter().copied()
    }

    pub(super) fn bounds(&self) -> Rect {
        let anchor = Rect::new(self.anchor, Size::new(1, 1));
        self.blocks.iter().fold(anchor, |bounds, &(_, tiles)| bounds.union(tiles))
    }

    /// This stamp with its `[0, 0]` at `origin`; mirrored if `facing` is -1.
    pub(super) fn placed(&self, origin: Pos, facing: i32) -> Self {
        let pos = |at: Pos| origin.offset(at.x * facing, at.y);
        let rect = |tiles: Rect| Rect::spanning(pos(tiles.min), pos(tiles.max));
        let turned = |door: Door| {
            let (east, west) = (door.needs(Dir::East), door.needs(Dir::West));
            if facing < 0 { door.with(Dir::East, west).with(Dir::West, east) } else { door }
        };
        Self {
            blocks: self.blocks().map(|(ink, tiles)| (ink, rect(tiles))).collect(),
            doors: self.doors.iter().map(|&(tiles, door)| (rect(tiles), turned(door))).collect(),
            anchor: pos(self.anchor),
            seat: pos(self.seat),
        }
    }

    pub(super) fn press(&self, canvas: &mut Canvas) {
        for (ink, tiles) in self.blocks() {
            tiles.tiles().for_each(|at| canvas.set(at, ink.tile(), ink.hold()));
        }
        let doors = self.doors.iter().map(|&(tiles, door)| (ThingKind::Door(door), tiles.min));
        canvas.things.extend(doors);
        canvas.anchors.push(self.anchor);
        canvas.taken.push(self.bounds());
    }
}
