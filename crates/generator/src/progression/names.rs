//! Key names as a config writes them.

use std::fmt;

use keyhollow_world::{Ability, Key};
use serde::de::{Error, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

/// A name as [`Key::spelling`] has it. The wall jump is `wall_jump`, however its words are joined.
pub(crate) fn spelling(name: &str) -> String {
    let name = Key::spelling(name);
    if name.replace([' ', '-'], "") == "walljump" { Ability::WallJump.name().into() } else { name }
}

/// One name, or a list or tuple of them, each in the [spelling] of keys.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct KeyNames(pub Vec<String>);

impl<'de> Deserialize<'de> for KeyNames {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self::default())
    }
}

impl<'de> Visitor<'de> for KeyNames {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key's name in quotes, or several")
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<Self, E> {
        Ok(Self(vec![spelling(name)]))
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut names: A) -> Result<Self, A::Error> {
        while let Some(name) = names.next_element::<String>()? {
            self.0.push(spelling(&name));
        }
        Ok(self)
    }
}

/// Keys, each with those that it unlocks. Unlike a map, it keeps both entries of a key that is
/// written twice.
#[derive(Clone, Debug, Default)]
pub(super) struct UnlockList(pub Vec<(String, KeyNames)>);

impl<'de> Deserialize<'de> for UnlockList {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'de> Visitor<'de> for UnlockList {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(r#"a map such as {"neutral": ["red", "blue"]}"#)
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut entries: A) -> Result<Self, A::Error> {
        while let Some((parent, children)) = entries.next_entry::<String, _>()? {
            self.0.push((spelling(&parent), children));
        }
        Ok(self)
    }
}
