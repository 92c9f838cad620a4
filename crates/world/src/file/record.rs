//! The shape of a world file, with keys and rooms by name.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::spelling::each;
use crate::{Biome, EnemyKind, Tile, TreasureKind};

pub(super) type Pair = (i32, i32);
pub(super) type Names = Vec<String>;

#[derive(Deserialize)]
#[serde(expecting = "named fields, such as \"format\"")]
pub(super) struct Version {
    pub format: Option<u32>,
}

#[derive(Default, Serialize, Deserialize)]
pub(super) struct Record {
    pub format: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<String>,
    pub start: i64,
    pub goal: i64,
    #[serde(default, deserialize_with = "each")]
    pub keys: Vec<KeyRecord>,
    #[serde(default)]
    pub start_keys: Names,
    #[serde(default)]
    pub order: Vec<(String, String)>,
    #[serde(deserialize_with = "each")]
    pub rooms: Vec<RoomRecord>,
    #[serde(deserialize_with = "each")]
    pub passages: Vec<PassageRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell_size: Option<Pair>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub movement: Option<MovementRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub legend: Option<BTreeMap<String, Tile>>,
    #[serde(default, deserialize_with = "each", skip_serializing_if = "Vec::is_empty")]
    pub things: Vec<ThingRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tiles: Option<Vec<String>>,
}

/// Keeps the keys' numbering, and so their emblems, and their kinds where there are no things.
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
    pub cells: Vec<Pair>,
    #[serde(default)]
    pub keys: Names,
    #[serde(default)]
    pub region: usize,
    #[serde(default)]
    pub biome: Biome,
}

#[derive(Serialize, Deserialize)]
pub(super) struct PassageRecord {
    pub from: i64,
    pub to: i64,
    pub needs: Names,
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
    pub at: Pair,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub size: Option<Pair>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to: Option<Pair>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub needs: Option<Needs>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub enemy: Option<EnemyKind>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub treasure: Option<TreasureKind>,
}

#[derive(Serialize, Deserialize)]
#[serde(
    untagged,
    expecting = "needs must be a list of keys, or a map from directions to such lists"
)]
pub(super) enum Needs {
    All(Names),
    ByDirection(BTreeMap<String, Names>),
}

/// The names of [`crate::Dir::ALL`].
pub(super) const DIRECTIONS: [&str; 4] = ["east", "west", "north", "south"];
