//! The buttons.

/// The buttons that are held during one tick. Start from `Input::default()`, which holds none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Input {
    /// Negative for left, positive for right.
    pub steer: i8,
    /// Shrinks; with a jump, drops through a platform.
    pub down: bool,
    /// Jumps when first pressed, rises higher while held, and swims.
    pub jump: bool,
    /// Dashes when first pressed.
    pub dash: bool,
    /// Negative to climb up a ladder, positive to climb down.
    pub climb: i8,
    /// Clings to ivy that the player steers into; with a jump, kicks off it.
    pub grip: bool,
    /// Glides while held.
    pub glide: bool,
    /// Grapples the first hook that comes within reach while it is held.
    pub grapple: bool,
}
