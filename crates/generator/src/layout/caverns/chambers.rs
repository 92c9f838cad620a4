//! Grows the cave, and divides it into chambers.
//!
//! The work is done on *clearings*: tiles with floor all round them. A chamber is some connected
//! clearings and the floor round those, so all of it has space for the player.

use keyhollow_terrain::{Flag, Map, Script};
use keyhollow_world::{Grid, Pos, Rect, Size, Tile};

use super::territory;
use crate::dice::Dice;
use crate::observer::{Change, Observer};

/// The least rock between two chambers, in any direction.
const WALL: i32 = 3;
/// The least rock along the map's edges.
const BORDER: i32 = 2;
/// A hollow with fewer open tiles is filled. The paper's 25 would not hold a key and two gates.
const LEAST_CHAMBER_TILES: usize = 180;
/// The open block that a guardian's chamber has, which is the carver's smallest arena.
const HALL: Size = Size::new(13, 8);
/// An open tile is a corner if fewer than this many of the nine round it, itself included, are open.
const LEAST_OPEN_AROUND: usize = 5;
/// The side of the block of floor round a clearing.
const CLEARING_SIDE: i32 = 3;
/// Clearings this near to each other are in one hollow, since their floors overlap.
const NEIGHBOURS: [(i32, i32); 8] =
    [(1, 0), (-1, 0), (0, 1), (0, -1), (2, 0), (-2, 0), (0, 2), (0, -2)];

#[derive(Clone)]
pub(super) struct Chamber {
    /// What its tiles hold in [`Cave::owners`].
    pub number: u16,
    pub tiles: Vec<Pos>,
    pub bounds: Rect,
}

pub(super) struct Cave {
    /// The mark of each open tile's chamber.
    pub owners: Grid<Option<u16>>,
    pub chambers: Vec<Chamber>,
}

impl Cave {
    /// A cave of at most `count` chambers: the largest hollow of each territory. `rock` is the share
    /// of rock that the automaton starts from, in thousandths.
    pub(super) fn grow(
        size: Size,
        rock: i32,
        count: usize,
        dice: &mut Dice,
        observer: Observer<'_>,
    ) -> Self {
        let mut is_clearing = clearings(size, rock, dice, observer);
        let bounds = is_clearing.bounds();
        let territories = territory::divide(&is_clearing, count, dice);
        // A clearing stays only if a square round it lies wholly in its own territory. Two such
        // squares of different territories cannot overlap, which leaves a wall between their floors.
        let (squares, side) = (territory::squares(&territories), WALL + CLEARING_SIDE);
        for at in bounds.tiles() {
            let square = squares.get(at.offset(side / 2, side / 2));
            is_clearing[at] &= square.is_some_and(|&square| i32::from(square) >= side);
        }

        let mut largest = vec![Vec::new(); count];
        for at in bounds.tiles() {
            if is_clearing[at] {
                let hollow = take_hollow(&mut is_clearing, at);
                let known = &mut largest[usize::from(territories[at])];
                if hollow.len() > known.len() {
                    *known = hollow;
                }
            }
        }
        let mut cave = Self { owners: Grid::filled(bounds, None), chambers: Vec::new() };
        largest.iter().for_each(|hollow| cave.claim(hollow));
        let tile =
            |owner: &Option<u16>| Some(if owner.is_some() { Tile::Air } else { Tile::Solid });
        observer.tell(|| ("The hollows become chambers", Change::Tiles(cave.owners.map(tile))));
        cave
    }

    /// Makes a chamber round some clearings, unless it would be too small.
    fn claim(&mut self, clearings: &[Pos]) {
        let number = self.chambers.len() as u16;
        let mut tiles = Vec::with_capacity(2 * clearings.len());
        for &clearing in clearings {
            for at in around(clearing, 1).tiles() {
                if self.owners[at].replace(number).is_none() {
                    tiles.push(at);
                }
            }
        }
        // Blocks of three by three leave square corners, which no cave has.
        let is_open = |at| self.owners[at].is_some();
        let is_corner = |at: &mut Pos| {
            !(is_open(at.offset(-1, 0)) && is_open(at.offset(1, 0)))
                && around(*at, 1).tiles().filter(|&near| is_open(near)).count() < LEAST_OPEN_AROUND
        };
        let mut filled: Vec<_> = tiles.extract_if(.., is_corner).collect();
        if tiles.len() < LEAST_CHAMBER_TILES {
            filled.append(&mut tiles);
        }
        filled.into_iter().for_each(|at| self.owners[at] = None);
        if let Some(bounds) = tiles.iter().map(|&at| around(at, 0)).reduce(Rect::union) {
            self.chambers.push(Chamber { number, tiles, bounds });
        }
    }

