//! Writes a world or a bare layout as a Tiled map.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use keyhollow_assets::art::TILE;
use keyhollow_world::file::{Contents, FieldValue, ability_called, device_fields};
use keyhollow_world::{
    Cell, Difficulty, Dir, HazardRule, KeyKind, Layout, Pos, Rect, RoomDesign, RoomMap, Size,
    Thing, ThingKind, World,
};
use serde_json::Value;

use super::properties::{int_property, keys_property, name_in_files, setting_property};
use super::tilesets::{self, THING_SIDE};
use super::xml::{TiledProperty, XmlElement};
use super::{DIRECTIONS, TILE_LIMIT};
use crate::{ExportError, cell_bounds};

/// The tiles of one cell in the map of a bare layout.
const BARE_CELL_SIZE: Size = Size::new(8, 5);

/// The files of a Tiled map: the map itself at `path`, then the pictures of its tilesets beside it.
pub fn tmx(contents: &Contents, path: &Path) -> Result<Vec<(PathBuf, Vec<u8>)>, ExportError> {
    let mut ids = IdCounter::default();
    let parts = match contents {
        Contents::Layout(_) => layout_parts(contents, &mut ids)?,
        Contents::World(world) => world_parts(contents, world, path, &mut ids)?,
    };
    let map = XmlElement::new("map")
        .with("version", "1.8")
        .with("orientation", "orthogonal")
        .with("renderorder", "right-down")
        .with_size(parts.size.width, parts.size.height)
        .with("tilewidth", TILE)
        .with("tileheight", TILE)
        .with("infinite", 0)
        .with("backgroundcolor", "#4a5470")
        .with("nextlayerid", ids.layers + 1)
        .with("nextobjectid", ids.objects + 1)
        .with_properties(layout_properties(contents).into_iter().chain(parts.properties))
        .with_children(parts.elements);
    let mut files = vec![(path.to_owned(), map.to_string().into_bytes())];
    files.extend(parts.pictures);
    Ok(files)
}

/// What differs between the map of a world and that of a bare layout.
struct MapParts {
    /// In tiles.
    size: Size,
    properties: Vec<TiledProperty>,
    /// Tilesets and layers.
    elements: Vec<XmlElement>,
    /// The PNG files of the tilesets.
    pictures: Vec<(PathBuf, Vec<u8>)>,
}

fn layout_parts(contents: &Contents, ids: &mut IdCounter) -> Result<MapParts, ExportError> {
    let layout = contents.layout();
    let last = cell_bounds(layout)?.unwrap_or_default().max;
    // Rooms without cells stand in a row below all others.
    let middles: Vec<_> = (layout.rooms())
        .map(|(id, room)| {
            let spare = Cell::new(id.index() as i32, last.y + 2);
            room.cells.first().unwrap_or(&spare).tiles(BARE_CELL_SIZE).centre()
        })
        .collect();
    let mut bounds = Rect::default().union(Cell::new(last.x, last.y).tiles(BARE_CELL_SIZE));
    for middle in &middles {
        bounds.max = Pos::new(bounds.max.x.max(middle.x), bounds.max.y.max(middle.y));
    }
    let mut properties = Vec::from(cell_properties(BARE_CELL_SIZE));
    properties.push(int_property("start", layout[layout.start].label));
    properties.push(int_property("goal", layout[layout.goal].label));
    let elements = vec![
        room_layer(contents, BARE_CELL_SIZE, &middles, ids),
        passage_layer(layout, &middles, ids),
    ];
    Ok(MapParts { size: bounds.size(), properties, elements, pictures: Vec::new() })
}

fn world_parts(
    contents: &Contents,
    world: &World,
    path: &Path,
    ids: &mut IdCounter,
) -> Result<MapParts, ExportError> {
    let size = world.tiles.bounds().size();
    if size.width as u64 * size.height as u64 > TILE_LIMIT {
        return Err(ExportError::TooManyTiles);
    }
    let (mut elements, mut pictures) = (Vec::new(), Vec::new());
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let rule = world.hazard_rule;
    for tileset in [tilesets::terrain(rule), tilesets::things(&world.layout.keys, rule)] {
        let (element, name, picture) = tileset.finish(&stem);
        elements.push(element);
        pictures.push((path.with_file_name(name), picture));
    }
    let rooms = RoomMap::new(world);
    let middles: Vec<_> = world.layout.rooms().map(|(id, _)| rooms.bounds(id).centre()).collect();
    elements.extend([
        terrain_layer(world, &rooms, ids),
        room_layer(contents, world.cell_size, &middles, ids).with("locked", 1),
        passage_layer(&world.layout, &middles, ids).with("visible", 0),
        thing_layer(world, ids),
    ]);
    if world.designs.iter().any(|design| !design.areas.is_empty()) {
        elements.push(area_layer(world, ids).with("locked", 1));
    }
    Ok(MapParts {
        size,
        properties: world_properties(world, contents.format()),
        elements,
        pictures,
    })
}

