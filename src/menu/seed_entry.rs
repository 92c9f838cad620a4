//! Typing, pasting or spelling a seed for a new world.

use bevy::input::keyboard::KeyboardInput;
use bevy::prelude::*;

use super::Menu;
use crate::clipboard::{ClipboardAccess, has_control};

/// In bytes. It leaves room for the share code of any config that a person would write.
const LONGEST_SEED: usize = 100_000;

fn append(seed: &mut String, text: &str) {
    let room = LONGEST_SEED.saturating_sub(seed.len());
    seed.extend(text.chars().filter(|letter| !letter.is_control()).take(room));
}

pub(super) fn type_seed(
    keys: Res<ButtonInput<KeyCode>>,
    mut strokes: MessageReader<KeyboardInput>,
    mut clipboard: ClipboardAccess<'_>,
    mut menu: ResMut<Menu>,
) {
    if !menu.is_on_seed() {
        return strokes.clear();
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
