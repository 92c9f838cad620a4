//! Keeps `docs/tuning.md` true: its examples are run, and its reference is held against the parser.

use std::collections::BTreeSet;

use keyhollow_generator::{Config, preset_text};
use keyhollow_world::World;
use keyhollow_world::file::Contents;

use crate::test_folder::TestFolder;

const GUIDE: &str = include_str!("../../../../docs/tuning.md");

/// Saves a section's files under the names on their first lines, and runs its commands.
fn follow(heading: &str) -> (TestFolder, World) {
    let section = GUIDE.split("\n## ").find(|it| it.starts_with(heading)).expect(heading);
    let folder = TestFolder::new();
    for block in section.split("```").skip(1).step_by(2) {
        if let Some((name, text)) =
            block.strip_prefix("ron\n// ").and_then(|it| it.split_once('\n'))
        {
            folder.write(name, text);
        }
        for words in block.lines().filter_map(|line| line.strip_prefix("keyhollow-gen ")) {
            folder.run(words).exits(0);
        }
    }
    let Ok(Contents::World(world)) = folder.open("world.json") else { panic!("no world.json") };
    (folder, world)
}

#[test]
fn the_new_key_order_leaves_two_keys_free() {
    let (folder, World { layout, .. }) = follow("A new key order");
    let mut keys = layout.keys.names(layout.placed_keys());
    keys.sort();
    assert_eq!(keys, ["dash", "drake", "purple", "shrink", "teal"]);
    let survey = folder.run("survey --seeds 0..20 --config fork.ron --layout-only --json").json();
    assert_eq!(survey["measures"]["free_keys"]["min"], 2.0);
}

#[test]
fn the_new_room_profile_is_used() {
    let (_, World { layout, .. }) = follow("A new room profile");
    assert!(layout.rooms().any(|(_, room)| room.cells.len() == 5));
}

#[test]
fn the_new_grammar_rule_adds_dead_ends() {
    let (folder, _) = follow("A new grammar rule");
    let dead_ends = || {
        let survey = folder.run("survey --seeds 0..20 --config mission.ron --layout-only --json");
        survey.exits(0).json()["measures"]["dead_ends"]["mean"].as_f64().unwrap()
    };
    let with_rule = dead_ends();
    folder.write("twins.ron", r#"(extends: "standard")"#);
    assert!(with_rule > dead_ends() + 1.0, "{with_rule} against {}", dead_ends());
}

/// The reference's rows: the path of a field, its default and its limits.
fn reference() -> impl Iterator<Item = [&'static str; 3]> {
    let rows = GUIDE.split("\n## Reference").nth(1).unwrap().lines();
    rows.filter(|row| row.starts_with("| `")).map(|row| {
        let cells: Vec<_> = row.split('|').map(str::trim).collect();
        [cells[1].trim_matches('`'), cells[2], cells[3]]
    })
}

/// A config that sets one field. In a path, `Jigsaw` stands for `layout: Jigsaw(..)`.
fn setting(path: &str, value: &str) -> Result<Config, String> {
    let text = path.rsplit('.').fold(value.to_owned(), |inner, name| match name {
        _ if name.starts_with(char::is_uppercase) => format!("(layout: {name}{inner})"),
        _ => format!("({name}: {inner})"),
    });
    Config::parse(&text).map_err(|error| error.to_string())
}

/// The names that a refusal offers instead of an unknown one.
fn offered(refusal: &str) -> Vec<String> {
    let names = refusal.split_once("choose from ").map(|it| it.1.split(", ").map(str::to_owned));
    names.into_iter().flatten().collect()
}

#[test]
fn the_reference_has_every_field_and_no_other() {
    let mut sections = offered(&Config::parse("(qqq: 0)").unwrap_err().to_string());
    // These have a value of their own, and no fields.
    let is_plain = |name: &String| reference().any(|[path, ..]| path == name);
    let mut fields: BTreeSet<_> = sections.extract_if(.., |name| is_plain(name)).collect();
    sections.extend(offered(&setting("layout", "Qqq()").unwrap_err()));
    for section in sections {
        let names = offered(&setting(&section, "(qqq: 0)").unwrap_err());
        assert!(!names.is_empty(), "{section} takes any field");
        fields.extend(names.iter().map(|name| format!("{section}.{name}")));
    }
    assert_eq!(fields, reference().map(|[path, ..]| path.to_owned()).collect());

    let preset = preset_text("default").unwrap();
    for name in fields.iter().flat_map(|path| path.rsplit('.').next()) {
        assert!(preset.contains(&format!(" {name}: ")), "the default preset lacks {name}");
    }
}

#[test]
fn the_reference_gives_the_true_defaults_and_limits() {
    for [path, default, limits] in reference() {
        // A default that is told in words depends on other fields.
        if let Some(value) = default.strip_prefix('`').and_then(|it| it.strip_suffix('`')) {
            let left_out =
                path.split_once('.').map_or(Ok(Config::default()), |it| setting(it.0, "()"));
            assert!(
                setting(path, value).expect(path) == left_out.unwrap(),
                "{path} is not {value}"
            );
        }
        let words: Vec<_> = limits.split([' ', ',', ';']).collect();
        let (range, too_much) = match words[..] {
            ["each", least, "to", most, ..] => ([least, most], "[1e9]"),
            ["weights", least, "to", most, ..] => ([least, most], "(chance: 1e9)"),
            ["both", least, "to", most, ..] => ([least, most], "(1e9, 0)"),
            [least, "to", most, ..] => ([least, most], "1e9"),
            _ => {
                assert!(
                    !setting(path, "1e9").unwrap_err().contains("number from"),
                    "{path} has limits"
                );
                continue;
            }
        };
        let refusal = setting(path, too_much).expect_err(path);
        assert!(refusal.ends_with(&format!("from {} to {}", range[0], range[1])), "{refusal}");
    }
}
