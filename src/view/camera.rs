//! The camera leads the hero a little, stays within the room, and glides between rooms.

use bevy::prelude::*;
use keyhollow_world::{Rect as Tiles, RoomId};

use super::animation::{self, AnimatedSprite};
use crate::play::coordinates::{self, TILE};
use crate::play::{CurrentWorld, DoorReveal, Hero, RunStarted};
use crate::screen::{FrameSystems, frame_seconds};
use crate::settings::Settings;

/// The canvas that the art was drawn for: 30 by 17 tiles.
pub(crate) const USUAL_CANVAS: UVec2 = UVec2::new(480, 270);

/// The camera looks this far ahead of the hero, and this far above the hero's soles.
const LEAD: f32 = 2.0 * TILE;
const EYE_LEVEL: f32 = 1.5 * TILE;
/// The hero may rise or sink this far before the camera follows, so a hop does not rock it.
const VERTICAL_SLACK: f32 = 1.5 * TILE;
/// Under the sky the camera looks this much higher, since there is more to see in it than in soil.
const OUTDOOR_LIFT: f32 = 2.0 * TILE;
/// In a fall this fast, in the movement's units a tick, it looks this far down to the landing.
const LONG_FALL_SPEED: i32 = 300;
const LOOK_DOWN: f32 = 5.0 * TILE;
/// A target that moves further than this in one frame has teleported, and the camera cuts.
const CUT_DISTANCE: f32 = 12.0 * TILE;
/// So many tiles are shown round a room whose door a lever opens.
const REVEAL_MARGIN: i32 = 4;
/// This much round the hero's soles is always in view, whatever else the camera is doing: the hero's
/// picture when it is stretched by a jump, and room for a shake.
const KEPT_IN_VIEW: Rect = Rect { min: Vec2::new(-18.0, -10.0), max: Vec2::new(18.0, 38.0) };

/// How briskly the camera does each thing, for `smooth_nudge`.
const LEAD_RATE_STANDING: f32 = 0.8;
const LEAD_RATE_RUNNING: f32 = 2.2;
const RISE_RATE_GROUNDED: f32 = 4.0;
const RISE_RATE_AIRBORNE: f32 = 6.0;
const GLIDE_RATE: f32 = 9.0;

/// How much of the fade and of the shake wears off in a second.
const FADE_DECAY: f32 = 3.5;
const SHAKE_DECAY: f32 = 16.0;
/// Radians a second. They differ, so that a shake follows no straight line.
const SHAKE_FREQUENCIES: Vec2 = Vec2::new(91.0, 73.0);

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(View { size: USUAL_CANVAS.as_vec2(), ..default() })
        .init_resource::<Tracking>()
        .add_observer(|_: On<RunStarted>, mut tracking: ResMut<Tracking>| tracking.target = None)
        .add_systems(
            Update,
            (follow, place_camera)
                .chain()
                .in_set(FrameSystems::MoveCamera)
                .after(animation::interpolate),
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
    /// How far ahead of the target it looks.
    lead: f32,
    /// The y that it looks at.
    height: f32,
    /// What is left of the way from the last room's view to this one's.
    glide: Vec2,
    /// The view's centre without the shake.
    centre: Vec2,
}

impl Tracking {
    fn ease_after(&mut self, hero: &Hero, target: Vec2, lift: f32, seconds: f32) {
        let player = hero.player();
        let (speed, fall) = player.velocity();
        let rate = if speed == 0 { LEAD_RATE_STANDING } else { LEAD_RATE_RUNNING };
        self.lead.smooth_nudge(&(LEAD * player.facing() as f32), rate, seconds);

        let level = if fall > LONG_FALL_SPEED { target.y - LOOK_DOWN } else { target.y + lift };
        if player.is_grounded() {
            self.height.smooth_nudge(&level, RISE_RATE_GROUNDED, seconds);
        } else {
            let near_level = self.height.clamp(level - VERTICAL_SLACK, level + VERTICAL_SLACK);
            self.height.smooth_nudge(&near_level, RISE_RATE_AIRBORNE, seconds);
        }
    }
}

/// The centre nearest to `wanted` of a view that stays inside `room`, or is centred on it.
fn keep_within(room: Rect, wanted: Vec2, view_size: Vec2) -> Vec2 {
    let slack = (room.half_size() - view_size / 2.0).max(Vec2::ZERO);
    wanted.clamp(room.center() - slack, room.center() + slack)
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
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    mut view: ResMut<View>,
    mut tracking: ResMut<Tracking>,
) {
    let ((hero, sprite), seconds) = (*hero, frame_seconds(&time));
    let soles = sprite.map_or(coordinates::soles(hero.player().body()), AnimatedSprite::place);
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
        *tracking = Tracking { height: target.y + lift, ..default() };
        view.fade = 1.0;
    }
    tracking.target = Some(target);
    if door.is_none() {
        tracking.ease_after(hero, target, lift, seconds);
    }

    let wanted = Vec2::new(target.x.round() + tracking.lead.round(), tracking.height.round());
    let in_room = keep_within(coordinates::area(bounds), wanted, view.size);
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

#[cfg(test)]
mod tests {
    use keyhollow_generator::{Config, generate};
    use keyhollow_motion::TICKS_PER_SECOND;
    use keyhollow_world::Seed;

    use super::*;
    use crate::Game;
    use crate::play::{Enemy, Progress};
    use crate::view::canvas::{LARGEST_CANVAS, SMALLEST_CANVAS};

    /// Lets autoplay run for two minutes under a camera, and looks at each frame.
    fn watch(seed: &str, canvas: UVec2, mut look: impl FnMut(&mut World)) {
        let world = generate(&Config::default(), &Seed::new(seed)).unwrap();
        let mut app = Game::new(world).with_autoplay().headless_with(plugin);
        app.world_mut().resource_mut::<View>().size = canvas.as_vec2();
        for _ in 0..120 * TICKS_PER_SECOND {
            app.update();
            look(app.world_mut());
        }
    }

    #[test]
    fn all_of_the_hero_is_in_view_in_every_frame() {
        for canvas in [SMALLEST_CANVAS, USUAL_CANVAS] {
            watch("moss", canvas, |ecs| {
                let hero = ecs.query::<&Hero>().single(ecs).unwrap();
                let body =
                    Rect::from_center_size(hero.middle(), coordinates::size(hero.player().body()));
                let area = ecs.resource::<View>().area();
                let is_on_door = ecs.resource::<DoorReveal>().in_view().is_some();
                let seconds = ecs.resource::<Progress>().seconds();
                assert!(is_on_door || area.union(body) == area, "{canvas}, at {seconds} s");
            });
        }
    }

    #[test]
    fn enemies_do_the_same_in_a_window_of_any_size() {
        let [small, large] = [SMALLEST_CANVAS, LARGEST_CANVAS].map(|canvas| {
            let mut places = Vec::new();
            watch("moss", canvas, |ecs| {
                let mut enemies = ecs.query_filtered::<&Transform, With<Enemy>>();
                places.push(enemies.iter(ecs).map(|it| it.translation).collect::<Vec<_>>());
            });
            places
        });
        assert!(small.iter().any(|enemies| enemies.len() > 3) && small == large);
    }
}
