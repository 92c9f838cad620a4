//! What every layout hands to the carver: the room graph, and where its links lie.

use keyhollow_world::{
    Biome, Cell, Dir, Grid, KeyId, KeyKind, KeySet, Keys, Layout, Room, RoomId, ThingKind,
};
use petgraph::algo::connected_components;
use petgraph::graphmap::UnGraphMap;

/// A world before it has tiles.
#[derive(Clone, Debug, Default)]
pub(crate) struct Plan {
    pub keys: Keys,
    pub start_keys: KeySet,
    /// Pairs whose second key is never to be held without the first.
    pub order: Vec<(KeyId, KeyId)>,
    pub start: RoomId,
    pub goal: RoomId,
    /// By [`RoomId`]. The leftmost cell is in column 0, and the topmost in row 0.
    pub rooms: Vec<PlannedRoom>,
    pub links: Vec<Link>,
    /// For rooms that are chambers of one shared cave: the room of every open tile, and `None` for
    /// rock. It starts at tile `[0, 0]`.
    pub cave: Option<Grid<Option<RoomId>>>,
}

/// A room, and what must stand in it.
#[derive(Clone, Debug, Default)]
pub(crate) struct PlannedRoom {
    /// Joined side to side; none for a chamber.
    pub cells: Vec<Cell>,
    /// The keys that are gained here. At most one is a guardian.
    pub keys: KeySet,
    /// Regions are numbered in an order in which they can be opened.
    pub region: usize,
    /// The keys that everyone who gets here holds.
    pub held: KeySet,
    pub biome: Biome,
    /// Whether it lies open to the sky. Its top cells are then in row 0.
    pub is_surface: bool,
    pub has_shrine: bool,
    /// A fast-travel stop, with the keys that it takes to use.
    pub stop: Option<KeySet>,
    /// Treasure off the way, with the abilities that it takes to reach. The carver leaves it out if
    /// it does not fit.
    pub nook: Option<KeySet>,
    /// Whether a chest stands here with enemies round it.
    pub has_hoard: bool,
}

/// Whether cells make one piece, in which each is joined to the others side to side.
pub(crate) fn are_joined(cells: &[Cell]) -> bool {
    let mut graph = UnGraphMap::<Cell, ()>::default();
    for &cell in cells {
        graph.add_node(cell);
        for neighbour in cell.neighbours() {
            if graph.contains_node(neighbour) {
                graph.add_edge(cell, neighbour, ());
            }
        }
    }
    connected_components(&graph) <= 1
}

/// A connection between two rooms. Each direction needs a set of keys, or is shut.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Link {
    pub from: RoomId,
    pub to: RoomId,
    pub way: Way,
    pub forward: Option<KeySet>,
    pub back: Option<KeySet>,
}

/// How a link is travelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Way {
    /// Through one side of a cell of the room `from`. A side has at most one.
    Doorway { cell: Cell, side: Dir },
    /// By a teleporter in each room that can be left.
    Teleporter,
}

impl Link {
    /// The same link, seen from its other end.
    pub(crate) fn reversed(self) -> Self {
        let way = match self.way {
            Way::Doorway { cell, side } => {
                Way::Doorway { cell: cell.step(side), side: side.opposite() }
            }
            Way::Teleporter => Way::Teleporter,
        };
        Self { from: self.to, to: self.from, way, forward: self.back, back: self.forward }
    }
}

impl Plan {
    /// By room: its links, each with its index and as seen from that room.
    pub(crate) fn links_by_room(&self) -> Vec<Vec<(usize, Link)>> {
        let mut links = vec![Vec::new(); self.rooms.len()];
        for (index, &link) in self.links.iter().enumerate() {
            links[link.from.index()].push((index, link));
            links[link.to.index()].push((index, link.reversed()));
        }
        links
    }

    /// The thing that a key is gained from.
    pub(crate) fn giver(&self, key: KeyId) -> ThingKind {
        match self.keys[key].kind {
            KeyKind::Guardian => ThingKind::Guardian(key),
            KeyKind::Lever => ThingKind::Lever(key),
            _ => ThingKind::Key(key),
        }
    }

    /// The room graph that the plan describes.
    pub(crate) fn layout(&self) -> Layout {
        self.clone().into_layout()
    }

    /// Like [`Self::layout`], without a copy.
    pub(crate) fn into_layout(self) -> Layout {
        let mut layout = Layout::new(self.keys);
        layout.reserve(self.rooms.len(), 2 * self.links.len());
        (layout.start_keys, layout.order) = (self.start_keys, self.order);
        (layout.start, layout.goal) = (self.start, self.goal);
        for (label, planned) in (0..).zip(self.rooms) {
            let mut room = Room::new(label, planned.cells, planned.keys);
            (room.region, room.biome) = (planned.region, planned.biome);
            layout.add_room(room);
        }
        for Link { from, to, forward, back, .. } in self.links {
            if let Some(needs) = forward {
                layout.add_passage(from, to, needs);
            }
            if let Some(needs) = back {
                layout.add_passage(to, from, needs);
            }
        }
        layout
    }
}
