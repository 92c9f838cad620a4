//! "Surely": less than any player can reach, by moves that a person can make.
//!
//! The floor is cut into runs. An edge joins two runs once a manoeuvre between them has been put
//! through the game's own movement, and has arrived even with the errors of a person's hands.

pub(crate) mod abilities;
pub(crate) mod chain;
mod chain_search;
mod clear_path;
mod edge_finder;
pub(crate) mod floor_runs;
pub(crate) mod hop_planner;
mod hop_trials;
mod known_hurts;
mod known_links;
pub(crate) mod move_set;
pub(crate) mod perches;
pub(crate) mod planner;
pub(crate) mod standing_spots;
mod targets;
pub(crate) mod trial;
mod water_search;

use std::collections::BTreeMap;

use keyhollow_motion::manoeuvre::Manoeuvre;
use keyhollow_motion::mechanics::swim::Swim;
use keyhollow_world::{KeySet, Pos, RoomId};
use rayon::prelude::*;

use crate::context::ProofContext;
use crate::network::KeyedLink;
use crate::possibly::PossibleTiles;
use chain::Chain;
pub(crate) use edge_finder::Batch;
use floor_runs::FloorRuns;
use perches::Perch;
use standing_spots::StandingSpot;
use trial::Arrival;

/// The most runs that are searched for edges together. What is known of them grows with its square.
const BATCH_LIMIT: usize = 512;

/// One search of a room for more edges. It adds to what the searches before it have found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Search {
    /// Short hops, falls, plain gates, and short hops through devices with no ability but their own.
    Near,
    /// Jumps and glides over wide beds of hazards, with every ability.
    Beds,
    /// Every kind of way with the abilities among `uses`, where no way is known to one who `holds`
    /// some keys. Pieces are measured with this search. No hop of a chain is over `longest`, by
    /// the measure of [`targets::distance`].
    With { uses: KeySet, holds: KeySet, longest: i32 },
    /// Long jumps, ways round an overhang, and swims, with every ability.
    Far,
    /// Glides from floor to floor, and devices with every ability.
    Furthest,
}

impl Search {
    /// A search with hops of any length.
    pub(crate) const fn with(uses: KeySet, holds: KeySet) -> Self {
        Self::With { uses, holds, longest: i32::MAX }
    }

    /// Those that find all that can be found, in order.
    pub(crate) const ALL: [Self; 4] = [Self::Near, Self::Beds, Self::Far, Self::Furthest];
}

/// How an edge is travelled.
#[derive(Clone, Debug)]
pub(crate) enum EdgeKind {
    Manoeuvre(Manoeuvre),
    Swim(Box<Swim>),
    Chain(Box<Chain>),
    /// By the teleporter with this index among the things, which stands on `from`.
    Teleport {
        thing: usize,
        from: Pos,
        to: Pos,
        landing: Pos,
    },
}

/// A sure way from one run to another.
#[derive(Clone, Debug)]
pub(crate) struct Edge {
    pub from: usize,
    pub to: usize,
    pub needs: KeySet,
    pub ticks: u32,
    /// The rooms passed, if there are several.
    pub rooms: Vec<RoomId>,
    pub kind: EdgeKind,
}

impl Edge {
    fn new((from, to): (usize, usize), kind: EdgeKind, arrival: Arrival) -> Self {
        let Arrival { needs, ticks, rooms } = arrival;
        Self { from, to, needs, ticks, rooms, kind }
    }

    pub(crate) fn link(&self) -> KeyedLink {
        KeyedLink { from: self.from, to: self.to, needs: self.needs }
    }

    /// The tiles that it starts and ends on.
    pub(crate) fn ends(&self) -> (Pos, Pos) {
        match self.kind {
            EdgeKind::Manoeuvre(plan) => (plan.from, plan.to),
            EdgeKind::Swim(ref swim) => (swim.from, swim.exit.to),
            EdgeKind::Chain(ref chain) => (chain.from, chain.to),
            EdgeKind::Teleport { from, landing, .. } => (from, landing),
        }
    }
}

/// The runs of a world and the sure ways between them.
pub(crate) struct SureGraph {
    pub runs: FloorRuns,
    /// The tile that the player first stands on, unless the spawn is unsafe.
    pub start: Option<Pos>,
    /// For each thing that must be reached, where the player stands to get it.
    pub spots: Vec<Option<StandingSpot>>,
    /// The teleporters whose far end is unsafe.
    pub unsafe_teleporters: Vec<usize>,
    /// The places on devices that the player has to get away from.
    pub perches: Vec<Perch>,
    /// The runs of each room, and the edges that leave them.
    batches: Vec<Batch>,
    teleports: Vec<Edge>,
}

