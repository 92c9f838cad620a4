//! The dark of the deep biomes, the lights in it, and the fade to black.
//!
//! It is one coarse picture, worked out anew in each frame and stretched smoothly over the view.

use bevy::image::ImageSampler;
use bevy::prelude::*;
use keyhollow_assets::art::Picture;

use super::{Depth, View, to_image};
use crate::ability_pause::AbilityPause;
use crate::play::{CurrentWorld, Hero, Progress, coordinates};
use crate::screen::{FrameSystems, Screen};

/// Pixels of the view to one of the picture.
const GRAIN: f32 = 6.0;
/// A glimmer fades to nothing over so many grains.
const GLIMMER_EDGE: f32 = 3.0;
const NIGHT: [u8; 3] = [5, 4, 14];
/// How much of the light the dark takes with an empty and with a full lantern. Walls can always
/// be made out.
const DARKNESS: (f32, f32) = (0.98, 0.92);
/// How dark it gets round a hero who has just taken an ability.
const PAUSE_DARKNESS: f32 = 0.9;
/// The reach of an empty and of a full lantern, in pixels.
const LANTERN_REACH: (f32, f32) = (84.0, 220.0);
/// The lantern flickers by so many pixels, at so many radians a second.
const FLICKER_PIXELS: f32 = 1.5;
const FLICKER_RATE: f32 = 9.0;
/// How much the world is dimmed behind a menu, and behind the victory screen.
const MENU_DIMMING: f32 = 0.88;
const VICTORY_DIMMING: f32 = 0.6;
/// How briskly each of these changes, for `smooth_nudge`.
const DARKNESS_RATE: f32 = 4.0;
const RATE_AFTER_CUT: f32 = 100.0;
const MENU_RATE: f32 = 18.0;
const VICTORY_RATE: f32 = 0.7;
/// The view fades to black between these shares of the time that the hero lies dead.
const DEATH_FADE: (f32, f32) = (0.5, 0.92);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn)
        .add_systems(Update, (ease, draw).chain().in_set(FrameSystems::Draw));
}

fn spawn(images: Res<Assets<Image>>, mut commands: Commands) {
    let sprite = Sprite::from_image(images.reserve_handle());
    commands.spawn((Darkness::default(), Name::new("Darkness"), sprite));
}

/// Something that gives light, this many pixels far.
#[derive(Component)]
pub(super) struct Light(pub f32);

/// Something that shows in the dark, though it lights nothing else.
#[derive(Component, Default)]
pub(super) struct Glimmer {
    /// In pixels from its entity.
    pub area: Rect,
    /// The share of the dark that it takes away there.
    pub strength: f32,
}

/// Each is from 0 to 1, and changes gradually.
#[derive(Component, Default)]
struct Darkness {
    /// How dark the biome is, away from any light.
    of_biome: f32,
    /// How far a menu dims the world, lights and all.
    of_menu: f32,
}

/// From 0 to 1. The light narrows only over the last half of the oil.
fn lantern_strength(progress: &Progress) -> f32 {
    (2.0 * progress.lantern as f32 / progress.full_lantern() as f32).min(1.0)
}

fn ease(
    mut darkness: Single<&mut Darkness>,
    view: Res<View>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    screen: Res<State<Screen>>,
    pause: Option<Res<AbilityPause>>,
    time: Res<Time<Real>>,
) {
    let is_dark = current.biome(view.room).is_dark();
    let of_biome =
        if is_dark { DARKNESS.0.lerp(DARKNESS.1, lantern_strength(&progress)) } else { 0.0 };
    let of_biome = if pause.is_some() { of_biome.max(PAUSE_DARKNESS) } else { of_biome };
    let rate = if view.has_just_cut() { RATE_AFTER_CUT } else { DARKNESS_RATE };
    darkness.of_biome.smooth_nudge(&of_biome, rate, time.delta_secs());

    let of_menu = match screen.get() {
        Screen::Playing => 0.0,
        Screen::Menu if progress.won => VICTORY_DIMMING,
        _ => MENU_DIMMING,
    };
    let rate = if progress.won { VICTORY_RATE } else { MENU_RATE };
    darkness.of_menu.smooth_nudge(&of_menu, rate, time.delta_secs());
}

/// How dark each grain of the view is. The grid is fixed to the world, so that a light does not
/// shimmer as the camera moves.
struct Shadows {
    /// The grid's top left, in grains of the world.
    corner: Vec2,
    size: IVec2,
    values: Vec<f32>,
}

impl Shadows {
    /// Covers the view, with a grain or two to spare on each side.
    fn over(view: &View, darkness: f32) -> Self {
        let size = (view.size / GRAIN).ceil().as_ivec2() + 3;
        let top_left = Vec2::new(view.area().min.x, view.area().max.y);
        let corner = (top_left / GRAIN).floor() + Vec2::new(-1.0, 2.0);
        Self { corner, size, values: vec![darkness; size.element_product() as usize] }
    }

