//! The two tilesets of a map, made of the game's art: one of terrain and one of things.

use image::RgbaImage;
use keyhollow_assets::art::{self, Picture, Sprite, TILE, TilemapLayer};
use keyhollow_world::{
    Biome, EnemyKind, HazardRule, KeyId, KeyKind, KeySet, Keys, Pos, ThingKind, Tile, TreasureKind,
    World,
};

use super::properties::name_in_files;
use super::xml::{TiledProperty, XmlElement};
use crate::png;

const COLUMNS: i32 = 16;
/// Each biome has the game's 16 rows of terrain, and then two of water.
const FIRST_WATER_TILE: i32 = 16 * COLUMNS;
const TILES_PER_BIOME: i32 = FIRST_WATER_TILE + 2 * COLUMNS;
const TERRAIN_TILES: i32 = TILES_PER_BIOME * Biome::ALL.len() as i32;
/// Where hazards hurt as they are drawn, so many of each biome's follow all the terrain.
const HAZARDS_PER_BIOME: i32 = 8 * COLUMNS;
/// The side of a thing's picture. An odd number of tiles keeps it centred when snapped to the grid.
pub(super) const THING_SIDE: i32 = 3 * TILE;

/// A tileset's picture, and what each of its tiles means.
pub(super) struct Tileset {
    name: &'static str,
    /// The number by which a map names its first tile. Tiled calls such a number a gid.
    first_gid: i32,
    /// The pixels along one tile.
    side: i32,
    picture: Picture,
    tiles: Vec<XmlElement>,
}

impl Tileset {
    fn new(name: &'static str, first_gid: i32, side: i32, count: i32) -> Self {
        let rows = (count + COLUMNS - 1) / COLUMNS;
        let picture = Picture::clear((COLUMNS * side) as u32, (rows * side) as u32);
        Self { name, first_gid, side, picture, tiles: Vec::new() }
    }

    /// Stands a picture on the middle of a tile's bottom edge. A blank one leaves the tile unused.
    fn put(&mut self, id: i32, picture: &Picture, kind: &str, property: Option<TiledProperty>) {
        let side = self.side;
        let (left, top) = ((picture.width() as i32 - side) / 2, picture.height() as i32 - side);
        let tile = cut_square(picture, left, top, side);
        if tile.rgba().chunks(4).any(|pixel| pixel[3] > 0) {
            self.picture.draw(&tile, id % COLUMNS * side, id / COLUMNS * side);
            let tile = XmlElement::new("tile").with("id", id).with("type", kind);
            self.tiles.push(tile.with_properties(property));
        }
    }

    /// The `<tileset>` element, the name of its PNG file, which begins with `stem`, and its bytes.
    pub(super) fn finish(self, stem: &str) -> (XmlElement, String, Vec<u8>) {
        let (width, height) = (self.picture.width(), self.picture.height());
        let file = format!("{stem}.{}.png", self.name);
        let element = (XmlElement::new("tileset").with("firstgid", self.first_gid))
            .with("name", self.name)
            .with("tilewidth", self.side)
            .with("tileheight", self.side)
            .with("tilecount", height as i32 / self.side * COLUMNS)
            .with("columns", COLUMNS)
            .with_children([XmlElement::new("image")
                .with("source", &file)
                .with_size(width, height)])
            .with_children(self.tiles);
        let image = RgbaImage::from_raw(width, height, self.picture.into_rgba());
        (element, file, png(&image.expect("a picture has four bytes a pixel")))
    }
}

fn cut_square(picture: &Picture, left: i32, top: i32, side: i32) -> Picture {
    Picture::from_fn(side as u32, side as u32, |x, y| picture.pixel(left + x, top + y))
}

/// How many tiles the tileset of terrain has.
fn terrain_count(rule: HazardRule) -> i32 {
    let hazards = if rule == HazardRule::LowerHalf { 0 } else { HAZARDS_PER_BIOME };
    TERRAIN_TILES + hazards * Biome::ALL.len() as i32
}

/// Every biome's tiles. It is the same for all worlds with one rule for their hazards.
pub(super) fn terrain(rule: HazardRule) -> Tileset {
    let mut tileset = Tileset::new("tiles", 1, TILE, terrain_count(rule));
    for (first, &biome) in (0..).step_by(TILES_PER_BIOME as usize).zip(Biome::ALL) {
        let [rock, water] =
            [TilemapLayer::Terrain, TilemapLayer::Water].map(|layer| art::tileset(biome, layer));
        for id in 0..TILES_PER_BIOME {
            let (source, cell, tile) = match u8::try_from(id) {
                Ok(cell) => (&rock, id, art::terrain_kind(cell)),
                Err(_) => (&water, id - FIRST_WATER_TILE, Tile::Water),
            };
            let picture = cut_square(source, cell % COLUMNS * TILE, cell / COLUMNS * TILE, TILE);
            tileset.put(first + id, &picture, &name_in_files(tile), None);
        }
    }
    let firsts = (TERRAIN_TILES..terrain_count(rule)).step_by(HAZARDS_PER_BIOME as usize);
    for (first, &biome) in firsts.zip(Biome::ALL) {
        let source = art::hazard_tileset(biome);
        for cell in 0..HAZARDS_PER_BIOME {
            let picture = cut_square(&source, cell % COLUMNS * TILE, cell / COLUMNS * TILE, TILE);
            tileset.put(first + cell, &picture, &name_in_files(Tile::Hazard), None);
        }
    }
    tileset
}

