//! The world file: what it keeps, what it forgives and what it refuses.
//!
//! The samples are files as users have them. They must never be changed.

mod designs;
mod format_2;

use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::{
    Biome, Dir, EnemyKind, KeyKind, KeySet, Pos, ThingKind, Tile, TreasureKind, World,
};

const JSON: &str = include_str!("format-1.json");
const RON: &str = include_str!("format-1.ron");

fn read(text: &str, syntax: Syntax) -> Result<Contents, String> {
    Contents::read(text.as_bytes(), syntax).map_err(|error| error.to_string())
}

fn sample() -> World {
    match read(JSON, Syntax::Json).unwrap() {
        Contents::World(world) => world,
        Contents::Layout(_) => panic!("the sample has tiles"),
    }
}

fn edited(from: &str, to: &str) -> Result<Contents, String> {
    assert!(JSON.contains(from), "the sample lacks {from}");
    read(&JSON.replacen(from, to, 1), Syntax::Json)
}

#[test]
fn format_1_opens_with_its_meaning() {
    let world = sample();
    let (layout, key) = (&world.layout, |name| world.layout.keys.named(name).unwrap());
    assert_eq!((layout[layout.start].label, layout[layout.goal].label), (10, -3));
    assert_eq!((layout[layout.goal].biome, layout[layout.goal].region), (Biome::Ember, 2));
    assert_eq!(layout.start_keys, key("neutral").into());
    assert_eq!(layout.order, [(key("red"), key("bolt"))]);
    let kinds = ["red", "bolt", "warden"].map(|name| layout.keys[key(name)].kind);
    assert_eq!(kinds, [KeyKind::Colour, KeyKind::Lever, KeyKind::Guardian]);
    assert_eq!((world.movement.jump(), world.movement.double_jump()), (340, 620));
    let tiles = [(0, 0), (1, 1), (4, 4), (8, 6), (17, 6)].map(|(x, y)| world.tiles[Pos::new(x, y)]);
    assert_eq!(tiles, Tile::ALL);

    let (_, _, door) = world.doors().next().unwrap();
    let ways = [Some(key("red").into()), Some(KeySet::EMPTY), None, None];
    assert_eq!(Dir::ALL.map(|dir| door.needs(dir)), ways);
    let needs = [key("bolt"), key("warden")].into_iter().collect();
    let last: Vec<_> = world.things[7..].iter().map(|thing| thing.kind).collect();
    assert_eq!(
        last,
        [
            ThingKind::Enemy(EnemyKind::Leaper),
            ThingKind::Treasure(TreasureKind::Chest),
            ThingKind::Teleporter { to: Some(Pos::new(26, 5)), needs },
            ThingKind::Goal,
        ]
    );
    assert_eq!(read(RON, Syntax::Ron), Ok(Contents::World(world)));
}

