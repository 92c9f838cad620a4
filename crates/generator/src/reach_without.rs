//! How far a player gets in a plan without some keys.

use keyhollow_world::{KeySet, RoomId};

use crate::plan::{Link, Plan};

/// All that a player can enter and gain who never takes some keys, and may return to any room that
/// was visited.
pub(crate) struct ReachWithout {
    pub keys: KeySet,
    is_entered: Vec<bool>,
}

impl ReachWithout {
    /// `links` are the plan's [links by room](Plan::links_by_room).
    pub(crate) fn new(plan: &Plan, links: &[Vec<(usize, Link)>], shunned: KeySet) -> Self {
        let mut keys = plan.start_keys - shunned;
        let mut is_entered = vec![false; plan.rooms.len()];
        let (mut open, mut shut) = (vec![plan.start], Vec::new());
        while !open.is_empty() {
            while let Some(room) = open.pop() {
                if std::mem::replace(&mut is_entered[room.index()], true) {
                    continue;
                }
                keys |= plan.rooms[room.index()].keys - shunned;
                for (_, link) in &links[room.index()] {
                    match link.forward {
                        Some(needs) if keys.covers(needs) => open.push(link.to),
                        Some(needs) => shut.push((needs, link.to)),
                        None => {}
                    }
                }
            }
            open.extend(shut.extract_if(.., |(needs, _)| keys.covers(*needs)).map(|(_, to)| to));
        }
        Self { keys, is_entered }
    }

    pub(crate) fn enters(&self, room: RoomId) -> bool {
        self.is_entered[room.index()]
    }
}