/// Makes layers and objects, each with the next id. It holds the last id given to each.
#[derive(Default)]
struct IdCounter {
    layers: usize,
    objects: usize,
}

impl IdCounter {
    fn layer(&mut self, tag: &'static str, name: &str) -> XmlElement {
        self.layers += 1;
        XmlElement::new(tag).with("id", self.layers).with("name", name)
    }

    fn group(&mut self, name: &str, colour: &str) -> XmlElement {
        self.layer("objectgroup", name).with("color", colour).with("draworder", "index")
    }

    fn object(&mut self, kind: &str, pixel: Pos) -> XmlElement {
        self.objects += 1;
        let object = XmlElement::new("object").with("id", self.objects).with("type", kind);
        object.with("x", pixel.x).with("y", pixel.y)
    }

    fn block(&mut self, kind: &str, tiles: Rect) -> XmlElement {
        let size = tiles.size();
        self.object(kind, corner_pixel(tiles.min)).with_size(size.width * TILE, size.height * TILE)
    }
}

fn corner_pixel(tile: Pos) -> Pos {
    Pos::new(tile.x * TILE, tile.y * TILE)
}

fn middle_pixel(tile: Pos) -> Pos {
    corner_pixel(tile).offset(TILE / 2, TILE / 2)
}

fn layout_properties(contents: &Contents) -> Vec<TiledProperty> {
    let (layout, format) = (contents.layout(), contents.format());
    let keys = &layout.keys;
    let order = layout.order.iter().map(|&(a, b)| [a, b].map(|key| keys[key].name.as_str()));
    let mut properties = vec![
        int_property("format", format.into()),
        keys_property("keys", keys, keys.all()),
        keys_property("guardians", keys, keys.of_kind(KeyKind::Guardian)),
        keys_property("levers", keys, keys.of_kind(KeyKind::Lever)),
        keys_property("start_keys", keys, layout.start_keys),
        ("order", "string", Value::from_iter(order).to_string()),
    ];
    let colours = keys.of_kind(KeyKind::Colour);
    // Without this list, a coloured key that is named `glide` would come back as the ability.
    if format >= 2 && keys.names(colours).iter().any(|name| ability_called(name).is_some()) {
        properties.push(keys_property("colours", keys, colours));
    }
    properties
}

fn cell_properties(size: Size) -> [TiledProperty; 2] {
    [int_property("cell_width", size.width.into()), int_property("cell_height", size.height.into())]
}

fn world_properties(world: &World, format: u32) -> Vec<TiledProperty> {
    let figure = |name, hundredths| (name, "float", (f64::from(hundredths) / 100.0).to_string());
    let movement = world.movement;
    let mut properties = Vec::from(cell_properties(world.cell_size));
    properties.extend([
        ("seed", "string", world.seed.to_string()),
        figure("jump", movement.jump()),
        figure("double_jump", movement.double_jump()),
    ]);
    if format >= 2 {
        properties.push(figure("run_speed", movement.run_speed()));
        properties.extend(movement.jump_time().map(|time| figure("jump_seconds", time)));
        properties.push(figure("dash_length", movement.dash_length()));
        if world.hazard_rule == HazardRule::LowerHalf {
            properties.push(("hazards", "string", "lower_half".to_owned()));
        }
        if world.difficulty != Difficulty::default() {
            properties.push(("difficulty", "string", world.difficulty.name().to_lowercase()));
        }
    }
    properties
}

