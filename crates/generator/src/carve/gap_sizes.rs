//! Asks the proof how wide each ability's gap must be in one world, and where one may stand.
//!
//! Whether a width is a gate depends on the movement, and on which other abilities can be held
//! before this one. Where no width will do, the ability keeps its compact gate.

use std::cell::OnceCell;

use keyhollow_proof::{ProofError, Reach, measure_crossing, possibly_reached, surely_reached};
use keyhollow_world::{
    Ability, Cell, DeviceKind, HazardRule, KeySet, Layout, Movement, PerAbility, Pos, Rect, Room,
    Thing, ThingKind, Tile, World,
};
use rayon::prelude::*;

use super::canvas::RoomCanvas;
use super::gap::{Gap, GapKind};
use super::gate_corridor::{CORRIDOR_ROWS, GateCorridor};
use super::stamp::Stamp;
use crate::plan::{Link, Plan};
use crate::reach_without::ReachWithout;

/// The rows of air that are tried for a dash's gap, the best first.
const LOW_ROOF_ROWS: [i32; 3] = [3, 4, 5];
/// The rows of air over the banks of a chasm.
const CHASM_ROWS: i32 = 5;
/// The same for a void, whose hooks throw the player up.
const VOID_ROWS: i32 = 6;
/// A narrower gap would look like any pit of spikes.
const NARROWEST_PIT: i32 = 5;
/// A narrower chasm or void would look like a jump.
const NARROWEST_HALL: i32 = 13;
/// A world whose chasms or voids are narrower than this also has some of this width.
const WIDE_HALL: i32 = 20;
/// No wider gap is tried, since it would leave too little of a room of two screens.
const WIDEST_GAP: i32 = 40;

/// Whether a world's gates may be gaps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum GapUse {
    WhereTheyFit,
    Never,
}

/// The gaps of one world. An ability's are sized when they are first asked for.
pub(super) struct GapSizes<'a> {
    plan: &'a Plan,
    movement: Movement,
    gap_use: GapUse,
    without: PerAbility<ReachWithout>,
    /// Each with the novice's chance at it, in percent.
    gaps: PerAbility<OnceCell<Vec<(Gap, i32)>>>,
}

impl<'a> GapSizes<'a> {
    pub(super) fn new(plan: &'a Plan, movement: Movement, gap_use: GapUse) -> Self {
        let links = plan.links_by_room();
        let without =
            PerAbility::from_fn(|it| ReachWithout::new(plan, &links, plan.keys.of_ability(it)));
        Self { plan, movement, gap_use, without, gaps: PerAbility::default() }
    }

    /// The gaps that can enforce a link's only ability, in both directions, from the room that the
    /// link leaves. Everyone in the other room must hold that ability, or its bank would be open to
    /// them and the way on would not. The novice crosses each with at least `least_chance`.
    pub(super) fn leaving_by(&self, link: Link, least_chance: i32) -> Vec<Gap> {
        let (keys, forward) = (&self.plan.keys, link.forward.unwrap_or_default());
        let abilities = (forward | link.back.unwrap_or_default()) & keys.abilities();
        let only =
            abilities.iter().next().filter(|&key| abilities.len() == 1 && forward.contains(key));
        match only.and_then(|key| keys[key].kind.ability()) {
            Some(ability) if !self.without[ability].enters(link.to) => {
                let gaps = self.gaps[ability].get_or_init(|| self.size(ability)).iter();
                gaps.filter(|it| it.1 >= least_chance).map(|it| it.0).collect()
            }
            _ => Vec::new(),
        }
    }

