//! The pictures of devices.

use keyhollow_assets::art::{self, DeviceLook, Picture, TILE, TilemapLayer};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Biome, Device, Dir, Pos, Rect, Size};

use crate::art::{assert_drawn, distinct};
use crate::tiles::rooms;

/// Whether a picture that is centred on a block covers a pixel, counted from the block's top left.
fn covers(picture: &Picture, size: Size, x: i32, y: i32) -> bool {
    let left = (picture.width() as i32 - size.width * TILE) / 2;
    let top = (picture.height() as i32 - size.height * TILE) / 2;
    picture.pixel(left + x, top + y)[3] == 255
}

#[test]
fn every_stage_is_drawn_at_any_size_and_looks_like_no_other() {
    for &biome in Biome::ALL {
        for size in [Size::new(1, 1), Size::new(5, 1), Size::new(2, 3), Size::new(0, -4)] {
            for look in DeviceLook::all() {
                let frames = art::device(look, biome, size).frames;
                frames.iter().for_each(|it| assert_drawn(it, &format!("{look:?} in {biome:?}")));
                assert!(frames.len() == 1 || distinct(frames) > 1, "{look:?} stands still");
            }
        }
        let strip = |look| art::device(look, biome, Size::new(3, 3)).strip();
        assert_eq!(distinct(DeviceLook::all().into_iter().map(strip)), DeviceLook::all().len());
    }
    let tallest = art::device(DeviceLook::Blocks, Biome::Ruins, Size::new(1, i32::MAX));
    assert_eq!(tallest.frames[0].height() as i32, Device::SIDE_LIMIT * TILE);
}

#[test]
fn what_is_built_takes_the_colours_of_its_biome() {
    use DeviceLook::*;
    for look in [Spring, Ledge, Mover, Ladder, Hook, Nozzle(Dir::North), ButtonUp, Blocks] {
        let strips = Biome::ALL.iter().map(|&it| art::device(look, it, Size::new(2, 1)).strip());
        assert_eq!(distinct(strips), Biome::ALL.len(), "{look:?}");
    }
}

#[test]
fn footing_is_drawn_along_the_top_of_its_tiles() {
    let size = Size::new(3, 1);
    for look in [DeviceLook::Ledge, DeviceLook::Mover, DeviceLook::Ladder, DeviceLook::Blocks] {
        for picture in art::device(look, Biome::Meadow, size).frames {
            assert!((0..3 * TILE).all(|x| covers(&picture, size, x, 0)), "{look:?}");
            assert!((0..3 * TILE).all(|x| !covers(&picture, size, x, -2)), "{look:?}");
        }
    }
}

#[test]
fn a_flame_fills_its_tiles_and_comes_from_a_nozzle_behind_it() {
    let size = Size::new(3, 3);
    let pixels = Rect::new(Pos::default(), Size::new(3 * TILE, 3 * TILE));
    for dir in Dir::ALL {
        for flame in art::device(DeviceLook::Flame(dir), Biome::Ember, size).frames {
            let covered = pixels.tiles().filter(|at| covers(&flame, size, at.x, at.y)).count();
            assert!(covered * 10 > pixels.tiles().count() * 8, "{dir:?}");
            let is_past_edge = |side| {
                let at = (0..26).fold(pixels.centre(), |at, _| at.step(side));
                covers(&flame, size, at.x, at.y)
            };
            assert_eq!(Dir::ALL.map(is_past_edge), Dir::ALL.map(|it| it == dir.opposite()));
        }
    }
}

#[test]
fn lava_wells_up_during_the_warning_and_then_fills_its_tiles() {
    let size = Size::new(8, 2);
    let depths = |look| -> Vec<_> {
        let is_full = |it: &Picture, y| (0..8 * TILE).all(|x| covers(it, size, x, y));
        let frames = art::device(look, Biome::Ember, size).frames;
        frames.iter().map(|it| (0..2 * TILE).filter(|&y| is_full(it, y)).count()).collect()
    };
    let welling = depths(DeviceLook::LavaWelling);
    assert!(welling.is_sorted() && welling[0] < 4 && welling.last() > Some(&28), "{welling:?}");
    assert_eq!(depths(DeviceLook::LavaDrained), [0]);
    assert!(depths(DeviceLook::Lava).iter().all(|&depth| depth > 28));
    assert!(depths(DeviceLook::LavaDeep).iter().all(|&depth| depth == 32));
}

#[test]
fn ivy_shows_on_the_same_walls_whether_it_is_laid_on_them_or_beside_them() {
    let tiles = Sketch::new("#..# #..# ...# #..#").world().tiles;
    let column = |x, top, rows| Rect::new(Pos::new(x, top), Size::new(1, rows));
    let west = [(column(1, 0, 2), Dir::West), (column(1, 3, 1), Dir::West)];
    assert_eq!(art::ivy_strips(&tiles, column(1, 0, 4)), west);
    assert_eq!(art::ivy_strips(&tiles, column(0, 0, 2)), west[..1]);
    assert_eq!(art::ivy_strips(&tiles, column(2, 1, 2)), [(column(2, 1, 2), Dir::East)]);
}

#[test]
fn a_decoration_gives_way_to_a_device_as_a_whole() {
    let tiles = rooms(8);
    let gives_way = |at, taken: Pos| {
        art::is_decoration_in_the_way(Biome::Meadow, TilemapLayer::Decor, &tiles, at, |it| {
            it == taken
        })
    };
    assert!(tiles.bounds().tiles().any(|at| gives_way(at, at.offset(0, 1))), "no tall one did");
    assert!(tiles.bounds().tiles().all(|at| !gives_way(at, at.offset(5, 0))));
}
