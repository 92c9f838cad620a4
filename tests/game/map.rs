//! What the map marks as the player goes.

use keyhollow::{Chart, Lock, Sign};
use keyhollow_world::sketch::Sketch;

use crate::rig::{DOWN, RIGHT, Rig, hall};

pub(crate) fn signs(rig: &Rig) -> Vec<Sign> {
    let signs = rig.get::<Chart>().signs(rig.world().tiles.bounds(), rig.get(), rig.progress());
    signs.into_iter().map(|(_, sign)| sign).collect()
}

#[test]
fn a_door_is_marked_shut_then_ready_then_passed_and_unseen_rooms_tell_nothing() {
    let mut rig = Rig::new(hall());
    let red = rig.world().layout.keys.named("red").unwrap();
    let door = |lock| Sign::Gate(red.into(), None, lock);
    let (key, chest) = (|is_taken| Sign::Key(red, is_taken), Sign::Treasure);
    assert_eq!(signs(&rig), [door(Lock::Shut), chest(false), key(false), Sign::Shrine(false)]);
    rig.walk_to(12);
    assert_eq!(signs(&rig), [door(Lock::Ready), chest(true), key(true), Sign::Shrine(true)]);
    rig.walk_to(18);
    assert_eq!(signs(&rig)[..2], [Sign::Goal, door(Lock::Passed)]);
}

#[test]
fn a_crawlway_is_marked_with_its_ability_though_it_is_no_thing() {
    let sketch = Sketch::new(
        "|####################|
         |#.......####.......#|
         |#.k..S...........G.#|
         |####################|",
    );
    let mut rig = Rig::new(sketch.key('k', "shrink").rooms(2, 1).link(0, 1, &["shrink"]).world());
    let shrink = rig.world().layout.keys.named("shrink").unwrap().into();
    let is_marked = |rig: &Rig, lock| signs(rig).contains(&Sign::Gate(shrink, None, lock));
    assert!(is_marked(&rig, Lock::Shut));
    rig.walk_to(2);
    assert!(is_marked(&rig, Lock::Ready));
    assert!(rig.until(&[RIGHT, DOWN], |rig| is_marked(rig, Lock::Passed)));
}

#[test]
fn a_way_into_a_new_room_is_marked_until_it_is_taken() {
    let sketch = Sketch::new(
        "|####################|
         |#........##........#|
         |#..................#|
         |#....S...........G.#|
         |####################|",
    );
    let mut rig = Rig::new(sketch.rooms(2, 1).link(0, 1, &[]).world());
    assert_eq!(signs(&rig), [Sign::Onward]);
    rig.walk_to(12);
    assert_eq!(signs(&rig), [Sign::Goal]);
}
