//! What must be sure with one set of keys: the passages, the things, and a way on from everywhere.

use std::collections::BTreeSet;

use keyhollow_world::{KeySet, Pos, RoomId, ThingKind};

use super::findings::Findings;
use super::zones::Zones;
use crate::report::FaultKind;
use crate::site::Site;
use crate::surely::Sure;
use crate::surely::posts::is_wanted;
use crate::surely::runs::Overhead;

/// A place where the player surely comes to stand on entering a room.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Doorstep {
    room: RoomId,
    circuit: usize,
    zone: usize,
    at: Pos,
}

/// One stage of the search over rooms, with what the tiles make of it.
pub(super) struct Stage<'a> {
    pub site: &'a Site<'a>,
    pub sure: &'a Sure,
    pub zones: &'a Zones,
    pub number: usize,
    pub keys: KeySet,
    /// For each room, whether the graph lets the player in.
    pub open: &'a [bool],
    /// For each run, whether the player can possibly come to rest on it.
    pub rests: Vec<bool>,
}

impl Stage<'_> {
    pub(super) fn judge(&self, findings: &mut Findings) {
        let circuits = self.zones.forward.circuits(self.keys);
        let mut wins = vec![false; circuits.len()];
        let prizes = self.prizes().filter_map(|thing| self.zones.of_thing[thing]);
        self.zones.backward.flood(prizes, self.keys, &mut wins);
        let doorsteps = self.doorsteps(&circuits, &wins);
        let mut errands = Errands {
            stage: self,
            circuits: &circuits,
            doorsteps: &doorsteps,
            findings,
            failed: false,
        };
        errands.cross_passages();
        errands.fetch_keys();
        let failed = errands.failed;
        if self.keys == self.site.keys {
            self.fetch_extras(&doorsteps, findings);
        }
        self.find_traps((&circuits, &wins), failed.then_some(&doorsteps[..]), findings);
    }

    /// The pairs of rooms that an open passage joins. Those out of the goal room do not count.
    fn passages(&self) -> impl Iterator<Item = (RoomId, RoomId)> + '_ {
        let layout = &self.site.world.layout;
        (layout.passages())
            .filter(|way| self.open[way.from.index()] && self.keys.covers(way.needs))
            .filter(|way| way.from != layout.goal && way.from != way.to)
            .map(|way| (way.from, way.to))
    }

    /// The zones from which the player can cross between two rooms, and where that ends.
    fn crossings(
        &self,
        from: RoomId,
        to: RoomId,
    ) -> impl Iterator<Item = (usize, Option<(usize, Pos)>)> + '_ {
        (self.zones.between(from, to))
            .filter(|way| self.keys.covers(way.needs) && self.rests[way.source])
            .map(|way| (self.zones.of_run[way.source], way.landing))
    }

    /// One doorstep for each room and circuit, in the order of the rooms.
    fn doorsteps(&self, circuits: &[usize], wins: &[bool]) -> Vec<Doorstep> {
        let doorstep =
            |room, (zone, at): (usize, Pos)| Doorstep { room, circuit: circuits[zone], zone, at };
        let mut doorsteps = Vec::new();
        if let Some((at, run)) = self.sure.start.zip(self.sure.start_run()) {
            doorsteps.push(doorstep(self.sure.runs[run].kind.room, (self.zones.of_run[run], at)));
        }
        for (from, to) in self.passages() {
            // A pit that can be jumped into from next door is a trap, and no fault of the passage.
            let landings = || self.crossings(from, to).filter_map(|(_, landing)| landing);
            let any_wins = landings().any(|(zone, _)| wins[zone]);
            let fair = landings().filter(|&(zone, _)| wins[zone] || !any_wins);
            doorsteps.extend(fair.map(|landing| doorstep(to, landing)));
        }
        doorsteps.sort_unstable();
        doorsteps.dedup_by_key(|step| (step.room, step.circuit));
        doorsteps
    }

    /// The things that end this stage: the goal, and the keys that are not yet held.
    fn prizes(&self) -> impl Iterator<Item = usize> + '_ {
        let things = self.site.world.things.iter().enumerate();
        things.filter_map(|(index, thing)| {
            let is_new_key = thing.key().is_some_and(|key| !self.keys.contains(key));
            (self.open[thing.room.index()] && (is_new_key || thing.kind == ThingKind::Goal))
                .then_some(index)
        })
    }

    /// With every key, each treasure, shrine and teleporter must be in reach of some doorstep.
    fn fetch_extras(&self, doorsteps: &[Doorstep], findings: &mut Findings) {
        let mut reached = vec![false; self.zones.forward.places()];
        self.zones.forward.flood(doorsteps.iter().map(|step| step.zone), self.keys, &mut reached);
        for (thing, zone) in self.site.world.things.iter().zip(&self.zones.of_thing) {
            let is_entered = || !of_room(doorsteps, thing.room).is_empty();
            if is_wanted(thing) && !zone.is_some_and(|zone| reached[zone]) && is_entered() {
                findings.note(FaultKind::OutOfReach(thing.kind), self.number, thing.room, thing.at);
            }
        }
    }

    /// From every place of rest a prize must be surely reached; by induction the goal then is.
    ///
    /// Where errands have failed, all that lies behind their `doorsteps` is lost for that reason.
    fn find_traps(
        &self,
        (circuits, wins): (&[usize], &[bool]),
        doorsteps: Option<&[Doorstep]>,
        findings: &mut Findings,
    ) {
        let (zones, runs) = (self.zones, &self.sure.runs);
        // One who stands tall with the head in a door can always step out of it.
        let steps_out = |run: usize| {
            let beside = [-1, 1].map(|side| runs.at(runs[run].end(side).offset(side, 0)));
            matches!(runs[run].kind.overhead, Overhead::Door(_))
                && beside.into_iter().flatten().any(|next| {
                    !runs[next].is_low()
                        && runs[next].kind.door.is_none()
                        && wins[zones.of_run[next]]
                })
        };
        let lost: Vec<_> = (0..self.rests.len())
            .filter(|&run| self.rests[run] && !wins[zones.of_run[run]] && !steps_out(run))
            .collect();
        if lost.is_empty() {
            return;
        }

        // The place to blame is where the player ends up, not each ledge that leads there.
        let mut is_excused = vec![false; circuits.len()];
        for (zone, &circuit) in circuits.iter().enumerate() {
            is_excused[circuit] |=
                zones.forward.next(zone, self.keys).any(|to| circuits[to] != circuit);
        }
        doorsteps.into_iter().flatten().for_each(|step| is_excused[step.circuit] = true);
        let is_pit = |&run: &usize| !is_excused[circuits[zones.of_run[run]]];
        let blames_all = doorsteps.is_none() && !lost.iter().any(is_pit);
        for &run in lost.iter().rev().filter(|run| blames_all || is_pit(run)) {
            findings.note(FaultKind::Trap, self.number, runs[run].kind.room, runs[run].middle());
        }
    }
}

