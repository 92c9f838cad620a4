//! Tiled maps as designers change them.

use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::{EnemyKind, Pos, RoomId, Thing, ThingKind, Tile, World};

use crate::test_folder::{TestFolder, edited, ledge};

/// A map of format 1 as a user has it, saved by Tiled. It must never be changed.
pub(crate) const SAMPLE: &str = include_str!("format-1.tmx");
pub(crate) const SAMPLE_AS_JSON: &str = include_str!("../../../world/tests/file/format-1.json");

pub(crate) fn read(map: impl AsRef<[u8]>) -> Result<World, String> {
    let read = |_: &_| Ok(map.as_ref().to_vec());
    match keyhollow_export::open("a.tmx".as_ref(), read).map_err(|error| error.to_string())? {
        Contents::World(world) => Ok(world),
        Contents::Layout(_) => Err("no tiles".to_owned()),
    }
}

fn changed(from: &str, to: &str) -> Result<World, String> {
    read(edited(SAMPLE, from, to))
}

#[test]
fn format_1_opens_with_its_meaning() {
    let json = Contents::read(SAMPLE_AS_JSON.as_bytes(), Syntax::Json).unwrap();
    assert_eq!(Contents::World(read(SAMPLE).unwrap()), json);
    let folder = TestFolder::new();
    folder.export(&json, "again.tmx");
    assert_eq!(folder.open("again.tmx"), Ok(json));
}

