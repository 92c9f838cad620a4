//! The crystal caves' set pieces: a geode, a chandelier and a mine.

use std::f32::consts::TAU;

use super::figure::{Figure, chance, dome, grain, ring, rounded, toward};
use crate::art::noise::dithered;
use crate::art::palette::CLEAR;

pub(super) fn geode(figure: &mut Figure) {
    let (width, height) = figure.size();
    figure.block((0.0, 0.0), (100.0, 100.0), |x, y| {
        let from_middle = |at: i32, side: i32| 2.0 * at as f32 / side as f32 - 1.0;
        let outward = from_middle(x, width).hypot(from_middle(y, height));
        match ((outward + 0.06 * grain(x, y, (28, 28))) * 100.0) as usize {
            ..50 => dithered(b"tsr1", outward * 2.0, x, y),
            50..76 => b'1',
            band @ 76..90 => b"ffabbcbaa3f221"[band - 76],
            90..101 => {
                let light = 0.35 - from_middle(x + y, width + height) * 0.3;
                dithered(b"1234", light + 0.4 * grain(x, y, (5, 5)), x, y)
            }
            _ => CLEAR,
        }
    });
    let count = (width + height) / 16;
    for (salt, reach, facets) in [(0, 22.0, b"aa22"), (1, 28.0, b"bbaa")] {
        for n in 0..count {
            let (sin, cos) = ((n as f32 + 0.5 * salt as f32) / count as f32 * TAU).sin_cos();
            let at = |outward: f32| (50.0 + cos * outward, 50.0 + sin * outward);
            figure.crystal(at(37.0), at(reach + 5.0 * chance(n, salt)), 5.0, facets);
        }
    }
    let spires = [(32.0, 66.0, 7.0), (69.0, 64.0, 7.0), (40.0, 52.0, 9.0), (60.0, 49.0, 9.0)];
    for (across, down, wide) in spires.into_iter().chain([(50.0, 33.0, 12.0)]) {
        figure.crystal((50.0 + (across - 50.0) / 4.0, 88.0), (across, down), wide, b"gggff2");
    }
    for (across, radius) in [(18.0, 12.0), (80.0, 14.0), (34.0, 13.0), (64.0, 12.0), (49.0, 13.0)] {
        figure.oval((across, 98.0), (radius, radius * 0.9), b"11223");
    }
}

/// Tiers of candles and hanging crystals. It hangs from the top of its place.
pub(super) fn chandelier(figure: &mut Figure) {
    let (width, height) = figure.size();
    let (wide, high) = (width.min(height * 3 / 2), height.min(width * 5 / 4));
    figure.chain((50.0, 0.0), (50.0, 60.0), 0.0);
    figure.keep_to(((width - wide) / 2, height - high), (wide, high));
    let stem = |down: f32| 1.6 + 2.2 * (down * 17.0).sin().max(0.0).powi(2);
    figure.column((50.0, 10.0), 80.0, stem, |it, x, y| rounded(b"jkl", it, 0.0, x, y));
    figure.crystal((50.0, 78.0), (50.0, 99.0), 9.0, b"hggff");
    for (level, half, arms) in [(27.0, 19.0, 2), (47.0, 33.0, 3), (67.0, 46.0, 4)] {
        for side in [-1.0, 1.0] {
            figure.chain((50.0, level - 19.0), (50.0 + side * half, level), 4.0);
        }
        // The ring is seen a little from above, so that it is never taken for a floor.
        let on_ring = |turns: f32| {
            let (sin, cos) = (turns * TAU).sin_cos();
            (50.0 + cos * half, level + sin * half * 0.13)
        };
        for step in (0..48).rev() {
            let (from, to) = (on_ring(step as f32 / 48.0), on_ring((step as f32 + 1.2) / 48.0));
            figure.beam(from, to, (1.6, 1.6), if step < 24 { b"jkl" } else { b"jjk" });
        }
        for n in 0..=4 * arms {
            let (across, down) = on_ring(n as f32 / (8 * arms) as f32);
            let drop = if n % 2 == 0 { 12.0 } else { 7.5 };
            let facets = if n % 2 == 0 { b"ccba" } else { b"hggf" };
            figure.crystal((across, down + 1.0), (across, down + drop), 2.6, facets);
            if n % 2 == 0 {
                figure.beam((across, down), (across, down - 5.0), (1.3, 1.3), b"45");
                figure.oval((across, down - 6.6), (0.9, 1.6), b"cde");
            }
        }
    }
}

