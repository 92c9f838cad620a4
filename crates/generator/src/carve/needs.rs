//! What one direction through a gate takes.

use keyhollow_world::KeySet;

/// The keys that one direction takes, or `None` if it is shut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Needs(pub Option<KeySet>);

impl Needs {
    /// Open to anyone.
    pub(super) const FREE: Self = Self(Some(KeySet::EMPTY));
    /// Open to nobody.
    pub(super) const SHUT: Self = Self(None);

    pub(super) fn is_shut(self) -> bool {
        self == Self::SHUT
    }

    /// Whether it is open, and one of these keys is among those that it takes.
    pub(super) fn takes(self, keys: KeySet) -> bool {
        self.0.is_some_and(|needs| needs.meets(keys))
    }

    /// The part of it that is among these keys. What is shut stays shut.
    pub(super) fn only(self, keys: KeySet) -> Self {
        Self(self.0.map(|needs| needs & keys))
    }

    /// The part of it that is not among these keys. What is shut stays shut.
    pub(super) fn without(self, keys: KeySet) -> Self {
        Self(self.0.map(|needs| needs - keys))
    }
}
