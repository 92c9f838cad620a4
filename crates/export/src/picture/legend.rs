//! The title above a map and the legend below it.

use std::collections::BTreeSet;

use keyhollow_assets::art;
use keyhollow_world::file::Contents;
use keyhollow_world::text::clip;
use keyhollow_world::{
    Biome, DeviceKind, HazardRule, HazardShape, KeyId, KeyKind, Layout, Pos, Rect, Size, Tile,
};

use super::badge::Badge;
use super::canvas::{RgbCanvas, square_around};
use super::palette::{BiomeColours, DIM_TEXT, FOREGROUND, PLATFORM, WATER};
use super::{devices, hazards};

/// The height of one line.
pub(super) const LINE_HEIGHT: i32 = 38;
/// How many times text and badges are enlarged.
const ZOOM: i32 = 2;
/// The pixels across that are kept for one badge, and for the heading of a group.
const BADGE_WIDTH: i32 = 32;
const HEADING_WIDTH: i32 = 170;

/// The little picture before the words of an entry.
#[derive(Clone, Copy)]
enum Swatch {
    /// A key beside its gate.
    Key(KeyId),
    Badge(Badge),
    Device(DeviceKind),
    Biome(Biome),
    Tile(Tile),
}

impl Swatch {
    fn width(self) -> i32 {
        if matches!(self, Self::Key(_)) { 2 * BADGE_WIDTH } else { BADGE_WIDTH }
    }
}

#[derive(Default)]
pub(super) struct Legend {
    /// Each has an offset from the top left corner, a swatch unless it is a heading, and a text.
    entries: Vec<(Pos, Option<Swatch>, String)>,
    pub height: i32,
}

impl Legend {
    /// The legend of all that a map shows, in lines of at most `width` pixels.
    pub(super) fn new(
        contents: &Contents,
        badges: BTreeSet<Badge>,
        order: &[KeyId],
        width: i32,
    ) -> Self {
        let layout = contents.layout();
        let world = match contents {
            Contents::World(world) => Some(world),
            Contents::Layout(_) => None,
        };
        let keys = &layout.keys;
        let used = layout.passages().fold(layout.placed_keys(), |keys, it| keys | it.needs);
        let others = used.iter().filter(|key| !order.contains(key));
        let gates = (1..).zip(order.iter().copied().chain(others)).map(|(place, key)| {
            let name = clip(&keys[key].name);
            let name = if place <= order.len() { format!("{place}. {name}") } else { name };
            let label = match keys[key].kind {
                KeyKind::Guardian if !name.contains("guardian") => format!("{name} (guardian)"),
                KeyKind::Lever if !name.contains("lever") => format!("{name} (lever)"),
                _ => name,
            };
            (Swatch::Key(key), label)
        });
        let things = badges.into_iter().rev().filter(|badge| !matches!(badge, Badge::Key(_)));
        let things = things.map(|badge| (Swatch::Badge(badge), badge.name(keys).to_owned()));
        let biomes: BTreeSet<_> = layout.rooms().map(|(_, room)| room.biome).collect();
        let biomes = biomes.into_iter().map(|it| (Swatch::Biome(it), it.name().to_owned()));
        let devices: BTreeSet<_> =
            world.iter().flat_map(|world| world.devices()).map(|(_, _, it)| it.kind).collect();
        let devices = devices.into_iter().map(|it| (Swatch::Device(it), it.name().to_owned()));
        let is_all_spikes = world.is_some_and(|world| world.hazard_rule == HazardRule::LowerHalf);
        let hazard = if is_all_spikes { "spikes" } else { "hazard" };
        let tiles = [(Tile::Platform, "platform"), (Tile::Water, "water"), (Tile::Hazard, hazard)];
        let tiles = tiles.into_iter().filter(|_| world.is_some());
        let tiles = tiles.map(|(tile, name)| (Swatch::Tile(tile), name.to_owned()));

        let mut legend = Self::default();
        legend.add_group("keys, gates", gates, width);
        legend.add_group("things", things, width);
        legend.add_group("devices", devices, width);
        legend.add_group("ground", biomes.chain(tiles), width);
        legend
    }

    /// Adds a heading and its entries, on as many lines as they need. An empty group adds nothing.
    fn add_group(
        &mut self,
        heading: &str,
        items: impl Iterator<Item = (Swatch, String)>,
        width: i32,
    ) {
        let mut at = Pos::new(HEADING_WIDTH, self.height);
        for (index, (swatch, label)) in items.enumerate() {
            let length = swatch.width() + text_width(&label);
            if index == 0 {
                self.entries.push((Pos::new(0, at.y), None, heading.to_owned()));
            } else if at.x + length > width {
                at = Pos::new(HEADING_WIDTH, at.y + LINE_HEIGHT);
            }
            self.entries.push((at, Some(swatch), label));
            at.x += length + BADGE_WIDTH;
            self.height = at.y + LINE_HEIGHT;
        }
    }

    pub(super) fn draw(&self, canvas: &mut RgbCanvas, corner: Pos, layout: &Layout) {
        for (offset, swatch, label) in &self.entries {
            let at = corner.offset(offset.x, offset.y);
            let Some(swatch) = *swatch else {
                write(canvas, at, label, DIM_TEXT);
                continue;
            };
            write(canvas, at.offset(swatch.width(), 0), label, FOREGROUND);
            let centre = at.offset(BADGE_WIDTH / 2 - 3, LINE_HEIGHT / 2);
            let square = square_around(centre, 9);
            match swatch {
                Swatch::Key(key) => {
                    Badge::Key(key).draw(canvas, centre, ZOOM, &layout.keys);
                    Badge::Gate(key).draw(
                        canvas,
                        centre.offset(BADGE_WIDTH - 2, 0),
                        ZOOM,
                        &layout.keys,
                    );
                }
                Swatch::Badge(badge @ (Badge::Gem | Badge::Enemy)) => {
                    badge.draw(canvas, centre, 2 * ZOOM, &layout.keys);
                }
                Swatch::Badge(badge) => badge.draw(canvas, centre, ZOOM, &layout.keys),
                Swatch::Biome(biome) => {
                    canvas.rounded_square(centre, 9, 3, BiomeColours::of(biome).air)
                }
                Swatch::Tile(Tile::Hazard) => {
                    hazards::draw(canvas, square.grown(-2), HazardShape::Floor)
                }
                Swatch::Device(kind) => devices::draw_sample(canvas, centre, kind),
                Swatch::Tile(Tile::Water) => canvas.rounded_square(centre, 9, 3, WATER),
                Swatch::Tile(Tile::Solid | Tile::Air) => {}
                Swatch::Tile(Tile::Platform) => {
                    canvas.fill(Rect::new(centre.offset(-9, -2), Size::new(19, 4)), PLATFORM);
                }
            }
        }
    }
}

/// Writes the name of the game, and a caption after it, on one line.
pub(super) fn title(canvas: &mut RgbCanvas, corner: Pos, caption: &str) {
    write(canvas, corner, "KEYHOLLOW", FOREGROUND);
    write(canvas, corner.offset(HEADING_WIDTH, 0), caption, DIM_TEXT);
}

fn write(canvas: &mut RgbCanvas, corner: Pos, text: &str, colour: [u8; 3]) {
    let top = (LINE_HEIGHT - art::LINE_HEIGHT as i32 * ZOOM) / 2;
    canvas.text(corner.offset(0, top), text, ZOOM, colour);
}

fn text_width(text: &str) -> i32 {
    art::text_width(text) as i32 * ZOOM
}
