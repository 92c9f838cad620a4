//! The rooms of a map in their true shapes and with their devices, as an image.

use bevy::prelude::*;
use keyhollow_assets::art::{self, Picture};
use keyhollow_world::{Pos, Rect as Tiles, RoomId, Tile};

use super::MapPane;
use crate::device_colours::marks_of;
use crate::hud::tint::{Tint, palette};
use crate::hud::widgets::cover;
use crate::map::MapMarker;
use crate::play::{CurrentWorld, Progress, Ware};
use crate::view::to_image;

type Rgb = [u8; 3];

const WATER: Rgb = [70, 140, 220];
/// A room's brightness beside its biome's colour, and that of its parts beside the room's.
const HERO_ROOM_PERCENT: u32 = 118;
const OTHER_ROOM_PERCENT: u32 = 92;
const ROCK_PERCENT: u32 = 30;
const OPEN_PERCENT: u32 = 72;
const ATLAS_OUTLINE_PERCENT: u32 = 80;
/// An outline is halfway from its room's colour to this.
const OUTLINE_GREY: u8 = 220;
const TELEPORTER_LINE: [u8; 4] = [170, 210, 255, 150];
const PIXELS_BETWEEN_DOTS: usize = 4;

/// All that the image depends on within one world. It is drawn again when this changes.
#[derive(Component, Default, PartialEq)]
pub(super) struct RoomsImage {
    pane: MapPane,
    hero_room: RoomId,
    visited_rooms: usize,
    found_false_walls: usize,
    has_atlas: bool,
    /// From each teleporter to where it leads.
    teleporter_lines: Vec<(IVec2, IVec2)>,
}

impl RoomsImage {
    pub(super) fn new(
        pane: MapPane,
        markers: &[(Tiles, MapMarker)],
        hero_room: RoomId,
        progress: &Progress,
    ) -> Self {
        let lines = markers.iter().filter_map(|&(tiles, marker)| match marker {
            MapMarker::Teleporter(_, Some(to)) if pane.is_close() => {
                Some((pane.pixel_of(tiles), pane.pixel_of_tile(to)))
            }
            _ => None,
        });
        Self {
            pane,
            hero_room,
            visited_rooms: progress.rooms.len(),
            found_false_walls: progress.false_walls.len(),
            has_atlas: progress.owned(Ware::Atlas) > 0,
            teleporter_lines: lines.collect(),
        }
    }

    fn draw(&self, current: &CurrentWorld, progress: &Progress) -> Picture {
        let colours_of = |room: RoomId| match progress.has_visited(room) {
            true => Some(RoomColours::visited(current, room, room == self.hero_room)),
            false => self.has_atlas.then(RoomColours::in_atlas),
        };
        let colours: Vec<_> = current.world.layout.rooms().map(|(id, _)| colours_of(id)).collect();
        let IRect { min, max } = self.pane.pixels;
        let size = (max - min).as_uvec2();
        let mut picture = Picture::from_fn(size.x, size.y, |x, y| {
            let pixel = min + IVec2::new(x, y);
            let (room, tile) = self.sample(pixel, current);
            let Some(colours) = room.and_then(|room| colours[room.index()]) else { return [0; 4] };
            // Where both sides of a border are open, the outline has a gap: a way on.
            let is_on_outline =
                [IVec2::X, IVec2::NEG_X, IVec2::Y, IVec2::NEG_Y].iter().any(|step| {
                    let (next_room, next_tile) = self.sample(pixel + *step, current);
                    next_room != room
                        && (next_room.is_none() || tile.blocks() || next_tile.blocks())
                });
            let [red, green, blue] = if is_on_outline { colours.outline } else { colours.of(tile) };
            [red, green, blue, u8::MAX]
        });

        if !self.pane.is_far() {
            self.draw_devices(&mut picture, current, progress);
        }

        let dot = Picture::from_fn(1, 1, |_, _| TELEPORTER_LINE);
        for &(from, to) in &self.teleporter_lines {
            let line = (to - from).as_vec2();
            for distance in (0..line.length() as i32).step_by(PIXELS_BETWEEN_DOTS) {
                let at = from - min + (line.normalize() * distance as f32).as_ivec2();
                picture.draw(&dot, at.x, at.y);
            }
        }
        picture
    }

