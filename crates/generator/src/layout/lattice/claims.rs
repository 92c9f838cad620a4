//! Which zone has claimed each room of the lattice, and by what link.

use keyhollow_world::{Cell, Dir, RoomId};

use super::config::{LatticeConfig, ScreenCount};
use crate::dice::Dice;
use crate::layout::base_plan::{BasePlan, Wall, two_way_link};
use crate::layout::gate::{AllowedGates, Gate};
use crate::observer::{Change, Observer};
use crate::plan::Way;
use crate::progression::Progression;

/// The rooms of the lattice, as a tree that grows from the start. The goal is never vacant, so
/// nothing is built through it.
pub(super) struct Claims<'a> {
    config: &'a LatticeConfig,
    /// By room, in reading order.
    rooms: Vec<Option<Claim>>,
    /// The rooms that are claimed, oldest first.
    pub order: Vec<Cell>,
    /// By zone: how many rooms it has.
    pub owned: Vec<usize>,
    /// Where each row and each column begins, in screens. Whole rows share a height and whole
    /// columns a width, so that neighbours line up.
    tops: Vec<i32>,
    lefts: Vec<i32>,
    observer: Observer<'a>,
}

#[derive(Clone, Copy)]
pub(super) struct Claim {
    pub zone: usize,
    /// The start has none.
    pub entry: Option<ClaimLink>,
}

/// The link from an older room.
#[derive(Clone, Copy)]
pub(super) struct ClaimLink {
    pub from: Cell,
    /// The side of `from` that it leaves by, or `None` for a teleporter.
    pub side: Option<Dir>,
    pub gate: Gate,
}

impl<'a> Claims<'a> {
    pub(super) fn new(
        config: &'a LatticeConfig,
        zones: usize,
        dice: &mut Dice,
        observer: Observer<'a>,
    ) -> Self {
        let count = (config.rows * config.cols) as usize;
        let mut claims = Self {
            config,
            rooms: vec![None; count],
            order: Vec::with_capacity(count),
            owned: vec![0; zones],
            tops: offsets(config.rows, &config.row_heights, dice),
            lefts: offsets(config.cols, &config.col_widths, dice),
            observer,
        };
        claims.claim(config.start, Claim { zone: 0, entry: None });
        claims
    }

    /// A room's number, if it is in the lattice.
    pub(super) fn index(&self, room: Cell) -> Option<usize> {
        let LatticeConfig { rows, cols, .. } = *self.config;
        ((0..cols).contains(&room.x) && (0..rows).contains(&room.y))
            .then(|| (room.y * cols + room.x) as usize)
    }

    pub(super) fn get(&self, room: Cell) -> Option<&Claim> {
        self.rooms[self.index(room)?].as_ref()
    }

    /// The zone of a room that is claimed.
    pub(super) fn zone(&self, room: Cell) -> usize {
        self.get(room).map_or(0, |claim| claim.zone)
    }

    pub(super) fn is_vacant(&self, room: Cell) -> bool {
        self.index(room).is_some_and(|index| self.rooms[index].is_none())
            && room != self.config.goal
    }

    pub(super) fn vacant_count(&self) -> usize {
        self.rooms.len() - 1 - self.order.len()
    }

