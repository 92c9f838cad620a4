//! What an editor does with a config: knobs, keys, profiles, share codes and templates.

use std::io;
use std::path::Path;

use keyhollow_generator::design::{
    GENERATOR_VERSION, Layer, ProfileEdge, ShareCode, ShareError, Source, Template, influence_map,
};
use keyhollow_generator::{Config, generate, preset_names};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Cell, Dir, KeyKind, Pos, Seed, ThingKind};

const TEMPLATE: &str = include_str!("template-1.ron");
const TEMPLATE_2: &str = include_str!("template-2.ron");

fn source(text: &str) -> Source {
    Source::default().with_text(text).unwrap()
}

/// A config in a folder, whose rooms are in a file of their own.
fn with_a_file() -> Source {
    let read = |path: &Path| match path.to_str() {
        Some("mine/my.ron") => Ok(r#"(layout: Jigsaw(profiles: "sets/rooms.ron"))"#.into()),
        _ if path == Path::new("mine/sets/rooms.ron") => {
            Ok(r#"(profiles: [(name: "cell"), (name: "hall", size: (2, 1))]) // two"#.into())
        }
        _ => Err(io::Error::from(io::ErrorKind::NotFound)),
    };
    Source::load(Path::new("mine/my.ron"), read).unwrap()
}

#[test]
fn every_knob_has_the_default_and_the_limits_of_the_parser() {
    for layout in Source::LAYOUTS {
        let plain = source("()").with_layout(layout).unwrap();
        assert_eq!(plain.layout(), layout);
        for (index, (knob, value)) in plain.knobs().enumerate() {
            assert!(plain.with_knob(knob, value).unwrap().config() == plain.config(), "{knob:?}");
            let step = if knob.is_whole { 1.0 } else { 0.001 };
            for (limit, beyond) in [(*knob.range.start(), -step), (*knob.range.end(), step)] {
                let turned = plain.with_knob(knob, limit).unwrap();
                assert_eq!(turned.knobs().nth(index), Some((knob, limit)));
                assert!(plain.with_knob(knob, limit + beyond).is_err(), "{knob:?}");
            }
        }
    }
}

#[test]
fn the_knobs_that_follow_the_jump_show_the_figures_in_play() {
    let knob = |source: &Source, field| source.knobs().find(|it| it.0.field == field).unwrap();
    let (usual, high) = (source("()"), source("(movement: (jump_height: 5))"));
    for (field, when_high) in [("jump_seconds", 0.39), ("double_jump_height", 4.5)] {
        let (dial, value) = knob(&usual, field);
        assert_eq!((value, knob(&high, field).1), (dial.default, when_high));
        let turned = high.with_knob(dial, when_high * 0.9).unwrap();
        assert!(turned.config() != high.config());
        assert!(turned.with_knob(dial, when_high).unwrap().config() == high.config());
    }
}

#[test]
fn a_key_graph_knows_every_ability_and_keeps_its_draws() {
    let old = source(
        r#"(progression: (
            unlocks: {"neutral": ["dash", "glide", "grapple"]},
            draw: [(count: 1, from: ["dash", "glide", "grapple"])],
        ))"#,
    );
    let mut graph = old.key_graph();
    graph.unlock("neutral", "Wall Jump");
    let added = graph.keys.last().unwrap();
    assert_eq!((added.name.as_str(), added.kind), ("wall_jump", KeyKind::WallJump));
    graph.remove("dash");
    let draws = old.with_key_graph(&graph).unwrap().key_graph().draws;
    assert_eq!((draws.len(), draws[0].count), (1, 1));
    assert_eq!(draws[0].from, ["glide", "grapple"]);
    graph.remove("glide");
    assert_eq!(old.with_key_graph(&graph).unwrap().key_graph().draws, []);
}

#[test]
fn a_change_keeps_comments_and_other_fields_however_they_are_written() {
    let rest = r##"progression: (unlocks: {"neutral": [r#"a", )"#, "b\",//"]})"##;
    for (before, after) in [
        ("", ""),
        ("layout: Jigsaw,", ""),
        ("/* a /* b, */ ) */", ", layout: Jigsaw(loops: 0.2 // (last\n)"),
        ("layout: Jigsaw(rooms_per_region: 1e1), // loops: 2\r\n", ","),
    ] {
        let old = source(&format!("#![enable(implicit_some)]\n({before}{rest}{after}) // end"));
        let new = old.with_knob(old.knobs().next().unwrap().0, 4.0).unwrap();
        let wanted = Config::parse(&format!("({rest}, layout: Jigsaw(rooms_per_region: 4))"));
        assert!(wanted.as_ref() == Ok(new.config()), "{}", new.text());
        let comments = |source: &Source| source.text().matches(['/', '*']).count();
        assert_eq!(comments(&new), comments(&old));
    }
}

