//! The lattice layout, after Stalnaker: rows and columns of rooms.
//!
//! He gates links at random and keeps the rare map that works. Here the zones claim the lattice
//! in turn ([`growth`]), each as a tree behind one gate ([`entrance`]), so every map works. The
//! other walls are spare, and `density` says how many of them the passes open.

mod claims;
mod config;
mod entrance;
mod growth;

use keyhollow_world::{Cell, Dir, KeySet, Seed};

use claims::Claims;
pub(crate) use config::LatticeConfig;

use super::base_plan::BasePlan;
use super::gate::{AllowedGates, GateRules};
use crate::GenerateError;
use crate::dice::Dice;
use crate::observer::Observer;
use crate::progression::{Progression, ZoneSize};
use crate::reader::Share;

/// The space that is reserved for a list of rooms or openings, so that most never grow.
const USUAL_LIST_LENGTH: usize = 32;

pub(super) fn lay_out(
    config: &LatticeConfig,
    mut progression: Progression,
    seed: &Seed,
    observer: Observer<'_>,
) -> Result<BasePlan, GenerateError> {
    fit_zones(config, &mut progression)?;
    let mut base = BasePlan::for_zones(&progression);
    config.map_gates(&progression, &mut base.rules)?;

    let mut lattice =
        Lattice::new(config, &progression, &base.rules, Dice::new(seed, "lattice"), observer);
    lattice.check_mappings()?;
    for zone in 0..progression.zones.len() {
        lattice.grow_zone(zone);
    }
    lattice.claim_the_rest();
    lattice.enter_goal();

    let Lattice { claims, mut dice, .. } = lattice;
    claims.write(&progression, &mut base, &mut dice);
    (base.inner_loops, base.border_loops) = (config.density, config.density);
    if config.density.thousandths() == 0 {
        // The sparsest lattice is a tree, so it has no wall for a shortcut either.
        base.spare_walls.clear();
    }
    base.old_keys = config.neutral_weight.map(Share::rest);
    Ok(base)
}

/// Leaves out zones that hold nothing until the others fit, or refuses if they cannot.
fn fit_zones(config: &LatticeConfig, progression: &mut Progression) -> Result<(), GenerateError> {
    let rooms = (config.rows * config.cols) as usize;
    loop {
        let needed: usize =
            (0..progression.zones.len()).map(|zone| progression.fewest_rooms(zone)).sum();
        if needed <= rooms {
            return Ok(());
        }
        let Some(idle) =
            progression.zones.iter().rposition(|zone| zone.keys_inside.is_empty() && !zone.goal)
        else {
            let keys = (progression.keys.all() - progression.start_keys).len();
            let reason = format!(
                "more keys than rooms: {} rows and {} cols give {rooms} rooms, but the {keys} keys \
                 to find in progression.unlocks and the goal need {needed}",
                config.rows, config.cols
            );
            return Err(GenerateError::impossible("layout.rows and layout.cols", reason));
        };
        progression.zones.remove(idle);
    }
}

/// A lattice that is being claimed.
struct Lattice<'a, 'rules> {
    config: &'a LatticeConfig,
    progression: &'a Progression,
    rules: &'rules GateRules,
    dice: Dice,
    claims: Claims<'a>,
    /// By zone: its first room, once it has one.
    entrances: Vec<Option<Cell>>,
    /// By zone: the fewest rooms that it must claim, the goal apart.
    fewest_rooms: Vec<usize>,
    /// Whether each zone is entered only with all the keys of those before it.
    is_linear: bool,
    /// The other zones keep this far from the goal, to leave space for the last.
    goal_radius: i32,
}

impl<'a, 'rules> Lattice<'a, 'rules> {
    fn new(
        config: &'a LatticeConfig,
        progression: &'a Progression,
        rules: &'rules GateRules,
        mut dice: Dice,
        observer: Observer<'a>,
    ) -> Self {
        let zones = &progression.zones;
        let mut entrances = vec![None; zones.len()];
        entrances[0] = Some(config.start);
        let fewest_rooms =
            |zone: usize| progression.fewest_rooms(zone) - usize::from(zones[zone].goal);
        let last_share = match zones.last().map(|zone| zone.size) {
            Some(ZoneSize::Full) => config.rows * config.cols / zones.len() as i32,
            _ => 1,
        };
        Self {
            config,
            progression,
            rules,
            claims: Claims::new(config, zones.len(), &mut dice, observer),
            dice,
            entrances,
            fewest_rooms: (0..zones.len()).map(fewest_rooms).collect(),
            is_linear: zones
                .windows(2)
                .all(|pair| pair[1].held.covers(pair[0].held | pair[0].keys_inside)),
            goal_radius: last_share.isqrt(),
        }
    }

    /// The keys that the way back out of a zone may need. In a linear order that is any key: the
    /// player goes on without it, and the zones that follow are built on this side of the gate.
    fn return_keys(&self, zone: usize) -> KeySet {
        let zone = self.progression.zones[zone];
        if self.is_linear { self.progression.keys.all() } else { zone.held | zone.keys_inside }
    }

    /// Refuses mappings that leave a key no gate to open.
    fn check_mappings(&mut self) -> Result<(), GenerateError> {
        if Dir::ALL.into_iter().any(|side| self.rules.allows_any(side)) {
            return Ok(());
        }
        let (keys, rules) = (&self.progression.keys, self.rules);
        for (index, zone) in self.progression.zones.iter().enumerate() {
            let return_keys = self.return_keys(index);
            for key in zone.opens_with.iter() {
                let mut has_gate = |held| {
                    let lock = |side| {
                        rules.lock(side, key.into(), held, AllowedGates::default(), &mut self.dice)
                    };
                    Dir::ALL.map(lock).iter().any(Option::is_some)
                };
                let name = &keys[key].name;
                let reason = if !has_gate(keys.all()) {
                    format!("neither lists a gate for {name}")
                } else if !has_gate(return_keys) {
                    format!(
                        "every gate for {name} needs a later key on the way back, which would trap \
                         a player unless progression.linear is true"
                    )
                } else {
                    continue;
                };
                return Err(GenerateError::impossible("layout.walls and layout.floors", reason));
            }
        }
        Ok(())
    }
}