/// A pit head of timber, with its winding wheel, its cage and a cart of crystals.
pub(super) fn mine(figure: &mut Figure) {
    const TIMBER: &[u8] = b"jjkk";
    let (width, height) = figure.size();
    let wide = width.min(height);
    // A wide place has galleries to each side.
    for post in (0..(width - wide) / 2).step_by(56).flat_map(|it| [it + 6, width - it - 6]) {
        let (top, inward) = (height * 11 / 20, if post < width / 2 { 56 } else { -56 });
        figure.canvas.stroke((post, top), (post, height), (7, 7), TIMBER);
        figure.canvas.stroke((post, top), (post + inward, top - 5), (6, 6), TIMBER);
        figure.canvas.stroke((post, top + 22), (post + inward / 2, top), (4, 4), TIMBER);
        figure.canvas.ellipse((post + inward / 2, top + 12), (3, 4), b"cde");
    }
    figure.keep_to(((width - wide) / 2, 0), (wide, height));
    let radius = wide / 6;
    let deck = 100.0 * (radius + 4) as f32 / height as f32;
    figure.column((50.0, 78.0), 100.0, |down| 20.0 * dome(down * 1.4), |_, _, _| b'0');
    let storeys = (4 * height / wide).min(8);
    let corner = |storey: i32, side: f32| {
        let down = storey as f32 / storeys as f32;
        (50.0 + side * (13.0 + 22.0 * down), deck + (100.0 - deck) * down)
    };
    for (storey, side) in (0..storeys).flat_map(|it| [(it, -1.0), (it, 1.0)]) {
        if storey < storeys - 1 {
            figure.beam(corner(storey, side), corner(storey + 1, -side), (2.0, 2.0), b"jjk");
        }
        figure.beam(corner(storey, side), corner(storey + 1, side), (4.2, 4.2), TIMBER);
        figure.ball(corner(storey, side), 1.3, b"kl");
    }
    let hub = figure.pixel((50.0, deck));
    figure.beam(corner(0, -1.0), corner(0, 1.0), (4.0, 4.0), TIMBER);
    for spoke in 0..8 {
        let tip = toward(hub, (spoke as f32 + 0.4) / 8.0, radius as f32 - 2.0);
        figure.canvas.stroke(hub, tip, (3, 3), b"34");
    }
    ring(&mut figure.canvas, hub, radius, radius / 5 + 1, b"2443");
    figure.ball((50.0, deck), 3.0, b"345");
    figure.chain((66.0, deck), (66.0, 52.0), 0.0);
    cart(figure, (66.0, 52.0), 0);
    cart(figure, (18.0, 100.0 - 13.0 * wide as f32 / height as f32), 1);
}

/// A tub that is heaped with crystals, with its rim at a place.
fn cart(figure: &mut Figure, rim: (f32, f32), salt: i32) {
    let (at, size) = (figure.pixel(rim), figure.length(9.0));
    for n in -2..=2 {
        let tip =
            (at.0 + n * size / 2, at.1 - (size as f32 * (0.5 + 0.6 * chance(n, salt))) as i32);
        figure.canvas.crystal((at.0 + n * size / 4, at.1 + 3), tip, size / 2, b"hggf");
    }
    figure.canvas.stroke(at, (at.0, at.1 + size), (2 * size, size * 3 / 2), b"22333343");
    for side in [-1, 1] {
        let wheel = (at.0 + side * size / 2, at.1 + size + size / 8);
        figure.canvas.ellipse(wheel, (size / 3, size / 3), b"jkl");
    }
}
