//! What the keys and buttons mean in a menu or on the map.
//!
//! The arrows, the d-pad, Enter, Esc and the pad's A, B and Start always work there, so no choice
//! of bindings can lock the player out. The player's own directions and jump work as well.

use bevy::prelude::*;

use super::{Actions, InputDevices};
use crate::settings::Action;

/// A direction that is held repeats after so many seconds, and then every so many.
const REPEAT_DELAY: f32 = 0.35;
const REPEAT_PERIOD: f32 = 0.09;

/// Each direction's action, its own key and button, and its step with y down.
const DIRECTIONS: [(Action, KeyCode, GamepadButton, IVec2); 4] = [
    (Action::Left, KeyCode::ArrowLeft, GamepadButton::DPadLeft, IVec2::NEG_X),
    (Action::Right, KeyCode::ArrowRight, GamepadButton::DPadRight, IVec2::X),
    (Action::Up, KeyCode::ArrowUp, GamepadButton::DPadUp, IVec2::NEG_Y),
    (Action::Down, KeyCode::ArrowDown, GamepadButton::DPadDown, IVec2::Y),
];

/// What the mouse did on a menu or on the map. The HUD, which knows where things lie, reports it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum MouseAction {
    /// It moved over a row.
    Hover(usize),
    /// It clicked a row.
    Click(usize),
    /// It clicked an arrow beside a row's value: -1 for the left one, and 1 for the right.
    Adjust(usize, i32),
    /// It clicked the waystone with this index in the world's things.
    ClickWaystone(usize),
    /// It dragged by so many pixels of the canvas.
    Drag(Vec2),
    /// The wheel turned: -1 is up, and 1 is down.
    Wheel(i32),
    /// The right button.
    Back,
}

#[derive(Default)]
pub(crate) struct MenuInput {
    /// The direction that is held, with y down.
    pub held_direction: IVec2,
    held_seconds: f32,
    /// A step through a menu: a direction that was just pressed, or the repeat of a held one.
    pub step: IVec2,
    pub confirms: bool,
    pub cancels: bool,
    pub pauses: bool,
    /// In the order that they happened.
    pub mouse: Vec<MouseAction>,
}

impl MenuInput {
    pub(super) fn update(
        &mut self,
        devices: &InputDevices<'_, '_>,
        held: &Actions,
        pressed: &Actions,
        seconds: f32,
    ) {
        let (held_direction, pressed_direction) = directions(devices, held, pressed);
        let is_same = held_direction == self.held_direction;
        self.held_seconds = if is_same { self.held_seconds + seconds } else { 0.0 };
        self.held_direction = held_direction;
        self.step = pressed_direction;
        if self.held_seconds > REPEAT_DELAY && held_direction != IVec2::ZERO {
            self.held_seconds = REPEAT_DELAY - REPEAT_PERIOD;
            self.step = held_direction;
        }

        self.cancels = devices.any_pressed(&[KeyCode::Escape], &[GamepadButton::East]);
        self.pauses = devices.any_pressed(&[KeyCode::Escape], &[GamepadButton::Start]);
        // Jump may be bound to a key that has a meaning of its own here, which then comes first.
        let jump_confirms =
            pressed.contains(&Action::Jump) && !self.cancels && pressed_direction == IVec2::ZERO;
        self.confirms = jump_confirms
            || devices
                .any_pressed(&[KeyCode::Enter, KeyCode::NumpadEnter], &[GamepadButton::South]);
    }

    pub(super) fn consume_presses(&mut self) {
        *self = Self {
            held_direction: self.held_direction,
            held_seconds: self.held_seconds,
            ..default()
        };
    }

    /// Whether the player asks to go back, by any of the inputs for that.
    pub(crate) fn goes_back(&self) -> bool {
        self.cancels || self.pauses || self.mouse.contains(&MouseAction::Back)
    }
}

/// The direction that is held, and the one that was pressed in this frame.
fn directions(devices: &InputDevices<'_, '_>, held: &Actions, pressed: &Actions) -> (IVec2, IVec2) {
    let (mut held_direction, mut pressed_direction) = (IVec2::ZERO, IVec2::ZERO);
    for (action, key, button, step) in DIRECTIONS {
        // If the up arrow is bound to Left, it must still mean only "up" here.
        let is_other_arrow_down = DIRECTIONS.iter().any(|&(other, key, button, _)| {
            other != action
                && (devices.any_held(&[key], &[button]) || devices.any_pressed(&[key], &[]))
        });
        let counts = |actions: &Actions| actions.contains(&action) && !is_other_arrow_down;
        if counts(held) || devices.any_held(&[key], &[button]) {
            held_direction += step;
        }
        if counts(pressed) || devices.any_pressed(&[key], &[button]) {
            pressed_direction += step;
        }
    }
    (held_direction, pressed_direction)
}
