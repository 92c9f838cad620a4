//! Paints the minimap and the full map: rooms in their true shapes, and the chart's signs on them.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use keyhollow_assets::art::{self, Sprite as Art};
use keyhollow_world::{Dir, KeySet, Pos, Rect as Tiles, RoomId, Tile};

use super::sheet::{
    DIM, GOLD, GREY, INK, LEFT, LINE, MIDDLE, RIGHT, Rgb, Sheet, Stamp, WHITE, area,
};
use crate::controls::Controls;
use crate::map::{Browser, Chart, Lock, Sign};
use crate::play::{Hero, Progress, Stage, Ware};
use crate::screen::Screen;
use crate::settings::{Action, Settings};
use crate::view::View;

pub(super) const MINIMAP: IVec2 = IVec2::new(84, 54);
const MINIMAP_TILES_PER_PIXEL: f32 = 1.5;
const WATER: Rgb = [70, 140, 220];
const FADED: f32 = 0.35;
const ONWARD: &str = "?";

/// A part of the world, as it lies on the sheet.
#[derive(Clone, Copy)]
struct Pane {
    bounds: IRect,
    /// The pixel of the whole map at the sheet's top left. It is whole, so that nothing shimmers.
    origin: IVec2,
    tiles_per_pixel: f32,
}

impl Pane {
    fn new(bounds: IRect, centre: Vec2, tiles_per_pixel: f32) -> Self {
        Self {
            bounds,
            origin: (centre / tiles_per_pixel).as_ivec2() - bounds.center(),
            tiles_per_pixel,
        }
    }

    fn pixel(self, tiles: Tiles) -> IVec2 {
        let twice = IVec2::new(tiles.min.x + tiles.max.x + 1, tiles.min.y + tiles.max.y + 1);
        (twice.as_vec2() / 2.0 / self.tiles_per_pixel).as_ivec2() - self.origin
    }

    /// The tiles whose signs may show on it. A teleporter's dotted line comes from well outside.
    fn reach(self) -> Tiles {
        let IRect { min, max } = self.bounds.inflate(self.bounds.width());
        let tile =
            |pixel: IVec2| ((pixel + self.origin).as_vec2() * self.tiles_per_pixel).as_ivec2();
        let (min, max) = (tile(min), tile(max));
        Tiles::spanning(Pos::new(min.x, min.y), Pos::new(max.x, max.y))
    }

    fn spot(self, at: Pos) -> IVec2 {
        self.pixel(Tiles::spanning(at, at))
    }
}

#[derive(SystemParam)]
pub(super) struct Atlas<'w, 's> {
    hero: Single<'w, 's, &'static Hero>,
    stage: Res<'w, Stage>,
    progress: Res<'w, Progress>,
    chart: Res<'w, Chart>,
}

fn shade(colour: Rgb, percent: u32) -> Rgb {
    colour.map(|channel| (u32::from(channel) * percent / 100).min(255) as u8)
}

impl Atlas<'_, '_> {
    /// The room and the tile under each pixel of a pane, and under one more all round it.
    fn survey(&self, pane: Pane) -> Vec<(Option<RoomId>, Tile)> {
        let (bounds, scale) = (pane.bounds.inflate(1), pane.tiles_per_pixel);
        let (tiles, half) = (&self.stage.world.tiles, (scale / 2.0) as i32);
        let tile_at = |pixel: i32| (pixel as f32 * scale).floor() as i32;
        let columns: Vec<_> =
            (bounds.min.x..bounds.max.x).map(|x| tile_at(x + pane.origin.x)).collect();
        let mut spots = Vec::with_capacity(bounds.size().element_product() as usize);
        for y in (bounds.min.y..bounds.max.y).map(|y| tile_at(y + pane.origin.y)) {
            spots.extend(columns.iter().map(|&x| {
                // A second look keeps a crawlway from falling between two pixels.
                let first = Pos::new(x, y);
                let at =
                    if tiles.tile(first) == Tile::Solid { first.offset(half, half) } else { first };
                (self.stage.rooms.room_at(at), tiles.tile(at))
            }));
        }
        spots
    }

