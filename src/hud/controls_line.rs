//! The line along the lower edge: a hint, or else the controls.

use bevy::prelude::*;
use keyhollow_world::Ability;

use super::HudSystems;
use super::tint::Opacity;
use super::tint::palette::{GOLD, GREY};
use super::widgets::{Widget, cover, footer, rebuilds};
use crate::autoplay::Autopilot;
use crate::controls::Controls;
use crate::hints::CurrentHint;
use crate::play::{CurrentWorld, Progress};
use crate::settings::{Action, Settings};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(rebuilds::<ControlsLine>)
        .add_systems(Update, describe.in_set(HudSystems::Describe));
}

#[derive(Component, Default, PartialEq)]
struct ControlsLine(Option<(String, Color)>);

pub(super) fn bundle() -> impl Bundle {
    (ControlsLine::default(), Opacity(1.0), cover())
}

fn describe(
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    settings: Res<Settings>,
    controls: Res<Controls>,
    hint: Res<CurrentHint>,
    autopilot: Option<Res<Autopilot>>,
    widget: Single<(&mut ControlsLine, &mut Opacity)>,
) {
    let (mut line, mut opacity) = widget.into_inner();
    let holds = |ability| progress.has_ability(ability, &current.world);
    *opacity = hint.0.map_or(Opacity(1.0), |(_, seconds_left)| Opacity::fading(seconds_left));
    line.set_if_neq(ControlsLine(match hint.0 {
        Some((hint, _)) => Some((hint.text(&controls, &settings), GOLD)),
        None if !settings.controls_line => None,
        None if autopilot.is_some() => Some(("Autoplay: the proof's own route".to_owned(), GREY)),
        None => Some((list_controls(&controls, &settings, holds), GREY)),
    }));
}

/// What the line calls an ability, if it has a button of its own.
const fn verb(ability: Ability) -> Option<&'static str> {
    match ability {
        Ability::Dash => Some("dash"),
        Ability::Glide => Some("glide"),
        Ability::Grapple => Some("grapple"),
        Ability::DoubleJump | Ability::Shrink | Ability::WallJump => None,
    }
}

fn list_controls(
    controls: &Controls,
    settings: &Settings,
    holds: impl Fn(Ability) -> bool,
) -> String {
    let mut actions = vec![(Action::Jump, "jump"), (Action::Shoot, "shoot")];
    for ability in Ability::ALL.into_iter().filter(|&ability| holds(ability)) {
        actions.extend(verb(ability).map(|verb| (Action::using(ability), verb)));
    }
    actions.extend([(Action::Minimap, "minimap"), (Action::Map, "map")]);
    if !controls.uses_pad {
        actions.push((Action::NewWorld, "new world"));
    }
    let part = |(action, verb)| format!("{} {verb}   ", controls.label(action, &settings.bindings));
    format!(
        "{}{} menu",
        String::from_iter(actions.into_iter().map(part)),
        controls.menu_labels().pause
    )
}

impl Widget for ControlsLine {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>) {
        if let Some((words, colour)) = &self.0 {
            parent.spawn(footer(words.clone(), *colour));
        }
    }
}
