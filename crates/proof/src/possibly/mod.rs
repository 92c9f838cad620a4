//! "Possibly": more than any player can reach, whatever the input.

mod drift_zone;
mod flight;
mod flood;
mod limits;
mod open_space;

use keyhollow_world::{KeySet, Pos};

use crate::context::ProofContext;
pub(crate) use drift_zone::{Bed, DriftZone};
pub(crate) use flood::{Flood, Leak};
pub(crate) use limits::MovementLimits;
pub(crate) use open_space::OpenSpace;

impl OpenSpace {
    /// For the smallest body of a player with some keys.
    pub(crate) fn without_drift_zone(context: &ProofContext<'_>, keys: KeySet) -> Self {
        Self::new(context, MovementLimits::new(context, keys).is_small, &DriftZone::default())
    }

    /// Whether one tile possibly leads to another, with no limit on sideways drift.
    pub(crate) fn leads(
        &self,
        context: &ProofContext<'_>,
        keys: KeySet,
        (from, to): (Pos, Pos),
    ) -> bool {
        self.spans.at(to).is_some_and(|span| self.flood_from(context, keys, &[from]).has(span))
    }

    fn flood_from(&self, context: &ProofContext<'_>, keys: KeySet, starts: &[Pos]) -> Flood {
        let mut flood = Flood::new(context, self, keys, &[]).starting_on(starts);
        flood.spread(context, self, keys, |_| true);
        flood
    }
}

/// Every tile that a player's feet can be in, and some more.
pub(crate) struct PossibleTiles {
    space: OpenSpace,
    flood: Flood,
}

impl PossibleTiles {
    /// With no limit on sideways drift, which is quick.
    pub(crate) fn new(context: &ProofContext<'_>, keys: KeySet) -> Self {
        Self::with_drift_zone(context, keys, &DriftZone::default())
    }

    pub(crate) fn with_drift_zone(
        context: &ProofContext<'_>,
        keys: KeySet,
        zone: &DriftZone,
    ) -> Self {
        let space = OpenSpace::new(context, MovementLimits::new(context, keys).is_small, zone);
        let mut flood = Flood::new(context, &space, keys, &zone.blocks());
        flood.spread(context, &space, keys, |_| true);
        Self { space, flood }
    }

    /// For a player who is put on any of some tiles.
    pub(crate) fn from_tiles(
        context: &ProofContext<'_>,
        space: OpenSpace,
        keys: KeySet,
        starts: &[Pos],
    ) -> Self {
        Self { flood: space.flood_from(context, keys, starts), space }
    }

    /// Whether the player's feet may get into a tile. If not, no input takes them there.
    pub(crate) fn contains(&self, at: Pos) -> bool {
        self.space.spans.at(at).is_some_and(|span| self.flood.has(span))
    }

    /// Every tile that it [contains](Self::contains).
    pub(crate) fn tiles(&self) -> impl Iterator<Item = Pos> + '_ {
        let spans = self.space.spans.all().iter().enumerate();
        spans.filter(|&(span, _)| self.flood.has(span)).flat_map(|(_, span)| span.tiles())
    }
}
