//! The landmark of each biome: a tree, a statue, a geode, a water wheel and a forge.

use std::f32::consts::TAU;

use keyhollow_world::Biome;

use crate::art::canvas::LetterCanvas;
use crate::art::effects::polar;
use crate::art::noise::{dithered, noise, random_below};
use crate::art::palette::CLEAR;
use crate::art::tiles::BiomeArt;

const SIDE: i32 = 96;

pub(super) fn draw(biome: Biome) -> LetterCanvas {
    let mut canvas = LetterCanvas::new(SIDE, SIDE);
    match biome {
        Biome::Ruins => statue(&mut canvas),
        Biome::Crystal => geode(&mut canvas),
        Biome::Cistern => water_wheel(&mut canvas),
        Biome::Ember => forge(&mut canvas),
        _ => great_tree(&mut canvas),
    }
    canvas.outlined(b'1')
}

/// Noise for the texture of a surface, with bumps of a size.
fn grain(x: i32, y: i32, size: (i32, i32)) -> f32 {
    noise((x, y), size, (SIDE, SIDE), 0)
}

/// The place `distance` from `middle`, at an angle in turns.
fn toward(middle: (i32, i32), turns: f32, distance: i32) -> (i32, i32) {
    let (sin, cos) = (turns * TAU).sin_cos();
    (
        middle.0 + (cos * distance as f32).round() as i32,
        middle.1 + (sin * distance as f32).round() as i32,
    )
}

/// The ink of a pixel in a brick wall.
fn brick(x: i32, y: i32) -> u8 {
    let x = x + y / 5 % 2 * 5;
    match (x % 10, y % 5) {
        (9, _) | (_, 4) => b'1',
        (_, 0) => b'3',
        _ => b"223"[random_below(x / 10, y / 5, 0, 3) as usize],
    }
}

fn great_tree(canvas: &mut LetterCanvas) {
    let art = BiomeArt::of(Biome::Meadow);
    for (x, y, radius) in [(20, 40, 17), (76, 40, 17), (48, 30, 24)] {
        canvas.ellipse((x, y), (radius, radius * 2 / 3), b"a");
    }
    for tip in [(16, 38), (34, 28), (62, 26), (82, 40)] {
        canvas.stroke((48, 62), tip, (11, 3), b"kkjj");
    }
    canvas.fill_with((0, 48), (SIDE, 48), |x, y| {
        let half = 9 + (y - 22).max(0).pow(2) / 34;
        let across = (x - 48 + (y - 30).pow(2) / 300) as f32 / half as f32;
        let bark = grain((across * 12.0) as i32 + 48, y, (2, 16));
        if across.abs() < 1.0 {
            dithered(b"jjkl", 0.25 - across * 0.25 + bark * 0.5, 0, 0)
        } else {
            CLEAR
        }
    });
    canvas.ellipse((47, 64), (4, 4), b"1");
    canvas.stroke((47, 64), (47, 74), (3, 7), b"1");
    let leaves = art.sheet.still("leaves");
    for (row, half) in [(4, 40), (3, 41), (2, 36), (1, 28), (0, 14)] {
        for x in (41 - half..=41 + half).step_by(7).filter(|x| row < 4 || (x - 41_i32).abs() > 16) {
            let shade = (row + x / 40 + random_below(x, row, 1, 2) > 3) as u8;
            let tuft = leaves
                .redrawn(|_, _, ink| if ink == CLEAR { ink } else { (ink - shade).max(b'a') });
            canvas.stamp(&tuft, x, row * 8 + 7 + random_below(x, row, 2, 3));
            canvas.stamp(
                &tuft.flipped(),
                x + 2 - random_below(x, row, 3, 5),
                row * 8 + 2 + random_below(x, row, 4, 3),
            );
        }
    }
    for n in 0..22 {
        let (x, y) = toward((48, 28), n as f32 * 0.382, 6 + n * 3 / 2);
        canvas.fill_with((x, 28 + (y - 28) / 2), (2, 2), |x, y| b"ihg"[(x + y) as usize]);
    }
}

