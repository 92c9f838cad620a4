//! `pieces`.

use crate::test_folder::TestFolder;

const PIT: &str = "motif pit
piece wide pit
stretch 1
      *
  |...........|
  |...........|
  |...........|
  |...........|
  |S.........E|
  |##^^^^^^^##|
";

#[test]
fn each_stretch_is_measured_and_the_piece_is_drawn() {
    let folder = TestFolder::new();
    folder.write("mine.txt", PIT);
    let out = folder.run("pieces mine.txt -o mine.png").exits(0).out;
    let lines: Vec<_> = out.lines().collect();
    assert_eq!(lines[0], "pit: wide pit (course; mine.txt, line 2)");
    assert!(lines[1].starts_with("  stretch 0, 11x6, across: no ability "), "{out}");
    assert!(lines[2].starts_with("  stretch 1, 12x6, ") && lines[2].contains("dash"), "{out}");
    assert!(!lines[2].contains("no ability"), "{out}");
    assert!(std::fs::read(folder.path("mine.png")).unwrap().starts_with(b"\x89PNG"));

    folder.write("windows.txt", format!("\u{feff}{}", PIT.replace('\n', "\r\n")));
    assert_eq!(folder.run("pieces windows.txt").exits(0).out, out.replace("mine", "windows"));
}

#[test]
fn a_piece_that_cannot_be_crossed_is_a_fault_and_a_mistake_is_refused() {
    let folder = TestFolder::new();
    let walled =
        PIT.replace("|...........|", "|.....#.....|").replace("S.........E", "S....#....E");
    folder.write("walled.txt", walled);
    let err = folder.run("pieces walled.txt").exits(1).err;
    assert!(err.contains("walled.txt, line 2: the piece \"wide pit\" cannot be crossed"), "{err}");

    folder.write("mine.txt", PIT);
    folder.write("odd.txt", PIT.replace("S...", "S.Z."));
    folder.run("pieces odd.txt").refuses("odd.txt, line 9: 'Z' means nothing");
    folder.run("pieces mine.txt --only ferry").refuses("no motif or piece has \"ferry\"");
    folder.run("pieces mine.txt -o mine.json").refuses("drawn in a .png");
    folder.run("pieces lost.txt").refuses("lost.txt");
}