fn terrain_layer(world: &World, rooms: &RoomMap, ids: &mut IdCounter) -> XmlElement {
    let (bounds, mut numbers) = (world.tiles.bounds(), String::new());
    for at in bounds.tiles() {
        // Rock that belongs to no room looks like the one that it faces, or else like the goal's.
        let around = Rect::spanning(at, at).grown(1).tiles();
        let room = [at].into_iter().chain(around).find_map(|at| rooms.room_at(at));
        let biome = world.layout[room.unwrap_or(world.layout.goal)].biome;
        let gid = tilesets::terrain_gid(biome, world, at);
        let comma = if at == bounds.max { "" } else { "," };
        let end = if at.x == bounds.max.x { "\n" } else { "" };
        write!(numbers, "{gid}{comma}{end}").expect("a string takes any text");
    }
    let data = XmlElement::new("data").with("encoding", "csv").with_text(numbers);
    ids.layer("layer", "terrain")
        .with_size(bounds.size().width, bounds.size().height)
        .with_children([data])
}

/// A room is one or more rectangles of the same name, or a point if it has no cells.
fn room_layer(
    contents: &Contents,
    cell_size: Size,
    middles: &[Pos],
    ids: &mut IdCounter,
) -> XmlElement {
    let (layout, mut layer) = (contents.layout(), ids.group("rooms", "#a0a8c0"));
    for (id, room) in layout.rooms() {
        let mut properties = vec![
            int_property("region", room.region as i64),
            ("biome", "string", name_in_files(room.biome)),
        ];
        match contents {
            Contents::Layout(_) => properties.push(keys_property("keys", &layout.keys, room.keys)),
            // In a world, the things say which keys a room has.
            Contents::World(world) => {
                properties.extend(world.design(id).into_iter().flat_map(design_properties));
            }
        }
        if room.cells.is_empty() {
            let point =
                ids.object("room", middle_pixel(middles[id.index()])).with("name", room.label);
            layer = layer.with_children([point
                .with_properties(properties)
                .with_children([XmlElement::new("point")])]);
            continue;
        }
        for (first, last) in rectangles(&room.cells) {
            let block = ids.block("room", first.tiles(cell_size).union(last.tiles(cell_size)));
            layer = layer.with_children([block
                .with("name", room.label)
                .with_properties(properties.drain(..))]);
        }
    }
    layer
}

fn design_properties(design: &RoomDesign) -> Vec<TiledProperty> {
    let texts = [
        ("role", design.role.name()),
        ("theme", &design.theme),
        ("lesson", design.lesson.map_or("", |lesson| lesson.name())),
        ("motif", &design.motif),
        ("twist", &design.twist),
    ];
    let texts = texts.into_iter().filter(|(_, text)| !text.is_empty());
    let flag = design.needed_joiner.then(|| ("needed_joiner", "bool", "true".to_owned()));
    texts.map(|(name, text)| (name, "string", text.to_owned())).chain(flag).collect()
}

/// Every area has the type `area`, so that its kind is never taken for that of a thing.
fn area_layer(world: &World, ids: &mut IdCounter) -> XmlElement {
    let layer = ids.group("areas", "#c090ff");
    let areas = world.designs.iter().flat_map(|it| it.areas.iter().map(|area| (it.room, area)));
    layer.with_children(areas.map(|(room, area)| {
        let mut properties = vec![
            ("kind", "string", area.kind.name().to_owned()),
            int_property("room", world.layout[room].label),
        ];
        let ends = ["way_in", "way_out"].into_iter().zip(area.ends.into_iter().flatten());
        properties.extend(ends.map(|(name, at)| (name, "string", format!("{}, {}", at.x, at.y))));
        ids.block("area", area.tiles).with("name", &area.name).with_properties(properties)
    }))
}

/// Merges cells into rectangles, each given by its first and last cell. Reading the rectangles
/// back, row by row, gives the cells in their original order.
fn rectangles(cells: &[Cell]) -> Vec<(Cell, Cell)> {
    let mut rectangles: Vec<(Cell, Cell)> = Vec::new();
    for row in cells.chunk_by(|&a, &b| a.step(Dir::East) == b) {
        let (first, last) = (row[0], row[row.len() - 1]);
        match rectangles.last_mut() {
            Some(above) if above.0.x == first.x && above.1.step(Dir::South) == last => {
                above.1 = last
            }
            _ => rectangles.push((first, last)),
        }
    }
    rectangles
}

