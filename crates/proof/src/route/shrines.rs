//! How far from a shrine the player can be, in sure travel time.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use keyhollow_world::{KeySet, Pos, RoomId, ThingKind, World};

use super::travel::{Roads, running_ticks};
use crate::error::ProofError;
use crate::graph;
use crate::network::Network;
use crate::search::Search;
use crate::site::Site;
use crate::surely::{Edge, Sure};
use crate::tiles;

/// The time from a place that leads nowhere.
const NEVER: u32 = u32::MAX;

/// The quickest sure way from one standing place to a shrine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trek {
    /// The room that it starts in.
    pub room: RoomId,
    /// The tile that it starts on.
    pub from: Pos,
    /// The keys held at its start.
    pub keys: KeySet,
    /// How long it takes a player who stops after every jump, fights apart.
    pub ticks: u32,
}

/// For each room that can be stood in, the longest trek from it, whatever keys are held.
///
/// A trek may fetch keys on its way, and ends at the goal if that is nearer than any shrine.
/// Fast travel is not used. It is an error if from some place no sure way leads to either.
pub fn longest_treks(world: &World) -> Result<Vec<Trek>, ProofError> {
    let site = Site::new(world)?;
    let search = graph::returning(&world.layout)?;
    let mut sure = tiles::sure_ways(&site)?;
    sure.add_shortcuts(&site, |_, _| true);
    let network = Network::new(sure.runs.all().len(), sure.edges().map(Edge::link));
    let roads = Roads::new(&sure);

    let mut longest: Vec<Option<Trek>> = vec![None; world.layout.room_count()];
    // For each stage, the time from the post of each thing that gives a key.
    let mut onward = vec![Vec::new(); search.stages.len()];
    for (number, stage) in search.stages.iter().enumerate().rev() {
        let keys = stage.keys;
        let times = Times::new(&roads, keys, ends(world, &sure, keys, (&search, &onward)));
        onward[number] = (world.things.iter().zip(&sure.posts).enumerate())
            .filter_map(|(index, (thing, post))| thing.key().and(Some((index, (*post)?))))
            .map(|(index, post)| (index, times.at(post.run, post.at.x)))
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
                    longest[room.index()] = Some(Trek { room, from, keys, ticks });
                }
            }
        }
    }
    Ok(longest.into_iter().flatten().collect())
}

/// A column of a run, and the time from there.
#[derive(Clone, Copy)]
struct Mark {
    run: usize,
    x: i32,
    ticks: u32,
}

/// Where a trek with `keys` in hand ends, or goes on in a later stage.
fn ends(
    world: &World,
    sure: &Sure,
    keys: KeySet,
    (search, onward): (&Search, &[Vec<(usize, u32)>]),
) -> Vec<Mark> {
    let end = |index: usize| {
        let post = sure.posts[index].filter(|post| keys.covers(post.needs))?;
        let thing = &world.things[index];
        let ticks = if matches!(thing.kind, ThingKind::Shrine | ThingKind::Goal) {
            0
        } else {
            let later = search.stage_of(keys.with(thing.key()?))?;
            onward[later].iter().find(|&&(giver, _)| giver == index)?.1
        };
        Some(Mark { run: post.run, x: post.at.x, ticks })
    };
    (0..world.things.len()).filter_map(end).filter(|mark| mark.ticks != NEVER).collect()
}

/// For each run, the columns that the quickest ways leave it by.
struct Times(Vec<Vec<Mark>>);

impl Times {
    /// Searches backward from `ends`.
    fn new(roads: &Roads<'_>, keys: KeySet, ends: Vec<Mark>) -> Self {
        let mut times = Self(vec![Vec::new(); roads.arriving.len()]);
        let mut queue: BinaryHeap<_> =
            ends.iter().map(|mark| Reverse((mark.ticks, mark.run, mark.x))).collect();
        while let Some(Reverse((ticks, run, x))) = queue.pop() {
            if times.at(run, x) <= ticks {
                continue;
            }
            times.0[run].push(Mark { run, x, ticks });
            let arriving = roads.arriving[run].iter().map(|&edge| roads.edges[edge]);
            queue.extend(arriving.filter(|edge| keys.covers(edge.needs)).map(|edge| {
                let (from, to) = edge.ends();
                Reverse((ticks + running_ticks(to.x, x) + edge.ticks, edge.from, from.x))
            }));
        }
        times
    }

    fn at(&self, run: usize, x: i32) -> u32 {
        let by = |mark: &Mark| mark.ticks + running_ticks(x, mark.x);
        self.0[run].iter().map(by).min().unwrap_or(NEVER)
    }
}
