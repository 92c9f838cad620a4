//! What format 2 adds, and that format 1 knows none of it.

use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::{
    Device, DeviceKind, Dir, HazardRule, KeyKind, Movement, Pos, Size, Thing, ThingKind, World,
};
use serde::Deserialize;

use crate::read;

pub(crate) const JSON: &str = include_str!("format-2.json");
pub(crate) const RON: &str = include_str!("format-2.ron");

fn world_in(text: &str, syntax: Syntax) -> Result<World, String> {
    match read(text, syntax)? {
        Contents::World(world) => Ok(world),
        Contents::Layout(_) => panic!("the text has tiles"),
    }
}

fn sample() -> World {
    world_in(JSON, Syntax::Json).unwrap()
}

pub(crate) fn edited(text: &str, from: &str, to: &str) -> Result<World, String> {
    assert!(text.contains(from), "the sample lacks {from}");
    let syntax = if text.starts_with('{') { Syntax::Json } else { Syntax::Ron };
    world_in(&text.replacen(from, to, 1), syntax)
}

/// The device that some fields give, at the tile [3, 2] of the sample.
fn added(fields: &str) -> Result<Device, String> {
    let things = format!(r#""things": [{{"room": 0, "at": [3, 2], {fields}}},"#);
    Ok(edited(JSON, r#""things": ["#, &things)?.devices().next().unwrap().2)
}

fn kind_of(world: &World, name: &str) -> KeyKind {
    world.layout.keys[world.layout.keys.named(name).unwrap()].kind
}

/// Checks that a world is written in a format, and comes back whole.
pub(crate) fn assert_comes_back(world: &World, format: u32) {
    let contents = Contents::World(world.clone());
    assert_eq!(contents.format(), format);
    assert!(contents.write(Syntax::Json).contains(&format!("\"format\": {format},")));
    for syntax in [Syntax::Json, Syntax::Ron] {
        assert_eq!(read(&contents.write(syntax), syntax).as_ref(), Ok(&contents));
    }
}

#[test]
fn the_sample_opens_with_its_meaning() {
    let world = sample();
    let kinds = ["wall_jump", "glide", "grapple"].map(|name| kind_of(&world, name));
    assert_eq!(kinds, [KeyKind::WallJump, KeyKind::Glide, KeyKind::Colour]);
    let figures = world.movement;
    assert_eq!((figures.run_speed(), figures.jump_time()), (1050, Some(35)));
    assert_eq!((figures.dash_length(), world.hazard_rule), (525, HazardRule::AsDrawn));

    let devices: Vec<_> = world.devices().map(|(_, _, device)| device).collect();
    assert_eq!(devices.iter().map(|it| it.kind).collect::<Vec<_>>(), DeviceKind::ALL);
    let [spring, _, mover, .., jet, _, _, current, switch] = devices[..] else { panic!() };
    assert_eq!(spring.height, 4);
    assert_eq!((mover.size, mover.width), (Size::new(8, 1), 2));
    assert_eq!((mover.period, mover.offset, mover.facing), (240, 1, Dir::West));
    assert_eq!((jet.period, jet.offset, jet.rest, jet.facing), (240, 90, 150, Dir::North));
    assert_eq!((current.facing, current.speed), (Dir::West, 325));
    assert_eq!((switch.period, switch.button, switch.is_solid), (150, Pos::new(-6, 4), false));

    assert_eq!(world_in(RON, Syntax::Ron).as_ref(), Ok(&world));
    assert_eq!(edited(RON, r#"facing: "north""#, "facing: north").as_ref(), Ok(&world));
    assert_comes_back(&world, 2);
}

#[test]
fn every_tick_and_every_speed_comes_back() {
    let mut world = sample();
    for step in 0..720 {
        let mut jet = Device::new(DeviceKind::Jet, Size::new(1, 2));
        (jet.period, jet.offset, jet.rest) = (720, step, 719 - step);
        let mut current = Device::new(DeviceKind::Current, Size::new(2, 1));
        current.speed = 100 + step;
        let at = |device| Thing::new(ThingKind::Device(device), world.layout.start, Pos::new(3, 2));
        world.things.extend([at(jet), at(current)]);
    }
    assert_comes_back(&world, 2);
}

#[test]
fn a_setting_that_is_left_out_is_the_usual_one() {
    for kind in DeviceKind::ALL {
        let fields = format!(r#""kind": "{}", "size": [1, 1]"#, kind.name());
        assert_eq!(added(&fields), Ok(Device::new(kind, Size::new(1, 1))));
    }
    assert_eq!(added(r#""kind": "hook""#).unwrap().size, Size::new(1, 1));
    assert_eq!(added(r#""kind": "jet", "size": [1, 3], "seconds": 1.5"#).unwrap().rest, 60);
    let period = |more| added(&format!(r#""kind": "mover", "size": [8, 1]{more}"#)).unwrap().period;
    assert_eq!(["", r#", "width": 1"#, r#", "width": 6"#].map(period), [180, 240, 120]);
}

#[test]
fn a_wrong_device_is_refused_with_its_cause() {
    for (kind, fields, cause) in [
        ("spring", r#""width": 2"#, r#"spring at [3, 2] cannot have "width"; its settings are: h"#),
        ("shrine", r#""speed": 2"#, r#"cannot have "speed""#),
        ("switch", r#""needs": ["glide"]"#, r#"cannot have "needs""#),
        ("spring", r#""heigth": 4"#, r#"did you mean "height"?"#),
        ("spring", r#""height": 2.5"#, r#"has "height" 2.5; it must be a whole number"#),
        ("spring", r#""height": 11"#, "from 2 to 10"),
        ("spring", r#""height": 4294967300"#, r#"has "height" 4294967300"#),
        ("jet", r#""seconds": 1e300"#, r#"has "seconds" 1e300"#),
        ("jet", r#""seconds": "3""#, "it must be a number"),
        ("jet", r#""seconds": 5"#, "it must be 1, 1.5, 2, 3, 4, 6, 8 or 12"),
        ("jet", r#""rest": 3"#, r#"has "rest" 3"#),
        ("jet", r#""facing": "up""#, "east, west, north or south"),
        ("switch", r#""solid": 1"#, "true or false"),
        ("switch", r#""button": [1, 2, 3]"#, "it must be a tile"),
        ("switch", r#""button": [-2147483648, 2]"#, "outside the tiles"),
    ] {
        let message = added(&format!(r#""kind": "{kind}", "size": [1, 1], {fields}"#)).unwrap_err();
        assert!(message.contains(cause), "{fields}: {message}");
    }
    assert!(added(r#""kind": "saw""#).unwrap_err().ends_with(r#"lacks "size""#));
    for size in ["2147483647, 2147483647", "-2147483648, -2147483648"] {
        let message = added(&format!(r#""kind": "mover", "size": [{size}]"#)).unwrap_err();
        assert!(message.contains("has the size"), "{message}");
    }
}

#[test]
fn other_wrong_fields_are_refused_with_their_cause() {
    for (from, to, cause) in [
        ("offset: 1.5", "offset: NaN", r#"has "offset" NaN; it must be a number"#),
        ("speed: 3.25", "speed: inf", r#"has "speed" inf"#),
        ("10.5", "NaN", "movement.run_speed is NaN"),
        ("10.5", "20", "from 7.5 to 15"),
        ("0.35", "0.6", "change jump_seconds or the jump's height"),
        ("dash_length", "dash_lenght", r#"did you mean "dash_length"?"#),
        ("start: 0,", r#"start: 0, hazard: "lower_half","#, r#"did you mean "hazards"?"#),
        ("start: 0,", "start: 0, hazards: 1,", r#"must be "as_drawn" or "lower_half""#),
        (r#""glide", kind"#, r#""fly", kind"#, r#"lists "fly" as an ability; the abilities are"#),
        (
            "format: 2",
            "format: 1",
            r#"spring at [6, 8] is a device, which format 1 cannot hold; set "format" to 2"#,
        ),
    ] {
        let message = edited(RON, from, to).unwrap_err();
        assert!(message.contains(cause), "{to}: {message}");
    }
}

#[test]
fn an_ability_needs_no_entry_in_keys() {
    let unlisted = JSON.replace(r#"{"name": "wall_jump", "kind": "ability"},"#, "");
    let world = edited(&unlisted, r#"["wall_jump"]"#, r#"["Wall Jump"]"#).unwrap();
    assert_eq!(kind_of(&world, "wall_jump"), KeyKind::WallJump);
}

#[test]
fn the_oldest_format_that_holds_a_world_is_written() {
    let old = crate::sample();
    assert_comes_back(&old, 1);
    let text = Contents::World(old.clone()).write(Syntax::Json);
    assert!(text.contains(r#""movement": {"#) && !text.contains("run_speed"));
    assert!(!text.contains("hazards"));
    let changes: [fn(&mut World); 6] = [
        |world| world.hazard_rule = HazardRule::AsDrawn,
        |world| world.movement = Movement::default().with_run_speed(9.0).unwrap(),
        |world| world.movement = Movement::default().with_jump_seconds(0.33).unwrap(),
        |world| world.movement = Movement::default().with_dash_length(6.0).unwrap(),
        |world| _ = world.layout.keys.add("glide", KeyKind::Glide),
        |world| {
            let hook = ThingKind::Device(Device::new(DeviceKind::Hook, Size::new(1, 1)));
            world.things.push(Thing::new(hook, world.layout.start, Pos::new(3, 2)));
        },
    ];
    for change in changes {
        let mut world = old.clone();
        change(&mut world);
        assert_comes_back(&world, 2);
    }
    for (layout, format) in [(old.layout, 1), (sample().layout, 2)] {
        let contents = Contents::Layout(layout);
        assert_eq!(contents.format(), format);
        assert_eq!(read(&contents.write(Syntax::Ron), Syntax::Ron), Ok(contents));
    }
}

#[test]
fn a_key_of_format_1_that_is_named_like_an_ability_stays_what_it_is() {
    let text = crate::JSON.replace("\"red\"", "\"glide\"").replace("warden", "grapple");
    let mut world = world_in(&text.replace("bolt", "wall jump"), Syntax::Json).unwrap();
    let kinds = ["glide", "grapple", "wall jump"].map(|name| kind_of(&world, name));
    assert_eq!(kinds, [KeyKind::Colour, KeyKind::Guardian, KeyKind::Lever]);
    assert_comes_back(&world, 1);
    world.hazard_rule = HazardRule::AsDrawn;
    assert_comes_back(&world, 2);
}

#[test]
fn format_1_ignores_fields_with_the_names_of_format_2() {
    let places = [
        ("seed", "hazards hazard"),
        ("jump", "run_speed jump_seconds dash_length run_sped jumps"),
        ("size", "height width seconds offset rest facing speed button solid weight Speed"),
    ];
    let in_json = ["9", "1e999", "null", "true", r#""as_drawn""#, "[1, 2]", r#"{"a": [[]]}"#];
    let in_ron = ["9", "NaN", "None", "Some(1)", "east", "Fast(by: 2)", "Of(1, 2)", "'c'", "()"];
    for (before, names) in places {
        for name in names.split(' ') {
            for value in in_json {
                let (from, to) =
                    (format!("\"{before}\""), format!("\"{name}\": {value}, \"{before}\""));
                assert_eq!(edited(crate::JSON, &from, &to), Ok(crate::sample()), "{to}");
            }
            for value in in_ron {
                let (from, to) = (format!("{before}: "), format!("{name}: {value}, {before}: "));
                let text = crate::RON.replace("cell_size: ", "cell_size : ");
                assert_eq!(edited(&text, &from, &to), Ok(crate::sample()), "{to}");
            }
        }
    }
}

#[test]
fn a_larger_document_may_state_the_format_last() {
    #[derive(Deserialize)]
    struct Document {
        #[serde(flatten)]
        contents: Contents,
    }
    let text = JSON.replace(r#""format": 2,"#, r#""hazards": "lower_half","#);
    let text = text.replace("]\n}", r#"], "format": 2}"#);
    let mut world = sample();
    world.hazard_rule = HazardRule::LowerHalf;
    assert_eq!(serde_json::from_str::<Document>(&text).unwrap().contents, Contents::World(world));
}
