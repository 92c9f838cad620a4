//! Voronoi regions: each cell belongs to its nearest site.

use rand::rngs::ChaCha8Rng;

use crate::delaunay::Delaunay;
use crate::map::Point;
use crate::random::{RandomDraws, Ratio};
use crate::{Flag, Map};

/// Overwrites a share of the regions, but for a seam `gap` cells wide along their boundaries.
pub(crate) fn paint(
    map: &mut Map,
    rng: &mut ChaCha8Rng,
    sites: &Delaunay,
    flag: Flag,
    share: Ratio,
    gap: i32,
) {
    let Delaunay { points, edges } = sites;
    if points.is_empty() {
        return;
    }
    let mut neighbours = vec![Vec::new(); points.len()];
    for &(a, b) in edges {
        neighbours[a].push(b);
        neighbours[b].push(a);
    }
    let chosen = choose(rng, points.len() as u32, share);

    // In a Delaunay triangulation, stepping to a nearer neighbour always ends at the nearest site,
    // and from the site of the cell before it seldom takes a step at all.
    let nearest = |mut site: usize, at: Point| {
        let distance = |site: usize| points[site].squared_distance(at);
        while let Some(&next) = neighbours[site].iter().find(|&&n| distance(n) < distance(site)) {
            site = next;
        }
        site
    };
    let on_seam = |site: usize, at: Point| {
        neighbours[site].iter().any(|&other| {
            // The cell is lead / (2 * sqrt(apart)) from the boundary, and half the gap is on its side.
            let lead = points[other].squared_distance(at) - points[site].squared_distance(at);
            let apart = points[site].squared_distance(points[other]);
            i128::from(lead).pow(2) < i128::from(gap).pow(2) * i128::from(apart)
        })
    };
    let mut first_in_row = 0;
    for y in 0..map.height() {
        first_in_row = nearest(first_in_row, Point::new(0, y));
        let mut site = first_in_row;
        for (x, cell) in (0..).zip(map.row_mut(y)) {
            site = nearest(site, Point::new(x, y));
            if chosen[site] && !on_seam(site, Point::new(x, y)) {
                *cell = flag;
            }
        }
    }
}

/// Marks exactly a share of `count` things, each as likely as any other.
fn choose(rng: &mut ChaCha8Rng, count: u32, share: Ratio) -> Vec<bool> {
    let mut wanted = share.of(count);
    let choose_next = |seen| {
        let chosen = rng.below(count - seen) < wanted;
        wanted -= u32::from(chosen);
        chosen
    };
    (0..count).map(choose_next).collect()
}
