//! Turns the art of `keyhollow_assets` into Bevy's images, each once, when it is first needed.

use std::collections::HashMap;
use std::sync::Arc;

use bevy::asset::RenderAssetUsages;
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy::render::render_resource::{Extent3d, TextureDimension, TextureFormat};
use keyhollow_assets::art::{self, Animation, Picture, Sprite as Art};
use keyhollow_world::{Biome, Emblem};

/// The frames of an animation, as images.
pub(super) struct Reel {
    pub frames: Vec<Handle<Image>>,
    pub size: Vec2,
    pub fps: f32,
    pub looping: bool,
}

impl Reel {
    pub(super) fn seconds(&self) -> f32 {
        self.frames.len() as f32 / self.fps.max(1.0)
    }
}

/// Something that the gallery can draw.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Subject {
    Art(Art),
    Enemy(Art, Biome),
    Key(Emblem),
    Orb(Emblem),
    Badge(Emblem),
    /// A soft white disc of this radius.
    Halo(u32),
}

impl From<Art> for Subject {
    fn from(art: Art) -> Self {
        Self::Art(art)
    }
}

#[derive(Resource, Default)]
pub(super) struct Gallery(HashMap<Subject, Arc<Reel>>);

#[derive(SystemParam)]
pub(super) struct Studio<'w> {
    gallery: ResMut<'w, Gallery>,
    pub images: ResMut<'w, Assets<Image>>,
}

impl Studio<'_> {
    pub(super) fn reel(&mut self, subject: impl Into<Subject>) -> Arc<Reel> {
        let subject = subject.into();
        let images = &mut self.images;
        let develop = || {
            let still = |picture| (vec![picture], 1, true);
            let moving =
                |animation: Animation| (animation.frames, animation.fps, animation.looping);
            let (frames, fps, looping) = match subject {
                Subject::Art(art) => moving(art.animation()),
                Subject::Enemy(art, biome) => moving(art.coated(biome)),
                Subject::Key(emblem) => moving(art::key(emblem)),
                Subject::Orb(emblem) => moving(art::orb(emblem)),
                Subject::Badge(emblem) => still(art::badge(emblem)),
                Subject::Halo(radius) => still(art::light_mask(radius)),
            };
            let size = size_of(&frames[0]);
            let frames = frames.into_iter().map(|frame| images.add(image(frame))).collect();
            Arc::new(Reel { frames, size, fps: fps as f32, looping })
        };
        self.gallery.0.entry(subject).or_insert_with(develop).clone()
    }

    /// A soft light of a colour, to stand behind whatever gives it.
    pub(super) fn halo(&mut self, radius: u32, colour: Color) -> Sprite {
        Sprite {
            color: colour,
            ..Sprite::from_image(self.reel(Subject::Halo(radius)).frames[0].clone())
        }
    }
}

pub(super) fn size_of(picture: &Picture) -> Vec2 {
    UVec2::new(picture.width(), picture.height()).as_vec2()
}

pub(super) fn image(picture: Picture) -> Image {
    Image::new(
        Extent3d { width: picture.width(), height: picture.height(), depth_or_array_layers: 1 },
        TextureDimension::D2,
        picture.into_rgba(),
        TextureFormat::Rgba8UnormSrgb,
        RenderAssetUsages::RENDER_WORLD,
    )
}
