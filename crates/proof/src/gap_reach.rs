//! How wide a gap each half of the proof lets a player cross. The carver sizes its gaps by this.

use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Ability, KeySet, Movement, PerAbility, World};

use crate::reach::{possibly_reached, surely_reached};

/// The columns of floor on each side of the gap.
const BANK: usize = 6;
/// No wider gap is tried.
const WIDEST: i32 = 96;

/// The widest beds of hazards that are crossed, in columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GapReach {
    /// By a person.
    pub sure: i32,
    /// By any input. A bed one column wider stops the player.
    pub possible: i32,
}

/// For a bed of hazards in the floor of a corridor that has some rows of air over that floor.
pub fn gap_reach(movement: Movement, abilities: PerAbility<bool>, rows_of_air: i32) -> GapReach {
    let is_crossed = |width: i32, half: fn(&World, KeySet) -> _| {
        let (bank, gap) = (".".repeat(BANK - 1), ".".repeat(width as usize));
        let air = format!(".{bank}{gap}{bank}.\n").repeat(rows_of_air.max(1) as usize - 1);
        let floor = format!("{0}{1}{0}", "#".repeat(BANK), "^".repeat(width as usize));
        let sketch = Sketch::of_format_2(&format!("{air}S{bank}{gap}{bank}G\n{floor}"));
        let mut world = sketch.world();
        world.movement = movement;
        let held = Ability::ALL.into_iter().filter(|&ability| abilities[ability]);
        let keys = held.fold(KeySet::EMPTY, |keys, it| keys | world.layout.keys.of_ability(it));
        let reach: Result<crate::Reach, crate::ProofError> = half(&world, keys);
        reach.is_ok_and(|reach| reach.contains(sketch.find('G')))
    };
    let widths: Vec<_> = (1..=WIDEST).collect();
    let possible = widths.partition_point(|&width| is_crossed(width, possibly_reached));
    let sure = widths[..possible].partition_point(|&width| is_crossed(width, surely_reached));
    GapReach { sure: sure as i32, possible: possible as i32 }
}
