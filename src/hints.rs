//! One line of help, the first time that something matters. A player sees each only once.

use bevy::prelude::*;
use keyhollow_world::{Ability, AreaKind, DeviceKind, Dir, KeyKind, Rect as Tiles};

use crate::controls::Controls;
use crate::lessons::Lesson;
use crate::map::{GateStatus, MapMarker, MapMarkers};
use crate::play::coordinates::{self, TILE};
use crate::play::{
    CurrentWorld, Device, Enemy, Guardian, Hero, Practice, Progress, RunStarted, Shrine,
    Teleporter, Touching,
};
use crate::saves::DataFolder;
use crate::screen::{FrameSystems, Screen, frame_seconds};
use crate::settings::{Action, Hint, Settings};

const SECONDS_EACH: f32 = 5.0;
/// The hints about shooting and about gates come when one is within so many tiles.
const ENEMY_TILES: f32 = 9.0;
const GATE_TILES: i32 = 6;
/// The hint about a device comes when it is within so many tiles.
const DEVICE_TILES: f32 = 4.0;
/// The hint about the glide comes in a fall this fast, in pixels a tick.
const GLIDE_FALL_SPEED: f32 = 5.0;
/// The hint about the map comes once so many rooms have been visited.
const ROOMS_FOR_MAP: usize = 5;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<CurrentHint>()
        // A hint is about the run in which it was given.
        .add_observer(|_: On<RunStarted>, mut hint: ResMut<CurrentHint>| hint.0 = None)
        .add_systems(
            PostStartup,
            mention_earlier_run
                .run_if(resource_exists::<DataFolder>)
                .run_if(not(resource_exists::<Practice>)),
        )
        .add_systems(
            Update,
            (count_down, give_due_hint.run_if(|hint: Res<CurrentHint>| hint.0.is_none()))
                .chain()
                .in_set(FrameSystems::HandleInput)
                .run_if(in_state(Screen::Playing))
                // The practice world has a line of its own.
                .run_if(not(resource_exists::<Practice>)),
        );
}

impl Hint {
    pub(crate) fn text(self, controls: &Controls, settings: &Settings) -> String {
        use Action::{Down, Jump, Left, Map, Right, Shoot, Up};
        let [left, right, up, down, jump, shoot, map] = [Left, Right, Up, Down, Jump, Shoot, Map]
            .map(|action| controls.label(action, &settings.bindings));
        let pause = controls.menu_labels().pause;
        let device = |kind| Lesson::Device(kind).line(controls, settings);
        match self {
            Self::Ivy => device(DeviceKind::Ivy),
            Self::Glide => Lesson::Ability(Ability::Glide).line(controls, settings),
            Self::Updraft => device(DeviceKind::Updraft),
            Self::Hook => device(DeviceKind::Hook),
            Self::Ladder => device(DeviceKind::Ladder),
            Self::Switch => device(DeviceKind::Switch),
            Self::Trial => {
                "A flag marks a trial: optional, with a prize, and a miss costs nothing.".to_owned()
            }
            Self::Shortcut => "A teal door is a shortcut back. It opens one way only.".to_owned(),
            Self::Earlier => {
                format!("This is a new world. To go on with your last run, press {pause}.")
            }
            Self::Locked => "You cannot pass here yet. The map remembers what it takes.".to_owned(),
            Self::Move => {
                format!("{left} and {right} to run, {jump} to jump. Find the shining keyhole.")
            }
            Self::Shoot => format!("{shoot} to shoot. Hold {up} to aim upward."),
            Self::Drop => format!("{down} and {jump} together to drop through."),
            Self::Swim => format!("Hold {jump} to swim up and leap out."),
            Self::Shrine => format!("Shrines heal you and save your run. {up} to spend coins."),
            Self::Waystone => {
                format!("{up} at a waystone to travel to any other that you have found.")
            }
            Self::Lantern => "Your lantern burns down in the dark. Shrines refill it.".to_owned(),
            Self::Guardian => {
                "A guardian shows each attack before it comes. Jump, and keep shooting.".to_owned()
            }
            Self::Map => format!("{map} opens the full map."),
            Self::Unlocked => format!("Gates that you can now pass blink on the map ({map})."),
            Self::Death => {
                "You keep all that you have found. The menu has assists, if you like.".to_owned()
            }
        }
    }
}

