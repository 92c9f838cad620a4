//! What is built into a room besides its doorways: altars, arenas, and nooks behind gates.

use keyhollow_world::{KeySet, Pos, Tile};

use super::canvas::Canvas;
use super::doorway::CHANNEL;
use super::gate::{Kinds, Lane, TALL, part};
use super::scale::Scale;
use super::stamp::{Ink, Stamp, block, crowd};
use crate::dice::Dice;

/// How many spots are weighed for one fixture.
const SPOTS: usize = 24;
/// How many are drawn to find those.
const TRIES: usize = 600;

/// A dais in a clearing, for a key, a lever or the goal.
pub(super) fn altar() -> Stamp {
    let mut stamp = Stamp::default();
    stamp.draw(Ink::Clearing, block(-3, -3, 3, 1));
    stamp.draw(Ink::Clearing, block(-2, -4, 2, -4));
    stamp.draw(Ink::Footing, block(-3, 2, 3, 2));
    stamp.draw(Ink::Rock, block(-1, 1, 1, 2));
    stamp.draw(Ink::Open, block(-1, -2, 1, 0));
    stamp
}

/// A flat floor with space to dodge a guardian in.
pub(super) fn arena(half_width: i32) -> Stamp {
    let mut stamp = Stamp::default();
    stamp.draw(Ink::Clearing, block(-half_width, -5, half_width, 0));
    stamp.draw(Ink::Clearing, block(2 - half_width, -6, half_width - 2, -6));
    stamp.draw(Ink::Footing, block(-half_width, 1, half_width, 1));
    stamp.draw(Ink::Open, block(1 - half_width, -2, half_width - 1, 0));
    stamp
}

/// A small chamber that takes all of `needs` to enter.
pub(super) fn nook(needs: KeySet, kinds: Kinds, scale: Scale, is_maze: bool) -> Stamp {
    let mut stamp = Stamp::default();
    stamp.seat = Pos::new(1, 0);
    let mut lane = Lane { stamp: &mut stamp, at: Pos::default() };
    lane.corridor(3, TALL);
    if needs.meets(kinds.locks) {
        let keys = part(Some(needs), kinds.locks);
        lane.door(TALL, keys, keys);
    }
    if is_maze && needs.meets(kinds.shrink) {
        crawl_maze(&mut lane);
    }
    lane.squeeze(Some(needs), Some(needs), kinds);
    if needs.meets(kinds.double_jump) {
        lane.ledge(scale);
    }
    lane.mouth();
    stamp
}

/// A crawlway that doubles back twice on its way down, with a blind end at each turn.
fn crawl_maze(lane: &mut Lane<'_>) {
    let Pos { x, y } = lane.at;
    lane.stamp.draw(Ink::Rock, block(x - 4, y - TALL, x + 7, y + 5));
    lane.stamp.hollow(block(x, y, x + 5, y));
    lane.stamp.hollow(block(x + 5, y, x + 5, y + 2));
    lane.stamp.hollow(block(x - 1, y + 2, x + 6, y + 2));
    lane.stamp.hollow(block(x - 1, y + 2, x - 1, y + 4));
    lane.at = Pos::new(x - 3, y + 4);
    lane.corridor(10, 1);
}

/// Presses a stamp where it changes the room least and lies far from its anchors, if it fits.
pub(super) fn build(stamp: &Stamp, canvas: &mut Canvas, dice: &mut Dice) -> Option<Stamp> {
    let is_walled = stamp.blocks().any(|(ink, _)| ink == Ink::Hollow);
    let gap = if is_walled { CHANNEL } else { 1 };
    let (room, own) = (canvas.bounds(), stamp.bounds());
    let spots = (0..TRIES).filter_map(|_| {
        let facing = if dice.percent(50) { 1 } else { -1 };
        let x = dice.within(room.min.x..=room.max.x);
        let y = dice.within(room.min.y - own.min.y + 1..=room.max.y - own.max.y - 1);
        let bounds =
            block(x + own.min.x * facing, y + own.min.y, x + own.max.x * facing, y + own.max.y);
        let porch = Pos::new(x + (stamp.anchor.x + CHANNEL) * facing, y + stamp.anchor.y);
        let fits = canvas.is_free(porch)
            && canvas.taken.iter().all(|&taken| !crowd(bounds, taken, gap))
            && canvas.is_all_free(bounds);
        fits.then(|| stamp.placed(Pos::new(x, y), facing))
    });
    let best = spots.take(SPOTS).min_by_key(|spot| upheaval(spot, canvas))?;
    best.press(canvas);
    Some(best)
}

/// How badly a stamp suits its spot.
fn upheaval(stamp: &Stamp, canvas: &Canvas) -> i32 {
    let mut cost = 0;
    for (ink, tiles) in stamp.blocks() {
        let price = match ink {
            Ink::Footing => 4,
            Ink::Rock | Ink::Clearing => 1,
            _ => continue,
        };
        let (rock, size) = (canvas.count(tiles, Tile::Solid), tiles.size());
        cost +=
            price * if ink.tile() == Tile::Solid { size.width * size.height - rock } else { rock };
    }
    // A mouth that is buried in rock would be reached by a long tunnel.
    let buried = stamp.anchor.offset(0, -1);
    let round = block(buried.x - 3, buried.y, buried.x + 3, buried.y).tiles();
    cost += 3 * round.filter(|&at| canvas.is_solid(at)).count() as i32;
    cost += 60 * i32::from(canvas.is_wet(stamp.bounds()));
    let nearest = canvas.anchors.iter().map(|anchor| anchor.distance(stamp.seat)).min();
    cost - nearest.unwrap_or(0).min(40) / 2
}