#[test]
fn a_key_order_is_written_back_and_a_cycle_or_an_orphan_is_refused() {
    let sorted = |source: &Source| {
        let mut graph = source.key_graph();
        graph.unlocks.sort();
        graph.keys.sort_by(|a, b| a.name.cmp(&b.name));
        graph.in_turn.iter_mut().for_each(|group| group.sort());
        graph.draws.iter_mut().for_each(|draw| draw.from.sort());
        (
            graph.unlocks,
            graph.in_turn,
            graph.draws,
            Vec::from_iter(graph.keys.iter().map(|key| key.kind)),
        )
    };
    for preset in preset_names().map(|name| Source::preset(name).unwrap()) {
        assert_eq!(sorted(&preset.with_key_graph(&preset.key_graph()).unwrap()), sorted(&preset));
    }
    let chain = source(r#"(progression: (unlocks: {"neutral": "red", "red": "blue"}))"#);
    let mut graph = chain.key_graph();
    graph.unlock("blue", " Teal");
    graph.remove("red");
    let pairs = [("blue", "teal"), ("neutral", "blue")].map(|(a, b)| (a.to_owned(), b.to_owned()));
    assert_eq!(sorted(&chain.with_key_graph(&graph).unwrap()).0, pairs);

    graph.unlock("teal", "blue");
    assert!(chain.with_key_graph(&graph).unwrap_err().reason().contains("cycle"));
    graph.unlocks.retain(|(first, _)| first == "neutral");
    assert!(chain.with_key_graph(&graph).unwrap_err().reason().contains("nothing unlocks teal"));
}

#[test]
fn profiles_are_written_back_whole_and_an_inner_edge_is_refused() {
    for old in [source("()"), Source::preset("souza").unwrap(), with_a_file()] {
        for (index, profile) in old.profiles().into_iter().enumerate() {
            assert!(old.with_profile(index, Some(profile)).unwrap().config() == old.config());
        }
    }
    let old = with_a_file();
    let mut hall = old.profiles()[1].clone();
    hall.name = "gallery".to_owned();
    let new = old.with_profile(2, Some(&hall)).unwrap().with_profile(1, None).unwrap();
    assert_eq!(new.profiles(), [old.profiles()[0], &hall]);
    let cell = Cell::new(0, 0);
    hall.edges.push(ProfileEdge::optional(cell, Dir::East));
    assert!(old.with_profile(1, Some(&hall)).unwrap_err().reason().contains("outline"));
}

#[test]
fn a_share_code_is_short_and_gives_back_its_seed_and_settings() {
    let usual = Source::default();
    let tuned = usual.with_knob(usual.knobs().next().unwrap().0, 4.0).unwrap();
    let souza = Source::preset("souza").unwrap();
    for (source, longest) in [(usual, 24), (souza, 32), (tuned, 90), (with_a_file(), 220)] {
        let shared = ShareCode::new(Seed::new("höhle"), source);
        let code = shared.to_string();
        assert!(code.len() <= longest, "{code}");
        let wrapped = format!(" {}\n {} ", &code[..9], &code[9..]);
        let read = ShareCode::read(&wrapped.to_lowercase().replace('0', "o")).unwrap().unwrap();
        assert!(read.seed == shared.seed && read.source.config() == shared.source.config());
    }
}

#[test]
fn a_slip_or_another_version_is_named_and_other_text_is_a_plain_seed() {
    let code = ShareCode::new(Seed::from(123_456), Source::default()).to_string();
    for at in code.find('-').unwrap() + 1..code.len() {
        let other = if &code[at..=at] == "7" { "8" } else { "7" };
        let slipped = [&code[..at], other, &code[at + 1..]].concat();
        assert_eq!(ShareCode::read(&slipped), Err(ShareError::Damaged));
    }
    let newer = code.replacen(&GENERATOR_VERSION.to_string(), "99", 1);
    assert_eq!(ShareCode::read(&newer), Err(ShareError::Version(99)));
    for seed in ["", "12", "khan-the-great", "kh2-go"] {
        assert_eq!(ShareCode::read(seed), Ok(None));
    }
}

#[test]
fn a_code_of_the_first_generator_opens_with_a_notice() {
    let old = ShareCode::read("KH1-DVV6QSXZCBR87T5D3BS00B2MD6").unwrap().unwrap();
    assert_eq!((old.seed.as_str(), old.source.layout()), ("moss", "Lattice"));
    assert!(old.notice().unwrap().ends_with("the world will differ."));
    assert_eq!(ShareCode::read(&old.to_string()).unwrap().unwrap().notice(), None);
    assert_eq!(ShareCode::read("KH0-DVV6QSXZCBR87T5D3BS00B2MD6"), Err(ShareError::Version(0)));
}

#[test]
fn a_share_code_keeps_every_figure_of_the_movement() {
    let source = source(
        "(movement: (run_speed: 12, jump_seconds: 0.33, double_jump_height: 4, dash_length: 6))",
    );
    let code = ShareCode::new(Seed::from(1), source.clone()).to_string();
    assert!(ShareCode::read(&code).unwrap().unwrap().source.config() == source.config());
}

#[test]
fn a_template_tells_an_ability_from_a_colour_of_the_same_name() {
    let kinds = |template: &Template| {
        let keys = template.layout().keys;
        ["grapple", "glide"].map(|name| keys.named(name).map(|key| keys[key].kind))
    };
    let first = TEMPLATE.replace("red", "glide");
    for (text, version, wanted) in [
        (first.as_str(), "template: 1,", [None, Some(KeyKind::Colour)]),
        (TEMPLATE_2, "template: 2,", [Some(KeyKind::Grapple), Some(KeyKind::Colour)]),
    ] {
        let template = Template::read(text.as_bytes()).unwrap();
        assert_eq!(kinds(&template), wanted);
        assert!(template.write().contains(version));
        assert_eq!(kinds(&Template::read(template.write().as_bytes()).unwrap()), wanted);
    }
    let carved = Template::read(first.as_bytes()).unwrap().carve(&Config::default(), &1.into());
    assert!(carved.unwrap().layout.keys.abilities().is_empty());
}

#[test]
fn a_stored_template_carves_the_same_world_with_the_same_seed() {
    let keys = r#"progression: (unlocks: {"neutral": ["shrink", "red"], "red": ["warden"]})"#;
    for layout in [
        "Jigsaw(rooms_per_region: 2)",
        "Lattice(rows: 3, cols: 3)",
        "Grammar(rooms: 14)",
        "Caverns(width: 80, height: 60)",
    ] {
        let config = Config::parse(&format!("({keys}, layout: {layout})")).unwrap();
        let seed = Seed::from(1);
        let text = Template::new(&config, &seed).unwrap().write();
        let template = Template::read(text.as_bytes()).unwrap();
        assert!(template.carve(&config, &seed).unwrap() == generate(&config, &seed).unwrap());
    }
}

#[test]
fn the_template_of_every_preset_can_be_read_again() {
    for (name, seed) in preset_names().flat_map(|name| (0..3).map(move |seed| (name, seed))) {
        let made = Template::new(&Config::preset(name).unwrap(), &Seed::from(seed)).unwrap();
        assert!(Template::read(made.write().as_bytes()).unwrap().layout() == made.layout());
    }
}

#[test]
fn the_sample_template_is_carved_anew_by_each_seed() {
    let template = Template::read(TEMPLATE.as_bytes()).unwrap();
    let [one, two] = [1, 2].map(|seed| template.carve(&Config::default(), &seed.into()).unwrap());
    assert!(one.layout == two.layout && one.tiles != two.tiles);
}

#[test]
fn a_wrongly_edited_template_is_refused_with_its_fault() {
    for (from, to, words) in [
        ("template: 1", "template: 3, new: 0", "has format 3"),
        ("template: 1,", "", "no template"),
        ("goal: 2", "goal: 3", "no room 3"),
        (r#"keys: ["red"]"#, r#"keys: ["rde"]"#, "not among the keys"),
        (r#"keys: ["red"],"#, "", "room"),
        ("[(0, 1)]", "[]", "has no cells"),
        ("[(0, 1)]", "[(0, 1), (0, 3)]", "not joined"),
        ("[(0, 1)]", "[(0, 1), (1, 1)]", "both cover"),
        ("[(0, 1)]", "[(9000, 9000)]", "at most"),
        ("[(0, 1)]", "[(0, 1)], surface: true", "row 0"),
        ("[(0, 1)]", r#"[(0, 1)], nook: ["red"]"#, "abilities"),
        ("1, West", "1, East", "between"),
        ("to: 1", "to: 0", "nowhere"),
        (", forward: [], back: []", "", "shut both ways"),
        ("links: [", "links: [(from: 1, to: 0, doorway: (0, 1, East), back: []),", "already"),
        ("goal: 2", "goal: 2, cave: [[(3, 0)]]", "in a cave"),
        ("goal: 2", "goal: 2, cave: [[(3, 0)], []]", "rectangle"),
    ] {
        let error = Template::read(TEMPLATE.replacen(from, to, 1).as_bytes()).unwrap_err();
        assert!(error.to_string().contains(words), "{to}: {error}");
    }
}

#[test]
fn influence_is_measured_within_a_room_and_from_its_doorways() {
    let sketch = Sketch::new("########## #........# #S.s....G# ##########");
    let world = sketch.thing('s', ThingKind::Shrine).rooms(2, 1).link(0, 1, &[]).world();
    let at = |layer, x| influence_map(&world, layer)[Pos::new(x, 2)];
    let shrines = [0, 1, 4, 5].map(|x| at(Layer::Shrines, x));
    assert_eq!(shrines, [None, Some(2), Some(1), Some(Layer::RANGE)]);
    assert_eq!([2, 4, 8].map(|x| at(Layer::Arrivals, x)), [Some(1), Some(0), Some(3)]);
}

#[test]
#[allow(deprecated)]
fn a_share_code_keeps_its_digits_and_its_released_reader() {
    let text = format!("KH{GENERATOR_VERSION}-DVV6QSXZCBR87T5D3BS00B2MD6");
    let code = ShareCode::asked(Seed::new(&text), None).unwrap();
    assert_eq!((code.seed.as_str(), code.source.layout()), ("moss", "Lattice"));
    assert_eq!(code.to_string(), text);
    let with_settings = ShareCode::from_arguments(Seed::new(&text), Some(Source::default()));
    assert_eq!(with_settings, Err(ShareError::OtherSettings));
}
