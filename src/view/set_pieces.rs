//! The large pictures behind set pieces. Each is painted in the background as the view comes near.

use std::f32::consts::TAU;

use bevy::prelude::*;
use bevy::sprite::Anchor;
use bevy::tasks::futures::check_ready;
use bevy::tasks::{AsyncComputeTaskPool, Task};
use keyhollow_assets::art::{self, SetPiecePicture};
use keyhollow_world::{AreaKind, Rect as Tiles};

use super::darkness::Light;
use super::{Depth, View, sprite_cache, to_image};
use crate::play::{CurrentWorld, RoomEntities, RunStarted, coordinates};
use crate::screen::FrameSystems;

/// A picture is painted once it is within so many tiles of the view.
const PAINTING_MARGIN: i32 = 40;
/// The rim of a wheel, or the tip of a sail, goes so many pixels a second.
const RIM_SPEED: f32 = 26.0;
/// It lights up the dark for this share of its longer side.
const LIGHT_SHARE: f32 = 0.9;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(spawn).add_systems(Update, (paint, turn).in_set(FrameSystems::UpdateVisuals));
}

/// The place of a picture that is not there yet.
#[derive(Component)]
#[require(Visibility)]
struct Unpainted {
    name: String,
    tiles: Tiles,
    task: Option<Task<Option<SetPiecePicture>>>,
}

/// A wheel or sails, which turn clockwise by so many radians a second.
#[derive(Component)]
struct Turning(f32);

fn spawn(
    _: On<RunStarted>,
    current: Res<CurrentWorld>,
    rooms: Res<RoomEntities>,
    mut commands: Commands,
) {
    for room in current.world.designs.iter().map(|design| design.room) {
        for area in current.areas(room, AreaKind::Landmark) {
            let place = coordinates::area(area.tiles);
            commands.spawn((
                (Name::new(format!("Set piece {}", area.name)), ChildOf(rooms[room])),
                Unpainted { name: area.name.clone(), tiles: area.tiles, task: None },
                Transform::from_xyz(place.center().x, place.min.y, Depth::SetPiece.z()),
            ));
        }
    }
}

fn paint(
    view: Res<View>,
    mut places: Query<(Entity, &mut Unpainted)>,
    mut images: ResMut<Assets<Image>>,
    mut commands: Commands,
) {
    let near = view.tiles().grown(PAINTING_MARGIN);
    for (entity, place) in places.iter_mut().filter(|it| it.1.tiles.overlaps(near)) {
        let Unpainted { name, tiles, task } = place.into_inner();
        let task = task.get_or_insert_with(|| {
            let (name, size) = (name.clone(), tiles.size());
            AsyncComputeTaskPool::get().spawn(async move { art::set_piece(&name, size) })
        });
        let Some(painted) = check_ready(task) else { continue };
        let mut entity = commands.entity(entity);
        entity.remove::<Unpainted>();
        let Some(SetPiecePicture { still, turning, .. }) = painted else { continue };
        let size = sprite_cache::size_of(&still);
        entity.insert((Sprite::from_image(images.add(to_image(still))), Anchor::BOTTOM_CENTER));
        let light = Light(size.max_element() * LIGHT_SHARE);
        entity.with_child((light, Transform::from_xyz(0.0, size.y / 2.0, 0.0)));
        if let Some((part, (x, y))) = turning {
            entity.with_child((
                Turning(2.0 * RIM_SPEED / part.width() as f32),
                Sprite::from_image(images.add(to_image(part))),
                Transform::from_xyz(x as f32 - size.x / 2.0, size.y - y as f32, 1.0),
            ));
        }
    }
}

fn turn(time: Res<Time>, mut parts: Query<(&Turning, &mut Transform)>) {
    for (&Turning(rate), mut transform) in &mut parts {
        let angle = (time.elapsed_secs_f64() * f64::from(rate)) % f64::from(TAU);
        transform.rotation = Quat::from_rotation_z(-angle as f32);
    }
}
