//! Puts a world together from its rooms, and carves again those that the proof finds faulty.

use keyhollow_proof::{Fault, FaultKind};
use keyhollow_world::{
    Grid, HazardRule, RoomId, Seed, Thing, ThingKind, Tile, TreasureKind, World,
};
use rayon::prelude::*;

use crate::carve::{Carver, Carving, GapUse};
use crate::observer::{Change, Observer};
use crate::pieces::Library;
use crate::plan::Plan;
use crate::populate::{Populator, PopulatorConfig};
use crate::{Config, GenerateError};

/// How often one room is carved before the world is given up.
const ATTEMPTS: usize = 60;
/// How often the world is proved before it is given up.
const ROUNDS: usize = 16;

/// How far one room has come.
#[derive(Default)]
struct RoomProgress {
    /// `None` while the room waits to be carved.
    carving: Option<Carving>,
    attempts: usize,
}

/// Keeps the finished rooms of a world between one proof and the next.
pub(crate) struct WorldBuilder<'a> {
    plan: &'a Plan,
    config: &'a Config,
    seed: &'a Seed,
    observer: Observer<'a>,
    carver: Carver<'a>,
    populator: Populator<'a>,
    /// By room.
    rooms: Vec<RoomProgress>,
    rounds: usize,
}

impl<'a> WorldBuilder<'a> {
    pub(crate) fn new(
        plan: &'a Plan,
        (config, library): (&'a Config, &'a Library),
        gap_use: GapUse,
        seed: &'a Seed,
        observer: Observer<'a>,
    ) -> Result<Self, GenerateError> {
        let Config { biomes, enemies, treasure, placement, .. } = config;
        let carver = Carver::new(plan, (config, library), gap_use, seed, observer)?;
        let populator_config = PopulatorConfig { biomes, enemies, treasure, placement };
        let rooms = plan.rooms.iter().map(|_| RoomProgress::default()).collect();
        Ok(Self {
            plan,
            config,
            seed,
            observer,
            carver,
            populator: Populator::new(plan, populator_config, seed, observer),
            rooms,
            rounds: 0,
        })
    }

    /// Carves and populates the rooms that wait for it, and puts the world together.
    pub(crate) fn build(&mut self) -> Result<World, GenerateError> {
        let (carver, populator) = (&self.carver, &self.populator);
        self.rooms.par_iter_mut().with_max_len(1).enumerate().for_each(|(index, room)| {
            let id = RoomId::new(index);
            while room.carving.is_none() && room.attempts < ATTEMPTS {
                room.carving = carver
                    .carve(id, room.attempts)
                    .and_then(|carving| populator.populate(id, carving));
                room.attempts += 1;
            }
        });
        let rooms = self.rooms.iter().enumerate().map(|(index, room)| {
            room.carving.as_ref().ok_or_else(|| {
                let reason = format!("room {index} is too small for all that must stand in it");
                GenerateError::impossible("layout", reason)
            })
        });
        Ok(self.assemble(&rooms.collect::<Result<Vec<_>, _>>()?))
    }

    /// Prepares the next [build](Self::build) to be rid of `faults`. When the rounds are used up,
    /// it returns the first fault instead.
    pub(crate) fn repair<'f>(&mut self, faults: &'f [Fault]) -> Result<(), &'f Fault> {
        self.rounds += 1;
        if let Some(fault) = faults.first().filter(|_| self.rounds == ROUNDS) {
            return Err(fault);
        }
        faults.iter().for_each(|fault| self.repair_one(fault));
        Ok(())
    }

    /// Takes away a gem that is out of reach. Any other fault sends its rooms back to be carved.
    fn repair_one(&mut self, fault: &Fault) {
        let gem = ThingKind::Treasure(TreasureKind::Gem);
        let culprit = if let FaultKind::Skip { from } = fault.kind { from } else { fault.room };
        for room in fault.rooms() {
            let RoomProgress { carving, attempts } = &mut self.rooms[room.index()];
            match carving {
                Some(carving) if fault.kind == FaultKind::OutOfReach(gem) => {
                    carving.things.retain(|&(kind, at)| kind != gem || Some(at) != fault.tile);
                }
                _ => {
                    let caption = || format!("Room {} is carved again", room.index());
                    self.observer.tell(|| (caption(), Change::Cleared(room)));
                    if carving.take().is_some() && room == culprit {
                        *attempts = self.carver.attempt_after_fault(room, *attempts);
                    }
                }
            }
        }
    }

    fn assemble(&self, rooms: &[&Carving]) -> World {
        let tiles = Grid::filled(self.carver.bounds(), Tile::Solid);
        let mut world = World::new(self.plan.layout(), self.carver.cell_size(), tiles);
        (world.seed, world.movement) = (self.seed.clone(), self.config.movement.movement());
        (world.hazard_rule, world.difficulty) = (HazardRule::AsDrawn, self.config.difficulty);
        for (index, room) in rooms.iter().enumerate() {
            let id = RoomId::new(index);
            for (at, &tile) in room.tiles.bounds().tiles().zip(room.tiles.rows().flatten()) {
                if !tile.blocks() {
                    world.tiles[at] = tile;
                }
            }
            let teleporters = room.teleporters.iter().filter_map(|end| {
                let link = self.plan.links[end.link];
                let far_room = rooms[if link.from == id { link.to } else { link.from }.index()];
                let to = far_room
                    .teleporters
                    .iter()
                    .find(|far| far.link == end.link)
                    .map(|far| far.arrival);
                Some((ThingKind::Teleporter { to, needs: end.needs? }, end.at))
            });
            let things = room.things.iter().copied().chain(teleporters);
            world.designs.push(room.design.clone());
            world.things.extend(things.map(|(kind, at)| Thing::new(kind, id, at)));
        }
        world
    }
}
