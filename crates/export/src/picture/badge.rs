//! The badges that stand for keys, gates and things, on the map and in its legend.

use keyhollow_world::{Dir, Emblem, KeyId, Keys, Pos, Rect, ThingKind, TreasureKind};

use super::canvas::{Colour, RgbCanvas};
use super::palette::{BACKGROUND, CYAN, DANGER, FOREGROUND, GOLD};

/// Seven rows of seven pixels; the leftmost pixel of a row is bit 6.
type Icon = [u8; Emblem::SIDE];

const HERO: Icon = [0x1c, 0x1c, 0x08, 0x3e, 0x08, 0x14, 0x14];
const FLAG: Icon = [0x3e, 0x3c, 0x3e, 0x20, 0x20, 0x20, 0x70];
const FLAME: Icon = [0x08, 0x18, 0x1a, 0x3e, 0x36, 0x22, 0x1c];
const SPIRAL: Icon = [0x3e, 0x41, 0x5d, 0x55, 0x51, 0x5e, 0x40];
const ARCH: Icon = [0x1c, 0x22, 0x41, 0x49, 0x49, 0x41, 0x63];
const BEETLE: Icon = [0x00, 0x22, 0x1c, 0x2a, 0x3e, 0x2a, 0x00];
const GEM: Icon = [0x00, 0x08, 0x1c, 0x3e, 0x1c, 0x08, 0x00];
const CHEST: Icon = [0x00, 0x3e, 0x7f, 0x08, 0x77, 0x7f, 0x00];
const HEART: Icon = [0x00, 0x36, 0x7f, 0x7f, 0x3e, 0x1c, 0x08];

/// A small symbol on the map. Later variants are drawn over earlier ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Badge {
    Gem,
    Enemy,
    Chest,
    Heart,
    Shrine,
    FastTravel,
    Teleporter,
    OneWay(Dir),
    Gate(KeyId),
    Key(KeyId),
    Start,
    Goal,
    Fault,
}

impl Badge {
    /// The badge of a thing. A door or a device has none, since it is drawn in its true shape.
    pub(super) fn of(kind: ThingKind) -> Option<Self> {
        Some(match kind {
            ThingKind::Spawn => Self::Start,
            ThingKind::Goal => Self::Goal,
            ThingKind::Shrine => Self::Shrine,
            ThingKind::Key(key) | ThingKind::Guardian(key) | ThingKind::Lever(key) => {
                Self::Key(key)
            }
            ThingKind::Teleporter { to: Some(_), .. } => Self::Teleporter,
            ThingKind::Teleporter { to: None, .. } => Self::FastTravel,
            ThingKind::Enemy(_) => Self::Enemy,
            ThingKind::Treasure(TreasureKind::Chest) => Self::Chest,
            ThingKind::Treasure(TreasureKind::Heart) => Self::Heart,
            ThingKind::Treasure(_) => Self::Gem,
            _ => return None,
        })
    }

    /// What the legend calls it.
    pub(super) fn name(self, keys: &Keys) -> &str {
        match self {
            Self::Gem => "gem",
            Self::Enemy => "enemy",
            Self::Chest => "chest",
            Self::Heart => "heart",
            Self::Shrine => "shrine",
            Self::FastTravel => "fast travel",
            Self::Teleporter => "teleporter",
            Self::OneWay(_) => "one way",
            Self::Gate(key) | Self::Key(key) => &keys[key].name,
            Self::Start => "start",
            Self::Goal => "goal",
            Self::Fault => "fault",
        }
    }

    /// How far it reaches from its centre, when a symbol's pixel is `zoom` across.
    pub(super) fn radius(self, zoom: i32) -> i32 {
        match self {
            Self::Gem | Self::Enemy => 2 * (zoom / 2).max(1) + 1,
            Self::Chest | Self::Heart | Self::OneWay(_) => 3 * zoom + 1,
            Self::Shrine | Self::FastTravel | Self::Teleporter | Self::Gate(_) => 5 * zoom + 1,
            Self::Key(_) | Self::Start | Self::Goal | Self::Fault => 6 * zoom + 1,
        }
    }

