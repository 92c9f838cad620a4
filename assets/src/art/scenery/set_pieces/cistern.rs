//! The cistern's set pieces: a water wheel, a sluice and a fountain.

use super::figure::{Figure, bricks, chance, dome, falling_water, grain, ring, rounded, toward};
use crate::art::canvas::LetterCanvas;

pub(super) fn wheel(figure: &mut Figure) {
    let (width, height) = figure.size();
    let (radius, hub) = (width.min(height) / 2, (width / 2, height / 2));
    // The water falls on the side that goes down.
    let (fall, wide) = (hub.0 + radius * 7 / 10, radius / 5);
    figure.canvas.fill_with((fall, 0), (wide, height), falling_water);
    figure.canvas.stroke((fall - 4, 5), (fall + wide + 4, 5), (10, 10), b"lkkjj");
    for side in [-1, 1] {
        let foot = (hub.0 + side * radius / 2, height + 8);
        figure.canvas.stroke(hub, foot, (radius / 7, radius / 5), b"12233");
    }
    foam(figure, (fall + wide / 2, height), wide);
    figure.turning = Some((paddle_wheel(radius), hub));
}

fn paddle_wheel(radius: i32) -> LetterCanvas {
    let (mut canvas, hub) = (LetterCanvas::new(2 * radius, 2 * radius), (radius, radius));
    let (outer, beam) = (radius as f32, radius / 18 + 2);
    for n in 0..24 {
        let at = |turns: f32, share: f32| toward(hub, n as f32 / 24.0 + turns, outer * share);
        canvas.stroke(at(0.0, 0.72), at(0.0, 0.98), (beam, beam), b"jkl");
        canvas.stroke(at(0.0, 0.96), at(-0.018, 0.97), (beam * 2 / 3, beam / 2), b"jkl");
        if n % 3 == 0 {
            canvas.stroke(hub, at(0.0, 0.75), (beam * 3 / 2, beam), b"jkkl");
        }
    }
    ring(&mut canvas, hub, radius * 86 / 100, radius / 8, b"jkkkkllj");
    ring(&mut canvas, hub, radius * 45 / 100, beam, b"jkl");
    ring(&mut canvas, hub, radius / 6, radius / 6, b"11lk23343");
    for n in 0..24 {
        canvas.ellipse(toward(hub, n as f32 / 24.0, outer * 0.8), (2, 2), b"34");
    }
    canvas.redrawn(|x, y, ink| {
        let is_weedy = (b'j'..=b'l').contains(&ink)
            && grain(x, y, (14, 14)) + 0.3 * grain(x, y, (3, 3)) > 0.95;
        if is_weedy { b'a' + ink - b'j' } else { ink }
    })
}

/// Foam that reaches so many pixels to each side of a point.
fn foam(figure: &mut Figure, at: (i32, i32), reach: i32) {
    for x in (-reach..=reach).step_by(5) {
        let size = 4 + (4.0 * chance(x, at.0)) as i32;
        figure.canvas.ellipse((at.0 + x, at.1 - size / 2), (size, size), b"fgg");
    }
}

