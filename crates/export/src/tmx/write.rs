//! From a world or a bare layout to a map.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use keyhollow_assets::art::TILE;
use keyhollow_world::file::{Contents, FORMAT};
use keyhollow_world::{
    Cell, Dir, KeyKind, Layout, Pos, Rect, RoomMap, Size, Thing, ThingKind, World,
};
use serde_json::Value;

use super::fields::{names, whole, word};
use super::sheets::{self, THING};
use super::xml::{Element, Property};
use super::{DIRECTIONS, TILE_LIMIT};
use crate::{ExportError, cell_bounds};

/// The tiles of one cell in the map of a bare layout.
const BARE_CELL: Size = Size::new(8, 5);

/// The files of a Tiled map: the map itself at `path`, then the pictures of its tilesets beside it.
pub fn tmx(contents: &Contents, path: &Path) -> Result<Vec<(PathBuf, Vec<u8>)>, ExportError> {
    let (mut ids, mut files) = (Ids::default(), Vec::new());
    let layout = contents.layout();
    let mut properties = layout_properties(layout);
    let mut parts = Vec::new();
    let size = match contents {
        Contents::Layout(_) => {
            let last = cell_bounds(layout)?.unwrap_or_default().max;
            let spare = |index: usize| Cell::new(index as i32, last.y + 2).tiles(BARE_CELL);
            let middles: Vec<_> = (layout.rooms())
                .map(|(id, room)| {
                    room.cells.first().map_or(spare(id.index()), |it| it.tiles(BARE_CELL))
                })
                .map(Rect::centre)
                .collect();
            properties.extend(cell_properties(BARE_CELL));
            properties.push(whole("start", layout[layout.start].label));
            properties.push(whole("goal", layout[layout.goal].label));
            parts.push(rooms(contents, BARE_CELL, &middles, &mut ids));
            parts.push(passages(layout, &middles, &mut ids));
            let far =
                middles.iter().fold(Pos::default(), |a, b| Pos::new(a.x.max(b.x), a.y.max(b.y)));
            let corner = Cell::new(last.x, last.y).tiles(BARE_CELL);
            Rect::spanning(Pos::default(), far).union(corner).size()
        }
        Contents::World(world) => {
            let size = world.tiles.bounds().size();
            if size.width as u64 * size.height as u64 > TILE_LIMIT {
                return Err(ExportError::TooManyTiles);
            }
            let stem = path.file_stem().unwrap_or_default().to_string_lossy();
            for sheet in [sheets::terrain(), sheets::things(&layout.keys)] {
                let (tileset, name, picture) = sheet.finish(&stem);
                parts.push(tileset);
                files.push((path.with_file_name(name), picture));
            }
            let map = RoomMap::new(world);
            let middles: Vec<_> = layout.rooms().map(|(id, _)| map.bounds(id).centre()).collect();
            properties.extend(world_properties(world));
            parts.push(terrain(world, &map, &mut ids));
            parts.push(rooms(contents, world.cell_size, &middles, &mut ids).with("locked", 1));
            parts.push(passages(layout, &middles, &mut ids).with("visible", 0));
            parts.push(things(world, &mut ids));
            size
        }
    };
    let map = (Element::new("map").with("version", "1.8").with("orientation", "orthogonal"))
        .with("renderorder", "right-down")
        .sized(size.width, size.height)
        .with("tilewidth", TILE)
        .with("tileheight", TILE)
        .with("infinite", 0)
        .with("backgroundcolor", "#4a5470")
        .with("nextlayerid", ids.layers + 1)
        .with("nextobjectid", ids.objects + 1)
        .properties(properties)
        .holding(parts);
    files.insert(0, (path.to_owned(), map.to_string().into_bytes()));
    Ok(files)
}

/// The last number that was given to a layer, and to an object.
#[derive(Default)]
struct Ids {
    layers: usize,
    objects: usize,
}

