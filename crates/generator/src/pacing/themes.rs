//! A region's theme, and how far each of its courses takes it.

use keyhollow_world::{Ability, DeviceKind, Lesson, Role};

use super::motifs::MotifChooser;
use super::{MeetingOrder, RoomPace};
use crate::carve::BiomesConfig;
use crate::dice::Dice;
use crate::pieces::{Abilities, MeasuredPiece, Way};
use crate::plan::Plan;

/// The most courses of a region that may come before its theme is shown.
const MOST_SKIPPED: usize = 2;

/// An ability, a device, or one of each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Theme {
    pub ability: Option<Ability>,
    pub device: Option<DeviceKind>,
}

impl Theme {
    pub(super) fn name(self) -> String {
        let parts =
            self.ability.map(Ability::name).into_iter().chain(self.device.map(DeviceKind::name));
        parts.collect::<Vec<_>>().join(" and ")
    }

    /// Whether a way across a piece takes its ability, or the piece has its device.
    pub(crate) fn is_in(self, piece: &MeasuredPiece, way: &Way) -> bool {
        self.ability.is_some_and(|it| way.needs.contains(it))
            || self.device.is_some_and(|it| piece.devices.contains(&it))
    }
}

/// The first long course of a region shows its theme, those before its keys test it, and those between
/// develop it and then twist it.
pub(super) fn assign_lessons(plan: &Plan, order: &MeetingOrder, rooms: &mut [RoomPace]) {
    let mut courses = vec![Vec::new(); region_count(plan)];
    for id in order.rooms.iter().map(|id| id.index()) {
        if rooms[id].role == Role::Course && !rooms[id].is_trial {
            courses[plan.rooms[id].region].push(id);
        }
    }
    for mut courses in courses {
        // A theme is shown where the player has some way to go.
        let first = courses.iter().position(|&id| rooms[id].has_long_way);
        courses.drain(..first.filter(|&it| it <= MOST_SKIPPED).unwrap_or(0));
        let has_key = |id: usize| !plan.rooms[id].keys.is_empty();
        let has_test = courses.iter().skip(1).any(|&id| has_key(id));
        let between = courses.iter().skip(1).filter(|&&id| !has_key(id)).count();
        let mut taught = 0;
        for (rank, &id) in courses.iter().enumerate() {
            let lesson = if rank == 0 {
                Lesson::Show
            } else if has_key(id) || !has_test && rank + 1 == courses.len() {
                Lesson::Test
            } else {
                taught += 1;
                if 2 * taught <= between { Lesson::Develop } else { Lesson::Twist }
            };
            rooms[id].lesson = Some(lesson);
        }
    }
}

/// The theme of each region: the ability that is new there, or else the one that has been asked for
/// least, and a device of its biome that no earlier region has had.
pub(super) fn choose(
    plan: &Plan,
    order: &MeetingOrder,
    (rooms, chooser): (&[RoomPace], &MotifChooser<'_>),
    biomes: &BiomesConfig,
    dice: &mut Dice,
) -> Vec<Theme> {
    let mut themes: Vec<Option<Theme>> = vec![None; region_count(plan)];
    let mut known = Abilities::NONE;
    for &id in &order.rooms {
        let (room, pace) = (&plan.rooms[id.index()], &rooms[id.index()]);
        if themes[room.region].is_some() {
            continue;
        }
        let earlier = || themes.iter().flatten();
        let mut abilities: Vec<_> = pace.held.iter().collect();
        dice.shuffle(&mut abilities);
        let uses = |&it: &Ability| earlier().filter(|theme| theme.ability == Some(it)).count();
        let ability = abilities.into_iter().min_by_key(|it| (known.contains(*it), uses(it)));
        known = ability.map_or(known, |it| known.with(it));

        let mut devices = biomes.style(room.biome).devices.0.clone();
        devices.retain(|&it| chooser.has_course_with(it, room.biome, pace));
        dice.shuffle(&mut devices);
        let uses = |&it: &DeviceKind| earlier().filter(|theme| theme.device == Some(it)).count();
        let device = devices.into_iter().min_by_key(uses);
        themes[room.region] = Some(Theme { ability, device });
    }
    themes.into_iter().map(Option::unwrap_or_default).collect()
}

fn region_count(plan: &Plan) -> usize {
    plan.rooms.iter().map(|room| room.region + 1).max().unwrap_or(0)
}
