//! What each row does.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use keyhollow_generator::design::ShareError;
use keyhollow_generator::preset_names;
use keyhollow_world::text::abridge;
use keyhollow_world::{Difficulty, Seed};

use super::{Menu, MenuSound, Page, Row, seed_entry};
use crate::clipboard::ClipboardAccess;
use crate::controls::{Controls, MouseAction};
use crate::named_config::NamedConfig;
use crate::notices::Notices;
use crate::play::{Intent, MenuOrder, Ware};
use crate::saves::{DataFolder, SaveFile};
use crate::screen::Screen;
use crate::session::{Request, Session, fresh_seed};
use crate::settings::{Action, Bindings, Settings};
use crate::terminal::say;

/// The victory screen ignores buttons for this long, so that a last jump does not dismiss it.
pub(crate) const VICTORY_PAUSE: f32 = 1.8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Choice {
    Open(Page),
    Back,
    Quit,
    ReturnToShrine,
    Restart,
    Practise,
    LeavePractice,
    Seed,
    Preset,
    Difficulty,
    Generate,
    Share,
    Continue(usize),
    Switch(Switch),
    NumericSetting(NumericSetting),
    Rebind(Action),
    ResetBindings,
    Buy(Ware),
}

/// A setting that is on or off.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Switch {
    FullScreen,
    ScreenShake,
    Minimap,
    ControlsLine,
    Hints,
    HarmlessEnemies,
    HarmlessSpikes,
    EndlessLantern,
}

impl Switch {
    pub(super) const fn of(self, settings: &mut Settings) -> &mut bool {
        match self {
            Self::FullScreen => &mut settings.full_screen,
            Self::ScreenShake => &mut settings.screen_shake,
            Self::Minimap => &mut settings.minimap,
            Self::ControlsLine => &mut settings.controls_line,
            Self::Hints => &mut settings.hints,
            Self::HarmlessEnemies => &mut settings.assists.harmless_enemies,
            Self::HarmlessSpikes => &mut settings.assists.harmless_spikes,
            Self::EndlessLantern => &mut settings.assists.endless_lantern,
        }
    }
}

/// A setting that is a number of tenths.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum NumericSetting {
    Music,
    Effects,
    Speed,
}

impl NumericSetting {
    fn adjust(self, by: i32, settings: &mut Settings) {
        let (value, range) = match self {
            Self::Music => (&mut settings.music, Settings::VOLUMES),
            Self::Effects => (&mut settings.effects, Settings::VOLUMES),
            Self::Speed => (&mut settings.speed, Settings::SPEEDS),
        };
        *value = value.saturating_add_signed(by as i8).clamp(*range.start(), *range.end());
    }
}

/// All that a choice can change.
#[derive(SystemParam)]
pub(super) struct MenuTargets<'w> {
    menu: ResMut<'w, Menu>,
    settings: ResMut<'w, Settings>,
    session: ResMut<'w, Session>,
    intent: ResMut<'w, Intent>,
    screen: ResMut<'w, NextState<Screen>>,
    folder: Option<Res<'w, DataFolder>>,
    save_file: Option<Res<'w, SaveFile>>,
    notices: ResMut<'w, Notices>,
    clipboard: ClipboardAccess<'w>,
}

pub(super) fn handle_input(
    controls: Res<Controls>,
    mut targets: MenuTargets<'_>,
    mut sounds: MessageWriter<MenuSound>,
) {
    if targets.menu.page == Page::Victory && targets.menu.age < VICTORY_PAUSE {
        return;
    }
    let (input, cursor) = (&controls.menu, targets.menu.cursor);
    let sound = if input.goes_back() {
        targets.choose(Choice::Back);
        Some(MenuSound::Moved)
    } else if input.confirms {
        targets.confirm(cursor)
    } else if input.step.y != 0 {
        let rows = targets.menu.rows.len().max(1) as i32;
        targets.point_at((cursor as i32 + input.step.y).rem_euclid(rows) as usize)
    } else if input.step.x != 0 && controls.uses_pad && targets.menu.is_on_seed() {
        seed_entry::spell_with_pad(&mut targets.menu.seed, input.step.x);
        Some(MenuSound::Moved)
    } else if input.step.x != 0 {
        targets.adjust_row(cursor, input.step.x)
    } else {
        targets.handle_mouse(&input.mouse)
    };
    sounds.write_batch(sound);
}

