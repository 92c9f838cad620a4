//! The terrain, as `bevy_ecs_tilemap` maps: one for each layer and room of a chunk in view.

use std::collections::{BTreeMap, HashMap, HashSet};

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy::render::render_resource::TextureUsages;
use bevy_ecs_tilemap::prelude::*;
use keyhollow_assets::art::{self, TilemapLayer};
use keyhollow_world::{AreaKind, Biome, Pos, Rect, RoomId, Tile};

use super::darkness::{Glimmer, Light};
use super::devices::tiles_kept_clear;
use super::false_walls::{self, Cover, Uncovered};
use super::preloader::Preloader;
use super::{Depth, Sprites, View, colour, to_image};
use crate::play::{Chunk, CurrentWorld, RoomEntities, coordinates};
use crate::screen::FrameSystems;

/// A chunk is drawn when it comes within the first many tiles of the view, until it is beyond the second.
const DRAW_MARGIN: i32 = 4;
const DESPAWN_MARGIN: i32 = 12;
/// The halo of a glowing decoration, and how far its light reaches beside the halo's radius.
const HALO_ALPHA: f32 = 0.12;
const LIGHT_REACH: f32 = 1.4;
/// The colour and radius of the glow over each tile of lava's surface.
const LAVA_GLOW: ([u8; 3], u32) = ([200, 70, 20], 26);
/// How much of the dark a hazard takes away, and a floor along its top so many pixels.
const HAZARD_GLIMMER: f32 = 0.4;
const PLATFORM_GLIMMER: f32 = 0.24;
const ROCK_GLIMMER: f32 = 0.14;
const FLOOR_PIXELS: i32 = 5;
/// No decoration, and no ivy, reaches further than so many tiles from a tile of its own.
const DECORATION_REACH: i32 = 5;
/// A misleading decoration keeps more than so many tiles from a hazard.
const HAZARD_CLEARANCE: i32 = 3;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(TilemapPlugin)
        .init_resource::<Tilesets>()
        .add_systems(Update, stream.in_set(FrameSystems::UpdateVisuals));
}

/// A tilemap or a glow that was drawn for a chunk. It is a child of the room that owns its tiles.
#[derive(Component, Clone, Copy)]
struct DrawnFor(Chunk);

/// What one tilemap shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Tileset {
    Layer(TilemapLayer),
    /// Those that are drawn where they hurt.
    Hazards,
}

impl Tileset {
    fn all() -> impl Iterator<Item = Self> {
        TilemapLayer::ALL.map(Self::Layer).into_iter().chain([Self::Hazards])
    }

    fn paint(self, biome: Biome) -> art::Picture {
        match self {
            Self::Layer(layer) => art::tileset(biome, layer),
            Self::Hazards => art::hazard_tileset(biome),
        }
    }

    fn animation(self, biome: Biome, cell: u8) -> Option<art::TileAnimation> {
        match self {
            Self::Layer(layer) => art::tile_animation(biome, layer, cell),
            Self::Hazards => art::hazard_animation(cell),
        }
    }

    const fn depth(self) -> Depth {
        match self {
            Self::Layer(TilemapLayer::Back) => Depth::BackWall,
            Self::Layer(TilemapLayer::Decor) => Depth::Decor,
            Self::Layer(TilemapLayer::Terrain) | Self::Hazards => Depth::Terrain,
            Self::Layer(TilemapLayer::Fringe) => Depth::Fringe,
            Self::Layer(TilemapLayer::Water) => Depth::Water,
        }
    }
}

#[derive(Resource)]
struct Tilesets {
    pictures: Preloader<(Biome, Tileset), art::Picture>,
    images: HashMap<(Biome, Tileset), Handle<Image>>,
}

impl Default for Tilesets {
    fn default() -> Self {
        let all = Biome::ALL.iter().flat_map(|&biome| Tileset::all().map(move |it| (biome, it)));
        Self {
            pictures: Preloader::new(all, |(biome, tileset)| tileset.paint(biome)),
            images: default(),
        }
    }
}

impl Tilesets {
    fn image(
        &mut self,
        biome: Biome,
        tileset: Tileset,
        images: &mut Assets<Image>,
    ) -> Handle<Image> {
        let load = || {
            let mut image = to_image(self.pictures.take((biome, tileset)));
            // The tilemap's renderer copies the cells into a texture array.
            image.texture_descriptor.usage |= TextureUsages::COPY_SRC;
            images.add(image)
        };
        self.images.entry((biome, tileset)).or_insert_with(load).clone()
    }
}

