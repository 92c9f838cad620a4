//! Puts things into one room, each where its mix of the influence layers is best.

use keyhollow_world::{Dir, Pos, ThingKind, Tile};

use super::config::Weights;
use super::influence::{Influence, Layer};
use crate::carve::Carving;
use crate::dice::Dice;

pub(super) struct Placer<'a> {
    pub room: &'a mut Carving,
    pub influence: Influence,
    pub dice: Dice,
}

impl<'a> Placer<'a> {
    pub(super) fn new(room: &'a mut Carving, dice: Dice) -> Self {
        let mut influence = Influence::new(&room.tiles);
        let pads = room.pads.iter().flat_map(|pad| [pad.at, pad.arrival]);
        room.doorways.iter().copied().chain(pads).for_each(|at| influence.add(Layer::Arrivals, at));
        for &(kind, at) in &room.things {
            Layer::of(kind).into_iter().for_each(|layer| influence.add(layer, at));
        }
        Self { room, influence, dice }
    }

    pub(super) fn put(&mut self, kind: ThingKind, at: Pos) {
        self.room.things.push((kind, at));
        Layer::of(kind).into_iter().for_each(|layer| self.influence.add(layer, at));
    }

    /// The best of the places that `allows` accepts.
    pub(super) fn find(
        &mut self,
        weights: Weights,
        allows: impl Fn(Spot<'_>) -> bool,
    ) -> Option<Pos> {
        let (room, influence) = (&*self.room, &self.influence);
        let places = room.places.iter().copied().filter(|&at| allows(Spot { at, room, influence }));
        influence.best(places, weights, &mut self.dice)
    }

    /// A place for something that the room must have: on open, level rock if there is any.
    pub(super) fn station(&mut self, weights: Weights) -> Option<Pos> {
        (self.find(weights, |spot| spot.is_clear(5) && spot.is_level(2) && spot.is_on_rock()))
            .or_else(|| self.find(weights, |spot| spot.is_clear(4) && spot.is_level(1)))
            .or_else(|| self.find(weights, |spot| spot.is_clear(2)))
    }
}

/// A place that is being considered.
#[derive(Clone, Copy)]
pub(super) struct Spot<'a> {
    at: Pos,
    room: &'a Carving,
    influence: &'a Influence,
}

impl Spot<'_> {
    pub(super) fn distance(self, layer: Layer) -> i32 {
        self.influence.distance(layer, self.at)
    }

    /// Whether nothing else is nearer than `tiles`, and no platform cuts through it.
    pub(super) fn is_clear(self, tiles: i32) -> bool {
        self.influence.elbow_room(self.at) >= tiles && self.room.tiles.tile(self.at) == Tile::Air
    }

    /// Whether the floor goes on for `reach` tiles to either side, under three tiles of air.
    pub(super) fn is_level(self, reach: i32) -> bool {
        (-reach..=reach).map(|dx| self.at.offset(dx, 0)).all(|at| {
            self.room.tiles.tile(at.step(Dir::South)).is_floor()
                && (0..3).all(|dy| self.room.tiles.tile(at.offset(0, -dy)) == Tile::Air)
        })
    }

    /// Whether both ends of the room are at least `tiles` away.
    pub(super) fn is_inland(self, tiles: i32) -> bool {
        let bounds = self.room.tiles.bounds();
        (bounds.min.x + tiles..=bounds.max.x - tiles).contains(&self.at.x)
    }

    pub(super) fn is_on_rock(self) -> bool {
        self.room.tiles.tile(self.at.step(Dir::South)) == Tile::Solid
    }

    pub(super) fn is_under_sky(self) -> bool {
        (0..self.at.y).all(|y| self.room.tiles.tile(Pos::new(self.at.x, y)) == Tile::Air)
    }
}