impl MenuTargets<'_> {
    /// A click may open another page, so what follows it in the same frame is dropped.
    fn handle_mouse(&mut self, actions: &[MouseAction]) -> Option<MenuSound> {
        let mut sound = None;
        for &action in actions {
            let moved = match action {
                // A click on the seed is to type there, where Enter would begin the world.
                MouseAction::Click(row) if self.menu.is_seed_row(row) => self.point_at(row),
                MouseAction::Click(row) => return self.confirm(row),
                MouseAction::Adjust(row, by) => self.adjust_row(row, by),
                // Off the seed's row, the next letters would be taken as commands.
                MouseAction::Hover(_) if self.menu.is_on_seed() && !self.menu.seed.is_empty() => {
                    None
                }
                MouseAction::Hover(row) => self.point_at(row),
                MouseAction::Wheel(by) => {
                    self.point_at(self.menu.cursor.saturating_add_signed(by as isize))
                }
                MouseAction::ClickWaystone(_) | MouseAction::Drag(_) | MouseAction::Back => None,
            };
            sound = moved.or(sound);
        }
        sound
    }

    fn point_at(&mut self, row: usize) -> Option<MenuSound> {
        let moves = row < self.menu.rows.len() && row != self.menu.cursor;
        moves.then(|| {
            self.menu.cursor = row;
            MenuSound::Moved
        })
    }

    fn confirm(&mut self, row: usize) -> Option<MenuSound> {
        let &Row { choice, is_enabled, .. } = self.menu.rows.get(row)?;
        self.menu.cursor = row;
        if !is_enabled {
            return Some(MenuSound::Refused);
        }
        self.choose(choice);
        Some(MenuSound::Chose)
    }

    fn adjust_row(&mut self, row: usize, by: i32) -> Option<MenuSound> {
        let choice = self.menu.rows.get(row).filter(|row| row.is_adjustable())?.choice;
        self.menu.cursor = row;
        self.adjust(choice, by);
        Some(MenuSound::Moved)
    }

    fn choose(&mut self, choice: Choice) {
        match choice {
            Choice::Open(page) => self.open(page),
            Choice::Back => match self.menu.parent_pages.pop() {
                Some((page, cursor)) => (self.menu.page, self.menu.cursor) = (page, cursor),
                None if self.menu.page == Page::Victory => {}
                None => self.screen.set(Screen::Playing),
            },
            Choice::Quit => self.session.request = Some(Request::Quit),
            Choice::ReturnToShrine => {
                self.intent.order = Some(MenuOrder::ReturnToShrine);
                self.screen.set(Screen::Playing);
            }
            // The shop stays open, for the next purchase.
            Choice::Buy(ware) => self.intent.order = Some(MenuOrder::Buy(ware)),
            Choice::Restart => self.session.request = Some(Request::Restart),
            Choice::Practise => self.session.request = Some(Request::Practise),
            Choice::LeavePractice => self.session.request = Some(Request::LeavePractice),
            Choice::Seed | Choice::Generate => self.generate(),
            Choice::Share => self.share(),
            Choice::Continue(run) => {
                self.session.request = Some(Request::Continue(self.menu.runs[run].path.clone()))
            }
            Choice::Rebind(action) => self.menu.rebinding = Some(action),
            Choice::ResetBindings => self.settings.bindings = Bindings::default(),
            Choice::Preset | Choice::Difficulty | Choice::Switch(_) | Choice::NumericSetting(_) => {
                self.adjust(choice, 1)
            }
        }
    }

    fn adjust(&mut self, choice: Choice, by: i32) {
        match choice {
            Choice::NumericSetting(numeric) => numeric.adjust(by, &mut self.settings),
            Choice::Switch(switch) => {
                *switch.of(&mut self.settings) ^= true;
                if switch == Switch::Hints {
                    self.settings.hints_given.clear();
                }
            }
            Choice::Preset if by > 0 => self.menu.configs.rotate_left(1),
            Choice::Preset => self.menu.configs.rotate_right(1),
            Choice::Difficulty => {
                let all = Difficulty::ALL;
                let index = all.iter().position(|&it| it == self.menu.difficulty).unwrap_or(0);
                self.menu.difficulty =
                    all[(index as i32 + by).rem_euclid(all.len() as i32) as usize];
            }
            _ => {}
        }
    }

    fn open(&mut self, page: Page) {
        let menu = &mut *self.menu;
        menu.parent_pages.push((menu.page, menu.cursor));
        (menu.page, menu.cursor) = (page, 0);
        if page == Page::Runs {
            let listings = self.folder.iter().flat_map(|folder| folder.listings());
            menu.runs = listings
                .filter(|run| {
                    self.save_file.as_ref().is_none_or(|save_file| save_file.path != run.path)
                })
                .collect();
        }
        if page == Page::NewWorld {
            let own = &self.session.config;
            let presets = preset_names().filter(|name| *name != own.name);
            let presets = presets.filter_map(|name| NamedConfig::of_preset(name).ok());
            menu.difficulty = own.source.difficulty();
            menu.configs = std::iter::once(own.clone()).chain(presets).collect();
        }
    }

    fn generate(&mut self) {
        let typed = Some(Seed::new(&self.menu.seed)).filter(|seed| !seed.as_str().is_empty());
        let config = self.menu.configs[0].with_difficulty(self.menu.difficulty);
        let seed = typed.unwrap_or_else(fresh_seed);
        match config.map_err(ShareError::from).and_then(|config| config.for_seed(seed)) {
            Ok((config, seed)) => {
                self.session.set_config(config);
                self.session.request = Some(Request::Generate(seed));
            }
            Err(error) => self.notices.tell(format!("No world came of that: {error}")),
        }
    }

    fn share(&mut self) {
        let Some(code) = self.session.code.as_ref().map(ToString::to_string) else { return };
        say(&code);
        let place = if self.clipboard.copy(&code) { "clipboard" } else { "terminal" };
        self.notices.tell(format!("The share code is on the {place}: {}", abridge(code)));
    }
}
