//! The line that names each ability and device of the practice world as the hero comes to it.

use std::collections::BTreeSet;

use bevy::prelude::*;
use keyhollow_world::RoomId;

use crate::controls::Controls;
use crate::lessons::Lesson;
use crate::play::coordinates::{self, TILE};
use crate::play::{
    CurrentWorld, Device, Gate, Hero, Key, Practice, Progress, RoomEntities, RunStarted,
};
use crate::screen::FrameSystems;
use crate::settings::{Action, Settings};

/// A thing is met when it is within so many pixels.
const NEAR: f32 = 9.0 * TILE;
/// Within a room, no line gives way to the next before it has been there for so many seconds.
const LEAST_SECONDS: f32 = 1.5;

pub(crate) fn plugin(app: &mut App) {
    let describe = (choose_lesson, write_line).chain().run_if(resource_exists::<Practice>);
    app.init_resource::<PracticeLine>()
        .add_observer(|_: On<RunStarted>, mut line: ResMut<PracticeLine>| *line = default())
        .add_systems(Update, describe.in_set(FrameSystems::MoveCamera));
}

/// The line along the lower edge of the practice world.
#[derive(Resource, Default)]
pub struct PracticeLine {
    text: Option<String>,
    lesson: Option<Lesson>,
    /// When the lesson began, in the run's own time.
    since: f32,
    /// The hero's room, and what has been named since the hero came in.
    room: Option<RoomId>,
    named: BTreeSet<Lesson>,
}

impl PracticeLine {
    /// Its words. There are none outside the practice world, or in a room before its first lesson.
    pub fn text(&self) -> Option<&str> {
        self.text.as_deref()
    }
}

fn choose_lesson(
    hero: Single<&Hero>,
    devices: Query<(&Device, &ChildOf)>,
    gates_and_keys: Query<(AnyOf<(&Gate, &Key)>, &Transform, &ChildOf)>,
    rooms: Res<RoomEntities>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    mut line: ResMut<PracticeLine>,
) {
    if line.room.replace(hero.room()) != Some(hero.room()) {
        (line.lesson, line.named) = (None, BTreeSet::new());
    }
    let (middle, keys) = (hero.middle(), &current.world.layout.keys);
    let is_here = |of: &ChildOf| of.parent() == rooms[hero.room()];
    let mut met = Vec::new();
    for (device, _) in devices.iter().filter(|(_, of)| is_here(of)) {
        let area = coordinates::area(device.tiles);
        let button = device.button().map(coordinates::middle);
        let places = button.into_iter().chain([middle.clamp(area.min, area.max)]);
        met.extend(places.map(|at| (at, Lesson::Device(device.settings.kind))));
    }
    for ((gate, key), place, _) in gates_and_keys.iter().filter(|(.., of)| is_here(of)) {
        let named = gate.iter().flat_map(|it| it.needs.iter()).chain(key.map(|it| it.id));
        let abilities = named.filter_map(|key| keys[key].kind.ability());
        met.extend(abilities.map(|it| (place.translation.xy(), Lesson::Ability(it))));
    }
    let nearest = (met.into_iter().map(|(at, lesson)| (at.distance(middle), lesson)))
        .filter(|(distance, lesson)| *distance < NEAR && !line.named.contains(lesson))
        .min_by(|a, b| a.0.total_cmp(&b.0));
    let now = progress.seconds();
    // The welcome stays until the hero moves.
    let has_set_out = progress.place != progress.haven;
    let is_free = has_set_out && (line.lesson.is_none() || now - line.since > LEAST_SECONDS);
    if let Some((_, lesson)) = nearest.filter(|_| is_free) {
        line.named.insert(lesson);
        (line.lesson, line.since) = (Some(lesson), now);
    }
}

fn write_line(
    controls: Res<Controls>,
    settings: Res<Settings>,
    current: Res<CurrentWorld>,
    mut line: ResMut<PracticeLine>,
) {
    let welcome = || {
        let [left, right, jump] = [Action::Left, Action::Right, Action::Jump]
            .map(|action| controls.label(action, &settings.bindings));
        let pause = controls.menu_labels().pause;
        format!("Practice: {left} and {right} to run, {jump} to jump, {pause} to leave.")
    };
    let is_at_start = line.room == Some(current.world.layout.start);
    line.text = line.lesson.map(|it| it.line(&controls, &settings)).or(is_at_start.then(welcome));
}
