//! What must be sure with one set of keys: the passages, the things, and a way on from everywhere.

use std::collections::BTreeSet;

use keyhollow_world::{KeySet, Pos, RoomId, ThingKind};

use super::findings::Findings;
use super::run_groups::RunGroups;
use super::stage_floods::StageFlood;
use crate::context::ProofContext;
use crate::report::FaultKind;
use crate::surely::SureGraph;
use crate::surely::floor_runs::Overhead;
use crate::surely::standing_spots::must_be_reached;

/// A place where the player surely comes to stand on entering a room.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Entrance {
    room: RoomId,
    component: usize,
    group: usize,
    at: Pos,
}

/// One stage of the search over rooms, with what the tiles make of it.
pub(super) struct StageCheck<'a> {
    pub context: &'a ProofContext<'a>,
    pub sure: &'a SureGraph,
    pub groups: &'a RunGroups,
    pub number: usize,
    pub keys: KeySet,
    /// For each room, whether the graph lets the player in.
    pub open: &'a [bool],
    pub flood: &'a StageFlood,
}

impl StageCheck<'_> {
    pub(super) fn judge(&self, findings: &mut Findings) {
        let components = self.groups.forward.components(self.keys);
        // For each group, whether an objective is surely reached from it.
        let mut wins = vec![false; components.len()];
        let objectives = self.objectives().filter_map(|thing| self.groups.of_thing[thing]);
        self.groups.backward.flood(objectives, self.keys, &mut wins);
        let entrances = self.entrances(&components, &wins);
        let mut rooms = RoomCheck {
            stage: self,
            components: &components,
            entrances: &entrances,
            findings,
            failed: false,
        };
        rooms.check_passages();
        rooms.check_objectives();
        let failed = rooms.failed;
        if self.keys == self.context.keys {
            self.check_extras(&entrances, findings);
        }
        self.find_traps((&components, &wins), failed.then_some(&entrances[..]), findings);
    }

    /// The pairs of rooms that an open passage joins. Those out of the goal room do not count.
    fn passages(&self) -> impl Iterator<Item = (RoomId, RoomId)> + '_ {
        let layout = &self.context.world.layout;
        (layout.passages())
            .filter(|way| self.open[way.from.index()] && self.keys.covers(way.needs))
            .filter(|way| way.from != layout.goal && way.from != way.to)
            .map(|way| (way.from, way.to))
    }

    /// The groups from which the player can cross between two rooms, and where that ends.
    fn crossings(
        &self,
        from: RoomId,
        to: RoomId,
    ) -> impl Iterator<Item = (usize, Option<(usize, Pos)>)> + '_ {
        (self.groups.between(from, to))
            .filter(|way| self.keys.covers(way.needs) && self.flood.rests_on(way.source))
            .map(|way| (self.groups.of_run[way.source], way.landing))
    }

    /// One entrance for each room and strongly connected component, in the order of the rooms.
    fn entrances(&self, components: &[usize], wins: &[bool]) -> Vec<Entrance> {
        let entrance = |room, (group, at): (usize, Pos)| Entrance {
            room,
            component: components[group],
            group,
            at,
        };
        let mut entrances = Vec::new();
        if let Some((at, run)) = self.sure.start.zip(self.sure.start_run()) {
            entrances.push(entrance(self.sure.runs[run].kind.room, (self.groups.of_run[run], at)));
        }
        for (from, to) in self.passages() {
            // A pit that can be jumped into from next door is a trap, and no fault of the passage.
            let landings = || self.crossings(from, to).filter_map(|(_, landing)| landing);
            let any_wins = landings().any(|(group, _)| wins[group]);
            let fair = landings().filter(|&(group, _)| wins[group] || !any_wins);
            entrances.extend(fair.map(|landing| entrance(to, landing)));
        }
        entrances.sort_unstable();
        entrances.dedup_by_key(|entrance| (entrance.room, entrance.component));
        entrances
    }

    /// The things that end this stage: the goal, and the keys that are not yet held.
    fn objectives(&self) -> impl Iterator<Item = usize> + '_ {
        let things = self.context.world.things.iter().enumerate();
        things.filter_map(|(index, thing)| {
            let is_new_key = thing.key().is_some_and(|key| !self.keys.contains(key));
            (self.open[thing.room.index()] && (is_new_key || thing.kind == ThingKind::Goal))
                .then_some(index)
        })
    }

    /// With every key, each treasure, shrine and teleporter must be in reach of some entrance.
    fn check_extras(&self, entrances: &[Entrance], findings: &mut Findings) {
        let mut reached = vec![false; self.groups.forward.places()];
        self.groups.forward.flood(
            entrances.iter().map(|entrance| entrance.group),
            self.keys,
            &mut reached,
        );
        for (thing, group) in self.context.world.things.iter().zip(&self.groups.of_thing) {
            let is_entered = || !entrances_of(entrances, thing.room).is_empty();
            if must_be_reached(thing) && !group.is_some_and(|group| reached[group]) && is_entered()
            {
                findings.note(FaultKind::OutOfReach(thing.kind), self.number, thing.room, thing.at);
            }
        }
    }

    /// From every place of rest an objective must be surely reached; by induction the goal then is.
    ///
    /// `entrances` is given if a passage or an objective was already found out of reach. All that
    /// lies behind them is then lost for that reason, and is not reported again as a trap.
    fn find_traps(
        &self,
        (components, wins): (&[usize], &[bool]),
        entrances: Option<&[Entrance]>,
        findings: &mut Findings,
    ) {
        let (groups, runs) = (self.groups, &self.sure.runs);
        // One who stands tall with the head in a door can always step out of it.
        let steps_out = |run: usize| {
            let beside = [-1, 1].map(|side| runs.at(runs[run].end(side).offset(side, 0)));
            matches!(runs[run].kind.overhead, Overhead::Door(_))
                && beside.into_iter().flatten().any(|next| {
                    !runs[next].is_low()
                        && runs[next].kind.door.is_none()
                        && wins[groups.of_run[next]]
                })
        };
        let lost: Vec<_> = (0..runs.all().len())
            .filter(|&run| self.flood.rests_on(run) && !wins[groups.of_run[run]] && !steps_out(run))
            .collect();
        if lost.is_empty() {
            return;
        }

        // The place to blame is where the player ends up, not each ledge that leads there.
        let mut is_excused = vec![false; components.len()];
        for (group, &component) in components.iter().enumerate() {
            is_excused[component] |=
                groups.forward.next(group, self.keys).any(|to| components[to] != component);
        }
        entrances.into_iter().flatten().for_each(|entrance| is_excused[entrance.component] = true);
        let is_pit = |&run: &usize| !is_excused[components[groups.of_run[run]]];
        let blames_all = entrances.is_none() && !lost.iter().any(is_pit);
        for &run in lost.iter().rev().filter(|run| blames_all || is_pit(run)) {
            findings.note(FaultKind::Trap, self.number, runs[run].kind.room, runs[run].middle());
        }
    }
}

