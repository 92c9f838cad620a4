//! Where the camera wants to look: ahead of the hero, and towards the place where a move will end.

use bevy::prelude::*;
use keyhollow_motion::{Player, TICKS_PER_SECOND};
use keyhollow_world::{DeviceKind, Pos, Rect as Tiles};

use super::camera_framing::Framing;
use crate::play::coordinates::{self, TILE};
use crate::play::{CurrentWorld, EventKind};

/// The camera looks this far above the hero's soles.
pub(super) const EYE_LEVEL: f32 = 1.5 * TILE;
/// It looks this far ahead of the hero, and this far in a glide or a pull.
const LEAD: f32 = 3.0 * TILE;
const FLYING_LEAD: f32 = 4.0 * TILE;
/// The hero may rise or sink this far before the camera follows, so a hop does not rock it.
const VERTICAL_SLACK: f32 = 1.5 * TILE;
/// In a fall it looks to where the hero will be in so many seconds, unless a floor comes first.
const FALL_FORESIGHT: f32 = 0.42;
/// A fall of more than this is a long one.
const LONG_FALL: f32 = 3.0 * TILE;
/// How far it looks down in a glide, and along a ladder, an ivy wall or an updraft.
const GLIDE_LOOK: f32 = 4.5 * TILE;
const CLIMB_LOOK: f32 = 3.0 * TILE;
/// The most that it looks up after a spring or a hook has thrown the hero.
const THROW_LOOK: f32 = 5.0 * TILE;
/// From a brink it looks for a landing within so many columns ahead, and rows up and down.
const BRINK_COLUMNS: i32 = 4;
const LANDING_COLUMNS: i32 = 9;
const LANDING_ROWS: (i32, i32) = (6, 12);
/// It looks down until the landing is this far under the view's middle, but by no more than this.
const LANDING_IN_VIEW: f32 = 5.5 * TILE;
const BRINK_LOOK: f32 = 6.0 * TILE;

/// How briskly it does each thing, for `smooth_nudge`.
const LEAD_RATE_STANDING: f32 = 0.8;
const LEAD_RATE_RUNNING: f32 = 2.2;
const RATE_GROUNDED: f32 = 4.0;
const RATE_AIRBORNE: f32 = 6.0;
const RATE_CLIMBING: f32 = 3.5;
const RATE_FRAMING: f32 = 7.0;
/// In pixels a second. It is half as fast again as a fall, so it gets ahead of one without a lurch.
const FASTEST_DESCENT: f32 = 30.0 * TILE;

/// The point that the camera looks at, and what it remembers of the hero's last moves.
#[derive(Default)]
pub(super) struct Aim {
    /// How far ahead of the hero it looks.
    pub lead: f32,
    /// The y that it looks at.
    pub height: f32,
    /// The y of the soles when they last had a hold.
    take_off: f32,
    /// Whether the hero is on the way up from a spring or a hook.
    is_thrown: bool,
    /// Whether the hero has been on ivy since last landing. Each kick turns the hero round, and the
    /// camera must not swing with that.
    is_on_wall: bool,
    framing: Framing,
}

impl Aim {
    pub(super) fn at(height: f32) -> Self {
        Self { height, take_off: height, ..default() }
    }

    pub(super) const fn note(&mut self, what: EventKind) {
        match what {
            EventKind::Sprung(_) | EventKind::Flung(_) => self.is_thrown = true,
            EventKind::Clung | EventKind::WallJumped => self.is_on_wall = true,
            _ => {}
        }
    }

    /// Eases after a hero who is drawn with the soles at a point, to look `above` them when at rest.
    pub(super) fn ease_after(
        &mut self,
        player: &Player,
        soles: Vec2,
        above: f32,
        view_height: f32,
        current: &CurrentWorld,
        seconds: f32,
    ) {
        let is_flying = player.is_gliding() || player.pulled_to().is_some();
        let has_hold = player.is_grounded() || player.is_on_ladder() || player.is_clinging();
        if has_hold || player.is_swimming(&current.course) {
            self.take_off = soles.y;
        }
        self.is_thrown &= player.velocity().1 < 0;
        self.is_on_wall &= !player.is_grounded() && !is_flying;

        let lead = match () {
            () if self.is_on_wall || player.is_on_ladder() => 0.0,
            () if is_flying => FLYING_LEAD,
            () => LEAD,
        };
        let is_still = player.velocity().0 == 0 && !is_flying;
        let rate = if is_still { LEAD_RATE_STANDING } else { LEAD_RATE_RUNNING };
        self.lead.smooth_nudge(&(lead * player.facing() as f32), rate, seconds);

        let (level, rate) = self.level(player, soles.y, above, current);
        self.framing.follow(player, current);
        let (least, most) = self.framing.heights(player.body().feet(), view_height).into_inner();
        // A throw and a long fall are looked ahead of, whatever they leave behind.
        let most = if self.is_thrown { f32::MAX } else { most };
        let least = if soles.y < self.take_off - LONG_FALL { f32::MIN } else { least };
        let wanted = (level + above).max(least).min(most);
        let rate = if wanted == level + above { rate } else { RATE_FRAMING };
        let lowest = self.height - FASTEST_DESCENT * seconds;
        self.height.smooth_nudge(&wanted, rate, seconds);
        self.height = self.height.max(lowest);
    }

