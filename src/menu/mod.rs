//! The pause menu, a shrine's shop and the victory screen: a stack of pages, each a list of rows.
//!
//! `rows` says what a page holds, `choices` what each row does, and `hud::menu` draws it.

mod choices;
mod rebinding;
mod rows;
mod seed_entry;

use bevy::input::gamepad::GamepadConnectionEvent;
use bevy::prelude::*;
use bevy::window::WindowFocused;
use keyhollow_world::Difficulty;

pub(crate) use choices::VICTORY_PAUSE;
pub(crate) use rows::Row;

use crate::autoplay::Autopilot;
use crate::controls::Controls;
use crate::named_config::NamedConfig;
use crate::play::{EventKind, GameEvent, Practice, Progress};
use crate::saves::SaveListing;
use crate::screen::{FrameSystems, Screen};
use crate::session::Session;
use crate::settings::{Action, Settings};

/// A window is told that it lacks the focus as it opens. For so many seconds of a run, that is not
/// taken as the player leaving it.
const OPENING_SECONDS: f32 = 1.0;

pub(crate) fn plugin(app: &mut App) {
    let stop_typing = |mut controls: ResMut<Controls>| controls.is_typing = false;
    app.init_resource::<Menu>()
        .add_message::<MenuSound>()
        .add_message::<Ime>()
        .add_systems(
            Update,
            (
                open,
                seed_entry::switch_input_method.run_if(|| cfg!(target_os = "macos")),
                (seed_entry::type_seed, rebinding::rebind, choices::handle_input, refresh_rows)
                    .chain()
                    .run_if(in_state(Screen::Menu)),
            )
                .in_set(FrameSystems::HandleInput),
        )
        .add_systems(OnEnter(Screen::Menu), refresh_rows)
        .add_systems(OnExit(Screen::Menu), stop_typing);
}

/// The sound with which a menu or the map answers an input.
#[derive(Message, Clone, Copy, PartialEq, Eq)]
pub(crate) enum MenuSound {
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
    parent_pages: Vec<(Page, usize)>,
    /// Seconds since it opened.
    pub(crate) age: f32,
    seed: String,
    /// The config in use and the presets; the first is the chosen one.
    configs: Vec<NamedConfig>,
    /// It holds for whichever of them is chosen.
    difficulty: Difficulty,
    runs: Vec<SaveListing>,
    /// The action that the next key or button is for.
    rebinding: Option<Action>,
}

impl Menu {
    /// The label of the row under the cursor.
    pub fn selected(&self) -> Option<&str> {
        self.rows.get(self.cursor).map(|row| row.label.as_str())
    }

    fn is_seed_row(&self, row: usize) -> bool {
        self.rows.get(row).is_some_and(|row| row.choice == choices::Choice::Seed)
    }

    fn is_on_seed(&self) -> bool {
        self.is_seed_row(self.cursor)
    }
}

/// It runs on every screen, so that what happened while a menu was open does not open it again.
fn open(
    controls: Res<Controls>,
    progress: Res<Progress>,
    autopilot: Option<Res<Autopilot>>,
    screen: Res<State<Screen>>,
    mut focus_changes: MessageReader<WindowFocused>,
    mut pad_changes: MessageReader<GamepadConnectionEvent>,
    mut events: MessageReader<GameEvent>,
    mut menu: ResMut<Menu>,
    mut next_screen: ResMut<NextState<Screen>>,
    mut sounds: MessageWriter<MenuSound>,
    mut lost_while_loading: Local<bool>,
) {
    let used_shrine = events.read().filter(|event| event.what == EventKind::ShrineUsed).count() > 0;
    let lost_focus = focus_changes.read().last().is_some_and(|window| !window.focused)
        && progress.seconds() > OPENING_SECONDS;
    let lost_pad = pad_changes.read().filter(|pad| pad.disconnected()).count() > 0;
    let lost_control = *lost_while_loading || (lost_focus || lost_pad) && autopilot.is_none();
    *lost_while_loading = lost_control && *screen.get() == Screen::Carving;
    let page = match *screen.get() {
        Screen::Playing if progress.won => Page::Victory,
        Screen::Playing if controls.menu.pauses || lost_control => Page::Pause,
        Screen::Playing if used_shrine => Page::Shrine,
        _ => return,
    };
    *menu = Menu { page, ..default() };
    next_screen.set(Screen::Menu);
    sounds.write(MenuSound::Chose);
}

fn refresh_rows(
    settings: Res<Settings>,
    progress: Res<Progress>,
    session: Res<Session>,
    practice: Option<Res<Practice>>,
    time: Res<Time<Real>>,
    mut controls: ResMut<Controls>,
    mut menu: ResMut<Menu>,
) {
    menu.age += time.delta_secs();
    menu.rows = rows::of(&menu, &settings, &progress, &session, practice.is_some());
    controls.is_typing = menu.is_on_seed();
}
