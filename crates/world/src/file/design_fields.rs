//! The fields that hold a world's difficulty, and what its rooms were made to be.

use std::collections::BTreeMap;

use serde::de::IgnoredAny;
use serde::{Deserialize, Deserializer, Serialize};

use super::FORMAT;
use super::field_value::FieldValue;
use super::misspelt_fields::{Record, check_spelling, spell_checked_list};
use crate::{
    Area, AreaKind, Difficulty, Key, Lesson, Pos, Rect, Role, RoomDesign, RoomId, Size, World,
};

/// A list that format 2 adds. Like a [`FieldValue`], it is read as it is, and judged afterwards.
#[derive(Serialize, Deserialize)]
#[serde(untagged, bound(deserialize = "T: Deserialize<'de> + Record"))]
pub(super) enum RecordList<T> {
    Records(#[serde(deserialize_with = "records")] Vec<T>),
    #[serde(skip_serializing)]
    Other(IgnoredAny),
}

fn records<'de, D: Deserializer<'de>, T: Deserialize<'de> + Record>(
    deserializer: D,
) -> Result<Vec<T>, D::Error> {
    spell_checked_list::<D, T, FORMAT>(deserializer)
}

/// Defines a record whose every field may be left out, or hold any value.
macro_rules! loose_record {
    ($(#[$doc:meta])* $record:ident { $($field:ident),+ }) => {
        $(#[$doc])*
        #[derive(Default, Serialize, Deserialize)]
        #[serde(default)]
        pub(super) struct $record {
            $(
                #[serde(skip_serializing_if = "Option::is_none")]
                $field: Option<FieldValue>,
            )+
            #[serde(skip)]
            unknown_fields: Vec<String>,
        }

        impl Record for $record {
            const FORMAT_2_FIELDS: &[&str] = &[$(stringify!($field)),+];

            fn note_unknown_fields(&mut self, names: Vec<String>) {
                self.unknown_fields = names;
            }
        }
    };
}

loose_record! {
    /// An entry of `designs`.
    DesignRecord { room, role, theme, lesson, motif, twist, needed_joiner }
}

loose_record! {
    /// An entry of `areas`.
    AreaRecord { kind, name, room, at, size, way_in, way_out }
}

/// A text, or nothing if it is empty.
fn word(text: &str) -> Option<FieldValue> {
    (!text.is_empty()).then(|| FieldValue::Word(text.to_owned()))
}

fn tile(at: Pos) -> FieldValue {
    FieldValue::Tile(at.x, at.y)
}

/// The value of `difficulty`, which is left out if it is the usual one.
pub(super) fn write_difficulty(difficulty: Difficulty) -> Option<FieldValue> {
    word(&difficulty.name().to_lowercase()).filter(|_| difficulty != Difficulty::default())
}

pub(super) fn write_designs(world: &World) -> Option<RecordList<DesignRecord>> {
    RecordList::of(world.designs.iter().map(|design| DesignRecord {
        room: Some(FieldValue::Whole(world.layout[design.room].label)),
        role: word(design.role.name()),
        theme: word(&design.theme),
        lesson: design.lesson.and_then(|lesson| word(lesson.name())),
        motif: word(&design.motif),
        twist: word(&design.twist),
        needed_joiner: design.needed_joiner.then_some(FieldValue::Flag(true)),
        unknown_fields: Vec::new(),
    }))
}

pub(super) fn write_areas(world: &World) -> Option<RecordList<AreaRecord>> {
    RecordList::of(world.designs.iter().flat_map(|design| {
        design.areas.iter().map(|area| AreaRecord {
            kind: word(area.kind.name()),
            name: word(&area.name),
            room: Some(FieldValue::Whole(world.layout[design.room].label)),
            at: Some(tile(area.tiles.min)),
            size: Some(FieldValue::Tile(area.tiles.size().width, area.tiles.size().height)),
            way_in: area.ends.map(|ends| tile(ends[0])),
            way_out: area.ends.map(|ends| tile(ends[1])),
            unknown_fields: Vec::new(),
        })
    }))
}

impl<T> RecordList<T> {
    /// The list, or nothing if it is empty.
    fn of(records: impl Iterator<Item = T>) -> Option<Self> {
        let records = Vec::from_iter(records);
        (!records.is_empty()).then_some(Self::Records(records))
    }
}

/// The entries of the list that a file calls `name`.
fn entries<'a, T>(list: Option<&'a RecordList<T>>, name: &str) -> Result<&'a [T], String> {
    match list {
        None => Ok(&[]),
        Some(RecordList::Records(records)) => Ok(records),
        Some(RecordList::Other(_)) => Err(format!(
            "{name} must be a list whose entries have named fields, such as \"room\", each once"
        )),
    }
}

pub(super) fn read_difficulty(value: Option<&FieldValue>) -> Result<Difficulty, String> {
    let Some(value) = value else { return Ok(Difficulty::default()) };
    one_of(value, Difficulty::ALL, Difficulty::name)
        .map_err(|wanted| format!("difficulty is {value}; it must be {wanted}"))
}

