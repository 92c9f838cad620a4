//! What each row does.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use keyhollow_generator::preset_names;
use keyhollow_world::Seed;
use keyhollow_world::text::abridge;

use super::{Click, Menu, Page};
use crate::clipboard::Clip;
use crate::controls::Controls;
use crate::notices::Notices;
use crate::play::{Intent, Order, Ware};
use crate::recipe::Recipe;
use crate::saves::{DataFolder, Slot};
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
    Seed,
    Preset,
    Generate,
    Share,
    Continue(usize),
    Switch(Switch),
    Dial(Dial),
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
pub(super) enum Dial {
    Music,
    Effects,
    Speed,
}

impl Dial {
    fn turn(self, by: i32, settings: &mut Settings) {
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
pub(super) struct Reach<'w> {
    menu: ResMut<'w, Menu>,
    settings: ResMut<'w, Settings>,
    session: ResMut<'w, Session>,
    intent: ResMut<'w, Intent>,
    screen: ResMut<'w, NextState<Screen>>,
    folder: Option<Res<'w, DataFolder>>,
    slot: Option<Res<'w, Slot>>,
    notices: ResMut<'w, Notices>,
    clip: Clip<'w>,
}

pub(super) fn answer(
    controls: Res<Controls>,
    mut reach: Reach<'_>,
    mut clicks: MessageWriter<Click>,
) {
    let menu = &mut *reach.menu;
    let Some(row) = menu.rows.get(menu.cursor) else { return };
    let (choice, is_enabled, turns) = (row.choice, row.is_enabled, row.turns());
    let click = if menu.page == Page::Victory && menu.age < VICTORY_PAUSE {
        return;
    } else if controls.cancels || controls.pauses {
        reach.choose(Choice::Back);
        Click::Moved
    } else if controls.confirms && !is_enabled {
        Click::Refused
    } else if controls.confirms {
        reach.choose(choice);
        Click::Chose
    } else if controls.step.y != 0 {
        menu.cursor =
            (menu.cursor as i32 + controls.step.y).rem_euclid(menu.rows.len() as i32) as usize;
        Click::Moved
    } else if controls.step.x != 0 && (turns || choice == Choice::Seed && controls.uses_pad) {
        reach.turn(choice, controls.step.x);
        Click::Moved
    } else {
        return;
    };
    clicks.write(click);
}

impl Reach<'_> {
    fn choose(&mut self, choice: Choice) {
        match choice {
            Choice::Open(page) => self.open(page),
            Choice::Back => match self.menu.trail.pop() {
                Some((page, cursor)) => (self.menu.page, self.menu.cursor) = (page, cursor),
                None if self.menu.page == Page::Victory => {}
                None => self.screen.set(Screen::Playing),
            },
            Choice::Quit => self.session.request = Some(Request::Quit),
            Choice::ReturnToShrine => self.order(Order::ReturnToShrine),
            Choice::Buy(ware) => self.order(Order::Buy(ware)),
            Choice::Restart => self.session.request = Some(Request::Restart),
            Choice::Seed | Choice::Generate => self.generate(),
            Choice::Share => self.share(),
            Choice::Continue(run) => {
                self.session.request = Some(Request::Continue(self.menu.runs[run].path.clone()))
            }
            Choice::Rebind(action) => self.menu.rebinding = Some(action),
            Choice::ResetBindings => self.settings.bindings = Bindings::default(),
            Choice::Preset | Choice::Switch(_) | Choice::Dial(_) => self.turn(choice, 1),
        }
    }

    fn turn(&mut self, choice: Choice, by: i32) {
        match choice {
            Choice::Dial(dial) => dial.turn(by, &mut self.settings),
            Choice::Switch(switch) => {
                *switch.of(&mut self.settings) ^= true;
                if switch == Switch::Hints {
                    self.settings.hints_given.clear();
                }
            }
            Choice::Preset if by > 0 => self.menu.recipes.rotate_left(1),
            Choice::Preset => self.menu.recipes.rotate_right(1),
            // A pad has no letters, so it spells a number: right counts the last digit up, and
            // left adds a digit.
            Choice::Seed => {
                match self.menu.seed.chars().last().and_then(|last| last.to_digit(10)) {
                    Some(digit) if by > 0 => {
                        self.menu.seed.pop();
                        self.menu.seed.extend(char::from_digit((digit + 1) % 10, 10));
                    }
                    _ if self.menu.seed.len() < super::LONGEST_SEED => self.menu.seed.push('0'),
                    _ => {}
                }
            }
            _ => {}
        }
    }

    fn open(&mut self, page: Page) {
        let menu = &mut *self.menu;
        menu.trail.push((menu.page, menu.cursor));
        (menu.page, menu.cursor) = (page, 0);
        if page == Page::Runs {
            let listings = self.folder.iter().flat_map(|folder| folder.listings());
            menu.runs = listings
                .filter(|run| self.slot.as_ref().is_none_or(|slot| slot.path != run.path))
                .collect();
        }
        if page == Page::NewWorld {
            let own = &self.session.recipe;
            let presets = preset_names().filter(|name| *name != own.name);
            let presets = presets.filter_map(|name| Recipe::of_preset(name).ok());
            menu.recipes = std::iter::once(own.clone()).chain(presets).collect();
        }
    }

    fn generate(&mut self) {
        let typed = Some(Seed::new(&self.menu.seed)).filter(|seed| !seed.as_str().is_empty());
        match self.menu.recipes[0].for_seed(typed.unwrap_or_else(fresh_seed)) {
            Ok((recipe, seed)) => {
                self.session.adopt(recipe);
                self.session.request = Some(Request::Generate(seed));
            }
            Err(error) => self.notices.tell(format!("No world came of that: {error}")),
        }
    }

    fn share(&mut self) {
        let Some(code) = self.session.code.as_ref().map(ToString::to_string) else { return };
        say(&code);
        let place = if self.clip.copy(&code) { "clipboard" } else { "terminal" };
        self.notices.tell(format!("The share code is on the {place}: {}", abridge(code)));
    }

    fn order(&mut self, order: Order) {
        self.intent.order = Some(order);
        self.screen.set(Screen::Playing);
    }
}