impl SureGraph {
    /// Finds the edges of every room, but only between the footing that is `possible` with every
    /// key.
    pub(crate) fn new(
        context: &ProofContext<'_>,
        possible: &PossibleTiles,
        searches: &[Search],
    ) -> Self {
        let (world, runs) = (context.world, floor_runs::find(context, |at| possible.contains(at)));
        let mut runs_by_room = vec![Vec::new(); world.layout.room_count()];
        for (number, run) in runs.all().iter().enumerate() {
            runs_by_room[run.kind.room.index()].push(number);
        }
        let spot = |thing| {
            standing_spots::must_be_reached(thing)
                .then(|| standing_spots::find(context, &runs, thing))
                .flatten()
        };
        let mut sure = Self {
            start: trial::landing(context, context.spawn, world.layout.start_keys),
            spots: world.things.iter().map(spot).collect(),
            unsafe_teleporters: Vec::new(),
            perches: (perches::places(context, |at| possible.contains(at)).into_par_iter())
                .map(|place| Perch::new(context, place))
                .collect(),
            batches: (runs_by_room.iter().flat_map(|runs| runs.chunks(BATCH_LIMIT)))
                .map(|runs| Batch::new(runs.to_vec()))
                .collect(),
            teleports: Vec::new(),
            runs,
        };
        sure.add_teleports(context);
        sure.search(context, |_| searches);
        sure
    }

    /// Makes the searches that are chosen for each room.
    pub(crate) fn search<'s>(
        &mut self,
        context: &ProofContext<'_>,
        chosen: impl Fn(RoomId) -> &'s [Search] + Sync,
    ) {
        let runs = &self.runs;
        let mut batches: Vec<_> = (self.batches.iter_mut())
            .map(|batch| (chosen(runs[batch.runs[0]].kind.room), batch))
            .filter(|(searches, _)| !searches.is_empty())
            .collect();
        batches.par_iter_mut().with_max_len(1).for_each(|(searches, batch)| {
            searches.iter().for_each(|&search| batch.search(context, runs, search));
        });
    }

    /// Searches some rooms afresh with each few of some abilities, as a piece is measured, and adds
    /// what that finds. The first way that the proof came on is not always the easiest.
    pub(crate) fn add_other_ways(
        &mut self,
        context: &ProofContext<'_>,
        rooms: &BTreeMap<RoomId, KeySet>,
    ) {
        let runs = &self.runs;
        self.batches.par_iter_mut().with_max_len(1).for_each(|batch| {
            let room = runs[batch.runs[0]].kind.room;
            let Some(&keys) = rooms.get(&room) else { return };
            let (own, mut fresh) =
                (abilities::of_devices(context, room) & keys, Batch::new(batch.runs.clone()));
            fresh.search(context, runs, Search::Near);
            for keys in abilities::stages(context, own, keys).into_iter().take(2).flatten() {
                fresh.search(context, runs, Search::with(keys, keys));
            }
            // Where a daring jump is found first, that leaves out the way by the devices.
            let mut by_devices = Batch::new(batch.runs.clone());
            for search in [Search::Near, Search::Furthest] {
                by_devices.search(context, runs, search);
            }
            batch.edges.extend(fresh.edges.into_iter().chain(by_devices.edges));
        });
    }

    /// Adds direct edges beside the roundabout ways, between the runs that `is_wanted`.
    pub(crate) fn add_shortcuts(
        &mut self,
        context: &ProofContext<'_>,
        is_wanted: impl Fn(usize, usize) -> bool + Sync,
    ) {
        let runs = &self.runs;
        self.batches.par_iter_mut().for_each(|batch| {
            let edges = &batch.edges;
            let mut direct: Vec<_> = edges.iter().map(|edge| (edge.from, edge.to)).collect();
            direct.sort_unstable();
            let is_new =
                |from, to| is_wanted(from, to) && direct.binary_search(&(from, to)).is_err();
            batch.add_shortcuts(context, runs, is_new);
        });
    }

    /// The run that the player first stands on.
    pub(crate) fn start_run(&self) -> Option<usize> {
        self.runs.at(self.start?)
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = &Edge> + Clone {
        self.batches.iter().flat_map(|batch| &batch.edges).chain(&self.teleports)
    }

    pub(crate) fn edges_mut(&mut self) -> impl Iterator<Item = &mut Edge> {
        self.batches.iter_mut().flat_map(|batch| &mut batch.edges)
    }

    fn add_teleports(&mut self, context: &ProofContext<'_>) {
        for (thing, to, needs) in context.teleporters() {
            let Some(landing) =
                trial::landing(context, to, needs | context.world.layout.start_keys)
            else {
                self.unsafe_teleporters.push(thing);
                continue;
            };
            let Some((spot, end)) = self.spots[thing].zip(self.runs.at(landing)) else { continue };
            let mut rooms: Vec<_> = [spot.at, to, landing]
                .into_iter()
                .filter_map(|at| context.rooms.room_at(at))
                .collect();
            rooms.dedup();
            let kind = EdgeKind::Teleport { thing, from: spot.at, to, landing };
            self.teleports.push(Edge::new(
                (spot.run, end),
                kind,
                Arrival { needs, ticks: 1, rooms },
            ));
        }
    }
}
