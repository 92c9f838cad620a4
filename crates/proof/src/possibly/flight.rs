//! The best that a player in the air can be doing in one tile, and what may come of it.
//!
//! Heights are those of the soles, in the units of the movement, and grow upward. Times are the
//! distance that a run covers in them, so crossing a column takes [`TILE`].

use keyhollow_motion::TILE;

use super::MovementLimits;

/// What a tile lets the soles do.
#[derive(Clone, Copy, Debug)]
pub(super) struct Band {
    /// The height of its bottom.
    pub bottom: i32,
    /// The least height at which the player is unhurt.
    pub lowest: i32,
    /// The greatest height at which the body is clear of the ceiling.
    pub highest: i32,
}

/// A bound on a flight, at the moment when the player came into the column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Flight {
    /// 1 if the player came in from the left, -1 if from the right.
    pub heading: i8,
    has_air_jump: bool,
    has_dash: bool,
    stage: Stage,
    /// The player has been rising, or falling, for at least this long. Below zero, it is how far
    /// the player may still go before that begins.
    time: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    /// The rise began no lower than `from`, ends no higher than `cap`, and lasts no more than
    /// `longest`.
    Rising { from: i32, cap: i32, longest: i32 },
    /// The player is no higher than this.
    Falling { height: i32 },
}

/// A rank among flights: see [`Flight::promise`].
pub(super) type Promise = (bool, bool, bool, i32);

impl Flight {
    /// All that can follow for a player who may gain `rise` over the bottom of a tile, from a point
    /// `ahead` of where the column is entered. The dash is unspent.
    pub(super) fn launches(
        (heading, ahead): (i8, i32),
        rise: i32,
        has_air_jump: bool,
        band: Band,
        limits: &MovementLimits,
    ) -> impl Iterator<Item = Self> + use<> {
        let (bound, cap) = (&limits.flight, band.bottom + rise);
        let (from, longest) = (band.bottom - bound.lead_depth, bound.rising_time(rise));
        let (has_dash, time) = (bound.dash > 0, -ahead - bound.lead);
        let stage = Stage::Rising { from, cap, longest };
        let jump = Self { heading, has_air_jump, has_dash, stage, time };
        // A dash that starts on a floor is given back by that floor.
        let stage = Stage::Falling { height: cap.min(band.highest) };
        let dash = Self { stage, time: time - bound.dash, ..jump };
        [jump].into_iter().chain(has_dash.then_some(dash))
    }

    /// Whether all that can come of `other` can come of this.
    #[inline]
    pub(super) fn covers(&self, other: &Self) -> bool {
        use Stage::*;
        let is_as_high = match (self.stage, other.stage) {
            (Falling { height }, Falling { height: lower }) => height >= lower,
            (Rising { from, cap, longest }, Rising { from: f, cap: c, longest: l }) => {
                from <= f && cap >= c && longest >= l
            }
            _ => false,
        };
        is_as_high
            & (self.heading == other.heading)
            & (self.time <= other.time)
            & (self.has_air_jump >= other.has_air_jump)
            & (self.has_dash >= other.has_dash)
    }

    /// About how much may come of it. The flood spreads the best first, so that most others are
    /// covered before they have been spread.
    #[inline]
    pub(super) fn promise(&self) -> Promise {
        let (is_rising, height) = match self.stage {
            Stage::Rising { cap, .. } => (true, cap),
            Stage::Falling { height } => (false, height),
        };
        (self.has_air_jump, self.has_dash, is_rising, height - self.time)
    }

    /// The greatest height that can still be reached, with the second jump.
    #[inline]
    pub(super) fn peak(&self, band: Band, limits: &MovementLimits) -> i32 {
        let height = match self.stage {
            Stage::Rising { cap, .. } => cap,
            Stage::Falling { height } => height.min(band.highest),
        };
        height + if self.has_air_jump { limits.air_rise } else { 0 }
    }

    /// Whether the player may still be on the way up, in this flight or by the second jump.
    #[inline]
    pub(super) const fn may_rise(&self) -> bool {
        self.has_air_jump || matches!(self.stage, Stage::Rising { .. })
    }

    /// Whether the player may rise into the row above.
    #[inline]
    pub(super) const fn goes_up(&self, band: Band) -> bool {
        matches!(self.stage, Stage::Rising { cap, .. } if cap >= band.bottom + TILE)
    }

    /// Whether the player may sink into the row below.
    #[inline]
    pub(super) const fn goes_down(&self) -> bool {
        matches!(self.stage, Stage::Falling { .. })
    }

    /// What it may turn into within the tile: a fall, a second jump or a dash.
    #[inline]
    pub(super) fn changes(&self, band: Band, limits: &MovementLimits) -> [Option<Self>; 2] {
        let bound = &limits.flight;
        let height = match self.stage {
            Stage::Falling { height } => height,
            Stage::Rising { from, cap, longest } => {
                // The higher the top, the longer the rise. So a low ceiling shortens the flight.
                let height = cap.min(band.highest);
                let time = (self.time - bound.rising_time(height - from).min(longest)).max(-TILE);
                return [Some(Self { stage: Stage::Falling { height }, time, ..*self }), None];
            }
        };
        if height < band.lowest || !(self.has_air_jump || self.has_dash) {
            return [None; 2];
        }
        // Either may be put off until the soles are at their lowest, or the column is crossed.
        let latest = bound.falling_time(bound.sunk_after(self.time) + height - band.lowest);
        let (put_off, height) = ((latest - self.time).clamp(0, TILE), height.min(band.highest));
        let jump = self.has_air_jump.then(|| {
            let (cap, longest) = (height + limits.air_rise, limits.air_time);
            let stage = Stage::Rising { from: band.lowest.min(height), cap, longest };
            Self { has_air_jump: false, stage, time: -put_off, ..*self }
        });
        let (stage, time) = (Stage::Falling { height }, -put_off - bound.dash);
        [jump, self.has_dash.then_some(Self { has_dash: false, stage, time, ..*self })]
    }

    /// The flight on entering the next column to one side, if the player can get there in this row.
    /// `saved` is the time that a slip round a corner may save.
    #[inline]
    pub(super) fn cross(
        &self,
        (side, saved): (i8, i32),
        band: Band,
        limits: &MovementLimits,
    ) -> Option<Self> {
        let bound = &limits.flight;
        // Turning back takes no time, since the player may only just have come in.
        let time = self.time + if side == self.heading { TILE - saved } else { 0 };
        match self.stage {
            Stage::Rising { from, cap, longest } => {
                let most = bound.rising_time(cap.min(band.highest) - from).min(longest);
                (time <= most + bound.tick()).then_some(Self { heading: side, time, ..*self })
            }
            Stage::Falling { height } => {
                let height = height - bound.sunk_after(time) + bound.sunk_after(self.time);
                let stage = Stage::Falling { height: height.min(band.highest) };
                let time = time.min(bound.steady_time());
                (height >= band.bottom).then_some(Self { heading: side, stage, time, ..*self })
            }
        }
    }
}
