//! Holds every mechanic to the bound that it declares. "Possibly" and the gates rest on those.
//!
//! Seeded random play must never beat a bound, and must come close to it. So a bound fails here
//! both when it promises too little and when it is too loose to say anything.

use std::collections::BTreeSet;

use keyhollow_motion::mechanics::{Bound, Mechanic, hundredths_to_units};
use keyhollow_motion::{Course, Events, Input, Player, TILE};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Ability, Device, DeviceKind, Dir, KeySet, Movement, Pos, Rect, Size, World};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

const PLAYS: usize = 3000;
const TICKS_PER_PLAY: usize = 120;
/// How far the best play may fall short of a bound: one pixel.
const TOLERANCE: i32 = TILE / 16;
/// The same for the height of a device's footholds, which are given by whole tiles.
const FOOTHOLD_TOLERANCE: i32 = TILE / 2;

/// The rows of air in the test room, enough for the highest jumps.
const AIR_ROWS: usize = 20;
/// The row that the feet are in on every floor of the test room.
const FEET_ROW: i32 = AIR_ROWS as i32 + 1;

/// A column of the test room, from the top: all the air, the head's row, the feet's row, and three
/// rows of ground. No column has a floor above [`FEET_ROW`], so all rises are measured from there.
type Column = &'static str;
const PLAIN: Column = "...###";

/// The columns that the test room needs for a mechanic to come into play.
fn columns_for(mechanic: Mechanic) -> &'static [Column] {
    match mechanic {
        Mechanic::CornerSlip => &["#..###", PLAIN, PLAIN],
        Mechanic::Swim => &["..~~~#"; 3],
        Mechanic::Platform => &["...=.#"; 2],
        Mechanic::Hazard => &["..^###"],
        Mechanic::Door => &["DDD###", PLAIN, "...H.#", "...H.#"],
        Mechanic::Device(DeviceKind::Current) => &["..~~~#"; 6],
        Mechanic::Device(DeviceKind::Ivy) => &[PLAIN, "######"],
        Mechanic::Device(_) => &[PLAIN; 7],
        Mechanic::Run | Mechanic::Jump | Mechanic::KnockBack | Mechanic::Ability(_) => &[],
    }
}

/// A device for the columns that begin at `x`.
fn device_at(kind: DeviceKind, x: i32) -> (Rect, impl Fn(&mut Device)) {
    use DeviceKind::*;
    // Its lowest row is so many over that of the feet.
    let (rows_up, width, height) = match kind {
        Spring | Jet => (0, 1, 1),
        Crumble | Refill => (1, 1, 1),
        Hook => (5, 1, 1),
        Updraft | Ladder => (0, 1, 4),
        Ivy => (0, 1, 2),
        Mover | Saw => (0, 7, 1),
        Current => (-3, 6, 3),
        Switch => (0, 1, 2),
    };
    let tiles = Rect::new(Pos::new(x, FEET_ROW - rows_up - height + 1), Size::new(width, height));
    (tiles, move |it: &mut Device| {
        (it.speed, it.facing, it.rest, it.button) = (1500, Dir::East, 30, Pos::new(3, 1));
        it.period = if kind == Saw { 120 } else { 60 };
    })
}

/// The mechanics without which one has nothing to work on.
fn partners(mechanic: Mechanic) -> Vec<Mechanic> {
    use {Ability::*, DeviceKind::*};
    let pairs = [(WallJump, Ivy), (Glide, Updraft), (Grapple, Hook)]
        .map(|(ability, kind)| [Mechanic::Ability(ability), Mechanic::Device(kind)]);
    match mechanic {
        Mechanic::Device(Refill) => vec![Mechanic::Ability(DoubleJump)],
        Mechanic::Device(Current) => vec![Mechanic::Swim],
        _ => pairs
            .into_iter()
            .filter(|it| it.contains(&mechanic))
            .flatten()
            .filter(|&it| it != mechanic)
            .collect(),
    }
}