    /// The y of the floor that the view should suit, and how briskly it goes there.
    fn level(&self, player: &Player, soles: f32, above: f32, current: &CurrentWorld) -> (f32, f32) {
        let rise = coordinates::of_velocity(player.velocity()).y * TICKS_PER_SECOND as f32;
        let (feet, now) = (player.body().feet(), self.height - above);
        let floor = floor_under(feet, current).map_or(f32::MIN, |at| coordinates::floor(at).y);
        if player.is_grounded() {
            let landing = landing_ahead(player, current).map(|at| coordinates::floor(at).y);
            let showing = landing.map_or(soles, |it| it + LANDING_IN_VIEW - above);
            (showing.clamp(soles - BRINK_LOOK, soles), RATE_GROUNDED)
        } else if let Some(hook) = player.pulled_to() {
            (coordinates::floor(current.thing(hook).at).y - TILE, RATE_AIRBORNE)
        } else if player.is_on_ladder() && rise == 0.0 {
            (now.clamp(soles - CLIMB_LOOK, soles + CLIMB_LOOK), RATE_CLIMBING)
        } else if player.is_on_ladder() {
            ((soles + CLIMB_LOOK * rise.signum()).max(floor), RATE_CLIMBING)
        } else if player.is_gliding() {
            let look = if rise > 0.0 { CLIMB_LOOK } else { -GLIDE_LOOK };
            ((soles + look).max(floor), RATE_CLIMBING)
        } else if self.is_thrown {
            (now.max(soles + rise_left(player, current).min(THROW_LOOK)), RATE_AIRBORNE)
        } else {
            let near = now.clamp(soles - VERTICAL_SLACK, soles + VERTICAL_SLACK);
            // A leap over a pit most likely ends as high as it began.
            let is_leap = soles > self.take_off - TILE / 2.0;
            let lowest = if is_leap { floor.max(self.take_off) } else { floor };
            let coming = (soles + rise * FALL_FORESIGHT).max(lowest);
            let is_falling = rise < 0.0 && !player.is_clinging();
            (if is_falling { near.min(coming) } else { near.max(now.min(soles)) }, RATE_AIRBORNE)
        }
    }
}

/// About how much higher a player who is on the way up will get, in pixels.
fn rise_left(player: &Player, current: &CurrentWorld) -> f32 {
    let (speed, gravity) = (player.velocity().1, current.world.movement.gravity());
    -coordinates::of_velocity((0, speed * speed / (2 * gravity))).y
}

/// The tile in which a fall straight down ends, if that is near enough to matter.
pub(super) fn floor_under(from: Pos, current: &CurrentWorld) -> Option<Pos> {
    let mut column = (0..=LANDING_ROWS.1).map(|down| from.offset(0, down));
    column.find(|&at| current.course.has_floor(at) || current.course.tile(at).is_swimmable())
}

/// For a player near a brink, where a drop most likely ends, unless there is a level or upward way on.
fn landing_ahead(player: &Player, current: &CurrentWorld) -> Option<Pos> {
    let (feet, course) = (player.body().feet(), &current.course);
    let ahead = |columns: i32| feet.offset(columns * player.facing(), 0);
    let brink = (1..=BRINK_COLUMNS).find(|&it| !course.has_floor(ahead(it)))?;
    if (1..=brink).any(|it| course.tile(ahead(it)).blocks()) {
        return None;
    }
    let open = (brink..=LANDING_COLUMNS).map(ahead).take_while(|&at| !course.tile(at).blocks());
    let last = open.clone().last()?;
    let above = Tiles::spanning(ahead(brink).offset(0, -LANDING_ROWS.0), last);
    let is_seen = |at| current.is_clear_between(coordinates::middle(feet), coordinates::middle(at));
    let leads_down = |kind, tiles: Tiles| kind == DeviceKind::Ladder && tiles.min.y > feet.y;
    let mut devices = course.devices().iter().filter(|it| !leads_down(it.device.kind, it.tiles));
    let has_way_on = above.tiles().any(|at| course.is_footing(at) && is_seen(at))
        || devices.any(|it| it.tiles.overlaps(above.grown(1)));
    // Where there is nothing to land on within reach, it looks down as far as it may.
    let depth = |at: Pos| floor_under(at, current).unwrap_or(at.offset(0, LANDING_ROWS.1));
    let mut landings: Vec<_> = open.map(depth).collect();
    landings.sort_by_key(|at| at.y);
    (!has_way_on).then(|| landings[landings.len() / 2])
}
