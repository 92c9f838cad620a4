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
    /// Whether the player is shrunk, or the tick would have gone otherwise with no ability.
    pub uses_ability: bool,
}

/// A stretch of a route in one room: from coming in or taking something, to going out or taking
/// the next thing.
#[derive(Clone, Debug)]
pub(crate) struct Crossing {
    pub room: RoomId,
    /// The index of its leg in the route.
    pub leg: usize,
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
    let abilities = world.layout.keys.abilities();
    for (number, leg) in route.legs.iter().enumerate() {
        let mut player = Player::standing(start, &course);
        let mut of_leg: Vec<Crossing> = Vec::new();
        for input in std::iter::once(None).chain(leg.inputs.iter().map(Some)) {
            let events = input.map(|&input| player.step(input, keys, &course)).unwrap_or_default();
            let uses_ability = player.body().small || events.used.meets(abilities);
            let has_footing =
                player.is_grounded() || player.is_swimming(&course) || player.is_on_ladder();
            let moment = Moment { body: player.body(), has_footing, uses_ability };
            let room = rooms.room_at(moment.body.feet()).or(of_leg.last().map(|it| it.room));
            let room = room.unwrap_or(world.layout.start);
            add(&mut of_leg, Crossing { room, leg: number, keys, moments: vec![moment] });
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

/// Adds the next part of a leg, which goes on with the last crossing if it is in the same room.
fn add(crossings: &mut Vec<Crossing>, mut next: Crossing) {
    // A jump that dips into a room and comes straight back does not cross it.
    if let [.., before, dip] = &mut crossings[..]
        && before.room == next.room
        && !dip.moments.iter().any(|it| it.has_footing)
    {
        before.moments.append(&mut dip.moments);
        crossings.pop();
    }
    match crossings.last_mut() {
        Some(last) if last.room == next.room => last.moments.append(&mut next.moments),
        _ => crossings.push(next),
    }
}
