//! The ruins' set pieces: a statue, a bell in its tower and an aqueduct.

use super::figure::{Figure, bricks, chance, dome, grain, ring, rounded};
use crate::art::palette::CLEAR;

/// A hooded, winged keeper who leans on a great key.
pub(super) fn statue(figure: &mut Figure) {
    figure.keep_shape(0.5, 1.1);
    for side in [-1.0, 1.0] {
        let feathers = if side < 0.0 { b"1223" } else { b"3221" };
        for (length, width) in [(1.0, 6.0), (0.55, 5.5), (0.28, 4.5)] {
            for feather in (0..11).map(|it| it as f32) {
                let root = (50.0 + side * (11.0 + feather * 2.5), 33.0 - feather * 2.4);
                let reach = (side * (5.0 + feather * 0.75), 42.0 - feather * 1.3);
                let tip = (root.0 + reach.0 * length, root.1 + reach.1 * length);
                figure.crystal(root, tip, width, feathers);
            }
        }
        figure.beam((50.0 + side * 8.0, 33.0), (50.0 + side * 36.0, 7.0), (9.0, 4.0), feathers);
    }
    let robe = |down: f32| (13.0 + 8.0 * down).min(6.0 + 110.0 * down);
    figure.column((50.0, 23.0), 89.0, robe, |across, x, y| {
        let fold = (across * 13.0 + 2.0 * grain(0, y, (1, 70))).sin() * 0.17;
        rounded(b"12334", across, fold - 0.08, x, y)
    });
    let hood = |down: f32| 10.5 * (down * 2.5).sin().max(0.0).powf(0.75);
    figure.column((50.0, 2.0), 27.0, hood, |across, x, y| rounded(b"2334", across, 0.0, x, y));
    figure.oval((50.0, 18.5), (6.0, 6.5), b"0");
    [47.5, 52.5].into_iter().for_each(|across| figure.oval((across, 18.0), (1.1, 0.6), b"i"));

    figure.beam((50.0, 50.0), (50.0, 88.0), (3.5, 3.5), b"jkll");
    for down in [76.0, 82.0] {
        figure.beam((50.0, down), (57.0, down), (3.0, 3.0), b"lkj");
    }
    let (bow, radius) = (figure.pixel((50.0, 46.0)), figure.length(7.5));
    ring(&mut figure.canvas, bow, radius, radius * 2 / 5, b"jlmlk");
    for side in [-1.0, 1.0] {
        let elbow = (50.0 + side * 16.0, 43.0);
        figure.beam((50.0 + side * 12.0, 29.0), elbow, (7.0, 8.0), b"12334");
        figure.ball(elbow, 4.0, b"233");
        figure.beam(elbow, (50.0 + side * 8.0, 47.0), (8.0, 6.0), b"2334");
        figure.ball((50.0 + side * 6.5, 47.0), 2.8, b"345");
    }
    figure.column((50.0, 89.0), 92.0, |_| 26.0, |it, x, y| rounded(b"123", it, 0.0, x, y));
    figure.column((50.0, 92.0), 100.0, |_| 32.0, |it, x, y| bricks(b"1223", it, x, y));
    figure.overgrow();
}

