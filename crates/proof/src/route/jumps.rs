//! The jumps that a world asks of whoever wins it, each with its chance.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_world::{KeySet, Pos, RoomId, World};
use rayon::prelude::*;

use super::order::{self, RouteKind};
use crate::chance::{Chance, ModelPlayer, Trace, chance_of};
use crate::context::ProofContext;
use crate::error::ProofError;
use crate::surely::{Edge, EdgeKind, SureGraph};
use crate::tiles;

/// A way round that takes this many ticks longer is worth one percent of chance.
const TICKS_PER_PERCENT: u32 = 120;
/// How often the route is chosen again, round the risks that the last choice turned out to have.
const REDRAFTS: usize = 4;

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

/// What tells an edge from the others: its two tiles and its needs.
type EdgeKey = ((Pos, Pos), KeySet);

fn key_of(edge: &Edge) -> EdgeKey {
    (edge.ends(), edge.needs)
}

/// The jumps on the way to each key and then to the goal, in order. One that is made twice is
/// there twice.
///
/// They are the proof's own ways, and a safe way round is preferred to a risky one. So they have
/// none of the shortcuts of a [`winning_route`](crate::winning_route).
pub fn route_jumps(world: &World) -> Result<Vec<Jump>, ProofError> {
    let context = ProofContext::new(world)?;
    let mut sure = tiles::sure_ways(&context)?;
    let mut measured = BTreeSet::new();
    for _ in 0..REDRAFTS {
        let mut steps = steps(&context, &sure)?;
        steps.retain(|(edge, _)| measured.insert(key_of(edge)));
        let penalty = |(edge, keys)| {
            let chance = chance_of(&context, (&sure.runs, edge), keys, ModelPlayer::Novice);
            let lost = Chance::AMPLE.percent().saturating_sub(chance.percent());
            (lost > 0).then(|| (key_of(edge), TICKS_PER_PERCENT * u32::from(lost)))
        };
        let penalties: BTreeMap<_, _> = steps.into_par_iter().filter_map(penalty).collect();
        if penalties.is_empty() {
            break;
        }
        sure.edges_mut().for_each(|it| it.ticks += penalties.get(&key_of(it)).unwrap_or(&0));
    }
    let steps = steps(&context, &sure)?;
    Ok(steps.into_par_iter().filter_map(|(edge, keys)| jump(&context, &sure, edge, keys)).collect())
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
fn jump(context: &ProofContext<'_>, sure: &SureGraph, edge: &Edge, keys: KeySet) -> Option<Jump> {
    let (trace, (from, to)) = (Trace::of(context, &sure.runs, edge), edge.ends());
    let (path, leaps) = (trace.path, trace.leaps);
    let is_level = path.iter().all(|point| point.1 == Trace::point(from).1);
    if is_level && leaps == 0 && !matches!(edge.kind, EdgeKind::Chain(_)) {
        return None;
    }
    let chance = |player| chance_of(context, (&sure.runs, edge), keys, player).percent();
    let novice = chance(ModelPlayer::Novice);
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
