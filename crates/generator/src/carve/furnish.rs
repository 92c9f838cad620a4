//! Decides which fixtures a room gets, and builds them.

use keyhollow_world::{KeyKind, KeySet, RoomId, ThingKind, TreasureKind};

use super::canvas::RoomCanvas;
use super::fixture::Siting;
use super::{BARE_FROM, Carver, TeleporterEnd, fixture};
use crate::dice::Dice;
use crate::gate_keys::GateKeys;
use crate::plan::Way;

/// A guardian's floor reaches this far to either side, or as near to it as the room allows.
const ARENA_HALF_WIDTHS: [i32; 3] = [9, 7, 6];
/// A room is carved up to this often to fit all its nooks.
const NOOKS_UNTIL: usize = 6;
/// A chamber is carved more often for that, since its gates are nooks.
const CAVE_NOOKS_UNTIL: usize = 9;
/// A room is carved up to this often to fit the nook in which its ability is first tried.
const PRACTICE_NOOK_UNTIL: usize = 24;
/// How often a nook that takes shrinking lies behind a maze.
const MAZE_PERCENT: i32 = 60;
/// How often the chest of a dead end is in an alcove, and not on an altar.
const HIDDEN_CHEST_PERCENT: i32 = 50;
/// How often optional treasure is a heart, and not a chest.
const HEART_PERCENT: i32 = 50;

/// Where a room's fixtures go, and which of them it can do without.
#[derive(Clone, Copy)]
pub(super) struct Furnishing<'a> {
    /// Of altars and arenas.
    pub prizes: Siting<'a>,
    pub nooks: Siting<'a>,
    /// The abilities that lie in a chamber of their own, and need no altar or nook.
    pub in_chamber: KeySet,
    /// Whether the room is a trial, whose prize stands in plain sight and may be a heart.
    pub is_trial: bool,
}

impl Furnishing<'_> {
    /// For a room that already has its shape.
    pub(super) const HERE: Self = Self {
        prizes: Siting::Here,
        nooks: Siting::Here,
        in_chamber: KeySet::EMPTY,
        is_trial: false,
    };
}

