//! The fields of a world file as serde reads and writes them. Keys and rooms go by name, not id.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::misspelt_fields::spell_checked_list;
use crate::{Biome, EnemyKind, Tile, TreasureKind};

pub(super) type IntPair = (i32, i32);
pub(super) type KeyNameList = Vec<String>;

/// A world file with all but its format version ignored.
#[derive(Deserialize)]
#[serde(expecting = "named fields, such as \"format\"")]
pub(super) struct VersionRecord {
    pub format: Option<u32>,
}

#[derive(Default, Serialize, Deserialize)]
pub(super) struct WorldRecord {
    pub format: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<String>,
    pub start: i64,
    pub goal: i64,
    #[serde(default, deserialize_with = "spell_checked_list")]
    pub keys: Vec<KeyRecord>,
    #[serde(default)]
    pub start_keys: KeyNameList,
    #[serde(default)]
    pub order: Vec<(String, String)>,
    #[serde(deserialize_with = "spell_checked_list")]
    pub rooms: Vec<RoomRecord>,
    #[serde(deserialize_with = "spell_checked_list")]
    pub passages: Vec<PassageRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell_size: Option<IntPair>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub movement: Option<MovementRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub legend: Option<BTreeMap<String, Tile>>,
    #[serde(
        default,
        deserialize_with = "spell_checked_list",
        skip_serializing_if = "Vec::is_empty"
    )]
    pub things: Vec<ThingRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tiles: Option<Vec<String>>,
}

/// An entry of `keys`. The list's order fixes the keys' ids, and so their emblems. `kind` tells a
/// guardian or a lever from a coloured key in a bare layout, which has no things to show it.
#[derive(Serialize, Deserialize)]
pub(super) struct KeyRecord {
    pub name: String,
    pub kind: KeyClass,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum KeyClass {
    Ability,
    Colour,
    Guardian,
    Lever,
}

#[derive(Serialize, Deserialize)]
pub(super) struct RoomRecord {
    pub id: i64,
    #[serde(default)]
    pub cells: Vec<IntPair>,
    #[serde(default)]
    pub keys: KeyNameList,
    #[serde(default)]
    pub region: usize,
    #[serde(default)]
    pub biome: Biome,
}

#[derive(Serialize, Deserialize)]
pub(super) struct PassageRecord {
    pub from: i64,
    pub to: i64,
    pub needs: KeyNameList,
}

#[derive(Serialize, Deserialize)]
pub(super) struct MovementRecord {
    pub jump: f64,
    pub double_jump: f64,
}

#[derive(Default, Serialize, Deserialize)]
pub(super) struct ThingRecord {
    pub kind: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    pub room: i64,
    pub at: IntPair,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub size: Option<IntPair>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to: Option<IntPair>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub needs: Option<NeedsRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub enemy: Option<EnemyKind>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub treasure: Option<TreasureKind>,
}

/// A teleporter's keys are one list, and a door's are a list for each direction.
#[derive(Serialize, Deserialize)]
#[serde(
    untagged,
    expecting = "needs must be a list of keys, or a map from directions to such lists"
)]
pub(super) enum NeedsRecord {
    All(KeyNameList),
    ByDirection(BTreeMap<String, KeyNameList>),
}

/// The names of [`crate::Dir::ALL`].
pub(super) const DIRECTIONS: [&str; 4] = ["east", "west", "north", "south"];
