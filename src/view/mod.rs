//! Draws the world. Nothing here changes it.
//!
//! Everything is drawn on a small canvas, one art pixel to a canvas pixel, which is then enlarged
//! by a whole number to fill the window.

mod actors;
mod ahead;
mod backdrop;
mod camera;
mod canvas;
mod darkness;
mod doors;
mod effects;
mod figure;
mod fixtures;
mod gallery;
mod scenery;
mod tiles;

use bevy::prelude::*;

pub(crate) use camera::View;
pub(crate) use canvas::{Overlay, blank_image};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<gallery::Gallery>().add_plugins((
        canvas::plugin,
        camera::plugin,
        backdrop::plugin,
        tiles::plugin,
        scenery::plugin,
        figure::plugin,
        actors::plugin,
        fixtures::plugin,
        doors::plugin,
        effects::plugin,
        darkness::plugin,
    ));
}

/// What is drawn in front of what, from the back.
#[derive(Clone, Copy)]
pub(crate) enum Depth {
    Backdrop,
    BackWall,
    Landmark,
    Decor,
    Halo,
    Fixture,
    Door,
    Terrain,
    Enemy,
    Hero,
    Fringe,
    Water,
    Effect,
    Darkness,
    Interface,
}

impl Depth {
    pub(crate) const fn z(self) -> f32 {
        self as u8 as f32 * 20.0
    }
}

fn colour([red, green, blue]: [u8; 3]) -> Color {
    Color::srgb_u8(red, green, blue)
}
