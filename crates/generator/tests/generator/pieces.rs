//! Files of pieces: the built-in ones, a designer's own, and what is refused.

use std::collections::BTreeSet;
use std::path::Path;

use keyhollow_generator::design::{PieceReport, piece_reports, piece_reports_of};
use keyhollow_generator::{Config, ConfigError, generate};
use keyhollow_world::{Ability, DeviceKind, KeySet, Seed, Tile};

const PIT: &str = "motif pit
piece one pit
      *
  |.........|
  |.........|
  |.........|
  |.........|
  |S.......E|
  |##^^^^^##|
";

fn config_with(text: &str, config: &str) -> Result<Config, ConfigError> {
    let read = |path: &Path| Ok(if path.ends_with("mine.txt") { text } else { config }.into());
    Config::load(Path::new("config.ron"), read)
}

fn reports(text: &str) -> Vec<PieceReport> {
    piece_reports_of(text, "mine.txt", &Config::default()).unwrap()
}

#[test]
fn every_built_in_piece_works_at_every_stretch() {
    let reports = piece_reports(&Config::default());
    for it in &reports {
        assert_eq!(it.fault, None, "{}, line {}, stretch {}", it.file, it.line, it.stretch);
    }
    let count = |kind| reports.iter().filter(|it| it.kind == kind && it.stretch == 0).count();
    assert!(count("course") >= 120, "{}", count("course"));
    let motifs = |kind| {
        let own = reports.iter().filter(|it| it.kind == kind);
        own.map(|it| &it.motif).collect::<BTreeSet<_>>().len()
    };
    assert!(motifs("set_piece") >= 15 && motifs("puzzle") >= 3 && motifs("secret") >= 3);
}

#[test]
fn the_built_in_pieces_ask_for_every_ability_level_up_and_down_and_use_every_device() {
    let reports = piece_reports(&Config::default());
    for ability in Ability::ALL {
        let ways = reports.iter().flat_map(|it| it.forward.iter().chain(&it.back));
        let own: Vec<_> = ways.filter(|way| way.needs.contains(&ability.name())).collect();
        let slope = |path: &[(i32, i32)]| ((path[path.len() - 1].1 - path[0].1) / 80).signum();
        let slopes: BTreeSet<_> = own.iter().map(|way| slope(&way.path)).collect();
        assert_eq!(slopes.len(), 3, "{ability:?}: {slopes:?}");
        assert!(own.iter().any(|way| way.needs.len() == 2), "{ability:?} is in no pair");
    }
    for kind in DeviceKind::ALL {
        let has_it = |it: &PieceReport| it.world.devices().any(|(.., device)| device.kind == kind);
        assert!(reports.iter().any(has_it), "{kind:?}");
    }
}

#[test]
fn a_wider_gap_is_measured_as_harder_and_then_as_needing_an_ability() {
    let reports = reports(&PIT.replace("one pit\n", "one pit\nstretch 5\n"));
    let plain = |report: &PieceReport| {
        report.forward.iter().find(|way| way.needs.is_empty()).map(|way| way.chance)
    };
    assert_eq!(reports.iter().map(|it| it.size.width).collect::<Vec<_>>(), [9, 10, 11, 12, 13, 14]);
    assert_eq!(plain(&reports[0]), Some(100));
    assert!(plain(&reports[2]).is_some_and(|chance| chance < 95));
    assert_eq!(plain(&reports[5]), None);
    assert!(reports[5].forward.iter().any(|way| way.needs == ["dash"]));
}

