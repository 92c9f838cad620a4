//! The camera shows the footholds that a flight may end on: all if they fit, or else the next.
//!
//! In a phrase they are the phrase's own. Elsewhere they are the ends of the drops near the hero.

use std::ops::RangeInclusive;

use keyhollow_motion::Player;
use keyhollow_world::{Area, DeviceKind, Pos, Rect as Tiles};

use super::camera_aim::floor_under;
use crate::play::CurrentWorld;
use crate::play::coordinates::{self, TILE};

/// The footholds within so many columns of the hero count.
const COLUMNS: i32 = 16;
/// So much is shown under the lowest foothold, clear of the line of controls, and over the highest.
const BELOW: f32 = 1.25 * TILE;
const ABOVE: f32 = 2.0 * TILE;
/// So much is shown over the hero's soles, for a jump that is made on the way down.
const HEADROOM: f32 = 3.5 * TILE;
/// A foothold that lies away from the phrase's far end counts as so many times as far off.
const BEHIND: i32 = 4;
/// Within so many tiles of its far end, the phrase is crossed, and the other end becomes the far one.
const ARRIVED: i32 = 1;
/// Outside a phrase, drops and ledges count within so many columns, and rows up and down.
const DROP_COLUMNS: i32 = 9;
const LEDGE_ROWS: i32 = 6;
/// A drop that is steered may end so many rows under the floor straight below, as on a stair.
const STEERED_ROWS: i32 = 2;
/// A jump may rise so many rows out of the top of a phrase.
const OVERSHOOT: i32 = 3;

/// What the camera is to show.
#[derive(Default)]
pub(super) struct Framing {
    /// The tiles that the feet can be in between two flights.
    footholds: Vec<Pos>,
    /// The tiles of the hero's phrase, the end that the hero is heading for, and the other.
    phrase: Option<(Tiles, [Pos; 2])>,
}

impl Framing {
    /// Keeps up with the hero.
    pub(super) fn follow(&mut self, player: &Player, current: &CurrentWorld) {
        let feet = player.body().feet();
        let is_in = |tiles: Tiles| {
            tiles.grown(1).contains(feet) || tiles.contains(feet.offset(0, OVERSHOOT))
        };
        let known = self.phrase.map(|it| it.0).filter(|&tiles| is_in(tiles));
        match current.phrase_at(feet) {
            Some(phrase) if known != Some(phrase.tiles) => *self = Self::of(phrase, feet, current),
            _ if known.is_some() => {}
            _ if player.is_grounded() => *self = Self::around(feet, current),
            _ if self.phrase.is_some() || player.is_on_ladder() || player.is_clinging() => {
                *self = Self::default()
            }
            _ => {}
        }
        if let Some((_, ends)) = &mut self.phrase
            && feet.distance(ends[0]) <= ARRIVED
        {
            ends.reverse();
        }
    }

    /// The heights of the view's middle that show the footholds. Only a phrase holds the view up.
    pub(super) fn heights(&self, feet: Pos, view_height: f32) -> RangeInclusive<f32> {
        let heading = self.phrase.map_or(0, |(_, ends)| (ends[0].y - feet.y).signum());
        let near = self.footholds.iter().filter(|at| (at.x - feet.x).abs() <= COLUMNS);
        let mut near: Vec<_> = near.collect();
        near.sort_by_key(|at| {
            let down = at.y - feet.y;
            down.abs() * if down * heading < 0 { BEHIND } else { 1 }
        });
        let soles = coordinates::floor(feet).y;
        let (mut bottom, mut top) = (soles - BELOW, soles + HEADROOM);
        for level in near.into_iter().map(|&at| coordinates::floor(at).y) {
            let (lower, higher) = (bottom.min(level - BELOW), top.max(level + ABOVE));
            if higher - lower <= view_height {
                (bottom, top) = (lower, higher);
            }
        }
        let least = if self.phrase.is_some() { top - view_height / 2.0 } else { f32::MIN };
        least..=bottom + view_height / 2.0
    }

    /// Where a step off the hero's floor, or a drop through it, ends. And the ledges over it.
    fn around(feet: Pos, current: &CurrentWorld) -> Self {
        let (course, mut footholds) = (&current.course, Vec::new());
        let is_open = |at: &Pos| !current.shown_tiles().tile(*at).blocks();
        for side in [-1, 1] {
            for at in (0..=DROP_COLUMNS).map(|n| feet.offset(n * side, 0)).take_while(is_open) {
                let under = Some(at.offset(0, 1)).filter(is_open);
                let drop = under.and_then(|it| floor_under(it, current));
                let drop = drop.filter(|&it| !course.tile(it).hurts());
                footholds.extend(drop.into_iter().flat_map(|it| [it, it.offset(0, STEERED_ROWS)]));
                let over = (1..=LEDGE_ROWS).map(|n| at.offset(0, -n)).take_while(is_open);
                let beside = over.flat_map(|it| [it, it.offset(side, 0)]);
                footholds.extend(beside.filter(|&it| course.is_footing(it)));
            }
        }
        Self { footholds, phrase: None }
    }

    fn of(phrase: &Area, feet: Pos, current: &CurrentWorld) -> Self {
        let (course, tiles) = (&current.course, phrase.tiles);
        let is_afloat = |at: Pos| {
            course.tile(at).is_swimmable() && !course.tile(at.offset(0, -1)).is_swimmable()
        };
        let is_hold =
            |&at: &Pos| !current.is_hidden(at) && (course.is_footing(at) || is_afloat(at));
        let mut footholds: Vec<_> = tiles.tiles().filter(is_hold).collect();
        for device in course.devices().iter().filter(|it| it.tiles.overlaps(tiles)) {
            use DeviceKind::*;
            match device.device.kind {
                Crumble | Mover | Switch => {
                    footholds.extend(device.tiles.tiles().map(|at| at.offset(0, -1)))
                }
                Spring | Ladder | Ivy | Hook | Refill => footholds.extend(device.tiles.tiles()),
                Updraft | Jet | Saw | Current => {}
            }
        }
        let mut ends = phrase.ends.unwrap_or([feet; 2]);
        ends.sort_by_key(|end| -end.distance(feet));
        Self { footholds, phrase: Some((tiles, ends)) }
    }
}
