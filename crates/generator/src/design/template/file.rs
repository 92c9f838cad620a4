//! The shape of a template's file, with keys by name and rooms by their place in the list.

use keyhollow_world::{
    Ability, Biome, Cell, Dir, Grid, Key, KeyKind, KeySet, Keys, Pos, Rect, RoomId, Size,
};
use serde::{Deserialize, Serialize};

use crate::plan::{Link, Plan, PlannedRoom, Way};

/// The most tiles along each side of a cave.
const CAVE_LIMIT: usize = 2048;

type KeyNameList = Vec<String>;
/// A row of a cave, as runs of so many tiles of one chamber, or of rock.
type CaveRow = Vec<(u16, Option<u32>)>;

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct TemplateFile {
    template: u32,
    keys: KeyNameList,
    guardians: KeyNameList,
    levers: KeyNameList,
    /// The coloured keys that version 2 would take for abilities by their names.
    #[serde(skip_serializing_if = "is_default")]
    colours: KeyNameList,
    start_keys: KeyNameList,
    order: Vec<(String, String)>,
    start: u32,
    goal: u32,
    rooms: Vec<TemplateRoom>,
    links: Vec<LinkRecord>,
    #[serde(skip_serializing_if = "is_default")]
    cave: Vec<CaveRow>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(rename = "RoomRecord", default, deny_unknown_fields)]
