//! Runs a pilot's inputs through the game's own movement, and notes which keys they take.

use keyhollow_motion::manoeuvre::{
    AIM_SLACK_PIXELS, Manoeuvre, ManoeuvrePilot, Pilot, START_SLACK_PIXELS, Slack,
};
use keyhollow_motion::mechanics::abilities::{dash, shrink};
use keyhollow_motion::{Events, Input, Player, TICKS_PER_SECOND};
use keyhollow_world::{KeySet, PerAbility, Pos, RoomId};

use super::floor_runs::FloorRun;
use crate::context::ProofContext;

/// A player who stays put for this many ticks is stuck. It outlasts the wait of any cue.
pub(super) const STUCK_TICKS: usize = 8;
/// The most keys of doors off its way that a manoeuvre is tried without.
const STRAY_LIMIT: usize = 3;

/// A player with some keys in hand, and the keys that have mattered so far.
///
/// The same inputs do the same for any player who holds all of `needs` and nothing outside `keys`.
#[derive(Clone, Copy)]
pub(crate) struct Trial<'a> {
    context: &'a ProofContext<'a>,
    pub player: Player,
    /// In hand: every key, unless some are taken away.
    pub keys: KeySet,
    pub needs: KeySet,
    /// Whether touching the goal, which ends the game, is intended.
    pub may_win: bool,
    /// Whether it is known what time it is, so that timed devices may be met.
    pub knows_time: bool,
    /// What happened in the last tick.
    pub events: Events,
}

impl<'a> Trial<'a> {
    pub(crate) fn new(context: &'a ProofContext<'a>, player: Player) -> Self {
        let needs = if player.body().small { context.ability_keys.shrink } else { KeySet::EMPTY };
        Self {
            context,
            player,
            keys: context.keys,
            needs,
            may_win: false,
            knows_time: false,
            events: Events::default(),
        }
    }

    /// Advances one tick. Returns `None` if the player does what no sure way may: gets hurt, leans
    /// on a barrier, touches the goal by accident, or trusts to luck with a timed device.
    #[inline(always)]
    pub(crate) fn step(&mut self, input: Input) -> Option<()> {
        let (context, course) = (self.context, &self.context.course);
        self.events = self.player.step(input, self.keys, course);
        let events = &self.events;
        self.needs |= events.used;
        // An ability reports its use in `events.used`, or else is looked for here.
        let PerAbility {
            shrink: shrink_keys,
            double_jump: _,
            dash: _,
            wall_jump: _,
            glide: _,
            grapple: _,
        } = context.ability_keys;
        if shrink::was_needed(&self.player, input, events, course) {
            self.needs |= shrink_keys;
        }
        // A barrier stops the player only until it is shattered, so nothing may rely on that.
        let leans_on_barrier = events.stopped_by.is_some_and(|door| {
            let door = course.door(context.world.things[door].at);
            door.is_some_and(|(_, door)| dash::is_barrier(door.keys(), course))
        });
        let wins = !self.may_win && self.player.body().tiles().contains(context.goal);
        let is_lucky = events.met_timed && !self.knows_time;
        (!events.hurt && !leans_on_barrier && !wins && !is_lucky).then_some(())
    }

    /// Follows a pilot until the player stands on `target`, at rest if `rests`.
    ///
    /// `watch` sees each input and the player after it. `length` is the tiles to be covered.
    #[inline]
    pub(crate) fn follow(
        &mut self,
        mut pilot: impl Pilot,
        (target, rests): (&FloorRun, bool),
        length: i32,
        mut watch: impl FnMut(Input, &Player),
    ) -> Option<()> {
        self.may_win = target.kind.wins;
        let mut idle = 0;
        for _ in 0..tick_limit(length) {
            let before = self.player.body();
            let input = pilot.input(&self.player, &self.context.course)?;
            self.step(input)?;
            let player = &self.player;
            watch(input, player);
            if player.is_grounded() {
                let is_still = player.velocity().0 == 0 || !rests;
                let is_there = target.contains(player.body().feet()) && pilot.may_land();
                if is_still && is_there && !player.is_dashing() {
                    return Some(());
                }
                idle = if player.body() == before { idle + 1 } else { 0 };
                if idle > STUCK_TICKS {
                    break;
                }
            }
        }
        None
    }
}

/// More ticks than any way of this many tiles takes, even sinking through water.
pub(crate) fn tick_limit(length: i32) -> i32 {
    const TICKS_PER_TILE: i32 = 16;
    const SPARE_TICKS: i32 = 3 * TICKS_PER_SECOND as i32;
    SPARE_TICKS + TICKS_PER_TILE * length
}

/// What an attempt that arrives with every slack took.
pub(crate) struct Arrival {
    pub needs: KeySet,
    pub ticks: u32,
    /// The rooms passed without those that were only dipped into; none if there is just one.
    pub rooms: Vec<RoomId>,
}

