//! The far scenery behind the tiles, which moves more slowly than they do.

use std::collections::HashMap;

use bevy::image::{ImageAddressMode, ImageSampler, ImageSamplerDescriptor};
use bevy::prelude::*;
use keyhollow_assets::art;
use keyhollow_world::{Biome, RoomId};

use super::ahead::Ahead;
use super::{Depth, Overlay, View, gallery};
use crate::play::{Stage, space};
use crate::screen::Frame;

const FADE_SECONDS: f32 = 0.35;

pub(super) fn plugin(app: &mut App) {
    let settings = [Setting::Sky].into_iter().chain(Biome::ALL.iter().copied().map(Setting::Under));
    let layers = Ahead::new(settings, |setting| match setting {
        Setting::Sky => art::sky(),
        Setting::Under(biome) => art::backdrops(biome),
    });
    app.insert_resource(Layers(layers))
        .add_systems(Update, (change, scroll).chain().in_set(Frame::Dress));
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Setting {
    Sky,
    Under(Biome),
}

#[derive(Resource)]
struct Layers(Ahead<Setting, Vec<art::Backdrop>>);

/// One layer of a backdrop.
#[derive(Component, Clone)]
struct Plane {
    image: Handle<Image>,
    size: Vec2,
    parallax: f32,
    /// The height of the view at which the picture is centred. Only the sky has one.
    horizon: Option<f32>,
    /// From 0 to 1 as it fades in, and on to 2 while the next fades in over it.
    life: f32,
    is_leaving: bool,
}

fn paint(setting: Setting, layers: &Layers, images: &mut Assets<Image>) -> Vec<Plane> {
    let address_mode_v = if setting == Setting::Sky {
        ImageAddressMode::ClampToEdge
    } else {
        ImageAddressMode::Repeat
    };
    let plane = |layer: art::Backdrop| {
        let (size, parallax) = (gallery::size_of(&layer.picture), layer.parallax);
        let mut image = gallery::image(layer.picture);
        image.sampler = ImageSampler::Descriptor(ImageSamplerDescriptor {
            address_mode_u: ImageAddressMode::Repeat,
            address_mode_v,
            ..ImageSamplerDescriptor::nearest()
        });
        Plane {
            image: images.add(image),
            size,
            parallax,
            horizon: None,
            life: 0.0,
            is_leaving: false,
        }
    };
    layers.0.take(setting).into_iter().map(plane).collect()
}

fn change(
    view: Res<View>,
    stage: Res<Stage>,
    layers: Res<Layers>,
    mut planes: Query<(&mut Plane, &mut Transform)>,
    mut images: ResMut<Assets<Image>>,
    mut painted: Local<HashMap<Setting, Vec<Plane>>>,
    mut shown: Local<Option<(RoomId, Setting)>>,
    mut commands: Commands,
) {
    if !stage.is_changed() && shown.is_some_and(|(room, _)| room == view.room) {
        return;
    }
    let is_outside = stage.world.is_open_to_sky(view.room);
    let setting = if is_outside { Setting::Sky } else { Setting::Under(stage.biome(view.room)) };
    if shown.replace((view.room, setting)).is_some_and(|(_, old)| old == setting)
        && !stage.is_changed()
    {
        return;
    }
    for (mut plane, mut transform) in &mut planes {
        (plane.life, plane.is_leaving) = (plane.life.max(1.0), true);
        transform.translation.z -= 1.0;
    }
    let horizon = stage.world.spawn().filter(|_| is_outside).map(|at| space::middle(at).y);
    let life = if view.veil > 0.5 { 1.0 } else { 0.0 };
    for (index, plane) in painted
        .entry(setting)
        .or_insert_with(|| paint(setting, &layers, &mut images))
        .iter()
        .enumerate()
    {
        commands.spawn((
            (
                Sprite::from_image(plane.image.clone()),
                Overlay,
                Plane { horizon, life, ..plane.clone() },
            ),
            Transform::from_translation(
                view.centre.extend(Depth::Backdrop.z() + index as f32 / 16.0),
            ),
        ));
    }
}

fn scroll(
    view: Res<View>,
    time: Res<Time<Real>>,
    mut planes: Query<(Entity, &mut Plane, &mut Sprite)>,
    mut commands: Commands,
) {
    for (entity, mut plane, mut sprite) in &mut planes {
        let end = if plane.is_leaving { 2.0 } else { 1.0 };
        plane.life = (plane.life + time.delta_secs() / FADE_SECONDS).min(end);
        if plane.life >= 2.0 {
            commands.entity(entity).despawn();
        }
        let travel =
            Vec2::new(view.centre.x, plane.horizon.unwrap_or(0.0) - view.centre.y) * plane.parallax;
        let mut corner = (travel + (plane.size - view.size) / 2.0).round();
        // The sampler repeats the picture; wrapping here only keeps the numbers small and exact.
        corner.x = corner.x.rem_euclid(plane.size.x);
        if plane.horizon.is_none() {
            corner.y = corner.y.rem_euclid(plane.size.y);
        }
        sprite.rect = Some(Rect::from_corners(corner, corner + view.size));
        sprite.color.set_alpha(plane.life.min(1.0));
    }
}
