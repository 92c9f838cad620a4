//! Measures of what the rooms were made to be. A world with no designs has none of them.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_world::{Role, RoomId, World};

use super::shape::link;
use super::{Measure, Measurements, digest};

const ROLES: [(Role, Measure); 6] = [
    (Role::Rest, Measure::Rests),
    (Role::Course, Measure::Courses),
    (Role::Fight, Measure::Fights),
    (Role::Puzzle, Measure::Puzzles),
    (Role::Secret, Measure::Secrets),
    (Role::SetPiece, Measure::SetPieces),
];

pub(super) fn measure(world: &World, measurements: &mut Measurements) {
    let (layout, designs) = (&world.layout, &world.designs);
    if designs.is_empty() {
        return;
    }
    let joined = designs.iter().filter(|design| design.needed_joiner).count();
    measurements.ratio(Measure::NeededJoiner, joined, layout.room_count());
    for (role, measure) in ROLES {
        measurements.count(measure, designs.iter().filter(|design| design.role == role).count());
    }

    let led = || designs.iter().filter(|design| !design.motif.is_empty());
    let mut rooms_by_motif = BTreeMap::<&str, usize>::new();
    led().for_each(|design| *rooms_by_motif.entry(&design.motif).or_default() += 1);
    measurements.count(Measure::MotifMostRooms, rooms_by_motif.into_values().max().unwrap_or(0));

    let motif = |room: RoomId| Some(&world.design(room)?.motif).filter(|it| !it.is_empty());
    let links: BTreeSet<_> = layout.passages().map(|it| link(it.from, it.to)).collect();
    let alike = links.iter().filter(|&&(a, b)| motif(a).is_some() && motif(a) == motif(b));
    measurements.count(Measure::SameMotifLinks, alike.count());

    measurements.combinations =
        led().map(|it| digest((&it.motif, &it.twist, layout[it.room].biome as u8))).collect();
}