    fn paint_rooms(&self, pane: Pane, sheet: &mut Sheet) {
        let has_atlas = self.progress.owned(Ware::Atlas) > 0;
        // For each room: the colours of its outline, its rock and its open space, if it is shown.
        let inks: Vec<_> = (self.stage.world.layout.rooms())
            .map(|(id, room)| {
                let colour = shade(
                    art::map_colour(room.biome),
                    if id == self.hero.room() { 118 } else { 92 },
                );
                let outline = colour.map(|channel| channel / 2 + 110);
                let seen = self
                    .progress
                    .has_visited(id)
                    .then(|| [outline, shade(colour, 30), shade(colour, 72), WATER]);
                seen.or(has_atlas.then(|| [shade(DIM, 80), INK, shade(DIM, 30), shade(DIM, 30)]))
            })
            .collect();
        let (spots, pitch) = (self.survey(pane), pane.bounds.width() as usize + 2);
        for (row, y) in (1..).zip(pane.bounds.min.y..pane.bounds.max.y) {
            for (index, x) in (row * pitch + 1..).zip(pane.bounds.min.x..pane.bounds.max.x) {
                let (room, tile) = spots[index];
                let Some([outline, rock, open, water]) = room.and_then(|room| inks[room.index()])
                else {
                    continue;
                };
                // Where both sides of a border are open, the outline has a gap: a way on.
                let is_wall = |&next: &usize| {
                    let (other, beyond) = spots[next];
                    other != room
                        && (other.is_none() || tile == Tile::Solid || beyond == Tile::Solid)
                };
                let colour = match tile {
                    _ if [index - 1, index + 1, index - pitch, index + pitch]
                        .iter()
                        .any(is_wall) =>
                    {
                        outline
                    }
                    Tile::Solid => rock,
                    Tile::Water => water,
                    _ => open,
                };
                sheet.dot(x, y, colour, 255);
            }
        }
    }

    fn paint_badges(&self, keys: KeySet, at: IVec2, sheet: &mut Sheet) -> IRect {
        let first = at - IVec2::X * 4 * (keys.len() as i32 - 1);
        (0..).zip(keys.iter()).fold(IRect::from_corners(at, at), |bounds, (index, key)| {
            let badge = Stamp::Badge(self.stage.world.layout.keys.emblem(key));
            bounds.union(sheet.stamp(badge, first + IVec2::X * 8 * index, MIDDLE))
        })
    }

    fn paint_sign(&self, sign: Sign, at: IVec2, pane: Pane, sheet: &mut Sheet) {
        let is_close = pane.tiles_per_pixel <= 1.0;
        let (icon, is_done) = match sign {
            Sign::Gate(keys, way, lock) => {
                let keys = if lock == Lock::Passed && pane.bounds.size() == MINIMAP {
                    KeySet::EMPTY
                } else {
                    keys
                };
                sheet.opacity *= if lock == Lock::Passed { 0.55 } else { 1.0 };
                let bounds = self.paint_badges(keys, at, sheet);
                if lock == Lock::Ready && !keys.is_empty() && sheet.blinks() {
                    sheet.frame(bounds, WHITE, 255);
                    sheet.frame(bounds.inflate(1), GOLD, 200);
                }
                if let Some(way) = way {
                    paint_arrow(
                        way,
                        at + IVec2::from(way.delta())
                            * (bounds.half_size() + 2 * i32::from(!keys.is_empty())),
                        sheet,
                    );
                }
                return;
            }
            Sign::Onward => {
                sheet.text(ONWARD, at, MIDDLE, GOLD);
                return;
            }
            Sign::Key(key, false) => {
                let bounds =
                    self.paint_badges(key.into(), at - IVec2::Y * i32::from(sheet.blinks()), sheet);
                return sheet.frame(bounds, self.stage.world.layout.keys.emblem(key).colour(), 255);
            }
            Sign::Lever(key, is_pulled) => {
                if !is_pulled && is_close {
                    self.paint_badges(key.into(), at - IVec2::Y * 8, sheet);
                }
                (Art::MapLever, is_pulled)
            }
            Sign::Teleporter(lacking, to) => {
                if let Some(to) = to.filter(|_| is_close) {
                    let way = (pane.spot(to) - at).as_vec2();
                    for step in (0..way.length() as i32).step_by(4) {
                        let dot = at + (way.normalize() * step as f32).as_ivec2();
                        sheet.dot(dot.x, dot.y, [170, 210, 255], 150);
                    }
                }
                self.paint_badges(lacking, at - IVec2::Y * 8, sheet);
                (Art::MapTeleporter, false)
            }
            Sign::Key(_, is_taken) | Sign::Treasure(is_taken) => (Art::MapItem, is_taken),
            Sign::Guardian(is_beaten) => (Art::MapGuardian, is_beaten),
            Sign::Shrine(_) => (Art::MapShrine, false),
            Sign::Goal => (Art::MapGoal, false),
        };
        sheet.opacity *= if is_done { FADED } else { 1.0 };
        let bounds = sheet.stamp(Stamp::Art(icon), at, MIDDLE);
        if sign == Sign::Shrine(true) && is_close {
            sheet.frame(bounds, GOLD, 200);
        }
    }

