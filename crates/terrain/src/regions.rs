//! Connected regions of one flag, by flood fill.

use crate::map::Point;
use crate::{Flag, Map};

/// Shows `visit` the cells of each region of `flag`. Cells connect by their sides.
fn each_region(map: &Map, flag: Flag, mut visit: impl FnMut(&[Point])) {
    let mut unseen: Vec<bool> = map.cells().iter().map(|&cell| cell == flag).collect();
    let mut region = Vec::new();
    for first in 0..map.area() {
        if !std::mem::take(&mut unseen[first as usize]) {
            continue;
        }
        region.clear();
        region.push(map.point(first));
        let mut done = 0;
        while let Some(&at) = region.get(done) {
            done += 1;
            for next in Point::SIDES.map(|side| at.offset(side)) {
                if map.index(next).is_some_and(|index| std::mem::take(&mut unseen[index])) {
                    region.push(next);
                }
            }
        }
        visit(&region);
    }
}

/// Turns each region of `target` that has at most `size` cells into `flag`.
pub(crate) fn prune(map: &mut Map, flag: Flag, target: Flag, size: u32) {
    each_region(&map.clone(), target, |region| {
        if region.len() <= size as usize {
            region.iter().for_each(|at| map.set(at.x, at.y, flag));
        }
    });
}

/// For each region of `flag`, its cell that is nearest to its centre of mass.
pub(crate) fn centres(map: &Map, flag: Flag) -> Vec<Point> {
    let mut centres = Vec::new();
    each_region(map, flag, |region| {
        let mean = |axis: fn(&Point) -> i32| {
            (region.iter().map(|at| i64::from(axis(at))).sum::<i64>() / region.len() as i64) as i32
        };
        let centre = Point::new(mean(|at| at.x), mean(|at| at.y));
        centres.extend(region.iter().min_by_key(|at| at.squared_distance(centre)));
    });
    centres
}
