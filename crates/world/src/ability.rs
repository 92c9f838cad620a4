//! Abilities: the keys that change how the player moves.

use crate::KeyKind;

/// A key that changes how the player moves.
///
/// [`KeyKind`] is public and may grow, so other crates cannot match on it without a `_` arm. This
/// enum is exhaustive on purpose: code that must account for every ability matches on it, and
/// stops compiling when one is added. It is for Keyhollow's own crates, and is no stable API.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Ability {
    /// A body under one tile tall.
    Shrink,
    /// A second jump in the air.
    DoubleJump,
    /// A level burst of speed.
    Dash,
}

impl Ability {
    /// Every ability.
    pub const ALL: [Self; 3] = [Self::Shrink, Self::DoubleJump, Self::Dash];

    /// The name of its key, in configs and files.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Shrink => "shrink",
            Self::DoubleJump => "double_jump",
            Self::Dash => "dash",
        }
    }

    /// The kind of its key. [`KeyKind::ability`] leads back.
    pub const fn kind(self) -> KeyKind {
        match self {
            Self::Shrink => KeyKind::Shrink,
            Self::DoubleJump => KeyKind::DoubleJump,
            Self::Dash => KeyKind::Dash,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_name_of_an_ability_leads_back_to_it() {
        for ability in Ability::ALL {
            assert_eq!(KeyKind::of_name(ability.name()).ability(), Some(ability));
        }
    }
}
