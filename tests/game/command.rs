//! The `keyhollow` command, as scripts see it.

use std::path::Path;
use std::process::Command;

use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::{Pos, Tile, World};

use crate::headless_game::hall;

/// The exit status and all that was printed, on a machine with no display.
fn run(folder: &Path, arguments: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_keyhollow"));
    let output =
        command.args(arguments.split(' ')).current_dir(folder).env_remove("DISPLAY").output();
    let output = output.unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

pub(crate) fn write(world: World, path: &Path) {
    std::fs::write(path, Contents::World(world).write(Syntax::of_path(path).unwrap())).unwrap();
}

#[test]
fn headless_autoplay_exits_0_only_when_it_wins() {
    let folder = tempfile::tempdir().unwrap();
    let mut walled = hall();
    (1..6).for_each(|y| walled.tiles[Pos::new(20, y)] = Tile::Solid);
    for (world, name, status, words) in [
        (hall(), "hall.ron", 0, "won in 0:0"),
        (hall(), "hall.JSON", 0, "won in 0:0"),
        (walled, "walled.json", 1, "not won"),
    ] {
        write(world, &folder.path().join(name));
        let (code, said) = run(folder.path(), &format!("--autoplay --headless --world {name}"));
        assert!(code == status && said.contains(words), "{name}: {code}, {said}");
    }
}

#[test]
fn a_share_code_of_the_earlier_generator_is_played_with_a_warning() {
    let (code, said) = run(Path::new("."), "--autoplay --headless --seed KH1-DVV6QSXZ0GCKQ93");
    assert!(code == 0 && said.contains("the world will differ"), "{said}");
}

#[test]
fn it_plays_the_practice_world_and_no_other_with_it() {
    let (code, said) = run(Path::new("."), "--autoplay --headless --practice");
    assert!(code == 0 && said.contains("won in"), "{said}");
    assert_eq!(run(Path::new("."), "--autoplay --headless --practice --seed 1").0, 2);
}

#[test]
fn it_plays_a_range_of_seeds_and_reports_frame_times() {
    let (code, said) = run(Path::new("."), "--autoplay --headless --seeds 3..5 --frame-times");
    assert_eq!(code, 0, "{said}");
    for words in ["seed 3: won", "seed 4: won", "won 2 of 2", "99th percentile"] {
        assert!(said.contains(words), "{said}");
    }
}

#[test]
fn a_flag_that_has_no_effect_is_warned_of_and_the_rest_runs() {
    let (code, said) = run(Path::new("."), "--autoplay --headless --seed 3 --frames 3");
    assert!(code == 0 && said.contains("--frames has no effect without --screenshot"), "{said}");
}

#[test]
fn input_that_cannot_be_used_exits_2_and_names_the_cause() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("typo.ron"), "(\n  enemys: ())").unwrap();
    let layout = Contents::Layout(hall().layout).write(Syntax::Json);
    std::fs::write(folder.path().join("bare.json"), layout).unwrap();
    for (arguments, cause) in [
        ("--preset defualt", "default"),
        ("--config typo.ron", "enemies"),
        ("--config absent.ron", "absent.ron"),
        ("--world absent.json", "absent.json"),
        ("--world bare.json", "bare layout"),
        ("--world picture.png", ".json"),
        ("--preset default --config typo.ron", "cannot be used with"),
        ("--headless", "--autoplay"),
        ("--autoplay --headless --seeds 5..5", "must be greater than A"),
        ("--screenshot shot.jpg", ".png"),
        ("--screenshot nowhere/shot.png", "nowhere"),
        ("--seed KH7-0123456789", "version 7"),
        ("--seed KH1-0123456789", "mistyped"),
        ("--terrain typo.ron", "line 1"),
        ("--terrain-manual", "--terrain"),
        ("--size 0x0", "8192"),
        #[cfg(target_os = "linux")]
        ("--seed 1", "no display"),
    ] {
        let (code, said) = run(folder.path(), arguments);
        assert!(code == 2 && said.contains(cause), "{arguments}: {code}, {said}");
    }
}
