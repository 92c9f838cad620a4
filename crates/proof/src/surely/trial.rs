//! Runs a pilot's inputs through the game's own movement, and notes which keys they take.

use keyhollow_motion::{Input, Player};
use keyhollow_world::{KeySet, Pos, RoomId, Tile};

use super::pilot::{AIM_SLACK, Flier, Manoeuvre, Pilot, START_SLACK, Slack};
use super::runs::Run;
use crate::site::Site;

/// A player who stays put for this many ticks is stuck. It outlasts the wait of any cue.
const PATIENCE: usize = 8;
/// The most keys of doors off its way that a manoeuvre is tried without.
const STRAY_LIMIT: usize = 3;

/// A player with some keys in hand, and the keys that have mattered so far.
///
/// The same inputs then do the same for every player who holds at least those, and no others
/// than are in hand.
#[derive(Clone, Copy)]
pub(crate) struct Trial<'a> {
    site: &'a Site<'a>,
    pub player: Player,
    /// In hand: every key, unless some are taken away.
    pub keys: KeySet,
    pub needs: KeySet,
    /// Whether touching the goal, which ends the game, is intended.
    pub may_win: bool,
}

impl<'a> Trial<'a> {
    pub(crate) fn new(site: &'a Site<'a>, player: Player) -> Self {
        let needs = if player.body().small { site.shrink } else { KeySet::EMPTY };
        Self { site, player, keys: site.keys, needs, may_win: false }
    }

    /// Advances one tick, unless that does something that no sure way does.
    #[inline(always)]
    pub(crate) fn step(&mut self, input: Input) -> Option<()> {
        let site = self.site;
        let events = self.player.step(input, self.keys, &site.course);
        let body = self.player.body();
        self.needs |= events.used;
        // Down and jump drop through a platform, and shrink for that tick only in passing.
        let drops = input.down && input.jump && !events.jumped && self.player.velocity().1 > 0;
        if body.small && !(drops && self.is_roomy()) {
            self.needs |= site.shrink;
        }
        // A barrier stops the player only until it is shattered, so nothing may rely on that.
        let leans_on_barrier = events.stopped_by.is_some_and(|door| {
            let door = site.course.door(site.world.things[door].at);
            door.is_some_and(|(_, door)| door.keys().meets(site.dash))
        });
        let wins = !self.may_win && body.tiles().contains(site.goal);
        (!events.hurt && !leans_on_barrier && !wins).then_some(())
    }

    /// Whether a tall body would be where this one is, and in the same doors.
    fn is_roomy(&self) -> bool {
        let mut tall = self.player.body();
        tall.small = false;
        let (course, own) = (&self.site.course, self.player.body().tiles());
        tall.tiles().tiles().filter(|&at| !own.contains(at)).all(|at| {
            !matches!(course.tile(at), Tile::Solid | Tile::Hazard)
                && course.door(at).is_none_or(|(door, _)| {
                    own.tiles().any(|own| self.site.door_at(own) == Some(door))
                })
        })
    }

    /// Follows a pilot until the player stands on `target`, at rest if `rests`.
    ///
    /// `watch` sees each input and the player after it. `length` is the tiles to be covered.
    #[inline]
    pub(crate) fn follow(
        &mut self,
        mut pilot: impl Pilot,
        (target, rests): (&Run, bool),
        length: i32,
        mut watch: impl FnMut(Input, &Player),
    ) -> Option<()> {
        self.may_win = target.kind.wins;
        let mut idle = 0;
        for _ in 0..tick_limit(length) {
            let before = self.player.body();
            let input = pilot.input(&self.player, &self.site.course)?;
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
                if idle > PATIENCE {
                    break;
                }
            }
        }
        None
    }
}

/// More ticks than any way of this many tiles takes, even sinking through water.
pub(crate) fn tick_limit(length: i32) -> i32 {
    180 + 16 * length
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
    site: &Site<'_>,
    plan: Manoeuvre,
    target: &Run,
    doors: KeySet,
) -> Option<Arrival> {
    let without = |missing| {
        let (start, pilot) = ((plan.from, plan.side()), |slack| Flier::new(plan, slack));
        attempt_with(site, site.keys - missing, start, target, plan.length(), pilot)
    };
    let mut arrival = without(KeySet::EMPTY)?;
    let stray = arrival.needs - doors - site.abilities();
    if (1..=STRAY_LIMIT).contains(&stray.len()) {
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
    site: &Site<'_>,
    keys: KeySet,
    (from, side): (Pos, i32),
    target: &Run,
    length: i32,
    pilot: impl Fn(Slack) -> P,
) -> Option<Arrival> {
    let mut exact = Trial { keys, ..Trial::new(site, Player::standing(from, &site.course)) };
    let (mut ticks, mut trail) = (0, Trail::new(site, from));
    exact.follow(pilot(Slack::Exact), (target, true), length, |_, player| {
        ticks += 1;
        trail.pass(player.body().feet());
    })?;
    let mut needs = exact.needs;
    for slack in [Slack::Timid, Slack::Eager] {
        let player = off_centre(site, from, side * slack as i32);
        let mut trial = Trial { keys, ..Trial::new(site, player) };
        trial.follow(pilot(slack), (target, true), length, |_, _| {})?;
        needs |= trial.needs;
    }
    Some(Arrival { needs, ticks, rooms: trail.rooms })
}

/// A player who stands to one side of a tile's middle, but not in spikes or the goal.
fn off_centre(site: &Site<'_>, at: Pos, side: i32) -> Player {
    let is_touchy = |at| site.course.tile(at) == Tile::Hazard || at == site.goal;
    let beside = [at.offset(side, 0), at.offset(side, -1)];
    let pixels = if beside.into_iter().any(is_touchy) { AIM_SLACK } else { START_SLACK };
    Player::standing_off_centre(at, side * pixels, &site.course)
}

/// The rooms that the feet go through.
struct Trail<'a> {
    site: &'a Site<'a>,
    feet: Pos,
    room: Option<RoomId>,
    rooms: Vec<RoomId>,
}

impl<'a> Trail<'a> {
    fn new(site: &'a Site<'a>, feet: Pos) -> Self {
        Self { site, feet, room: site.rooms.room_at(feet), rooms: Vec::new() }
    }

    #[inline]
    fn pass(&mut self, feet: Pos) {
        if std::mem::replace(&mut self.feet, feet) == feet {
            return;
        }
        let Some(room) = self.site.rooms.room_at(feet).filter(|&room| Some(room) != self.room)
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
pub(crate) fn landing(site: &Site<'_>, at: Pos, keys: KeySet) -> Option<Pos> {
    let course = &site.course;
    let is_open = !matches!(course.tile(at), Tile::Solid | Tile::Hazard);
    if !is_open || !course.has_headroom(at) && !keys.meets(site.shrink) {
        return None;
    }
    let mut player = Player::standing(at, course);
    while !player.is_grounded() {
        if player.step(Input::default(), keys, course).hurt {
            return None;
        }
    }
    Some(player.body().feet())
}
