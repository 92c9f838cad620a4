//! `survey`: its figures and its files.

use crate::test_folder::TestFolder;

#[test]
fn a_survey_of_whole_worlds_has_every_measure_that_the_manual_defines() {
    let folder = TestFolder::new();
    let ran =
        folder.run("survey --seeds 5..8 --config small.ron --walk --json --csv s.csv").exits(0);
    let (result, table) = (ran.json(), folder.text("s.csv"));
    assert_eq!((result["worlds"].as_u64(), result["failed"].as_u64()), (Some(3), Some(0)));
    assert!(result["median_ms"].as_f64().unwrap() > 0.0 && ran.err.is_empty(), "{ran:?}");
    let rows: Vec<Vec<_>> = table.lines().map(|row| row.split(',').collect()).collect();
    assert_eq!(Vec::from_iter(rows.iter().map(|row| row[0])), ["seed", "5", "6", "7"]);
    let manual = include_str!("../../../../docs/tool.md");
    for (column, name) in rows[0].iter().enumerate().filter(|it| !["seed", "error"].contains(it.1))
    {
        assert!(manual.contains(&format!("`{name}`")), "docs/tool.md lacks {name}");
        // So small a world may have no course after its first region.
        if *name == "testing_courses" && rows.iter().any(|row| row[column].is_empty()) {
            continue;
        }
        let mut values: Vec<f64> =
            rows[1..].iter().map(|row| row[column].parse().expect(name)).collect();
        values.sort_by(f64::total_cmp);
        assert_eq!(result["measures"][name]["median"].as_f64(), Some(values[1]), "{name}");
    }
}

#[test]
fn ranges_that_are_surveyed_apart_add_up_to_the_whole() {
    let folder = TestFolder::new();
    let rows = |words| {
        folder.run(&format!("survey --layout-only --csv s.csv --seeds {words}")).exits(0);
        let untimed = |row: &str| row.splitn(3, ',').step_by(2).collect::<Vec<_>>().join(",");
        folder.text("s.csv").lines().skip(1).map(untimed).collect::<Vec<_>>()
    };
    assert_eq!([rows("0..9 --jobs 4"), rows("9..140 --jobs 3")].concat(), rows("0..140 --jobs 1"));
}

#[test]
fn the_plot_and_the_contact_sheet_show_the_worlds() {
    let folder = TestFolder::new();
    let draw = |seeds| {
        folder
            .run(&format!("survey --layout-only --seeds {seeds} --plot p.png --sheet s.png"))
            .exits(0);
        (folder.picture("p.png"), folder.picture("s.png"))
    };
    let ((plot, sheet), (other_plot, other_sheet)) = (draw("0..4"), draw("1..5"));
    let card = |sheet, column: u32| {
        image::imageops::crop_imm(sheet, 12 + 596 * column, 52, 584, 120).to_image()
    };
    assert!(card(&sheet, 1) == card(&other_sheet, 0), "seed 1 is on both sheets");
    let map = |column| image::imageops::crop_imm(&card(&sheet, column), 0, 40, 584, 80).to_image();
    assert!(map(0) != map(1));
    // The second chart counts rooms, and the third loops. The first is the time, which varies.
    let charts = |plot| image::imageops::crop_imm(plot, 372, 52, 720, 200).to_image();
    assert!(charts(&plot) != charts(&other_plot));
}

#[test]
fn a_survey_that_cannot_run_is_refused_at_once() {
    let folder = TestFolder::new();
    for (words, message) in [
        ("5..5", "greater than A"),
        ("-1..5", "two whole numbers"),
        ("10", "two whole numbers"),
        ("0..99999999999 --csv gone/s.csv", "there is no folder gone"),
        ("0..99999999999 --plot a.png --sheet a.png", "two outputs have this name"),
        ("0..1 --config small.ron --csv small.ron", "will not write over it"),
        ("0..1 --walk --layout-only", "cannot be used with"),
    ] {
        folder.run(&format!("survey --seeds {words}")).refuses(message);
    }
    folder.write("tight.ron", "(layout: Lattice(rows: 2, cols: 2))");
    assert_eq!(
        folder.run("survey --seeds 0..3 --config tight.ron --json").exits(2).json()["failed"],
        3
    );
    assert_eq!(folder.names(), ["small.ron", "tight.ron"]);
}
