//! How far from a shrine the player can be, in sure travel time.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use keyhollow_world::{KeySet, Movement, Pos, RoomId, ThingKind, World};

use super::quickest_ways::{EdgesByRun, running_ticks};
use crate::context::ProofContext;
use crate::error::ProofError;
use crate::graph;
use crate::network::Network;
use crate::state_search::StateSearch;
use crate::surely::{Edge, SureGraph};
use crate::tiles;

/// The time from a place that leads nowhere.
const NEVER: u32 = u32::MAX;

/// The quickest sure way from one standing place to a shrine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShrineTrip {
    /// The room that it starts in.
    pub room: RoomId,
    /// The tile that it starts on.
    pub from: Pos,
    /// The keys held at its start.
    pub keys: KeySet,
    /// How long it takes a player who stops after every jump, fights apart.
    pub ticks: u32,
}

/// For each room that can be stood in, the longest trip from it to a shrine, whatever keys are
/// held.
///
/// A trip may fetch keys on its way, and ends at the goal if that is nearer than any shrine.
/// Fast travel is not used. It is an error if from some place no sure way leads to either.
pub fn longest_shrine_trips(world: &World) -> Result<Vec<ShrineTrip>, ProofError> {
    let context = ProofContext::new(world)?;
    let search = graph::returning(&world.layout)?;
    let mut sure = tiles::sure_ways(&context)?;
    sure.add_shortcuts(&context, |_, _| true);
    let network = Network::new(sure.runs.all().len(), sure.edges().map(Edge::link));
    let by_run = EdgesByRun::new(&sure, world.movement);

    let mut longest: Vec<Option<ShrineTrip>> = vec![None; world.layout.room_count()];
    // For each stage, the time from the standing spot of each thing that gives a key.
    let mut onward = vec![Vec::new(); search.stages.len()];
    for (number, stage) in search.stages.iter().enumerate().rev() {
        let keys = stage.keys;
        let times = TimesToShrine::new(&by_run, keys, ends(world, &sure, keys, (&search, &onward)));
        onward[number] = (world.things.iter().zip(&sure.spots).enumerate())
            .filter_map(|(index, (thing, spot))| thing.key().and(Some((index, (*spot)?))))
            .map(|(index, spot)| (index, times.at(spot.run, spot.at.x)))
            .collect();

        let mut reached = vec![false; network.places()];
        network.flood(sure.start_run(), keys, &mut reached);
        for (number, run) in sure.runs.all().iter().enumerate().filter(|&(run, _)| reached[run]) {
            let room = run.kind.room;
            for (from, ticks) in run.tiles().map(|from| (from, times.at(number, from.x))) {
                if ticks == NEVER {
                    return Err(ProofError::NoRoute);
                }
                if longest[room.index()].is_none_or(|known| known.ticks <= ticks) {
                    longest[room.index()] = Some(ShrineTrip { room, from, keys, ticks });
                }
            }
        }
    }
    Ok(longest.into_iter().flatten().collect())
}

/// A column of a run, and the time from there.
#[derive(Clone, Copy)]
struct TimedColumn {
    run: usize,
    x: i32,
    ticks: u32,
}

/// Where a trip with `keys` in hand ends, or goes on in a later stage.
fn ends(
    world: &World,
    sure: &SureGraph,
    keys: KeySet,
    (search, onward): (&StateSearch, &[Vec<(usize, u32)>]),
) -> Vec<TimedColumn> {
    let end = |index: usize| {
        let spot = sure.spots[index].filter(|spot| keys.covers(spot.needs))?;
        let thing = &world.things[index];
        let ticks = if matches!(thing.kind, ThingKind::Shrine | ThingKind::Goal) {
            0
        } else {
            let later = search.stage_of(keys.with(thing.key()?))?;
            onward[later].iter().find(|&&(giver, _)| giver == index)?.1
        };
        Some(TimedColumn { run: spot.run, x: spot.at.x, ticks })
    };
    (0..world.things.len()).filter_map(end).filter(|column| column.ticks != NEVER).collect()
}

struct TimesToShrine {
    /// For each run, the columns that the quickest ways leave it by.
    exits: Vec<Vec<TimedColumn>>,
    movement: Movement,
}

impl TimesToShrine {
    /// Searches backward from `ends`. It is Dijkstra's algorithm, over columns that are found as it
    /// goes, so there is no graph to hand to petgraph.
    fn new(by_run: &EdgesByRun<'_>, keys: KeySet, ends: Vec<TimedColumn>) -> Self {
        let movement = by_run.movement;
        let mut times = Self { exits: vec![Vec::new(); by_run.arriving.len()], movement };
        let mut queue: BinaryHeap<_> =
            ends.iter().map(|column| Reverse((column.ticks, column.run, column.x))).collect();
        while let Some(Reverse((ticks, run, x))) = queue.pop() {
            if times.at(run, x) <= ticks {
                continue;
            }
            times.exits[run].push(TimedColumn { run, x, ticks });
            let arriving = by_run.arriving[run].iter().map(|&edge| by_run.edges[edge]);
            queue.extend(arriving.filter(|edge| keys.covers(edge.needs)).map(|edge| {
                let (from, to) = edge.ends();
                Reverse((ticks + running_ticks(to.x, x, movement) + edge.ticks, edge.from, from.x))
            }));
        }
        times
    }

    fn at(&self, run: usize, x: i32) -> u32 {
        let by = |column: &TimedColumn| column.ticks + running_ticks(x, column.x, self.movement);
        self.exits[run].iter().map(by).min().unwrap_or(NEVER)
    }
}
