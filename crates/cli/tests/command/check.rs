//! `check`: verdicts, witnesses and walkthroughs.

use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Pos, Tile};
use serde_json::{Value, json};

use crate::test_folder::{TestFolder, edited, ledge};

/// Rooms 10 to 40 in a row. Red lies in the first and opens the second, where blue opens the goal.
const LAYOUT: &str = r#"{
  "format": 1, "start": 10, "goal": 40, "start_keys": [], "order": [["red", "blue"]],
  "rooms": [
    {"id": 10, "cells": [[0, 0]], "keys": ["red"]}, {"id": 20, "cells": [[1, 0]], "keys": ["blue"]},
    {"id": 30, "cells": [[2, 0]], "keys": []}, {"id": 40, "cells": [[3, 0]], "keys": []}
  ],
  "passages": [
    {"from": 10, "to": 20, "needs": ["red"]}, {"from": 20, "to": 10, "needs": []},
    {"from": 20, "to": 30, "needs": []}, {"from": 30, "to": 20, "needs": []},
    {"from": 30, "to": 40, "needs": ["blue"]}
  ]
}"#;

fn verdicts(judgement: &Value) -> [bool; 4] {
    ["winnable", "softlock_free", "order_kept", "keys_needed"]
        .map(|it| judgement[it].as_bool().unwrap())
}

#[test]
fn a_sound_layout_gets_its_walkthrough() {
    let folder = TestFolder::new();
    folder.write("a.json", LAYOUT);
    let text = folder.run("check a.json").exits(0).out;
    let steps = "  1. red       rooms 10\n  2. blue      rooms 10 > 20\n  3. the goal  rooms 20 > 30 > 40\n";
    assert!(
        text.starts_with("Sound: a layout of 4 rooms and 2 keys.") && text.ends_with(steps),
        "{text}"
    );
    assert_eq!(verdicts(&folder.run("check a.json --json").exits(0).json()), [true; 4]);
}

#[test]
fn each_verdict_can_fail_and_has_its_witness() {
    let folder = TestFolder::new();
    for (from, to, expected, witness) in [
        (
            r#"40, "needs": ["blue"]"#,
            r#"40, "needs": ["green"]"#,
            [false, false, true, true],
            "The goal, room 40, cannot be reached",
        ),
        (
            r#", {"from": 30, "to": 20, "needs": []}"#,
            "",
            [true, false, true, true],
            "stuck for good in room 30. Holding: red. Way taken: 10 > 20 > 30.",
        ),
        (
            r#"[["red", "blue"]]"#,
            r#"[["blue", "red"]]"#,
            [true, true, false, true],
            "hold red without blue",
        ),
        (
            r#"40, "needs": ["blue"]"#,
            r#"40, "needs": []"#,
            [true, true, true, false],
            "without blue",
        ),
    ] {
        folder.write("a.json", edited(LAYOUT, from, to));
        assert_eq!(verdicts(&folder.run("check a.json --json").exits(1).json()), expected);
        let text = folder.run("check a.json").exits(1).out;
        assert!(text.contains(witness), "{text}");
    }
}

#[test]
fn a_sound_world_is_walked_through_against_the_clock() {
    let folder = TestFolder::new();
    folder.write("w.ron", ledge().write(Syntax::Ron));
    let steps = folder.run("check w.ron --json").exits(0).json()["walkthrough"].take();
    assert_eq!((&steps[0]["key"], &steps[1]["rooms"]), (&json!("double_jump"), &json!([0, 1])));
    let [key, goal] = [0, 1].map(|step| steps[step]["seconds"].as_f64().unwrap());
    assert!(0.0 < key && key < goal && goal < 10.0, "{steps}");
    assert!(folder.run("check w.ron").out.contains("  1.  0:00  double_jump  rooms 0\n"));
}

#[test]
fn a_fault_of_the_tiles_fails_a_sound_graph_and_is_ringed_in_the_picture() {
    let folder = TestFolder::new();
    let Contents::World(mut world) = ledge() else { panic!("the ledge has tiles") };
    world.tiles[Pos::new(5, 6)] = Tile::Platform;
    folder.write("sound.json", ledge().write(Syntax::Json));
    folder.write("w.json", Contents::World(world).write(Syntax::Json));
    folder.run("check sound.json --scale 16 --picture sound.png").exits(0);
    let judgement = folder.run("check w.json --json --scale 16 --picture w.png").exits(1).json();
    assert_eq!((verdicts(&judgement), &judgement["tiles_proved"]), ([true; 4], &json!(false)));
    let fault = &judgement["faults"][0];
    assert_eq!((&fault["kind"], &fault["tile"]), (&json!("skip"), &json!([8, 2])));

    // The map is 256 pixels wide in the middle of 776, and begins 80 from the top.
    let ring = |name| {
        let (picture, centre) = (folder.picture(name), (260 + 8 * 16 + 8, 80 + 2 * 16 + 8));
        let near = |&(x, y, _): &(u32, u32, _)| x.abs_diff(centre.0).max(y.abs_diff(centre.1)) < 20;
        picture.enumerate_pixels().filter(near).filter(|it| it.2.0 == [0xff, 0x44, 0x50]).count()
    };
    assert!(ring("sound.png") == 0 && ring("w.png") > 100, "{}", ring("w.png"));
}

