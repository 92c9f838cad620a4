//! Measures distances between rooms.

use keyhollow_world::RoomId;

use super::room_graph::{Exit, RoomGraph};

const UNREACHED: u32 = u32::MAX;

/// A breadth-first search, whose order of rooms decides where keys and shrines go. Unlike petgraph's,
/// it counts steps, starts from several rooms, and can run again at the cost of only the rooms reached.
pub(super) struct RoomSearch {
    /// The rooms reached, nearest first.
    pub rooms: Vec<RoomId>,
    /// By room: the links between it and the nearest start.
    steps: Vec<u32>,
}

impl RoomSearch {
    pub(super) fn new(graph: &RoomGraph) -> Self {
        Self {
            rooms: Vec::with_capacity(graph.room_count()),
            steps: vec![UNREACHED; graph.room_count()],
        }
    }

    /// Searches from `starts` through the exits that `follow` accepts, but never on from the goal.
    pub(super) fn run(
        &mut self,
        graph: &RoomGraph,
        starts: impl IntoIterator<Item = RoomId>,
        follow: impl Fn(Exit) -> bool,
    ) {
        self.run_until(graph, starts, follow, |_| false);
    }

    /// Like [`RoomSearch::run`], but stops once `is_done`.
    pub(super) fn run_until(
        &mut self,
        graph: &RoomGraph,
        starts: impl IntoIterator<Item = RoomId>,
        follow: impl Fn(Exit) -> bool,
        is_done: impl Fn(&Self) -> bool,
    ) {
        for room in self.rooms.drain(..) {
            self.steps[room.index()] = UNREACHED;
        }
        starts.into_iter().for_each(|room| self.reach(room, 0));
        let mut next = 0;
        while let Some(&room) = self.rooms.get(next).filter(|_| !is_done(self)) {
            next += 1;
            if graph.is_goal(room) {
                continue;
            }
            let steps = self.steps[room.index()] + 1;
            for exit in graph.exits(room) {
                if !self.reaches(exit.to) && follow(exit) {
                    self.reach(exit.to, steps);
                }
            }
        }
    }

    fn reach(&mut self, room: RoomId, steps: u32) {
        self.steps[room.index()] = steps;
        self.rooms.push(room);
    }

    pub(super) fn reaches(&self, room: RoomId) -> bool {
        self.steps[room.index()] != UNREACHED
    }

    /// The number of links between the nearest start and a room, if it was reached.
    pub(super) fn steps(&self, room: RoomId) -> Option<i32> {
        self.reaches(room).then(|| self.steps[room.index()] as i32)
    }
}
