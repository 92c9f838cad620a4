//! A screen of a world, much as the game shows it.

use keyhollow_assets::art::{self, Picture, Sprite, TILE, TilemapLayer};
use keyhollow_world::{
    Ability, Biome, Dir, Door, EnemyKind, Pos, Rect, RoomId, Size, Thing, ThingKind, Tile,
    TreasureKind, World,
};

use crate::devices;

pub(crate) const VIEW: Size = Size::new(30, 17);

/// The screen around a room's first thing, or else its first cell.
pub(crate) fn of_room(world: &World, room: RoomId) -> Option<Picture> {
    let cell = world.layout[room].cells.first()?.tiles(world.cell_size);
    let first = world.things.iter().find(|thing| thing.room == room);
    let middle = first.map_or(cell.centre(), |thing| thing.at.offset(-3, -3));
    Some(draw(world, world.layout[room].biome, world.is_open_to_sky(room), middle))
}

/// The screen around a tile, with the hero on a floor there.
pub(crate) fn draw(world: &World, biome: Biome, is_outside: bool, middle: Pos) -> Picture {
    let tiles = &world.tiles;
    let view = Rect::new(middle.offset(-VIEW.width / 2, -VIEW.height / 2), VIEW);
    let corner = |at: Pos| ((at.x - view.min.x) * TILE, (at.y - view.min.y) * TILE);
    let stand = |scene: &mut Picture, picture: &Picture, on: Rect| {
        let ((left, top), size) = (corner(on.min), on.size());
        let spare = size.width * TILE - picture.width() as i32;
        scene.draw(picture, left + spare / 2, top + size.height * TILE - picture.height() as i32);
    };

    let mut scene = backdrop(biome, is_outside, view.min);
    let parts_of = |thing: &Thing| match thing.kind {
        ThingKind::Device(device) => devices::parts(world, device, thing.tiles()),
        _ => Vec::new(),
    };
    let parts: Vec<_> = world.things.iter().flat_map(parts_of).collect();
    let is_taken = |at| parts.iter().any(|(_, block)| block.contains(at));
    let is_shown = |layer, at| !art::is_decoration_in_the_way(biome, layer, tiles, at, is_taken);
    let hazards = art::hazard_tileset(biome);
    for layer in TilemapLayer::ALL {
        let tileset = art::tileset(biome, layer);
        for at in view.tiles().filter(|&at| is_shown(layer, at)) {
            let hazard =
                art::hazard_cell(biome, world, at).filter(|_| layer == TilemapLayer::Terrain);
            let tileset = if hazard.is_some() { &hazards } else { &tileset };
            let mut cell = hazard.or_else(|| art::cell(biome, layer, tiles, at));
            if layer == TilemapLayer::Back && is_outside {
                cell = cell.or_else(|| art::surface_back_cell(tiles, at));
            }
            if let Some(cell) = cell.map(i32::from) {
                let pixel = |x, y| tileset.pixel(cell % 16 * TILE + x, cell / 16 * TILE + y);
                stand(&mut scene, &Picture::from_fn(16, 16, pixel), Rect::spanning(at, at));
            }
        }
        if layer == TilemapLayer::Terrain {
            for &(look, block) in parts.iter().filter(|(_, block)| view.overlaps(*block)) {
                let picture = art::device(look, biome, block.size()).frames.remove(0);
                let (from, to) = (corner(block.min), corner(block.max.offset(1, 1)));
                let left = (from.0 + to.0 - picture.width() as i32) / 2;
                scene.draw(&picture, left, (from.1 + to.1 - picture.height() as i32) / 2);
            }
            for thing in world.things.iter().filter(|thing| view.grown(4).contains(thing.at)) {
                if let Some(picture) = thing_picture(world, thing) {
                    stand(&mut scene, &picture, thing.tiles());
                }
            }
            let is_floor = |&at: &Pos| {
                [-1, 0, 1].map(|dy| tiles.tile(at.offset(0, dy)))
                    == [Tile::Air, Tile::Air, Tile::Solid]
            };
            if let Some(at) = view.tiles().filter(is_floor).min_by_key(|at| at.distance(middle)) {
                stand(&mut scene, &Sprite::HeroRun.animation().frames[0], Rect::spanning(at, at));
            }
        }
    }
    let decorated = view.tiles().filter(|&at| is_shown(TilemapLayer::Decor, at));
    for (at, glow) in decorated.filter_map(|at| Some((at, art::glow(biome, tiles, at)?))) {
        let (mask, [red, green, blue]) = (art::light_mask(glow.radius), glow.colour);
        let tinted = |x, y| [red, green, blue, mask.pixel(x, y)[3] / 5];
        let ((x, y), back) = (corner(at), glow.radius as i32 - TILE / 2);
        scene.draw(&Picture::from_fn(mask.width(), mask.height(), tinted), x - back, y - back);
    }
    scene
}

