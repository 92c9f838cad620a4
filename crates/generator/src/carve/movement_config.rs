//! The `movement` section of a config.

use keyhollow_world::Movement;
use serde::Deserialize;

use super::dimensions::Dimensions;
use crate::reader::{Amount, some_if_written};

/// What both jumps must have to spare over a ledge, in hundredths of a tile.
const LEDGE_MARGIN: i32 = 40;
/// With shorter hops, ways cannot be built over pits or from platform to platform.
const SHORTEST_HOP: i32 = 2;

/// A movement that worlds can be built for.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(try_from = "WrittenMovement")]
pub(crate) struct MovementConfig(Movement);

/// The section as it is written.
#[derive(Deserialize)]
#[serde(rename = "MovementConfig", default, deny_unknown_fields)]
struct WrittenMovement {
    run_speed: Amount<7500, 15_000>,
    /// Below 2.5 tiles no platform leaves room to stand under it; above 5 a ledge too high no
    /// longer fits on the screen.
    jump_height: Amount<2500, 5000>,
    #[serde(deserialize_with = "some_if_written")]
    jump_seconds: Option<Amount<200, 600>>,
    #[serde(deserialize_with = "some_if_written")]
    double_jump_height: Option<Amount<1500, 5000>>,
    dash_length: Amount<3000, 8000>,
}

impl MovementConfig {
    pub(crate) fn movement(&self) -> Movement {
        self.0
    }
}

impl Default for WrittenMovement {
    fn default() -> Self {
        let usual = Movement::default();
        Self {
            run_speed: Amount::from_thousandths(10 * usual.run_speed()),
            jump_height: Amount::from_thousandths(10 * usual.jump()),
            jump_seconds: None,
            double_jump_height: None,
            dash_length: Amount::from_thousandths(10 * usual.dash_length()),
        }
    }
}

impl TryFrom<WrittenMovement> for MovementConfig {
    type Error = String;

    fn try_from(written: WrittenMovement) -> Result<Self, String> {
        let jump = hundredths(written.jump_height);
        let second_jump = written.double_jump_height.map_or(jump * 9 / 10, hundredths);
        let movement = Movement::new(whole(jump), whole(jump + second_jump))
            .and_then(|it| it.with_run_speed(whole(hundredths(written.run_speed))))
            .and_then(|it| it.with_dash_length(whole(hundredths(written.dash_length))))
            .and_then(|it| match written.jump_seconds {
                Some(seconds) => it.with_jump_seconds(whole(hundredths(seconds))),
                None => Ok(it),
            })
            .map_err(|error| error.to_string())?;
        check(movement)?;
        Ok(Self(movement))
    }
}

/// Refuses figures that are each within their limits, but do not work together.
fn check(movement: Movement) -> Result<(), String> {
    let Dimensions { ledge, sure_moves, .. } = Dimensions::of(movement);
    let least = 100 * ledge + LEDGE_MARGIN - movement.jump();
    if movement.air_jump() < least {
        return Err(format!(
            "double_jump_height is {}, and with a jump_height of {} it must be at least {}, to get \
             up a ledge of {ledge} tiles",
            whole(movement.air_jump()),
            whole(movement.jump()),
            whole(least)
        ));
    }
    if sure_moves.hop < SHORTEST_HOP {
        return Err(format!(
            "with a run_speed of {}, a jump is at its top before it has gone {SHORTEST_HOP} tiles; \
             raise run_speed or jump_seconds",
            whole(movement.run_speed())
        ));
    }
    Ok(())
}

/// A figure of the movement counts to two places.
fn hundredths<const MIN: i32, const MAX: i32>(amount: Amount<MIN, MAX>) -> i32 {
    (amount.thousandths() + 5) / 10
}

fn whole(hundredths: i32) -> f64 {
    f64::from(hundredths) / 100.0
}
