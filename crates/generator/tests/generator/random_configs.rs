//! Configs drawn from the whole allowed range give a proved world or a refusal that names a setting.
//!
//! `CASES=5000 cargo test any_config` tries more of them.

use keyhollow_assets::data::Folder;
use keyhollow_generator::{Config, GenerateError, generate, generate_layout};
use keyhollow_proof::{check_layout, check_world};
use keyhollow_world::{Ability, Seed};
use rand::rngs::ChaCha8Rng;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rayon::prelude::*;

use crate::samples::IDEAS;

struct RandomConfig {
    rng: ChaCha8Rng,
    /// Sizes go up to their limits only where no tiles are carved.
    is_vast: bool,
    keys: Vec<String>,
}

impl RandomConfig {
    /// Either limit one time in five, and else anything between.
    fn whole(&mut self, least: i32, most: i32) -> i32 {
        match self.rng.random_range(0..10) {
            0 => least,
            1 => most,
            _ => self.rng.random_range(least..=most),
        }
    }

    fn size(&mut self, least: i32, modest: i32, most: i32) -> i32 {
        let most = if self.is_vast && self.rng.random_ratio(1, 8) { most } else { modest };
        self.whole(least, most)
    }

    fn decimal(&mut self, least: f64, most: f64) -> f64 {
        f64::from(self.whole((least * 1000.0) as i32, (most * 1000.0) as i32)) / 1000.0
    }

    fn pick(&mut self, choices: &[&str]) -> String {
        (*choices.choose(&mut self.rng).unwrap()).to_owned()
    }

    fn list(&mut self, most: i32, mut item: impl FnMut(&mut Self) -> String) -> String {
        let items: Vec<_> = (0..self.whole(1, most)).map(|_| item(self)).collect();
        format!("[{}]", items.join(", "))
    }

    /// Some of the fields, each with its value.
    fn some<const N: usize>(&mut self, fields: [(&str, String); N]) -> String {
        let kept = fields.into_iter().filter(|_| self.rng.random_ratio(2, 3));
        kept.map(|(name, value)| format!("{name}: {value}, ")).collect()
    }

    fn shares<const N: usize>(&mut self, names: [&str; N], least: f64, most: f64) -> String {
        let fields = names.map(|name| (name, self.decimal(least, most).to_string()));
        self.some(fields)
    }

    fn progression(&mut self) -> String {
        let others = (0..self.size(1, 6, 61)).map(|number| format!("key{number}"));
        self.keys = Ability::ALL.map(|ability| ability.name().to_owned()).into();
        self.keys.extend(others);
        self.keys.shuffle(&mut self.rng);
        let count = self.whole(1, self.keys.len() as i32) as usize;
        self.keys.truncate(count);
        if self.rng.random_ratio(3, 4) {
            self.keys[0] = "neutral".to_owned();
        }
        let (mut unlocks, mut roles) = (String::new(), [vec![], vec![], vec![], vec![]]);
        for index in 1..count {
            let key = self.keys[index].clone();
            for _ in 0..self.whole(1, 2) {
                let parent = self.whole(0.max(index as i32 - 4), index as i32 - 1);
                unlocks += &format!("{:?}: {key:?}, ", self.keys[parent as usize]);
            }
            if key.starts_with("key") {
                roles[self.rng.random_range(0..4)].push(key);
            }
        }
        let ([guardians, levers, ..], linear) = (roles, self.rng.random::<bool>());
        let mut from = self.keys.clone();
        from.retain(|_| self.rng.random_ratio(1, 4));
        let draw = format!("[(count: {}, from: {from:?})]", self.whole(0, from.len() as i32));
        format!(
            "(start: {:?}, unlocks: {{{unlocks}}}, guardians: {guardians:?}, levers: {levers:?}, \
            linear: {linear}, draw: {draw})",
            self.keys[0]
        )
    }

    fn key(&mut self) -> String {
        format!("{:?}", self.keys.choose(&mut self.rng).unwrap())
    }

