//! Draws the world. Nothing here changes it.
//!
//! Everything is drawn on a small canvas, one art pixel to a canvas pixel, which is then enlarged
//! by a whole number to fill the window.

mod actors;
mod animation;
mod backdrop;
mod camera;
mod canvas;
mod darkness;
mod doors;
mod effects;
mod particles;
mod preloader;
mod scenery;
mod shake_and_hit_stop;
mod sprite_cache;
mod things;
mod tilemaps;
mod window;

use bevy::prelude::*;

pub(crate) use camera::{USUAL_CANVAS, View};
pub(crate) use canvas::SidePanelWidth;
pub(crate) use sprite_cache::{SpriteId, Sprites, to_image};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<sprite_cache::SpriteCache>().add_plugins((
        window::plugin,
        canvas::plugin,
        camera::plugin,
        backdrop::plugin,
        tilemaps::plugin,
        scenery::plugin,
        animation::plugin,
        actors::plugin,
        things::plugin,
        doors::plugin,
        particles::plugin,
        effects::plugin,
        shake_and_hit_stop::plugin,
        darkness::plugin,
    ));
}

/// What is drawn in front of what, from the back.
#[derive(Clone, Copy)]
enum Depth {
    Backdrop,
    BackWall,
    Landmark,
    Decor,
    Halo,
    Thing,
    Door,
    Terrain,
    Enemy,
    Hero,
    Fringe,
    Water,
    Effect,
    Darkness,
}

impl Depth {
    const fn z(self) -> f32 {
        const SPACING: f32 = 20.0;
        self as u8 as f32 * SPACING
    }
}

pub(crate) fn colour([red, green, blue]: [u8; 3]) -> Color {
    Color::srgb_u8(red, green, blue)
}
