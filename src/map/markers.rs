//! What the map marks: every gate, key, treasure and place of note in the rooms visited.

use bevy::prelude::*;
use keyhollow_world::{Dir, Door, KeyId, KeySet, Passage, Pos, Rect, ThingKind};

use crate::play::{CurrentWorld, Gate, Progress, RunStarted};

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|_: On<RunStarted>, current: Res<CurrentWorld>, mut commands: Commands| {
        commands.insert_resource(MapMarkers::of(&current));
    });
}

/// How a gate stands to the player.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GateStatus {
    /// It lacks a key, or has only been seen from its wrong side.
    Shut,
    /// It can be passed now, and has not been.
    Ready,
    /// It has been passed.
    Passed,
}

/// A mark on the map.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MapMarker {
    /// A door, a barrier, or a shape such as a ledge: its keys, and its way if it has only one.
    Gate(KeySet, Option<Dir>, GateStatus),
    /// A key or an ability, and whether it is taken.
    Key(KeyId, bool),
    /// A lever, and whether it is pulled.
    Lever(KeyId, bool),
    /// A guardian, and whether it is beaten.
    Guardian(bool),
    /// A treasure, and whether it is taken.
    Treasure(bool),
    /// A shrine, and whether death leads to it.
    Shrine(bool),
    /// A teleporter: the keys that it still lacks, and where it leads if that is known.
    Teleporter(KeySet, Option<Pos>),
    /// An open doorway into a room that has not been visited.
    Onward,
    /// The goal.
    Goal,
}

/// Tells what the map of one world marks.
#[derive(Resource)]
pub struct MapMarkers {
    /// Each passage that has a doorway, with only the needs that shapes in the tiles make.
    /// The other needs belong to doors, which are things and have markers of their own.
    doorways: Vec<(Pos, Passage)>,
}

impl MapMarkers {
    fn of(current: &CurrentWorld) -> Self {
        let doorways = current.passages.iter().filter_map(|&(mut passage, doorway)| {
            passage.needs = current.shaped_needs(passage, doorway?);
            Some((doorway?, passage))
        });
        Self { doorways: doorways.collect() }
    }

    /// All that the player has found out about an area, each with the tiles that it is about.
    pub fn within(
        &self,
        area: Rect,
        current: &CurrentWorld,
        progress: &Progress,
    ) -> Vec<(Rect, MapMarker)> {
        let mut markers = Vec::new();
        for (index, thing) in current.world.things.iter().enumerate() {
            if area.overlaps(thing.tiles())
                && !current.is_hidden(thing.at)
                && let Some(marker) = of_thing(index, current, progress)
            {
                markers.push((thing.tiles(), marker));
            }
        }
        for &(at, passage) in &self.doorways {
            if area.contains(at) && progress.has_visited(passage.from) {
                add_doorway(at, passage, progress, &mut markers);
            }
        }
        markers
    }

    /// The former name of [`within`](Self::within).
    #[deprecated(note = "renamed to `within`")]
    pub fn signs(
        &self,
        area: Rect,
        current: &CurrentWorld,
        progress: &Progress,
    ) -> Vec<(Rect, MapMarker)> {
        self.within(area, current, progress)
    }
}

/// Marks a gate that is a shape in the tiles, or an open way into a room that has not been visited.
fn add_doorway(
    at: Pos,
    passage: Passage,
    progress: &Progress,
    markers: &mut Vec<(Rect, MapMarker)>,
) {
    let status = match (progress.keys.covers(passage.needs), progress.has_visited(passage.to)) {
        (false, _) => GateStatus::Shut,
        (true, false) => GateStatus::Ready,
        (true, true) => GateStatus::Passed,
    };
    // A door on the same doorway, or the way back, shares one marker with this.
    let gate_here = markers.iter_mut().find_map(|(tiles, marker)| match marker {
        MapMarker::Gate(keys, _, status) if Gate::guards(*tiles, at) => Some((keys, status)),
        _ => None,
    });
    let tile = Rect::spanning(at, at);
    match (gate_here, passage.needs.is_empty()) {
        (None, true) if status != GateStatus::Passed => markers.push((tile, MapMarker::Onward)),
        (_, true) => {}
        (None, false) => markers.push((tile, MapMarker::Gate(passage.needs, None, status))),
        (Some((keys, shared_status)), false) => {
            *keys |= passage.needs;
            if status == GateStatus::Shut {
                *shared_status = status;
            }
        }
    }
}

fn of_thing(index: usize, current: &CurrentWorld, progress: &Progress) -> Option<MapMarker> {
    let (thing, is_taken) = (current.thing(index), progress.taken.contains(&index));
    let is_known = |at| current.rooms.room_at(at).is_some_and(|room| progress.has_visited(room));
    Some(match thing.kind {
        ThingKind::Door(door) => return of_door(index, door, thing.tiles(), progress, is_known),
        _ if !progress.has_visited(thing.room) => return None,
        ThingKind::Key(key) => MapMarker::Key(key, is_taken),
        ThingKind::Lever(key) => MapMarker::Lever(key, is_taken),
        ThingKind::Guardian(_) => MapMarker::Guardian(is_taken),
        ThingKind::Treasure(_) => MapMarker::Treasure(is_taken),
        ThingKind::Shrine => MapMarker::Shrine(progress.haven == thing.at),
        ThingKind::Teleporter { to, needs } => {
            MapMarker::Teleporter(needs - progress.keys, to.filter(|&to| is_known(to)))
        }
        ThingKind::Goal => MapMarker::Goal,
        _ => return None,
    })
}

fn of_door(
    index: usize,
    door: Door,
    tiles: Rect,
    progress: &Progress,
    is_known: impl Fn(Pos) -> bool,
) -> Option<MapMarker> {
    let (middle, around) = (tiles.centre(), tiles.grown(1));
    let is_seen = |dir| {
        is_known(match dir {
            Dir::East => Pos::new(around.min.x, middle.y),
            Dir::West => Pos::new(around.max.x, middle.y),
            Dir::South => Pos::new(middle.x, around.min.y),
            Dir::North => Pos::new(middle.x, around.max.y),
        })
    };
    let ways = || Dir::ALL.into_iter().filter(|&dir| door.needs(dir).is_some());
    if !ways().any(|dir| is_seen(dir) || is_seen(dir.opposite())) {
        return None;
    }
    let only_way = ways().next().filter(|_| ways().count() == 1);
    let opens =
        |dir| is_seen(dir) && door.needs(dir).is_some_and(|needs| progress.keys.covers(needs));
    let status = match progress.passed.contains(&index) {
        true if progress.keys.covers(door.keys()) => GateStatus::Passed,
        false if ways().any(opens) => GateStatus::Ready,
        _ => GateStatus::Shut,
    };
    (only_way.is_some() || !door.keys().is_empty()).then_some(MapMarker::Gate(
        door.keys(),
        only_way,
        status,
    ))
}
