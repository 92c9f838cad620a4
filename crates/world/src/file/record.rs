//! The fields of a world file as serde reads and writes them. Keys and rooms go by name, not id.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::FORMAT;
use super::design_fields::{AreaRecord, DesignRecord, RecordList};
use super::field_value::FieldValue;
use super::misspelt_fields::{Record, spell_checked_list, spell_checked_option};
use crate::{Biome, EnemyKind, HazardRule, Tile, TreasureKind};

pub(super) type IntPair = (i32, i32);
pub(super) type KeyNameList = Vec<String>;

/// A world file with all but its format version ignored.
#[derive(Deserialize)]
#[serde(expecting = "named fields, such as \"format\"")]
pub(super) struct VersionRecord {
    pub format: Option<u32>,
}

/// A world file whose format is at most `NEWEST`.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct WorldRecord<const NEWEST: u32 = FORMAT> {
    pub format: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<String>,
    pub start: i64,
    pub goal: i64,
    #[serde(default, deserialize_with = "spell_checked_list::<_, _, NEWEST>")]
    pub keys: Vec<KeyRecord>,
    #[serde(default)]
    pub start_keys: KeyNameList,
    #[serde(default)]
    pub order: Vec<(String, String)>,
    #[serde(deserialize_with = "spell_checked_list::<_, _, NEWEST>")]
    pub rooms: Vec<RoomRecord>,
    #[serde(deserialize_with = "spell_checked_list::<_, _, NEWEST>")]
    pub passages: Vec<PassageRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell_size: Option<IntPair>,
    #[serde(
        default,
        deserialize_with = "spell_checked_option::<_, _, NEWEST>",
        skip_serializing_if = "Option::is_none"
    )]
    pub movement: Option<MovementRecord>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hazards: Option<FieldValue>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub difficulty: Option<FieldValue>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub legend: Option<BTreeMap<String, Tile>>,
    #[serde(
        default,
        deserialize_with = "spell_checked_list::<_, _, NEWEST>",
        skip_serializing_if = "Vec::is_empty"
    )]
    pub things: Vec<ThingRecord>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub designs: Option<RecordList<DesignRecord>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub areas: Option<RecordList<AreaRecord>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tiles: Option<Vec<String>>,
    #[serde(skip)]
    pub unknown_fields: Vec<String>,
}

impl<const NEWEST: u32> Record for WorldRecord<NEWEST> {
    const FORMAT_2_FIELDS: &[&str] = &["hazards", "difficulty", "designs", "areas"];

    fn note_unknown_fields(&mut self, names: Vec<String>) {
        self.unknown_fields = names;
    }
}

/// An entry of `keys`. The list's order fixes the keys' ids, and so their emblems. `kind` tells a
/// guardian or a lever from a coloured key in a bare layout, which has no things to show it. In
/// format 2, it also tells a key that is merely named `glide` from the ability.
#[derive(Serialize, Deserialize)]
pub(super) struct KeyRecord {
    pub name: String,
    pub kind: KeyClass,
}

impl Record for KeyRecord {}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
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

impl Record for RoomRecord {}

#[derive(Serialize, Deserialize)]
pub(super) struct PassageRecord {
    pub from: i64,
    pub to: i64,
    pub needs: KeyNameList,
}

impl Record for PassageRecord {}

#[derive(Serialize, Deserialize)]
pub(super) struct MovementRecord {
    pub jump: f64,
    pub double_jump: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub run_speed: Option<FieldValue>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub jump_seconds: Option<FieldValue>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub dash_length: Option<FieldValue>,
    #[serde(skip)]
    pub unknown_fields: Vec<String>,
}

impl Record for MovementRecord {
    const FORMAT_2_FIELDS: &[&str] = &["run_speed", "jump_seconds", "dash_length"];
    const IS_LENIENT: bool = true;

    fn note_unknown_fields(&mut self, names: Vec<String>) {
        self.unknown_fields = names;
    }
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
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub height: Option<FieldValue>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub width: Option<FieldValue>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seconds: Option<FieldValue>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub offset: Option<FieldValue>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rest: Option<FieldValue>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub facing: Option<FieldValue>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub speed: Option<FieldValue>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub button: Option<FieldValue>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub solid: Option<FieldValue>,
    #[serde(skip)]
    pub unknown_fields: Vec<String>,
}

impl Record for ThingRecord {
    const FORMAT_2_FIELDS: &[&str] =
        &["height", "width", "seconds", "offset", "rest", "facing", "speed", "button", "solid"];

    fn note_unknown_fields(&mut self, names: Vec<String>) {
        self.unknown_fields = names;
    }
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

/// The values of `hazards`.
pub(super) const HAZARD_RULES: [(&str, HazardRule); 2] =
    [("as_drawn", HazardRule::AsDrawn), ("lower_half", HazardRule::LowerHalf)];

/// The names of [`crate::Dir::ALL`].
pub(super) const DIRECTIONS: [&str; 4] = ["east", "west", "north", "south"];
