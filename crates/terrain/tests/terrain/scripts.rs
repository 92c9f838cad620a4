//! Reading scripts, relative amounts, the observer, and input that must not crash.

use keyhollow_terrain::Word;
use rand::seq::IndexedRandom;

use super::*;

#[test]
fn an_error_names_its_line_its_word_and_its_cause() {
    for (source, expected) in [
        ("fill 1 1\n\nmdsip 1 1", "line 3: `mdsip`: no such word; did you mean `mdisp`?"),
        ("volcano", "line 1: `volcano`: no such word; the words are fill, mdisp"),
        ("# note\nfill 1", "line 2: `fill`: FRACTION is missing (write: fill FLAG FRACTION)"),
        ("fill 1\nmdisp 1 1", "line 1: `fill`: FRACTION is missing"),
        (
            "fill 1\n1.5",
            "line 2: `fill`: FRACTION must be from 0 to 1, or from 0% to 100%, not `1.5`",
        ),
        ("fill 256 1", "line 1: `fill`: FLAG must be a number from 0 to 255"),
        ("fill 1 NaN", "line 1: `fill`: FRACTION must be"),
        ("fill 1 1 7", "line 1: `7`: a word is expected here; `fill 1 1` has all its arguments"),
        ("mdisp 1 0", "line 1: `mdisp`: SMOOTHNESS must be above 0"),
        ("spring 3 9 -1 0", "line 1: `spring`: ROW must be a whole number from 0"),
        ("springn 3 9 1 0 0 4", "line 1: `springn`: COLUMN is missing"),
        ("r4walk 1 0 0 9 1 0", "line 1: `r4walk`: BRUSH must be a whole number from 1 to 1000"),
        ("automaton 1 0 B9/S 1", "line 1: `automaton`: RULE must be"),
        ("automaton 1 0 B5/SV 1", "line 1: `automaton`: RULE must be"),
        ("repeat 2", "line 1: `repeat`: a word other than `repeat` must follow"),
        ("repeat 2 repeat 2 fill 1 1", "line 1: `repeat`: a word other than `repeat` must follow"),
    ] {
        let message = Script::parse(source).unwrap_err().to_string();
        assert!(message.starts_with(expected), "{message}");
    }
}

#[test]
fn too_much_work_is_refused_before_any_is_done() {
    let script = Script::parse("fill 1 1\nrepeat 1000000000 noise 2 0.5").unwrap();
    let mut map = Map::new(20, 20).unwrap();
    let error = script.run(&mut map, &mut ChaCha8Rng::seed_from_u64(0)).unwrap_err();
    assert_eq!((error.line, error.word.as_str(), map.count(Flag::EMPTY)), (2, "noise", 400));
}

#[test]
fn sizes_have_limits() {
    for (width, height) in [(0, 5), (5, -1), (65_536, 1), (10_000, 10_000), (i32::MAX, i32::MAX)] {
        assert!(Map::new(width, height).is_err());
    }
    let wide = made(65_535, 2, "relief 1 1 65535 0 9 flood 3 0 fill 0 0.5 rain 3 0", 0);
    assert_eq!(wide.width(), Map::MAX_SIDE);
}

#[test]
fn percentages_follow_the_size_of_the_map() {
    for (width, height) in [(11, 5), (101, 41)] {
        let map = made(width, height, "r4walk 1 100% 50% 1 0 1  spring 3 20% 0 0", 0);
        assert_eq!(cells(&map, Flag::DIRT), [(width / 2, height - 1)].into());
        assert_eq!(map.count(Flag::WATER) as i32, width * height / 5);
    }
}

#[test]
fn repeat_draws_its_ranges_anew_each_time() {
    assert_turns("...... ......", "repeat 99 r4walk 1 1 2..4 1 0 1", "...... ..###.");
    assert_eq!(made(9, 9, "repeat 7 spring 3 2 0 0  spring 3 1 0 0", 0).count(Flag::WATER), 15);
}

