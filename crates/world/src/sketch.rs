//! Small worlds drawn in ASCII, for tests and examples.
//!
//! ```
//! use keyhollow_world::sketch::Sketch;
//!
//! let world = Sketch::new(
//!     "|############|
//!      |#....R.....#|
//!      |#S.r.R...G.#|
//!      |############|",
//! )
//! .key('r', "red")
//! .door('R', Some(&["red"]), Some(&["red"]))
//! .rooms(2, 1)
//! .link(0, 1, &["red"])
//! .world();
//! assert_eq!(world.validate(), Ok(()));
//! ```

use std::collections::BTreeMap;

use crate::{
    Ability, Cell, Device, Dir, Door, Grid, HazardRule, KeyKind, KeySet, Keys, Layout, Pos, Rect,
    Room, RoomId, Size, Thing, ThingKind, Tile, World,
};

/// A drawing that becomes a [`World`].
///
/// Tiles are drawn with their [symbols](Tile::symbol), and rows may be framed by `|`. `S` is the
/// spawn, `G` the goal, and other marks are given a meaning by the methods. Every sketch knows
/// the abilities of format 1. A drawing is source code, so a mistake in one panics.
#[derive(Clone, Debug)]
pub struct Sketch {
    marks: Grid<char>,
    keys: Keys,
    meanings: BTreeMap<char, ThingKind>,
    rooms: Size,
    passages: Vec<(usize, usize, KeySet)>,
    /// Each with its top left tile.
    devices: Vec<(Pos, Device)>,
    hazard_rule: HazardRule,
}

impl Sketch {
    /// A sketch of one room.
    pub fn new(drawing: &str) -> Self {
        let rows: Vec<_> = drawing.split_whitespace().map(|row| row.trim_matches('|')).collect();
        let size = Size::new(rows[0].len() as i32, rows.len() as i32);
        assert!(rows.iter().all(|row| row.len() == rows[0].len()), "the rows differ in length");
        let mut marks = Grid::filled(Rect::new(Pos::default(), size), '#');
        for (at, mark) in marks.bounds().tiles().zip(rows.concat().chars()) {
            marks[at] = mark;
        }
        let meanings = [('S', ThingKind::Spawn), ('G', ThingKind::Goal)].into();
        let (keys, rooms) = (Keys::default(), Size::new(1, 1));
        let mut sketch = Self {
            marks,
            keys,
            meanings,
            rooms,
            passages: Vec::new(),
            devices: Vec::new(),
            hazard_rule: HazardRule::LowerHalf,
        };
        // The order fixes the ids of the keys, and the double jump has always had the first.
        sketch.key_set(&[Ability::DoubleJump.name()]);
        sketch.key_set(&Ability::OF_FORMAT_1.map(Ability::name));
        sketch
    }

    /// A sketch of format 2: it knows every ability, and its hazards hurt as they are drawn.
    pub fn of_format_2(drawing: &str) -> Self {
        let mut sketch = Self { hazard_rule: HazardRule::AsDrawn, ..Self::new(drawing) };
        for ability in Ability::ALL {
            sketch.keys.add(ability.name(), ability.kind()).expect("a sketch has few keys");
        }
        sketch
    }

    /// Makes each block of a mark one device of the kind with this name, with its usual settings.
    pub fn device(self, mark: char, name: &str) -> Self {
        self.device_with(mark, name, |_| {})
    }

    /// Like [`Sketch::device`], with the settings that `change` makes.
    pub fn device_with(mut self, mark: char, name: &str, change: impl Fn(&mut Device)) -> Self {
        let has = |at| self.marks.get(at) == Some(&mark);
        let is_corner = |at: &Pos| !has(at.step(Dir::West)) && !has(at.step(Dir::North));
        let block = |at: Pos| {
            let count = |dx, dy| (0..).take_while(|n| has(at.offset(n * dx, n * dy))).count();
            Rect::new(at, Size::new(count(1, 0) as i32, count(0, 1) as i32))
        };
        let blocks: Vec<_> = self.marked(mark).filter(is_corner).map(block).collect();
        for tiles in blocks {
            self = self.device_over(tiles, name, &change);
        }
        self
    }

    /// Lays a device over some tiles, whatever is drawn there.
    pub fn device_over(mut self, tiles: Rect, name: &str, change: impl Fn(&mut Device)) -> Self {
        let mut device =
            Device::named(name, tiles.size()).unwrap_or_else(|| panic!("no device is a {name}"));
        change(&mut device);
        self.devices.push((tiles.min, device));
        self
    }

    /// Cuts the drawing into equal rooms, numbered from 0 in reading order.
    pub fn rooms(mut self, columns: i32, rows: i32) -> Self {
        self.rooms = Size::new(columns, rows);
        self
    }

    /// Adds a passage in one direction.
    pub fn passage(mut self, from: usize, to: usize, needs: &[&str]) -> Self {
        let needs = self.key_set(needs);
        self.passages.push((from, to, needs));
        self
    }

    /// Adds a passage in each direction.
    pub fn link(self, a: usize, b: usize, needs: &[&str]) -> Self {
        self.passage(a, b, needs).passage(b, a, needs)
    }