/// The designs, in the order of their rooms' ids. `rooms` gives the id of each label.
pub(super) fn read_designs(
    designs: Option<&RecordList<DesignRecord>>,
    areas: Option<&RecordList<AreaRecord>>,
    rooms: &BTreeMap<i64, RoomId>,
) -> Result<Vec<RoomDesign>, String> {
    let mut by_room = BTreeMap::new();
    for (number, record) in (1..).zip(entries(designs, "designs")?) {
        let wrong = |reason| format!("in entry {number} of designs, {reason}");
        let (label, room) = room(record.room.as_ref(), rooms).map_err(wrong)?;
        let wrong = |reason| format!("in the design of room {label}, {reason}");
        if by_room.insert(room, record.design(room).map_err(wrong)?).is_some() {
            return Err(format!("room {label} has two designs"));
        }
    }
    for (number, record) in (1..).zip(entries(areas, "areas")?) {
        let wrong = |reason| match record.at {
            Some(ref at @ FieldValue::Tile(..)) => format!("in the area at {at}, {reason}"),
            _ => format!("in entry {number} of areas, {reason}"),
        };
        let (_, room) = room(record.room.as_ref(), rooms).map_err(wrong)?;
        let design = by_room.entry(room).or_insert_with(|| RoomDesign::new(room, Role::default()));
        design.areas.push(record.area().map_err(wrong)?);
    }
    Ok(by_room.into_values().collect())
}

impl DesignRecord {
    fn design(&self, room: RoomId) -> Result<RoomDesign, String> {
        check_spelling(&self.unknown_fields, Self::FORMAT_2_FIELDS)?;
        let role = optional("role", self.role.as_ref(), |it| one_of(it, Role::ALL, Role::name))?;
        let lesson = |value: &FieldValue| one_of(value, Lesson::ALL, Lesson::name);
        let flag = |value: &FieldValue| match *value {
            FieldValue::Flag(flag) => Ok(flag),
            _ => Err("true or false".to_owned()),
        };
        Ok(RoomDesign {
            theme: text("theme", self.theme.as_ref())?,
            lesson: optional("lesson", self.lesson.as_ref(), lesson)?,
            motif: text("motif", self.motif.as_ref())?,
            twist: text("twist", self.twist.as_ref())?,
            needed_joiner: optional("needed_joiner", self.needed_joiner.as_ref(), flag)?
                == Some(true),
            ..RoomDesign::new(room, role.unwrap_or_default())
        })
    }
}

impl AreaRecord {
    fn area(&self) -> Result<Area, String> {
        check_spelling(&self.unknown_fields, Self::FORMAT_2_FIELDS)?;
        let kind =
            required("kind", self.kind.as_ref(), |it| one_of(it, AreaKind::ALL, AreaKind::name))?;
        let at = required("at", self.at.as_ref(), |it| pair(it, 0))?;
        let size = required("size", self.size.as_ref(), |it| pair(it, 1))?;
        let way_in = optional("way_in", self.way_in.as_ref(), |it| pair(it, 0))?;
        let way_out = optional("way_out", self.way_out.as_ref(), |it| pair(it, 0))?;
        if way_in.is_some() != way_out.is_some() {
            return Err("\"way_in\" and \"way_out\" must both be given, or neither".to_owned());
        }
        let tiles = Rect::new(at, Size::new(size.x, size.y));
        let plain = Area::new(kind, tiles, &text("name", self.name.as_ref())?);
        Ok(Area { ends: way_in.zip(way_out).map(Into::into), ..plain })
    }
}

/// Reads a field that may be left out. An error of `read` says what the value must be.
fn optional<T>(
    name: &str,
    value: Option<&FieldValue>,
    read: impl Fn(&FieldValue) -> Result<T, String>,
) -> Result<Option<T>, String> {
    let Some(value) = value else { return Ok(None) };
    read(value).map(Some).map_err(|wanted| format!("\"{name}\" is {value}; it must be {wanted}"))
}

fn required<T>(
    name: &str,
    value: Option<&FieldValue>,
    read: impl Fn(&FieldValue) -> Result<T, String>,
) -> Result<T, String> {
    optional(name, value, read)?.ok_or_else(|| format!("\"{name}\" is missing"))
}

/// The label and the id of the room that a field names.
fn room(
    value: Option<&FieldValue>,
    rooms: &BTreeMap<i64, RoomId>,
) -> Result<(i64, RoomId), String> {
    let label = required("room", value, |value| match *value {
        FieldValue::Whole(label) => Ok(label),
        _ => Err("a whole number".to_owned()),
    })?;
    let room = rooms.get(&label).ok_or_else(|| format!("room {label} is not among the rooms"))?;
    Ok((label, *room))
}

fn text(name: &str, value: Option<&FieldValue>) -> Result<String, String> {
    let text = optional(name, value, |value| match value {
        FieldValue::Word(text) => Ok(text.clone()),
        _ => Err("a text".to_owned()),
    });
    text.map(Option::unwrap_or_default)
}

/// Two whole numbers, each from `least` up.
fn pair(value: &FieldValue, least: i32) -> Result<Pos, String> {
    let range = least..=World::SIDE_LIMIT;
    match *value {
        FieldValue::Tile(x, y) if range.contains(&x) && range.contains(&y) => Ok(Pos::new(x, y)),
        _ => Err(format!("two whole numbers from {least} to {}", range.end())),
    }
}

/// The one of `all` that a value names, in any letter case.
fn one_of<T: Copy>(
    value: &FieldValue,
    all: &[T],
    name: fn(T) -> &'static str,
) -> Result<T, String> {
    let names: Vec<_> = all.iter().map(|&it| Key::spelling(name(it))).collect();
    let place = value.place_among(&Vec::from_iter(names.iter().map(String::as_str)));
    place.map(|place| all[place]).ok_or_else(|| format!("one of {}", names.join(", ")))
}
