//! Decides where along its wall, floor or ceiling each doorway lies.

use keyhollow_world::{Cell, Dir, Pos, Rect, RoomId, Seed, Tile};

use super::canvas::RoomCanvas;
use super::dimensions::Dimensions;
use super::doorway_half::DoorwayHalf;
use super::gap::Gap;
use super::gap_sizes::GapSizes;
use super::needs::Needs;
use super::stamp::{Stamp, are_closer_than, block};
use crate::dice::Dice;
use crate::gate_keys::GateKeys;
use crate::pacing::RoomPace;
use crate::plan::{Link, Plan, Way};

/// The tiles left between two gates, so that a way can be dug between them.
pub(super) const GATE_SPACING: i32 = 3;
/// How often a doorway is tried at a new spot.
const TRIES: usize = 60;
/// How many of the spots where it fits are compared.
const CHOICES: usize = 7;
/// How often all the doorways of a crowded screen start again.
const RESTARTS: usize = 12;
/// How often a doorway is first tried in its long form.
const LONG_FORM_PERCENT: i32 = 60;
/// How often a doorway that can have a gap is first tried with it.
const GAP_PERCENT: i32 = 75;
/// How far above the bottom of its screen a course best starts, in rows.
const COURSE_ROWS_BELOW: std::ops::RangeInclusive<i32> = 5..=9;
/// What each row away from that costs, against a tile nearer to another doorway.
const COURSE_ROW_COST: i32 = 4;
/// The least rows between the feet in a wall's doorway and the top of its screen.
const TOP_MARGIN: i32 = 5;
/// The same, to the bottom.
const BOTTOM_MARGIN: i32 = 2;
/// The least columns between the middle of a floor's doorway and the sides of its screen.
const SIDE_MARGIN: i32 = 4;

/// A room's half of a doorway, where it lies.
#[derive(Clone, Debug)]
pub(super) struct PlacedHalf {
    pub stamp: Stamp,
    /// The room on the other side.
    pub beyond: RoomId,
}

