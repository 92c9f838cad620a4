//! What the map marks as the player goes.

use keyhollow::{GateStatus, MapMarker, MapMarkers};
use keyhollow_world::sketch::Sketch;

use crate::headless_game::{DOWN, HeadlessGame, RIGHT, hall};

pub(crate) fn markers(game: &HeadlessGame) -> Vec<MapMarker> {
    let markers =
        game.get::<MapMarkers>().within(game.world().tiles.bounds(), game.get(), game.progress());
    markers.into_iter().map(|(_, sign)| sign).collect()
}

#[test]
fn a_door_is_marked_shut_then_ready_then_passed_and_unseen_rooms_tell_nothing() {
    let mut game = HeadlessGame::new(hall());
    let red = game.world().layout.keys.named("red").unwrap();
    let door = |lock| MapMarker::Gate(red.into(), None, lock);
    let (key, chest) = (|is_taken| MapMarker::Key(red, is_taken), MapMarker::Treasure);
    assert_eq!(
        markers(&game),
        [door(GateStatus::Shut), chest(false), key(false), MapMarker::Shrine(false)]
    );
    game.walk_to(12);
    assert_eq!(
        markers(&game),
        [door(GateStatus::Ready), chest(true), key(true), MapMarker::Shrine(true)]
    );
    game.walk_to(18);
    assert_eq!(markers(&game)[..2], [MapMarker::Goal, door(GateStatus::Passed)]);
}

#[test]
fn a_crawlway_is_marked_with_its_ability_though_it_is_no_thing() {
    let sketch = Sketch::new(
        "|####################|
         |#.......####.......#|
         |#.k..S...........G.#|
         |####################|",
    );
    let mut game =
        HeadlessGame::new(sketch.key('k', "shrink").rooms(2, 1).link(0, 1, &["shrink"]).world());
    let shrink = game.world().layout.keys.named("shrink").unwrap().into();
    let is_marked =
        |game: &HeadlessGame, lock| markers(game).contains(&MapMarker::Gate(shrink, None, lock));
    assert!(is_marked(&game, GateStatus::Shut));
    game.walk_to(2);
    assert!(is_marked(&game, GateStatus::Ready));
    assert!(game.until(&[RIGHT, DOWN], |game| is_marked(game, GateStatus::Passed)));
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
    let mut game = HeadlessGame::new(sketch.rooms(2, 1).link(0, 1, &[]).world());
    assert_eq!(markers(&game), [MapMarker::Onward]);
    game.walk_to(12);
    assert_eq!(markers(&game), [MapMarker::Goal]);
}