    fn draw_devices(&self, picture: &mut Picture, current: &CurrentWorld, progress: &Progress) {
        let (pane, shown) = (self.pane, self.pane.tiles(1));
        let known = current
            .world
            .things
            .iter()
            .filter(|thing| progress.has_visited(thing.room) && !current.is_hidden(thing.at));
        for (tiles, colour) in known.flat_map(marks_of).filter(|(it, _)| it.overlaps(shown)) {
            let corner = |at: Pos| IVec2::new(at.x, at.y).as_vec2() / pane.tiles_per_pixel;
            let (min, max) = (corner(tiles.min).floor(), corner(tiles.max.offset(1, 1)).floor());
            let (at, size) = (min.as_ivec2() - pane.pixels.min, (max - min).max(Vec2::ONE));
            picture.draw(
                &Picture::from_fn(size.x as u32, size.y as u32, |_, _| colour),
                at.x,
                at.y,
            );
        }
    }

    /// The room and the tile under a pixel.
    fn sample(&self, pixel: IVec2, current: &CurrentWorld) -> (Option<RoomId>, Tile) {
        let (tiles, half_pixel) = (current.shown_tiles(), (self.pane.tiles_per_pixel / 2.0) as i32);
        let corner: Pos = self.pane.tile_at(pixel);
        // A second look keeps a crawlway from falling between two pixels.
        let at = if tiles.tile(corner).blocks() {
            corner.offset(half_pixel, half_pixel)
        } else {
            corner
        };
        (current.rooms.room_at(at), tiles.tile(at))
    }
}

#[derive(Clone, Copy)]
struct RoomColours {
    outline: Rgb,
    rock: Rgb,
    open: Rgb,
    water: Rgb,
}

fn at_percent(colour: Rgb, percent: u32) -> Rgb {
    colour.map(|channel| (u32::from(channel) * percent / 100).min(255) as u8)
}

impl RoomColours {
    fn visited(current: &CurrentWorld, room: RoomId, holds_hero: bool) -> Self {
        let brightness = if holds_hero { HERO_ROOM_PERCENT } else { OTHER_ROOM_PERCENT };
        let colour = at_percent(art::map_colour(current.biome(room)), brightness);
        let paler = colour.map(|channel| channel.midpoint(OUTLINE_GREY));
        Self {
            outline: paler,
            rock: at_percent(colour, ROCK_PERCENT),
            open: at_percent(colour, OPEN_PERCENT),
            water: WATER,
        }
    }

    /// A room that only the atlas shows.
    fn in_atlas() -> Self {
        let [dim, rock] =
            [palette::DIM, palette::BLACK].map(|it| it.to_srgba().to_u8_array_no_alpha());
        let open = at_percent(dim, ROCK_PERCENT);
        Self { outline: at_percent(dim, ATLAS_OUTLINE_PERCENT), rock, open, water: open }
    }

    const fn of(self, tile: Tile) -> Rgb {
        match tile {
            Tile::Solid => self.rock,
            Tile::Water => self.water,
            Tile::Air | Tile::Platform | Tile::Hazard => self.open,
        }
    }
}

pub(super) fn bundle() -> impl Bundle {
    let image = ImageNode { image_mode: NodeImageMode::Stretch, ..default() };
    (RoomsImage::default(), image, Tint::new(Color::WHITE), cover())
}

pub(super) fn redraw(
    mut pictures: Query<(&RoomsImage, &mut ImageNode), Changed<RoomsImage>>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    mut images: ResMut<Assets<Image>>,
) {
    for (picture, mut node) in &mut pictures {
        if !picture.pane.pixels.is_empty() {
            node.image = images.add(to_image(picture.draw(&current, &progress)));
        }
    }
}
