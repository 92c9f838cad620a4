//! A few words over a thing in the world: how to use it, or why a gate is shut.

use bevy::prelude::*;
use keyhollow_world::{Dir, Door, Emblem, KeyKind, KeySet, Keys, Pos, ThingKind};

use super::HudSystems;
use super::text::{LINE, label, width_of};
use super::tint::palette::{BLACK, WHITE};
use super::tint::{Opacity, Tint};
use super::widgets::{Widget, icon, move_to, rebuilds, row, set_shown};
use crate::controls::Controls;
use crate::names;
use crate::play::coordinates::{self, TILE};
use crate::play::{
    CurrentWorld, DoorReveal, EventKind, GameEvent, GateKind, Hero, Progress, RunStarted,
    ThingIndex, Touching,
};
use crate::settings::{Action, Settings};
use crate::view::{SpriteId, View};

/// How far above its thing a prompt stands, and how near to the edge of the canvas it may come.
const HEIGHT_ABOVE: f32 = 3.0 * TILE;
const EDGE: f32 = 4.0;
const PADDING: Vec2 = Vec2::new(5.0, 3.0);
const BADGE_GAP: f32 = 2.0;
/// A key's badge with its rim, and the gap after it.
const BADGE_PITCH: f32 = Emblem::SIDE as f32 + 2.0 + BADGE_GAP;
const REFUSAL_SECONDS: f32 = 2.0;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<LastRefusal>()
        .add_plugins(rebuilds::<Prompt>)
        .add_observer(|_: On<RunStarted>, mut refusal: ResMut<LastRefusal>| refusal.0 = None)
        .add_systems(Update, (note_refusals, describe).chain().in_set(HudSystems::Describe));
}

#[derive(Component, Clone, Default, PartialEq)]
struct Prompt {
    words: String,
    /// The keys that are lacking.
    badges: Vec<Emblem>,
}

impl Prompt {
    fn plain(words: impl Into<String>) -> Self {
        Self { words: words.into(), badges: Vec::new() }
    }

    fn lacking(lacking: KeySet, keys: &Keys) -> Self {
        let words = match lacking.iter().collect::<Vec<_>>()[..] {
            [key] if GateKind::barrier_keys(keys).contains(key) => {
                "Cracked. A dash would break it".to_owned()
            }
            [key] if keys[key].kind == KeyKind::Guardian => {
                "Sealed while the guardian lives".to_owned()
            }
            [key] => format!("Needs the {}", names::of_key(key, keys)),
            _ => format!("Needs {} more", lacking.len()),
        };
        Self { words, badges: lacking.iter().map(|key| keys.emblem(key)).collect() }
    }

    fn size(&self) -> Vec2 {
        let width = width_of(&self.words) + BADGE_PITCH * self.badges.len() as f32;
        Vec2::new(width, LINE) + 2.0 * PADDING
    }
}

/// Why the hero was last stopped.
#[derive(Resource, Default)]
struct LastRefusal(Option<Refusal>);

struct Refusal {
    prompt: Prompt,
    at: Vec2,
    /// When it vanishes, in the run's own time, so that a pause uses none of it up.
    until: f32,
}

pub(super) fn bundle() -> impl Bundle {
    let padding = UiRect::axes(px(PADDING.x), px(PADDING.y));
    let backing = Tint::new(BLACK.with_alpha(0.88));
    (Prompt::default(), Opacity(1.0), backing, Node { padding, ..row(BADGE_GAP) })
}

/// The direction in which the hero is trying to pass a door, which lies at `offset` from the hero.
fn direction_through(door: Door, offset: Vec2) -> Dir {
    match door.is_hatch() {
        true if offset.y > 0.0 => Dir::North,
        true => Dir::South,
        false if offset.x > 0.0 => Dir::East,
        false => Dir::West,
    }
}

