//! A world as movement sees it: tiles, doors, and which keys are abilities.

use std::collections::BTreeMap;

use keyhollow_world::{Dir, Door, Grid, KeyKind, KeySet, Pos, Rect, Tile, World};

use crate::feel::Launch;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Square {
    pub tile: Tile,
    pub has_door: bool,
    /// Whether a body with its feet here could overlap spikes.
    pub is_near_hazard: bool,
}

impl Square {
    const fn of(tile: Tile) -> Self {
        Self { tile, has_door: false, is_near_hazard: false }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Gate {
    /// Its index in [`World::things`].
    pub thing: usize,
    pub tiles: Rect,
    pub door: Door,
}

/// All of a world that bears on movement.
#[derive(Clone, Debug)]
pub struct Course {
    squares: Grid<Square>,
    gates: BTreeMap<Pos, Gate>,
    pub(crate) jump: Launch,
    pub(crate) air_jump: Launch,
    pub(crate) double_jump: KeySet,
    pub(crate) shrink: KeySet,
    pub(crate) dash: KeySet,
}

impl Course {
    /// The course of a world, with every barrier whole.
    pub fn new(world: &World) -> Self {
        let mut squares = world.tiles.map(|&tile| Square::of(tile));
        for (y, row) in (world.tiles.bounds().min.y..).zip(world.tiles.rows()) {
            let row = (world.tiles.bounds().min.x..).zip(row);
            for (x, _) in row.filter(|&(_, &tile)| tile == Tile::Hazard) {
                for at in Rect::spanning(Pos::new(x - 1, y), Pos::new(x + 1, y + 2)).tiles() {
                    if let Some(square) = squares.get_mut(at) {
                        square.is_near_hazard = true;
                    }
                }
            }
        }
        let mut gates = BTreeMap::new();
        for (thing, tiles, door) in world.doors() {
            for at in tiles.tiles() {
                if let Some(square) = squares.get_mut(at) {
                    square.has_door = true;
                    gates.insert(at, Gate { thing, tiles, door });
                }
            }
        }
        let keys = &world.layout.keys;
        Self {
            squares,
            gates,
            jump: Launch::rising(world.movement.jump()),
            air_jump: Launch::rising(world.movement.air_jump()),
            double_jump: keys.of_kind(KeyKind::DoubleJump),
            shrink: keys.of_kind(KeyKind::Shrink),
            dash: keys.of_kind(KeyKind::Dash),
        }
    }

    /// Breaks a barrier for good: the door at this index of [`World::things`] stops needing a dash.
    pub fn shatter(&mut self, thing: usize) {
        for gate in self.gates.values_mut().filter(|gate| gate.thing == thing) {
            for dir in Dir::ALL {
                gate.door =
                    gate.door.with(dir, gate.door.needs(dir).map(|needs| needs - self.dash));
            }
        }
    }

    /// The tile at a place. All that lies outside the world is solid.
    #[inline]
    pub fn tile(&self, at: Pos) -> Tile {
        self.square(at).tile
    }

    /// The door that covers a tile, with its index in [`World::things`].
    #[inline]
    pub fn door(&self, at: Pos) -> Option<(usize, Door)> {
        self.gate(at).map(|gate| (gate.thing, gate.door))
    }

    /// Whether the player can stand with feet in this tile, if need be shrunk, and touch no hazard.
    ///
    /// The top of a door carries the player as a platform does, whatever keys are held.
    #[inline]
    pub fn is_footing(&self, at: Pos) -> bool {
        !matches!(self.tile(at), Tile::Solid | Tile::Hazard) && self.has_floor(at)
    }

    /// Whether a player who stands in this tile has room to be tall.
    #[inline]
    pub fn has_headroom(&self, at: Pos) -> bool {
        let head = at.step(Dir::North);
        !matches!(self.tile(head), Tile::Solid | Tile::Hazard)
            && self.gate(head).is_none_or(|gate| gate.tiles.contains(at))
    }

    /// Whether something under this tile carries the player.
    #[inline]
    pub fn has_floor(&self, at: Pos) -> bool {
        let below = at.step(Dir::South);
        self.tile(below).is_floor() || self.gate(below).is_some_and(|gate| !gate.tiles.contains(at))
    }

    #[inline]
    pub(crate) fn square(&self, at: Pos) -> Square {
        self.squares.get(at).copied().unwrap_or(const { Square::of(Tile::Solid) })
    }

    #[inline]
    pub(crate) fn gate(&self, at: Pos) -> Option<&Gate> {
        if self.square(at).has_door { self.look_up(at) } else { None }
    }

    /// Few tiles are a door's, so this is kept out of the callers' loops.
    #[cold]
    #[inline(never)]
    fn look_up(&self, at: Pos) -> Option<&Gate> {
        self.gates.get(&at)
    }
}