/// A hooded, winged keeper who leans on a great key.
fn statue(canvas: &mut LetterCanvas) {
    for side in [-1, 1] {
        for feather in 0..8 {
            let root = (48 + side * (10 + feather * 3), 36 - feather * 3);
            let tip = (48 + side * (17 + feather * 4), 74 - feather * 6 + feather.min(3) * 2);
            canvas.crystal(root, tip, 7, b"1223");
        }
        canvas.stroke(
            (48 + side * 8, 36),
            (48 + side * 33, 12),
            (10, 5),
            if side < 0 { b"223" } else { b"322" },
        );
    }
    canvas.fill_with((24, 28), (48, 54), |x, y| {
        let across = (x as f32 - 23.5) / (12.0 + y as f32 / 7.0).min(7.0 + y as f32);
        let fold = (across * 11.0).sin() * 0.16;
        if across.abs() < 1.0 {
            dithered(b"1234", 0.55 - across * 0.25 + fold, 0, 0)
        } else {
            CLEAR
        }
    });
    canvas.stroke((48, 16), (46, 4), (16, 0), b"433");
    canvas.ellipse((48, 21), (10, 12), b"2334");
    canvas.ellipse((48, 24), (6, 7), b"0");
    [44, 50].into_iter().for_each(|x| canvas.fill((x, 23), (2, 2), b'i'));
    canvas.stroke((48, 50), (48, 80), (4, 4), b"kll");
    [70, 76].into_iter().for_each(|y| canvas.fill((50, y), (6, 3), b'l'));
    canvas.ellipse((48, 47), (7, 7), b"klm");
    canvas.ellipse((48, 47), (4, 4), b"1");
    for side in [-1, 1] {
        canvas.stroke((48 + side * 13, 36), (48 + side * 8, 48), (6, 8), b"234");
        canvas.ellipse((48 + side * 6, 48), (3, 3), b"345");
    }
    canvas.fill_with((24, 81), (48, 5), |_, y| b"43321"[y as usize]);
    canvas.fill_with((18, 86), (60, 10), brick);
    *canvas = canvas.redrawn(|x, y, ink| {
        let mossy =
            (b'2'..=b'4').contains(&ink) && grain(x, y, (8, 6)) + 0.3 * grain(x, y, (2, 3)) > 0.93;
        if mossy { b'a' + ink - b'2' } else { ink }
    });
}

fn geode(canvas: &mut LetterCanvas) {
    let middle = (48, 54);
    canvas.fill_with((0, 6), (SIDE, 90), |x, y| {
        let (distance, angle) = polar(x, y, 48);
        match (distance + 4.0 * noise(((angle * 96.0) as i32, 0), (6, 1), (SIDE, 1), 1)) as i32 {
            ..22 => b'1',
            22..34 => b'r',
            band @ 34..40 => b"fbcba1"[band as usize - 34],
            40..47 => dithered(
                b"1234",
                0.7 - (x + y) as f32 / 300.0 + 0.4 * (grain(x, y, (4, 4)) - 0.5),
                0,
                0,
            ),
            _ => CLEAR,
        }
    });
    for (count, reach, facets) in [(17, 13, &b"a22"[..]), (23, 21, b"cba")] {
        for n in 0..count {
            let turns = n as f32 / count as f32;
            let tip = toward(middle, turns, reach + random_below(n, count, 0, 6));
            canvas.crystal(toward(middle, turns, 33), tip, 7, facets);
        }
    }
    for (tip, width) in
        [((28, 62), 9), ((69, 60), 9), ((37, 48), 11), ((59, 46), 11), ((48, 32), 14)]
    {
        canvas.crystal((48 + (tip.0 - 48) / 4, 90), tip, width, b"hhggff");
    }
    canvas.stroke((45, 72), (44, 46), (1, 2), b"i");
    for (x, radius) in [(14, 12), (80, 14), (32, 10), (64, 9), (48, 8)] {
        canvas.ellipse((x, 95), (radius, radius * 3 / 4 + 2), b"1223");
    }
}

