//! What the flood takes from the bound of each mechanic.

use keyhollow_motion::TILE;
use keyhollow_motion::mechanics::{Bound, Mechanic, hundredths_to_units};
use keyhollow_world::{Ability, KeySet};

use crate::context::ProofContext;

/// The most that a player with some keys can do. Heights are in the units of the movement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct MovementLimits {
    /// The height that a jump from a floor gains.
    pub(super) jump_rise: i16,
    /// The height that a leap from water gains over that.
    pub(super) water_rise: i16,
    /// The height that can be gained at any moment in the air, once between two footholds.
    pub(super) air_rise: i16,
    /// Whether the body can be made to fit in one row.
    pub is_small: bool,
}

impl MovementLimits {
    pub(crate) fn new(context: &ProofContext<'_>, keys: KeySet) -> Self {
        let is_held = |mechanic: &Mechanic| match *mechanic {
            Mechanic::Ability(ability) => keys.meets(context.ability_keys[ability]),
            _ => true,
        };
        let mut limits = Self::default();
        for mechanic in Mechanic::all().filter(is_held) {
            limits.cover(mechanic, mechanic.bound(context.world.movement));
        }
        limits
    }

    /// The keys that change the limits. A flood has to start afresh when one of them is gained.
    pub(crate) fn keys_that_matter(context: &ProofContext<'_>) -> KeySet {
        let without = Self::new(context, KeySet::EMPTY);
        context.abilities.iter().filter(|&key| Self::new(context, key.into()) != without).collect()
    }

    /// Widens the limits by all that one mechanic can do.
    fn cover(&mut self, mechanic: Mechanic, bound: Bound) {
        // The flood drifts sideways without limit, which covers any speed and any shift.
        let Bound { rise, sideways_speed: _, sideways_shift: _, body_height } = bound;
        let rise = hundredths_to_units(rise) as i16;
        self.is_small |= body_height <= TILE;
        // Height is gained from somewhere, and the flood must be told from where.
        match mechanic {
            Mechanic::Jump => self.jump_rise += rise,
            Mechanic::Swim => self.water_rise += rise,
            Mechanic::Ability(Ability::DoubleJump) => self.air_rise += rise,
            // These add no height. `OpenSpace` takes a hazard for air, a platform for both air and
            // a floor, and a door for a place that is entered only with its keys.
            Mechanic::Run
            | Mechanic::CornerSlip
            | Mechanic::Platform
            | Mechanic::Hazard
            | Mechanic::KnockBack
            | Mechanic::Ability(
                Ability::Shrink
                | Ability::Dash
                | Ability::WallJump
                | Ability::Glide
                | Ability::Grapple,
            )
            | Mechanic::Door
            | Mechanic::Device(_) => {
                assert_eq!(rise, 0, "the flood does not know where {mechanic:?} adds its height");
            }
        }
    }
}
