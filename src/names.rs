//! What the player calls keys and places.

use keyhollow_world::{Biome, KeyId, KeyKind, Keys};

pub(crate) const fn of_biome(biome: Biome) -> &'static str {
    match biome {
        Biome::Ruins => "Mossy Ruins",
        Biome::Crystal => "Crystal Caves",
        Biome::Cistern => "The Cistern",
        Biome::Ember => "Ember Depths",
        _ => "The Meadow",
    }
}

/// A key's name within a sentence, such as "red key" or "double jump".
pub(crate) fn of_key(key: KeyId, keys: &Keys) -> String {
    let name = keys[key].name.replace('_', " ");
    let noun = match keys[key].kind {
        KeyKind::Colour => "key",
        KeyKind::Lever => "lever",
        _ => "",
    };
    if name.contains(noun) { name } else { format!("{name} {noun}") }
}

/// A key's name as a heading, such as "Red key".
pub(crate) fn title_of_key(key: KeyId, keys: &Keys) -> String {
    let name = of_key(key, keys);
    let mut letters = name.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
