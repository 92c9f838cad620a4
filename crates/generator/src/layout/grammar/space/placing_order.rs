//! The order in which rooms are placed.
//!
//! Loops are laid whole as soon as they are reached, the shortest way round first. Of the branches
//! that lead off them, the smallest goes first, so that few wait at any time.
//!
//! The searches are our own, because the order in which they meet rooms decides the map.

use std::cmp::Reverse;
use std::collections::{BTreeMap, VecDeque};

use super::{AllowedSides, Connection};

/// A connection, seen from one of its rooms.
#[derive(Clone, Copy)]
pub(super) struct Neighbour {
    pub room: usize,
    pub sides: AllowedSides,
    /// How many rooms can be reached only this way, coming from the start. It is 0 on a loop.
    pub branch: usize,
}

/// One room's turn.
#[derive(Clone, Copy)]
pub(super) struct RoomTurn {
    pub room: usize,
    /// The earlier room that it is set against. The start has none.
    pub anchor: Option<usize>,
    /// On a loop: the room at which that closes, and how many rooms are to come before it.
    pub loop_end: Option<(usize, i32)>,
}

/// The rooms in the order in which they are placed, and their neighbours.
pub(super) struct PlacingOrder {
    /// By room, the largest branch first.
    pub neighbours: Vec<Vec<Neighbour>>,
    pub turns: Vec<RoomTurn>,
}

impl PlacingOrder {
    pub(super) fn new(rooms: usize, connections: &[Connection], start: usize) -> Self {
        let mut neighbours = vec![Vec::new(); rooms];
        for &Connection { from, to, sides } in connections {
            neighbours[from].push(Neighbour { room: to, sides, branch: 0 });
            neighbours[to].push(Neighbour { room: from, sides: sides.reversed(), branch: 0 });
        }
        let mut graph = Self { neighbours, turns: Vec::with_capacity(rooms) };
        graph.weigh_branches(connections, start);
        graph.take_turns(start);
        graph
    }

    /// Sets the `branch` of each neighbour, from a breadth-first tree of the rooms.
    fn weigh_branches(&mut self, connections: &[Connection], start: usize) {
        let rooms = self.neighbours.len();
        let (mut parents, mut depths) = (vec![start; rooms], vec![0; rooms]);
        let (mut tree, mut next) = (vec![start], 0);
        while let Some(&parent) = tree.get(next) {
            next += 1;
            for &Neighbour { room, .. } in &self.neighbours[parent] {
                if room != start && depths[room] == 0 {
                    (parents[room], depths[room]) = (parent, depths[parent] + 1);
                    tree.push(room);
                }
            }
        }
        let mut sizes = vec![1; rooms];
        tree[1..].iter().rev().for_each(|&room| sizes[parents[room]] += sizes[room]);
        // A connection outside the tree closes a loop. Its rooms are those from each end up to the
        // nearest room that both descend from, and none of them begins a branch.
        for connection in
            connections.iter().filter(|j| parents[j.from] != j.to && parents[j.to] != j.from)
        {
            let (mut a, mut b) = (connection.from, connection.to);
            while a != b {
                let deeper = if depths[a] < depths[b] { &mut b } else { &mut a };
                sizes[*deeper] = 0;
                *deeper = parents[*deeper];
            }
        }
        for (room, neighbours) in self.neighbours.iter_mut().enumerate() {
            for child in neighbours.iter_mut().filter(|other| parents[other.room] == room) {
                child.branch = if child.room == start { 0 } else { sizes[child.room] };
            }
            neighbours.sort_by_key(|neighbour| Reverse(neighbour.branch));
        }
    }

    /// Fills `turns`: a room, then every loop that it lies on, then the branches that lead off those.
    fn take_turns(&mut self, start: usize) {
        let mut has_turn = vec![false; self.neighbours.len()];
        let mut waiting = vec![(0, RoomTurn { room: start, anchor: None, loop_end: None })];
        while let Some((_, first)) = waiting.pop() {
            let (mut next, older) = (self.turns.len(), waiting.len());
            has_turn[first.room] = true;
            self.turns.push(first);
            while let Some(&RoomTurn { room: anchor, .. }) = self.turns.get(next) {
                next += 1;
                for &Neighbour { room, branch, .. } in &self.neighbours[anchor] {
                    let turn = RoomTurn { room, anchor: Some(anchor), loop_end: None };
                    if branch > 0 {
                        waiting.push((branch, turn));
                    } else if !has_turn[room] {
                        let way_round = self.way_round(anchor, room, &has_turn);
                        way_round.iter().for_each(|turn| has_turn[turn.room] = true);
                        self.turns.extend(way_round);
                    }
                }
            }
            waiting[older..].sort_by_key(|&(branch, _)| Reverse(branch));
        }
    }

    /// The shortest way from `anchor` through `first` back to a room that has had its turn.
    fn way_round(&self, anchor: usize, first: usize, has_turn: &[bool]) -> Vec<RoomTurn> {
        let (mut came_from, mut open) =
            (BTreeMap::from([(first, anchor)]), VecDeque::from([first]));
        let mut ends = (first, anchor);
        'search: while let Some(room) = open.pop_front() {
            for next in self.neighbours[room].iter().filter(|next| next.branch == 0) {
                if has_turn[next.room] && (room, next.room) != (first, anchor) {
                    ends = (room, next.room);
                    break 'search;
                }
                if !has_turn[next.room] && !came_from.contains_key(&next.room) {
                    came_from.insert(next.room, room);
                    open.push_back(next.room);
                }
            }
        }
        let (mut room, target) = ends;
        let mut turns = Vec::new();
        while let Some(&before) = came_from.get(&room) {
            let loop_end = Some((target, turns.len() as i32));
            turns.push(RoomTurn { room, anchor: Some(before), loop_end });
            room = before;
        }
        turns.reverse();
        turns
    }
}