fn backdrop(biome: Biome, is_outside: bool, camera: Pos) -> Picture {
    let mut scene = Picture::clear((VIEW.width * TILE) as u32, (VIEW.height * TILE) as u32);
    for layer in if is_outside { art::sky() } else { art::backdrops(biome) } {
        let (width, height) = (layer.picture.width() as i32, layer.picture.height() as i32);
        let travel = |tiles: i32| ((tiles * TILE) as f32 * layer.parallax) as i32;
        let (left, top) = (travel(camera.x), if is_outside { 0 } else { travel(camera.y) });
        let pixel = |x: i32, y: i32| {
            layer.picture.pixel((left + x).rem_euclid(width), (top + y).rem_euclid(height))
        };
        scene.draw(&Picture::from_fn(scene.width(), scene.height(), pixel), 0, 0);
    }
    scene
}

fn thing_picture(world: &World, thing: &Thing) -> Option<Picture> {
    let keys = &world.layout.keys;
    let mut animation = match thing.kind {
        ThingKind::Door(door) => {
            return Some(door_picture(world, door, world.layout[thing.room].biome));
        }
        ThingKind::Key(key) if keys[key].kind.is_ability() => art::orb(keys.emblem(key)),
        ThingKind::Key(key) => art::key(keys.emblem(key)),
        kind => sprite(kind)?.animation(),
    };
    Some(animation.frames.remove(0))
}

fn sprite(kind: ThingKind) -> Option<Sprite> {
    Some(match kind {
        ThingKind::Goal => Sprite::Goal,
        ThingKind::Shrine => Sprite::ShrineLit,
        ThingKind::Guardian(_) => Sprite::GuardianIdle,
        ThingKind::Lever(_) => Sprite::LeverOff,
        ThingKind::Teleporter { to: None, .. } => Sprite::StopAwake,
        ThingKind::Teleporter { .. } => Sprite::TeleporterAwake,
        ThingKind::Enemy(EnemyKind::Flyer) => Sprite::FlyerFly,
        ThingKind::Enemy(EnemyKind::Shooter) => Sprite::ShooterIdle,
        ThingKind::Enemy(EnemyKind::Leaper) => Sprite::LeaperIdle,
        ThingKind::Enemy(_) => Sprite::WalkerWalk,
        ThingKind::Treasure(TreasureKind::Chest) => Sprite::ChestShut,
        ThingKind::Treasure(TreasureKind::Heart) => Sprite::Heart,
        ThingKind::Treasure(_) => Sprite::Gem,
        _ => return None,
    })
}

/// Whether a door that needs an ability is drawn as a cracked barrier.
fn opens_barriers(ability: Ability) -> bool {
    match ability {
        Ability::Dash => true,
        Ability::Shrink
        | Ability::DoubleJump
        | Ability::WallJump
        | Ability::Glide
        | Ability::Grapple => false,
    }
}

fn door_picture(world: &World, door: Door, biome: Biome) -> Picture {
    let keys = &world.layout.keys;
    if door.keys().iter().filter_map(|key| keys[key].kind.ability()).any(opens_barriers) {
        return art::barrier(biome, door.size());
    }
    let emblems = |dir| Some((dir, door.needs(dir)?.iter().map(|key| keys.emblem(key)).collect()));
    let ways: Vec<(Dir, Vec<_>)> = Dir::ALL.into_iter().filter_map(emblems).collect();
    let ways: Vec<_> = ways.iter().map(|(dir, emblems)| (*dir, emblems.as_slice())).collect();
    art::door(door.size(), &ways)
}