/// Tries a manoeuvre that should end on `target`, by way of doors that take `doors`.
///
/// A jump may also stray into a door that is not on its way, such as a hatch overhead. Its keys
/// are not needed if the jump arrives just as well with any of them missing.
pub(crate) fn attempt(
    context: &ProofContext<'_>,
    plan: Manoeuvre,
    target: &FloorRun,
    doors: KeySet,
) -> Option<Arrival> {
    let without = |missing| {
        let (start, pilot) = ((plan.from, plan.side()), |slack| ManoeuvrePilot::new(plan, slack));
        attempt_with(context, context.keys - missing, start, target, plan.length(), pilot)
    };
    let mut arrival = without(KeySet::EMPTY)?;
    let stray = arrival.needs - doors - context.abilities;
    if (1..=STRAY_LIMIT).contains(&stray.len()) {
        // The stray keys whose bit is set.
        let subset = |bits: u32| {
            (0..).zip(stray.iter()).filter(|(bit, _)| bits >> bit & 1 == 1).map(|it| it.1).collect()
        };
        let needs = (1..1 << stray.len()).try_fold(arrival.needs, |needs, bits| {
            let other = without(subset(bits)).filter(|other| other.rooms == arrival.rooms)?;
            Some(needs | other.needs)
        });
        arrival.needs = needs.map_or(arrival.needs, |needs| needs - stray);
    }
    Some(arrival)
}

/// Tries the pilots of every slack with `keys` in hand, from a tile and heading to one side.
pub(crate) fn attempt_with<P: Pilot>(
    context: &ProofContext<'_>,
    keys: KeySet,
    (from, side): (Pos, i32),
    target: &FloorRun,
    length: i32,
    pilot: impl Fn(Slack) -> P,
) -> Option<Arrival> {
    let mut exact = Trial { keys, ..Trial::new(context, Player::standing(from, &context.course)) };
    let (mut ticks, mut passed) = (0, RoomsPassed::new(context, from));
    exact.follow(pilot(Slack::Exact), (target, true), length, |_, player| {
        ticks += 1;
        passed.pass(player.body().feet());
    })?;
    let mut needs = exact.needs;
    for slack in [Slack::Timid, Slack::Eager] {
        let player = off_centre(context, from, side * slack.sign());
        let mut trial = Trial { keys, ..Trial::new(context, player) };
        trial.follow(pilot(slack), (target, true), length, |_, _| {})?;
        needs |= trial.needs;
    }
    Some(Arrival { needs, ticks, rooms: passed.rooms })
}

/// A player who stands to one side of a tile's middle, but not in spikes or the goal.
pub(super) fn off_centre(context: &ProofContext<'_>, at: Pos, side: i32) -> Player {
    let must_not_touch = |at| context.course.tile(at).hurts() || at == context.goal;
    let beside = [at.offset(side, 0), at.offset(side, -1)];
    let pixels =
        if beside.into_iter().any(must_not_touch) { AIM_SLACK_PIXELS } else { START_SLACK_PIXELS };
    Player::standing_off_centre(at, side * pixels, &context.course)
}

/// The rooms that the feet go through. A room that is left the way it was entered is forgotten.
#[derive(Clone)]
pub(super) struct RoomsPassed<'a> {
    context: &'a ProofContext<'a>,
    feet: Pos,
    room: Option<RoomId>,
    pub rooms: Vec<RoomId>,
}

impl<'a> RoomsPassed<'a> {
    pub(super) fn new(context: &'a ProofContext<'a>, feet: Pos) -> Self {
        Self { context, feet, room: context.rooms.room_at(feet), rooms: Vec::new() }
    }

    #[inline]
    pub(super) fn pass(&mut self, feet: Pos) {
        if std::mem::replace(&mut self.feet, feet) == feet {
            return;
        }
        let Some(room) = self.context.rooms.room_at(feet).filter(|&room| Some(room) != self.room)
        else {
            return;
        };
        match self.rooms.iter().position(|&known| known == room) {
            Some(0) => self.rooms.clear(),
            Some(index) => self.rooms.truncate(index + 1),
            None if self.rooms.is_empty() => self.rooms.extend(self.room.into_iter().chain([room])),
            None => self.rooms.push(room),
        }
        self.room = Some(room);
    }
}

/// Where a player who is put on a tile comes to stand, if safely, with at least `keys` in hand.
pub(crate) fn landing(context: &ProofContext<'_>, at: Pos, keys: KeySet) -> Option<Pos> {
    let course = &context.course;
    let is_open = course.tile(at).is_passable();
    if !is_open || !course.has_headroom(at) && !keys.meets(context.ability_keys.shrink) {
        return None;
    }
    let mut player = Player::standing(at, course);
    // A current can keep the player up for good.
    for _ in 0..tick_limit(context.world.tiles.bounds().size().height) {
        if player.is_grounded() {
            let feet = player.body().feet();
            return (!course.is_disturbed(feet)).then_some(feet);
        }
        let events = player.step(Input::default(), keys, course);
        if events.hurt || events.met_timed || events.sprung.is_some() {
            break;
        }
    }
    None
}
