//! Stands teleporters, shrines, enemies and treasure in the carved rooms.
//!
//! What a room must have comes first. Enemies and gems come last and may fall short of their quota,
//! so their density never makes a room fail, and moves no wall.

mod config;
mod heat;
mod influence;
mod placer;

use std::collections::VecDeque;

use keyhollow_world::{EnemyKind, KeyKind, RoomId, Seed, Thing, ThingKind, TreasureKind};

use self::config::Weights;
pub(crate) use self::config::{EnemiesConfig, PlacementConfig, TreasureConfig};
pub use self::heat::influence_map;
pub use self::influence::Layer;
use self::placer::Placer;
use crate::carve::{BiomesConfig, Carving, Pad};
use crate::dice::Dice;
use crate::plan::{Link, Plan, PlannedRoom, Way};
use crate::watch::{Change, Watch};

/// At the usual density there is an enemy for this many tiles of floor.
const FLOOR_PER_ENEMY: i64 = 30;
/// And a gem for this many.
const FLOOR_PER_GEM: i64 = 70;
/// The enemies that watch a hoard, at the usual density.
const WATCHERS: i64 = 3;
/// The land to either side of the spawn, in tiles, so that a game does not open on a wall.
const VIEW: i32 = 22;

/// The sections of a config that say what stands where.
pub(crate) struct Sections<'a> {
    pub biomes: &'a BiomesConfig,
    pub enemies: &'a EnemiesConfig,
    pub treasure: &'a TreasureConfig,
    pub placement: &'a PlacementConfig,
}

/// All that the rooms of one world share.
pub(crate) struct Populator<'a> {
    plan: &'a Plan,
    config: Sections<'a>,
    seed: &'a Seed,
    watch: Watch<'a>,
    links: Vec<Vec<(usize, Link)>>,
    /// By room: how far along the way to the goal it lies, in thousandths.
    progress: Vec<i32>,
}

impl<'a> Populator<'a> {
    pub(crate) fn new(
        plan: &'a Plan,
        config: Sections<'a>,
        seed: &'a Seed,
        watch: Watch<'a>,
    ) -> Self {
        let links = plan.links_by_room();
        Self { plan, config, seed, watch, progress: progress(plan, &links), links }
    }

    /// Fails if the room has no place for something that it must have.
    pub(crate) fn populate(&self, id: RoomId, mut carving: Carving) -> Option<Carving> {
        let room = &self.plan.rooms[id.index()];
        let dice = Dice::numbered(self.seed, "populate", id.index(), 0);
        let mut placer = Placer::new(&mut carving, dice);
        self.place_stations(id, room, &mut placer)?;
        if !room.keys.meets(self.plan.keys.of_kind(KeyKind::Guardian)) && id != self.plan.goal {
            self.place_enemies(id, room, &mut placer);
            self.place_gems(&mut placer);
        }
        for &(kind, at) in &carving.things {
            let caption = || format!("Room {}: {} placed", id.index(), kind.name());
            self.watch.tell(|| (caption(), Change::Thing(Thing::new(kind, id, at))));
        }
        Some(carving)
    }

    fn place_stations(
        &self,
        id: RoomId,
        room: &PlannedRoom,
        placer: &mut Placer<'_>,
    ) -> Option<()> {
        let weights = self.config.placement;
        if id == self.plan.start {
            let mut outdoors = |view| {
                placer.find(weights.teleporter, |spot| {
                    spot.is_inland(view)
                        && spot.is_clear(6)
                        && spot.is_level(2)
                        && spot.is_under_sky()
                })
            };
            let outdoors =
                room.is_surface.then(|| outdoors(VIEW).or_else(|| outdoors(0))).flatten();
            let at = outdoors.or_else(|| placer.station(weights.teleporter))?;
            placer.put(ThingKind::Spawn, at);
        }
        for &(link, Link { way, forward: needs, .. }) in &self.links[id.index()] {
            if way == Way::Teleporter && placer.room.pads.iter().all(|pad| pad.link != link) {
                let at = placer.station(weights.teleporter)?;
                placer.influence.add(Layer::Arrivals, at);
                placer.room.pads.push(Pad { link, at, arrival: at, needs });
            }
        }
        let prizes = std::mem::take(&mut placer.room.unseated).into_iter();
        let shrine = room.has_shrine.then_some(ThingKind::Shrine);
        let stop = room.stop.map(|needs| ThingKind::Teleporter { to: None, needs });
        let stations = shrine.into_iter().chain(stop).map(|kind| (kind, weights.shrine));
        for (kind, weights) in prizes.map(|kind| (kind, Weights::PRIZE)).chain(stations) {
            let at = placer.station(weights)?;
            placer.put(kind, at);
        }
        Some(())
    }

