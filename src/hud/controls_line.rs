//! The line along the lower edge: a hint or the practice world's line, or else the controls.

use bevy::prelude::*;
use keyhollow_world::Ability;

use super::HudSystems;
use super::text::width_of;
use super::tint::Opacity;
use super::tint::palette::{GOLD, GREY};
use super::widgets::{Widget, cover, footer, rebuilds};
use crate::autoplay::Autopilot;
use crate::controls::Controls;
use crate::hints::CurrentHint;
use crate::play::{CurrentWorld, Progress};
use crate::practice::PracticeLine;
use crate::settings::{Action, Settings};
use crate::view::View;

/// The pixels of the canvas's width that the words leave free.
const MARGINS: f32 = 12.0;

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
    practice: Res<PracticeLine>,
    view: Res<View>,
    autopilot: Option<Res<Autopilot>>,
    widget: Single<(&mut ControlsLine, &mut Opacity)>,
) {
    let (mut line, mut opacity) = widget.into_inner();
    let holds = |ability| progress.has_ability(ability, &current.world);
    *opacity = hint.0.map_or(Opacity(1.0), |(_, seconds_left)| Opacity::fading(seconds_left));
    line.set_if_neq(ControlsLine(match hint.0 {
        Some((hint, _)) => Some((hint.text(&controls, &settings), GOLD)),
        None if practice.text().is_some() => practice.text().map(|text| (text.to_owned(), GOLD)),
        None if !settings.controls_line => None,
        None if autopilot.is_some() => Some(("Autoplay: the proof's own route".to_owned(), GREY)),
        None => Some((list_controls(&controls, &settings, holds, view.size.x - MARGINS), GREY)),
    }));
}

/// An ability's button and what the line calls it, if it has a button of its own.
const fn button_for(ability: Ability) -> Option<(Action, &'static str)> {
    match ability {
        Ability::Dash => Some((Action::Dash, "dash")),
        Ability::Glide => Some((Action::Glide, "glide")),
        Ability::Grapple => Some((Action::Grapple, "grapple")),
        Ability::DoubleJump | Ability::Shrink | Ability::WallJump => None,
    }
}

/// As many of the controls as fit in a width, the hero's own first, and the menu's.
fn list_controls(
    controls: &Controls,
    settings: &Settings,
    holds: impl Fn(Ability) -> bool,
    width: f32,
) -> String {
    let mut actions = vec![(Action::Jump, "jump"), (Action::Shoot, "shoot")];
    actions.extend(Ability::ALL.into_iter().filter(|&it| holds(it)).filter_map(button_for));
    actions.extend([(Action::Map, "map"), (Action::Minimap, "minimap")]);
    if !controls.uses_pad {
        actions.push((Action::NewWorld, "new world"));
    }
    let (mut line, menu) = (String::new(), format!("{} menu", controls.menu_labels().pause));
    for (action, verb) in actions {
        let longer = format!("{line}{} {verb}   ", controls.label(action, &settings.bindings));
        if width_of(&longer) + width_of(&menu) > width {
            break;
        }
        line = longer;
    }
    line + &menu
}

impl Widget for ControlsLine {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>) {
        if let Some((words, colour)) = &self.0 {
            parent.spawn(footer(words.clone(), *colour));
        }
    }
}

#[cfg(test)]
mod tests {
    use keyhollow_world::DeviceKind;

    use super::*;
    use crate::lessons::Lesson;

    /// What the smallest canvas has for the line.
    const NARROWEST: f32 = 400.0 - MARGINS;

    #[test]
    fn every_ability_s_button_and_every_lesson_fits_on_the_smallest_canvas() {
        let (controls, settings) = (Controls::default(), Settings::default());
        let line = list_controls(&controls, &settings, |_| true, NARROWEST);
        assert!(
            line.contains("C dash   V glide   F grapple") && line.ends_with("Esc menu"),
            "{line}"
        );
        let lessons = Ability::ALL
            .map(Lesson::Ability)
            .into_iter()
            .chain(DeviceKind::ALL.map(Lesson::Device));
        for line in lessons.map(|it| it.line(&controls, &settings)).chain([line]) {
            assert!(width_of(&line) <= NARROWEST, "{line}");
        }
    }
}
