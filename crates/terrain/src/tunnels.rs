//! Tunnels along the minimum spanning tree of a Delaunay triangulation.

use petgraph::unionfind::UnionFind;
use rand::rngs::ChaCha8Rng;

use crate::Map;
use crate::brush::DiscBrush;
use crate::delaunay::Delaunay;
use crate::map::Point;
use crate::random::{RandomDraws, Ratio};

/// How tunnels are dug.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tunnels {
    pub brush: DiscBrush,
    /// 0 is straight; at 1 a tunnel's middle strays by up to half its length.
    pub wander: Ratio,
    /// The probability of also digging an edge that the tree does not need.
    pub loops: Ratio,
}

impl Tunnels {
    /// A tunnel is dug straight if the square of its length is at most this.
    const STRAIGHT_UP_TO: i64 = 36;
    /// How far a middle strays is drawn in this many parts of the tunnel's length.
    const STRAY_PARTS: i32 = 1024;

    /// Digs tunnels until all the points are joined. This is Kruskal's algorithm, spelt out because
    /// the order of equal edges and the draws for the edges that it rejects decide the map.
    pub(crate) fn join(self, map: &mut Map, rng: &mut ChaCha8Rng, points: Vec<Point>) {
        let Delaunay { points, edges } = Delaunay::new(points);
        let mut joined = UnionFind::new(points.len());
        for (a, b) in edges {
            if joined.union(a, b) || rng.chance(self.loops) {
                self.brush.stamp(map, points[a]);
                self.dig(map, rng, points[a], points[b]);
            }
        }
    }

    /// Midpoint displacement, across the tunnel instead of up and down.
    fn dig(self, map: &mut Map, rng: &mut ChaCha8Rng, from: Point, to: Point) {
        let squared_length = from.squared_distance(to);
        let reach = self.wander.of(Self::STRAY_PARTS as u32 / 2) as i32;
        let stray = rng.between(-reach, reach);
        let middle = Point::new(
            from.x.midpoint(to.x) - (to.y - from.y) * stray / Self::STRAY_PARTS,
            from.y.midpoint(to.y) + (to.x - from.x) * stray / Self::STRAY_PARTS,
        );
        let middle = self.brush.inside(map, middle);
        // Near an edge the middle may be pushed so far that the halves are no shorter.
        let squared_half = middle.squared_distance(from).max(middle.squared_distance(to));
        let halves_are_long = 4 * squared_half > 3 * squared_length;
        if reach == 0 || squared_length <= Self::STRAIGHT_UP_TO || halves_are_long {
            self.brush.stroke(map, from, to);
        } else {
            self.dig(map, rng, from, middle);
            self.dig(map, rng, middle, to);
        }
    }
}
