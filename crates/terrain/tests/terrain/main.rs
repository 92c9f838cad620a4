//! What each script word makes of a map.

mod automata_and_tunnels;
mod fill_and_relief;
mod scripts;
mod walks_and_miners;
mod water;

use std::collections::BTreeSet;

use keyhollow_terrain::{Flag, Map, Remark, Script};
use rand::SeedableRng;
use rand::rngs::ChaCha8Rng;

/// The characters of the flags 0 to 4 in a drawing.
const SYMBOLS: &str = ".#%~w";

type Cell = (i32, i32);

fn apply(map: &mut Map, source: &str, seed: u64) -> Vec<Remark> {
    let script = Script::parse(source).unwrap_or_else(|error| panic!("{source}: {error}"));
    script.run(map, &mut ChaCha8Rng::seed_from_u64(seed)).unwrap()
}

fn made(width: i32, height: i32, source: &str, seed: u64) -> Map {
    let mut map = Map::new(width, height).unwrap();
    apply(&mut map, source, seed);
    map
}

/// A map from a drawing whose rows are parted by white space.
fn drawn(drawing: &str) -> Map {
    let rows: Vec<_> = drawing.split_whitespace().collect();
    let mut map = Map::new(rows[0].len() as i32, rows.len() as i32).unwrap();
    for (y, row) in (0..).zip(rows) {
        for (x, symbol) in (0..).zip(row.chars()) {
            map.set(x, y, Flag(SYMBOLS.find(symbol).unwrap() as u8));
        }
    }
    map
}

fn drawing(map: &Map) -> Vec<String> {
    let symbol = |flag: &Flag| char::from(SYMBOLS.as_bytes()[usize::from(flag.0)]);
    map.rows().map(|row| row.iter().map(symbol).collect()).collect()
}

#[track_caller]
fn assert_turns(before: &str, source: &str, after: &str) {
    let mut map = drawn(before);
    apply(&mut map, source, 0);
    assert_eq!(drawing(&map), drawing(&drawn(after)), "{source}");
}

fn cells(map: &Map, flag: Flag) -> BTreeSet<Cell> {
    let all = (0..map.height()).flat_map(|y| (0..map.width()).map(move |x| (x, y)));
    all.filter(|&(x, y)| map.get(x, y) == Some(flag)).collect()
}

/// The groups of cells that connect by their sides, or by their corners too.
fn regions(mut cells: BTreeSet<Cell>, corners: bool) -> Vec<Vec<Cell>> {
    let steps = [(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)];
    let mut regions = Vec::new();
    while let Some(first) = cells.pop_first() {
        let (mut region, mut open) = (Vec::new(), vec![first]);
        while let Some((x, y)) = open.pop() {
            region.push((x, y));
            let around = steps[..if corners { 8 } else { 4 }].iter();
            open.extend(around.filter_map(|(dx, dy)| cells.take(&(x + dx, y + dy))));
        }
        regions.push(region);
    }
    regions
}

fn touches_edge(map: &Map, flag: Flag) -> bool {
    let on_edge =
        |&(x, y): &Cell| x == 0 || y == 0 || x == map.width() - 1 || y == map.height() - 1;
    cells(map, flag).iter().any(on_edge)
}
