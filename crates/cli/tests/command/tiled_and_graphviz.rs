//! Exports in the real Tiled and Graphviz.

use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::{RoomMap, Tile};

use crate::test_folder::{SMALL, TestFolder, edited, every_device, ledge, with_platform};

/// Runs one of Tiled's programs with no screen, and with none of the user's settings.
fn tiled(folder: &TestFolder, words: &str) {
    let mut words = words.split(' ');
    let mut command = folder.command(words.next().unwrap());
    command.args(words).env("QT_QPA_PLATFORM", "offscreen");
    for variable in ["XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"] {
        command.env(variable, folder.path(""));
    }
    folder.start(&mut command).exits(0);
}

#[test]
fn tiled_saves_the_same_world_in_every_layer_format() {
    let folder = TestFolder::new();
    folder.run("generate --seed 2 --config small.ron -o w.tmx -o w.json").exits(0);
    let (map, world) = (folder.text("w.tmx"), folder.open("w.json").unwrap());
    let zipped = |how| format!(r#"<data encoding="base64" compression="{how}""#);
    let plain =
        [r#"<data encoding="csv""#, r#"<data encoding="base64""#, "<data"].map(str::to_owned);
    for data in plain.into_iter().chain(["zlib", "gzip", "zstd"].map(zipped)) {
        for infinite in [r#"infinite="0""#, r#"infinite="1""#] {
            // Tiled saves every layer in the format of the last one that it read.
            let layer =
                format!(r#"<layer name="more" width="1" height="1">{data}/></layer></map>"#);
            folder.write(
                "in.tmx",
                edited(&edited(&map, "</map>", &layer), r#"infinite="0""#, infinite),
            );
            tiled(&folder, "tiled --export-map tmx in.tmx out.tmx");
            let saved = folder.text("out.tmx");
            assert!(
                saved.contains(&format!("{data}>")) && saved.contains(infinite),
                "{data} {infinite}"
            );
            assert!(folder.open("out.tmx").unwrap() == world, "{data} {infinite}");
        }
    }
}

#[test]
fn tiled_keeps_every_device_with_its_settings() {
    let (folder, world) = (TestFolder::new(), Contents::World(every_device()));
    folder.export(&world, "w.tmx");
    tiled(&folder, "tiled --export-map tmx w.tmx saved.tmx");
    assert_eq!(folder.open("saved.tmx"), Ok(world));
}

#[test]
fn a_platform_that_skips_a_gate_is_found_after_tiled_saves_it() {
    let folder = TestFolder::new();
    folder.export(&ledge(), "w.tmx");
    folder.run("check w.tmx").exits(0);
    folder.write("w.tmx", with_platform(&folder.text("w.tmx"), 5, 6));
    tiled(&folder, "tiled --export-map tmx w.tmx saved.tmx");
    let text = folder.run("check saved.tmx").exits(1).out;
    assert!(
        text.contains("A gate can be skipped") && text.contains("tile [8, 2] of room 1"),
        "{text}"
    );
}

#[test]
fn tiled_draws_the_games_own_tiles() {
    let folder = TestFolder::new();
    folder.export(&ledge(), "w.tmx");
    tiled(&folder, "tmxrasterizer --show-layer terrain w.tmx drawn.png");
    let Contents::World(world) = ledge() else { panic!("the ledge has tiles") };
    let drawn = image::open(folder.path("drawn.png")).unwrap().into_rgba8();
    let rooms = RoomMap::new(&world);
    for at in world.tiles.bounds().tiles() {
        use keyhollow_assets::art::{TilemapLayer, cell, tileset};
        let biome = world.layout[rooms.room_at(at).unwrap()].biome;
        let pixel = drawn[(at.x as u32 * 16 + 8, at.y as u32 * 16 + 8)].0;
        assert_eq!(pixel[3] > 0, world.tiles[at] == Tile::Solid, "{at}");
        if let Some(cell) =
            cell(biome, TilemapLayer::Terrain, &world.tiles, at).filter(|_| at.y == 3)
        {
            let (x, y) = (i32::from(cell % 16) * 16 + 8, i32::from(cell / 16) * 16 + 8);
            assert_eq!(pixel, tileset(biome, TilemapLayer::Terrain).pixel(x, y), "{at}");
        }
    }
}

#[test]
fn names_stay_text_in_tiled_and_graphviz() {
    const NAME: &str = r#"<b>&amp; "é", \n ]; x -> y"#;
    let folder = TestFolder::new();
    folder.write("odd.ron", SMALL.replace(r#""red""#, &format!("{NAME:?}")));
    folder.run("generate --seed <&\"\n> --config odd.ron -o w.tmx -o w.dot -o w.json").exits(0);
    tiled(&folder, "tiled --export-map tmx w.tmx saved.tmx");
    let saved = folder.open("saved.tmx").unwrap();
    assert!(saved.layout().keys.named(NAME).is_some());
    assert!(saved.write(Syntax::Json) == folder.text("w.json"));

    let drawing = folder.start(folder.command("dot").args(["-Tsvg", "w.dot"])).exits(0);
    let shown = r">&lt;b&gt;&amp;amp; &quot;é&quot;, \n ]; x &#45;&gt; y</text>";
    assert!(drawing.err.is_empty() && drawing.out.contains(shown), "{drawing:?}");
    assert_eq!(drawing.out.matches(r#"class="node""#).count(), saved.layout().room_count());
}
