//! Builds a layout or a world from the fields of a file.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;

use super::design_fields::{read_designs, read_difficulty};
use super::field_value::FieldValue;
use super::misspelt_fields::{Record, check_spelling};
use super::record::{
    DIRECTIONS, HAZARD_RULES, IntPair, KeyClass, MovementRecord, NeedsRecord, ThingRecord,
    WorldRecord,
};
use super::{Contents, FileError, file_error};
use crate::text::clip;
use crate::{
    Ability, Cell, DeviceKind, Difficulty, Dir, Door, Grid, HazardRule, Key, KeyId, KeyKind,
    KeySet, Keys, Layout, Movement, Pos, Rect, Room, RoomId, Seed, Size, Thing, ThingKind, Tile,
    World,
};

fn pos((x, y): IntPair) -> Pos {
    Pos::new(x, y)
}

fn size((width, height): IntPair) -> Size {
    Size::new(width, height)
}

pub(super) fn contents<const NEWEST: u32>(
    record: &WorldRecord<NEWEST>,
) -> Result<Contents, FileError> {
    let mut names = NameResolver::of(record)?;
    let mut layout = layout(record, &mut names)?;
    let things = record.things.iter().map(|thing| names.thing(thing));
    let things = things.collect::<Result<Vec<_>, _>>()?;
    layout.keys = names.keys;
    let (mut difficulty, mut designs) = (Difficulty::default(), Vec::new());
    if record.format >= 2 {
        difficulty = read_difficulty(record.difficulty.as_ref()).map_err(file_error)?;
        designs = read_designs(record.designs.as_ref(), record.areas.as_ref(), &names.rooms)
            .map_err(file_error)?;
    }

    let missing = |field| file_error(format!("a world with tiles or things needs \"{field}\" too"));
    let Some(rows) = &record.tiles else {
        return if !designs.is_empty() {
            Err(file_error("a world with designs or areas needs \"tiles\" too"))
        } else if things.is_empty() {
            Ok(Contents::Layout(layout))
        } else {
            Err(missing("tiles"))
        };
    };
    let cell_size = size(record.cell_size.ok_or_else(|| missing("cell_size"))?);
    let figures = record.movement.as_ref().ok_or_else(|| missing("movement"))?;
    let world = World {
        seed: Seed::new(record.seed.as_deref().unwrap_or_default()),
        movement: movement(figures, record.format)?,
        hazard_rule: hazard_rule(record)?,
        things,
        difficulty,
        designs,
        ..World::new(layout, cell_size, tiles(rows, record.legend.as_ref())?)
    };
    world.validate().map_err(file_error)?;
    Ok(Contents::World(world))
}

fn movement(record: &MovementRecord, format: u32) -> Result<Movement, FileError> {
    let mut movement = Movement::new(record.jump, record.double_jump).map_err(file_error)?;
    if format < 2 {
        return Ok(movement);
    }
    check_spelling(&record.unknown_fields, MovementRecord::FORMAT_2_FIELDS)
        .map_err(|reason| file_error(format!("in movement, {reason}")))?;
    let figure = |name: &str, value: &Option<FieldValue>| {
        let Some(value) = value else { return Ok(None) };
        let wrong = |wanted| file_error(format!("movement.{name} is {value}; it must be {wanted}"));
        value.number().map(Some).map_err(wrong)
    };
    if let Some(speed) = figure("run_speed", &record.run_speed)? {
        movement = movement.with_run_speed(speed).map_err(file_error)?;
    }
    if let Some(seconds) = figure("jump_seconds", &record.jump_seconds)? {
        movement = movement.with_jump_seconds(seconds).map_err(file_error)?;
    }
    if let Some(tiles) = figure("dash_length", &record.dash_length)? {
        movement = movement.with_dash_length(tiles).map_err(file_error)?;
    }
    Ok(movement)
}

fn hazard_rule<const NEWEST: u32>(record: &WorldRecord<NEWEST>) -> Result<HazardRule, FileError> {
    if record.format < 2 {
        return Ok(HazardRule::LowerHalf);
    }
    check_spelling(&record.unknown_fields, <WorldRecord>::FORMAT_2_FIELDS).map_err(file_error)?;
    let Some(value) = &record.hazards else { return Ok(HazardRule::AsDrawn) };
    let place = value.place_among(&HAZARD_RULES.map(|(name, _)| name));
    place.map(|place| HAZARD_RULES[place].1).ok_or_else(|| {
        file_error(format!("hazards is {value}; it must be \"as_drawn\" or \"lower_half\""))
    })
}

