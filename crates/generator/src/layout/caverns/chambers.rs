//! Grows the cave, and divides it into chambers.
//!
//! The work is done on *clearings*: tiles with floor all round them. A chamber is some connected
//! clearings and the floor round those, so all of it has space for the player.

use keyhollow_terrain::{Flag, Map, Script};
use keyhollow_world::{Grid, Pos, Rect, Size, Tile};

use super::CavernsConfig;
use crate::dice::Dice;
use crate::watch::{Change, Watch};

/// The least rock between two chambers, in any direction.
pub(super) const WALL: i32 = 3;
/// The least rock along the map's edges.
pub(super) const BORDER: i32 = 2;
/// A hollow with fewer open tiles is filled. The paper's 25 would not hold two teleporters and a key.
pub(super) const SMALLEST: usize = 110;
/// Chambers grow twice as fast sideways, since a floor is worth more than a shaft.
const GROWTH: [(i32, i32); 6] = [(1, 0), (-1, 0), (2, 0), (-2, 0), (0, 1), (0, -1)];

#[derive(Clone)]
pub(super) struct Chamber {
    /// What its tiles hold in [`Cave::owners`].
    pub mark: u16,
    pub tiles: Vec<Pos>,
    pub bounds: Rect,
}

pub(super) struct Cave {
    /// The mark of each open tile's chamber.
    pub owners: Grid<Option<u16>>,
    pub chambers: Vec<Chamber>,
}

impl Cave {
    /// A cave whose chambers have about `size` open tiles, or fewer if that might not make `needed`.
    pub(super) fn grow(
        config: &CavernsConfig,
        size: usize,
        needed: usize,
        dice: &mut Dice,
        watch: Watch<'_>,
    ) -> Self {
        let mut is_clearing = clearings(config, dice, watch);
        let bounds = is_clearing.bounds();
        let total = is_clearing.rows().flatten().filter(|&&is| is).count();
        // About three in five of a chamber's tiles are clearings.
        let wanted = (size * 3 / 5).min(total / needed).max(SMALLEST * 2 / 3);
        let mut cave = Self { owners: Grid::filled(bounds, None), chambers: Vec::new() };
        for at in bounds.tiles() {
            if is_clearing[at] {
                let heart = take_hollow(&mut is_clearing, at, wanted);
                if cave.claim(&heart) {
                    wall_off(&mut is_clearing, &heart);
                }
            }
        }
        let tile =
            |owner: &Option<u16>| Some(if owner.is_some() { Tile::Air } else { Tile::Solid });
        watch.tell(|| ("The hollows become chambers", Change::Tiles(cave.owners.map(tile))));
        cave
    }

    /// Makes a chamber round some clearings, unless it would be too small.
    fn claim(&mut self, clearings: &[Pos]) -> bool {
        let mark = self.chambers.len() as u16;
        let mut tiles = Vec::new();
        for at in clearings.iter().flat_map(|&at| around(at, 1).tiles()) {
            if self.owners[at].replace(mark).is_none() {
                tiles.push(at);
            }
        }
        // Blocks of three by three leave square corners, which no cave has.
        let is_corner =
            |at: Pos| around(at, 1).tiles().filter(|&at| self.owners[at].is_some()).count() < 5;
        let (corners, mut tiles): (Vec<_>, Vec<_>) = tiles.iter().partition(|&&at| is_corner(at));
        let filled = if tiles.len() < SMALLEST { std::mem::take(&mut tiles) } else { Vec::new() };
        corners.into_iter().chain(filled).for_each(|at| self.owners[at] = None);
        let Some(bounds) = tiles.iter().map(|&at| around(at, 0)).reduce(Rect::union) else {
            return false;
        };
        self.chambers.push(Chamber { mark, tiles, bounds });
        true
    }

    /// Whether no chamber has more than a third of the floor.
    pub(super) fn is_balanced(&self) -> bool {
        let sizes = self.chambers.iter().map(|chamber| chamber.tiles.len());
        3 * sizes.clone().max().unwrap_or(0) <= sizes.sum()
    }

    /// Sorts the chambers as the ring numbers its rooms: the highest first and the farthest from it
    /// last. Each of the `arms` keeps to its own side of the map, and leads away from the start.
    pub(super) fn line_up(&mut self, arms: &[Vec<usize>; 2]) {
        let centre = |chamber: &Chamber| chamber.bounds.centre();
        self.chambers.sort_by_key(|chamber| centre(chamber).y);
        let start = centre(&self.chambers[0]);
        let remoteness = |chamber: &Chamber| centre(chamber).distance(start);
        self.chambers.sort_by_key(remoteness);
        let [_, between @ .., _, goal] = &mut self.chambers[..] else { return };
        let (dx, dy) = (centre(goal).x - start.x, centre(goal).y - start.y);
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
pub(super) fn around(at: Pos, reach: i32) -> Rect {
    Rect::spanning(at, at).grown(reach)
}

/// Runs the paper's automaton, and finds the clearings in its floor.
fn clearings(config: &CavernsConfig, dice: &mut Dice, watch: Watch<'_>) -> Grid<bool> {
    let rock = config.rock.thousandths();
    let noise = format!("noise stone 0.{rock:03}  border stone {BORDER}");
    let round = format!("automaton stone empty B45678/S45678 1  border stone {BORDER}");
    let grow = "automaton stone empty B12345678/S012345678 1";
    // Setting all wall aside and growing it back from the rock leaves only the wall that has rock.
    let walls = format!("automaton stone empty B/S8 1  {grow}");
    let mut map = Map::new(config.width.get(), config.height.get()).expect("the limits suit a map");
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
        watch.tell(|| (caption, Change::Tiles(floor(&map).map(tile))));
    }
    run(grow, &mut map);
    floor(&map)
}

fn floor(map: &Map) -> Grid<bool> {
    let mut flags = map.rows().flatten();
    let bounds = Rect::new(Pos::default(), Size::new(map.width(), map.height()));
    Grid::filled(bounds, ()).map(|()| flags.next() == Some(&Flag::EMPTY))
}

/// Takes out the clearings that connect to `first`. If they are far more than `wanted`, the flood
/// stops where its front is narrowest, which is a neck of the cave.
fn take_hollow(is_clearing: &mut Grid<bool>, first: Pos, wanted: usize) -> Vec<Pos> {
    is_clearing[first] = false;
    let (mut hollow, mut spread) = (vec![first], 0);
    // The narrowest front so far, and the clearings behind it.
    let mut neck = (usize::MAX, 1);
    while spread < hollow.len() && spread < wanted * 4 / 3 {
        let behind = hollow.len();
        for index in spread..behind {
            for near in GROWTH.map(|(dx, dy)| hollow[index].offset(dx, dy)) {
                if is_clearing.get_mut(near).is_some_and(std::mem::take) {
                    hollow.push(near);
                }
            }
        }
        let front = hollow.len() - behind;
        if front <= neck.0 && (front == 0 || behind >= wanted * 2 / 3) {
            neck = (front, behind);
        }
        spread = behind;
    }
    hollow.drain(neck.1..).for_each(|at| is_clearing[at] = true);
    hollow
}

/// Takes out the clearings whose floor would come too near to that of a chamber.
fn wall_off(is_clearing: &mut Grid<bool>, heart: &[Pos]) {
    for at in heart.iter().flat_map(|&at| around(at, WALL + 2).tiles()) {
        if let Some(is_clearing) = is_clearing.get_mut(at) {
            *is_clearing = false;
        }
    }
}
