//! The far scenery behind the tiles, which moves more slowly than they do.

use std::collections::HashMap;

use bevy::image::{ImageAddressMode, ImageSampler, ImageSamplerDescriptor};
use bevy::prelude::*;
use keyhollow_assets::art;
use keyhollow_world::{Biome, RoomId};

use super::canvas::FollowsCamera;
use super::preloader::Preloader;
use super::{Depth, View, sprite_cache};
use crate::play::{CurrentWorld, coordinates};
use crate::screen::FrameSystems;

const FADE_SECONDS: f32 = 0.35;

pub(super) fn plugin(app: &mut App) {
    let sceneries =
        [Scenery::Sky].into_iter().chain(Biome::ALL.iter().copied().map(Scenery::Under));
    let pictures = Preloader::new(sceneries, |scenery| match scenery {
        Scenery::Sky => art::sky(),
        Scenery::Under(biome) => art::backdrops(biome),
    });
    app.insert_resource(BackdropPictures(pictures)).add_systems(
        Update,
        (change_with_room, scroll).chain().in_set(FrameSystems::UpdateVisuals),
    );
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Scenery {
    Sky,
    Under(Biome),
}

#[derive(Resource)]
struct BackdropPictures(Preloader<Scenery, Vec<art::Backdrop>>);

/// One layer of a backdrop.
#[derive(Component, Clone)]
struct ParallaxLayer {
    image: Handle<Image>,
    size: Vec2,
    parallax: f32,
    /// The height of the view at which the picture is centred. Only the sky has one.
    horizon: Option<f32>,
    /// From 0 to 1 as it fades in, and on to 2 while the next fades in over it.
    fade_progress: f32,
    is_leaving: bool,
}

fn load_layers(
    scenery: Scenery,
    pictures: &mut BackdropPictures,
    images: &mut Assets<Image>,
) -> Vec<ParallaxLayer> {
    let address_mode_v = if scenery == Scenery::Sky {
        ImageAddressMode::ClampToEdge
    } else {
        ImageAddressMode::Repeat
    };
    let to_layer = |layer: art::Backdrop| {
        let (size, parallax) = (sprite_cache::size_of(&layer.picture), layer.parallax);
        let mut image = sprite_cache::to_image(layer.picture);
        image.sampler = ImageSampler::Descriptor(ImageSamplerDescriptor {
            address_mode_u: ImageAddressMode::Repeat,
            address_mode_v,
            ..ImageSamplerDescriptor::nearest()
        });
        ParallaxLayer {
            image: images.add(image),
            size,
            parallax,
            horizon: None,
            fade_progress: 0.0,
            is_leaving: false,
        }
    };
    pictures.0.take(scenery).into_iter().map(to_layer).collect()
}

fn change_with_room(
    view: Res<View>,
    current: Res<CurrentWorld>,
    mut pictures: ResMut<BackdropPictures>,
    mut layers: Query<(&mut ParallaxLayer, &mut Transform)>,
    mut images: ResMut<Assets<Image>>,
    mut loaded: Local<HashMap<Scenery, Vec<ParallaxLayer>>>,
    mut shown: Local<Option<(RoomId, Scenery)>>,
    mut commands: Commands,
) {
    if !current.is_changed() && shown.is_some_and(|(room, _)| room == view.room) {
        return;
    }
    let is_outside = current.world.is_open_to_sky(view.room);
    let scenery = if is_outside { Scenery::Sky } else { Scenery::Under(current.biome(view.room)) };
    if shown.replace((view.room, scenery)).is_some_and(|(_, old)| old == scenery)
        && !current.is_changed()
    {
        return;
    }
    for (mut layer, mut transform) in &mut layers {
        (layer.fade_progress, layer.is_leaving) = (layer.fade_progress.max(1.0), true);
        transform.translation.z -= 1.0;
    }
    let horizon = current.world.spawn().filter(|_| is_outside).map(|at| coordinates::middle(at).y);
    let fade_progress = if view.has_just_cut() { 1.0 } else { 0.0 };
    for (index, layer) in loaded
        .entry(scenery)
        .or_insert_with(|| load_layers(scenery, &mut pictures, &mut images))
        .iter()
        .enumerate()
    {
        commands.spawn((
            (
                Sprite::from_image(layer.image.clone()),
                FollowsCamera,
                ParallaxLayer { horizon, fade_progress, ..layer.clone() },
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
    mut layers: Query<(Entity, &mut ParallaxLayer, &mut Sprite)>,
    mut commands: Commands,
) {
    for (entity, mut layer, mut sprite) in &mut layers {
        let end = if layer.is_leaving { 2.0 } else { 1.0 };
        layer.fade_progress = (layer.fade_progress + time.delta_secs() / FADE_SECONDS).min(end);
        if layer.fade_progress >= 2.0 {
            commands.entity(entity).despawn();
        }
        let travel =
            Vec2::new(view.centre.x, layer.horizon.unwrap_or(0.0) - view.centre.y) * layer.parallax;
        let mut corner = (travel + (layer.size - view.size) / 2.0).round();
        // The sampler repeats the picture; wrapping here only keeps the numbers small and exact.
        corner.x = corner.x.rem_euclid(layer.size.x);
        if layer.horizon.is_none() {
            corner.y = corner.y.rem_euclid(layer.size.y);
        }
        sprite.rect = Some(Rect::from_corners(corner, corner + view.size));
        sprite.color.set_alpha(layer.fade_progress.min(1.0));
    }
}