/// The halves of each room's doorways, or `None` if screens of these dimensions are too small for them.
pub(super) fn place_all(
    plan: &Plan,
    (shapes, paces): (&[RoomCanvas], &[RoomPace]),
    gaps: &GapSizes<'_>,
    dimensions: Dimensions,
    seed: &Seed,
) -> Option<Vec<Vec<PlacedHalf>>> {
    let keys = GateKeys::of(&plan.keys, plan.start_keys);
    let mut doorways: Vec<_> = plan.links.iter().filter_map(|&link| Doorway::of(link)).collect();
    // A wall's gates can only slide up and down, so they choose first.
    doorways.sort_by_key(|doorway| doorway.side != Dir::East);
    let mut of_room = vec![Vec::new(); plan.rooms.len()];
    for (index, doorway) in doorways.iter().enumerate() {
        doorway.rooms().into_iter().for_each(|room| of_room[room].push(index));
    }

    let mut dice = Dice::new(seed, "doorways");
    let mut placed: Vec<Option<[Stamp; 2]>> = vec![None; doorways.len()];
    let mut restarts = vec![0; doorways.len()];
    let mut waiting: Vec<_> = (0..doorways.len()).rev().collect();
    while let Some(index) = waiting.pop() {
        let doorway = &doorways[index];
        // For each of its two rooms, the doorways placed there so far, and their tiles.
        let near = doorway.rooms().map(|room| {
            let halves = of_room[room].iter().filter_map(|&other| {
                let half = usize::from(doorways[other].rooms()[1] == room);
                Some((other, placed[other].as_ref()?[half].bounds()))
            });
            halves.collect::<Vec<_>>()
        });
        let is_clear = |halves: &[Stamp; 2]| {
            (halves.iter().zip(&near)).all(|(half, near)| {
                near.iter().all(|&(_, other)| !are_closer_than(half.bounds(), other, GATE_SPACING))
            })
        };
        let is_long_form = restarts[index] == 0 && dice.percent(LONG_FORM_PERCENT);
        let (exit, entry) = (Needs(doorway.link.forward), Needs(doorway.link.back));
        let half = |is_long_form| DoorwayHalf { exit, entry, keys, dimensions, is_long_form };
        let best_row = dimensions.cell.height - dice.within(COURSE_ROWS_BELOW);
        let cost = |halves: &[Stamp; 2]| {
            let cost = |((half, room), near): ((&Stamp, usize), &Vec<(usize, Rect)>)| {
                if paces[room].motifs.is_empty() {
                    return misfit(half.anchor, &shapes[room]);
                }
                // A course needs rock above and below its ends, and length between them.
                let apart =
                    near.iter().map(|(_, other)| other.centre().distance(half.anchor)).min();
                let row = half.anchor.y.rem_euclid(dimensions.cell.height);
                let off_row = if doorway.side == Dir::East { (row - best_row).abs() } else { 0 };
                COURSE_ROW_COST * off_row - apart.unwrap_or(0)
            };
            halves.iter().zip(doorway.rooms()).zip(&near).map(cost).sum::<i32>()
        };
        let tries_gap = restarts[index] == 0 && dice.percent(GAP_PERCENT);
        let gap = tries_gap.then(|| doorway.gap(gaps, paces, &mut dice)).flatten();
        placed[index] = gap.and_then(|gap| {
            let spots = (0..TRIES / 2)
                .filter_map(|_| doorway.halves_with_gap(half(false), gap, plan, &mut dice));
            spots.filter(is_clear).take(CHOICES).min_by_key(cost)
        });
        if placed[index].is_none() {
            let spots = (0..TRIES).filter_map(|tried| {
                doorway.halves(half(is_long_form && tried < TRIES / 2), &mut dice)
            });
            placed[index] = spots.filter(is_clear).take(CHOICES).min_by_key(cost);
        }
        if placed[index].is_some() {
            continue;
        }
        // It fits nowhere, so it goes first, and the others in its two screens are placed again.
        restarts[index] += 1;
        if restarts[index] > RESTARTS {
            return None;
        }
        for (near, cell) in near.iter().zip(doorway.cells()) {
            for &(other, bounds) in near {
                if are_closer_than(bounds, cell.tiles(dimensions.cell), 0)
                    && placed[other].take().is_some()
                {
                    waiting.push(other);
                }
            }
        }
        waiting.push(index);
    }

    let mut doorway_halves = vec![Vec::new(); plan.rooms.len()];
    for (doorway, halves) in doorways.iter().zip(placed.into_iter().flatten()) {
        let Link { from, to, .. } = doorway.link;
        for ((room, beyond), stamp) in [(from, to), (to, from)].into_iter().zip(halves) {
            doorway_halves[room.index()].push(PlacedHalf { stamp, beyond });
        }
    }
    Some(doorway_halves)
}

/// How much would have to be dug, built or drained for a doorway that opens at `anchor`.
fn misfit(anchor: Pos, shape: &RoomCanvas) -> i32 {
    /// Rock is counted this many columns to either side.
    const ROCK_COLUMNS: i32 = 5;
    /// Water is looked for this many columns to either side.
    const WATER_COLUMNS: i32 = 4;
    /// Both are looked for from the feet up to this many rows above them.
    const HEADROOM: i32 = 3;
    /// The fall to the ground is measured this many columns to either side.
    const DROP_COLUMN: i32 = 3;
    const DEEPEST_DROP: i32 = 7;
    /// Water costs as much as this many tiles of rock.
    const WATER_COST: i32 = 30;

    let Pos { x, y } = anchor;
    let round = |columns| block(x - columns, y - HEADROOM, x + columns, y);
    let rock = round(ROCK_COLUMNS).tiles().filter(|&at| shape.is_solid(at)).count();
    let is_air = |dx, dy| shape.tile(anchor.offset(dx, dy)) == Tile::Air;
    let drop = |dx| (1..DEEPEST_DROP + 1).take_while(|&dy| is_air(dx, dy)).count();
    let water = if shape.is_wet(round(WATER_COLUMNS)) { WATER_COST } else { 0 };
    (rock + drop(-DROP_COLUMN) + drop(DROP_COLUMN)) as i32 + water
}

/// A link that runs east or south out of `cell`.
struct Doorway {
    link: Link,
    cell: Cell,
    side: Dir,
}

impl Doorway {
    fn of(link: Link) -> Option<Self> {
        match link.way {
            Way::Doorway { side: Dir::West | Dir::North, .. } => Self::of(link.reversed()),
            Way::Doorway { cell, side } => Some(Self { link, cell, side }),
            Way::Teleporter => None,
        }
    }

    fn rooms(&self) -> [usize; 2] {
        [self.link.from.index(), self.link.to.index()]
    }