pub(super) fn bell(figure: &mut Figure) {
    // The tower: two piers, and an arch between them.
    let (width, height) = figure.size();
    let wide = width.min(height * 5 / 4);
    let (left, pier) = ((width - wide) / 2, wide / 9);
    let radius = wide / 2 - pier;
    figure.canvas.fill_with((left, 0), (wide, height), |x, y| {
        let rise = (wide / 2 - y).max(0) as f32;
        let outward = ((x - wide / 2) as f32 + 0.5).hypot(rise) - radius as f32;
        let across = 2.0 * outward / pier as f32 - 1.0;
        if across.abs() < 1.0 { bricks(b"1223", across, x, y) } else { CLEAR }
    });
    let high = (height - wide / 5).min(wide);
    figure.keep_to((left, wide / 5), (wide, high));
    figure.beam((12.0, 9.0), (88.0, 9.0), (6.0, 6.0), b"kkjj");
    let (crown, size) = (figure.pixel((50.0, 15.0)), figure.length(6.0));
    ring(&mut figure.canvas, crown, size, size / 2, b"jlk");
    figure.oval((50.0, 76.0), (32.0, 5.0), b"0");
    figure.beam((50.0, 70.0), (53.0, 84.0), (2.5, 3.0), b"jkl");
    figure.ball((53.0, 85.0), 4.5, b"jkl");
    let rope = figure.pixel((53.0, 88.0));
    figure.canvas.fill_with(rope, (3, height), |x, y| b"jkl"[((x + y / 2) % 3) as usize]);
    let (top, lip) = (figure.pixel((0.0, 19.0)).1, figure.pixel((0.0, 76.0)).1);
    let half = |down: f32| 17.0 * dome(down * 4.5) + 4.0 * down + 12.0 * down.powi(4);
    figure.column((50.0, 19.0), 76.0, half, |across, x, y| {
        // Bands curve round it, with a row of keyholes between two of them.
        let down = (y - top) as f32 / (lip - top) as f32 + 0.03 * across * across;
        let is_band = [0.24, 0.3, 0.74, 0.86, 0.97].iter().any(|it| (down - it).abs() < 0.012);
        let is_mark = (down - 0.8).abs() < 0.025 && (across.asin() * 5.0).rem_euclid(1.0) < 0.4;
        let relief = if is_band || is_mark { -0.35 } else { 0.1 * grain(x, y, (3, 18)) };
        let is_green = grain(x, y, (9, 26)) + 0.3 * grain(x, y, (2, 5)) > 0.98;
        rounded(if is_green { b"aabbc" } else { b"jkklm" }, across, relief, x, y)
    });
    figure.overgrow();
}

/// Storeys of arches, of which the upper are smaller and have fallen in places.
pub(super) fn aqueduct(figure: &mut Figure) {
    const CORNICE: i32 = 5;
    const END: i32 = 6;
    let (width, height) = figure.size();
    let storeys = (height / 110).max(2);
    for storey in 0..storeys {
        let is_top = storey == 0;
        let small = height / (2 * storeys);
        let large = (height - small) / (storeys - 1);
        let (top, high) = if is_top { (0, small) } else { (small + (storey - 1) * large, large) };
        let bays = (width / large.min(110)).max(2) * if is_top { 2 } else { 1 };
        // Each end has half a pier more, so that it stands on a whole one.
        let pitch = (width - 2 * END) as f32 / bays as f32;
        let (radius, rim) = (pitch * 0.36, pitch * 0.09);
        figure.canvas.fill_with((0, top), (width, high + 1), |x, y| {
            let across = ((x - END) as f32 + 0.5).rem_euclid(pitch) - pitch / 2.0;
            let rise = (radius + rim + 2.0 * CORNICE as f32 - y as f32).max(0.0);
            let is_end = x.min(width - 1 - x) < END;
            let outward = if is_end { rim } else { across.hypot(rise) - radius };
            // The ends have crumbled, and so has the channel here and there.
            let wear = chance(y / 7, storey) * END as f32;
            let fallen = (grain(x / 14 * 14, 0, (50, 1)) - 0.62) * 1.2 * high as f32;
            let is_gone = (x.min(width - x) as f32) < wear || is_top && (y as f32) < fallen;
            match () {
                () if is_gone || outward < 0.0 => CLEAR,
                () if y < CORNICE => b"33221"[y as usize],
                () if outward < rim && rise > 0.0 => {
                    let is_joint = (rise.atan2(across) * radius / 8.0).fract() < 0.16;
                    if is_joint || outward > rim - 1.0 { b'1' } else { b'4' }
                }
                () => bricks(b"1334", 0.0, x, y + top),
            }
        });
    }
    figure.overgrow();
    for vine in 0..width / 22 {
        let (x, y) = ((chance(vine, 1) * width as f32) as i32, height / (2 * storeys));
        let length = (chance(vine, 2) * height as f32 / 3.0) as i32;
        figure.canvas.fill_with((x, y), (3, length), |x, y| match (x + y / 3) % 3 {
            0 => CLEAR,
            leaf => b'a' + leaf as u8 - 1,
        });
    }
}