fn passage_layer(layout: &Layout, middles: &[Pos], ids: &mut IdCounter) -> XmlElement {
    let layer = ids.group("passages", "#60f4e0");
    layer.with_children(layout.passages().map(|passage| {
        let [from, to] = [passage.from, passage.to].map(|room| middle_pixel(middles[room.index()]));
        // The two directions lie side by side, so that either can be clicked on.
        let aside = if passage.from < passage.to { TILE / 2 } else { -TILE / 2 };
        let line = format!("0,0 {},{}", to.x - from.x, to.y - from.y);
        (ids.object("passage", from.offset(aside, -aside)))
            .with_properties([
                int_property("from", layout[passage.from].label),
                int_property("to", layout[passage.to].label),
                keys_property("needs", &layout.keys, passage.needs),
            ])
            .with_children([XmlElement::new("polyline").with("points", line)])
    }))
}

/// An object that a thing refers to.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Target {
    /// The teleporter at a teleporter's destination, or else an `arrival` point.
    Destination(Pos),
    /// A switch's button. Switches with the same button refer to one object.
    Button(Pos),
}

fn thing_layer(world: &World, ids: &mut IdCounter) -> XmlElement {
    // Targets that are not things follow the things, so their ids are known in advance.
    let first = ids.objects + 1;
    let mut target_ids: BTreeMap<_, _> = (world.things.iter().zip(first..))
        .filter(|(thing, _)| matches!(thing.kind, ThingKind::Teleporter { .. }))
        .map(|(thing, id)| (Target::Destination(thing.at), id))
        .collect();
    let mut added = Vec::new();
    let mut target_id = |target: Target| {
        *target_ids.entry(target).or_insert_with(|| {
            added.push(target);
            first + world.things.len() + added.len() - 1
        })
    };
    let layer = ids.group("things", "#ffd048");
    let layer = layer
        .with_children(world.things.iter().map(|it| thing_object(world, it, ids, &mut target_id)));
    layer.with_children(added.into_iter().map(|target| match target {
        Target::Destination(at) => {
            ids.object("arrival", middle_pixel(at)).with_children([XmlElement::new("point")])
        }
        Target::Button(at) => ids.block("button", Rect::spanning(at, at)).with("name", "button"),
    }))
}

fn thing_object(
    world: &World,
    thing: &Thing,
    ids: &mut IdCounter,
    target_id: &mut impl FnMut(Target) -> usize,
) -> XmlElement {
    let mut reference = |name, target| (name, "object", target_id(target).to_string());
    let (layout, kind) = (&world.layout, thing.kind);
    let mut properties = Vec::from_iter(tilesets::variety_property(kind));
    let mut shown = thing.key().into_iter().collect();
    if layout.room_at(thing.at.cell(world.cell_size)) != Some(thing.room) {
        properties.push(int_property("room", layout[thing.room].label));
    }
    if let ThingKind::Teleporter { to, needs } = kind {
        properties.push(keys_property("needs", &layout.keys, needs));
        properties.extend(to.map(|to| reference("to", Target::Destination(to))));
    } else if let ThingKind::Door(door) = kind {
        let ways = Dir::ALL.into_iter().zip(DIRECTIONS);
        properties.extend(
            ways.filter_map(|(dir, way)| Some(keys_property(way, &layout.keys, door.needs(dir)?))),
        );
        shown = door.keys();
    } else if let ThingKind::Device(device) = kind {
        properties.extend(device_fields(device, thing.at).filter_map(
            |(name, value)| match value {
                FieldValue::Tile(x, y) => Some(reference(name, Target::Button(Pos::new(x, y)))),
                _ => setting_property(name, value),
            },
        ));
    }
    let object = match tilesets::thing_gid(kind, world.hazard_rule) {
        Some(gid) => {
            let bottom_left = corner_pixel(thing.at).offset((TILE - THING_SIDE) / 2, TILE);
            ids.object(kind.name(), bottom_left).with_size(THING_SIDE, THING_SIDE).with("gid", gid)
        }
        None => ids.block(kind.name(), thing.tiles()),
    };
    // Tiled shows an object's name above it, which is all that tells two rectangles apart.
    let name = match kind {
        ThingKind::Device(device) => device.name().to_owned(),
        _ => layout.keys.names(shown).join(", "),
    };
    object.with("name", name).with_properties(properties)
}
