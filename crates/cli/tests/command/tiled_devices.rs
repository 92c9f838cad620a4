//! Devices, abilities and movement in Tiled maps of format 2.

use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::{Device, DeviceKind, HazardRule, KeyKind, Pos, Rect, Size, World};

use crate::test_folder::{TestFolder, edited, every_device};
use crate::tiled_maps::{self, read};

/// A map of format 2 as a user has it, saved by Tiled. It must never be changed.
const SAMPLE: &str = include_str!("format-2.tmx");

fn changed(from: &str, to: &str) -> Result<World, String> {
    read(edited(SAMPLE, from, to))
}

/// The sample with one more object.
fn with_object(object: &str) -> Result<World, String> {
    changed("</map>", &format!("<objectgroup>{object}</objectgroup></map>"))
}

fn last_device(world: &World) -> (Rect, Device) {
    world.devices().last().map(|(_, tiles, device)| (tiles, device)).unwrap()
}

#[test]
fn format_2_opens_with_its_meaning() {
    assert_eq!(read(SAMPLE), Ok(every_device()));
    let untyped = ["int", "float", "bool", "object"]
        .iter()
        .fold(SAMPLE.to_owned(), |map, kind| map.replace(&format!(r#" type="{kind}""#), ""));
    assert_eq!(read(untyped), Ok(every_device()));
}

#[test]
fn nothing_is_lost_there_and_back() {
    let (folder, mut world) = (TestFolder::new(), every_device());
    world.hazard_rule = HazardRule::LowerHalf;
    let switch = world.things[world.devices().last().unwrap().0];
    world.things.push(switch);
    for contents in [Contents::Layout(world.layout.clone()), Contents::World(world)] {
        folder.export(&contents, "w.tmx");
        assert_eq!(folder.open("w.tmx"), Ok(contents));
    }
    assert_eq!(folder.text("w.tmx").matches(r#"type="button""#).count(), 1);
}

#[test]
fn a_drawn_rectangle_is_a_device_with_the_usual_settings() {
    let mover =
        with_object(r#"<object id="90" class="Mover" x="49" y="31" width="127" height="17"/>"#);
    let size = Size::new(8, 1);
    let usual = (Rect::new(Pos::new(3, 2), size), Device::new(DeviceKind::Mover, size));
    assert_eq!(last_device(&mover.unwrap()), usual);
    let hook = with_object(r#"<object id="90" type="hook" x="56" y="40"><point/></object>"#);
    assert_eq!(last_device(&hook.unwrap()).0, Rect::new(Pos::new(3, 2), Size::new(1, 1)));
}

#[test]
fn a_button_is_where_it_is_dragged_or_said_to_be() {
    let dragged = changed(r#"type="button" x="400""#, r#"type="button" x="419""#).unwrap();
    assert_eq!(last_device(&dragged).1.button, Pos::new(-5, 4));
    let switch = with_object(
        r#"<object id="90" type="switch" x="48" y="32" width="16" height="16">
        <properties><property name="button" value="5, 8"/></properties></object>"#,
    );
    assert_eq!(last_device(&switch.unwrap()).1.button, Pos::new(2, 6));
}

#[test]
fn a_wrong_map_says_why() {
    for (from, to, message) in [
        (
            r#"type="float" value="3.25""#,
            r#"value="3,25""#,
            r#"has "speed" "3,25"; it must be a n"#,
        ),
        (r#"value="3.25""#, r#"value="NaN""#, r#"has "speed" "NaN""#),
        (r#"type="float" value="3.25""#, r#"type="bool" value="true""#, r#"has "speed" "true""#),
        (r#"type="bool" value="false""#, r#"value="no""#, "true or false"),
        (r#""solid" type="bool""#, r#""soild" type="bool""#, r#"did you mean "solid"?"#),
        (r#"name="speed""#, r#"name="height""#, r#"cannot have "height""#),
        ("run_speed", "run_sped", r#"did you mean "run_speed"?"#),
        (r#"type="button""#, r#"type="""#, "the map has no such button"),
        (r#"name="button" type="object""#, r#"name="knob" type="object""#, "no switch has it"),
        (r#"type="saw""#, r#"type="saw" rotation="90""#, "must not be rotated"),
        (r#""format" type="int" value="2""#, r#""format" value="1""#, r#"set "format" to 2"#),
    ] {
        let refusal = changed(from, to).map(drop).expect_err(message);
        assert!(refusal.contains(message), "{message}: {refusal}");
    }
}

#[test]
fn a_map_of_format_1_knows_nothing_of_format_2() {
    let names = ["run_speed", "hazards", "colours", "seconds", "solid", "button", "run_sped"];
    let added: String =
        names.map(|name| format!(r#"<property name="{name}" value="["/>"#)).concat();
    let map = tiled_maps::SAMPLE.replace("<properties>", &format!("<properties>{added}"));
    assert_eq!(read(map).unwrap(), read(tiled_maps::SAMPLE).unwrap());

    let Ok(Contents::World(mut world)) = Contents::read(
        tiled_maps::SAMPLE_AS_JSON.replace("\"red\"", "\"glide\"").as_bytes(),
        Syntax::Json,
    ) else {
        panic!("the sample has tiles")
    };
    let folder = TestFolder::new();
    for (rule, format) in [(HazardRule::LowerHalf, 1), (HazardRule::AsDrawn, 2)] {
        world.hazard_rule = rule;
        folder.export(&Contents::World(world.clone()), "w.tmx");
        let map = folder.text("w.tmx");
        assert!(map.contains(&format!(r#""format" type="int" value="{format}""#)));
        let keys = read(map).unwrap().layout.keys;
        assert_eq!(keys[keys.named("glide").unwrap()].kind, KeyKind::Colour);
    }
}
