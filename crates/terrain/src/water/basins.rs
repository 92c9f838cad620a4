//! The hollows of a map, as trees of layers.
//!
//! A *run* is a stretch of open cells in one row. A *layer* is the runs of one row that connect
//! without passing through a higher row. Water at rest stands in a layer only when all the layers
//! under it are full, so joined hollows fill to one level.

use std::ops::Range;

use petgraph::unionfind::UnionFind;

use crate::map::Point;
use crate::{Flag, Map};

/// The layer of a run that has not been given one yet.
const NO_LAYER: u32 = u32::MAX;

/// A stretch of open cells in one row.
#[derive(Clone, Copy, Debug)]
pub(super) struct OpenRun {
    pub y: u16,
    pub left: u16,
    /// The column after its last.
    pub end: u16,
    pub layer: u32,
    /// The first of the runs of the row below that it touches, and how many it touches.
    first_hole: u32,
    holes: u16,
}

impl OpenRun {
    pub(super) fn columns(self) -> Range<usize> {
        self.left.into()..self.end.into()
    }

    /// The runs of the row below that it touches, from the left.
    pub(super) fn holes(self) -> Range<usize> {
        self.first_hole as usize..self.first_hole as usize + usize::from(self.holes)
    }

    /// Its column that is nearest to `x`.
    pub(super) fn nearest(self, x: u16) -> u16 {
        x.clamp(self.left, self.end - 1)
    }
}

/// Where a layer opens into the layer over it.
#[derive(Clone, Copy, Debug)]
pub(super) struct LayerOutlet {
    pub upper_run: u32,
    pub lower_run: u32,
    /// Another layer that opens into the same one.
    pub sibling: Option<u32>,
}

/// The runs of one row that fill together.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct BasinLayer {
    /// How many cells it has.
    pub cells: u32,
    /// `None` under a closed roof, and in the top row.
    pub outlet: Option<LayerOutlet>,
    /// The first of the layers that open into this one.
    pub under: Option<u32>,
}

pub(super) struct Basins {
    /// From the bottom row to the top one, and in a row from the left.
    pub runs: Vec<OpenRun>,
    pub layers: Vec<BasinLayer>,
    /// The runs of each row.
    rows: Vec<Range<usize>>,
}

impl Basins {
    /// Finds the runs and layers of a map, from the bottom row up.
    pub(super) fn survey(map: &Map, is_open: impl Fn(Flag) -> bool) -> Self {
        let rows = vec![0..0; map.height() as usize];
        let mut basins = Self { runs: Vec::new(), layers: Vec::new(), rows };
        let (mut lower_runs, mut lower_layers) = (0..0, 0..0);
        for y in (0..map.height()).rev() {
            let first_layer = basins.layers.len();
            let mut left = 0;
            for stretch in map.row(y).chunk_by(|&a, &b| is_open(a) == is_open(b)) {
                let end = left + stretch.len() as u16;
                if is_open(stretch[0]) {
                    basins.runs.push(OpenRun {
                        y: y as u16,
                        left,
                        end,
                        layer: NO_LAYER,
                        first_hole: 0,
                        holes: 0,
                    });
                }
                left = end;
            }
            let runs = lower_runs.end..basins.runs.len();
            basins.stack(runs.clone(), lower_runs, lower_layers);
            basins.rows[y as usize] = runs.clone();
            (lower_runs, lower_layers) = (runs, first_layer..basins.layers.len());
        }
        basins
    }

    /// Groups a row's runs into layers, and sets them on the layers of the row below.
    fn stack(&mut self, runs: Range<usize>, lower_runs: Range<usize>, lower_layers: Range<usize>) {
        let mut groups = UnionFind::new(runs.len());
        let (mut upper, mut lower) = (runs.start, lower_runs.start);
        while upper < runs.end && lower < lower_runs.end {
            let (over, under) = (self.runs[upper], self.runs[lower]);
            if over.left < under.end && under.left < over.end {
                self.runs[upper].first_hole = lower as u32 - u32::from(over.holes);
                self.runs[upper].holes += 1;
                let outlet =
                    LayerOutlet { upper_run: upper as u32, lower_run: lower as u32, sibling: None };
                let first =
                    self.layers[under.layer as usize].outlet.get_or_insert(outlet).upper_run;
                groups.union(first as usize - runs.start, upper - runs.start);
            }
            if over.end < under.end { upper += 1 } else { lower += 1 }
        }
        for run in runs.clone() {
            let leader = runs.start + groups.find_mut(run - runs.start);
            if self.runs[leader].layer == NO_LAYER {
                self.runs[leader].layer = self.layers.len() as u32;
                self.layers.push(BasinLayer::default());
            }
            let layer = self.runs[leader].layer;
            self.runs[run].layer = layer;
            self.layers[layer as usize].cells += self.runs[run].columns().len() as u32;
        }
        for lower in lower_layers {
            if let Some(outlet) = self.layers[lower].outlet {
                let upper = self.runs[outlet.upper_run as usize].layer as usize;
                let sibling = self.layers[upper].under.replace(lower as u32);
                self.layers[lower].outlet = Some(LayerOutlet { sibling, ..outlet });
            }
        }
    }

    /// Some runs of one row, split into those that end before column `x` and the rest.
    pub(super) fn split(&self, row: Range<usize>, x: u16) -> (Range<usize>, Range<usize>) {
        let split = row.start + self.runs[row.clone()].partition_point(|run| run.end <= x);
        (row.start..split, split..row.end)
    }

    /// The run that holds a cell of the map, if the cell is open.
    pub(super) fn run_at(&self, at: Point) -> Option<usize> {
        let (_, mut rest) = self.split(self.rows[at.y as usize].clone(), at.x as u16);
        rest.next().filter(|&run| i32::from(self.runs[run].left) <= at.x)
    }
}