/// The room in whose look a tile is drawn. Deep in the rock the border between two rooms wanders,
/// so that two biomes do not meet along a straight line.
fn room_to_draw(at: Pos, current: &CurrentWorld) -> RoomId {
    let around = Rect::spanning(at, at).grown(1);
    let is_deep = around.tiles().all(|at| current.shown_tiles().tile(at).blocks());
    let wave = |n: i32| ((n as f32 * 0.6).sin() * 1.4 + (n as f32 * 1.7).sin()).round() as i32;
    current.owner_of(if is_deep { at.offset(wave(at.y), wave(at.x)) } else { at })
}

/// What of a tile shows in the dark, from its top left: a hazard, or the top of a floor.
fn glimmer(at: Pos, is_lava: bool, current: &CurrentWorld) -> Option<Glimmer> {
    let [tile, above] = [at, at.offset(0, -1)].map(|at| current.shown_tiles().tile(at));
    let top = (0..art::TILE, 0..FLOOR_PIXELS);
    let ((columns, rows), strength) = match tile {
        Tile::Hazard => {
            (current.world.hazard_shape(at)?.pixels(), if is_lava { 1.0 } else { HAZARD_GLIMMER })
        }
        Tile::Platform => (top, PLATFORM_GLIMMER),
        Tile::Solid if above == Tile::Air => (top, ROCK_GLIMMER),
        _ => return None,
    };
    let area = IRect::new(columns.start, -rows.start, columns.end, -rows.end).as_rect();
    Some(Glimmer { area, strength })
}

/// Whether a tile is in a phrase or near a hazard, where no decoration may mislead.
fn is_near_danger(at: Pos, current: &CurrentWorld) -> bool {
    let mut around = Rect::spanning(at, at).grown(HAZARD_CLEARANCE).tiles();
    current.phrase_at(at).is_some() || around.any(|at| current.world.tiles.tile(at).hurts())
}

fn stream(
    view: Res<View>,
    drawn: Query<(Entity, &DrawnFor, Option<&Cover>)>,
    covers: Query<&Cover, Without<Uncovered>>,
    mut drawer: ChunkDrawer<'_, '_>,
) {
    // The rock round a false wall that has been found has other edges, and room for decorations.
    let found = covers.iter().map(|it| it.0).filter(|&at| !drawer.current.is_hidden(at));
    let changed =
        found.map(|at| Rect::spanning(at, at).grown(DECORATION_REACH)).reduce(Rect::union);
    let mut is_drawn = HashSet::new();
    for (entity, &DrawnFor(chunk), cover) in &drawn {
        let has_changed = changed.is_some_and(|it| it.overlaps(chunk.tiles()));
        if cover.is_some_and(|cover| !drawer.current.is_hidden(cover.0)) {
            drawer.commands.entity(entity).remove::<DrawnFor>().insert(Uncovered);
        } else if !has_changed && view.tiles().grown(DESPAWN_MARGIN).overlaps(chunk.tiles()) {
            is_drawn.insert(chunk);
        } else {
            drawer.commands.entity(entity).despawn();
        }
    }
    for chunk in Chunk::covering(view.tiles().grown(DRAW_MARGIN)) {
        if !is_drawn.contains(&chunk) {
            drawer.draw(chunk);
        }
    }
}

#[derive(SystemParam)]
struct ChunkDrawer<'w, 's> {
    current: Res<'w, CurrentWorld>,
    rooms: Res<'w, RoomEntities>,
    tilesets: ResMut<'w, Tilesets>,
    sprites: Sprites<'w>,
    commands: Commands<'w, 's>,
}

