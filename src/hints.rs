//! One line of help, the first time that something matters. A player sees each only once.

use bevy::prelude::*;
use keyhollow_world::{Dir, KeyKind, Rect as Tiles, ThingKind, Tile};

use crate::controls::Controls;
use crate::map::{Chart, Lock, Sign};
use crate::play::space::TILE;
use crate::play::{Enemy, Guardian, Hero, Progress, Stage, Touching};
use crate::saves::DataFolder;
use crate::screen::{Frame, Screen};
use crate::settings::{Action, Hint, Settings};

const SECONDS: f32 = 5.0;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Hinting>()
        .add_systems(Startup, recall.run_if(resource_exists::<DataFolder>))
        .add_systems(Update, give.in_set(Frame::Answer).run_if(in_state(Screen::Playing)));
}

impl Hint {
    pub(crate) fn text(self, controls: &Controls, settings: &Settings) -> String {
        let [left, right, up, down, jump, shoot, map] = [
            Action::Left,
            Action::Right,
            Action::Up,
            Action::Down,
            Action::Jump,
            Action::Shoot,
            Action::Map,
        ]
        .map(|action| controls.label(action, &settings.bindings));
        let [.., pause] = controls.menu_labels();
        match self {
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
            Self::Stop => format!("{up} at a waystone to travel to any other that you have found."),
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
pub(crate) struct Hinting(pub Option<(Hint, f32)>);

/// The game always opens on a new world, so at each start it tells of a run that is still open.
fn recall(folder: Res<DataFolder>, settings: Res<Settings>, mut hinting: ResMut<Hinting>) {
    let latest = folder.listings().next().and_then(|run| run.summary.ok());
    if settings.hints && latest.is_some_and(|run| !run.progress.won) {
        hinting.0 = Some((Hint::Earlier, SECONDS));
    }
}

fn give(
    hero: Single<&Hero>,
    enemies: Query<&Transform, With<Enemy>>,
    guardians: Query<&Guardian>,
    touching: Res<Touching>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    chart: Res<Chart>,
    time: Res<Time<Real>>,
    mut settings: ResMut<Settings>,
    mut hinting: ResMut<Hinting>,
) {
    if let Some((hint, left)) = hinting.0 {
        hinting.0 = (left > 0.0).then_some((hint, left - time.delta_secs().min(0.1)));
        return;
    }
    let (player, keys) = (hero.player(), &stage.world.layout.keys);
    let below = player.body().feet().step(Dir::South);
    let touches =
        |is_it: fn(ThingKind) -> bool| touching.things(&stage).any(|(_, thing)| is_it(thing.kind));
    let is_threat = |enemy: &Transform| {
        let at = enemy.translation.xy();
        at.distance(hero.middle()) < 9.0 * TILE && stage.is_clear_between(hero.middle(), at)
    };
    let gained = progress.keys - stage.world.layout.start_keys;
    let is_new = |hint| settings.hints && !settings.hints_given.contains(&hint);
    let is_lock_near = || {
        let near = Tiles::spanning(below, below).grown(6);
        chart.signs(near, &stage, &progress).into_iter().any(|(_, sign)| {
            matches!(sign, Sign::Gate(keys, _, Lock::Shut) if !progress.keys.covers(keys))
        })
    };
    let due = [
        (Hint::Move, true),
        (Hint::Guardian, guardians.iter().any(Guardian::is_awake)),
        (Hint::Shoot, enemies.iter().any(is_threat)),
        (Hint::Swim, player.is_swimming(&stage.course)),
        (Hint::Shrine, touches(|kind| kind == ThingKind::Shrine)),
        (Hint::Stop, touches(|kind| matches!(kind, ThingKind::Teleporter { to: None, .. }))),
        (Hint::Drop, player.is_grounded() && stage.course.tile(below) == Tile::Platform),
        (Hint::Lantern, stage.biome(hero.room()).is_dark()),
        (Hint::Locked, is_new(Hint::Locked) && is_lock_near()),
        (Hint::Death, progress.deaths > 0),
        (Hint::Unlocked, gained.meets(keys.of_kind(KeyKind::Colour))),
        (Hint::Map, progress.rooms.len() > 4),
    ];
    if let Some((hint, _)) = due.into_iter().find(|&(hint, is_due)| is_due && is_new(hint)) {
        settings.hints_given.insert(hint);
        hinting.0 = Some((hint, SECONDS));
    }
}
