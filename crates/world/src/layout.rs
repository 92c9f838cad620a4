//! The room graph: rooms, and the directed passages between them.

use std::collections::BTreeMap;
use std::ops::Index;
use std::sync::OnceLock;

use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;
use serde::{Deserialize, Serialize};

use crate::{Cell, KeyId, KeySet, Keys};

/// A room's place in its [`Layout`]. Files and messages use [`Room::label`] instead.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RoomId(u32);

impl RoomId {
    /// The id of the room that was added after `index` others.
    #[inline]
    pub const fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// Its number, counted from 0 without gaps.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    fn node(self) -> NodeIndex {
        NodeIndex::new(self.index())
    }
}

/// A look, and a way of carving.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Biome {
    /// Grass and soil.
    #[default]
    Meadow,
    /// Mossy, built halls.
    Ruins,
    /// Crystal caves.
    Crystal,
    /// A flooded cistern.
    Cistern,
    /// The ember depths.
    Ember,
}

impl Biome {
    /// Every biome.
    pub const ALL: &[Self] =
        &[Self::Meadow, Self::Ruins, Self::Crystal, Self::Cistern, Self::Ember];
    /// How long a full lantern lasts in a dark biome. An empty one only narrows the light.
    pub const LANTERN_SECONDS: u32 = 90;

    /// Its name in files and reports.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Meadow => "meadow",
            Self::Ruins => "ruins",
            Self::Crystal => "crystal",
            Self::Cistern => "cistern",
            Self::Ember => "ember",
        }
    }

    /// Whether the lantern drains here.
    #[inline]
    pub const fn is_dark(self) -> bool {
        matches!(self, Self::Crystal | Self::Ember)
    }
}

/// A room of the map.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Room {
    /// Its `id` in files and messages.
    pub label: i64,
    /// The screens that it covers. A chamber of one shared cave has none.
    pub cells: Vec<Cell>,
    /// The keys that are gained here.
    pub keys: KeySet,
    /// The part of the world that it belongs to; the start is in region 0.
    pub region: usize,
    /// Its look.
    pub biome: Biome,
}

impl Room {
    /// A room in the first region.
    #[inline]
    pub fn new(label: i64, cells: Vec<Cell>, keys: KeySet) -> Self {
        Self { label, cells, keys, ..Self::default() }
    }
}

/// A way from one room into another, in that direction only.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Passage {
    /// The room that is left.
    pub from: RoomId,
    /// The room that is entered.
    pub to: RoomId,
    /// The keys that it takes, all of them.
    pub needs: KeySet,
}

/// A world without its tiles: rooms, passages, keys and the order that they should come in.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// Every key that the world names.
    pub keys: Keys,
    /// The keys that the player begins with.
    pub start_keys: KeySet,
    /// Pairs whose second key is never to be held without the first.
    pub order: Vec<(KeyId, KeyId)>,
    /// The room that the player begins in.
    pub start: RoomId,
    /// The room that ends the game.
    pub goal: RoomId,
    graph: DiGraph<Room, KeySet>,
    /// The room of each cell. It is built on first use, since the graph check never needs it.
    owners: OnceLock<BTreeMap<Cell, RoomId>>,
}

impl Layout {
    /// A layout with no rooms yet. The first room added is its start and goal until they are set.
    pub fn new(keys: Keys) -> Self {
        Self { keys, ..Self::default() }
    }

    /// Makes space for so many more rooms and passages.
    pub fn reserve(&mut self, rooms: usize, passages: usize) {
        self.graph.reserve_nodes(rooms);
        self.graph.reserve_edges(passages);
    }

    /// Adds a room.
    #[inline]
    pub fn add_room(&mut self, room: Room) -> RoomId {
        let id = RoomId::new(self.graph.node_count());
        self.owners.take();
        self.graph.add_node(room);
        id
    }

    /// Adds a passage between two rooms that have been added.
    #[inline]
    pub fn add_passage(&mut self, from: RoomId, to: RoomId, needs: KeySet) {
        self.graph.add_edge(from.node(), to.node(), needs);
    }

    /// How many rooms there are.
    pub fn room_count(&self) -> usize {
        self.graph.node_count()
    }

    /// Every room, in the order of their ids.
    pub fn rooms(&self) -> impl Iterator<Item = (RoomId, &Room)> {
        (0..).map(RoomId).zip(self.graph.node_weights())
    }

    /// The room that covers a cell.
    pub fn room_at(&self, cell: Cell) -> Option<RoomId> {
        let owners = self.owners.get_or_init(|| {
            let mut owners = BTreeMap::new();
            for (id, room) in self.rooms() {
                for &cell in &room.cells {
                    owners.entry(cell).or_insert(id);
                }
            }
            owners
        });
        owners.get(&cell).copied()
    }

    /// Every passage, in the order that they were added.
    pub fn passages(&self) -> impl Iterator<Item = Passage> + '_ {
        self.graph.edge_references().map(passage)
    }

    /// The passages that leave a room.
    pub fn exits(&self, room: RoomId) -> impl Iterator<Item = Passage> + '_ {
        self.graph.edges(room.node()).map(passage)
    }

    /// The passages that enter a room.
    pub fn entrances(&self, room: RoomId) -> impl Iterator<Item = Passage> + '_ {
        self.graph.edges_directed(room.node(), petgraph::Incoming).map(passage)
    }

    /// The keys that lie in some room.
    pub fn placed_keys(&self) -> KeySet {
        self.rooms().fold(KeySet::EMPTY, |keys, (_, room)| keys | room.keys)
    }
}

fn passage(edge: petgraph::graph::EdgeReference<'_, KeySet>) -> Passage {
    Passage {
        from: RoomId::new(edge.source().index()),
        to: RoomId::new(edge.target().index()),
        needs: *edge.weight(),
    }
}

impl Index<RoomId> for Layout {
    type Output = Room;

    fn index(&self, room: RoomId) -> &Room {
        &self.graph[room.node()]
    }
}

impl PartialEq for Layout {
    fn eq(&self, other: &Self) -> bool {
        (&self.keys, self.start_keys, &self.order, self.start, self.goal)
            == (&other.keys, other.start_keys, &other.order, other.start, other.goal)
            && self.rooms().eq(other.rooms())
            && self.passages().eq(other.passages())
    }
}

impl Eq for Layout {}