fn layout<const NEWEST: u32>(
    record: &WorldRecord<NEWEST>,
    names: &mut NameResolver,
) -> Result<Layout, FileError> {
    let mut layout = Layout::default();
    layout.start = names.room(record.start, "start")?;
    layout.goal = names.room(record.goal, "goal")?;
    layout.start_keys = names.key_set(&record.start_keys)?;
    for (first, then) in &record.order {
        layout.order.push((names.key(first)?, names.key(then)?));
    }
    for room in &record.rooms {
        let cells = room.cells.iter().map(|&(x, y)| Cell::new(x, y)).collect();
        let plain = Room::new(room.id, cells, names.key_set(&room.keys)?);
        layout.add_room(Room { region: room.region, biome: room.biome, ..plain });
    }
    for passage in &record.passages {
        let (from, to) =
            (names.room(passage.from, "a passage")?, names.room(passage.to, "a passage")?);
        layout.add_passage(from, to, names.key_set(&passage.needs)?);
    }
    Ok(layout)
}

fn tiles(
    rows: &[String],
    legend: Option<&BTreeMap<String, Tile>>,
) -> Result<Grid<Tile>, FileError> {
    let legend_entry = |(symbol, &tile): (&String, &Tile)| match symbol.parse::<char>() {
        Ok(symbol) => Ok((symbol, tile)),
        Err(_) => Err(file_error(format!("the legend's \"{symbol}\" is not one character"))),
    };
    let legend: BTreeMap<char, Tile> = match legend {
        Some(legend) => legend.iter().map(legend_entry).collect::<Result<_, _>>()?,
        None => Tile::ALL.map(|tile| (tile.symbol(), tile)).into(),
    };
    let (width, height) = (rows.first().map_or(0, |row| row.chars().count()), rows.len());
    if !(1..=World::TILE_LIMIT).contains(&(width * height))
        || width.max(height) > World::SIDE_LIMIT as usize
    {
        return Err(file_error(format!(
            "tiles is {width} by {height}; a world has from 1 to {} tiles, and at most {} a side",
            World::TILE_LIMIT,
            World::SIDE_LIMIT
        )));
    }
    let mut tiles =
        Grid::filled(Rect::new(Pos::default(), size((width as i32, height as i32))), Tile::Solid);
    for (y, row) in (0..).zip(rows) {
        let length = row.chars().count();
        if length != width {
            return Err(file_error(format!(
                "row {y} of tiles has {length} characters, and row 0 has {width}"
            )));
        }
        for (x, symbol) in (0..).zip(row.chars()) {
            let unknown =
                || file_error(format!("tile [{x}, {y}] is {symbol:?}, which the legend lacks"));
            tiles[Pos::new(x, y)] = *legend.get(&symbol).ok_or_else(unknown)?;
        }
    }
    Ok(tiles)
}

/// The ability that a name means in format 2, however its words are joined. It is no stable API.
pub fn ability_called(name: &str) -> Option<Ability> {
    let letters = |name: &str| Key::spelling(name).replace([' ', '-', '_'], "");
    let wanted = letters(name);
    Ability::ALL.into_iter().find(|ability| letters(ability.name()) == wanted)
}

/// Turns the key names and room labels of one file into ids.
struct NameResolver {
    format: u32,
    keys: Keys,
    /// The names that `keys` lists as something other than an ability.
    plain_keys: BTreeSet<String>,
    /// By name, the kinds of key that the file states or that its things imply.
    kinds: BTreeMap<String, KeyKind>,
    rooms: BTreeMap<i64, RoomId>,
}

impl NameResolver {
    fn of<const NEWEST: u32>(record: &WorldRecord<NEWEST>) -> Result<Self, FileError> {
        let mut rooms = BTreeMap::new();
        for (index, room) in record.rooms.iter().enumerate() {
            if rooms.insert(room.id, RoomId::new(index)).is_some() {
                return Err(file_error(format!("two rooms have the id {}", room.id)));
            }
        }
        let listed = record.keys.iter().filter_map(|key| match key.kind {
            KeyClass::Guardian => Some((Key::spelling(&key.name), KeyKind::Guardian)),
            KeyClass::Lever => Some((Key::spelling(&key.name), KeyKind::Lever)),
            KeyClass::Ability | KeyClass::Colour => None,
        });
        let implied_by_things = record.things.iter().filter_map(|thing| {
            let kind = match Key::spelling(&thing.kind).as_str() {
                "guardian" => KeyKind::Guardian,
                "lever" => KeyKind::Lever,
                "key" => KeyKind::Colour,
                _ => return None,
            };
            Some((Key::spelling(thing.name.as_ref()?), kind))
        });
        let plain_keys = record.keys.iter().filter(|key| key.kind != KeyClass::Ability);
        let mut names = Self {
            format: record.format,
            keys: Keys::default(),
            plain_keys: plain_keys.map(|key| Key::spelling(&key.name)).collect(),
            kinds: listed.chain(implied_by_things).collect(),
            rooms,
        };
        for key in &record.keys {
            let id = names.key(&key.name)?;
            let Key { name, kind } = &names.keys[id];
            if record.format >= 2 && key.kind == KeyClass::Ability && !kind.is_ability() {
                return Err(file_error(if names.plain_keys.contains(name) {
                    format!("keys lists \"{name}\" both as an ability and as another kind")
                } else {
                    let known = Ability::ALL.map(Ability::name).join(", ");
                    format!("keys lists \"{name}\" as an ability; the abilities are {known}")
                }));
            }
        }
        Ok(names)
    }

