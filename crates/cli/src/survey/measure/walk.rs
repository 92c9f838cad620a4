//! The slow measures, which need the proof's knowledge of how the player moves.

use keyhollow_motion::TICKS_PER_SECOND;
use keyhollow_proof::{
    ProofError, Route, exploring_route, longest_shrine_trips, possibly_reached, route_jumps,
    winning_route,
};
use keyhollow_world::{Biome, ThingKind, World};

use super::locks::steps_from;
use super::{Measure, Measurements, ability_need, chances, leaps};
use crate::replay::crossings;

const SECOND: usize = TICKS_PER_SECOND as usize;

pub(super) fn measure(world: &World, measurements: &mut Measurements) -> Result<(), ProofError> {
    let route = winning_route(world)?;
    measurements.ratio(Measure::WalkSeconds, route.ticks(), SECOND);
    let crossings = crossings(world, &route);
    leaps::measure(world, &crossings, measurements);
    ability_need::measure(world, &crossings, measurements)?;
    let jumps: Vec<_> = route_jumps(world)?.iter().map(|jump| (jump.room, jump.novice)).collect();
    chances::measure(world, &jumps, measurements);
    measurements.ratio(Measure::ExploreSeconds, exploring_route(world)?.ticks(), SECOND);
    let abilities = world.layout.keys.abilities();
    let gives_ability =
        |thing: usize| world.things[thing].key().is_some_and(|key| abilities.contains(key));
    if let Some(first) = route.legs.iter().position(|leg| gives_ability(leg.thing)) {
        let ticks = route.legs[..=first].iter().map(|leg| leg.inputs.len()).sum();
        measurements.ratio(Measure::FirstAbilitySeconds, ticks, SECOND);
    }
    measurements.count(Measure::LaterTreasure, later_treasure(world, &route)?);
    let treks = longest_shrine_trips(world)?;
    let longest = treks.iter().map(|trek| trek.ticks as usize).max().unwrap_or_default();
    measurements.ratio(Measure::ShrineSeconds, longest, SECOND);
    let treks = treks.iter().filter(|it| world.layout[it.room].biome.is_dark());
    let dark = treks.map(|trek| trek.ticks as usize).max().unwrap_or_default();
    measurements.ratio(Measure::DarkSeconds, dark, SECOND);
    measurements.ratio(Measure::LanternUsed, dark, Biome::LANTERN_SECONDS as usize * SECOND);
    Ok(())
}

/// Counts the treasure to come back for: what an ability brings within reach in rooms that were
/// open before it. The ability's own room does not count.
fn later_treasure(world: &World, route: &Route) -> Result<usize, ProofError> {
    let (layout, mut held, mut count) = (&world.layout, world.layout.start_keys, 0);
    for giver in route.legs.iter().map(|leg| world.things[leg.thing]) {
        let Some(key) = giver.key() else { continue };
        if layout.keys[key].kind.is_ability() {
            let open = steps_from(layout, layout.start, held, None);
            let (before, after) =
                (possibly_reached(world, held)?, possibly_reached(world, held.with(key))?);
            count += (world.things.iter().enumerate())
                .filter(|(_, it)| matches!(it.kind, ThingKind::Treasure(_)))
                .filter(|(_, it)| it.room != giver.room && open[it.room.index()].is_some())
                .filter(|&(index, _)| !before.touches(index) && after.touches(index))
                .count();
        }
        held = held.with(key);
    }
    Ok(count)
}
