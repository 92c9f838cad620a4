//! The part of the world in which enemies act.
//!
//! It follows from the hero's place and the rooms alone, never from the camera, so the rules are
//! the same in a window of any size and in none. It takes in all that the widest window can show.

use bevy::prelude::*;
use keyhollow_world::{Pos, Rect, RoomId, Size};

use super::{CurrentWorld, DoorReveal, Hero};

/// The most tiles that a window shows. A larger one has bars.
pub(crate) const WIDEST_VIEW: Size = Size::new(42, 24);
/// How far the camera can be from the hero: to the side, and up or down.
const CAMERA_ALLOWANCE: Size = Size::new(3, 6);
/// Enemies this near the hero act even in another room: to the side, and up or down.
const NEAR_HERO: Size = Size::new(17, 10);

/// The blocks of tiles in which enemies act. They may overlap.
#[derive(Resource, Default, PartialEq)]
pub(super) struct ActiveArea([Option<Rect>; 3]);

impl ActiveArea {
    pub(super) fn blocks(&self) -> impl Iterator<Item = Rect> {
        self.0.into_iter().flatten()
    }

    pub(super) fn contains(&self, at: Pos) -> bool {
        self.blocks().any(|block| block.contains(at))
    }
}

pub(super) fn update(
    hero: Single<&Hero>,
    current: Res<CurrentWorld>,
    reveal: Res<DoorReveal>,
    mut area: ResMut<ActiveArea>,
) {
    let feet = hero.player().body().feet();
    let revealed_door = reveal.door().map(|door| current.thing(door));
    area.set_if_neq(ActiveArea([
        Some(around(feet, NEAR_HERO)),
        Some(widest_view_of(feet, hero.room(), &current)),
        revealed_door.map(|door| widest_view_of(door.at, door.room, &current)),
    ]));
}

fn around(centre: Pos, reach: Size) -> Rect {
    Rect::spanning(
        centre.offset(-reach.width, -reach.height),
        centre.offset(reach.width, reach.height),
    )
}

/// All that a camera on a tile can show. Near a room's wall the camera stops, and so shows more of
/// the other side.
fn widest_view_of(at: Pos, room: RoomId, current: &CurrentWorld) -> Rect {
    let bounds = current.camera_bounds(room);
    let half = Size::new(WIDEST_VIEW.width / 2, WIDEST_VIEW.height / 2);
    let middle = bounds.centre();
    let slack_x = (bounds.size().width / 2 - half.width).max(0);
    let slack_y = (bounds.size().height / 2 - half.height).max(0);
    let centre = Pos::new(
        at.x.clamp(middle.x - slack_x, middle.x + slack_x),
        at.y.clamp(middle.y - slack_y, middle.y + slack_y),
    );
    around(
        centre,
        Size::new(half.width + CAMERA_ALLOWANCE.width, half.height + CAMERA_ALLOWANCE.height),
    )
}
