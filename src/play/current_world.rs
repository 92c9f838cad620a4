//! The world being played.

use bevy::prelude::*;
use keyhollow_motion::Course;
use keyhollow_world::{
    Area, AreaKind, Biome, Dir, Door, Grid, Passage, Pos, Rect, RoomId, RoomMap, Thing, Tile, World,
};

use super::coordinates;
use super::false_walls::FalseWalls;
use super::rooms::NearestRooms;

/// The world being played, with the indexes that the rules look things up in.
#[derive(Resource)]
pub struct CurrentWorld {
    /// The world, as the generator made it.
    pub world: World,
    /// The world as movement sees it. Broken barriers are gone from it.
    pub course: Course,
    /// The room of every tile.
    pub rooms: RoomMap,
    nearest_rooms: NearestRooms,
    pub(crate) false_walls: FalseWalls,
    /// Every passage, with the tile by which it leaves its room. One by teleporter has none.
    pub(crate) passages: Vec<(Passage, Option<Pos>)>,
}

/// An entity that belongs to the world being played, and is despawned with it.
#[derive(Component, Default)]
pub struct PartOfWorld;

impl CurrentWorld {
    pub(super) fn new(world: World) -> Self {
        let rooms = RoomMap::new(&world);
        let with_doorway = |passage| (passage, find_doorway(passage, &world, &rooms));
        Self {
            course: Course::new(&world),
            nearest_rooms: NearestRooms::new(world.tiles.bounds(), &rooms),
            false_walls: FalseWalls::of(&world),
            passages: world.layout.passages().map(with_doorway).collect(),
            rooms,
            world,
        }
    }

    pub(crate) fn thing(&self, index: usize) -> &Thing {
        &self.world.things[index]
    }

    /// A door as it is now: a broken barrier needs no dash.
    pub(crate) fn door(&self, index: usize) -> Option<Door> {
        self.course.door(self.thing(index).at).map(|(_, door)| door)
    }

    pub(crate) fn biome(&self, room: RoomId) -> Biome {
        self.world.layout[room].biome
    }

    /// The tiles as the player sees them: a false wall is rock until it is found.
    pub(crate) fn shown_tiles(&self) -> &Grid<Tile> {
        self.false_walls.disguised_tiles().unwrap_or(&self.world.tiles)
    }

    /// Whether a tile is open, but looks like rock.
    pub(crate) fn is_hidden(&self, at: Pos) -> bool {
        self.shown_tiles().tile(at) != self.world.tiles.tile(at)
    }

    /// The areas of one kind in a room.
    pub(crate) fn areas(&self, room: RoomId, kind: AreaKind) -> impl Iterator<Item = &Area> {
        self.world.areas(room).iter().filter(move |area| area.kind == kind)
    }

    /// The piece of a course, a trial or a chamber that a tile is in.
    pub(crate) fn phrase_at(&self, at: Pos) -> Option<&Area> {
        let is_crossed =
            |it: &&Area| matches!(it.kind, AreaKind::Phrase | AreaKind::Trial | AreaKind::Chamber);
        let areas = self.world.areas(self.rooms.room_at(at)?);
        areas.iter().filter(is_crossed).find(|area| area.tiles.contains(at))
    }

    /// The tile at which a room's trial begins, if it has one.
    pub(crate) fn trial_entrance(&self, room: RoomId) -> Option<Pos> {
        self.areas(room, AreaKind::Trial).find_map(|area| Some(area.ends?[0]))
    }

    /// The way that a door lets the hero through, if it is the one-way door of a quick way back.
    pub(crate) fn shortcut(&self, index: usize) -> Option<Dir> {
        let (thing, door) = (self.thing(index), self.door(index)?);
        let mut ways_back = self.areas(thing.room, AreaKind::WayBack);
        let is_one = door.keys().is_empty() && ways_back.any(|it| it.tiles.overlaps(thing.tiles()));
        Dir::ALL.into_iter().find(|&dir| is_one && door.needs(dir).is_some())
    }

    /// The room that a tile is in, or else the nearest one.
    pub(crate) fn owner_of(&self, at: Pos) -> RoomId {
        let nearest = || self.nearest_rooms.to(at);
        self.rooms.room_at(at).or_else(nearest).unwrap_or(self.world.layout.start)
    }

    /// Whether a room is a chamber of one shared cave, and so not made of whole screens.
    pub(crate) fn is_chamber(&self, room: RoomId) -> bool {
        self.world.layout[room].cells.is_empty()
    }

    /// The tiles that the camera keeps to while it shows a room.
    pub(crate) fn camera_bounds(&self, room: RoomId) -> Rect {
        /// It shows a door whole, and keeps the lowest floor clear of the line of controls.
        const ROOM_MARGIN: i32 = 1;
        /// A chamber's bounds hold only its open tiles, so more of the rock round it is shown.
        const CHAMBER_MARGIN: i32 = 4;
        let margin = if self.is_chamber(room) { CHAMBER_MARGIN } else { ROOM_MARGIN };
        self.rooms.bounds(room).grown(margin)
    }

    /// Whether no rock or door lies on the straight line between two points.
    pub(crate) fn is_clear_between(&self, from: Vec2, to: Vec2) -> bool {
        coordinates::tiles_between(from, to)
            .all(|at| !self.course.tile(at).blocks() && self.course.door(at).is_none())
    }
}

/// An open tile of the room that a passage leaves, beside an open tile of the room that it enters.
fn find_doorway(passage: Passage, world: &World, rooms: &RoomMap) -> Option<Pos> {
    let is_open_in = |at, room| !world.tiles.tile(at).blocks() && rooms.room_at(at) == Some(room);
    let border = rooms.bounds(passage.from).intersection(rooms.bounds(passage.to).grown(1))?;
    border.tiles().find(|&at| {
        is_open_in(at, passage.from)
            && Dir::ALL.iter().any(|&dir| is_open_in(at.step(dir), passage.to))
    })
}
