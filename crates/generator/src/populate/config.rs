//! The config's `enemies`, `treasure` and `placement`.

use serde::Deserialize;

use crate::reader::{Amount, Count};

/// 1 is the usual amount.
type Density = Amount<0, 10_000>;
const USUAL: Density = Density::from_thousandths(1000);

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct EnemiesConfig {
    pub(super) density: Density,
    /// What the density is multiplied by, at even steps from the start to the goal.
    difficulty: Vec<Density>,
    /// What it is multiplied by again in a room with a shrine.
    pub(super) rest: Amount<0, 1000>,
    /// The least distance from where the player arrives, in tiles.
    pub(super) clearance: Count<3, 24>,
}

impl Default for EnemiesConfig {
    fn default() -> Self {
        Self {
            density: USUAL,
            difficulty: [350, 700, 550, 950, 750, 1200, 1100, 1700, 2000]
                .map(Density::from_thousandths)
                .into(),
            rest: Amount::from_thousandths(300),
            clearance: Count::new(8),
        }
    }
}

impl EnemiesConfig {
    /// The curve's value at a share of the way, both in thousandths. An empty curve is level.
    pub(super) fn difficulty(&self, progress: i32) -> i32 {
        let last = self.difficulty.len().saturating_sub(1);
        let point =
            |index: usize| self.difficulty.get(index.min(last)).unwrap_or(&USUAL).thousandths();
        let along = progress as usize * last;
        let (index, past) = (along / 1000, (along % 1000) as i32);
        (point(index) * (1000 - past) + point(index + 1) * past) / 1000
    }
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct TreasureConfig {
    pub(super) density: Density,
}

impl Default for TreasureConfig {
    fn default() -> Self {
        Self { density: USUAL }
    }
}

/// How the distance layers are mixed for each kind of thing.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct PlacementConfig {
    pub(super) teleporter: Weights,
    pub(super) shrine: Weights,
    pub(super) enemy: Weights,
    pub(super) treasure: Weights,
}

impl Default for PlacementConfig {
    fn default() -> Self {
        Self {
            teleporter: Weights::of([1000, 500, 0, 0, 0, 200]),
            shrine: Weights::of([-500, 500, 1000, 0, 0, 200]),
            enemy: Weights::of([400, 0, 500, 1000, -300, 300]),
            treasure: Weights::of([500, 200, 0, -1000, 1000, 300]),
        }
    }
}

type Weight = Amount<-10_000, 10_000>;

/// A positive weight keeps a thing far from a layer's sources, and a negative one near them.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Weights {
    /// Doorways, teleporters and the spawn.
    arrivals: Weight,
    /// Keys, levers, guardians and the goal.
    keys: Weight,
    shrines: Weight,
    enemies: Weight,
    treasure: Weight,
    /// A layer of random numbers.
    chance: Weight,
}

impl Default for Weights {
    fn default() -> Self {
        Self::of([0; 6])
    }
}

impl Weights {
    /// For a key or a chest that has no altar.
    pub(super) const PRIZE: Self = Self::of([1000, 1000, 0, 0, 500, 100]);
    /// For the enemies that guard a hoard.
    pub(super) const GUARD: Self = Self::of([0, 0, 0, 300, -1000, 100]);

    const fn of([arrivals, keys, shrines, enemies, treasure, chance]: [i32; 6]) -> Self {
        Self {
            arrivals: Weight::from_thousandths(arrivals),
            keys: Weight::from_thousandths(keys),
            shrines: Weight::from_thousandths(shrines),
            enemies: Weight::from_thousandths(enemies),
            treasure: Weight::from_thousandths(treasure),
            chance: Weight::from_thousandths(chance),
        }
    }

    /// In thousandths: the weight of each layer, in their order, and that of chance.
    pub(super) fn thousandths(self) -> ([i32; super::influence::LAYER_COUNT], i32) {
        let layers = [self.arrivals, self.keys, self.shrines, self.enemies, self.treasure];
        (layers.map(Weight::thousandths), self.chance.thousandths())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_difficulty_runs_straight_between_its_points() {
        let curve = |points: &[i32]| EnemiesConfig {
            difficulty: points.iter().map(|&point| Density::from_thousandths(point)).collect(),
            ..EnemiesConfig::default()
        };
        let along = |points| [0, 250, 500, 1000].map(|progress| curve(points).difficulty(progress));
        assert_eq!(along(&[0, 1000, 400]), [0, 500, 1000, 400]);
        assert_eq!(along(&[700]), [700; 4]);
        assert_eq!(along(&[]), [1000; 4]);
    }
}
