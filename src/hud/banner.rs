//! Large words high on the screen: the game's name, a biome's, a set piece's, or what the hero has just gained.

use std::collections::BTreeSet;

use bevy::prelude::*;
use keyhollow_assets::art::RIBBON_END;
use keyhollow_world::{Biome, Emblem, KeyId, KeyKind, Keys, Role, RoomId, TreasureKind};

use super::HudSystems;
use super::text::{heading, label, shorten};
use super::tint::palette::{GOLD, RED, WHITE};
use super::tint::{FADE_SECONDS, Opacity};
use super::widgets::{Widget, centred, cover, icon, large_icon, panel, rebuilds, row, stretched};
use crate::ability_pause::AbilityPause;
use crate::controls::Controls;
use crate::lessons::Lesson;
use crate::names;
use crate::play::{CurrentWorld, EventKind, GameEvent, Guardian, Hero, Progress, RunStarted};
use crate::settings::Settings;
use crate::view::{SpriteId, View, colour};

/// The share of the canvas's height that lies above a banner's middle.
const HEIGHT: f32 = 0.2;
/// A banner thins as the hero comes within so many pixels of its middle, and over so many more.
const HALF_SIZE: Vec2 = Vec2::new(110.0, 20.0);
const THINNING_DISTANCE: f32 = 16.0;
const THINNEST: f32 = 0.35;
/// The most pixels of a set piece's name.
const WIDEST_NAME: f32 = 240.0;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Announcements>()
        .add_plugins(rebuilds::<Banner>)
        .add_observer(
            |_: On<RunStarted>, progress: Res<Progress>, mut all: ResMut<Announcements>| {
                *all = Announcements { named_rooms: progress.rooms.clone(), ..default() };
            },
        )
        .add_systems(Update, (announce, describe).chain().in_set(HudSystems::Describe));
}

#[derive(Component, Clone, Default, PartialEq)]
enum Banner {
    Nothing,
    /// A run opens under the game's name.
    #[default]
    Logo,
    Biome(Biome),
    SetPiece(RoomId, String),
    Gain {
        title: String,
        explanation: String,
        colour: Color,
        badge: Option<Emblem>,
    },
}

impl Banner {
    const fn seconds(&self) -> f32 {
        match self {
            Self::Nothing => 0.0,
            Self::Logo => 2.5,
            Self::Biome(_) | Self::SetPiece(..) => 2.2,
            Self::Gain { .. } => 4.0,
        }
    }

    fn of_key(key: KeyId, keys: &Keys, controls: &Controls, settings: &Settings) -> Self {
        let title = names::title_of_key(key, keys);
        let (title, explanation) = match (keys[key].kind, keys[key].kind.ability()) {
            (_, Some(ability)) => (title, Lesson::Ability(ability).advice(controls, settings)),
            (KeyKind::Guardian, _) => {
                (title + " beaten", "The gate that it kept will open for you.".to_owned())
            }
            _ => (title, "Opens the doors that bear this sign.".to_owned()),
        };
        let emblem = keys.emblem(key);
        Self::Gain { title, explanation, colour: colour(emblem.colour()), badge: Some(emblem) }
    }

    fn of_heart() -> Self {
        let (title, explanation) = ("Heart".to_owned(), "One more heart, for good.".to_owned());
        Self::Gain { title, explanation, colour: RED, badge: None }
    }
}

#[derive(Resource, Default)]
struct Announcements {
    banner: Banner,
    /// When it appeared, in the run's own time, so that a pause uses none of it up.
    since: f32,
    named_biomes: BTreeSet<Biome>,
    /// The rooms that need no banner: those that have had theirs, or were seen before a save.
    named_rooms: BTreeSet<usize>,
}

pub(super) fn bundle() -> impl Bundle {
    (Banner::Nothing, Opacity(1.0), centred(Node { height: percent(200.0 * HEIGHT), ..cover() }))
}

