//! Each enemy behaves in its own way, hurts, and can be shot.

use bevy::prelude::*;
use keyhollow::Settings;
use keyhollow::play::{Enemy, Happening, Mood, Shot, ShotKind};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{EnemyKind, ThingKind};

use crate::rig::{RIGHT, Rig, SHOOT};

const KINDS: [EnemyKind; 4] =
    [EnemyKind::Walker, EnemyKind::Flyer, EnemyKind::Shooter, EnemyKind::Leaper];

/// An enemy at x = 18 on a level floor, 14 tiles from the hero.
fn field(kind: EnemyKind) -> Rig {
    let sketch = Sketch::new(
        "|##############################|
         |#............................#|
         |#............................#|
         |#............................#|
         |#............................#|
         |#G..S.............e..........#|
         |##############################|",
    );
    let mut rig = Rig::new(sketch.thing('e', ThingKind::Enemy(kind)).world());
    rig.wait(5);
    rig
}

fn mood(rig: &Rig) -> Mood {
    rig.all::<Enemy>()[0].0.mood
}

fn place(rig: &Rig) -> Vec2 {
    rig.all::<Enemy>()[0].1
}

fn is_hurt(rig: &Rig) -> bool {
    rig.progress().health < rig.progress().hearts
}

#[test]
fn a_walker_patrols_its_platform_and_never_falls_off() {
    let sketch = Sketch::new(
        "|################|
         |#..............#|
         |#.......e......#|
         |#.....=====....#|
         |#..............#|
         |#.S..........G.#|
         |################|",
    );
    let mut rig = Rig::new(sketch.thing('e', ThingKind::Enemy(EnemyKind::Walker)).world());
    let mut walked = Rect::EMPTY;
    for _ in 0..600 {
        rig.wait(1);
        walked = walked.union_point(place(&rig));
    }
    assert!(walked.min.x > 6.0 && walked.max.x < 11.0 && walked.width() > 3.5, "{walked:?}");
    assert!(walked.max.y < 3.0 && walked.height() < 0.1, "{walked:?}");
}

#[test]
fn a_flyer_chases_only_within_its_aggro_radius() {
    let mut rig = field(EnemyKind::Flyer);
    assert!(!rig.until(&[], |rig| mood(rig) != Mood::Calm || place(rig).x < 16.0));
    rig.walk_to(13);
    assert!(rig.until(&[], is_hurt));
    rig.walk_to(3);
    assert!(rig.until(&[], |rig| mood(rig) == Mood::Calm && place(rig).x > 17.0));
}

#[test]
fn a_shooter_stays_put_warns_and_fires_at_a_hero_in_range() {
    let mut rig = field(EnemyKind::Shooter);
    assert!(!rig.until(&[], |rig| !rig.all::<Shot>().is_empty()));
    rig.walk_to(10);
    assert!(rig.until(&[], |rig| mood(rig) == Mood::Tense));
    rig.wait(15);
    assert!(rig.all::<Shot>().is_empty(), "the warning lasts long enough to be seen");
    assert!(rig.until(&[], |rig| rig.all::<Shot>().iter().any(|it| it.0.kind == ShotKind::Bolt)));
    assert!(rig.until(&[], is_hurt));
    assert!((place(&rig).x - 18.5).abs() < 0.1);
}

#[test]
fn a_leaper_crouches_and_leaps_at_the_hero() {
    let mut rig = field(EnemyKind::Leaper);
    assert!(!rig.until(&[], |rig| place(rig).y < 5.0));
    rig.walk_to(13);
    assert!(rig.until(&[], |rig| mood(rig) == Mood::Tense));
    assert!(rig.until(&[], |rig| place(rig).y < 4.0 && place(rig).x < 18.0));
    assert!(rig.until(&[], is_hurt));
}

#[test]
fn every_enemy_hurts_at_a_touch_but_blocks_no_way() {
    for kind in KINDS {
        let mut rig = field(kind);
        let meets = (0..40).any(|_| {
            rig.walk_to(place(&rig).x as i32);
            rig.wait(20);
            is_hurt(&rig)
        });
        assert!(meets && rig.count(Happening::Hurt) > 0, "{kind:?}");
        assert!(rig.until(&[RIGHT], |rig| rig.feet().x == 28), "{kind:?}");
    }
}

#[test]
fn every_enemy_can_be_shot_and_leaves_coins() {
    for kind in KINDS {
        let mut rig = field(kind);
        rig.walk_to(12);
        assert!(rig.until(&[SHOOT], |rig| rig.all::<Enemy>().is_empty()), "{kind:?}");
        assert!(rig.count(Happening::EnemyHit) > 1 && rig.progress().coins > 0, "{kind:?}");
        assert!(rig.until(&[], |rig| rig.count(Happening::CoinCaught) > 0), "{kind:?}");
    }
}

#[test]
fn harmless_enemies_neither_hurt_nor_push() {
    for kind in KINDS {
        let mut rig = field(kind);
        rig.app.world_mut().resource_mut::<Settings>().assists.harmless_enemies = true;
        rig.walk_to(17);
        let before = rig.player();
        assert!(!rig.until(&[], |rig| is_hurt(rig) || rig.player() != before), "{kind:?}");
    }
}

#[test]
fn no_shot_goes_through_a_wall() {
    let sketch = Sketch::new(
        "|##############|
         |#.....#......#|
         |#G.S..#..e...#|
         |##############|",
    );
    let mut rig = Rig::new(sketch.thing('e', ThingKind::Enemy(EnemyKind::Shooter)).world());
    rig.walk_to(5);
    rig.hold(&[SHOOT, RIGHT], 300);
    assert!(rig.count(Happening::ShotSpent) > 10);
    assert_eq!((rig.count(Happening::EnemyHit), rig.count(Happening::EnemyFired)), (0, 0));
}
