//! The terrain, as `bevy_ecs_tilemap` maps: one for each layer and room of a chunk in view.

use std::collections::{BTreeMap, HashMap, HashSet};

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy::render::render_resource::TextureUsages;
use bevy_ecs_tilemap::prelude::*;
use keyhollow_assets::art::{self, TilemapLayer};
use keyhollow_world::{Biome, Pos, Rect, RoomId};

use super::darkness::Light;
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

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(TilemapPlugin)
        .init_resource::<Tilesets>()
        .add_systems(Update, stream.in_set(FrameSystems::UpdateVisuals));
}

/// A tilemap or a glow that was drawn for a chunk. It is a child of the room that owns its tiles.
#[derive(Component)]
struct DrawnFor(Chunk);

#[derive(Resource)]
struct Tilesets {
    pictures: Preloader<(Biome, TilemapLayer), art::Picture>,
    images: HashMap<(Biome, TilemapLayer), Handle<Image>>,
}

impl Default for Tilesets {
    fn default() -> Self {
        let all =
            Biome::ALL.iter().flat_map(|&biome| TilemapLayer::ALL.map(|layer| (biome, layer)));
        Self {
            pictures: Preloader::new(all, |(biome, layer)| art::tileset(biome, layer)),
            images: default(),
        }
    }
}

impl Tilesets {
    fn image(
        &mut self,
        biome: Biome,
        layer: TilemapLayer,
        images: &mut Assets<Image>,
    ) -> Handle<Image> {
        let load = || {
            let mut image = to_image(self.pictures.take((biome, layer)));
            // The tilemap's renderer copies the cells into a texture array.
            image.texture_descriptor.usage |= TextureUsages::COPY_SRC;
            images.add(image)
        };
        self.images.entry((biome, layer)).or_insert_with(load).clone()
    }
}

/// The room in whose look a tile is drawn. Deep in the rock the border between two rooms wanders,
/// so that two biomes do not meet along a straight line.
fn room_to_draw(at: Pos, current: &CurrentWorld) -> RoomId {
    let around = Rect::spanning(at, at).grown(1);
    let is_deep = around.tiles().all(|at| current.world.tiles.tile(at).blocks());
    let wave = |n: i32| ((n as f32 * 0.6).sin() * 1.4 + (n as f32 * 1.7).sin()).round() as i32;
    current.owner_of(if is_deep { at.offset(wave(at.y), wave(at.x)) } else { at })
}

fn stream(view: Res<View>, drawn: Query<(Entity, &DrawnFor)>, mut drawer: ChunkDrawer<'_, '_>) {
    let mut is_drawn = HashSet::new();
    for (entity, &DrawnFor(chunk)) in &drawn {
        if view.tiles().grown(DESPAWN_MARGIN).overlaps(chunk.tiles()) {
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
        let tiles = &current.world.tiles;
        // Above the open sky there is more sky, though movement treats it as rock.
        let is_sky = |at: Pos| at.y < 0 && !tiles.tile(Pos::new(at.x, 0)).blocks();
        let mut maps = BTreeMap::<_, Vec<_>>::new();
        for at in block.tiles().filter(|&at| !is_sky(at)) {
            let room = room_to_draw(at, current);
            let biome = current.biome(room);
            let place = TilePos::new((at.x - block.min.x) as u32, (block.max.y - at.y) as u32);
            let is_outdoors =
                current.rooms.room_at(at).is_some_and(|id| current.world.is_open_to_sky(id));
            for (index, &layer) in TilemapLayer::ALL.iter().enumerate() {
                let earth = || {
                    (layer == TilemapLayer::Back && is_outdoors)
                        .then(|| art::surface_back_cell(tiles, at))?
                };
                if let Some(cell) = art::cell(biome, layer, tiles, at).or_else(earth) {
                    maps.entry((room, index)).or_default().push((place, cell));
                }
            }
            if let Some(glow) = art::glow(biome, tiles, at) {
                self.commands.spawn((
                    (Name::new("Glow"), DrawnFor(chunk), ChildOf(self.rooms[room])),
                    self.sprites.halo(glow.radius, colour(glow.colour).with_alpha(HALO_ALPHA)),
                    Light(glow.radius as f32 * LIGHT_REACH),
                    Transform::from_translation(coordinates::middle(at).extend(Depth::Halo.z())),
                ));
            }
        }
        if maps.is_empty() {
            // Bare sky must count as drawn too, or it would be looked through in every frame.
            let room = self.rooms[current.owner_of(block.min)];
            self.commands.spawn((Name::new("Sky"), DrawnFor(chunk), ChildOf(room)));
        }
        for ((room, index), cells) in maps {
            self.spawn_tilemap(chunk, room, TilemapLayer::ALL[index], cells);
        }
    }

    fn spawn_tilemap(
        &mut self,
        chunk: Chunk,
        room: RoomId,
        layer: TilemapLayer,
        cells: Vec<(TilePos, u8)>,
    ) {
        let biome = self.current.biome(room);
        let name = Name::new(format!("{layer:?} tilemap"));
        let map = self.commands.spawn((name, DrawnFor(chunk), ChildOf(self.rooms[room]))).id();
        let size = TilemapSize::new(Chunk::SIZE.width as u32, Chunk::SIZE.height as u32);
        let mut storage = TileStorage::empty(size);
        for (position, cell) in cells {
            let texture_index = TileTextureIndex(cell.into());
            let tile =
                TileBundle { position, texture_index, tilemap_id: TilemapId(map), ..default() };
            let mut tile = self.commands.spawn((tile, ChildOf(map)));
            if let Some(art::TileAnimation { frames, per_second, .. }) =
                art::tile_animation(biome, layer, cell)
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
                layer,
                &mut self.sprites.images,
            )),
            anchor: TilemapAnchor::TopLeft,
            // The renderer would otherwise set 64 by 64 tiles aside for each map.
            render_settings: TilemapRenderSettings {
                render_chunk_size: size.into(),
                y_sort: false,
            },
            transform: Transform::from_translation(corner.extend(depth(layer).z())),
            ..default()
        });
    }
}

const fn depth(layer: TilemapLayer) -> Depth {
    match layer {
        TilemapLayer::Back => Depth::BackWall,
        TilemapLayer::Decor => Depth::Decor,
        TilemapLayer::Terrain => Depth::Terrain,
        TilemapLayer::Fringe => Depth::Fringe,
        TilemapLayer::Water => Depth::Water,
    }
}
