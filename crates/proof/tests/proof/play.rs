//! Plays a route as the game does. The generator's tests use it too.

use keyhollow_motion::{Body, Course, Player};
use keyhollow_proof::{Route, check_world, winning_route};
use keyhollow_world::{KeyKind, KeySet, ThingKind, World};

/// Asserts that a world is judged sound and that its route wins it.
#[track_caller]
pub(crate) fn assert_sound(world: &World) -> Route {
    let report = check_world(world).unwrap();
    let faults: Vec<_> = report.faults.iter().map(|fault| fault.describe(&world.layout)).collect();
    assert!(report.is_sound(), "{faults:#?}\n{}", picture(world));
    assert_route_wins(world)
}

/// Asserts that a world has a route, and that it [replays](assert_replays).
#[track_caller]
pub(crate) fn assert_route_wins(world: &World) -> Route {
    let route = winning_route(world).unwrap_or_else(|error| panic!("{error}\n{}", picture(world)));
    assert_replays(world, &route);
    route
}

/// Asserts that a route wins with the fewest abilities and with all, barriers whole or shattered.
#[track_caller]
pub(crate) fn assert_replays(world: &World, route: &Route) {
    let whole = Course::new(world);
    let mut shattered = whole.clone();
    world.doors().for_each(|(door, ..)| shattered.shatter(door));
    let all = world.layout.start_keys | world.layout.placed_keys() & world.layout.keys.abilities();
    // An ability with a button of its own changes nothing even if the world never gives it.
    let of_doors = world.doors().fold(KeySet::EMPTY, |keys, (.., door)| keys | door.keys());
    let keys = &world.layout.keys;
    let all = all
        | (keys.abilities()
            - of_doors
            - keys.of_kind(KeyKind::Shrink)
            - keys.of_kind(KeyKind::DoubleJump));
    let plain = replay(world, route, &whole, world.layout.start_keys);
    assert!(plain == replay(world, route, &shattered, all), "{}", picture(world));
}

/// The place of the player's soles in every tick.
fn replay(world: &World, route: &Route, course: &Course, mut keys: KeySet) -> Vec<(i32, i32)> {
    let mut player = Player::standing(world.spawn().unwrap(), course);
    let mut track = Vec::new();
    for leg in &route.legs {
        let thing = &world.things[leg.thing];
        let mut touched = player.body().tiles().contains(thing.at);
        for &input in &leg.inputs {
            assert!(!player.step(input, keys, course).hurt, "{}", picture(world));
            touched |= player.body().tiles().contains(thing.at);
            track.push((player.body().x, player.body().y));
        }
        assert!(touched && player.is_settled_at(Body::middle_of(thing.at.x)), "{}", picture(world));
        assert!(!course.is_footing(thing.at) || player.body().feet() == thing.at);
        assert!(player.is_at_phase_zero(), "{}", picture(world));
        assert_eq!(leg.rooms.last(), Some(&thing.room));
        keys |= thing.key().into_iter().collect();
        if let ThingKind::Teleporter { to: Some(to), needs } = thing.kind {
            assert!(keys.covers(needs));
            player = Player::standing(to, course);
        }
    }
    assert_eq!(world.things[route.legs.last().unwrap().thing].kind, ThingKind::Goal);
    track
}

/// A world's tiles and things, for the message of a failed test.
pub(crate) fn picture(world: &World) -> String {
    let mut marks = world.tiles.map(|tile| tile.symbol());
    for thing in &world.things {
        let mark = thing.kind.name().to_uppercase().chars().next().unwrap();
        thing.tiles().tiles().for_each(|at| marks[at] = mark);
    }
    let rows: Vec<String> = marks.rows().map(|row| row.iter().collect()).collect();
    let devices = world.devices().map(|(_, tiles, device)| format!("\n{}: {device:?}", tiles.min));
    let (keys, devices) =
        (world.layout.keys.describe(world.layout.start_keys), String::from_iter(devices));
    format!(
        "{:?}, {keys}, rooms of {:?}\n{}{devices}",
        world.movement,
        world.cell_size,
        rows.join("\n")
    )
}
