//! What is built into a room besides its doorways: altars, arenas, and nooks behind gates.

use keyhollow_motion::mechanics::abilities::shrink::CRAWLWAY_ROWS;
use keyhollow_world::{KeySet, Pos, Tile};

use super::canvas::RoomCanvas;
use super::climb::LANDING_LENGTH;
use super::dimensions::Dimensions;
use super::doorway_placement::GATE_SPACING;
use super::gate_corridor::{CORRIDOR_ROWS, GateCorridor};
use super::needs::Needs;
use super::stamp::{Material, Stamp, are_closer_than, block};
use crate::dice::Dice;
use crate::gate_keys::GateKeys;

/// How many spots are weighed for one fixture.
const SPOTS: usize = 24;
/// How many are drawn to find those.
const TRIES: usize = 600;
/// The width of the chamber at the end of a nook.
const NOOK_WIDTH: i32 = 3;

/// A dais in a clearing, for a key, a lever or the goal, which stands on `*`.
///
/// ```text
///  .....
/// .......
/// .......
/// .......
/// ...*...
/// ..###..
/// #######
/// ```
pub(super) fn altar() -> Stamp {
    let mut stamp = Stamp::default();
    stamp.draw(Material::LooseAir, block(-3, -3, 3, 1));
    stamp.draw(Material::LooseAir, block(-2, -4, 2, -4));
    stamp.draw(Material::LooseFloor, block(-3, 2, 3, 2));
    stamp.draw(Material::Rock, block(-1, 1, 1, 2));
    stamp.draw(Material::RoomAir, block(-1, -2, 1, 0));
    stamp
}

/// A short floor with nothing on it, for a way to lead to.
pub(super) fn clearing() -> Stamp {
    let mut stamp = Stamp::default();
    stamp.draw(Material::LooseFloor, block(-2, 1, 2, 1));
    stamp.draw(Material::RoomAir, block(-2, 1 - CORRIDOR_ROWS, 2, 0));
    stamp
}

/// A flat floor with space to dodge a guardian in.
pub(super) fn arena(half_width: i32) -> Stamp {
    const HEIGHT: i32 = 6;
    let mut stamp = Stamp::default();
    stamp.draw(Material::LooseAir, block(-half_width, 1 - HEIGHT, half_width, 0));
    // One more row, short of the corners, rounds the roof off.
    stamp.draw(Material::LooseAir, block(2 - half_width, -HEIGHT, half_width - 2, -HEIGHT));
    stamp.draw(Material::LooseFloor, block(-half_width, 1, half_width, 1));
    stamp.draw(Material::RoomAir, block(1 - half_width, 1 - CORRIDOR_ROWS, half_width - 1, 0));
    stamp
}

/// A small chamber that takes all of `needs` to enter. If that includes shrinking and `is_maze`, it
/// lies behind a maze of crawlways.
pub(super) fn nook(needs: KeySet, keys: GateKeys, dimensions: Dimensions, is_maze: bool) -> Stamp {
    let needs = Needs(Some(needs));
    let mut stamp = Stamp::default();
    stamp.thing_at = Pos::new(NOOK_WIDTH / 2, 0);
    let mut corridor = GateCorridor { stamp: &mut stamp, at: Pos::default() };
    // If a climb comes first, its landing is part of the chamber.
    let is_atop_climb = needs.takes(keys.climbing) && !needs.takes(keys.doors | keys.level);
    corridor.straight(NOOK_WIDTH - if is_atop_climb { LANDING_LENGTH } else { 0 }, CORRIDOR_ROWS);
    if needs.takes(keys.doors) {
        corridor.door(needs.only(keys.doors), needs.only(keys.doors));
    }
    if is_maze && needs.takes(keys.abilities.shrink) {
        crawl_maze(&mut corridor);
    }
    corridor.ability_gates(needs, needs, keys, dimensions);
    corridor.open_into_room();
    stamp
}

/// A crawlway that doubles back twice on its way down, with a blind end at each turn.
///
/// ```text
///     >.....##
/// #########.##
/// ###........#
/// ###.########
/// #..........
/// ```
fn crawl_maze(corridor: &mut GateCorridor<'_>) {
    let Pos { x, y } = corridor.at;
    let (middle_row, bottom_row) = (y + 2, y + 4);
    let (first_drop, second_drop) = (x + 5, x - 1);
    let (left_end, right_end) = (second_drop - 2, first_drop + 1);
    let stamp = &mut *corridor.stamp;
    stamp.draw(
        Material::Rock,
        block(left_end - 1, y - CORRIDOR_ROWS, right_end + 1, bottom_row + 1),
    );
    stamp.tunnel(block(x, y, first_drop, y));
    stamp.tunnel(block(first_drop, y, first_drop, middle_row));
    stamp.tunnel(block(second_drop, middle_row, right_end, middle_row));
    stamp.tunnel(block(second_drop, middle_row, second_drop, bottom_row));
    corridor.at = Pos::new(left_end, bottom_row);
    corridor.straight(right_end - left_end + 1, CRAWLWAY_ROWS);
}

