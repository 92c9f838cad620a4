//! The rules of the devices, and of the abilities that use them.

use keyhollow_motion::{DeviceStage, Player, TILE};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{HazardRule, Movement, Pos, Rect, World};

use crate::test_player::{TestPlayer, tiles};

/// A world whose one device is drawn with `x`.
fn world(drawing: &str, device: &str) -> World {
    Sketch::of_format_2(drawing).device('x', device).world()
}

fn sky(rows: usize, width: usize) -> String {
    format!("{} ", ".".repeat(width)).repeat(rows)
}

/// The stage of the world's last thing, which is its device.
fn stage(tester: &TestPlayer, world: &World) -> DeviceStage {
    tester.player.device_state(world.things.len() - 1, &tester.course).unwrap().stage
}

/// Holds some buttons, and returns each stage that the device comes to with its tick.
fn stages(
    tester: &mut TestPlayer,
    world: &World,
    word: &str,
    ticks: usize,
) -> Vec<(usize, DeviceStage)> {
    let mut seen: Vec<_> = (1..=ticks)
        .map(|tick| {
            tester.step(word);
            (tick, stage(tester, world))
        })
        .collect();
    seen.dedup_by_key(|&mut (_, stage)| stage);
    seen
}

#[test]
fn a_spring_throws_as_high_whatever_is_held() {
    for word in ["", "j", "v"] {
        let mut tester = TestPlayer::new(&world(&format!("{}S.x..", sky(10, 5)), "spring"), &[]);
        let floor = tester.y();
        tester.until(">", |player| player.velocity().1 < 0);
        assert!((tiles(floor - tester.top(word)) - 6.6).abs() < 0.01, "{word}");
    }
}

#[test]
fn a_ledge_warns_for_half_a_second_falls_and_is_back_after_two() {
    use DeviceStage::*;
    let world = world("... .S. .x. ... ... ...", "crumble");
    let mut tester = TestPlayer::new(&world, &[]);
    let seen = stages(&mut tester, &world, "", 200);
    assert_eq!(seen, [(1, Warning), (31, Gone), (121, Returning), (151, Ready)]);
    assert_eq!(tester.feet(), (1, 5));
}

#[test]
fn a_jet_rests_warns_and_burns_and_a_miss_starts_its_round_again() {
    use DeviceStage::*;
    let world = world("...x. S..x.", "jet");
    let mut tester = TestPlayer::new(&world, &[]);
    let seen = stages(&mut tester, &world, "", 181);
    assert_eq!(seen, [(1, Ready), (90, Warning), (120, Active), (180, Ready)]);

    tester.until(">", |player| player.body().feet().x == 3);
    assert_eq!(
        tester.hold("<", 3).iter().chain(&tester.hold("", 130)).filter(|it| it.hurt).count(),
        1
    );
    assert_eq!((tester.feet(), stage(&tester, &world)), ((2, 1), Ready));
}

#[test]
fn a_rooms_clock_starts_when_it_is_entered() {
    let sketch = Sketch::of_format_2("..........x. S.........x.").device('x', "jet");
    let mut tester = TestPlayer::new(&sketch.rooms(2, 1).world(), &[]);
    tester.hold("", 50);
    tester.until(">", |player| player.body().feet().x == 6);
    assert!(tester.player.is_at_phase_zero());
    tester.hold("", 41);
    assert_eq!(tester.player.phase(), 40);
}

#[test]
fn a_mover_carries_its_rider_and_never_crushes_one() {
    let mut rider =
        TestPlayer::new(&world("......... .S....... xxxxxxxxx .........", "mover"), &[]);
    rider.hold("", 120);
    assert_eq!((rider.feet(), rider.player.is_grounded()), ((7, 1), true));

    // This lift goes up to just under the ceiling, and leaves its rider behind.
    let lift = Sketch::of_format_2("... ... ... ... .S. ===").device_over(
        Rect::spanning(Pos::new(0, 0), Pos::new(2, 5)),
        "mover",
        |_| {},
    );
    let mut tester = TestPlayer::new(&lift.world(), &[]);
    let heads: Vec<_> = (0..600)
        .map(|_| {
            tester.step("");
            tester.y() - tester.player.body().height()
        })
        .collect();
    assert!((0..TILE / 16).contains(heads.iter().min().unwrap()));
    assert!(heads[400..].iter().any(|&head| head > 3 * TILE));
}

#[test]
fn a_ladder_is_climbed_to_its_top_and_down_through_it() {
    let mut tester = TestPlayer::new(&world("... ... #x# .x. .x. .x. Sx.", "ladder"), &[]);
    tester.until(">", |player| player.body().feet().x == 1);
    tester.hold("^", 20);
    let held_at = tester.y();
    tester.hold("", 20);
    assert!(tester.player.is_on_ladder() && tester.y() == held_at);
    tester.until("^", Player::is_grounded);
    assert_eq!(tester.feet(), (1, 1));
    tester.step("_");
    tester.until("_", Player::is_grounded);
    assert_eq!(tester.feet(), (1, 6));
}