#[test]
fn worlds_and_layouts_come_back_as_they_were_written() {
    let awkward = edited("a sample", r#"\"é\\ 世界\n)"#).unwrap();
    for contents in [Contents::Layout(sample().layout), Contents::World(sample()), awkward] {
        for syntax in [Syntax::Json, Syntax::Ron] {
            assert_eq!(read(&contents.write(syntax), syntax), Ok(contents.clone()));
        }
    }
}

#[test]
fn what_editors_and_other_programs_change_does_not_matter() {
    let clean = Ok(Contents::World(sample()));
    for (from, to) in [
        (r#""name": "red""#, r#""name": " RED ""#),
        (r#""lever""#, r#""Lever""#),
        (r#""east""#, r#""East""#),
        (r#""format": 1,"#, r#""format": 1, "made_by": {"tool": [1, 2]},"#),
        (r#""id": 10,"#, r#""id": 10, "name": "porch", "x": 0,"#),
    ] {
        assert_eq!(edited(from, to), clean, "{to}");
    }
    for (text, syntax) in [(JSON, Syntax::Json), (RON, Syntax::Ron)] {
        let windows = format!("\u{feff}{}", text.replace('\n', "\r\n\t"));
        let bytes: Vec<_> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(Contents::read(&bytes, syntax).ok(), clean.clone().ok());
    }
    assert_eq!(edited("3.4", "3"), edited("3.4", "3.0"));
    assert!(edited("3.4", "3").is_ok());
}

#[test]
fn a_wrong_file_is_refused_with_its_cause() {
    for (from, to, cause) in [
        (r#""format": 1"#, r#""format": 3, "rooms": 0"#, "has format 3"),
        (r#""format": 1,"#, "", "no world file"),
        (
            r#""order""#,
            r#""ordr""#,
            r#"line 7, column 8: there is no field "ordr"; did you mean "order"?"#,
        ),
        (r#""keys": ["red"]"#, r#""Keys": ["red"]"#, r#"did you mean "keys"?"#),
        (r#"5], "needs": ["bolt""#, r#"5], "need": ["bolt""#, r#"did you mean "needs"?"#),
        ("3.4", "3,4", "line 19"),
        ("3.4", "-1", "movement.jump is -1"),
        ("[12, 8]", "[0, 8]", "cell_size is [0, 8]"),
        (r#""id": 20"#, r#""id": 10"#, "two rooms have the id 10"),
        (r#""to": 20"#, r#""to": 21"#, "names room 21"),
        ("[[1, 0]]", "[[0, 0]]", "rooms 10 and 20 both cover cell [0, 0]"),
        ("[[2, 0]]", "[[2147483647, 0]]", "outside the tiles"),
        ("---", "-?-", "tile [5, 4] is '?'"),
        ("---", "--", "row 4 of tiles has 35 characters"),
        (r#""shrine""#, r#""altar""#, "the altar at [1, 5] is of no known kind"),
        (r#""shrine""#, r#""spawn""#, "one spawn, and this one has 2"),
        ("[15, 5]", "[14, 5]", "the lever at [14, 5] shares its tile"),
        ("[2, 3]", "[2147483647, 3]", "does not fit the tiles"),
        ("[26, 5]", "[99, 5]", "leads outside the tiles"),
        (r#""name": "red""#, r#""name": "blue""#, "room 10 lists red, but its things give blue"),
        (r#""neutral""#, r#"" ""#, "a name of 1 to 64 printable characters"),
    ] {
        let message = edited(from, to).unwrap_err();
        assert!(message.contains(cause), "{to}: {message}");
    }
    let message = read(&RON.replace("order:", "oder:"), Syntax::Ron).unwrap_err();
    assert!(message.starts_with("line ") && message.ends_with("\"order\"?"), "{message}");
}

#[test]
fn oversized_input_gets_a_short_refusal() {
    let many_keys: Vec<_> = (0..70).map(|number| format!("\"k{number}\"")).collect();
    let (long, deep) = (format!("\"{}\"", "é".repeat(100_000)), "[".repeat(100_000));
    for result in [
        edited(r#""neutral""#, &many_keys.join(",")),
        edited(r#""neutral""#, &long),
        edited("10", &long),
        edited(r#"{"east""#, &deep),
        read(&format!("(format: 1, extra: {deep}"), Syntax::Ron),
        read(&format!("(format: 1, extra: {}", "(".repeat(100_000)), Syntax::Ron),
    ] {
        assert!(result.unwrap_err().len() < 450);
    }
}

#[test]
fn no_damage_causes_a_panic_or_a_malformed_world() {
    let samples = [JSON, RON, format_2::JSON, format_2::RON];
    for (text, syntax) in samples.into_iter().zip([Syntax::Json, Syntax::Ron].repeat(2)) {
        for at in 0..text.trim_end().len() {
            assert!(read(&text[..at], syntax).is_err(), "cut short at {at}");
            let junk = ["", "0", "-1", "2147483647", "\"", "]"][at % 6];
            let damaged = format!("{}{junk}{}", &text[..at], &text[at + 1..]);
            if let Ok(Contents::World(world)) = read(&damaged, syntax) {
                assert_eq!(world.validate(), Ok(()));
            }
        }
    }
}

#[test]
fn json_may_write_whole_numbers_with_a_point() {
    let pointed = JSON.replace(": 1,", ": 1.0,").replace("[2, 5]", "[2.00, 5.0]");
    assert_eq!(read(&pointed.replace(": -3", ": -3.0"), Syntax::Json), read(JSON, Syntax::Json));
    let Ok(Contents::World(world)) = edited("a sample", r#"\"1.0"#) else { panic!("no world") };
    assert_eq!(world.seed.as_str(), "\"1.0");
    assert!(edited("[2, 5]", "[2.05, 5]").unwrap_err().contains("2.05"));
}

#[test]
fn what_is_no_json_is_quoted() {
    assert_eq!(read(" \n", Syntax::Json), Err("the file is empty".to_owned()));
    assert!(edited("3.4", "NaN").unwrap_err().ends_with("expected value, found NaN,"));
    assert!(edited("\"red\"", r#""r\u001bd""#).unwrap_err().contains(r#""r\u{1b}d" needs a name"#));
}