impl Ids {
    fn layer(&mut self, tag: &'static str, name: &str) -> Element {
        self.layers += 1;
        Element::new(tag).with("id", self.layers).with("name", name)
    }

    fn group(&mut self, name: &str, colour: &str) -> Element {
        self.layer("objectgroup", name).with("color", colour).with("draworder", "index")
    }

    fn object(&mut self, kind: &str, pixel: Pos) -> Element {
        self.objects += 1;
        let object = Element::new("object").with("id", self.objects).with("type", kind);
        object.with("x", pixel.x).with("y", pixel.y)
    }

    fn block(&mut self, kind: &str, tiles: Rect) -> Element {
        let size = tiles.size();
        self.object(kind, corner(tiles.min)).sized(size.width * TILE, size.height * TILE)
    }
}

fn corner(tile: Pos) -> Pos {
    Pos::new(tile.x * TILE, tile.y * TILE)
}

fn middle(tile: Pos) -> Pos {
    corner(tile).offset(TILE / 2, TILE / 2)
}

fn layout_properties(layout: &Layout) -> Vec<Property> {
    let keys = &layout.keys;
    let order = layout.order.iter().map(|&(a, b)| [a, b].map(|key| keys[key].name.as_str()));
    vec![
        whole("format", FORMAT.into()),
        names("keys", keys, keys.all()),
        names("guardians", keys, keys.of_kind(KeyKind::Guardian)),
        names("levers", keys, keys.of_kind(KeyKind::Lever)),
        names("start_keys", keys, layout.start_keys),
        ("order", "string", Value::from_iter(order).to_string()),
    ]
}

fn cell_properties(size: Size) -> [Property; 2] {
    [whole("cell_width", size.width.into()), whole("cell_height", size.height.into())]
}

fn world_properties(world: &World) -> impl Iterator<Item = Property> {
    let tiles = |name, hundredths| (name, "float", (f64::from(hundredths) / 100.0).to_string());
    cell_properties(world.cell_size).into_iter().chain([
        ("seed", "string", world.seed.to_string()),
        tiles("jump", world.movement.jump()),
        tiles("double_jump", world.movement.double_jump()),
    ])
}

fn terrain(world: &World, rooms: &RoomMap, ids: &mut Ids) -> Element {
    let (bounds, mut numbers) = (world.tiles.bounds(), String::new());
    for at in bounds.tiles() {
        // Rock that belongs to no room looks like the one that it faces, or else like the last.
        let around = Rect::spanning(at, at).grown(1).tiles();
        let room = [at].into_iter().chain(around).find_map(|at| rooms.room_at(at));
        let biome = world.layout[room.unwrap_or(world.layout.goal)].biome;
        let gid = sheets::terrain_gid(biome, &world.tiles, at);
        let comma = if at == bounds.max { "" } else { "," };
        let end = if at.x == bounds.max.x { "\n" } else { "" };
        write!(numbers, "{gid}{comma}{end}").expect("a string takes any text");
    }
    let data = Element::new("data").with("encoding", "csv").around(numbers);
    ids.layer("layer", "terrain").sized(bounds.size().width, bounds.size().height).holding([data])
}

/// A room is one or more rectangles of the same name, or a point if it has no cells.
fn rooms(contents: &Contents, cell_size: Size, middles: &[Pos], ids: &mut Ids) -> Element {
    let (layout, mut layer) = (contents.layout(), ids.group("rooms", "#a0a8c0"));
    for (id, room) in layout.rooms() {
        let mut properties =
            vec![whole("region", room.region as i64), ("biome", "string", word(room.biome))];
        // In a world, the things say which keys a room has.
        if matches!(contents, Contents::Layout(_)) {
            properties.push(names("keys", &layout.keys, room.keys));
        }
        if room.cells.is_empty() {
            let point = ids.object("room", middle(middles[id.index()])).with("name", room.label);
            layer = layer.holding([point.properties(properties).holding([Element::new("point")])]);
            continue;
        }
        for (first, last) in blocks(&room.cells) {
            let block = ids.block("room", first.tiles(cell_size).union(last.tiles(cell_size)));
            layer =
                layer.holding([block.with("name", room.label).properties(properties.drain(..))]);
        }
    }
    layer
}

