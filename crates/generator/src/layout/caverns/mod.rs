//! Costa and Knop's caverns: one automaton map, whose chambers are joined by a ring of teleporters.

mod chambers;
mod teleporter_ring;
mod territory;

use keyhollow_world::{KeyKind, RoomId, Seed, Size};
use serde::Deserialize;

use self::chambers::Cave;
use self::teleporter_ring::TeleporterRing;
use super::base_plan::BasePlan;
use crate::GenerateError;
use crate::dice::Dice;
use crate::observer::Observer;
use crate::plan::Plan;
use crate::progression::Progression;
use crate::reader::{Amount, Count, Share};

/// How many maps are drawn before the settings are refused.
const ATTEMPTS: usize = 40;
/// Each map has this much less rock than the one before, in thousandths, and so larger hollows.
const ROCK_DECREASE: i32 = 4;
/// A ring of four, and the goal.
const FEWEST_CHAMBERS: usize = 5;
/// The fewest tiles of the map for one chamber, with its walls and the nooks in them.
const LEAST_CHAMBER_SIZE: i32 = 650;
/// Some territories have no hollow that is large enough, so one more is made for this many needed.
const CHAMBERS_PER_SPARE: usize = 12;

/// The config's `layout: Caverns(..)`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct CavernsConfig {
    /// In tiles.
    width: Count<40, 1024>,
    height: Count<40, 1024>,
    /// The share of tiles that are rock before the automaton runs.
    rock: Amount<300, 450>,
    /// The tiles of the map for each chamber, rock included; fewer if the keys need more chambers.
    chamber_size: Count<LEAST_CHAMBER_SIZE, 4000>,
}

impl Default for CavernsConfig {
    fn default() -> Self {
        Self {
            width: Count::new(120),
            height: Count::new(120),
            rock: Amount::from_thousandths(390),
            chamber_size: Count::new(1000),
        }
    }
}

/// `one_way` is the share of links that should lead one way only.
pub(super) fn lay_out(
    config: &CavernsConfig,
    one_way: Share,
    progression: &Progression,
    seed: &Seed,
    observer: Observer<'_>,
) -> Result<BasePlan, GenerateError> {
    let zones = 0..progression.zones.len();
    let needed =
        zones.map(|zone| progression.fewest_rooms(zone)).sum::<usize>().max(FEWEST_CHAMBERS);
    let size @ Size { width, height } = Size::new(config.width.get(), config.height.get());
    let refusal = |lack: String| {
        let advice = "raise the width or the height, or use fewer keys";
        GenerateError::impossible(
            "layout.width",
            format!("caverns of {width}x{height} {lack}; {advice}"),
        )
    };
    let most = (width * height / LEAST_CHAMBER_SIZE) as usize;
    if most < needed {
        return Err(refusal(format!(
            "hold at most {most} chambers of {LEAST_CHAMBER_SIZE} tiles, and these keys take {needed}"
        )));
    }
    let count = ((width * height / config.chamber_size.get()) as usize)
        .max((needed + needed / CHAMBERS_PER_SPARE).min(most));
    for attempt in 0..ATTEMPTS {
        let dice = &mut Dice::numbered(seed, "caverns", 0, attempt);
        let rock = config.rock.thousandths() - ROCK_DECREASE * attempt as i32;
        let cave = Cave::grow(size, rock, count, dice, observer);
        if cave.chambers.len() >= needed
            && cave.is_balanced()
            && let Some(plan) = plan(cave, one_way, progression, dice)
        {
            return Ok(BasePlan::new(plan));
        }
    }
    Err(refusal(format!("had no space for {needed} chambers, with a hall for each guardian")))
}

/// Fails if a guardian finds no space.
fn plan(
    mut cave: Cave,
    one_way: Share,
    progression: &Progression,
    dice: &mut Dice,
) -> Option<Plan> {
    let ring = TeleporterRing::new(progression, cave.chambers.len(), dice);
    cave.sort_along_ring(&ring.arms);
    let mut plan = ring.plan(one_way, dice);
    let guardians = plan.keys.of_kind(KeyKind::Guardian);
    let has_guardian = |room: &usize| plan.rooms[*room].keys.meets(guardians);
    cave.find_halls(&(0..plan.rooms.len()).filter(has_guardian).collect::<Vec<_>>())?;

    let mut tiles = cave.owners.map(|_| None);
    for (room, chamber) in cave.chambers.iter().enumerate() {
        chamber.tiles.iter().for_each(|&at| tiles[at] = Some(RoomId::new(room)));
    }
    plan.cave = Some(tiles);
    Some(plan)
}
