//! The order in which a player meets the rooms.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use keyhollow_world::RoomId;

use crate::plan::Plan;

/// The rooms by region, and within one by their distance from where it is entered.
pub(crate) struct MeetingOrder {
    pub rooms: Vec<RoomId>,
    /// By room: how far along that order it lies, in thousandths.
    pub progress: Vec<i32>,
    /// By room: the one that it is first entered from.
    pub entered_from: Vec<Option<RoomId>>,
}

impl MeetingOrder {
    pub(crate) fn of(plan: &Plan) -> Self {
        let (links, count) = (plan.links_by_room(), plan.rooms.len());
        let (mut rooms, mut entered_from) = (Vec::new(), vec![None; count]);
        let mut is_met = vec![false; count];
        let mut open = BinaryHeap::from([Reverse((0, false, 0, plan.start, None))]);
        while let Some(Reverse((_, _, _, room, from))) = open.pop() {
            if std::mem::replace(&mut is_met[room.index()], true) {
                continue;
            }
            rooms.push(room);
            entered_from[room.index()] = from;
            for (_, link) in &links[room.index()] {
                let (Some(needs), far) = (link.forward, &plan.rooms[link.to.index()]) else {
                    continue;
                };
                // A link that takes a later key is a shortcut, and not the first way in.
                let is_later = !(far.held | plan.start_keys).covers(needs);
                open.push(Reverse((far.region, is_later, rooms.len(), link.to, Some(room))));
            }
        }
        rooms.extend((0..count).filter(|&index| !is_met[index]).map(RoomId::new));
        let mut progress = vec![0; count];
        for (rank, room) in rooms.iter().enumerate() {
            progress[room.index()] = (rank * 1000 / (count - 1).max(1)) as i32;
        }
        Self { rooms, progress, entered_from }
    }
}
