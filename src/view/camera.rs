//! The camera leads the hero a little, stays within the room, and glides between rooms.

use bevy::prelude::*;
use keyhollow_world::{Rect as Tiles, RoomId};

use super::figure::Figure;
use crate::play::space::{self, TILE};
use crate::play::{Begun, Hero, Sight, Spotlight, Stage};
use crate::screen::Frame;
use crate::settings::Settings;

/// The canvas that the art was drawn for: 30 by 17 tiles.
pub(super) const USUAL: UVec2 = UVec2::new(480, 270);
const LEAD: f32 = 2.0 * TILE;
/// The hero may rise or sink this far before the camera follows, so a hop does not rock it.
const SLACK: f32 = 1.5 * TILE;
/// Under the sky the camera looks this much higher, since there is more to see in it than in soil.
const OUTDOORS: f32 = 2.0 * TILE;
/// A subject that moves further than this in one frame has teleported, and the camera cuts.
const CUT: f32 = 12.0 * TILE;

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(View { size: USUAL.as_vec2(), ..default() })
        .add_observer(|_: On<Begun>, mut view: ResMut<View>| view.subject = None)
        .add_systems(Update, follow.in_set(Frame::Aim).after(super::figure::interpolate));
}

/// The camera that draws the world on the canvas.
#[derive(Component)]
pub(super) struct Lens;

/// What the camera shows, in the world's pixels.
#[derive(Resource, Default)]
pub(crate) struct View {
    /// Always on a whole pixel.
    pub centre: Vec2,
    pub size: Vec2,
    /// Points of the window to a pixel of the canvas.
    pub scale: f32,
    /// The room that is being shown.
    pub room: RoomId,
    /// 1 just after a cut, fading to 0.
    pub veil: f32,
    /// How hard the screen shakes, in pixels.
    pub(super) shake: f32,
    subject: Option<Vec2>,
    lead: f32,
    height: f32,
    /// What is left of the way from the last room's view to this one's.
    glide: Vec2,
    steady: Vec2,
}

impl View {
    pub(crate) fn area(&self) -> Rect {
        Rect::from_center_size(self.centre, self.size)
    }

    pub(super) fn tiles(&self) -> Tiles {
        Tiles::spanning(space::tile_at(self.area().min), space::tile_at(self.area().max))
    }

    /// Where a point of the world is on the canvas, counted from its top left.
    pub(crate) fn on_canvas(&self, point: Vec2) -> IVec2 {
        ((point - self.centre) * Vec2::new(1.0, -1.0) + self.size / 2.0).round().as_ivec2()
    }
}

/// The point nearest to `wish` from which a view of `size` stays inside `room`, or is centred on it.
fn confine(wish: Vec2, size: Vec2, room: Rect) -> Vec2 {
    let play = (room.half_size() - size / 2.0).max(Vec2::ZERO);
    wish.clamp(room.center() - play, room.center() + play)
}

fn follow(
    hero: Single<(&Hero, Option<&Figure>)>,
    stage: Res<Stage>,
    spotlight: Res<Spotlight>,
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    mut view: ResMut<View>,
    mut sight: ResMut<Sight>,
    mut lens: Single<&mut Transform, With<Lens>>,
) {
    let (view, (hero, figure), seconds) = (&mut *view, *hero, time.delta_secs().min(0.1));
    let soles = figure.map_or(space::soles(hero.player().body()), Figure::place);
    let door = spotlight.in_view().map(|door| stage.thing(door));
    let subject =
        door.map_or(soles + Vec2::Y * 1.5 * TILE, |door| space::area(door.tiles()).center());
    let room = door.map_or(hero.room(), |door| door.room);
    let cuts = view.subject.replace(subject).is_none_or(|last| last.distance(subject) > CUT);
    let lift = if door.is_none() && stage.world.is_open_to_sky(room) { OUTDOORS } else { 0.0 };

    if cuts {
        (view.height, view.lead, view.glide, view.veil) = (subject.y + lift, 0.0, Vec2::ZERO, 1.0);
    }
    if door.is_none() {
        let (speed, fall) = hero.player().velocity();
        view.lead.smooth_nudge(
            &(LEAD * hero.player().facing() as f32),
            if speed == 0 { 0.8 } else { 2.2 },
            seconds,
        );
        // A long fall looks ahead, so that the landing is seen in time.
        let level = if fall > 300 { subject.y - 5.0 * TILE } else { subject.y + lift };
        let is_loose = !hero.player().is_grounded();
        let wish = if is_loose { view.height.clamp(level - SLACK, level + SLACK) } else { level };
        view.height.smooth_nudge(&wish, if is_loose { 6.0 } else { 4.0 }, seconds);
    }

    let is_chamber = stage.world.layout[room].cells.is_empty();
    // A tile more shows a door whole, and keeps the lowest floor clear of the line of controls.
    let bounds = stage.rooms.bounds(room).grown(if is_chamber || door.is_some() { 4 } else { 1 });
    let wish = Vec2::new(subject.x.round() + view.lead.round(), view.height.round());
    let confined = confine(wish, view.size, space::area(bounds));
    if std::mem::replace(&mut view.room, room) != room && !cuts {
        view.glide = view.steady - confined;
    }
    view.glide.smooth_nudge(&Vec2::ZERO, 9.0, seconds);
    view.steady = (confined + view.glide).round();

    view.veil = (view.veil - seconds * 3.5).max(0.0);
    view.shake = (view.shake - seconds * 16.0).max(0.0);
    let tremor = (Vec2::new(91.0, 73.0) * time.elapsed_secs_wrapped()).map(f32::sin) * view.shake;
    view.centre = view.steady + if settings.screen_shake { tremor.round() } else { Vec2::ZERO };
    lens.translation = view.centre.extend(0.0);
    sight.0 = Some(view.tiles());
}
