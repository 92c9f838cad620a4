//! The quickest chains of edges from one tile to everywhere.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use keyhollow_motion::mechanics::run;
use keyhollow_world::{KeySet, Movement, Pos};

use crate::surely::{Edge, SureGraph};

/// The ticks that it takes to run between two columns.
pub(super) fn running_ticks(from: i32, to: i32, movement: Movement) -> u32 {
    run::ticks_for(from.abs_diff(to), movement)
}

/// The edges of a world, by the run that they leave and the run that they reach.
pub(super) struct EdgesByRun<'a> {
    pub edges: Vec<&'a Edge>,
    pub leaving: Vec<Vec<usize>>,
    pub arriving: Vec<Vec<usize>>,
    pub movement: Movement,
}

impl<'a> EdgesByRun<'a> {
    pub(super) fn new(sure: &'a SureGraph, movement: Movement) -> Self {
        let edges: Vec<_> = sure.edges().collect();
        let mut leaving = vec![Vec::new(); sure.runs.all().len()];
        let mut arriving = leaving.clone();
        for (number, edge) in edges.iter().enumerate() {
            leaving[edge.from].push(number);
            arriving[edge.to].push(number);
        }
        Self { edges, leaving, arriving, movement }
    }

    /// The quickest ways from a tile of a run, with `keys` in hand.
    ///
    /// This is Dijkstra's algorithm over edges, since the cost of one depends on where on the run
    /// the last one landed. Petgraph's gives no ways, and its order among ties would change routes.
    pub(super) fn quickest_ways(&self, run: usize, at: Pos, keys: KeySet) -> QuickestWays<'_, 'a> {
        let mut best = vec![(u32::MAX, None); self.edges.len()];
        let mut queue = BinaryHeap::from([Reverse((0, None::<usize>))]);
        while let Some(Reverse((ticks, last))) = queue.pop() {
            if last.is_some_and(|last| best[last].0 < ticks) {
                continue;
            }
            let (run, at) =
                last.map_or((run, at), |last| (self.edges[last].to, self.edges[last].ends().1));
            for &next in &self.leaving[run] {
                let edge = self.edges[next];
                let ticks =
                    ticks + running_ticks(at.x, edge.ends().0.x, self.movement) + edge.ticks;
                if keys.covers(edge.needs) && ticks < best[next].0 {
                    best[next] = (ticks, last);
                    queue.push(Reverse((ticks, Some(next))));
                }
            }
        }
        QuickestWays { by_run: self, run, at, best }
    }
}

/// For each edge, the ticks to its end and the edge before it.
pub(super) struct QuickestWays<'r, 'a> {
    by_run: &'r EdgesByRun<'a>,
    run: usize,
    at: Pos,
    best: Vec<(u32, Option<usize>)>,
}

impl<'a> QuickestWays<'_, 'a> {
    /// The ticks to a tile of a run, and the edges on the way.
    pub(super) fn to(&self, run: usize, at: Pos) -> Option<(u32, Vec<&'a Edge>)> {
        let (edges, movement) = (&self.by_run.edges, self.by_run.movement);
        let on_foot = (run == self.run).then(|| (running_ticks(self.at.x, at.x, movement), None));
        let by_edge =
            self.by_run.arriving[run].iter().filter(|&&last| self.best[last].0 < u32::MAX);
        let by_edge = by_edge.map(|&last| {
            (self.best[last].0 + running_ticks(edges[last].ends().1.x, at.x, movement), Some(last))
        });
        let (ticks, last) = by_edge.chain(on_foot).min()?;
        let mut chain: Vec<_> = std::iter::successors(last, |&edge| self.best[edge].1)
            .map(|edge| edges[edge])
            .collect();
        chain.reverse();
        Some((ticks, chain))
    }
}
