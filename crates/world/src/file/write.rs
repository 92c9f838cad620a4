//! From a layout or a world to the text of a file.

use ron::extensions::Extensions;
use ron::ser::PrettyConfig;
use serde::Serialize;

use super::Syntax;
use super::design_fields::{write_areas, write_designs, write_difficulty};
use super::field_value::FieldValue;
use super::json::JsonFormatter;
use super::record::{
    DIRECTIONS, HAZARD_RULES, KeyClass, KeyRecord, MovementRecord, NeedsRecord, PassageRecord,
    RoomRecord, ThingRecord, WorldRecord,
};
use crate::{
    Ability, Difficulty, Dir, HazardRule, KeyKind, Layout, Movement, Thing, ThingKind, Tile, World,
};

pub(super) fn format_of_layout(layout: &Layout) -> u32 {
    let mut abilities = layout.keys.iter().filter_map(|(_, key)| key.kind.ability());
    if abilities.all(|ability| Ability::OF_FORMAT_1.contains(&ability)) { 1 } else { 2 }
}

pub(super) fn format_of_world(world: &World) -> u32 {
    let figures = |it: Movement| (it.run_speed(), it.jump_time(), it.dash_length());
    let fits_format_1 = world.hazard_rule == HazardRule::LowerHalf
        && figures(world.movement) == figures(Movement::default())
        && world.devices().next().is_none()
        && world.difficulty == Difficulty::default()
        && world.designs.is_empty();
    if fits_format_1 { format_of_layout(&world.layout) } else { 2 }
}

fn movement_record(movement: Movement, format: u32) -> MovementRecord {
    // The figures are held in hundredths, and written in tiles and seconds.
    let whole = |hundredths| f64::from(hundredths) / 100.0;
    let of_format_2 = |hundredths| (format >= 2).then_some(FieldValue::Number(whole(hundredths)));
    MovementRecord {
        jump: whole(movement.jump()),
        double_jump: whole(movement.double_jump()),
        run_speed: of_format_2(movement.run_speed()),
        jump_seconds: movement.jump_time().and_then(of_format_2),
        dash_length: of_format_2(movement.dash_length()),
        unknown_fields: Vec::new(),
    }
}

impl WorldRecord {
    pub(super) fn of_layout(layout: &Layout) -> Self {
        let keys = &layout.keys;
        let class = |kind| match kind {
            KeyKind::DoubleJump
            | KeyKind::Shrink
            | KeyKind::Dash
            | KeyKind::WallJump
            | KeyKind::Glide
            | KeyKind::Grapple => KeyClass::Ability,
            KeyKind::Colour => KeyClass::Colour,
            KeyKind::Guardian => KeyClass::Guardian,
            KeyKind::Lever => KeyClass::Lever,
        };
        let listed =
            keys.iter().map(|(_, key)| KeyRecord { name: key.name.clone(), kind: class(key.kind) });
        let order = layout.order.iter().map(|&(a, b)| (keys[a].name.clone(), keys[b].name.clone()));
        let rooms = layout.rooms().map(|(_, room)| RoomRecord {
            id: room.label,
            cells: room.cells.iter().map(|cell| (cell.x, cell.y)).collect(),
            keys: keys.names(room.keys),
            region: room.region,
            biome: room.biome,
        });
        let passages = layout.passages().map(|passage| PassageRecord {
            from: layout[passage.from].label,
            to: layout[passage.to].label,
            needs: keys.names(passage.needs),
        });
        Self {
            format: format_of_layout(layout),
            start: layout[layout.start].label,
            goal: layout[layout.goal].label,
            keys: listed.collect(),
            start_keys: keys.names(layout.start_keys),
            order: order.collect(),
            rooms: rooms.collect(),
            passages: passages.collect(),
            ..Self::default()
        }
    }

    pub(super) fn of_world(world: &World) -> Self {
        let rows = world.tiles.rows().map(|row| row.iter().map(|tile| tile.symbol()).collect());
        let format = format_of_world(world);
        // The first rule is the one that format 2 has when it names none.
        let rule = HAZARD_RULES[1..].iter().find(|rule| format >= 2 && rule.1 == world.hazard_rule);
        Self {
            format,
            seed: Some(world.seed.to_string()),
            cell_size: Some((world.cell_size.width, world.cell_size.height)),
            movement: Some(movement_record(world.movement, format)),
            hazards: rule.map(|&(name, _)| FieldValue::Word(name.to_owned())),
            difficulty: write_difficulty(world.difficulty),
            designs: write_designs(world),
            areas: write_areas(world),
            legend: Some(Tile::ALL.map(|tile| (tile.symbol().to_string(), tile)).into()),
            things: world.things.iter().map(|thing| thing_record(thing, &world.layout)).collect(),
            tiles: Some(rows.collect()),
            ..Self::of_layout(&world.layout)
        }
    }
}

fn thing_record(thing: &Thing, layout: &Layout) -> ThingRecord {
    let mut record = ThingRecord {
        kind: thing.kind.name().to_owned(),
        name: thing.key().map(|key| layout.keys[key].name.clone()),
        room: layout[thing.room].label,
        at: (thing.at.x, thing.at.y),
        ..ThingRecord::default()
    };
    match thing.kind {
        ThingKind::Door(door) => {
            let ways = Dir::ALL.into_iter().zip(DIRECTIONS);
            let ways = ways.filter_map(|(dir, name)| {
                Some((name.to_owned(), layout.keys.names(door.needs(dir)?)))
            });
            record.size = Some((door.size().width, door.size().height));
            record.needs = Some(NeedsRecord::ByDirection(ways.collect()));
        }
        ThingKind::Teleporter { to, needs } => {
            record.to = to.map(|to| (to.x, to.y));
            record.needs = Some(NeedsRecord::All(layout.keys.names(needs)));
        }
        ThingKind::Device(device) => record.put_device(&device, thing.at),
        ThingKind::Enemy(kind) => record.enemy = Some(kind),
        ThingKind::Treasure(kind) => record.treasure = Some(kind),
        ThingKind::Spawn
        | ThingKind::Goal
        | ThingKind::Shrine
        | ThingKind::Key(_)
        | ThingKind::Guardian(_)
        | ThingKind::Lever(_) => {}
    }
    record
}

/// Both syntaxes give each room, passage, thing and row of tiles a line of its own.
pub(super) const DEPTH_WITH_LINES: usize = 2;

pub(super) fn text(record: &WorldRecord, syntax: Syntax) -> String {
    let text = match syntax {
        Syntax::Ron => {
            let style = PrettyConfig::new().depth_limit(DEPTH_WITH_LINES).new_line("\n");
            ron::ser::to_string_pretty(record, style.extensions(Extensions::IMPLICIT_SOME)).ok()
        }
        Syntax::Json => {
            let mut json =
                serde_json::Serializer::with_formatter(Vec::new(), JsonFormatter::default());
            record
                .serialize(&mut json)
                .ok()
                .and_then(|()| String::from_utf8(json.into_inner()).ok())
        }
    };
    text.expect("a record holds only strings, numbers, lists and maps") + "\n"
}
