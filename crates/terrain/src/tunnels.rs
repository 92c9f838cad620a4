//! Tunnels along the minimum spanning tree of a Delaunay triangulation.

use petgraph::unionfind::UnionFind;
use rand::rngs::ChaCha8Rng;

use crate::Map;
use crate::brush::Brush;
use crate::chance::{Draw, Ratio};
use crate::map::Point;
use crate::sites::Sites;

/// How tunnels are dug.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tunnels {
    pub brush: Brush,
    /// 0 is straight; at 1 a tunnel's middle strays by up to half its length.
    pub wander: Ratio,
    /// The probability of also digging an edge that the tree does not need.
    pub loops: Ratio,
}

impl Tunnels {
    /// A tunnel this short, squared, is dug straight.
    const STRAIGHT: i64 = 36;

    /// Digs tunnels until all the points are joined. This is Kruskal's algorithm, spelt out because
    /// the order of equal edges and the draws for the edges that it rejects decide the map.
    pub(crate) fn join(self, map: &mut Map, rng: &mut ChaCha8Rng, points: Vec<Point>) {
        let Sites { points, edges } = Sites::new(points);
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
        let length = from.squared_distance(to);
        let reach = self.wander.of(512) as i32;
        let stray = rng.between(-reach, reach);
        let middle = Point::new(
            from.x.midpoint(to.x) - (to.y - from.y) * stray / 1024,
            from.y.midpoint(to.y) + (to.x - from.x) * stray / 1024,
        );
        let middle = self.brush.inside(map, middle);
        // Near an edge the middle may be pushed so far that the halves are no shorter.
        let halves = middle.squared_distance(from).max(middle.squared_distance(to));
        if reach == 0 || length <= Self::STRAIGHT || 4 * halves > 3 * length {
            self.brush.stroke(map, from, to);
        } else {
            self.dig(map, rng, from, middle);
            self.dig(map, rng, middle, to);
        }
    }
}
