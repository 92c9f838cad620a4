//! One sentence on how each ability and each device works, for banners, hints and practice.

use keyhollow_world::{Ability, DeviceKind};

use crate::controls::Controls;
use crate::settings::{Action, Settings};

/// An ability or a device, as something to learn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Lesson {
    Ability(Ability),
    Device(DeviceKind),
}

impl Lesson {
    /// What the player calls it.
    const fn title(self) -> &'static str {
        use {Ability::*, DeviceKind::*};
        match self {
            Self::Ability(DoubleJump) => "Double jump",
            Self::Ability(Shrink) => "Shrink",
            Self::Ability(Dash) => "Dash",
            Self::Ability(WallJump) => "Wall jump",
            Self::Ability(Glide) => "Glide",
            Self::Ability(Grapple) => "Grapple",
            Self::Device(Spring) => "Spring",
            Self::Device(Crumble) => "Crumbling ledge",
            Self::Device(Mover) => "Moving platform",
            Self::Device(Updraft) => "Updraft",
            Self::Device(Ladder) => "Ladder",
            Self::Device(Ivy) => "Ivy",
            Self::Device(Hook) => "Hook",
            Self::Device(Jet) => "Jet",
            Self::Device(Saw) => "Saw",
            Self::Device(Refill) => "Refill",
            Self::Device(Current) => "Current",
            Self::Device(Switch) => "Switch",
        }
    }

    /// How to use it, with the player's own buttons.
    pub(crate) fn advice(self, controls: &Controls, settings: &Settings) -> String {
        use {Ability::*, DeviceKind::*};
        let label = |action| controls.label(action, &settings.bindings);
        let [up, down, jump, dash, glide, grapple] =
            [Action::Up, Action::Down, Action::Jump, Action::Dash, Action::Glide, Action::Grapple]
                .map(label);
        match self {
            Self::Ability(DoubleJump) => format!("Press {jump} again in the air."),
            Self::Ability(Shrink) => format!("Hold {down} to fit through crawlways."),
            Self::Ability(Dash) => {
                format!("Press {dash} to dash over gaps and through cracked walls.")
            }
            Self::Ability(WallJump) => {
                format!("Jump at ivy to cling, and press {jump} to kick off.")
            }
            Self::Ability(Glide) => format!("Hold {glide} in the air to fall slowly."),
            Self::Ability(Grapple) => format!("Press {grapple} to fly to a hook ahead."),
            Self::Device(Spring) => "It throws you up. Steer on the way.".to_owned(),
            Self::Device(Crumble) => "It falls soon after you land. Keep moving.".to_owned(),
            Self::Device(Mover) => "It waits at each end. Step on, and ride.".to_owned(),
            Self::Device(Updraft) => format!("Hold {glide} in it to rise."),
            Self::Device(Ladder) => format!("{up} and {down} to climb, {jump} to leap off."),
            Self::Device(Ivy) => {
                format!("Steer into it to cling. {jump} kicks off, {down} lets go.")
            }
            Self::Device(Hook) => format!("Face it and press {grapple}. Press again for the next."),
            Self::Device(Jet) => "It sputters before it burns. Pass while it rests.".to_owned(),
            Self::Device(Saw) => "It keeps to its track. Watch it, then pass.".to_owned(),
            Self::Device(Refill) => "It gives back your second jump and your dash.".to_owned(),
            Self::Device(Current) => format!("It carries a swimmer along. Hold {jump} to rise."),
            Self::Device(Switch) => "Its button turns the blocks on or off for a time.".to_owned(),
        }
    }

    /// Its title and its advice, as one line.
    pub(crate) fn line(self, controls: &Controls, settings: &Settings) -> String {
        format!("{}: {}", self.title(), self.advice(controls, settings))
    }
}
