//! Former names of public items, so that programs that use them keep working. Enums are
//! re-exported, since `use Enum::Variant` does not work through a type alias.

#[deprecated(note = "renamed to `GateStatus`")]
pub use crate::GateStatus as Lock;
#[deprecated(note = "renamed to `MapMarker`")]
pub use crate::MapMarker as Sign;

/// The former name of [`MapMarkers`](crate::MapMarkers).
#[deprecated(note = "renamed to `MapMarkers`")]
pub type Chart = crate::MapMarkers;

/// The former name of [`Autopilot`](crate::Autopilot).
#[deprecated(note = "renamed to `Autopilot`")]
pub type Pilot = crate::Autopilot;

/// The former name of [`Regenerator`](crate::Regenerator).
#[deprecated(note = "renamed to `Regenerator`")]
pub type Workbench = crate::Regenerator;
