//! A room as the game would show it.

use keyhollow_assets::art::{self, Layer, Picture, Sprite, TILE};
use keyhollow_world::{Biome, Dir, Emblem, Grid, Pos, Rect, Size, Tile};

const CAVE: &str = "\
##############################
##############################
#####.......######......######
###...........###.........####
##...................f......##
##..........................##
##.k........................##
######==................c...##
#####.......===......==#######
####....................######
##........................D...
..............................
.........L........g...........
...h.....s...w..........t.....
##############~~~~~##^^#######
###############~~~~###########
##############################";

const SURFACE: &str = "\
..............................
..............................
..............................
..............................
..................f...........
..............................
..........................k...
........................######
...................===..######
.........................#####
..........g...............####
.....L...===..................
..h..s.................w......
#########...l........#########
###############~~~~###########
###############~~~~###########
##############################";

pub(crate) fn draw(biome: Biome, surface: bool, emblems: &[Emblem]) -> Picture {
    let plan: Vec<_> = if surface { SURFACE } else { CAVE }.lines().map(str::as_bytes).collect();
    // Each biome's room lies somewhere else, as decoration depends on the place.
    let bounds = Rect::new(Pos::new(biome as i32 * 31, 0), Size::new(30, 17));
    let letter = |at: Pos| plan[at.y as usize][(at.x - bounds.min.x) as usize] as char;
    let corner = |at: Pos| ((at.x - bounds.min.x) * TILE, at.y * TILE);
    let mut tiles = Grid::filled(bounds, Tile::Air);
    for at in bounds.tiles() {
        tiles[at] =
            Tile::ALL.into_iter().find(|tile| tile.symbol() == letter(at)).unwrap_or(Tile::Air);
    }

    let mut scene = Picture::clear(480, 272);
    for backdrop in if surface { art::sky() } else { art::backdrops(biome) } {
        scene.draw(&backdrop.picture, 0, 0);
    }
    for layer in Layer::ALL {
        let tileset = art::tileset(biome, layer);
        for at in bounds.tiles() {
            let (x, y) = corner(at);
            if let Some(cell) = art::cell(biome, layer, &tiles, at).map(i32::from) {
                let pixel = |x, y| tileset.pixel(cell % 16 * TILE + x, cell / 16 * TILE + y);
                scene.draw(&Picture::from_fn(16, 16, pixel), x, y);
            }
        }
        for at in bounds.tiles() {
            let (x, y) = corner(at);
            if let Some((picture, drop)) = thing(letter(at), layer, biome, emblems) {
                let (width, height) = (picture.width() as i32, picture.height() as i32);
                scene.draw(&picture, x + (TILE - width) / 2, y + drop * TILE - height);
            }
        }
    }
    for at in bounds.tiles() {
        if let Some(glow) = art::glow(biome, &tiles, at) {
            let (mask, [red, green, blue]) = (art::light_mask(glow.radius), glow.colour);
            let tinted = |x, y| [red, green, blue, mask.pixel(x, y)[3] / 6];
            let ((x, y), back) = (corner(at), glow.radius as i32 - TILE / 2);
            scene.draw(&Picture::from_fn(mask.width(), mask.height(), tinted), x - back, y - back);
        }
    }
    scene
}

/// What a letter of the plan adds after a layer, and how many tiles down its foot is.
fn thing(letter: char, layer: Layer, biome: Biome, emblems: &[Emblem]) -> Option<(Picture, i32)> {
    let emblem = &emblems[biome as usize..][..1];
    let sprite = match (layer, letter) {
        (Layer::Decor, 'L') => return Some((art::landmark(biome), 2)),
        (Layer::Terrain, 'D') => {
            let ways = [(Dir::East, emblem), (Dir::West, emblem)];
            return Some((art::door(Size::new(1, 4), &ways), 4));
        }
        (Layer::Terrain, 'k') => return Some((art::key(emblem[0]).frames.remove(0), 1)),
        (Layer::Terrain, 'h') => Sprite::HeroRun,
        (Layer::Terrain, 's') => Sprite::ShrineLit,
        (Layer::Terrain, 'w') => Sprite::WalkerWalk,
        (Layer::Terrain, 'f') => Sprite::FlyerFly,
        (Layer::Terrain, 'l') => Sprite::LeaperIdle,
        (Layer::Terrain, 't') => Sprite::ShooterIdle,
        (Layer::Terrain, 'g') => Sprite::Gem,
        (Layer::Terrain, 'c') => Sprite::ChestShut,
        _ => return None,
    };
    Some((sprite.animation().frames.remove(0), 1))
}
