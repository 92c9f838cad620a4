//! What the flood takes from the bound of each mechanic.

use keyhollow_motion::TILE;
use keyhollow_motion::mechanics::flight::FlightBound;
use keyhollow_motion::mechanics::{Bound, Mechanic, hundredths_to_units};
use keyhollow_world::{Ability, KeySet, PerAbility};

use crate::context::ProofContext;

/// The most that a player with some keys can do. Heights are in the units of the movement.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct MovementLimits {
    pub(super) abilities: PerAbility<bool>,
    /// The height that a jump from a floor gains.
    pub(super) jump_rise: i32,
    /// The height that a leap from water gains over that.
    pub(super) water_rise: i32,
    /// The height that can be gained at any moment in the air, once between two footholds.
    pub(super) air_rise: i32,
    /// The longest that this takes.
    pub(super) air_time: i32,
    /// How far sideways the time in the air takes the player.
    pub(super) flight: FlightBound,
    /// Whether the body can be made to fit in one row.
    pub is_small: bool,
}

impl MovementLimits {
    pub(crate) fn new(context: &ProofContext<'_>, keys: KeySet) -> Self {
        let movement = context.world.movement;
        let abilities = PerAbility::from_fn(|it| keys.meets(context.ability_keys[it]));
        let flight = FlightBound::new(movement, abilities);
        let (jump_rise, water_rise, air_rise, air_time, is_small) = (0, 0, 0, 0, false);
        let mut limits =
            Self { abilities, jump_rise, water_rise, air_rise, air_time, flight, is_small };
        for mechanic in Mechanic::all() {
            if !matches!(mechanic, Mechanic::Ability(ability) if !abilities[ability]) {
                limits.cover(mechanic, mechanic.bound(movement));
            }
        }
        Self { air_time: limits.flight.rising_time(limits.air_rise), ..limits }
    }

    /// Widens the limits by all that one mechanic can do.
    fn cover(&mut self, mechanic: Mechanic, bound: Bound) {
        // Speeds and shifts are in the bound on a whole flight.
        let Bound { rise, sideways_speed: _, sideways_shift: _, body_height } = bound;
        let rise = hundredths_to_units(rise);
        self.is_small |= body_height <= TILE;
        // Height is gained from somewhere, and the flood must be told from where.
        match mechanic {
            Mechanic::Jump => self.jump_rise += rise,
            Mechanic::Swim => self.water_rise += rise,
            Mechanic::Ability(Ability::DoubleJump) => self.air_rise += rise,
            // These add no height but from the footholds that each device names. `OpenSpace` takes
            // a hazard for air, a platform for both air and a floor, and a door for a place that
            // is entered only with its keys.
            Mechanic::Run
            | Mechanic::CornerSlip
            | Mechanic::Platform
            | Mechanic::Hazard
            | Mechanic::KnockBack
            | Mechanic::Door
            | Mechanic::Ability(
                Ability::Shrink
                | Ability::Dash
                | Ability::WallJump
                | Ability::Glide
                | Ability::Grapple,
            )
            | Mechanic::Device(_) => {
                assert_eq!(rise, 0, "the flood does not know where {mechanic:?} adds its height");
            }
        }
    }
}
