//! Keys and the doors that they open, in the colour and with the symbol of an emblem.

use keyhollow_world::{Dir, Emblem, Size};

use super::canvas::Canvas;
use super::palette::{CLEAR, SPRITES};
use super::sheet::SHEET;
use super::{Animation, Picture, TILE};

const SYMBOL: i32 = Emblem::SIDE as i32;
/// The longest side of a door or barrier, in tiles.
const SIDE_LIMIT: i32 = 256;
/// The side of the drawing `medallion`.
const MEDALLION: i32 = 22;
/// The tint of a door that needs no key.
const IRON: [u8; 3] = [0x9a, 0xa0, 0xbc];

fn symbol(emblem: Emblem, ink: u8) -> Canvas {
    let covers = |x, y| emblem.covers(x as usize, y as usize);
    Canvas::from_fn(SYMBOL, SYMBOL, |x, y| if covers(x, y) { ink } else { CLEAR })
}

/// A drawing in an emblem's colour, with the symbol's top left where the drawing has a `*`.
fn bearing(name: &str, emblem: Emblem, ground: u8, ink: u8) -> Animation {
    let (drawing, palette) = (SHEET.drawing(name), SPRITES.tinted(emblem.colour()));
    let frames = drawing.frames.iter().map(|frame| {
        let mut marked = frame.clone();
        for (x, y) in (0..frame.height).flat_map(|y| (0..frame.width).map(move |x| (x, y))) {
            if frame.get(x, y) == b'*' {
                marked.set(x, y, ground);
                marked.stamp(&symbol(emblem, ink), x, y);
            }
        }
        marked.paint(&palette)
    });
    Animation { frames: frames.collect(), ..drawing.animation(&palette) }
}

/// A key with the emblem in its bow.
pub fn key(emblem: Emblem) -> Animation {
    bearing("key", emblem, b'k', b'9')
}

/// An ability: a winged orb with the emblem inside.
pub fn orb(emblem: Emblem) -> Animation {
    bearing("orb", emblem, b'6', b'w')
}

/// The symbol in its colour on a dark plate of 9 by 9 pixels.
pub fn badge(emblem: Emblem) -> Picture {
    Mark::of(emblem).plate()
}

/// A symbol or an arrow, and its colour.
struct Mark(Canvas, [u8; 3]);

impl Mark {
    fn of(emblem: Emblem) -> Self {
        Self(symbol(emblem, b'8'), emblem.colour())
    }

    fn sign(frame: usize) -> Self {
        Self(SHEET.drawing("signs").frames[frame].clone(), IRON)
    }

    fn plate(&self) -> Picture {
        self.set_in("plate", &self.0)
    }

    /// Twice as large, and lit from above.
    fn medallion(&self) -> Picture {
        let large = Canvas::from_fn(2 * SYMBOL, 2 * SYMBOL, |x, y| self.0.get(x / 2, y / 2));
        let lit = large.redrawn(|x, y, ink| match ink {
            b'8' if !large.covers(x, y - 1) => b'9',
            b'8' if !large.covers(x, y + 1) => b'7',
            _ => ink,
        });
        self.set_in("medallion", &lit)
    }

    fn set_in(&self, name: &str, mark: &Canvas) -> Picture {
        let mut ground = SHEET.still(name).clone();
        let margin = (ground.width - mark.width) / 2;
        ground.stamp(mark, margin, margin);
        ground.paint(&SPRITES.tinted(self.1))
    }
}

/// The width and height in pixels of a gate, with each side kept within 1 to 256 tiles.
pub(super) fn gate_pixels(size: Size) -> (i32, i32) {
    (size.width.clamp(1, SIDE_LIMIT) * TILE, size.height.clamp(1, SIDE_LIMIT) * TILE)
}

