//! Measures of how often the novice would miss the jumps that a win takes.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use keyhollow_world::{Role, RoomId, World};

use super::{Measure, Measurements};

/// The novice's chances, in percent, at which a course is a test but a fair one.
const TESTING: RangeInclusive<u8> = 80..=92;
/// A region of fewer rooms is only a lever's, a guardian's or the goal's.
const LEAST_REGION_ROOMS: usize = 3;

/// `jumps` are the room and the novice's chance of each jump, in percent.
pub(super) fn measure(world: &World, jumps: &[(RoomId, u8)], measurements: &mut Measurements) {
    let region = |room: RoomId| world.layout[room].region;
    let rooms_in = |region| world.layout.rooms().filter(|(_, it)| it.region == region).count();
    let regions = jumps.iter().map(|&(room, _)| region(room));
    let first = region(world.layout.start);
    let last = regions.filter(|&it| rooms_in(it) >= LEAST_REGION_ROOMS).max();
    for (within, least, misses) in [
        (None, Measure::LeastChance, Measure::Misses),
        (Some(first), Measure::LeastChanceFirst, Measure::MissesFirst),
        (Some(last.unwrap_or(first)), Measure::LeastChanceLast, Measure::MissesLast),
    ] {
        let chances = (jumps.iter())
            .filter(|&&(room, _)| within.is_none_or(|it| it == region(room)))
            .map(|&(_, chance)| chance);
        measurements.ratio(least, chances.clone().min().unwrap_or(100).into(), 100);
        // A jump is tried until it is made.
        let expected = chances.map(|chance| 100.0 / f64::from(chance.max(1)) - 1.0);
        measurements.values.insert(misses, expected.fold(0.0, |sum, misses| sum + misses));
    }

    let is_course = |room| world.design(room).is_some_and(|design| design.role == Role::Course);
    let mut hardest = BTreeMap::new();
    for &(room, chance) in jumps.iter().filter(|it| is_course(it.0) && region(it.0) != first) {
        let least = hardest.entry(room).or_insert(chance);
        *least = chance.min(*least);
    }
    let testing = hardest.values().filter(|chance| TESTING.contains(chance)).count();
    measurements.ratio(Measure::TestingCourses, testing, hardest.len());
}
