//! Hazards are drawn where they hurt, and nothing else looks like them.

use std::collections::HashSet;
use std::ops::Range;

use keyhollow_assets::art::{self, Picture, TilemapLayer};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Biome, HazardRule, Pos, World};

use crate::art::assert_drawn;
use crate::tiles::cut;

fn world() -> World {
    Sketch::of_format_2(
        "##################
         #...^^.........^^#
         #^......^..^^...^#
         #^.........^^....#
         #^..^^...........#
         ########^^^#~^~#^#
         ########^^^#######
         ##################",
    )
    .world()
}

/// The columns and the rows that a picture reaches, and how many pixels it covers.
fn extent(picture: &Picture) -> ((Range<i32>, Range<i32>), usize) {
    let places = (0..16).flat_map(|y| (0..16).map(move |x| (x, y)));
    let (xs, ys): (Vec<_>, Vec<_>) = places.filter(|&(x, y)| picture.pixel(x, y)[3] > 0).unzip();
    let range = |all: &[i32]| *all.iter().min().unwrap()..all.iter().max().unwrap() + 1;
    ((range(&xs), range(&ys)), xs.len())
}

#[test]
fn every_hazard_fills_the_pixels_that_hurt_and_no_others() {
    let (world, mut shapes) = (world(), HashSet::new());
    for &biome in Biome::ALL {
        let tileset = art::hazard_tileset(biome);
        assert_drawn(&tileset, &format!("{biome:?}"));
        for at in world.tiles.bounds().tiles() {
            let (cell, shape) = (art::hazard_cell(biome, &world, at), world.hazard_shape(at));
            assert_eq!(cell.is_some(), shape.is_some(), "{biome:?} {at}");
            let Some((cell, shape)) = cell.zip(shape) else { continue };
            shapes.insert(shape);
            for frame in 0..art::hazard_animation(cell).map_or(1, |it| it.frames) {
                let (reach, covered) = extent(&cut(&tileset, u32::from(cell) + frame));
                assert_eq!(reach, shape.pixels(), "{biome:?} {shape:?} {at}");
                assert!(2 * covered > reach.0.len() * reach.1.len(), "{biome:?} {shape:?} {at}");
            }
        }
    }
    assert_eq!(shapes.len(), 5);
}

#[test]
fn lava_lies_only_where_it_could() {
    let world = world();
    let lava = |biome| -> Vec<_> {
        let tiles = world.tiles.bounds().tiles();
        tiles.filter(|&at| art::is_lava(biome, &world, at)).map(|at| (at.x, at.y)).collect()
    };
    let pool = [(8, 5), (9, 5), (10, 5), (16, 5), (8, 6), (9, 6), (10, 6)];
    assert_eq!(lava(Biome::Ember), [&[(4, 4), (5, 4)][..], &pool].concat());
    assert_eq!(lava(Biome::Ruins), []);
}

#[test]
fn a_world_of_format_1_keeps_its_spikes() {
    let (mut world, at) = (world(), Pos::new(4, 4));
    world.hazard_rule = HazardRule::LowerHalf;
    assert_eq!(art::hazard_cell(Biome::Ember, &world, at), None);
    assert!(!art::is_lava(Biome::Ember, &world, at));
}

#[test]
fn white_points_are_for_hazards_alone() {
    let has_white = |picture: Picture| picture.rgba().as_chunks().0.contains(&[255; 4]);
    for &biome in Biome::ALL {
        assert!(has_white(art::hazard_tileset(biome)), "{biome:?}");
        assert!(!has_white(art::tileset(biome, TilemapLayer::Decor)), "{biome:?}");
    }
}