    fn add_light(&mut self, at: Vec2, reach: f32) {
        let middle = (at / GRAIN - self.corner) * Vec2::new(1.0, -1.0) - 0.5;
        let reach = reach / GRAIN;
        let first = (middle - reach).as_ivec2().max(IVec2::ZERO);
        let end = ((middle + reach).as_ivec2() + 1).min(self.size);
        for y in first.y..end.y {
            for x in first.x..end.x {
                let squared = IVec2::new(x, y).as_vec2().distance_squared(middle);
                let remoteness = (squared / (reach * reach)).min(1.0);
                self.values[(y * self.size.x + x) as usize] *= remoteness * (2.0 - remoteness);
            }
        }
    }

    /// Brightens an area until it is no darker than `darkest`, so that neighbours do not add up.
    fn add_glimmer(&mut self, area: Rect, darkness: f32, darkest: f32) {
        let grain_at = |at: Vec2| (at / GRAIN - self.corner) * Vec2::new(1.0, -1.0) - 0.5;
        let area = Rect::from_corners(grain_at(area.min), grain_at(area.max));
        let first = (area.min - GLIMMER_EDGE).as_ivec2().max(IVec2::ZERO);
        let end = ((area.max + GLIMMER_EDGE).as_ivec2() + 1).min(self.size);
        for y in first.y..end.y {
            for x in first.x..end.x {
                let at = IVec2::new(x, y).as_vec2();
                let outside = at.distance(at.clamp(area.min, area.max));
                let nearness = (1.0 - outside / GLIMMER_EDGE).max(0.0);
                let value = &mut self.values[(y * self.size.x + x) as usize];
                *value = value.min(darkness.lerp(darkest, nearness.powi(3)));
            }
        }
    }

    /// Its picture, with all of it further darkened by `fade`.
    fn image(&self, fade: f32) -> Image {
        let [red, green, blue] = NIGHT;
        let picture = Picture::from_fn(self.size.x as u32, self.size.y as u32, |x, y| {
            let shadow = self.values[(y * self.size.x + x) as usize];
            [red, green, blue, (shadow.lerp(1.0, fade) * 255.0) as u8]
        });
        Image { sampler: ImageSampler::linear(), ..to_image(picture) }
    }
}

fn draw(
    darkness: Single<(&Darkness, &mut Sprite, &mut Transform)>,
    lights: Query<(&Light, &GlobalTransform)>,
    glimmers: Query<(&Glimmer, &GlobalTransform)>,
    hero: Single<&Hero>,
    view: Res<View>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    time: Res<Time<Real>>,
    mut images: ResMut<Assets<Image>>,
) -> Result {
    const TOO_FAINT_TO_SEE: f32 = 0.01;
    let (darkness, mut sprite, mut transform) = darkness.into_inner();
    let mut shadows = Shadows::over(&view, darkness.of_biome);
    if darkness.of_biome > TOO_FAINT_TO_SEE {
        // What a false wall hides does not shine through it.
        let shows = |place: &GlobalTransform| {
            !current.is_hidden(coordinates::tile_at(place.translation().xy()))
        };
        for (Glimmer { area, strength }, place) in &glimmers {
            let area =
                Rect::from_center_size(place.translation().xy() + area.center(), area.size());
            shadows.add_glimmer(area, darkness.of_biome, darkness.of_biome * (1.0 - strength));
        }
        for (&Light(reach), place) in lights.iter().filter(|it| shows(it.1)) {
            shadows.add_light(place.translation().xy(), reach);
        }
        let flicker = (time.elapsed_secs_wrapped() * FLICKER_RATE).sin() * FLICKER_PIXELS;
        let reach = LANTERN_REACH.0.lerp(LANTERN_REACH.1, lantern_strength(&progress));
        shadows.add_light(hero.middle(), reach + flicker);
    }
    let time_dead = hero.dead_ticks as f32 / Hero::DEATH_TICKS as f32;
    let death_fade = f32::inverse_lerp(DEATH_FADE.0, DEATH_FADE.1, time_dead).clamp(0.0, 1.0);
    images.insert(&sprite.image, shadows.image(view.fade.max(death_fade).max(darkness.of_menu)))?;

    let size = shadows.size.as_vec2();
    sprite.custom_size = Some(size * GRAIN);
    let middle = (shadows.corner + size * Vec2::new(0.5, -0.5)) * GRAIN;
    transform.translation = middle.extend(Depth::Darkness.z());
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_glimmer_shows_its_own_area_and_two_are_no_brighter_than_one() {
        let mut shadows = Shadows::over(&View { size: Vec2::splat(120.0), ..default() }, 1.0);
        let area = Rect::new(-8.0, -8.0, 8.0, 8.0);
        for area in [area, area, Rect::new(900.0, 900.0, 916.0, 916.0)] {
            shadows.add_glimmer(area, 1.0, 0.5);
        }
        let shadow_at = |x: f32| {
            let grain = (Vec2::new(x, 1.0) / GRAIN - shadows.corner).abs().as_ivec2();
            shadows.values[(grain.y * shadows.size.x + grain.x) as usize]
        };
        assert_eq!([-40.0, -4.0, 4.0, 40.0].map(shadow_at), [1.0, 0.5, 0.5, 1.0]);
    }
}
