//! What the player calls keys, places and difficulties.

use keyhollow_world::{Biome, Difficulty, KeyId, KeyKind, Keys};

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
    capitalised(&of_key(key, keys))
}

/// A name with a capital first letter.
pub(crate) fn capitalised(name: &str) -> String {
    let mut letters = name.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// What a difficulty means, in one line.
pub(crate) const fn meaning_of_difficulty(difficulty: Difficulty) -> &'static str {
    match difficulty {
        Difficulty::Gentle => "Wide margins, and a missed jump costs no heart.",
        Difficulty::Hard => "Tight jumps in long courses, from the start.",
        _ => "It starts gently, and asks more with each region.",
    }
}
