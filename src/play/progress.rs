//! All that a run has gained and seen: what a save holds besides the world.

use std::collections::{BTreeMap, BTreeSet};

use bevy::prelude::Resource;
use keyhollow_motion::TICKS_PER_SECOND;
use keyhollow_world::{Ability, Biome, KeySet, Pos, RoomId, ThingKind, World};
use serde::{Deserialize, Serialize};

use super::Ware;

const STARTING_HEARTS: u32 = 5;

/// The state of a run. Things are named by their index in the world's things.
#[derive(Resource, Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Progress {
    /// The keys in hand. They follow from `taken`, so a save does not store them.
    #[serde(skip)]
    pub keys: KeySet,
    /// Ticks played.
    pub ticks: u64,
    /// Hearts left.
    pub health: u32,
    /// Hearts when whole.
    pub hearts: u32,
    /// Ticks of light left in the lantern.
    pub lantern: u32,
    /// Coins to spend.
    pub coins: u32,
    /// How often the hero has died.
    pub deaths: u32,
    /// Whether the goal was reached.
    pub won: bool,
    /// The last tile that the hero stood on, where a saved run goes on.
    #[serde(with = "tile")]
    pub place: Pos,
    /// Where death leads: the last shrine visited, or the spawn.
    #[serde(with = "tile")]
    pub haven: Pos,
    /// Keys and treasure taken, levers pulled and guardians beaten.
    pub taken: BTreeSet<usize>,
    /// Doors that the hero has been through.
    pub passed: BTreeSet<usize>,
    /// Barriers that a dash has broken.
    pub shattered: BTreeSet<usize>,
    /// Fast-travel stops that the hero has stood at.
    pub stops: BTreeSet<usize>,
    /// The rooms visited, by [`RoomId::index`].
    pub rooms: BTreeSet<usize>,
    /// How often each ware was bought.
    pub bought: BTreeMap<Ware, u32>,
    /// The false walls that the hero has walked into, by their order in the world's designs.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub false_walls: BTreeSet<usize>,
}

impl Progress {
    /// The start of a run in a valid world.
    pub fn new(world: &World) -> Self {
        let spawn = world.spawn().unwrap_or_default();
        let mut progress = Self {
            keys: world.layout.start_keys,
            hearts: STARTING_HEARTS,
            place: spawn,
            haven: spawn,
            rooms: [world.layout.start.index()].into(),
            ..Self::default()
        };
        progress.restore();
        progress
    }

    /// Completes progress that was read from a file, or says how it contradicts its world.
    pub(crate) fn checked_against(mut self, world: &World) -> Result<Self, &'static str> {
        let things = [&self.taken, &self.passed, &self.shattered, &self.stops];
        if things.iter().any(|set| set.last() >= Some(&world.things.len()))
            || self.rooms.last() >= Some(&world.layout.room_count())
        {
            return Err("it names a room or a thing that its world lacks");
        }
        if [self.place, self.haven].iter().any(|&at| world.tiles.tile(at).blocks()) {
            return Err("it puts the hero inside rock");
        }
        let most_hearts =
            STARTING_HEARTS as usize + Ware::Heart.stock() as usize + world.things.len();
        if !(1..=most_hearts).contains(&(self.hearts as usize))
            || self.health > self.hearts
            || self.bought.iter().any(|(ware, &count)| count > ware.stock())
            || self.lantern > self.full_lantern()
        {
            return Err("it gives the hero more than the game can");
        }
        let gained = self.taken.iter().filter_map(|&thing| world.things[thing].key());
        self.keys = world.layout.start_keys | gained.collect();
        Ok(self)
    }

    /// Whether this is still as good as a new run, and so not worth a save.
    pub(crate) fn is_untouched(&self, world: &World) -> bool {
        Self { ticks: 0, ..self.clone() } == Self::new(world)
    }

    /// Fills the hearts and the lantern.
    pub(crate) fn restore(&mut self) {
        (self.health, self.lantern) = (self.hearts, self.full_lantern());
    }

    pub(crate) fn full_lantern(&self) -> u32 {
        Biome::LANTERN_SECONDS * TICKS_PER_SECOND * (1 + self.owned(Ware::Oil))
    }

    pub(crate) fn has_ability(&self, ability: Ability, world: &World) -> bool {
        self.keys.meets(world.layout.keys.of_ability(ability))
    }

    pub(crate) fn has_visited(&self, room: RoomId) -> bool {
        self.rooms.contains(&room.index())
    }

    /// The treasures found, and how many there are.
    pub fn treasure(&self, world: &World) -> (usize, usize) {
        let is_treasure =
            |thing: &usize| matches!(world.things[*thing].kind, ThingKind::Treasure(_));
        let found = self.taken.iter().copied().filter(is_treasure).count();
        (found, (0..world.things.len()).filter(is_treasure).count())
    }

    /// The share of the rooms visited, out of 100.
    pub fn explored(&self, world: &World) -> usize {
        self.rooms.len() * 100 / world.layout.room_count()
    }

    pub(crate) fn seconds(&self) -> f32 {
        self.ticks as f32 / TICKS_PER_SECOND as f32
    }

    /// The time played, as `7:05` or `1:07:05`.
    pub(crate) fn clock(&self) -> String {
        let seconds = self.ticks / u64::from(TICKS_PER_SECOND);
        match (seconds / 3600, seconds / 60 % 60, seconds % 60) {
            (0, minutes, seconds) => format!("{minutes}:{seconds:02}"),
            (hours, minutes, seconds) => format!("{hours}:{minutes:02}:{seconds:02}"),
        }
    }
}

/// A tile as `[x, y]`, as in world files.
mod tile {
    use keyhollow_world::Pos;
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    pub(super) fn serialize<S: Serializer>(at: &Pos, to: S) -> Result<S::Ok, S::Error> {
        [at.x, at.y].serialize(to)
    }

    pub(super) fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Pos, D::Error> {
        <[i32; 2]>::deserialize(from).map(|[x, y]| Pos::new(x, y))
    }
}