    /// The sides of a room that face a vacant one.
    pub(super) fn openings(&self, room: Cell) -> impl Iterator<Item = (Cell, Dir)> + '_ {
        let sides = Dir::ALL.into_iter().filter(move |&side| self.is_vacant(room.step(side)));
        sides.map(move |side| (room, side))
    }

    /// Adds a room's openings to a list. This runs for every room, and `Vec::extend` is slower.
    #[inline]
    pub(super) fn add_openings(&self, room: Cell, list: &mut Vec<(Cell, Dir)>) {
        self.openings(room).for_each(|opening| list.push(opening));
    }

    /// Every room, in reading order.
    pub(super) fn all(&self) -> impl Iterator<Item = Cell> + use<> {
        let LatticeConfig { rows, cols, .. } = *self.config;
        (0..rows).flat_map(move |y| (0..cols).map(move |x| Cell::new(x, y)))
    }

    pub(super) fn claim(&mut self, room: Cell, claim: Claim) {
        if let Some(index) = self.index(room) {
            self.rooms[index] = Some(claim);
            self.order.push(room);
            self.owned[claim.zone] += 1;
            self.observer.tell(|| {
                let change = Change::Laid { cells: self.screens(room), region: claim.zone };
                (format!("Region {} claims a room", claim.zone), change)
            });
        }
    }

    /// Gives up all but the oldest `count` claims.
    pub(super) fn truncate(&mut self, count: usize) {
        self.observer.tell(|| {
            let cells = self.order[count..].iter().flat_map(|&room| self.screens(room));
            (
                "The next region has no way in, so this one is undone",
                Change::Undone(cells.collect()),
            )
        });
        for room in self.order.drain(count..) {
            if let Some(claim) = self.rooms[(room.y * self.config.cols + room.x) as usize].take() {
                self.owned[claim.zone] -= 1;
            }
        }
    }

    /// The top left and bottom right screens of a room.
    fn corners(&self, room: Cell) -> (Cell, Cell) {
        let Self { tops, lefts, .. } = self;
        let (x, y) = (room.x as usize, room.y as usize);
        (Cell::new(lefts[x], tops[y]), Cell::new(lefts[x + 1] - 1, tops[y + 1] - 1))
    }

    fn screens(&self, room: Cell) -> Vec<Cell> {
        let (min, max) = self.corners(room);
        let (width, height) = (max.x - min.x + 1, max.y - min.y + 1);
        (0..width * height).map(|at| Cell::new(min.x + at % width, min.y + at / width)).collect()
    }

    /// Writes the rooms and their links into a base plan, once every room is claimed.
    pub(super) fn write(&self, progression: &Progression, base: &mut BasePlan, dice: &mut Dice) {
        let LatticeConfig { cols, start, goal, .. } = *self.config;
        let id = |room: Cell| RoomId::new((room.y * cols + room.x) as usize);
        let mut wall = |room: Cell, side: Dir| {
            let (min, max) = self.corners(room);
            let mut along = |min, max| if min == max { min } else { dice.within(min..=max) };
            let cell = match side {
                Dir::East => Cell::new(max.x, along(min.y, max.y)),
                Dir::West => Cell::new(min.x, along(min.y, max.y)),
                Dir::North => Cell::new(along(min.x, max.x), min.y),
                Dir::South => Cell::new(along(min.x, max.x), max.y),
            };
            Wall {
                from: id(room),
                to: id(room.step(side)),
                cell,
                side,
                takes: AllowedGates::default(),
            }
        };
        let enters = |room: Cell, from: Cell| {
            self.get(room).and_then(|claim| claim.entry).is_some_and(|entry| entry.from == from)
        };

        (base.plan.start, base.plan.goal) = (id(start), id(goal));
        base.reserve(self.rooms.len());
        for room in self.all() {
            base.plan.rooms.push(progression.room(self.zone(room), self.screens(room)));
            if let Some(ClaimLink { from, side, gate }) =
                self.get(room).and_then(|claim| claim.entry)
            {
                let entry = match side {
                    Some(side) => wall(from, side).opened(gate),
                    None => two_way_link(id(from), id(room), Way::Teleporter, gate),
                };
                base.add_link(entry, AllowedGates::default());
            }
            for side in [Dir::East, Dir::South] {
                let beyond = room.step(side);
                if self.index(beyond).is_some() && !enters(room, beyond) && !enters(beyond, room) {
                    base.spare_walls.push(wall(room, side));
                }
            }
        }
    }
}

/// Where each of `count` rows or columns begins, in screens, and where the last ends.
fn offsets(count: i32, sizes: &[ScreenCount], dice: &mut Dice) -> Vec<i32> {
    let mut offset = 0;
    let mut next = || {
        let start = offset;
        offset += dice.pick(sizes).map_or(1, |size| size.get());
        start
    };
    (0..=count).map(|_| next()).collect()
}
