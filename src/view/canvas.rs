//! The small canvas that the world is drawn on, and how it is enlarged to fill a window of any size.

use bevy::camera::RenderTarget;
use bevy::camera::visibility::RenderLayers;
use bevy::core_pipeline::tonemapping::Tonemapping;
use bevy::prelude::*;
use bevy::render::render_resource::TextureFormat;

use super::camera::{USUAL_CANVAS, View, WorldCamera};
use crate::play::WIDEST_VIEW;
use crate::play::coordinates::TILE;
use crate::screen::FrameSystems;

/// The smallest canvas that menus fit on.
pub(super) const SMALLEST_CANVAS: UVec2 = UVec2::new(400, 224);
/// A window that would show more than this has bars.
pub(super) const LARGEST_CANVAS: UVec2 =
    UVec2::new(WIDEST_VIEW.width as u32 * TILE as u32, WIDEST_VIEW.height as u32 * TILE as u32);
const WINDOW_LAYER: RenderLayers = RenderLayers::layer(1);

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(ClearColor(Color::BLACK))
        .init_resource::<SidePanelWidth>()
        .add_systems(Startup, spawn)
        .add_systems(
            Update,
            (
                fit_to_window.in_set(FrameSystems::SaveAndLoad),
                follow_camera.in_set(FrameSystems::UpdateVisuals),
            ),
        );
}

/// The logical pixels at the window's right edge that a panel covers. The game is shown in the rest.
#[derive(Resource, Default)]
pub(crate) struct SidePanelWidth(pub f32);

/// The sprite that shows the canvas in the window.
#[derive(Component)]
struct CanvasSprite;

/// A sprite that stays in the middle of the view.
#[derive(Component)]
pub(super) struct FollowsCamera;

fn render_target(size: UVec2) -> Image {
    Image::new_target_texture(size.x, size.y, TextureFormat::Rgba8UnormSrgb, None)
}

fn spawn(mut images: ResMut<Assets<Image>>, mut commands: Commands) {
    let image = images.add(render_target(USUAL_CANVAS));
    let plain = || (Camera2d, Msaa::Off, Tonemapping::None);
    commands.spawn((
        (WorldCamera, Name::new("World camera"), plain()),
        (Camera { order: -1, ..default() }, RenderTarget::from(image.clone())),
    ));
    commands.spawn((CanvasSprite, Name::new("Canvas"), Sprite::from_image(image), WINDOW_LAYER));
    commands.spawn((
        Name::new("Window camera"),
        plain(),
        WINDOW_LAYER,
        IsDefaultUiCamera,
        UiAntiAlias::Off,
    ));
}

/// The canvas for an area of this many real pixels, and how much it is enlarged.
fn canvas_for(area: UVec2) -> (UVec2, f32) {
    let area = area.max(UVec2::ONE).as_vec2();
    let most_scale = (area / SMALLEST_CANVAS.as_vec2()).min_element();
    // Only an area too small for the smallest canvas has to do without a whole number.
    let scale = if most_scale < 1.0 {
        most_scale
    } else {
        (area / USUAL_CANVAS.as_vec2()).min_element().round().clamp(1.0, most_scale.floor())
    };
    // Even sides keep the middle of the view on the corner of a pixel.
    let even_size = (area / scale / 2.0).ceil().as_uvec2() * 2;
    (even_size.clamp(SMALLEST_CANVAS, LARGEST_CANVAS), scale)
}

fn fit_to_window(
    window: Single<&Window>,
    panel: Res<SidePanelWidth>,
    mut camera: Single<&mut RenderTarget, With<WorldCamera>>,
    canvas: Single<(&mut Sprite, &mut Transform), With<CanvasSprite>>,
    mut images: ResMut<Assets<Image>>,
    mut view: ResMut<View>,
) {
    let (mut sprite, mut transform) = canvas.into_inner();
    let density = window.scale_factor();
    let area = window.physical_size().saturating_sub(UVec2::X * (panel.0 * density).ceil() as u32);
    let (size, scale) = canvas_for(area);
    if size.as_vec2() != view.size {
        view.size = size.as_vec2();
        sprite.image = images.add(render_target(size));
        **camera = sprite.image.clone().into();
    }
    // The corner lies on a real pixel, or the enlarged pixels would be uneven.
    let enlarged = view.size * scale;
    let corner = ((area.as_vec2() - enlarged) / 2.0).floor();
    view.in_window = Rect::from_corners(corner / density, (corner + enlarged) / density);
    view.scale = scale / density;

    let from_middle = view.in_window.center() - window.size() / 2.0;
    transform.translation = Vec3::new(from_middle.x, -from_middle.y, 0.0);
    transform.scale = Vec2::splat(view.scale).extend(1.0);
}

fn follow_camera(view: Res<View>, mut followers: Query<&mut Transform, With<FollowsCamera>>) {
    for mut transform in &mut followers {
        transform.translation = view.centre.extend(transform.translation.z);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn common_screens_show_the_usual_canvas() {
        for (scale, window) in [(2.0, [960, 540]), (4.0, [1920, 1080]), (8.0, [3840, 2160])] {
            assert_eq!(canvas_for(window.into()), (USUAL_CANVAS, scale));
        }
    }

    #[test]
    fn any_window_shows_all_of_the_smallest_canvas_and_enlarges_by_a_whole_number() {
        for window in
            (0..4000).step_by(37).flat_map(|x| (0..2400).step_by(41).map(move |y| UVec2::new(x, y)))
        {
            let (size, scale) = canvas_for(window);
            assert!(size.cmpge(SMALLEST_CANVAS).all() && size.cmple(LARGEST_CANVAS).all());
            assert!(size % 2 == UVec2::ZERO);
            let smallest = SMALLEST_CANVAS.as_vec2() * scale;
            assert!(smallest.cmple(window.as_vec2() + 1.01).all(), "{window}");
            assert!(scale > 0.0 && (scale < 1.0 || scale.fract() == 0.0), "{window}");
        }
    }
}
