//! Reads the keyboard and the pads once a frame, and hands the result to the hero and to the menus.

mod hero_input;
mod input_devices;
mod menu_input;

use std::collections::BTreeSet;

use bevy::input::InputSystems;
use bevy::prelude::*;

pub(crate) use input_devices::InputDevices;
pub(crate) use menu_input::{MenuInput, MouseAction};

use crate::settings::{Action, Bindings, Settings, button_label, key_label};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Controls>()
        .add_plugins((input_devices::plugin, hero_input::plugin))
        .add_systems(First, |mut controls: ResMut<Controls>| controls.menu.mouse.clear())
        .add_systems(PreUpdate, read_devices.after(InputSystems).after(input_devices::track_focus));
}

type Actions = BTreeSet<Action>;

/// What the player's keys and buttons mean in this frame.
#[derive(Resource, Default)]
pub(crate) struct Controls {
    held: Actions,
    /// The actions that began in this frame.
    pressed: Actions,
    pub menu: MenuInput,
    /// While set, letters are text and not actions.
    pub is_typing: bool,
    /// Whether a pad was touched more recently than the keyboard.
    pub uses_pad: bool,
}

/// The names of the inputs that work the menus, which cannot be rebound.
pub(crate) struct MenuLabels {
    pub confirm: &'static str,
    pub cancel: &'static str,
    pub pause: &'static str,
}

impl Controls {
    /// Whether an action began in this frame.
    pub(crate) fn pressed(&self, action: Action) -> bool {
        self.pressed.contains(&action)
    }

    /// Uses up this frame's presses, so that no menu or hotkey takes them too.
    pub(crate) fn consume_presses(&mut self) {
        self.pressed.clear();
        self.menu.consume_presses();
    }

    /// The name of an action's first input on the device in use.
    pub(crate) fn label(&self, action: Action, bindings: &Bindings) -> String {
        match (bindings.buttons.of(action), bindings.keys.of(action)) {
            ([button, ..], _) if self.uses_pad => button_label(*button),
            (_, [key, ..]) => key_label(*key),
            _ => "-".to_owned(),
        }
    }

    pub(crate) const fn menu_labels(&self) -> MenuLabels {
        if self.uses_pad {
            MenuLabels { confirm: "A", cancel: "B", pause: "Start" }
        } else {
            MenuLabels { confirm: "Enter", cancel: "Esc", pause: "Esc" }
        }
    }
}

fn read_devices(
    devices: InputDevices<'_, '_>,
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    controls: ResMut<Controls>,
) {
    let controls = controls.into_inner();
    let held_before = std::mem::take(&mut controls.held);
    controls.pressed.clear();
    for (action, keys) in settings.bindings.keys.iter() {
        let keys = if controls.is_typing { &[] } else { keys };
        let buttons = settings.bindings.buttons.of(action);
        let stick_points_there = devices.stick_points_to(action);
        if stick_points_there || devices.any_held(keys, buttons) {
            controls.held.insert(action);
        }
        let stick_just_moved_there = stick_points_there && !held_before.contains(&action);
        if stick_just_moved_there || devices.any_pressed(keys, buttons) {
            controls.pressed.insert(action);
        }
    }
    controls.menu.update(&devices, &controls.held, &controls.pressed, time.delta_secs());

    if devices.keys.get_just_pressed().next().is_some() || !devices.has_pad() {
        controls.uses_pad = false;
    } else if devices.is_pad_touched() {
        controls.uses_pad = true;
    }
}
