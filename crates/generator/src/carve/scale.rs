//! The measures that all geometry is built from. They follow the player's jump.

use keyhollow_world::{Movement, Size};
use serde::Deserialize;

use crate::reader::Amount;

/// The config's `movement`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct MovementConfig {
    /// Below 2.5 tiles no platform leaves room to stand under it; above 5 a ledge too high no
    /// longer fits on the screen.
    jump_height: Amount<2500, 5000>,
}

impl Default for MovementConfig {
    fn default() -> Self {
        Self { jump_height: Amount::from_thousandths(3400) }
    }
}

impl MovementConfig {
    /// The second jump is nine tenths of the first.
    pub(crate) fn movement(&self) -> Movement {
        let jump = (self.jump_height.thousandths() + 5) / 10;
        Movement::new(f64::from(jump) / 100.0, f64::from(jump * 19 / 10) / 100.0)
            .expect("every allowed jump height is a valid movement")
    }
}

/// Lengths in tiles.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scale {
    /// The highest step that one jump makes with a quarter of a tile to spare.
    pub rise: i32,
    /// A ledge that takes the double jump. It is two over the jump, since a shrunk player can slip
    /// into the foot of its chimney one tile above the floor.
    pub ledge: i32,
    /// A chute that both jumps together cannot climb.
    pub chute: i32,
    /// One screen.
    pub cell: Size,
}

impl Scale {
    pub(crate) fn of(movement: Movement) -> Self {
        let jump = movement.jump() / 100;
        Self {
            rise: (movement.jump() - 25) / 100,
            ledge: jump + 2,
            chute: jump + (movement.air_jump() + 99) / 100 + 1,
            cell: Size::new(32, 14 + 2 * jump.max(3)),
        }
    }

    /// The same with larger screens, for a world whose gates crowd each other.
    pub(crate) fn roomier(self) -> Self {
        Self { cell: Size::new(self.cell.width + 4, self.cell.height + 2), ..self }
    }
}
