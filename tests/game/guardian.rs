//! The guardian, fought with damage on.

use bevy::prelude::*;
use keyhollow::play::{Attack, EventKind, Guardian, Hero, Phase, Shot, ShotKind};
use keyhollow_world::sketch::Sketch;

use crate::headless_game::{HeadlessGame, JUMP, LEFT, RIGHT, SHOOT};

/// An arena from x = 30 to 59, with a way in from each side.
fn arena(spawn: char, goal: char) -> HeadlessGame {
    let (rock, air) = ("#".repeat(90), format!("#{:.<88}#", ""));
    let floor = format!("#{spawn:.>26}{:.>19}{goal:.>19}{:.<24}#", 'W', "");
    let rows = [&rock, &air, &air, &air, &air, &air, &air, &air, &floor, &rock];
    let sketch = Sketch::new(&rows.map(String::as_str).join("\n"));
    HeadlessGame::new(
        sketch.guardian('W', "warden").rooms(3, 1).link(0, 1, &[]).link(1, 2, &[]).world(),
    )
}

/// What a player who reads the warnings would press.
fn dodge(game: &HeadlessGame) -> Vec<KeyCode> {
    let (hero, player) = (game.all::<Hero>()[0].1, game.player());
    let Some(&(guardian, at)) = game.all::<Guardian>().first() else { return vec![] };
    let (gap, towards) = ((at.x - hero.x).abs(), (at.x - hero.x).signum());
    let key = |side: f32| if side > 0.0 { RIGHT } else { LEFT };
    let shot_is_close = game.all::<Shot>().iter().any(|&(shot, at)| {
        let way = hero.x - at.x;
        shot.kind != ShotKind::Spark && way * shot.velocity.x > 0.0 && way.abs() < 2.2 && at.y > 7.5
    });
    let charge_is_close = guardian.phase == Phase::Attacking(Attack::Charge) && gap < 3.6;
    let mut keys = vec![SHOOT];
    if if player.is_grounded() { shot_is_close || charge_is_close } else { player.velocity().1 < 0 }
    {
        keys.push(JUMP);
    }
    let inwards = 45.5 - hero.x;
    match guardian.phase {
        Phase::Attacking(Attack::Leap) if gap < 4.0 || guardian.facing * towards < 0.0 => {
            keys.push(key(-guardian.facing));
        }
        Phase::Attacking(Attack::Charge) if !player.is_grounded() => {
            keys.push(key(-guardian.facing))
        }
        Phase::Resting | Phase::Warning(_) if gap < 4.0 && inwards.abs() < 12.0 => {
            keys.push(key(-towards))
        }
        _ if gap > 7.0 || towards * (player.facing() as f32) < 0.0 => keys.push(key(towards)),
        _ => {}
    }
    keys
}

#[test]
fn a_player_who_dodges_beats_it_from_either_entrance() {
    for (spawn, goal) in [('S', 'G'), ('G', 'S')] {
        let (mut game, mut seen) = (arena(spawn, goal), Vec::new());
        game.walk_to(if spawn == 'S' { 38 } else { 52 });
        let wins = (0..90 * 60).any(|_| {
            game.hold(&dodge(&game), 1);
            seen.extend(game.all::<Guardian>().first().map(|(guardian, _)| guardian.phase));
            game.has("warden")
        });
        assert!(wins && game.progress().deaths == 0);
        assert!(game.count(EventKind::Hurt) <= 1, "{} hits", game.count(EventKind::Hurt));
        seen.dedup();
        for attack in [Attack::Charge, Attack::Volley, Attack::Leap] {
            let first = seen.iter().position(|&phase| phase == Phase::Attacking(attack)).unwrap();
            assert_eq!(seen[first - 1], Phase::Warning(attack));
        }
    }
}

#[test]
fn a_player_who_stands_still_dies_and_can_try_again() {
    let mut game = arena('S', 'G');
    game.walk_to(41);
    assert!((0..6).any(|_| game.until(&[], |game| game.progress().deaths == 1)));
    assert_eq!(Some(game.feet()), game.world().spawn());
    game.walk_to(34);
    assert_eq!(game.all::<Guardian>()[0].0.phase, Phase::Asleep);
    game.walk_to(39);
    assert_eq!(game.count(EventKind::GuardianWoke), 2);
}

#[test]
fn it_is_not_hurt_from_another_room() {
    let sketch = Sketch::new(
        "|####################|
         |#..................#|
         |#..................#|
         |#.G.....S....W.....#|
         |####################|",
    );
    let mut game =
        HeadlessGame::new(sketch.guardian('W', "warden").rooms(2, 1).link(0, 1, &[]).world());
    game.hold(&[SHOOT], 300);
    assert!(game.count(EventKind::ShotSpent) > 10 && game.count(EventKind::EnemyHit) == 0);
    game.walk_to(10);
    assert!(game.until(&[SHOOT], |game| game.count(EventKind::EnemyHit) > 0));
}
