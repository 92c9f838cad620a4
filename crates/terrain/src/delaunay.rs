//! Points spread over a map, and their Delaunay triangulation.

use rand::rngs::ChaCha8Rng;
use spade::{DelaunayTriangulation, Point2, Triangulation};

use crate::Map;
use crate::map::Point;
use crate::random::RandomDraws;

/// Distinct points, and which of them are neighbours.
pub(crate) struct Delaunay {
    pub points: Vec<Point>,
    /// The Delaunay edges as pairs of indices, shortest first.
    pub edges: Vec<(usize, usize)>,
}

impl Delaunay {
    pub(crate) fn new(mut points: Vec<Point>) -> Self {
        points.sort_unstable();
        points.dedup();
        // Small whole numbers are exact in f64 and spade's predicates are exact, so the result
        // is the same on every platform.
        let vertices = points.iter().map(|at| Point2::new(at.x.into(), at.y.into())).collect();
        let mesh = DelaunayTriangulation::<Point2<f64>>::bulk_load_stable(vertices)
            .expect("a cell's coordinates are finite and small");
        let mut edges: Vec<_> = mesh
            .undirected_edges()
            .map(|edge| edge.vertices().map(|vertex| vertex.index()))
            .map(|[a, b]| (a.min(b), a.max(b)))
            .collect();
        edges.sort_unstable_by_key(|&(a, b)| (points[a].squared_distance(points[b]), a, b));
        Self { points, edges }
    }
}

/// One random point in each of `count` boxes that tile the map. Wholly random points would clump,
/// and give slivers for regions.
pub(crate) fn scatter(map: &Map, rng: &mut ChaCha8Rng, count: u32) -> Vec<Point> {
    let (width, height) = (map.width() as u64, map.height() as u64);
    let count = u64::from(count.min(map.area()));
    // The boxes lie in horizontal bands, as many as make them about square.
    let bands = (4 * count * height / width).isqrt().div_ceil(2).clamp(1, count.clamp(1, height));
    let mut within = |part: u64, parts: u64, side: u64| {
        let (low, end) = (part * side / parts, (part + 1) * side / parts);
        (low + u64::from(rng.below((end - low) as u32))) as i32
    };
    let mut points = Vec::new();
    for band in 0..bands {
        let boxes = (band + 1) * count / bands - band * count / bands;
        for column in 0..boxes {
            points.push(Point::new(within(column, boxes, width), within(band, bands, height)));
        }
    }
    points
}
