//! Copying and pasting, for seeds, share codes and the designer's text fields.

use bevy::clipboard::Clipboard;
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;

pub(crate) const MODIFIERS: [KeyCode; 4] =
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
    // In a slow frame, a key can go down and up again.
    keys.any_pressed(MODIFIERS) || keys.any_just_pressed(MODIFIERS)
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
