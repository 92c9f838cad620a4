//! Chooses the order in which a route fetches things.

use std::collections::BTreeSet;

use keyhollow_world::{KeySet, Pos, ThingKind};

use super::part::RoutePart;
use super::quickest_ways::{EdgesByRun, QuickestWays};
use crate::context::ProofContext;
use crate::error::KEY_SET_LIMIT;
use crate::surely::SureGraph;

/// What a route fetches before it goes to the goal.
#[derive(Clone, Copy)]
pub(super) enum RouteKind {
    /// Keys, until the goal is within reach.
    Win,
    /// Every key and every treasure.
    Explore,
}

/// The parts that win from the spawn, in order.
pub(super) fn parts<'a>(
    context: &'a ProofContext<'a>,
    sure: &'a SureGraph,
    kind: RouteKind,
) -> Option<Vec<RoutePart<'a>>> {
    let planner =
        PartPlanner { context, sure, by_run: EdgesByRun::new(sure, context.world.movement) };
    let (start, keys) = (sure.start_run().zip(sure.start)?, context.world.layout.start_keys);
    match kind {
        RouteKind::Win => {
            Some(planner.win(start, keys, &mut BTreeSet::new())?.into_iter().rev().collect())
        }
        RouteKind::Explore => planner.explore(start, keys),
    }
}

struct PartPlanner<'a> {
    context: &'a ProofContext<'a>,
    sure: &'a SureGraph,
    by_run: EdgesByRun<'a>,
}

impl<'a> PartPlanner<'a> {
    /// The parts that win from a tile of a run, the last one first. The search turns back only in
    /// a world that has a trap.
    fn win(
        &self,
        (run, at): (usize, Pos),
        keys: KeySet,
        tried: &mut BTreeSet<(usize, KeySet)>,
    ) -> Option<Vec<RoutePart<'a>>> {
        if tried.len() > KEY_SET_LIMIT || !tried.insert((run, keys)) {
            return None;
        }
        let (things, quickest_ways) =
            (&self.context.world.things, self.by_run.quickest_ways(run, at, keys));
        let mut parts: Vec<_> = (things.iter().enumerate())
            .filter(|(_, thing)| {
                thing.kind == ThingKind::Goal || thing.key().is_some_and(|key| !keys.contains(key))
            })
            .filter_map(|(thing, _)| self.part(&quickest_ways, thing, keys))
            .collect();
        drop(quickest_ways);
        // The goal comes first if it is within reach, and then the nearest key.
        parts.sort_by_key(|(ticks, part)| (things[part.thing].key().is_some(), *ticks));
        parts.into_iter().find_map(|(_, part)| {
            let mut rest = match things[part.thing].key() {
                Some(key) => self.win((part.spot.run, part.spot.at), keys.with(key), tried)?,
                None => Vec::new(),
            };
            rest.push(part);
            Some(rest)
        })
    }

    /// Goes to the nearest key or treasure until none is within reach, and then wins.
    fn explore(&self, mut from: (usize, Pos), mut keys: KeySet) -> Option<Vec<RoutePart<'a>>> {
        let things = &self.context.world.things;
        let is_worth_fetching = |&index: &usize| {
            things[index].key().is_some() || matches!(things[index].kind, ThingKind::Treasure(_))
        };
        let mut left: Vec<_> = (0..things.len()).filter(is_worth_fetching).collect();
        let mut parts = Vec::new();
        loop {
            let quickest_ways = self.by_run.quickest_ways(from.0, from.1, keys);
            let within_reach =
                left.iter().filter_map(|&thing| self.part(&quickest_ways, thing, keys));
            let Some((_, part)) = within_reach.min_by_key(|&(ticks, _)| ticks) else { break };
            left.retain(|&thing| thing != part.thing);
            keys |= things[part.thing].key().into_iter().collect();
            from = (part.spot.run, part.spot.at);
            parts.push(part);
        }
        parts.extend(self.win(from, keys, &mut BTreeSet::new())?.into_iter().rev());
        Some(parts)
    }

    /// The part that leads to a thing that is within reach, and its ticks.
    fn part(
        &self,
        quickest_ways: &QuickestWays<'_, 'a>,
        thing: usize,
        keys: KeySet,
    ) -> Option<(u32, RoutePart<'a>)> {
        let spot = self.sure.spots[thing].filter(|spot| keys.covers(spot.needs))?;
        let (ticks, edges) = quickest_ways.to(spot.run, spot.at)?;
        Some((ticks, RoutePart { keys, edges, thing, spot }))
    }
}
