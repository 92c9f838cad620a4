//! The order of a route's errands.

use std::collections::BTreeSet;

use keyhollow_world::{KeySet, Pos, ThingKind};

use super::errand::Errand;
use super::travel::{Roads, Travel};
use crate::error::KEY_SET_LIMIT;
use crate::site::Site;
use crate::surely::Sure;

/// What a route fetches before it goes to the goal.
#[derive(Clone, Copy)]
pub(super) enum Aim {
    /// Keys, until the goal is within reach.
    Win,
    /// Every key and every treasure.
    Explore,
}

/// The errands that win from the spawn, in order.
pub(super) fn errands<'a>(site: &'a Site<'a>, sure: &'a Sure, aim: Aim) -> Option<Vec<Errand<'a>>> {
    let tour = Tour { site, sure, roads: Roads::new(sure) };
    let (start, keys) = (sure.start_run().zip(sure.start)?, site.world.layout.start_keys);
    match aim {
        Aim::Win => Some(tour.win(start, keys, &mut BTreeSet::new())?.into_iter().rev().collect()),
        Aim::Explore => tour.explore(start, keys),
    }
}

struct Tour<'a> {
    site: &'a Site<'a>,
    sure: &'a Sure,
    roads: Roads<'a>,
}

impl<'a> Tour<'a> {
    /// The errands that win from a tile of a run, the last one first. The search turns back only in
    /// a world that has a trap.
    fn win(
        &self,
        (run, at): (usize, Pos),
        keys: KeySet,
        tried: &mut BTreeSet<(usize, KeySet)>,
    ) -> Option<Vec<Errand<'a>>> {
        if tried.len() > KEY_SET_LIMIT || !tried.insert((run, keys)) {
            return None;
        }
        let (things, travel) = (&self.site.world.things, self.roads.travel(run, at, keys));
        let mut errands: Vec<_> = (things.iter().enumerate())
            .filter(|(_, thing)| {
                thing.kind == ThingKind::Goal || thing.key().is_some_and(|key| !keys.contains(key))
            })
            .filter_map(|(thing, _)| self.errand(&travel, thing, keys))
            .collect();
        drop(travel);
        errands.sort_by_key(|(ticks, errand)| (things[errand.thing].key().is_some(), *ticks));
        errands.into_iter().find_map(|(_, errand)| {
            let mut rest = match things[errand.thing].key() {
                Some(key) => self.win((errand.post.run, errand.post.at), keys.with(key), tried)?,
                None => Vec::new(),
            };
            rest.push(errand);
            Some(rest)
        })
    }

    /// Goes to the nearest key or treasure until none is within reach, and then wins.
    fn explore(&self, mut from: (usize, Pos), mut keys: KeySet) -> Option<Vec<Errand<'a>>> {
        let things = &self.site.world.things;
        let is_prize = |&index: &usize| {
            things[index].key().is_some() || matches!(things[index].kind, ThingKind::Treasure(_))
        };
        let mut left: Vec<_> = (0..things.len()).filter(is_prize).collect();
        let mut errands = Vec::new();
        loop {
            let travel = self.roads.travel(from.0, from.1, keys);
            let within_reach = left.iter().filter_map(|&thing| self.errand(&travel, thing, keys));
            let Some((_, errand)) = within_reach.min_by_key(|&(ticks, _)| ticks) else { break };
            left.retain(|&thing| thing != errand.thing);
            keys |= things[errand.thing].key().into_iter().collect();
            from = (errand.post.run, errand.post.at);
            errands.push(errand);
        }
        errands.extend(self.win(from, keys, &mut BTreeSet::new())?.into_iter().rev());
        Some(errands)
    }

    /// The errand to a thing that is within reach, and its ticks.
    fn errand(
        &self,
        travel: &Travel<'_, 'a>,
        thing: usize,
        keys: KeySet,
    ) -> Option<(u32, Errand<'a>)> {
        let post = self.sure.posts[thing].filter(|post| keys.covers(post.needs))?;
        let (ticks, edges) = travel.to(post.run, post.at)?;
        Some((ticks, Errand { keys, edges, thing, post }))
    }
}