    fn paint(&self, pane: Pane, sheet: &mut Sheet) {
        let (clip, opacity) = (std::mem::replace(&mut sheet.clip, pane.bounds), sheet.opacity);
        self.paint_rooms(pane, sheet);
        let mut signs = self.chart.signs(pane.reach(), &self.stage, &self.progress);
        signs.sort_by_key(|(_, sign)| !matches!(sign, Sign::Treasure(_)));
        for (tiles, sign) in signs {
            // In little space, only what the player still has to do is worth its pixels.
            let (is_far, is_small) = (pane.tiles_per_pixel > 2.0, pane.bounds.size() == MINIMAP);
            let is_hidden = match sign {
                Sign::Treasure(true) | Sign::Key(_, true) | Sign::Gate(_, None, Lock::Passed) => {
                    is_far || is_small
                }
                Sign::Treasure(false) | Sign::Gate(.., Lock::Passed) => is_far,
                _ => false,
            };
            if !is_hidden {
                self.paint_sign(sign, pane.pixel(tiles), pane, sheet);
                sheet.opacity = opacity;
            }
        }
        let here = pane.spot(self.hero.player().body().feet());
        let marker = sheet
            .stamp(Stamp::Art(Art::MapPlayer), here, MIDDLE)
            .inflate(1 + i32::from(sheet.blinks()));
        paint_corners(marker, sheet);
        (sheet.clip, sheet.opacity) = (clip, opacity);
    }
}

/// Four white corners round the player, which no other sign has.
fn paint_corners(IRect { min, max }: IRect, sheet: &mut Sheet) {
    for (colour, grown) in [(INK, 1), (WHITE, 0)] {
        for (x, arm_x) in [(min.x - 1, min.x - 1), (max.x, max.x - 2)] {
            for (y, arm_y) in [(min.y - 1, min.y - 1), (max.y, max.y - 2)] {
                sheet.fill(IRect::new(arm_x, y, arm_x + 3, y + 1).inflate(grown), colour, 255);
                sheet.fill(IRect::new(x, arm_y, x + 1, arm_y + 3).inflate(grown), colour, 255);
            }
        }
    }
}

/// A small wedge that points the only way through a door.
fn paint_arrow(way: Dir, at: IVec2, sheet: &mut Sheet) {
    let ahead = IVec2::from(way.delta());
    for (colour, length) in [(INK, 4), (WHITE, 3)] {
        for step in (3 - length)..length {
            for side in (step + 1 - length).max(1 - length)..(length - step).min(length) {
                let dot = at + ahead * (step - 1) + ahead.perp() * side;
                sheet.dot(dot.x, dot.y, colour, 255);
            }
        }
    }
}