#[test]
fn a_map_may_be_saved_in_many_ways() {
    let utf16: Vec<_> =
        format!("\u{feff}{SAMPLE}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let commented = edited(SAMPLE, "<map ", "<!-- café -->\n<map ");
    let note = r#"<objectgroup><object id="90" name="note" x="1" y="1"><text>hi</text></object></objectgroup></map>"#;
    for bytes in [
        utf16,
        commented.chars().map(|c| c as u8).collect(),
        format!("\u{feff}{}", SAMPLE.replace('\n', "\r\n").replace("  <", "\t<")).into(),
        // Tiled 1.9 calls a type a class.
        SAMPLE
            .replace(r#" type="solid""#, r#" class="Solid""#)
            .replace(r#" type="room""#, r#" class="room""#)
            .into(),
        SAMPLE.replace(r#" type="int""#, "").replace(r#" type="float""#, "").into(),
        SAMPLE
            .replace(r#"value="red""#, r#"value=" Red ""#)
            .replace(r#""ember""#, r#""Ember""#)
            .into(),
        edited(&edited(SAMPLE, "<layer ", "<group><layer "), "</layer>", "</layer></group>").into(),
        edited(SAMPLE, "</map>", note).into(),
    ] {
        assert_eq!(read(bytes), read(SAMPLE));
    }
}

#[test]
fn things_are_where_they_are_dragged_or_stamped() {
    // Off the grid, from the first room to the second.
    let moved = changed(r#"x="64" y="64""#, r#"x="259.5" y="93""#).unwrap();
    let red = moved.layout.keys.named("red").unwrap();
    assert_eq!(moved.things[2], Thing::new(ThingKind::Key(red), RoomId::new(1), Pos::new(17, 5)));
    assert!(moved.layout[RoomId::new(0)].keys.is_empty());

    let gid = SAMPLE.split(r#"type="enemy" gid=""#).nth(1).unwrap().split('"').next().unwrap();
    let stamp = format!(
        r#"<objectgroup><object id="90" gid="{gid}" x="96" y="96" width="48" height="48"/></objectgroup></map>"#
    );
    let leaper = Thing::new(ThingKind::Enemy(EnemyKind::Leaper), RoomId::new(0), Pos::new(7, 5));
    assert_eq!(changed("</map>", &stamp).unwrap().things.last(), Some(&leaper));
}

#[test]
fn a_tileset_may_be_a_file_of_its_own() {
    let folder = TestFolder::new();
    folder.export(&ledge(), "w.tmx");
    let map = folder.text("w.tmx");
    let tileset = &map[map.find("<tileset").unwrap()..map.find("</tileset>").unwrap() + 10];
    folder.write("w.tmx", edited(&map, tileset, r#"<tileset firstgid="1" source="rock.tsx"/>"#));
    folder.run("check w.tmx").refuses("rock.tsx: ");
    folder.write("rock.tsx", tileset);
    assert_eq!(folder.open("w.tmx"), Ok(ledge()));
}

#[test]
fn a_higher_layer_covers_a_lower_one() {
    let cells = vec!["0"; 36 * 8 - 1].join(",");
    let solid = SAMPLE.split("csv\">").nth(1).unwrap().split(',').next().unwrap();
    let data = format!(
        r#"<data encoding="csv">{},{solid},{}</data>"#,
        &cells[..2 * 37 - 1],
        &cells[2 * 37..]
    );
    let world = changed("</map>", &format!(r#"<layer width="36" height="8">{data}</layer></map>"#));
    let tiles = world.unwrap().tiles;
    assert_eq!([0, 1, 2].map(|x| tiles[Pos::new(x, 1)]), [Tile::Solid, Tile::Solid, Tile::Air]);
}

#[test]
fn a_map_that_cannot_be_used_says_why() {
    let deep = "<group>".repeat(100_000);
    let layer = |size: &str, data: &str| format!("<layer {size}><data {data}</data></layer></map>");
    let tiny = r#"width="2" height="1""#;
    // A thousand bytes of zeros.
    let zeros = r#"encoding="base64" compression="zlib">eJxjYBgFo2AUDHcAAAPoAAE="#;
    for (from, to, message) in [
        (r#""format" type="int" value="1""#, r#""format" value="3""#, "has format 3"),
        (r#""format""#, r#""other""#, "no Keyhollow map"),
        (r#""order""#, r#""ordr""#, r#"did you mean "order"?"#),
        (
            r#"type="float" value="3.4""#,
            r#"value="3,4""#,
            r#"jump is "3,4", and must be a number such as 3.4"#,
        ),
        (r#"value="3.4""#, r#"value="NaN""#, "jump is \"NaN\""),
        (r#"value="12""#, r#"value="0""#, "cell_width must be from 1"),
        (r#"value="12""#, r#"value="13""#, "the room with the ID 1: it must cover whole screens"),
        (r#"name="20""#, r#"name="hall""#, "its name must be a whole number"),
        (r#"type="spawn" gid"#, r#"type="shrine" gid"#, "the map has no spawn"),
        (r#"type="shrine" gid"#, r#"type="shrne" gid"#, "the shrne at [1, 5] is of no known kind"),
        (r#"x="64" y="64""#, r#"x="1e30" y="64""#, "far outside the map"),
        (r#"x="64" y="64""#, r#"x="64" y="640""#, "in no room's rectangle"),
        (r#"type="door""#, r#"type="door" rotation="90""#, "must not be rotated"),
        (r#"type="object" value=""#, r#"type="object" value="9"#, "which is not in the map"),
        (r#"name="terrain""#, r#"name="terrain" offsetx="8""#, "has an offset"),
        ("</layer>", "</layr>", "line "),
        (r#"type="platform""#, r#"type="shrine""#, "a thing is an object"),
        ("</map>", "", "the file ends too soon"),
        ("</map>", &deep, "nested at most 32 deep"),
        ("</map>", &layer(tiny, r#"encoding="csv">1"#), "fewer tiles than its size"),
        ("</map>", &layer(tiny, zeros), "more tiles than its size"),
        (
            "</map>",
            &layer(tiny, r#"encoding="csv">0,99999"#),
            "tile [1, 0] is in none of the map's tilesets",
        ),
        ("</map>", &layer(r#"width="99999" height="99999""#, ">"), "at most 40000000 tiles"),
        (r#"tilecount=""#, r#"tilecount="400000"#, "tilecount is"),
        (r#" width="36""#, r#" width="4000000000""#, "it may have 1 to 40000000 tiles"),
    ] {
        let refusal = changed(from, to).map(drop).expect_err(message);
        assert!(refusal.contains(message) && refusal.len() < 450, "{message}: {refusal}");
    }
}

#[test]
fn a_template_that_names_itself_is_refused() {
    let folder = TestFolder::new();
    folder.write("a.tmx", edited(SAMPLE, r#"type="door""#, r#"template="door.tx""#));
    folder.write("door.tx", r#"<template><object template="door.tx"/></template>"#);
    folder.run("check a.tmx").refuses("at most 32 files");
}

#[test]
fn no_damage_to_a_map_causes_a_panic() {
    let parts: Vec<_> = SAMPLE.split('"').collect();
    let values = ["", "0", "-1", "0.5", "2147483647", "4294967295", "NaN", "é"];
    let mut refused = 0;
    for index in (1..parts.len()).step_by(2) {
        for value in values {
            let damaged = [&parts[..index], &[value], &parts[index + 1..]].concat().join("\"");
            refused += usize::from(read(damaged).is_err());
        }
    }
    assert!(refused > parts.len());
    let whole = SAMPLE.trim_end();
    assert!((0..whole.len()).step_by(29).all(|end| read(&whole[..end]).is_err()));
}

#[test]
fn chambers_and_water_of_every_depth_come_back() {
    let folder = TestFolder::new();
    folder.run("generate --seed 1 --preset caverns -o w.json").exits(0);
    let Ok(Contents::World(mut world)) = folder.open("w.json") else {
        panic!("w.json has no tiles")
    };
    world.tiles = world.tiles.map(|&tile| if tile == Tile::Air { Tile::Water } else { tile });
    let flooded = Contents::World(world);
    folder.export(&flooded, "w.tmx");
    assert!(folder.open("w.tmx").unwrap() == flooded);
}
