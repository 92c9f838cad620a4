//! Random and greedy input, held against "possibly". The generator's tests use it too.

use keyhollow_motion::{Course, Input, Player, TILE};
use keyhollow_proof::Reach;
use keyhollow_world::{Grid, KeySet, Pos, Tile, World};
use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;

use crate::play::picture;

/// Changes each button now and then, so that some are tapped and some held. The steering
/// changes about once in `pace` ticks.
fn mash(input: &mut Input, pace: u32, rng: &mut ChaCha8Rng) {
    let dice: u32 = rng.random();
    if dice.is_multiple_of(pace) {
        input.steer = rng.random_range(-1..=1);
    }
    input.jump ^= (dice >> 8).is_multiple_of(if input.jump { 16 } else { 4 });
    input.down ^= (dice >> 16).is_multiple_of(if input.down { 8 } else { 32 });
    input.dash = (dice >> 24).is_multiple_of(32);
    let dice: u32 = rng.random();
    if dice.is_multiple_of(16) {
        input.climb = rng.random_range(-1..=1);
    }
    input.grip ^= (dice >> 8).is_multiple_of(if input.grip { 64 } else { 8 });
    input.glide ^= (dice >> 16).is_multiple_of(if input.glide { 64 } else { 16 });
    input.grapple ^= (dice >> 24).is_multiple_of(16);
}

/// Plays a second at a time from `starts`, and returns the tiles that the feet got into.
///
/// It asserts that the player never leaves `possible` or is in a wall. The search is greedy: it
/// goes on from the states that first got into each tile.
pub(crate) fn explore(
    world: &World,
    keys: KeySet,
    possible: &Reach,
    starts: &[Pos],
    seconds: usize,
    rng: &mut ChaCha8Rng,
) -> Grid<bool> {
    let course = Course::new(world);
    let mut pioneers: Vec<_> = starts.iter().map(|&at| Player::standing(at, &course)).collect();
    let mut seen = world.tiles.map(|_| [false; 2]);
    for _ in 0..seconds {
        let (mut player, mut input) = (*pioneers.choose(rng).unwrap(), Input::default());
        input.jump = player.velocity().1 < 0;
        let pace = *[8, 64].choose(rng).unwrap();
        for _ in 0..60 {
            mash(&mut input, pace, rng);
            if rng.random_ratio(1, 100) {
                player.knock_back(rng.random_range(-1..1));
            }
            player.step(input, keys, &course);
            let body = player.body();
            assert!(body.tiles().tiles().all(|at| course.tile(at) != Tile::Solid));
            assert_eq!(body.x % (TILE / 32), 0, "the player could not come to rest on a middle");
            if !std::mem::replace(&mut seen[body.feet()][usize::from(player.is_grounded())], true) {
                assert!(possible.contains(body.feet()), "{body:?}\n{}", picture(world));
                pioneers.push(player);
            }
        }
    }
    seen.map(|stances| stances.contains(&true))
}
