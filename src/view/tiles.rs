//! The terrain, as `bevy_ecs_tilemap` maps: one for each layer and biome of a chunk in view.

use std::collections::{BTreeMap, HashMap, VecDeque};

use bevy::prelude::*;
use bevy::render::render_resource::TextureUsages;
use bevy_ecs_tilemap::prelude::*;
use keyhollow_assets::art::{self, Layer};
use keyhollow_world::{Biome, Dir, Grid, Pos, Rect, Size, Tile};

use super::ahead::Ahead;
use super::darkness::Lamp;
use super::gallery::{self, Studio};
use super::{Depth, View, colour};
use crate::play::{Begun, Chunk, Stage, Staged, space};
use crate::screen::Frame;

/// A chunk is drawn when it is within this many tiles of the view, and dropped at three times that.
const MARGIN: i32 = 4;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(TilemapPlugin)
        .init_resource::<Tilesets>()
        .add_observer(|_: On<Begun>, stage: Res<Stage>, mut commands: Commands| {
            commands.insert_resource(Biomes::of(&stage));
        })
        .add_systems(Update, stream.in_set(Frame::Dress));
}

/// A chunk that is drawn. Its maps and lights are its children.
#[derive(Component)]
struct Drawn(Chunk);

#[derive(Resource)]
struct Tilesets {
    pictures: Ahead<(Biome, Layer), art::Picture>,
    images: HashMap<(Biome, Layer), Handle<Image>>,
}

impl Default for Tilesets {
    fn default() -> Self {
        let all = Biome::ALL.iter().flat_map(|&biome| Layer::ALL.map(|layer| (biome, layer)));
        Self {
            pictures: Ahead::new(all, |(biome, layer)| art::tileset(biome, layer)),
            images: default(),
        }
    }
}

/// The biome of the nearest room, for the rock that belongs to none.
#[derive(Resource)]
struct Biomes(Grid<Option<Biome>>);

impl Biomes {
    const BLOCK: Size = Size::new(4, 4);

    fn block(at: Pos) -> Pos {
        let cell = at.cell(Self::BLOCK);
        Pos::new(cell.x, cell.y)
    }

    fn of(stage: &Stage) -> Self {
        let bounds = Rect::spanning(Pos::default(), Self::block(stage.world.tiles.bounds().max));
        let mut blocks = Grid::filled(bounds, None);
        let owned = |block: Pos| {
            let room = stage
                .rooms
                .room_at(Pos::new(block.x * Self::BLOCK.width, block.y * Self::BLOCK.height))?;
            Some((block, stage.biome(room)))
        };
        let mut front: VecDeque<_> = bounds.tiles().filter_map(owned).collect();
        while let Some((block, biome)) = front.pop_front() {
            if let Some(slot @ None) = blocks.get_mut(block) {
                *slot = Some(biome);
                front.extend(Dir::ALL.map(|dir| (block.step(dir), biome)));
            }
        }
        Self(blocks)
    }

    fn at(&self, at: Pos, stage: &Stage) -> Biome {
        // Deep in the rock, the border between two biomes wanders.
        let is_deep = Rect::spanning(at, at)
            .grown(1)
            .tiles()
            .all(|at| stage.world.tiles.tile(at) == Tile::Solid);
        let wave = |n: i32| ((n as f32 * 0.6).sin() * 1.4 + (n as f32 * 1.7).sin()).round() as i32;
        let at = if is_deep { at.offset(wave(at.y), wave(at.x)) } else { at };
        let (block, last) = (Self::block(at), self.0.bounds().max);
        let nearest = || self.0[Pos::new(block.x.clamp(0, last.x), block.y.clamp(0, last.y))];
        stage.rooms.room_at(at).map(|room| stage.biome(room)).or_else(nearest).unwrap_or_default()
    }
}

fn stream(
    view: Res<View>,
    stage: Res<Stage>,
    biomes: Res<Biomes>,
    drawn: Query<(Entity, &Drawn)>,
    mut tilesets: ResMut<Tilesets>,
    mut studio: Studio<'_>,
    mut commands: Commands,
) {
    for (entity, Drawn(chunk)) in &drawn {
        if !view.tiles().grown(3 * MARGIN).overlaps(chunk.tiles()) {
            commands.entity(entity).despawn();
        }
    }
    for chunk in Chunk::covering(view.tiles().grown(MARGIN)) {
        if drawn.iter().all(|(_, drawn)| drawn.0 != chunk) {
            draw(chunk, &stage, &biomes, &mut tilesets, &mut studio, &mut commands);
        }
    }
}

