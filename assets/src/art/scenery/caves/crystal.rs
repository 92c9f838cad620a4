//! The depths of the crystal caves.

use super::{HEIGHT, WIDTH, backdrop_canvas, tiling_noise, with_lit_edges};
use crate::art::canvas::LetterCanvas;
use crate::art::noise::random_below;
use crate::art::palette::CLEAR;

/// Shelves of rock, hung with stalactites. `inks` are shadow, body and light.
pub(super) fn cavern(salt: i32, inks: &[u8; 3]) -> LetterCanvas {
    let rock = |x, y| {
        0.7 * tiling_noise(x, y, (128, 64), salt)
            + 0.24 * tiling_noise(x, y, (32, 20), salt)
            + 0.06 * tiling_noise(x, y, (8, 8), salt)
            > 0.6
    };
    let shelves = backdrop_canvas(|x, y| if rock(x, y) { inks[1] } else { CLEAR });
    let mut canvas = shelves.clone();
    for x in (0..WIDTH).step_by(7) {
        for y in (0..HEIGHT).filter(|&y| shelves.covers(x, y) && !shelves.covers(x, y + 1)) {
            let length = 6 + random_below(x, y, salt, 8).pow(2);
            if shelves.covers(x - 5, y - 6) && shelves.covers(x + 5, y - 6) {
                canvas.stroke((x, y - 6), (x, y + length), (7 + length / 6, 0), &inks[..2]);
            }
        }
    }
    with_lit_edges(&canvas, inks[2])
}

/// Grows clusters of crystals up to `size` long on top of the rock.
pub(super) fn with_crystals(rock: LetterCanvas, size: i32, facets: &[u8]) -> LetterCanvas {
    let mut canvas = backdrop_canvas(|_, _| CLEAR);
    for x in (0..WIDTH).step_by(size as usize) {
        let is_top =
            |&y: &i32| !rock.covers(x, y - 1) && [0, 12].iter().all(|dy| rock.covers(x, y + dy));
        for y in (0..HEIGHT).filter(is_top) {
            for lean in [-2, 2, 0] {
                let length = size * (4 + random_below(x, y, lean, 5)) / (7 + 2 * lean.abs());
                let tip = (x + lean * length / 4 + random_below(x, y, 9, 9) - 4, y - length);
                canvas.crystal((x + lean, y + 8), tip, size / 4, facets);
            }
        }
    }
    canvas.stamp(&rock, 0, 0);
    canvas
}

/// Scatters far sparkles.
pub(super) fn with_sparkles(mut canvas: LetterCanvas) -> LetterCanvas {
    for n in 0..150 {
        let (x, y) = (random_below(n, 0, 1, WIDTH), random_below(n, 0, 2, HEIGHT));
        if n % 4 == 0 {
            canvas.fill((x - 1, y), (3, 1), b'A');
            canvas.fill((x, y - 1), (1, 3), b'A');
        }
        canvas.set(x, y, if n % 2 == 0 { b'B' } else { b'A' });
    }
    canvas
}

/// Two columns of rock, from which crystals grow as large as trees.
pub(super) fn crystal_columns() -> LetterCanvas {
    let mut canvas = backdrop_canvas(|_, _| CLEAR);
    let crystals = [
        ((96, 150), (190, 62), 26),
        ((96, 156), (160, 130), 14),
        ((96, 300), (24, 232), 20),
        ((96, 296), (74, 236), 11),
        ((356, 70), (270, 0), 22),
        ((356, 76), (300, 58), 12),
        ((356, 250), (452, 178), 28),
        ((356, 244), (396, 170), 14),
    ];
    for (root, tip, width) in crystals {
        canvas.crystal(root, tip, width, b"Awvvvuuutt");
    }
    let columns = backdrop_canvas(|x, y| {
        let from_middle = (x - 96).abs().min((x - 356).abs()) as f32;
        let half =
            6.0 + 20.0 * tiling_noise(x, y, (64, 64), 3) + 6.0 * tiling_noise(x, y, (8, 16), 4);
        if from_middle < half {
            b"sst"[(tiling_noise(x, y, (4, 20), 5) * 2.7) as usize]
        } else {
            CLEAR
        }
    });
    canvas.stamp(&with_lit_edges(&columns, b'u'), 0, 0);
    canvas
}