#[test]
fn the_observer_sees_the_map_after_each_word() {
    let script = Script::parse("fill 1 0.5 # half\nrepeat 2\nspring  3 1 0 0").unwrap();
    let (mut map, mut rng) = (Map::new(2, 2).unwrap(), ChaCha8Rng::seed_from_u64(0));
    let mut seen = Vec::new();
    let watch = |snapshot: keyhollow_terrain::MapSnapshot| {
        seen.push(format!(
            "{} {} {}",
            snapshot.line,
            snapshot.text,
            drawing(snapshot.map).join("/")
        ));
    };
    script.run_watched(&mut map, &mut rng, watch).unwrap();
    assert_eq!(seen, ["1 fill 1 0.5 ../##", "3 repeat 2 spring 3 1 0 0 ~~/##"]);
}

#[test]
fn an_animated_run_shows_words_under_way_and_ends_in_the_same_map() {
    let source = "fill 1 0.5  r4walk 2 30 20 90 0.2 1  spring 3 64 0 0  repeat 2 noise 4 0.1";
    let (mut map, mut frames) = (Map::new(40, 40).unwrap(), Vec::new());
    let watch = |snapshot: keyhollow_terrain::MapSnapshot| {
        frames.push((snapshot.word, snapshot.is_finished, snapshot.map.clone()));
    };
    let mut rng = ChaCha8Rng::seed_from_u64(5);
    Script::parse(source).unwrap().run_animated(&mut map, &mut rng, watch).unwrap();
    assert_eq!(map, made(40, 40, source, 5));

    let of = |word| frames.iter().filter(move |frame| frame.0 == word).map(|frame| &frame.2);
    assert_eq!(frames.iter().filter(|frame| frame.1).count(), 4);
    assert_eq!((of("fill").count(), of("noise").count()), (1, 2));
    assert!(of("spring").map(|map| map.count(Flag::WATER)).eq((1..=32).map(|frame| 2 * frame)));
    let trail: Vec<_> = of("r4walk").map(|map| cells(map, Flag::STONE)).collect();
    assert!(trail.len() > 16 && trail.is_sorted_by(|early, late| early.is_subset(late)));
}

#[test]
fn a_seed_gives_the_same_map_everywhere() {
    let source = format!("{}\nvoronoi 2 9 0.3 2 tunnels 0 9 2 0.5 0.2", Script::STANDARD);
    let digest = |seed| {
        let map = made(200, 100, &source, seed);
        map.rows()
            .flatten()
            .fold(0_u64, |sum, flag| sum.wrapping_mul(31).wrapping_add(flag.0.into()))
    };
    assert_eq!(digest(1), 1_910_766_581_772_932_766);
    assert_ne!(digest(1), digest(2));
}

#[test]
fn no_word_crashes_on_odd_maps_and_arguments() {
    let values = ["0", "1", "2", "3", "40", "999", "0%", "100%", "900%", "0..9", "0.5", "B1/S1"];
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    for word in Word::ALL.iter().filter(|word| word.name != "repeat") {
        let mut runs = 0;
        while runs < 200 {
            let arguments = word.arguments.split(' ').map(|_| *values.choose(&mut rng).unwrap());
            let source = format!("{} {}", word.name, arguments.collect::<Vec<_>>().join(" "));
            if Script::parse(&source).is_ok() {
                let (width, height) = [(1, 1), (1, 9), (9, 1), (2, 2), (13, 7)][runs % 5];
                let ground = ["", "fill 1 1", "noise 2 0.5 noise 3 0.2"][runs % 3];
                let map = made(width, height, &format!("{ground} {source}"), runs as u64);
                assert_eq!(map.rows().flatten().count() as i32, width * height);
                runs += 1;
            }
        }
    }
}

#[test]
#[allow(deprecated)]
fn the_released_names_still_work() {
    let (script, mut map) = (Script::parse("fill dirt 1").unwrap(), Map::new(2, 2).unwrap());
    let mut words = Vec::new();
    let watch = |stage: keyhollow_terrain::Stage| words.push(stage.word);
    script.run_filmed(&mut map, &mut keyhollow_terrain::dice("1"), watch).unwrap();
    assert_eq!(words, ["fill"]);
}