pub(super) fn paint_minimap(
    atlas: Atlas<'_, '_>,
    settings: Res<Settings>,
    view: Res<View>,
    mut sheet: ResMut<Sheet>,
) {
    if !settings.minimap {
        return;
    }
    let bounds = area(IVec2::new(sheet.size.x - MINIMAP.x - 6, 6), MINIMAP);
    let hides_hero = bounds.inflate(14).contains(view.on_canvas(atlas.hero.middle()));
    sheet.opacity = if hides_hero { 0.25 } else { 0.92 };
    sheet.fill(bounds, INK, 235);
    sheet.frame(bounds, GREY, 190);
    let feet = atlas.hero.player().body().feet();
    // A chamber is hardly a screen wide, and its signs would cover it.
    let is_chamber = atlas.stage.world.layout[atlas.hero.room()].cells.is_empty();
    let scale = if is_chamber { 0.5 } else { MINIMAP_TILES_PER_PIXEL };
    atlas.paint(Pane::new(bounds, IVec2::new(feet.x, feet.y).as_vec2(), scale), &mut sheet);
    sheet.opacity = 1.0;
}

pub(super) fn paint_full(
    atlas: Atlas<'_, '_>,
    browser: Res<Browser>,
    screen: Res<State<Screen>>,
    controls: Res<Controls>,
    settings: Res<Settings>,
    mut sheet: ResMut<Sheet>,
) {
    let (size, world, progress) = (sheet.size, &atlas.stage.world, &atlas.progress);
    let pane = Pane::new(
        IRect::new(6, LINE + 8, size.x - 6, size.y - 3 * LINE - 10),
        browser.centre,
        browser.tiles_per_pixel(),
    );
    sheet.fill(area(IVec2::ZERO, size), INK, 255);
    sheet.frame(pane.bounds, DIM, 255);
    atlas.paint(pane, &mut sheet);

    let label = |action| controls.label(action, &settings.bindings);
    let [confirm, cancel, _] = controls.menu_labels();
    let (title, help) = match (screen.get(), browser.stop()) {
        (Screen::Map, _) => (
            "Map",
            format!(
                "←↑↓→ pan   {} closer   {} further   {cancel} close",
                label(Action::Jump),
                label(Action::Shoot)
            ),
        ),
        (_, None) => ("Find another waystone to travel to", format!("{cancel} close")),
        (_, Some(stop)) => {
            let reach = IVec2::splat(6 + i32::from(sheet.blinks()));
            let at =
                pane.spot(world.things[stop].at).clamp(pane.bounds.min + 8, pane.bounds.max - 9);
            sheet.frame(IRect::from_corners(at - reach, at + reach + 1), GOLD, 255);
            ("Travel to", format!("←→ choose   {confirm} travel   {cancel} stay"))
        }
    };
    let (found, all) = progress.treasure(world);
    let summary = format!(
        "{}% explored   treasure {found}/{all}   {}",
        progress.explored(world),
        progress.clock()
    );
    sheet.text(title, IVec2::new(6, 4), LEFT, GOLD);
    sheet.text(summary, IVec2::new(size.x - 6, 4), RIGHT, GREY);
    sheet.footer(&help, DIM, 0);

    let legend = [
        (Art::MapPlayer, "you"),
        (Art::MapShrine, "shrine"),
        (Art::MapTeleporter, "teleporter"),
        (Art::MapItem, "treasure"),
        (Art::MapLever, "lever"),
        (Art::MapGuardian, "guardian"),
        (Art::MapGoal, "goal"),
    ];
    let width: i32 = legend.iter().map(|(_, name)| super::sheet::width_of(name) + 20).sum();
    let mut pen = IVec2::new((size.x - width) / 2 + 8, pane.bounds.max.y + 4 + LINE / 2);
    for (icon, name) in legend {
        sheet.stamp(Stamp::Art(icon), pen, MIDDLE);
        sheet.text(name, pen + IVec2::X * 6, Vec2::Y / 2.0, GREY);
        pen.x += super::sheet::width_of(name) + 20;
    }
    let notes = format!(
        "{ONWARD} a way not yet taken    A gate shows its keys, and blinks once you have them."
    );
    sheet.text(notes, IVec2::new(size.x / 2, pen.y + LINE), MIDDLE, GREY);
}
