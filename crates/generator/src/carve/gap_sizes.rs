//! Asks the proof how wide each ability's gap must be in one world, and where one may stand.
//!
//! Whether a width is a gate depends on the movement, and on which other abilities can be held
//! before this one. Where no width will do, the ability keeps its compact gate.

use std::cell::OnceCell;

use keyhollow_proof::{ProofError, Reach, possibly_reached, surely_reached};
use keyhollow_world::{
    Ability, Cell, HazardRule, KeySet, Layout, Movement, PerAbility, Pos, Room, Thing, ThingKind,
    World,
};

use super::canvas::RoomCanvas;
use super::gap::{Gap, GapKind};
use super::gate_corridor::GateCorridor;
use super::stamp::Stamp;
use crate::plan::{Link, Plan};
use crate::reach_without::ReachWithout;

/// The rows of air that are tried for a dash's gap, the best first.
const LOW_ROOF_ROWS: [i32; 2] = [3, 2];
/// The rows of air over the banks of a chasm or a void.
const HALL_ROWS: i32 = 5;
/// A narrower gap would look like any pit of spikes.
const NARROWEST_PIT: i32 = 5;
/// A narrower chasm or void would look like a jump.
const NARROWEST_HALL: i32 = 13;
/// A wider gap would hide its far bank from the player who sets out.
const WIDEST_GAP: i32 = 27;

/// The gaps of one world. Each is sized when it is first asked for.
pub(super) struct GapSizes<'a> {
    plan: &'a Plan,
    movement: Movement,
    without: PerAbility<ReachWithout>,
    gaps: PerAbility<OnceCell<Option<Gap>>>,
}

impl<'a> GapSizes<'a> {
    pub(super) fn new(plan: &'a Plan, movement: Movement) -> Self {
        let links = plan.links_by_room();
        let without =
            PerAbility::from_fn(|it| ReachWithout::new(plan, &links, plan.keys.of_ability(it)));
        Self { plan, movement, without, gaps: PerAbility::default() }
    }

    /// The gap that can enforce a link's only ability, in both directions, from the room that the
    /// link leaves. Everyone in the other room must hold that ability, or its bank would be open to
    /// them and the way on would not.
    pub(super) fn leaving_by(&self, link: Link) -> Option<Gap> {
        let (keys, forward) = (&self.plan.keys, link.forward?);
        let abilities = (forward | link.back.unwrap_or_default()) & keys.abilities();
        let key = abilities.iter().next().filter(|&key| forward.contains(key))?;
        let ability = keys[key].kind.ability()?;
        if abilities.len() > 1 || self.without[ability].enters(link.to) {
            return None;
        }
        *self.gaps[ability].get_or_init(|| self.size(ability))
    }

    fn size(&self, ability: Ability) -> Option<Gap> {
        let (keys, kind) = (&self.plan.keys, GapKind::of(ability)?);
        let own = keys.of_ability(ability);
        // All that can be held without it, and all that is held with it.
        let others = self.without[ability].keys;
        let comes_first = |&other: &Ability| !self.without[other].keys.meets(own);
        let earlier = Ability::ALL.into_iter().filter(comes_first);
        let held = earlier.fold(own, |held, other| held | keys.of_ability(other));

        let stops_others = |&gap: &Gap| !self.is_crossed(gap, others, possibly_reached);
        let is_sure = |&gap: &Gap| self.is_crossed(gap, held, surely_reached);
        let narrowest = |rows, least| {
            let gaps = (least..=WIDEST_GAP).map(|columns| Gap { kind, columns, rows });
            gaps.into_iter().find(stops_others).filter(is_sure)
        };
        match kind {
            GapKind::LowRoof => {
                LOW_ROOF_ROWS.into_iter().find_map(|rows| narrowest(rows, NARROWEST_PIT))
            }
            GapKind::Chasm | GapKind::HookedVoid => narrowest(HALL_ROWS, NARROWEST_HALL),
        }
    }

    /// Whether one half of the proof gets across a gap with some keys, from each bank.
    fn is_crossed(
        &self,
        gap: Gap,
        keys: KeySet,
        half: fn(&World, KeySet) -> Result<Reach, ProofError>,
    ) -> bool {
        let mut stamp = Stamp::default();
        let mut corridor = GateCorridor { stamp: &mut stamp, at: Pos::default() };
        gap.draw(&mut corridor);
        stamp.anchor = corridor.at.offset(-1, 0);
        let corner = stamp.bounds().min;
        let stamp = stamp.placed(Pos::new(-corner.x, -corner.y), 1);
        [(stamp.anchor, stamp.thing_at), (stamp.thing_at, stamp.anchor)].into_iter().all(|ends| {
            half(&self.world_of(&stamp, ends), keys).is_ok_and(|reach| reach.contains(ends.1))
        })
    }

    /// A world of one room that holds nothing but a stamp.
    fn world_of(&self, stamp: &Stamp, (spawn, goal): (Pos, Pos)) -> World {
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
