//! Reads the keyboard and the pads once a frame, and hands the result to each tick and to the menus.

use bevy::input::InputSystems;
use bevy::prelude::*;

use crate::autoplay::Pilot;
use crate::play::{Intent, Tick};
use crate::screen::Screen;
use crate::settings::{Action, Bindings, Settings, button_label, key_label};

/// How far a stick must lean to count. Up and down take more, so that running never shrinks.
const LEAN: Vec2 = Vec2::new(0.35, 0.65);
const REPEAT_DELAY: f32 = 0.35;
const REPEAT_PERIOD: f32 = 0.09;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Controls>()
        .add_systems(PreUpdate, read.after(InputSystems))
        .add_systems(OnEnter(Screen::Playing), forget_menu_presses)
        .add_systems(
            FixedUpdate,
            intend.in_set(Tick::Intend).run_if(not(resource_exists::<Pilot>)),
        );
}

/// A set of actions.
#[derive(Clone, Copy, Default)]
struct Actions(u16);

impl Actions {
    const fn has(self, action: Action) -> bool {
        self.0 >> action as u16 & 1 == 1
    }

    fn set(&mut self, action: Action, is_in: bool) {
        self.0 = self.0 & !(1 << action as u16) | u16::from(is_in) << action as u16;
    }
}

/// The buttons in this frame.
#[derive(Resource, Default)]
pub(crate) struct Controls {
    held: Actions,
    pressed: Actions,
    /// Presses that no tick has seen yet. A frame may have no tick, and a tap may end within one.
    unseen: Actions,
    /// What the last tick was told.
    told: Actions,
    /// Held since a menu closed, and so not meant for the hero.
    stale: Actions,
    /// The way that is held, with y down. The arrows and the d-pad count however they are bound.
    pub lean: IVec2,
    leaned_for: f32,
    /// A step through a menu: a fresh lean, or the repeat of a long one.
    pub step: IVec2,
    pub confirms: bool,
    pub cancels: bool,
    pub pauses: bool,
    /// While set, letters are text and not actions.
    pub is_typing: bool,
    /// Whether a pad was touched more recently than the keyboard.
    pub uses_pad: bool,
}

impl Controls {
    pub(crate) const fn pressed(&self, action: Action) -> bool {
        self.pressed.has(action)
    }

    /// Uses up this frame's presses, so that nothing else answers them.
    pub(crate) fn swallow(&mut self) {
        (self.pressed, self.step) = (Actions::default(), IVec2::ZERO);
        (self.confirms, self.cancels, self.pauses) = (false, false, false);
    }

    /// The name of an action's first input on the device in use.
    pub(crate) fn label(&self, action: Action, bindings: &Bindings) -> String {
        let button = bindings.buttons.of(action).first().filter(|_| self.uses_pad);
        (button.copied().map(button_label))
            .or_else(|| bindings.keys.of(action).first().copied().map(key_label))
            .unwrap_or_else(|| "-".to_owned())
    }

    /// The names of the inputs that confirm, cancel and pause on the device in use.
    pub(crate) const fn menu_labels(&self) -> [&'static str; 3] {
        if self.uses_pad { ["A", "B", "Start"] } else { ["Enter", "Esc", "Esc"] }
    }
}

