//! Costa and Knop's caverns: one automaton map, whose chambers are joined by a ring of teleporters.

mod chambers;
mod hall;
mod ring;
#[cfg(test)]
mod tests;

use keyhollow_world::{KeyKind, RoomId, Seed};
use serde::Deserialize;

use self::chambers::Cave;
use self::ring::Ring;
use super::draft::Draft;
use crate::GenerateError;
use crate::config::{Amount, Count, Share};
use crate::dice::Dice;
use crate::plan::Plan;
use crate::progression::Progression;
use crate::watch::Watch;

/// How many maps are drawn before the settings are refused. Each has smaller chambers than the last.
const ATTEMPTS: usize = 16;
/// A ring of three, and the goal.
const FEWEST_CHAMBERS: usize = 4;

/// The config's `layout: Caverns(..)`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct CavernsConfig {
    /// In tiles.
    width: Count<40, 1024>,
    height: Count<40, 1024>,
    /// The share of tiles that are rock before the automaton runs.
    rock: Amount<300, 500>,
    /// About how many open tiles a chamber has. A larger hollow is split.
    chamber_size: Count<150, 2000>,
}

impl Default for CavernsConfig {
    fn default() -> Self {
        Self {
            width: Count::new(120),
            height: Count::new(120),
            rock: Amount::from_thousandths(400),
            chamber_size: Count::new(420),
        }
    }
}

/// `one_way` is the share of links that should lead one way only.
pub(super) fn lay_out(
    config: &CavernsConfig,
    one_way: Share,
    progression: &Progression,
    seed: &Seed,
    watch: Watch<'_>,
) -> Result<Draft, GenerateError> {
    let zones = 0..progression.zones.len();
    let needed =
        zones.map(|zone| progression.fewest_rooms(zone)).sum::<usize>().max(FEWEST_CHAMBERS);
    let mut most = 0;
    for attempt in 0..ATTEMPTS {
        let dice = &mut Dice::numbered(seed, "caverns", 0, attempt);
        let size = config.chamber_size.get() as usize * 6 / (6 + attempt);
        let cave = Cave::grow(config, size, needed, dice, watch);
        most = most.max(cave.chambers.len());
        if cave.chambers.len() >= needed
            && cave.is_balanced()
            && let Some(plan) = plan(cave, one_way, progression, dice)
        {
            return Ok(Draft::new(plan));
        }
    }
    let (width, height) = (config.width.get(), config.height.get());
    let lack = if most < needed {
        format!("held at most {most} chambers, and these keys take {needed}")
    } else {
        "had no space for a hall for each guardian".to_owned()
    };
    Err(GenerateError::impossible(
        "layout.width",
        format!(
            "caverns of {width}x{height} {lack}; raise the width or the height, lower layout.rock, \
             or use fewer keys"
        ),
    ))
}

/// Fails if a guardian finds no space.
fn plan(
    mut cave: Cave,
    one_way: Share,
    progression: &Progression,
    dice: &mut Dice,
) -> Option<Plan> {
    let ring = Ring::new(progression, cave.chambers.len(), dice);
    cave.line_up(&ring.arms);
    let mut plan = ring.plan(one_way, dice);
    let guardians = plan.keys.of_kind(KeyKind::Guardian);
    let has_guardian = |room: &usize| plan.rooms[*room].keys.meets(guardians);
    hall::make_halls(&mut cave, &(0..plan.rooms.len()).filter(has_guardian).collect::<Vec<_>>())?;

    let mut tiles = cave.owners.map(|_| None);
    for (room, chamber) in cave.chambers.iter().enumerate() {
        chamber.tiles.iter().for_each(|&at| tiles[at] = Some(RoomId::new(room)));
    }
    plan.cave = Some(tiles);
    Some(plan)
}
