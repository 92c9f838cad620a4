//! Keys: all that the player gains for good.

use std::ops::{BitAnd, BitOr, BitOrAssign, Index, Sub};

use crate::text::clip;
use crate::{Ability, PerAbility};

/// The most characters in the name of a key.
const NAME_LIMIT: usize = 64;

/// A key's place in its world's [`Keys`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct KeyId(u8);

impl KeyId {
    /// Its number, below [`Keys::LIMIT`].
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// What gaining a key means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum KeyKind {
    /// A second jump in the air. Its gate is a ledge too high.
    DoubleJump,
    /// A body under one tile tall. Its gate is a crawlway.
    Shrink,
    /// A level burst of speed. Its gate is a cracked barrier.
    Dash,
    /// A coloured key, which opens the doors that bear its emblem.
    Colour,
    /// The defeat of a guardian.
    Guardian,
    /// A pulled lever.
    Lever,
    /// Clinging to ivy, and kicking off it. Its gate is an ivy chimney.
    WallJump,
    /// A slow fall. Its gate is a chasm or an updraft.
    Glide,
    /// A pull to a hook. Its gate is a hook over a void or a shaft.
    Grapple,
}

impl KeyKind {
    /// The kind that a name alone implies in format 1: the double jump, shrinking, the dash, or
    /// else a coloured key.
    pub fn of_name(name: &str) -> Self {
        let ability = Ability::OF_FORMAT_1.into_iter().find(|ability| ability.name() == name);
        ability.map_or(Self::Colour, Ability::kind)
    }

    /// Whether it changes how the player moves.
    #[inline]
    pub const fn is_ability(self) -> bool {
        self.ability().is_some()
    }

    /// The ability that it gives, as an enum that can be matched without a `_` arm.
    #[doc(hidden)]
    #[inline]
    pub const fn ability(self) -> Option<Ability> {
        match self {
            Self::DoubleJump => Some(Ability::DoubleJump),
            Self::Shrink => Some(Ability::Shrink),
            Self::Dash => Some(Ability::Dash),
            Self::WallJump => Some(Ability::WallJump),
            Self::Glide => Some(Ability::Glide),
            Self::Grapple => Some(Ability::Grapple),
            Self::Colour | Self::Guardian | Self::Lever => None,
        }
    }
}

/// An ability, a coloured key, a beaten guardian or a pulled lever.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Key {
    /// Its name in configs and files.
    pub name: String,
    /// What gaining it means.
    pub kind: KeyKind,
}

impl Key {
    /// A name in the one spelling that keys have: in lower case, with no space around it.
    /// The double jump is `double_jump`, however its two words are joined.
    pub fn spelling(name: &str) -> String {
        match name.trim().to_lowercase() {
            name if name.replace([' ', '-'], "") == "doublejump" => "double_jump".to_owned(),
            name => name,
        }
    }
}

/// A set of one world's keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct KeySet(u64);

impl KeySet {
    /// No key.
    pub const EMPTY: Self = Self(0);

    /// Whether it holds no key.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// How many keys it holds.
    #[inline]
    pub const fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Whether it holds a key.
    #[inline]
    pub const fn contains(self, key: KeyId) -> bool {
        self.0 >> key.0 & 1 == 1
    }

    /// Whether it holds every key of `needs`.
    #[inline]
    pub const fn covers(self, needs: Self) -> bool {
        needs.0 & !self.0 == 0
    }

    /// Whether the two share a key.
    #[inline]
    pub const fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// This set with one more key.
    #[inline]
    pub const fn with(self, key: KeyId) -> Self {
        Self(self.0 | 1 << key.0)
    }

    /// Its keys, in the order of their ids.
    pub fn iter(self) -> impl Iterator<Item = KeyId> + Clone {
        let mut rest = self.0;
        std::iter::from_fn(move || {
            let key = (rest != 0).then(|| KeyId(rest.trailing_zeros() as u8))?;
            rest &= rest - 1;
            Some(key)
        })
    }
}

impl From<KeyId> for KeySet {
    fn from(key: KeyId) -> Self {
        Self::EMPTY.with(key)
    }
}

impl FromIterator<KeyId> for KeySet {
    fn from_iter<I: IntoIterator<Item = KeyId>>(keys: I) -> Self {
        keys.into_iter().fold(Self::EMPTY, Self::with)
    }
}

impl BitOr for KeySet {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for KeySet {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl BitAnd for KeySet {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for KeySet {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

/// Why a key cannot be added.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum KeyError {
    /// The world would have more than [`Keys::LIMIT`] keys.
    #[error("a world has at most {limit} keys, and \"{0}\" is one more", limit = Keys::LIMIT)]
    TooMany(String),
    /// The name is empty, too long, or cannot be shown.
    #[error("the key {0:?} needs a name of 1 to {NAME_LIMIT} printable characters")]
    BadName(String),
}

/// The keys of one world.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Keys(Vec<Key>);

impl Keys {
    /// The most keys that a world can have, those held from the start included.
    pub const LIMIT: usize = 64;

    /// Adds a key, or finds the one that already has this name.
    pub fn add(&mut self, name: &str, kind: KeyKind) -> Result<KeyId, KeyError> {
        if let Some(known) = self.named(name) {
            return Ok(known);
        }
        if !(1..=NAME_LIMIT).contains(&name.chars().count()) || name.contains(char::is_control) {
            return Err(KeyError::BadName(clip(name)));
        }
        if self.0.len() == Self::LIMIT {
            return Err(KeyError::TooMany(name.to_owned()));
        }
        self.0.push(Key { name: name.to_owned(), kind });
        Ok(KeyId(self.0.len() as u8 - 1))
    }

    /// The key of this name.
    pub fn named(&self, name: &str) -> Option<KeyId> {
        self.iter().find(|(_, key)| key.name == name).map(|(id, _)| id)
    }

    /// Every key, with its id.
    pub fn iter(&self) -> impl Iterator<Item = (KeyId, &Key)> {
        (0..).map(KeyId).zip(&self.0)
    }

    /// Every key, as a set.
    pub fn all(&self) -> KeySet {
        self.iter().map(|(id, _)| id).collect()
    }

    /// The keys of one kind.
    pub fn of_kind(&self, kind: KeyKind) -> KeySet {
        self.iter().filter(|(_, key)| key.kind == kind).map(|(id, _)| id).collect()
    }

    /// The keys that give one ability.
    #[doc(hidden)]
    pub fn of_ability(&self, ability: Ability) -> KeySet {
        self.of_kind(ability.kind())
    }

    /// The keys that give each ability.
    #[doc(hidden)]
    pub fn by_ability(&self) -> PerAbility<KeySet> {
        PerAbility::from_fn(|ability| self.of_ability(ability))
    }

    /// The keys that change how the player moves.
    pub fn abilities(&self) -> KeySet {
        self.iter().filter(|(_, key)| key.kind.is_ability()).map(|(id, _)| id).collect()
    }

    /// The names of a set's keys.
    pub fn names(&self, set: KeySet) -> Vec<String> {
        set.iter().map(|key| self[key].name.clone()).collect()
    }

    /// A set in words: "no keys", "red", "red, blue and shrink".
    pub fn describe(&self, set: KeySet) -> String {
        match self.names(set).split_last() {
            None => "no keys".to_owned(),
            Some((only, [])) => only.clone(),
            Some((last, rest)) => format!("{} and {last}", rest.join(", ")),
        }
    }
}

impl Index<KeyId> for Keys {
    type Output = Key;

    fn index(&self, key: KeyId) -> &Key {
        &self.0[key.index()]
    }
}
