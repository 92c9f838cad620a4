//! Counts the flights of a route that cost something when they are missed.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_world::{DeviceKind, Pos, RoomId, World};

use super::{Measure, Measurements};
use crate::replay::Crossing;

/// A fall of this many rows below both ends of a flight makes it a leap.
const FALL_ROWS: i32 = 6;
/// A room with this many leaps is a room with leaps.
const ROOM_LEAPS: usize = 3;

pub(super) fn measure(world: &World, crossings: &[Crossing], measurements: &mut Measurements) {
    let hurts = |kind| matches!(kind, DeviceKind::Jet | DeviceKind::Saw);
    let devices = world.devices().filter(|(_, _, device)| hurts(device.kind));
    let swept: BTreeSet<Pos> = devices
        .flat_map(|(_, tiles, device)| {
            // A saw that goes round a block leaves the inside alone.
            tiles.tiles().filter(move |&at| !(device.is_loop() && tiles.grown(-1).contains(at)))
        })
        .collect();

    let mut leaps_by_room: BTreeMap<RoomId, usize> =
        crossings.iter().map(|crossing| (crossing.room, 0)).collect();
    let (mut flights, mut in_air) = (0, Vec::new());
    // The last footing. A flight counts for the room that it begins in.
    let mut takeoff: Option<(RoomId, Pos)> = None;
    for crossing in crossings {
        for moment in &crossing.moments {
            let feet = moment.body.feet();
            if !moment.has_footing {
                in_air.push(feet);
                continue;
            }
            if let Some((room, from)) = takeoff.filter(|_| !in_air.is_empty()) {
                let deep = from.y.max(feet.y) + FALL_ROWS;
                let is_leap = in_air.iter().any(|&at| is_over_danger(world, &swept, at, deep));
                *leaps_by_room.entry(room).or_default() += usize::from(is_leap);
                flights += 1;
            }
            takeoff = Some((crossing.room, feet));
            in_air.clear();
        }
    }
    measurements.ratio(Measure::Leaps, leaps_by_room.values().sum(), flights);
    let with_leaps = leaps_by_room.values().filter(|&&leaps| leaps >= ROOM_LEAPS).count();
    measurements.ratio(Measure::RoomsWithLeaps, with_leaps, leaps_by_room.len());
}

/// Whether a straight fall from a tile meets a hazard, or gets to the row `deep`, before any floor
/// or water.
fn is_over_danger(world: &World, swept: &BTreeSet<Pos>, from: Pos, deep: i32) -> bool {
    let below = (from.y..).map(|y| Pos::new(from.x, y));
    let stops = |at: Pos| world.tiles.tile(at).is_floor() || world.tiles.tile(at).is_swimmable();
    let mut fall = below.take_while(|&at| at == from || !stops(at));
    fall.any(|at| at.y >= deep || world.tiles.tile(at).hurts() || swept.contains(&at))
}