/// Whether a tick shows a mechanic at work. One that never is has not been held to anything.
fn is_at_work(
    mechanic: Mechanic,
    [before, after]: [Player; 2],
    events: Events,
    course: &Course,
) -> bool {
    let dx = after.body().x - before.body().x;
    match mechanic {
        Mechanic::Run => dx != 0,
        Mechanic::Jump => events.jumped,
        Mechanic::CornerSlip => after.velocity().1 < 0 && dx != after.velocity().0,
        Mechanic::Swim => events.jumped && before.is_swimming(course),
        Mechanic::Platform => before.is_grounded() && course.tile(after.body().feet()).is_one_way(),
        Mechanic::Hazard => events.hurt,
        Mechanic::KnockBack => dx * after.facing() < 0 && dx.abs() >= TILE / 4,
        Mechanic::Ability(Ability::Shrink) => after.body().small,
        Mechanic::Ability(Ability::DoubleJump) => events.air_jumped,
        Mechanic::Ability(Ability::Dash) => events.dashed,
        Mechanic::Ability(Ability::WallJump) => events.kicked,
        Mechanic::Ability(Ability::Glide) => after.is_gliding(),
        Mechanic::Ability(Ability::Grapple) => events.grappled.is_some(),
        Mechanic::Door => events.entered.is_some(),
        Mechanic::Device(kind) => match kind {
            DeviceKind::Spring => events.sprung.is_some(),
            DeviceKind::Crumble => events.cracked.is_some(),
            DeviceKind::Mover => after.is_grounded() && dx != after.velocity().0 && dx != 0,
            DeviceKind::Updraft => after.is_gliding() && after.velocity().1 < 0,
            DeviceKind::Ladder => after.is_on_ladder(),
            DeviceKind::Ivy => after.is_clinging(),
            DeviceKind::Hook => events.flung.is_some(),
            DeviceKind::Jet | DeviceKind::Saw => events.hurt && events.met_clock.is_some(),
            DeviceKind::Refill => events.refilled.is_some(),
            DeviceKind::Current => before.is_swimming(course) && dx > after.velocity().0,
            DeviceKind::Switch => events.switched.is_some(),
        },
    }
}

/// A room in which these mechanics, and no others, can come into play.
fn test_room(mechanics: &[Mechanic], movement: Movement) -> World {
    let (mut columns, mut devices) = (vec![PLAIN; 3], Vec::new());
    for &mechanic in mechanics {
        if let Mechanic::Device(kind) = mechanic {
            devices.push((kind, device_at(kind, columns.len() as i32)));
        }
        columns.extend(columns_for(mechanic));
        columns.extend([PLAIN; 2]);
    }
    let row = |index: usize| columns.iter().map(|column| &column[index..=index]).collect();
    let rows: Vec<String> = [0; AIR_ROWS].into_iter().chain(1..PLAIN.len()).map(row).collect();
    let mut sketch = Sketch::of_format_2(&rows.join("\n"));
    for (kind, (tiles, settings)) in devices {
        sketch = sketch.device_over(tiles, kind.name(), settings);
    }
    if mechanics.contains(&Mechanic::Door) {
        let open: Option<&[&str]> = Some(&[]);
        sketch = sketch.door('D', open, open).hatch('H', open, open);
    }
    let mut world = sketch.world();
    world.movement = movement;
    world
}

/// Changes each button now and then, so that some are tapped and some held.
fn change_buttons(input: &mut Input, rng: &mut ChaCha8Rng) {
    if rng.random_ratio(1, 12) {
        input.steer = rng.random_range(-1..=1);
    }
    input.jump ^= rng.random_ratio(1, if input.jump { 20 } else { 2 });
    input.down ^= rng.random_ratio(1, if input.down { 8 } else { 32 });
    input.dash = rng.random_ratio(1, 64);
    if rng.random_ratio(1, 20) {
        input.climb = rng.random_range(-1..=1);
    }
    (input.grip, input.grapple) = (true, rng.random_ratio(1, 16));
    input.glide ^= rng.random_ratio(1, if input.glide { 64 } else { 16 });
}

/// The most that any play has done, in units.
#[derive(Debug)]
struct Record {
    rise: i32,
    sideways_speed: i32,
    body_height: i32,
}

