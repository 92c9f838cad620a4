//! The `gates` section of a config.

use serde::Deserialize;

use crate::reader::{Count, Share};

/// How many of each kind of gate and shortcut a world has.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct GatesConfig {
    /// The share of links that lead one way only, where there is a way round.
    pub one_way: Share,
    /// The share of links inside a region that take a key already won.
    pub(super) old_keys: Share,
    /// The share of gates that take a second key.
    pub(super) combination: Share,
    /// The share of links that are doors with a different key on each side.
    pub(super) two_faced: Share,
    /// The share of keys that open a shortcut back towards their lock, where a wall allows one.
    pub(super) shortcuts: Share,
    /// The most teleporter pairs between a key and its lock.
    pub(super) teleporters: Count<0, 64>,
    /// Whether there are fast-travel stops.
    pub(super) fast_travel: bool,
    /// The share of rooms that hide treasure behind an ability that comes later.
    pub(super) nooks: Share,
}

impl GatesConfig {
    pub(in crate::layout) fn has_one_ways(&self) -> bool {
        self.one_way.thousandths() > 0
    }

    /// A layout's share of loops, raised if `one_way` is above its default, since a one-way link needs
    /// a loop to lead back round it. With `one_way: 0.3`, a share of 0.2 becomes 0.5.
    ///
    /// A share of 0 stays 0, and none is raised all the way to 1, which would force bulky gates.
    pub(in crate::layout) fn loops_for_one_ways(&self, loops: Share) -> Share {
        /// How many loops are added for each one-way link above the default, as a percentage.
        const LOOPS_PER_ONE_WAY_PERCENT: i32 = 150;
        let extra_one_ways = self.one_way.thousandths() - Self::default().one_way.thousandths();
        let extra_loops = extra_one_ways.max(0) * LOOPS_PER_ONE_WAY_PERCENT / 100;
        match loops.thousandths() {
            loops @ 1..1000 => Share::from_thousandths((loops + extra_loops).min(999)),
            _ => loops,
        }
    }
}

impl Default for GatesConfig {
    fn default() -> Self {
        Self {
            one_way: Share::from_thousandths(100),
            old_keys: Share::from_thousandths(250),
            combination: Share::from_thousandths(100),
            two_faced: Share::from_thousandths(20),
            shortcuts: Share::from_thousandths(1000),
            teleporters: Count::new(2),
            fast_travel: true,
            nooks: Share::from_thousandths(200),
        }
    }
}
