//! Typing, pasting or spelling a seed for a new world.

use bevy::input::keyboard::KeyboardInput;
use bevy::prelude::*;

use super::Menu;
use crate::clipboard::{ClipboardAccess, has_control};
use crate::screen::Screen;

/// In bytes. It leaves room for the share code of any config that a person would write.
const LONGEST_SEED: usize = 100_000;

fn append(seed: &mut String, text: &str) {
    let room = LONGEST_SEED.saturating_sub(seed.len());
    seed.extend(text.chars().filter(|letter| !letter.is_control()).take(room));
}

pub(super) fn type_seed(
    keys: Res<ButtonInput<KeyCode>>,
    mut strokes: MessageReader<KeyboardInput>,
    mut composed: MessageReader<Ime>,
    mut clipboard: ClipboardAccess<'_>,
    mut menu: ResMut<Menu>,
) {
    if !menu.is_on_seed() {
        composed.clear();
        return strokes.clear();
    }
    for event in composed.read() {
        if let Ime::Commit { value, .. } = event {
            append(&mut menu.seed, value);
        }
    }
    if let Some(pasted) = clipboard.pasted() {
        menu.seed.clear();
        append(&mut menu.seed, &pasted);
    }
    for stroke in strokes.read().filter(|stroke| stroke.state.is_pressed()) {
        match (stroke.key_code, &stroke.text) {
            (KeyCode::Backspace, _) if has_control(&keys) => menu.seed.clear(),
            (KeyCode::Backspace, _) => drop(menu.seed.pop()),
            (KeyCode::KeyV, _) if has_control(&keys) => {}
            (_, Some(text)) => append(&mut menu.seed, text),
            (_, None) => {}
        }
    }
}

/// macOS joins a dead key to its letter, as in `ã`, only while the window's input method is on.
/// It is off otherwise, since it would hold back the keys of the game. Other systems need none.
pub(super) fn switch_input_method(
    menu: Res<Menu>,
    screen: Res<State<Screen>>,
    window: Single<&mut Window>,
) {
    let is_typing = *screen.get() == Screen::Menu && menu.is_on_seed();
    window.into_inner().map_unchanged(|window| &mut window.ime_enabled).set_if_neq(is_typing);
}

/// A pad has no letters, so it spells a number: right counts the last digit up, and left adds one.
pub(super) fn spell_with_pad(seed: &mut String, direction: i32) {
    match seed.chars().last().and_then(|last| last.to_digit(10)) {
        Some(digit) if direction > 0 => {
            seed.pop();
            seed.extend(char::from_digit((digit + 1) % 10, 10));
        }
        _ => append(seed, "0"),
    }
}
