//! The sure ways in brief: runs that lead to each other without any key become one zone.

use keyhollow_world::{KeySet, Pos, RoomId};

use crate::network::{Link, Network};
use crate::surely::{Edge, Sure};

/// A part of an edge that goes from one room into another.
pub(super) struct Crossing {
    pub from: RoomId,
    pub to: RoomId,
    pub needs: KeySet,
    /// The run that the edge leaves.
    pub source: usize,
    /// The zone and the tile that it ends on, if that is in the room `to`.
    pub landing: Option<(usize, Pos)>,
}

pub(super) struct Zones {
    pub of_run: Vec<usize>,
    /// For each thing that has a post, the zone in which it is had.
    pub of_thing: Vec<Option<usize>>,
    pub forward: Network,
    pub backward: Network,
    /// In the order of their rooms.
    pub crossings: Vec<Crossing>,
}

impl Zones {
    pub(super) fn new(sure: &Sure) -> Self {
        let links = sure.edges().map(Edge::link);
        let of_run = Network::new(sure.runs.all().len(), links.clone()).circuits(KeySet::EMPTY);
        let mut count = of_run.iter().max().map_or(0, |last| last + 1);
        let mut links: Vec<_> = links
            .map(|link| Link { from: of_run[link.from], to: of_run[link.to], ..link })
            .filter(|link| link.from != link.to)
            .collect();
        links.sort_unstable();
        links.dedup();

        let mut of_thing = Vec::new();
        for post in &sure.posts {
            of_thing.push(post.map(|post| {
                if post.needs.is_empty() {
                    return of_run[post.run];
                }
                // The jump to the thing takes keys, so the thing is a zone of its own.
                let link = Link { from: of_run[post.run], to: count, needs: post.needs };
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
