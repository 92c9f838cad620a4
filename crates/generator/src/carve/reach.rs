//! Which places of a room lead to which.

use keyhollow_world::{Dir, Grid, Pos, Tile};
use petgraph::unionfind::UnionFind;

use super::canvas::Stance;
use super::ground::{Ground, HOP};

/// A room's places, in groups within which every move can be undone.
pub(super) struct Reach {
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

impl Reach {
    pub(super) fn new(ground: &Ground<'_>, home: Pos) -> Self {
        let (bounds, places) = (ground.canvas.bounds(), ground.places.clone());
        let mut numbers = Grid::filled(bounds, None);
        (0..).zip(&places).for_each(|(number, &at)| numbers[at] = Some(number));
        let number = |at| numbers.get(at).copied().flatten();

        let mut joined = UnionFind::new(places.len());
        let mut falls = Vec::new();
        for (own, &from) in (0..).zip(&places) {
            let is_standing = ground.spot(from).stance == Stance::Standing;
            let run = if is_standing { HOP + 1 } else { 1 };
            for dx in 0..run + 1 {
                let rise = if dx > HOP { 0 } else { ground.rise };
                for to in (-rise..rise + 1).map(|dy| from.offset(dx, dy)) {
                    if let Some(other) = number(to)
                        && !joined.equiv(own, other)
                        && ground.price(from, to) == 0
                    {
                        joined.union(own, other);
                    }
                }
            }
            let drops = ground.canvas.tile(from.step(Dir::South)) == Tile::Platform;
            let edges = [Dir::East, Dir::West].into_iter().chain(drops.then_some(Dir::South));
            for edge in edges.map(|dir| from.step(dir)) {
                if is_standing && number(edge).is_none() {
                    falls.extend(ground.landing(edge).and_then(number).map(|to| (own, to)));
                }
            }
        }

        let groups = joined.into_labeling();
        let group = |place: u32| groups[place as usize] as usize;
        let falls = falls.iter().map(|&(from, to)| (group(from), group(to)));
        let home = number(home).map(group);
        let is_reached = spread(home, falls.clone(), groups.len());
        let returns = spread(home, falls.map(|(from, to)| (to, from)).rev(), groups.len());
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
    pub(super) fn fellows(&self, at: Pos) -> impl Iterator<Item = Pos> + '_ {
        let group = self.group(at);
        let members = self.places().zip(&self.groups);
        members.filter(move |&(_, &other)| Some(other as usize) == group).map(|(at, _)| at)
    }
}

/// The groups that `edges` lead to from `start`.
fn spread(
    start: Option<usize>,
    edges: impl Iterator<Item = (usize, usize)> + Clone,
    count: usize,
) -> Vec<bool> {
    let mut found = vec![false; count];
    let mut is_growing = start.inspect(|&start| found[start] = true).is_some();
    while std::mem::take(&mut is_growing) {
        for (from, to) in edges.clone() {
            if found[from] && !found[to] {
                (found[to], is_growing) = (true, true);
            }
        }
    }
    found
}
