//! The dark of the deep biomes, the lights in it, and the fade to black.
//!
//! It is one coarse picture, worked out anew in each frame and stretched smoothly over the view.

use bevy::image::ImageSampler;
use bevy::prelude::*;

use super::{Depth, View, blank_image};
use crate::play::{Hero, Progress, Stage};
use crate::screen::{Frame, Screen};

/// Pixels of the view to one of the picture.
const GRAIN: f32 = 6.0;
const NIGHT: [u8; 3] = [5, 4, 14];
/// How much of the light the dark takes with an empty and with a full lantern. Walls can always
/// be made out.
const DEPTH: (f32, f32) = (0.98, 0.92);
/// The reach of an empty and of a full lantern, in pixels.
const LANTERN: (f32, f32) = (84.0, 220.0);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn).add_systems(Update, shade.in_set(Frame::Paint));
}

fn spawn(mut commands: Commands) {
    commands.spawn((Darkness::default(), Sprite::default()));
}

/// Something that gives light, this many pixels far.
#[derive(Component)]
pub(super) struct Lamp(pub f32);

#[derive(Component, Default)]
struct Darkness {
    /// How dark the biome is, from 0 to 1. It changes gradually.
    depth: f32,
    /// How far a menu dims the world.
    dimming: f32,
    shadows: Vec<f32>,
}

fn shade(
    darkness: Single<(&mut Darkness, &mut Sprite, &mut Transform)>,
    lamps: Query<(&Lamp, &GlobalTransform)>,
    hero: Single<&Hero>,
    view: Res<View>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    screen: Res<State<Screen>>,
    time: Res<Time<Real>>,
    mut images: ResMut<Assets<Image>>,
) {
    let (darkness, mut sprite, mut transform) = darkness.into_inner();
    let darkness = darkness.into_inner();
    // The light narrows only over the last half of the oil.
    let oil = (2.0 * progress.lantern as f32 / progress.full_lantern() as f32).min(1.0);
    let depth = if stage.biome(view.room).is_dark() { DEPTH.0.lerp(DEPTH.1, oil) } else { 0.0 };
    darkness.depth.smooth_nudge(
        &depth,
        if view.veil > 0.5 { 100.0 } else { 4.0 },
        time.delta_secs(),
    );
    let dimming = match screen.get() {
        Screen::Playing => 0.0,
        Screen::Menu if progress.won => 0.6,
        _ => 0.88,
    };
    darkness.dimming.smooth_nudge(
        &dimming,
        if progress.won { 0.7 } else { 18.0 },
        time.delta_secs(),
    );
    let dying = (hero.fallen as f32 / Hero::FALLEN_TICKS as f32 * 2.4 - 1.2).clamp(0.0, 1.0);
    let veil = view.veil.max(dying).max(darkness.dimming);

    // The grid is fixed to the world, so that a light does not shimmer as the camera moves.
    let size = (view.size / GRAIN).ceil().as_ivec2() + 3;
    let corner =
        (Vec2::new(view.area().min.x, view.area().max.y) / GRAIN).floor() + Vec2::new(-1.0, 2.0);
    darkness.shadows.clear();
    darkness.shadows.resize(size.element_product() as usize, darkness.depth);
    let lantern = LANTERN.0.lerp(LANTERN.1, oil) + (time.elapsed_secs_wrapped() * 9.0).sin() * 1.5;
    let lamps = lamps.iter().map(|(lamp, place)| (place.translation().xy(), lamp.0));
    for (at, reach) in lamps.chain([(hero.middle(), lantern)]).filter(|_| darkness.depth > 0.01) {
        let (at, reach) = ((at / GRAIN - corner) * Vec2::new(1.0, -1.0) - 0.5, reach / GRAIN);
        let (first, last) =
            ((at - reach).as_ivec2().max(IVec2::ZERO), ((at + reach).as_ivec2() + 1).min(size));
        for y in first.y..last.y {
            for x in first.x..last.x {
                let (dx, dy) = (x as f32 - at.x, y as f32 - at.y);
                let far = ((dx * dx + dy * dy) / (reach * reach)).min(1.0);
                darkness.shadows[(y * size.x + x) as usize] *= far * (2.0 - far);
            }
        }
    }

    let [red, green, blue] = NIGHT;
    let mut image = blank_image(size.as_uvec2());
    image.sampler = ImageSampler::linear();
    let pixel = |shadow: &f32| [red, green, blue, (shadow.lerp(1.0, veil) * 255.0) as u8];
    image.data = Some(darkness.shadows.iter().map(pixel).collect::<Vec<_>>().into_flattened());
    if sprite.custom_size.is_none() {
        sprite.image = images.reserve_handle();
    }
    // Inserting fails only for a handle that has been dropped, and the sprite holds this one.
    images.insert(&sprite.image, image).ok();
    sprite.custom_size = Some(size.as_vec2() * GRAIN);
    transform.translation =
        ((corner + size.as_vec2() * Vec2::new(0.5, -0.5)) * GRAIN).extend(Depth::Darkness.z());
}
