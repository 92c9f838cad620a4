//! Opening the maps, panning and zooming the full one, and choosing a stop to travel to.

use std::ops::RangeInclusive;

use bevy::prelude::*;
use keyhollow_world::{Pos, RoomId};

use crate::controls::Controls;
use crate::menu::Click;
use crate::play::{Begun, Cue, Happening, Hero, Intent, Order, Progress, Stage};
use crate::screen::{Frame, Screen};
use crate::settings::{Action, Settings};

/// Tiles to a pixel, from the closest view.
const ZOOMS: [f32; 7] = [0.5, 1.0, 1.5, 2.0, 4.0, 8.0, 16.0];
/// The map opens at the first of these zooms that shows all that is explored in `OPENING_PIXELS`.
const OPENING_ZOOMS: RangeInclusive<usize> = 1..=3;
const OPENING_PIXELS: Vec2 = Vec2::new(450.0, 200.0);
/// Pixels a second.
const PAN_SPEED: f32 = 220.0;

pub(super) fn plugin(app: &mut App) {
    // The stops of the last world mean nothing in the next.
    app.add_observer(|_: On<Begun>, mut browser: ResMut<Browser>| browser.stops.clear());
    app.init_resource::<Browser>().add_systems(
        Update,
        (
            open.run_if(in_state(Screen::Playing)),
            browse.run_if(in_state(Screen::Map)),
            choose_stop.run_if(in_state(Screen::Travel)),
        )
            .in_set(Frame::Answer),
    );
}

/// Where the full map looks.
#[derive(Resource, Default)]
pub(crate) struct Browser {
    /// In tiles, with y down.
    pub centre: Vec2,
    zoom: usize,
    /// Until it is, zooming in closes on the hero.
    is_panned: bool,
    /// The other stops, from west to east. The first is the chosen one.
    stops: Vec<usize>,
}

impl Browser {
    pub(crate) const fn tiles_per_pixel(&self) -> f32 {
        ZOOMS[self.zoom]
    }

    pub(crate) fn stop(&self) -> Option<usize> {
        self.stops.first().copied()
    }
}

fn point(at: Pos) -> Vec2 {
    IVec2::new(at.x, at.y).as_vec2()
}

fn open(
    hero: Single<&Hero>,
    controls: Res<Controls>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    mut cues: MessageReader<Cue>,
    mut settings: ResMut<Settings>,
    mut browser: ResMut<Browser>,
    mut screen: ResMut<NextState<Screen>>,
    mut clicks: MessageWriter<Click>,
) {
    if controls.pressed(Action::Minimap) {
        settings.minimap ^= true;
        clicks.write(Click::Moved);
    }
    let travels = cues.read().filter(|cue| cue.what == Happening::StopUsed).count() > 0;
    if !travels && !controls.pressed(Action::Map) {
        return;
    }
    let feet = hero.player().body().feet();
    let mut stops: Vec<_> = (progress.destinations(&stage.world))
        .filter(|&stop| travels && stage.thing(stop).at.distance(feet) > 1)
        .collect();
    stops.sort_by_key(|&stop| stage.thing(stop).at);
    let rooms = progress.rooms.iter().map(|&room| stage.rooms.bounds(RoomId::new(room)));
    let explored = rooms.fold(Rect::EMPTY, |all, room| {
        all.union(Rect::from_corners(point(room.min), point(room.max)))
    });
    let fits = |&zoom: &usize| explored.size().cmple(OPENING_PIXELS * ZOOMS[zoom]).all();
    *browser = match OPENING_ZOOMS.into_iter().find(fits) {
        Some(zoom) => Browser { centre: explored.center(), zoom, stops, is_panned: false },
        None => {
            Browser { centre: point(feet), zoom: *OPENING_ZOOMS.end(), stops, is_panned: false }
        }
    };
    screen.set(if travels { Screen::Travel } else { Screen::Map });
    clicks.write(Click::Chose);
}

fn browse(
    hero: Single<&Hero>,
    controls: Res<Controls>,
    stage: Res<Stage>,
    time: Res<Time<Real>>,
    mut browser: ResMut<Browser>,
    mut screen: ResMut<NextState<Screen>>,
    mut clicks: MessageWriter<Click>,
) {
    let corner = point(stage.world.tiles.bounds().max);
    let pan = controls.lean.as_vec2() * PAN_SPEED * browser.tiles_per_pixel() * time.delta_secs();
    browser.centre = (browser.centre + pan).clamp(Vec2::ZERO, corner);
    browser.is_panned |= controls.lean != IVec2::ZERO;
    if controls.cancels || controls.pauses || controls.pressed(Action::Map) {
        screen.set(Screen::Playing);
    } else if controls.confirms {
        browser.zoom = browser.zoom.saturating_sub(1);
        if !browser.is_panned {
            browser.centre = point(hero.player().body().feet());
        }
    } else if controls.pressed(Action::Shoot) {
        browser.zoom = (browser.zoom + 1).min(ZOOMS.len() - 1);
    } else {
        return;
    }
    clicks.write(Click::Moved);
}

fn choose_stop(
    controls: Res<Controls>,
    stage: Res<Stage>,
    time: Res<Time<Real>>,
    mut browser: ResMut<Browser>,
    mut intent: ResMut<Intent>,
    mut screen: ResMut<NextState<Screen>>,
    mut clicks: MessageWriter<Click>,
) {
    if controls.cancels || controls.pauses || controls.confirms || controls.pressed(Action::Map) {
        intent.order = browser.stop().filter(|_| controls.confirms).map(Order::TravelTo);
        screen.set(Screen::Playing);
    }
    let Some(stop) = browser.stop() else { return };
    browser.centre.smooth_nudge(&point(stage.thing(stop).at), 10.0, time.delta_secs());
    match controls.step.x {
        0 => return,
        1.. => browser.stops.rotate_left(1),
        _ => browser.stops.rotate_right(1),
    }
    clicks.write(Click::Moved);
}
