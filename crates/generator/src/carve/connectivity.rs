//! Which places of a room lead to which.

use keyhollow_world::{Dir, Grid, Pos};
use petgraph::graph::DiGraph;
use petgraph::unionfind::UnionFind;
use petgraph::visit::{Dfs, Walker};

use super::canvas::Support;
use super::move_costs::MoveCosts;
use super::movement_estimate::SureMoves;

/// A room's places, in groups within which every move can be undone.
pub(super) struct Connectivity {
    /// In reading order.
    places: Vec<Pos>,
    numbers: Grid<Option<u32>>,
    /// By place: the number of one place of its group.
    groups: Vec<u32>,
    /// By group: whether the player gets there from home.
    is_reached: Vec<bool>,
    /// By group: whether the player gets home from there.
    returns: Vec<bool>,
}

impl Connectivity {
    /// `home` is the place that all others should be joined to.
    pub(super) fn new(costs: &MoveCosts<'_>, home: Pos) -> Self {
        let (bounds, places) = (costs.canvas.bounds(), costs.places.clone());
        let mut numbers = Grid::filled(bounds, None);
        (0..).zip(&places).for_each(|(number, &at)| numbers[at] = Some(number));
        let number = |at| numbers.get(at).copied().flatten();

        let SureMoves { rise: highest_step, hop } = costs.moves;
        let mut joined = UnionFind::new(places.len());
        let known: Vec<_> = costs.canvas.joined.iter().filter_map(|&at| number(at)).collect();
        known.windows(2).for_each(|pair| _ = joined.union(pair[0], pair[1]));
        let mut falls = Vec::new();
        for (own, &from) in (0..).zip(&places) {
            let is_standing = costs.at_tile(from).support == Support::Floor;
            // Every move can be undone, so only those to the right and straight down are looked at.
            let run = if is_standing { hop + 1 } else { 1 };
            for dx in 0..run + 1 {
                let rise = if dx > hop { 0 } else { highest_step };
                let highest = if dx == 0 { 1 } else { -rise };
                for to in (highest..rise + 1).map(|dy| from.offset(dx, dy)) {
                    if let Some(other) = number(to)
                        && !joined.equiv(own, other)
                        && costs.price(from, to) == 0
                    {
                        joined.union(own, other);
                    }
                }
            }
            let drops = costs.canvas.tile(from.step(Dir::South)).is_one_way();
            let edges = [Dir::East, Dir::West].into_iter().chain(drops.then_some(Dir::South));
            for edge in edges.map(|dir| from.step(dir)) {
                if is_standing && number(edge).is_none() {
                    falls.extend(costs.landing(edge).and_then(number).map(|to| (own, to)));
                }
            }
        }

        let groups = joined.into_labeling();
        let group = |place: u32| groups[place as usize];
        let falls = falls.iter().map(|&(from, to)| (group(from), group(to)));
        let falls = falls.filter(|(from, to)| from != to);
        let home = number(home).map(group);
        let is_reached = reached_from(home, falls.clone(), groups.len());
        let returns = reached_from(home, falls.map(|(from, to)| (to, from)), groups.len());
        Self { places, numbers, groups, is_reached, returns }
    }

    fn group(&self, at: Pos) -> Option<usize> {
        let number = (*self.numbers.get(at)?)?;
        Some(self.groups[number as usize] as usize)
    }

    pub(super) fn places(&self) -> impl DoubleEndedIterator<Item = Pos> + '_ {
        self.places.iter().copied()
    }

    /// Whether the player gets here from home, and back.
    pub(super) fn is_joined(&self, at: Pos) -> bool {
        self.group(at).is_some_and(|group| self.is_reached[group] && self.returns[group])
    }

    /// Whether this is a place with no way home.
    pub(super) fn is_pit(&self, at: Pos) -> bool {
        self.group(at).is_some_and(|group| !self.returns[group])
    }

    /// The places of the group that a place is in.
    pub(super) fn places_in_group_of(&self, at: Pos) -> impl Iterator<Item = Pos> + '_ {
        let group = self.group(at);
        let members = self.places().zip(&self.groups);
        members.filter(move |&(_, &other)| Some(other as usize) == group).map(|(at, _)| at)
    }
}

/// For each group, whether `falls` lead to it from `start`.
fn reached_from(
    start: Option<u32>,
    falls: impl Iterator<Item = (u32, u32)>,
    count: usize,
) -> Vec<bool> {
    let mut is_reached = vec![false; count];
    let Some(start) = start else { return is_reached };
    // The loop at the start gives the graph that node, even if no fall does.
    let graph = DiGraph::<(), ()>::from_edges(falls.chain([(start, start)]));
    Dfs::new(&graph, start.into()).iter(&graph).for_each(|group| is_reached[group.index()] = true);
    is_reached
}