fn draw(
    chunk: Chunk,
    stage: &Stage,
    biomes: &Biomes,
    tilesets: &mut Tilesets,
    studio: &mut Studio<'_>,
    commands: &mut Commands,
) {
    let (block, tiles) = (chunk.tiles(), &stage.world.tiles);
    let root =
        commands.spawn((Drawn(chunk), Staged, Transform::default(), Visibility::default())).id();
    let mut maps = BTreeMap::<_, Vec<_>>::new();
    // Above the open sky there is more sky, though movement treats it as rock.
    for at in block.tiles().filter(|at| at.y >= 0 || tiles.tile(Pos::new(at.x, 0)) == Tile::Solid) {
        let biome = biomes.at(at, stage);
        let place = TilePos::new((at.x - block.min.x) as u32, (block.max.y - at.y) as u32);
        let is_outside = stage.rooms.room_at(at).is_some_and(|id| stage.world.is_open_to_sky(id));
        for (index, &layer) in Layer::ALL.iter().enumerate() {
            let earth = || (layer == Layer::Back && is_outside).then(|| art::earth(tiles, at))?;
            if let Some(cell) = art::cell(biome, layer, tiles, at).or_else(earth) {
                maps.entry((biome, index)).or_default().push((place, cell));
            }
        }
        if let Some(glow) = art::glow(biome, tiles, at) {
            commands.spawn((
                (
                    studio.halo(glow.radius, colour(glow.colour).with_alpha(0.12)),
                    Lamp(glow.radius as f32 * 1.4),
                ),
                (
                    Transform::from_translation(space::middle(at).extend(Depth::Halo.z())),
                    ChildOf(root),
                ),
            ));
        }
    }

    let size = TilemapSize::new(Chunk::SIZE.width as u32, Chunk::SIZE.height as u32);
    let tile_size = TilemapTileSize::new(space::TILE, space::TILE);
    for ((biome, index), cells) in maps {
        let layer = Layer::ALL[index];
        let tileset = tilesets.images.entry((biome, layer)).or_insert_with(|| {
            let mut image = gallery::image(tilesets.pictures.take((biome, layer)));
            // The tilemap's renderer copies the cells into a texture array.
            image.texture_descriptor.usage |= TextureUsages::COPY_SRC;
            studio.images.add(image)
        });
        let map = commands.spawn(ChildOf(root)).id();
        let mut storage = TileStorage::empty(size);
        for (position, cell) in cells {
            let texture_index = TileTextureIndex(cell.into());
            let tile =
                TileBundle { position, texture_index, tilemap_id: TilemapId(map), ..default() };
            let mut tile = commands.spawn((tile, ChildOf(map)));
            if let Some(art::Cycle { frames, per_second, .. }) = art::cycle(biome, layer, cell) {
                let start = u32::from(cell);
                tile.insert(AnimatedTile { start, end: start + frames, speed: per_second });
            }
            storage.set(&position, tile.id());
        }
        commands.entity(map).insert(TilemapBundle {
            size,
            storage,
            tile_size,
            grid_size: tile_size.into(),
            texture: TilemapTexture::Single(tileset.clone()),
            anchor: TilemapAnchor::TopLeft,
            // The renderer would otherwise set 64 by 64 tiles aside for each map.
            render_settings: TilemapRenderSettings {
                render_chunk_size: size.into(),
                y_sort: false,
            },
            transform: Transform::from_translation(
                space::top_left(block.min).extend(depth(layer).z()),
            ),
            ..default()
        });
    }
}

const fn depth(layer: Layer) -> Depth {
    match layer {
        Layer::Back => Depth::BackWall,
        Layer::Decor => Depth::Decor,
        Layer::Terrain => Depth::Terrain,
        Layer::Fringe => Depth::Fringe,
        Layer::Water => Depth::Water,
    }
}
