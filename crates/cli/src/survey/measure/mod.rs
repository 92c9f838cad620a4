//! What is measured of one world. `docs/tool.md` defines each measure.
//!
//! Nothing here asks the generator: a measure sees only what a file holds.

mod ability_need;
mod chances;
mod contents;
#[cfg(test)]
mod course_tests;
mod designs;
mod leaps;
mod locks;
mod shape;
#[cfg(test)]
mod tests;
mod walk;

use std::collections::{BTreeMap, BTreeSet};
use std::hash::{DefaultHasher, Hash, Hasher};

use keyhollow_proof::{ProofError, walkthrough};
use keyhollow_world::RoomMap;
use keyhollow_world::file::Contents;

macro_rules! measures {
    ($($variant:ident $name:literal,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(super) enum Measure { $($variant,)+ }

        impl Measure {
            pub(super) const ALL: &[Self] = &[$(Self::$variant,)+];

            pub(super) fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)+ }
            }
        }
    };
}

measures! {
    Rooms "rooms",
    Loops "loops",
    DeadEnds "dead_ends",
    RouteLength "route_length",
    Backtracking "backtracking",
    OneWay "one_way",
    TeleporterLinks "teleporter_links",
    FreeKeys "free_keys",
    LockFirst "lock_first",
    LockPassed "lock_passed",
    Shortcuts "shortcuts",
    KeyToLock "key_to_lock",
    Enemies "enemies",
    Treasure "treasure",
    EmptyDeadEnds "empty_dead_ends",
    Danger1 "danger_1",
    Danger2 "danger_2",
    Danger3 "danger_3",
    Danger4 "danger_4",
    Danger5 "danger_5",
    WalkSeconds "walk_seconds",
    ExploreSeconds "explore_seconds",
    FirstAbilitySeconds "first_ability_seconds",
    LaterTreasure "later_treasure",
    ShrineSeconds "shrine_seconds",
    DarkSeconds "dark_seconds",
    LanternUsed "lantern_used",
    Devices "devices",
    Leaps "leaps",
    RoomsWithLeaps "rooms_with_leaps",
    NeedOfAbilities "need_of_abilities",
    OneWayFooting "one_way_footing",
    NeededJoiner "needed_joiner",
    Rests "rests",
    Courses "courses",
    Fights "fights",
    Puzzles "puzzles",
    Secrets "secrets",
    SetPieces "set_pieces",
    MotifMostRooms "motif_most_rooms",
    SameMotifLinks "same_motif_links",
    LeastChance "least_chance",
    LeastChanceFirst "least_chance_first",
    LeastChanceLast "least_chance_last",
    Misses "misses",
    MissesFirst "misses_first",
    MissesLast "misses_last",
    TestingCourses "testing_courses",
}

impl Measure {
    /// The difficulty curve: the danger in each fifth of the route.
    pub(super) const DANGER: [Self; 5] =
        [Self::Danger1, Self::Danger2, Self::Danger3, Self::Danger4, Self::Danger5];
}

/// All that a survey keeps of one world.
#[derive(Default)]
pub(super) struct Measurements {
    /// A measure that has no meaning for this world is left out.
    pub values: BTreeMap<Measure, f64>,
    /// A digest of the keys' names, in the order of the walkthrough.
    pub key_order: u64,
    /// A digest of each room's tiles.
    pub room_tiles: Vec<u64>,
    /// A digest of each combination of motif, twist and biome that its rooms have.
    pub combinations: BTreeSet<u64>,
}

impl Measurements {
    pub(super) fn of(contents: &Contents, walk: bool) -> Result<Self, ProofError> {
        let layout = contents.layout();
        let route = walkthrough(layout)?;
        let keys: Vec<_> = route.iter().filter_map(|it| Some(&layout.keys[it.key?].name)).collect();
        let mut measurements = Self { key_order: digest(keys), ..Self::default() };
        shape::measure(layout, &route, &mut measurements);
        locks::measure(layout, &route, &mut measurements);
        if let Contents::World(world) = contents {
            contents::measure(world, &RoomMap::new(world), &route, &mut measurements);
            designs::measure(world, &mut measurements);
            if walk {
                walk::measure(world, &mut measurements)?;
            }
        }
        Ok(measurements)
    }

    fn count(&mut self, measure: Measure, count: usize) {
        self.values.insert(measure, count as f64);
    }

    /// Records `part / whole`, or nothing if `whole` is 0.
    fn ratio(&mut self, measure: Measure, part: usize, whole: usize) {
        if whole > 0 {
            self.values.insert(measure, part as f64 / whole as f64);
        }
    }
}

fn digest(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
