//! Puts things into one room, each where its mix of the influence layers is best.

use keyhollow_world::{Dir, Pos, ThingKind, Tile};

use super::config::Weights;
use super::influence::{InfluenceLayer, InfluenceMap};
use crate::carve::Carving;
use crate::dice::Dice;

/// The rows of air over a level floor.
const HEADROOM: i32 = 3;

pub(super) struct Placer<'a> {
    pub room: &'a mut Carving,
    pub influence: InfluenceMap,
    pub dice: Dice,
}

impl<'a> Placer<'a> {
    pub(super) fn new(room: &'a mut Carving, dice: Dice) -> Self {
        let mut influence = InfluenceMap::new(&room.tiles);
        let teleporters = room.teleporters.iter().flat_map(|end| [end.at, end.arrival]);
        room.doorways
            .iter()
            .copied()
            .chain(teleporters)
            .for_each(|at| influence.add(InfluenceLayer::Arrivals, at));
        for &(kind, at) in &room.things {
            InfluenceLayer::of(kind).into_iter().for_each(|layer| influence.add(layer, at));
        }
        Self { room, influence, dice }
    }

    pub(super) fn put(&mut self, kind: ThingKind, at: Pos) {
        self.room.things.push((kind, at));
        InfluenceLayer::of(kind).into_iter().for_each(|layer| self.influence.add(layer, at));
    }

    /// The best of the places that `allows` accepts.
    pub(super) fn find(
        &mut self,
        weights: Weights,
        allows: impl Fn(Candidate<'_>) -> bool,
    ) -> Option<Pos> {
        let (room, influence) = (&*self.room, &self.influence);
        let places =
            room.places.iter().copied().filter(|&at| allows(Candidate { at, room, influence }));
        influence.best(places, weights, &mut self.dice)
    }

    /// A place for something that the room must have: on open, level rock if there is any, and else
    /// with less and less space round it.
    pub(super) fn find_required(&mut self, weights: Weights) -> Option<Pos> {
        (self.find(weights, |place| place.is_clear(5) && place.is_level(2) && place.is_on_rock()))
            .or_else(|| self.find(weights, |place| place.is_clear(4) && place.is_level(1)))
            .or_else(|| self.find(weights, |place| place.is_clear(2)))
    }
}

/// A place that is being considered.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'a> {
    at: Pos,
    room: &'a Carving,
    influence: &'a InfluenceMap,
}

impl Candidate<'_> {
    pub(super) fn distance(self, layer: InfluenceLayer) -> i32 {
        self.influence.distance(layer, self.at)
    }

    /// Whether nothing else is nearer than `tiles`, and no platform cuts through it.
    pub(super) fn is_clear(self, tiles: i32) -> bool {
        self.influence.distance_to_anything(self.at) >= tiles
            && self.room.tiles.tile(self.at) == Tile::Air
    }

    /// Whether the floor goes on for `reach` tiles to either side, under [`HEADROOM`] rows of air.
    pub(super) fn is_level(self, reach: i32) -> bool {
        (-reach..=reach).map(|dx| self.at.offset(dx, 0)).all(|at| {
            self.room.tiles.tile(at.step(Dir::South)).is_floor()
                && (0..HEADROOM).all(|dy| self.room.tiles.tile(at.offset(0, -dy)) == Tile::Air)
        })
    }

    /// Whether both ends of the room are at least `tiles` away.
    pub(super) fn is_inland(self, tiles: i32) -> bool {
        let bounds = self.room.tiles.bounds();
        (bounds.min.x + tiles..=bounds.max.x - tiles).contains(&self.at.x)
    }

    pub(super) fn is_on_rock(self) -> bool {
        self.room.tiles.tile(self.at.step(Dir::South)).blocks()
    }

    pub(super) fn is_under_sky(self) -> bool {
        (0..self.at.y).all(|y| self.room.tiles.tile(Pos::new(self.at.x, y)) == Tile::Air)
    }
}
