//! From the shape of a file to a layout or a world.

use std::collections::BTreeMap;
use std::fmt::Display;

use super::record::{DIRECTIONS, KeyClass, Needs, Pair, Record, ThingRecord};
use super::{Contents, FileError, refusal};
use crate::text::clip;
use crate::{
    Cell, Dir, Door, Grid, Key, KeyId, KeyKind, KeySet, Keys, Layout, Movement, Pos, Rect, Room,
    RoomId, Seed, Size, Thing, ThingKind, Tile, World,
};

fn pos((x, y): Pair) -> Pos {
    Pos::new(x, y)
}

fn size((width, height): Pair) -> Size {
    Size::new(width, height)
}

pub(super) fn contents(record: &Record) -> Result<Contents, FileError> {
    let mut names = Directory::of(record)?;
    let mut layout = layout(record, &mut names)?;
    let things = record.things.iter().map(|thing| names.thing(thing));
    let things = things.collect::<Result<Vec<_>, _>>()?;
    layout.keys = names.keys;

    let missing = |field| refusal(format!("a world with tiles or things needs \"{field}\" too"));
    let Some(rows) = &record.tiles else {
        return if things.is_empty() {
            Ok(Contents::Layout(layout))
        } else {
            Err(missing("tiles"))
        };
    };
    let cell_size = size(record.cell_size.ok_or_else(|| missing("cell_size"))?);
    let movement = record.movement.as_ref().ok_or_else(|| missing("movement"))?;
    let world = World {
        seed: Seed::new(record.seed.as_deref().unwrap_or_default()),
        movement: Movement::new(movement.jump, movement.double_jump).map_err(refusal)?,
        things,
        ..World::new(layout, cell_size, tiles(rows, record.legend.as_ref())?)
    };
    world.validate().map_err(refusal)?;
    Ok(Contents::World(world))
}

fn layout(record: &Record, names: &mut Directory) -> Result<Layout, FileError> {
    let mut layout = Layout::default();
    layout.start = names.room(record.start, "start")?;
    layout.goal = names.room(record.goal, "goal")?;
    layout.start_keys = names.set(&record.start_keys)?;
    for (first, then) in &record.order {
        layout.order.push((names.key(first)?, names.key(then)?));
    }
    for room in &record.rooms {
        let cells = room.cells.iter().map(|&(x, y)| Cell::new(x, y)).collect();
        let plain = Room::new(room.id, cells, names.set(&room.keys)?);
        layout.add_room(Room { region: room.region, biome: room.biome, ..plain });
    }
    for passage in &record.passages {
        let (from, to) =
            (names.room(passage.from, "a passage")?, names.room(passage.to, "a passage")?);
        layout.add_passage(from, to, names.set(&passage.needs)?);
    }
    Ok(layout)
}

