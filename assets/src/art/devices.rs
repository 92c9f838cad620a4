//! Devices of any size, put together from the drawings of `devices.px`.

use keyhollow_world::{Biome, Device, Dir, Grid, Pos, Rect, Size, Tile};

use super::canvas::LetterCanvas;
use super::noise::random_below;
use super::palette::{CLEAR, SPRITES};
use super::sheet::{Drawing, SPRITE_SHEET};
use super::tiles::BiomeArt;
use super::{Animation, TILE, rising_lava};

/// The inks that devices are drawn in, and those of a biome's fittings and rock that replace them.
const DEVICE_INKS: &[u8] = b"6789HIJKL";
const BIOME_INKS: &[u8] = b"jklm12345";
/// Air and water flow by so many pixels in each frame.
const FLOW_STEP: i32 = 4;
/// Pixels from one link to the next, on a mover's track and on a saw's rail.
const TRACK_PITCH: i32 = 4;
const RAIL_PITCH: i32 = 1;

/// A device, or a part of one, in one of its stages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each name says what it shows")]
pub enum DeviceLook {
    Spring,
    SpringFiring,
    Ledge,
    LedgeShaking,
    LedgeFalling,
    LedgeGone,
    /// A mover's platform.
    Mover,
    /// The way that the middle of a mover's platform goes, given its `width` and `facing`.
    Track(i32, Dir),
    Updraft,
    Ladder,
    /// Ivy along the side of its tiles where the wall is.
    Ivy(Dir),
    Hook,
    /// A jet at rest, about to burn, and burning.
    Nozzle(Dir),
    Sputter(Dir),
    Flame(Dir),
    /// A jet that is drawn as lava: drained, about to fill its tiles, full, and under more lava.
    LavaDrained,
    LavaWelling,
    Lava,
    LavaDeep,
    Saw,
    /// The way that a saw goes.
    Rail,
    Refill,
    RefillSpent,
    Current(Dir),
    ButtonUp,
    ButtonDown,
    Blocks,
    BlocksGoing,
    BlocksGone,
    BlocksComing,
}

impl DeviceLook {
    /// Every look, in every direction.
    pub fn all() -> Vec<Self> {
        use DeviceLook::*;
        let mut all = vec![Spring, SpringFiring, Ledge, LedgeShaking, LedgeFalling, LedgeGone];
        all.extend([Mover, Track(1, Dir::East), Track(1, Dir::West), Updraft, Ladder]);
        all.extend([Ivy(Dir::West), Ivy(Dir::East), Hook, Saw, Rail, Refill, RefillSpent]);
        all.extend([ButtonUp, ButtonDown, Blocks, BlocksGoing, BlocksGone, BlocksComing]);
        all.extend([LavaDrained, LavaWelling, Lava, LavaDeep]);
        all.extend([Nozzle, Sputter, Flame, Current].into_iter().flat_map(|it| Dir::ALL.map(it)));
        all
    }
}

/// A device that covers a block of tiles, to be centred on them: it may reach past their edges.
/// Sides are kept within 1 and [`Device::SIDE_LIMIT`].
pub fn device(look: DeviceLook, biome: Biome, size: Size) -> Animation {
    use DeviceLook::*;
    let side = |tiles: i32| tiles.clamp(1, Device::SIDE_LIMIT);
    let art = BiomeArt::of(biome);
    let painter = Painter { art, size: Size::new(side(size.width), side(size.height)) };
    let (drawing, frames) = match look {
        LavaDrained | LavaWelling | Lava | LavaDeep => {
            return rising_lava::draw(look, painter.size);
        }
        Spring => painter.tiled("spring"),
        SpringFiring => painter.tiled("spring_firing"),
        Ledge => painter.tiled("ledge"),
        LedgeShaking => painter.tiled("ledge_shaking"),
        LedgeFalling => painter.tiled("ledge_falling"),
        LedgeGone => painter.tiled("ledge_gone"),
        Hook => painter.tiled("hook"),
        Saw => painter.tiled("saw"),
        Refill => painter.tiled("refill"),
        RefillSpent => painter.tiled("refill_spent"),
        ButtonUp => painter.tiled("button_up"),
        ButtonDown => painter.tiled("button_down"),
        Blocks => painter.tiled("block"),
        BlocksGoing => painter.tiled("block_going"),
        BlocksGone => painter.tiled("block_gone"),
        BlocksComing => painter.tiled("block_coming"),
        Mover => painter.mover(),
        Track(width, facing) => painter.track(width, facing),
        Rail => painter.rail(),
        Ladder => painter.ladder(),
        Ivy(wall) => painter.ivy(wall),
        Updraft => painter.flow("updraft"),
        Current(dir) => painter.facing(dir, |upright| upright.flow("current")),
        Nozzle(dir) => painter.facing(dir, Painter::nozzle),
        Sputter(dir) => painter.facing(dir, Painter::sputter),
        Flame(dir) => painter.facing(dir, Painter::flame),
    };
    let palette = SPRITES.recoloured(DEVICE_INKS, &art.palette, BIOME_INKS);
    let frames = frames.iter().map(|frame| frame.paint(&palette)).collect();
    Animation { frames, ..drawing.animation(&palette) }
}