#[test]
fn a_file_that_cannot_be_judged_is_not_called_faulty() {
    let folder = TestFolder::new();
    folder.write("cut.json", &LAYOUT[..200]);
    folder.write("empty.tmx", "");
    folder.write("lost.json", edited(LAYOUT, r#""goal": 40"#, r#""goal": 41"#));
    for (words, message) in [
        ("cut.json", "cut.json: line 4"),
        ("empty.tmx", "empty.tmx: this is no sound Tiled map"),
        ("lost.json", "goal names room 41"),
        ("small.ron", "this is no world file"),
        ("gone.json", "gone.json: "),
        ("w.png", "must end in .ron, .json or .tmx"),
        ("lost.json --picture lost.json", "must end in .png"),
    ] {
        folder.run(&format!("check {words} --json")).refuses(message);
    }
}

#[test]
fn a_teleporter_is_only_part_of_a_step() {
    let folder = TestFolder::new();
    let sketch =
        Sketch::new("|############| |#....##....#| |#....##....#| |#S.a.##.b.G#| |############|");
    let world = sketch.teleporter('a', Some('b'), &[]).rooms(2, 1).passage(0, 1, &[]).world();
    folder.write("w.json", Contents::World(world).write(Syntax::Json));
    let steps = folder.run("check w.json --json").exits(0).json()["walkthrough"].take();
    assert_eq!((steps.as_array().unwrap().len(), &steps[0]["rooms"]), (1, &json!([0, 1])));
}

#[test]
fn a_device_that_a_script_adds_is_judged() {
    let folder = TestFolder::new();
    let mut file: Value = serde_json::from_str(&ledge().write(Syntax::Json)).unwrap();
    let spring = json!({"kind": "spring", "room": 0, "at": [6, 7], "size": [1, 1]});
    file["things"].as_array_mut().unwrap().insert(0, spring);
    folder.write("a.json", file.to_string());
    folder.run("check a.json").refuses(r#"set "format" to 2"#);

    file["format"] = 2.into();
    folder.write("a.json", file.to_string());
    let text = folder.run("check a.json").exits(1).out;
    assert!(text.contains("with 1 device.") && text.contains("A gate can be skipped"), "{text}");

    file["things"][0] = json!({"kind": "mover", "room": 1, "at": [9, 5], "size": [5, 1]});
    folder.write("a.json", file.to_string());
    let fault = &folder.run("check a.json --json --picture a.png").exits(1).json()["faults"][0];
    assert_eq!((&fault["kind"], &fault["tile"]), (&json!("buried_device"), &json!([9, 5])));
}

#[test]
fn the_five_hardest_jumps_are_named_with_the_widest_gap_first() {
    let row = |text: &str| format!("#{text}# ");
    let floor = "####..####..####.......#####..####..####..####";
    let drawing = row(&".".repeat(floor.len())).repeat(7)
        + &row(&format!(".S{}G.", ".".repeat(floor.len() - 4)))
        + &row(floor)
        + &row(&floor.replace('.', "^"))
        + &row(&"#".repeat(floor.len()));
    let (folder, world) = (TestFolder::new(), Sketch::of_format_2(&drawing).world());
    folder.write("w.json", Contents::World(world).write(Syntax::Json));
    let jumps = folder.run("check w.json --json").exits(0).json()["hardest_jumps"].take();
    let chances = |model| Vec::from_iter((0..5).map(|it| jumps[it][model].as_f64().unwrap()));
    let (novice, skilled) = (chances("novice"), chances("skilled"));
    assert!(jumps[5].is_null() && novice.is_sorted() && novice[0] < novice[1], "{jumps}");
    assert!(novice[0] < skilled[0], "{jumps}");
    assert_eq!((&jumps[0]["from"][0], &jumps[0]["to"][0]), (&16.into(), &24.into()));
    let text = folder.run("check w.json").exits(0).out;
    assert!(text.contains("room 0, [16, 7] to [24, 7], with no ability"), "{text}");
}