fn announce(
    mut events: MessageReader<GameEvent>,
    hero: Single<&Hero>,
    guardians: Query<&Guardian>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    controls: Res<Controls>,
    settings: Res<Settings>,
    all: ResMut<Announcements>,
) {
    let (all, now) = (all.into_inner(), progress.seconds());
    let (biome, keys) = (current.biome(hero.room()), &current.world.layout.keys);
    let has_left_biome = matches!(all.banner, Banner::Biome(named) if named != biome);
    let has_left_room = matches!(all.banner, Banner::SetPiece(room, _) if room != hero.room());
    if has_left_biome || has_left_room || now - all.since > all.banner.seconds() {
        all.banner = Banner::Nothing;
    }
    let is_calm = all.banner == Banner::Nothing && !guardians.iter().any(Guardian::is_awake);
    if is_calm && all.named_biomes.insert(biome) {
        (all.banner, all.since) = (Banner::Biome(biome), now);
    } else if is_calm
        && let Some(design) = current.world.design(hero.room())
        && design.role == Role::SetPiece
        && !design.motif.is_empty()
        && all.named_rooms.insert(design.room.index())
    {
        let name = shorten(&names::capitalised(&design.motif), WIDEST_NAME);
        (all.banner, all.since) = (Banner::SetPiece(design.room, name), now);
    }
    for event in events.read() {
        all.banner = match event.what {
            EventKind::Gained(key) if keys[key].kind != KeyKind::Lever => {
                Banner::of_key(key, keys, &controls, &settings)
            }
            EventKind::Found(TreasureKind::Heart) => Banner::of_heart(),
            _ => continue,
        };
        // An ability's banner fades in while the run's time stands still.
        let has_pause = matches!(event.what, EventKind::Gained(key) if keys[key].kind.is_ability());
        all.since = if has_pause { now - FADE_SECONDS } else { now };
    }
}

fn describe(
    hero: Single<&Hero>,
    view: Res<View>,
    progress: Res<Progress>,
    all: Res<Announcements>,
    pause: Option<Res<AbilityPause>>,
    widget: Single<(&mut Banner, &mut Opacity)>,
) {
    let (mut banner, mut opacity) = widget.into_inner();
    banner.set_if_neq(all.banner.clone());
    let age = progress.seconds() - all.since;
    let seconds_left = all.banner.seconds() - age;
    // The logo is there from the first frame.
    let age = if all.banner == Banner::Logo { f32::MAX } else { age };
    if let Some(pause) = pause {
        *opacity = Opacity::fading(pause.age);
        return;
    }
    let middle = view.size * Vec2::new(0.5, HEIGHT);
    let clearance = ((view.on_canvas(hero.middle()) - middle).abs() - HALF_SIZE).max_element();
    let thinned = (clearance / THINNING_DISTANCE).clamp(THINNEST, 1.0);
    opacity.0 = Opacity::fading(age.min(seconds_left)).0 * thinned;
}

impl Widget for Banner {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>) {
        match self {
            Self::Nothing => {}
            Self::Logo => {
                parent.spawn(icon(SpriteId::Logo));
            }
            Self::Biome(biome) => {
                let ribbon = stretched(SpriteId::Ribbon, BorderRect::axes(RIBBON_END as f32, 1.0));
                let node = Node { padding: UiRect::axes(px(60), px(4)), ..default() };
                parent.spawn((ribbon, node, children![heading(names::of_biome(*biome), WHITE)]));
            }
            Self::SetPiece(_, name) => {
                let ribbon = stretched(SpriteId::Ribbon, BorderRect::axes(RIBBON_END as f32, 1.0));
                let node = Node { padding: UiRect::axes(px(56), px(3)), ..default() };
                parent.spawn((ribbon, node, children![label(name, GOLD)]));
            }
            Self::Gain { title, explanation, colour, badge } => {
                let padding = UiRect::axes(px(14), px(7));
                let node = centred(Node { padding, row_gap: px(2), ..default() });
                parent.spawn((panel(), node)).with_children(|panel| {
                    panel.spawn(row(5.0)).with_children(|line| {
                        if let Some(emblem) = *badge {
                            line.spawn(large_icon(SpriteId::Badge(emblem)));
                        }
                        line.spawn(heading(title, *colour));
                    });
                    panel.spawn(label(explanation, WHITE));
                });
            }
        }
    }
}
