//! Measures a piece of level: what it takes to cross it each way, and how hard that is.

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use keyhollow_world::{KeySet, Pos, World};

use crate::chance::{Chance, ModelPlayer, Trace, chance_of};
use crate::context::ProofContext;
use crate::error::ProofError;
use crate::network::Network;
use crate::possibly::{OpenSpace, PossibleTiles};
use crate::surely::floor_runs::{self, FloorRuns};
use crate::surely::perches::{self, Perch};
use crate::surely::{Batch, Edge, Search, abilities};

/// The sure ways between the two ends of a piece of level.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Crossing {
    /// From the first end to the second: one for each least set of abilities, the fewest first.
    pub forward: Vec<MeasuredWay>,
    /// From the second end to the first, likewise.
    pub back: Vec<MeasuredWay>,
}

/// The safest sure way from one end of a piece to the other, with one set of abilities.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MeasuredWay {
    /// The keys of those abilities.
    pub needs: KeySet,
    /// The novice's chance in percent at its hardest manoeuvre, from rest to rest.
    pub chance: u8,
    /// The tile that this manoeuvre starts on.
    pub hardest: Pos,
    /// How many of its flights pass over a hazard, or over a fall of six rows below both ends.
    pub leaps: usize,
    /// A place that is possibly reached with every ability, and from which neither end is surely
    /// reached with these.
    pub stranded: Option<Pos>,
    /// The standing tiles that are surely reached from its start, and surely lead to its end.
    pub reached: Vec<Pos>,
    /// The middle of the soles along it, in pixels of which 16 make a tile.
    pub path: Vec<(i32, i32)>,
}

/// Measures the ways between two tiles of a world of one small room, with any abilities that its
/// keys know. It does all its work on the calling thread.
pub fn measure_crossing(world: &World, ends: [Pos; 2]) -> Result<Crossing, ProofError> {
    let mut context = ProofContext::new(world)?;
    context.keys |= context.abilities;
    let space = OpenSpace::without_drift_zone(&context, context.keys);
    let possible = PossibleTiles::from_tiles(&context, space, context.keys, &ends);
    let runs = floor_runs::find(&context, |at| possible.contains(at));
    let run_of = |at| runs.at(at).ok_or(ProofError::NoFooting(at));
    let end_runs = [run_of(ends[0])?, run_of(ends[1])?];
    let mut batch = Batch::new((0..runs.all().len()).collect());
    batch.search(&context, &runs, Search::Near);
    let places = perches::places(&context, |at| possible.contains(at));
    let mut piece = Piece {
        context: &context,
        runs: &runs,
        perches: places.into_iter().map(|place| Perch::new(&context, place)).collect(),
        batch,
        searched: Vec::new(),
        spaces: Default::default(),
        chances: BTreeMap::new(),
    };
    let [first, second] = [0, 1].map(|it| (end_runs[it], ends[it]));
    Ok(Crossing { forward: piece.ways([first, second]), back: piece.ways([second, first]) })
}

/// The run and the tile of a way's start, and those of its end.
type Ends = [(usize, Pos); 2];

/// A piece, and what has been found out about it.
struct Piece<'a> {
    context: &'a ProofContext<'a>,
    runs: &'a FloorRuns,
    perches: Vec<Perch>,
    batch: Batch,
    /// The sets of abilities that it has been searched with.
    searched: Vec<KeySet>,
    /// The open space for a tall body, and for a small one.
    spaces: [OnceCell<OpenSpace>; 2],
    /// By the number of the edge, and the keys in hand.
    chances: BTreeMap<(usize, KeySet), Chance>,
}

