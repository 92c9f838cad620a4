//! Plays a route through the player's movement, and cuts it into crossings of rooms.

use keyhollow_motion::{Body, Course, Player};
use keyhollow_proof::Route;
use keyhollow_world::{KeySet, RoomId, RoomMap, ThingKind, World};

/// Where the player is after one tick.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Moment {
    pub body: Body,
    /// Whether the player is on the ground, in water or on a ladder.
    pub has_footing: bool,
}

/// A stretch of a route in one room: from coming in or taking something, to going out or taking
/// the next thing.
#[derive(Clone, Debug)]
pub(crate) struct Crossing {
    pub room: RoomId,
    /// The keys that are held all through it.
    pub keys: KeySet,
    /// There is at least one.
    pub moments: Vec<Moment>,
}

/// The crossings of a route, in order.
pub(crate) fn crossings(world: &World, route: &Route) -> Vec<Crossing> {
    let (course, rooms) = (Course::new(world), RoomMap::new(world));
    let Some(mut start) = world.spawn() else { return Vec::new() };
    let (mut keys, mut all) = (world.layout.start_keys, Vec::new());
    for leg in &route.legs {
        let mut player = Player::standing(start, &course);
        let mut of_leg: Vec<Crossing> = Vec::new();
        for input in std::iter::once(None).chain(leg.inputs.iter().map(Some)) {
            if let Some(&input) = input {
                player.step(input, keys, &course);
            }
            let has_footing =
                player.is_grounded() || player.is_swimming(&course) || player.is_on_ladder();
            let moment = Moment { body: player.body(), has_footing };
            let room = rooms.room_at(moment.body.feet()).or(of_leg.last().map(|it| it.room));
            add(&mut of_leg, room.unwrap_or(world.layout.start), keys, moment);
        }
        all.append(&mut of_leg);
        let thing = world.things[leg.thing];
        keys |= thing.key().into_iter().collect();
        start = match thing.kind {
            ThingKind::Teleporter { to: Some(to), .. } => to,
            _ => player.body().feet(),
        };
    }
    all
}

fn add(crossings: &mut Vec<Crossing>, room: RoomId, keys: KeySet, moment: Moment) {
    // A jump that dips into a room and comes straight back does not cross it.
    if let [.., before, dip] = &mut crossings[..]
        && before.room == room
        && !dip.moments.iter().any(|it| it.has_footing)
    {
        before.moments.append(&mut dip.moments);
        crossings.pop();
    }
    match crossings.last_mut() {
        Some(last) if last.room == room => last.moments.push(moment),
        _ => crossings.push(Crossing { room, keys, moments: vec![moment] }),
    }
}
