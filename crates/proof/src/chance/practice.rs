//! A model player practises one flight, and then tries it many times.
//!
//! Practice finds for each press the window of ticks in which it works, and aims at the middle.
//! Each press is timed from the one before it, so an early jump brings the dash forward too.

use keyhollow_motion::manoeuvre::{Hands, Press, Slack};

use super::model_player::TRIES;
use super::{Chance, ModelPlayer};

/// No try is further off than this many ticks.
const WIDEST_ERROR: i32 = 9;
/// The furthest that practice looks for the end of a window, in ticks.
const SCAN_TICKS: i32 = 20;
/// The landing is misjudged by this many pixels for each tick that a press is off.
const PIXELS_PER_TICK: i32 = 2;

/// The middle of a window, in hundredths of a tick from the plan, and whether no error leaves it.
#[derive(Clone, Copy)]
pub(super) struct Window {
    middle: i32,
    is_wide: bool,
}

impl Window {
    /// The shifts round 0 that `arrive`. Those before `earliest` are as good as that one.
    pub(super) fn find(earliest: i32, mut arrives: impl FnMut(i32) -> bool) -> Self {
        let mut end = |side: i32, limit: i32| {
            let (mut good, mut bad) = (0, limit + 1);
            let mut next = limit;
            while next > good {
                *(if arrives((side * next).max(earliest)) { &mut good } else { &mut bad }) = next;
                next = good.midpoint(bad);
            }
            good
        };
        let mut late = end(1, WIDEST_ERROR);
        let early = end(-1, (2 * WIDEST_ERROR - late).min(SCAN_TICKS));
        if late == WIDEST_ERROR && early < WIDEST_ERROR {
            late = end(1, 2 * WIDEST_ERROR - early);
        }
        let middle = (50 * (late - early)).max(100 * earliest);
        Self {
            middle,
            is_wide: middle + 100 * WIDEST_ERROR <= 100 * late && early + late >= 2 * WIDEST_ERROR,
        }
    }

    /// The shift of a try with an error in hundredths of a tick.
    pub(super) const fn shift(self, error: i32) -> i32 {
        (self.middle + error + 50).div_euclid(100)
    }

    /// The share of a player's tries at this press alone that `arrive`.
    pub(super) fn chance(
        self,
        player: ModelPlayer,
        mut arrives: impl FnMut(i32) -> bool,
    ) -> Chance {
        if self.is_wide {
            return Chance::CERTAIN;
        }
        let mut shifts = player.errors(0).map(|error| self.shift(error));
        shifts.sort_unstable();
        let arrived = shifts.chunk_by(|a, b| a == b).filter(|same| arrives(same[0]));
        Chance::of(arrived.map(<[_]>::len).sum(), TRIES)
    }
}

/// How a flight begins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Start {
    /// Whenever the player likes, so the first press cannot be mistimed.
    AtRest,
    /// Where the hop before it has ended.
    UnderWay,
}

/// The presses of a flight, and how far each is shifted. The last shift is the aim's.
#[derive(Clone, Copy)]
struct Script {
    start: Start,
    /// In order, each with its tick in the exact try.
    presses: [(i32, Press); Press::TIMED.len()],
    count: usize,
    /// Whether the player steers as soon as the hop starts, so that the two are one press.
    turns_at_start: bool,
}

type Shifts = [i32; Press::TIMED.len() + 1];
const AIM: usize = Press::TIMED.len();

impl Script {
    fn of(exact: &Hands, start: Start) -> Self {
        let turns_at_start = exact.tick_of(Press::Start).is_some()
            && exact.tick_of(Press::Start) == exact.tick_of(Press::Turn);
        let tick_of = |it| exact.tick_of(it).filter(|_| it != Press::Turn || !turns_at_start);
        let mut presses = Press::TIMED.map(|it| (tick_of(it).unwrap_or(i32::MAX), it));
        presses.sort_unstable();
        let count = presses.partition_point(|&(tick, _)| tick < i32::MAX);
        Self { start, presses, count, turns_at_start }
    }

