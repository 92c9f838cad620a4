//! What generation tells an observer, step by step.

use keyhollow_world::{Cell, Grid, Layout, Pos, RoomId, Size, Thing, Tile};

/// One step of generation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// What happened, in a few words.
    pub caption: String,
    /// What it changed.
    pub change: Change,
}

/// What a step changed. Until the [`Change::Layout`], cells may lie anywhere, left of 0 too.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Change {
    /// A room was laid.
    Laid {
        /// Its cells.
        cells: Vec<Cell>,
        /// The number of its region.
        region: usize,
    },
    /// A room was tried on these cells, and refused.
    Refused(Vec<Cell>),
    /// The rooms on these cells were taken up again.
    Undone(Vec<Cell>),
    /// The mission graph, after a rule of the grammar.
    Mission {
        /// The name of each node.
        nodes: Vec<String>,
        /// Each edge: the indices of its ends, and its kind.
        edges: Vec<(usize, usize, String)>,
    },
    /// The finished room graph. It replaces the rooms laid so far.
    Layout(Layout),
    /// Carving begins, on screens of this many tiles.
    Screens(Size),
    /// A block of tiles as it is now; `None` where it has not changed.
    Tiles(Grid<Option<Tile>>),
    /// A thing was placed.
    Thing(Thing),
    /// A room's things were taken away, for it to be carved again.
    Cleared(RoomId),
    /// The proof found a fault.
    Fault {
        /// Its room.
        room: RoomId,
        /// Its tile, if it has one.
        tile: Option<Pos>,
    },
    /// The world passed its proof.
    Proved,
}

/// Whoever watches, if anyone does.
#[derive(Clone, Copy, Default)]
pub(crate) struct Observer<'a>(Option<&'a (dyn Fn(Step) + Sync)>);

impl<'a> Observer<'a> {
    pub(crate) fn by(observer: &'a (dyn Fn(Step) + Sync)) -> Self {
        Self(Some(observer))
    }

    pub(crate) fn is_on(self) -> bool {
        self.0.is_some()
    }

    /// Reports a step. `step` gives its caption and its change, and runs only if someone watches.
    #[inline]
    pub(crate) fn tell<Caption: Into<String>>(self, step: impl FnOnce() -> (Caption, Change)) {
        if let Some(observer) = self.0 {
            let (caption, change) = step();
            observer(Step { caption: caption.into(), change });
        }
    }
}
