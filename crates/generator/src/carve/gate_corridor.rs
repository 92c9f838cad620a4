//! The shapes that stop a player who lacks a key, laid one after another along a corridor.
//!
//! A corridor is drawn from what it guards, at its west end, to its mouth in the room. So
//! travelling west is passing the gates, and travelling east is coming back. In the drawings, `>`
//! is the tile at which a piece starts.

use keyhollow_motion::mechanics::abilities::shrink::CRAWLWAY_ROWS;
use keyhollow_world::{Dir, Pos};

use super::climb::{self, Climb};
use super::dimensions::Dimensions;
use super::needs::Needs;
use super::stamp::{Material, Stamp, block};
use crate::gate_keys::GateKeys;

/// The height of a corridor that is walked upright.
pub(super) const CORRIDOR_ROWS: i32 = crate::pieces::WALK_ROWS;
/// The length of a straight crawlway.
const CRAWLWAY_LENGTH: i32 = 2;

/// Draws pieces into a stamp, eastward, each starting where the last ended.
pub(super) struct GateCorridor<'a> {
    pub stamp: &'a mut Stamp,
    /// The tile that the feet are in at the start of the next piece.
    pub at: Pos,
}

impl GateCorridor<'_> {
    /// The gate of each ability that `west` takes. They let back one who holds `east`, and anyone
    /// who has passed them.
    pub(super) fn ability_gates(
        &mut self,
        west: Needs,
        east: Needs,
        keys: GateKeys,
        dimensions: Dimensions,
    ) {
        let (shrink, dash) = (keys.abilities.shrink, keys.abilities.dash);
        if west.takes(dash) {
            let back = if east.is_shut() { Needs::FREE } else { east.only(dash) };
            self.barrier(west.only(dash), back);
        }
        if west.takes(shrink) {
            if is_crawled_both_ways(west, east, keys) { self.crawlway() } else { self.flap() }
        }
        // Climbs come last, since the corridor goes on at their foot, where the room is.
        let top = self.at.y;
        for (index, climb) in Climb::all_for(west, keys).enumerate() {
            if index > 0 {
                climb::ladder(self, top);
            }
            climb.draw(self, dimensions);
        }
    }

    /// A level stretch with no gate in it.
    pub(super) fn straight(&mut self, length: i32, rows: i32) {
        let Pos { x, y } = self.at;
        self.stamp.tunnel(block(x, y - rows + 1, x + length - 1, y));
        self.at.x += length;
    }

    /// A door that fills the corridor.
    pub(super) fn door(&mut self, west: Needs, east: Needs) {
        let Pos { x, y } = self.at;
        let tiles = block(x, y - CORRIDOR_ROWS + 1, x, y);
        self.stamp.door(tiles, [(Dir::West, west), (Dir::East, east)]);
        self.straight(1, CORRIDOR_ROWS);
    }

    /// A door that takes the dash, with a tile to dash from on either side.
    fn barrier(&mut self, west: Needs, east: Needs) {
        self.straight(1, CORRIDOR_ROWS);
        self.door(west, east);
        self.straight(1, CORRIDOR_ROWS);
    }

    /// A gap that only a shrunk player passes, in either direction.
    pub(super) fn crawlway(&mut self) {
        self.straight(CRAWLWAY_LENGTH, CRAWLWAY_ROWS);
    }

    /// A gap that only a shrunk player passes westward, and anyone eastward: a one-way door that
    /// ends just above the floor.
    fn flap(&mut self) {
        let Pos { x, y } = self.at;
        let tiles = block(x, y - CORRIDOR_ROWS + 1, x, y - CRAWLWAY_ROWS);
        self.stamp.door(tiles, [(Dir::West, Needs::SHUT), (Dir::East, Needs::FREE)]);
        self.straight(1, CORRIDOR_ROWS);
    }

    /// A crawlway that climbs over a hump of rock.
    ///
    /// ```text
    /// ######
    /// #....#
    /// #.##.#
    /// >.##..
    /// ######
    /// ```
    pub(super) fn winding_crawlway(&mut self) {
        let Pos { x, y } = self.at;
        let (way_up, way_down, top) = (x + 1, x + 4, y - 2);
        self.crawlway();
        self.stamp.tunnel(block(way_up, top, way_up, y));
        self.stamp.tunnel(block(way_up, top, way_down, top));
        self.stamp.tunnel(block(way_down, top, way_down, y));
        self.stamp.draw(Material::Rock, block(x, top - 1, way_down + 1, y + 1));
        self.at.x = way_down;
        self.crawlway();
    }

    /// Ends the corridor with a tile to stand on, where the room joins it.
    pub(super) fn open_into_room(self) {
        let Pos { x, y } = self.at;
        self.stamp.draw(Material::RoomAir, block(x, y - CORRIDOR_ROWS + 1, x, y));
        self.stamp.draw(Material::Rock, block(x, y + 1, x, y + 1));
        self.stamp.anchor = self.at;
    }
}

/// Whether every open direction takes shrinking, so that a plain crawlway serves both.
pub(super) fn is_crawled_both_ways(west: Needs, east: Needs, keys: GateKeys) -> bool {
    [west, east].iter().all(|needs| needs.is_shut() || needs.takes(keys.abilities.shrink))
}
