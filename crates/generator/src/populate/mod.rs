//! Stands teleporters, shrines, enemies and treasure in the carved rooms.
//!
//! What a room must have comes first. Enemies and gems come last and may fall short of their quota,
//! so their density never makes a room fail, and moves no wall.

mod config;
mod influence;
mod placer;
mod world_influence;

use keyhollow_world::{EnemyKind, KeyKind, Role, RoomId, Seed, Thing, ThingKind, TreasureKind};

use self::config::Weights;
pub(crate) use self::config::{EnemiesConfig, PlacementConfig, TreasureConfig};
pub use self::influence::InfluenceLayer;
use self::placer::Placer;
pub use self::world_influence::influence_map;
use crate::carve::{BiomesConfig, Carving, TeleporterEnd};
use crate::dice::Dice;
use crate::observer::{Change, Observer};
use crate::pacing::MeetingOrder;
use crate::plan::{Link, Plan, PlannedRoom, Way};

/// At the usual density there is an enemy for this many tiles of floor.
const FLOOR_PER_ENEMY: i64 = 30;
/// A fight has this many times the usual enemies.
const FIGHT_CROWD: i64 = 2;
/// How often a post is manned at the usual danger: in a course, and in a fight.
const POST_PERCENT: i64 = 50;
const FIGHT_POST_PERCENT: i64 = 180;
/// There is a gem for this many.
const FLOOR_PER_GEM: i64 = 70;
/// The enemies that guard a hoard, at the usual density.
const GUARDS_PER_HOARD: i64 = 3;
/// The land to either side of the spawn, in tiles, so that a game does not open on a wall.
const SPAWN_VIEW: i32 = 22;
/// The least distance from any other thing, in tiles: of a spawn outdoors, an enemy and a gem.
const SPAWN_SPACING: i32 = 6;
const ENEMY_SPACING: i32 = 3;
const GEM_SPACING: i32 = 4;
/// The least distance of a gem from where the player arrives.
const GEM_CLEARANCE: i32 = 6;
/// The most clearance that an enemy is given. It must stay under the range of the layers.
const ENEMY_CLEARANCE_LIMIT: i32 = 30;

/// The sections of a config that say what stands where.
pub(crate) struct PopulatorConfig<'a> {
    pub biomes: &'a BiomesConfig,
    pub enemies: &'a EnemiesConfig,
    pub treasure: &'a TreasureConfig,
    pub placement: &'a PlacementConfig,
}

/// All that the rooms of one world share.
pub(crate) struct Populator<'a> {
    plan: &'a Plan,
    config: PopulatorConfig<'a>,
    seed: &'a Seed,
    observer: Observer<'a>,
    links: Vec<Vec<(usize, Link)>>,
    /// By room: how far along the way to the goal it lies, in thousandths.
    progress: Vec<i32>,
}

impl<'a> Populator<'a> {
    pub(crate) fn new(
        plan: &'a Plan,
        config: PopulatorConfig<'a>,
        seed: &'a Seed,
        observer: Observer<'a>,
    ) -> Self {
        let links = plan.links_by_room();
        Self { plan, config, seed, observer, progress: MeetingOrder::of(plan).progress, links }
    }

    /// Fails if the room has no place for something that it must have.
    pub(crate) fn populate(&self, id: RoomId, mut carving: Carving) -> Option<Carving> {
        let room = &self.plan.rooms[id.index()];
        let dice = Dice::numbered(self.seed, "populate", id.index(), 0);
        let mut placer = Placer::new(&mut carving, dice);
        self.place_required(id, room, &mut placer)?;
        if !room.keys.meets(self.plan.keys.of_kind(KeyKind::Guardian)) && id != self.plan.goal {
            if placer.room.design.motif.is_empty() {
                self.place_enemies(id, room, &mut placer);
            } else {
                self.man_posts(id, room, &mut placer);
            }
            self.place_gems(&mut placer);
        }
        for &(kind, at) in &carving.things {
            let caption = || format!("Room {}: {} placed", id.index(), kind.name());
            self.observer.tell(|| (caption(), Change::Thing(Thing::new(kind, id, at))));
        }
        Some(carving)
    }

    /// Places the spawn, teleporters, a shrine, and whatever got no fixture.
    fn place_required(
        &self,
        id: RoomId,
        room: &PlannedRoom,
        placer: &mut Placer<'_>,
    ) -> Option<()> {
        let weights = self.config.placement;
        if id == self.plan.start {
            let mut outdoors = |view, reach| {
                placer.find(weights.teleporter, |place| {
                    place.is_inland(view)
                        && place.is_clear(SPAWN_SPACING)
                        && place.is_level(reach)
                        && place.is_under_sky()
                })
            };
            let outdoors = room
                .is_surface
                .then(|| {
                    outdoors(SPAWN_VIEW, 2).or_else(|| outdoors(0, 2)).or_else(|| outdoors(0, 1))
                })
                .flatten();
            let at = outdoors.or_else(|| placer.find_required(weights.teleporter))?;
            placer.put(ThingKind::Spawn, at);
        }
        for &(link, Link { way, forward: needs, .. }) in &self.links[id.index()] {
            if way == Way::Teleporter && placer.room.teleporters.iter().all(|end| end.link != link)
            {
                let at = placer.find_required(weights.teleporter)?;
                placer.influence.add(InfluenceLayer::Arrivals, at);
                placer.room.teleporters.push(TeleporterEnd { link, at, arrival: at, needs });
            }
        }
        let prizes = std::mem::take(&mut placer.room.unplaced).into_iter();
        let shrine = room.has_shrine.then_some(ThingKind::Shrine);
        let stop = room.stop.map(|needs| ThingKind::Teleporter { to: None, needs });
        let stations = shrine.into_iter().chain(stop).map(|kind| (kind, weights.shrine));
        for (kind, weights) in prizes.map(|kind| (kind, Weights::PRIZE)).chain(stations) {
            let at = placer.find_required(weights)?;
            placer.put(kind, at);
        }
        Some(())
    }

