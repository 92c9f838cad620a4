//! Where the player can get with a chosen set of keys, by each half of the proof.

use keyhollow_world::{Grid, KeySet, Pos, Thing, World};

use crate::context::ProofContext;
use crate::error::ProofError;
use crate::network::Network;
use crate::possibly::{DriftZone, PossibleTiles};
use crate::surely::standing_spots::must_be_reached;
use crate::surely::{Edge, Search, SureGraph};

/// The tiles and things that a player gets to from the spawn, holding some keys and gaining none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reach {
    tiles: Grid<bool>,
    things: Vec<bool>,
}

impl Reach {
    /// Whether the player's feet get into a tile.
    pub fn contains(&self, at: Pos) -> bool {
        self.tiles.get(at) == Some(&true)
    }

    /// Whether the player touches the thing with this index in [`World::things`].
    pub fn touches(&self, thing: usize) -> bool {
        self.things.get(thing) == Some(&true)
    }
}

/// More than any input can reach with `keys`, mid-air included. All the rest is out of reach.
pub fn possibly_reached(world: &World, keys: KeySet) -> Result<Reach, ProofError> {
    let context = ProofContext::new(world)?;
    let possible = PossibleTiles::with_drift_zone(&context, keys, &DriftZone::everywhere(&context));
    let tiles = marked(world, possible.tiles());
    // A tall body can reach into the second row above its feet.
    let is_touched = |at: Pos| {
        let below = (0..=2).map(|rows| at.offset(0, rows));
        below.take_while(|&feet| !context.course.tile(feet).blocks()).any(|feet| tiles[feet])
    };
    let things = world.things.iter().map(|thing| thing.tiles().tiles().any(is_touched)).collect();
    Ok(Reach { tiles, things })
}

/// The standing places that a person surely gets to with `keys`, and what is had from them.
pub fn surely_reached(world: &World, keys: KeySet) -> Result<Reach, ProofError> {
    let context = ProofContext { keys, ..ProofContext::new(world)? };
    let sure = SureGraph::new(&context, &PossibleTiles::new(&context, keys), &Search::ALL);
    let mut reached = vec![false; sure.runs.all().len()];
    let network = Network::new(reached.len(), sure.edges().map(Edge::link));
    network.flood(sure.start_run(), keys, &mut reached);

    let runs = sure.runs.all().iter().zip(&reached).filter(|&(_, &is_reached)| is_reached);
    let tiles = marked(world, runs.flat_map(|(run, _)| run.tiles()));
    let is_touched = |(index, thing): (usize, &Thing)| match sure.spots[index] {
        Some(spot) => reached[spot.run] && keys.covers(spot.needs),
        None => !must_be_reached(thing) && thing.tiles().tiles().any(|at| tiles[at]),
    };
    let things = world.things.iter().enumerate().map(is_touched).collect();
    Ok(Reach { tiles, things })
}

fn marked(world: &World, tiles: impl Iterator<Item = Pos>) -> Grid<bool> {
    let mut marks = Grid::filled(world.tiles.bounds(), false);
    tiles.for_each(|at| marks[at] = true);
    marks
}
