//! The rooms placed so far, on a grid that tells at once what is in a cell.

use keyhollow_world::{Cell, Dir, KeySet, RoomId};

use super::profile_set::{EdgeRule, ProfileSet};
use crate::layout::base_plan::{BasePlan, Wall};
use crate::layout::cell_map::CellMap;
use crate::layout::gate::{AllowedGates, Gate};
use crate::observer::{Change, Observer};
use crate::plan::{Link, Way};
use crate::progression::Progression;

/// Only for reserving memory.
const USUAL_CELLS_PER_ROOM: usize = 3;

/// The rooms of a jigsaw so far. Only the newest ones can be removed again.
pub(super) struct PlacedRooms<'a> {
    pub set: &'a ProfileSet,
    pub rooms: Vec<PlacedRoom>,
    /// By [`EdgeRule::keys`]: the gates that such an edge can take.
    takes: Vec<AllowedGates>,
    /// The room in each cell, and the edges on that cell's four sides.
    cells: CellMap<(RoomId, [Option<EdgeRule>; 4])>,
    /// The top left and bottom right of all that was ever placed.
    pub bounds: (Cell, Cell),
    /// Whether row 0 is the top of the world, as it is when the start room is a surface.
    has_sky: bool,
    observer: Observer<'a>,
}

/// A piece, and where it lies.
#[derive(Clone, Copy)]
pub(super) struct PlacedRoom {
    pub piece: usize,
    pub origin: Cell,
    pub zone: usize,
    /// The link by which it was joined on, from the older room. Only the start has none.
    pub entry: Option<(Link, AllowedGates)>,
    /// The number of rooms between it and the first of its region.
    pub depth: i32,
}

/// An edge of a placed room.
#[derive(Clone, Copy)]
pub(super) struct RoomEdge {
    pub room: RoomId,
    pub cell: Cell,
    pub side: Dir,
    pub rule: EdgeRule,
}

impl RoomEdge {
    /// The cell that it faces.
    pub(super) fn beyond(self) -> Cell {
        self.cell.step(self.side)
    }
}

impl PlacedRoom {
    /// Where one of its piece's cells lies on the map.
    fn at(&self, cell: Cell) -> Cell {
        cell.offset(self.origin.x, self.origin.y)
    }

    fn is_entered_at(&self, cell: Cell, side: Dir) -> bool {
        let way = Way::Doorway { cell: cell.step(side), side: side.opposite() };
        self.entry.is_some_and(|(link, _)| link.way == way)
    }

    /// The room that it was joined onto.
    pub(super) fn host(&self) -> Option<RoomId> {
        self.entry.map(|(link, _)| link.from)
    }
}

impl<'a> PlacedRooms<'a> {
    pub(super) fn new(
        set: &'a ProfileSet,
        progression: &Progression,
        rooms: usize,
        observer: Observer<'a>,
    ) -> Self {
        let takes = |names: &Option<Vec<String>>| {
            let Some(names) = names else { return AllowedGates::default() };
            // A set serves many key orders, so a name that this one lacks is passed over.
            let listed = || names.iter().filter_map(|name| progression.gate_named(name));
            AllowedGates {
                barred: listed().fold(progression.keys.all(), |barred, key| barred - key),
                is_always_locked: !listed().any(KeySet::is_empty),
            }
        };
        let usual_cells = USUAL_CELLS_PER_ROOM * rooms;
        Self {
            set,
            rooms: Vec::with_capacity(rooms),
            takes: set.key_lists.iter().map(takes).collect(),
            cells: CellMap::with_capacity_and_hasher(usual_cells, Default::default()),
            bounds: Default::default(),
            has_sky: false,
            observer,
        }
    }

    pub(super) fn takes(&self, rule: EdgeRule) -> AllowedGates {
        self.takes[usize::from(rule.keys)]
    }

    pub(super) fn is_vacant(&self, cell: Cell) -> bool {
        (!self.has_sky || cell.y >= 0) && !self.cells.contains_key(&cell)
    }

