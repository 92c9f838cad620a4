//! The settings of the lattice layout.

use keyhollow_world::{Cell, Dir};
use serde::Deserialize;

use crate::GenerateError;
use crate::layout::gate::{Gate, GateRules};
use crate::progression::{KeyNames, Progression};
use crate::reader::{Count, Share, unknown_name};

/// The most rows, and the most columns.
const SIDE_LIMIT: i32 = 256;
/// The most entries in a *mapping*: the list of gates in `walls` or in `floors`.
const MAPPING_LIMIT: usize = 512;

/// A room's row and column, counted from 0.
type RowAndColumn = (Count<0, { SIDE_LIMIT - 1 }>, Count<0, { SIDE_LIMIT - 1 }>);
/// The screens across one row or column.
pub(super) type ScreenCount = Count<1, 4>;

/// The fields of `Lattice(..)`, checked against each other. Places are cells of the lattice.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "WrittenLattice")]
pub(crate) struct LatticeConfig {
    pub(super) rows: i32,
    pub(super) cols: i32,
    pub(super) start: Cell,
    pub(super) goal: Cell,
    pub(super) density: Share,
    pub(super) neutral_weight: Option<Share>,
    pub(super) row_heights: Vec<ScreenCount>,
    pub(super) col_widths: Vec<ScreenCount>,
    walls: Option<Vec<GatePair>>,
    floors: Option<Vec<GatePair>>,
}

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
struct WrittenLattice {
    rows: Count<1, SIDE_LIMIT>,
    cols: Count<1, SIDE_LIMIT>,
    start: Option<RowAndColumn>,
    goal: Option<RowAndColumn>,
    density: Share,
    neutral_weight: Option<Share>,
    row_heights: Vec<ScreenCount>,
    col_widths: Vec<ScreenCount>,
    walls: Option<Vec<GatePair>>,
    floors: Option<Vec<GatePair>>,
}

/// An entry of a mapping: the key for travel up or left, and the key for down or right.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "KeyNames")]
struct GatePair([String; 2]);

impl TryFrom<KeyNames> for GatePair {
    type Error = &'static str;

    fn try_from(names: KeyNames) -> Result<Self, Self::Error> {
        match names.0.as_slice() {
            [both] => Ok(Self([both.clone(), both.clone()])),
            [first, second] => Ok(Self([first.clone(), second.clone()])),
            _ => Err("a gate is one key, or a pair: (up or left, down or right)"),
        }
    }
}

impl Default for WrittenLattice {
    fn default() -> Self {
        Self {
            rows: Count::new(8),
            cols: Count::new(8),
            start: None,
            goal: None,
            density: Share::from_thousandths(350),
            neutral_weight: None,
            row_heights: vec![Count::new(1)],
            col_widths: vec![Count::new(1)],
            walls: None,
            floors: None,
        }
    }
}

impl TryFrom<WrittenLattice> for LatticeConfig {
    type Error = String;

    fn try_from(written: WrittenLattice) -> Result<Self, String> {
        let WrittenLattice {
            density, neutral_weight, row_heights, col_widths, walls, floors, ..
        } = written;
        let (rows, cols) = (written.rows.get(), written.cols.get());
        let place = |field: &str, place: Option<RowAndColumn>| match place {
            Some((row, col)) if row.get() >= rows || col.get() >= cols => Err(format!(
                "{field}: ({}, {}) is not a room of {rows} rows and {cols} cols, which count from 0",
                row.get(),
                col.get()
            )),
            _ => Ok(place.map(|(row, col)| Cell::new(col.get(), row.get()))),
        };
        let (start, goal) = (place("start", written.start)?, place("goal", written.goal)?);
        // One that is left out takes its usual corner, or the opposite one if that is taken.
        let corners @ [top_left, bottom_right] = [Cell::new(0, 0), Cell::new(cols - 1, rows - 1)];
        let start = start.unwrap_or(if goal == Some(top_left) { bottom_right } else { top_left });
        let goal = goal.unwrap_or(if start == bottom_right { top_left } else { bottom_right });

        let too_long =
            |mapping: &Option<Vec<GatePair>>| mapping.iter().any(|m| m.len() > MAPPING_LIMIT);
        if rows * cols == 1 {
            Err("rows and cols give 1 room, but the start and the goal need one each".to_owned())
        } else if start == goal {
            Err("start and goal are the same room".to_owned())
        } else if rows.min(cols) == 1 && !corners.contains(&goal) {
            Err("goal: in a single row or column it must be at an end, for nothing beyond it could \
                 be entered"
                .to_owned())
        } else if row_heights.is_empty() || col_widths.is_empty() {
            Err("row_heights and col_widths each need at least one size to draw from".to_owned())
        } else if too_long(&walls) || too_long(&floors) {
            Err(format!("walls and floors each list at most {MAPPING_LIMIT} gates"))
        } else {
            Ok(Self {
                rows,
                cols,
                start,
                goal,
                density,
                neutral_weight,
                row_heights,
                col_widths,
                walls,
                floors,
            })
        }
    }
}

impl LatticeConfig {
    /// The keys that the mappings name.
    pub(in crate::layout) fn key_names(&self) -> impl Iterator<Item = &String> {
        self.walls.iter().chain(&self.floors).flatten().flat_map(|pair| &pair.0)
    }

    /// Limits the rules to the mappings that are given.
    pub(super) fn map_gates(
        &self,
        progression: &Progression,
        rules: &mut GateRules,
    ) -> Result<(), GenerateError> {
        let mappings = [
            ("layout.walls", &self.walls, Dir::West, self.cols),
            ("layout.floors", &self.floors, Dir::North, self.rows),
        ];
        for (setting, pairs, side, rooms_across) in mappings {
            let Some(pairs) = pairs else { continue };
            if pairs.is_empty() && rooms_across > 1 {
                let reason = "it lists no gate, so the rooms on either side cannot connect";
                return Err(GenerateError::impossible(setting, reason));
            }
            let needs = |name: &String| {
                progression.gate_named(name).ok_or_else(|| {
                    let known = progression.keys.iter().map(|(_, key)| key.name.as_str());
                    GenerateError::impossible(setting, unknown_name("key", name, known))
                })
            };
            let gate = |GatePair([forward, back]): &GatePair| {
                Ok(Gate { forward: needs(forward)?, back: needs(back)? })
            };
            rules.map(side, pairs.iter().map(gate).collect::<Result<_, GenerateError>>()?);
        }
        Ok(())
    }
}