    /// Makes a mark a thing that names no key.
    pub fn thing(mut self, mark: char, kind: ThingKind) -> Self {
        self.meanings.insert(mark, kind);
        self
    }

    /// Makes a mark an ability or a coloured key.
    pub fn key(self, mark: char, name: &str) -> Self {
        self.key_source(mark, name, KeyKind::of_name(name), ThingKind::Key)
    }

    /// Makes a mark a lever. Call it before anything else names the key.
    pub fn lever(self, mark: char, name: &str) -> Self {
        self.key_source(mark, name, KeyKind::Lever, ThingKind::Lever)
    }

    /// Makes a mark a guardian. Call it before anything else names the key.
    pub fn guardian(self, mark: char, name: &str) -> Self {
        self.key_source(mark, name, KeyKind::Guardian, ThingKind::Guardian)
    }

    /// Makes the block of a mark one door, with its needs for travel east and west.
    pub fn door(self, mark: char, east: Option<&[&str]>, west: Option<&[&str]>) -> Self {
        self.door_with(mark, [(Dir::East, east), (Dir::West, west)])
    }

    /// Makes the block of a mark one door, with its needs for travel north and south.
    pub fn hatch(self, mark: char, north: Option<&[&str]>, south: Option<&[&str]>) -> Self {
        self.door_with(mark, [(Dir::North, north), (Dir::South, south)])
    }

    /// Makes a mark a teleporter that leads to the mark `to`, or a fast-travel stop.
    pub fn teleporter(mut self, mark: char, to: Option<char>, needs: &[&str]) -> Self {
        let (to, needs) = (to.map(|to| self.find(to)), self.key_set(needs));
        self.thing(mark, ThingKind::Teleporter { to, needs })
    }

    /// The first tile that bears a mark. A mark with no meaning is air.
    pub fn find(&self, mark: char) -> Pos {
        self.marked(mark).next().unwrap_or_else(|| panic!("the drawing has no {mark}"))
    }

    /// The world that was drawn.
    pub fn world(&self) -> World {
        let size = self.marks.bounds().size();
        let cell_size = Size::new(size.width / self.rooms.width, size.height / self.rooms.height);
        let things = self.things(cell_size);
        let room_of = |kind| things.iter().find(|thing| thing.kind == kind).map(|thing| thing.room);

        let mut layout = Layout::new(self.keys.clone());
        for (index, cell) in Rect::new(Pos::default(), self.rooms).tiles().enumerate() {
            let here = things.iter().filter(|thing| thing.room.index() == index);
            let keys = here.filter_map(Thing::key).collect();
            layout.add_room(Room::new(index as i64, vec![Cell::new(cell.x, cell.y)], keys));
        }
        for &(from, to, needs) in &self.passages {
            layout.add_passage(RoomId::new(from), RoomId::new(to), needs);
        }
        layout.start = room_of(ThingKind::Spawn).unwrap_or_default();
        layout.goal = room_of(ThingKind::Goal).unwrap_or_default();

        let tile = |&mark: &char| Tile::ALL.into_iter().find(|tile| tile.symbol() == mark);
        let tiles = self.marks.map(|mark| tile(mark).unwrap_or(Tile::Air));
        World { things, hazard_rule: self.hazard_rule, ..World::new(layout, cell_size, tiles) }
    }

    fn things(&self, cell_size: Size) -> Vec<Thing> {
        let thing = |kind, at: Pos| {
            let cell = at.cell(cell_size);
            Thing::new(kind, RoomId::new((cell.y * self.rooms.width + cell.x) as usize), at)
        };
        let mut things = Vec::new();
        for (&mark, &kind) in &self.meanings {
            let count = if matches!(kind, ThingKind::Door(_)) { 1 } else { usize::MAX };
            things.extend(self.marked(mark).take(count).map(|at| thing(kind, at)));
        }
        things
            .extend(self.devices.iter().map(|&(at, device)| thing(ThingKind::Device(device), at)));
        things
    }

    fn marked(&self, mark: char) -> impl Iterator<Item = Pos> + '_ {
        self.marks.bounds().tiles().filter(move |&at| self.marks[at] == mark)
    }

    fn key_source(
        mut self,
        mark: char,
        name: &str,
        kind: KeyKind,
        thing: fn(crate::KeyId) -> ThingKind,
    ) -> Self {
        let key = self.keys.add(name, kind).expect("a sketch has few keys");
        self.thing(mark, thing(key))
    }

    fn door_with(mut self, mark: char, ways: [(Dir, Option<&[&str]>); 2]) -> Self {
        let first = self.find(mark);
        let mut door =
            Door::shut(Rect::spanning(first, self.marked(mark).last().unwrap_or(first)).size());
        for (dir, needs) in ways {
            door = door.with(dir, needs.map(|names| self.key_set(names)));
        }
        self.thing(mark, ThingKind::Door(door))
    }

    fn key_set(&mut self, names: &[&str]) -> KeySet {
        let add = |name: &&str| self.keys.add(name, KeyKind::of_name(name));
        names.iter().map(add).collect::<Result<_, _>>().expect("a sketch has few keys")
    }
}
