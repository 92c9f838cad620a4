//! A world's devices, found by their place.

use keyhollow_world::{Device, DeviceKind, Grid, Pos, Rect, RoomId, RoomMap, World};

use super::hook::{self, HookReach};
use super::{spring, switch};
use crate::course::Course;
use crate::mechanics::jump::Launch;

/// The world is cut into squares of this side, and each knows the devices near it.
const CHUNK_SIDE: i32 = 2;
/// How far from the feet a body reaches, with one tick of its movement.
const MARGIN: i32 = 3;

/// A device, and where it stands.
#[derive(Clone, Copy, Debug)]
pub struct PlacedDevice {
    /// Its index in the world's things.
    pub thing: usize,
    pub room: RoomId,
    pub tiles: Rect,
    pub device: Device,
    /// How a spring throws the player.
    pub(crate) launch: Launch,
    /// From where a hook is grappled.
    pub(crate) reach: HookReach,
}

impl PlacedDevice {
    /// The tiles that the feet are in when they stand on it.
    #[inline]
    pub const fn top(&self) -> Rect {
        let Rect { min, max } = self.tiles;
        Rect { min: min.offset(0, -1), max: Pos::new(max.x, min.y - 1) }
    }
}

/// The devices of a world, and the rounds of its rooms' clocks.
#[derive(Clone, Debug, Default)]
pub(crate) struct DeviceMap {
    /// In the order of the world's things.
    all: Vec<PlacedDevice>,
    has_timed: bool,
    /// For each square, its list in `lists`. The first list is empty.
    chunks: Option<Grid<u32>>,
    lists: Vec<Vec<PlacedDevice>>,
    /// The rooms, if any of them has a clock, and the ticks after which each clock repeats.
    clocks: Option<(RoomMap, Vec<u16>)>,
}

impl DeviceMap {
    /// The devices of a world whose tiles and doors are in `course`.
    pub(crate) fn new(world: &World, course: &Course) -> Self {
        let place = |(thing, tiles, device): (usize, Rect, Device)| PlacedDevice {
            thing,
            room: world.things[thing].room,
            tiles,
            device,
            launch: spring::launch(&device, course),
            reach: HookReach::of(&device, tiles.min, course),
        };
        let mut map = Self { all: world.devices().map(place).collect(), ..Self::default() };
        if !map.all.is_empty() {
            map.has_timed = map.all.iter().any(PlacedDevice::is_timed);
            map.index_by_place(world);
            map.set_clocks(world);
        }
        map
    }

    fn index_by_place(&mut self, world: &World) {
        let bounds = world.tiles.bounds();
        let mut chunks = Grid::filled(Rect::spanning(Pos::default(), chunk_of(bounds.max)), 0);
        self.lists.push(Vec::new());
        for placed in &self.all {
            let acts_in = match placed.device.kind {
                DeviceKind::Hook => placed.tiles.grown(hook::RANGE + 1),
                DeviceKind::Switch => {
                    let button = switch::button(placed);
                    placed.tiles.union(Rect::spanning(button, button))
                }
                _ => placed.tiles,
            };
            let Some(Rect { min, max }) = acts_in.grown(MARGIN).intersection(bounds) else {
                continue;
            };
            for chunk in Rect::spanning(chunk_of(min), chunk_of(max)).tiles() {
                if chunks[chunk] == 0 {
                    chunks[chunk] = self.lists.len() as u32;
                    self.lists.push(Vec::new());
                }
                self.lists[chunks[chunk] as usize].push(*placed);
            }
        }
        self.chunks = Some(chunks);
    }

    fn set_clocks(&mut self, world: &World) {
        for placed in self.all.iter().filter(|placed| placed.device.kind.has_clock()) {
            let new = || (RoomMap::new(world), vec![1; world.layout.room_count()]);
            let round = &mut self.clocks.get_or_insert_with(new).1[placed.room.index()];
            let mut multiples = (*round..=u16::MAX).step_by(usize::from(*round));
            let suits = |&ticks: &u16| i32::from(ticks) % placed.device.period.max(1) == 0;
            *round = multiples.find(suits).unwrap_or(*round);
        }
    }

    /// Whether any of them has a state.
    #[inline]
    pub(crate) const fn has_timed(&self) -> bool {
        self.has_timed
    }

    pub(crate) fn all(&self) -> &[PlacedDevice] {
        &self.all
    }

    /// The device with this index among the world's things.
    pub(crate) fn get(&self, thing: usize) -> Option<&PlacedDevice> {
        self.all.binary_search_by_key(&thing, |placed| placed.thing).ok().map(|it| &self.all[it])
    }

    /// All that can act in one tick on a player whose feet are in a tile, and some more.
    #[inline]
    pub(crate) fn near(&self, feet: Pos) -> &[PlacedDevice] {
        match self.chunks.as_ref().and_then(|chunks| chunks.get(chunk_of(feet))) {
            None | Some(0) => &[],
            Some(&list) => &self.lists[list as usize],
        }
    }

    /// The room of a tile and the round of its clock, if it has a clock.
    #[inline]
    pub(crate) fn clock_at(&self, at: Pos) -> Option<(RoomId, u16)> {
        let (rooms, rounds) = self.clocks.as_ref()?;
        let room = rooms.room_at(at)?;
        Some((room, rounds[room.index()])).filter(|&(_, round)| round > 1)
    }
}

#[inline]
const fn chunk_of(at: Pos) -> Pos {
    Pos::new(at.x >> CHUNK_SIDE.ilog2(), at.y >> CHUNK_SIDE.ilog2())
}
