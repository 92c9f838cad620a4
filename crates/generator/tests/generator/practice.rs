//! The practice world.

use keyhollow_generator::practice_world;
use keyhollow_motion::{Course, Player};
use keyhollow_world::{Ability, DeviceKind, KeySet};

use crate::play::assert_sound;

#[test]
fn the_practice_world_is_proved_and_its_route_meets_every_device_and_ability() {
    let world = practice_world();
    let (route, course) = (assert_sound(&world), Course::new(&world));
    let mut player = Player::standing(world.spawn().unwrap(), &course);
    let (mut keys, mut used, mut met) = (KeySet::EMPTY, KeySet::EMPTY, Vec::new());
    for leg in &route.legs {
        for &input in &leg.inputs {
            used |= player.step(input, keys, &course).used;
            let near = world.devices().filter(|it| it.1.grown(1).overlaps(player.body().tiles()));
            met.extend(near.map(|(.., device)| device.kind));
            if player.body().small {
                used |= world.layout.keys.of_ability(Ability::Shrink);
            }
        }
        keys |= world.things[leg.thing].key().into_iter().collect();
    }
    assert_eq!((used.len(), used), (Ability::ALL.len(), keys));
    assert!(DeviceKind::ALL.iter().all(|kind| met.contains(kind)));
}