/// Gates between towers, each drawn up to another height, with water pouring out under them.
pub(super) fn sluice(figure: &mut Figure) {
    let (width, height) = figure.size();
    let bays = (width / height.min(150)).max(1);
    let tower = width / (5 * bays + 1);
    let gate = (width - tower) / bays - tower;
    for bay in 0..bays {
        let left = tower + bay * (gate + tower);
        figure.keep_to((left, 0), (gate, height));
        let sill = 48.0 + 22.0 * chance(bay, 3);
        figure.block((0.0, 24.0), (100.0, 100.0), |_, _| b'1');
        figure.block((6.0, sill), (94.0, 100.0), falling_water);
        figure.block((0.0, sill - 30.0), (100.0, sill), |x, y| match (x % 11, y % 30) {
            (5, 6) => b'4',
            (_, 4..9) => b'2',
            (0, _) => b'j',
            _ => b"jkkl"[(grain(x, y, (2, 20)) * 3.4) as usize],
        });
        for across in [25.0, 75.0] {
            figure.chain((across, 11.0), (across, sill - 30.0), 0.0);
        }
        figure.beam((-5.0, 11.0), (105.0, 11.0), (5.0, 5.0), b"3221");
        let (hub, radius) = (figure.pixel((50.0, 11.0)), (gate / 5).min(height / 10));
        for tooth in 0..12 {
            let at = |share: f32| toward(hub, tooth as f32 / 12.0, radius as f32 * share);
            let from = if tooth % 3 == 0 { hub } else { at(0.7) };
            figure.canvas.stroke(from, at(1.08), (radius / 4, radius / 5), b"kl");
        }
        ring(&mut figure.canvas, hub, radius * 7 / 8, radius / 4, b"jkl");
        foam(figure, (left + gate / 2, height), gate / 2);
    }
    for left in (0..=bays).map(|it| it * (gate + tower)) {
        figure.keep_to((left, 0), (tower, height));
        let half =
            |down: f32| if down < 0.08 { 50.0 * dome(down / 0.08) } else { 40.0 + 10.0 * down };
        figure.column((50.0, 2.0), 100.0, half, |across, x, y| bricks(b"12233", across, x, y));
    }
    figure.overgrow();
}

/// Three basins, each of which spills into the next.
pub(super) fn fountain(figure: &mut Figure) {
    figure.keep_shape(0.45, 1.6);
    let basins = [(27.0, 14.0), (55.0, 28.0), (88.0, 47.0)];
    for (side, reach) in [(-1.0, 12.0), (1.0, 12.0), (-1.0, 22.0), (1.0, 22.0)] {
        let fall = if reach < 20.0 { 27.0 } else { 55.0 };
        let at = |step: i32| {
            let time = step as f32 / 16.0;
            (50.0 + side * reach * time, 14.0 - 50.0 * time + (36.0 + fall) * time * time)
        };
        (0..16).for_each(|step| figure.beam(at(step), at(step + 1), (1.2, 1.4), b"fg"));
    }
    let stem = |down: f32| 2.2 + 4.0 * down + 2.0 * (down * 24.0).sin().max(0.0);
    figure.column((50.0, 16.0), 90.0, stem, |it, x, y| rounded(b"1234", it, 0.0, x, y));
    figure.ball((50.0, 16.0), 4.0, b"jklm");
    for (index, (rim, half)) in basins.into_iter().enumerate() {
        let bowl = |down: f32| half * dome(1.0 - down * 0.95);
        let depth = if index == 2 { 16.0 } else { 4.0 + half * 0.2 };
        figure.column((50.0, rim), rim + depth, bowl, |across, x, y| {
            let flute = (across.asin() * 16.0).sin() * 0.14;
            rounded(b"1234", across, flute - 0.1, x, y)
        });
        figure.oval((50.0, rim), (half + 1.0, half * 0.085 + 0.8), b"334");
        figure.oval((50.0, rim - 0.2), (half - 1.0, half * 0.085 - 0.2), b"fg");
        let foot = 2.2 + 4.0 * (rim - 16.0) / 74.0;
        figure.column((50.0, rim - 5.0), rim, |_| foot, |it, x, y| rounded(b"1234", it, 0.0, x, y));
    }
    figure.overgrow();
    for pair in basins.windows(2) {
        let ((rim, half), (pool, _)) = (pair[0], pair[1]);
        for share in [-0.95, -0.45, 0.45, 0.95] {
            let across = 50.0 + half * share;
            figure.column((across, rim + 1.0), pool, |it| 0.8 + it, |_, x, y| falling_water(x, y));
            foam(figure, figure.pixel((across, pool + 1.0)), figure.length(1.5));
        }
    }
}
