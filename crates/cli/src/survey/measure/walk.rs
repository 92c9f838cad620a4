//! The slow measures, which need the proof's knowledge of how the player moves.

use keyhollow_motion::TICKS_PER_SECOND;
use keyhollow_proof::{Errand, ProofError, winning_route};
use keyhollow_world::World;

use super::{Measure, Measures};

pub(super) fn measure(
    world: &World,
    _errands: &[Errand],
    measures: &mut Measures,
) -> Result<(), ProofError> {
    let route = winning_route(world)?;
    let mut time = |measure, ticks| measures.ratio(measure, ticks, TICKS_PER_SECOND as usize);
    time(Measure::WalkSeconds, route.ticks());
    let abilities = world.layout.keys.abilities();
    let gives_ability =
        |thing: usize| world.things[thing].key().is_some_and(|key| abilities.contains(key));
    if let Some(first) = route.legs.iter().position(|leg| gives_ability(leg.thing)) {
        time(
            Measure::FirstAbilitySeconds,
            route.legs[..=first].iter().map(|leg| leg.inputs.len()).sum(),
        );
    }
    Ok(())
}