/// Where the ivy of a device shows: each upright run of open tiles that lies against a wall in or
/// beside `block`, and the side of it that the wall is on.
pub fn ivy_strips(tiles: &Grid<Tile>, block: Rect) -> Vec<(Rect, Dir)> {
    let mut strips = Vec::new();
    for side in [Dir::West, Dir::East] {
        let has_ivy = |at: Pos| {
            let wall = at.step(side);
            (block.contains(at) || block.contains(wall))
                && !tiles.tile(at).blocks()
                && tiles.tile(wall).blocks()
        };
        let is_top = |&at: &Pos| has_ivy(at) && !has_ivy(at.step(Dir::North));
        for top in block.grown(1).tiles().filter(is_top) {
            let rows = (0..).take_while(|&n| has_ivy(top.offset(0, n))).count();
            strips.push((Rect::new(top, Size::new(1, rows as i32)), side));
        }
    }
    strips
}

/// The drawing whose settings say how some frames are played, and the frames.
type Frames = (&'static Drawing, Vec<LetterCanvas>);

/// Draws on a block of tiles of one size, in one biome.
#[derive(Clone, Copy)]
struct Painter {
    art: &'static BiomeArt,
    size: Size,
}

impl Painter {
    /// The biome's own drawing of a name, or else the one that all share.
    fn drawing(self, name: &str) -> &'static Drawing {
        let own = SPRITE_SHEET.find(&format!("{name}_{}", self.art.name));
        own.unwrap_or_else(|| SPRITE_SHEET.drawing(name))
    }

    fn tiles(self) -> impl Iterator<Item = Pos> {
        Rect::new(Pos::default(), self.size).tiles()
    }

    /// An empty picture of the block, with a margin for what reaches past it.
    fn blank(self, margin: i32) -> LetterCanvas {
        LetterCanvas::new(self.size.width * TILE + 2 * margin, self.size.height * TILE + 2 * margin)
    }

    /// Where the block's top left is in a picture of it.
    fn corner(self, canvas: &LetterCanvas) -> (i32, i32) {
        ((canvas.width - self.size.width * TILE) / 2, (canvas.height - self.size.height * TILE) / 2)
    }

    /// Draws a part on a picture of the block, some pixels from the middle of a tile.
    fn place(self, canvas: &mut LetterCanvas, part: &LetterCanvas, at: Pos, (dx, dy): (i32, i32)) {
        let (left, top) = self.corner(canvas);
        let middle = |tile: i32| tile * TILE + TILE / 2;
        canvas.stamp_centred(part, (left + middle(at.x) + dx, top + middle(at.y) + dy));
    }

    /// A drawing in every tile.
    fn tiled(self, name: &str) -> Frames {
        let drawing = self.drawing(name);
        let frames = drawing.frames.iter().map(|part| {
            let mut canvas = self.blank((part.width.max(part.height) - TILE + 1).max(0) / 2);
            self.tiles().for_each(|at| self.place(&mut canvas, part, at, (0, 0)));
            canvas
        });
        (drawing, frames.collect())
    }

    /// What `draw` makes facing up, turned to face another way.
    fn facing(self, dir: Dir, draw: impl Fn(Self) -> Frames) -> Frames {
        let Size { width, height } = self.size;
        let size = if dir.is_horizontal() { Size::new(height, width) } else { self.size };
        let (drawing, frames) = draw(Self { size, ..self });
        (drawing, frames.iter().map(|frame| frame.facing(dir)).collect())
    }

    fn mover(self) -> Frames {
        let (deck, wheel) = (self.tiled("mover").1.remove(0), self.drawing("mover_wheel"));
        let end = &self.drawing("mover_end").frames[0];
        let (left, top) = self.corner(&deck);
        let frames = wheel.frames.iter().map(|wheel| {
            let mut canvas = deck.clone();
            canvas.stamp(end, left, top - 1);
            canvas.stamp(&end.flipped(), deck.width - left - end.width, top - 1);
            canvas.stamp_centred(wheel, (deck.width / 2, top + TILE / 2));
            canvas
        });
        (wheel, frames.collect())
    }

    /// Links from each post to the next. Posts are in pixels from the middle of the first tile.
    fn path(self, name: &str, pitch: i32, posts: &[(i32, i32)]) -> Frames {
        let [link, post] = ["link", "post"].map(|part| self.drawing(&format!("{name}_{part}")));
        let mut canvas = self.blank(0);
        for (from, to) in posts.iter().zip(&posts[1..]) {
            let (dx, dy) = (to.0 - from.0, to.1 - from.1);
            let links = (dx * dx + dy * dy).isqrt() / pitch;
            for n in 0..links {
                let at = (from.0 + dx * n / links, from.1 + dy * n / links);
                self.place(&mut canvas, &link.frames[0], Pos::default(), at);
            }
        }
        posts.iter().for_each(|&at| self.place(&mut canvas, &post.frames[0], Pos::default(), at));
        (post, vec![canvas])
    }

    /// Pixels from the middle of the first tile to that of the last.
    fn span(self) -> (i32, i32) {
        ((self.size.width - 1) * TILE, (self.size.height - 1) * TILE)
    }

    fn track(self, width: i32, facing: Dir) -> Frames {
        let (right, bottom) = self.span();
        let inset = (width.clamp(1, self.size.width) - 1) * TILE / 2;
        let (from, to) =
            if facing == Dir::West { (right - inset, inset) } else { (inset, right - inset) };
        self.path("track", TRACK_PITCH, &[(from, 0), (to, bottom)])
    }

    fn rail(self) -> Frames {
        let (right, bottom) = self.span();
        self.path("rail", RAIL_PITCH, &[(0, 0), (right, 0), (right, bottom), (0, bottom), (0, 0)])
    }

    fn ladder(self) -> Frames {
        let (drawing, mut frames) = self.tiled("ladder");
        let mut canvas = frames.remove(0).padded(1);
        for column in 0..self.size.width {
            canvas.stamp(&self.drawing("ladder_top").frames[0], 1 + column * TILE, 0);
        }
        (drawing, vec![canvas])
    }

    fn ivy(self, wall: Dir) -> Frames {
        let (leaves, end) = (self.drawing("ivy"), &self.drawing("ivy_end").frames[0]);
        let (mut canvas, face) = (self.blank(TILE / 2), -TILE / 2);
        for row in 0..self.size.height {
            let look = random_below(row, self.size.height, 0, leaves.frames.len() as i32);
            self.place(&mut canvas, &leaves.frames[look as usize], Pos::new(0, row), (face, 0));
        }
        self.place(&mut canvas, end, Pos::default(), (face, 1 - TILE / 2));
        self.place(&mut canvas, end, Pos::new(0, self.size.height - 1), (face, TILE / 2 - 1));
        (leaves, vec![if wall == Dir::East { canvas.flipped() } else { canvas }])
    }

    /// A pattern that fills the block and flows up. It frays at both ends.
    fn flow(self, name: &str) -> Frames {
        const FRAY: i32 = 6;
        let drawing = self.drawing(name);
        let (pattern, blank) = (drawing.frames[0].clone().wrapping(), self.blank(0));
        let frames = (0..pattern.height / FLOW_STEP).map(|frame| {
            blank.redrawn(|x, y, _| {
                // Each repeat of the pattern is out of step with its neighbour.
                let lag = random_below(x / pattern.width, 0, 0, pattern.height);
                let is_frayed = y.min(blank.height - 1 - y) < random_below(x, 0, 1, FRAY);
                if is_frayed { CLEAR } else { pattern.get(x, y + frame * FLOW_STEP + lag) }
            })
        });
        (drawing, frames.collect())
    }

    /// A jet that blows up, with the drawings that `names_in` gives for each row, and a frame of
    /// `nozzle` under each column. The first row's first drawing sets the pace.
    fn jet(self, nozzle: usize, names_in: impl Fn(i32) -> &'static [&'static str]) -> Frames {
        let nozzles = self.drawing("nozzle");
        let pace = names_in(0).first().map(|name| self.drawing(name));
        let frames = (0..pace.map_or(1, |pace| pace.frames.len())).map(|frame| {
            let mut canvas = self.blank(TILE / 2);
            for at in self.tiles() {
                for name in names_in(at.y) {
                    let parts = &self.drawing(name).frames;
                    self.place(
                        &mut canvas,
                        &parts[(frame + at.x as usize) % parts.len()],
                        at,
                        (0, 0),
                    );
                }
                if at.y == self.size.height - 1 {
                    self.place(&mut canvas, &nozzles.frames[nozzle], at, (0, TILE / 2));
                }
            }
            canvas
        });
        (pace.unwrap_or(nozzles), frames.collect())
    }

    fn nozzle(self) -> Frames {
        self.jet(0, |_| &[])
    }

    fn sputter(self) -> Frames {
        let last = self.size.height - 1;
        self.jet(1, |row| if row == last { &["sparks", "sputter"] } else { &["sparks"] })
    }

    fn flame(self) -> Frames {
        self.jet(1, |row| match row {
            0 => &["flame_tip"],
            _ if row == self.size.height - 1 => &["flame_root"],
            _ => &["flame_body"],
        })
    }
}