/// A door. `ways` lists each direction of travel that can ever pass, with the emblems it needs.
///
/// Unless the door is the same both ways, each way's emblems follow an arrow. A tile has room for
/// four marks; if there are more, the last is a plus sign. Sides are kept within 1 to 256 tiles.
pub fn door(size: Size, ways: &[(Dir, &[Emblem])]) -> Picture {
    let (width, height) = gate_pixels(size);
    let upright = ways.first().map_or(height >= width, |way| way.0.is_horizontal());
    let (thickness, length) = if upright { (width, height) } else { (height, width) };
    let slab = slab(thickness, length);
    // Each half takes the colours of the way that enters by it, in bands along its length.
    let tints = |entering: [Dir; 2]| {
        let way = ways.iter().find(|way| entering.contains(&way.0));
        let colours: Vec<_> = way.iter().flat_map(|way| way.1).map(|e| e.colour()).collect();
        let colours = if colours.is_empty() { vec![IRON] } else { colours };
        colours.into_iter().map(|colour| SPRITES.tinted(colour)).collect::<Vec<_>>()
    };
    let halves = [tints([Dir::East, Dir::South]), tints([Dir::West, Dir::North])];
    let mut picture = Picture::from_fn(width as u32, height as u32, |x, y| {
        let (across, along) = if upright { (x, y) } else { (y, x) };
        let half = &halves[(across * 2 / thickness) as usize];
        half[along as usize * half.len() / length as usize].rgba(slab.get(across, along))
    });
    let marks = marks(ways);
    let count = marks.len() as i32;
    if thickness < 2 * TILE || count * MEDALLION > length {
        lay_out(&mut picture, marks, upright);
        return picture;
    }
    for (mark, index) in marks.iter().zip(0..) {
        let (across, along) =
            ((thickness - MEDALLION) / 2, (length - count * MEDALLION) / 2 + index * MEDALLION);
        let (x, y) = if upright { (across, along) } else { (along, across) };
        picture.draw(&mark.medallion(), x, y);
    }
    picture
}

/// An upright door: the drawing's ends and sides, with its middle repeated to fit.
fn slab(thickness: i32, length: i32) -> Canvas {
    const FRAME: i32 = 7;
    let drawing = SHEET.still("door");
    let fit = |at: i32, side: i32, drawn: i32| match at {
        ..FRAME => at,
        _ if at >= side - FRAME => drawn - (side - at),
        _ => FRAME + (at - FRAME) % (drawn - 2 * FRAME),
    };
    Canvas::from_fn(thickness, length, |x, y| {
        drawing.get(fit(x, thickness, drawing.width), fit(y, length, drawing.height))
    })
}

fn marks(ways: &[(Dir, &[Emblem])]) -> Vec<Mark> {
    let badges = |emblems: &[Emblem]| emblems.iter().copied().map(Mark::of).collect::<Vec<_>>();
    match ways {
        [first, _, ..] if ways.iter().all(|way| way.1 == first.1) => badges(first.1),
        _ => ways
            .iter()
            .flat_map(|way| [vec![Mark::sign(way.0 as usize)], badges(way.1)])
            .flatten()
            .collect(),
    }
}

/// Sets marks in one line along the door, or in as many as they need.
fn lay_out(door: &mut Picture, mut marks: Vec<Mark>, upright: bool) {
    const PITCH: i32 = SYMBOL + 1;
    const MORE: usize = 4;
    let (width, height) = (door.width() as i32, door.height() as i32);
    let (thickness, length) = if upright { (width, height) } else { (height, width) };
    let room = (thickness / PITCH * (length / PITCH)) as usize;
    if marks.len() > room {
        marks.truncate(room - 1);
        marks.push(Mark::sign(MORE));
    }
    let in_line = marks.len().min((length / PITCH) as usize).max(1);
    let lines = marks.len().div_ceil(in_line) as i32;
    let pitch = (length / in_line as i32).min(PITCH + 2);
    for (index, mark) in marks.iter().enumerate() {
        let across = (thickness - lines * PITCH) / 2 + (index / in_line) as i32 * PITCH;
        let along =
            (length - (in_line as i32 - 1) * pitch - PITCH) / 2 + (index % in_line) as i32 * pitch;
        let (x, y) = if upright { (across, along) } else { (along, across) };
        door.draw(&mark.plate(), x - 1, y - 1);
    }
}
