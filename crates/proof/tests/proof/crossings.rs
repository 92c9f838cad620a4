//! What a piece of level needs, and how hard it is.

use keyhollow_proof::{Crossing, MeasuredWay, ProofError, measure_crossing};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Pos, Rect, World};

use crate::devices::{bed, cliff, holding, sketch};
use crate::play::assert_sound;

/// Measures a drawing from its spawn to its goal. The goal itself is put out of the way.
fn measure(sketch: Sketch) -> (World, Crossing) {
    let ends = ['S', 'G'].map(|mark| sketch.find(mark));
    let mut world = holding(sketch, &[]);
    let goal = world.things.iter_mut().find(|it| it.at == ends[1]).unwrap();
    goal.at = world.tiles.bounds().min;
    let crossing = measure_crossing(&world, ends).unwrap();
    (world, crossing)
}

/// The abilities of each way.
fn needs(world: &World, ways: &[MeasuredWay]) -> Vec<String> {
    ways.iter().map(|way| world.layout.keys.describe(way.needs)).collect()
}

fn level_bed(width: usize) -> Sketch {
    sketch(&bed(&[(0, &".".repeat(width))]))
}

fn chance(sketch: Sketch) -> u8 {
    let way = &measure(sketch).1.forward[0];
    assert!(way.needs.is_empty());
    way.chance
}

#[test]
fn a_gap_needs_the_least_abilities_that_cross_it() {
    for (width, least) in [
        (7, &["no keys"][..]),
        (10, &["double_jump", "dash", "glide"]),
        (16, &["glide"]),
        (24, &["double_jump and glide"]),
        (44, &[]),
    ] {
        let (world, crossing) = measure(level_bed(width));
        assert_eq!(needs(&world, &crossing.forward), least, "{width}");
        assert_eq!(needs(&world, &crossing.back), least, "{width}");
    }
}

#[test]
fn a_device_needs_its_ability_on_the_way_up_only() {
    for (beside, up) in [("....i", "wall_jump"), ("..uu.", "glide"), ("..mmm", "no keys")] {
        let (world, crossing) = measure(sketch(&cliff(14, beside, beside)));
        assert_eq!(needs(&world, &crossing.forward), [up]);
        assert_eq!(needs(&world, &crossing.back), ["no keys"]);
    }
    let (_, bare) = measure(sketch(&cliff(14, ".....", ".....")));
    assert!(bare.forward.is_empty() && bare.back.len() == 1);
}

#[test]
fn a_wider_gap_and_a_narrower_landing_are_harder() {
    assert_eq!(chance(level_bed(3)), 100);
    assert!((80..=92).contains(&chance(level_bed(7))));
    let [narrow, wide] =
        ["...#...", "...###..."].map(|row| chance(sketch(&bed(&[(0, &row.repeat(2))]))));
    assert!(narrow < wide, "{narrow} {wide}");
}

#[test]
fn a_jet_that_rests_for_less_is_harder_to_time() {
    let with_rest = |rest| {
        let rows: Vec<_> = (1..=7).map(|height| (height, ".kkkk.")).collect();
        chance(sketch(&bed(&rows)).device_with('k', "jet", |it| it.rest = rest))
    };
    let chances: Vec<_> = [120, 33].map(with_rest).into();
    assert!(chances[0] == 100 && chances[1] < 95, "{chances:?}");
}

#[test]
fn a_way_tells_its_hardest_jump_its_leaps_and_its_footing() {
    let (_, crossing) = measure(sketch(&bed(&[(0, "...#####.......")])));
    let way = &crossing.forward[0];
    assert_eq!((way.hardest, way.leaps, way.stranded), (Pos::new(11, 6), 2, None));
    assert_eq!(crossing.back[0].hardest, Pos::new(19, 6));
    assert_eq!(way.reached.len(), 4 + 5 + 4);
    assert_eq!((way.path[0], way.path[way.path.len() - 1]), ((24, 112), (344, 112)));
    assert!(way.path.iter().any(|&(_, y)| y < 112 - 3 * 16));
}

#[test]
fn a_pit_with_no_way_out_strands_the_player() {
    let pit = |rows| {
        let shaft = "|####...####| ".repeat(rows);
        let drawing = format!("{} |.S.......G.| {shaft}", "|...........| ".repeat(4));
        measure(sketch(&drawing)).1.forward[0].stranded
    };
    assert_eq!((pit(3), pit(5)), (None, Some(Pos::new(5, 9))));
}

#[test]
fn an_end_in_the_air_is_refused() {
    let (sketch, in_air) = (level_bed(3), Pos::new(5, 2));
    let result = measure_crossing(&sketch.world(), [sketch.find('S'), in_air]);
    assert_eq!(result, Err(ProofError::NoFooting(in_air)));
}

#[test]
fn what_is_measured_as_sure_is_proved_with_those_abilities_or_more() {
    let rows = [
        (0, "............"),
        (0, "...................."),
        (0, "......cc.........."),
        (0, "......mmmmmmmmmm......"),
        (2, "..........r.........."),
        (5, ".....h......h..........."),
        (1, "........u..........u........"),
    ];
    for row in rows {
        let sketch = sketch(&bed(&[row]));
        let ways = measure(sketch.clone()).1.forward;
        assert!(!ways.is_empty(), "{row:?}");
        for way in ways {
            let mut world = sketch.world();
            for keys in [way.needs, world.layout.keys.abilities()] {
                world.layout.start_keys = keys;
                assert_sound(&world);
            }
        }
    }
}

#[test]
fn ladders_swept_floors_and_low_rides_are_crossed_as_a_person_would() {
    let off_a_ladder = "
        |######l######|
        |......l......|
        |......l......|
        |......l......|
        |......l......|
        |.S....l....G.|
        |##....l....##|
        |##^^^^^^^^^##|";
    let between_two_flames = "
        |.......jj.......|
        |.......jj.......|
        |.......jj.......|
        |.......jj.......|
        |.S.....jj.....G.|
        |###....##....###|
        |###^^^^##^^^^###|";
    let ducked = "
        |......########......|
        |......########......|
        |......^^^^^^^^......|
        |.S................G.|
        |###mmmmmmmmmmmmmm###|
        |###^^^^^^^^^^^^^^###|";
    let up_to_a_ledge = "
        |............|
        |............|
        |..........G.|
        |..........##|
        |..........^^|
        |..........^^|
        |.....cc...^^|
        |..........^^|
        |..........^^|
        |.S........^^|
        |###^^^^^^^^^|";
    for (drawing, least) in [
        (off_a_ladder, "no keys"),
        (between_two_flames, "no keys"),
        (ducked, "shrink"),
        (up_to_a_ledge, "double_jump"),
    ] {
        let (world, crossing) = measure(sketch(drawing));
        assert_eq!(needs(&world, &crossing.forward), [least], "{drawing}");
        assert_sound(&holding(sketch(drawing), &["shrink", "double_jump"]));
    }
}

#[test]
fn a_current_under_a_roof_is_no_trap() {
    let tunnel = "
        |....######....|
        |....######....|
        |.S..######..G.|
        |##~~~~~~~~~~##|
        |##~~~~~~~~~~##|
        |##~~~~~~~~~~##|";
    let flow = Rect::spanning(Pos::new(4, 3), Pos::new(9, 5));
    let (_, crossing) = measure(sketch(tunnel).device_over(flow, "current", |_| {}));
    assert_eq!(crossing.forward[0].stranded, None);
}
