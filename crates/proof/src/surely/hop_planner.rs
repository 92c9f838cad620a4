//! Plans the hops that may lead from one stop to another, the plainest first.

use keyhollow_motion::manoeuvre::{Hop, Stop, StopKind, Takeoff, Wait};
use keyhollow_motion::mechanics::abilities::double_jump::SecondJump;
use keyhollow_motion::mechanics::devices::GRAPPLE_RANGE;
use keyhollow_world::{Ability, KeySet, PerAbility, Pos};

use super::move_set::MoveSet;
use crate::context::ProofContext;

/// The abilities that a hop may use on its way. The other two are called for by their stops.
pub(crate) const ON_THE_WAY: [Ability; 4] =
    [Ability::DoubleJump, Ability::Dash, Ability::Glide, Ability::Shrink];
/// The rows that the throw of a hook, an updraft or a refill is worth a try for.
const THROW_ROWS: i32 = 2;
/// The most rows that the look for an open way takes in.
const OPEN_WAY_ROWS: i32 = u64::BITS as i32;

/// Plans hops with some sets of abilities.
pub(crate) struct HopPlanner<'a> {
    context: &'a ProofContext<'a>,
    plain: MoveSet,
    /// Each after those that it includes.
    move_sets: Vec<MoveSet>,
    /// Whether to use abilities that neither stop calls for.
    pub is_thorough: bool,
}

impl<'a> HopPlanner<'a> {
    /// For a player who may use the abilities among `keys`.
    pub(super) fn new(context: &'a ProofContext<'a>, keys: KeySet, is_thorough: bool) -> Self {
        let is_usable = |ability| {
            keys.meets(context.ability_keys[ability]) && (is_thorough || ability == Ability::Glide)
        };
        let usable: Vec<_> = ON_THE_WAY.into_iter().filter(|&it| is_usable(it)).collect();
        let mut subsets: Vec<u32> = (0..1 << usable.len()).collect();
        subsets.sort_by_key(|bits| bits.count_ones());
        let move_set = |bits: u32| {
            let has =
                |ability| (0..).zip(&usable).any(|(n, &it)| it == ability && bits >> n & 1 == 1);
            MoveSet::new(context, PerAbility::from_fn(has))
        };
        let move_sets = subsets.into_iter().map(move_set).collect();
        Self { context, plain: MoveSet::plain(context), move_sets, is_thorough }
    }

    /// The sets of abilities that are worth a try between two stops.
    pub(super) fn move_sets(&self, from: &Stop, to: &Stop) -> impl Iterator<Item = &MoveSet> {
        let has_updraft = from.kind == StopKind::Updraft || to.kind == StopKind::Updraft;
        let is_swept = to.kind == StopKind::SweptFloor;
        let is_low = |stop: &Stop| !self.context.course.has_headroom(stop.tiles.min);
        let has_low_end = [from, to].into_iter().any(|it| it.kind == StopKind::Floor && is_low(it));
        self.move_sets.iter().filter(move |moves| {
            let PerAbility { shrink, dash, glide, .. } = moves.abilities;
            // Without a low ceiling, shrinking is for ducking under what hurts.
            (self.is_thorough || (!glide || has_updraft) && !is_swept)
                && (!shrink || has_low_end || !dash && !glide)
        })
    }

    /// The most abilities that one hop uses.
    pub(super) fn most_abilities(&self) -> usize {
        self.fullest().ability_count()
    }

    /// The set that goes furthest.
    pub(super) fn fullest(&self) -> &MoveSet {
        &self.move_sets[self.move_sets.len() - 1]
    }

    /// The rows that the player may rise on leaving a stop.
    pub(super) fn rise_from(&self, stop: &Stop, moves: &MoveSet) -> i32 {
        let device = stop.thing.and_then(|thing| self.context.course.device(thing));
        let own = match stop.kind {
            StopKind::Floor | StopKind::SweptFloor | StopKind::Ledge | StopKind::Button => {
                self.plain.rise
            }
            // These are left from anywhere in a row.
            StopKind::Mover | StopKind::Ladder | StopKind::Ivy { .. } => self.plain.rise + 1,
            StopKind::Spring => device.map_or(0, |placed| placed.device.height + 1),
            StopKind::Hook | StopKind::Updraft | StopKind::Refill => THROW_ROWS,
        };
        own + moves.extra_rise()
    }

