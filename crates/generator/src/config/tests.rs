use std::cell::Cell;

use keyhollow_assets::data::Folder;
use keyhollow_world::Biome;

use super::*;
use crate::design::Source;

const STYLE: &str = "(\n  ideas: [(1, Grotto(spacing: 9))],\n  erosion: 2,\n)";

fn refusal(text: &str) -> String {
    Config::parse(text).expect_err(text).to_string()
}

/// Loads the first of some files.
fn load(files: &[(&str, &[u8])]) -> Result<Config, String> {
    let read = |path: &Path| {
        let file = files.iter().find(|(name, _)| Path::new(name) == path);
        file.map(|(_, bytes)| bytes.to_vec()).ok_or_else(|| io::Error::other("no such file"))
    };
    Config::load(Path::new(files[0].0), read).map_err(|error| error.to_string().replace('\\', "/"))
}

#[test]
fn the_default_preset_spells_out_the_empty_config() {
    assert_eq!(Config::parse("()"), Ok(Config::default()));
    assert_eq!(Config::preset(" DEFAULT "), Ok(Config::default()));
}

#[test]
fn every_preset_parses_and_has_a_summary() {
    for name in preset_names() {
        Config::preset(name).unwrap_or_else(|error| panic!("{error}"));
        assert!(preset_summary(name).unwrap().ends_with('.'), "{name} opens with no sentence");
    }
    let misspelt = Config::preset("defualt").unwrap_err().to_string();
    assert_eq!(misspelt, r#"there is no preset "defualt"; did you mean "default"?"#);
}

#[test]
fn a_config_may_be_written_in_many_ways() {
    let clean = Config::parse("(movement: (jump_height: 4.0), enemies: (clearance: 5))").unwrap();
    assert_ne!(clean, Config::default());
    let text =
        "// café\r\n(\t\u{a0}movement: (jump_height: 4,),\r\n enemies: (clearance: 5.0), /* ) */ )";
    let utf16: Vec<_> =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows_1252: Vec<_> = text.chars().map(|c| c as u8).collect();
    for bytes in [text.as_bytes(), format!("\u{feff}{text}").as_bytes(), &utf16, &windows_1252] {
        assert_eq!(load(&[("my world é.ron", bytes)]), Ok(clean.clone()));
    }
}

#[test]
fn a_layout_needs_no_brackets() {
    let lattice = Config::parse("(layout: Lattice(), treasure: (density: 2))");
    assert!(lattice.is_ok());
    assert_eq!(Config::parse("(layout: Lattice, treasure: (density: 2))"), lattice);
    assert_eq!(Config::parse("(treasure: (density: 2), layout: Lattice // plain\n)"), lattice);
}

#[test]
fn a_refusal_gives_line_field_and_what_is_allowed() {
    let jump = |value| format!("(\n movement: (\n  jump_height: {value}\n\n ),\n)");
    for (value, reason) in [
        ("9", "9 is not a number from 2.5 to 5"),
        ("0", "0 is not a number from 2.5 to 5"),
        ("-3", "-3 is not a number from 2.5 to 5"),
        ("NaN", "NaN is not a number from 2.5 to 5"),
        ("1e300", "1e300 is not a number from 2.5 to 5"),
        ("\"3\"", "expected a number, found \"3\""),
        ("2,7", "a decimal number takes a point, not a comma: write 0.5"),
    ] {
        assert_eq!(refusal(&jump(value)), format!("line 3: movement.jump_height: {reason}"));
    }
    for (text, message) in [
        (&*jump("3,4"), "line 3: movement: a decimal number takes a point, not a comma: write 0.5"),
        (
            "(\nenemies: (\ndensty: 1))",
            r#"line 3: enemies: there is no field "densty"; did you mean "density"?"#,
        ),
        ("(Gates: ())", r#"line 1: there is no field "Gates"; did you mean "gates"?"#),
        (
            "(movement: (x: 1))",
            "line 1: movement: there is no field \"x\"; choose from run_speed, jump_height, \
             jump_seconds, double_jump_height, dash_length",
        ),
        (
            "(layout: jigsaw())",
            r#"line 1: layout: there is no choice "jigsaw"; did you mean "Jigsaw"?"#,
        ),
        ("(gates: (),\ngates: ())", r#"line 2: "gates" is given twice"#),
        (
            "(enemies: (difficulty: [1,\n11]))",
            "line 2: enemies.difficulty[1]: 11 is not a number from 0 to 10",
        ),
        (
            "(gates: ()\nenemies: ())",
            "line 2: expected a comma or a closing bracket, found enemies:",
        ),
        (
            "(progression: (start: “red”))",
            r#"line 1: progression.start: a name stands in straight double quotes: write "red""#,
        ),
        (
            "(layout: Jigsaw(profiles: []))",
            "line 1: layout.profiles: expected a profile set but found zero elements instead",
        ),
        ("# mine\n()", "line 1: a comment starts with //, not #"),
        ("{}", "line 1: this is JSON, not RON; a world file is for `--world` or `check`"),
        (
            "(layout: Grammar(rules: (extends: \"paper\", rules: [\n\
             (name: \"odd\", steps: [\"?\"], pattern: [], replacement: []),\n], recipe: [])))",
            r#"line 2: layout.rules: rule "odd": there is no step "?""#,
        ),
        ("// nothing", "line 1: expected an opening (, but the file ends"),
    ] {
        assert_eq!(refusal(text), message);
    }
}

#[test]
fn a_script_too_slow_to_run_in_every_room_is_refused() {
    let style = |length| {
        format!("(biomes: (meadow: (surface: \"fill 1 1\nr4walk 0 9 9 {length} 0.5 3\")))")
    };
    assert!(Config::parse(&style(100_000)).is_ok());
    let refusal = refusal(&style(100_000_000));
    assert!(refusal.contains("`r4walk`") && refusal.contains("limit of 20000000"), "{refusal}");
}

#[test]
fn data_is_named_kept_in_a_file_or_written_in_place() {
    let in_place = Config::parse(&format!("(biomes: (ruins: {STYLE}))")).unwrap();
    assert_ne!(in_place, Config::default());
    for name in ["styles/damp halls.ron", "styles\\\\damp halls.ron"] {
        let config = format!("(biomes: (ruins: \"{name}\"))");
        let files = [
            ("worlds/a.ron", config.as_bytes()),
            ("worlds/styles/damp halls.ron", STYLE.as_bytes()),
        ];
        assert_eq!(load(&files), Ok(in_place.clone()));
    }
    assert_eq!(Config::parse(r#"(biomes: (ruins: "Ruins"))"#), Ok(Config::default()));
    assert!(refusal(r#"(biomes: (ruins: "rouins"))"#).contains(r#"did you mean "ruins"?"#));
    assert!(refusal(r#"(biomes: (ruins: "a.ron"))"#).contains("only a config that is a file"));
    assert_eq!(
        refusal("(biomes: (ruins: (\nerosion: 7)))"),
        "line 2: biomes.ruins.erosion: 7 is not a whole number from 0 to 3"
    );
}

#[test]
fn a_fault_in_a_data_file_names_both_files() {
    let config = ("w/a.ron", &b"(\nbiomes: (ember: \"b.ron\"))"[..]);
    assert_eq!(
        load(&[config, ("w/b.ron", STYLE.replace('2', "7").as_bytes())]).unwrap_err(),
        "w/a.ron, line 2: biomes.ember: w/b.ron, line 3: erosion: 7 is not a whole number from 0 to 3"
    );
    assert_eq!(
        load(&[config]).unwrap_err(),
        "w/a.ron, line 2: biomes.ember: w/b.ron: no such file"
    );
}

#[test]
fn each_file_is_read_once() {
    let reads = Cell::new(0);
    let read = |path: &Path| {
        reads.set(reads.get() + 1);
        let config = r#"(biomes: (ruins: "b.ron", ember: "b.ron", meadow: "c.ron"))"#;
        Ok(if path == Path::new("a.ron") { config } else { STYLE }.into())
    };
    Config::load(Path::new("a.ron"), read).unwrap();
    assert_eq!(reads.get(), 3);
    let source = Source::load(Path::new("a.ron"), read).unwrap();
    assert_eq!((reads.get(), source.files().len()), (6, 2));
}

#[test]
fn a_file_that_is_named_twice_is_parsed_once() {
    let text = br#"(biomes: (ruins: "b.ron", ember: "b.ron"))"#;
    let biomes = load(&[("a.ron", text), ("b.ron", STYLE.as_bytes())]).unwrap().biomes;
    assert!(std::ptr::eq(biomes.style(Biome::Ruins), biomes.style(Biome::Ember)));
}

#[test]
fn a_config_can_be_loaded_while_another_is() {
    let style = [("b.ron", STYLE.as_bytes())];
    let text = br#"(biomes: (ruins: "b.ron"))"#;
    let inner = || load(&[&[("a.ron", &text[..])], &style[..]].concat());
    let outer = Config::load(Path::new("a.ron"), |path| {
        inner().unwrap();
        Ok(if path == Path::new("a.ron") { text.to_vec() } else { STYLE.into() })
    });
    assert_eq!(outer.ok(), Some(inner().unwrap()));
}

#[test]
fn a_faulty_rule_is_found_by_its_place_and_not_by_its_name() {
    let rule = |name: &str| {
        format!("(name\n: {name}, steps: [\"grow\"], pattern: [Any(\"a\")], replacement: []),\n")
    };
    let (first, second) = (rule(r#""a: b""#), rule(r#"r"a: b""#));
    let rules = format!("// name: \"a: b\"\n(extends: \"standard\", rules: [\n{first}{second}])");
    let reason = r#"rule "a: b": another rule has this name"#;
    assert_eq!(
        refusal(&format!("(layout: Grammar(rules: {rules}))")),
        format!("line 6: layout.rules: {reason}")
    );
    let config = ("a.ron", &br#"(layout: Grammar(rules: "b.ron"))"#[..]);
    assert_eq!(
        load(&[config, ("b.ron", rules.as_bytes())]).unwrap_err(),
        format!("a.ron, line 1: layout.rules: b.ron, line 6: {reason}")
    );
}

#[test]
fn a_wrong_special_room_is_refused_on_the_line_that_names_it() {
    for (fields, line) in [
        ("\nstart_room: \"x\",\nloops: 0,\n", 2),
        ("profiles: (\n\nstart_room: \"x\",\nprofiles: [(name: \"cell\")]),\n", 3),
    ] {
        let message = refusal(&format!("(layout: Jigsaw({fields}))"));
        let start = format!("line {line}: layout: start_room: there is no profile \"x\"");
        assert!(message.starts_with(&start), "{message}");
    }
}

#[test]
fn serde_reads_a_config_with_built_in_data_but_no_files() {
    let text = r#"Config(biomes: (ruins: "ember"))"#;
    assert_eq!(ron::from_str::<Config>(text).ok(), Some(Config::parse(text).unwrap()));
    let error = ron::from_str::<Config>(r#"(biomes: (ruins: "a.ron"))"#).unwrap_err().to_string();
    assert!(error.contains("biomes.ruins: a.ron: only a config that is a file"), "{error}");
}

#[test]
fn oversized_input_gets_a_short_refusal() {
    let long = "x".repeat(200_000);
    for text in [
        format!("(biomes: (ruins: {}", "(".repeat(200_000)),
        format!("(biomes: (ruins: {}", "[".repeat(200_000)),
        format!("({long}: 1)"),
        format!("(layout: {long})"),
        format!("(biomes: (ruins: \"{long}\"))"),
        format!("(biomes: (ruins: \"{long}.ron\"))"),
        format!("(progression: (start: \"{long}\"))"),
        format!("(){}", " ".repeat(Config::SIZE_LIMIT)),
    ] {
        let message = load(&[("a.ron", text.as_bytes())]).unwrap_err();
        assert!(message.len() < 600, "{}", &message[..600]);
    }
}

#[test]
fn a_half_written_config_is_refused() {
    let text = preset_text("default").unwrap().trim_end();
    for (end, _) in text.char_indices().step_by(7) {
        assert!(refusal(&text[..end]).starts_with("line "), "cut short at {end}");
    }
}

#[test]
fn no_slip_of_the_hand_causes_a_panic() {
    const SLIPS: [&str; 8] = ["", "(", ")", "\"", "-", "é", "99999999999", "[]"];
    let rooms = Folder::Rooms.text("souza").unwrap();
    let in_place = format!("(layout: Jigsaw(profiles: {rooms}), biomes: (ruins: {STYLE}))");
    let (mut tried, mut refused) = (0, 0);
    for text in preset_names().map(|name| preset_text(name).unwrap()).chain([&*in_place]) {
        let code = text.lines().filter_map(|line| line.split("//").next());
        let code: String = code.map(str::trim).collect();
        for ((at, old), slip) in code.char_indices().step_by(5).zip(SLIPS.iter().cycle()) {
            let slipped = [&code[..at], slip, &code[at + old.len_utf8()..]].concat();
            tried += 1;
            refused += usize::from(Config::parse(&slipped).is_err());
        }
    }
    assert!(refused > tried / 2, "{refused} of {tried}");
}