    pub(super) fn edges(&self, room: RoomId) -> impl Iterator<Item = RoomEdge> + '_ {
        let owner = &self.rooms[room.index()];
        self.set.pieces[owner.piece].outline.iter().filter_map(move |&(cell, side, rule)| {
            Some(RoomEdge { room, cell: owner.at(cell), side, rule: rule? })
        })
    }

    /// `None` if a room does not fit, or else the number of edges by which it could make a loop.
    ///
    /// It must overlap nothing, and leave no mandatory edge against a wall, whether its own or
    /// another's. Unless it `may_branch`, no mandatory edge may touch it except at its entry.
    pub(super) fn fit(&self, room: &PlacedRoom, may_branch: bool) -> Option<i32> {
        let piece = &self.set.pieces[room.piece];
        if !piece.cells.iter().all(|&(cell, _)| self.is_vacant(room.at(cell))) {
            return None;
        }
        let mut loops = 0;
        for &(cell, side, ours) in &piece.outline {
            let cell = room.at(cell);
            if room.is_entered_at(cell, side) {
                continue;
            }
            let beyond = self.cells.get(&cell.step(side));
            let theirs = beyond.and_then(|(_, rules)| rules[side.opposite() as usize]);
            let must_join = [ours, theirs].iter().flatten().any(|rule| rule.is_mandatory);
            let can_join = match (beyond, ours.zip(theirs)) {
                (None, _) => !self.has_sky || cell.step(side).y >= 0,
                (Some(_), None) => false,
                (Some(&(other, _)), Some((ours, theirs))) => {
                    loops += i32::from(Some(other) != room.host());
                    self.rooms[other.index()].zone == room.zone
                        && self.takes(ours).and(self.takes(theirs)).accepts(Gate::FREE)
                }
            };
            if must_join && !(can_join && may_branch) {
                return None;
            }
        }
        Some(loops)
    }

    pub(super) fn push(&mut self, room: PlacedRoom) {
        let (id, piece) = (RoomId::new(self.rooms.len()), &self.set.pieces[room.piece]);
        for &(cell, rules) in &piece.cells {
            let (cell, (min, max)) = (room.at(cell), self.bounds);
            self.cells.insert(cell, (id, rules));
            self.bounds = (
                Cell::new(min.x.min(cell.x), min.y.min(cell.y)),
                Cell::new(max.x.max(cell.x), max.y.max(cell.y)),
            );
        }
        self.has_sky |= piece.profile.is_surface;
        self.rooms.push(room);
        self.observer.tell(|| {
            let caption = format!("Region {}: a room is laid ({})", room.zone, piece.profile.name);
            (caption, Change::Laid { cells: self.cells_of(&room).collect(), region: room.zone })
        });
    }

    /// Tells whoever watches that a room was drawn, and does not fit.
    pub(super) fn refuse(&self, room: &PlacedRoom) {
        self.observer.tell(|| {
            let name = &self.set.pieces[room.piece].profile.name;
            let caption = format!("Region {}: a room does not fit ({name})", room.zone);
            (caption, Change::Refused(self.cells_of(room).collect()))
        });
    }

    fn cells_of(&self, room: &PlacedRoom) -> impl Iterator<Item = Cell> {
        self.set.pieces[room.piece].profile.cells.iter().map(|&cell| room.at(cell))
    }

    /// The oldest room that would have a mandatory edge open if the rooms from number `first` on were
    /// removed, or else `first`.
    pub(super) fn oldest_relying_on(&self, first: usize) -> usize {
        let edges = (first..self.rooms.len()).flat_map(|room| self.edges(RoomId::new(room)));
        let relying = edges.filter_map(|edge| {
            let (room, rules) = self.cells.get(&edge.beyond())?;
            rules[edge.side.opposite() as usize]?.is_mandatory.then_some(room.index())
        });
        relying.fold(first, usize::min)
    }

    /// Removes all but the first `count` rooms.
    pub(super) fn truncate(&mut self, count: usize) {
        self.observer.tell(|| {
            let cells = self.rooms[count..].iter().flat_map(|room| self.cells_of(room));
            ("A dead end is undone", Change::Undone(cells.collect()))
        });
        for room in self.rooms.drain(count..) {
            for &(cell, _) in &self.set.pieces[room.piece].cells {
                self.cells.remove(&room.at(cell));
            }
        }
    }

    /// Whether at least `count` vacant cells are joined to the one beyond an edge. `cramped` collects
    /// the cells of hollows that are too small, so that none is searched twice.
    pub(super) fn has_space(
        &self,
        edge: RoomEdge,
        count: usize,
        cramped: &mut CellMap<()>,
    ) -> bool {
        if cramped.contains_key(&edge.beyond()) {
            return false;
        }
        let (min, max) = self.bounds;
        let mut seen = CellMap::default();
        let mut next = vec![edge.beyond()];
        while let Some(cell) = next.pop() {
            if !self.is_vacant(cell) || seen.insert(cell, ()).is_some() {
                continue;
            }
            let is_outside = cell.x < min.x || cell.y < min.y || cell.x > max.x || cell.y > max.y;
            if is_outside || seen.len() >= count {
                return true;
            }
            // Straight on is tried first, as the quickest way to the outside.
            next.extend(Dir::ALL.map(|side| cell.step(side)));
            next.push(cell.step(edge.side));
        }
        cramped.extend(seen);
        false
    }

    /// Writes the rooms and their links into a base plan. The last room is the goal.
    pub(super) fn write(&self, progression: &Progression, base: &mut BasePlan) {
        let corner = |axis: fn(&PlacedRoom) -> i32| self.rooms.iter().map(axis).min().unwrap_or(0);
        let (left, top) = (corner(|room| room.origin.x), corner(|room| room.origin.y));
        let shifted = |cell: Cell| cell.offset(-left, -top);
        base.reserve(self.rooms.len());
        base.plan.goal = RoomId::new(self.rooms.len() - 1);
        for (id, room) in (0..).map(RoomId::new).zip(&self.rooms) {
            let profile = &self.set.pieces[room.piece].profile;
            let cells = self.cells_of(room).map(shifted).collect();
            let mut planned = progression.room(room.zone, cells);
            planned.is_surface = profile.is_surface;
            base.plan.rooms.push(planned);
            if let Some((mut link, takes)) = room.entry {
                if let Way::Doorway { cell, .. } = &mut link.way {
                    *cell = shifted(*cell);
                }
                base.add_link(link, takes);
            }
            if id != base.plan.goal {
                self.write_shared_walls(id, shifted, base);
            }
        }
    }

    /// Writes the edges at which a room faces an older one, other than its entry. A mandatory edge
    /// becomes a doorway, and any other a spare wall.
    fn write_shared_walls(&self, id: RoomId, shifted: impl Fn(Cell) -> Cell, base: &mut BasePlan) {
        for RoomEdge { cell, side, rule, .. } in self.edges(id) {
            if let Some(&(to, rules)) = self.cells.get(&cell.step(side))
                && let Some(theirs) = rules[side.opposite() as usize]
                && to < id
                && !self.rooms[id.index()].is_entered_at(cell, side)
            {
                let takes = self.takes(rule).and(self.takes(theirs));
                let wall = Wall { from: id, to, cell: shifted(cell), side, takes };
                if rule.is_mandatory || theirs.is_mandatory {
                    base.add_link(wall.opened(Gate::FREE), takes);
                } else {
                    base.spare_walls.push(wall);
                }
            }
        }
    }
}
