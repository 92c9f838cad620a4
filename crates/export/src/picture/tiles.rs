//! The map of a whole world: its tiles, and what stands on them.

use std::collections::BTreeMap;

use keyhollow_world::{Dir, KeySet, Pos, Rect, RoomId, RoomMap, ThingKind, Tile, World};

use super::canvas::{Canvas, around, mix};
use super::chart::{Chart, Gate, Mark, Tolls};
use super::palette::{DANGER, HORIZON, INK, NIGHT, PLATFORM, Tones, WATER, ZENITH};
use super::sign::Sign;
use super::view::View;

/// How far a gate's badge stands from its opening, so that the opening stays in sight.
const CLEARANCE: i32 = 4;
/// The widest gap in the ground that is a shaft, and not a valley.
const SHAFT: usize = 8;

pub(super) fn chart(world: &World, rooms: &RoomMap) -> Chart {
    let mut chart = Chart { size: world.tiles.bounds().size(), ..Chart::default() };
    for (id, room) in world.layout.rooms() {
        let first = room.cells.iter().min_by_key(|cell| (cell.y, cell.x));
        let block = first.map_or(rooms.bounds(id), |cell| cell.tiles(world.cell_size));
        chart
            .rooms
            .push((if first.is_some() { block.min } else { block.centre() }, block.centre()));
    }
    let mut tolls = Tolls::of(&world.layout);
    for thing in &world.things {
        let Some(sign) = Sign::of(thing.kind) else { continue };
        let ThingKind::Teleporter { to, needs } = thing.kind else {
            chart.mark(thing.at, sign);
            continue;
        };
        chart.marks.push(Mark { at: thing.at, sign, needs });
        chart.hops.extend(to.map(|to| (thing.at, to)));
        // The teleporter's own badge shows this passage, even between rooms that adjoin.
        let pair = to.and_then(|to| rooms.room_at(to)).map(|to| (thing.room, to));
        if let Some(all) = pair.and_then(|pair| tolls.0.get_mut(&pair))
            && let Some(index) = all.iter().position(|&other| other == needs)
        {
            all.remove(index);
        }
    }
    let mut shown = vec![KeySet::EMPTY; world.layout.room_count()];
    for ((from, to), (at, dir)) in openings(world, rooms) {
        let (dx, dy) = if dir.is_horizontal() { (0, -CLEARANCE) } else { (-CLEARANCE, 0) };
        let beside = Rect::spanning(at.offset(dx, dy), at.step(dir).offset(dx, dy));
        if let Some(gate) = tolls.gate(from, to, beside, dir) {
            let keys = gate.forward.unwrap_or_default() | gate.back.unwrap_or_default();
            [from, to].iter().for_each(|room| shown[room.index()] |= keys);
            chart.gates.push(gate);
        }
    }
    // What is left are doors that no passage accounts for, such as those before treasure.
    for (index, tiles, door) in world.doors() {
        let needs = door.keys() - shown[world.things[index].room.index()];
        let at = around(Pos::new(tiles.centre().x, tiles.min.y - CLEARANCE), 0);
        chart.gates.push(Gate { at, dir: Dir::East, forward: Some(needs), back: Some(needs) });
    }
    chart
}

/// For each two rooms that meet, the first open tile of one that borders an open tile of the other.
fn openings(world: &World, rooms: &RoomMap) -> BTreeMap<(RoomId, RoomId), (Pos, Dir)> {
    let room = |at| (world.tiles.tile(at) != Tile::Solid).then(|| rooms.room_at(at)).flatten();
    let mut openings = BTreeMap::new();
    for at in world.tiles.bounds().tiles() {
        let Some(here) = room(at) else { continue };
        for dir in [Dir::East, Dir::South] {
            if let Some(there) = room(at.step(dir)).filter(|&there| there != here)
                && !openings.contains_key(&(there, here))
            {
                openings.entry((here, there)).or_insert((at, dir));
            }
        }
    }
    openings
}

pub(super) fn paint(canvas: &mut Canvas, view: View, world: &World, rooms: &RoomMap) {
    let painter = Painter::new(world, rooms, view);
    let last = world.tiles.bounds().max;
    for y in (0..=last.y).step_by(view.tiles as usize) {
        for x in (0..=last.x).step_by(view.tiles as usize) {
            painter.tile(canvas, Pos::new(x, y));
        }
    }
    for (_, tiles, door) in world.doors() {
        let emblem = door.keys().iter().last().map(|key| world.layout.keys.emblem(key));
        canvas.fill(view.block(tiles), emblem.map_or(INK, |emblem| emblem.colour()));
    }
}

