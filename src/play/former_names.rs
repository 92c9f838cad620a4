//! Former names of public items, so that programs that use them keep working.
//!
//! A type alias cannot stand for a constructor, or for an enum in `use Enum::Variant`. Those items
//! are re-exported instead, though the compiler gives no warning for a deprecated re-export.

#[deprecated(note = "renamed to `EnemyState`")]
pub use super::EnemyState as Mood;
#[deprecated(note = "renamed to `EventKind`")]
pub use super::EventKind as Happening;
#[deprecated(note = "renamed to `MenuOrder`")]
pub use super::MenuOrder as Order;
#[deprecated(note = "renamed to `PartOfWorld`")]
pub use super::PartOfWorld as Staged;
#[deprecated(note = "renamed to `ThingIndex`")]
pub use super::ThingIndex as Fixture;

/// The former name of [`GameEvent`](super::GameEvent).
#[deprecated(note = "renamed to `GameEvent`")]
pub type Cue = super::GameEvent;

/// The former name of [`DoorReveal`](super::DoorReveal).
#[deprecated(note = "renamed to `DoorReveal`")]
pub type Spotlight = super::DoorReveal;

/// The former name of [`CurrentWorld`](super::CurrentWorld).
#[deprecated(note = "renamed to `CurrentWorld`")]
pub type Stage = super::CurrentWorld;
