//! What a layout hands to the passes.

use keyhollow_world::{Cell, Dir, RoomId};

use super::cell_map::CellMap;
use super::gate::{AllowedGates, Gate, GateRules};
use crate::plan::{Link, Plan, Way};
use crate::progression::{Progression, Zone};
use crate::reader::Share;

const NO_LOOPS: Share = Share::from_thousandths(0);

/// A plan that can already be won, and what the passes need to know to add to it.
pub(super) struct BasePlan {
    pub plan: Plan,
    pub rules: GateRules,
    /// By link: the gates that it can take.
    pub takes: Vec<AllowedGates>,
    /// Walls between two rooms that have no link, and could be opened.
    pub spare_walls: Vec<Wall>,
    /// By region: its zone, whose keys the passes place. Empty if the layout has placed the keys.
    pub zones: Vec<Zone>,
    /// The share of spare walls to open inside a region. None are opened unless `zones` is given.
    pub inner_loops: Share,
    /// Likewise between regions.
    pub border_loops: Share,
    /// The layout's own figure for `gates.old_keys`.
    pub old_keys: Option<Share>,
    /// Whether some rooms must stay the only way to others, which a shortcut could undo.
    pub forbids_shortcuts: bool,
}

/// One side of a cell of the room `from`, with the room `to` beyond it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wall {
    pub from: RoomId,
    pub to: RoomId,
    pub cell: Cell,
    pub side: Dir,
    pub takes: AllowedGates,
}

impl Wall {
    /// The same wall, seen from its other side.
    pub(super) fn reversed(self) -> Self {
        let (cell, side) = (self.cell.step(self.side), self.side.opposite());
        Self { from: self.to, to: self.from, cell, side, takes: self.takes }
    }

    /// A doorway through it.
    pub(super) fn opened(self, gate: Gate) -> Link {
        two_way_link(self.from, self.to, Way::Doorway { cell: self.cell, side: self.side }, gate)
    }
}

/// A link that leads both ways.
pub(super) fn two_way_link(from: RoomId, to: RoomId, way: Way, gate: Gate) -> Link {
    Link { from, to, way, forward: Some(gate.forward), back: Some(gate.back) }
}

impl BasePlan {
    /// For a plan that has its keys and its loops already. Any wall that two of its rooms share
    /// may become a shortcut.
    pub(super) fn new(plan: Plan) -> Self {
        let rooms = || (0..).map(RoomId::new).zip(&plan.rooms);
        let cells =
            || rooms().flat_map(|(id, room)| room.cells.iter().map(move |&cell| (cell, id)));
        let owners: CellMap<RoomId> = cells().collect();
        let mut spare_walls = Vec::new();
        for (cell, from) in cells() {
            for side in [Dir::East, Dir::South] {
                if let Some(&to) = owners.get(&cell.step(side)).filter(|&&to| to != from) {
                    spare_walls.push(Wall { from, to, cell, side, takes: AllowedGates::default() });
                }
            }
        }
        Self { spare_walls, ..Self::bare(plan) }
    }

    /// A base plan with no rooms yet, whose regions are the progression's zones.
    pub(super) fn for_zones(progression: &Progression) -> Self {
        Self { zones: progression.zones.clone(), ..Self::bare(progression.empty_plan()) }
    }

    fn bare(plan: Plan) -> Self {
        Self {
            rules: GateRules::natural(&plan.keys, plan.start_keys),
            takes: vec![AllowedGates::default(); plan.links.len()],
            plan,
            spare_walls: Vec::new(),
            zones: Vec::new(),
            inner_loops: NO_LOOPS,
            border_loops: NO_LOOPS,
            old_keys: None,
            forbids_shortcuts: false,
        }
    }

    /// Makes space for a number of rooms, and the links and walls that they are likely to have.
    pub(super) fn reserve(&mut self, rooms: usize) {
        self.plan.rooms.reserve(rooms);
        self.plan.links.reserve(2 * rooms);
        self.takes.reserve(2 * rooms);
        self.spare_walls.reserve(rooms);
    }

    pub(super) fn add_link(&mut self, link: Link, takes: AllowedGates) {
        self.plan.links.push(link);
        self.takes.push(takes);
    }
}
