//! Draws each device in its rectangle, with its path or its button.

use keyhollow_world::{Device, DeviceKind, Dir, Pos, Rect, Size, World};

use super::canvas::{Colour, RgbCanvas, mix};
use super::palette::{BACKGROUND, DANGER, FOREGROUND};
use super::projection::Projection;

/// The pixels along a tile of a sample in the legend.
const SAMPLE_SCALE: i32 = 8;

pub(super) fn paint(canvas: &mut RgbCanvas, projection: Projection, world: &World) {
    let mut devices: Vec<_> = world.devices().collect();
    // What fills its rectangle goes under what may stand in it.
    let is_area = |kind| matches!(kind, DeviceKind::Updraft | DeviceKind::Current);
    devices.sort_by_key(|(_, _, device)| !is_area(device.kind));
    for (_, tiles, device) in devices {
        DevicePainter { canvas, projection, tiles, device }.draw();
    }
}

/// Draws a small device of a kind round a pixel, for the legend.
pub(super) fn draw_sample(canvas: &mut RgbCanvas, centre: Pos, kind: DeviceKind) {
    let (width, height) = match kind {
        DeviceKind::Spring | DeviceKind::Hook | DeviceKind::Refill => (1, 1),
        DeviceKind::Crumble | DeviceKind::Mover | DeviceKind::Saw => (3, 1),
        DeviceKind::Ladder | DeviceKind::Ivy | DeviceKind::Jet => (1, 3),
        DeviceKind::Updraft => (2, 3),
        DeviceKind::Current => (3, 2),
        DeviceKind::Switch => (1, 2),
    };
    let mut device = Device::new(kind, Size::new(width, height));
    device.width = 2;
    // A switch's button is two tiles to the left of its blocks.
    let left = if kind == DeviceKind::Switch { 1 } else { -width };
    let origin = centre.offset(left * SAMPLE_SCALE / 2, -height * SAMPLE_SCALE / 2);
    let projection = Projection { origin, pixels: SAMPLE_SCALE, tiles: 1 };
    DevicePainter { canvas, projection, tiles: Rect::new(Pos::default(), device.size), device }
        .draw();
}

const fn colour_of(kind: DeviceKind) -> Colour {
    match kind {
        DeviceKind::Spring => [0xff, 0xe8, 0x40],
        DeviceKind::Crumble => [0xf0, 0x98, 0x60],
        DeviceKind::Mover => [0x70, 0xe0, 0xff],
        DeviceKind::Updraft => [0xf0, 0xfc, 0xff],
        DeviceKind::Ladder => [0xf0, 0xc0, 0x78],
        DeviceKind::Ivy => [0x70, 0xf8, 0x60],
        DeviceKind::Hook => [0xf0, 0xc0, 0xff],
        DeviceKind::Jet => [0xff, 0x88, 0x20],
        DeviceKind::Saw => DANGER,
        DeviceKind::Refill => [0x80, 0xff, 0xc0],
        DeviceKind::Current => [0xb8, 0xe8, 0xff],
        DeviceKind::Switch => [0xff, 0x78, 0xe0],
    }
}

struct DevicePainter<'a> {
    canvas: &'a mut RgbCanvas,
    projection: Projection,
    tiles: Rect,
    device: Device,
}

