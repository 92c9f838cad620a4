//! The camera follows its aim, stays within the room but for its exits, and glides between rooms.

use bevy::prelude::*;
use keyhollow_world::{Rect as Tiles, RoomId};

use super::animation::AnimatedSprite;
use super::camera_aim::{Aim, EYE_LEVEL};
use super::camera_exits::Exits;
use super::miss::{self, Miss};
use crate::play::coordinates::{self, TILE};
use crate::play::{CurrentWorld, DoorReveal, GameEvent, Hero, RunStarted};
use crate::screen::{FrameSystems, frame_seconds};
use crate::settings::Settings;

/// The canvas that the art was drawn for: 30 by 17 tiles.
pub(crate) const USUAL_CANVAS: UVec2 = UVec2::new(480, 270);

/// Under the sky the camera looks this much higher, since there is more to see in it than in soil.
const OUTDOOR_LIFT: f32 = 2.0 * TILE;
/// There it may also show this much sky over the top of the world, for a hero on a roof.
const SKY_ABOVE: f32 = 5.0 * TILE;
/// A target that moves further than this in one frame has teleported, and the camera cuts.
const CUT_DISTANCE: f32 = 12.0 * TILE;
/// So many tiles are shown round a room whose door a lever opens.
const REVEAL_MARGIN: i32 = 4;
/// This much round the hero's soles is always in view, whatever else the camera is doing: the hero's
/// picture when it is stretched by a jump, and room for a shake.
const KEPT_IN_VIEW: Rect = Rect { min: Vec2::new(-18.0, -10.0), max: Vec2::new(18.0, 38.0) };

/// How briskly it goes from one room's view to the next, for `smooth_nudge`.
const GLIDE_RATE: f32 = 9.0;
/// It eases so many times as fast while the hero flies back from a miss, to be there in time.
const HASTE_AFTER_MISS: f32 = 2.0;

/// How much of the fade and of the shake wears off in a second.
const FADE_DECAY: f32 = 3.5;
const SHAKE_DECAY: f32 = 16.0;
/// Radians a second. They differ, so that a shake follows no straight line.
const SHAKE_FREQUENCIES: Vec2 = Vec2::new(91.0, 73.0);

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(View { size: USUAL_CANVAS.as_vec2(), ..default() })
        .init_resource::<Tracking>()
        .add_plugins(miss::plugin)
        .add_observer(|_: On<RunStarted>, mut tracking: ResMut<Tracking>| tracking.target = None)
        .add_systems(
            Update,
            (follow, place_camera).chain().in_set(FrameSystems::MoveCamera).after(miss::fly),
        );
}

/// The camera that draws the world on the canvas.
#[derive(Component)]
pub(super) struct WorldCamera;

/// What the camera shows, in the world's pixels, and where the window shows that.
#[derive(Resource, Default)]
pub(crate) struct View {
    /// Always on a whole pixel.
    pub centre: Vec2,
    pub size: Vec2,
    /// Logical pixels of the window to a pixel of the canvas.
    pub scale: f32,
    /// The canvas in the window's logical pixels, from its top left.
    pub in_window: Rect,
    /// The room that is being shown.
    pub room: RoomId,
    /// How black the view is: 1 just after a cut, and then fading to 0.
    pub fade: f32,
    /// How hard the screen shakes, in pixels.
    pub(super) shake: f32,
}

impl View {
    pub(crate) fn area(&self) -> Rect {
        Rect::from_center_size(self.centre, self.size)
    }

    pub(super) fn tiles(&self) -> Tiles {
        let area = self.area();
        Tiles::spanning(coordinates::tile_at(area.min), coordinates::tile_at(area.max))
    }

    /// The pixel of the canvas at a point of the world, counted from the canvas's top left.
    pub(crate) fn on_canvas(&self, point: Vec2) -> Vec2 {
        ((point - self.centre) * Vec2::new(1.0, -1.0) + self.size / 2.0).round()
    }

    /// Whether the camera has only just cut here, so that what would ease in can be there at once.
    pub(super) fn has_just_cut(&self) -> bool {
        self.fade > 0.5
    }
}

