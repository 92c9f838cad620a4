//! The jumps that a world asks of whoever wins it, each with its chance.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_world::{Difficulty, KeySet, Pos, RoomId, World};
use rayon::prelude::*;

use super::order::{self, RouteKind};
use crate::chance::{Chance, ModelPlayer, Trace, chance_of};
use crate::context::ProofContext;
use crate::error::ProofError;
use crate::surely::{Edge, EdgeKind, SureGraph};
use crate::tiles;

/// A way round that takes this many ticks longer is worth one percent of chance.
const TICKS_PER_PERCENT: u32 = 120;
/// A room with a jump under this chance is searched for more ways than the proof needed.
const RISKY_PERCENT: u8 = 80;
/// The same on Gentle, and in the first region.
const GENTLE_RISKY_PERCENT: u8 = 95;
/// How often the route is chosen again, round the risks that the last choice turned out to have.
const REDRAFTS: usize = 6;

/// One manoeuvre of a route, from rest to rest: a jump, a fall, or a chain through devices.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Jump {
    /// The room that it starts in.
    pub room: RoomId,
    /// The tile that it starts on.
    pub from: Pos,
    /// The tile that it ends on.
    pub to: Pos,
    /// The keys that it takes.
    pub needs: KeySet,
    /// The keys held at that point of the route. Their abilities may make it easier.
    pub keys: KeySet,
    /// The chance of [`ModelPlayer::Novice`], in percent.
    pub novice: u8,
    /// The chance of [`ModelPlayer::Skilled`], in percent.
    pub skilled: u8,
    /// Whether it passes over a hazard, or over a fall of six rows below both ends of a flight.
    pub is_leap: bool,
    /// The middle of the soles along it, in pixels of which 16 make a tile.
    pub path: Vec<(i32, i32)>,
}

/// What tells an edge from the others: its two tiles, its needs and its number of hops.
type EdgeKey = ((Pos, Pos), KeySet, usize);

fn key_of(edge: &Edge) -> EdgeKey {
    let hops = if let EdgeKind::Chain(chain) = &edge.kind { chain.hops.len() } else { 0 };
    (edge.ends(), edge.needs, hops)
}

/// The novice's chances, by the edge and the abilities in hand.
type Chances = BTreeMap<(EdgeKey, KeySet), Chance>;

/// The jumps on the way to each key and then to the goal, in order. One that is made twice is
/// there twice.
///
/// They are the proof's own ways, and a safe way round is preferred to a risky one. So they have
/// none of the shortcuts of a [`winning_route`](crate::winning_route).
pub fn route_jumps(world: &World) -> Result<Vec<Jump>, ProofError> {
    let context = ProofContext::new(world)?;
    let mut sure = tiles::sure_ways(&context)?;
    let (mut chances, mut penalised) = (Chances::new(), BTreeSet::new());
    let mut searched_again = BTreeSet::new();
    for _ in 0..REDRAFTS {
        let (mut fresh, mut rooms, mut doubtful) =
            (BTreeMap::new(), BTreeMap::new(), BTreeSet::new());
        for (edge, keys, chance) in measured_steps(&context, &sure, &mut chances)? {
            let lost = Chance::AMPLE.percent().saturating_sub(chance.percent());
            if lost > 0 && penalised.insert(key_of(edge)) {
                fresh.insert(key_of(edge), TICKS_PER_PERCENT * u32::from(lost));
                doubtful.insert(edge.from);
            }
            let room = sure.runs[edge.from].kind.room;
            let is_gentle =
                world.difficulty == Difficulty::Gentle || world.layout[room].region == 0;
            if chance.percent() < if is_gentle { GENTLE_RISKY_PERCENT } else { RISKY_PERCENT }
                && searched_again.insert(room)
            {
                rooms.insert(room, keys & context.abilities);
            }
        }
        if fresh.is_empty() && rooms.is_empty() {
            break;
        }
        sure.add_other_ways(&context, &rooms);
        // A narrow top that is hard to stop on may just as well be jumped over.
        sure.add_shortcuts(&context, |from, _| doubtful.contains(&from));
        sure.edges_mut().for_each(|it| it.ticks += fresh.get(&key_of(it)).unwrap_or(&0));
    }
    let steps = measured_steps(&context, &sure, &mut chances)?;
    Ok(steps.into_par_iter().filter_map(|step| jump(&context, &sure, step)).collect())
}

/// The edges of the quickest win, each with the keys held and the novice's chance.
fn measured_steps<'a>(
    context: &'a ProofContext<'a>,
    sure: &'a SureGraph,
    chances: &mut Chances,
) -> Result<Vec<(&'a Edge, KeySet, Chance)>, ProofError> {
    let steps = steps(context, sure)?;
    let key = |&(edge, keys): &(&Edge, KeySet)| (key_of(edge), keys & context.abilities);
    let unknown =
        steps.iter().map(|step| (key(step), step)).filter(|it| !chances.contains_key(&it.0));
    let measure = |(key, &(edge, keys))| {
        (key, chance_of(context, (&sure.runs, edge), keys, ModelPlayer::Novice))
    };
    let measured: Vec<_> = BTreeMap::from_iter(unknown).into_par_iter().map(measure).collect();
    chances.extend(measured);
    Ok(steps.iter().map(|step| (step.0, step.1, chances[&key(step)])).collect())
}

/// The edges of the quickest win, each with the keys held.
fn steps<'a>(
    context: &'a ProofContext<'a>,
    sure: &'a SureGraph,
) -> Result<Vec<(&'a Edge, KeySet)>, ProofError> {
    let parts = order::parts(context, sure, RouteKind::Win).ok_or(ProofError::NoRoute)?;
    let steps = parts.iter().flat_map(|part| part.edges.iter().map(|&edge| (edge, part.keys)));
    Ok(steps.filter(|(edge, _)| !matches!(edge.kind, EdgeKind::Teleport { .. })).collect())
}

/// The jump along an edge, unless that is a walk on the level.
fn jump(
    context: &ProofContext<'_>,
    sure: &SureGraph,
    (edge, keys, novice): (&Edge, KeySet, Chance),
) -> Option<Jump> {
    let (trace, (from, to)) = (Trace::of(context, &sure.runs, edge), edge.ends());
    let (path, leaps) = (trace.path, trace.leaps);
    let is_level = path.iter().all(|point| point.1 == Trace::point(from).1);
    if is_level && leaps == 0 && !matches!(edge.kind, EdgeKind::Chain(_)) {
        return None;
    }
    let chance = |player| chance_of(context, (&sure.runs, edge), keys, player).percent();
    let novice = novice.percent();
    Some(Jump {
        room: sure.runs[edge.from].kind.room,
        from,
        to,
        needs: edge.needs,
        keys,
        novice,
        // The skilled player can copy the novice's plan.
        skilled: if novice < 100 { chance(ModelPlayer::Skilled).max(novice) } else { novice },
        is_leap: leaps > 0,
        path,
    })
}