    fn profiles(&mut self) -> String {
        let mut number = 0;
        let own = self.list(4, |draw| {
            let size = (draw.size(1, 3, 8), draw.size(1, 3, 8));
            let sides = [("North", (0, 0)), ("West", (0, 0))];
            let far = (size.0 - 1, size.1 - 1);
            let edges = sides.into_iter().chain([("South", far), ("East", far)]);
            let edges: String = edges
                .filter_map(|(side, at)| {
                    let keys = draw.list(3, Self::key);
                    let mandatory = draw.rng.random_ratio(1, 4).to_string();
                    let more = draw.some([("mandatory", mandatory), ("keys", keys)]);
                    draw.rng
                        .random_ratio(5, 6)
                        .then(|| format!("(side: {side}, at: {at:?}, {more}),"))
                })
                .collect();
            number += 1;
            let edges = draw.some([("edges", format!("[{edges}]"))]);
            format!("(name: \"room{number}\", size: {size:?}, {edges})")
        });
        self.pick(&["\"standard\"", "\"souza\"", &format!("(profiles: {own})")])
    }

    fn layout(&mut self) -> String {
        match self.rng.random_range(0..4) {
            0 => {
                let (rooms, profiles) = (self.size(1, 4, 2000), self.profiles());
                let loops = self.shares(["loops"], 0.0, 1.0);
                format!("Jigsaw(rooms_per_region: {rooms}, profiles: {profiles}, {loops})")
            }
            1 => {
                let (rows, cols) = (self.size(1, 6, 256), self.size(1, 6, 256));
                let mut place =
                    || format!("({}, {})", self.whole(0, rows - 1), self.whole(0, cols - 1));
                let (start, goal) = (place(), place());
                let mut spans = || self.list(2, |draw| draw.size(1, 2, 4).to_string());
                let (heights, widths) = (spans(), spans());
                let mut gates = || self.list(8, |draw| draw.list(2, Self::key));
                let (walls, floors) = (gates(), gates());
                let mapped = self.some([("walls", walls), ("floors", floors)]);
                let mapped = self.pick(&["", &mapped]);
                let more = self.shares(["density", "neutral_weight"], 0.0, 1.0)
                    + &self.some([("start", start), ("goal", goal)])
                    + &self.some([("row_heights", heights), ("col_widths", widths)]);
                format!("Lattice(rows: {rows}, cols: {cols}, {more}{mapped})")
            }
            2 => {
                let (rooms, loops) = (self.size(2, 30, 10_000), self.size(0, 12, 5000));
                let rules = self.pick(&["standard", "paper"]);
                format!("Grammar(rooms: {rooms}, loops: {loops}, rules: {rules:?})")
            }
            _ => {
                let (width, height) = (self.size(40, 160, 1024), self.size(40, 160, 1024));
                let (rock, size) = (self.decimal(0.3, 0.45), self.whole(650, 4000));
                format!(
                    "Caverns(width: {width}, height: {height}, rock: {rock}, chamber_size: {size})"
                )
            }
        }
    }

    fn style(&mut self) -> String {
        let ideas = self.list(3, |draw| {
            let &(name, least, most) = IDEAS.choose(&mut draw.rng).unwrap();
            format!("({}, {name}: {}))", draw.whole(1, 1000), draw.whole(least, most))
        });
        let (erosion, more) = (self.whole(0, 3), self.shares(["spikes", "flood"], 0.0, 1.0));
        let own = format!("(ideas: {ideas}, erosion: {erosion}, {more})");
        self.pick(&[
            "\"meadow\"",
            "\"ruins\"",
            "\"crystal\"",
            "\"cistern\"",
            "\"ember\"",
            &own,
            &own,
        ])
    }

    /// Figures are drawn until they work together.
    fn movement(&mut self) -> String {
        let limits = [
            ("run_speed", 7.5, 15.0),
            ("jump_height", 2.5, 5.0),
            ("jump_seconds", 0.2, 0.6),
            ("double_jump_height", 1.5, 5.0),
            ("dash_length", 3.0, 8.0),
        ];
        let draw = |_| {
            let fields = limits.map(|(name, min, max)| (name, self.decimal(min, max).to_string()));
            format!("({})", self.some(fields))
        };
        (0..100).map(draw).find(|it| Config::parse(&format!("(movement: {it})")).is_ok()).unwrap()
    }