/// What the camera remembers from one frame to the next.
#[derive(Resource, Default)]
struct Tracking {
    /// The hero or the door that it was on.
    target: Option<Vec2>,
    aim: Aim,
    exits: Exits,
    /// What is left of the way from the last room's view to this one's.
    glide: Vec2,
    /// The view's centre without the shake.
    centre: Vec2,
}

/// The centre nearest to `wanted` of a view that stays inside `room`, or is centred on it. It may
/// go `beyond` that by so much to the left and down, and to the right and up.
fn keep_within(room: Rect, beyond: [Vec2; 2], wanted: Vec2, view_size: Vec2) -> Vec2 {
    let slack = (room.half_size() - view_size / 2.0).max(Vec2::ZERO);
    wanted.clamp(room.center() - slack - beyond[0], room.center() + slack + beyond[1])
}

/// The centre nearest to `wanted` of a view that shows all of the hero.
fn keep_showing(soles: Vec2, wanted: Vec2, view_size: Vec2) -> Vec2 {
    let half = view_size / 2.0;
    wanted.clamp(soles + KEPT_IN_VIEW.max - half, soles + KEPT_IN_VIEW.min + half)
}

fn follow(
    hero: Single<(&Hero, Option<&AnimatedSprite>)>,
    current: Res<CurrentWorld>,
    reveal: Res<DoorReveal>,
    miss: Res<Miss>,
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    mut events: MessageReader<GameEvent>,
    mut view: ResMut<View>,
    mut tracking: ResMut<Tracking>,
) {
    let ((hero, sprite), seconds) = (*hero, frame_seconds(&time));
    let drawn = miss.soles().or(sprite.map(AnimatedSprite::place));
    let soles = drawn.unwrap_or(coordinates::soles(hero.player().body()));
    let door = reveal.in_view().map(|door| current.thing(door));
    let room = door.map_or(hero.room(), |door| door.room);
    let (target, bounds) = match door {
        Some(door) => (
            coordinates::area(door.tiles()).center(),
            current.rooms.bounds(room).grown(REVEAL_MARGIN),
        ),
        None => (soles + Vec2::Y * EYE_LEVEL, current.camera_bounds(room)),
    };
    let is_outdoors = door.is_none() && current.world.is_open_to_sky(room);
    let lift = if is_outdoors { OUTDOOR_LIFT } else { 0.0 };

    let cuts = tracking.target.is_none_or(|last| last.distance(target) > CUT_DISTANCE);
    if cuts {
        *tracking = Tracking { aim: Aim::at(target.y + lift), ..default() };
        view.fade = 1.0;
    }
    tracking.target = Some(target);
    events.read().for_each(|event| tracking.aim.note(event.what));
    let mut beyond = [Vec2::ZERO; 2];
    if door.is_none() {
        let (goal, haste) = miss.destination().map_or((soles, 1.0), |it| (it, HASTE_AFTER_MISS));
        let (player, above) = (hero.player(), EYE_LEVEL + lift);
        tracking.aim.ease_after(player, goal, above, view.size.y, &current, seconds * haste);
        beyond = tracking.exits.ease_after(soles, room, &current, seconds);
        beyond[1].y = beyond[1].y.max(if is_outdoors { SKY_ABOVE } else { 0.0 });
    }

    let wanted =
        Vec2::new(target.x.round() + tracking.aim.lead.round(), tracking.aim.height.round());
    let in_room = keep_within(coordinates::area(bounds), beyond, wanted, view.size);
    if view.room != room && !cuts {
        tracking.glide = tracking.centre - in_room;
    }
    view.room = room;
    tracking.glide.smooth_nudge(&Vec2::ZERO, GLIDE_RATE, seconds);
    let gliding = in_room + tracking.glide;
    tracking.centre =
        if door.is_none() { keep_showing(soles, gliding, view.size) } else { gliding }.round();

    view.fade = (view.fade - seconds * FADE_DECAY).max(0.0);
    view.shake = (view.shake - seconds * SHAKE_DECAY).max(0.0);
    let shake = (SHAKE_FREQUENCIES * time.elapsed_secs_wrapped()).map(f32::sin) * view.shake;
    view.centre = tracking.centre + if settings.screen_shake { shake.round() } else { Vec2::ZERO };
}

fn place_camera(view: Res<View>, mut camera: Single<&mut Transform, With<WorldCamera>>) {
    camera.translation = view.centre.extend(0.0);
}
