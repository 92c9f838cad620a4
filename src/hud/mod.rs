//! The interface: painted anew in each frame on one sheet of pixels that lies over the view.

mod captions;
mod map;
mod menu;
mod sheet;
mod status;

use bevy::prelude::*;

use crate::play::Begun;
use crate::screen::{Frame, Screen};
use crate::view::{Depth, Overlay, View, blank_image};
use captions::Captions;
use sheet::Sheet;

pub(crate) fn plugin(app: &mut App) {
    let playing = || in_state(Screen::Playing);
    app.init_resource::<Sheet>()
        .init_resource::<Captions>()
        .add_observer(|_: On<Begun>, mut captions: ResMut<Captions>| *captions = default())
        .add_systems(Startup, spawn)
        .add_systems(
            Update,
            (
                clear,
                captions::listen,
                (status::paint, map::paint_minimap, captions::paint_prompts, captions::paint)
                    .chain()
                    .run_if(playing()),
                map::paint_full.run_if(in_state(Screen::Map).or_else(in_state(Screen::Travel))),
                menu::paint.run_if(in_state(Screen::Menu)),
                menu::paint_carving.run_if(in_state(Screen::Carving)),
                captions::paint_notice,
                show,
            )
                .chain()
                .in_set(Frame::Paint),
        );
}

#[derive(Component)]
struct Interface;

fn spawn(images: Res<Assets<Image>>, mut commands: Commands) {
    let place = Transform::from_xyz(0.0, 0.0, Depth::Interface.z());
    commands.spawn((Interface, Overlay, Sprite::from_image(images.reserve_handle()), place));
}

fn clear(view: Res<View>, time: Res<Time<Real>>, mut sheet: ResMut<Sheet>) {
    sheet.clear(view.size.as_ivec2(), time.elapsed_secs_wrapped());
}

fn show(
    sheet: Res<Sheet>,
    mut sprite: Single<&mut Sprite, With<Interface>>,
    mut images: ResMut<Assets<Image>>,
) {
    let size = sheet.size.as_uvec2();
    let is_shown =
        |image: &Image| image.size() == size && image.data.as_deref() == Some(sheet.rgba());
    if !images.get(&sprite.image).is_some_and(is_shown) {
        let image = Image { data: Some(sheet.rgba().to_vec()), ..blank_image(size) };
        // Inserting fails only for a handle that has been dropped, and the sprite holds this one.
        images.insert(&sprite.image, image).ok();
        sprite.custom_size = Some(size.as_vec2());
    }
}
