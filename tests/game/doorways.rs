//! Every doorway of a generated world is crossed at full speed, with nothing to snag on.

use keyhollow::Settings;
use keyhollow::play::{CurrentWorld, Hero};
use keyhollow_world::{Dir, Passage, Pos, Thing, ThingKind, Tile};

use crate::headless_game::{DOWN, HeadlessGame, JUMP, LEFT, RIGHT, generated};

/// The open tiles of one room that touch open tiles of the other, each with the way across.
fn thresholds(current: &CurrentWorld, passage: Passage) -> Vec<(Pos, Dir)> {
    let is_open = |at, room| {
        current.course.tile(at) != Tile::Solid && current.rooms.room_at(at) == Some(room)
    };
    (current.rooms.bounds(passage.from).tiles().filter(|&at| is_open(at, passage.from)))
        .flat_map(|at| Dir::ALL.map(|dir| (at, dir)))
        .filter(|&(at, dir)| is_open(at.step(dir), passage.to))
        .collect()
}

/// Whether a run, a drop or a jump from just before a threshold leads across it without a check.
fn crosses(game: &mut HeadlessGame, passage: Passage, (edge, dir): (Pos, Dir)) -> bool {
    let course = &game.get::<CurrentWorld>().course;
    let before = std::iter::successors(Some(edge), |at| Some(at.step(dir.opposite())));
    let mut before = before.take_while(|&at| course.tile(at) != Tile::Solid);
    let is_outside_doors = |at: &Pos| course.door(*at).is_none();
    let start = match dir {
        Dir::South => before.take(3).filter(is_outside_doors).last(),
        Dir::North => before.find(|&at| course.is_footing(at) && is_outside_doors(&at)),
        _ => before.take_while(|&at| course.is_footing(at)).take(4).last(),
    };
    let Some(start) = start else { return false };
    game.wait(1);
    game.resume(|progress| progress.place = start);
    let mut fastest = 0;
    for tick in 0..120 {
        let keys: &[_] = match dir {
            Dir::East => &[RIGHT, DOWN],
            Dir::West => &[LEFT, DOWN],
            Dir::South if tick % 2 == 0 || !game.player().is_grounded() => &[DOWN],
            Dir::South => &[DOWN, JUMP],
            Dir::North if tick % 24 == 0 => &[],
            Dir::North => &[JUMP],
        };
        game.hold(keys, 1);
        let speed = game.player().velocity().0.abs();
        if speed < fastest {
            return false;
        }
        fastest = speed;
        if game.all::<Hero>()[0].0.room() == passage.to && game.feet().distance(edge) > 1 {
            return true;
        }
    }
    false
}

#[test]
fn every_doorway_is_crossed_without_sticking() {
    (4..7).for_each(cross_every_doorway);
}

fn cross_every_doorway(seed: u64) {
    let world = generated("default", seed);
    let mut game = HeadlessGame::new(world.clone());
    game.app.world_mut().resource_mut::<Settings>().assists.harmless_enemies = true;
    game.resume(|progress| {
        progress.keys = world.layout.keys.all();
        progress.shattered = world.doors().map(|(door, ..)| door).collect();
    });
    let mut doorways = 0;
    for passage in world.layout.passages() {
        let rooms = &game.get::<CurrentWorld>().rooms;
        let teleports = |thing: &Thing| {
            matches!(thing.kind, ThingKind::Teleporter { to: Some(to), .. }
                if (thing.room, rooms.room_at(to)) == (passage.from, Some(passage.to)))
        };
        if world.things.iter().any(teleports) {
            continue;
        }
        let thresholds = thresholds(game.get(), passage);
        doorways += 1;
        assert!(
            thresholds.iter().any(|&at| crosses(&mut game, passage, at)),
            "seed {seed}: the hero sticks at {}, on the way over {thresholds:?}",
            game.feet()
        );
    }
    assert!(doorways > world.layout.room_count());
}