impl ChunkDrawer<'_, '_> {
    fn draw(&mut self, chunk: Chunk) {
        let (current, block) = (&*self.current, chunk.tiles());
        let tiles = current.shown_tiles();
        // Above the open sky there is more sky, though movement treats it as rock.
        let is_sky = |at: Pos| at.y < 0 && !tiles.tile(Pos::new(at.x, 0)).blocks();
        let mut taken = tiles_kept_clear(block.grown(DECORATION_REACH), current);
        let areas = current.world.designs.iter().flat_map(|design| &design.areas);
        let pictures = areas.filter(|it| it.kind == AreaKind::Landmark).map(|it| it.tiles);
        taken.extend(pictures.filter(|it| it.overlaps(block.grown(DECORATION_REACH))));
        let mut maps = BTreeMap::new();
        for at in block.tiles().filter(|&at| !is_sky(at)) {
            let room = room_to_draw(at, current);
            let biome = current.biome(room);
            let place = TilePos::new((at.x - block.min.x) as u32, (block.max.y - at.y) as u32);
            let is_outdoors =
                current.rooms.room_at(at).is_some_and(|id| current.world.is_open_to_sky(id));
            let is_hidden = current.is_hidden(at);
            let hazard = art::hazard_cell(biome, &current.world, at).filter(|_| !is_hidden);
            let gives_way = |layer| {
                let is_misleading = art::is_decoration_misleading(biome, layer, tiles, at);
                let is_taken = |at| {
                    taken.iter().any(|block| block.contains(at))
                        || is_misleading && is_near_danger(at, current)
                };
                art::is_decoration_in_the_way(biome, layer, tiles, at, is_taken)
            };
            for (index, tileset) in Tileset::all().enumerate() {
                let cell = match tileset {
                    Tileset::Hazards => hazard,
                    Tileset::Layer(TilemapLayer::Terrain) if hazard.is_some() => None,
                    Tileset::Layer(TilemapLayer::Back) if is_outdoors => {
                        art::surface_back_cell(tiles, at)
                    }
                    Tileset::Layer(layer) => {
                        art::cell(biome, layer, tiles, at).filter(|_| !gives_way(layer))
                    }
                };
                if let Some(cell) = cell {
                    maps.entry((room, index))
                        .or_insert((tileset, Vec::new()))
                        .1
                        .push((place, cell));
                }
            }
            if is_hidden && let Some(cell) = art::cell(biome, TilemapLayer::Terrain, tiles, at) {
                let terrain = Tileset::Layer(TilemapLayer::Terrain);
                let rock = (self.tilesets.image(biome, terrain, &mut self.sprites.images), cell);
                let with = (Name::new("False wall"), DrawnFor(chunk), ChildOf(self.rooms[room]));
                false_walls::cover(at, rock, with, current, &mut self.sprites, &mut self.commands);
            }
            let is_lava = !is_hidden && art::is_lava(biome, &current.world, at);
            let lamp = art::glow(biome, tiles, at).filter(|_| !gives_way(TilemapLayer::Decor));
            let lava = (is_lava && !tiles.tile(at.offset(0, -1)).hurts()).then_some(LAVA_GLOW);
            if let Some((rgb, radius)) = lamp.map(|it| (it.colour, it.radius)).or(lava) {
                self.commands.spawn((
                    (Name::new("Glow"), DrawnFor(chunk), ChildOf(self.rooms[room])),
                    self.sprites.halo(radius, colour(rgb).with_alpha(HALO_ALPHA)),
                    Light(radius as f32 * LIGHT_REACH),
                    Transform::from_translation(coordinates::middle(at).extend(Depth::Halo.z())),
                ));
            }
            if let Some(glimmer) = glimmer(at, is_lava, current) {
                self.commands.spawn((
                    (Name::new("Glimmer"), DrawnFor(chunk), ChildOf(self.rooms[room])),
                    (glimmer, Transform::from_translation(coordinates::top_left(at).extend(0.0))),
                ));
            }
        }
        if maps.is_empty() {
            // Bare sky must count as drawn too, or it would be looked through in every frame.
            let room = self.rooms[current.owner_of(block.min)];
            self.commands.spawn((Name::new("Sky"), DrawnFor(chunk), ChildOf(room)));
        }
        for ((room, _), (tileset, cells)) in maps {
            self.spawn_tilemap(chunk, room, tileset, cells);
        }
    }

    fn spawn_tilemap(
        &mut self,
        chunk: Chunk,
        room: RoomId,
        tileset: Tileset,
        cells: Vec<(TilePos, u8)>,
    ) {
        let biome = self.current.biome(room);
        let name = Name::new(match tileset {
            Tileset::Layer(layer) => format!("{layer:?} tilemap"),
            Tileset::Hazards => "Hazard tilemap".to_owned(),
        });
        let map = self.commands.spawn((name, DrawnFor(chunk), ChildOf(self.rooms[room]))).id();
        let size = TilemapSize::new(Chunk::SIZE.width as u32, Chunk::SIZE.height as u32);
        let mut storage = TileStorage::empty(size);
        for (position, cell) in cells {
            let texture_index = TileTextureIndex(cell.into());
            let tile =
                TileBundle { position, texture_index, tilemap_id: TilemapId(map), ..default() };
            let mut tile = self.commands.spawn((tile, ChildOf(map)));
            if let Some(art::TileAnimation { frames, per_second, .. }) =
                tileset.animation(biome, cell)
            {
                let start = u32::from(cell);
                tile.insert(AnimatedTile { start, end: start + frames, speed: per_second });
            }
            storage.set(&position, tile.id());
        }

        let tile_size = TilemapTileSize::new(coordinates::TILE, coordinates::TILE);
        let corner = coordinates::top_left(chunk.tiles().min);
        self.commands.entity(map).insert(TilemapBundle {
            size,
            storage,
            tile_size,
            grid_size: tile_size.into(),
            texture: TilemapTexture::Single(self.tilesets.image(
                biome,
                tileset,
                &mut self.sprites.images,
            )),
            anchor: TilemapAnchor::TopLeft,
            // The renderer would otherwise set 64 by 64 tiles aside for each map.
            render_settings: TilemapRenderSettings {
                render_chunk_size: size.into(),
                y_sort: false,
            },
            transform: Transform::from_translation(corner.extend(tileset.depth().z())),
            ..default()
        });
    }
}