struct Painter<'a> {
    world: &'a World,
    rooms: &'a RoomMap,
    view: View,
    tones: Vec<Tones>,
    has_sky: Vec<bool>,
    /// By column: the row below which the daylight fades.
    horizon: Vec<i32>,
}

impl<'a> Painter<'a> {
    fn new(world: &'a World, rooms: &'a RoomMap, view: View) -> Self {
        let tones = world.layout.rooms().map(|(_, room)| Tones::of(room.biome)).collect();
        let has_sky = world.layout.rooms().map(|(id, _)| world.is_open_to_sky(id)).collect();
        let last = world.tiles.bounds().max;
        let ground = |x| (0..).find(|&y| world.tiles.tile(Pos::new(x, y)) == Tile::Solid);
        let ground: Vec<_> = (0..=last.x).filter_map(ground).collect();
        // A shaft is lit only as far down as the ground on either side of it.
        let rim = |side: &[i32]| side.iter().copied().filter(|&y| y > 0).min().unwrap_or_default();
        let horizon = (0..ground.len()).map(|x| {
            let (left, right) = (x.saturating_sub(SHAFT), (x + SHAFT).min(ground.len() - 1));
            rim(&ground[left..=x]).max(rim(&ground[x..=right]))
        });
        Self { world, rooms, view, tones, has_sky, horizon: horizon.collect() }
    }

    fn tile(&self, canvas: &mut Canvas, at: Pos) {
        let (tiles, block) = (&self.world.tiles, self.view.tile(at));
        let room = self.rooms.room_at(at);
        let is_open = |dir| tiles.tile(at.step(dir)) != Tile::Solid;
        let top = |rows: i32| Rect { max: Pos::new(block.max.x, block.min.y + rows - 1), ..block };
        let side = self.view.pixels;
        if tiles[at] == Tile::Solid {
            // The rock round a chamber belongs to no room, and takes the tones of the one it faces.
            let facing = Dir::ALL.into_iter().find(|&dir| is_open(dir));
            let owner = room.or_else(|| self.rooms.room_at(at.step(facing?)));
            let Some(tones) = owner.map(|room| self.tones[room.index()]) else { return };
            canvas.fill(block, if facing.is_some() { tones.wall } else { tones.rock });
            if tiles.tile(at.step(Dir::North)) == Tile::Air {
                canvas.fill(top((side + 1) / 3), tones.floor);
            }
        } else {
            let air = match room {
                Some(room) if !self.has_sky[room.index()] => self.tones[room.index()].air,
                Some(room) => {
                    let sky = mix(ZENITH, HORIZON, at.y * 100 / self.world.cell_size.height);
                    let depth = at.y - self.horizon[at.x as usize];
                    mix(sky, self.tones[room.index()].air, depth * 20)
                }
                None => mix(NIGHT, INK, 12),
            };
            canvas.fill(block, air);
        }
        match tiles[at] {
            Tile::Water => {
                canvas.wash(block, WATER, 75);
                if tiles.tile(at.step(Dir::North)) == Tile::Air {
                    canvas.wash(top(side / 4), INK, 55);
                }
            }
            Tile::Platform => canvas.fill(top((side + 1) / 2), PLATFORM),
            Tile::Hazard => spike(canvas, block),
            Tile::Solid | Tile::Air => {}
        }
        if room.is_some_and(|room| !self.world.layout[room].cells.is_empty()) && side > 1 {
            self.border(canvas, at, block);
        }
    }

    fn border(&self, canvas: &mut Canvas, at: Pos, block: Rect) {
        let (top_right, bottom_left) =
            (Pos::new(block.max.x, block.min.y), Pos::new(block.min.x, block.max.y));
        for (dir, from, to) in [
            (Dir::North, block.min, top_right),
            (Dir::West, block.min, bottom_left),
            (Dir::East, top_right, block.max),
            (Dir::South, bottom_left, block.max),
        ] {
            if self.rooms.room_at(at.step(dir)) != self.rooms.room_at(at) {
                canvas.wash(Rect::spanning(from, to), INK, 13);
            }
        }
    }
}

pub(super) fn spike(canvas: &mut Canvas, block: Rect) {
    let side = block.size().width;
    for row in 0..side {
        let (inset, y) = (row / 2, block.max.y - row);
        let ends = (Pos::new(block.min.x + inset, y), Pos::new(block.max.x - inset, y));
        canvas.fill(Rect::spanning(ends.0, ends.1), DANGER);
    }
}
