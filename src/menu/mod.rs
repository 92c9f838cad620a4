//! The pause menu, a shrine's wares and the victory screen: a stack of pages, each a list of rows.
//!
//! `rows` says what a page holds, `choices` what each row does, and `hud::menu` paints it.

mod choices;
mod rows;

use bevy::input::keyboard::KeyboardInput;
use bevy::prelude::*;
use bevy::window::WindowFocused;

pub(crate) use rows::Row;

use crate::autoplay::Pilot;
use crate::controls::{Action, Controls, can_be_stored};
use crate::play::{Cue, Happening, Progress};
use crate::saves::Listing;
use crate::screen::{Frame, Screen};
use crate::session::Recipe;
use crate::settings::Settings;

const LONGEST_SEED: usize = 40;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Menu>()
        .add_message::<WindowFocused>()
        .add_message::<Click>()
        .add_systems(
            Update,
            (
                open.run_if(in_state(Screen::Playing)),
                (type_seed, rebind, choices::answer, refresh)
                    .chain()
                    .run_if(in_state(Screen::Menu)),
            )
                .in_set(Frame::Answer),
        )
        .add_systems(OnEnter(Screen::Menu), refresh)
        .add_systems(OnExit(Screen::Menu), |mut controls: ResMut<Controls>| {
            controls.is_typing = false
        });
}

/// How a menu or the map answered a button, for the ear.
#[derive(Message, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Click {
    Moved,
    Chose,
    Refused,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Page {
    #[default]
    Pause,
    NewWorld,
    Runs,
    Settings,
    Assists,
    Controls,
    Shrine,
    Victory,
}

/// The open menu.
#[derive(Resource, Default)]
pub struct Menu {
    pub(crate) page: Page,
    pub(crate) rows: Vec<Row>,
    pub(crate) cursor: usize,
    /// The pages under this one, each with its cursor.
    trail: Vec<(Page, usize)>,
    /// Seconds since it opened.
    pub(crate) age: f32,
    seed: String,
    /// The presets, after the config that the game was started with; the first is the chosen one.
    recipes: Vec<Recipe>,
    runs: Vec<Listing>,
    /// The action that the next key or button is for.
    rebinding: Option<Action>,
}

impl Menu {
    /// The label of the row under the cursor.
    pub fn selected(&self) -> Option<&str> {
        self.rows.get(self.cursor).map(|row| row.label.as_str())
    }

    fn is_on_seed(&self) -> bool {
        self.rows.get(self.cursor).is_some_and(|row| row.choice == choices::Choice::Seed)
    }
}

fn open(
    controls: Res<Controls>,
    progress: Res<Progress>,
    pilot: Option<Res<Pilot>>,
    mut focus: MessageReader<WindowFocused>,
    mut cues: MessageReader<Cue>,
    mut menu: ResMut<Menu>,
    mut screen: ResMut<NextState<Screen>>,
    mut clicks: MessageWriter<Click>,
) {
    let at_shrine = cues.read().filter(|cue| cue.what == Happening::ShrineUsed).count() > 0;
    // A window is told that it lacks the focus as it opens, which is not the player leaving it.
    let is_left = focus.read().last().is_some_and(|window| !window.focused)
        && progress.seconds() > 1.0
        && pilot.is_none();
    let wishes = [
        (progress.won, Page::Victory),
        (controls.pauses || is_left, Page::Pause),
        (at_shrine, Page::Shrine),
    ];
    if let Some((_, page)) = wishes.into_iter().find(|&(is_wished, _)| is_wished) {
        *menu = Menu { page, recipes: std::mem::take(&mut menu.recipes), ..default() };
        screen.set(Screen::Menu);
        clicks.write(Click::Chose);
    }
}

fn refresh(
    settings: Res<Settings>,
    progress: Res<Progress>,
    time: Res<Time<Real>>,
    mut controls: ResMut<Controls>,
    mut menu: ResMut<Menu>,
) {
    menu.age += time.delta_secs();
    menu.rows = rows::of(&menu, &settings, &progress);
    controls.is_typing = menu.is_on_seed();
}

fn type_seed(mut strokes: MessageReader<KeyboardInput>, mut menu: ResMut<Menu>) {
    for stroke in strokes.read().filter(|stroke| stroke.state.is_pressed()) {
        if !menu.is_on_seed() {
            continue;
        }
        if stroke.key_code == KeyCode::Backspace {
            menu.seed.pop();
        }
        for letter in
            stroke.text.iter().flat_map(|text| text.chars()).filter(|letter| !letter.is_control())
        {
            if menu.seed.chars().count() < LONGEST_SEED {
                menu.seed.push(letter);
            }
        }
    }
}

fn rebind(
    keys: Res<ButtonInput<KeyCode>>,
    pads: Query<&Gamepad>,
    mut controls: ResMut<Controls>,
    mut menu: ResMut<Menu>,
    mut settings: ResMut<Settings>,
    mut clicks: MessageWriter<Click>,
) {
    let Some(action) = menu.rebinding else { return };
    let key = keys.get_just_pressed().copied().find(can_be_stored);
    let button = pads.iter().flat_map(Gamepad::get_just_pressed).copied().find(can_be_stored);
    match (controls.pauses, key, button) {
        (true, ..) => {}
        (_, Some(key), _) => settings.bindings.keys.bind(action, key),
        (_, _, Some(button)) => settings.bindings.buttons.bind(action, button),
        _ => return controls.swallow(),
    }
    menu.rebinding = None;
    controls.swallow();
    clicks.write(Click::Chose);
}