fn read(
    keys: Res<ButtonInput<KeyCode>>,
    pads: Query<&Gamepad>,
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    mut controls: ResMut<Controls>,
) {
    let button_held = |button| pads.iter().any(|pad| pad.pressed(button));
    let button_pressed = |button| pads.iter().any(|pad| pad.just_pressed(button));
    let stick = pads.iter().map(Gamepad::left_stick).sum::<Vec2>();
    let ways = [
        (
            Action::Left,
            stick.x < -LEAN.x,
            KeyCode::ArrowLeft,
            GamepadButton::DPadLeft,
            IVec2::NEG_X,
        ),
        (Action::Right, stick.x > LEAN.x, KeyCode::ArrowRight, GamepadButton::DPadRight, IVec2::X),
        (Action::Up, stick.y > LEAN.y, KeyCode::ArrowUp, GamepadButton::DPadUp, IVec2::NEG_Y),
        (Action::Down, stick.y < -LEAN.y, KeyCode::ArrowDown, GamepadButton::DPadDown, IVec2::Y),
    ];

    let (mut held, mut pressed) = (Actions::default(), Actions::default());
    for (action, own_keys) in settings.bindings.keys.iter() {
        let own_keys = || own_keys.iter().copied().filter(|_| !controls.is_typing);
        let buttons = || settings.bindings.buttons.of(action).iter().copied();
        let leans = ways.iter().any(|&(way, leans, ..)| way == action && leans);
        held.set(action, leans || keys.any_pressed(own_keys()) || buttons().any(button_held));
        let is_fresh = leans && !controls.held.has(action);
        pressed.set(
            action,
            is_fresh || keys.any_just_pressed(own_keys()) || buttons().any(button_pressed),
        );
    }

    let (mut lean, mut fresh) = (IVec2::ZERO, IVec2::ZERO);
    for (action, _, key, button, way) in ways {
        // The arrows and the d-pad keep their own meaning in menus.
        let is_rebound = ways.iter().any(|&(other, _, key, button, _)| {
            other != action && (keys.pressed(key) || keys.just_pressed(key) || button_held(button))
        });
        lean += way
            * i32::from(
                held.has(action) && !is_rebound || keys.pressed(key) || button_held(button),
            );
        fresh += way
            * i32::from(
                pressed.has(action) && !is_rebound
                    || keys.just_pressed(key)
                    || button_pressed(button),
            );
    }
    controls.leaned_for =
        if lean == controls.lean { controls.leaned_for + time.delta_secs() } else { 0.0 };
    let repeats = controls.leaned_for > REPEAT_DELAY;
    if repeats {
        controls.leaned_for = REPEAT_DELAY - REPEAT_PERIOD;
    }
    (controls.lean, controls.step) = (lean, if repeats { lean } else { fresh });

    let escapes = keys.just_pressed(KeyCode::Escape);
    controls.cancels = escapes || button_pressed(GamepadButton::East);
    controls.pauses = escapes || button_pressed(GamepadButton::Start);
    controls.confirms = keys.any_just_pressed([KeyCode::Enter, KeyCode::NumpadEnter])
        || button_pressed(GamepadButton::South)
        || pressed.has(Action::Jump) && !controls.cancels && fresh == IVec2::ZERO;
    if keys.get_just_pressed().next().is_some() {
        controls.uses_pad = false;
    } else if stick.length() > LEAN.y
        || pads.iter().any(|pad| pad.get_just_pressed().next().is_some())
    {
        controls.uses_pad = true;
    }
    (controls.held, controls.pressed) = (held, pressed);
    controls.unseen.0 |= pressed.0;
    controls.stale.0 &= held.0;
}

fn forget_menu_presses(mut controls: ResMut<Controls>) {
    (controls.unseen, controls.stale) = (Actions::default(), controls.held);
    for action in [Action::Left, Action::Right, Action::Down] {
        controls.stale.set(action, false);
    }
}

fn intend(mut controls: ResMut<Controls>, mut intent: ResMut<Intent>) {
    let Controls { held, unseen, told, stale, .. } = *controls;
    // A button that was let go and pressed again between two ticks is shown up for one tick first.
    let again = unseen.0 & told.0;
    let now = Actions((held.0 & !stale.0 | unseen.0) & !again);
    (controls.told, controls.unseen) = (now, Actions(again));

    intent.motion.steer = i8::from(now.has(Action::Right)) - i8::from(now.has(Action::Left));
    intent.motion.down = now.has(Action::Down);
    intent.motion.jump = now.has(Action::Jump);
    intent.motion.dash = now.has(Action::Dash);
    (intent.shoot, intent.up) = (now.has(Action::Shoot), now.has(Action::Up));
}
