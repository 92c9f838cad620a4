//! The numbers that make the movement feel as it does. Speeds are in units a tick.

/// Units of length in one tile.
pub const TILE: i32 = 1024;
/// Steps in one second.
pub const TICKS_PER_SECOND: u32 = 60;

/// Half a pixel. Every sideways length and speed is a multiple of it, and speed changes by one of
/// it a tick, so the player can come to rest exactly on a tile's middle. Replays rely on that.
pub(crate) const STRIDE: i32 = TILE / 32;

pub(crate) const HALF_WIDTH: i32 = 10 * STRIDE;
pub(crate) const TALL: i32 = TILE * 22 / 16;
pub(crate) const SMALL: i32 = TILE * 10 / 16;

/// 11.25 tiles a second, reached in a tenth of a second.
pub(crate) const RUN: i32 = 6 * STRIDE;
pub(crate) const GRAVITY: i32 = 20;
/// Below this vertical speed, gravity is halved while jump is held.
pub(crate) const HANG: i32 = 40;
/// Letting go of jump cuts a rise to this speed.
pub(crate) const CUT: i32 = 110;
/// 20 tiles a second.
pub(crate) const FALL: i32 = 20 * TILE / 60;
/// How far a head that clips a corner is moved round it.
pub(crate) const CORNER: i32 = TILE / 2;

pub(crate) const COYOTE_TICKS: u8 = 6;
pub(crate) const BUFFER_TICKS: u8 = 5;

/// 30 tiles a second.
pub(crate) const DASH: i32 = 16 * STRIDE;
pub(crate) const DASH_TICKS: u8 = 9;
/// From the start of one dash to the earliest next.
pub(crate) const DASH_PERIOD_TICKS: u8 = 24;

pub(crate) const KNOCK: i32 = 11 * STRIDE;
pub(crate) const KNOCK_TICKS: u8 = 10;

pub(crate) const SWIM: i32 = 130;
pub(crate) const SINK: i32 = 90;
pub(crate) const WATER_DRAG: i32 = 30;

/// The vertical speed that follows `speed` in the air. Down is positive.
#[inline]
pub(crate) fn pulled(speed: i32, jump_held: bool) -> i32 {
    let gravity = if jump_held && speed.abs() < HANG { GRAVITY / 2 } else { GRAVITY };
    (speed + gravity).min(FALL)
}

/// The start of a jump that, held throughout, rises to an exact height.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Launch {
    pub speed: i32,
    /// Whole-number speeds overshoot the height a little; the first tick leaves this much out.
    pub excess: i32,
}

impl Launch {
    pub(crate) fn rising(hundredths: i32) -> Self {
        let height = hundredths * TILE / 100;
        let rise = |speed: i32| -> i32 {
            let speeds = std::iter::successors(Some(-speed), |&speed| Some(pulled(speed, true)));
            -speeds.take_while(|&speed| speed < 0).sum::<i32>()
        };
        let speed = (1..TILE).find(|&speed| rise(speed) >= height).unwrap_or(TILE - 1);
        Self { speed, excess: (rise(speed) - height).max(0) }
    }
}