    fn size(&self, ability: Ability) -> Vec<(Gap, i32)> {
        let Some(kind) = GapKind::of(ability).filter(|_| self.gap_use == GapUse::WhereTheyFit)
        else {
            return Vec::new();
        };
        let keys = &self.plan.keys;
        let own = keys.of_ability(ability);
        // All that can be held without it, and all that is held with it.
        let others = self.without[ability].keys;
        let comes_first = |&other: &Ability| !self.without[other].keys.meets(own);
        let earlier = Ability::ALL.into_iter().filter(comes_first);
        let held = earlier.fold(own, |held, other| held | keys.of_ability(other));

        let is_leaky = |&gap: &Gap| self.crossings(&with_run_in(gap), others, possibly_reached) > 0;
        let is_sure = |&gap: &Gap| self.crossings(&stamp_of(gap), held, surely_reached) == 2;
        let with_chance = |gap: Gap| (gap, self.chance(gap, held));
        let narrowest = |rows, least| {
            let gaps: Vec<_> =
                (least..=WIDEST_GAP).map(|columns| Gap { kind, columns, rows }).collect();
            gaps.get(gaps.partition_point(is_leaky)).copied()
        };
        let hall_rows = match kind {
            GapKind::LowRoof => {
                let gaps = LOW_ROOF_ROWS.into_iter().filter_map(|it| narrowest(it, NARROWEST_PIT));
                // Nothing on the way makes up for a late start, so there must be a tile to spare.
                let is_easy = |gap: &Gap| is_sure(&Gap { columns: gap.columns + 1, ..*gap });
                return gaps.filter(is_easy).filter(is_sure).take(1).map(with_chance).collect();
            }
            GapKind::Chasm => CHASM_ROWS,
            GapKind::HookedVoid => VOID_ROWS,
        };
        let narrow = narrowest(hall_rows, NARROWEST_HALL);
        let wide =
            narrow.filter(|it| it.columns < WIDE_HALL).map(|it| Gap { columns: WIDE_HALL, ..it });
        narrow.into_iter().chain(wide).filter(is_sure).map(with_chance).collect()
    }

    /// From how many of its two banks one half of the proof gets across a gap, with some keys.
    fn crossings(
        &self,
        stamp: &Stamp,
        keys: KeySet,
        half: fn(&World, KeySet) -> Result<Reach, ProofError>,
    ) -> usize {
        let (west, east) = (stamp.thing_at, stamp.anchor);
        let worlds =
            [(west, east), (east, west)].map(|(from, to)| (self.world_of(stamp, from, to), to));
        worlds
            .par_iter()
            .filter(|(world, to)| half(world, keys).is_ok_and(|reach| reach.contains(*to)))
            .count()
    }

    /// The novice's chance at a gap in its harder direction, with some keys.
    fn chance(&self, gap: Gap, keys: KeySet) -> i32 {
        let (stamp, corner) = (stamp_of(gap), Pos::default());
        // The goal is walled in, out of the way.
        let mut world = self.world_of(&stamp, stamp.thing_at, corner);
        world.tiles[corner] = Tile::Air;
        let Ok(crossing) = measure_crossing(&world, [stamp.thing_at, stamp.anchor]) else {
            return 0;
        };
        let [forward, back] = [crossing.forward, crossing.back].map(|ways| {
            ways.iter().filter(|way| keys.covers(way.needs)).map(|way| way.chance).max()
        });
        forward.min(back).map_or(0, i32::from)
    }

    /// A world of one room that holds nothing but a stamp.
    fn world_of(&self, stamp: &Stamp, spawn: Pos, goal: Pos) -> World {
        let mut canvas = RoomCanvas::new(stamp.bounds());
        stamp.apply(&mut canvas);
        let mut layout = Layout::new(self.plan.keys.clone());
        let room = layout.add_room(Room::new(0, vec![Cell::new(0, 0)], KeySet::EMPTY));
        let mut world = World::new(layout, stamp.bounds().size(), canvas.tiles);
        (world.movement, world.hazard_rule) = (self.movement, HazardRule::AsDrawn);
        let things = [(ThingKind::Spawn, spawn), (ThingKind::Goal, goal)].into_iter();
        world.things =
            things.chain(canvas.things).map(|(kind, at)| Thing::new(kind, room, at)).collect();
        world
    }
}

/// A gap on its own, from `[0, 0]`. Its west bank is the stamp's `thing_at`, and its east bank the anchor.
fn stamp_of(gap: Gap) -> Stamp {
    let mut stamp = Stamp::default();
    let mut corridor = GateCorridor { stamp: &mut stamp, at: Pos::default() };
    gap.draw(&mut corridor);
    stamp.anchor = corridor.at.offset(-1, 0);
    let corner = stamp.bounds().min;
    stamp.placed(Pos::new(-corner.x, -corner.y), 1)
}

/// The same with a ladder at each mouth of a chasm or a void, since in its room a player may come
/// flying in at any height.
fn with_run_in(gap: Gap) -> Stamp {
    let mut stamp = stamp_of(gap);
    for mouth in [stamp.thing_at, stamp.anchor].into_iter().filter(|_| gap.kind != GapKind::LowRoof)
    {
        stamp.device(DeviceKind::Ladder, Rect::spanning(mouth, mouth.offset(0, 1 - CORRIDOR_ROWS)));
    }
    stamp
}
