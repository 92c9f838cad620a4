//! "Surely": less than any player can reach, by moves that a person can make.
//!
//! The floor is cut into runs. An edge joins two runs once a manoeuvre between them has been put
//! through the game's own movement, and has arrived although begun, aimed and timed amiss.

mod known;
mod lane;
pub(crate) mod pilot;
mod plans;
pub(crate) mod posts;
pub(crate) mod runs;
mod scout;
pub(crate) mod swim;
pub(crate) mod trial;

use keyhollow_world::{KeySet, Pos, RoomId};
use rayon::prelude::*;

use crate::network::Link;
use crate::possibly::Possible;
use crate::site::Site;
use pilot::Manoeuvre;
use posts::Post;
use runs::Runs;
use scout::Scout;
use swim::Swim;
use trial::Arrival;

/// The most runs that are scouted together. What is known of them grows with its square.
const BATCH_LIMIT: usize = 512;

/// How hard a room is searched for edges. The second joins all that the first does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effort {
    /// Short hops, falls and plain gates.
    Near,
    /// Long jumps, ways round an overhang, and swims.
    Far,
}

/// How an edge is travelled.
#[derive(Clone, Debug)]
pub(crate) enum Way {
    Manoeuvre(Manoeuvre),
    Swim(Box<Swim>),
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
    pub way: Way,
}

impl Edge {
    fn new((from, to): (usize, usize), way: Way, arrival: Arrival) -> Self {
        let Arrival { needs, ticks, rooms } = arrival;
        Self { from, to, needs, ticks, rooms, way }
    }

    pub(crate) fn link(&self) -> Link {
        Link { from: self.from, to: self.to, needs: self.needs }
    }

    /// The tiles that it starts and ends on.
    pub(crate) fn ends(&self) -> (Pos, Pos) {
        match self.way {
            Way::Manoeuvre(plan) => (plan.from, plan.to),
            Way::Swim(ref swim) => (swim.from, swim.exit.to),
            Way::Teleport { from, landing, .. } => (from, landing),
        }
    }
}

/// The runs of a world and the sure ways between them.
pub(crate) struct Sure {
    pub runs: Runs,
    /// The tile that the player first stands on, unless the spawn is unsafe.
    pub start: Option<Pos>,
    /// For each thing that is wanted, its post.
    pub posts: Vec<Option<Post>>,
    /// The teleporters whose far end is unsafe.
    pub unsafe_teleporters: Vec<usize>,
    /// The runs of each room.
    floors: Vec<Vec<usize>>,
    /// The edges that leave the runs of each room.
    edges: Vec<Vec<Edge>>,
    teleports: Vec<Edge>,
}

impl Sure {
    /// Scouts every room, but only the footing that is `possible` with every key.
    pub(crate) fn new(site: &Site<'_>, possible: &Possible, effort: Effort) -> Self {
        let (world, runs) = (site.world, runs::runs(site, possible));
        let mut floors = vec![Vec::new(); world.layout.room_count()];
        for (number, run) in runs.all().iter().enumerate() {
            floors[run.kind.room.index()].push(number);
        }
        let post =
            |thing| posts::is_wanted(thing).then(|| posts::post(site, &runs, thing)).flatten();
        let mut sure = Self {
            start: trial::landing(site, site.spawn, world.layout.start_keys),
            posts: world.things.iter().map(post).collect(),
            unsafe_teleporters: Vec::new(),
            edges: vec![Vec::new(); floors.len()],
            teleports: Vec::new(),
            floors,
            runs,
        };
        sure.add_teleports(site);
        sure.scout(site, effort, |_| true);
        sure
    }

    /// Finds the edges of some rooms afresh.
    pub(crate) fn scout(
        &mut self,
        site: &Site<'_>,
        effort: Effort,
        is_chosen: impl Fn(RoomId) -> bool + Sync,
    ) {
        let runs = &self.runs;
        (self.edges.par_iter_mut().zip(&self.floors).enumerate())
            .filter(|&(room, _)| is_chosen(RoomId::new(room)))
            .for_each(|(_, (edges, floors))| {
                let batches = floors.par_chunks(BATCH_LIMIT);
                *edges = batches
                    .flat_map_iter(|batch| Scout::edges(site, runs, batch, effort))
                    .collect();
            });
    }

    /// Adds direct edges beside the roundabout ways, between the runs that `is_wanted`.
    pub(crate) fn add_shortcuts(
        &mut self,
        site: &Site<'_>,
        is_wanted: impl Fn(usize, usize) -> bool + Sync,
    ) {
        let runs = &self.runs;
        self.edges.par_iter_mut().zip(&self.floors).for_each(|(edges, floors)| {
            let mut direct: Vec<_> = edges.iter().map(|edge| (edge.from, edge.to)).collect();
            direct.sort_unstable();
            let is_new =
                |from, to| is_wanted(from, to) && direct.binary_search(&(from, to)).is_err();
            edges.extend(Scout::shortcuts(site, runs, floors, is_new));
        });
    }

    /// The run that the player first stands on.
    pub(crate) fn start_run(&self) -> Option<usize> {
        self.runs.at(self.start?)
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = &Edge> + Clone {
        self.edges.iter().flatten().chain(&self.teleports)
    }

    fn add_teleports(&mut self, site: &Site<'_>) {
        for (thing, to, needs) in site.teleporters() {
            let Some(landing) = trial::landing(site, to, needs | site.world.layout.start_keys)
            else {
                self.unsafe_teleporters.push(thing);
                continue;
            };
            let Some((post, end)) = self.posts[thing].zip(self.runs.at(landing)) else { continue };
            let mut rooms: Vec<_> = [post.at, to, landing]
                .into_iter()
                .filter_map(|at| site.rooms.room_at(at))
                .collect();
            rooms.dedup();
            let way = Way::Teleport { thing, from: post.at, to, landing };
            self.teleports.push(Edge::new(
                (post.run, end),
                way,
                Arrival { needs, ticks: 1, rooms },
            ));
        }
    }
}
