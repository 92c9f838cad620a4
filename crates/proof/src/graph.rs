//! The graph check: the four verdicts on a layout, and its walkthrough.

use keyhollow_world::{KeyId, Layout, RoomId};

use crate::error::ProofError;
use crate::network::{KeyedLink, Network};
use crate::report::{Fault, FaultKind, Report, Verdicts};
use crate::state_search::{SearchProblem, StateSearch};

/// One part of a layout's walkthrough.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WalkthroughPart {
    /// The key that is taken at its end; none for the last part, which ends in the goal room.
    pub key: Option<KeyId>,
    /// The rooms passed, the first and the last included.
    pub rooms: Vec<RoomId>,
}

/// Judges a room graph by searching every state that a player can be in.
pub fn check_layout(layout: &Layout) -> Result<Report, ProofError> {
    Ok(GraphCheck::new(layout)?.report())
}

/// A way through a room graph, always to the nearest key that leaves the goal within reach.
pub fn walkthrough(layout: &Layout) -> Result<Vec<WalkthroughPart>, ProofError> {
    let checked = GraphCheck::new(layout)?;
    let (mut room, mut keys) = (layout.start.index(), layout.start_keys);
    let mut parts = Vec::new();
    loop {
        let ways = checked.search.problem.network.ways([room], keys);
        let worth_taking = |&room: &usize| {
            let mut untaken = (layout[RoomId::new(room)].keys - keys).iter();
            let stage = |key| checked.search.stage_of(keys.with(key));
            let key =
                untaken.find(|&key| stage(key).is_some_and(|next| checked.wins(next)[room]))?;
            Some((room, Some(key)))
        };
        let goal = ways.nearest_first.iter().find(|&&room| room == layout.goal.index());
        let (end, key) = (goal.map(|&goal| (goal, None)))
            .or_else(|| ways.nearest_first.iter().find_map(worth_taking))
            .ok_or(ProofError::NoRoute)?;
        parts.push(WalkthroughPart {
            key,
            rooms: ways.to(end).into_iter().map(RoomId::new).collect(),
        });
        let Some(key) = key else { return Ok(parts) };
        (room, keys) = (end, keys.with(key));
    }
}

/// The states of a player who can go back to every visited room at will.
pub(crate) fn returning(layout: &Layout) -> Result<StateSearch, ProofError> {
    let links: Vec<_> = KeyedLink::passages(layout).collect();
    StateSearch::new(problem(layout, &links, true), layout)
}

/// What is searched in a layout, along some of its passages. A key that lies in the goal room is
/// left out, since the game is over before it is taken.
fn problem(layout: &Layout, links: &[KeyedLink], returning: bool) -> SearchProblem {
    let key_places = (layout.rooms().filter(|&(id, _)| id != layout.goal))
        .flat_map(|(id, room)| room.keys.iter().map(move |key| (id.index(), key)))
        .collect();
    let network = Network::new(layout.room_count(), links.iter().copied());
    SearchProblem {
        network,
        start: layout.start.index(),
        start_keys: layout.start_keys,
        key_places,
        returning,
    }
}

/// A fault at one state of a search over rooms, with the way that leads there.
pub(crate) fn witness(search: &StateSearch, kind: FaultKind, stage: usize, room: usize) -> Fault {
    let way = search.way(stage, room).into_iter().map(RoomId::new).collect();
    Fault { kind, keys: search.stages[stage].keys, way, room: RoomId::new(room), tile: None }
}

/// A witness for each pair of the order that a search over rooms breaks.
pub(crate) fn order_faults(layout: &Layout, search: &StateSearch) -> Vec<Fault> {
    let broken = |&(first, second): &(KeyId, KeyId)| {
        let stage = (search.stages.iter())
            .position(|stage| stage.keys.contains(second) && !stage.keys.contains(first))?;
        let room = search.stages[stage].entries[0].place;
        Some(witness(search, FaultKind::OutOfOrder { first, second }, stage, room))
    };
    layout.order.iter().filter_map(broken).take(Report::FAULT_LIMIT / 2).collect()
}

