//! Paints the tiles, doors and devices of a world.

use keyhollow_world::{Dir, Pos, Rect, RoomId, RoomMap, Tile, World};

use super::canvas::{Colour, RgbCanvas, mix};
use super::palette::{BACKGROUND, BiomeColours, FOREGROUND, PLATFORM, SKY_BOTTOM, SKY_TOP, WATER};
use super::projection::Projection;
use super::{devices, hazards};

/// The widest gap in the ground that is a shaft, and not a valley, in tiles.
const SHAFT_WIDTH: usize = 8;
/// How much of the daylight is lost with each tile under the horizon.
const DAYLIGHT_FADE_PERCENT: i32 = 20;

/// Paints a block of the tiles, and every door and device that the canvas has room for.
pub(super) fn paint(
    canvas: &mut RgbCanvas,
    projection: Projection,
    world: &World,
    rooms: &RoomMap,
    tiles: Rect,
) {
    let painter = TilePainter::new(world, rooms, projection);
    for y in (tiles.min.y..=tiles.max.y).step_by(projection.tiles as usize) {
        for x in (tiles.min.x..=tiles.max.x).step_by(projection.tiles as usize) {
            painter.tile(canvas, Pos::new(x, y));
        }
    }
    for (_, tiles, door) in world.doors() {
        let emblem = door.keys().iter().last().map(|key| world.layout.keys.emblem(key));
        canvas.fill(projection.block(tiles), emblem.map_or(FOREGROUND, |emblem| emblem.colour()));
    }
    devices::paint(canvas, projection, world);
}

struct TilePainter<'a> {
    world: &'a World,
    rooms: &'a RoomMap,
    projection: Projection,
    /// By room.
    colours: Vec<BiomeColours>,
    /// By room.
    has_sky: Vec<bool>,
    /// By column: the row below which the daylight fades.
    horizon: Vec<i32>,
}

impl<'a> TilePainter<'a> {
    fn new(world: &'a World, rooms: &'a RoomMap, projection: Projection) -> Self {
        let colours = world.layout.rooms().map(|(_, room)| BiomeColours::of(room.biome)).collect();
        let has_sky = world.layout.rooms().map(|(id, _)| world.is_open_to_sky(id)).collect();
        let last = world.tiles.bounds().max;
        let ground = |x| (0..).find(|&y| world.tiles.tile(Pos::new(x, y)).blocks());
        let ground: Vec<_> = (0..=last.x).filter_map(ground).collect();
        // A shaft is lit only as far down as the ground on either side of it.
        let rim = |side: &[i32]| side.iter().copied().filter(|&y| y > 0).min().unwrap_or_default();
        let horizon = (0..ground.len()).map(|x| {
            let (left, right) =
                (x.saturating_sub(SHAFT_WIDTH), (x + SHAFT_WIDTH).min(ground.len() - 1));
            rim(&ground[left..=x]).max(rim(&ground[x..=right]))
        });
        Self { world, rooms, projection, colours, has_sky, horizon: horizon.collect() }
    }

    fn tile(&self, canvas: &mut RgbCanvas, at: Pos) {
        let block = self.projection.tile(at);
        let side = self.projection.pixels;
        let room = self.rooms.room_at(at);
        let is_under_air = self.world.tiles.tile(at.step(Dir::North)) == Tile::Air;
        let top = |rows: i32| Rect { max: Pos::new(block.max.x, block.min.y + rows - 1), ..block };
        match self.world.tiles[at] {
            Tile::Solid => {
                let is_open = |&next: &Pos| !self.world.tiles.tile(next).blocks();
                let open_neighbour = at.neighbours().into_iter().find(is_open);
                // Rock round a chamber is in no room, and takes the colours of the one it faces.
                let owner = room.or_else(|| self.rooms.room_at(open_neighbour?));
                let Some(colours) = owner.map(|room| self.colours[room.index()]) else { return };
                canvas.fill(
                    block,
                    if open_neighbour.is_some() { colours.wall } else { colours.rock },
                );
                if is_under_air {
                    canvas.fill(top((side + 1) / 3), colours.floor);
                }
            }
            Tile::Air => canvas.fill(block, self.air_colour(room, at)),
            Tile::Water => {
                canvas.fill(block, self.air_colour(room, at));
                canvas.blend(block, WATER, 75);
                if is_under_air {
                    canvas.blend(top(side / 4), FOREGROUND, 55);
                }
            }
            Tile::Platform => {
                canvas.fill(block, self.air_colour(room, at));
                canvas.fill(top((side + 1) / 2), PLATFORM);
            }
            Tile::Hazard => {
                canvas.fill(block, self.air_colour(room, at));
                if let Some(shape) = self.world.hazard_shape(at) {
                    hazards::draw(canvas, block, shape);
                }
            }
        }
        if room.is_some_and(|room| !self.world.layout[room].cells.is_empty()) && side > 1 {
            self.room_border(canvas, at, block);
        }
    }

    /// The colour behind an open tile: its biome's, or the sky fading into that.
    fn air_colour(&self, room: Option<RoomId>, at: Pos) -> Colour {
        let Some(room) = room else { return mix(BACKGROUND, FOREGROUND, 12) };
        let underground = self.colours[room.index()].air;
        if !self.has_sky[room.index()] {
            return underground;
        }
        let sky = mix(SKY_TOP, SKY_BOTTOM, at.y * 100 / self.world.cell_size.height);
        let depth = at.y - self.horizon[at.x as usize];
        mix(sky, underground, depth * DAYLIGHT_FADE_PERCENT)
    }

    /// Draws a faint line along each side of a tile that faces another room.
    fn room_border(&self, canvas: &mut RgbCanvas, at: Pos, block: Rect) {
        let (top_right, bottom_left) =
            (Pos::new(block.max.x, block.min.y), Pos::new(block.min.x, block.max.y));
        for (dir, from, to) in [
            (Dir::North, block.min, top_right),
            (Dir::West, block.min, bottom_left),
            (Dir::East, top_right, block.max),
            (Dir::South, bottom_left, block.max),
        ] {
            if self.rooms.room_at(at.step(dir)) != self.rooms.room_at(at) {
                canvas.blend(Rect::spanning(from, to), FOREGROUND, 13);
            }
        }
    }
}
