//! Copying and pasting, for seeds, share codes and the designer's text fields.

use bevy::clipboard::Clipboard;
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;

const MODIFIERS: [KeyCode; 4] =
    [KeyCode::ControlLeft, KeyCode::ControlRight, KeyCode::SuperLeft, KeyCode::SuperRight];

/// The system's clipboard. A game without a window has none.
#[derive(SystemParam)]
pub(crate) struct ClipboardAccess<'w> {
    keys: Res<'w, ButtonInput<KeyCode>>,
    clipboard: Option<ResMut<'w, Clipboard>>,
}

/// Whether a key has just been pressed together with Ctrl, or with Command on a Mac.
pub(crate) fn is_chord(keys: &ButtonInput<KeyCode>, key: KeyCode) -> bool {
    keys.just_pressed(key) && has_control(keys)
}

pub(crate) fn has_control(keys: &ButtonInput<KeyCode>) -> bool {
    control_keys(keys).next().is_some()
}

/// The Ctrl and Command keys that were down at some time in this frame. In a slow frame, one can
/// come up again after the letter of its chord went down.
pub(crate) fn control_keys(keys: &ButtonInput<KeyCode>) -> impl Iterator<Item = KeyCode> {
    MODIFIERS.into_iter().filter(|&key| keys.pressed(key) || keys.just_released(key))
}

impl ClipboardAccess<'_> {
    /// Returns whether there is a clipboard that took the text.
    pub(crate) fn copy(&mut self, text: &str) -> bool {
        self.clipboard.as_mut().is_some_and(|clipboard| clipboard.set_text(text).is_ok())
    }

    /// The clipboard's text, if Ctrl+V has just been pressed.
    pub(crate) fn pasted(&mut self) -> Option<String> {
        let clipboard = self.clipboard.as_mut().filter(|_| is_chord(&self.keys, KeyCode::KeyV))?;
        clipboard.fetch_text().poll_result()?.ok()
    }
}
