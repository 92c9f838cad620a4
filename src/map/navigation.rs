//! Opening the maps, panning and zooming the full one, and choosing a waystone to travel to.

use std::ops::RangeInclusive;

use bevy::prelude::*;
use keyhollow_world::{Pos, RoomId};

use crate::controls::{Controls, MouseAction};
use crate::menu::MenuSound;
use crate::play::{
    CurrentWorld, EventKind, GameEvent, Hero, Intent, MenuOrder, Progress, RunStarted,
};
use crate::screen::{FrameSystems, Screen};
use crate::settings::{Action, Settings};

/// Tiles to a pixel, from the closest view.
const ZOOMS: [f32; 7] = [0.5, 1.0, 1.5, 2.0, 4.0, 8.0, 16.0];
/// The map opens at the first of these zooms that shows all that is explored in `OPENING_PIXELS`.
const OPENING_ZOOMS: RangeInclusive<usize> = 1..=3;
const OPENING_PIXELS: Vec2 = Vec2::new(450.0, 200.0);
/// Pixels a second.
const PAN_SPEED: f32 = 220.0;
/// How briskly the map moves to a chosen waystone, for `smooth_nudge`.
const GLIDE_RATE: f32 = 10.0;

pub(super) fn plugin(app: &mut App) {
    // The waystones of the last world mean nothing in the next.
    app.add_observer(|_: On<RunStarted>, mut map_view: ResMut<MapView>| map_view.waystones.clear());
    app.init_resource::<MapView>().add_systems(
        Update,
        (
            open.run_if(in_state(Screen::Playing)),
            pan_and_zoom.run_if(in_state(Screen::Map)),
            choose_waystone.run_if(in_state(Screen::Travel)),
        )
            .in_set(FrameSystems::HandleInput),
    );
}

/// Where the full map looks.
#[derive(Resource, Default)]
pub(crate) struct MapView {
    /// In tiles, with y down.
    pub centre: Vec2,
    zoom: usize,
    /// Until it is, zooming in closes on the hero.
    is_panned: bool,
    /// The other waystones, from west to east. The first is the chosen one.
    waystones: Vec<usize>,
}

impl MapView {
    pub(crate) const fn tiles_per_pixel(&self) -> f32 {
        ZOOMS[self.zoom]
    }

    pub(crate) fn chosen_waystone(&self) -> Option<usize> {
        self.waystones.first().copied()
    }

    /// Zooms out by some steps, or in if they are negative.
    fn zoom_out(&mut self, steps: i32, hero_at: Pos) {
        self.zoom = self.zoom.saturating_add_signed(steps as isize).min(ZOOMS.len() - 1);
        if steps < 0 && !self.is_panned {
            self.centre = point(hero_at);
        }
    }
}

fn point(at: Pos) -> Vec2 {
    IVec2::new(at.x, at.y).as_vec2()
}

fn open(
    hero: Single<&Hero>,
    controls: Res<Controls>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    mut events: MessageReader<GameEvent>,
    mut settings: ResMut<Settings>,
    mut map_view: ResMut<MapView>,
    mut screen: ResMut<NextState<Screen>>,
    mut sounds: MessageWriter<MenuSound>,
) {
    if controls.pressed(Action::Minimap) {
        settings.minimap ^= true;
        sounds.write(MenuSound::Moved);
    }
    let travels = events.read().filter(|event| event.what == EventKind::StopUsed).count() > 0;
    if !travels && !controls.pressed(Action::Map) {
        return;
    }
    let feet = hero.player().body().feet();
    let mut waystones: Vec<_> = (progress.destinations(&current.world))
        .filter(|&waystone| travels && current.thing(waystone).at.distance(feet) > 1)
        .collect();
    waystones.sort_by_key(|&waystone| current.thing(waystone).at);
    let rooms = progress.rooms.iter().map(|&room| current.rooms.bounds(RoomId::new(room)));
    let explored = rooms.fold(Rect::EMPTY, |all, room| {
        all.union(Rect::from_corners(point(room.min), point(room.max)))
    });
    let fits = |&zoom: &usize| explored.size().cmple(OPENING_PIXELS * ZOOMS[zoom]).all();
    *map_view = match OPENING_ZOOMS.into_iter().find(fits) {
        Some(zoom) => MapView { centre: explored.center(), zoom, waystones, is_panned: false },
        None => {
            MapView { centre: point(feet), zoom: *OPENING_ZOOMS.end(), waystones, is_panned: false }
        }
    };
    screen.set(if travels { Screen::Travel } else { Screen::Map });
    sounds.write(MenuSound::Chose);
}

fn pan_and_zoom(
    hero: Single<&Hero>,
    controls: Res<Controls>,
    current: Res<CurrentWorld>,
    time: Res<Time<Real>>,
    mut map_view: ResMut<MapView>,
    mut screen: ResMut<NextState<Screen>>,
    mut sounds: MessageWriter<MenuSound>,
) {
    let input = &controls.menu;
    let mut pan = input.held_direction.as_vec2() * PAN_SPEED * time.delta_secs();
    let mut zoom_steps = i32::from(controls.pressed(Action::Shoot)) - i32::from(input.confirms);
    for action in &input.mouse {
        match *action {
            MouseAction::Drag(pixels) => pan -= pixels,
            MouseAction::Wheel(steps) => zoom_steps += steps,
            _ => {}
        }
    }
    let corner = point(current.world.tiles.bounds().max);
    map_view.centre =
        (map_view.centre + pan * map_view.tiles_per_pixel()).clamp(Vec2::ZERO, corner);
    map_view.is_panned |= pan != Vec2::ZERO;

    if input.goes_back() || controls.pressed(Action::Map) {
        screen.set(Screen::Playing);
        sounds.write(MenuSound::Moved);
    } else if zoom_steps != 0 {
        map_view.zoom_out(zoom_steps, hero.player().body().feet());
        sounds.write(MenuSound::Moved);
    }
}

fn choose_waystone(
    controls: Res<Controls>,
    current: Res<CurrentWorld>,
    time: Res<Time<Real>>,
    mut map_view: ResMut<MapView>,
    mut intent: ResMut<Intent>,
    mut screen: ResMut<NextState<Screen>>,
    mut sounds: MessageWriter<MenuSound>,
) {
    let (input, chosen) = (&controls.menu, map_view.chosen_waystone());
    let mut destination = chosen.filter(|_| input.confirms);
    let mut step = input.step.x;
    for action in &input.mouse {
        match *action {
            MouseAction::ClickWaystone(waystone) => destination = Some(waystone),
            MouseAction::Wheel(steps) => step += steps,
            _ => {}
        }
    }
    if destination.is_some() || input.confirms || input.goes_back() || controls.pressed(Action::Map)
    {
        intent.order = destination.map(MenuOrder::TravelTo);
        screen.set(Screen::Playing);
    }
    let Some(chosen) = chosen else { return };
    map_view.centre.smooth_nudge(&point(current.thing(chosen).at), GLIDE_RATE, time.delta_secs());
    match step {
        0 => return,
        1.. => map_view.waystones.rotate_left(1),
        _ => map_view.waystones.rotate_right(1),
    }
    sounds.write(MenuSound::Moved);
}
