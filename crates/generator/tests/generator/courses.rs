//! What composed rooms ask of the player.

use keyhollow_proof::{Jump, route_jumps};
use keyhollow_world::{
    Area, AreaKind, Dir, Grid, Lesson, Pos, Rect, Role, RoomId, RoomMap, ThingKind, World,
};

use crate::samples::{DEFAULT_WORLDS, world};

/// Whether open tiles of a room lead from one tile to another without entering a block. That is more
/// than any player can do: it flies, and only the doors that open one way stop it.
fn leads_round(world: &World, room: RoomId, [from, to]: [Pos; 2], block: Rect) -> bool {
    let rooms = RoomMap::new(world);
    let doors: Vec<_> = world.doors().filter(|it| it.1.overlaps(rooms.bounds(room))).collect();
    let (mut is_seen, mut open) = (Grid::filled(rooms.bounds(room), false), vec![from]);
    while let Some(at) = open.pop() {
        for (dir, next) in Dir::ALL.map(|dir| (dir, at.step(dir))) {
            let is_shut = doors.iter().any(|it| it.1.contains(next) && it.2.needs(dir).is_none());
            if rooms.room_at(next) == Some(room)
                && !(world.tiles[next].blocks() || block.contains(next) || is_shut)
                && !std::mem::replace(&mut is_seen[next], true)
            {
                open.push(next);
            }
        }
    }
    is_seen[to]
}

/// The places just outside a phrase's ends, and its block with the air that stands over it.
fn surroundings(world: &World, area: &Area) -> ([Pos; 2], Rect) {
    let outside = |at: Pos| at.offset(if at.x == area.tiles.min.x { -1 } else { 1 }, 0);
    let Rect { min, max } = area.tiles;
    let height =
        |x| (0..).take_while(|up| !world.tiles.tile(Pos::new(x, min.y - up)).blocks()).count();
    let top = min.y - (min.x..=max.x).map(height).max().unwrap() as i32 + 1;
    (area.ends.unwrap().map(outside), Rect { min: Pos::new(min.x, top.min(min.y)), max })
}

fn phrases(world: &World) -> impl Iterator<Item = (RoomId, &Area)> {
    let areas =
        world.designs.iter().flat_map(|it| it.areas.iter().map(move |area| (it.room, area)));
    areas.filter(|(_, area)| matches!(area.kind, AreaKind::Phrase | AreaKind::Trial))
}

#[test]
fn no_course_can_be_walked_round() {
    let mut count = 0;
    for world in &DEFAULT_WORLDS[..10] {
        for (room, area) in phrases(world) {
            let (ends, block) = surroundings(world, area);
            assert!(!leads_round(world, room, ends, block), "seed {}, {area:?}", world.seed);
            count += 1;
        }
    }
    assert!(count > 500, "{count}");
}

#[test]
fn a_way_back_would_lead_round_its_course_but_for_its_door() {
    let has_way_back = |world: &&World| {
        world.designs.iter().flat_map(|it| &it.areas).any(|it| it.kind == AreaKind::WayBack)
    };
    let mut world = DEFAULT_WORLDS.iter().find(has_way_back).unwrap().clone();
    world.things.retain(|thing| !matches!(thing.kind, ThingKind::Door(_)));
    assert!(phrases(&world).any(|(room, area)| {
        let (ends, block) = surroundings(&world, area);
        leads_round(&world, room, ends, block)
    }));
}

#[test]
fn a_course_of_several_screens_has_several_phrases_and_often_a_twist() {
    let [mut courses, mut long, mut twisted] = [0; 3];
    for world in &*DEFAULT_WORLDS {
        // The course that shows a theme keeps it plain.
        let own = world
            .designs
            .iter()
            .filter(|it| it.role == Role::Course && it.lesson != Some(Lesson::Show));
        for design in own.filter(|it| world.layout[it.room].cells.len() > 1) {
            courses += 1;
            long += usize::from(design.areas.iter().filter(|it| it.ends.is_some()).count() > 1);
            twisted += usize::from(!design.twist.is_empty());
        }
    }
    assert!(10 * long > 9 * courses && 3 * twisted > courses, "{long}, {twisted} of {courses}");
}

#[test]
fn each_ability_lies_in_a_chamber() {
    let mut counts = [0, 0];
    for world in &*DEFAULT_WORLDS {
        let abilities = world.layout.keys.abilities();
        for thing in
            world.things.iter().filter(|it| it.key().is_some_and(|key| abilities.contains(key)))
        {
            let holds_it = |it: &Area| it.kind == AreaKind::Chamber && it.tiles.contains(thing.at);
            counts[usize::from(world.areas(thing.room).iter().any(holds_it))] += 1;
        }
    }
    assert!(counts[1] >= 19 * counts[0], "on an altar, and in a chamber: {counts:?}");
}

#[test]
fn few_rooms_need_the_joiner() {
    let designs = DEFAULT_WORLDS.iter().flat_map(|world| &world.designs);
    assert!(20 * designs.clone().filter(|it| it.needed_joiner).count() < designs.count());
}

/// How often the novice misses in a hundred of some jumps.
fn misses<'a>(jumps: impl Iterator<Item = &'a Jump> + Clone) -> f64 {
    jumps.clone().map(|jump| f64::from(100 - jump.novice)).sum::<f64>() / jumps.count() as f64
}

#[test]
fn the_novices_misses_rise_with_the_difficulty_and_through_the_run() {
    let runs = ["Gentle", "Normal", "Hard"].map(|difficulty| {
        let run = |seed| {
            let world = world(&format!("(difficulty: {difficulty})"), seed);
            let jumps = route_jumps(&world).unwrap().into_iter();
            // The levers and the guardian have regions of a room each.
            let regions: Vec<_> = world.layout.rooms().map(|(_, room)| room.region).collect();
            let is_large = |&region: &usize| regions.iter().filter(|&&it| it == region).count() > 2;
            let last = regions.iter().copied().filter(is_large).max().unwrap();
            let regions = jumps.map(|jump| (world.layout[jump.room].region, jump));
            regions.map(|(region, jump)| (region == 0, region == last, jump)).collect::<Vec<_>>()
        };
        (0..6).flat_map(run).collect::<Vec<_>>()
    });
    let [gentle, normal, hard] = runs.each_ref().map(|run| misses(run.iter().map(|it| &it.2)));
    assert!(gentle < normal && normal < hard, "{gentle}, {normal}, {hard}");
    let first = misses(runs[1].iter().filter(|it| it.0).map(|it| &it.2));
    let last = misses(runs[1].iter().filter(|it| it.1).map(|it| &it.2));
    assert!(first < last, "{first}, {last}");
}
