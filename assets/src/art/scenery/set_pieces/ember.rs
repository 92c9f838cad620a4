//! The ember depths' set pieces: a forge, a volcano and a pair of bellows.

use super::figure::{Figure, bricks, chance, dome, grain, ring, rounded};
use crate::art::noise::dithered;

/// A furnace with the face of a beast. In a tall place it has a tall chimney.
pub(super) fn forge(figure: &mut Figure) {
    let (width, height) = figure.size();
    let half = 12.0 * (1.4 * height as f32 / width as f32).min(1.0);
    figure.column((50.0, 2.0), 60.0, |_| half, |across, x, y| bricks(b"1223", across, x, y));
    figure.column((50.0, 1.0), 5.0, |_| half * 1.25, iron_band);
    figure.keep_shape(0.85, 1.4);
    for side in [-1.0, 1.0] {
        let at = |across: f32, down: f32| (50.0 + side * across, down);
        figure.beam(at(20.0, 46.0), at(41.0, 34.0), (11.0, 8.0), b"jkkl");
        figure.ball(at(41.0, 34.0), 4.0, b"jkl");
        figure.beam(at(41.0, 34.0), at(45.0, 9.0), (8.0, 0.0), b"lkkj");
    }
    let body = |down: f32| (13.0 + 70.0 * down).min(29.0 + 12.0 * down);
    figure.column((50.0, 20.0), 100.0, body, |across, x, y| bricks(b"12334", across, x, y));
    figure.column((50.0, 18.0), 23.0, |_| 15.0, iron_band);
    figure.column(
        (50.0, 55.0),
        95.0,
        |down| 26.0 * dome(down * 1.5),
        |across, x, y| {
            if (across.asin() * 6.0).rem_euclid(1.0) < 0.15 {
                b'1'
            } else {
                rounded(b"34", 0.4, 0.0, x, y)
            }
        },
    );
    let (top, foot) = (figure.pixel((0.0, 61.0)).1, figure.pixel((0.0, 95.0)).1);
    figure.column(
        (50.0, 61.0),
        95.0,
        |down| 20.0 * dome(down * 1.7),
        |across, x, y| {
            let down = (y - top) as f32 / (foot - top) as f32;
            dithered(b"0abfc", 0.8 * down + 0.4 * grain(x, y, (5, 22)) - 0.3 * across.abs(), x, y)
        },
    );
    for (across, down) in [(37.0, 66.0), (45.5, 61.0), (54.5, 61.0), (63.0, 66.0)] {
        figure.beam((across, down), (across, down + 10.0), (6.0, 0.0), b"jkl");
    }
    for side in [-1.0, 1.0] {
        figure.beam((50.0 + side * 6.0, 48.0), (50.0 + side * 21.0, 41.0), (5.0, 10.0), b"0");
        figure.beam((50.0 + side * 8.0, 47.0), (50.0 + side * 19.0, 42.0), (2.0, 6.0), b"cdc");
    }
    figure.column((50.0, 95.0), 100.0, |_| 45.0, iron_band);
}

fn iron_band(across: f32, x: i32, y: i32) -> u8 {
    if x % 8 == 2 && y % 6 == 3 { b'l' } else { rounded(b"jkk", across, 0.0, x, y) }
}

