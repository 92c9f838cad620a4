//! The room graph: a two-way ring of teleporters, with the goal beyond its far side.
//!
//! Rooms are numbered zone by zone, in an order in which they can be opened. Two arms lead from the
//! start and meet as far from it as a ring allows. Now and then the next zone lies on the other arm,
//! so that its lock is seen long before its key:
//!
//! ```text
//!   ┌ 1 ─ 2 ─ 5 ┐
//!   0           7 ─ 8 (the goal)
//!   └ 3 ─ 4 ─ 6 ┘
//! ```

use std::ops::RangeInclusive;

use keyhollow_world::{KeyKind, KeySet, RoomId};

use crate::dice::Dice;
use crate::plan::{Link, Plan, Way};
use crate::progression::{Progression, Zone, ZoneSize};
use crate::reader::Share;

/// How often the next zone lies on the other arm.
const TURN_PERCENT: i32 = 55;
/// The most that one arm may have of the rooms of both.
const LONGEST_ARM: Share = Share::from_thousandths(600);
/// The rooms that are on neither arm: the start, the meeting point and the goal.
const ROOMS_OFF_ARMS: usize = 3;
/// How many rooms a one-way teleporter leads back.
const STEPS_BACK: RangeInclusive<i32> = 2..=3;

pub(super) struct TeleporterRing<'a> {
    progression: &'a Progression,
    /// By room: its zone. The last room is the goal.
    zones: Vec<usize>,
    /// The rooms between the start and the meeting point, each arm in order.
    pub arms: [Vec<usize>; 2],
}

impl<'a> TeleporterRing<'a> {
    /// Shares out `chambers`, which are enough for every zone and at least five.
    pub(super) fn new(progression: &'a Progression, chambers: usize, dice: &mut Dice) -> Self {
        let all = 0..progression.zones.len();
        let mut zones: Vec<_> =
            all.clone().flat_map(|zone| vec![zone; progression.fewest_rooms(zone)]).collect();
        // The other chambers go to the full zones in turn. There is one, since the first zone is full.
        let mut growing: Vec<_> =
            all.filter(|&zone| progression.zones[zone].size == ZoneSize::Full).collect();
        dice.shuffle(&mut growing);
        zones.extend(growing.into_iter().cycle().take(chambers - zones.len()));
        zones.sort_unstable();

        let (mut arms, mut arm) = ([Vec::new(), Vec::new()], 0);
        let longest = LONGEST_ARM.of_rounded_up(chambers - ROOMS_OFF_ARMS);
        for room in 1..chambers - 2 {
            let turns = zones[room] != zones[room - 1] && dice.percent(TURN_PERCENT);
            if arms[arm].len() == longest || (turns && arms[1 - arm].len() < longest) {
                arm = 1 - arm;
            }
            arms[arm].push(room);
        }
        Self { progression, zones, arms }
    }

    pub(super) fn plan(&self, one_way: Share, dice: &mut Dice) -> Plan {
        let mut plan = self.progression.empty_plan();
        plan.rooms =
            self.zones.iter().map(|&zone| self.progression.room(zone, Vec::new())).collect();
        (plan.start, plan.goal) = (RoomId::new(0), RoomId::new(self.goal()));
        self.place_keys(&mut plan);

        let ring = (1..=self.goal()).map(|room| (self.before(room), room));
        let closing = self.arms.each_ref().map(|arm| (*arm.last().unwrap_or(&0), self.goal() - 1));
        for (from, to) in ring.chain(closing) {
            self.join(&mut plan, from, to);
        }
        self.add_entrances(&mut plan);
        self.add_ways_back(&mut plan, one_way, dice);
        plan
    }

    fn goal(&self) -> usize {
        self.zones.len() - 1
    }

    fn zone(&self, room: usize) -> &Zone {
        &self.progression.zones[self.zones[room]]
    }