    pub(super) fn draw(self, canvas: &mut RgbCanvas, centre: Pos, zoom: i32, keys: &Keys) {
        let radius = self.radius(zoom);
        let mut painter = BadgePainter { canvas, centre, zoom, radius };
        let emblem = |key| {
            let emblem = keys.emblem(key);
            let row =
                |y| (0..Emblem::SIDE).fold(0, |row, x| row << 1 | u8::from(emblem.covers(x, y)));
            (std::array::from_fn(row), emblem.colour())
        };
        match self {
            Self::Gem => BadgePainter { zoom: (zoom / 2).max(1), ..painter }.outlined(GEM, GOLD),
            Self::Enemy => {
                BadgePainter { zoom: (zoom / 2).max(1), ..painter }.outlined(BEETLE, DANGER)
            }
            Self::Chest => painter.outlined(CHEST, GOLD),
            Self::Heart => painter.outlined(HEART, [0xff, 0x88, 0xb0]),
            Self::Shrine => painter.on_plate(radius, (FLAME, [0xff, 0xc8, 0x80])),
            Self::FastTravel => painter.on_plate(radius, (ARCH, CYAN)),
            Self::Teleporter => painter.on_plate(radius, (SPIRAL, CYAN)),
            Self::Gate(key) => painter.on_plate(zoom + 1, emblem(key)),
            Self::Key(key) => painter.on_disc(emblem(key)),
            Self::Start => painter.on_disc((HERO, FOREGROUND)),
            Self::Goal => painter.on_disc((FLAG, FOREGROUND)),
            Self::OneWay(dir) => outlined_arrow(canvas, centre, dir, 4 * zoom, FOREGROUND),
            Self::Fault => {
                canvas.ring(centre, radius + 1, BACKGROUND);
                canvas.ring(centre, radius - 1, DANGER);
            }
        }
    }
}

/// An arrowhead with a dark edge.
pub(super) fn outlined_arrow(
    canvas: &mut RgbCanvas,
    centre: Pos,
    dir: Dir,
    size: i32,
    colour: Colour,
) {
    canvas.arrow(centre.step(dir), dir, size + 3, BACKGROUND);
    canvas.arrow(centre, dir, size, colour);
}

/// Draws one badge's icon, in one of three styles.
struct BadgePainter<'a> {
    canvas: &'a mut RgbCanvas,
    centre: Pos,
    zoom: i32,
    radius: i32,
}

impl BadgePainter<'_> {
    /// A dark symbol on a disc of its colour.
    fn on_disc(&mut self, (icon, colour): (Icon, Colour)) {
        self.canvas.rounded_square(self.centre, self.radius + 1, self.radius + 1, BACKGROUND);
        self.canvas.rounded_square(self.centre, self.radius - 1, self.radius - 1, colour);
        self.icon(icon, BACKGROUND, 0);
    }

    /// A coloured symbol on a dark plate with a coloured edge.
    fn on_plate(&mut self, corner: i32, (icon, colour): (Icon, Colour)) {
        self.canvas.rounded_square(self.centre, self.radius, corner, colour);
        self.canvas.rounded_square(self.centre, self.radius - 1, corner - 1, BACKGROUND);
        self.icon(icon, colour, 0);
    }

    /// A coloured symbol with a dark outline.
    fn outlined(&mut self, icon: Icon, colour: Colour) {
        self.icon(icon, BACKGROUND, 1);
        self.icon(icon, colour, 0);
    }

    /// The bare symbol, with each of its pixels grown by `spread`.
    fn icon(&mut self, icon: Icon, colour: Colour, spread: i32) {
        let (zoom, side) = (self.zoom, Emblem::SIDE as i32);
        let corner = self.centre.offset(-side * zoom / 2, -side * zoom / 2);
        for (y, row) in (0..).zip(icon) {
            for x in (0..side).filter(|x| row >> (side - 1 - x) & 1 == 1) {
                let at = corner.offset(x * zoom, y * zoom);
                let pixel = Rect::spanning(at, at.offset(zoom - 1, zoom - 1));
                self.canvas.fill(pixel.grown(spread), colour);
            }
        }
    }
}
