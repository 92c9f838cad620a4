//! A figure is the animated picture of an entity.
//!
//! The picture is a child of the entity. That way it can move smoothly between two ticks, and sit
//! on whole pixels, without disturbing the transform that Rapier reads.

use std::sync::Arc;

use bevy::prelude::*;
use bevy::sprite::Anchor;
use bevy_rapier2d::prelude::RigidBody;

use super::Depth;
use super::gallery::Reel;
use crate::play::space::TILE;
use crate::screen::Frame;

/// Multiplied by this, all but the darkest colours are white.
pub(super) const FLASH: Color = Color::linear_rgb(40.0, 40.0, 40.0);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(FixedFirst, remember_places)
        .add_systems(Update, (interpolate.in_set(Frame::Aim), draw.in_set(Frame::Paint)));
}

#[derive(Component)]
#[require(Transform, Visibility)]
pub(super) struct Figure {
    reel: Arc<Reel>,
    /// Seconds into the reel.
    pub age: f32,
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

impl Figure {
    pub(super) fn centred(reel: Arc<Reel>, depth: Depth) -> Self {
        Self {
            reel,
            age: 0.0,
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

    /// A figure whose feet are `below` pixels under its entity.
    pub(super) fn standing(reel: Arc<Reel>, depth: Depth, below: f32) -> Self {
        Self { stands: true, offset: Vec2::NEG_Y * below, ..Self::centred(reel, depth) }
    }

    /// Changes to a reel, from its start, unless it is already playing.
    pub(super) fn play(&mut self, reel: Arc<Reel>) {
        if !Arc::ptr_eq(&self.reel, &reel) {
            (self.reel, self.age) = (reel, 0.0);
        }
    }

    pub(super) fn place(&self) -> Vec2 {
        self.between + self.offset
    }

    /// Moves the place by `by` at once, where it would otherwise glide over one tick.
    pub(super) fn rebase(&mut self, offset: Vec2) {
        let by = self.offset - offset;
        self.before = self.before.map(|before| before + by);
        self.offset = offset;
    }
}

fn remember_places(mut figures: Query<(&mut Figure, &Transform), With<RigidBody>>) {
    for (mut figure, transform) in &mut figures {
        figure.before = Some(transform.translation.xy());
    }
}

pub(super) fn interpolate(time: Res<Time<Fixed>>, mut figures: Query<(&mut Figure, &Transform)>) {
    for (mut figure, transform) in &mut figures {
        let now = transform.translation.xy();
        let before = figure.before.filter(|before| before.distance(now) < 2.0 * TILE);
        figure.between = before.map_or(now, |before| before.lerp(now, time.overstep_fraction()));
    }
}

fn draw(
    time: Res<Time>,
    mut figures: Query<(Entity, &mut Figure, &Transform)>,
    mut pictures: Query<(&mut Sprite, &mut Anchor, &mut Transform), Without<Figure>>,
    mut commands: Commands,
) {
    for (entity, mut figure, transform) in &mut figures {
        let (reel, origin) = (&figure.reel, transform.translation.xy());
        let frame = (figure.age * reel.fps) as usize;
        let frame =
            if reel.looping { frame % reel.frames.len() } else { frame.min(reel.frames.len() - 1) };
        let size = (reel.size * figure.stretch).round().max(Vec2::ONE);
        let sprite = Sprite {
            color: figure.tint,
            flip_x: figure.faces_left,
            custom_size: Some(size),
            ..Sprite::from_image(reel.frames[frame].clone())
        };
        // The pivot is on the corner of a pixel, also in a picture with an odd side.
        let pivot = (size / 2.0).floor() * Vec2::new(1.0, f32::from(!figure.stands));
        let anchor = Anchor(pivot / size - 0.5);
        let place = if figure.before.is_some() { figure.place() } else { origin + figure.offset };
        let local = Transform::from_translation((place.round() - origin).extend(figure.depth.z()))
            .with_rotation(Quat::from_rotation_z(figure.turn));

        match figure.picture.and_then(|picture| pictures.get_mut(picture).ok()) {
            Some(mut old) => (*old.0, *old.1, *old.2) = (sprite, anchor, local),
            None => {
                figure.picture = Some(commands.spawn((sprite, anchor, local, ChildOf(entity))).id())
            }
        }
        figure.age += time.delta_secs();
    }
}
