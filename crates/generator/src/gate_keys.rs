//! The gate table: which kind of gate each key opens. The layouts and the carver both go by it.

use keyhollow_world::{Ability, KeySet, Keys, PerAbility};

/// How an ability's gate lies, which decides where it stands best.
#[derive(Clone, Copy, PartialEq, Eq)]
enum GateSlope {
    /// It is climbed, and anyone can drop back down. It suits a wall or a ceiling.
    Climb,
    /// It lies level, so it suits a wall. In a floor or a ceiling it takes a vestibule.
    Level,
}

impl GateSlope {
    const fn of(ability: Ability) -> Self {
        match ability {
            // A ledge, an ivy chimney, an updraft shaft and a hook shaft. The carver may put a gap
            // in place of the last two, where everyone beyond it can cross back.
            Ability::DoubleJump | Ability::WallJump | Ability::Glide | Ability::Grapple => {
                Self::Climb
            }
            // A crawlway, and a cracked barrier.
            Ability::Shrink | Ability::Dash => Self::Level,
        }
    }

    fn keys(self, keys: &Keys) -> KeySet {
        let of_this_slope =
            keys.iter().filter(|(_, key)| key.kind.ability().map(Self::of) == Some(self));
        of_this_slope.map(|(id, _)| id).collect()
    }
}

/// The abilities whose gates are climbed, and can be dropped from without them.
pub(crate) fn climbing_abilities(keys: &Keys) -> KeySet {
    GateSlope::Climb.keys(keys)
}

/// The abilities whose gates lie level.
pub(crate) fn level_abilities(keys: &Keys) -> KeySet {
    GateSlope::Level.keys(keys)
}

/// A world's keys, by the kind of gate that they open.
#[derive(Clone, Copy, Debug)]
pub(crate) struct GateKeys {
    pub abilities: PerAbility<KeySet>,
    /// The [`climbing_abilities`].
    pub climbing: KeySet,
    /// The [`level_abilities`].
    pub level: KeySet,
    /// The keys that open doors, less those held from the start.
    pub doors: KeySet,
}

impl GateKeys {
    pub(crate) fn of(keys: &Keys, start_keys: KeySet) -> Self {
        Self {
            abilities: keys.by_ability(),
            climbing: climbing_abilities(keys),
            level: level_abilities(keys),
            doors: keys.all() - keys.abilities() - start_keys,
        }
    }
}
