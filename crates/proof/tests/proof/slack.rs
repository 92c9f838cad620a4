//! The slack in "surely", measured without its pilot: by a player who only holds a direction.

use keyhollow_motion::{Course, Input, Player};
use keyhollow_proof::surely_reached;
use keyhollow_world::{ThingKind, World};

use crate::rock::{Rock, holding, movement};

/// Three ticks early to three ticks late.
const WINDOW: usize = 7;

/// How many of the moments of one press bring a player who holds right to stand by the goal.
fn window(world: &World, holds_jump: impl Fn(u32, u32) -> bool) -> usize {
    let (course, keys) = (Course::new(world), world.layout.start_keys);
    let goal = world.things.iter().find(|thing| thing.kind == ThingKind::Goal).unwrap().at;
    let arrives = |&press: &u32| {
        let mut player = Player::standing(world.spawn().unwrap(), &course);
        let mut input = Input::default();
        let is_hurt = (0..200).any(|tick| {
            (input.steer, input.jump) = (1, holds_jump(tick, press));
            player.step(input, keys, &course).hurt
        });
        !is_hurt && player.body().feet() == goal
    };
    (2..60).filter(arrives).count()
}

/// Raises the jump from too low to ample, and asserts that a way is sure only with a full window.
fn assert_slack(rock: &Rock, keys: &[&str], holds_jump: impl Fn(u32, u32) -> bool) {
    let mut world = holding(rock.worlds(|sketch| sketch).remove(0), keys);
    let goal = world.things.iter().position(|thing| thing.kind == ThingKind::Goal).unwrap();
    let (mut sure, mut tight) = (0, 0);
    for hundredths in 250..=500 {
        world.movement = movement(f64::from(hundredths) / 100.0);
        let ticks = window(&world, &holds_jump);
        if surely_reached(&world, world.layout.start_keys).unwrap().touches(goal) {
            assert!(ticks >= WINDOW, "{ticks} ticks with {:?}", world.movement);
            sure += 1;
        } else {
            tight += usize::from(ticks > 0);
        }
    }
    assert!(sure > 0 && tight > 0, "{sure} sure, {tight} possible but too tight");
}

#[test]
fn a_long_jump_is_sure_only_if_its_moment_is_easy_to_hit() {
    let rock = Rock::default().dig((-3, 0), (11, -9)).dig((1, 0), (8, 4)).fill((1, 5), (8, 5), '^');
    assert_slack(&rock.put((-3, 0), 'S').put((11, 0), 'G'), &[], |tick, press| tick >= press);
}

#[test]
fn a_double_jump_is_sure_only_if_its_moment_is_easy_to_hit() {
    let rock = Rock::default().dig((0, 0), (1, -14)).dig((2, -7), (4, -14));
    let rock = rock.put((1, 0), 'S').put((4, -7), 'G');
    assert_slack(&rock, &["double_jump"], |tick, press| tick + 1 != press);
}
