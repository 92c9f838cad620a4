//! The camera keeps to the hero's room, but looks through an exit that the hero comes near.

use bevy::prelude::*;
use keyhollow_world::{Dir, Pos, RoomId};

use crate::play::CurrentWorld;
use crate::play::coordinates::{self, TILE};

/// From the exit itself it shows this much beyond the room's margin: to a side, and up or down.
/// It shows as much less as the hero is further off.
const REACH: Vec2 = Vec2::new(10.0 * TILE, 10.0 * TILE);
/// A hero who is within this much of being in line with an exit counts as being so: to a side of
/// one in a floor or a ceiling, and over or under one in a wall. So a jump does not sway the view.
const IN_LINE: Vec2 = Vec2::new(1.5 * TILE, 4.0 * TILE);
/// How briskly that changes, for `smooth_nudge`.
const RATE: f32 = 10.0;

/// The exits of the room that is shown.
#[derive(Default)]
pub(super) struct Exits {
    room: Option<RoomId>,
    /// Each open tile on its edge that lies beside an open tile of another room, and the way there.
    tiles: Vec<(Pos, Dir)>,
    /// How far past its bounds the view may go: to the left and down, and to the right and up.
    beyond: [Vec2; 2],
}

impl Exits {
    /// Eases after a hero whose soles are at a point. Returns how far past the room's bounds the
    /// view may go: to the left and down, and to the right and up.
    pub(super) fn ease_after(
        &mut self,
        soles: Vec2,
        room: RoomId,
        current: &CurrentWorld,
        seconds: f32,
    ) -> [Vec2; 2] {
        let is_new_room = self.room.replace(room) != Some(room);
        if is_new_room {
            self.tiles = exits_of(room, current);
        }
        let (bounds, mut wanted) = (coordinates::area(current.rooms.bounds(room)), [Vec2::ZERO; 2]);
        for &(at, dir) in &self.tiles {
            let (place, along) = (coordinates::middle(at), usize::from(!dir.is_horizontal()));
            let (way, across) = ((place - soles).abs(), 1 - along);
            let distance = way[along] + (way[across] - IN_LINE[across]).max(0.0);
            let side = usize::from(matches!(dir, Dir::East | Dir::North));
            // In a room with a bend, an exit may lie well within the bounds.
            let inset = ([bounds.min, bounds.max][side] - place)[along].abs() - TILE / 2.0;
            wanted[side][along] = wanted[side][along].max(REACH[along] - distance - inset);
        }
        for (beyond, wanted) in self.beyond.iter_mut().zip(wanted) {
            if is_new_room {
                *beyond = wanted;
            }
            beyond.smooth_nudge(&wanted, RATE, seconds);
        }
        self.beyond
    }
}

fn exits_of(room: RoomId, current: &CurrentWorld) -> Vec<(Pos, Dir)> {
    let open_in = |at| current.rooms.room_at(at).filter(|_| !current.course.tile(at).blocks());
    (current.rooms.bounds(room).tiles().filter(|&at| open_in(at) == Some(room)))
        .flat_map(|at| Dir::ALL.map(|dir| (at, dir)))
        .filter(|&(at, dir)| open_in(at.step(dir)).is_some_and(|other| other != room))
        .collect()
}
