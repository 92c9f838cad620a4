//! Which key or button does what. Keys go by their place on the keyboard, not by their letter.

use std::collections::BTreeMap;
use std::fmt::Debug;

use bevy::prelude::*;
use bevy::reflect::enums::{DynamicEnum, DynamicVariant};
use bevy::reflect::{FromReflect, Typed};
use serde::{Deserialize, Serialize};

/// Something that a key or a button can be bound to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Action {
    Left,
    Right,
    Up,
    Down,
    Jump,
    Shoot,
    Dash,
    Glide,
    Grapple,
    Minimap,
    Map,
    NewWorld,
    Restart,
}

/// The actions that a settings file of version 1 does not know.
const LATER_ACTIONS: [Action; 2] = [Action::Glide, Action::Grapple];
/// One of those gets the first of these that is free, if the file has other uses for all its own.
const SPARE_KEYS: [KeyCode; 8] = {
    use KeyCode::*;
    [KeyG, KeyH, KeyB, KeyN, KeyQ, KeyE, KeyU, KeyI]
};
const SPARE_BUTTONS: [GamepadButton; 9] = {
    use GamepadButton::*;
    [
        LeftTrigger,
        LeftTrigger2,
        RightTrigger,
        RightTrigger2,
        East,
        West,
        North,
        RightThumb,
        LeftThumb,
    ]
};

impl Action {
    pub(crate) const fn label(self) -> &'static str {
        match self {
            Self::Left => "Left",
            Self::Right => "Right",
            Self::Up => "Use, climb, aim up",
            Self::Down => "Shrink, drop, climb down",
            Self::Jump => "Jump",
            Self::Shoot => "Shoot",
            Self::Dash => "Dash",
            Self::Glide => "Glide",
            Self::Grapple => "Grapple",
            Self::Minimap => "Minimap",
            Self::Map => "Full map",
            Self::NewWorld => "New world",
            Self::Restart => "This world again",
        }
    }
}

/// The keys and buttons of every action. Esc and Start always open the menu.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "WrittenBindings", into = "WrittenBindings")]
pub(crate) struct Bindings {
    pub(crate) keys: DeviceBindings<KeyCode>,
    pub(crate) buttons: DeviceBindings<GamepadButton>,
}

/// The inputs of one device, by action.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct DeviceBindings<T>(BTreeMap<Action, Vec<T>>);

impl Default for Bindings {
    fn default() -> Self {
        use {GamepadButton as Pad, KeyCode::*};
        let all: [(_, &[_], &[_]); _] = [
            (Action::Left, &[ArrowLeft, KeyA], &[Pad::DPadLeft]),
            (Action::Right, &[ArrowRight, KeyD], &[Pad::DPadRight]),
            (Action::Up, &[ArrowUp, KeyW], &[Pad::DPadUp]),
            (Action::Down, &[ArrowDown, KeyS], &[Pad::DPadDown]),
            (Action::Jump, &[Space, KeyZ], &[Pad::South]),
            (Action::Shoot, &[KeyX, KeyJ], &[Pad::West]),
            (
                Action::Dash,
                &[KeyC, ShiftLeft, ShiftRight],
                &[Pad::RightTrigger, Pad::RightTrigger2],
            ),
            (Action::Glide, &[KeyV, KeyK], &[Pad::LeftTrigger2]),
            (Action::Grapple, &[KeyF, KeyL], &[Pad::East, Pad::LeftTrigger]),
            (Action::Minimap, &[KeyM], &[Pad::North]),
            (Action::Map, &[Tab], &[Pad::Select]),
            (Action::NewWorld, &[KeyR], &[]),
            (Action::Restart, &[Backspace], &[]),
        ];
        Self {
            keys: DeviceBindings(
                all.iter().map(|&(action, keys, _)| (action, keys.to_vec())).collect(),
            ),
            buttons: DeviceBindings(
                all.iter().map(|&(action, _, pad)| (action, pad.to_vec())).collect(),
            ),
        }
    }
}

impl<T: Copy + PartialEq + Debug> DeviceBindings<T> {
    pub(crate) fn iter(&self) -> impl Iterator<Item = (Action, &[T])> {
        self.0.iter().map(|(&action, inputs)| (action, inputs.as_slice()))
    }

    pub(crate) fn of(&self, action: Action) -> &[T] {
        self.0.get(&action).map_or(&[], Vec::as_slice)
    }