/// Plays at random with some mechanics, and asserts that each of them comes into play.
fn best_of_random_play(mechanics: &[Mechanic], movement: Movement) -> Record {
    let world = test_room(mechanics, movement);
    let (course, rng) = (Course::new(&world), &mut ChaCha8Rng::seed_from_u64(1));
    let has = |mechanic| mechanics.contains(&mechanic);
    let abilities = Ability::ALL.into_iter().filter(|&ability| has(Mechanic::Ability(ability)));
    let keys = abilities.fold(KeySet::EMPTY, |keys, it| keys | world.layout.keys.of_ability(it));
    let row = (0..world.tiles.bounds().size().width).map(|x| Pos::new(x, FEET_ROW));
    let starts: Vec<_> = row.filter(|&at| course.is_safe_footing(at)).collect();

    let mut record = Record { rise: 0, sideways_speed: 0, body_height: i32::MAX };
    let mut unseen = mechanics.to_vec();
    // The best use of a refill takes three well-timed presses, which chance finds less often.
    let plays = if has(Mechanic::Device(DeviceKind::Refill)) { 6 * PLAYS } else { PLAYS };
    for &start in starts.iter().cycle().take(plays) {
        let (mut player, mut input) = (Player::standing(start, &course), Input::default());
        let (floor, mut stood_on) = (player.body().y, BTreeSet::from([start]));
        for _ in 0..TICKS_PER_PLAY {
            change_buttons(&mut input, rng);
            input.jump &= has(Mechanic::Jump);
            if has(Mechanic::KnockBack) && rng.random_ratio(1, 40) {
                player.knock_back(rng.random_range(-1..1));
            }
            let before = player;
            let events = player.step(input, keys, &course);
            unseen.retain(|&mechanic| !is_at_work(mechanic, [before, player], events, &course));

            let body = player.body();
            record.rise = record.rise.max(floor - body.y);
            record.body_height = record.body_height.min(body.height());
            if events.hurt {
                // Being sent back is no speed, provided that it leads nowhere new.
                assert!(stood_on.contains(&body.feet()), "{mechanics:?}: sent to {body:?}");
            } else {
                record.sideways_speed = record.sideways_speed.max((body.x - before.body().x).abs());
            }
            if player.is_grounded() {
                stood_on.insert(body.feet());
            }
        }
    }
    assert!(unseen.is_empty(), "{unseen:?} never came into play");
    record
}

/// How far the best play falls short of each part of the mechanics' bound, in units.
fn shortfalls(mechanics: &[Mechanic], movement: Movement) -> [(&'static str, i32); 3] {
    let bounds = mechanics.iter().map(|mechanic| mechanic.bound(movement));
    let Bound { rise, sideways_speed, sideways_shift, body_height } =
        bounds.fold(Bound::NOTHING, Bound::and);
    let course = Course::new(&test_room(mechanics, movement));
    let has = |ability| mechanics.contains(&Mechanic::Ability(ability));
    let air_rise =
        hundredths_to_units(if has(Ability::DoubleJump) { movement.air_jump() } else { 0 });
    let footholds = course.devices().iter().flat_map(|placed| placed.footholds(&course, air_rise));
    let rise = (footholds.filter(|foothold| foothold.needs.is_none_or(has)))
        .map(|foothold| (FEET_ROW - foothold.at.y) * TILE + foothold.rise + air_rise)
        .fold(hundredths_to_units(rise), i32::max);
    let record = best_of_random_play(mechanics, movement);
    [
        ("rise", rise - record.rise),
        ("sideways speed", sideways_speed + sideways_shift - record.sideways_speed),
        ("body height", record.body_height - body_height),
    ]
}

/// The usual movement, a low, slow and heavy one, and a high, quick and light one.
fn movements() -> [Movement; 3] {
    let movement = |jump, double_jump, speed, seconds| {
        Movement::new(jump, double_jump)?.with_run_speed(speed)?.with_jump_seconds(seconds)
    };
    [Ok(Movement::default()), movement(2.5, 4.75, 8.0, 0.2), movement(5.0, 9.5, 14.0, 0.45)]
        .map(Result::unwrap)
}

#[test]
fn play_comes_close_to_each_mechanics_bound_and_never_beats_it() {
    for mechanic in Mechanic::all() {
        // The others are played along with running and jumping, which they may build on.
        let mechanics = match mechanic {
            Mechanic::Run => vec![mechanic],
            Mechanic::Jump => vec![Mechanic::Run, mechanic],
            _ => [vec![Mechanic::Run, Mechanic::Jump, mechanic], partners(mechanic)].concat(),
        };
        let has_device = mechanics.iter().any(|it| matches!(it, Mechanic::Device(_)));
        for movement in movements() {
            for (part, short) in shortfalls(&mechanics, movement) {
                let what = format!("the bound on the {part} of {mechanic:?}, with {movement:?}");
                assert!(short >= 0, "play beats {what}, by {} units", -short);
                let tolerance =
                    if has_device && part == "rise" { FOOTHOLD_TOLERANCE } else { TOLERANCE };
                assert!(short <= tolerance, "play falls {short} units short of {what}");
            }
        }
    }
}

#[test]
fn all_mechanics_together_never_beat_their_combined_bound() {
    let mechanics: Vec<_> = Mechanic::all().collect();
    for movement in movements() {
        for (part, short) in shortfalls(&mechanics, movement) {
            assert!(short >= 0, "play beats the {part} by {} units, with {movement:?}", -short);
        }
    }
}