    fn cells(&self) -> [Cell; 2] {
        [self.cell, self.cell.step(self.side)]
    }

    /// A gap that can stand in this doorway, and in which of its two halves.
    fn gap(
        &self,
        gaps: &GapSizes<'_>,
        paces: &[RoomPace],
        dice: &mut Dice,
    ) -> Option<(usize, Gap)> {
        let mut ways = [self.link, self.link.reversed()].into_iter().enumerate();
        let fitting = |link: Link| gaps.leaving_by(link, paces[link.from.index()].band.least);
        let find = || ways.find_map(|(half, link)| Some((half, *dice.pick(&fitting(link))?)));
        (self.side == Dir::East).then(find)?
    }

    /// Both halves of a wall's doorway at a random height, each with the gap that it is given.
    fn in_wall(&self, half: DoorwayHalf, gaps: [Option<Gap>; 2], dice: &mut Dice) -> [Stamp; 2] {
        let Rect { min, max } = self.cell.tiles(half.dimensions.cell);
        let y = dice.within(min.y + TOP_MARGIN..=max.y - BOTTOM_MARGIN);
        [
            half.in_wall(true, gaps[0]).placed(Pos::new(max.x, y), -1),
            half.other_half().in_wall(false, gaps[1]).placed(Pos::new(max.x + 1, y), 1),
        ]
    }

    /// Like [`Self::halves`], with a gap in place of the ability's own gates. In a room that is wide
    /// enough, the gap may run on into the next screen.
    fn halves_with_gap(
        &self,
        half: DoorwayHalf,
        (holder, gap): (usize, Gap),
        plan: &Plan,
        dice: &mut Dice,
    ) -> Option<[Stamp; 2]> {
        let [exit, entry] = [half.exit, half.entry].map(|it| it.without(plan.keys.abilities()));
        let gaps = [0, 1].map(|index| (index == holder).then_some(gap));
        let halves = self.in_wall(DoorwayHalf { exit, entry, ..half }, gaps, dice);

        let (cell, size) = (self.cells()[holder], half.dimensions.cell);
        let (bounds, screen) = (halves[holder].bounds(), cell.tiles(size));
        let goes_on = |dir| plan.rooms[self.rooms()[holder]].cells.contains(&cell.step(dir));
        // Where the room goes on above or below, a way must be able to pass along the gap.
        let margin = |dir| if goes_on(dir) { GATE_SPACING + 1 } else { 0 };
        let runs_on = goes_on([Dir::West, Dir::East][holder])
            && bounds.min.y >= screen.min.y + margin(Dir::North)
            && bounds.max.y <= screen.max.y - margin(Dir::South);
        (runs_on || fits_beside_wall(bounds, screen)).then_some(halves)
    }

    /// Both halves at a random spot, if each stays in its own screen there.
    fn halves(&self, half: DoorwayHalf, dice: &mut Dice) -> Option<[Stamp; 2]> {
        let screens = self.cells().map(|cell| cell.tiles(half.dimensions.cell));
        let Rect { min, max } = screens[0];
        let halves = if self.side == Dir::East {
            self.in_wall(half, [None; 2], dice)
        } else {
            let x = dice.within(min.x + SIDE_MARGIN..=max.x - SIDE_MARGIN);
            let mut facing = || if dice.percent(50) { 1 } else { -1 };
            [
                half.in_floor().placed(Pos::new(x, max.y), facing()),
                half.other_half().in_ceiling().placed(Pos::new(x, max.y + 1), facing()),
            ]
        };
        let fits = |(half, screen): (&Stamp, Rect)| {
            let bounds = half.bounds();
            if self.side == Dir::East {
                fits_beside_wall(bounds, screen)
            } else {
                bounds.min.x >= screen.min.x
                    && bounds.max.x <= screen.max.x
                    && (screen.min.x + GATE_SPACING < half.anchor.x)
                    && (half.anchor.x < screen.max.x - GATE_SPACING)
                    && bounds.size().height + GATE_SPACING < screen.size().height
            }
        };
        halves.iter().zip(screens).all(fits).then_some(halves)
    }
}

/// Whether the half of a wall's doorway stays in its screen, and leaves space before its mouth.
fn fits_beside_wall(half: Rect, screen: Rect) -> bool {
    half.min.y >= screen.min.y
        && half.max.y <= screen.max.y
        && half.size().width + GATE_SPACING < screen.size().width
}