fn of_room(doorsteps: &[Doorstep], room: RoomId) -> &[Doorstep] {
    let rest = &doorsteps[doorsteps.partition_point(|step| step.room < room)..];
    &rest[..rest.partition_point(|step| step.room == room)]
}

/// What the graph promises in each room, checked from each of its doorsteps.
struct Errands<'a> {
    stage: &'a Stage<'a>,
    circuits: &'a [usize],
    doorsteps: &'a [Doorstep],
    findings: &'a mut Findings,
    failed: bool,
}

impl Errands<'_> {
    fn cross_passages(&mut self) {
        let stage = self.stage;
        for (from, to) in stage.passages() {
            let sources: Vec<_> = stage.crossings(from, to).map(|(zone, _)| zone).collect();
            if let Some(step) = self.stranded(from, &sources) {
                self.fail(FaultKind::Blocked { to }, from, step.at);
            }
        }
    }

    fn fetch_keys(&mut self) {
        let stage = self.stage;
        for index in stage.prizes() {
            let thing = &stage.site.world.things[index];
            if self.stranded(thing.room, stage.zones.of_thing[index].as_slice()).is_some() {
                self.fail(FaultKind::OutOfReach(thing.kind), thing.room, thing.at);
            }
        }
    }

    fn fail(&mut self, kind: FaultKind, room: RoomId, tile: Pos) {
        self.failed = true;
        self.findings.note(kind, self.stage.number, room, tile);
    }

    /// A doorstep of a room from which no sure way leads to any of `targets`.
    fn stranded(&self, room: RoomId, targets: &[usize]) -> Option<Doorstep> {
        let is_there =
            |zone: usize| targets.iter().any(|&to| self.circuits[to] == self.circuits[zone]);
        let arrives = |start: usize| {
            let (mut seen, mut queue) = (BTreeSet::from([start]), vec![start]);
            let mut done = 0;
            while let Some(&zone) = queue.get(done) {
                for next in self.stage.zones.forward.next(zone, self.stage.keys) {
                    if is_there(next) {
                        return true;
                    }
                    queue.extend(seen.insert(next).then_some(next));
                }
                done += 1;
            }
            false
        };
        let fails =
            |step: &Doorstep| targets.is_empty() || !is_there(step.zone) && !arrives(step.zone);
        of_room(self.doorsteps, room).iter().copied().find(fails)
    }
}
