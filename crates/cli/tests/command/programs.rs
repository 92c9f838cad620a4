//! Exports in the real Tiled and Graphviz.

use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::{RoomMap, Tile};

use crate::desk::{Desk, SMALL, edited, ledge, with_platform};

/// Runs one of Tiled's programs with no screen, and with none of the user's settings.
fn tiled(desk: &Desk, words: &str) {
    let mut words = words.split(' ');
    let mut command = desk.command(words.next().unwrap());
    command.args(words).env("QT_QPA_PLATFORM", "offscreen");
    for folder in ["XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"] {
        command.env(folder, desk.path(""));
    }
    desk.start(&mut command).exits(0);
}

#[test]
fn tiled_saves_the_same_world_in_every_layer_format() {
    let desk = Desk::new();
    desk.run("generate --seed 2 --config small.ron -o w.tmx -o w.json").exits(0);
    let (map, world) = (desk.text("w.tmx"), desk.open("w.json").unwrap());
    let zipped = |how| format!(r#"<data encoding="base64" compression="{how}""#);
    let plain =
        [r#"<data encoding="csv""#, r#"<data encoding="base64""#, "<data"].map(str::to_owned);
    for data in plain.into_iter().chain(["zlib", "gzip", "zstd"].map(zipped)) {
        for infinite in [r#"infinite="0""#, r#"infinite="1""#] {
            // Tiled saves every layer in the format of the last one that it read.
            let layer =
                format!(r#"<layer name="more" width="1" height="1">{data}/></layer></map>"#);
            desk.write(
                "in.tmx",
                edited(&edited(&map, "</map>", &layer), r#"infinite="0""#, infinite),
            );
            tiled(&desk, "tiled --export-map tmx in.tmx out.tmx");
            let saved = desk.text("out.tmx");
            assert!(
                saved.contains(&format!("{data}>")) && saved.contains(infinite),
                "{data} {infinite}"
            );
            assert!(desk.open("out.tmx").unwrap() == world, "{data} {infinite}");
        }
    }
}

#[test]
fn a_platform_that_skips_a_gate_is_found_after_tiled_saves_it() {
    let desk = Desk::new();
    desk.export(&ledge(), "w.tmx");
    desk.run("check w.tmx").exits(0);
    desk.write("w.tmx", with_platform(&desk.text("w.tmx"), 5, 6));
    tiled(&desk, "tiled --export-map tmx w.tmx saved.tmx");
    let text = desk.run("check saved.tmx").exits(1).out;
    assert!(
        text.contains("A gate can be skipped") && text.contains("tile [8, 2] of room 1"),
        "{text}"
    );
}

#[test]
fn tiled_draws_the_games_own_tiles() {
    let desk = Desk::new();
    desk.export(&ledge(), "w.tmx");
    tiled(&desk, "tmxrasterizer --show-layer terrain w.tmx drawn.png");
    let Contents::World(world) = ledge() else { panic!("the ledge has tiles") };
    let drawn = image::open(desk.path("drawn.png")).unwrap().into_rgba8();
    let rooms = RoomMap::new(&world);
    for at in world.tiles.bounds().tiles() {
        use keyhollow_assets::art::{Layer, cell, tileset};
        let biome = world.layout[rooms.room_at(at).unwrap()].biome;
        let pixel = drawn[(at.x as u32 * 16 + 8, at.y as u32 * 16 + 8)].0;
        assert_eq!(pixel[3] > 0, world.tiles[at] == Tile::Solid, "{at}");
        if let Some(cell) = cell(biome, Layer::Terrain, &world.tiles, at).filter(|_| at.y == 3) {
            let (x, y) = (i32::from(cell % 16) * 16 + 8, i32::from(cell / 16) * 16 + 8);
            assert_eq!(pixel, tileset(biome, Layer::Terrain).pixel(x, y), "{at}");
        }
    }
}

#[test]
fn names_stay_text_in_tiled_and_graphviz() {
    const NAME: &str = r#"<b>&amp; "é", \n ]; x -> y"#;
    let desk = Desk::new();
    desk.write("odd.ron", SMALL.replace(r#""red""#, &format!("{NAME:?}")));
    desk.run("generate --seed <&\"\n> --config odd.ron -o w.tmx -o w.dot -o w.json").exits(0);
    tiled(&desk, "tiled --export-map tmx w.tmx saved.tmx");
    let saved = desk.open("saved.tmx").unwrap();
    assert!(saved.layout().keys.named(NAME).is_some());
    assert!(saved.write(Syntax::Json) == desk.text("w.json"));

    let drawing = desk.start(desk.command("dot").args(["-Tsvg", "w.dot"])).exits(0);
    let shown = r">&lt;b&gt;&amp;amp; &quot;é&quot;, \n ]; x &#45;&gt; y</text>";
    assert!(drawing.err.is_empty() && drawing.out.contains(shown), "{drawing:?}");
    assert_eq!(drawing.out.matches(r#"class="node""#).count(), saved.layout().room_count());
}
