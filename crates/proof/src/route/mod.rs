//! The winning route: the proof's edges, chained into the inputs that win the game.

mod runner;
mod shrines;
mod travel;

use std::collections::BTreeSet;

use keyhollow_motion::{Input, Player};
use keyhollow_world::{KeySet, Pos, RoomId, ThingKind, World};

use crate::error::{KEY_SET_LIMIT, ProofError};
use crate::site::Site;
use crate::surely::pilot::{Flier, Slack};
use crate::surely::posts::Post;
use crate::surely::swim::Swimmer;
use crate::surely::{Edge, Sure, Way};
use crate::tiles;
use runner::Runner;
pub use shrines::{Trek, longest_treks};
use travel::Roads;

/// How many edges of a tour one shortcut may leave out.
const AHEAD: usize = 64;

/// The inputs that win a world.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Route {
    /// Its parts, in order. The last ends at the goal.
    pub legs: Vec<Leg>,
}

impl Route {
    /// How long it takes, without the time spent at the end of each leg.
    pub fn ticks(&self) -> usize {
        self.legs.iter().map(|leg| leg.inputs.len()).sum()
    }
}

/// The way to one key, lever, guardian or teleporter, or to the goal.
///
/// It begins with a [`Player::standing`] on the spawn, at the far end of the last teleporter, or
/// where the last leg ended. It ends with the player settled on the middle of the thing's tile; a
/// thing in mid-air is touched by a jump, and the player settles under it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Leg {
    /// The buttons held in each tick. More abilities or shattered barriers change nothing.
    pub inputs: Vec<Input>,
    /// The index in [`World::things`] of the thing at its end.
    pub thing: usize,
    /// The rooms passed, the first and the last included.
    pub rooms: Vec<RoomId>,
}

/// A quick way to win a world, which goes to the nearest key until the goal is within reach.
///
/// Every world that [`crate::check_world`] finds sound has one.
pub fn winning_route(world: &World) -> Result<Route, ProofError> {
    let site = Site::new(world)?;
    let mut sure = tiles::sure_ways(&site)?;
    // The proof's ways are roundabout, so quicker ones are sought along a first tour.
    let visits = visits(&sure, &Tour::errands(&site, &sure)?);
    sure.add_shortcuts(&site, |from, to| {
        let comes_soon = |at: &usize| visits[to].iter().any(|to| (at + 1..at + AHEAD).contains(to));
        visits[from].iter().any(comes_soon)
    });

    let (mut legs, mut at) = (Vec::new(), site.spawn);
    for errand in Tour::errands(&site, &sure)? {
        errand.play(&site, &sure, at, &mut legs).ok_or(ProofError::NoRoute)?;
        at = errand.post.at;
    }
    Ok(Route { legs })
}

/// For each run, how many edges of a tour come before each visit to it.
fn visits(sure: &Sure, errands: &[Errand<'_>]) -> Vec<Vec<usize>> {
    let mut visits = vec![Vec::new(); sure.runs.all().len()];
    let later = errands.iter().flat_map(|errand| &errand.edges).map(|edge| edge.to);
    for (number, run) in sure.start_run().into_iter().chain(later).enumerate() {
        visits[run].push(number);
    }
    visits
}

/// The edges to one key or to the goal.
struct Errand<'a> {
    keys: KeySet,
    edges: Vec<&'a Edge>,
    thing: usize,
    post: Post,
}

/// The search for an order of errands. It turns back only in a world that has a trap.
struct Tour<'a> {
    site: &'a Site<'a>,
    sure: &'a Sure,
    roads: Roads<'a>,
    tried: BTreeSet<(usize, KeySet)>,
}

