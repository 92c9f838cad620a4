//! `terrain`, with the command lines of the thesis.

use std::fs;

use crate::test_folder::TestFolder;

/// How many cells of a text map hold a flag.
fn count(map: &str, flag: &str) -> usize {
    map.split([',', ':', '\n']).filter(|&cell| cell == flag).count()
}

#[test]
fn the_default_script_is_written_in_every_format_and_follows_the_seed() {
    let folder = TestFolder::new();
    folder.run("terrain -c 200 -l 100 --seed 7 -x a.tmx -b a.bmp -r a.txt -p a.png").exits(0);
    let map = folder.text("a.txt");
    assert_eq!(map.lines().map(|row| row.split(',').count()).collect::<Vec<_>>(), [200; 100]);
    assert!(["0", "1", "2", "3", "4"].iter().all(|flag| count(&map, flag) > 50));
    assert_eq!(folder.picture("a.png").dimensions(), (200, 100));
    assert_eq!(fs::read(folder.path("a.bmp")).unwrap().len(), 54 + 3 * 200 * 100);
    assert!(folder.text("a.tmx").contains("a.tiles.png") && folder.path("a.tiles.png").exists());

    folder.run("terrain -c 200 -l 100 --seed 7 -r same.txt").exits(0);
    folder.run("terrain -c 200 -l 100 --seed 8 -r other.txt").exits(0);
    assert!(folder.text("same.txt") == map && folder.text("other.txt") != map);
}

#[test]
fn inputs_run_in_order_and_then_the_words() {
    let folder = TestFolder::new();
    folder.write("first", "fill 2 1");
    folder.write("second", "# the lower two rows\r\nfill 1 0.67\r\n");
    folder.run("terrain -e -c 2 -l 3 -i first --input second -r map fill 4 0.34").exits(0);
    assert_eq!(folder.text("map"), "2,2:\n1,1:\n4,4:\n");
}

#[test]
fn every_word_of_the_thesis_runs_from_the_command_line() {
    let folder = TestFolder::new();
    let words = "fill 1 0.3 mdisp 1 0.8 rb_mdisp 1 1.5 r4walk 0 70 20 50 0.2 2 r8walk 0 70 60 50 0.2 1 \
                 cave 0 65 40 60 0.3 3 1.5 miners 2 1 5 0.02 spring 3 90 0 40 springn 3 30 0.5 0 1 0 99 \
                 surfrep 4 1";
    folder.run(&format!("terrain --empty --seed 1 -c 100 -l 80 -r map {words}")).exits(0);
    assert_eq!(count(&folder.text("map"), "3"), 120);
}

#[test]
fn every_example_runs_without_a_warning() {
    let folder = TestFolder::new();
    for name in keyhollow_assets::data::Folder::Terrain.names() {
        let ran = folder.run(&format!("terrain -e --seed 1 -i {name} -r map")).exits(0);
        assert_eq!(ran.err, "");
        assert!(
            (1..256 * 128).contains(
                &(256 * 128 - count(&folder.text("map"), "1") - count(&folder.text("map"), "2"))
            ),
            "{name}"
        );
    }
}

#[test]
fn stages_are_written_a_picture_a_word() {
    let folder = TestFolder::new();
    folder.run("terrain -e --stages steps fill 1 0.5 surfrep 4 1").exits(0);
    assert_ne!(folder.picture("steps/001-fill.png"), folder.picture("steps/002-surfrep.png"));
}

#[test]
fn bad_input_is_named_and_nothing_is_written() {
    let folder = TestFolder::new();
    folder.write("script", "fill 1 0.5\n\nmdsip 1 1");
    let before = folder.names();
    folder.run("terrain -r map -i script").refuses("script: line 3: `mdsip`");
    folder.run("terrain -r map fill 1 much").refuses("the command line: line 1: `fill`");
    folder.run("terrain -r map -i atlantis").refuses("atlantis: no such file; the examples are");
    folder.run("terrain -r map -b map").refuses("two outputs have this name");
    folder.run("terrain -r map -c 0").exits(2);
    folder.run("terrain -r map -Z 0").refuses("--window-zoom");
    assert_eq!(folder.names(), before);
}

#[cfg(unix)]
#[test]
fn the_window_flags_start_the_game_with_the_whole_script() {
    let folder = TestFolder::new();
    // Away from the build folder, where the real game may lie beside it.
    let built = env!("CARGO_BIN_EXE_keyhollow-gen");
    folder.start(folder.command("cp").args([built, "gen"])).exits(0);
    let run = |words: &str| {
        let mut command = folder.command(folder.path("gen").to_str().unwrap());
        folder.start(command.env("PATH", folder.path("bin")).args(words.split(' ')))
    };
    let ran = run("terrain -S -r map").exits(2);
    assert!(ran.err.contains("`keyhollow` is neither beside this command nor on the PATH"));
    assert!(folder.path("map").exists());

    folder.write("script", "fill 1 0.5 # no line break");
    for place in ["bin", "."] {
        let game =
            format!("#!/bin/sh\necho from {place} $1; /bin/cat \"$2\"; shift 2; echo \" $*\"\n");
        folder.write("game", game);
        let install = format!("mkdir -p {place} && install game {place}/keyhollow");
        folder.start(folder.command("sh").args(["-c", &install])).exits(0);
        let ran =
            run("terrain -e -c 9 -l 4 --seed -3 -M -Z 2 -D -50 -i script surfrep 4 1").exits(0);
        let expected = format!(
            "from {place} --terrain\nfill 1 0.5 # no line break\nsurfrep 4 1 --terrain-size 9x4 \
             --seed=-3 --terrain-manual --terrain-zoom=2 --terrain-delay=-50\n"
        );
        assert!(ran.out.ends_with(&expected), "{}", ran.out);
    }
}
