//! What a world's picture shows of its devices and hazards.

use image::RgbImage;
use keyhollow_export::MapPicture;
use keyhollow_world::file::Contents;
use keyhollow_world::{HazardRule, ThingKind, World};

use crate::test_folder::every_device;

fn picture(world: &World, scale: u32) -> RgbImage {
    let png = MapPicture::of(&Contents::World(world.clone())).scale(Some(scale)).png().unwrap();
    image::load_from_memory(&png).unwrap().into_rgb8()
}

/// The rows of a picture above its legend.
fn map_part(world: &World, scale: u32) -> Vec<u8> {
    let picture = picture(world, scale);
    let rows = 90 + scale * world.tiles.bounds().size().height as u32;
    picture.as_raw()[..(3 * picture.width() * rows) as usize].to_vec()
}

#[test]
fn every_device_shows_on_the_map_at_every_scale() {
    let mut world = every_device();
    // On so small a map, the badges of other things would cover some.
    world.things.retain(|thing| thing.kind.has_size());
    for scale in [1, 4, 16] {
        let whole = map_part(&world, scale);
        for (index, _, device) in world.devices() {
            let mut without = world.clone();
            without.things.remove(index);
            assert!(map_part(&without, scale) != whole, "{} at {scale}", device.name());
        }
    }
}

#[test]
fn a_button_and_the_shape_of_a_hazard_show() {
    let world = every_device();
    let (mut moved, mut old) = (world.clone(), world.clone());
    let index = world.devices().last().unwrap().0;
    let ThingKind::Device(switch) = &mut moved.things[index].kind else { panic!("no device") };
    switch.button.x += 1;
    old.hazard_rule = HazardRule::LowerHalf;
    for other in [moved, old] {
        assert!(map_part(&other, 4) != map_part(&world, 4));
    }
}
