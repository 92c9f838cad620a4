//! The animated picture of an entity.
//!
//! The picture is a child of the entity. That way it can move smoothly between two ticks, and sit
//! on whole pixels, without disturbing the transform that Rapier reads.

use std::sync::Arc;

use bevy::prelude::*;
use bevy::sprite::Anchor;
use bevy_rapier2d::prelude::RigidBody;

use super::Depth;
use super::sprite_cache::AnimationFrames;
use crate::play::coordinates::TILE;
use crate::screen::FrameSystems;

/// Multiplied by this, all but the darkest colours are white.
pub(super) const FLASH: Color = Color::linear_rgb(40.0, 40.0, 40.0);
/// An entity that moves further than this in one tick is drawn there at once.
const TELEPORT_DISTANCE: f32 = 2.0 * TILE;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(FixedFirst, remember_places).add_systems(
        Update,
        (interpolate.in_set(FrameSystems::MoveCamera), draw.in_set(FrameSystems::Draw)),
    );
}

#[derive(Component)]
#[require(Transform, Visibility)]
pub(super) struct AnimatedSprite {
    animation: Arc<AnimationFrames>,
    /// Seconds into the animation.
    pub age: f32,
    /// How many times as fast as it was drawn for it plays.
    pub pace: f32,
    depth: Depth,
    /// Whether the picture stands on its place, or is centred on it.
    stands: bool,
    /// From the entity to its place.
    pub offset: Vec2,
    pub faces_left: bool,
    pub tint: Color,
    pub stretch: Vec2,
    pub turn: f32,
    /// Where the entity was a tick ago, and where it is drawn.
    before: Option<Vec2>,
    between: Vec2,
    picture: Option<Entity>,
}

impl AnimatedSprite {
    pub(super) fn centred(animation: Arc<AnimationFrames>, depth: Depth) -> Self {
        Self {
            animation,
            age: 0.0,
            pace: 1.0,
            depth,
            stands: false,
            offset: Vec2::ZERO,
            faces_left: false,
            tint: Color::WHITE,
            stretch: Vec2::ONE,
            turn: 0.0,
            before: None,
            between: Vec2::ZERO,
            picture: None,
        }
    }

    /// A sprite whose feet are `below` pixels under its entity.
    pub(super) fn standing(animation: Arc<AnimationFrames>, depth: Depth, below: f32) -> Self {
        Self { stands: true, offset: Vec2::NEG_Y * below, ..Self::centred(animation, depth) }
    }

    /// Changes to an animation, from its start, unless it is already playing.
    pub(super) fn play(&mut self, animation: Arc<AnimationFrames>) {
        if !Arc::ptr_eq(&self.animation, &animation) {
            (self.animation, self.age) = (animation, 0.0);
        }
    }

    /// Whether it has shown all its frames.
    pub(super) fn has_ended(&self) -> bool {
        self.age >= self.animation.seconds()
    }

    /// A sprite that goes on from this one's frame, for another entity.
    pub(super) fn copy(&self) -> Self {
        Self { animation: self.animation.clone(), before: None, picture: None, ..*self }
    }

    pub(super) fn place(&self) -> Vec2 {
        self.between + self.offset
    }

    /// Draws it at another place than its entity's, in this frame.
    pub(super) fn draw_at(&mut self, place: Vec2) {
        self.between = place - self.offset;
    }

    /// Changes the offset at once, where it would otherwise glide over one tick.
    pub(super) fn set_offset_at_once(&mut self, offset: Vec2) {
        let by = self.offset - offset;
        self.before = self.before.map(|before| before + by);
        self.offset = offset;
    }
}

fn remember_places(mut animations: Query<(&mut AnimatedSprite, &Transform), With<RigidBody>>) {
    for (mut animated, transform) in &mut animations {
        animated.before = Some(transform.translation.xy());
    }
}

pub(super) fn interpolate(
    time: Res<Time<Fixed>>,
    mut animations: Query<(&mut AnimatedSprite, &Transform)>,
) {
    for (mut animated, transform) in &mut animations {
        let now = transform.translation.xy();
        let before = animated.before.filter(|before| before.distance(now) < TELEPORT_DISTANCE);
        animated.between = before.map_or(now, |before| before.lerp(now, time.overstep_fraction()));
    }
}

fn draw(
    time: Res<Time>,
    mut animations: Query<(Entity, &mut AnimatedSprite, &Transform)>,
    mut pictures: Query<(&mut Sprite, &mut Anchor, &mut Transform), Without<AnimatedSprite>>,
    mut commands: Commands,
) {
    for (entity, mut animated, transform) in &mut animations {
        let (animation, origin) = (&animated.animation, transform.translation.xy());
        let size = (animation.size * animated.stretch).round().max(Vec2::ONE);
        let image = Sprite {
            color: animated.tint,
            flip_x: animated.faces_left,
            custom_size: Some(size),
            ..Sprite::from_image(animation.frame_at(animated.age))
        };
        // The pivot is on the corner of a pixel, also in a picture with an odd side.
        let pivot = (size / 2.0).floor() * Vec2::new(1.0, f32::from(!animated.stands));
        let anchor = Anchor(pivot / size - 0.5);
        let place =
            if animated.before.is_some() { animated.place() } else { origin + animated.offset };
        let local =
            Transform::from_translation((place.round() - origin).extend(animated.depth.z()))
                .with_rotation(Quat::from_rotation_z(animated.turn));

        match animated.picture.and_then(|picture| pictures.get_mut(picture).ok()) {
            Some(mut old) => (*old.0, *old.1, *old.2) = (image, anchor, local),
            None => {
                animated.picture =
                    Some(commands.spawn((image, anchor, local, ChildOf(entity))).id())
            }
        }
        animated.age += time.delta_secs() * animated.pace;
    }
}
