//! Tells the menus and the map what the mouse does on the HUD's nodes.
//!
//! Bevy's picking sends each event to the node under the pointer, and then up through its parents.

use bevy::input::mouse::MouseScrollUnit;
use bevy::prelude::*;

use super::HudRoot;
use crate::controls::{Controls, MouseAction};

/// A touchpad scrolls by pixels. So many of them count as one notch of a wheel.
const PIXELS_PER_NOTCH: f32 = 40.0;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(press).add_observer(hover).add_observer(scroll).add_observer(drag);
}

/// What the left button means on a node.
#[derive(Component)]
pub(super) struct OnClick(pub MouseAction);

/// What moving the pointer over a node means.
#[derive(Component)]
pub(super) struct OnHover(pub MouseAction);

fn press(
    mut press: On<Pointer<Press>>,
    targets: Query<&OnClick>,
    root: Single<Entity, With<HudRoot>>,
    mut controls: ResMut<Controls>,
) {
    let action = match (press.button, targets.get(press.entity)) {
        (PointerButton::Primary, Ok(&OnClick(action))) => action,
        (PointerButton::Secondary, _) if press.entity == *root => MouseAction::Back,
        _ => return,
    };
    controls.menu.mouse.push(action);
    press.propagate(false);
}

/// Only a pointer that moves counts, so one that rests on a menu does not fight the keys.
fn hover(moved: On<Pointer<Move>>, targets: Query<&OnHover>, mut controls: ResMut<Controls>) {
    if let Ok(&OnHover(action)) = targets.get(moved.entity) {
        controls.menu.mouse.push(action);
    }
}

fn scroll(
    scroll: On<Pointer<Scroll>>,
    root: Single<Entity, With<HudRoot>>,
    mut controls: ResMut<Controls>,
    mut notches: Local<f32>,
) {
    if scroll.entity != *root {
        return;
    }
    *notches -= match scroll.unit {
        MouseScrollUnit::Line => scroll.y,
        MouseScrollUnit::Pixel => scroll.y / PIXELS_PER_NOTCH,
    };
    if notches.abs() >= 1.0 {
        controls.menu.mouse.push(MouseAction::Wheel(notches.signum() as i32));
        *notches = 0.0;
    }
}

/// Bevy's own `Drag` goes to the node that was pressed, which a map's markers do not outlive.
fn drag(
    moved: On<Pointer<Move>>,
    root: Single<Entity, With<HudRoot>>,
    buttons: Res<ButtonInput<MouseButton>>,
    scale: Res<UiScale>,
    mut controls: ResMut<Controls>,
) {
    // In the frame of the press, the pointer may still have been on its way there.
    let is_held = buttons.pressed(MouseButton::Left) && !buttons.just_pressed(MouseButton::Left);
    if moved.entity == *root && is_held {
        controls.menu.mouse.push(MouseAction::Drag(moved.delta / scale.0));
    }
}