    fn place_enemies(&self, id: RoomId, room: &PlannedRoom, placer: &mut Placer<'_>) {
        let (config, progress) = (self.config.enemies, self.progress[id.index()]);
        let density = i64::from(config.density.thousandths());
        let rest = if room.has_shrine { config.rest.thousandths() } else { 1000 };
        let danger = density * i64::from(config.difficulty(progress) * rest) / 1_000_000;
        let watchers = if room.has_hoard { (WATCHERS * density + 500) / 1000 } else { 0 };
        let kinds = &self.config.biomes.style(room.biome).enemies;
        // A player who has only just begun is given more time to look round.
        let clearance = config.clearance.get() * if id == self.plan.start { 2 } else { 1 };

        for count in 0..watchers + quota(placer, danger, FLOOR_PER_ENEMY) {
            let drawn = placer.dice.weighted(kinds, |(weight, _)| weight.get() as u32);
            let Some(&(_, kind)) = drawn else { return };
            let weights =
                if count < watchers { Weights::WATCH } else { self.config.placement.enemy };
            let mut find = |reach| {
                placer.find(weights, |spot| {
                    spot.distance(Layer::Arrivals).min(spot.distance(Layer::Shrines))
                        >= clearance.min(30)
                        && spot.is_clear(3)
                        && spot.is_level(reach)
                })
            };
            // One that needs a floor to roam gives way to one that does not.
            let reach = i32::from(matches!(kind, EnemyKind::Walker | EnemyKind::Leaper));
            let perched = kinds
                .iter()
                .map(|&(_, kind)| kind)
                .find(|kind| matches!(kind, EnemyKind::Flyer | EnemyKind::Shooter));
            let found = find(reach).map(|at| (kind, at)).or_else(|| Some((perched?, find(0)?)));
            let Some((kind, at)) = found else { return };
            placer.put(ThingKind::Enemy(kind), at);
        }
    }

    fn place_gems(&self, placer: &mut Placer<'_>) {
        let density = self.config.treasure.density.thousandths().into();
        for _ in 0..quota(placer, density, FLOOR_PER_GEM) {
            let found = placer.find(self.config.placement.treasure, |spot| {
                spot.is_clear(4) && spot.distance(Layer::Arrivals) >= 6
            });
            let Some(at) = found else { return };
            placer.put(ThingKind::Treasure(TreasureKind::Gem), at);
        }
    }
}

/// How many things a room's floor takes, at a density in thousandths. Chance rounds it.
fn quota(placer: &mut Placer<'_>, density: i64, floor_each: i64) -> i64 {
    let thousandths = placer.room.places.len() as i64 * density / floor_each;
    (thousandths + i64::from(placer.dice.within(0..=999))) / 1000
}

/// Ranks the rooms by region, and within one by their distance from the start.
fn progress(plan: &Plan, links: &[Vec<(usize, Link)>]) -> Vec<i32> {
    let mut is_seen = vec![false; plan.rooms.len()];
    let (mut front, mut order) = (VecDeque::from([plan.start]), Vec::new());
    while let Some(room) = front.pop_front() {
        if !std::mem::replace(&mut is_seen[room.index()], true) {
            order.push(room.index());
            front.extend(links[room.index()].iter().map(|(_, link)| link.to));
        }
    }
    order.sort_by_key(|&room| plan.rooms[room].region);
    let mut progress = vec![0; plan.rooms.len()];
    for (rank, &room) in order.iter().enumerate() {
        progress[room] = (rank * 1000 / (order.len() - 1).max(1)) as i32;
    }
    progress
}