    /// Makes `input` an action's first. An action that had it gets the old one in exchange.
    pub(crate) fn bind(&mut self, action: Action, input: T) {
        let old = self.of(action).first().copied();
        for inputs in self.0.values_mut() {
            *inputs = (inputs.iter())
                .filter_map(|&known| if known == input { old } else { Some(known) })
                .collect();
        }
        match self.0.entry(action).or_default() {
            inputs if inputs.is_empty() => inputs.push(input),
            inputs => inputs[0] = input,
        }
    }

    fn names(&self) -> BTreeMap<Action, Vec<String>> {
        let names = |inputs: &[T]| inputs.iter().map(|input| format!("{input:?}")).collect();
        self.iter().map(|(action, inputs)| (action, names(inputs))).collect()
    }
}

impl<T: FromReflect + Typed + Copy + PartialEq> DeviceBindings<T> {
    /// Replaces the inputs of the actions that are named.
    fn read(&mut self, names: BTreeMap<Action, Vec<String>>, spares: &[T]) -> Result<(), String> {
        let unnamed = LATER_ACTIONS.map(|action| Some(action).filter(|it| !names.contains_key(it)));
        for (action, names) in names {
            let input = |name: &String| {
                named(name).ok_or_else(|| format!("no key or button is called {name:?}"))
            };
            self.0.insert(action, names.iter().map(input).collect::<Result<_, _>>()?);
        }
        unnamed.into_iter().flatten().for_each(|action| self.give_way(action, spares));
        Ok(())
    }

    /// Takes from an action the inputs that another has too, and leaves it a spare if none remains.
    fn give_way(&mut self, action: Action, spares: &[T]) {
        let mut inputs = self.0.remove(&action).unwrap_or_default();
        let is_free = |input: &T| self.0.values().all(|taken| !taken.contains(input));
        inputs.retain(is_free);
        if inputs.is_empty() {
            inputs.extend(spares.iter().copied().find(is_free));
        }
        self.0.insert(action, inputs);
    }
}

/// The key or button with this name in Bevy.
fn named<T: FromReflect + Typed>(name: &str) -> Option<T> {
    T::type_info().as_enum().ok()?.variant(name)?.as_unit_variant().ok()?;
    T::from_reflect(&DynamicEnum::new(name, DynamicVariant::Unit))
}

/// Whether a key or button has a name that the settings file can hold.
pub(crate) fn can_be_stored<T: FromReflect + Typed + Debug>(input: &T) -> bool {
    named::<T>(&format!("{input:?}")).is_some()
}

/// Bindings as the settings file spells them.
#[derive(Default, Serialize, Deserialize)]
#[serde(rename = "Names", default, deny_unknown_fields)]
struct WrittenBindings {
    keys: BTreeMap<Action, Vec<String>>,
    buttons: BTreeMap<Action, Vec<String>>,
}

impl From<Bindings> for WrittenBindings {
    fn from(bindings: Bindings) -> Self {
        Self { keys: bindings.keys.names(), buttons: bindings.buttons.names() }
    }
}

impl TryFrom<WrittenBindings> for Bindings {
    type Error = String;

    fn try_from(names: WrittenBindings) -> Result<Self, String> {
        let mut bindings = Self::default();
        bindings.keys.read(names.keys, &SPARE_KEYS)?;
        bindings.buttons.read(names.buttons, &SPARE_BUTTONS)?;
        Ok(bindings)
    }
}

/// A key as it is printed on a US keyboard.
pub(crate) fn key_label(key: KeyCode) -> String {
    let name = format!("{key:?}");
    let bare = ["Key", "Digit", "Arrow"].iter().find_map(|prefix| name.strip_prefix(prefix));
    let sided = |side, letter| Some(format!("{letter}-{}", name.strip_suffix(side)?));
    (bare.map(str::to_owned).or_else(|| sided("Left", 'L')).or_else(|| sided("Right", 'R')))
        .unwrap_or(name)
}

/// A button as it is printed on an Xbox pad.
pub(crate) fn button_label(button: GamepadButton) -> String {
    let label = match button {
        GamepadButton::South => "A",
        GamepadButton::East => "B",
        GamepadButton::West => "X",
        GamepadButton::North => "Y",
        GamepadButton::LeftTrigger => "LB",
        GamepadButton::RightTrigger => "RB",
        GamepadButton::LeftTrigger2 => "LT",
        GamepadButton::RightTrigger2 => "RT",
        _ => return format!("{button:?}").replace("DPad", ""),
    };
    label.to_owned()
}
