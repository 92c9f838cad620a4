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
}
