//! What the map marks: every gate, key, treasure and place of note in the rooms visited.

use bevy::prelude::*;
use keyhollow_world::{
    Dir, Door, KeyId, KeyKind, KeySet, Passage, Pos, Rect, RoomId, ThingKind, Tile,
};

use crate::play::{Begun, Progress, Stage};

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|_: On<Begun>, stage: Res<Stage>, mut commands: Commands| {
        commands.insert_resource(Chart::of(&stage));
    });
}

/// How a gate stands to the player.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lock {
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
pub enum Sign {
    /// A door, a barrier, a ledge too high or a crawlway: its keys, and its way if it has only one.
    Gate(KeySet, Option<Dir>, Lock),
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

/// The marks of one world.
#[derive(Resource)]
pub struct Chart {
    /// Ledges and crawlways are shapes in the tiles and not things, so the passages tell of them.
    /// Each has its doorway, and needs only the abilities of its shape.
    shapes: Vec<(Pos, Passage)>,
}

impl Chart {
    fn of(stage: &Stage) -> Self {
        let layout = &stage.world.layout;
        let by_shape =
            layout.keys.of_kind(KeyKind::DoubleJump) | layout.keys.of_kind(KeyKind::Shrink);
        let shapes = layout
            .passages()
            .filter_map(|mut passage| {
                passage.needs = passage.needs & by_shape;
                Some((doorway(stage, passage.from, passage.to)?, passage))
            })
            .collect();
        Self { shapes }
    }

    /// All that the player has found out about an area, each with the tiles that it is about.
    pub fn signs(&self, area: Rect, stage: &Stage, progress: &Progress) -> Vec<(Rect, Sign)> {
        let mut signs: Vec<_> = (stage.world.things.iter().enumerate())
            .filter(|(_, thing)| area.overlaps(thing.tiles()))
            .filter_map(|(index, thing)| Some((thing.tiles(), sign(index, stage, progress)?)))
            .collect();
        for &(at, passage) in self
            .shapes
            .iter()
            .filter(|(at, passage)| area.contains(*at) && progress.has_visited(passage.from))
        {
            let lock = match (progress.keys.covers(passage.needs), progress.has_visited(passage.to))
            {
                (false, _) => Lock::Shut,
                (true, false) => Lock::Ready,
                (true, true) => Lock::Passed,
            };
            let is_plain = passage.needs.is_empty();
            if is_plain && lock == Lock::Passed {
                continue;
            }
            // A door on the same doorway, or the way back, shares one mark with this.
            let shared = signs.iter_mut().find_map(|(tiles, sign)| match sign {
                Sign::Gate(keys, _, lock) if tiles.grown(4).contains(at) => Some((keys, lock)),
                _ => None,
            });
            match shared {
                Some(_) if is_plain => {}
                None if is_plain => signs.push((Rect::spanning(at, at), Sign::Onward)),
                Some((keys, known)) => {
                    *keys |= passage.needs;
                    *known = if lock == Lock::Shut { lock } else { *known };
                }
                None => signs.push((Rect::spanning(at, at), Sign::Gate(passage.needs, None, lock))),
            }
        }
        signs
    }
}

/// An open tile of one room beside an open tile of another.
fn doorway(stage: &Stage, from: RoomId, to: RoomId) -> Option<Pos> {
    let is_open_in =
        |at, room| stage.course.tile(at) != Tile::Solid && stage.rooms.room_at(at) == Some(room);
    let beside = stage.rooms.bounds(to).grown(1);
    stage.rooms.bounds(from).tiles().filter(|&at| beside.contains(at)).find(|&at| {
        is_open_in(at, from) && Dir::ALL.iter().any(|&dir| is_open_in(at.step(dir), to))
    })
}

fn sign(index: usize, stage: &Stage, progress: &Progress) -> Option<Sign> {
    let (thing, is_taken) = (stage.thing(index), progress.taken.contains(&index));
    let is_known = |at| stage.rooms.room_at(at).is_some_and(|room| progress.has_visited(room));
    Some(match thing.kind {
        ThingKind::Door(door) => return gate(index, door, thing.tiles(), progress, is_known),
        _ if !progress.has_visited(thing.room) => return None,
        ThingKind::Key(key) => Sign::Key(key, is_taken),
        ThingKind::Lever(key) => Sign::Lever(key, is_taken),
        ThingKind::Guardian(_) => Sign::Guardian(is_taken),
        ThingKind::Treasure(_) => Sign::Treasure(is_taken),
        ThingKind::Shrine => Sign::Shrine(progress.haven == thing.at),
        ThingKind::Teleporter { to, needs } => {
            Sign::Teleporter(needs - progress.keys, to.filter(|&to| is_known(to)))
        }
        ThingKind::Goal => Sign::Goal,
        _ => return None,
    })
}

fn gate(
    index: usize,
    door: Door,
    tiles: Rect,
    progress: &Progress,
    is_known: impl Fn(Pos) -> bool,
) -> Option<Sign> {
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
    let lock = match progress.passed.contains(&index) {
        true if progress.keys.covers(door.keys()) => Lock::Passed,
        false if ways().any(opens) => Lock::Ready,
        _ => Lock::Shut,
    };
    (only_way.is_some() || !door.keys().is_empty()).then_some(Sign::Gate(
        door.keys(),
        only_way,
        lock,
    ))
}
