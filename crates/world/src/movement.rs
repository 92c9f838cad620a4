//! How the player of a world runs, jumps and dashes.

use std::ops::RangeInclusive;

/// In hundredths of a tile a second.
const RUN_SPEEDS: RangeInclusive<f64> = 750.0..=1500.0;
/// In hundredths of a second.
const JUMP_TIMES: RangeInclusive<f64> = 20.0..=60.0;
/// In hundredths of a tile.
const DASH_LENGTHS: RangeInclusive<f64> = 300.0..=800.0;
/// With less the player floats. With more, a high jump would cross a whole tile in one tick.
const GRAVITIES: RangeInclusive<i32> = 8..=48;

/// The figures of a world's movement.
///
/// Each is a whole number of hundredths, so that every platform agrees on them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Movement {
    jump: i32,
    double_jump: i32,
    run_speed: i32,
    jump_time: Option<i32>,
    dash_length: i32,
}

fn hundredths(whole: f64) -> f64 {
    (whole * 100.0).round()
}

/// Figures that no player can have.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum MovementError {
    /// The jump is out of range.
    #[error("movement.jump is {0}; it must be from 1 to 10 tiles")]
    Jump(f64),
    /// The double jump is out of range.
    #[error("movement.double_jump is {0}; it must be from 0.5 to 10 tiles more than movement.jump")]
    DoubleJump(f64),
    /// The speed of a run is out of range.
    #[error("movement.run_speed is {0}; it must be from 7.5 to 15 tiles a second")]
    RunSpeed(f64),
    /// The time to the top of a jump is out of range.
    #[error("movement.jump_seconds is {0}; it must be from 0.2 to 0.6")]
    JumpSeconds(f64),
    /// The time to the top of a jump does not suit its height.
    #[error(
        "movement.jump_seconds is {seconds}, and a jump of {height} tiles needs from {least} to \
         {most}; change jump_seconds or the jump's height"
    )]
    #[non_exhaustive]
    JumpSecondsForHeight {
        /// The time that was given.
        seconds: f64,
        /// The height of the jump, in tiles.
        height: f64,
        /// The least time that suits it.
        least: f64,
        /// The most time that suits it.
        most: f64,
    },
    /// The length of a dash is out of range.
    #[error("movement.dash_length is {0}; it must be from 3 to 8 tiles")]
    DashLength(f64),
}

impl Movement {
    /// A movement with these greatest rises, in tiles, and the usual run, gravity and dash.
    pub fn new(jump: f64, double_jump: f64) -> Result<Self, MovementError> {
        if !(100.0..=1000.0).contains(&hundredths(jump)) {
            return Err(MovementError::Jump(jump));
        }
        if !(50.0..=1000.0).contains(&(hundredths(double_jump) - hundredths(jump))) {
            return Err(MovementError::DoubleJump(double_jump));
        }
        Ok(Self {
            jump: hundredths(jump) as i32,
            double_jump: hundredths(double_jump) as i32,
            ..Self::default()
        })
    }

    /// This movement with another speed of running, in tiles a second.
    pub fn with_run_speed(self, speed: f64) -> Result<Self, MovementError> {
        let is_fit = RUN_SPEEDS.contains(&hundredths(speed));
        let changed = Self { run_speed: hundredths(speed) as i32, ..self };
        is_fit.then_some(changed).ok_or(MovementError::RunSpeed(speed))
    }

    /// This movement with the gravity that brings a held jump to its top in some seconds.
    pub fn with_jump_seconds(self, seconds: f64) -> Result<Self, MovementError> {
        if !JUMP_TIMES.contains(&hundredths(seconds)) {
            return Err(MovementError::JumpSeconds(seconds));
        }
        let taking = |time| Self { jump_time: Some(time), ..self };
        let suits = |&time: &i32| GRAVITIES.contains(&taking(time).gravity());
        if suits(&(hundredths(seconds) as i32)) {
            return Ok(taking(hundredths(seconds) as i32));
        }
        let mut times = (*JUMP_TIMES.start() as i32..=*JUMP_TIMES.end() as i32).filter(suits);
        let whole = |hundredths: Option<i32>| f64::from(hundredths.unwrap_or_default()) / 100.0;
        let (least, most) = (whole(times.clone().next()), whole(times.next_back()));
        let height = whole(Some(self.jump));
        Err(MovementError::JumpSecondsForHeight { seconds, height, least, most })
    }

    /// This movement with another length of dash, in tiles.
    pub fn with_dash_length(self, tiles: f64) -> Result<Self, MovementError> {
        let is_fit = DASH_LENGTHS.contains(&hundredths(tiles));
        let changed = Self { dash_length: hundredths(tiles) as i32, ..self };
        is_fit.then_some(changed).ok_or(MovementError::DashLength(tiles))
    }

    /// The speed of a run, in hundredths of a tile a second.
    pub const fn run_speed(self) -> i32 {
        self.run_speed
    }

    /// The time to the top of a jump in hundredths of a second, if that is what sets the gravity.
    pub const fn jump_time(self) -> Option<i32> {
        self.jump_time
    }

    /// The length of a dash, in hundredths of a tile.
    pub const fn dash_length(self) -> i32 {
        self.dash_length
    }

    /// How much faster the player falls with each tick, in 1024ths of a tile a tick.
    #[doc(hidden)]
    pub const fn gravity(self) -> i32 {
        let Some(time) = self.jump_time else { return 20 };
        // A rise of h in t ticks takes a gravity of 2h / t². Hanging at the top adds one tick.
        let tenths_of_ticks = 6 * time - 10;
        let square = tenths_of_ticks * tenths_of_ticks;
        (2 * 1024 * self.jump + square / 2) / square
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
        Self { jump: 340, double_jump: 646, run_speed: 1125, jump_time: None, dash_length: 450 }
    }
}
