//! `rooms`, and the large pictures that it is made of.

use image::{Rgb, RgbImage};
use keyhollow_export::{CloseUp, card_sheet, card_sheets};
use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::{AreaKind, Pos, Rect, Role, Size, Tile, World};

use crate::test_folder::{TestFolder, designed, every_device, ledge};

const WHITE: Rgb<u8> = Rgb([255; 3]);
/// The pixels from a sheet's edge to its first card.
const BORDER: u32 = 12;

fn decoded(png: &[u8]) -> RgbImage {
    image::load_from_memory(png).unwrap().into_rgb8()
}

fn drawn(picture: &CloseUp<'_>) -> RgbImage {
    decoded(&card_sheet(&[picture.card()]))
}

fn whole(world: &World) -> CloseUp<'_> {
    CloseUp::of(world, world.tiles.bounds())
}

#[test]
fn a_path_is_drawn_where_it_lies_in_the_block() {
    let world = every_device();
    let block = CloseUp::of(&world, Rect::new(Pos::new(2, 1), Size::new(6, 4))).scale(8);
    let line = vec![(48, 32), (96, 32)];
    let (plain, bright) = (drawn(&block), drawn(&block.clone().path(line.clone())));
    assert_eq!(plain.dimensions(), (48 + 2 * BORDER, 32 + 2 * BORDER));
    let on_line = (BORDER + 20, BORDER + 8);
    let dim = drawn(&block.clone().dim_path(line))[on_line];
    assert!(bright[on_line] == WHITE && dim != WHITE && dim != plain[on_line]);
    assert_eq!(bright[(BORDER + 20, BORDER + 24)], plain[(BORDER + 20, BORDER + 24)]);
    let far_away = vec![(i32::MIN, i32::MIN), (i32::MAX, i32::MIN)];
    assert!(drawn(&block.path(far_away)) == plain);
}

#[test]
fn every_thing_and_a_false_wall_show() {
    let world = designed();
    let picture = drawn(&whole(&world));
    for (index, thing) in world.things.iter().enumerate() {
        let mut without = world.clone();
        without.things.remove(index);
        assert!(drawn(&whole(&without)) != picture, "{thing:?}");
    }
    let mut open = world.clone();
    open.designs[0].areas.retain(|area| area.kind != AreaKind::FalseWall);
    assert!(drawn(&whole(&open)) != picture);
}

#[test]
fn cards_that_do_not_fit_one_sheet_go_on_the_next() {
    let mut world = every_device();
    world.tiles =
        keyhollow_world::Grid::filled(Rect::new(Pos::default(), Size::new(75, 75)), Tile::Air);
    let cards: Vec<_> = (0..5).map(|_| whole(&world).card()).collect();
    let sizes: Vec<_> = card_sheets(&cards).iter().map(|png| decoded(png).dimensions()).collect();
    assert_eq!(sizes, [(1836, 1836), (924, 924)]);
    assert_eq!(decoded(&card_sheet(&cards)).dimensions(), (1836, 2748));
}

#[test]
fn the_route_is_drawn_up_the_ledge_and_a_world_with_none_is_drawn_too() {
    let folder = TestFolder::new();
    let Contents::World(mut world) = ledge() else { panic!("it has tiles") };
    let white_rows = |world: &World| {
        folder.write("w.json", Contents::World(world.clone()).write(Syntax::Json));
        let out = folder.run("rooms w.json --rooms 0 --no-captions -o r.png").exits(0).out;
        (
            folder.picture("r.png").rows().filter(|row| row.clone().any(|&it| it == WHITE)).count(),
            out,
        )
    };
    let (rows, _) = white_rows(&world);
    assert!(rows > 4 * 12, "{rows}");
    (1..3).for_each(|y| world.tiles[Pos::new(10, y)] = Tile::Solid);
    let (rows, out) = white_rows(&world);
    assert!(rows == 0 && out.contains("No route wins"), "{rows} {out}");
}

#[test]
fn rooms_are_chosen_by_number_count_and_role() {
    let folder = TestFolder::new();
    let rooms = |words: &str| folder.run(&format!("rooms {words} -o r.png"));
    let seed = "--seed 1 --config small.ron";
    assert!(rooms(&format!("{seed} --count 3")).exits(0).out.contains(": 3 rooms."));
    let captioned = folder.picture("r.png");
    rooms(&format!("{seed} --count 3 --no-captions")).exits(0);
    assert!(folder.picture("r.png") != captioned);
    assert!(rooms(&format!("{seed} --rooms 2,0")).exits(0).out.contains(": 2 rooms."));
    rooms(&format!("{seed} --rooms 2,999")).refuses("no room 999");
    rooms(&format!("{seed} --layout-only")).refuses("no tiles");
    rooms(&format!("{seed} --rooms 2 --count 3")).refuses("cannot be used with");

    let Contents::World(mut world) = ledge() else { panic!("it has tiles") };
    world.designs = vec![keyhollow_world::RoomDesign::new(world.layout.start, Role::Rest)];
    folder.write("w.json", Contents::World(world).write(Syntax::Json));
    assert!(rooms("w.json").exits(0).out.contains(": 2 rooms."));
    assert!(rooms("w.json --no-rests").exits(0).out.contains(": 1 room."));
    rooms("w.json --difficulty hard").refuses("cannot be used with");
}
