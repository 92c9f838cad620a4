//! One room profile: a shape, and the edges by which it joins others.

use keyhollow_world::{Cell, Dir};
use serde::Deserialize;

use crate::plan::are_joined;
use crate::progression::KeyNames;
use crate::reader::Count;

/// The most screens along each side of a profile.
const SIDE_LIMIT: i32 = 8;

/// A room as the map sees it. Its cells are counted from the top left of its bounds.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "WrittenProfile")]
#[non_exhaustive]
pub struct Profile {
    /// Its name in its set.
    pub name: String,
    /// How often it is drawn. With 0, it is used only where it is named.
    pub weight: u32,
    /// Whether it lies open to the sky.
    pub is_surface: bool,
    /// The screens that it covers.
    pub cells: Vec<Cell>,
    /// Where it can have doorways.
    pub edges: Vec<ProfileEdge>,
}

/// A side of one of a profile's cells that can hold a doorway.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ProfileEdge {
    /// The cell.
    pub cell: Cell,
    /// Its side.
    pub side: Dir,
    /// Whether it must lead to another room.
    pub is_mandatory: bool,
    /// The keys whose gates it can take, with the start key for no gate. `None` allows all.
    pub keys: Option<Vec<String>>,
}

impl ProfileEdge {
    /// An edge that may stay a wall, and can take any gate.
    pub const fn optional(cell: Cell, side: Dir) -> Self {
        Self { cell, side, is_mandatory: false, keys: None }
    }
}

#[derive(Deserialize)]
#[serde(rename = "Written", deny_unknown_fields)]
struct WrittenProfile {
    name: String,
    size: Option<(Count<1, SIDE_LIMIT>, Count<1, SIDE_LIMIT>)>,
    shape: Option<Vec<String>>,
    edges: Option<Vec<WrittenEdge>>,
    weight: Option<Count<0, 1000>>,
    #[serde(default)]
    surface: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenEdge {
    side: Dir,
    at: Option<(Count<0, { SIDE_LIMIT - 1 }>, Count<0, { SIDE_LIMIT - 1 }>)>,
    #[serde(default)]
    mandatory: bool,
    keys: Option<KeyNames>,
}

impl TryFrom<WrittenProfile> for Profile {
    type Error = String;

    fn try_from(written: WrittenProfile) -> Result<Self, String> {
        let name = written.name.clone();
        Self::new(written).map_err(|reason| format!("profile {name:?}: {reason}"))
    }
}

impl Profile {
    /// The most screens along each of its sides.
    pub const SIDE_LIMIT: i32 = SIDE_LIMIT;

    fn new(written: WrittenProfile) -> Result<Self, String> {
        let WrittenProfile { name, size, shape, edges, weight, surface: is_surface } = written;
        let cells = match (size, shape) {
            (Some(_), Some(_)) => return Err("give a size or a shape, not both".to_owned()),
            (None, Some(rows)) => drawn(&rows)?,
            (size, None) => {
                let (width, height) = size.map_or((1, 1), |(x, y)| (x.get(), y.get()));
                (0..height).flat_map(|y| (0..width).map(move |x| Cell::new(x, y))).collect()
            }
        };
        let weight = weight.map_or(u32::from(!is_surface), |weight| weight.get() as u32);
        if is_surface && weight > 0 {
            return Err("a surface can only be the start room, so its weight must be 0".to_owned());
        }
        let mut profile = Self { name, weight, is_surface, cells, edges: Vec::new() };
        match edges {
            Some(edges) => edges.into_iter().try_for_each(|edge| profile.add_edge(edge))?,
            None => {
                let optional = |(cell, side)| ProfileEdge::optional(cell, side);
                let sides = profile.outline().filter(|&(cell, side)| !profile.is_sky(cell, side));
                profile.edges = sides.map(optional).collect();
            }
        }
        if profile.edges.is_empty() {
            return Err("it has no edges, so it cannot connect".to_owned());
        }
        Ok(profile)
    }

    fn add_edge(&mut self, edge: WrittenEdge) -> Result<(), String> {
        let WrittenEdge { side, at, mandatory: is_mandatory, keys } = edge;
        let cell = at.map_or_else(Cell::default, |(x, y)| Cell::new(x.get(), y.get()));
        let keys = keys.map(|names| names.0);
        let fault = if !self.outline().any(|outer| outer == (cell, side)) {
            "is not on the room's outline"
        } else if self.is_sky(cell, side) {
            "opens onto the sky; a surface has edges only below, and beside its lower rows"
        } else if self.edges.iter().any(|edge| (edge.cell, edge.side) == (cell, side)) {
            "is listed twice"
        } else if keys.as_ref().is_some_and(Vec::is_empty) {
            "takes no key; list \"neutral\" for a plain doorway"
        } else {
            self.edges.push(ProfileEdge { cell, side, is_mandatory, keys });
            return Ok(());
        };
        Err(format!("the {side:?} edge at ({}, {}) {fault}", cell.x, cell.y))
    }

    /// Every side of a cell that faces out of the room.
    pub fn outline(&self) -> impl Iterator<Item = (Cell, Dir)> + '_ {
        let sides = self.cells.iter().flat_map(|&cell| Dir::ALL.map(|side| (cell, side)));
        sides.filter(|&(cell, side)| !self.cells.contains(&cell.step(side)))
    }

    pub(super) fn mandatory_edges(&self) -> usize {
        self.edges.iter().filter(|edge| edge.is_mandatory).count()
    }

    fn is_sky(&self, cell: Cell, side: Dir) -> bool {
        let has_lower_row = self.cells.contains(&cell.step(Dir::South));
        self.is_surface && (side == Dir::North || cell.y == 0 && has_lower_row)
    }
}

/// The cells of a shape that is drawn in `#` and `.`.
fn drawn(rows: &[String]) -> Result<Vec<Cell>, String> {
    let mut cells = Vec::new();
    for (y, row) in (0..).zip(rows) {
        for (x, mark) in (0..).zip(row.chars()) {
            match mark {
                _ if x.max(y) >= SIDE_LIMIT => {
                    return Err(format!("a shape is at most {SIDE_LIMIT} screens each way"));
                }
                '#' => cells.push(Cell::new(x, y)),
                '.' => {}
                _ => return Err(format!("a shape is drawn in '#' and '.', not {mark:?}")),
            }
        }
    }
    if !(cells.iter().any(|cell| cell.x == 0) && cells.iter().any(|cell| cell.y == 0)) {
        return Err("a shape needs a '#' in its first row and in its first column".to_owned());
    }
    if !are_joined(&cells) {
        return Err("a shape's screens must all be joined side to side".to_owned());
    }
    Ok(cells)
}