fn note_refusals(
    mut events: MessageReader<GameEvent>,
    hero: Single<&Hero>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    controls: Res<Controls>,
    settings: Res<Settings>,
    mut refusal: ResMut<LastRefusal>,
) {
    for &GameEvent { what, at } in events.read() {
        let needs = match what {
            EventKind::StoppedBy(door) => (current.door(door))
                .and_then(|door| door.needs(direction_through(door, at - hero.middle()))),
            EventKind::TeleporterAsleep(index) => match current.thing(index).kind {
                ThingKind::Teleporter { needs, .. } => Some(needs),
                _ => None,
            },
            _ => continue,
        };
        let is_shortcut =
            matches!(what, EventKind::StoppedBy(it) if current.shortcut(it).is_some());
        let prompt = match needs.map(|needs| needs - progress.keys) {
            None if is_shortcut => Prompt::plain("A shortcut back. It opens from the other side"),
            None => Prompt::plain("Opens from the other side"),
            // Only a barrier stops a hero who has all its keys.
            Some(KeySet::EMPTY) => {
                let dash = controls.label(Action::Dash, &settings.bindings);
                Prompt::plain(format!("{dash} to dash through"))
            }
            Some(lacking) => Prompt::lacking(lacking, &current.world.layout.keys),
        };
        refusal.0 = Some(Refusal { prompt, at, until: progress.seconds() + REFUSAL_SECONDS });
    }
    refusal.0.take_if(|refusal| progress.seconds() > refusal.until);
}

/// What using a thing would do.
fn verb(index: usize, current: &CurrentWorld, progress: &Progress) -> Option<&'static str> {
    Some(match current.thing(index).kind {
        ThingKind::Lever(_) if !progress.taken.contains(&index) => "pull",
        ThingKind::Shrine => "offer coins",
        ThingKind::Teleporter { needs, .. } if !progress.keys.covers(needs) => "look",
        ThingKind::Teleporter { to: Some(_), .. } => "step through",
        ThingKind::Teleporter { to: None, .. } => "travel",
        _ => return None,
    })
}

/// The way into a trial, if the hero stands at it.
fn trial_flag_beside(hero: &Hero, current: &CurrentWorld) -> Option<Pos> {
    let (feet, flag) = (hero.player().body().feet(), current.trial_entrance(hero.room())?);
    (hero.player().is_grounded() && feet.distance(flag) <= 1).then_some(flag)
}

fn describe(
    hero: Single<&Hero>,
    touching: Res<Touching>,
    things: Query<(&ThingIndex, &Transform)>,
    reveal: Res<DoorReveal>,
    refusal: Res<LastRefusal>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    controls: Res<Controls>,
    settings: Res<Settings>,
    view: Res<View>,
    widget: Single<(&mut Prompt, &mut Opacity, &mut Node)>,
) {
    let (mut prompt, mut opacity, mut node) = widget.into_inner();
    *opacity = Opacity(1.0);
    let wanted = if let Some(door) = reveal.opening_door() {
        let lacking = current.door(door).map_or(KeySet::EMPTY, |door| door.keys() - progress.keys);
        let prompt = match lacking {
            KeySet::EMPTY => Prompt::plain("Somewhere, a door opens"),
            _ => Prompt::lacking(lacking, &current.world.layout.keys),
        };
        Some((prompt, coordinates::area(current.thing(door).tiles()).center()))
    } else if let Some(refusal) = &refusal.0 {
        *opacity = Opacity::fading(refusal.until - progress.seconds());
        Some((refusal.prompt.clone(), refusal.at))
    } else if let Some(flag) = trial_flag_beside(&hero, &current) {
        Some((Prompt::plain("Optional trial: misses are free"), coordinates::middle(flag)))
    } else {
        things.iter_many(touching.entities()).find_map(|(&ThingIndex(index), transform)| {
            let verb = verb(index, &current, &progress)?;
            let button = controls.label(Action::Up, &settings.bindings);
            Some((Prompt::plain(format!("{button}: {verb}")), transform.translation.xy()))
        })
    };

    set_shown(node.reborrow(), wanted.is_some());
    if let Some((wanted, at)) = wanted {
        let corner = view.on_canvas(at + Vec2::Y * HEIGHT_ABOVE) - (wanted.size() / 2.0).floor();
        move_to(node, corner.min(view.size - wanted.size() - EDGE).max(Vec2::splat(EDGE)));
        prompt.set_if_neq(wanted);
    }
}

impl Widget for Prompt {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>) {
        for &emblem in &self.badges {
            parent.spawn(icon(SpriteId::Badge(emblem)));
        }
        parent.spawn(label(&self.words, WHITE));
    }
}
