//! Gives each region a biome.

use keyhollow_world::{Biome, RoomId};

use super::regions::Regions;
use super::room_graph::RoomGraph;
use crate::dice::Dice;

/// The first region has one of `first_biomes`. The other biomes follow in a random order, each over
/// about as many regions. A region of at most half the average size keeps the biome of the one before.
pub(super) fn assign(
    graph: &mut RoomGraph,
    regions: &Regions,
    first_biomes: &[Biome],
    dice: &mut Dice,
) {
    let first = dice.pick(first_biomes).copied().unwrap_or_default();
    regions.iter().take(1).flatten().for_each(|&room| graph[room].biome = first);
    let mut biomes: Vec<Biome> = Biome::ALL.to_vec();
    biomes.retain(|&biome| biome != first);
    dice.shuffle(&mut biomes);
    let later = || regions.iter().skip(1);
    let (count, total) = (later().count(), later().map(<[_]>::len).sum::<usize>());
    let is_large = |rooms: &[RoomId]| 2 * rooms.len() * count > total;
    let large = later().filter(|rooms| is_large(rooms)).count();
    let (mut rank, mut biome) = (0, first);
    for rooms in later() {
        if is_large(rooms) {
            biome = biomes[rank * biomes.len() / large];
            rank += 1;
        }
        rooms.iter().for_each(|&room| graph[room].biome = biome);
    }
}