/// The number by which a layer names the picture of a tile; 0 for air.
pub(super) fn terrain_gid(biome: Biome, world: &World, at: Pos) -> i32 {
    let tiles = &world.tiles;
    let (layer, first, count) = match tiles[at] {
        Tile::Water => (TilemapLayer::Water, FIRST_WATER_TILE, TILES_PER_BIOME - FIRST_WATER_TILE),
        Tile::Solid | Tile::Air | Tile::Platform | Tile::Hazard => {
            (TilemapLayer::Terrain, 0, FIRST_WATER_TILE)
        }
    };
    let block = Biome::ALL.iter().position(|&other| other == biome).unwrap_or_default() as i32;
    if let Some(cell) = art::hazard_cell(biome, world, at) {
        return 1 + TERRAIN_TILES + block * HAZARDS_PER_BIOME + i32::from(cell) % HAZARDS_PER_BIOME;
    }
    // However many cells the art has, water must never be taken for the next biome's rock.
    let id = |cell| block * TILES_PER_BIOME + first + i32::from(cell) % count;
    art::cell(biome, layer, tiles, at).map_or(0, |cell| 1 + id(cell))
}

const fn teleporter(leads_somewhere: bool) -> ThingKind {
    let to = if leads_somewhere { Some(Pos::new(0, 0)) } else { None };
    ThingKind::Teleporter { to, needs: KeySet::EMPTY }
}

/// The things that look the same in every world. The world's keys follow them.
const SPRITES: [(ThingKind, Sprite); 12] = [
    (ThingKind::Spawn, Sprite::HeroIdle),
    (ThingKind::Goal, Sprite::Goal),
    (ThingKind::Shrine, Sprite::ShrineLit),
    (teleporter(true), Sprite::TeleporterAwake),
    (teleporter(false), Sprite::StopAwake),
    (ThingKind::Enemy(EnemyKind::Walker), Sprite::WalkerWalk),
    (ThingKind::Enemy(EnemyKind::Flyer), Sprite::FlyerFly),
    (ThingKind::Enemy(EnemyKind::Shooter), Sprite::ShooterIdle),
    (ThingKind::Enemy(EnemyKind::Leaper), Sprite::LeaperIdle),
    (ThingKind::Treasure(TreasureKind::Gem), Sprite::Gem),
    (ThingKind::Treasure(TreasureKind::Chest), Sprite::ChestShut),
    (ThingKind::Treasure(TreasureKind::Heart), Sprite::Heart),
];

/// The property that tells things of one kind apart.
pub(super) fn variety_property(kind: ThingKind) -> Option<TiledProperty> {
    match kind {
        ThingKind::Enemy(enemy) => Some(("enemy", "string", name_in_files(enemy))),
        ThingKind::Treasure(treasure) => Some(("treasure", "string", name_in_files(treasure))),
        _ => None,
    }
}

fn key_id(key: KeyId) -> i32 {
    (SPRITES.len() + key.index()) as i32
}

/// A tile for each kind of thing and each key, ready to be stamped on the map as an object.
pub(super) fn things(keys: &Keys, rule: HazardRule) -> Tileset {
    let count = (SPRITES.len() + keys.all().len()) as i32;
    let mut tileset = Tileset::new("things", 1 + terrain_count(rule), THING_SIDE, count);
    for (id, (kind, sprite)) in (0..).zip(SPRITES) {
        tileset.put(id, &sprite.animation().frames[0], kind.name(), variety_property(kind));
    }
    for (id, key) in keys.iter() {
        let (kind, animation) = match key.kind {
            KeyKind::Guardian => (ThingKind::Guardian(id), Sprite::GuardianIdle.animation()),
            KeyKind::Lever => (ThingKind::Lever(id), Sprite::LeverOff.animation()),
            kind if kind.is_ability() => (ThingKind::Key(id), art::orb(keys.emblem(id))),
            _ => (ThingKind::Key(id), art::key(keys.emblem(id))),
        };
        let name = ("name", "string", key.name.clone());
        tileset.put(key_id(id), &animation.frames[0], kind.name(), Some(name));
    }
    tileset
}

/// The number by which an object names the picture of a thing. A door or a device has none.
pub(super) fn thing_gid(kind: ThingKind, rule: HazardRule) -> Option<i32> {
    let sprite = |kind| SPRITES.iter().position(|&(other, _)| other == kind).map(|id| id as i32);
    let id = match kind {
        ThingKind::Key(key) | ThingKind::Guardian(key) | ThingKind::Lever(key) => key_id(key),
        ThingKind::Teleporter { to, .. } => sprite(teleporter(to.is_some()))?,
        _ => sprite(kind)?,
    };
    Some(1 + terrain_count(rule) + id)
}
