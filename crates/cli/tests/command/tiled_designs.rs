//! A world's difficulty, designs and areas in Tiled maps.

use keyhollow_world::file::Contents;
use keyhollow_world::{AreaKind, Pos, Rect, Size, World};

use crate::test_folder::{TestFolder, designed, edited, every_device};
use crate::tiled_maps::read;

/// The sample of format 2, with an area of some properties.
fn with_area(properties: &[(&str, &str)]) -> Result<World, String> {
    let properties: String = (properties.iter())
        .map(|(name, value)| format!(r#"<property name="{name}" value="{value}"/>"#))
        .collect();
    let object = format!(
        r#"<objectgroup><object id="90" class="Area" x="49" y="31" width="63" height="33">
        <properties>{properties}</properties></object></objectgroup></map>"#
    );
    read(edited(include_str!("format-2.tmx"), "</map>", &object))
}

#[test]
fn nothing_is_lost_there_and_back() {
    let (folder, contents) = (TestFolder::new(), Contents::World(designed()));
    folder.export(&contents, "w.tmx");
    assert_eq!(folder.open("w.tmx"), Ok(contents));
    folder.export(&Contents::World(every_device()), "plain.tmx");
    let plain = folder.text("plain.tmx");
    assert!(["\"area", "role", "difficulty"].iter().all(|word| !plain.contains(word)));
}

#[test]
fn a_drawn_area_is_in_the_room_under_it_and_is_no_thing() {
    let world = with_area(&[("kind", "False_Wall")]).unwrap();
    assert_eq!(world.things, every_device().things);
    let [area] = world.areas(world.layout.start) else { panic!("{:?}", world.designs) };
    let tiles = Rect::new(Pos::new(3, 2), Size::new(4, 2));
    assert_eq!((area.kind, area.tiles), (AreaKind::FalseWall, tiles));
}

#[test]
fn a_wrong_area_is_refused_with_its_cause() {
    for (properties, words) in [
        (&[][..], "\"kind\" is missing"),
        (&[("kind", "shrine")], "it must be one of phrase, trial"),
        (&[("kind", "trial"), ("room", "77")], "room 77 is not among the rooms"),
        (&[("kind", "trial"), ("way_in", "left")], "the area with the ID 90: way_in is \"left\""),
    ] {
        let error = with_area(properties).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
}