    /// How many enemies a room has against the usual number, in thousandths.
    fn danger(&self, id: RoomId, room: &PlannedRoom) -> i64 {
        let (config, progress) = (self.config.enemies, self.progress[id.index()]);
        let rest = if room.has_shrine { config.rest.thousandths() } else { 1000 };
        i64::from(config.density.thousandths()) * i64::from(config.difficulty(progress) * rest)
            / 1_000_000
    }

    /// In a room of pieces, enemies stand only where those have room for one, so that the landings
    /// between them stay safe. Flyers would not stay there, so only a fight has them.
    fn man_posts(&self, id: RoomId, room: &PlannedRoom, placer: &mut Placer<'_>) {
        let is_fight = placer.room.design.role == Role::Fight;
        let danger =
            self.danger(id, room) * if is_fight { FIGHT_POST_PERCENT } else { POST_PERCENT } / 100;
        for at in placer.room.posts.clone() {
            let tiles = &placer.room.tiles;
            let is_floor = |side| {
                tiles.tile(at.offset(side, 0)).is_passable()
                    && tiles.tile(at.offset(side, 1)).is_floor()
            };
            let mut kinds = self.config.biomes.style(room.biome).enemies.clone();
            kinds.retain(|&(_, kind)| match kind {
                EnemyKind::Flyer => is_fight,
                _ => !roams(kind) || is_floor(-1) && is_floor(1),
            });
            let is_drawn = i64::from(placer.dice.within(0..=999)) < danger;
            let kind = placer.dice.weighted(&kinds, |(weight, _)| weight.get() as u32);
            let distance = |layer| placer.influence.distance(layer, at);
            let is_apart = distance(InfluenceLayer::Arrivals)
                .min(distance(InfluenceLayer::Shrines))
                >= self.config.enemies.clearance.get();
            if let Some(&(_, kind)) = kind.filter(|_| is_drawn && is_apart) {
                placer.put(ThingKind::Enemy(kind), at);
            }
        }
    }

    fn place_enemies(&self, id: RoomId, room: &PlannedRoom, placer: &mut Placer<'_>) {
        let config = self.config.enemies;
        let density = i64::from(config.density.thousandths());
        let crowd = if placer.room.design.role == Role::Fight { FIGHT_CROWD } else { 1 };
        let danger = crowd * self.danger(id, room);
        let guards = if room.has_hoard { (GUARDS_PER_HOARD * density + 500) / 1000 } else { 0 };
        let kinds = &self.config.biomes.style(room.biome).enemies;
        // A player who has only just begun is given more time to look round.
        let clearance = config.clearance.get() * if id == self.plan.start { 2 } else { 1 };

        for count in 0..guards + quota(placer, danger, FLOOR_PER_ENEMY) {
            let drawn = placer.dice.weighted(kinds, |(weight, _)| weight.get() as u32);
            let Some(&(_, kind)) = drawn else { return };
            let weights = if count < guards { Weights::GUARD } else { self.config.placement.enemy };
            let mut find = |reach| {
                placer.find(weights, |place| {
                    place
                        .distance(InfluenceLayer::Arrivals)
                        .min(place.distance(InfluenceLayer::Shrines))
                        >= clearance.min(ENEMY_CLEARANCE_LIMIT)
                        && place.is_clear(ENEMY_SPACING)
                        && place.is_level(reach)
                })
            };
            // Where there is no floor to roam on, one of the biome's other enemies stands in.
            let reach = i32::from(roams(kind));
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
        for at in placer.room.perches.clone() {
            if i64::from(placer.dice.within(0..=999)) < density {
                placer.put(ThingKind::Treasure(TreasureKind::Gem), at);
            }
        }
        for _ in 0..quota(placer, density, FLOOR_PER_GEM) {
            let found = placer.find(self.config.placement.treasure, |place| {
                place.is_clear(GEM_SPACING)
                    && place.distance(InfluenceLayer::Arrivals) >= GEM_CLEARANCE
            });
            let Some(at) = found else { return };
            placer.put(ThingKind::Treasure(TreasureKind::Gem), at);
        }
    }
}

/// Whether an enemy needs level floor beside it.
const fn roams(kind: EnemyKind) -> bool {
    matches!(kind, EnemyKind::Walker | EnemyKind::Leaper)
}

/// How many things a room's floor takes, at a density in thousandths. Chance rounds it.
fn quota(placer: &mut Placer<'_>, density: i64, floor_each: i64) -> i64 {
    let thousandths = placer.room.places.len() as i64 * density / floor_each;
    (thousandths + i64::from(placer.dice.within(0..=999))) / 1000
}
