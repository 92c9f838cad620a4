//! Worlds that would take too long to judge, or that only seem whole.

use keyhollow_proof::{FaultKind, ProofError, check_world};
use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Pos, ThingKind};

#[test]
fn a_room_has_a_greatest_width() {
    let hall = |width: usize| {
        let (wall, air) = ("#".repeat(width), ".".repeat(width - 4));
        check_world(&Sketch::new(&format!("{wall} #..{air}# #S{air}G# {wall}")).world())
    };
    assert!(hall(8192).unwrap().is_sound());
    assert_eq!(hall(8193).unwrap_err(), ProofError::RoomTooLarge(0));
}

#[test]
fn water_has_a_greatest_depth() {
    let well = |depth| {
        let water = "##~## ".repeat(depth);
        check_world(&Sketch::new(&format!("##### #...# #S.G# {water} #####")).world())
    };
    assert!(well(512).is_ok());
    assert_eq!(well(513).unwrap_err(), ProofError::WaterTooDeep(Pos::new(2, 515)));
}

#[test]
fn a_goal_on_a_tile_that_another_chamber_claims_is_out_of_reach() {
    let text = r#"{"format": 1, "start": 0, "goal": 1, "cell_size": [12, 4],
        "rooms": [{"id": 0, "cells": []}, {"id": 1, "cells": []}],
        "passages": [{"from": 0, "to": 1, "needs": []}, {"from": 1, "to": 0, "needs": []}],
        "movement": {"jump": 3.4, "double_jump": 6.46}, "legend": {"x": "solid", ".": "air"},
        "things": [{"kind": "spawn", "room": 0, "at": [1, 2]}, {"kind": "enemy", "room": 0, "at": [3, 2]},
            {"kind": "goal", "room": 1, "at": [3, 2]}, {"kind": "enemy", "room": 1, "at": [10, 2]}],
        "tiles": ["xxxxxxxxxxxx", "x..........x", "x..........x", "xxxxxxxxxxxx"]}"#;
    let Ok(Contents::World(world)) = Contents::read(text.as_bytes(), Syntax::Json) else {
        panic!("no world")
    };
    let faults = check_world(&world).unwrap().faults;
    assert!(faults.iter().any(|fault| fault.kind == FaultKind::OutOfReach(ThingKind::Goal)));
}
