//! A designer's own rules for the `Grammar` layout.

use std::path::Path;

use keyhollow_generator::{Config, GenerateError, generate_layout};
use keyhollow_world::{Layout, Seed};
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::gates::is_one_way;
use crate::grammar::{bare, loops};
use crate::layout_checks::{NO_EXTRAS, assert_refused, flaw, layouts, percent};

const MANUAL: &str = include_str!("../../../../docs/grammar.md");

/// The manual's example that opens with a comment giving this file name.
fn example(file: &Path) -> std::io::Result<Vec<u8>> {
    let opening = format!("// {}", file.display());
    let block = MANUAL.split("```ron\n").find(|block| block.starts_with(&opening));
    Ok(block.and_then(|block| block.split("```").next()).expect(&opening).into())
}

/// Whether a one-way door leads into a room from which the next leads one way back.
fn has_plunge(layout: &Layout) -> bool {
    let one_ways = || layout.passages().filter(|&way| is_one_way(layout, way));
    one_ways().any(|down| {
        let leads_back = |room| one_ways().any(|up| (up.from, up.to) == (room, down.from));
        layout.exits(down.to).any(|way| leads_back(way.to))
    })
}

#[test]
fn the_manuals_new_rule_does_what_it_says() {
    let config = Config::load(Path::new("mission.ron"), example).unwrap();
    let layout = |seed: i32| generate_layout(&config, &Seed::new(&seed.to_string())).unwrap();
    let with: Vec<_> = (0..100).map(layout).collect();
    assert!(with.iter().all(|layout| flaw(layout).is_none() && layout.room_count() == 40));
    let share = percent(&with, has_plunge);
    assert!(share >= 75, "{share}%");
    // The gates' own one-way links make a plunge by chance in one world of ten.
    assert_eq!(percent(&bare("rooms: 40", 100), has_plunge), 0);
}