/// The hint on show, and for how many seconds more.
#[derive(Resource, Default)]
pub(crate) struct CurrentHint(pub Option<(Hint, f32)>);

/// The game always opens on a new world, so at each start it tells of a run that is still open.
fn mention_earlier_run(
    folder: Res<DataFolder>,
    settings: Res<Settings>,
    mut hint: ResMut<CurrentHint>,
) {
    let latest = folder.listings().next().and_then(|run| run.summary.ok());
    if settings.hints && latest.is_some_and(|run| !run.progress.won) {
        hint.0 = Some((Hint::Earlier, SECONDS_EACH));
    }
}

fn count_down(time: Res<Time<Real>>, mut hint: ResMut<CurrentHint>) {
    if let Some((shown, left)) = hint.0 {
        hint.0 = (left > 0.0).then_some((shown, left - frame_seconds(&time)));
    }
}

fn give_due_hint(
    hero: Single<&Hero>,
    enemies: Query<&Transform, With<Enemy>>,
    guardians: Query<&Guardian>,
    devices: Query<&Device>,
    shrines: Query<&Shrine>,
    teleporters: Query<&Teleporter>,
    touching: Res<Touching>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    markers: Res<MapMarkers>,
    mut settings: ResMut<Settings>,
    mut current_hint: ResMut<CurrentHint>,
) {
    let (player, layout) = (hero.player(), &current.world.layout);
    let below = player.body().feet().step(Dir::South);
    let is_threat = |enemy: &Transform| {
        let at = enemy.translation.xy();
        at.distance(hero.middle()) < ENEMY_TILES * TILE
            && current.is_clear_between(hero.middle(), at)
    };
    let is_shut_gate_near = || {
        let near = Tiles::spanning(below, below).grown(GATE_TILES);
        markers.within(near, &current, &progress).into_iter().any(|(_, marker)| match marker {
            MapMarker::Gate(keys, _, GateStatus::Shut) => !progress.keys.covers(keys),
            _ => false,
        })
    };
    let is_near = |kind| {
        devices.iter().filter(|device| device.settings.kind == kind).any(|device| {
            let area = coordinates::area(device.tiles);
            let at = device
                .button()
                .map_or(hero.middle().clamp(area.min, area.max), coordinates::middle);
            at.distance(hero.middle()) < DEVICE_TILES * TILE
                && current.is_clear_between(hero.middle(), at)
        })
    };
    let is_in_sight = |at| {
        let at = coordinates::middle(at);
        at.distance(hero.middle()) < DEVICE_TILES * TILE
            && current.is_clear_between(hero.middle(), at)
    };
    let is_shortcut_near = || {
        let mut doors = current.areas(hero.room(), AreaKind::WayBack);
        doors.any(|door| door.tiles.grown(1).tiles().any(is_in_sight))
    };
    let can = |ability| progress.has_ability(ability, &current.world);
    let falls_fast = -coordinates::of_velocity(player.velocity()).y > GLIDE_FALL_SPEED;
    let gained = progress.keys - layout.start_keys;
    let is_new = |hint| settings.hints && !settings.hints_given.contains(&hint);
    // The most urgent comes first.
    let due = [
        (Hint::Move, true),
        (Hint::Guardian, guardians.iter().any(Guardian::is_awake)),
        (Hint::Shoot, enemies.iter().any(is_threat)),
        (Hint::Swim, player.is_swimming(&current.course)),
        (Hint::Trial, current.trial_entrance(hero.room()).is_some_and(is_in_sight)),
        (Hint::Ladder, is_near(DeviceKind::Ladder)),
        (Hint::Switch, is_near(DeviceKind::Switch)),
        (Hint::Ivy, can(Ability::WallJump) && is_near(DeviceKind::Ivy)),
        (Hint::Updraft, can(Ability::Glide) && is_near(DeviceKind::Updraft)),
        (Hint::Hook, can(Ability::Grapple) && player.hook_in_reach(&current.course).is_some()),
        (Hint::Glide, can(Ability::Glide) && falls_fast),
        (Hint::Shrine, touching.entities().any(|entity| shrines.contains(entity))),
        (Hint::Waystone, teleporters.iter_many(touching.entities()).any(|it| it.to.is_none())),
        (Hint::Drop, player.is_grounded() && current.course.tile(below).is_one_way()),
        (Hint::Lantern, current.biome(hero.room()).is_dark()),
        (Hint::Locked, is_new(Hint::Locked) && is_shut_gate_near()),
        (Hint::Shortcut, is_new(Hint::Shortcut) && is_shortcut_near()),
        (Hint::Death, progress.deaths > 0),
        (Hint::Unlocked, gained.meets(layout.keys.of_kind(KeyKind::Colour))),
        (Hint::Map, progress.rooms.len() >= ROOMS_FOR_MAP),
    ];
    if let Some((hint, _)) = due.into_iter().find(|&(hint, is_due)| is_due && is_new(hint)) {
        settings.hints_given.insert(hint);
        current_hint.0 = Some((hint, SECONDS_EACH));
    }
}

