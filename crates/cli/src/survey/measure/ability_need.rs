//! Counts the ways through rooms that cannot be taken without an ability.

use keyhollow_motion::Course;
use keyhollow_proof::{ProofError, surely_reached};
use keyhollow_world::{
    Cell, DeviceKind, Grid, KeySet, Layout, Pos, Rect, Room, RoomMap, Thing, ThingKind, Tile, World,
};

use super::{Measure, Measurements};
use crate::replay::{Crossing, Moment};

/// The tiles that are kept round the part of a way that lies outside its room.
const MARGIN: i32 = 4;

pub(super) fn measure(
    world: &World,
    crossings: &[Crossing],
    measurements: &mut Measurements,
) -> Result<(), ProofError> {
    let (course, rooms) = (Course::new(world), RoomMap::new(world));
    let abilities = world.layout.keys.abilities();
    let is_safe = |it: &Moment| it.has_footing && course.is_safe_footing(it.body.feet());
    let (mut ways, mut needing) = (0, 0);
    for (index, crossing) in crossings.iter().enumerate().filter(|it| it.1.keys.meets(abilities)) {
        // A way runs from the first safe footing in its room to the first one beyond, so that the
        // gate between two rooms belongs to exactly one way.
        let Some(first) = crossing.moments.iter().position(is_safe) else { continue };
        let mut way = crossing.moments[first..].to_vec();
        let of_leg = crossings[index + 1..].iter().take_while(|next| next.leg == crossing.leg);
        for moment in of_leg.flat_map(|next| &next.moments) {
            way.push(*moment);
            if is_safe(moment) {
                break;
            }
        }
        ways += 1;
        if way.iter().any(|moment| moment.uses_ability) {
            let passed = way.iter().map(|moment| moment.body.tiles().grown(MARGIN));
            let block = passed.fold(rooms.bounds(crossing.room), Rect::union);
            let ends = [way[0], way[way.len() - 1]].map(|moment| moment.body.feet());
            needing += usize::from(!is_sure(world, block, ends, crossing.keys - abilities)?);
        }
    }
    measurements.ratio(Measure::NeedOfAbilities, needing, ways);
    Ok(())
}

/// Whether a player with some keys surely gets from one tile to another, within a block.
fn is_sure(world: &World, block: Rect, ends: [Pos; 2], keys: KeySet) -> Result<bool, ProofError> {
    let shifted = |at: Pos| at.offset(-block.min.x, -block.min.y);
    let mut layout = Layout::new(world.layout.keys.clone());
    let room = layout.add_room(Room::new(0, vec![Cell::default()], KeySet::EMPTY));
    let mut tiles = Grid::filled(Rect::new(Pos::default(), block.size()), Tile::Solid);
    block.tiles().for_each(|at| tiles[shifted(at)] = world.tiles.tile(at));
    let mut part = World::new(layout, block.size(), tiles);
    (part.movement, part.hazard_rule) = (world.movement, world.hazard_rule);

    let is_inside = |thing: &&Thing| {
        let mut tiles = thing.tiles();
        if let ThingKind::Device(device) = thing.kind
            && device.kind == DeviceKind::Switch
        {
            let button = thing.at.offset(device.button.x, device.button.y);
            tiles = tiles.union(Rect::spanning(button, button));
        }
        thing.kind.has_size() && block.contains(tiles.min) && block.contains(tiles.max)
    };
    let kept = world.things.iter().filter(is_inside).map(|thing| (thing.kind, thing.at));
    let things = [(ThingKind::Goal, ends[1]), (ThingKind::Spawn, ends[0])].into_iter().chain(kept);
    part.things = things.map(|(kind, at)| Thing::new(kind, room, shifted(at))).collect();
    Ok(surely_reached(&part, keys)?.touches(0))
}