impl Piece<'_> {
    fn ways(&mut self, ends: Ends) -> Vec<MeasuredWay> {
        let context = self.context;
        let own = abilities::of_devices(context, self.runs[ends[0].0].kind.room);
        let stages = [vec![KeySet::EMPTY]].into_iter();
        let mut least: Vec<KeySet> = Vec::new();
        for stage in stages.chain(abilities::stages(context, own, context.abilities)) {
            for keys in stage {
                if !self.is_crossed(ends, keys) && self.may_be_crossed(ends, keys) {
                    self.search(keys);
                }
                if self.is_crossed(ends, keys) {
                    least.push(self.fewest(ends, keys));
                }
            }
            if !least.is_empty() {
                break;
            }
        }
        least.sort_by_key(|&keys| (keys.len(), keys));
        least.dedup();
        least.into_iter().filter_map(|keys| self.measure(ends, keys)).collect()
    }

    fn search(&mut self, keys: KeySet) {
        if !self.searched.contains(&keys) {
            self.searched.push(keys);
            self.batch.search(self.context, self.runs, Search::with(keys, keys));
        }
    }

    /// Some keys that cross, without each one that can be spared.
    fn fewest(&mut self, ends: Ends, keys: KeySet) -> KeySet {
        keys.iter().fold(keys, |keys, key| {
            Some(keys - key.into()).filter(|&it| self.is_crossed(ends, it)).unwrap_or(keys)
        })
    }

    /// Whether the end is possibly reached. It is much cheaper than a search that finds nothing.
    fn may_be_crossed(&self, [(_, start), (_, end)]: Ends, keys: KeySet) -> bool {
        let is_small = keys.meets(self.context.ability_keys.shrink);
        let space = self.spaces[usize::from(is_small)]
            .get_or_init(|| OpenSpace::without_drift_zone(self.context, keys));
        space.leads(self.context, keys, (start, end))
    }

    fn is_crossed(&self, [(start, _), (end, _)]: Ends, keys: KeySet) -> bool {
        self.flood(&[start], keys, false)[end]
    }

    /// For each run, whether some runs lead to it, or it to them if the flood `is_backward`.
    fn flood(&self, seeds: &[usize], keys: KeySet, is_backward: bool) -> Vec<bool> {
        let links = self.batch.edges.iter().map(Edge::link);
        let links = links.map(|link| if is_backward { link.reversed() } else { link });
        let mut marks = vec![false; self.runs.all().len()];
        Network::new(marks.len(), links).flood(seeds.iter().copied(), keys, &mut marks);
        marks
    }

    fn stranded(&self, [(start, _), (end, _)]: Ends, keys: KeySet) -> Option<Pos> {
        // Whoever is under a low ceiling can shrink.
        let [tall, low] = [keys, keys | self.context.ability_keys.shrink]
            .map(|keys| self.flood(&[start, end], keys, true));
        let mut runs = self.runs.all().iter().enumerate();
        let lost =
            runs.rfind(|&(number, run)| !if run.is_low() { low[number] } else { tall[number] });
        let perch = self.perches.iter().find(|perch| !perch.is_left_with(keys));
        lost.map(|(_, run)| run.middle()).or(perch.map(|perch| perch.at))
    }

    fn measure(&mut self, ends: Ends, needs: KeySet) -> Option<MeasuredWay> {
        let [(start, first), (end, last)] = ends;
        for keys in [needs, needs | self.context.ability_keys.shrink] {
            if self.stranded(ends, needs).is_some() {
                self.search(keys);
            }
        }
        let way = self.safest_way(ends, needs)?;
        let hardest =
            way.iter().map(|&edge| (self.chance(edge, needs), edge)).min_by_key(|it| it.0);
        let (mut path, mut leaps) = (vec![Trace::point(first)], 0);
        for &edge in &way {
            let trace = Trace::of(self.context, self.runs, &self.batch.edges[edge]);
            path.extend(trace.path);
            leaps += trace.leaps;
        }
        path.push(Trace::point(last));
        let (ahead, behind) = (self.flood(&[start], needs, false), self.flood(&[end], needs, true));
        let on_the_way = (0..ahead.len()).filter(|&run| ahead[run] && behind[run]);
        Some(MeasuredWay {
            needs,
            chance: hardest.map_or(Chance::CERTAIN, |it| it.0).percent(),
            hardest: hardest.map_or(first, |(_, edge)| self.batch.edges[edge].ends().0),
            leaps,
            stranded: self.stranded(ends, needs),
            reached: on_the_way.flat_map(|run| self.runs[run].tiles()).collect(),
            path,
        })
    }

    fn chance(&mut self, edge: usize, keys: KeySet) -> Chance {
        *self.chances.entry((edge, keys)).or_insert_with(|| {
            chance_of(self.context, (self.runs, &self.batch.edges[edge]), keys, ModelPlayer::Novice)
        })
    }

    /// The edges of the way whose hardest one is the easiest, and of those about the quickest.
    ///
    /// An edge counts as certain until it lies on the best way, so that few have to be measured.
    fn safest_way(&mut self, ends: Ends, keys: KeySet) -> Option<Vec<usize>> {
        loop {
            let way = self.best_known_way(ends, keys)?;
            let measured = self.chances.len();
            let is_ample = way.iter().fold(true, |is_ample, &edge| {
                (self.chance(edge, keys) >= Chance::AMPLE) & is_ample
            });
            if is_ample || self.chances.len() == measured {
                return Some(way);
            }
        }
    }

    fn best_known_way(&self, [(start, _), (end, _)]: Ends, keys: KeySet) -> Option<Vec<usize>> {
        let edges = &self.batch.edges;
        let mut came_by = vec![None; self.runs.all().len()];
        let mut queue = BinaryHeap::from([(Chance::AMPLE, Reverse(0), start, None)]);
        while let Some((chance, Reverse(ticks), run, last)) = queue.pop() {
            if came_by[run].is_some() {
                continue;
            }
            came_by[run] = Some(last);
            let leaving =
                edges.iter().enumerate().filter(|(_, it)| it.from == run && keys.covers(it.needs));
            queue.extend(leaving.map(|(number, edge)| {
                let chance = self.chances.get(&(number, keys)).map_or(chance, |&it| it.min(chance));
                (chance, Reverse(ticks + edge.ticks), edge.to, Some(number))
            }));
        }
        let before = |&edge: &usize| came_by[edges[edge].from].flatten();
        let mut way: Vec<_> = std::iter::successors(came_by[end]?, before).collect();
        way.reverse();
        Some(way)
    }
}
