//! All of the game can be played with a pad alone.

use bevy::prelude::GamepadButton::*;
use keyhollow::play::Happening;
use keyhollow::{Screen, Settings};

use crate::rig::{Rig, hall};

#[test]
fn the_stick_and_the_buttons_play() {
    let mut rig = Rig::new(hall());
    rig.resume(|progress| progress.keys = hall().layout.keys.abilities());
    for (button, what) in [
        (South, Happening::Jumped),
        (West, Happening::Fired),
        (RightTrigger, Happening::Dashed),
        (DPadDown, Happening::Shrank),
    ] {
        rig.push(button);
        assert_eq!(rig.count(what), 1, "{button:?}");
        rig.wait(60);
    }
    let x = rig.feet().x;
    rig.set_stick(0.15, 0.0);
    rig.wait(60);
    assert_eq!(rig.feet().x, x, "a stick that drifts moves nobody");
    rig.set_stick(0.8, -0.4);
    assert!(rig.until(&[], |rig| rig.progress().won));
    assert_eq!(rig.count(Happening::Shrank), 1, "a slanted stick does not shrink");
}

#[test]
fn the_pad_works_the_maps_and_the_menus() {
    let mut rig = Rig::new(hall());
    rig.push(North);
    assert!(!rig.get::<Settings>().minimap);
    rig.push(Select);
    assert_eq!(rig.screen(), Screen::Map);
    rig.push(East);
    assert_eq!(rig.screen(), Screen::Playing);

    rig.push(Start);
    rig.select("New world", |rig| rig.push(DPadDown));
    rig.push(South);
    for button in [DPadLeft, DPadRight, DPadLeft, DPadRight, DPadRight, South] {
        rig.push(button);
    }
    rig.await_world();
    assert_eq!(rig.world().seed.as_str(), "12");
    assert_eq!(rig.count(Happening::Jumped), 0, "confirming is not jumping");
}
