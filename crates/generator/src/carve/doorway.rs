//! Decides where along its wall, floor or ceiling each doorway lies.

use keyhollow_world::{Cell, Dir, Pos, Rect, Seed, Tile};

use super::canvas::Canvas;
use super::gate::Kinds;
use super::port::Port;
use super::scale::Scale;
use super::stamp::{Stamp, block, crowd};
use crate::dice::Dice;
use crate::plan::{Link, Plan, Way};

/// The tiles left between two gates, so that a way can be dug between them.
pub(super) const CHANNEL: i32 = 3;
/// How often a doorway is tried at a new spot.
const TRIES: usize = 60;
/// How many of the spots where it fits are compared.
const CHOICES: usize = 7;
/// How often all the doorways of a crowded screen start again.
const RESTARTS: usize = 12;

/// The halves of each room's doorways, or `None` if screens of this scale are too small for them.
pub(super) fn site(
    plan: &Plan,
    shapes: &[Canvas],
    scale: Scale,
    seed: &Seed,
) -> Option<Vec<Vec<Stamp>>> {
    let kinds = Kinds::of(&plan.keys, plan.start_keys);
    let mut doorways: Vec<_> = plan.links.iter().filter_map(|&link| Doorway::of(link)).collect();
    // A wall's gates can only slide up and down, so they choose first.
    doorways.sort_by_key(|doorway| doorway.side != Dir::East);
    let mut of_room = vec![Vec::new(); plan.rooms.len()];
    for (index, doorway) in doorways.iter().enumerate() {
        doorway.rooms().into_iter().for_each(|room| of_room[room].push(index));
    }

    let mut dice = Dice::new(seed, "doorways");
    let mut sited: Vec<Option<[Stamp; 2]>> = vec![None; doorways.len()];
    let mut restarts = vec![0; doorways.len()];
    let mut waiting: Vec<_> = (0..doorways.len()).rev().collect();
    while let Some(index) = waiting.pop() {
        let doorway = &doorways[index];
        let near = doorway.rooms().map(|room| {
            let halves = of_room[room].iter().filter_map(|&other| {
                let half = usize::from(doorways[other].rooms()[1] == room);
                Some((other, sited[other].as_ref()?[half].bounds()))
            });
            halves.collect::<Vec<_>>()
        });
        let is_clear = |halves: &[Stamp; 2]| {
            (halves.iter().zip(&near)).all(|(half, near)| {
                near.iter().all(|&(_, other)| !crowd(half.bounds(), other, CHANNEL))
            })
        };
        let is_grand = restarts[index] == 0 && dice.percent(60);
        let spots = (0..TRIES).filter_map(|tried| {
            let is_grand = is_grand && tried < TRIES / 2;
            let Link { forward: exit, back: entry, .. } = doorway.link;
            doorway.halves(Port { exit, entry, kinds, scale, is_grand }, &mut dice)
        });
        sited[index] = spots.filter(is_clear).take(CHOICES).min_by_key(|halves| {
            let rooms = halves.iter().zip(doorway.rooms());
            rooms.map(|(half, room)| misfit(half.anchor, &shapes[room])).sum::<i32>()
        });
        if sited[index].is_some() {
            continue;
        }
        restarts[index] += 1;
        if restarts[index] > RESTARTS {
            return None;
        }
        for (near, cell) in near.iter().zip(doorway.cells()) {
            for &(other, bounds) in near {
                if crowd(bounds, cell.tiles(scale.cell), 0) && sited[other].take().is_some() {
                    waiting.push(other);
                }
            }
        }
        waiting.push(index);
    }

    let mut ports = vec![Vec::new(); plan.rooms.len()];
    for (doorway, halves) in doorways.iter().zip(sited.into_iter().flatten()) {
        doorway.rooms().into_iter().zip(halves).for_each(|(room, half)| ports[room].push(half));
    }
    Some(ports)
}

/// How much would have to be dug, built or drained for a doorway that opens at `anchor`.
fn misfit(anchor: Pos, shape: &Canvas) -> i32 {
    let Pos { x, y } = anchor;
    let rock = block(x - 5, y - 3, x + 5, y).tiles().filter(|&at| shape.is_solid(at)).count();
    let drop = |dx| (1..8).take_while(|&dy| shape.tile(anchor.offset(dx, dy)) == Tile::Air).count();
    let is_wet = shape.is_wet(block(x - 4, y - 3, x + 4, y));
    (rock + drop(-3) + drop(3)) as i32 + 30 * i32::from(is_wet)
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

    /// Both halves at a random spot, if each stays in its own screen there.
    fn halves(&self, port: Port, dice: &mut Dice) -> Option<[Stamp; 2]> {
        let screens = self.cells().map(|cell| cell.tiles(port.scale.cell));
        let Rect { min, max } = screens[0];
        let halves = if self.side == Dir::East {
            let y = dice.within(min.y + 5..=max.y - 2);
            [
                port.in_wall(true).placed(Pos::new(max.x, y), -1),
                port.other_half().in_wall(false).placed(Pos::new(max.x + 1, y), 1),
            ]
        } else {
            let x = dice.within(min.x + 4..=max.x - 4);
            let mut facing = || if dice.percent(50) { 1 } else { -1 };
            [
                port.in_floor().placed(Pos::new(x, max.y), facing()),
                port.other_half().in_ceiling().placed(Pos::new(x, max.y + 1), facing()),
            ]
        };
        let fits = |(half, screen): (&Stamp, Rect)| {
            let bounds = half.bounds();
            if self.side == Dir::East {
                bounds.min.y >= screen.min.y
                    && bounds.max.y <= screen.max.y
                    && bounds.size().width + CHANNEL < screen.size().width
            } else {
                bounds.min.x >= screen.min.x
                    && bounds.max.x <= screen.max.x
                    && (screen.min.x + CHANNEL < half.anchor.x)
                    && (half.anchor.x < screen.max.x - CHANNEL)
                    && bounds.size().height + CHANNEL < screen.size().height
            }
        };
        halves.iter().zip(screens).all(fits).then_some(halves)
    }
}
