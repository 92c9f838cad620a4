//! The guardian, fought with damage on.

use bevy::prelude::*;
use keyhollow::play::{Attack, Guardian, Happening, Hero, Phase, Shot, ShotKind};
use keyhollow_world::sketch::Sketch;

use crate::rig::{JUMP, LEFT, RIGHT, Rig, SHOOT};

/// An arena from x = 30 to 59, with a way in from each side.
fn arena(spawn: char, goal: char) -> Rig {
    let (rock, air) = ("#".repeat(90), format!("#{:.<88}#", ""));
    let floor = format!("#{spawn:.>26}{:.>19}{goal:.>19}{:.<24}#", 'W', "");
    let rows = [&rock, &air, &air, &air, &air, &air, &air, &air, &floor, &rock];
    let sketch = Sketch::new(&rows.map(String::as_str).join("\n"));
    Rig::new(sketch.guardian('W', "warden").rooms(3, 1).link(0, 1, &[]).link(1, 2, &[]).world())
}

/// What a player who reads the warnings would press.
fn dodge(rig: &Rig) -> Vec<KeyCode> {
    let (hero, player) = (rig.all::<Hero>()[0].1, rig.player());
    let Some(&(guardian, at)) = rig.all::<Guardian>().first() else { return vec![] };
    let (gap, towards) = ((at.x - hero.x).abs(), (at.x - hero.x).signum());
    let key = |side: f32| if side > 0.0 { RIGHT } else { LEFT };
    let shot_is_close = rig.all::<Shot>().iter().any(|&(shot, at)| {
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
        let (mut rig, mut seen) = (arena(spawn, goal), Vec::new());
        rig.walk_to(if spawn == 'S' { 38 } else { 52 });
        let wins = (0..90 * 60).any(|_| {
            rig.hold(&dodge(&rig), 1);
            seen.extend(rig.all::<Guardian>().first().map(|(guardian, _)| guardian.phase));
            rig.has("warden")
        });
        assert!(wins && rig.progress().deaths == 0);
        assert!(rig.count(Happening::Hurt) <= 1, "{} hits", rig.count(Happening::Hurt));
        seen.dedup();
        for attack in [Attack::Charge, Attack::Volley, Attack::Leap] {
            let first = seen.iter().position(|&phase| phase == Phase::Attacking(attack)).unwrap();
            assert_eq!(seen[first - 1], Phase::Warning(attack));
        }
    }
}

#[test]
fn a_player_who_stands_still_dies_and_can_try_again() {
    let mut rig = arena('S', 'G');
    rig.walk_to(41);
    assert!((0..6).any(|_| rig.until(&[], |rig| rig.progress().deaths == 1)));
    assert_eq!(Some(rig.feet()), rig.world().spawn());
    rig.walk_to(34);
    assert_eq!(rig.all::<Guardian>()[0].0.phase, Phase::Asleep);
    rig.walk_to(39);
    assert_eq!(rig.count(Happening::GuardianWoke), 2);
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
    let mut rig = Rig::new(sketch.guardian('W', "warden").rooms(2, 1).link(0, 1, &[]).world());
    rig.hold(&[SHOOT], 300);
    assert!(rig.count(Happening::ShotSpent) > 10 && rig.count(Happening::EnemyHit) == 0);
    rig.walk_to(10);
    assert!(rig.until(&[SHOOT], |rig| rig.count(Happening::EnemyHit) > 0));
}
