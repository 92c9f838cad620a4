//! Binding the next key or button to an action.

use bevy::prelude::*;

use super::{Menu, MenuSound};
use crate::controls::{Controls, InputDevices, MouseAction};
use crate::settings::{Settings, can_be_stored};

/// The keys of the designer's tools and of full screen, which no action may take.
const RESERVED: [KeyCode; 5] = [KeyCode::F1, KeyCode::F2, KeyCode::F3, KeyCode::F4, KeyCode::F11];

pub(super) fn rebind(
    devices: InputDevices<'_, '_>,
    mut controls: ResMut<Controls>,
    mut menu: ResMut<Menu>,
    mut settings: ResMut<Settings>,
    mut sounds: MessageWriter<MenuSound>,
) {
    let Some(action) = menu.rebinding else { return };
    let is_click = |it: &MouseAction| matches!(it, MouseAction::Click(_) | MouseAction::Back);
    let gives_up = controls.menu.pauses || controls.menu.mouse.iter().any(is_click);
    controls.consume_presses();

    let is_free = |key: &KeyCode| can_be_stored(key) && !RESERVED.contains(key);
    let key = devices.keys.get_just_pressed().copied().find(is_free);
    match (key, devices.pressed_buttons().find(can_be_stored)) {
        _ if gives_up => {}
        (Some(key), _) => settings.bindings.keys.bind(action, key),
        (None, Some(button)) => settings.bindings.buttons.bind(action, button),
        (None, None) => return,
    }
    menu.rebinding = None;
    sounds.write(MenuSound::Chose);
}
