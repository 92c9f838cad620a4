//! Dresses a course: raises the roof over its ways towards the biome's shape.
//!
//! A roof is only ever raised straight up, so no new floor appears, and never as far as other air, so
//! no way leads round a phrase.

use keyhollow_world::{AreaKind, DeviceKind, Dir, Grid, Pos, Rect, Thing, ThingKind, Tile};

use super::site::Site;
use crate::carve::canvas::{Protection, RoomCanvas};
use crate::dice::Dice;
use crate::pieces::WALK_ROWS;

/// The most rows that a roof is raised by.
const MOST_ROWS: i32 = 11;
/// The rows of air that every walk is given, if there is room.
const WALK_HEIGHT: i32 = 5;
/// Where the shape has rock, a roof is still raised by up to this many rows, in swells.
const SWELL_ROWS: i32 = 3;
/// A column is raised if the one beside it is this many rows higher.
const STEEPEST: i32 = 3;

pub(super) fn raise(site: &mut Site<'_>, shape: &RoomCanvas, is_rough: bool, dice: &mut Dice) {
    let (bounds, is_kept) = (site.canvas.bounds(), kept_rock(site));
    let swells = swells(bounds.size().width, is_rough, dice);
    let canvas = &mut site.canvas;
    let is_top = |&at: &Pos| {
        canvas.tile(at) == Tile::Air
            && !canvas.protection(at).is_sealed()
            && canvas.is_solid(at.step(Dir::North))
    };
    // The top tile of each column of air, and the row that it is raised to whatever the shape.
    let mut tops: Vec<_> = (bounds.tiles().filter(is_top))
        .map(|at| {
            let height =
                (0..WALK_HEIGHT).take_while(|&it| !canvas.is_solid(at.offset(0, it))).count();
            (at, at.y - (WALK_HEIGHT - height as i32) - swells[(at.x - bounds.min.x) as usize])
        })
        .collect();
    for _ in 0..MOST_ROWS {
        for (top, least) in &mut tops {
            let next = top.step(Dir::North);
            let towers = |side| (0..STEEPEST).all(|up| !canvas.is_solid(next.offset(side, -up)));
            let is_wide = |side| !shape.is_solid(next.offset(side, 0));
            let is_wanted = next.y >= *least
                || !shape.is_solid(next) && (is_wide(-1) || is_wide(1))
                || towers(-1)
                || towers(1);
            if is_wanted && is_kept.get(next) == Some(&false) && opens_nothing_new(canvas, next) {
                canvas.tiles[next] = Tile::Air;
                *top = next;
            }
        }
    }
    // A flue one tile wide looks like a way, and is none.
    for (mut top, _) in tops {
        while canvas.is_free(top) && [-1, 1].iter().all(|&it| canvas.is_solid(top.offset(it, 0))) {
            canvas.tiles[top] = Tile::Solid;
            top = top.step(Dir::South);
        }
    }
}

/// Whether the rock over some air can be dug without meeting any other air.
fn opens_nothing_new(canvas: &RoomCanvas, at: Pos) -> bool {
    let is_same_air = |side| {
        let [above, beside, below] = [-1, 0, 1].map(|dy| !canvas.is_solid(at.offset(side, dy)));
        (!beside || below) && (!above || beside)
    };
    canvas.is_solid(at.step(Dir::North)) && is_same_air(-1) && is_same_air(1)
}

/// The rock that must stay: what is not free, what a hazard, water, a door or a device leans on, what
/// hides a secret, and the roofs of the ways back.
fn kept_rock(site: &Site<'_>) -> Grid<bool> {
    let canvas = &site.canvas;
    let mut is_kept = Grid::filled(canvas.bounds().grown(1), true);
    canvas.bounds().tiles().for_each(|at| is_kept[at] = canvas.protection(at) != Protection::Free);
    let tiles =
        canvas.bounds().tiles().filter(|&at| matches!(canvas.tile(at), Tile::Hazard | Tile::Water));
    let is_ladder = |thing: &Thing| matches!(thing.kind, ThingKind::Device(it) if it.kind == DeviceKind::Ladder);
    let things = canvas.things.iter().map(|&(kind, at)| Thing::new(kind, Default::default(), at));
    let secrets = site.areas.iter().filter(|it| it.kind == AreaKind::FalseWall);
    let roofs = site.tunnels.iter().map(|at| at.offset(0, -WALK_ROWS));
    let blocks = (tiles.chain(roofs).map(|at| Rect::spanning(at, at)))
        .chain(things.filter(|it| it.kind.has_size() && !is_ladder(it)).map(|it| it.tiles()))
        .chain(secrets.map(|it| it.tiles));
    for block in blocks.filter_map(|block| block.grown(1).intersection(canvas.bounds())) {
        block.tiles().for_each(|at| is_kept[at] = true);
    }
    is_kept
}

/// For each column, the rows that its roof swells by: uneven lumps in a cave, and even arches in a
/// built room.
fn swells(columns: i32, is_rough: bool, dice: &mut Dice) -> Vec<i32> {
    let (mut swells, bay) = (Vec::new(), dice.within(7..=11));
    while swells.len() < columns as usize {
        let width = if is_rough { dice.within(4..=11) } else { bay };
        let rows = if is_rough { dice.within(1..=SWELL_ROWS) } else { SWELL_ROWS };
        swells.extend((0..width).map(|column| column.min(width - 1 - column).min(rows)));
    }
    swells
}