    /// Swaps the chamber of each of `rooms` for the nearest that has a [`HALL`], other than the start's
    /// and the goal's. `None` if there are too few.
    pub(super) fn find_halls(&mut self, rooms: &[usize]) -> Option<()> {
        for (done, &room) in rooms.iter().enumerate() {
            let centre = |chamber: usize| self.chambers[chamber].bounds.centre();
            let mut choices: Vec<_> = (1..self.chambers.len() - 1).collect();
            choices.retain(|chamber| !rooms[..done].contains(chamber));
            choices.sort_by_key(|&chamber| centre(chamber).distance(centre(room)));
            let chosen = choices.into_iter().find(|&it| self.has_hall(&self.chambers[it]))?;
            self.chambers.swap(room, chosen);
        }
        Some(())
    }

    fn has_hall(&self, chamber: &Chamber) -> bool {
        let is_own = |at| self.owners.get(at) == Some(&Some(chamber.number));
        let mut halls = chamber.tiles.iter().map(|&corner| Rect::new(corner, HALL));
        halls.any(|hall| is_own(hall.max) && hall.tiles().all(is_own))
    }

    /// Whether no chamber has more than a third of the floor.
    pub(super) fn is_balanced(&self) -> bool {
        let sizes = self.chambers.iter().map(|chamber| chamber.tiles.len());
        3 * sizes.clone().max().unwrap_or(0) <= sizes.sum()
    }

    /// Sorts the chambers as the ring numbers its rooms: the highest first and the farthest from it
    /// last. Each of the `arms` keeps to its own side of the map, and leads away from the start.
    pub(super) fn sort_along_ring(&mut self, arms: &[Vec<usize>; 2]) {
        let centre = |chamber: &Chamber| chamber.bounds.centre();
        self.chambers.sort_by_key(|chamber| centre(chamber).y);
        let start = centre(&self.chambers[0]);
        let remoteness = |chamber: &Chamber| centre(chamber).distance(start);
        self.chambers.sort_by_key(remoteness);
        let [_, between @ .., _, goal] = &mut self.chambers[..] else { return };
        let (dx, dy) = (centre(goal).x - start.x, centre(goal).y - start.y);
        // From one side of the line between the start and the goal to the other.
        let mut sides = between.to_vec();
        sides.sort_by_key(|chamber| centre(chamber).x * dy - centre(chamber).y * dx);
        let others = sides.split_off(arms[0].len());
        for (arm, mut side) in arms.iter().zip([sides, others]) {
            side.sort_by_key(remoteness);
            arm.iter().zip(side).for_each(|(room, chamber)| between[room - 1] = chamber);
        }
    }
}

/// The tiles within `reach` of one.
fn around(at: Pos, reach: i32) -> Rect {
    Rect::spanning(at, at).grown(reach)
}

/// Runs the paper's automaton, and finds the clearings in its floor.
fn clearings(size: Size, rock: i32, dice: &mut Dice, observer: Observer<'_>) -> Grid<bool> {
    let noise = format!("noise stone 0.{rock:03}  border stone {BORDER}");
    let round = format!("automaton stone empty B45678/S45678 1  border stone {BORDER}");
    let grow = "automaton stone empty B12345678/S012345678 1";
    // Wall is stone beside floor, and rock is the stone behind it. Removing all wall and growing the
    // rock by one tile brings back only the wall that touches rock.
    let walls = format!("automaton stone empty B/S8 1  {grow}");
    let mut map = Map::new(size.width, size.height).expect("the limits suit a map");
    let mut run = |source: &str, map: &mut Map| {
        let script = Script::parse(source).expect("the script is valid");
        script.run(map, dice.rng()).expect("the script is short");
    };
    for (source, caption) in [
        (&noise, "Rock is scattered"),
        (&round, "Four neighbours of rock make rock"),
        (&round, "The automaton runs again"),
        (&walls, "Wall that touches no rock becomes floor"),
    ] {
        run(source, &mut map);
        let tile = |&is_floor: &bool| Some(if is_floor { Tile::Air } else { Tile::Solid });
        observer.tell(|| (caption, Change::Tiles(floor(&map).map(tile))));
    }
    run(grow, &mut map);
    floor(&map)
}

fn floor(map: &Map) -> Grid<bool> {
    let mut flags = map.rows().flatten();
    let bounds = Rect::new(Pos::default(), Size::new(map.width(), map.height()));
    Grid::filled(bounds, ()).map(|()| flags.next() == Some(&Flag::EMPTY))
}

/// Takes out the clearings that connect to `first`, by a flood fill.
fn take_hollow(is_clearing: &mut Grid<bool>, first: Pos) -> Vec<Pos> {
    is_clearing[first] = false;
    let (mut hollow, mut next) = (vec![first], 0);
    while let Some(&at) = hollow.get(next) {
        next += 1;
        for &(dx, dy) in &NEIGHBOURS {
            if is_clearing.get_mut(at.offset(dx, dy)).is_some_and(std::mem::take) {
                hollow.push(at.offset(dx, dy));
            }
        }
    }
    hollow
}
