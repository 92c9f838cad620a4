//! The meadow's set pieces: a great tree, a windmill and giant mushrooms.

use keyhollow_world::Biome;

use super::figure::{Figure, Place, bricks, chance, dome, grain, rounded, toward};
use crate::art::canvas::LetterCanvas;
use crate::art::noise::random_below;
use crate::art::palette::CLEAR;
use crate::art::tiles::BiomeArt;

pub(super) fn tree(figure: &mut Figure) {
    figure.keep_shape(0.4, 1.5);
    figure.oval((50.0, 19.0), (44.0, 15.0), b"a");
    let boughs = [(-1.0, 66.0, 33.0), (1.0, 55.0, 34.0), (-1.0, 42.0, 30.0), (1.0, 34.0, 28.0)];
    for (side, root, reach) in boughs {
        let (elbow, tip) = (50.0 + side * reach * 0.65, 50.0 + side * reach);
        let bark = if side < 0.0 { b"jjkkl" } else { b"lkkjj" };
        figure.beam((50.0, root + 3.0), (elbow, root - 5.0), (11.0, 6.0), bark);
        figure.ball((elbow, root - 5.0), 2.8, b"jk");
        figure.beam((elbow, root - 5.0), (tip, root - 14.0), (6.0, 2.0), bark);
    }
    let half = |down: f32| 7.5 + 4.5 * down + 22.0 * down.powi(9) + (down * 13.0).sin() * 0.7;
    figure.column((50.0, 18.0), 100.0, half, |across, x, y| {
        let bark = grain((across * 22.0) as i32 + 64, y, (2, 30));
        rounded(b"1jjkkl", across, 0.7 * bark - 0.42, x, y)
    });
    figure.oval((49.0, 76.0), (5.5, 5.5), b"jkl");
    figure.oval((49.3, 76.5), (4.0, 4.4), b"0");
    for (side, root, reach) in boughs {
        foliage(figure, (50.0 + side * reach, root - 15.0), (14.0, 4.5));
    }
    for (middle, radii) in
        [((50.0, 9.0), (27.0, 7.5)), ((25.0, 17.0), (21.0, 7.0)), ((75.0, 16.0), (21.0, 7.0))]
    {
        foliage(figure, middle, radii);
    }
    foliage(figure, (50.0, 20.0), (18.0, 5.0));
}

/// An oval of tufts of leaves, which are darker towards its foot.
fn foliage(figure: &mut Figure, middle: Place, radii: Place) {
    let leaves = BiomeArt::of(Biome::Meadow).sheet.still("leaves");
    let (at, end) = (figure.pixel(middle), figure.pixel((middle.0 + radii.0, middle.1 + radii.1)));
    let (wide, high) = ((end.0 - at.0).max(1), (end.1 - at.1).max(1));
    for y in (-high..=high).rev().step_by(5) {
        for x in (-wide..=wide).step_by(8) {
            let (across, down) = (x as f32 / wide as f32, y as f32 / high as f32);
            if across.hypot(down) > 1.0 {
                continue;
            }
            let jitter = |salt, limit| random_below(at.0 + x, at.1 + y, salt, limit);
            let shade = (0.9 + down + 0.4 * across + jitter(0, 8) as f32 / 10.0 - 0.5) as u8;
            let tuft = leaves
                .redrawn(|_, _, ink| if ink == CLEAR { ink } else { (ink - shade).max(b'a') });
            let place = (at.0 + x + jitter(1, 7) - 3, at.1 + y + jitter(2, 3));
            figure.canvas.stamp_centred(&tuft, place);
        }
    }
}

pub(super) fn windmill(figure: &mut Figure) {
    let (width, height) = figure.size();
    let radius = width.min(height) / 2;
    let (hub, top) = ((width / 2, radius), radius * 7 / 10);
    figure.keep_to((hub.0 - radius, top), (2 * radius, height - top));
    let eaves = 100.0 * (radius * 4 / 10) as f32 / (height - top) as f32;
    figure.column(
        (50.0, eaves),
        100.0,
        |down| 13.0 + 10.0 * down,
        |across, x, y| bricks(b"12345", across, x, y),
    );
    figure.column(
        (50.0, 0.0),
        eaves,
        |down| 16.5 * dome(down).powf(1.3),
        |across, x, y| {
            let is_seam = y % 5 == 0 || (x + y / 5 * 3) % 6 == 0;
            rounded(b"1ffg", across, if is_seam { -0.3 } else { 0.0 }, x, y)
        },
    );
    let door = 100.0 - 0.75 * eaves;
    figure.column(
        (50.0, door),
        100.0,
        |down| 6.0 * dome(down * 3.0),
        |across, x, _| {
            if across.abs() > 0.8 || x % 5 == 0 { b'1' } else { b'j' }
        },
    );
    for (across, down) in [(46.0, 0.3), (55.0, 0.65)] {
        let top = eaves + (door - eaves) * down;
        figure.column((across, top), top + eaves / 4.0, |it| 2.4 * dome(it * 2.0), |_, _, _| b'0');
    }
    figure.turning = Some((sails(radius), hub));
}