    /// The hands of one try. `aim` is the part of the aim's shift that is no mistake.
    fn hands(&self, shifts: &Shifts, aim: i32, player: ModelPlayer) -> Hands {
        let (mut ticks, mut shift) = ([0; Press::TIMED.len()], 0);
        for (number, &(tick, _)) in self.presses[..self.count].iter().enumerate() {
            shift += shifts[number];
            if number == 0 && self.start == Start::UnderWay {
                shift = shift.max(-tick);
            }
            ticks[number] = tick + shift;
        }
        let first = ticks[..self.count].iter().copied().min().unwrap_or(0);
        let lead = if self.start == Start::AtRest { -first.min(0) } else { 0 };
        let mut hands = Hands::from(Slack::Exact);
        for (&(_, press), tick) in self.presses[..self.count].iter().zip(ticks) {
            if press == Press::Start {
                // A jump may come before the steering.
                hands.fix(press, first + lead);
                if self.turns_at_start {
                    hands.fix(Press::Turn, tick + lead);
                }
            } else {
                hands.fix(press, tick + lead);
            }
        }
        let mistake = PIXELS_PER_TICK * (shifts[AIM] - aim);
        hands.aim_beyond(PIXELS_PER_TICK * aim, mistake, player.reaction_ticks() as i32);
        hands
    }
}

/// The chance of a flight whose `exact` try has arrived. `arrives` flies it with other hands.
/// One that is no more than `to_beat` may be given as less than it is.
pub(super) fn chance(
    (exact, start): (&Hands, Start),
    (player, to_beat): (ModelPlayer, Chance),
    arrives: impl Fn(Hands) -> bool,
) -> Chance {
    let script = Script::of(exact, start);
    let first = usize::from(start == Start::AtRest);
    let (mut practised, mut windows) = (Shifts::default(), Vec::new());
    for number in (first..script.count).chain([AIM]) {
        let is_first_under_way = number == 0 && number < script.count;
        let earliest = if is_first_under_way { -script.presses[0].0 } else { -SCAN_TICKS };
        let arrives_with = |shift| {
            let mut shifts = practised;
            shifts[number] = shift;
            arrives(script.hands(&shifts, shifts[AIM], player))
        };
        let mut window = Window::find(earliest, arrives_with);
        // The scan takes a window for unbroken, and it may not be.
        if window.shift(0) != 0 && !arrives_with(window.shift(0)) {
            window = Window { middle: 0, is_wide: false };
        }
        practised[number] = window.shift(0);
        windows.push((number, window));
    }
    if windows.iter().all(|(_, window)| window.is_wide) {
        return Chance::CERTAIN;
    }
    let mut tries = [practised; TRIES];
    for (number, window) in windows {
        for (shifts, error) in tries.iter_mut().zip(player.errors(number)) {
            shifts[number] = window.shift(error);
        }
    }
    // The worst tries come first, so that a poor plan is soon given up.
    let error =
        |shifts: &Shifts| shifts.iter().zip(practised).map(|(a, b)| (a - b).pow(2)).sum::<i32>();
    tries.sort_unstable_by_key(|shifts| (-error(shifts), *shifts));
    let (mut left, mut arrived) = (TRIES, Vec::<&Shifts>::new());
    for same in tries.chunk_by(|a, b| a == b) {
        // A try is not flown if one has arrived that made each of its errors, or a greater one.
        let is_worse = |other: &&Shifts| {
            (0..practised.len())
                .all(|it| (same[0][it] - practised[it]) * (other[it] - same[0][it]) >= 0)
        };
        if arrived.iter().any(is_worse) {
            continue;
        }
        if arrives(script.hands(&same[0], practised[AIM], player)) {
            arrived.push(&same[0]);
        } else {
            left -= same.len();
        }
        if Chance::of(left, TRIES) <= to_beat {
            return Chance::NONE;
        }
    }
    Chance::of(left, TRIES)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The percent for a jump that works only in some ticks round the planned one.
    fn percent(works: std::ops::RangeInclusive<i32>, player: ModelPlayer) -> u8 {
        let mut exact = Hands::from(Slack::Exact);
        exact.fix(Press::Turn, 0);
        exact.fix(Press::Jump, 30);
        let arrives =
            |it: Hands| it.tick_of(Press::Jump).is_some_and(|at| works.contains(&(at - 30)));
        let chance = chance((&exact, Start::AtRest), (player, Chance::NONE), arrives);
        let arrives = |shift| works.contains(&shift);
        assert_eq!(Window::find(-SCAN_TICKS, arrives).chance(player, arrives), chance);
        chance.percent()
    }

    #[test]
    fn a_window_of_seven_ticks_is_missed_one_time_in_ten_or_one_in_three() {
        // Practice finds its middle, wherever the plan lies in it.
        for works in [-3..=3, 0..=6, -6..=0] {
            assert_eq!(percent(works.clone(), ModelPlayer::Skilled), 90);
            assert_eq!(percent(works, ModelPlayer::Novice), 65);
        }
    }

    #[test]
    fn a_wider_window_is_never_harder() {
        let chances: Vec<_> = (0..24).map(|it| percent(0..=it, ModelPlayer::Novice)).collect();
        assert!(chances.is_sorted() && chances[0] < 15 && chances[23] == 100, "{chances:?}");
    }
}