/// What makes a spot good for a fixture.
#[derive(Clone, Copy)]
pub(super) enum Siting<'a> {
    /// It changes the room least there, and lies far from its anchors.
    Here,
    /// The same, in a shape that the room has yet to be given.
    In(&'a RoomCanvas),
    /// It lies far from the anchors, so that a course fits before it.
    Far,
    /// It lies by the roof or the floor and near a wall, out of a course's way.
    Aside,
}

impl Siting<'_> {
    fn cost(self, stamp: &Stamp, canvas: &RoomCanvas) -> i32 {
        /// In a shape, every two tiles to the nearest anchor take 1 off, up to this distance.
        const FAR_ENOUGH: i32 = 40;

        let nearest = canvas.anchors.iter().map(|anchor| anchor.distance(stamp.thing_at)).min();
        let (nearest, bounds) = (nearest.unwrap_or(0), stamp.bounds());
        let in_shape = |shape| misfit(stamp, shape) - nearest.min(FAR_ENOUGH) / 2;
        let free_tiles = |from: Pos, dx, dy| {
            (1..).take_while(|&it| canvas.is_free(from.offset(it * dx, it * dy))).count() as i32
        };
        match self {
            Self::Here => in_shape(canvas),
            Self::In(shape) => in_shape(shape),
            Self::Far => -nearest,
            Self::Aside => {
                let rows = free_tiles(bounds.min, 0, -1).min(free_tiles(bounds.max, 0, 1));
                let columns = free_tiles(bounds.min, -1, 0).min(free_tiles(bounds.max, 1, 0));
                3 * rows + columns
            }
        }
    }
}

/// Draws a stamp in the best of some spots, if it fits anywhere. Returns it as it was placed.
pub(super) fn build(
    stamp: &Stamp,
    canvas: &mut RoomCanvas,
    siting: Siting<'_>,
    dice: &mut Dice,
) -> Option<Stamp> {
    let is_walled = stamp.blocks().any(|(material, _)| material == Material::GateAir);
    let gap = if is_walled { GATE_SPACING } else { 1 };
    let (room, own) = (canvas.bounds(), stamp.bounds());
    let spots = (0..TRIES).filter_map(|_| {
        let facing = if dice.percent(50) { 1 } else { -1 };
        let x = dice.within(room.min.x..=room.max.x);
        let y = dice.within(room.min.y - own.min.y + 1..=room.max.y - own.max.y - 1);
        let bounds =
            block(x + own.min.x * facing, y + own.min.y, x + own.max.x * facing, y + own.max.y);
        let outside_mouth =
            Pos::new(x + (stamp.anchor.x + GATE_SPACING) * facing, y + stamp.anchor.y);
        let fits = canvas.is_free(outside_mouth)
            && canvas.taken.iter().all(|&taken| !are_closer_than(bounds, taken, gap))
            && canvas.is_all_free(bounds);
        fits.then(|| stamp.placed(Pos::new(x, y), facing))
    });
    let best = spots.take(SPOTS).min_by_key(|spot| siting.cost(spot, canvas))?;
    best.apply(canvas);
    Some(best)
}

/// How badly a stamp suits its spot. Each tile of rock that it digs or adds costs 1.
fn misfit(stamp: &Stamp, canvas: &RoomCanvas) -> i32 {
    /// For each tile of its floor that would hang in the air.
    const FLOATING_FLOOR_COST: i32 = 4;
    /// For each tile of rock within [`GATE_SPACING`] of its mouth, which would have to be
    /// tunnelled.
    const BURIED_MOUTH_COST: i32 = 3;
    const WATER_COST: i32 = 60;

    let mut cost = 0;
    for (material, tiles) in stamp.blocks() {
        let price = match material {
            Material::LooseFloor => FLOATING_FLOOR_COST,
            Material::Rock | Material::LooseAir => 1,
            _ => continue,
        };
        let (rock, size) = (canvas.count(tiles, Tile::Solid), tiles.size());
        let changed = if material.tile().blocks() { size.width * size.height - rock } else { rock };
        cost += price * changed;
    }
    let head = stamp.anchor.offset(0, -1);
    let beside = block(head.x - GATE_SPACING, head.y, head.x + GATE_SPACING, head.y).tiles();
    cost += BURIED_MOUTH_COST * beside.filter(|&at| canvas.is_solid(at)).count() as i32;
    cost + WATER_COST * i32::from(canvas.is_wet(stamp.bounds()))
}
