//! Finds what to mark on the map of a whole world: its rooms, things and gates.

use std::collections::BTreeMap;

use keyhollow_world::{Dir, KeySet, Pos, Rect, RoomId, RoomMap, ThingKind, World};

use super::badge::Badge;
use super::gate_marker::{GateMarker, PassageNeeds};
use super::overlay::{MapOverlay, Marker, RoomSpots};

/// How many tiles a gate's badges stand from its opening, so that the opening stays in sight.
const CLEARANCE: i32 = 4;

pub(super) fn overlay(world: &World, rooms: &RoomMap) -> MapOverlay {
    let mut overlay = MapOverlay {
        size: world.tiles.bounds().size(),
        rooms: world.layout.rooms().map(|(id, _)| room_spots(world, rooms, id)).collect(),
        ..MapOverlay::default()
    };
    let mut passage_needs = PassageNeeds::of(&world.layout);
    for thing in &world.things {
        let Some(badge) = Badge::of(thing.kind) else { continue };
        let ThingKind::Teleporter { to, needs } = thing.kind else {
            overlay.add_marker(thing.at, badge);
            continue;
        };
        overlay.markers.push(Marker { at: thing.at, badge, needs });
        overlay.teleports.extend(to.map(|to| (thing.at, to)));
        // The teleporter's own badge shows this passage, even between rooms that adjoin.
        if let Some(destination) = to.and_then(|to| rooms.room_at(to)) {
            passage_needs.remove(thing.room, destination, needs);
        }
    }
    overlay.gates = gates(world, rooms, &passage_needs);
    overlay
}

/// A room is marked in its first cell, and a chamber at its middle.
fn room_spots(world: &World, rooms: &RoomMap, room: RoomId) -> RoomSpots {
    match world.layout[room].cells.iter().min_by_key(|cell| (cell.y, cell.x)) {
        Some(cell) => {
            let tiles = cell.tiles(world.cell_size);
            RoomSpots { label: tiles.min, centre: tiles.centre() }
        }
        None => {
            let centre = rooms.bounds(room).centre();
            RoomSpots { label: centre, centre }
        }
    }
}

fn gates(world: &World, rooms: &RoomMap, passage_needs: &PassageNeeds) -> Vec<GateMarker> {
    let mut gates = Vec::new();
    // By room: the keys that the gates into and out of it show.
    let mut shown = vec![KeySet::EMPTY; world.layout.room_count()];
    for ((from, to), (at, dir)) in openings(world, rooms) {
        let (dx, dy) = if dir.is_horizontal() { (0, -CLEARANCE) } else { (-CLEARANCE, 0) };
        let beside = Rect::spanning(at.offset(dx, dy), at.step(dir).offset(dx, dy));
        if let Some(gate) = passage_needs.gate(from, to, beside, dir) {
            let keys = gate.forward.unwrap_or_default() | gate.back.unwrap_or_default();
            shown[from.index()] |= keys;
            shown[to.index()] |= keys;
            gates.push(gate);
        }
    }
    // What is left are doors that no passage accounts for, such as those before treasure.
    for (index, tiles, door) in world.doors() {
        let needs = Some(door.keys() - shown[world.things[index].room.index()]);
        let above = Pos::new(tiles.centre().x, tiles.min.y - CLEARANCE);
        let at = Rect::spanning(above, above);
        gates.push(GateMarker { at, dir: Dir::East, forward: needs, back: needs });
    }
    gates
}

/// For each two rooms that meet, the first open tile of one that borders an open tile of the other.
fn openings(world: &World, rooms: &RoomMap) -> BTreeMap<(RoomId, RoomId), (Pos, Dir)> {
    let room = |at| if world.tiles.tile(at).blocks() { None } else { rooms.room_at(at) };
    let mut openings = BTreeMap::new();
    for at in world.tiles.bounds().tiles() {
        let Some(here) = room(at) else { continue };
        for dir in [Dir::East, Dir::South] {
            if let Some(there) = room(at.step(dir)).filter(|&there| there != here)
                && !openings.contains_key(&(there, here))
            {
                openings.entry((here, there)).or_insert((at, dir));
            }
        }
    }
    openings
}
