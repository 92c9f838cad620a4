//! The sure ways in brief: runs that lead to each other without any key become one group.

use keyhollow_world::{KeySet, Pos, RoomId};

use crate::network::{KeyedLink, Network};
use crate::surely::{Edge, SureGraph};

/// A part of an edge that goes from one room into another.
pub(super) struct Crossing {
    pub from: RoomId,
    pub to: RoomId,
    pub needs: KeySet,
    /// The run that the edge leaves.
    pub source: usize,
    /// The group and the tile that it ends on, if that is in the room `to`.
    pub landing: Option<(usize, Pos)>,
}

/// The groups of runs, and the links between them.
pub(super) struct RunGroups {
    /// For each run, its group.
    pub of_run: Vec<usize>,
    /// For each thing that has a standing spot, the group in which it is had.
    pub of_thing: Vec<Option<usize>>,
    pub forward: Network,
    pub backward: Network,
    /// In the order of their rooms.
    pub crossings: Vec<Crossing>,
}

impl RunGroups {
    pub(super) fn new(sure: &SureGraph) -> Self {
        let links = sure.edges().map(Edge::link);
        let of_run = Network::new(sure.runs.all().len(), links.clone()).components(KeySet::EMPTY);
        let mut count = of_run.iter().max().map_or(0, |last| last + 1);
        let mut links: Vec<_> = links
            .map(|link| KeyedLink { from: of_run[link.from], to: of_run[link.to], ..link })
            .filter(|link| link.from != link.to)
            .collect();
        links.sort_unstable();
        links.dedup();

        let mut of_thing = Vec::new();
        for spot in &sure.spots {
            of_thing.push(spot.map(|spot| {
                if spot.needs.is_empty() {
                    return of_run[spot.run];
                }
                // The jump to the thing takes keys, so the thing is a group of its own.
                let link = KeyedLink { from: of_run[spot.run], to: count, needs: spot.needs };
                links.extend([link, link.reversed()]);
                count += 1;
                link.to
            }));
        }

        let mut crossings = Vec::new();
        for edge in sure.edges() {
            crossings.extend(
                edge.rooms.windows(2).map(|rooms| Crossing {
                    from: rooms[0],
                    to: rooms[1],
                    needs: edge.needs,
                    source: edge.from,
                    landing: (edge.rooms.last() == Some(&rooms[1]))
                        .then(|| (of_run[edge.to], edge.ends().1)),
                }),
            );
        }
        crossings.sort_by_key(|crossing| (crossing.from, crossing.to));

        let forward = Network::new(count, links.iter().copied());
        let backward = Network::new(count, links.iter().map(|link| link.reversed()));
        Self { of_run, of_thing, forward, backward, crossings }
    }

    /// The crossings from one room into another.
    pub(super) fn between(&self, from: RoomId, to: RoomId) -> impl Iterator<Item = &Crossing> {
        let first = self.crossings.partition_point(|way| (way.from, way.to) < (from, to));
        self.crossings[first..].iter().take_while(move |way| (way.from, way.to) == (from, to))
    }
}