pub(super) fn volcano(figure: &mut Figure) {
    const CRATER: f32 = 30.0;
    for puff in 0..26 {
        let risen = 1.0 - puff as f32 / 26.0;
        let across = 50.0 + (chance(puff, 0) - 0.45) * (8.0 + 56.0 * risen * risen);
        let at = (across, CRATER - 21.0 * risen + 3.0 * chance(puff, 1));
        figure.ball(at, 4.0 + 4.0 * risen, if risen < 0.4 { b"cbba" } else { b"a223" });
    }
    let (top, foot) = (figure.pixel((0.0, CRATER)).1, figure.size().1);
    let half = |down: f32| {
        11.0 + 17.0 * down + 20.0 * down * down + 2.0 * grain(0, (down * 200.0) as i32, (1, 9))
    };
    figure.column((50.0, CRATER), 100.0, half, |across, x, y| {
        let down = (y - top) as f32 / (foot - top) as f32;
        let winding = across + 0.3 * (grain(x / 4, y, (12, 26)) - 0.5) * down.sqrt();
        // Each stream of lava runs part of the way down, and narrows as it goes.
        let heat = [(-0.55, 0.6), (-0.05, 1.1), (0.5, 0.8)]
            .map(|(course, length)| 0.11 * (1.0 - down / length) - (winding - course).abs())
            .into_iter()
            .fold(f32::MIN, f32::max);
        let ridge = grain((winding * 40.0) as i32 + 80, y, (4, 60));
        if heat > 0.0 {
            dithered(b"bfcg", heat * 11.0, x, y)
        } else {
            rounded(b"11223", across, 0.6 * ridge - 0.32, x, y)
        }
    });
    figure.oval((50.0, CRATER), (12.0, 2.2), b"23");
    figure.oval((50.0, CRATER - 0.3), (10.0, 1.5), b"cgd");
}

/// Great bellows that blow into a hearth: sideways in a wide place, and upward in a tall one.
pub(super) fn bellows(figure: &mut Figure) {
    const FOLDS: i32 = 7;
    let (width, height) = figure.size();
    let is_tall = height > width;
    let at = |along: f32, across: f32| {
        if is_tall { (50.0 + across, 100.0 - along) } else { (along, 50.0 + across) }
    };
    for place in [at(66.0, 0.0), at(22.0, -31.0)].into_iter().filter(|_| !is_tall) {
        figure.chain((place.0, 0.0), place, 0.0);
    }
    for puff in 0..14 {
        let (along, across) = (88.0 + 6.0 * chance(puff, 0), 30.0 * (chance(puff, 1) - 0.5));
        figure.ball(at(along, across), 3.0 + 3.0 * chance(puff, 2), b"abfc");
    }
    let hinge = at(66.0, 0.0);
    for fold in 0..=2 * FOLDS {
        let spread = |fold: i32| 74.0 * (fold as f32 / (2 * FOLDS) as f32 - 0.5);
        let end = |fold: i32| at(if fold % 2 == 0 { 14.0 } else { 20.0 }, spread(fold));
        let (from, to) = (figure.pixel(end(fold)), figure.pixel(end((fold + 1).min(2 * FOLDS))));
        let steps = (to.0 - from.0).abs() + (to.1 - from.1).abs() + 1;
        for step in 0..steps {
            let tip =
                (from.0 + (to.0 - from.0) * step / steps, from.1 + (to.1 - from.1) * step / steps);
            let leather = match (fold % 2, step * 4 / steps) {
                (0, 0) => b"c",
                (0, _) => b"b",
                _ => b"a",
            };
            figure.canvas.stroke(figure.pixel(hinge), tip, (2, 3), leather);
        }
    }
    for side in [-1.0, 1.0] {
        figure.beam(at(67.0, side * 3.0), at(12.0, side * 39.0), (6.0, 7.0), b"jkkl");
        figure.beam(at(13.0, side * 38.5), at(4.0, side * 44.0), (3.5, 3.5), b"jkl");
        figure.ball(at(4.0, side * 44.0), 3.2, b"jkl");
        for stud in (0..8).map(|it| it as f32 / 8.0) {
            figure.ball(at(62.0 - 52.0 * stud, side * (6.3 + 34.0 * stud)), 0.9, b"lm");
        }
    }
    figure.beam(at(66.0, 0.0), at(87.0, 0.0), (12.0, 5.0), b"234432");
    figure.beam(at(62.0, 0.0), at(69.0, 0.0), (17.0, 15.0), b"jkllkj");
    let (pin, radius) = (figure.pixel(at(65.5, 0.0)), figure.length(3.0));
    ring(&mut figure.canvas, pin, radius, radius / 2 + 1, b"jm");
}
