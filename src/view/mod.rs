//! Draws the world. Nothing here changes it.
//!
//! Everything is drawn on a small canvas, one art pixel to a canvas pixel, which is then enlarged
//! by a whole number to fill the window.

mod ability_light;
mod actors;
mod animation;
mod backdrop;
mod camera;
mod camera_aim;
mod camera_exits;
mod camera_framing;
#[cfg(test)]
mod camera_tests;
mod canopy_and_grapple;
mod canvas;
mod darkness;
mod devices;
mod doors;
mod effects;
mod false_walls;
mod miss;
mod particles;
mod preloader;
mod scenery;
mod set_pieces;
mod shake_and_hit_stop;
mod sprite_cache;
mod things;
mod tilemaps;
mod trial_flags;
mod window;

use bevy::prelude::*;

pub(crate) use camera::{USUAL_CANVAS, View};
pub(crate) use canopy_and_grapple::marked_hook;
pub(crate) use canvas::SidePanelWidth;
pub(crate) use devices::{Change, DeviceChange};
pub(crate) use effects::is_due;
pub(crate) use sprite_cache::{SpriteId, Sprites, to_image};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<sprite_cache::SpriteCache>().add_plugins((
        window::plugin,
        canvas::plugin,
        camera::plugin,
        backdrop::plugin,
        (tilemaps::plugin, false_walls::plugin),
        (scenery::plugin, set_pieces::plugin, trial_flags::plugin),
        animation::plugin,
        (actors::plugin, canopy_and_grapple::plugin),
        things::plugin,
        (doors::plugin, devices::plugin),
        particles::plugin,
        (effects::plugin, ability_light::plugin),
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
    /// The picture behind a set piece.
    SetPiece,
    Halo,
    /// Tracks and rails, and the flow of air and water.
    Track,
    Thing,
    Door,
    RisingLava,
    Terrain,
    /// Ladders, ivy and hooks.
    Handhold,
    Device,
    /// Jets and saws.
    Danger,
    Enemy,
    FalseWall,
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
