//! Doors, in the colours and with the symbols of the keys that open them.

use keyhollow_world::{Dir, Emblem, Size};

use super::canvas::LetterCanvas;
use super::palette::{Palette, SPRITES};
use super::sheet::SPRITE_SHEET;
use super::symbol::{ColouredSymbol, IRON, MEDALLION_SIDE, SYMBOL_SIDE};
use super::{Picture, TILE};

/// The longest side of a door or barrier, in tiles.
const SIDE_LIMIT: i32 = 256;
/// The pixels at each edge of the drawing `door` that are not repeated to make it larger.
const FRAME_WIDTH: i32 = 7;
/// The least distance from one plate to the next, at which their borders overlap.
const PLATE_PITCH: i32 = SYMBOL_SIDE + 1;

/// The width and height in pixels of a door or barrier, with each side kept within 1 to 256 tiles.
pub(super) fn door_pixels(size: Size) -> (i32, i32) {
    (size.width.clamp(1, SIDE_LIMIT) * TILE, size.height.clamp(1, SIDE_LIMIT) * TILE)
}

/// The size of a door in pixels, measured so that one drawing serves in a wall and in a floor.
/// The player passes across its thickness.
#[derive(Clone, Copy)]
struct DoorShape {
    is_upright: bool,
    thickness: i32,
    length: i32,
}

impl DoorShape {
    /// Turns (across, along) into (x, y), and also back.
    fn oriented(self, first: i32, second: i32) -> (i32, i32) {
        if self.is_upright { (first, second) } else { (second, first) }
    }
}

/// A door. `ways` lists each direction of travel that can ever pass, with the emblems it needs.
///
/// Unless the door is the same both ways, each way's emblems follow an arrow. A tile has room for
/// four symbols; if there are more, the last is a plus sign. Sides are kept within 1 to 256 tiles.
pub fn door(size: Size, ways: &[(Dir, &[Emblem])]) -> Picture {
    door_of(IRON, size, ways)
}

/// The door of a quick way back, which opens to travel in one direction. It is teal, like all that
/// helps, and has a row of arrows.
pub fn shortcut_door(size: Size, way: Dir) -> Picture {
    let teal = SPRITES.rgb(b'c');
    let mut picture = door_of(teal, size, &[(way, &[])]);
    let (width, height) = door_pixels(size);
    let (thickness, length) = if way.is_horizontal() { (width, height) } else { (height, width) };
    if thickness < 2 * TILE {
        let arrows =
            (0..length / TILE).map(|_| ColouredSymbol::arrow(way).coloured(teal)).collect();
        let shape = DoorShape { is_upright: way.is_horizontal(), thickness, length };
        draw_plates(&mut picture, shape, arrows);
    }
    picture
}

/// A door that has the colour `plain` on each side where it takes no key.
fn door_of(plain: [u8; 3], size: Size, ways: &[(Dir, &[Emblem])]) -> Picture {
    let (width, height) = door_pixels(size);
    let is_upright = ways.first().map_or(height >= width, |(dir, _)| dir.is_horizontal());
    let (thickness, length) = if is_upright { (width, height) } else { (height, width) };
    let shape = DoorShape { is_upright, thickness, length };

    // Each half takes the colours of the way that enters by it, in bands along its length.
    let halves =
        [[Dir::East, Dir::South], [Dir::West, Dir::North]].map(|dirs| palettes(plain, ways, dirs));
    let slab = slab(shape);
    let mut picture = Picture::from_fn(width as u32, height as u32, |x, y| {
        let (across, along) = shape.oriented(x, y);
        let bands = &halves[(across * 2 / thickness) as usize];
        bands[along as usize * bands.len() / length as usize].rgba(slab.get(across, along))
    });

    let symbols = symbols(ways);
    if thickness >= 2 * TILE && symbols.len() as i32 * MEDALLION_SIDE <= length {
        draw_medallions(&mut picture, shape, &symbols);
    } else {
        draw_plates(&mut picture, shape, symbols);
    }
    picture
}

/// A palette for each key of the first way that goes in one of `dirs`, or else a `plain` one.
fn palettes(plain: [u8; 3], ways: &[(Dir, &[Emblem])], dirs: [Dir; 2]) -> Vec<Palette> {
    match ways.iter().find(|(dir, _)| dirs.contains(dir)) {
        None | Some((_, [])) => vec![SPRITES.tinted(plain)],
        Some((_, emblems)) => emblems.iter().map(|it| SPRITES.tinted(it.colour())).collect(),
    }
}

/// The bare door, upright: the drawing's frame, with its middle repeated to fit.
fn slab(DoorShape { thickness, length, .. }: DoorShape) -> LetterCanvas {
    let drawing = SPRITE_SHEET.still("door");
    let in_drawing = |at: i32, side: i32, drawn_side: i32| {
        if at < FRAME_WIDTH {
            at
        } else if at >= side - FRAME_WIDTH {
            drawn_side - (side - at)
        } else {
            FRAME_WIDTH + (at - FRAME_WIDTH) % (drawn_side - 2 * FRAME_WIDTH)
        }
    };
    LetterCanvas::from_fn(thickness, length, |x, y| {
        drawing.get(in_drawing(x, thickness, drawing.width), in_drawing(y, length, drawing.height))
    })
}

/// The emblems once if every way needs the same, or else each way's arrow and emblems.
fn symbols(ways: &[(Dir, &[Emblem])]) -> Vec<ColouredSymbol> {
    if let [(_, first), _, ..] = ways
        && ways.iter().all(|(_, emblems)| emblems == first)
    {
        return first.iter().copied().map(ColouredSymbol::emblem).collect();
    }
    let mut symbols = Vec::new();
    for &(dir, emblems) in ways {
        symbols.push(ColouredSymbol::arrow(dir));
        symbols.extend(emblems.iter().copied().map(ColouredSymbol::emblem));
    }
    symbols
}

/// Draws symbols large, in one line along the middle of the door.
fn draw_medallions(door: &mut Picture, shape: DoorShape, symbols: &[ColouredSymbol]) {
    let across = (shape.thickness - MEDALLION_SIDE) / 2;
    let start = (shape.length - symbols.len() as i32 * MEDALLION_SIDE) / 2;
    for (index, symbol) in (0..).zip(symbols) {
        let (x, y) = shape.oriented(across, start + index * MEDALLION_SIDE);
        door.draw(&symbol.medallion(), x, y);
    }
}

/// Draws symbols small, in as many lines along the door as they need.
fn draw_plates(door: &mut Picture, shape: DoorShape, mut symbols: Vec<ColouredSymbol>) {
    let DoorShape { thickness, length, .. } = shape;
    let capacity = (thickness / PLATE_PITCH * (length / PLATE_PITCH)) as usize;
    if symbols.len() > capacity {
        symbols.truncate(capacity - 1);
        symbols.push(ColouredSymbol::plus());
    }
    let count = symbols.len() as i32;
    let per_line = count.min(length / PLATE_PITCH).max(1);
    let lines = (count + per_line - 1) / per_line;
    // Plates stand a little apart if there is room.
    let pitch = (length / per_line).min(PLATE_PITCH + 2);
    let first_across = (thickness - lines * PLATE_PITCH) / 2;
    let first_along = (length - (per_line - 1) * pitch - PLATE_PITCH) / 2;
    for (index, symbol) in (0..).zip(&symbols) {
        let across = first_across + index / per_line * PLATE_PITCH;
        let (x, y) = shape.oriented(across, first_along + index % per_line * pitch);
        door.draw(&symbol.plate(), x - 1, y - 1);
    }
}
