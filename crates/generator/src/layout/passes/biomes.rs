//! Gives each region a biome.

use keyhollow_world::{Biome, RoomId};

use super::map::Map;
use super::regions::Regions;
use crate::dice::Dice;

/// The first region is meadow. The other biomes follow in a random order, each over about as many
/// regions. A region far smaller than the rest is too little of a biome, and continues the last.
pub(super) fn assign(map: &mut Map, regions: &Regions, dice: &mut Dice) {
    let mut biomes: Vec<Biome> = Biome::ALL.to_vec();
    biomes.retain(|&biome| biome != Biome::Meadow);
    dice.shuffle(&mut biomes);
    let later = || regions.iter().skip(1);
    let (count, total) = (later().count(), later().map(<[_]>::len).sum::<usize>());
    let is_large = |rooms: &[RoomId]| 2 * rooms.len() * count > total;
    let large = later().filter(|rooms| is_large(rooms)).count();
    let (mut rank, mut biome) = (0, Biome::Meadow);
    for rooms in later() {
        if is_large(rooms) {
            biome = biomes[rank * biomes.len() / large];
            rank += 1;
        }
        rooms.iter().for_each(|&room| map[room].biome = biome);
    }
}