    /// The next room towards the start, along a room's own arm.
    fn before(&self, room: usize) -> usize {
        let arm = self.arms.iter().find_map(|arm| Some(&arm[..arm.binary_search(&room).ok()?]));
        arm.map_or(room.saturating_sub(1), |earlier| *earlier.last().unwrap_or(&0))
    }

    /// What a teleporter must ask for, so that nobody gets into a zone before their time.
    fn entry_keys(&self, from: usize, to: usize) -> KeySet {
        self.zone(to).opens_with - self.zone(from).held
    }

    /// A teleporter that leads only forward.
    fn one_way(&self, from: usize, to: usize) -> Link {
        let forward = Some(self.entry_keys(from, to));
        Link {
            from: RoomId::new(from),
            to: RoomId::new(to),
            way: Way::Teleporter,
            forward,
            back: None,
        }
    }

    /// Adds a two-way teleporter, unless the rooms are linked already.
    fn join(&self, plan: &mut Plan, from: usize, to: usize) {
        if !are_linked(plan, from, to) {
            plan.links
                .push(Link { back: Some(self.entry_keys(to, from)), ..self.one_way(from, to) });
        }
    }

    /// Keys lie in the last rooms of their zone, and guardians in the very last.
    fn place_keys(&self, plan: &mut Plan) {
        let guardians = plan.keys.of_kind(KeyKind::Guardian);
        for (index, zone) in self.progression.zones.iter().enumerate() {
            let end = self.zones.partition_point(|&zone| zone <= index);
            let keys =
                (zone.keys_inside & guardians).iter().chain((zone.keys_inside - guardians).iter());
            for (room, key) in (0..end).rev().zip(keys) {
                plan.rooms[room].keys = key.into();
            }
        }
    }

    /// Where keys may be fetched in any order, a room can lie on the ring behind a zone whose key it
    /// should not need. It then gets a second way in, from the earlier room with the fewest links
    /// among those that need no such key.
    fn add_entrances(&self, plan: &mut Plan) {
        let leads = |from: usize, to: usize| self.zone(from).can_lead_to(self.zone(to));
        for room in (1..self.goal()).filter(|&room| !leads(self.before(room), room)) {
            let links = |&from: &usize| {
                let ends = plan.links.iter().flat_map(|link| [link.from, link.to]);
                ends.filter(|end| end.index() == from).count()
            };
            let earlier = (0..room).rev().filter(|&from| leads(from, room));
            if !earlier.clone().any(|from| are_linked(plan, from, room)) {
                let from = earlier.min_by_key(links).unwrap_or(0);
                self.join(plan, from, room);
            }
        }
    }

    /// Adds one-way teleporters that lead back to earlier rooms, until they are a share of all links.
    /// They bring the goal no nearer, and the ring itself stays two-way.
    fn add_ways_back(&self, plan: &mut Plan, share: Share, dice: &mut Dice) {
        let mut rooms: Vec<_> = (2..self.goal()).collect();
        dice.shuffle(&mut rooms);
        let back = |room, steps| (0..steps).fold(room, |room, _| self.before(room));
        // The most useful ones come first: from a key to its lock on the other arm.
        let turns = (2..self.goal() - 1).filter(|&room| self.before(room) != room - 1);
        let onward = turns.map(|room| (room - 1, self.before(room)));
        let others = rooms.into_iter().map(|room| (room, back(room, dice.within(STEPS_BACK))));
        let mut added = 0;
        for (from, to) in onward.chain(others) {
            if added >= share.of_rounded_up(plan.links.len()) {
                break;
            }
            if from != to
                && self.zone(to).can_lead_to(self.zone(from))
                && !are_linked(plan, from, to)
            {
                plan.links.push(self.one_way(from, to));
                added += 1;
            }
        }
    }
}

fn are_linked(plan: &Plan, a: usize, b: usize) -> bool {
    let ends = |link: &Link| (link.from.index(), link.to.index());
    plan.links.iter().map(ends).any(|ends| ends == (a, b) || ends == (b, a))
}
