//! The wall jump, the glide and the grapple at work, by keys and by pad.

use bevy::prelude::*;
use keyhollow::play::EventKind;
use keyhollow_motion::TILE;
use keyhollow_world::World;
use keyhollow_world::sketch::Sketch;

use crate::headless_game::{DOWN, GLIDE, GRAPPLE, HeadlessGame, JUMP, RIGHT};

/// The ability lies at x = 1, behind the spawn.
fn ivy_wall(has_ivy: bool) -> World {
    let sketch = Sketch::of_format_2(
        "|############|
         |#..........#|
         |#..........#|
         |#..........#|
         |#.........G#|
         |#.....i#####|
         |#.....i#####|
         |#.....i#####|
         |#.....i#####|
         |#.....i#####|
         |#.....i#####|
         |#.....i#####|
         |#k.S..i#####|
         |############|",
    );
    if has_ivy { sketch.device('i', "ivy") } else { sketch }.key('k', "wall_jump").world()
}

/// Steers into the wall, and jumps whenever the hero has a hold.
fn scramble(game: &mut HeadlessGame) -> bool {
    (0..20).any(|_| {
        let _ = game.until(&[RIGHT], |it| it.player().is_clinging() || it.player().is_grounded());
        game.hold(&[RIGHT, JUMP], 20);
        game.progress().won
    })
}

#[test]
fn the_wall_jump_climbs_ivy_and_no_bare_wall() {
    for (has_ivy, has_ability) in [(true, true), (true, false), (false, true)] {
        let mut game = HeadlessGame::new(ivy_wall(has_ivy));
        if has_ability {
            game.walk_to(1);
        }
        assert_eq!(scramble(&mut game), has_ivy && has_ability, "{has_ivy} {has_ability}");
        assert_eq!(game.count(EventKind::WallJumped) > 0, has_ivy && has_ability);
    }
}

#[test]
fn a_hero_on_ivy_slides_slowly_and_down_lets_go() {
    let mut game = HeadlessGame::new(ivy_wall(true));
    game.walk_to(1);
    game.walk_to(6);
    assert!(game.until(&[RIGHT, JUMP], |game| game.player().is_clinging()));
    let top = game.player().body().y;
    game.wait(30);
    assert!(game.player().is_clinging() && game.player().body().y - top < 2 * TILE);
    game.hold(&[RIGHT, DOWN], 2);
    assert!(!game.player().is_clinging() && game.count(EventKind::Clung) == 1);
}

fn chasm() -> World {
    let sketch = Sketch::of_format_2(
        "|##########################|
         |#........................#|
         |#k.S.....................#|
         |#####....................#|
         |#####....................#|
         |#####....................#|
         |#####....................#|
         |#####....................#|
         |#####...................G#|
         |#####^^^^^^^^^^^^^^^######|
         |##########################|",
    );
    sketch.key('k', "glide").world()
}

fn hooks() -> World {
    let sketch = Sketch::of_format_2(
        "|############################|
         |#..........................#|
         |#..........................#|
         |#..........................#|
         |#.......h.......h..........#|
         |#..........................#|
         |#..........................#|
         |#k.S......................G#|
         |#####^^^^^^^^^^^^^^^########|
         |############################|",
    );
    sketch.key('k', "grapple").device('h', "hook").world()
}

fn wins_without_a_miss(game: &mut HeadlessGame, keys: &[KeyCode]) -> bool {
    assert!(game.until(keys, |game| game.progress().won || game.count(EventKind::Missed) > 0));
    game.progress().won
}

#[test]
fn the_glide_crosses_a_chasm_while_its_key_is_held() {
    for (has_ability, keys) in [(true, [RIGHT, GLIDE]), (true, [RIGHT; 2]), (false, [RIGHT, GLIDE])]
    {
        let mut game = HeadlessGame::new(chasm());
        game.walk_to(if has_ability { 1 } else { 2 });
        let glides = has_ability && keys.contains(&GLIDE);
        assert_eq!(wins_without_a_miss(&mut game, &keys), glides);
        assert_eq!(game.count(EventKind::GlideBegan), usize::from(glides));
    }
}

#[test]
fn the_grapple_flies_from_hook_to_hook() {
    let mut game = HeadlessGame::new(hooks());
    game.hold(&[GRAPPLE], 30);
    assert_eq!(game.feet().x, 3, "it takes the ability");
    game.walk_to(1);
    game.walk_to(3);
    let hooks: Vec<_> = game.world().devices().map(|(index, ..)| index).collect();
    for hook in hooks {
        assert!(game.until(&[RIGHT, GRAPPLE], |game| game.count(EventKind::Flung(hook)) == 1));
        assert_eq!(game.count(EventKind::Grappled(hook)), 1);
        game.hold(&[RIGHT], 2);
    }
    assert!(wins_without_a_miss(&mut game, &[RIGHT]));
}

#[test]
fn the_pad_glides_grapples_and_kicks_off_ivy() {
    let start = |world| {
        let mut game = HeadlessGame::new(world);
        game.walk_to(1);
        game.walk_to(3);
        game.set_stick(1.0, 0.0);
        game
    };
    let mut game = start(chasm());
    game.set_button(GamepadButton::LeftTrigger2, true);
    assert!(wins_without_a_miss(&mut game, &[]));

    for button in [GamepadButton::East, GamepadButton::LeftTrigger] {
        let mut game = start(hooks());
        game.push(button);
        assert!(game.player().pulled_to().is_some(), "{button:?}");
    }

    let mut game = start(ivy_wall(true));
    game.set_button(GamepadButton::South, true);
    assert!(game.until(&[], |game| game.player().is_clinging()));
    game.set_button(GamepadButton::South, false);
    game.wait(2);
    game.push(GamepadButton::South);
    assert_eq!(game.count(EventKind::WallJumped), 1);
}
