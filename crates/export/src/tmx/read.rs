//! Reads a Tiled map as a world or a bare layout.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::io::{self, Cursor};
use std::path::Path;

use keyhollow_world::file::{Contents, ability_called};
use keyhollow_world::text::{clip, decode};
use keyhollow_world::{Key, Size, World};
use serde::Deserialize;
use serde_json::{Value, json};
use tiled::{Error, Layer, LayerType, Loader, Map, Object, Orientation, TileLayer};

use super::properties::{self, WorldFields};
use super::validate::validated;
use super::{read_objects, read_tiles};

/// The most files that one map can be made of: itself, tilesets and templates.
const FILE_LIMIT: usize = 32;

/// What the map at `path` holds. `read` gives the bytes of that file, and of those that it names.
pub(crate) fn read(
    path: &Path,
    read: &dyn Fn(&Path) -> io::Result<Vec<u8>>,
) -> Result<Contents, String> {
    let map = load(path, read)?;
    let fields = |format| {
        properties::to_fields(&map.properties, format)
            .map_err(|reason| format!("the map's {reason}"))
    };
    let format = fields(1)?.get("format").and_then(Value::as_i64);
    let format = format.ok_or("this is no Keyhollow map: it lacks the property \"format\"")?;
    Contents::check_format(format).map_err(|error| error.to_string())?;
    let mut file = fields(format)?;
    if map.orientation != Orientation::Orthogonal || map.tile_width.min(map.tile_height) == 0 {
        return Err("the map must be orthogonal, with tiles of at least one pixel".to_owned());
    }

    let mut layers = LayerContents::default();
    layers.gather(map.layers())?;
    let cell_size = Size::new(cell_side(&file, "cell_width")?, cell_side(&file, "cell_height")?);
    // The world's reader takes the figures from among the map's properties, and sees any misspelling.
    let movement = file.clone();
    read_objects::add(&mut file, &map, &layers.objects, cell_size, format)?;
    merge_key_lists(&mut file, format);
    if !layers.tiles.is_empty() {
        for name in ["jump", "double_jump"] {
            file.remove(name).ok_or_else(|| lacks(name))?;
        }
        file.insert("movement".into(), movement.into());
        file.insert("cell_size".into(), json!([cell_size.width, cell_size.height]));
        file.insert("tiles".into(), read_tiles::rows(&map, &layers.tiles)?.into());
    }
    for (field, thing) in [("start", "spawn"), ("goal", "goal")] {
        if !file.contains_key(field) {
            return Err(format!("the map has no {thing}"));
        }
    }
    Contents::deserialize(Value::from(file)).map_err(|error| error.to_string())
}

/// Has the `tiled` crate load a map, with every file checked first.
fn load(path: &Path, read: &dyn Fn(&Path) -> io::Result<Vec<u8>>) -> Result<Map, String> {
    let files = Cell::new(0);
    let mut loader = Loader::with_reader(|path: &Path| -> io::Result<_> {
        // A template may name itself.
        files.set(files.get() + 1);
        if files.get() > FILE_LIMIT {
            return Err(io::Error::other(format!("a map is made of at most {FILE_LIMIT} files")));
        }
        let bytes = read(path)?;
        if bytes.len() > Contents::SIZE_LIMIT {
            let limit = Contents::SIZE_LIMIT >> 20;
            return Err(io::Error::other(format!("a map holds at most {limit} MB")));
        }
        validated(&decode(&bytes)).map(Cursor::new).map_err(io::Error::other)
    });
    loader.load_tmx_map(path).map_err(|error| match error {
        Error::ResourceLoadingError { path: failed, err } if failed == path => err.to_string(),
        Error::ResourceLoadingError { path, err } => format!("{}: {err}", path.display()),
        other => format!("this is no sound Tiled map: {other}"),
    })
}

/// What the layers hold, from the bottom up, whether or not they are shown.
#[derive(Default)]
struct LayerContents<'map> {
    tiles: Vec<TileLayer<'map>>,
    objects: Vec<Object<'map>>,
}

impl<'map> LayerContents<'map> {
    fn gather(&mut self, layers: impl Iterator<Item = Layer<'map>>) -> Result<(), String> {
        for layer in layers {
            match layer.layer_type() {
                LayerType::Image(_) => {}
                _ if (layer.offset_x, layer.offset_y) != (0.0, 0.0) => {
                    let name = clip(&layer.name);
                    return Err(format!("the layer \"{name}\" has an offset; set it to 0"));
                }
                LayerType::Tiles(tiles) => self.tiles.push(tiles),
                LayerType::Objects(objects) => self.objects.extend(objects.objects()),
                LayerType::Group(group) => self.gather(group.layers())?,
            }
        }
        Ok(())
    }
}

fn lacks(name: &str) -> String {
    format!("the map lacks the property \"{name}\"")
}

/// The width or the height of a screen, from the property of that name.
fn cell_side(file: &WorldFields, name: &str) -> Result<i32, String> {
    let side = file.get(name).and_then(Value::as_i64).ok_or_else(|| lacks(name))?;
    let most = World::SIDE_LIMIT;
    let side = i32::try_from(side).ok().filter(|side| (1..=most).contains(side));
    side.ok_or_else(|| format!("the map's {name} must be from 1 to {most}"))
}

/// Turns the lists `keys`, `guardians`, `levers` and `colours` into one of names and kinds.
fn merge_key_lists(file: &mut WorldFields, format: i64) {
    let mut take = |list| match file.remove(list) {
        Some(Value::Array(names)) => names,
        _ => Vec::new(),
    };
    let all = take("keys");
    let mut stated = Vec::new();
    for (list, kind) in [("guardians", "guardian"), ("levers", "lever"), ("colours", "colour")] {
        stated.extend(take(list).into_iter().map(|name| (name, kind)));
    }
    let spelling = |name: &Value| Key::spelling(name.as_str().unwrap_or_default());
    let stated_names: BTreeSet<_> = stated.iter().map(|(name, _)| spelling(name)).collect();
    let all = all.into_iter().map(|name| {
        let is_ability = format >= 2
            && ability_called(&spelling(&name)).is_some()
            && !stated_names.contains(&spelling(&name));
        (name, if is_ability { "ability" } else { "colour" })
    });
    let keys = all.chain(stated).map(|(name, kind)| json!({"name": name, "kind": kind}));
    file.insert("keys".into(), keys.collect());
}
