//! A large picture of a block of a world's tiles, such as one room, with paths drawn over it.

use keyhollow_assets::art;
use keyhollow_world::{AreaKind, Dir, Door, Pos, Rect, RoomId, RoomMap, Size, ThingKind, World};

use super::badge::Badge;
use super::canvas::{Colour, RgbCanvas, mix};
use super::card_sheet::Card;
use super::palette::{BACKGROUND, BiomeColours, DIM_TEXT, FOREGROUND, PANEL};
use super::projection::Projection;
use super::{MapPicture, world_tiles};

const DEFAULT_SCALE: i32 = 12;
/// The pixels along a tile in the game, which are the unit of a path.
const GAME_PIXELS: i32 = 16;
/// The most characters of a caption that are written.
const CAPTION_LIMIT: usize = 600;
const CAPTION_ZOOM: i32 = 2;
const CAPTION_LINE: i32 = art::LINE_HEIGHT as i32 * CAPTION_ZOOM;
const CAPTION_MARGIN: i32 = 6;
/// The least width of a card with a caption.
const CAPTION_WIDTH: i32 = 240;
/// The pixels of a path between two of its arrowheads.
const ARROW_SPACING: usize = 110;
const PATH: Colour = [0xff, 0xff, 0xff];

/// A large picture of a block of a world's tiles, yet to be drawn.
#[derive(Clone, Debug)]
pub struct CloseUp<'a> {
    world: &'a World,
    tiles: Rect,
    room: Option<RoomId>,
    scale: i32,
    bright_paths: Vec<Vec<(i32, i32)>>,
    dim_paths: Vec<Vec<(i32, i32)>>,
    caption: String,
}

impl<'a> CloseUp<'a> {
    /// The picture of a block of a [valid](World::validate) world. What lies outside the world is
    /// left out, and a block that lies wholly outside shows the world's first tile.
    pub fn of(world: &'a World, tiles: Rect) -> Self {
        Self {
            world,
            tiles: tiles.intersection(world.tiles.bounds()).unwrap_or_default(),
            room: None,
            scale: DEFAULT_SCALE,
            bright_paths: Vec::new(),
            dim_paths: Vec::new(),
            caption: String::new(),
        }
    }

    /// The picture of one of a world's rooms, with the other rooms blacked out.
    pub fn of_room(world: &'a World, room: RoomId) -> Self {
        // A chamber's bounds hold only its open tiles.
        let wall = i32::from(world.layout[room].cells.is_empty());
        Self { room: Some(room), ..Self::of(world, RoomMap::new(world).bounds(room).grown(wall)) }
    }

    /// Sets the pixels along a tile, which are 12 at first, within [`MapPicture::SCALES`].
    pub fn scale(self, pixels: u32) -> Self {
        let (least, most) = MapPicture::SCALES.into_inner();
        Self { scale: pixels.clamp(least, most) as i32, ..self }
    }

    /// Adds a bright path, with a dot at its start and arrowheads. Its points are in the game's
    /// pixels, 16 to a tile, from the world's top left corner.
    pub fn path(mut self, points: Vec<(i32, i32)>) -> Self {
        self.bright_paths.push(points);
        self
    }

    /// Adds a faint path, under the bright ones.
    pub fn dim_path(mut self, points: Vec<(i32, i32)>) -> Self {
        self.dim_paths.push(points);
        self
    }

    /// Sets the words above it. Lines that are too long are wrapped, and the first is brighter.
    pub fn caption(self, caption: &str) -> Self {
        Self { caption: caption.chars().take(CAPTION_LIMIT).collect(), ..self }
    }

    /// Draws it.
    pub fn card(&self) -> Card {
        let map = self.map();
        let (map_width, map_height) = (map.0.width() as i32, map.0.height() as i32);
        if self.caption.is_empty() {
            return Card(map);
        }
        let width = map_width.max(CAPTION_WIDTH);
        let lines: Vec<_> = (self.caption.lines().enumerate())
            .flat_map(|(number, line)| {
                let colour = if number == 0 { FOREGROUND } else { DIM_TEXT };
                wrap(line, width - 2 * CAPTION_MARGIN).into_iter().map(move |it| (it, colour))
            })
            .collect();
        let top = lines.len() as i32 * CAPTION_LINE + 2 * CAPTION_MARGIN;
        let mut card = RgbCanvas::new(width, top + map_height, PANEL);
        for (row, (line, colour)) in (0..).zip(&lines) {
            let corner = Pos::new(CAPTION_MARGIN, CAPTION_MARGIN + row * CAPTION_LINE);
            card.text(corner, line, CAPTION_ZOOM, *colour);
        }
        card.paste(&map, Pos::new(0, top));
        Card(card)
    }

    fn map(&self) -> RgbCanvas {
        let mut projection = Projection::fitting(self.tiles.size(), self.scale);
        let Rect { min, max } = projection.block(self.tiles);
        projection.origin = Pos::new(-min.x, -min.y);
        let mut canvas = RgbCanvas::new(max.x - min.x + 1, max.y - min.y + 1, BACKGROUND);
        let rooms = RoomMap::new(self.world);
        world_tiles::paint(&mut canvas, projection, self.world, &rooms, self.tiles);
        self.hatch_false_walls(&mut canvas, projection);
        let is_shown = |at| self.room.is_none() || rooms.room_at(at).or(self.room) == self.room;
        for at in self.tiles.tiles().filter(|&at| !is_shown(at)) {
            canvas.fill(projection.tile(at), BACKGROUND);
        }
        for path in &self.dim_paths {
            for at in self.pixels_of(path, projection) {
                canvas.blend(Rect::spanning(at, at), PATH, 30);
            }
        }
        for path in &self.bright_paths {
            draw_bright_path(&mut canvas, &self.pixels_of(path, projection));
        }
        for thing in &self.world.things {
            if thing.tiles().tiles().any(|at| self.tiles.contains(at) && is_shown(at)) {
                self.draw_thing(&mut canvas, projection, thing.kind, thing.tiles());
            }
        }
        canvas
    }

