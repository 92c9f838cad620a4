//! The measures that all geometry is built from. They follow the player's movement.

use keyhollow_motion::mechanics::HUNDREDTHS_PER_TILE;
use keyhollow_world::{Movement, Size};

use super::movement_estimate::{GreatestRise, SureMoves};

/// The columns of a screen.
const SCREEN_WIDTH: i32 = 32;
/// A screen is two jumps high, and this many rows more.
const SCREEN_SPARE_ROWS: i32 = 14;
/// A jump of fewer rows than this does not make screens any lower.
const SCREEN_LEAST_JUMP: i32 = 3;
/// What a screen grows by when gates crowd each other.
const SCREEN_GROWTH: Size = Size::new(4, 2);

/// Lengths in tiles.
#[derive(Clone, Copy, Debug)]
pub(super) struct Dimensions {
    pub sure_moves: SureMoves,
    /// The height of a ledge that takes the double jump.
    pub ledge: i32,
    /// The height of a shaft that is too high for both jumps, and so takes ivy, an updraft or a hook.
    pub shaft: i32,
    /// The height of a chute that no abilities climb.
    pub chute: i32,
    /// One screen.
    pub cell: Size,
}

impl Dimensions {
    pub(super) fn of(movement: Movement) -> Self {
        let GreatestRise { unaided, from_abilities } = GreatestRise::of(movement);
        let jump_rows = unaided / HUNDREDTHS_PER_TILE;
        let ability_rows = (from_abilities + HUNDREDTHS_PER_TILE - 1) / HUNDREDTHS_PER_TILE;
        let too_high = jump_rows + 1;
        Self {
            sure_moves: SureMoves::of(movement),
            // A shrunk player can slip into the foot of the chimney one tile above its floor.
            ledge: too_high + 1,
            shaft: (unaided + from_abilities) / HUNDREDTHS_PER_TILE + 2,
            chute: too_high + ability_rows,
            cell: Size::new(SCREEN_WIDTH, SCREEN_SPARE_ROWS + 2 * jump_rows.max(SCREEN_LEAST_JUMP)),
        }
    }

    /// The same with larger screens, for a world whose gates crowd each other.
    pub(super) fn with_larger_screens(self) -> Self {
        let Size { width, height } = self.cell;
        Self { cell: Size::new(width + SCREEN_GROWTH.width, height + SCREEN_GROWTH.height), ..self }
    }
}
