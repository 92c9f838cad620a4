//! How the `Grammar` layout honours requirements and inhibition.

use keyhollow_generator::{Config, generate_layout};
use keyhollow_world::{KeySet, Layout, RoomId, Seed};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use crate::layout_checks::{Explored, assert_refused, can_precede, flaw, layouts};

/// The tasks of a [`mission`], by room. The first is the entry and the last the goal.
const TASKS: &str = "iabcdeg";

/// A config with no keys and one mission, whose arcs are written like `i-a a>b a=c c!b`: weak,
/// one-way, strong and inhibiting. The entry has a door to each task that has none into it.
fn mission(arcs: &str) -> String {
    let mut parts = String::new();
    for task in TASKS.chars() {
        let symbol = [('i', "entry"), ('g', "goal")].into_iter().find(|&(name, _)| name == task);
        parts += &format!(r#"Task("{task}", "{}"),"#, symbol.map_or("room", |(_, symbol)| symbol));
        if task != 'i' && ['-', '>'].iter().all(|door| !arcs.contains(&format!("{door}{task}"))) {
            parts += &format!(r#"Weak("i", "{task}"),"#);
        }
    }
    for arc in arcs.split_whitespace() {
        let kind = ["Weak", "OneWay", "Strong", "Inhibit"]["->=!".find(&arc[1..2]).unwrap()];
        parts += &format!("{kind}({:?}, {:?}),", &arc[..1], &arc[2..]);
    }
    format!("(progression: (unlocks: {{}}), layout: Grammar(rules: (start: [{parts}])))")
}

/// Whether a task's room can be entered only after another's.
fn waits_for(layout: &Layout, task: char, other: char) -> bool {
    let room = |task| TASKS.find(task).unwrap();
    !Explored::avoiding(layout, KeySet::EMPTY, Some(RoomId::new(room(other)))).rooms[room(task)]
}

#[test]
fn weak_requirements_are_alternative_routes() {
    for layout in layouts(&mission("a-c b-c").replace("(prog", "(gates: (one_way: 0), prog"), 5) {
        assert!(!waits_for(&layout, 'c', 'a') && !waits_for(&layout, 'c', 'b'));
    }
}

#[test]
fn every_strong_requirement_comes_first() {
    for layout in layouts(&mission("a-c b-c a=c b=c"), 5) {
        assert!(waits_for(&layout, 'c', 'a') && waits_for(&layout, 'c', 'b'));
    }
}

#[test]
fn an_inhibited_task_comes_before_its_inhibitor() {
    assert!(!waits_for(&layouts(&mission(""), 1)[0], 'a', 'b'));
    for layout in layouts(&mission("a!b"), 5) {
        assert!(waits_for(&layout, 'a', 'b'));
    }
}

#[test]
fn a_mission_that_no_space_honours_is_refused_with_the_reason() {
    let refusals: [(&str, &[&str]); 8] = [
        ("a!b b!a", &[r#""a" inhibits "b""#, r#""b" inhibits "a""#]),
        ("a=b b=c c=a", &[r#""b" requires "a""#, r#""a" requires "c""#]),
        ("a=b a!b", &[r#""b" requires "a""#, r#""a" inhibits "b""#]),
        ("a-b b-c c-a", &[r#""b" lies beyond "a""#]),
        ("g=a", &["the goal ends the game", r#""a""#]),
        ("a!g", &[r#""a" would have to come after the goal"#]),
        ("a=i", &[r#""a" would have to come before an entry"#]),
        ("i>a", &[r#"from "i" to "a" never leads round"#]),
    ];
    for (arcs, words) in refusals {
        assert_refused(&mission(arcs), &[&["layout.rules", "no space honours"], words].concat());
    }
}

#[test]
fn any_orders_without_a_circle_are_honoured() {
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    let tasks: Vec<_> = TASKS.chars().collect();
    for seed in 0..1000 {
        let (mut arcs, mut orders) = (String::new(), Vec::new());
        for _ in 0..rng.random_range(1..10) {
            let first = rng.random_range(1..6usize);
            let (before, after) = (tasks[first], tasks[rng.random_range(first + 1..7)]);
            match rng.random_range(0..4) {
                0 if after != 'g' => arcs += &format!("{after}!{before} "),
                0 | 1 => arcs += &format!("{before}={after} "),
                _ => {
                    arcs += &format!("{before}-{after} ");
                    continue;
                }
            }
            orders.push((before, after));
        }
        let config = Config::parse(&mission(&arcs)).unwrap();
        let layout = generate_layout(&config, &Seed::new(&seed.to_string()))
            .unwrap_or_else(|error| panic!("{arcs}: {error}"));
        assert_eq!(flaw(&layout), None, "{arcs}");
        assert!(orders.iter().all(|&(before, after)| waits_for(&layout, after, before)), "{arcs}");
    }
}

/// The standard grammar with two free keys, and a last step that applies one rule once.
fn with_last_rule(rule: &str) -> String {
    format!(
        r#"(
            progression: (unlocks: {{"neutral": ["red", "blue"]}}, linear: false),
            layout: Grammar(rooms: 24, rules: (
                extends: "standard",
                recipe: [
                    (step: "locks", until: Locked), (step: "keys", until: Exhausted),
                    (step: "fill", until: Rooms(1.0)), (step: "last", until: Times(1)),
                    (step: "connect", until: Loops(1.0), in_space: true),
                ],
                rules: [(name: "last", steps: ["last"], {rule})],
            )),
        )"#
    )
}

#[test]
fn an_order_between_keys_becomes_a_lock() {
    for (arc, orders) in [("", 2), (r#"Strong("a", "b")"#, 1), (r#"Inhibit("a", "b")"#, 1)] {
        let rule = format!(
            r#"pattern: [Task("a", "key"), Task("b", "key")], conditions: [SameZone("a", "b"),
               DoorsBelow("a", 2), DoorsBelow("b", 2)], replacement: [{arc}]"#
        );
        let is_as_asked = |layout: &Layout| {
            let possible =
                [("red", "blue"), ("blue", "red")].map(|(a, b)| can_precede(layout, a, b));
            possible.into_iter().filter(|&is_possible| is_possible).count() == orders
        };
        let layouts = layouts(&with_last_rule(&rule), 40);
        assert!(layouts.iter().filter(|layout| is_as_asked(layout)).count() >= 30, "{arc}");
    }
}

#[test]
fn no_loop_or_shortcut_leads_round_a_required_task() {
    let rule = r#"pattern: [Task("goal", "goal"), Task("key", "key")],
        replacement: [Task("trial", "hoard"), Weak("key", "trial"), Strong("trial", "goal")]"#;
    for layout in layouts(&with_last_rule(rule), 100) {
        let trial = RoomId::new(layout.room_count() - 1);
        let explored = Explored::avoiding(&layout, KeySet::EMPTY, Some(trial));
        assert!(!explored.rooms[layout.goal.index()]);
    }
}
