//! The title above a map and the legend below it.

use std::collections::BTreeSet;

use keyhollow_assets::art;
use keyhollow_world::text::clip;
use keyhollow_world::{Biome, KeyId, KeyKind, Layout, Pos, Rect, Size, Tile};

use super::canvas::{Canvas, around};
use super::palette::{FAINT, INK, PLATFORM, Tones, WATER};
use super::sign::Sign;
use super::tiles::spike;

/// The height of one line.
pub(super) const LINE: i32 = 38;
const ZOOM: i32 = 2;
/// The room for one badge, and for the heading of a group.
const BADGE: i32 = 32;
const HEADING: i32 = 170;

#[derive(Clone, Copy)]
enum Swatch {
    /// A key beside its gate.
    Key(KeyId),
    Sign(Sign),
    Biome(Biome),
    Tile(Tile),
}

impl Swatch {
    fn width(self) -> i32 {
        if matches!(self, Self::Key(_)) { 2 * BADGE } else { BADGE }
    }
}

/// The entries of a legend, each at its offset from the top left corner.
#[derive(Default)]
pub(super) struct Legend {
    entries: Vec<(Pos, Option<Swatch>, String)>,
    pub height: i32,
}

impl Legend {
    /// The legend of all that a map shows, in lines of at most `width` pixels.
    pub(super) fn new(
        layout: &Layout,
        signs: BTreeSet<Sign>,
        has_tiles: bool,
        order: &[KeyId],
        width: i32,
    ) -> Self {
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
        let things = signs.into_iter().rev().filter(|sign| !matches!(sign, Sign::Key(_)));
        let things = things.map(|sign| (Swatch::Sign(sign), sign.name(keys).to_owned()));
        let biomes: BTreeSet<_> = layout.rooms().map(|(_, room)| room.biome).collect();
        let biomes =
            biomes.into_iter().map(|it| (Swatch::Biome(it), format!("{it:?}").to_lowercase()));
        let tiles =
            [(Tile::Platform, "platform"), (Tile::Water, "water"), (Tile::Hazard, "spikes")];
        let tiles = tiles.into_iter().filter(|_| has_tiles);
        let tiles = tiles.map(|(tile, name)| (Swatch::Tile(tile), name.to_owned()));

        let mut legend = Self::default();
        legend.group("keys, gates", gates, width);
        legend.group("things", things, width);
        legend.group("ground", biomes.chain(tiles), width);
        legend
    }

    fn group(&mut self, heading: &str, items: impl Iterator<Item = (Swatch, String)>, width: i32) {
        let mut at = Pos::new(HEADING, self.height);
        for (index, (swatch, label)) in items.enumerate() {
            let length = swatch.width() + text_width(&label);
            if index == 0 {
                self.entries.push((Pos::new(0, at.y), None, heading.to_owned()));
            } else if at.x + length > width {
                at = Pos::new(HEADING, at.y + LINE);
            }
            self.entries.push((at, Some(swatch), label));
            at.x += length + BADGE;
            self.height = at.y + LINE;
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, corner: Pos, layout: &Layout) {
        for (offset, swatch, label) in &self.entries {
            let at = corner.offset(offset.x, offset.y);
            let Some(swatch) = *swatch else {
                write(canvas, at, label, FAINT);
                continue;
            };
            write(canvas, at.offset(swatch.width(), 0), label, INK);
            let centre = at.offset(BADGE / 2 - 3, LINE / 2);
            let square = around(centre, 9);
            match swatch {
                Swatch::Key(key) => {
                    Sign::Key(key).draw(canvas, centre, ZOOM, &layout.keys);
                    Sign::Gate(key).draw(canvas, centre.offset(BADGE - 2, 0), ZOOM, &layout.keys);
                }
                Swatch::Sign(sign @ (Sign::Gem | Sign::Enemy)) => {
                    sign.draw(canvas, centre, 2 * ZOOM, &layout.keys);
                }
                Swatch::Sign(sign) => sign.draw(canvas, centre, ZOOM, &layout.keys),
                Swatch::Biome(biome) => canvas.rounded(centre, 9, 3, Tones::of(biome).air),
                Swatch::Tile(Tile::Hazard) => spike(canvas, square.grown(-2)),
                Swatch::Tile(Tile::Water) => canvas.rounded(centre, 9, 3, WATER),
                Swatch::Tile(_) => {
                    canvas.fill(Rect::new(centre.offset(-9, -2), Size::new(19, 4)), PLATFORM);
                }
            }
        }
    }
}

/// Writes the name of the game, and a caption after it, on one line.
pub(super) fn title(canvas: &mut Canvas, corner: Pos, caption: &str) {
    write(canvas, corner, "KEYHOLLOW", INK);
    write(canvas, corner.offset(HEADING, 0), caption, FAINT);
}

fn write(canvas: &mut Canvas, corner: Pos, text: &str, colour: [u8; 3]) {
    let top = (LINE - art::LINE_HEIGHT as i32 * ZOOM) / 2;
    canvas.text(corner.offset(0, top), text, ZOOM, colour);
}

fn text_width(text: &str) -> i32 {
    art::text_width(text) as i32 * ZOOM
}