/// A witness that a search over rooms enters the goal room with a key left behind.
pub(crate) fn early_goal(layout: &Layout, search: &StateSearch) -> Option<Fault> {
    let (placed, goal) = (layout.placed_keys(), layout.goal.index());
    search.stages.iter().enumerate().find_map(|(number, stage)| {
        let missing = placed - stage.keys;
        (search.reached(number)[goal] && !missing.is_empty())
            .then(|| witness(search, FaultKind::EarlyGoal { missing }, number, goal))
    })
}

/// Every state of a layout, and whether the goal can be reached from it.
pub(crate) struct GraphCheck<'a> {
    layout: &'a Layout,
    pub search: StateSearch,
    /// By stage, and within one by room.
    wins: Vec<bool>,
}

impl<'a> GraphCheck<'a> {
    pub(crate) fn new(layout: &'a Layout) -> Result<Self, ProofError> {
        let (rooms, goal) = (layout.room_count(), layout.goal.index());
        if layout.start.index() >= rooms || goal >= rooms {
            return Err(ProofError::NoSuchRoom);
        }
        let mut links: Vec<_> = KeyedLink::passages(layout).collect();
        links.retain(|link| link.from != goal);
        let search = StateSearch::new(problem(layout, &links, false), layout)?;

        let backward = Network::new(rooms, links.iter().map(|link| link.reversed()));
        let mut wins = vec![false; search.stages.len() * rooms];
        for (number, stage) in search.stages.iter().enumerate().rev() {
            let (earlier, rest) = wins.split_at_mut(number * rooms);
            let marks = &mut rest[..rooms];
            // Later stages have marked the rooms whose key leads to a win. The flood stops at a
            // mark, so they are taken off and made its seeds.
            let key_places = search.problem.key_places.iter().map(|&(room, _)| room);
            let seeds: Vec<_> =
                key_places.filter(|&room| std::mem::take(&mut marks[room])).collect();
            backward.flood(seeds.into_iter().chain([goal]), stage.keys, marks);
            for entry in stage.entries.iter().filter(|entry| number > 0 && marks[entry.place]) {
                earlier[entry.before * rooms + entry.place] = true;
            }
        }
        Ok(Self { layout, search, wins })
    }

    fn wins(&self, stage: usize) -> &[bool] {
        let rooms = self.layout.room_count();
        &self.wins[stage * rooms..][..rooms]
    }

    pub(crate) fn report(&self) -> Report {
        let winnable = self.wins(0)[self.layout.start.index()];
        let stuck = if winnable { self.softlock_fault() } else { Some(self.unwinnable_fault()) };
        let order = order_faults(self.layout, &self.search);
        let early = early_goal(self.layout, &self.search);
        let verdicts = Verdicts {
            winnable,
            softlock_free: stuck.is_none(),
            order_kept: order.is_empty(),
            keys_needed: early.is_none(),
        };
        Report { verdicts, faults: stuck.into_iter().chain(order).chain(early).collect() }
    }

    /// The first state on some way from which the goal is out of reach.
    fn softlock_fault(&self) -> Option<Fault> {
        let is_lost =
            |stage, room: usize| self.search.reached(stage)[room] && !self.wins(stage)[room];
        let stage = (0..self.search.stages.len()).find(|&stage| {
            let states = self.search.reached(stage).iter().zip(self.wins(stage));
            states.fold(false, |lost, (&reached, &wins)| lost | (reached & !wins))
        })?;
        let room = self.nearest_first(stage).into_iter().find(|&room| is_lost(stage, room))?;
        Some(witness(&self.search, FaultKind::Softlock, stage, room))
    }

    /// The furthest state with the most keys.
    fn unwinnable_fault(&self) -> Fault {
        let stage = self.search.stages.len() - 1;
        let room = self.nearest_first(stage).pop().unwrap_or(self.layout.start.index());
        witness(&self.search, FaultKind::Unwinnable, stage, room)
    }

    fn nearest_first(&self, stage: usize) -> Vec<usize> {
        let stage = &self.search.stages[stage];
        let seeds = stage.entries.iter().map(|entry| entry.place);
        self.search.problem.network.ways(seeds, stage.keys).nearest_first
    }
}
