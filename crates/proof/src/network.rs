//! Places joined by directed links that need keys. Rooms make one such network, floors another.
//!
//! The searches are written out and not taken from petgraph. They run once for every set of keys,
//! and their order decides which tile and which way a fault names. Petgraph's Tarjan also recurses,
//! so a long world would overflow the stack, and its breadth-first search keeps no way back.

use std::collections::VecDeque;

use keyhollow_world::{KeySet, Layout};

/// A way from one place to another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct KeyedLink {
    pub from: usize,
    pub to: usize,
    pub needs: KeySet,
}

impl KeyedLink {
    pub(crate) fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, ..self }
    }

    /// A layout's passages, between the indices of their rooms.
    pub(crate) fn passages(layout: &Layout) -> impl Iterator<Item = Self> {
        (layout.passages()).map(|way| Self {
            from: way.from.index(),
            to: way.to.index(),
            needs: way.needs,
        })
    }
}

/// Links, packed by the place that they leave.
#[derive(Clone, Debug)]
pub(crate) struct Network {
    /// For each place, where its links begin in `ends`; then the number of links.
    starts: Vec<u32>,
    /// For each link, the place that it leads to and its needs.
    ends: Vec<(u32, KeySet)>,
}

impl Network {
    pub(crate) fn new(places: usize, links: impl Iterator<Item = KeyedLink> + Clone) -> Self {
        // A counting sort. Each count goes two slots up, so that after the sums `starts[place + 1]`
        // is where the place's next link goes. Filling moves that on to where the next place
        // begins.
        let mut starts = vec![0; places + 2];
        links.clone().for_each(|link| starts[link.from + 2] += 1);
        for place in 2..starts.len() {
            starts[place] += starts[place - 1];
        }
        let mut ends = vec![(0, KeySet::EMPTY); starts[places + 1] as usize];
        for link in links {
            ends[starts[link.from + 1] as usize] = (link.to as u32, link.needs);
            starts[link.from + 1] += 1;
        }
        starts.pop();
        Self { starts, ends }
    }

    pub(crate) fn places(&self) -> usize {
        self.starts.len() - 1
    }

    /// The places one link from `place`, with `keys` in hand.
    #[inline]
    pub(crate) fn next(&self, place: usize, keys: KeySet) -> impl Iterator<Item = usize> + '_ {
        self.ends[self.starts[place] as usize..self.starts[place + 1] as usize]
            .iter()
            .filter(move |&&(_, needs)| keys.covers(needs))
            .map(|&(to, _)| to as usize)
    }

    /// Marks all that `seeds` lead to, and goes no further from a place that is already marked.
    pub(crate) fn flood(
        &self,
        seeds: impl IntoIterator<Item = usize>,
        keys: KeySet,
        marks: &mut [bool],
    ) {
        let mut stack = Vec::with_capacity(marks.len().min(256));
        let mut mark = |place: usize, stack: &mut Vec<usize>| {
            if !std::mem::replace(&mut marks[place], true) {
                stack.push(place);
            }
        };
        seeds.into_iter().for_each(|place| mark(place, &mut stack));
        while let Some(place) = stack.pop() {
            self.next(place, keys).for_each(|to| mark(to, &mut stack));
        }
    }

    /// For each place, its strongly connected component: a number that it shares with the places
    /// that it can go to and come back from.
    ///
    /// This is Tarjan's algorithm, with a stack of its own so that no size of world overflows one.
    pub(crate) fn components(&self, keys: KeySet) -> Vec<usize> {
        const NONE: usize = usize::MAX;
        let (mut component, mut low) = (vec![NONE; self.places()], vec![NONE; self.places()]);
        let (mut open, mut path, mut count) = (Vec::new(), Vec::new(), 0);
        for root in 0..self.places() {
            let mut entered = Some(root).filter(|&root| low[root] == NONE);
            loop {
                if let Some(place) = entered.take() {
                    low[place] = open.len();
                    path.push((place, open.len(), self.next(place, keys).peekable()));
                    open.push(place);
                }
                let Some((place, depth, next)) = path.last_mut() else { break };
                match next.peek().copied() {
                    Some(to) if low[to] == NONE => entered = Some(to),
                    Some(to) => {
                        if component[to] == NONE {
                            low[*place] = low[*place].min(low[to]);
                        }
                        next.next();
                    }
                    None => {
                        if low[*place] == *depth {
                            open.drain(*depth..).for_each(|member| component[member] = count);
                            count += 1;
                        }
                        path.pop();
                    }
                }
            }
        }
        component
    }

    /// The ways with the fewest links from `seeds` to everywhere.
    pub(crate) fn ways(
        &self,
        seeds: impl IntoIterator<Item = usize>,
        keys: KeySet,
    ) -> ShortestWays {
        let mut ways =
            ShortestWays { before: vec![None; self.places()], nearest_first: Vec::new() };
        let mut queue: VecDeque<_> = seeds.into_iter().map(|seed| (seed, seed)).collect();
        while let Some((before, place)) = queue.pop_front() {
            if ways.before[place].is_none() {
                ways.before[place] = Some(before);
                ways.nearest_first.push(place);
                queue.extend(self.next(place, keys).map(|to| (place, to)));
            }
        }
        ways
    }
}

/// A tree of shortest ways.
pub(crate) struct ShortestWays {
    before: Vec<Option<usize>>,
    pub nearest_first: Vec<usize>,
}

impl ShortestWays {
    /// The places from a seed to `place`, both included; none if it is not reached.
    pub(crate) fn to(&self, place: usize) -> Vec<usize> {
        let back = |&place: &usize| self.before[place].filter(|&before| before != place);
        let mut way: Vec<_> =
            std::iter::successors(self.before[place].map(|_| place), back).collect();
        way.reverse();
        way
    }
}
