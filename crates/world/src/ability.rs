//! Abilities: the keys that change how the player moves.

use std::ops::Index;

use strum::EnumCount;

use crate::KeyKind;

/// A key that changes how the player moves.
///
/// [`KeyKind`] is public and may grow, so other crates cannot match on it without a `_` arm. This
/// enum is exhaustive on purpose: code that must account for every ability matches on it, and
/// stops compiling when one is added. It is for Keyhollow's own crates, and is no stable API.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, EnumCount)]
pub enum Ability {
    /// A body under one tile tall.
    Shrink,
    /// A second jump in the air.
    DoubleJump,
    /// A level burst of speed.
    Dash,
    /// Clinging to ivy, and kicking off it.
    WallJump,
    /// A slow fall, and a rise in updrafts.
    Glide,
    /// A pull to a hook.
    Grapple,
}

impl Ability {
    /// Every ability. The proof tries them in this order, so a new one goes last.
    pub const ALL: [Self; Self::COUNT] =
        [Self::Shrink, Self::DoubleJump, Self::Dash, Self::WallJump, Self::Glide, Self::Grapple];
    /// The abilities of format 1. To its files, the name of any other is a coloured key's.
    pub const OF_FORMAT_1: [Self; 3] = [Self::Shrink, Self::DoubleJump, Self::Dash];

    /// The ability that a config, or a file of format 2, means by a name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|ability| ability.name() == name)
    }

    /// The name of its key, in configs and files.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Shrink => "shrink",
            Self::DoubleJump => "double_jump",
            Self::Dash => "dash",
            Self::WallJump => "wall_jump",
            Self::Glide => "glide",
            Self::Grapple => "grapple",
        }
    }

    /// The kind of its key. [`KeyKind::ability`] leads back.
    pub const fn kind(self) -> KeyKind {
        match self {
            Self::Shrink => KeyKind::Shrink,
            Self::DoubleJump => KeyKind::DoubleJump,
            Self::Dash => KeyKind::Dash,
            Self::WallJump => KeyKind::WallJump,
            Self::Glide => KeyKind::Glide,
            Self::Grapple => KeyKind::Grapple,
        }
    }
}

/// One value for each ability, such as its keys or whether it is held.
///
/// Code that treats each ability in its own way takes this apart with a pattern that has no `..`,
/// so that it stops compiling when a field is added.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PerAbility<T> {
    /// For [`Ability::Shrink`].
    pub shrink: T,
    /// For [`Ability::DoubleJump`].
    pub double_jump: T,
    /// For [`Ability::Dash`].
    pub dash: T,
    /// For [`Ability::WallJump`].
    pub wall_jump: T,
    /// For [`Ability::Glide`].
    pub glide: T,
    /// For [`Ability::Grapple`].
    pub grapple: T,
}

impl<T> PerAbility<T> {
    /// The values that `value_of` gives.
    #[inline]
    pub fn from_fn(value_of: impl Fn(Ability) -> T) -> Self {
        Self {
            shrink: value_of(Ability::Shrink),
            double_jump: value_of(Ability::DoubleJump),
            dash: value_of(Ability::Dash),
            wall_jump: value_of(Ability::WallJump),
            glide: value_of(Ability::Glide),
            grapple: value_of(Ability::Grapple),
        }
    }
}

impl<T> Index<Ability> for PerAbility<T> {
    type Output = T;

    #[inline]
    fn index(&self, ability: Ability) -> &T {
        match ability {
            Ability::Shrink => &self.shrink,
            Ability::DoubleJump => &self.double_jump,
            Ability::Dash => &self.dash,
            Ability::WallJump => &self.wall_jump,
            Ability::Glide => &self.glide,
            Ability::Grapple => &self.grapple,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_name_of_an_ability_leads_back_to_it() {
        for ability in Ability::ALL {
            assert_eq!(Ability::named(ability.name()), ability.kind().ability());
            let in_format_1 = Some(ability).filter(|it| Ability::OF_FORMAT_1.contains(it));
            assert_eq!(KeyKind::of_name(ability.name()).ability(), in_format_1);
        }
    }
}
