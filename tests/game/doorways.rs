//! Every doorway of a generated world is crossed at full speed, with nothing to snag on.

use bevy::prelude::KeyCode;
use keyhollow::Settings;
use keyhollow::play::{CurrentWorld, Hero};
use keyhollow_world::{Ability, Dir, Passage, Pos, Thing, ThingKind, Tile};

use crate::headless_game::{DOWN, GLIDE, GRAPPLE, HeadlessGame, JUMP, LEFT, RIGHT, generated};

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

/// The keys that lead up through a passage in one tick: jumps, or the move that its gate takes.
fn upward(game: &HeadlessGame, passage: Passage, side: KeyCode, tick: u32) -> Vec<KeyCode> {
    let takes = |ability| passage.needs.meets(game.world().layout.keys.of_ability(ability));
    let presses = [
        (JUMP, !tick.is_multiple_of(24)),
        (GLIDE, takes(Ability::Glide)),
        (GRAPPLE, takes(Ability::Grapple) && tick.is_multiple_of(2)),
        (side, takes(Ability::WallJump) || takes(Ability::Grapple) && tick == 0),
    ];
    presses.into_iter().filter_map(|(key, is_down)| is_down.then_some(key)).collect()
}

/// Whether a run, a drop or a climb from just before a threshold leads across it without a check.
fn crosses(
    game: &mut HeadlessGame,
    passage: Passage,
    (edge, dir): (Pos, Dir),
    side: KeyCode,
) -> bool {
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
    for tick in 0..if dir == Dir::North { 300 } else { 120 } {
        let upward = upward(game, passage, side, tick);
        let keys: &[_] = match dir {
            Dir::East => &[RIGHT, DOWN],
            Dir::West => &[LEFT, DOWN],
            Dir::South if tick % 2 == 0 || !game.player().is_grounded() => &[DOWN],
            Dir::South => &[DOWN, JUMP],
            Dir::North => &upward,
        };
        game.hold(keys, 1);
        let speed = game.player().velocity().0.abs();
        if dir.is_horizontal() && speed < fastest {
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
            thresholds.iter().any(|&at| [LEFT, RIGHT]
                .into_iter()
                .any(|side| crosses(&mut game, passage, at, side))),
            "seed {seed}: the hero sticks at {}, on the way over {thresholds:?}",
            game.feet()
        );
    }
    assert!(doorways > world.layout.room_count());
}