struct TemplateRoom {
    cells: Vec<(u16, u16)>,
    #[serde(skip_serializing_if = "is_default")]
    keys: KeyNameList,
    region: u16,
    held: KeyNameList,
    biome: Biome,
    #[serde(skip_serializing_if = "is_default")]
    surface: bool,
    #[serde(skip_serializing_if = "is_default")]
    shrine: bool,
    #[serde(skip_serializing_if = "is_default")]
    hoard: bool,
    #[serde(skip_serializing_if = "is_default")]
    stop: Option<KeyNameList>,
    #[serde(skip_serializing_if = "is_default")]
    nook: Option<KeyNameList>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct LinkRecord {
    from: u32,
    to: u32,
    #[serde(skip_serializing_if = "is_default")]
    doorway: Option<(u16, u16, Dir)>,
    #[serde(skip_serializing_if = "is_default")]
    forward: Option<KeyNameList>,
    #[serde(skip_serializing_if = "is_default")]
    back: Option<KeyNameList>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl TemplateFile {
    pub(super) fn of(plan: &Plan) -> Self {
        let (keys, number) = (&plan.keys, |room: RoomId| room.index() as u32);
        let names = |set| keys.names(set);
        let room = |room: &PlannedRoom| TemplateRoom {
            cells: room.cells.iter().map(|cell| (cell.x as u16, cell.y as u16)).collect(),
            keys: names(room.keys),
            region: room.region as u16,
            held: names(room.held),
            biome: room.biome,
            surface: room.is_surface,
            shrine: room.has_shrine,
            hoard: room.has_hoard,
            stop: room.stop.map(names),
            nook: room.nook.map(names),
        };
        let link = |link: &Link| LinkRecord {
            from: number(link.from),
            to: number(link.to),
            doorway: match link.way {
                Way::Doorway { cell, side } => Some((cell.x as u16, cell.y as u16, side)),
                Way::Teleporter => None,
            },
            forward: link.forward.map(names),
            back: link.back.map(names),
        };
        let runs = |row: &[Option<RoomId>]| {
            row.chunk_by(|a, b| a == b).map(|run| (run.len() as u16, run[0].map(number))).collect()
        };
        let pair = |&(first, then)| -> (String, String) {
            let name = |key| keys[key].name.clone();
            (name(first), name(then))
        };
        // The oldest version that holds the plan is written.
        let mut abilities = keys.iter().filter_map(|(_, key)| key.kind.ability());
        let template = if abilities.all(|it| Ability::OF_FORMAT_1.contains(&it)) { 1 } else { 2 };
        let mut colours = names(keys.of_kind(KeyKind::Colour));
        colours.retain(|name| template >= 2 && Ability::named(name).is_some());
        Self {
            template,
            colours,
            keys: names(keys.all()),
            guardians: names(keys.of_kind(KeyKind::Guardian)),
            levers: names(keys.of_kind(KeyKind::Lever)),
            start_keys: names(plan.start_keys),
            order: plan.order.iter().map(pair).collect(),
            start: number(plan.start),
            goal: number(plan.goal),
            rooms: plan.rooms.iter().map(room).collect(),
            links: plan.links.iter().map(link).collect(),
            cave: plan.cave.iter().flat_map(Grid::rows).map(runs).collect(),
        }
    }

    /// The plan, in which every key and room that is named exists.
    pub(super) fn plan(&self) -> Result<Plan, String> {
        let keys = self.keys()?;
        let key = |name: &String| {
            keys.named(&Key::spelling(name))
                .ok_or_else(|| format!("{name:?} is not among the keys"))
        };
        let set = |names: &KeyNameList| names.iter().map(key).collect::<Result<KeySet, _>>();
        let optional = |names: &Option<KeyNameList>| names.as_ref().map(set).transpose();
        // These lists are read only to refuse a name that is no key.
        set(&self.guardians)?;
        set(&self.levers)?;
        set(&self.colours)?;
        let room = |room: &TemplateRoom| {
            Ok(PlannedRoom {
                cells: room.cells.iter().map(|&(x, y)| Cell::new(x.into(), y.into())).collect(),
                keys: set(&room.keys)?,
                region: room.region.into(),
                held: set(&room.held)?,
                biome: room.biome,
                is_surface: room.surface,
                has_shrine: room.shrine,
                has_hoard: room.hoard,
                stop: optional(&room.stop)?,
                nook: optional(&room.nook)?,
            })
        };
        let link = |link: &LinkRecord| {
            Ok(Link {
                from: self.room(link.from)?,
                to: self.room(link.to)?,
                way: link.doorway.map_or(Way::Teleporter, |(x, y, side)| Way::Doorway {
                    cell: Cell::new(x.into(), y.into()),
                    side,
                }),
                forward: optional(&link.forward)?,
                back: optional(&link.back)?,
            })
        };
        let order = self.order.iter().map(|(first, then)| Ok((key(first)?, key(then)?)));
        Ok(Plan {
            start_keys: set(&self.start_keys)?,
            order: order.collect::<Result<_, String>>()?,
            start: self.room(self.start)?,
            goal: self.room(self.goal)?,
            rooms: self.rooms.iter().map(room).collect::<Result<_, String>>()?,
            links: self.links.iter().map(link).collect::<Result<_, String>>()?,
            cave: self.cave()?,
            keys,
        })
    }

    fn keys(&self) -> Result<Keys, String> {
        let mut keys = Keys::default();
        for name in self.keys.iter().map(|name| Key::spelling(name)) {
            let lists =
                |names: &KeyNameList| names.iter().any(|listed| Key::spelling(listed) == name);
            let kind = match KeyKind::of_name(&name) {
                KeyKind::Colour if lists(&self.guardians) => KeyKind::Guardian,
                KeyKind::Colour if lists(&self.levers) => KeyKind::Lever,
                KeyKind::Colour if self.template >= 2 && !lists(&self.colours) => {
                    Ability::named(&name).map_or(KeyKind::Colour, Ability::kind)
                }
                kind => kind,
            };
            keys.add(&name, kind).map_err(|error| error.to_string())?;
        }
        Ok(keys)
    }

    fn room(&self, number: u32) -> Result<RoomId, String> {
        let count = self.rooms.len();
        ((number as usize) < count)
            .then(|| RoomId::new(number as usize))
            .ok_or_else(|| format!("there is no room {number}: the {count} rooms count from 0"))
    }

    fn cave(&self) -> Result<Option<Grid<Option<RoomId>>>, String> {
        let length =
            |row: &CaveRow| row.iter().map(|&(tiles, _)| usize::from(tiles)).sum::<usize>();
        let Some(width) = self.cave.first().map(length) else { return Ok(None) };
        if !(1..=CAVE_LIMIT).contains(&width)
            || self.cave.len() > CAVE_LIMIT
            || self.cave.iter().any(|row| length(row) != width)
        {
            return Err(format!("a cave is a rectangle of 1 to {CAVE_LIMIT} tiles each way"));
        }
        let size = Size::new(width as i32, self.cave.len() as i32);
        let mut cave = Grid::filled(Rect::new(Pos::default(), size), None);
        for (row, runs) in cave.rows_mut().zip(&self.cave) {
            let mut tiles = row.iter_mut();
            for &(length, room) in runs {
                let room = room.map(|number| self.room(number)).transpose()?;
                tiles.by_ref().take(length.into()).for_each(|tile| *tile = room);
            }
        }
        Ok(Some(cave))
    }
}