    /// The id of a key, which is added if this is its first mention.
    fn key(&mut self, name: &str) -> Result<KeyId, FileError> {
        let name = &Key::spelling(name);
        if self.format >= 2
            && !self.plain_keys.contains(name)
            && let Some(ability) = ability_called(name)
        {
            return self.keys.add(ability.name(), ability.kind()).map_err(file_error);
        }
        // An ability stays one even when a guardian or a lever gives it.
        let implied = KeyKind::of_name(name);
        let kind = self.kinds.get(name).copied().filter(|_| !implied.is_ability());
        self.keys.add(name, kind.unwrap_or(implied)).map_err(file_error)
    }

    fn key_set(&mut self, names: &[String]) -> Result<KeySet, FileError> {
        names.iter().map(|name| self.key(name)).collect()
    }

    /// `by` is what names the room, for the message if there is none.
    fn room(&self, label: i64, by: impl Display) -> Result<RoomId, FileError> {
        let unknown =
            || file_error(format!("{by} names room {label}, which is not among the rooms"));
        self.rooms.get(&label).copied().ok_or_else(unknown)
    }

    fn thing(&mut self, thing: &ThingRecord) -> Result<Thing, FileError> {
        let what = format!("the {} at {}", clip(&thing.kind), pos(thing.at));
        let lacks = |field: &str| file_error(format!("{what} lacks {field}"));
        let wrong = |reason: String| file_error(format!("{what} {reason}"));
        let format = self.format;
        let mut key = || self.key(thing.name.as_ref().ok_or_else(|| lacks("\"name\""))?);
        let kind = match (Key::spelling(&thing.kind).as_str(), &thing.needs) {
            ("spawn", _) => ThingKind::Spawn,
            ("goal", _) => ThingKind::Goal,
            ("shrine", _) => ThingKind::Shrine,
            ("key", _) => ThingKind::Key(key()?),
            ("guardian", _) => ThingKind::Guardian(key()?),
            ("lever", _) => ThingKind::Lever(key()?),
            ("enemy", _) => ThingKind::Enemy(thing.enemy.unwrap_or_default()),
            ("treasure", _) => ThingKind::Treasure(thing.treasure.unwrap_or_default()),
            ("door", Some(NeedsRecord::ByDirection(ways))) => {
                let size = size(thing.size.ok_or_else(|| lacks("\"size\""))?);
                ThingKind::Door(self.door(size, ways, &what)?)
            }
            ("door", _) => return Err(lacks("\"needs\" by direction")),
            ("teleporter", Some(NeedsRecord::ByDirection(_))) => {
                return Err(lacks("\"needs\" as a list"));
            }
            ("teleporter", needs) => {
                let needs = if let Some(NeedsRecord::All(names)) = needs {
                    self.key_set(names)?
                } else {
                    KeySet::EMPTY
                };
                ThingKind::Teleporter { to: thing.to.map(pos), needs }
            }
            (other, _) => match DeviceKind::named(other) {
                Some(kind) if format >= 2 => ThingKind::Device(thing.device(kind).map_err(wrong)?),
                Some(_) => {
                    return Err(wrong(
                        "is a device, which format 1 cannot hold; set \"format\" to 2".to_owned(),
                    ));
                }
                None => {
                    let devices = DeviceKind::ALL.map(DeviceKind::name).join(", ");
                    return Err(wrong(format!(
                        "is of no known kind; the kinds are spawn, goal, shrine, key, guardian, \
                         lever, door, teleporter, enemy and treasure, and in format 2 {devices}"
                    )));
                }
            },
        };
        if format >= 2 && !matches!(kind, ThingKind::Device(_)) {
            thing.check_settings(&[]).map_err(wrong)?;
        }
        Ok(Thing::new(kind, self.room(thing.room, &what)?, pos(thing.at)))
    }

    fn door(
        &mut self,
        size: Size,
        ways: &BTreeMap<String, Vec<String>>,
        what: &str,
    ) -> Result<Door, FileError> {
        let mut door = Door::shut(size);
        for (way, names) in ways {
            let Some(index) = DIRECTIONS.iter().position(|&name| name == Key::spelling(way)) else {
                let known = DIRECTIONS.join(", ");
                return Err(file_error(format!(
                    "{what} names \"{way}\"; the directions are {known}"
                )));
            };
            door = door.with(Dir::ALL[index], Some(self.key_set(names)?));
        }
        Ok(door)
    }
}