fn water_wheel(canvas: &mut LetterCanvas) {
    let hub = (48, 50);
    canvas.fill_with((8, 8), (11, 84), |x, y| dithered(b"ffgh", grain(x, y, (1, 12)), 0, 0));
    canvas.fill_with((2, 2), (22, 8), |_, y| b"klmlkkjj"[y as usize]);
    for n in 0..16 {
        let turns = (n as f32 + 0.3) / 16.0;
        canvas.stroke(toward(hub, turns, 30), toward(hub, turns, 44), (4, 4), b"jkl");
        if n % 2 == 0 {
            canvas.stroke(hub, toward(hub, turns, 34), (5, 4), b"jkk");
        }
    }
    canvas.fill_with((hub.0 - 40, hub.1 - 40), (80, 80), |x, y| match polar(x, y, 40).0 as i32 {
        33..38 if grain(x, y, (6, 6)) > 0.72 => b"abc"[(grain(x, y, (2, 2)) * 3.0) as usize],
        band @ 32..39 => b"jkkkklj"[band as usize - 32],
        band @ 18..21 => b"jkl"[band as usize - 18],
        _ => CLEAR,
    });
    for foot in [30, 66] {
        canvas.stroke(hub, (foot, 90), (6, 8), b"1223");
    }
    canvas.ellipse(hub, (8, 8), b"1234");
    canvas.ellipse(hub, (3, 3), b"klm");
    canvas.fill_with((2, 86), (92, 10), brick);
    for x in [7, 13, 19] {
        canvas.ellipse((x, 84 + x % 4), (4, 3), b"ghi");
    }
}

/// A furnace with the face of a beast.
fn forge(canvas: &mut LetterCanvas) {
    for side in [-1, 1] {
        canvas.stroke((48 + side * 20, 44), (48 + side * 39, 32), (11, 8), b"jkl");
        canvas.ellipse((48 + side * 39, 32), (4, 4), b"kl");
        canvas.stroke((48 + side * 39, 32), (48 + side * 42, 10), (8, 0), b"lkj");
    }
    canvas.fill_with((0, 4), (SIDE, 92), |x, y| {
        let half = (12 + (y - 16).max(0)).min(28 + y / 8);
        if (x - 48).abs() < half { brick(x, y) } else { CLEAR }
    });
    for (y, half) in [(2, 15), (18, 14), (90, 43)] {
        canvas.fill_with((48 - half, y), (2 * half, 6), |x, y| {
            if y == 2 && x % 6 == 2 { b'm' } else { b"lkkkjj"[y as usize] }
        });
    }
    canvas.fill_with((22, 52), (52, 38), |x, y| {
        let (distance, angle) = polar(x, y.min(26), 26);
        let heat = y as f32 / 44.0 + 0.5 * grain(x, y, (3, 12)) - (x - 26).abs() as f32 / 70.0;
        match distance as i32 {
            ..19 => dithered(b"0fgghi", heat, x, y),
            19 => b'c',
            20..26 if (angle * 22.0).fract() < 0.14 => b'1',
            band @ 20..26 => b"443332"[band as usize - 20],
            _ => CLEAR,
        }
    });
    for (x, y) in [(36, 62), (44, 58), (52, 58), (60, 62)] {
        canvas.stroke((x, y), (x, y + 10), (6, 0), b"jkl");
    }
    for side in [-1, 1] {
        canvas.stroke((48 + side * 6, 46), (48 + side * 20, 40), (5, 10), b"0");
        canvas.stroke((48 + side * 8, 45), (48 + side * 18, 41), (2, 6), b"hih");
    }
}
