//! Decides which fixtures a room gets, and builds them.

use keyhollow_world::{KeyKind, KeySet, RoomId, ThingKind, TreasureKind};

use super::canvas::Canvas;
use super::gate::Kinds;
use super::{BARE_FROM, Carver, Pad, fixture};
use crate::dice::Dice;
use crate::plan::Way;

/// A guardian's floor reaches this far to either side, or as near to it as the room allows.
const ARENA_HALF_WIDTHS: [i32; 3] = [9, 7, 6];
/// A room is carved this often to fit all its nooks,
const NOOKS_UNTIL: usize = 6;
/// and this often to fit the one in which its ability is tried.
const TRIALS_UNTIL: usize = 24;

/// Builds a room's fixtures, and returns the teleporters that stand in nooks. A key, the goal or a
/// teleporter that finds no spot is left to be placed with the other things.
///
/// It fails if an arena does not fit, or, in an early `attempt`, a nook.
pub(super) fn furnish(
    carver: &Carver<'_>,
    id: RoomId,
    canvas: &mut Canvas,
    attempt: usize,
    dice: &mut Dice,
) -> Option<Vec<Pad>> {
    let (plan, scale) = (carver.plan, carver.scale);
    let (room, kinds) = (&plan.rooms[id.index()], Kinds::of(&plan.keys, plan.start_keys));
    let is_strict = attempt < NOOKS_UNTIL;
    let givers: Vec<_> = room.keys.iter().map(|key| plan.giver(key)).collect();
    for &guardian in givers.iter().filter(|kind| matches!(kind, ThingKind::Guardian(_))) {
        let build = |&half: &i32| fixture::build(&fixture::arena(half), canvas, dice);
        let arena = ARENA_HALF_WIDTHS.iter().find_map(build)?;
        canvas.things.push((guardian, arena.seat));
    }

    let is_bare = plan.cave.is_some() && attempt >= BARE_FROM;
    if is_bare {
        fixture::build(&fixture::arena(ARENA_HALF_WIDTHS[1]), canvas, dice);
    }
    let nook = |needs: KeySet, is_maze, canvas: &mut Canvas, dice: &mut Dice| {
        if is_bare {
            return None;
        }
        let mut build =
            |is_maze| fixture::build(&fixture::nook(needs, kinds, scale, is_maze), canvas, dice);
        build(is_maze).or_else(|| build(false))
    };

    // Each ability comes with a place to try it, and a reward for doing so.
    let chest = ThingKind::Treasure(TreasureKind::Chest);
    for ability in (room.keys & plan.keys.abilities()).iter() {
        match nook(ability.into(), dice.percent(60), canvas, dice) {
            Some(built) => canvas.things.push((chest, built.seat)),
            None if is_strict || attempt < TRIALS_UNTIL && plan.cave.is_none() => return None,
            None => {}
        }
    }

    let mut pads = Vec::new();
    for &(index, link) in
        carver.links[id.index()].iter().filter(|(_, link)| link.way == Way::Teleporter)
    {
        let Some(needs) = link.forward else { continue };
        let shapes = match plan.cave {
            // A cave has no other place for a door. Its shortcuts, which need a key that neither
            // end is opened by, and the way past a guardian just wake.
            Some(_) => {
                let opening = room.held | plan.rooms[link.to.index()].held;
                (needs & opening) - plan.keys.of_kind(KeyKind::Guardian)
            }
            None => needs & plan.keys.abilities(),
        };
        if shapes.is_empty() {
            continue;
        }
        match nook(shapes, false, canvas, dice) {
            Some(built) => pads.push(Pad {
                link: index,
                at: built.seat,
                arrival: built.anchor,
                needs: Some(needs - shapes),
            }),
            None if is_strict => return None,
            None => {}
        }
    }

    let goal = (id == plan.goal).then_some(ThingKind::Goal);
    let is_dead_end = carver.links[id.index()].len() == 1 && room.keys.is_empty();
    let has_chest = (room.has_hoard || is_dead_end && id != plan.start) && id != plan.goal;
    let mut prizes: Vec<_> = givers.into_iter().chain(goal).collect();
    prizes.retain(|kind| !matches!(kind, ThingKind::Guardian(_)));
    let is_hidden = has_chest && !room.has_hoard && dice.percent(50);
    match is_hidden.then(|| nook(KeySet::EMPTY, false, canvas, dice)).flatten() {
        Some(alcove) => canvas.things.push((chest, alcove.seat)),
        None => prizes.extend(has_chest.then_some(chest)),
    }
    for prize in prizes {
        match fixture::build(&fixture::altar(), canvas, dice) {
            Some(altar) => canvas.things.push((prize, altar.seat)),
            None => canvas.unseated.push(prize),
        }
    }

    let reward = if dice.percent(50) { ThingKind::Treasure(TreasureKind::Heart) } else { chest };
    if let Some(needs) = room.nook {
        match nook(needs, dice.percent(60), canvas, dice) {
            Some(built) => canvas.things.push((reward, built.seat)),
            // A chamber's gates are nooks too, and leave little rock for more.
            None if is_strict && plan.cave.is_none() => return None,
            None => {}
        }
    }
    Some(pads)
}
