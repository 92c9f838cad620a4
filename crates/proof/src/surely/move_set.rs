//! The sets of abilities that manoeuvres are planned with.
//!
//! This is where "surely" asks each ability what it is good for. The answers are in the abilities'
//! own files, in `keyhollow_motion::mechanics::abilities`.

use keyhollow_motion::manoeuvre::{ManoeuvreQuery, ManoeuvreShape};
use keyhollow_motion::mechanics::abilities::{dash, double_jump, glide, shrink};
use keyhollow_motion::mechanics::{HUNDREDTHS_PER_TILE, Mechanic, jump, run};
use keyhollow_world::{Ability, KeySet, Movement, PerAbility};

use crate::context::ProofContext;

/// What a flight gains by taking off from the edge of one tile and landing on the edge of another.
const EDGE_COLUMNS: i32 = 2;

/// The abilities that manoeuvres from floor to floor use. The others are flown in chains of hops.
const IN_MANOEUVRES: [Ability; 3] = [Ability::Shrink, Ability::DoubleJump, Ability::Dash];

/// Running and jumping with some abilities, and about how far that takes the player.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MoveSet {
    pub abilities: PerAbility<bool>,
    /// The keys that give those abilities.
    pub keys: KeySet,
    /// The most rows that it rises. A held jump of a whole number of tiles rises all of them.
    pub rise: i32,
    /// The height of the first jump, in hundredths of a tile.
    jump_height: i32,
    /// The ticks in the air before the last fall begins.
    ticks_before_fall: i32,
    /// The columns that it covers by other means than running.
    extra_columns: i32,
    movement: Movement,
}

impl MoveSet {
    /// Running and jumping with no ability.
    pub(crate) fn plain(context: &ProofContext<'_>) -> Self {
        Self::new(context, PerAbility::default())
    }

    /// Running and jumping with every ability that can be held and that manoeuvres use.
    pub(crate) fn fullest(context: &ProofContext<'_>) -> Self {
        let is_held =
            |it| IN_MANOEUVRES.contains(&it) && context.keys.meets(context.ability_keys[it]);
        Self::new(context, PerAbility::from_fn(is_held))
    }

    /// Every set that the player of a world can have, each after those that it includes.
    pub(crate) fn all<'a>(context: &'a ProofContext<'_>) -> impl Iterator<Item = Self> + 'a {
        let held = Self::fullest(context).abilities;
        (0..1 << IN_MANOEUVRES.len())
            .map(|bits: u32| PerAbility::from_fn(|ability| bits >> ability as u32 & 1 == 1))
            .filter(move |used| Ability::ALL.into_iter().all(|it| held[it] || !used[it]))
            .map(|used| Self::new(context, used))
    }

    /// The plain jump, and then the same with each ability that takes it higher.
    pub(crate) fn for_height<'a>(context: &'a ProofContext<'_>) -> impl Iterator<Item = Self> + 'a {
        let adds_height =
            |&it: &Ability| Mechanic::Ability(it).bound(context.world.movement).rise > 0;
        let with = |ability| Self::new(context, PerAbility::from_fn(|other| other == ability));
        let higher = Ability::ALL.into_iter().filter(adds_height).map(with);
        std::iter::once(Self::plain(context)).chain(higher)
    }

    pub(crate) fn new(context: &ProofContext<'_>, abilities: PerAbility<bool>) -> Self {
        let movement = context.world.movement;
        let jump_height = Mechanic::Jump.bound(movement).rise;
        let (mut keys, mut height) = (KeySet::EMPTY, jump_height);
        let (mut ticks_before_fall, mut extra_columns) =
            (jump::ticks_to_cover(jump_height, movement), 0);
        for ability in Ability::ALL.into_iter().filter(|&ability| abilities[ability]) {
            keys |= context.ability_keys[ability];
            height += Mechanic::Ability(ability).bound(movement).rise;
            match ability {
                // A glide depends on the drop, and the other two on their devices.
                Ability::Shrink | Ability::Glide | Ability::WallJump | Ability::Grapple => {}
                Ability::DoubleJump => ticks_before_fall += double_jump::extra_air_ticks(movement),
                Ability::Dash => extra_columns += dash::columns(movement),
            }
        }
        let rise = height / HUNDREDTHS_PER_TILE;
        Self { abilities, keys, rise, jump_height, ticks_before_fall, extra_columns, movement }
    }

    /// The rows that it rises over a plain jump.
    pub(crate) fn extra_rise(&self) -> i32 {
        self.rise - self.jump_height / HUNDREDTHS_PER_TILE
    }

    pub(crate) fn ability_count(&self) -> usize {
        Ability::ALL.into_iter().filter(|&it| self.abilities[it]).count()
    }

    /// Whether it uses no ability.
    pub(crate) fn is_plain(&self) -> bool {
        self.abilities == PerAbility::default()
    }

    /// The most columns that are worth a try on the way to a floor `drop` rows lower.
    #[inline]
    pub(crate) fn reach(&self, drop: i32) -> i32 {
        let depth = self.jump_height + HUNDREDTHS_PER_TILE * drop.max(0);
        let fall = if self.abilities.glide {
            (self.rise + 1 + drop.max(0)) * glide::TICKS_PER_ROW
        } else {
            jump::ticks_to_cover(depth, self.movement)
        };
        let columns = run::columns_in(self.ticks_before_fall + fall, self.movement);
        columns + EDGE_COLUMNS + self.extra_columns
    }

    /// Whether each of its abilities is of use in a shape of manoeuvre.
    #[inline]
    pub(crate) fn is_used_in(&self, shape: ManoeuvreShape) -> bool {
        let PerAbility { shrink, double_jump, dash, wall_jump: _, glide: _, grapple: _ } =
            self.abilities;
        (!shrink || shrink::is_used_in(shape))
            && (!double_jump || double_jump::is_used_in(shape))
            && (!dash || dash::is_used_in(shape))
    }
}

/// Whether every ability finds that its use, or its absence, is worth a try.
#[inline]
pub(crate) fn is_worth_trying(query: &ManoeuvreQuery) -> bool {
    Ability::ALL.into_iter().all(|ability| match ability {
        Ability::Shrink => shrink::suits(query),
        Ability::DoubleJump => double_jump::suits(query),
        Ability::Dash => dash::suits(query),
        Ability::WallJump | Ability::Glide | Ability::Grapple => !query.abilities[ability],
    })
}
