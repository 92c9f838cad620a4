//! The canvas, and how it fills a window of any size.

use bevy::asset::RenderAssetUsages;
use bevy::camera::RenderTarget;
use bevy::camera::visibility::RenderLayers;
use bevy::core_pipeline::tonemapping::Tonemapping;
use bevy::prelude::*;
use bevy::render::render_resource::{Extent3d, TextureDimension, TextureFormat};
use bevy::window::WindowMode;

use super::camera::{Lens, USUAL, View};
use crate::play::Stage;
use crate::screen::Frame;
use crate::settings::Settings;

/// The least that menus fit on, and the most that is worth showing; beyond it there are bars.
const LEAST: UVec2 = UVec2::new(400, 224);
const MOST: UVec2 = UVec2::new(672, 384);
const WINDOW_LAYER: RenderLayers = RenderLayers::layer(1);

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(ClearColor(Color::BLACK)).add_systems(Startup, spawn).add_systems(
        Update,
        ((dress_window, fit).in_set(Frame::Keep), pin_overlays.in_set(Frame::Dress)),
    );
}

/// The canvas, as the window shows it.
#[derive(Component)]
struct Canvas;

/// A sprite that stays in the middle of the view.
#[derive(Component)]
pub(crate) struct Overlay;

/// A transparent picture that the program can write to.
pub(crate) fn blank_image(size: UVec2) -> Image {
    Image::new_fill(
        Extent3d { width: size.x, height: size.y, depth_or_array_layers: 1 },
        TextureDimension::D2,
        &[0; 4],
        TextureFormat::Rgba8UnormSrgb,
        RenderAssetUsages::default(),
    )
}

fn target(size: UVec2) -> Image {
    Image::new_target_texture(size.x, size.y, TextureFormat::Rgba8UnormSrgb, None)
}

fn spawn(mut images: ResMut<Assets<Image>>, mut commands: Commands) {
    let image = images.add(target(USUAL));
    let plain = || (Camera2d, Msaa::Off, Tonemapping::None);
    commands.spawn((
        Lens,
        plain(),
        Camera { order: -1, ..default() },
        RenderTarget::from(image.clone()),
    ));
    commands.spawn((Canvas, Sprite::from_image(image), WINDOW_LAYER));
    commands.spawn((plain(), WINDOW_LAYER));
}

/// The canvas for a window of this many pixels, and how much it is enlarged.
fn layout(window: UVec2) -> (UVec2, f32) {
    let window = window.max(UVec2::ONE).as_vec2();
    let fits = (window / LEAST.as_vec2()).min_element();
    // Only a window too small for the least canvas has to do without a whole number.
    let scale = if fits < 1.0 {
        fits
    } else {
        (window / USUAL.as_vec2()).min_element().round().clamp(1.0, fits.floor())
    };
    // Even sides keep the middle of the view on the corner of a pixel.
    (((window / scale / 2.0).ceil().as_uvec2() * 2).clamp(LEAST, MOST), scale)
}

fn fit(
    window: Single<&Window>,
    mut lens: Single<&mut RenderTarget, With<Lens>>,
    canvas: Single<(&mut Sprite, &mut Transform), With<Canvas>>,
    mut images: ResMut<Assets<Image>>,
    mut view: ResMut<View>,
) {
    let (mut sprite, mut transform) = canvas.into_inner();
    let (size, scale) = layout(window.physical_size());
    if size.as_vec2() != view.size {
        view.size = size.as_vec2();
        sprite.image = images.add(target(size));
        **lens = sprite.image.clone().into();
    }
    let odd = (window.physical_size() % 2).as_vec2() / 2.0;
    transform.translation = (odd / window.scale_factor()).extend(0.0);
    view.scale = scale / window.scale_factor();
    transform.scale = Vec2::splat(view.scale).extend(1.0);
}

fn dress_window(
    keys: Res<ButtonInput<KeyCode>>,
    stage: Res<Stage>,
    mut settings: ResMut<Settings>,
    mut window: Single<&mut Window>,
) {
    if keys.just_pressed(KeyCode::F11) {
        settings.full_screen ^= true;
    }
    if settings.is_changed() {
        let full = WindowMode::BorderlessFullscreen(MonitorSelection::Current);
        window.mode = if settings.full_screen { full } else { WindowMode::Windowed };
    }
    if stage.is_changed() {
        window.title = match stage.world.seed.as_str() {
            "" => "Keyhollow".to_owned(),
            seed => format!("Keyhollow - seed {}", seed.replace(char::is_control, " ")),
        };
    }
}

fn pin_overlays(view: Res<View>, mut overlays: Query<&mut Transform, With<Overlay>>) {
    for mut transform in &mut overlays {
        transform.translation = view.centre.extend(transform.translation.z);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn common_screens_show_the_usual_canvas() {
        for (scale, window) in [(2.0, [960, 540]), (4.0, [1920, 1080]), (8.0, [3840, 2160])] {
            assert_eq!(layout(window.into()), (USUAL, scale));
        }
    }

    #[test]
    fn any_window_shows_all_of_the_least_canvas_and_enlarges_by_a_whole_number() {
        for window in
            (0..4000).step_by(37).flat_map(|x| (0..2400).step_by(41).map(move |y| UVec2::new(x, y)))
        {
            let (size, scale) = layout(window);
            assert!(size.cmpge(LEAST).all() && size.cmple(MOST).all() && size % 2 == UVec2::ZERO);
            assert!((LEAST.as_vec2() * scale).cmple(window.as_vec2() + 1.01).all(), "{window}");
            assert!(scale > 0.0 && (scale < 1.0 || scale.fract() == 0.0), "{window}");
        }
    }
}
