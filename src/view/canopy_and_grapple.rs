//! What the hero takes out for an ability: the canopy, the grapple, and the mark on a hook in reach.

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;

use super::animation::AnimatedSprite;
use super::{Depth, Sprites};
use crate::play::{CurrentWorld, Hero, Progress, coordinates};
use crate::screen::FrameSystems;

/// The canopy's cords end this many pixels under the top of the hero's body.
const CORD_OVERLAP: f32 = 6.0;
/// Its width and height when it is furled, as factors, and how briskly it opens, for `smooth_nudge`.
const FURLED: Vec2 = Vec2::new(0.3, 0.6);
const OPENING_RATE: f32 = 24.0;
/// The claw flies to the hook in so many seconds.
const THROW_SECONDS: f32 = 0.05;
/// From the middle of a hero who faces right to the hand that holds the rope.
const HAND: Vec2 = Vec2::new(8.0, 3.0);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn).add_systems(Update, pose.in_set(FrameSystems::UpdateVisuals));
}

#[derive(Component, Clone, Copy)]
enum Gear {
    Canopy,
    Rope,
    Claw,
    HookMark,
}

fn spawn(mut sprites: Sprites<'_>, mut commands: Commands) {
    let canopy = AnimatedSprite::standing(sprites.animation(Art::Canopy), Depth::Enemy, 0.0);
    commands.spawn((Gear::Canopy, canopy, Visibility::Hidden));
    for (gear, art, depth) in [
        (Gear::Rope, Art::Rope, Depth::Enemy),
        (Gear::Claw, Art::Claw, Depth::Effect),
        (Gear::HookMark, Art::HookMark, Depth::Danger),
    ] {
        let animated = AnimatedSprite::centred(sprites.animation(art), depth);
        commands.spawn((gear, animated, Visibility::Hidden));
    }
}

/// The hook that the hero could grapple just now, by its index in the world's things.
pub(crate) fn marked_hook(
    hero: &Hero,
    current: &CurrentWorld,
    progress: &Progress,
) -> Option<usize> {
    let grapple = current.world.layout.keys.of_kind(keyhollow_world::KeyKind::Grapple);
    let is_ready = progress.keys.meets(grapple) && hero.player().pulled_to().is_none();
    is_ready.then(|| hero.player().hook_in_reach(&current.course))?
}

fn pose(
    mut gear: Query<(&Gear, &mut AnimatedSprite, &mut Transform, &mut Visibility), Without<Hero>>,
    hero: Single<(&Hero, &AnimatedSprite)>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    time: Res<Time>,
    mut pull_seconds: Local<f32>,
) {
    let (hero, soles) = (hero.0, hero.1.place().round());
    let (player, height) = (hero.player(), coordinates::size(hero.player().body()).y);
    let middle_of = |hook| coordinates::middle(current.thing(hook).at);
    let hook = player.pulled_to().map(middle_of);
    *pull_seconds = if hook.is_some() { *pull_seconds + time.delta_secs() } else { 0.0 };
    let hand = soles + Vec2::Y * height / 2.0 + HAND * Vec2::new(player.facing() as f32, 1.0);
    let rope = hook.map(|hook| (hook - hand) * (*pull_seconds / THROW_SECONDS).min(1.0));

    for (gear, mut animated, mut transform, mut visibility) in &mut gear {
        let place = match gear {
            Gear::Canopy if player.is_gliding() => {
                animated.stretch.smooth_nudge(&Vec2::ONE, OPENING_RATE, time.delta_secs());
                Some(soles + Vec2::Y * (height - CORD_OVERLAP))
            }
            Gear::Canopy => {
                animated.stretch = FURLED;
                None
            }
            Gear::Rope => rope.map(|rope| {
                (animated.stretch.x, animated.turn) = (rope.length(), rope.to_angle());
                hand + rope / 2.0
            }),
            Gear::Claw => rope.map(|rope| {
                animated.turn = rope.to_angle();
                hand + rope
            }),
            Gear::HookMark => marked_hook(hero, &current, &progress).map(middle_of),
        };
        let place = place.filter(|_| hero.dead_ticks == 0);
        visibility.set_if_neq(place.map_or(Visibility::Hidden, |_| Visibility::Inherited));
        transform.translation = place.unwrap_or(soles).extend(0.0);
    }
}
