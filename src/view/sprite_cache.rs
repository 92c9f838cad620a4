//! Turns the art of `keyhollow_assets` into Bevy's images, each once, when it is first needed.

use std::collections::HashMap;
use std::sync::Arc;

use bevy::asset::RenderAssetUsages;
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy::render::render_resource::{Extent3d, TextureDimension, TextureFormat};
use keyhollow_assets::art::{self, Animation, DeviceLook, Picture, Sprite as Art};
use keyhollow_world::{Biome, Emblem, Size};

/// The frames of an animation, as images.
pub(crate) struct AnimationFrames {
    pub frames: Vec<Handle<Image>>,
    pub size: Vec2,
    pub fps: f32,
    pub looping: bool,
}

impl AnimationFrames {
    pub(crate) fn seconds(&self) -> f32 {
        self.frames.len() as f32 / self.fps.max(1.0)
    }

    /// The frame that shows so many seconds after the start.
    pub(crate) fn frame_at(&self, seconds: f32) -> Handle<Image> {
        let (frame, count) = ((seconds * self.fps) as usize, self.frames.len());
        self.frames[if self.looping { frame % count } else { frame.min(count - 1) }].clone()
    }
}

/// A picture or an animation that the cache can make.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum SpriteId {
    Art(Art),
    Enemy(Art, Biome),
    Device(DeviceLook, Biome, Size),
    Key(Emblem),
    Orb(Emblem),
    Badge(Emblem),
    /// A soft white disc of this radius.
    Halo(u32),
    Logo,
    Panel,
    Ribbon,
}

impl From<Art> for SpriteId {
    fn from(art: Art) -> Self {
        Self::Art(art)
    }
}

#[derive(Resource, Default)]
pub(crate) struct SpriteCache(HashMap<SpriteId, Arc<AnimationFrames>>);

/// Gives the images of any sprite, from the cache.
#[derive(SystemParam)]
pub(crate) struct Sprites<'w> {
    cache: ResMut<'w, SpriteCache>,
    pub images: ResMut<'w, Assets<Image>>,
}

impl Sprites<'_> {
    pub(crate) fn animation(&mut self, id: impl Into<SpriteId>) -> Arc<AnimationFrames> {
        let id = id.into();
        let images = &mut self.images;
        let load = || {
            let still = |picture| (vec![picture], 1, true);
            let moving =
                |animation: Animation| (animation.frames, animation.fps, animation.looping);
            let (frames, fps, looping) = match id {
                SpriteId::Art(art) => moving(art.animation()),
                SpriteId::Enemy(art, biome) => moving(art.coated(biome)),
                SpriteId::Device(look, biome, size) => moving(art::device(look, biome, size)),
                SpriteId::Key(emblem) => moving(art::key(emblem)),
                SpriteId::Orb(emblem) => moving(art::orb(emblem)),
                SpriteId::Badge(emblem) => still(art::badge(emblem)),
                SpriteId::Halo(radius) => still(art::light_mask(radius)),
                SpriteId::Logo => still(art::logo()),
                SpriteId::Panel => still(art::panel()),
                SpriteId::Ribbon => still(art::ribbon()),
            };
            let size = size_of(&frames[0]);
            let frames = frames.into_iter().map(|frame| images.add(to_image(frame))).collect();
            Arc::new(AnimationFrames { frames, size, fps: fps as f32, looping })
        };
        self.cache.0.entry(id).or_insert_with(load).clone()
    }

    /// A soft light of a colour, to stand behind whatever gives it.
    pub(crate) fn halo(&mut self, radius: u32, colour: Color) -> Sprite {
        Sprite {
            color: colour,
            ..Sprite::from_image(self.animation(SpriteId::Halo(radius)).frames[0].clone())
        }
    }
}

pub(crate) fn size_of(picture: &Picture) -> Vec2 {
    UVec2::new(picture.width(), picture.height()).as_vec2()
}

pub(crate) fn to_image(picture: Picture) -> Image {
    Image::new(
        Extent3d { width: picture.width(), height: picture.height(), depth_or_array_layers: 1 },
        TextureDimension::D2,
        picture.into_rgba(),
        TextureFormat::Rgba8UnormSrgb,
        RenderAssetUsages::RENDER_WORLD,
    )
}