    fn config(&mut self) -> String {
        let (progression, layout) = (self.progression(), self.layout());
        let shares = ["one_way", "old_keys", "combination", "two_faced", "shortcuts", "nooks"];
        let gates =
            format!("(teleporters: {}, {})", self.whole(0, 64), self.shares(shares, 0.0, 1.0));
        let movement = self.movement();
        let biomes =
            ["meadow", "ruins", "crystal", "cistern", "ember"].map(|it| (it, self.style()));
        let biomes = format!("({})", self.some(biomes));
        let enemies = format!(
            "(density: {}, clearance: {}, difficulty: {}, {})",
            self.decimal(0.0, 10.0),
            self.whole(3, 24),
            self.list(5, |draw| draw.decimal(0.0, 10.0).to_string()),
            self.shares(["rest"], 0.0, 1.0)
        );
        let treasure = format!("(density: {})", self.decimal(0.0, 10.0));
        let layers = ["arrivals", "keys", "shrines", "enemies", "treasure", "chance"];
        let placement = ["teleporter", "shrine", "enemy", "treasure"]
            .map(|name| (name, format!("({})", self.shares(layers, -10.0, 10.0))));
        let placement = format!("({})", self.some(placement));
        let rest = self.some([
            ("gates", gates),
            ("movement", movement),
            ("biomes", biomes),
            ("enemies", enemies),
            ("treasure", treasure),
            ("placement", placement),
        ]);
        let files: Vec<_> = Folder::Pieces.names().collect();
        let pieces = self.list(3, |draw| format!("{:?}", draw.pick(&files)));
        let difficulty = self.pick(&["Gentle", "Normal", "Hard"]);
        let courses = format!("pieces: {pieces}, difficulty: {difficulty}");
        format!("(progression: {progression}, layout: {layout}, {courses}, {rest})")
    }
}

/// `make` says whether what it made is sound. Most configs must get that far.
fn try_configs(is_vast: bool, make: fn(&Config, &Seed) -> Result<bool, GenerateError>) {
    let cases = std::env::var("CASES").map_or(150, |cases| cases.parse().unwrap());
    let outcome = |case: u64| {
        let rng = ChaCha8Rng::seed_from_u64(case);
        let text = RandomConfig { rng, is_vast, keys: Vec::new() }.config();
        let config = match Config::parse(&text) {
            Ok(config) => config,
            Err(error) if error.to_string().starts_with("line 1: layout") => return Ok(false),
            Err(error) if error.reason().contains("free at once") => return Ok(false),
            Err(error) => return Err(format!("{error}\n{text}")),
        };
        match std::panic::catch_unwind(|| make(&config, &Seed::from(case))) {
            Ok(Ok(true)) => Ok(true),
            Ok(Err(GenerateError::Impossible { .. })) => Ok(false),
            other => Err(format!("seed {case}: {other:?}\n{text}")),
        }
    };
    let outcomes: Vec<_> = (0..cases).into_par_iter().map(outcome).collect();
    let faults: Vec<_> = outcomes.iter().filter_map(|it| it.clone().err()).collect();
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n\n"));
    let made = outcomes.iter().filter(|it| **it == Ok(true)).count();
    assert!(2 * made > outcomes.len(), "only {made} of {cases} were not refused");
}

#[test]
fn any_config_of_modest_size_gives_a_proved_world_or_a_refusal() {
    try_configs(false, |config, seed| Ok(check_world(&generate(config, seed)?)?.is_sound()));
}

#[test]
fn any_config_up_to_the_limits_gives_a_sound_layout_or_a_refusal() {
    try_configs(true, |config, seed| Ok(check_layout(&generate_layout(config, seed)?)?.is_sound()));
}

#[test]
fn a_world_of_too_many_tiles_is_refused_before_any_is_carved() {
    let text = "(layout: Lattice(rows: 256, cols: 256, row_heights: [4], col_widths: [4]))";
    let mut shapes = 0;
    let count = |step: keyhollow_generator::Step| {
        shapes += usize::from(matches!(step.change, keyhollow_generator::Change::Tiles(_)));
    };
    let made =
        keyhollow_generator::generate_watched(&Config::parse(text).unwrap(), &1.into(), count);
    assert!(made.unwrap_err().to_string().contains("tiles are allowed") && shapes == 0);
}
