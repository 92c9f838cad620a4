//! The look of false walls: rock over all that they hide, a crack that gives them away, and the
//! fade when they are found.

use bevy::prelude::*;
use keyhollow_assets::art::{self, Sprite as Art};
use keyhollow_world::{Dir, Pos};

use super::darkness::Glimmer;
use super::effects::{GOLD, is_due};
use super::particles::{Particles, Spray};
use super::{Depth, Sprites, View};
use crate::play::{CurrentWorld, PartOfWorld, coordinates};
use crate::screen::{FrameSystems, Screen};

const FADE_SECONDS: f32 = 0.45;
/// Once in so many seconds grit trickles from each crack in view, and once in so many it glints.
const GRIT_PERIOD: f64 = 1.7;
const GLINT_PERIOD: f64 = 4.3;
const GRIT: Spray = Spray { count: 2, speed: 8.0, gravity: 90.0 };
const GLINT: Spray = Spray { count: 1, speed: 6.0, gravity: -10.0 };
/// How much of the dark a crack takes away.
const CRACK_GLIMMER: f32 = 0.15;
/// Cells along each side of a tileset.
const TILESET_SIDE: u8 = 16;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (fade, trickle.run_if(in_state(Screen::Playing))).in_set(FrameSystems::UpdateVisuals),
    );
}

/// The rock or the crack that is drawn over a tile of a false wall.
#[derive(Component)]
pub(super) struct Cover(pub Pos);

/// A cover on a tile that has open space on this side.
#[derive(Component)]
struct Crack(Dir);

/// A cover whose wall has been found.
#[derive(Component)]
#[require(PartOfWorld)]
pub(super) struct Uncovered;

/// Spawns the covers of a tile, which shows a cell of the terrain's `tileset`.
pub(super) fn cover(
    at: Pos,
    (tileset, cell): (Handle<Image>, u8),
    with: impl Bundle + Clone,
    current: &CurrentWorld,
    sprites: &mut Sprites<'_>,
    commands: &mut Commands<'_, '_>,
) {
    let place = |z| Transform::from_translation(coordinates::middle(at).extend(z));
    let corner = Vec2::new((cell % TILESET_SIDE).into(), (cell / TILESET_SIDE).into());
    let rect = Rect::from_corners(corner * coordinates::TILE, (corner + 1.0) * coordinates::TILE);
    let rock = Sprite { rect: Some(rect), ..Sprite::from_image(tileset) };
    commands.spawn((Cover(at), rock, place(Depth::FalseWall.z()), with.clone()));

    let is_open = |&dir: &Dir| !current.shown_tiles().tile(at.step(dir)).blocks();
    if let Some(side) = Dir::ALL.into_iter().find(is_open) {
        let looks = &sprites.animation(Art::Crack).frames;
        let crack = Sprite::from_image(looks[(at.x + at.y) as usize % looks.len()].clone());
        let area = Rect::from_center_size(Vec2::ZERO, Vec2::splat(coordinates::TILE / 2.0));
        let crack = (crack, Glimmer { area, strength: CRACK_GLIMMER });
        commands.spawn((Cover(at), Crack(side), crack, place(Depth::FalseWall.z() + 1.0), with));
    }
}

fn fade(
    time: Res<Time>,
    mut covers: Query<(Entity, &mut Sprite), With<Uncovered>>,
    mut commands: Commands,
) {
    for (entity, mut sprite) in &mut covers {
        let alpha = sprite.color.alpha() - time.delta_secs() / FADE_SECONDS;
        sprite.color.set_alpha(alpha.max(0.0));
        if alpha <= 0.0 {
            commands.entity(entity).despawn();
        }
    }
}

fn trickle(
    cracks: Query<(&Cover, &Crack), Without<Uncovered>>,
    current: Res<CurrentWorld>,
    view: Res<View>,
    time: Res<Time>,
    mut particles: Particles<'_, '_>,
) {
    for (&Cover(at), &Crack(side)) in cracks.iter().filter(|it| view.tiles().contains(it.0.0)) {
        let face = coordinates::middle(at).midpoint(coordinates::middle(at.step(side)));
        if is_due(&time, GRIT_PERIOD) {
            particles.spray(GRIT, face, art::map_colour(current.biome(view.room)));
        }
        if is_due(&time, GLINT_PERIOD) {
            particles.spray(GLINT, coordinates::middle(at), GOLD);
        }
    }
}
