//! Holds every mechanic to the bound that it declares. "Possibly" and the gates rest on those.
//!
//! Seeded random play must never beat a bound, and must come close to it. So a bound fails here
//! both when it promises too little and when it is too loose to say anything.

use std::collections::BTreeSet;

use keyhollow_motion::mechanics::{Bound, Mechanic, hundredths_to_units};
use keyhollow_motion::{Course, Events, Input, Player, TILE};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Ability, Device, KeySet, Movement, Pos, World};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

const PLAYS: usize = 3000;
const TICKS_PER_PLAY: usize = 120;
/// How far the best play may fall short of a bound: one pixel.
const TOLERANCE: i32 = TILE / 16;

/// The rows of air in the test room, enough for the highest jumps.
const AIR_ROWS: usize = 16;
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
        Mechanic::Device(Device::Door) => &["DDD###", PLAIN, "...H.#", "...H.#"],
        Mechanic::Run
        | Mechanic::Jump
        | Mechanic::KnockBack
        | Mechanic::Ability(Ability::Shrink | Ability::DoubleJump | Ability::Dash) => &[],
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
        Mechanic::KnockBack => dx * after.facing() < 0 && dx.abs() > TILE / 4,
        Mechanic::Ability(Ability::Shrink) => after.body().small,
        Mechanic::Ability(Ability::DoubleJump) => events.air_jumped,
        Mechanic::Ability(Ability::Dash) => events.dashed,
        Mechanic::Device(Device::Door) => events.entered.is_some(),
    }
}

/// A room in which these mechanics, and no others, can come into play.
fn test_room(mechanics: &[Mechanic], movement: Movement) -> World {
    let mut columns = vec![PLAIN; 3];
    for &mechanic in mechanics {
        columns.extend(columns_for(mechanic));
        columns.extend([PLAIN; 2]);
    }
    let row = |index: usize| columns.iter().map(|column| &column[index..=index]).collect();
    let rows: Vec<String> = [0; AIR_ROWS].into_iter().chain(1..PLAIN.len()).map(row).collect();
    let mut sketch = Sketch::new(&rows.join("\n"));
    if mechanics.contains(&Mechanic::Device(Device::Door)) {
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
    let starts: Vec<_> = row.filter(|&at| course.is_footing(at)).collect();

    let mut record = Record { rise: 0, sideways_speed: 0, body_height: i32::MAX };
    let mut unseen = mechanics.to_vec();
    for &start in starts.iter().cycle().take(PLAYS) {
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
    let record = best_of_random_play(mechanics, movement);
    [
        ("rise", hundredths_to_units(rise) - record.rise),
        ("sideways speed", sideways_speed + sideways_shift - record.sideways_speed),
        ("body height", record.body_height - body_height),
    ]
}

/// The lowest, the usual and the highest jump that a config can ask for.
fn movements() -> [Movement; 3] {
    [Movement::new(2.5, 4.75).unwrap(), Movement::default(), Movement::new(5.0, 9.5).unwrap()]
}

#[test]
fn play_comes_close_to_each_mechanics_bound_and_never_beats_it() {
    for mechanic in Mechanic::all() {
        // The others are played along with running and jumping, which they may build on.
        let mechanics = match mechanic {
            Mechanic::Run => vec![mechanic],
            Mechanic::Jump => vec![Mechanic::Run, mechanic],
            _ => vec![Mechanic::Run, Mechanic::Jump, mechanic],
        };
        for movement in movements() {
            for (part, short) in shortfalls(&mechanics, movement) {
                let what = format!("the bound on the {part} of {mechanic:?}, with {movement:?}");
                assert!(short >= 0, "play beats {what}, by {} units", -short);
                assert!(short <= TOLERANCE, "play falls {short} units short of {what}");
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