/// The corners of rectangles whose cells, in reading order, are these cells in their order.
fn blocks(cells: &[Cell]) -> Vec<(Cell, Cell)> {
    let mut blocks: Vec<(Cell, Cell)> = Vec::new();
    for row in cells.chunk_by(|&a, &b| a.step(Dir::East) == b) {
        let (first, last) = (row[0], row[row.len() - 1]);
        match blocks.last_mut() {
            Some(above) if above.0.x == first.x && above.1.step(Dir::South) == last => {
                above.1 = last
            }
            _ => blocks.push((first, last)),
        }
    }
    blocks
}

fn passages(layout: &Layout, middles: &[Pos], ids: &mut Ids) -> Element {
    let layer = ids.group("passages", "#60f4e0");
    layer.holding(layout.passages().map(|passage| {
        let [from, to] = [passage.from, passage.to].map(|room| middle(middles[room.index()]));
        // The two directions lie side by side, so that either can be clicked on.
        let aside = if passage.from < passage.to { TILE / 2 } else { -TILE / 2 };
        let line = format!("0,0 {},{}", to.x - from.x, to.y - from.y);
        (ids.object("passage", from.offset(aside, -aside)))
            .properties([
                whole("from", layout[passage.from].label),
                whole("to", layout[passage.to].label),
                names("needs", &layout.keys, passage.needs),
            ])
            .holding([Element::new("polyline").with("points", line)])
    }))
}

fn things(world: &World, ids: &mut Ids) -> Element {
    // A teleporter refers to the one that it leads to, or else to a point of its own.
    let first = ids.objects + 1;
    let mut ends: BTreeMap<_, _> = (world.things.iter().zip(first..))
        .filter(|(thing, _)| matches!(thing.kind, ThingKind::Teleporter { .. }))
        .map(|(thing, id)| (thing.at, id))
        .collect();
    let mut arrivals = Vec::new();
    let mut end_at = |to: Pos| {
        *ends.entry(to).or_insert_with(|| {
            arrivals.push(to);
            first + world.things.len() + arrivals.len() - 1
        })
    };
    let layer = ids.group("things", "#ffd048");
    let layer = layer.holding(world.things.iter().map(|it| thing(world, it, ids, &mut end_at)));
    let point = |at| ids.object("arrival", middle(at)).holding([Element::new("point")]);
    layer.holding(arrivals.into_iter().map(point))
}

fn thing(
    world: &World,
    thing: &Thing,
    ids: &mut Ids,
    end_at: &mut impl FnMut(Pos) -> usize,
) -> Element {
    let (layout, kind) = (&world.layout, thing.kind);
    let mut properties = Vec::from_iter(sheets::variety(kind));
    let mut shown = thing.key().into_iter().collect();
    if layout.room_at(thing.at.cell(world.cell_size)) != Some(thing.room) {
        properties.push(whole("room", layout[thing.room].label));
    }
    if let ThingKind::Teleporter { to, needs } = kind {
        properties.push(names("needs", &layout.keys, needs));
        properties.extend(to.map(|to| ("to", "object", end_at(to).to_string())));
    } else if let ThingKind::Door(door) = kind {
        let ways = Dir::ALL.into_iter().zip(DIRECTIONS);
        properties
            .extend(ways.filter_map(|(dir, way)| Some(names(way, &layout.keys, door.needs(dir)?))));
        shown = door.keys();
    }
    let object = match sheets::thing_gid(kind) {
        Some(gid) => {
            let bottom_left = corner(thing.at).offset((TILE - THING) / 2, TILE);
            ids.object(kind.name(), bottom_left).sized(THING, THING).with("gid", gid)
        }
        None => ids.block(kind.name(), thing.tiles()),
    };
    object.with("name", layout.keys.names(shown).join(", ")).properties(properties)
}