    /// Whether a hop from a tile of one stop may get to another.
    pub(super) fn is_in_reach(&self, (from, at): (&Stop, Pos), to: &Stop, moves: &MoveSet) -> bool {
        let (aim, rise) = (to.nearest(at), self.rise_from(from, moves));
        let spare = if to.kind == StopKind::Hook { GRAPPLE_RANGE } else { 0 };
        // A higher start is as good as a lower end. A ladder or the like may be met further down.
        let drop = to.tiles.max.y - at.y + rise - moves.rise;
        at.y - aim.y <= rise + spare && (aim.x - at.x).abs() <= moves.reach(drop) + spare
    }

    /// Whether tiles that neither block nor hurt lead from one to another, column by column, if the
    /// way may rise some rows. It is much cheaper than a trial.
    pub(super) fn has_open_way(&self, from: Pos, to: &Stop, rise: i32) -> bool {
        let aim = to.nearest(from);
        let top = (from.y - rise).min(aim.y);
        let rows = (from.y.max(aim.y) + 2 - top).min(OPEN_WAY_ROWS);
        if from.y - top >= rows || aim.y - top >= rows {
            return true;
        }
        let mut reached = 1_u64 << (from.y - top);
        for x in (0..=(aim.x - from.x).abs()).map(|it| from.x + it * (aim.x - from.x).signum()) {
            let is_open =
                |&row: &i32| self.context.course.tile(Pos::new(x, top + row)).is_passable();
            let open = (0..rows).filter(is_open).fold(0, |bits, row| bits | 1 << row);
            reached &= open;
            loop {
                let spread = (reached | reached << 1 | reached >> 1) & open;
                if std::mem::replace(&mut reached, spread) == spread {
                    break;
                }
            }
            if reached == 0 {
                return false;
            }
        }
        reached >> (aim.y - top) & 1 == 1
    }

    /// The ways to wait on a ladder or in an updraft before leaving for `to`, and for each the tile
    /// that is then left from.
    pub(super) fn waits(from: &Stop, feet: Pos, to: &Stop) -> Vec<(Wait, Pos)> {
        let (aim, top, bottom) = (to.nearest(feet), from.tiles.min.y, from.tiles.max.y);
        let mut rows = match from.kind {
            StopKind::Ladder => {
                [aim.y, aim.y + 1, top].map(|row| row.clamp(top - 1, bottom)).to_vec()
            }
            StopKind::Updraft => {
                [aim.y - 1, top].map(|row| row.clamp(top, feet.y.max(top))).to_vec()
            }
            // One who stands on something can walk to its end.
            StopKind::Floor | StopKind::SweptFloor | StopKind::Ledge => {
                return vec![(Wait::Nothing, from.nearest(aim))];
            }
            _ => return vec![(Wait::Nothing, feet)],
        };
        rows.dedup();
        let at = |row| Pos::new(from.nearest(aim).x, row);
        rows.into_iter().map(|row| (Wait::Row(row), at(row))).collect()
    }

    /// The other hops between the same two stops, for a player whose feet are in a tile.
    pub(crate) fn others(hop: Hop, feet: Pos) -> impl Iterator<Item = Hop> {
        let row = if let Wait::Row(row) = hop.wait { row } else { feet.y };
        let at = hop.from.nearest(Pos::new(hop.aim.x, row));
        let all = Self::hops((hop.from, at), hop.wait, (hop.to, hop.aim), hop.abilities);
        all.filter(move |&other| other != hop)
    }

    /// The hops from a tile of one stop to a tile of another, with one set of abilities.
    pub(super) fn hops(
        (from, at): (Stop, Pos),
        wait: Wait,
        (to, aim): (Stop, Pos),
        abilities: PerAbility<bool>,
    ) -> impl Iterator<Item = Hop> {
        let second_jumps = [SecondJump::ForHeight, SecondJump::ForDistance];
        let second_jumps = second_jumps.into_iter().take(1 + usize::from(abilities.double_jump));
        let turns = [false, true].into_iter().take(1 + usize::from((aim.y - at.y).abs() > 1));
        let suits = move |takeoff: &&Takeoff| match takeoff {
            Takeoff::Drop => aim.y > at.y,
            Takeoff::RunningJump => aim.x != at.x || from.tiles.size().width > 1,
            Takeoff::Walk | Takeoff::Jump => true,
        };
        turns.flat_map(move |turns_late| {
            let second_jumps = second_jumps.clone();
            from.kind.takeoffs().iter().filter(suits).flat_map(move |&takeoff| {
                second_jumps.clone().map(move |second_jump| Hop {
                    from,
                    to,
                    aim,
                    wait,
                    takeoff,
                    turns_late,
                    abilities,
                    second_jump,
                })
            })
        })
    }
}