fn sails(radius: i32) -> LetterCanvas {
    let (mut canvas, middle) = (LetterCanvas::new(2 * radius, 2 * radius), (radius, radius));
    let (first, last, wide) = (radius / 5, radius * 19 / 20, radius / 4);
    for (dx, dy) in [(1, 0), (0, 1), (-1, 0), (0, -1)] {
        for (along, across) in (first..last).flat_map(|it| (0..wide).map(move |y| (it, y))) {
            let is_lath = (last - along) % 12 < 2 || across >= wide - 2 || along < first + 2;
            let cloth = if across < wide / 3 { b'3' } else { b'4' };
            let (x, y) = (along * dx - across * dy, along * dy + across * dx);
            canvas.set(radius + x, radius + y, if is_lath { b'k' } else { cloth });
        }
    }
    for arm in 0..4 {
        let tip = toward(middle, arm as f32 / 4.0, radius as f32 - 2.0);
        canvas.stroke(middle, tip, (radius / 14 + 2, radius / 30 + 2), b"jkl");
    }
    canvas.ellipse(middle, (radius / 10, radius / 10), b"jkkl");
    canvas.ellipse(middle, (radius / 25 + 1, radius / 25 + 1), b"1");
    canvas
}

pub(super) fn mushrooms(figure: &mut Figure) {
    // A wide place has several clumps side by side.
    let (width, height) = figure.size();
    let clumps = (2 * width + height) / (2 * height + height / 2);
    for clump in 0..clumps.max(1) {
        let wide = width / clumps.max(1);
        figure.keep_to((clump * wide, 0), (wide, height));
        let squat = (wide as f32 / height as f32).min(1.2);
        let four = [(58.0, 2.0, 33.0), (25.0, 36.0, 23.0), (77.0, 62.0, 19.0), (40.0, 80.0, 11.0)];
        for (n, (across, top, half)) in (4 * clump..).zip(four) {
            let across = if clump % 2 == 0 { across } else { 100.0 - across };
            mushroom(figure, (across, top + 6.0 * chance(n, 0)), half, 0.72 * half * squat, n);
        }
    }
}

fn mushroom(figure: &mut Figure, top: Place, half: f32, cap: f32, salt: i32) {
    let brim = top.1 + cap;
    figure.oval((top.0, brim), (half * 0.95, cap * 0.22), b"2");
    for gill in -7..=7 {
        let tip = (top.0 + half * gill as f32 / 7.8, brim + cap * 0.03);
        figure.beam((top.0, brim + cap * 0.2), tip, (0.3, 0.3), b"3");
    }
    let stalk = |down: f32| half * (0.17 + 0.06 * down + 0.12 * down.powi(5));
    figure.column((top.0, brim), 100.0, stalk, |across, x, y| {
        rounded(b"2345", across, 0.3 * grain(x, y, (2, 24)) - 0.15, x, y)
    });
    let frill = |down| half * (0.18 + 0.14 * down);
    figure.column((top.0, brim + cap * 0.45), brim + cap * 0.68, frill, |across, x, y| {
        rounded(b"345", across, if x % 4 == 0 { -0.3 } else { 0.1 }, x, y)
    });
    figure.column(
        top,
        brim,
        |down| half * dome(down),
        |across, x, y| rounded(b"1ffgg", across, 0.16 * grain(x, y, (6, 4)) - 0.08, x, y),
    );
    let spots = [(-0.6, 0.72), (-0.3, 0.36), (0.0, 0.7), (0.22, 0.27), (0.55, 0.62), (0.8, 0.85)];
    for (n, (across, down)) in (0..).zip(spots) {
        let size = 0.06 + 0.06 * chance(n, salt);
        figure.oval((top.0 + half * across, top.1 + cap * down), (half * size, cap * size), b"gh");
    }
}