/// The standard grammar and one more rule in its step "grow".
fn with_rule(fields: &str) -> String {
    let rule = format!(r#"(name: "mine", steps: ["grow"], {fields})"#);
    format!(r#"(layout: Grammar(rules: (extends: "standard", rules: [{rule}])))"#)
}

/// A grammar of its own for a world with no keys, with one step.
fn with_step(step: &str, rules: &[&str]) -> String {
    let rules: String = (rules.iter().zip('a'..))
        .map(|(fields, name)| format!(r#"(name: "{name}", steps: ["only"], {fields}),"#))
        .collect();
    format!(
        r#"(progression: (unlocks: {{}}), {NO_EXTRAS}, layout: Grammar(rooms: 22, rules: (
            non_terminals: ["Wing"], recipe: [(step: "only", {step})], rules: [{rules}],
            start: [Task("in", "entry"), Task("out", "goal"), Weak("in", "out")],
        )))"#
    )
}

/// A room before the goal.
const LENGTHEN: &str = r#"pattern: [Task("far", "goal"), Weak("near", "far")],
    replacement: [Task("new", "room"), Weak("near", "new"), Weak("new", "far")]"#;
/// A dead end off the room before the goal.
const BRANCH: &str = r#"pattern: [Task("far", "goal"), Weak("near", "far")],
    replacement: [Task("new", "room"), Weak("near", "new"), Weak("near", "far")]"#;

#[test]
fn a_step_ends_when_its_recipe_says() {
    for (until, rooms) in [("Rooms(1.0)", 22), ("Rooms(0.5)", 11), ("Times(3)", 5), ("Terminal", 2)]
    {
        let text = with_step(&format!("until: {until}"), &[LENGTHEN]);
        assert_eq!(layouts(&text, 1)[0].room_count(), rooms, "{until}");
    }
}

#[test]
fn rules_are_drawn_by_weight_or_take_turns() {
    let branches = |step: &str, weight: u32| -> usize {
        let text = with_step(step, &[&format!("weight: {weight}, {LENGTHEN}"), BRANCH]);
        let dead_ends =
            |it: &Layout| it.rooms().filter(|&(id, _)| it.exits(id).count() == 1).count();
        let ends = |it: &Layout| 1 + usize::from(it.exits(it.start).count() == 1);
        layouts(&text, 50).iter().map(|layout| dead_ends(layout) - ends(layout)).sum()
    };
    assert!((170..230).contains(&branches("until: Times(8)", 1)));
    assert!((25..55).contains(&branches("until: Times(8)", 9)));
    assert_eq!(branches("until: Times(8)", 0), 400);
    assert_eq!(branches("until: Times(8), in_turn: true", 9), 200);
}

#[test]
fn a_rule_replaces_the_built_in_one_of_its_name() {
    let idle = r#"steps: [], pattern: [Any("a")], replacement: []"#;
    let rules: String = ["return", "two_routes", "drop_back", "connect", "crowd", "leap"]
        .map(|name| format!("(name: {name:?}, {idle}),"))
        .concat();
    let fields = format!(r#"rules: (extends: "standard", rules: [{rules}])"#);
    assert!(bare(&fields, 10).iter().all(|layout| loops(layout) == 0));
}

#[test]
fn a_recipe_that_cannot_end_is_refused() {
    let idle = r#"pattern: [Any("a")], replacement: []"#;
    let wing = LENGTHEN.replace(r#""room""#, r#""Wing""#);
    let blind = r#"pattern: [Any("a"), Any("b"), Any("c"), Any("d"), Any("e"), Any("f"), Any("g"),
        Task("h", "hoard")], replacement: []"#;
    let refusals: [(&str, &[&str], &str); 5] = [
        ("Exhausted", &[LENGTHEN], r#"rule "a" never ends"#),
        ("Exhausted", &[idle], r#"rule "a" never ends"#),
        ("Rooms(1.0)", &[idle], r#"rule "a" never ends"#),
        ("Rooms(1.0)", &[LENGTHEN, blind], r#"rule "b" never ends, or takes too long"#),
        ("Times(1)", &[&wing], r#"the non-terminal "Wing" is left"#),
    ];
    for (until, rules, words) in refusals {
        assert_refused(&with_step(&format!("until: {until}"), rules), &["layout.rules", words]);
    }
    let no_locks = r#"(layout: Grammar(rules: (extends: "standard", recipe: [])))"#;
    assert_refused(no_locks, &["layout.rules", "nothing is locked with warden"]);
}

#[test]
fn a_faulty_rule_is_refused_by_name() {
    let refusals = [
        (r#"Task("a", "rom")"#, "", "", r#"did you mean "room""#),
        ("", "", "", "1 to 16 parts"),
        (r#"Weak("a", "a")"#, "", "", "two different tasks"),
        (r#"Lock("a")"#, "", "", "belong in the replacement"),
        (r#"Any("a")"#, r#"Cramped("z")"#, "", r#"no task "z""#),
        (r#"Weak("a", "b")"#, r#"Apart("a", "b", 4, 2)"#, "", "fewest doors first"),
        (r#"Any("a")"#, "", r#"Weak("a", "z")"#, r#"no task "z""#),
        (r#"Any("a")"#, "", r#"Task("b", "room")"#, r#"to the new task "b""#),
        (r#"Any("a")"#, "", r#"Task("b", "key"), Weak("a", "b")"#, "needs a Lock or a Share"),
        (r#"Any("a")"#, "", r#"Task("b", "goal"), Weak("a", "b")"#, "only by the start graph"),
        (r#"Any("a")"#, "", r#"Lock("a")"#, "Lock needs a new task"),
        (r#"Task("a", "key")"#, "", r#"Task("a", "room")"#, "gets another symbol only if"),
    ];
    for (pattern, conditions, replacement, words) in refusals {
        let fields = format!(
            "pattern: [{pattern}], conditions: [{conditions}], replacement: [{replacement}]"
        );
        assert_refused(&with_rule(&fields), &["rules", r#"rule "mine""#, words]);
    }
    let adjoin =
        r#"pattern: [Weak("a", "b")], conditions: [Not(Adjoin("a", "b"))], replacement: []"#;
    assert_refused(&with_rule(adjoin), &[r#"rule "mine""#, "in_space"]);
    assert_refused(&with_rule(LENGTHEN).replace("grow", "connect"), &["only Weak and OneWay"]);
    assert_refused(&with_rule(LENGTHEN).replace("grow", "grwo"), &[r#"did you mean "grow""#]);
}

#[test]
fn a_faulty_file_is_refused() {
    let refusals = [
        ("", r#""start" is missing"#),
        (r#"extends: "standart""#, r#"did you mean "standard""#),
        (r#"extends: "standard", terminals: ["Route"]"#, "there already"),
        (
            r#"recipe: [(step: "a", until: Locked, in_space: true), (step: "b", until: Locked)]"#,
            "come last",
        ),
        (r#"start: [Task("a", "goal")]"#, r#"the symbol "entry""#),
        (r#"start: [Task("a", "entry")]"#, r#"the symbol "goal""#),
    ];
    for (fields, words) in refusals {
        assert_refused(&format!("(layout: Grammar(rules: ({fields})))"), &["rules", words]);
    }
}

/// A rule of random arcs among two matched tasks and up to two new ones.
fn random_rule(rng: &mut ChaCha8Rng) -> String {
    let symbol = ["room", "key", "goal", "entry"].choose(rng).unwrap();
    let mut parts = String::new();
    let mut tasks = vec!["a", "b"];
    if rng.random_bool(0.3) {
        parts += r#"Task("k", "key"), Weak("b", "k"), Lock("a"),"#;
        tasks.push("k");
    }
    if rng.random_bool(0.7) {
        parts += &format!(r#"Task("n", "room"), Weak({:?}, "n"),"#, tasks.choose(rng).unwrap());
        tasks.push("n");
    }
    if rng.random_bool(0.8) {
        parts += r#"Weak("b", "a"),"#;
    }
    for _ in 0..rng.random_range(0..3) {
        let kind = ["Weak", "OneWay", "Strong", "Inhibit"].choose(rng).unwrap();
        let ends: Vec<_> = tasks.sample(rng, 2).collect();
        parts += &format!("{kind}({:?}, {:?}),", ends[0], ends[1]);
    }
    let step = ["locks", "grow", "circuits", "fill"].choose(rng).unwrap();
    format!(
        r#"(name: "mine", steps: ["{step}"], weight: 3, replacement: [{parts}],
            pattern: [Task("a", "{symbol}"), Weak("b", "a")])"#
    )
}

#[test]
fn any_rule_gives_a_sound_world_or_a_refusal() {
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    let mut sound = 0;
    for seed in 0..1000 {
        let rule = random_rule(&mut rng);
        let text = format!(
            r#"(layout: Grammar(rooms: 30, rules: (extends: "standard", rules: [{rule}])))"#
        );
        match generate_layout(&Config::parse(&text).unwrap(), &Seed::new(&seed.to_string())) {
            Ok(layout) => {
                assert_eq!(flaw(&layout), None, "{rule}, seed {seed}");
                sound += 1;
            }
            Err(GenerateError::Impossible { setting, .. }) => assert_eq!(setting, "layout.rules"),
            Err(error) => panic!("{rule}, seed {seed}: {error}"),
        }
    }
    assert!((400..1000).contains(&sound), "{sound}");
}