#[cfg(test)]
mod tests {
    use keyhollow_world::sketch::Sketch;

    use super::*;
    use crate::Game;
    use crate::saves::SavedRun;
    use crate::session::{Request, Session};

    #[test]
    fn a_device_is_explained_once_and_only_to_a_hero_who_can_use_it() {
        for (device, ability, hint) in [
            ("ladder", None, Hint::Ladder),
            ("ivy", Some(Ability::WallJump), Hint::Ivy),
            ("updraft", Some(Ability::Glide), Hint::Updraft),
            ("hook", Some(Ability::Grapple), Hint::Hook),
        ] {
            let sketch = Sketch::of_format_2("####### #.....# #....d# #.....# #G.S..# #######");
            let world = sketch.device('d', device).world();
            let keys = ability.map(|it| world.layout.keys.of_ability(it));
            let mut app = Game::new(world).headless_with(plugin);
            let frames_shown = |app: &mut App| {
                let is_shown = |_: &u32| {
                    app.update();
                    app.world().resource::<CurrentHint>().0.is_some_and(|(it, _)| it == hint)
                };
                (0..1200).filter(is_shown).count()
            };
            if let Some(keys) = keys {
                assert_eq!(frames_shown(&mut app), 0, "{device}");
                app.world_mut().resource_mut::<Progress>().keys = keys;
            }
            assert!((290..310).contains(&frames_shown(&mut app)), "{device}");
        }
    }

    #[test]
    fn a_continued_run_is_not_called_a_new_world() {
        let folder = tempfile::tempdir().unwrap();
        let save = folder.path().join("runs/earlier.save");
        crate::files::write_atomically(&save, &[include_str!("../tests/game/format-1.save")])
            .unwrap();
        let game = Game::new(SavedRun::read(&save).unwrap().world);
        let mut app = game.with_folder(DataFolder::new(folder.path())).headless_with(plugin);
        let shown = |app: &App| app.world().resource::<CurrentHint>().0.map(|(hint, _)| hint);
        assert_eq!(shown(&app), Some(Hint::Earlier));

        app.world_mut().resource_mut::<Session>().request = Some(Request::Continue(save));
        app.update();
        assert_ne!(shown(&app), Some(Hint::Earlier));
    }
}