impl DevicePainter<'_> {
    fn draw(&mut self) {
        match self.device.kind {
            DeviceKind::Spring => self.each_tile(Self::spring),
            DeviceKind::Crumble => self.each_tile(Self::crumble),
            DeviceKind::Mover => self.mover(),
            DeviceKind::Updraft => self.flow(Dir::North),
            DeviceKind::Ladder => self.each_tile(Self::ladder),
            DeviceKind::Ivy => self.each_tile(Self::ivy),
            DeviceKind::Hook => self.hook(),
            DeviceKind::Jet => self.jet(),
            DeviceKind::Saw => self.saw(),
            DeviceKind::Refill => self.refill(),
            DeviceKind::Current => self.flow(self.device.facing),
            DeviceKind::Switch => self.switch(),
        }
    }

    const fn colour(&self) -> Colour {
        colour_of(self.device.kind)
    }

    /// The pixels along a tile.
    const fn side(&self) -> i32 {
        self.projection.pixels
    }

    /// The pixels across a line.
    const fn stroke(&self) -> i32 {
        1 + self.side() / 8
    }

    /// How far a device of one tile reaches from its centre. On a small map it outgrows its tile.
    fn radius(&self) -> i32 {
        (self.side() / 2).max(2 * self.projection.zoom())
    }

    fn centre_of(&self, tile: Pos) -> Pos {
        self.projection.tile(tile).centre()
    }

    /// Calls `draw` with the pixels of each tile.
    fn each_tile(&mut self, draw: fn(&mut Self, Rect)) {
        self.tiles.tiles().for_each(|at| draw(self, self.projection.tile(at)));
    }

    fn outline(&mut self, block: Rect, colour: Colour) {
        for dir in Dir::ALL {
            self.canvas.fill(edge(block, dir, 1), colour);
        }
    }

    /// A plate, and an arrowhead that points up.
    fn spring(&mut self, block: Rect) {
        let (size, plate) = (self.radius(), edge(block, Dir::South, self.stroke()));
        let centre = Pos::new(block.centre().x, plate.min.y - 1 - (size + 1) / 2);
        self.canvas.arrow(centre.step(Dir::North), Dir::North, size + 2, BACKGROUND);
        self.canvas.arrow(centre, Dir::North, size, self.colour());
        self.canvas.fill(plate, self.colour());
    }

    /// A ledge with a crack after each tile.
    fn crumble(&mut self, block: Rect) {
        let ledge = edge(block, Dir::North, self.side() / 2 + 1);
        self.canvas.fill(ledge, self.colour());
        if self.side() > 1 {
            self.canvas.fill(edge(ledge, Dir::East, self.stroke()), BACKGROUND);
        }
    }

    /// The platform where it sets out, its ghost where it turns, and the path between.
    fn mover(&mut self) {
        let (Rect { min, max }, size) = (self.tiles, Size::new(self.device.width, 1));
        let mut columns = [min.x, max.x + 1 - size.width];
        if self.device.facing == Dir::West {
            columns.reverse();
        }
        let [start, end] = [Pos::new(columns[0], min.y), Pos::new(columns[1], max.y)].map(|at| {
            edge(self.projection.block(Rect::new(at, size)), Dir::North, self.side() / 2 + 1)
        });
        self.canvas.dotted_line(start.centre(), end.centre(), 1, self.colour());
        self.outline(end, mix(self.colour(), BACKGROUND, 20));
        self.canvas.fill(start.grown(1), BACKGROUND);
        self.canvas.fill(start, self.colour());
    }

    /// A pale block, with arrowheads that show where it pushes.
    fn flow(&mut self, dir: Dir) {
        let block = self.projection.block(self.tiles);
        self.canvas.blend(block, self.colour(), 22);
        let (pitch, Size { width, height }) = ((2 * self.side()).max(10), block.size());
        let (across, down) = ((width / pitch).max(1), (height / pitch).max(1));
        for Pos { x, y } in Rect::new(Pos::default(), Size::new(across, down)).tiles() {
            let middle =
                |place: i32, count: i32, length: i32| length * (2 * place + 1) / (2 * count);
            let centre = block.min.offset(middle(x, across, width), middle(y, down, height));
            self.canvas.arrow(centre, dir, (self.side() / 2).max(3), self.colour());
        }
    }

    fn ladder(&mut self, block: Rect) {
        self.canvas.blend(block, BACKGROUND, 55);
        for dir in [Dir::North, Dir::East, Dir::West] {
            self.canvas.fill(edge(block, dir, 1 + self.side() / 12), self.colour());
        }
        if self.side() >= 8 {
            let lower_half = edge(block, Dir::South, self.side() / 2);
            self.canvas.fill(edge(lower_half, Dir::North, 1 + self.side() / 12), self.colour());
        }
    }

    /// Two leaves, to the left and to the right, on dark green.
    fn ivy(&mut self, block: Rect) {
        self.canvas.blend(block, mix(self.colour(), BACKGROUND, 65), 80);
        let half = (self.side() + 1) / 2;
        for (row, column) in [(Dir::North, Dir::West), (Dir::South, Dir::East)] {
            let leaf = edge(edge(block, row, half), column, half);
            if half < 4 {
                self.canvas.fill(leaf, self.colour());
            } else {
                self.canvas.rounded_square(leaf.centre(), half / 2, half / 2, self.colour());
            }
        }
    }

    fn disc(&mut self, centre: Pos, radius: i32, colour: Colour) {
        self.canvas.rounded_square(centre, radius, radius, colour);
    }

    /// A ring.
    fn hook(&mut self) {
        let (centre, radius) = (self.centre_of(self.tiles.min), self.radius());
        self.disc(centre, radius + 1, BACKGROUND);
        self.disc(centre, radius, self.colour());
        self.disc(centre, radius / 2, BACKGROUND);
    }

    /// A flame that pales towards a dark nozzle.
    fn jet(&mut self) {
        let (block, back) = (self.projection.block(self.tiles), self.device.facing.opposite());
        let length = if back.is_horizontal() { block.size().width } else { block.size().height };
        self.canvas.blend(block, self.colour(), 85);
        for third in [2, 1] {
            self.canvas.blend(edge(block, back, length * third / 3), [0xff, 0xf0, 0x70], 45);
        }
        self.outline(block, mix(self.colour(), DANGER, 60));
        self.canvas.fill(edge(block, back, self.stroke() + 1), BACKGROUND);
    }

    /// The blade where it sets out, and its path.
    fn saw(&mut self) {
        let Rect { min, max } = self.tiles;
        let path = Rect::spanning(self.centre_of(min), self.centre_of(max));
        self.outline(path, self.colour());
        let x = if self.device.facing == Dir::West { path.max.x } else { path.min.x };
        let (centre, radius) = (Pos::new(x, path.min.y), self.radius());
        for (dx, dy) in [(3, 0), (0, 3), (2, 2), (2, -2)] {
            for sign in [1, -1] {
                let reach = |part: i32| sign * part * (radius + 1) / 3;
                let tooth = centre.offset(reach(dx), reach(dy));
                self.canvas.fill(Rect::spanning(tooth, tooth).grown(self.stroke() / 2), FOREGROUND);
            }
        }
        self.disc(centre, radius - 1, FOREGROUND);
        self.disc(centre, radius / 2, self.colour());
    }

    /// A diamond.
    fn refill(&mut self) {
        let centre = self.centre_of(self.tiles.min);
        for (radius, colour) in [(self.radius() + 1, BACKGROUND), (self.radius(), self.colour())] {
            for row in -radius..=radius {
                let half = radius - row.abs();
                let ends = [-half, half].map(|dx| centre.offset(dx, row));
                self.canvas.fill(Rect::spanning(ends[0], ends[1]), colour);
            }
        }
    }

    /// Blocks, which are hollow if they begin switched off, and a dotted line to their button.
    fn switch(&mut self) {
        let (block, Pos { x, y }) = (self.projection.block(self.tiles), self.device.button);
        let tile = self.projection.tile(self.tiles.min.offset(x, y));
        let button = edge(tile, Dir::South, self.side() / 2 + 1);
        self.canvas.dotted_line(button.centre(), block.centre(), 1, self.colour());
        self.canvas.blend(block, self.colour(), if self.device.is_solid { 80 } else { 15 });
        self.outline(block, self.colour());
        self.canvas.fill(button.grown(1), BACKGROUND);
        self.canvas.fill(button, self.colour());
    }
}

/// The strip of a block of pixels along one of its sides. It is at least one pixel thick.
fn edge(block: Rect, side: Dir, thickness: i32) -> Rect {
    let (Rect { mut min, mut max }, inward) = (block, (thickness - 1).max(0));
    match side {
        Dir::North => max.y = max.y.min(min.y + inward),
        Dir::South => min.y = min.y.max(max.y - inward),
        Dir::West => max.x = max.x.min(min.x + inward),
        Dir::East => min.x = min.x.max(max.x - inward),
    }
    Rect { min, max }
}
