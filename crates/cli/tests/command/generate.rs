//! `generate`, `convert` and `presets`.

use keyhollow_generator::preset_names;
use keyhollow_world::file::{Contents, Syntax};

use crate::test_folder::{TestFolder, ledge};

#[test]
fn every_format_holds_the_same_sound_world() {
    let folder = TestFolder::new();
    let files = "-o w.RON -o w.json -o w.Tmx -o w.PNG -o w.dot --scale 4";
    let ran = folder.run(&format!("generate --seed hollow --config small.ron {files}")).exits(0);
    assert!(ran.out.starts_with("Seed hollow: a world of") && ran.err.is_empty(), "{ran:?}");
    let Ok(Contents::World(world)) = folder.open("w.json") else { panic!("w.json has no tiles") };
    for name in ["w.RON", "w.json", "w.Tmx"] {
        assert!(folder.open(name).unwrap() == Contents::World(world.clone()), "{name} differs");
        assert_eq!(
            folder.run(&format!("check {name} --json")).exits(0).json()["tiles_proved"],
            true
        );
    }
    let picture = folder.picture("w.PNG");
    assert!(picture.width() as i32 > 4 * world.tiles.bounds().size().width);
    for key in world.layout.placed_keys().iter() {
        let colour = world.layout.keys.emblem(key).colour();
        let map = picture
            .enumerate_pixels()
            .filter(|it| (it.1 as i32) < 4 * world.tiles.bounds().max.y + 80);
        assert!(map.filter(|it| it.2.0 == colour).count() > 300, "a key is not marked");
    }
    assert!(folder.text("w.dot").starts_with("digraph"));
}

#[test]
fn every_preset_is_listed_printed_and_laid_out_in_every_format() {
    let folder = TestFolder::new();
    let list = folder.run("presets").exits(0).out;
    let listed: Vec<_> = list.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(listed, Vec::from_iter(preset_names()));
    for name in listed {
        folder
            .write("own.ron", folder.run(&format!("presets {}", name.to_uppercase())).exits(0).out);
        let bare = "generate --seed 4 --layout-only";
        folder.run(&format!("{bare} --preset {name} -o a.json -o a.tmx -o a.png")).exits(0);
        folder.run(&format!("{bare} --config own.ron -o b.ron")).exits(0);
        let layout = folder.open("a.json").unwrap();
        assert!(matches!(layout, Contents::Layout(_)), "{name}");
        assert!(
            folder.open("a.tmx").unwrap() == layout && folder.open("b.ron").unwrap() == layout,
            "{name}"
        );
    }
}

#[test]
fn a_seed_gives_the_same_bytes_however_it_is_pasted_and_on_any_number_of_threads() {
    let folder = TestFolder::new();
    let world = |seed: &str, threads: &str| {
        let mut command = folder.command(env!("CARGO_BIN_EXE_keyhollow-gen"));
        command.args(["generate", "--config", "small.ron", "-o", "w.json", "--seed", seed]);
        folder.start(command.env("RAYON_NUM_THREADS", threads)).exits(0);
        folder.text("w.json")
    };
    let seven = world("7", "1");
    assert!(seven == world(" 7\t", "4") && seven != world("-7", "1"));
}

#[test]
fn input_that_cannot_be_used_is_named() {
    let folder = TestFolder::new();
    folder.write("typo.ron", "(\n  gates: (oneway: 0.5),\n)");
    folder.write("tight.ron", "(layout: Lattice(rows: 2, cols: 2))");
    folder.write(
        "cycle.ron",
        r#"(progression: (unlocks: {"neutral": ["a"], "a": ["b"], "b": ["a"]}))"#,
    );
    for (words, message) in [
        (
            "--config typo.ron",
            r#"typo.ron, line 2: gates: there is no field "oneway"; did you mean "one_way"?"#,
        ),
        ("--config tight.ron", "layout"),
        ("--config cycle.ron", "cycle.ron, line 1: progression: unlocks: "),
        ("--config gone.ron", "gone.ron: "),
        ("--preset jigsw", r#"did you mean "jigsaw"?"#),
        ("--preset default --config small.ron", "cannot be used with"),
        ("-o w.jpg", "w.jpg: the name must end in"),
        ("--scale 0", "from 1 to 16"),
        ("--config small.ron -o ./small.ron", "will not write over it"),
    ] {
        folder.run(&format!("generate -o w.json {words}")).refuses(message);
    }
    folder.run("presets nothing").refuses("there is no preset");
    assert_eq!(folder.names(), ["cycle.ron", "small.ron", "tight.ron", "typo.ron"]);
}

#[test]
fn a_failed_export_leaves_every_earlier_file_whole() {
    let folder = TestFolder::new();
    folder.write("w.json", "earlier");
    folder.run("generate --layout-only -o w.json -o gone/w.png").refuses("there is no folder gone");
    assert_eq!((folder.text("w.json"), folder.names().len()), ("earlier".to_owned(), 2));
}

#[test]
fn a_world_is_converted_through_every_format_unchanged() {
    let folder = TestFolder::new();
    folder.write("a.json", ledge().write(Syntax::Json));
    for words in ["a.json -o b.tmx", "b.tmx -o c.ron -o c.png", "c.ron -o d.json"] {
        folder.run(&format!("convert {words}")).exits(0);
    }
    assert_eq!(folder.text("d.json"), folder.text("a.json"));
    folder.run("convert b.tmx -o b.tmx").refuses("will not write over it");
}

#[test]
fn a_difficulty_replaces_that_of_a_config_or_a_share_code() {
    let folder = TestFolder::new();
    let difficulty = |words: &str| {
        folder.run(&format!("generate {words} -o w.json")).exits(0);
        let file: serde_json::Value = serde_json::from_str(&folder.text("w.json")).unwrap();
        file["difficulty"].as_str().unwrap_or("normal").to_owned()
    };
    assert_eq!(difficulty("--seed 1 --config small.ron"), "normal");
    assert_eq!(difficulty("--seed 1 --config small.ron --difficulty Gentle"), "gentle");
    let code = folder.run("share --seed 1 --config small.ron --difficulty hard").exits(0).out;
    assert_eq!(difficulty(&format!("--seed {}", code.trim())), "hard");
    assert_eq!(difficulty(&format!("--seed {} --difficulty normal", code.trim())), "normal");
    folder.run("generate --difficulty easy -o w.json").refuses("gentle, normal or hard");
}
