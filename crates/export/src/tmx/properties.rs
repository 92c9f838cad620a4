//! Converts between Tiled's custom properties and the fields of a world file.

use keyhollow_world::file::FieldValue;
use keyhollow_world::text::clip;
use keyhollow_world::{KeySet, Keys};
use serde::Serialize;
use serde_json::{Map, Value};
use tiled::{Properties, PropertyValue};

use super::DIRECTIONS;
use super::xml::TiledProperty;

/// The fields of a world file, or of a room, a passage or a thing in one.
pub(super) type WorldFields = Map<String, Value>;

/// What a world file calls a tile, a biome, an enemy or a treasure.
pub(super) fn name_in_files(value: impl Serialize) -> String {
    let value = serde_json::to_value(value).unwrap_or_default();
    value.as_str().unwrap_or_default().to_owned()
}

/// A property that lists keys: with commas between them, or as JSON if a name would be misread.
pub(super) fn keys_property(name: &'static str, keys: &Keys, set: KeySet) -> TiledProperty {
    let names = keys.names(set);
    let is_plain = names.iter().all(|name| !name.contains([',', '[']));
    (name, "string", if is_plain { names.join(", ") } else { Value::from(names).to_string() })
}

pub(super) fn int_property(name: &'static str, number: i64) -> TiledProperty {
    // Tiled's own whole numbers have 32 bits.
    (name, if i32::try_from(number).is_ok() { "int" } else { "string" }, number.to_string())
}

/// The property of a device's setting. A tile has none, since an object stands for it.
pub(super) fn setting_property(name: &'static str, value: FieldValue) -> Option<TiledProperty> {
    match value {
        FieldValue::Flag(flag) => Some((name, "bool", flag.to_string())),
        FieldValue::Whole(number) => Some(int_property(name, number)),
        FieldValue::Number(number) => Some((name, "float", number.to_string())),
        FieldValue::Word(word) => Some((name, "string", word)),
        FieldValue::Tile(..) | FieldValue::Other(_) => None,
    }
}

/// The fields that some properties stand for in a map of some format. A property's type in Tiled
/// does not matter.
pub(super) fn to_fields(properties: &Properties, format: i64) -> Result<WorldFields, String> {
    let mut sorted: Vec<_> = properties.iter().collect();
    sorted.sort_by_key(|&(name, _)| name);
    let mut fields = WorldFields::new();
    for (name, value) in sorted {
        let text = match value {
            PropertyValue::StringValue(text) => text.clone(),
            PropertyValue::IntValue(number) => number.to_string(),
            PropertyValue::FloatValue(number) => number.to_string(),
            PropertyValue::ObjectValue(id) => id.to_string(),
            PropertyValue::BoolValue(flag) if format >= 2 => flag.to_string(),
            PropertyValue::FileValue(text) if format >= 2 => text.clone(),
            _ => continue,
        };
        let name = name.trim().to_lowercase();
        let value = parse_field(&name, text.trim(), format)
            .map_err(|wanted| format!("{name} is \"{}\", and must be {wanted}", clip(&text)))?;
        fields.insert(name, value);
    }
    Ok(fields)
}

/// The value of a property, in the type that its name calls for. An error says what was expected.
fn parse_field(name: &str, text: &str, format: i64) -> Result<Value, &'static str> {
    const LISTS: [&str; 5] = ["keys", "start_keys", "guardians", "levers", "needs"];
    let is_list =
        LISTS.contains(&name) || DIRECTIONS.contains(&name) || (format >= 2 && name == "colours");
    let number = || {
        let number = text.parse::<f64>().ok().filter(|number| number.is_finite());
        number.map(Value::from).ok_or("a number such as 3.4")
    };
    match name {
        "format" | "start" | "goal" | "cell_width" | "cell_height" | "region" | "room" | "from"
        | "to" => text.parse::<i64>().map(Value::from).map_err(|_| "a whole number"),
        "jump" | "double_jump" => number(),
        // What is wrong with one of these is left to the world's reader, which knows where they count.
        "run_speed" | "jump_seconds" | "dash_length" | "height" | "width" | "seconds"
        | "offset" | "rest" | "speed" => Ok(number().unwrap_or_else(|_| text.into())),
        "solid" | "needed_joiner" => {
            Ok(text.to_lowercase().parse::<bool>().map_or_else(|_| text.into(), Value::from))
        }
        "order" => (serde_json::from_str::<Vec<[String; 2]>>(text).map(Value::from_iter))
            .map_err(|_| r#"a list of pairs such as [["red", "blue"]]"#),
        _ if is_list && text.starts_with('[') => serde_json::from_str::<Vec<String>>(text)
            .map(Value::from)
            .map_err(|_| r#"a list of keys such as red, blue or ["red", "blue"]"#),
        _ if is_list => Ok(text.split(',').map(str::trim).filter(|it| !it.is_empty()).collect()),
        "biome" | "enemy" | "treasure" => Ok(text.to_lowercase().into()),
        _ => Ok(text.into()),
    }
}
