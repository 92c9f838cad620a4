//! How high the player of a world jumps.

/// The greatest rise of a jump, and of a jump with a second one at its top.
///
/// Heights are whole hundredths of a tile, so that every platform agrees on them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Movement {
    jump: i32,
    double_jump: i32,
}

/// Heights that no player can have.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum MovementError {
    /// The jump is out of range.
    #[error("movement.jump is {0}; it must be from 1 to 10 tiles")]
    Jump(f64),
    /// The double jump is out of range.
    #[error("movement.double_jump is {0}; it must be from 0.5 to 10 tiles more than movement.jump")]
    DoubleJump(f64),
}

impl Movement {
    /// A movement with these greatest rises, in tiles.
    pub fn new(jump: f64, double_jump: f64) -> Result<Self, MovementError> {
        let hundredths = |tiles: f64| (tiles * 100.0).round();
        if !(100.0..=1000.0).contains(&hundredths(jump)) {
            return Err(MovementError::Jump(jump));
        }
        if !(50.0..=1000.0).contains(&(hundredths(double_jump) - hundredths(jump))) {
            return Err(MovementError::DoubleJump(double_jump));
        }
        Ok(Self { jump: hundredths(jump) as i32, double_jump: hundredths(double_jump) as i32 })
    }

    /// The greatest rise of one jump, in hundredths of a tile.
    pub const fn jump(self) -> i32 {
        self.jump
    }

    /// The greatest rise of both jumps together, in hundredths of a tile.
    pub const fn double_jump(self) -> i32 {
        self.double_jump
    }

    /// The greatest rise of the second jump alone, in hundredths of a tile.
    pub const fn air_jump(self) -> i32 {
        self.double_jump - self.jump
    }
}

impl Default for Movement {
    fn default() -> Self {
        Self { jump: 340, double_jump: 646 }
    }
}
