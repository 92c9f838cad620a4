//! Influence maps, after Costa and Knop: how far every tile of a room is from each kind of thing.

use keyhollow_world::{Grid, Pos, ThingKind, Tile};

use super::config::Weights;
use crate::dice::Dice;

/// Beyond this many tiles, a screen's width, nothing has influence. It keeps an update local.
const RANGE: u8 = 32;
/// How many tiles a new source is expected to be the nearest one to.
const USUAL_TILES_VISITED: usize = 512;
pub(super) const LAYER_COUNT: usize = InfluenceLayer::ALL.len();

/// What a layer measures the distance from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InfluenceLayer {
    /// Doorways, teleporters and the spawn.
    Arrivals,
    /// Keys, levers, guardians and the goal.
    Keys,
    /// Shrines.
    Shrines,
    /// Enemies.
    Enemies,
    /// Gems, chests and hearts.
    Treasure,
}

impl InfluenceLayer {
    /// Every layer.
    pub const ALL: &[Self] =
        &[Self::Arrivals, Self::Keys, Self::Shrines, Self::Enemies, Self::Treasure];
    /// The distance, in tiles, at which influence ends.
    pub const RANGE: u8 = RANGE;

    /// The layer that a thing is a source of. A door or a device is a source of none.
    pub(super) fn of(kind: ThingKind) -> Option<Self> {
        match kind {
            ThingKind::Spawn | ThingKind::Teleporter { .. } => Some(Self::Arrivals),
            ThingKind::Shrine => Some(Self::Shrines),
            ThingKind::Enemy(_) => Some(Self::Enemies),
            ThingKind::Treasure(_) => Some(Self::Treasure),
            ThingKind::Door(_) | ThingKind::Device(_) => None,
            _ => Some(Self::Keys),
        }
    }
}

/// For each tile and layer, the four-neighbour steps through open tiles to the nearest source.
pub(super) struct InfluenceMap {
    /// The room, and a rim round it. Rock and the rim are at 0 in every layer, so no flood enters.
    distances: Grid<[u8; LAYER_COUNT]>,
}

impl InfluenceMap {
    pub(super) fn new(tiles: &Grid<Tile>) -> Self {
        let mut distances = Grid::filled(tiles.bounds().grown(1), [0; LAYER_COUNT]);
        for (row, tiles) in distances.rows_mut().skip(1).zip(tiles.rows()) {
            for (distances, &tile) in row[1..].iter_mut().zip(tiles) {
                *distances = [if tile.blocks() { 0 } else { RANGE }; LAYER_COUNT];
            }
        }
        Self { distances }
    }

    /// Adds a source, and visits only the tiles that it is the nearest one to.
    pub(super) fn add(&mut self, layer: InfluenceLayer, source: Pos) {
        let Some(source) = self.distances.slot(source) else { return };
        let (layer, pitch) = (layer as usize, self.distances.bounds().size().width as usize);
        let distances = self.distances.values_mut();
        distances[source][layer] = 0;
        // A breadth-first search that steps by adding to a slot. It is the inner loop of placement.
        let (mut found, mut next) = (Vec::with_capacity(USUAL_TILES_VISITED), 0);
        found.push(source);
        while let Some(&at) = found.get(next) {
            next += 1;
            let distance = distances[at][layer] + 1;
            for near in [at + 1, at - 1, at + pitch, at - pitch] {
                if distances[near][layer] > distance {
                    distances[near][layer] = distance;
                    found.push(near);
                }
            }
        }
    }

    pub(super) fn distance(&self, layer: InfluenceLayer, at: Pos) -> i32 {
        self.distances[at][layer as usize].into()
    }

    /// The distance from the nearest source of any layer.
    pub(super) fn distance_to_anything(&self, at: Pos) -> i32 {
        self.distances[at].into_iter().min().unwrap_or(0).into()
    }

    /// The place where the weighted sum of the layers is greatest.
    pub(super) fn best(
        &self,
        places: impl Iterator<Item = Pos>,
        weights: Weights,
        dice: &mut Dice,
    ) -> Option<Pos> {
        let (layers, chance) = weights.thousandths();
        places.max_by_key(|&at| {
            let mixed =
                layers.iter().zip(self.distances[at]).map(|(weight, far)| weight * i32::from(far));
            mixed.sum::<i32>() + chance * dice.within(0..=RANGE.into())
        })
    }
}

#[cfg(test)]
mod tests {
    use keyhollow_world::Seed;
    use keyhollow_world::sketch::Sketch;

    use super::*;

    fn hairpin() -> InfluenceMap {
        InfluenceMap::new(&Sketch::new("####### #.....# #####.# #.....# #######").world().tiles)
    }

    #[test]
    fn distance_goes_round_rock_and_falls_as_sources_are_added() {
        let mut influence = hairpin();
        influence.add(InfluenceLayer::Enemies, Pos::new(1, 1));
        assert_eq!(influence.distance(InfluenceLayer::Enemies, Pos::new(1, 3)), 10);
        influence.add(InfluenceLayer::Enemies, Pos::new(4, 3));
        assert_eq!(influence.distance(InfluenceLayer::Enemies, Pos::new(1, 3)), 3);
        assert_eq!(influence.distance(InfluenceLayer::Enemies, Pos::new(2, 1)), 1);
        assert_eq!(influence.distance(InfluenceLayer::Shrines, Pos::new(2, 1)), i32::from(RANGE));
    }

    #[test]
    fn the_sign_of_a_weight_chooses_between_near_and_far() {
        let mut influence = hairpin();
        influence.add(InfluenceLayer::Enemies, Pos::new(1, 1));
        let (near, far) = (Pos::new(2, 1), Pos::new(1, 3));
        let best = |text| {
            let weights = crate::reader::from_ron(text).unwrap();
            influence.best([near, far].into_iter(), weights, &mut Dice::new(&Seed::from(1), "test"))
        };
        assert_eq!(best("(enemies: 1)"), Some(far));
        assert_eq!(best("(enemies: -1)"), Some(near));
    }
}