#[test]
fn only_ivy_is_clung_to_and_one_wall_of_it_can_be_climbed() {
    let climbed = |mark: &str, keys| {
        let drawing = format!("{} S..{mark}", format!("...{mark} ").repeat(14));
        let mut tester = TestPlayer::new(&world(&drawing, "ivy"), keys);
        let floor = tester.y();
        let tops = (0..8).map(|_| {
            tester.step(">i");
            (0..32).map(|_| (tester.step(">ij"), tester.y()).1).min().unwrap()
        });
        tiles(floor - tops.min().unwrap())
    };
    assert!(climbed("x", &["wall_jump"]) > 12.0);
    assert!(climbed(".", &["wall_jump"]) < 3.5 && climbed("x", &[]) < 3.5);
}

#[test]
fn a_glide_falls_three_tiles_a_second_and_only_a_glider_rises_in_an_updraft() {
    let mut tester = TestPlayer::new(&world(&format!(".S. {}", sky(20, 3)), "updraft"), &["glide"]);
    tester.hold("", 20);
    tester.hold("g", 10);
    let from = tester.y();
    tester.hold("g", 60);
    assert!((tiles(tester.y() - from) - 3.0).abs() < 0.05);

    let shaft = world(&format!("{}{} Sx.", sky(4, 3), ".x. ".repeat(8)), "updraft");
    for (keys, row) in [(&["glide"][..], 3), (&[], 12)] {
        let mut tester = TestPlayer::new(&shaft, keys);
        tester.until(">", |player| player.body().feet().x == 1);
        assert_eq!((0..120).map(|_| (tester.step("g"), tester.feet().1).1).min(), Some(row));
    }
}

#[test]
fn the_grapple_takes_a_hook_that_is_ahead_near_and_in_sight() {
    let is_flung = |rows: &str, word| {
        let drawing = format!("{}{rows} ............ ............ ..S.........", sky(4, 12));
        let mut tester = TestPlayer::new(&world(&drawing, "hook"), &["grapple"]);
        tester.step(word);
        tester.hold("h", 40).iter().any(|events| events.flung.is_some())
    };
    assert!(is_flung("......x..... ............", ">"));
    assert!(!is_flung("......x..... ............", "<"));
    assert!(!is_flung("..........x. ............", ">"));
    assert!(!is_flung("......x..... ....####....", ">"));
}

#[test]
fn a_refill_is_left_by_one_who_has_spent_nothing_and_lets_a_dash_follow_at_once() {
    let world = world(&format!("{}.S....x......... {}", sky(3, 16), sky(12, 16)), "refill");
    let mut tester = TestPlayer::new(&world, &["dash"]);
    let dashes = (0..24).filter(|tick| tester.step(if tick % 2 == 0 { ">d" } else { ">" }).dashed);
    assert_eq!(dashes.count(), 2);
    assert_eq!(stage(&tester, &world), DeviceStage::Gone);

    let world = self::world("..... S.x..", "refill");
    let mut walker = TestPlayer::new(&world, &["dash"]);
    assert!(walker.hold(">", 30).iter().all(|events| events.refilled.is_none()));
}

#[test]
fn a_switchs_blocks_open_for_a_time_and_close_behind_the_player() {
    let sketch = Sketch::of_format_2("......xxx... ...S..xxx...");
    let world = sketch.device_with('x', "switch", |it| it.button = Pos::new(-6, 1)).world();
    let mut tester = TestPlayer::new(&world, &[]);
    tester.hold(">", 40);
    assert_eq!(tester.feet().0, 5);
    tester.until("<", Player::has_thrown_switch);
    tester.until(">", |player| player.body().feet().x == 7);
    tester.until("", |player| !player.has_thrown_switch());
    tester.hold(">", 30);
    tester.hold("<", 60);
    assert_eq!(tester.feet().0, 9);
}

#[test]
fn a_hazard_on_a_ceiling_hurts_where_it_is_drawn_and_in_format_1_in_its_lower_half() {
    // A jump's head gets 2 pixels into the hazard's tile.
    let mut world = Sketch::new("### .^. ... ... ... ... .S.").world();
    world.movement = Movement::new(3.75, 6.0).unwrap();
    for (rule, is_hurt) in [(HazardRule::LowerHalf, true), (HazardRule::AsDrawn, false)] {
        world.hazard_rule = rule;
        let events = TestPlayer::new(&world, &[]).hold("j", 40);
        assert_eq!(events.iter().any(|it| it.hurt), is_hurt);
    }
    world.movement = Movement::new(4.0, 6.0).unwrap();
    assert!(TestPlayer::new(&world, &[]).hold("j", 40).iter().any(|it| it.hurt));
}

#[test]
fn a_climber_who_steers_away_can_still_jump_for_a_moment() {
    let jumps_after = |ticks| {
        let drawing = format!("{} Sx......", ".x...... ".repeat(12));
        let mut tester = TestPlayer::new(&world(&drawing, "ladder"), &[]);
        tester.until(">", |player| player.body().feet().x == 1);
        tester.hold("^", 40);
        tester.hold(">", ticks);
        tester.step(">j").jumped
    };
    assert_eq!([0, 6, 8].map(jumps_after), [true, true, false]);
}
