//! The carver's estimate of the movement, drawn from the figures and bounds of `keyhollow_motion`.
//!
//! Ways are built of less than a person surely does, and gates of more than any input possibly
//! does. The proof still has the last word on both.

use keyhollow_motion::mechanics::{Bound, Mechanic, jump, run};
use keyhollow_world::Movement;

/// Longer hops would be sure with a high jump, but would make every way a test of skill.
const LONGEST_HOP: i32 = 3;

/// The moves that ways are built of. They take no ability.
#[derive(Clone, Copy, Debug)]
pub(super) struct SureMoves {
    /// The highest step, in rows.
    pub rise: i32,
    /// How far a hop up or down goes sideways, in columns. A level one goes one further.
    pub hop: i32,
}

impl SureMoves {
    pub(super) fn of(movement: Movement) -> Self {
        // A hop must have crossed its columns by the top of the jump, to land on a step there.
        let ticks_to_top = jump::ticks_to_cover(Mechanic::Jump.bound(movement).rise, movement);
        Self {
            rise: jump::sure_rows(movement),
            hop: run::columns_in(ticks_to_top, movement).min(LONGEST_HOP),
        }
    }
}

/// The heights that a gate has to resist, in hundredths of a tile.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct GreatestRise {
    /// Of a player with no ability.
    pub unaided: i32,
    /// What all the abilities together add to that.
    pub from_abilities: i32,
}

impl GreatestRise {
    pub(super) fn of(movement: Movement) -> Self {
        let mut greatest = Self::default();
        for mechanic in Mechanic::all() {
            // The proof measures gaps, and a crawlway takes its height from shrinking's own figure.
            let Bound { rise, sideways_speed: _, sideways_shift: _, body_height: _ } =
                mechanic.bound(movement);
            match mechanic {
                Mechanic::Run
                | Mechanic::Jump
                | Mechanic::CornerSlip
                | Mechanic::Platform
                | Mechanic::KnockBack
                | Mechanic::Door => greatest.unaided += rise,
                Mechanic::Ability(_) => greatest.from_abilities += rise,
                // The inside of a gate is sealed, so it holds no water, no spikes and no device but
                // its own.
                Mechanic::Swim | Mechanic::Hazard | Mechanic::Device(_) => {}
            }
        }
        greatest
    }
}
