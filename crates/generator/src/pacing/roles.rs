//! Gives each room its role.

use keyhollow_world::{Difficulty, KeyKind, Role};

use super::{MeetingOrder, RoomPace};
use crate::plan::{Link, Plan, PlannedRoom};

/// Makes each room a course, a fight or a rest. Some courses become set pieces, puzzles and secrets
/// later, when it is known which of those they have room for.
pub(super) fn assign(
    (plan, links): (&Plan, &[Vec<(usize, Link)>]),
    order: &MeetingOrder,
    difficulty: Difficulty,
    rooms: &mut [RoomPace],
) {
    let longest_streak = match difficulty {
        Difficulty::Gentle => 3,
        Difficulty::Hard => 7,
        _ => 4,
    };
    let guardians = plan.keys.of_kind(KeyKind::Guardian);
    // By room: how many courses in a row end with it, since the last rest or fight.
    let mut streaks = vec![0; rooms.len()];
    for &id in &order.rooms {
        let (room, ways) = (&plan.rooms[id.index()], links[id.index()].len());
        let has_station = room.has_shrine || room.stop.is_some();
        let before = order.entered_from[id.index()];
        let streak = before.map_or(0, |before| streaks[before.index()]);
        // A chamber of a cave has no cells, and no doorways for a course to lie between.
        let is_cramped = room.cells.is_empty() && ways > 1 || room.cells.len() <= 1 && has_station;
        let is_due_a_break =
            streak >= longest_streak && rooms[id.index()].has_long_way && suits_a_fight(room);

        let pace = &mut rooms[id.index()];
        pace.role = if room.keys.meets(guardians) || room.has_hoard && ways > 1 {
            Role::Fight
        } else if id == plan.start || id == plan.goal || room.is_surface {
            Role::Rest
        } else if !room.keys.is_empty() || !is_cramped && !is_due_a_break {
            Role::Course
        } else if has_station && is_cramped {
            Role::Rest
        } else {
            Role::Fight
        };
        pace.is_trial =
            pace.role == Role::Course && ways == 1 && room.keys.is_empty() && !has_station;
        streaks[id.index()] = if pace.role == Role::Course { streak + 1 } else { 0 };
    }
}

/// Whether it is a level room with no shrine. A taller one without a course would be a dull climb.
fn suits_a_fight(room: &PlannedRoom) -> bool {
    let is_level = room.cells.iter().all(|cell| cell.y == room.cells[0].y);
    is_level && !room.has_shrine
}
