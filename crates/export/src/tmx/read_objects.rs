//! Reads a map's objects as the rooms, passages, things and areas of a world file.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_world::text::clip;
use keyhollow_world::{Cell, DeviceKind, Pos, Rect, Size, World};
use serde_json::{Value, json};
use tiled::{Map, Object, ObjectShape};

use super::properties::{self, WorldFields};
use super::{DESIGN_FIELDS, DIRECTIONS};

/// The most cells in all the rooms of a map.
const CELL_LIMIT: i64 = 1_000_000;

/// An object, with what it inherits from its tile.
struct MapObject<'map> {
    object: Object<'map>,
    kind: String,
    fields: WorldFields,
    /// The pixels of one tile.
    tile_size: (f32, f32),
    /// The format of its map.
    format: i64,
}

/// Fills in `rooms`, `passages`, `things`, `designs` and `areas`, and the start and goal if they have things.
pub(super) fn add(
    file: &mut WorldFields,
    map: &Map,
    objects: &[Object<'_>],
    cell_size: Size,
    format: i64,
) -> Result<(), String> {
    let items = objects.iter().map(|&object| MapObject::new(map, object, format));
    let items = items.collect::<Result<Vec<_>, _>>()?;
    let of_kind = |kind: &'static str| items.iter().filter(move |item| item.kind == kind);
    let mut rooms = RoomList { cell_size, ..RoomList::default() };
    of_kind("room").try_for_each(|item| rooms.add(item).map_err(|reason| item.error(reason)))?;
    let passages = of_kind("passage").map(|item| item.passage().map_err(|it| item.error(it)));
    file.insert("passages".into(), passages.collect::<Result<_, _>>()?);

    let by_id: BTreeMap<_, _> = items.iter().map(|it| (i64::from(it.object.id()), it)).collect();
    let mut things = Vec::new();
    for item in items.iter().filter(|item| item.is_thing()) {
        let thing = item.thing(&mut rooms, &by_id).map_err(|reason| item.error(reason))?;
        if item.kind == "spawn" {
            file.insert("start".into(), thing["room"].clone());
        } else if item.kind == "goal" {
            file.insert("goal".into(), thing["room"].clone());
        }
        things.push(Value::from(thing));
    }
    let used: BTreeSet<_> = of_kind("switch").filter_map(MapObject::button_id).collect();
    if let Some(stray) = of_kind("button").find(|it| !used.contains(&it.object.id().into())) {
        return Err(stray.error("no switch has it as its property \"button\"".to_owned()));
    }
    if format >= 2 {
        let areas = of_kind("area").map(|item| item.area(&rooms).map_err(|it| item.error(it)));
        file.insert("areas".into(), areas.collect::<Result<_, _>>()?);
        file.insert("designs".into(), rooms.list.iter_mut().filter_map(take_design).collect());
    }
    file.insert("things".into(), things.into());
    file.insert("rooms".into(), rooms.list.into());
    Ok(())
}

/// Takes a room's design out of its fields, if it has one.
fn take_design(room: &mut WorldFields) -> Option<Value> {
    let mut design: WorldFields =
        DESIGN_FIELDS.iter().filter_map(|&name| room.remove_entry(name)).collect();
    if design.is_empty() {
        return None;
    }
    design.insert("room".into(), room["id"].clone());
    Some(design.into())
}

/// The tile that a text such as `3, 4` names.
fn parse_tile(text: &str) -> Option<Pos> {
    let (x, y) = serde_json::from_str(&format!("[{}]", text.trim_matches(['[', ']']))).ok()?;
    Some(Pos::new(x, y))
}

/// The rooms of a map, gathered from its `room` objects.
#[derive(Default)]
struct RoomList {
    cell_size: Size,
    list: Vec<WorldFields>,
    /// By id: a room's place in the list.
    places: BTreeMap<i64, usize>,
    /// The id of the room that covers each cell.
    owners: BTreeMap<Cell, i64>,
    cell_count: i64,
}

impl RoomList {
    fn add(&mut self, item: &MapObject<'_>) -> Result<(), String> {
        let id: i64 =
            item.object.name.trim().parse().map_err(|_| "its name must be a whole number")?;
        // Several objects of one name are one room.
        let place = *self.places.entry(id).or_insert_with(|| {
            self.list.push(WorldFields::from_iter([("id".into(), id.into())]));
            self.list.len() - 1
        });
        self.list[place].extend(item.fields.clone());
        if matches!(item.object.shape, ObjectShape::Point(..)) {
            return Ok(());
        }
        let (tiles, size) = (item.block()?, self.cell_size);
        let (first, last) = (tiles.min.cell(size), tiles.max.cell(size));
        if first.tiles(size).union(last.tiles(size)) != tiles {
            return Err(format!(
                "it must cover whole screens of {} by {} tiles",
                size.width, size.height
            ));
        }
        let cells = Rect::spanning(Pos::new(first.x, first.y), Pos::new(last.x, last.y));
        self.cell_count += i64::from(cells.size().width) * i64::from(cells.size().height);
        if self.cell_count > CELL_LIMIT {
            return Err(format!("a map's rooms may cover at most {CELL_LIMIT} screens"));
        }
        for Pos { x, y } in cells.tiles() {
            self.owners.insert(Cell::new(x, y), id);
            self.push(id, "cells", json!([x, y]));
        }
        Ok(())
    }

    /// Adds to one of a room's lists. If there is no such room, the world's reader will say so.
    fn push(&mut self, id: i64, list: &str, value: Value) {
        if let Some(&place) = self.places.get(&id)
            && let Value::Array(values) = self.list[place].entry(list).or_insert(json!([]))
        {
            values.push(value);
        }
    }
}

impl<'map> MapObject<'map> {
    fn new(map: &Map, object: Object<'map>, format: i64) -> Result<Self, String> {
        let tile = object.get_tile().and_then(|tile| tile.get_tile());
        let inherited = tile.as_ref().map_or("", |tile| &tile.user_type);
        let kind = if object.user_type.is_empty() { inherited } else { &object.user_type };
        let kind = kind.trim().to_lowercase();
        let tile_size = (map.tile_width as f32, map.tile_height as f32);
        let mut item = Self { object, kind, fields: WorldFields::new(), tile_size, format };
        if item.kind.is_empty() {
            return Ok(item);
        }
        // The object's own properties come last, and so replace those of its tile.
        for properties in tile.iter().map(|tile| &tile.properties).chain([&object.properties]) {
            let fields =
                properties::to_fields(properties, format).map_err(|reason| item.error(reason))?;
            item.fields.extend(fields);
        }
        Ok(item)
    }

    /// An object without a type is a designer's note, and an `arrival` is where a teleporter leads.
    /// A `button` is part of the switches that refer to it, and an `area` part of a room's design.
    fn is_thing(&self) -> bool {
        match self.kind.as_str() {
            "" | "room" | "passage" | "arrival" => false,
            "button" | "area" => self.format < 2,
            _ => true,
        }
    }

    /// The id of the object that its property `button` refers to.
    fn button_id(&self) -> Option<i64> {
        self.fields.get("button")?.as_str()?.parse().ok()
    }

    /// The tile of a switch's button, if it states one: as an object, or as `x, y`.
    fn button(&self, by_id: &BTreeMap<i64, &Self>) -> Result<Option<Pos>, String> {
        let Some(text) = self.fields.get("button").and_then(Value::as_str) else { return Ok(None) };
        match self.button_id() {
            Some(0) => Ok(None),
            Some(id) => {
                let button = by_id.get(&id).filter(|object| object.kind == "button");
                let gone =
                    || format!("its button is the object {id}, and the map has no such button");
                button.ok_or_else(gone)?.feet().map(Some)
            }
            None => parse_tile(text).map(Some).ok_or_else(|| {
                format!(
                    "button is \"{}\", and must be an object or a tile such as 3, 4",
                    clip(text)
                )
            }),
        }
    }

    /// The tiles that it takes up, if it is a door or a device. A hook or a refill may be a point.
    fn tiles(&self) -> Result<Option<Rect>, String> {
        let is_point = matches!(self.object.shape, ObjectShape::Point(..));
        match DeviceKind::named(&self.kind).filter(|_| self.format >= 2) {
            Some(DeviceKind::Hook | DeviceKind::Refill) if is_point => Ok(None),
            None if self.kind != "door" => Ok(None),
            _ => self.block().map(Some),
        }
    }

    /// A message that names this object.
    fn error(&self, reason: String) -> String {
        format!("the {} with the ID {}: {reason}", clip(&self.kind), self.object.id())
    }

    /// Its left, top, right and bottom edges, in tiles.
    fn edges(&self) -> Result<[f32; 4], String> {
        let (width, height) = match self.object.shape {
            ObjectShape::Rect { width, height } => (width, height),
            ObjectShape::Point(..) => (0.0, 0.0),
            _ => return Err("it must be a rectangle, a point or a tile".to_owned()),
        };
        if self.object.rotation != 0.0 {
            return Err("it must not be rotated".to_owned());
        }
        // Tiled holds a tile by its bottom left corner, and a rectangle by its top left.
        let (x, y) = (self.object.x, self.object.y);
        let top = if self.object.get_tile().is_some() { y - height } else { y };
        let (across, down) = self.tile_size;
        let edges = [x / across, top / down, (x + width) / across, (top + height) / down];
        let is_near = edges.iter().all(|edge| edge.abs() <= World::SIDE_LIMIT as f32);
        is_near.then_some(edges).ok_or_else(|| "it lies far outside the map".to_owned())
    }

    /// The tiles that it covers, to the nearest tile.
    fn block(&self) -> Result<Rect, String> {
        let [left, top, right, bottom] = self.edges()?.map(|edge| edge.round() as i32);
        if right <= left || bottom <= top {
            return Err("it must cover at least one tile".to_owned());
        }
        Ok(Rect { min: Pos::new(left, top), max: Pos::new(right - 1, bottom - 1) })
    }

    /// The tile at the middle of its bottom edge.
    fn feet(&self) -> Result<Pos, String> {
        let [left, top, right, bottom] = self.edges()?;
        let y = (bottom - 0.5).max(top.midpoint(bottom));
        Ok(Pos::new(left.midpoint(right).floor() as i32, y.floor() as i32))
    }

    fn passage(&self) -> Result<Value, String> {
        match ["from", "to", "needs"].iter().find(|&&name| !self.fields.contains_key(name)) {
            Some(name) => Err(format!("it lacks the property \"{name}\"")),
            None => Ok(self.fields.clone().into()),
        }
    }

    /// Its entry in `areas`.
    fn area(&self, rooms: &RoomList) -> Result<Value, String> {
        let (mut area, tiles) = (self.fields.clone(), self.block()?);
        for name in ["way_in", "way_out"] {
            if let Some(text) = self.fields.get(name).and_then(Value::as_str) {
                let wrong =
                    || format!("{name} is \"{}\", and must be a tile such as 3, 4", clip(text));
                let at = parse_tile(text).ok_or_else(wrong)?;
                area.insert(name.into(), json!([at.x, at.y]));
            }
        }
        let under = rooms.owners.get(&tiles.centre().cell(rooms.cell_size)).copied();
        let room = area.get("room").and_then(Value::as_i64).or(under);
        let room = room.ok_or("it is in no room's rectangle, and lacks the property \"room\"")?;
        area.insert("room".into(), room.into());
        area.insert("name".into(), self.object.name.clone().into());
        area.insert("at".into(), json!([tiles.min.x, tiles.min.y]));
        area.insert("size".into(), json!([tiles.size().width, tiles.size().height]));
        Ok(area.into())
    }

    /// Its entry in `things`. A key is also added to its room's `keys`.
    fn thing(
        &self,
        rooms: &mut RoomList,
        by_id: &BTreeMap<i64, &Self>,
    ) -> Result<WorldFields, String> {
        let (mut thing, is_door) = (self.fields.clone(), self.kind == "door");
        let at = match self.tiles()? {
            Some(tiles) => {
                thing.insert("size".into(), json!([tiles.size().width, tiles.size().height]));
                tiles.min
            }
            None => self.feet()?,
        };
        if self.kind == "switch" && self.format >= 2 {
            thing.insert("button".into(), json!(self.button(by_id)?.map(|at| [at.x, at.y])));
        }
        if is_door {
            let ways = DIRECTIONS.iter().filter_map(|&way| thing.remove_entry(way));
            let ways = ways.collect::<WorldFields>();
            if ways.is_empty() {
                return Err(format!("it needs one of the properties {}", DIRECTIONS.join(", ")));
            }
            thing.insert("needs".into(), ways.into());
        }
        // Tiled writes 0 for a reference that has been cleared.
        if let Some(id) = thing.remove("to").and_then(|id| id.as_i64()).filter(|&id| id != 0) {
            let gone = || format!("it leads to the object {id}, which is not in the map");
            let to = by_id.get(&id).ok_or_else(gone)?.feet()?;
            thing.insert("to".into(), json!([to.x, to.y]));
        }
        let under = rooms.owners.get(&at.cell(rooms.cell_size)).copied();
        let stated = thing.get("room").and_then(Value::as_i64);
        // A door stands on a border, so either room may claim it.
        let room = if is_door { stated.or(under) } else { under.or(stated) };
        let room = room.ok_or("it is in no room's rectangle, and lacks the property \"room\"")?;
        if !self.object.name.trim().is_empty() {
            thing.insert("name".into(), self.object.name.clone().into());
        }
        if let ("key" | "guardian" | "lever", Some(name)) = (&*self.kind, thing.get("name")) {
            rooms.push(room, "keys", name.clone());
        }
        thing.insert("kind".into(), self.kind.clone().into());
        thing.insert("room".into(), room.into());
        thing.insert("at".into(), json!([at.x, at.y]));
        Ok(thing)
    }
}