/// Builds a room's fixtures, and returns the teleporters that stand in nooks. A key, the goal or a
/// teleporter that finds no spot is left to be placed with the other things.
///
/// It fails if an arena does not fit, or, in an early `attempt`, a nook.
pub(super) fn furnish(
    carver: &Carver<'_>,
    id: RoomId,
    canvas: &mut RoomCanvas,
    (furnishing, attempt): (Furnishing<'_>, usize),
    dice: &mut Dice,
) -> Option<Vec<TeleporterEnd>> {
    let (plan, dimensions) = (carver.plan, carver.dimensions);
    let (room, gate_keys) = (&plan.rooms[id.index()], GateKeys::of(&plan.keys, plan.start_keys));
    let must_fit_nooks = attempt < if plan.cave.is_some() { CAVE_NOOKS_UNTIL } else { NOOKS_UNTIL };
    let keys = room.keys - furnishing.in_chamber;
    let givers: Vec<_> = keys.iter().map(|key| plan.giver(key)).collect();
    for &guardian in givers.iter().filter(|kind| matches!(kind, ThingKind::Guardian(_))) {
        let build =
            |&half: &i32| fixture::build(&fixture::arena(half), canvas, furnishing.prizes, dice);
        let arena = ARENA_HALF_WIDTHS.iter().find_map(build)?;
        canvas.things.push((guardian, arena.thing_at));
    }

    let is_bare = plan.cave.is_some() && attempt >= BARE_FROM;
    if is_bare {
        fixture::build(&fixture::arena(ARENA_HALF_WIDTHS[1]), canvas, furnishing.prizes, dice);
    }
    let nook = |needs: KeySet, is_maze, canvas: &mut RoomCanvas, dice: &mut Dice| {
        if is_bare {
            return None;
        }
        let mut build = |is_maze| {
            fixture::build(
                &fixture::nook(needs, gate_keys, dimensions, is_maze),
                canvas,
                furnishing.nooks,
                dice,
            )
        };
        build(is_maze).or_else(|| build(false))
    };

    // Each ability comes with a place to try it, and a reward for doing so.
    let chest = ThingKind::Treasure(TreasureKind::Chest);
    let practice_nooks = |must_fit: bool, canvas: &mut RoomCanvas, dice: &mut Dice| {
        for ability in (keys & plan.keys.abilities()).iter() {
            match nook(ability.into(), dice.percent(MAZE_PERCENT), canvas, dice) {
                Some(built) => canvas.things.push((chest, built.thing_at)),
                None if must_fit => return None,
                None => {}
            }
        }
        Some(())
    };
    if plan.cave.is_none() {
        practice_nooks(attempt < PRACTICE_NOOK_UNTIL, canvas, dice)?;
    }

    let mut teleporters = Vec::new();
    for &(index, link) in
        carver.links[id.index()].iter().filter(|(_, link)| link.way == Way::Teleporter)
    {
        let Some(needs) = link.forward else { continue };
        // The keys that are enforced by gates in front of the teleporter. The rest wake it.
        let nook_needs = match plan.cave {
            // A cave has no doorways, so its doors stand in front of its teleporters too. Two kinds
            // of key get no door, and only wake the teleporter: a guardian, and a key that is
            // gained after both rooms are open, which makes the link a shortcut.
            Some(_) => {
                let opening = room.held | plan.rooms[link.to.index()].held;
                (needs & opening) - plan.keys.of_kind(KeyKind::Guardian)
            }
            None => needs & plan.keys.abilities(),
        };
        if nook_needs.is_empty() {
            continue;
        }
        match nook(nook_needs, false, canvas, dice) {
            Some(built) => teleporters.push(TeleporterEnd {
                link: index,
                at: built.thing_at,
                arrival: built.anchor,
                needs: Some(needs - nook_needs),
            }),
            None if must_fit_nooks => return None,
            None => {}
        }
    }

    // A cave's gates are its teleporters' nooks, so those choose their spots first.
    if plan.cave.is_some() {
        practice_nooks(must_fit_nooks, canvas, dice)?;
    }

    let goal = (id == plan.goal).then_some(ThingKind::Goal);
    let is_dead_end = carver.links[id.index()].len() == 1 && room.keys.is_empty();
    let has_chest = (room.has_hoard || is_dead_end && id != plan.start) && id != plan.goal;
    let mut prizes: Vec<_> = givers.into_iter().chain(goal).collect();
    prizes.retain(|kind| !matches!(kind, ThingKind::Guardian(_)));
    let reward =
        if dice.percent(HEART_PERCENT) { ThingKind::Treasure(TreasureKind::Heart) } else { chest };
    let is_hidden =
        has_chest && !room.has_hoard && !furnishing.is_trial && dice.percent(HIDDEN_CHEST_PERCENT);
    match is_hidden.then(|| nook(KeySet::EMPTY, false, canvas, dice)).flatten() {
        Some(alcove) => canvas.things.push((chest, alcove.thing_at)),
        None => {
            prizes.extend(has_chest.then_some(if furnishing.is_trial { reward } else { chest }))
        }
    }
    for prize in prizes {
        match fixture::build(&fixture::altar(), canvas, furnishing.prizes, dice) {
            Some(altar) => canvas.things.push((prize, altar.thing_at)),
            None => canvas.unplaced.push(prize),
        }
    }

    if let Some(needs) = room.nook.filter(|&needs| !furnishing.in_chamber.meets(needs)) {
        match nook(needs, dice.percent(MAZE_PERCENT), canvas, dice) {
            Some(built) => canvas.things.push((reward, built.thing_at)),
            // A chamber's gates are nooks too, and leave little rock for more.
            None if must_fit_nooks && plan.cave.is_none() => return None,
            None => {}
        }
    }
    Some(teleporters)
}