fn entrances_of(entrances: &[Entrance], room: RoomId) -> &[Entrance] {
    let rest = &entrances[entrances.partition_point(|entrance| entrance.room < room)..];
    &rest[..rest.partition_point(|entrance| entrance.room == room)]
}

/// What the graph promises in each room, checked from each of its entrances.
struct RoomCheck<'a> {
    stage: &'a StageCheck<'a>,
    components: &'a [usize],
    entrances: &'a [Entrance],
    findings: &'a mut Findings,
    failed: bool,
}

impl RoomCheck<'_> {
    fn check_passages(&mut self) {
        let stage = self.stage;
        for (from, to) in stage.passages() {
            let sources: Vec<_> = stage.crossings(from, to).map(|(group, _)| group).collect();
            if let Some(entrance) = self.stranded_entrance(from, &sources) {
                self.fail(FaultKind::Blocked { to }, from, entrance.at);
            }
        }
    }

    fn check_objectives(&mut self) {
        let stage = self.stage;
        for index in stage.objectives() {
            let thing = &stage.context.world.things[index];
            if self.stranded_entrance(thing.room, stage.groups.of_thing[index].as_slice()).is_some()
            {
                self.fail(FaultKind::OutOfReach(thing.kind), thing.room, thing.at);
            }
        }
    }

    fn fail(&mut self, kind: FaultKind, room: RoomId, tile: Pos) {
        self.failed = true;
        self.findings.note(kind, self.stage.number, room, tile);
    }

    /// An entrance of a room from which no sure way leads to any of `targets`.
    fn stranded_entrance(&self, room: RoomId, targets: &[usize]) -> Option<Entrance> {
        let is_there =
            |group: usize| targets.iter().any(|&to| self.components[to] == self.components[group]);
        let arrives = |start: usize| {
            let (mut seen, mut queue) = (BTreeSet::from([start]), vec![start]);
            let mut done = 0;
            while let Some(&group) = queue.get(done) {
                for next in self.stage.groups.forward.next(group, self.stage.keys) {
                    if is_there(next) {
                        return true;
                    }
                    queue.extend(seen.insert(next).then_some(next));
                }
                done += 1;
            }
            false
        };
        let fails = |entrance: &Entrance| {
            targets.is_empty() || !is_there(entrance.group) && !arrives(entrance.group)
        };
        entrances_of(self.entrances, room).iter().copied().find(fails)
    }
}
