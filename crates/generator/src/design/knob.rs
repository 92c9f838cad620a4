//! The numbers of a config that suit a slider.

use std::ops::RangeInclusive;

use super::Source;
use crate::ConfigError;

/// One number of a config. A test holds its default and its limits against the parser.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Knob {
    /// The section that it is in. For a field of a layout, it is that layout's name.
    pub section: &'static str,
    /// Its name there.
    pub field: &'static str,
    /// What it is when left out.
    pub default: f64,
    /// What it can be.
    pub range: RangeInclusive<f64>,
    /// Whether it takes whole numbers only.
    pub is_whole: bool,
    /// What it means.
    pub help: &'static str,
}

/// A section and a field.
type FieldName = (&'static str, &'static str);

// Left out, these two follow the jump's height. Their knobs have the figures of the usual height.
const JUMP_SECONDS: FieldName = ("movement", "jump_seconds");
const DOUBLE_JUMP_HEIGHT: FieldName = ("movement", "double_jump_height");

// The figures of these three are the default, and then the limits.

const fn amount(name: FieldName, [default, least, most]: [f64; 3], help: &'static str) -> Knob {
    Knob { section: name.0, field: name.1, default, range: least..=most, is_whole: false, help }
}

const fn share(name: FieldName, default: f64, help: &'static str) -> Knob {
    amount(name, [default, 0.0, 1.0], help)
}

const fn count(name: FieldName, [default, least, most]: [i32; 3], help: &'static str) -> Knob {
    Knob { is_whole: true, ..amount(name, [default as f64, least as f64, most as f64], help) }
}

const KNOBS: &[Knob] = &[
    count(("Jigsaw", "rooms_per_region"), [6, 1, 2000], "The rooms that each key opens."),
    share(("Jigsaw", "loops"), 0.2, "The share of facing edges that become doorways."),
    count(("Lattice", "rows"), [8, 1, 256], "Rooms down."),
    count(("Lattice", "cols"), [8, 1, 256], "Rooms across."),
    share(("Lattice", "density"), 0.35, "The share of spare walls and floors that get a link."),
    count(("Grammar", "rooms"), [50, 2, 10_000], "The rooms of the mission."),
    count(("Caverns", "width"), [120, 40, 1024], "Tiles across."),
    count(("Caverns", "height"), [120, 40, 1024], "Tiles down."),
    amount(("Caverns", "rock"), [0.39, 0.3, 0.45], "The share of rock before the automaton runs."),
    count(("Caverns", "chamber_size"), [1000, 650, 4000], "The tiles of the map for each chamber."),
    share(("gates", "one_way"), 0.1, "The share of links that are one-way."),
    share(("gates", "old_keys"), 0.25, "The share of links in a region that take an earlier key."),
    share(("gates", "combination"), 0.1, "The share of gates that take a second key."),
    share(("gates", "two_faced"), 0.02, "The share of doors with another colour on each side."),
    share(("gates", "shortcuts"), 1.0, "The share of keys that open a way back to their lock."),
    count(("gates", "teleporters"), [2, 0, 64], "The most pairs that lead from a key to its lock."),
    share(("gates", "nooks"), 0.2, "The share of rooms that hide treasure behind an ability."),
    amount(("movement", "run_speed"), [11.25, 7.5, 15.0], "In tiles a second. Gaps follow it."),
    amount(("movement", "jump_height"), [3.4, 2.5, 5.0], "In tiles. Ledges and steps follow it."),
    amount(JUMP_SECONDS, [0.33, 0.215, 0.524], "The time to the top of a jump."),
    amount(DOUBLE_JUMP_HEIGHT, [3.06, 1.995, 5.0], "The second jump alone, in tiles."),
    amount(("movement", "dash_length"), [4.5, 3.0, 8.0], "In tiles. The dash's gaps follow it."),
    amount(("enemies", "density"), [1.0, 0.0, 10.0], "A factor on the usual number of enemies."),
    share(("enemies", "rest"), 0.3, "A further factor in a room with a shrine."),
    count(("enemies", "clearance"), [8, 3, 24], "The least tiles from an arrival or a shrine."),
    amount(("treasure", "density"), [1.0, 0.0, 10.0], "A factor on the usual number of gems."),
];

impl Knob {
    fn is_of_a_layout(&self) -> bool {
        Source::LAYOUTS.contains(&self.section)
    }

    fn path(&self) -> String {
        format!("{}.{}", if self.is_of_a_layout() { "layout" } else { self.section }, self.field)
    }
}

impl Source {
    /// The knobs of this config, section by section, each with its value.
    pub fn knobs(&self) -> impl Iterator<Item = (&'static Knob, f64)> {
        let own = KNOBS.iter().filter(|it| !it.is_of_a_layout() || it.section == self.layout());
        own.map(|knob| {
            let written = self.document.get(&knob.path());
            let value = written.and_then(|text| text.replace('_', "").parse().ok());
            (knob, value.or_else(|| self.implied_value(knob)).unwrap_or(knob.default))
        })
    }

    /// With one knob turned. Decimals count to three places.
    pub fn with_knob(&self, knob: &Knob, value: f64) -> Result<Self, ConfigError> {
        let value = (value * 1000.0).round() / 1000.0;
        let turned = self.edited(|document| document.set(&knob.path(), &value.to_string()));
        if self.implied_value(knob).is_none() {
            return turned;
        }
        // Turned back to the value that the jump's height implies, it follows that height again.
        let left_out = self.edited(|document| document.remove(&knob.path())).ok();
        left_out.filter(|it| it.implied_value(knob) == Some(value)).map_or(turned, Ok)
    }

    /// The value in play of a knob that follows the jump's height when it is left out.
    fn implied_value(&self, knob: &Knob) -> Option<f64> {
        let movement = self.config().movement.movement();
        let hundredths = match (knob.section, knob.field) {
            DOUBLE_JUMP_HEIGHT => movement.air_jump(),
            JUMP_SECONDS => {
                // The longest time whose gravity is no less than the one in play.
                let gives_it = |&time: &i32| {
                    let timed = movement.with_jump_seconds(f64::from(time) / 100.0);
                    timed.is_ok_and(|timed| timed.gravity() >= movement.gravity())
                };
                (0..100).rfind(gives_it)?
            }
            _ => return None,
        };
        Some(f64::from(hundredths) / 100.0)
    }
}
