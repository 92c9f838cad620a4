//! Perches: places that are no run, and where a device may still keep the player for good.
//!
//! A spring at the bottom of a shaft is one, and so is the water in a strong current. From each,
//! buttons that take no timing must lead to a run, or to a hazard that sends the player back.

use keyhollow_motion::{Input, Player, TICKS_PER_SECOND};
use keyhollow_world::{KeySet, Pos, RoomId};

use super::trial::Trial;
use crate::context::ProofContext;

/// The longest that getting away may take.
const TICK_LIMIT: u32 = 15 * TICKS_PER_SECOND;

/// A place that the player has to get away from.
pub(crate) struct Perch {
    pub at: Pos,
    pub room: RoomId,
    /// The keys that each way off it takes.
    ways_off: Vec<KeySet>,
}

impl Perch {
    pub(crate) fn new(context: &ProofContext<'_>, (at, room): (Pos, RoomId)) -> Self {
        let mut ways_off = ways_off(context, at);
        // Nobody stays tall under rock or spikes, so shrinking is taken for granted there.
        if !context.course.tile(at.offset(0, -1)).is_passable() {
            ways_off.iter_mut().for_each(|keys| *keys = *keys - context.ability_keys.shrink);
        }
        Self { at, room, ways_off }
    }

    pub(crate) fn is_left_with(&self, keys: KeySet) -> bool {
        self.ways_off.iter().any(|&needs| keys.covers(needs))
    }
}

/// When jump is held.
#[derive(Clone, Copy)]
enum Jumping {
    Never,
    /// From each floor, and all the time in water.
    FromFloors,
    /// The same, and again whenever the player falls.
    Twice,
}

/// The tile and the room of each perch that `is_possible`.
pub(crate) fn places(
    context: &ProofContext<'_>,
    is_possible: impl Fn(Pos) -> bool,
) -> Vec<(Pos, RoomId)> {
    let course = &context.course;
    let tiles = (course.devices().iter())
        .flat_map(|placed| placed.perches(course).into_iter().map(|at| (at, placed.room)));
    tiles.filter(|&(at, _)| is_possible(at) && !course.is_safe_footing(at)).collect()
}

fn ways_off(context: &ProofContext<'_>, at: Pos) -> Vec<KeySet> {
    let mut ways = Vec::new();
    let mut held = [Input::default(); 4];
    held[1].climb = -1;
    (held[2].grip, held[2].glide) = (true, true);
    held[3].down = true;
    for held in held {
        for jumping in [Jumping::Never, Jumping::FromFloors, Jumping::Twice] {
            for steer in [1, -1, 0] {
                ways.extend(get_away(context, at, steer, jumping, held));
                if ways.last() == Some(&KeySet::EMPTY) {
                    return ways;
                }
            }
        }
    }
    ways
}

/// The keys that it takes to get away by holding some buttons, if that works.
fn get_away(
    context: &ProofContext<'_>,
    at: Pos,
    steer: i8,
    jumping: Jumping,
    held: Input,
) -> Option<KeySet> {
    let (course, mut input) = (&context.course, held);
    let mut trial = Trial::new(context, Player::standing(at, course));
    (trial.may_win, trial.knows_time) = (true, true);
    for _ in 0..TICK_LIMIT {
        let player = &trial.player;
        let is_rising = input.jump && player.velocity().1 < 0;
        let may_jump = match jumping {
            Jumping::Never => None,
            Jumping::FromFloors => Some(player.is_grounded()),
            Jumping::Twice => Some(player.velocity().1 >= 0),
        };
        let is_swimming = player.is_swimming(course);
        input.jump = may_jump.is_some_and(|may| is_swimming || is_rising || may && !input.jump);
        // On a ladder, the way is straight up.
        input.steer = if player.is_on_ladder() { 0 } else { steer };
        input.down = held.down && !(input.jump && player.is_grounded());
        if trial.step(input).is_none() {
            return trial.events.hurt.then_some(trial.needs);
        }
        if trial.player.is_grounded() && course.is_safe_footing(trial.player.body().feet()) {
            return Some(trial.needs);
        }
    }
    None
}