impl<'a> Tour<'a> {
    /// The errands that win from the spawn, in order.
    fn errands(site: &'a Site<'a>, sure: &'a Sure) -> Result<Vec<Errand<'a>>, ProofError> {
        let mut tour = Self { site, sure, roads: Roads::new(sure), tried: BTreeSet::new() };
        let start = sure.start_run().zip(sure.start);
        let errands = start.and_then(|start| tour.onward(start, site.world.layout.start_keys));
        Ok(errands.ok_or(ProofError::NoRoute)?.into_iter().rev().collect())
    }

    /// The errands that win from a tile of a run, the last one first.
    fn onward(&mut self, (run, at): (usize, Pos), keys: KeySet) -> Option<Vec<Errand<'a>>> {
        if self.tried.len() > KEY_SET_LIMIT || !self.tried.insert((run, keys)) {
            return None;
        }
        let (things, travel) = (&self.site.world.things, self.roads.travel(run, at, keys));
        let mut errands: Vec<_> = (things.iter().zip(&self.sure.posts).enumerate())
            .filter(|(_, (thing, _))| {
                thing.kind == ThingKind::Goal || thing.key().is_some_and(|key| !keys.contains(key))
            })
            .filter_map(|(thing, (_, post))| {
                let post = post.filter(|post| keys.covers(post.needs))?;
                let (ticks, edges) = travel.to(post.run, post.at)?;
                Some((ticks, Errand { keys, edges, thing, post }))
            })
            .collect();
        drop(travel);
        errands.sort_by_key(|(ticks, errand)| (things[errand.thing].key().is_some(), *ticks));
        errands.into_iter().find_map(|(_, errand)| {
            let mut rest = match things[errand.thing].key() {
                Some(key) => self.onward((errand.post.run, errand.post.at), keys.with(key))?,
                None => Vec::new(),
            };
            rest.push(errand);
            Some(rest)
        })
    }
}

impl Errand<'_> {
    /// Adds its legs, for a player who is put on `start`.
    fn play(
        &self,
        site: &Site<'_>,
        sure: &Sure,
        mut start: Pos,
        legs: &mut Vec<Leg>,
    ) -> Option<()> {
        let mut runner = Runner::new(site, start, self.keys)?;
        for (number, edge) in self.edges.iter().enumerate() {
            let next = self.edges.get(number + 1).map_or(self.post.at, |next| next.ends().0);
            match edge.way {
                Way::Manoeuvre(plan) => runner.fly(plan, &sure.runs[edge.to], next)?,
                Way::Swim(ref swim) => {
                    let swimmer = Swimmer::new(swim, Slack::Exact);
                    runner.as_proved(swim.from, swimmer, swim.length(), &sure.runs[edge.to])?;
                }
                Way::Teleport { thing, from, to, .. } => {
                    runner.settle(from)?;
                    legs.push(self.leg(site, start, runner.inputs, thing));
                    (start, runner) = (to, Runner::new(site, to, self.keys)?);
                }
            }
        }
        if let Some(jump) = self.post.jump {
            let mut target = sure.runs[self.post.run];
            target.kind.wins = true;
            runner.as_proved(jump.from, Flier::new(jump, Slack::Exact), jump.length(), &target)?;
        }
        runner.settle(self.post.at)?;
        legs.push(self.leg(site, start, runner.inputs, self.thing));
        Some(())
    }

    fn leg(&self, site: &Site<'_>, start: Pos, inputs: Vec<Input>, thing: usize) -> Leg {
        let mut player = Player::standing(start, &site.course);
        let tiles = inputs.iter().map(|&input| {
            player.step(input, self.keys, &site.course);
            player.body().feet()
        });
        let mut rooms: Vec<_> = Vec::new();
        for room in [start].into_iter().chain(tiles).filter_map(|at| site.rooms.room_at(at)) {
            // A jump that dips into a room and comes straight back does not pass it.
            match rooms[..] {
                [.., last] if last == room => {}
                [.., before, _] if before == room => drop(rooms.pop()),
                _ => rooms.push(room),
            }
        }
        Leg { inputs, thing, rooms }
    }
}
