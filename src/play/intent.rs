//! What the player asks for. The keyboard, the pad and autoplay all write the same thing.

use bevy::prelude::*;
use keyhollow_motion::Input;

use super::Ware;

/// The buttons held during this tick, and a choice made in a menu.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Intent {
    /// The buttons that move the hero.
    pub motion: Input,
    /// Fires, again and again while held.
    pub shoot: bool,
    /// Aims up while held. When first pressed, uses a lever, a teleporter or a shrine.
    pub up: bool,
    /// Stays until the rules have carried it out or refused it.
    pub order: Option<MenuOrder>,
}

/// A choice made in a menu. The rules refuse one that is not allowed where the hero stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MenuOrder {
    /// Go back to the last shrine, or to the spawn.
    ReturnToShrine,
    /// Go from one fast-travel stop to the stop with this index in the world's things.
    TravelTo(usize),
    /// Buy something at a shrine.
    Buy(Ware),
}