#[test]
fn a_world_is_composed_of_a_designers_own_piece() {
    let config = config_with(PIT, r#"(pieces: ["mine.txt"])"#).unwrap();
    let world = generate(&config, &Seed::from(1)).unwrap();
    let pieces = world.designs.iter().flat_map(|it| &it.areas).filter(|it| it.ends.is_some());
    assert!(pieces.clone().count() > 10);
    for area in pieces {
        assert_eq!(area.name, "pit: one pit");
        assert_eq!(world.tiles[area.tiles.max.offset(-3, 0)], Tile::Hazard);
    }
}

#[test]
fn a_puzzle_is_not_set_for_a_player_who_can_leap_over_it() {
    let air = "|................|\n".repeat(6);
    let rows = "|S.a..........b.E|\n|###AAAAAAAAAA###|\n|###^^^^^^^^^^###|\n";
    let marks = "mark A switch button=a solid=false\nmark B switch button=b solid=false";
    let panels = |(row, line): (usize, &str)| {
        format!("{line} |...{}...|\n", if row == 7 { "B" } else { "." }.repeat(10))
    };
    let drawing: String = format!("{air}{rows}").lines().enumerate().map(panels).collect();
    let text = format!("{PIT}motif bridge\nkind puzzle\npiece wide\n{marks}\n{drawing}");
    let config = config_with(&text, r#"(pieces: ["mine.txt"])"#).unwrap();
    let mut puzzles = 0;
    for world in (0..4).map(|seed| generate(&config, &Seed::from(seed)).unwrap()) {
        let leaps_far = [Ability::DoubleJump, Ability::Dash, Ability::Glide];
        for design in world.designs.iter().filter(|it| it.motif == "bridge") {
            let rooms = world.layout.rooms().map(|(_, room)| room);
            let earlier = rooms.filter(|it| it.region < world.layout[design.room].region);
            let held = earlier.fold(KeySet::EMPTY, |held, room| held | room.keys);
            assert!(leaps_far.iter().all(|&it| !held.meets(world.layout.keys.of_ability(it))));
            puzzles += 1;
        }
    }
    assert!(puzzles > 0);
}

#[test]
fn a_later_piece_replaces_one_of_the_same_name() {
    let standard = piece_reports(&Config::default());
    let old = standard.iter().find(|it| it.kind == "course").unwrap();
    let text =
        PIT.replace("one pit", &old.name).replace("motif pit", &format!("motif {}", old.motif));
    let both = piece_reports(&config_with(&text, r#"(pieces: ["standard", "mine.txt"])"#).unwrap());
    let files = both.iter().filter(|it| (&it.motif, &it.name) == (&old.motif, &old.name));
    assert_eq!(files.map(|it| &*it.file).collect::<BTreeSet<_>>(), ["mine.txt"].into());
    let pieces = |reports: &[PieceReport]| reports.iter().filter(|it| it.stretch == 0).count();
    assert_eq!(pieces(&both), pieces(&standard));
}

#[test]
fn a_faulty_piece_is_refused_with_its_file_line_and_cause() {
    let wall = "|S...#...E|";
    let cases = [
        (PIT.replace("motif pit\n", ""), 1, "\"motif\" line must come before"),
        (PIT.replace("piece one", "peice one"), 2, "did you mean \"piece\""),
        (PIT.replace("S.......E", "S......E"), 8, "this row has 8 marks, and the first has 9"),
        (PIT.replace("S.......E|", "S.......E"), 8, "between two |"),
        (PIT.replace("S.......E", "S...Z...E"), 8, "'Z' means nothing"),
        (PIT.replace("S.......E", "S........"), 2, "has 0 of the mark E"),
        (PIT.replace("S.......E", ".S......E"), 2, "not in its first or last column"),
        (PIT.replace("##^^^^^##", "^#^^^^^##"), 2, "needs a floor"),
        (PIT.replace("S.......E", "S..h....E"), 2, "when stretched by 1"),
        (PIT.replace("S.......E", "S....~..E"), 2, "with air beside"),
        (PIT.replace("      *", "                *"), 4, "over no column"),
        (PIT.replace("one pit\n", "one pit\nstretch 9\n"), 3, "from 0 to 6"),
        (PIT.replace("one pit\n", "one pit\nbiomes embers\n"), 3, "did you mean \"ember\""),
        (PIT.replace("one pit\n", "one pit\nmark J jet second=2\n"), 3, "did you mean \"seconds\""),
        (PIT.replace("one pit\n", "one pit\nmark S jet\n"), 3, "already has a meaning"),
        (PIT.replace("one pit\n", "one pit\nmark A switch\n"), 3, "the mark of its button"),
        (format!("{PIT}twist saw"), 10, "must come before the drawing"),
        (format!("{PIT}piece one pit"), 10, "already has a piece"),
        (format!("{PIT}piece another"), 10, "has no drawing"),
        ("// nothing".to_owned(), 1, "there is no piece"),
        (
            PIT.replace("|.........|", "|....#....|").replace("|S.......E|", wall),
            2,
            "cannot be crossed",
        ),
        (
            format!("{}{}", PIT.replace("##^^^^^##", "####.####"), "|####.####|\n".repeat(9)),
            2,
            "is a trap",
        ),
    ];
    for (text, line, cause) in cases {
        let error = config_with(&text, r#"(pieces: ["mine.txt"])"#).unwrap_err().to_string();
        assert!(error.contains(&format!("mine.txt, line {line}: ")), "{error}\n{text}");
        assert!(error.contains(cause), "{error}\n{text}");
    }
    let error = Config::parse(r#"(pieces: ["standart"])"#).unwrap_err().to_string();
    assert!(error.contains("did you mean \"standard\""), "{error}");
}

#[test]
fn a_piece_that_only_the_configs_movement_cannot_cross_is_left_out() {
    let rows = "|......|\n".repeat(3);
    let ledge =
        format!("motif ledge\npiece high\n{rows}|.....E|\n{}|S...##|\n", "|....##|\n".repeat(5));
    let config = config_with(&ledge, r#"(pieces: ["mine.txt"], movement: (jump_height: 2.5))"#);
    assert!(piece_reports(&config.unwrap())[0].fault.is_some());
    assert_eq!(reports(&ledge)[0].fault, None);
}
