//! Rising lava: one layer of it, which is a wide jet, in each of its stages.

use keyhollow_world::{Biome, Size};

use super::canvas::LetterCanvas;
use super::noise::random_below;
use super::palette::{CLEAR, SPRITES};
use super::tiles::BiomeArt;
use super::{Animation, DeviceLook, TILE};

const FRAMES_PER_SECOND: u32 = 5;
/// It wells up in so many frames, over the half second for which a jet warns.
const WELLING_FRAMES: i32 = 15;
/// One in so many tiles of the surface bubbles.
const TILES_PER_BUBBLE: i32 = 3;
/// The ink that erases what it is laid over.
const ERASER: u8 = b'_';

pub(super) fn draw(look: DeviceLook, size: Size) -> Animation {
    let art = BiomeArt::of(Biome::Ember);
    let (width, height) = (size.width * TILE, size.height * TILE);
    let waves = art.sheet.drawing("lava").frames.len();
    let lava = |frame, surface| layer(art, (width, height), frame % waves, surface);
    let looping = |frames| Animation { frames, fps: FRAMES_PER_SECOND, looping: true };
    let waving = |surface| (0..waves).map(|it| lava(it, surface).paint(&art.palette)).collect();
    match look {
        DeviceLook::Lava => looping(waving(Some(0))),
        DeviceLook::LavaDeep => looping(waving(None)),
        DeviceLook::LavaWelling => {
            let frames = (1..=WELLING_FRAMES).map(|frame| {
                let mut picture = heat(width, height, frame).paint(&SPRITES);
                let surface = height * (WELLING_FRAMES - frame) / WELLING_FRAMES;
                picture.draw(&lava(frame as usize / 4, Some(surface)).paint(&art.palette), 0, 0);
                picture
            });
            Animation { frames: frames.collect(), fps: 2 * WELLING_FRAMES as u32, looping: false }
        }
        // A faint line shows how high it will come.
        _ => {
            let mark = |x, y| if y == 1 && x % 8 < 4 { b'q' } else { CLEAR };
            looping(vec![LetterCanvas::from_fn(width, height, mark).paint(&SPRITES)])
        }
    }
}

/// Lava from a row of pixels down, or with no surface at all.
fn layer(art: &BiomeArt, size: (i32, i32), frame: usize, surface: Option<i32>) -> LetterCanvas {
    let part = |name| &art.sheet.drawing(name).frames[frame];
    let (body, top) = (part("lava"), surface.unwrap_or(0));
    // Every other row of tiles is shifted, so that a deep pool shows no grid.
    let ink = |x: i32, y: i32| body.get((x + y / TILE % 2 * 7) % TILE, y % TILE);
    let mut canvas = LetterCanvas::from_fn(size.0, size.1, ink);
    for column in (0..size.0 / TILE).filter(|_| surface.is_some()) {
        canvas.stamp(part("lava_surface"), column * TILE, top);
        if random_below(column, 0, 0, TILES_PER_BUBBLE) == 0 {
            canvas.stamp(part("lava_bubble"), column * TILE + TILE / 3, top + 1);
        }
    }
    canvas.redrawn(|_, y, ink| if y < top || ink == ERASER { CLEAR } else { ink })
}

/// A glow over all that is about to hurt, with sparks that fly up.
fn heat(width: i32, height: i32, frame: i32) -> LetterCanvas {
    const PIXELS_PER_SPARK: i32 = 90;
    LetterCanvas::from_fn(width, height, |x, y| match y {
        1 if x % 8 < 4 => b's',
        _ if random_below(x, (y + 3 * frame) / 2, 0, PIXELS_PER_SPARK) == 0 => b'y',
        _ => b'q',
    })
}
