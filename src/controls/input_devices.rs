//! The keyboard, and the pads while the window has the focus.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy::window::WindowFocused;

use crate::settings::Action;

/// How far a stick must lean to count. Up and down take more, so that running never shrinks.
const STICK_THRESHOLD: Vec2 = Vec2::new(0.35, 0.65);

pub(super) fn plugin(app: &mut App) {
    app.add_message::<WindowFocused>()
        .insert_resource(HasFocus(true))
        .add_systems(PreUpdate, track_focus);
}

/// The system sends keys only to the window with the focus, but a pad is heard by every program.
#[derive(Resource)]
pub(super) struct HasFocus(bool);

pub(super) fn track_focus(mut changes: MessageReader<WindowFocused>, mut focus: ResMut<HasFocus>) {
    if let Some(change) = changes.read().last() {
        focus.0 = change.focused;
    }
}

#[derive(SystemParam)]
pub(crate) struct InputDevices<'w, 's> {
    pub keys: Res<'w, ButtonInput<KeyCode>>,
    pads: Query<'w, 's, &'static Gamepad>,
    focus: Res<'w, HasFocus>,
}

impl InputDevices<'_, '_> {
    fn pads(&self) -> impl Iterator<Item = &Gamepad> {
        self.pads.iter().filter(|_| self.focus.0)
    }

    fn stick(&self) -> Vec2 {
        self.pads().map(Gamepad::left_stick).sum()
    }

    /// The buttons of any pad that went down in this frame.
    pub(crate) fn pressed_buttons(&self) -> impl Iterator<Item = GamepadButton> {
        self.pads().flat_map(Gamepad::get_just_pressed).copied()
    }

    pub(super) fn any_held(&self, keys: &[KeyCode], buttons: &[GamepadButton]) -> bool {
        self.keys.any_pressed(keys.iter().copied())
            || self.pads().any(|pad| pad.any_pressed(buttons.iter().copied()))
    }

    /// Whether one of them went down in this frame. In a slow frame it may be up again already.
    pub(super) fn any_pressed(&self, keys: &[KeyCode], buttons: &[GamepadButton]) -> bool {
        self.keys.any_just_pressed(keys.iter().copied())
            || self.pressed_buttons().any(|button| buttons.contains(&button))
    }

    pub(super) fn stick_points_to(&self, action: Action) -> bool {
        match action {
            Action::Left => self.stick().x < -STICK_THRESHOLD.x,
            Action::Right => self.stick().x > STICK_THRESHOLD.x,
            Action::Up => self.stick().y > STICK_THRESHOLD.y,
            Action::Down => self.stick().y < -STICK_THRESHOLD.y,
            _ => false,
        }
    }

    pub(super) fn has_pad(&self) -> bool {
        !self.pads.is_empty()
    }

    pub(super) fn is_pad_touched(&self) -> bool {
        self.stick().length() > STICK_THRESHOLD.y || self.pressed_buttons().next().is_some()
    }
}
