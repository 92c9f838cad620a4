//! A world's difficulty, and the designs and areas of its rooms.

use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::{
    Area, AreaKind, Difficulty, Lesson, Pos, Rect, Role, RoomDesign, RoomId, Size, World,
};
use serde::Deserialize;

use crate::format_2::{JSON, RON, assert_comes_back, edited};
use crate::sample;

/// The sample of format 2, with more fields.
fn with(fields: &str) -> Result<World, String> {
    edited(JSON, r#""things": ["#, &format!(r#"{fields}, "things": ["#))
}

#[track_caller]
fn assert_refused(fields: &str, words: &str) {
    let error = with(fields).unwrap_err();
    assert!(error.contains(words), "{error}");
}

#[test]
fn every_role_lesson_and_kind_of_area_comes_back() {
    for (index, &role) in Role::ALL.iter().enumerate() {
        let (mut world, mut design) = (sample(), RoomDesign::new(RoomId::new(1), role));
        (design.lesson, design.needed_joiner) = (Lesson::ALL.get(index).copied(), index % 2 == 0);
        design.theme = "glide \"and\" jet".to_owned();
        (design.motif, design.twist) = ("7".to_owned(), "true".to_owned());
        for (x, &kind) in (0..).zip(AreaKind::ALL) {
            let tiles = Rect::new(Pos::new(x, 1), Size::new(3, 2));
            let mut area = Area::new(kind, tiles, ["", "wheel"][x as usize % 2]);
            area.ends = (x < 2).then_some([tiles.min, tiles.max]);
            design.areas.push(area);
        }
        world.designs = vec![RoomDesign::new(RoomId::new(0), Role::Rest), design];
        assert_comes_back(&world, 2);
    }
}

#[test]
fn only_an_unusual_difficulty_is_written() {
    for &difficulty in Difficulty::ALL {
        let mut world = sample();
        world.difficulty = difficulty;
        assert_comes_back(&world, if difficulty == Difficulty::Normal { 1 } else { 2 });
    }
    let text = Contents::World(with(r#""designs": []"#).unwrap()).write(Syntax::Json);
    assert!(["difficulty", "designs", "areas"].iter().all(|field| !text.contains(field)));
}

#[test]
fn ron_may_have_bare_words_and_an_area_needs_no_design() {
    let fields = "difficulty: Hard, designs: [(room: 0, role: set_piece, lesson: test)],
        areas: [(kind: false_wall, room: 0, at: (2, 3), size: (4, 1), mine: [1])], things: [";
    let world = edited(RON, "things: [", fields).unwrap();
    let design = &world.designs[0];
    assert_eq!(world.difficulty, Difficulty::Hard);
    assert_eq!((design.role, design.lesson), (Role::SetPiece, Some(Lesson::Test)));
    let wall = Area::new(AreaKind::FalseWall, Rect::new(Pos::new(2, 3), Size::new(4, 1)), "");
    assert_eq!(design.areas, std::slice::from_ref(&wall));

    let alone = r#""areas": [{"kind": "false_wall", "room": 0, "at": [2, 3], "size": [4, 1]}]"#;
    let design = &with(alone).unwrap().designs[0];
    assert_eq!((design.role, &design.areas[..]), (Role::Rest, &[wall][..]));
}

#[test]
fn a_wrong_design_is_refused_with_its_cause() {
    for (fields, words) in [
        (r#""difficulty": "easy""#, "it must be one of gentle, normal, hard"),
        (r#""dificulty": "hard""#, "did you mean \"difficulty\""),
        (r#""designs": 3"#, "designs must be a list"),
        (r#""designs": [[0, "rest"]]"#, "designs must be a list"),
        (r#""designs": [{"role": "rest"}]"#, "entry 1 of designs, \"room\" is missing"),
        (r#""designs": [{"room": 77}]"#, "room 77 is not among the rooms"),
        (r#""designs": [{"room": 0}, {"room": 0}]"#, "room 0 has two designs"),
        (r#""designs": [{"room": 0, "role": "maze"}]"#, "one of rest, course, fight"),
        (r#""designs": [{"room": 0, "motiv": "a"}]"#, "did you mean \"motif\""),
        (r#""designs": [{"room": 0, "twist": 3}]"#, "\"twist\" is 3; it must be a text"),
        (r#""designs": [{"room": 0, "needed_joiner": 1}]"#, "true or false"),
    ] {
        assert_refused(fields, words);
    }
}

#[test]
fn a_wrong_area_is_refused_with_its_cause() {
    for (fields, words) in [
        (r#""room": 77, "size": [1, 1]"#, "area at [2, 3], room 77 is not among the rooms"),
        (r#""room": 0"#, "\"size\" is missing"),
        (r#""room": 0, "size": [0, 1]"#, "two whole numbers from 1"),
        (r#""room": 0, "size": [2147483647, 1]"#, "two whole numbers from 1"),
        (r#""room": 0, "size": [900, 1]"#, "trial area at [2, 3] of room 0 reaches outside"),
        (r#""room": 0, "size": [1, 1], "way_in": [2, 3]"#, "both be given"),
        (r#""room": 0, "size": [1, 1], "way_in": [2, 3], "way_out": [2, 900]"#, "an end outside"),
    ] {
        assert_refused(
            &format!(r#""areas": [{{"kind": "trial", "at": [2, 3], {fields}}}]"#),
            words,
        );
    }
    assert_refused(r#""areas": [{"kind": "shrine", "room": 0}]"#, "one of phrase, trial");
}

#[test]
fn a_world_in_memory_has_one_design_for_a_room_in_order() {
    for (rooms, words) in [([0, 0], "two designs"), ([1, 0], "order"), ([0, 99], "no room")] {
        let mut world = sample();
        world.designs = rooms.map(|room| RoomDesign::new(RoomId::new(room), Role::Rest)).into();
        assert!(world.validate().unwrap_err().to_string().contains(words), "{words}");
    }
}

#[test]
fn format_1_leaves_such_fields_to_other_programs() {
    let fields = r#"{"difficulty": 9, "designs": {"a": 1}, "areas": [{"room": 77}], "area": 1,"#;
    let text = crate::JSON.replacen('{', fields, 1);
    let whole = Contents::World(sample());
    assert_eq!(crate::read(&text, Syntax::Json).as_ref(), Ok(&whole));
    let in_a_save = Contents::deserialize(&mut serde_json::Deserializer::from_str(&text));
    assert_eq!(in_a_save.unwrap(), whole);
}