    /// Draws slanting stripes of rock over the open tiles of each false wall.
    fn hatch_false_walls(&self, canvas: &mut RgbCanvas, projection: Projection) {
        for design in &self.world.designs {
            let colours = BiomeColours::of(self.world.layout[design.room].biome);
            let walls = design.areas.iter().filter(|area| area.kind == AreaKind::FalseWall);
            let tiles = walls.filter_map(|it| it.tiles.intersection(self.tiles));
            let open = tiles.flat_map(Rect::tiles).filter(|&at| !self.world.tiles[at].blocks());
            for at in open.flat_map(|at| projection.tile(at).tiles()) {
                let colour = if (at.x + at.y) % 6 < 2 { colours.floor } else { colours.wall };
                canvas.fill(Rect::spanning(at, at), colour);
            }
        }
    }

    fn draw_thing(
        &self,
        canvas: &mut RgbCanvas,
        projection: Projection,
        kind: ThingKind,
        at: Rect,
    ) {
        let (block, keys) = (projection.block(at), &self.world.layout.keys);
        if let ThingKind::Door(door) = kind {
            self.mark_door(canvas, block, door);
        }
        let Some(badge) = Badge::of(kind) else { return };
        // Gems and enemies are drawn at half the zoom that they are given.
        let zoom = match badge {
            Badge::Enemy => 2 * projection.zoom(),
            _ => projection.zoom(),
        };
        let centre = block.centre();
        let centre = Pos::new(centre.x, centre.y.min(block.max.y - badge.radius(zoom) + 1));
        badge.draw(canvas, centre, zoom, keys);
    }

    /// Shows a door's keys, and an arrow if it opens one way only.
    fn mark_door(&self, canvas: &mut RgbCanvas, block: Rect, door: Door) {
        let keys = &self.world.layout.keys;
        let mut badges: Vec<_> = door.keys().iter().map(Badge::Gate).collect();
        let open = Vec::from_iter(Dir::ALL.into_iter().filter(|&dir| door.needs(dir).is_some()));
        if let [only] = open[..] {
            badges.push(Badge::OneWay(only));
        }
        let pitch = 2 * Badge::Teleporter.radius(1) + 2;
        for (index, badge) in (0..).zip(&badges) {
            let along = (2 * index + 1 - badges.len() as i32) * pitch / 2;
            let (dx, dy) = if door.is_hatch() { (along, 0) } else { (0, along) };
            let zoom = if matches!(badge, Badge::OneWay(_)) { 2 } else { 1 };
            badge.draw(canvas, block.centre().offset(dx, dy), zoom, keys);
        }
    }

    /// Every pixel along a path, in order. A point outside the block is moved to just beyond it.
    fn pixels_of(&self, path: &[(i32, i32)], projection: Projection) -> Vec<Pos> {
        let near = projection.block(self.tiles).grown(4 * GAME_PIXELS);
        let scaled = |length: i32, origin: i32, least: i32, most: i32| {
            let pixels = i64::from(length) * i64::from(projection.pixels)
                / i64::from(GAME_PIXELS * projection.tiles);
            (pixels + i64::from(origin)).clamp(least.into(), most.into()) as i32
        };
        let mut pixels: Vec<Pos> = Vec::new();
        for &(x, y) in path {
            let to = Pos::new(
                scaled(x, projection.origin.x, near.min.x, near.max.x),
                scaled(y, projection.origin.y, near.min.y, near.max.y),
            );
            let Some(&from) = pixels.last() else {
                pixels.push(to);
                continue;
            };
            let (dx, dy) = (to.x - from.x, to.y - from.y);
            let steps = dx.abs().max(dy.abs());
            pixels.extend((1..=steps).map(|it| from.offset(dx * it / steps, dy * it / steps)));
        }
        pixels
    }
}

fn draw_bright_path(canvas: &mut RgbCanvas, pixels: &[Pos]) {
    let dot = |at| Rect::new(at, Size::new(2, 2));
    let edge = mix(BACKGROUND, PATH, 15);
    pixels.iter().for_each(|&at| canvas.fill(dot(at.offset(1, 1)), edge));
    pixels.iter().for_each(|&at| canvas.fill(dot(at), PATH));
    if let Some(&start) = pixels.first() {
        canvas.rounded_square(start, 4, 4, PATH);
    }
    for stretch in pixels.windows(7).skip(ARROW_SPACING / 3).step_by(ARROW_SPACING) {
        let (from, tip) = (stretch[0], stretch[6]);
        let (dx, dy) = (from.x - tip.x, from.y - tip.y);
        // Two barbs, which spread back from the tip.
        for side in [1, -1] {
            let (across, down) = (3 * dx + 2 * side * dy, 3 * dy - 2 * side * dx);
            for step in 0..=8 {
                canvas.fill(dot(tip.offset(across * step / 24, down * step / 24)), PATH);
            }
        }
    }
}

/// Breaks a line of a caption at spaces, so that each part fits some pixels if it can.
fn wrap(line: &str, width: i32) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in line.split(' ') {
        let fits =
            |last: &str| art::text_width(&format!("{last} {word}")) as i32 * CAPTION_ZOOM <= width;
        match lines.last_mut() {
            Some(last) if fits(last) => *last = format!("{last} {word}"),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}
