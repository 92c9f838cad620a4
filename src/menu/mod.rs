//! The pause menu, a shrine's wares and the victory screen: a stack of pages, each a list of rows.
//!
//! `rows` says what a page holds, `choices` what each row does, and `hud::menu` paints it.

mod choices;
mod rows;

use bevy::input::keyboard::KeyboardInput;
use bevy::prelude::*;
use bevy::window::WindowFocused;

pub(crate) use choices::VICTORY_PAUSE;
pub(crate) use rows::Row;

use crate::autoplay::Pilot;
use crate::clipboard::{Clip, has_control};
use crate::controls::Controls;
use crate::play::{Cue, Happening, Progress};
use crate::recipe::Recipe;
use crate::saves::Listing;
use crate::screen::{Frame, Screen};
use crate::session::Session;
use crate::settings::{Action, Settings, can_be_stored};

/// In bytes. It leaves room for the share code of any config that a person would write.
const LONGEST_SEED: usize = 100_000;
/// The keys of the designer's tools and of full screen, which no action may take.
const RESERVED: [KeyCode; 4] = [KeyCode::F1, KeyCode::F2, KeyCode::F3, KeyCode::F11];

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
    /// The presets, after the config in use; the first is the chosen one.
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
        *menu = Menu { page, ..default() };
        screen.set(Screen::Menu);
        clicks.write(Click::Chose);
    }
}

fn refresh(
    settings: Res<Settings>,
    progress: Res<Progress>,
    session: Res<Session>,
    time: Res<Time<Real>>,
    mut controls: ResMut<Controls>,
    mut menu: ResMut<Menu>,
) {
    menu.age += time.delta_secs();
    menu.rows = rows::of(&menu, &settings, &progress, session.code.is_some());
    controls.is_typing = menu.is_on_seed();
}

fn type_seed(
    keys: Res<ButtonInput<KeyCode>>,
    mut strokes: MessageReader<KeyboardInput>,
    mut clip: Clip<'_>,
    mut menu: ResMut<Menu>,
) {
    if !menu.is_on_seed() {
        return strokes.clear();
    }
    let add = |seed: &mut String, text: &str| {
        let room = LONGEST_SEED.saturating_sub(seed.len());
        seed.extend(text.chars().filter(|letter| !letter.is_control()).take(room));
    };
    if let Some(pasted) = clip.pasted() {
        menu.seed.clear();
        add(&mut menu.seed, &pasted);
    }
    for stroke in strokes.read().filter(|stroke| stroke.state.is_pressed()) {
        match (stroke.key_code, &stroke.text) {
            (KeyCode::Backspace, _) if has_control(&keys) => menu.seed.clear(),
            (KeyCode::Backspace, _) => drop(menu.seed.pop()),
            (KeyCode::KeyV, _) if has_control(&keys) => {}
            (_, Some(text)) => add(&mut menu.seed, text),
            (_, None) => {}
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
    let is_free = |key: &KeyCode| can_be_stored(key) && !RESERVED.contains(key);
    let key = keys.get_just_pressed().copied().find(is_free);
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