fn tiles(
    rows: &[String],
    legend: Option<&BTreeMap<String, Tile>>,
) -> Result<Grid<Tile>, FileError> {
    let single = |(mark, &tile): (&String, &Tile)| match mark.parse::<char>() {
        Ok(mark) => Ok((mark, tile)),
        Err(_) => Err(refusal(format!("the legend's \"{mark}\" is not one character"))),
    };
    let legend: BTreeMap<char, Tile> = match legend {
        Some(legend) => legend.iter().map(single).collect::<Result<_, _>>()?,
        None => Tile::ALL.map(|tile| (tile.symbol(), tile)).into(),
    };
    let (width, height) = (rows.first().map_or(0, |row| row.chars().count()), rows.len());
    if !(1..=World::TILE_LIMIT).contains(&(width * height))
        || width.max(height) > World::SIDE_LIMIT as usize
    {
        return Err(refusal(format!(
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
            return Err(refusal(format!(
                "row {y} of tiles has {length} characters, and row 0 has {width}"
            )));
        }
        for (x, mark) in (0..).zip(row.chars()) {
            let unknown =
                || refusal(format!("tile [{x}, {y}] is {mark:?}, which the legend lacks"));
            tiles[Pos::new(x, y)] = *legend.get(&mark).ok_or_else(unknown)?;
        }
    }
    Ok(tiles)
}

/// Finds ids for the names in one file.
struct Directory {
    keys: Keys,
    kinds: BTreeMap<String, KeyKind>,
    rooms: BTreeMap<i64, RoomId>,
}

impl Directory {
    fn of(record: &Record) -> Result<Self, FileError> {
        let mut rooms = BTreeMap::new();
        for (index, room) in record.rooms.iter().enumerate() {
            if rooms.insert(room.id, RoomId::new(index)).is_some() {
                return Err(refusal(format!("two rooms have the id {}", room.id)));
            }
        }
        let listed = record.keys.iter().filter_map(|key| match key.kind {
            KeyClass::Guardian => Some((Key::spelling(&key.name), KeyKind::Guardian)),
            KeyClass::Lever => Some((Key::spelling(&key.name), KeyKind::Lever)),
            KeyClass::Ability | KeyClass::Colour => None,
        });
        let standing = record.things.iter().filter_map(|thing| {
            let kind = match Key::spelling(&thing.kind).as_str() {
                "guardian" => KeyKind::Guardian,
                "lever" => KeyKind::Lever,
                "key" => KeyKind::Colour,
                _ => return None,
            };
            Some((Key::spelling(thing.name.as_ref()?), kind))
        });
        let mut names =
            Self { keys: Keys::default(), kinds: listed.chain(standing).collect(), rooms };
        for key in &record.keys {
            names.key(&key.name)?;
        }
        Ok(names)
    }

    fn key(&mut self, name: &str) -> Result<KeyId, FileError> {
        let name = &Key::spelling(name);
        // An ability stays one even when a guardian or a lever gives it.
        let implied = KeyKind::of_name(name);
        let kind = self.kinds.get(name).copied().filter(|_| !implied.is_ability());
        self.keys.add(name, kind.unwrap_or(implied)).map_err(refusal)
    }

    fn set(&mut self, names: &[String]) -> Result<KeySet, FileError> {
        names.iter().map(|name| self.key(name)).collect()
    }

    fn room(&self, label: i64, by: impl Display) -> Result<RoomId, FileError> {
        let unknown = || refusal(format!("{by} names room {label}, which is not among the rooms"));
        self.rooms.get(&label).copied().ok_or_else(unknown)
    }

    fn thing(&mut self, thing: &ThingRecord) -> Result<Thing, FileError> {
        let what = format!("the {} at {}", clip(&thing.kind), pos(thing.at));
        let lacks = |field: &str| refusal(format!("{what} lacks {field}"));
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
            ("door", Some(Needs::ByDirection(ways))) => {
                let size = size(thing.size.ok_or_else(|| lacks("\"size\""))?);
                ThingKind::Door(self.door(size, ways, &what)?)
            }
            ("door", _) => return Err(lacks("\"needs\" by direction")),
            ("teleporter", Some(Needs::ByDirection(_))) => {
                return Err(lacks("\"needs\" as a list"));
            }
            ("teleporter", needs) => {
                let needs = if let Some(Needs::All(names)) = needs {
                    self.set(names)?
                } else {
                    KeySet::EMPTY
                };
                ThingKind::Teleporter { to: thing.to.map(pos), needs }
            }
            _ => {
                return Err(refusal(format!(
                    "{what} is of no known kind; the kinds are spawn, goal, shrine, key, guardian, \
                     lever, door, teleporter, enemy and treasure"
                )));
            }
        };
        Ok(Thing::new(kind, self.room(thing.room, &what)?, pos(thing.at)))
    }

    fn door(
        &mut self,
        size: Size,
        ways: &BTreeMap<String, Vec<String>>,
        what: &str,
    ) -> Result<Door, FileError> {
        ways.iter().try_fold(Door::shut(size), |door, (way, names)| {
            let dir = DIRECTIONS.iter().position(|&name| name == Key::spelling(way)).ok_or_else(
                || {
                    refusal(format!(
                        "{what} names \"{way}\"; the directions are {}",
                        DIRECTIONS.join(", ")
                    ))
                },
            )?;
            Ok(door.with(Dir::ALL[dir], Some(self.set(names)?)))
        })
    }
}
